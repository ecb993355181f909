<IOLinkFWData crc="1"><DocumentInfo releaseDate="2026-01-01"/>
<MetaInfo vendorId="287" fwRevision="2.0" fwActivationRetryCount="2" fwPasswordRequired="true">
<FWDescriptionCollection><FWDescription lang="en" description="A"/></FWDescriptionCollection>
<HardwareIdKeyCollection><HardwareIdKey idPattern="SIMULATED-*"/></HardwareIdKeyCollection>
<AdditionalResourceCollection><AdditionalResource fileName="image.bin"/></AdditionalResourceCollection>
</MetaInfo><Blob fileName="image.bin"/></IOLinkFWData>
