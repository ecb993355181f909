<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.valvebench.Valvebench</id>
  <name>Valvebench</name>
  <summary>Commission valve amplifiers, positioners and drives</summary>
  <summary xml:lang="de">Ventilverstärker, Stellungsregler und Antriebe in Betrieb nehmen</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Valvebench sets up, tunes and tests proportional valve amplifiers, positioners and drives of several vendors over
      PROFIBUS-DP, DeviceNet, CANopen and IO-Link. It has a parameter editor, a scope, a bus monitor, and end-of-line
      recipes with records and reports. A simulated bench lets you try it without hardware.
    </p>
    <p xml:lang="de">
      Valvebench parametriert, optimiert und prüft Proportionalventilverstärker, Stellungsregler und Antriebe mehrerer
      Hersteller über PROFIBUS-DP, DeviceNet, CANopen und IO-Link. Dazu gehören ein Parametereditor, ein Oszilloskop,
      ein Busmonitor und Rezepte für die Endprüfung mit Aufzeichnungen und Protokollen. Ein simulierter Prüfstand
      erlaubt das Ausprobieren ohne Hardware.
    </p>
  </description>
  <launchable type="desktop-id">valvebench.desktop</launchable>
  <provides>
    <binary>valvebench</binary>
    <binary>valvectl</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
