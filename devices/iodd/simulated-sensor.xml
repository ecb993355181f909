<?xml version="1.0" encoding="UTF-8"?>
<!-- Describes the simulated sensor of Valvebench's bench. It has only the parts of an IODD that Valvebench reads. -->
<IODevice xmlns="http://www.io-link.com/IODD/2010/10" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <DocumentInfo version="V1.0" releaseDate="2026-01-01" copyright="Valvebench"/>
  <ProfileBody>
    <DeviceIdentity vendorId="65535" vendorName="Valvebench" deviceId="1">
      <DeviceName textId="device"/>
    </DeviceIdentity>
    <DeviceFunction>
      <Features blockParameter="false" dataStorage="true"/>
      <VariableCollection>
        <StdVariableRef id="V_ProductName" defaultValue="Pressure sensor"/>
        <StdVariableRef id="V_ApplicationSpecificTag" fixedLengthRestriction="16" defaultValue="***"/>
        <StdVariableRef id="V_SystemCommand"><StdSingleValueRef value="130"/></StdVariableRef>
        <StdVariableRef id="V_ProcessDataInput"/>
        <Variable id="V_Unit" index="64" accessRights="rw" defaultValue="0">
          <Datatype xsi:type="UIntegerT" bitLength="8">
            <SingleValue value="0"><Name textId="bar"/></SingleValue>
            <SingleValue value="1"><Name textId="psi"/></SingleValue>
          </Datatype>
          <Name textId="unit"/>
        </Variable>
        <Variable id="V_Switch" index="65" accessRights="rw">
          <Datatype xsi:type="RecordT" bitLength="24" subindexAccessSupported="false">
            <RecordItem subindex="1" bitOffset="8">
              <SimpleDatatype xsi:type="IntegerT" bitLength="16"><ValueRange lowerValue="0" upperValue="4000"/></SimpleDatatype>
              <Name textId="point"/>
            </RecordItem>
            <RecordItem subindex="2" bitOffset="0">
              <SimpleDatatype xsi:type="BooleanT"/>
              <Name textId="inverted"/>
            </RecordItem>
          </Datatype>
          <RecordItemInfo subindex="1" defaultValue="1000"/>
          <Name textId="switch"/>
        </Variable>
        <Variable id="V_Filter" index="66" accessRights="rw" defaultValue="0.05">
          <Datatype xsi:type="Float32T"><ValueRange lowerValue="0" upperValue="10"/></Datatype>
          <Name textId="filter"/>
        </Variable>
      </VariableCollection>
      <ProcessDataCollection>
        <ProcessData id="PD">
          <ProcessDataIn id="PDin" bitLength="16">
            <Datatype xsi:type="RecordT" bitLength="16">
              <RecordItem subindex="1" bitOffset="2">
                <SimpleDatatype xsi:type="IntegerT" bitLength="14"><ValueRange lowerValue="0" upperValue="4000"/></SimpleDatatype>
                <Name textId="pressure"/>
              </RecordItem>
              <RecordItem subindex="2" bitOffset="0">
                <SimpleDatatype xsi:type="BooleanT"/>
                <Name textId="switch"/>
              </RecordItem>
            </Datatype>
            <Name textId="pressure"/>
          </ProcessDataIn>
          <ProcessDataOut id="PDout" bitLength="1">
            <Datatype xsi:type="BooleanT"/>
            <Name textId="lamp"/>
          </ProcessDataOut>
        </ProcessData>
      </ProcessDataCollection>
      <ErrorTypeCollection>
        <ErrorType code="129" additionalCode="1"><Name textId="locked"/></ErrorType>
      </ErrorTypeCollection>
      <EventCollection>
        <Event code="6144" type="Error"><Name textId="cell"/></Event>
      </EventCollection>
      <UserInterface>
        <MenuCollection>
          <Menu id="identity">
            <VariableRef variableId="V_ProductName"/>
            <VariableRef variableId="V_ApplicationSpecificTag"/>
          </Menu>
          <Menu id="in_bar">
            <Name textId="switch"/>
            <RecordItemRef variableId="V_Switch" subindex="1" gradient="0.1" unitCode="1137"/>
            <RecordItemRef variableId="V_ProcessDataInput" subindex="1" gradient="0.1" unitCode="1137" displayFormat="Dec.1"/>
          </Menu>
          <Menu id="in_psi">
            <Name textId="switch"/>
            <RecordItemRef variableId="V_Switch" subindex="1" gradient="1.45038" unitCode="1141"/>
            <RecordItemRef variableId="V_ProcessDataInput" subindex="1" gradient="1.45038" unitCode="1141" displayFormat="Dec.0"/>
          </Menu>
          <Menu id="settings">
            <VariableRef variableId="V_Unit"/>
            <VariableRef variableId="V_Filter" unitCode="1054"/>
            <MenuRef menuId="in_bar"><Condition variableId="V_Unit" value="0"/></MenuRef>
            <MenuRef menuId="in_psi"><Condition variableId="V_Unit" value="1"/></MenuRef>
            <RecordItemRef variableId="V_Switch" subindex="2"/>
            <VariableRef variableId="V_SystemCommand"><Button buttonValue="130"/></VariableRef>
          </Menu>
          <Menu id="view">
            <VariableRef variableId="V_Filter" unitCode="1054" accessRightRestriction="ro"/>
          </Menu>
        </MenuCollection>
        <ObserverRoleMenuSet><IdentificationMenu menuId="identity"/><ParameterMenu menuId="view"/></ObserverRoleMenuSet>
        <MaintenanceRoleMenuSet><IdentificationMenu menuId="identity"/><ParameterMenu menuId="settings"/></MaintenanceRoleMenuSet>
        <SpecialistRoleMenuSet><IdentificationMenu menuId="identity"/><ParameterMenu menuId="settings"/></SpecialistRoleMenuSet>
      </UserInterface>
    </DeviceFunction>
  </ProfileBody>
  <ExternalTextCollection>
    <PrimaryLanguage xml:lang="en">
      <Text id="device" value="Sensor"/>
      <Text id="unit" value="Unit"/>
      <Text id="bar" value="bar"/>
      <Text id="psi" value="psi"/>
      <Text id="switch" value="Switch"/>
      <Text id="point" value="point"/>
      <Text id="inverted" value="inverted"/>
      <Text id="filter" value="Filter time"/>
      <Text id="pressure" value="Pressure"/>
      <Text id="lamp" value="Lamp"/>
      <Text id="locked" value="the keypad is in use"/>
      <Text id="cell" value="Measuring cell damaged"/>
    </PrimaryLanguage>
    <Language xml:lang="de">
      <Text id="pressure" value="Druck"/>
    </Language>
  </ExternalTextCollection>
</IODevice>
