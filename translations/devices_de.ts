<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Devices</name>
    <message>
        <source>&apos;Off&apos; has no number in the manual. We take it as 0, the bottom of the range.</source>
        <translation>„Off“ hat im Handbuch keine Nummer. Wir werten es als 0, das untere Bereichsende.</translation>
    </message>
    <message>
        <source>0 to 10 V</source>
        <translation>0 bis 10 V</translation>
    </message>
    <message>
        <source>0 to 10 V, positive only</source>
        <translation>0 bis 10 V, nur positiv</translation>
    </message>
    <message>
        <source>0 to 20 mA</source>
        <translation>0 bis 20 mA</translation>
    </message>
    <message>
        <source>0 to 20 mA, positive only</source>
        <translation>0 bis 20 mA, nur positiv</translation>
    </message>
    <message>
        <source>0 to 20 mA, unmonitored</source>
        <translation>0 bis 20 mA, nicht überwacht</translation>
    </message>
    <message>
        <source>0.8 A</source>
        <translation>0,8 A</translation>
    </message>
    <message>
        <source>020 Potentiometer direction</source>
        <translation>020 Potentiometerrichtung</translation>
    </message>
    <message>
        <source>021 Wrong control function</source>
        <translation>021 Falsche Steuerfunktion</translation>
    </message>
    <message>
        <source>022 Pneumatics</source>
        <translation>022 Pneumatik</translation>
    </message>
    <message>
        <source>023 Leak</source>
        <translation>023 Leckage</translation>
    </message>
    <message>
        <source>030 No air</source>
        <translation>030 Keine Luft</translation>
    </message>
    <message>
        <source>040 Bus fault</source>
        <translation>040 Busfehler</translation>
    </message>
    <message>
        <source>060 Travel sensor</source>
        <translation>060 Weggeber</translation>
    </message>
    <message>
        <source>1 Finding closed</source>
        <translation>1 Zu-Stellung suchen</translation>
    </message>
    <message>
        <source>1.1 A</source>
        <translation>1,1 A</translation>
    </message>
    <message>
        <source>1.3 A</source>
        <translation>1,3 A</translation>
    </message>
    <message>
        <source>1.6 A</source>
        <translation>1,6 A</translation>
    </message>
    <message>
        <source>1/min</source>
        <translation>1/min</translation>
    </message>
    <message>
        <source>10 mA ±10 mA, unmonitored</source>
        <translation>10 mA ±10 mA, nicht überwacht</translation>
    </message>
    <message>
        <source>1024 pulses</source>
        <translation>1024 Impulse</translation>
    </message>
    <message>
        <source>12 V</source>
        <translation>12 V</translation>
    </message>
    <message>
        <source>12 mA ±8 mA</source>
        <translation>12 mA ±8 mA</translation>
    </message>
    <message>
        <source>12 mA ±8 mA, monitored</source>
        <translation>12 mA ±8 mA, überwacht</translation>
    </message>
    <message>
        <source>12 mA ±8 mA, unmonitored</source>
        <translation>12 mA ±8 mA, nicht überwacht</translation>
    </message>
    <message>
        <source>125 kbit/s</source>
        <translation>125 kbit/s</translation>
    </message>
    <message>
        <source>128 pulses</source>
        <translation>128 Impulse</translation>
    </message>
    <message>
        <source>2 Finding open</source>
        <translation>2 Auf-Stellung suchen</translation>
    </message>
    <message>
        <source>2.4 A</source>
        <translation>2,4 A</translation>
    </message>
    <message>
        <source>2.7 A</source>
        <translation>2,7 A</translation>
    </message>
    <message>
        <source>24 V</source>
        <translation>24 V</translation>
    </message>
    <message>
        <source>24 V supply of the holding brake faulty, DGV300 only (LED RRRRG)</source>
        <translation>24-V-Versorgung der Haltebremse gestört, nur DGV300 (LED RRRRG)</translation>
    </message>
    <message>
        <source>250 kbit/s</source>
        <translation>250 kbit/s</translation>
    </message>
    <message>
        <source>256 pulses</source>
        <translation>256 Impulse</translation>
    </message>
    <message>
        <source>3 Finding the function</source>
        <translation>3 Steuerfunktion ermitteln</translation>
    </message>
    <message>
        <source>3.5 A</source>
        <translation>3,5 A</translation>
    </message>
    <message>
        <source>4 Measuring times</source>
        <translation>4 Zeiten messen</translation>
    </message>
    <message>
        <source>4 to 20 mA</source>
        <translation>4 bis 20 mA</translation>
    </message>
    <message>
        <source>4 to 20 mA, monitored</source>
        <translation>4 bis 20 mA, überwacht</translation>
    </message>
    <message>
        <source>4 to 20 mA, positive only</source>
        <translation>4 bis 20 mA, nur positiv</translation>
    </message>
    <message>
        <source>4 to 20 mA, unmonitored</source>
        <translation>4 bis 20 mA, nicht überwacht</translation>
    </message>
    <message>
        <source>5 Measuring the valve</source>
        <translation>5 Ventil vermessen</translation>
    </message>
    <message>
        <source>5 V ±2.6 V</source>
        <translation>5 V ±2,6 V</translation>
    </message>
    <message>
        <source>5 V ±3.0 V</source>
        <translation>5 V ±3,0 V</translation>
    </message>
    <message>
        <source>5 V ±4.5 V, monitored</source>
        <translation>5 V ±4,5 V, überwacht</translation>
    </message>
    <message>
        <source>5 V ±4.5 V, unmonitored</source>
        <translation>5 V ±4,5 V, nicht überwacht</translation>
    </message>
    <message>
        <source>5 V ±5 V</source>
        <translation>5 V ±5 V</translation>
    </message>
    <message>
        <source>500 kbit/s</source>
        <translation>500 kbit/s</translation>
    </message>
    <message>
        <source>512 pulses</source>
        <translation>512 Impulse</translation>
    </message>
    <message>
        <source>6 Measuring the pilots</source>
        <translation>6 Pilotventile vermessen</translation>
    </message>
    <message>
        <source>6 V ±2.5 V</source>
        <translation>6 V ±2,5 V</translation>
    </message>
    <message>
        <source>6 V ±4 V</source>
        <translation>6 V ±4 V</translation>
    </message>
    <message>
        <source>7.5 V ±2.5 V</source>
        <translation>7,5 V ±2,5 V</translation>
    </message>
    <message>
        <source>A backup holds one module, so repeat this list for the others on the node. Compare each file with its module: there should be no difference.</source>
        <translation>Eine Sicherung enthält ein Modul; diese Liste daher für die übrigen am Knoten wiederholen. Jede Datei mit ihrem Modul vergleichen: Es darf keinen Unterschied geben.</translation>
    </message>
    <message>
        <source>A calculation overflowed (LED GRGRR)</source>
        <translation>Überlauf bei einer Berechnung (LED GRGRR)</translation>
    </message>
    <message>
        <source>A change invalidates the curve&apos;s set values, so it is written before them.</source>
        <translation>Eine Änderung macht die Sollwerte der Kennlinie ungültig und wird daher vor diesen geschrieben.</translation>
    </message>
    <message>
        <source>A current {n}</source>
        <translation>A Strom {n}</translation>
    </message>
    <message>
        <source>A deviation smaller than this is not corrected. (DeadBand)</source>
        <translation>Eine kleinere Regelabweichung wird nicht ausgeregelt. (DeadBand)</translation>
    </message>
    <message>
        <source>A footnote in chapter 5 numbers these 1 and 2. We follow chapter 6 and appendix A: 0 and 1.</source>
        <translation>Eine Fußnote in Kapitel 5 nummeriert diese mit 1 und 2. Wir folgen Kapitel 6 und Anhang A: 0 und 1.</translation>
    </message>
    <message>
        <source>A new positioner has address 63, so give it its own before adding the next. At its keys, set Data send to 13 bytes and Data receive to 11; otherwise there are no parameters or actions. Every write is permanent, so Store is not needed.</source>
        <translation>Ein neuer Stellungsregler hat die Adresse 63; ihm daher eine eigene geben, bevor der nächste hinzukommt. An seinen Tasten „Data send“ auf 13 Byte und „Data receive“ auf 11 stellen, sonst gibt es weder Parameter noch Aktionen. Jedes Schreiben ist dauerhaft, „Festschreiben“ also unnötig.</translation>
    </message>
    <message>
        <source>A rate that differs from the master&apos;s can take the drive off the bus.</source>
        <translation>Eine andere Bitrate als die des Masters kann den Antrieb vom Bus trennen.</translation>
    </message>
    <message>
        <source>A released</source>
        <translation>A freigegeben</translation>
    </message>
    <message>
        <source>A set value {n}</source>
        <translation>A Sollwert {n}</translation>
    </message>
    <message>
        <source>A shorter time removes speed errors sooner but overshoots more.</source>
        <translation>Eine kürzere Zeit regelt Drehzahlabweichungen schneller aus, führt aber zu mehr Überschwingen.</translation>
    </message>
    <message>
        <source>A table must be enabled before it can run.</source>
        <translation>Eine Tabelle muss freigegeben sein, bevor sie laufen kann.</translation>
    </message>
    <message>
        <source>A1.01 Bus set value, branch 1</source>
        <translation>A1.01 Bussollwert, Zweig 1</translation>
    </message>
    <message>
        <source>A1.02 Bus feedback value, branch 1</source>
        <translation>A1.02 Busistwert, Zweig 1</translation>
    </message>
    <message>
        <source>A2.01 Bus set value, branch 2</source>
        <translation>A2.01 Bussollwert, Zweig 2</translation>
    </message>
    <message>
        <source>A2.02 Bus feedback value, branch 2</source>
        <translation>A2.02 Busistwert, Zweig 2</translation>
    </message>
    <message>
        <source>ACTION</source>
        <translation>ACTION</translation>
    </message>
    <message>
        <source>ACTIVE</source>
        <translation>ACTIVE</translation>
    </message>
    <message>
        <source>AUTO, DRIVEN</source>
        <translation>AUTO, DRIVEN</translation>
    </message>
    <message>
        <source>AUTO, HELD</source>
        <translation>AUTO, HELD</translation>
    </message>
    <message>
        <source>Above min. speed</source>
        <translation>Über Mindestdrehzahl</translation>
    </message>
    <message>
        <source>Above this DC link voltage the drive trips with F02.</source>
        <translation>Oberhalb dieser Zwischenkreisspannung schaltet der Antrieb mit F02 ab.</translation>
    </message>
    <message>
        <source>Above this set value the valve is opened fully. (openTight)</source>
        <translation>Oberhalb dieses Sollwerts wird das Ventil ganz geöffnet. (openTight)</translation>
    </message>
    <message>
        <source>Above this speed the drive trips with F15.</source>
        <translation>Oberhalb dieser Drehzahl schaltet der Antrieb mit F15 ab.</translation>
    </message>
    <message>
        <source>Absolute modulo positioning failed (LED GGYYG)</source>
        <translation>Absolute Modulo-Positionierung fehlgeschlagen (LED GGYYG)</translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>Beschleunigung</translation>
    </message>
    <message>
        <source>Acceleration override</source>
        <translation>Beschleunigungs-Override</translation>
    </message>
    <message>
        <source>Acceleration time</source>
        <translation>Hochlaufzeit</translation>
    </message>
    <message>
        <source>Acknowledge fault</source>
        <translation>Störung quittieren</translation>
    </message>
    <message>
        <source>Acknowledge the fault and, if it returns, consult the module&apos;s own manual or HCS service.</source>
        <translation>Die Störung quittieren; tritt sie erneut auf, das Handbuch des Moduls oder den Service von HCS zu Rate ziehen.</translation>
    </message>
    <message>
        <source>Acknowledges a fault whose cause is gone. The motor stays off.</source>
        <translation>Quittiert eine Störung, deren Ursache behoben ist. Der Motor bleibt aus.</translation>
    </message>
    <message>
        <source>Acknowledges a fault whose cause is gone. The solenoids stay off.</source>
        <translation>Quittiert eine Störung, deren Ursache behoben ist. Die Magnete bleiben aus.</translation>
    </message>
    <message>
        <source>Action on error</source>
        <translation>Verhalten bei Fehler</translation>
    </message>
    <message>
        <source>Action running</source>
        <translation>Aktion läuft</translation>
    </message>
    <message>
        <source>Action started</source>
        <translation>Aktion gestartet</translation>
    </message>
    <message>
        <source>Action step</source>
        <translation>Aktionsschritt</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Active parameter set</source>
        <translation>Aktiver Parametersatz</translation>
    </message>
    <message>
        <source>Actual position</source>
        <translation>Istposition</translation>
    </message>
    <message>
        <source>Actual torque</source>
        <translation>Istmoment</translation>
    </message>
    <message>
        <source>Actual value</source>
        <translation>Istwert</translation>
    </message>
    <message>
        <source>Actual value d1.11</source>
        <translation>Istwert d1.11</translation>
    </message>
    <message>
        <source>Actual value d2.11</source>
        <translation>Istwert d2.11</translation>
    </message>
    <message>
        <source>Actual value direction</source>
        <translation>Istwertrichtung</translation>
    </message>
    <message>
        <source>Actual value filter</source>
        <translation>Istwertfilter</translation>
    </message>
    <message>
        <source>Actual value filter time</source>
        <translation>Istwertfilterzeit</translation>
    </message>
    <message>
        <source>Actual value maximum</source>
        <translation>Istwert Maximum</translation>
    </message>
    <message>
        <source>Actual value minimum</source>
        <translation>Istwert Minimum</translation>
    </message>
    <message>
        <source>Actual value minimum/maximum</source>
        <translation>Istwert Minimum/Maximum</translation>
    </message>
    <message>
        <source>Actual velocity</source>
        <translation>Istgeschwindigkeit</translation>
    </message>
    <message>
        <source>Added to the dither frequency, to trim hysteresis regardless of the set value.</source>
        <translation>Wird zur Ditherfrequenz addiert, um die Hysterese unabhängig vom Sollwert nachzustellen.</translation>
    </message>
    <message>
        <source>Address of this module behind its Profibus node: 1 for a single module, otherwise counted from the left. 0 switches the bus function off; cyclic control (CMD 15) reaches only 1 to 5.</source>
        <translation>Adresse dieses Moduls hinter seinem Profibus-Knoten: 1 bei einem Einzelmodul, sonst von links gezählt. 0 schaltet die Busfunktion ab; die zyklische Steuerung (CMD 15) erreicht nur 1 bis 5.</translation>
    </message>
    <message>
        <source>Addresses and widths change with the mode, so everything is read again. Modes 1, 3 and 4 need telegram 3, modes 6, 7 and 9 telegram 1 (4 and 2 carry no parameters); only the vendor&apos;s tool can change the telegram.</source>
        <translation>Adressen und Breiten ändern sich mit der Steuerungsart, daher wird alles neu gelesen. Die Steuerungsarten 1, 3 und 4 brauchen Telegramm 3, die Steuerungsarten 6, 7 und 9 Telegramm 1 (4 und 2 übertragen keine Parameter); das Telegramm lässt sich nur mit dem Werkzeug des Herstellers ändern.</translation>
    </message>
    <message>
        <source>Adds a square wave to the solenoid current to keep the spool from sticking.</source>
        <translation>Überlagert dem Magnetstrom ein Rechtecksignal, damit der Kolben nicht haftet.</translation>
    </message>
    <message>
        <source>After Stop, the modules stay disabled until a master enables them or their hardware enable or supply is cycled. Cycling starts them with a bus set value of 0 V, which in a position loop is a move: clear the travel first.</source>
        <translation>Nach „Stopp“ bleiben die Module gesperrt, bis ein Master sie freigibt oder ihre Hardwarefreigabe oder Versorgung aus- und eingeschaltet wird. Im zweiten Fall starten sie mit dem Bussollwert 0 V, was in einem Lageregelkreis eine Bewegung ist: vorher den Fahrweg freimachen.</translation>
    </message>
    <message>
        <source>After a key press</source>
        <translation>Nach Tastendruck</translation>
    </message>
    <message>
        <source>After power-on, a detected error is reported only after this time. (PwrOnT.Out)</source>
        <translation>Nach dem Einschalten wird ein erkannter Fehler erst nach dieser Zeit gemeldet. (PwrOnT.Out)</translation>
    </message>
    <message>
        <source>After some cycles at full flow, read Errors since power-on. No bit should be set; undervoltage points to a weak supply or a thin cable.</source>
        <translation>Nach einigen Zyklen mit vollem Volumenstrom „Fehler seit Einschalten“ lesen. Kein Bit darf gesetzt sein; Unterspannung deutet auf ein schwaches Netzteil oder ein zu dünnes Kabel.</translation>
    </message>
    <message>
        <source>Against hysteresis, try the offset, within ±50 Hz, and the factor, from 0.5 to 1.5; use a fixed frequency only if the free-running one disturbs the machine. Judge by the actuator, since the valve does not measure its opening.</source>
        <translation>Gegen Hysterese den Offset innerhalb von ±50 Hz und den Faktor von 0,5 bis 1,5 probieren; eine feste Frequenz nur verwenden, wenn die frei taktende die Maschine stört. Am Verbraucher beurteilen, da das Ventil seine Öffnung nicht misst.</translation>
    </message>
    <message>
        <source>Air leak found during initialisation</source>
        <translation>Leckage bei der Initialisierung festgestellt</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>All outputs are zero from connecting and after Stop. Look up in the device&apos;s manual what that does: on a positioner it may close the valve.</source>
        <translation>Ab dem Verbinden und nach „Stopp“ sind alle Ausgänge null. Im Handbuch des Geräts nachsehen, was das bewirkt: Bei einem Stellungsregler kann es das Ventil schließen.</translation>
    </message>
    <message>
        <source>All set values, constant rate</source>
        <translation>Alle Sollwerte, konstante Steigung</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>An entry of the error list. The first is the latest.</source>
        <translation>Ein Eintrag der Fehlerliste. Der erste ist der neueste.</translation>
    </message>
    <message>
        <source>An example in chapter 6 writes 1000 for 1000 deg. We follow appendix C: thousandths, as for every position.</source>
        <translation>Ein Beispiel in Kapitel 6 schreibt 1000 für 1000 Grad. Wir folgen Anhang C: Tausendstel, wie bei jeder Position.</translation>
    </message>
    <message>
        <source>Analogue input</source>
        <translation>Analogeingang</translation>
    </message>
    <message>
        <source>Analogue input 3</source>
        <translation>Analogeingang 3</translation>
    </message>
    <message>
        <source>Analogue input that the sensor is wired to. Only input 3 is available.</source>
        <translation>Analogeingang, an dem der Sensor angeschlossen ist. Nur Eingang 3 steht zur Verfügung.</translation>
    </message>
    <message>
        <source>Analogue input: cable break</source>
        <translation>Analogeingang: Kabelbruch</translation>
    </message>
    <message>
        <source>Analogue input: overload</source>
        <translation>Analogeingang: Überlast</translation>
    </message>
    <message>
        <source>Analogue input: signal too high</source>
        <translation>Analogeingang: Signal zu groß</translation>
    </message>
    <message>
        <source>Analogue output</source>
        <translation>Analogausgang</translation>
    </message>
    <message>
        <source>Analogue set value above 22 mA</source>
        <translation>Analoger Sollwert über 22 mA</translation>
    </message>
    <message>
        <source>Analogue set value input overloaded</source>
        <translation>Analoger Sollwerteingang überlastet</translation>
    </message>
    <message>
        <source>Analogue set value too low, or its cable is broken</source>
        <translation>Analoger Sollwert zu klein oder Kabelbruch</translation>
    </message>
    <message>
        <source>Analogue speed</source>
        <translation>Drehzahl analog</translation>
    </message>
    <message>
        <source>Analogue speed ramp</source>
        <translation>Analoge Drehzahlrampe</translation>
    </message>
    <message>
        <source>Analogue torque</source>
        <translation>Drehmoment analog</translation>
    </message>
    <message>
        <source>App takes over</source>
        <translation>App übernimmt</translation>
    </message>
    <message>
        <source>Appendix A marks it as reserved, yet appendix B has a fault for it. Do not rely on it to stop the axis.</source>
        <translation>Anhang A kennzeichnet dies als reserviert, Anhang B nennt aber eine Störung dazu. Verlassen Sie sich nicht darauf, dass es die Achse anhält.</translation>
    </message>
    <message>
        <source>Appendix A prints -2^16..2^16-1, which gives no step and does not fit its one word of process data. We follow chapter 6, ±1000 %, with one count as 1 % like the table torque.</source>
        <translation>Anhang A druckt -2^16..2^16-1, was keine Schrittweite ergibt und nicht in das eine Prozessdatenwort passt. Wir folgen Kapitel 6, ±1000 %, mit 1 % je Inkrement wie beim Moment der Tabellen.</translation>
    </message>
    <message>
        <source>Appendix A prints no unit. It is taken as an axis acceleration, in the units of appendix C.</source>
        <translation>Anhang A nennt keine Einheit. Der Wert gilt als Achsbeschleunigung in den Einheiten von Anhang C.</translation>
    </message>
    <message>
        <source>Appendix A prints no unit. It is taken as an axis position, in the units of appendix C.</source>
        <translation>Anhang A nennt keine Einheit. Der Wert gilt als Achsposition in den Einheiten von Anhang C.</translation>
    </message>
    <message>
        <source>Appendix A prints no unit. It is taken as an axis position, in the units of appendix C. The manual does not say which way a positive offset acts.</source>
        <translation>Anhang A nennt keine Einheit. Der Wert gilt als Achsposition in den Einheiten von Anhang C. Das Handbuch sagt nicht, in welche Richtung ein positiver Offset wirkt.</translation>
    </message>
    <message>
        <source>Appendix A prints no unit. It is taken as an axis velocity, in the units of appendix C.</source>
        <translation>Anhang A nennt keine Einheit. Der Wert gilt als Achsgeschwindigkeit in den Einheiten von Anhang C.</translation>
    </message>
    <message>
        <source>Appendix A speaks of the motor shaft, but prints an axis unit. It is taken as an axis value.</source>
        <translation>Anhang A spricht von der Motorwelle, druckt aber eine Achseinheit. Der Wert gilt als Achswert.</translation>
    </message>
    <message>
        <source>Application tag</source>
        <translation>Anwendungskennzeichen</translation>
    </message>
    <message>
        <source>Application version</source>
        <translation>Applikationsversion</translation>
    </message>
    <message>
        <source>Arm position capture</source>
        <translation>Positionserfassung aktivieren</translation>
    </message>
    <message>
        <source>Ask ABB&apos;s service staff before changing this. A value that differs from the real supply can damage the drive and endanger people.</source>
        <translation>Vor einer Änderung den Service von ABB fragen. Ein Wert, der vom wirklichen Netz abweicht, kann den Antrieb beschädigen und Personen gefährden.</translation>
    </message>
    <message>
        <source>Asks the master to copy the settings into its Data Storage. Without it, a restoring master may put the old ones back.</source>
        <translation>Fordert den Master auf, die Einstellungen in seinen Data Storage zu kopieren. Sonst kann ein wiederherstellender Master die alten zurückschreiben.</translation>
    </message>
    <message>
        <source>Assign the digital inputs</source>
        <translation>Digitaleingänge belegen</translation>
    </message>
    <message>
        <source>Assign the outputs K1 and K2</source>
        <translation>Ausgänge K1 und K2 belegen</translation>
    </message>
    <message>
        <source>At how many positions initialisation measures the valve&apos;s behaviour. (CalPointQty)</source>
        <translation>An wie vielen Positionen die Initialisierung das Ventilverhalten vermisst. (CalPointQty)</translation>
    </message>
    <message>
        <source>At set velocity</source>
        <translation>Sollgeschwindigkeit erreicht</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Automatic: double acting</source>
        <translation>Automatisch: doppeltwirkend</translation>
    </message>
    <message>
        <source>Automatic: normally closed</source>
        <translation>Automatisch: normal geschlossen</translation>
    </message>
    <message>
        <source>Automatic: normally closed, booster</source>
        <translation>Automatisch: normal geschlossen, Booster</translation>
    </message>
    <message>
        <source>Automatic: normally open</source>
        <translation>Automatisch: normal offen</translation>
    </message>
    <message>
        <source>Automatic: normally open, booster</source>
        <translation>Automatisch: normal offen, Booster</translation>
    </message>
    <message>
        <source>Autophasing current</source>
        <translation>Autophasing-Strom</translation>
    </message>
    <message>
        <source>Autophasing time</source>
        <translation>Autophasing-Zeit</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Average torque</source>
        <translation>Mittleres Moment</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Axis has not been homed (LED GGYGY)</source>
        <translation>Die Achse ist nicht referenziert (LED GGYGY)</translation>
    </message>
    <message>
        <source>Axis strayed too far from its profile (LED GRGRG)</source>
        <translation>Die Achse ist zu weit von ihrem Profil abgewichen (LED GRGRG)</translation>
    </message>
    <message>
        <source>Axis type</source>
        <translation>Achstyp</translation>
    </message>
    <message>
        <source>Axis, open loop</source>
        <translation>Achse, gesteuert</translation>
    </message>
    <message>
        <source>Axis, position control</source>
        <translation>Achse, Lageregelung</translation>
    </message>
    <message>
        <source>Axis, velocity control</source>
        <translation>Achse, Geschwindigkeitsregelung</translation>
    </message>
    <message>
        <source>B current {n}</source>
        <translation>B Strom {n}</translation>
    </message>
    <message>
        <source>B released</source>
        <translation>B freigegeben</translation>
    </message>
    <message>
        <source>B set value {n}</source>
        <translation>B Sollwert {n}</translation>
    </message>
    <message>
        <source>BUS DISABLED</source>
        <translation>BUS DISABLED</translation>
    </message>
    <message>
        <source>Back EMF constant</source>
        <translation>EMK-Konstante</translation>
    </message>
    <message>
        <source>Back up each module</source>
        <translation>Jedes Modul sichern</translation>
    </message>
    <message>
        <source>Back up the parameters to a file and keep it with the machine&apos;s documents. Compare the file with the device: there should be no difference.</source>
        <translation>Die Parameter in eine Datei sichern und diese bei den Maschinenunterlagen ablegen. Datei und Gerät vergleichen: Es darf keinen Unterschied geben.</translation>
    </message>
    <message>
        <source>Back up the start-up parameters before you disconnect. The device cannot report them, so the file holds what this connection sent.</source>
        <translation>Die Anlaufparameter vor dem Trennen sichern. Das Gerät kann sie nicht melden; die Datei enthält daher, was diese Verbindung gesendet hat.</translation>
    </message>
    <message>
        <source>Back up to master</source>
        <translation>Im Master sichern</translation>
    </message>
    <message>
        <source>Back-to-box</source>
        <translation>Back-to-Box</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>Beleuchtung</translation>
    </message>
    <message>
        <source>Band reject</source>
        <translation>Bandsperre</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Below this DC link voltage the drive trips with F04.</source>
        <translation>Unterhalb dieser Zwischenkreisspannung schaltet der Antrieb mit F04 ab.</translation>
    </message>
    <message>
        <source>Below this set value the valve is closed fully. (closeTight)</source>
        <translation>Unterhalb dieses Sollwerts wird das Ventil ganz geschlossen. (closeTight)</translation>
    </message>
    <message>
        <source>Below this speed the axis counts as stationary. Status bit 13 shows this when positioning, bit 10 in the other modes.</source>
        <translation>Unterhalb dieser Drehzahl gilt die Achse als stehend. Beim Positionieren zeigt dies Zustandsbit 13, in den anderen Betriebsarten Bit 10.</translation>
    </message>
    <message>
        <source>Bipolar (internal) current, semi-auto calibration</source>
        <translation>Strom bipolar (intern), halbautom. Kalibrierung</translation>
    </message>
    <message>
        <source>Bipolar voltage, semi-auto calibration</source>
        <translation>Spannung bipolar, halbautom. Kalibrierung</translation>
    </message>
    <message>
        <source>Bipolar, two solenoids</source>
        <translation>Bipolar, zwei Magnete</translation>
    </message>
    <message>
        <source>Bit 12 is 1 for a relative move, as in chapters 5 and 6; appendix C says the opposite. Synchronisation is bit 14, although chapter 6 once says bit 4.</source>
        <translation>Bit 12 ist 1 für eine relative Fahrt, wie in den Kapiteln 5 und 6; Anhang C sagt das Gegenteil. Die Synchronisierung ist Bit 14, obwohl Kapitel 6 einmal Bit 4 nennt.</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>Bits 4 and 5 are 0 while OFF2 or OFF3 is active, as in chapter 5; appendix C says the opposite.</source>
        <translation>Die Bits 4 und 5 sind 0, solange OFF2 oder OFF3 ansteht, wie in Kapitel 5; Anhang C sagt das Gegenteil.</translation>
    </message>
    <message>
        <source>Boot kernel version</source>
        <translation>Bootkernel-Version</translation>
    </message>
    <message>
        <source>Both jog commands are on at once (LED GYGGG)</source>
        <translation>Beide Tippbefehle stehen gleichzeitig an (LED GYGGG)</translation>
    </message>
    <message>
        <source>Both jogs requested</source>
        <translation>Beide Tippbefehle aktiv</translation>
    </message>
    <message>
        <source>Both solenoids off</source>
        <translation>Beide Magnete aus</translation>
    </message>
    <message>
        <source>Both solenoids on</source>
        <translation>Beide Magnete ein</translation>
    </message>
    <message>
        <source>Bottom of the comparator&apos;s window.</source>
        <translation>Untere Grenze des Komparatorfensters.</translation>
    </message>
    <message>
        <source>Brake inhibit</source>
        <translation>Bremse sperren</translation>
    </message>
    <message>
        <source>Brake more gently, and check the mains voltage and the resistor&apos;s value and switch-on voltage.</source>
        <translation>Sanfter bremsen und die Netzspannung sowie Wert und Einschaltspannung des Widerstands prüfen.</translation>
    </message>
    <message>
        <source>Braking current</source>
        <translation>Bremsstrom</translation>
    </message>
    <message>
        <source>Braking ramp for OFF1 in the torque mode and both analogue modes.</source>
        <translation>Bremsrampe bei OFF1 im Momentenbetrieb und in beiden analogen Betriebsarten.</translation>
    </message>
    <message>
        <source>Braking rate for OFF1 in the speed and positioning modes, and after a fault if the drive can still brake. A low value lengthens the stop.</source>
        <translation>Bremsverzögerung bei OFF1 im Drehzahl- und Positionierbetrieb sowie nach einer Störung, wenn der Antrieb noch bremsen kann. Ein kleiner Wert verlängert den Bremsweg.</translation>
    </message>
    <message>
        <source>Braking resistor</source>
        <translation>Bremswiderstand</translation>
    </message>
    <message>
        <source>Braking resistor overloaded (LED RGGGR)</source>
        <translation>Bremswiderstand überlastet (LED RGGGR)</translation>
    </message>
    <message>
        <source>Braking resistor switched in for too long (LED RGGRG)</source>
        <translation>Bremswiderstand zu lange zugeschaltet (LED RGGRG)</translation>
    </message>
    <message>
        <source>Branch 1/Comparators</source>
        <translation>Zweig 1/Komparatoren</translation>
    </message>
    <message>
        <source>Branch 1/Controller</source>
        <translation>Zweig 1/Regler</translation>
    </message>
    <message>
        <source>Branch 1/Feedback</source>
        <translation>Zweig 1/Rückführung</translation>
    </message>
    <message>
        <source>Branch 1/Linearisation</source>
        <translation>Zweig 1/Linearisierung</translation>
    </message>
    <message>
        <source>Branch 1/Ramps</source>
        <translation>Zweig 1/Rampen</translation>
    </message>
    <message>
        <source>Branch 1/Set values</source>
        <translation>Zweig 1/Sollwerte</translation>
    </message>
    <message>
        <source>Branch 1/Valve matching</source>
        <translation>Zweig 1/Ventilanpassung</translation>
    </message>
    <message>
        <source>Branch 2/Comparators</source>
        <translation>Zweig 2/Komparatoren</translation>
    </message>
    <message>
        <source>Branch 2/Controller</source>
        <translation>Zweig 2/Regler</translation>
    </message>
    <message>
        <source>Branch 2/Feedback</source>
        <translation>Zweig 2/Rückführung</translation>
    </message>
    <message>
        <source>Branch 2/Linearisation</source>
        <translation>Zweig 2/Linearisierung</translation>
    </message>
    <message>
        <source>Branch 2/Ramps</source>
        <translation>Zweig 2/Rampen</translation>
    </message>
    <message>
        <source>Branch 2/Set values</source>
        <translation>Zweig 2/Sollwerte</translation>
    </message>
    <message>
        <source>Branch 2/Valve matching</source>
        <translation>Zweig 2/Ventilanpassung</translation>
    </message>
    <message>
        <source>Broken cable at the analogue set value input</source>
        <translation>Kabelbruch am analogen Sollwerteingang</translation>
    </message>
    <message>
        <source>Broken wire on feedback input FB1</source>
        <translation>Kabelbruch am Istwerteingang FB1</translation>
    </message>
    <message>
        <source>Broken wire on feedback input FB2</source>
        <translation>Kabelbruch am Istwerteingang FB2</translation>
    </message>
    <message>
        <source>Broken wire on set value input S1.05</source>
        <translation>Kabelbruch am Sollwerteingang S1.05</translation>
    </message>
    <message>
        <source>Broken wire on set value input S1.06</source>
        <translation>Kabelbruch am Sollwerteingang S1.06</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Bus communication interrupted</source>
        <translation>Buskommunikation unterbrochen</translation>
    </message>
    <message>
        <source>Bus communication was interrupted</source>
        <translation>Die Buskommunikation war unterbrochen</translation>
    </message>
    <message>
        <source>Bus disable</source>
        <translation>Bussperre</translation>
    </message>
    <message>
        <source>Bus feedback A1.02</source>
        <translation>Busistwert A1.02</translation>
    </message>
    <message>
        <source>Bus feedback A2.02</source>
        <translation>Busistwert A2.02</translation>
    </message>
    <message>
        <source>Bus/Commands</source>
        <translation>Bus/Befehle</translation>
    </message>
    <message>
        <source>C1.00 Controller selection</source>
        <translation>C1.00 Reglerauswahl</translation>
    </message>
    <message>
        <source>C1.01 Safety function</source>
        <translation>C1.01 Sicherheitsfunktion</translation>
    </message>
    <message>
        <source>C1.02 Linearisation</source>
        <translation>C1.02 Linearisierung</translation>
    </message>
    <message>
        <source>C1.03 Gain A</source>
        <translation>C1.03 Verstärkung A</translation>
    </message>
    <message>
        <source>C1.04 Gain B</source>
        <translation>C1.04 Verstärkung B</translation>
    </message>
    <message>
        <source>C1.05 Set value sign and gain</source>
        <translation>C1.05 Sollwertvorzeichen und -faktor</translation>
    </message>
    <message>
        <source>C1.06 Set value offset</source>
        <translation>C1.06 Sollwertoffset</translation>
    </message>
    <message>
        <source>C1.07 Dead band compensation A</source>
        <translation>C1.07 Totbandkompensation A</translation>
    </message>
    <message>
        <source>C1.08 Dead band compensation B</source>
        <translation>C1.08 Totbandkompensation B</translation>
    </message>
    <message>
        <source>C1.09 Sensor type</source>
        <translation>C1.09 Sensortyp</translation>
    </message>
    <message>
        <source>C1.10 Actual value gain</source>
        <translation>C1.10 Istwertverstärkung</translation>
    </message>
    <message>
        <source>C1.11 Actual value offset</source>
        <translation>C1.11 Istwertoffset</translation>
    </message>
    <message>
        <source>C1.12 Actual value sign</source>
        <translation>C1.12 Istwertvorzeichen</translation>
    </message>
    <message>
        <source>C1.13 P portion KP1</source>
        <translation>C1.13 P-Anteil KP1</translation>
    </message>
    <message>
        <source>C1.14 PT1 time constant</source>
        <translation>C1.14 PT1-Zeitkonstante</translation>
    </message>
    <message>
        <source>C1.15 P portion threshold</source>
        <translation>C1.15 Schwelle P-Anteil</translation>
    </message>
    <message>
        <source>C1.16 P portion KP2</source>
        <translation>C1.16 P-Anteil KP2</translation>
    </message>
    <message>
        <source>C1.17 I portion</source>
        <translation>C1.17 I-Anteil</translation>
    </message>
    <message>
        <source>C1.18 D portion</source>
        <translation>C1.18 D-Anteil</translation>
    </message>
    <message>
        <source>C1.19 DT1 time constant</source>
        <translation>C1.19 DT1-Zeitkonstante</translation>
    </message>
    <message>
        <source>C1.20 P portion multiplier</source>
        <translation>C1.20 Multiplikator P-Anteil</translation>
    </message>
    <message>
        <source>C1.21 Comp_1 upper level</source>
        <translation>C1.21 Comp_1 obere Schwelle</translation>
    </message>
    <message>
        <source>C1.22 Comp_1 lower level</source>
        <translation>C1.22 Comp_1 untere Schwelle</translation>
    </message>
    <message>
        <source>C1.23 Comp_1 delay into window</source>
        <translation>C1.23 Comp_1 Eintrittsverzögerung</translation>
    </message>
    <message>
        <source>C1.24 Comp_1 delay out of window</source>
        <translation>C1.24 Comp_1 Austrittsverzögerung</translation>
    </message>
    <message>
        <source>C1.25 Comp_1 signal</source>
        <translation>C1.25 Comp_1 Signal</translation>
    </message>
    <message>
        <source>C1.26 Feedback wire break detection</source>
        <translation>C1.26 Kabelbrucherkennung Istwert</translation>
    </message>
    <message>
        <source>C1.27 Command hysteresis A</source>
        <translation>C1.27 Sollwerthysterese A</translation>
    </message>
    <message>
        <source>C1.28 Comp_11 upper level</source>
        <translation>C1.28 Comp_11 obere Schwelle</translation>
    </message>
    <message>
        <source>C1.29 Comp_11 lower level</source>
        <translation>C1.29 Comp_11 untere Schwelle</translation>
    </message>
    <message>
        <source>C1.30 Comp_11 delay into window</source>
        <translation>C1.30 Comp_11 Eintrittsverzögerung</translation>
    </message>
    <message>
        <source>C1.31 Comp_11 delay out of window</source>
        <translation>C1.31 Comp_11 Austrittsverzögerung</translation>
    </message>
    <message>
        <source>C1.32 Comp_11 signal</source>
        <translation>C1.32 Comp_11 Signal</translation>
    </message>
    <message>
        <source>C1.33 I portion limit</source>
        <translation>C1.33 Begrenzung I-Anteil</translation>
    </message>
    <message>
        <source>C1.36 Negative sensor signal correction</source>
        <translation>C1.36 Korrektur negatives Sensorsignal</translation>
    </message>
    <message>
        <source>C1.37 Spool overlap compensation A</source>
        <translation>C1.37 Überdeckungskompensation A</translation>
    </message>
    <message>
        <source>C1.38 Spool overlap compensation B</source>
        <translation>C1.38 Überdeckungskompensation B</translation>
    </message>
    <message>
        <source>C2.00 Controller selection</source>
        <translation>C2.00 Reglerauswahl</translation>
    </message>
    <message>
        <source>C2.01 Safety function</source>
        <translation>C2.01 Sicherheitsfunktion</translation>
    </message>
    <message>
        <source>C2.02 Linearisation</source>
        <translation>C2.02 Linearisierung</translation>
    </message>
    <message>
        <source>C2.03 Gain A</source>
        <translation>C2.03 Verstärkung A</translation>
    </message>
    <message>
        <source>C2.04 Gain B</source>
        <translation>C2.04 Verstärkung B</translation>
    </message>
    <message>
        <source>C2.05 Set value sign and gain</source>
        <translation>C2.05 Sollwertvorzeichen und -faktor</translation>
    </message>
    <message>
        <source>C2.06 Set value offset</source>
        <translation>C2.06 Sollwertoffset</translation>
    </message>
    <message>
        <source>C2.07 Dead band compensation A</source>
        <translation>C2.07 Totbandkompensation A</translation>
    </message>
    <message>
        <source>C2.08 Dead band compensation B</source>
        <translation>C2.08 Totbandkompensation B</translation>
    </message>
    <message>
        <source>C2.09 Sensor type</source>
        <translation>C2.09 Sensortyp</translation>
    </message>
    <message>
        <source>C2.10 Actual value gain</source>
        <translation>C2.10 Istwertverstärkung</translation>
    </message>
    <message>
        <source>C2.11 Actual value offset</source>
        <translation>C2.11 Istwertoffset</translation>
    </message>
    <message>
        <source>C2.12 Actual value sign</source>
        <translation>C2.12 Istwertvorzeichen</translation>
    </message>
    <message>
        <source>C2.13 P portion KP1</source>
        <translation>C2.13 P-Anteil KP1</translation>
    </message>
    <message>
        <source>C2.14 PT1 time constant</source>
        <translation>C2.14 PT1-Zeitkonstante</translation>
    </message>
    <message>
        <source>C2.15 P portion threshold</source>
        <translation>C2.15 Schwelle P-Anteil</translation>
    </message>
    <message>
        <source>C2.16 P portion KP2</source>
        <translation>C2.16 P-Anteil KP2</translation>
    </message>
    <message>
        <source>C2.17 I portion</source>
        <translation>C2.17 I-Anteil</translation>
    </message>
    <message>
        <source>C2.18 D portion</source>
        <translation>C2.18 D-Anteil</translation>
    </message>
    <message>
        <source>C2.19 DT1 time constant</source>
        <translation>C2.19 DT1-Zeitkonstante</translation>
    </message>
    <message>
        <source>C2.20 P portion multiplier</source>
        <translation>C2.20 Multiplikator P-Anteil</translation>
    </message>
    <message>
        <source>C2.21 Comp_2 upper level</source>
        <translation>C2.21 Comp_2 obere Schwelle</translation>
    </message>
    <message>
        <source>C2.22 Comp_2 lower level</source>
        <translation>C2.22 Comp_2 untere Schwelle</translation>
    </message>
    <message>
        <source>C2.23 Comp_2 delay into window</source>
        <translation>C2.23 Comp_2 Eintrittsverzögerung</translation>
    </message>
    <message>
        <source>C2.24 Comp_2 delay out of window</source>
        <translation>C2.24 Comp_2 Austrittsverzögerung</translation>
    </message>
    <message>
        <source>C2.25 Comp_2 signal</source>
        <translation>C2.25 Comp_2 Signal</translation>
    </message>
    <message>
        <source>C2.26 Feedback wire break detection</source>
        <translation>C2.26 Kabelbrucherkennung Istwert</translation>
    </message>
    <message>
        <source>C2.27 Command hysteresis B</source>
        <translation>C2.27 Sollwerthysterese B</translation>
    </message>
    <message>
        <source>C2.28 Comp_22 upper level</source>
        <translation>C2.28 Comp_22 obere Schwelle</translation>
    </message>
    <message>
        <source>C2.29 Comp_22 lower level</source>
        <translation>C2.29 Comp_22 untere Schwelle</translation>
    </message>
    <message>
        <source>C2.30 Comp_22 delay into window</source>
        <translation>C2.30 Comp_22 Eintrittsverzögerung</translation>
    </message>
    <message>
        <source>C2.31 Comp_22 delay out of window</source>
        <translation>C2.31 Comp_22 Austrittsverzögerung</translation>
    </message>
    <message>
        <source>C2.32 Comp_22 signal</source>
        <translation>C2.32 Comp_22 Signal</translation>
    </message>
    <message>
        <source>C2.33 I portion limit</source>
        <translation>C2.33 Begrenzung I-Anteil</translation>
    </message>
    <message>
        <source>C2.36 Negative sensor signal correction</source>
        <translation>C2.36 Korrektur negatives Sensorsignal</translation>
    </message>
    <message>
        <source>C2.37 Spool overlap compensation A</source>
        <translation>C2.37 Überdeckungskompensation A</translation>
    </message>
    <message>
        <source>C2.38 Spool overlap compensation B</source>
        <translation>C2.38 Überdeckungskompensation B</translation>
    </message>
    <message>
        <source>Cable break detection</source>
        <translation>Kabelbrucherkennung</translation>
    </message>
    <message>
        <source>Calibration points</source>
        <translation>Stützstellen</translation>
    </message>
    <message>
        <source>Cam 1 off position</source>
        <translation>Nocken 1 Ausschaltposition</translation>
    </message>
    <message>
        <source>Cam 1 on position</source>
        <translation>Nocken 1 Einschaltposition</translation>
    </message>
    <message>
        <source>Cam 1 only at zero speed</source>
        <translation>Nocken 1 nur im Stillstand</translation>
    </message>
    <message>
        <source>Cam 2 off position</source>
        <translation>Nocken 2 Ausschaltposition</translation>
    </message>
    <message>
        <source>Cam 2 on position</source>
        <translation>Nocken 2 Einschaltposition</translation>
    </message>
    <message>
        <source>Cam 2 only at zero speed</source>
        <translation>Nocken 2 nur im Stillstand</translation>
    </message>
    <message>
        <source>Cam conditions</source>
        <translation>Nockenbedingungen</translation>
    </message>
    <message>
        <source>Cams</source>
        <translation>Nocken</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Funktionsumfang</translation>
    </message>
    <message>
        <source>Caps the speed demand while the ramp generator is on. The ramp times refer to this speed.</source>
        <translation>Begrenzt die Solldrehzahl bei eingeschaltetem Hochlaufgeber. Die Rampenzeiten beziehen sich auf diese Drehzahl.</translation>
    </message>
    <message>
        <source>Capture position</source>
        <translation>Position erfassen</translation>
    </message>
    <message>
        <source>Captured position</source>
        <translation>Erfasste Position</translation>
    </message>
    <message>
        <source>Catch-up velocity</source>
        <translation>Aufholgeschwindigkeit</translation>
    </message>
    <message>
        <source>Cause gone</source>
        <translation>Ursache behoben</translation>
    </message>
    <message>
        <source>Cause of the present fault.</source>
        <translation>Ursache der anstehenden Störung.</translation>
    </message>
    <message>
        <source>Ceiling for slowing down, and the base of the override when braking.</source>
        <translation>Obergrenze beim Verzögern und Bezugswert des Overrides beim Bremsen.</translation>
    </message>
    <message>
        <source>Ceiling for speeding up, and the base of the acceleration override.</source>
        <translation>Obergrenze beim Beschleunigen und Bezugswert des Beschleunigungs-Overrides.</translation>
    </message>
    <message>
        <source>Change target immediately</source>
        <translation>Ziel sofort ändern</translation>
    </message>
    <message>
        <source>Change what the device measures, and compare the inputs with a reference at two points. Unit, size and direction should agree.</source>
        <translation>Die Messgröße des Geräts ändern und die Eingänge an zwei Punkten mit einer Referenz vergleichen. Einheit, Betrag und Richtung müssen übereinstimmen.</translation>
    </message>
    <message>
        <source>Change what the device measures, and see that the inputs follow. They are raw numbers, so take their meaning from the device&apos;s manual. No fault should be shown.</source>
        <translation>Die Messgröße des Geräts ändern und prüfen, ob die Eingänge folgen. Es sind Rohwerte; ihre Bedeutung steht im Handbuch des Geräts. Es darf keine Störung angezeigt werden.</translation>
    </message>
    <message>
        <source>Channel that the drive&apos;s own oscilloscope shows.</source>
        <translation>Kanal, den das antriebseigene Oszilloskop zeigt.</translation>
    </message>
    <message>
        <source>Channel that triggers the drive&apos;s own oscilloscope.</source>
        <translation>Kanal, der das antriebseigene Oszilloskop triggert.</translation>
    </message>
    <message>
        <source>Chapter 6 gives 1 for both analogue modes. We follow appendix A: analogue speed is 2.</source>
        <translation>Kapitel 6 nennt 1 für beide analogen Betriebsarten. Wir folgen Anhang A: Drehzahl analog ist 2.</translation>
    </message>
    <message>
        <source>Chapter 6 puts the cams on digital outputs, but no function number is given for them, so none is offered.</source>
        <translation>Kapitel 6 legt die Nocken auf Digitalausgänge, nennt aber keine Funktionsnummer dafür; daher wird keine angeboten.</translation>
    </message>
    <message>
        <source>Chapter 6 says that it also sets the sign of the torque target, but names no bit for that.</source>
        <translation>Laut Kapitel 6 bestimmt dies auch das Vorzeichen des Zielmoments, ein Bit dafür wird aber nicht genannt.</translation>
    </message>
    <message>
        <source>Check how the travel sensor is mounted, its direction and the control function, then initialise again.</source>
        <translation>Anbau und Richtung des Weggebers sowie die Steuerfunktion prüfen, dann erneut initialisieren.</translation>
    </message>
    <message>
        <source>Check that the master is running, and check the bus cable and its termination.</source>
        <translation>Prüfen, ob der Master läuft, sowie Buskabel und Busabschluss prüfen.</translation>
    </message>
    <message>
        <source>Check that the selected table and every table that follows it are enabled and filled in.</source>
        <translation>Prüfen, ob die gewählte Tabelle und alle Folgetabellen freigegeben und ausgefüllt sind.</translation>
    </message>
    <message>
        <source>Check that the settings last</source>
        <translation>Prüfen, ob die Einstellungen bleiben</translation>
    </message>
    <message>
        <source>Check that the supply is present on every phase and agrees with the mains voltage setting.</source>
        <translation>Prüfen, ob alle Phasen anliegen und das Netz zur eingestellten Netzspannung passt.</translation>
    </message>
    <message>
        <source>Check the IO-Link cable and the port&apos;s mode.</source>
        <translation>Das IO-Link-Kabel und die Betriebsart des Ports prüfen.</translation>
    </message>
    <message>
        <source>Check the address and the mode</source>
        <translation>Adresse und Betriebsart prüfen</translation>
    </message>
    <message>
        <source>Check the air lines, fittings and actuator for leaks, then initialise again.</source>
        <translation>Luftleitungen, Verschraubungen und Antrieb auf Dichtheit prüfen, dann erneut initialisieren.</translation>
    </message>
    <message>
        <source>Check the basic settings</source>
        <translation>Grundeinstellungen prüfen</translation>
    </message>
    <message>
        <source>Check the bus cable and the terminators, then reset the fault.</source>
        <translation>Buskabel und Abschlusswiderstände prüfen, dann die Störung quittieren.</translation>
    </message>
    <message>
        <source>Check the bus cable, its supply and terminators, the baud rate, and that the master is polling.</source>
        <translation>Buskabel, Busversorgung, Abschlusswiderstände und Baudrate prüfen und ob der Master pollt.</translation>
    </message>
    <message>
        <source>Check the bus settings</source>
        <translation>Buseinstellungen prüfen</translation>
    </message>
    <message>
        <source>Check the bus wiring and that the master sends valid telegrams within the time set in E23, then acknowledge with the enable signal.</source>
        <translation>Die Busverdrahtung prüfen und ob der Master innerhalb der Zeit aus E23 gültige Telegramme sendet, dann mit dem Freigabesignal quittieren.</translation>
    </message>
    <message>
        <source>Check the cable and the signal source, and that E15 matches the signal.</source>
        <translation>Kabel und Signalquelle prüfen und ob E15 zum Signal passt.</translation>
    </message>
    <message>
        <source>Check the cable and the signal source, and that the input is set up for that kind of signal.</source>
        <translation>Kabel und Signalquelle prüfen und ob der Eingang für diese Signalart eingerichtet ist.</translation>
    </message>
    <message>
        <source>Check the encoder cable, its screen and its connectors, and the sensor type setting.</source>
        <translation>Das Encoderkabel samt Schirm und Steckern sowie den eingestellten Sensortyp prüfen.</translation>
    </message>
    <message>
        <source>Check the gear factors and the targets, and consider modulo positioning for an endless rotary axis.</source>
        <translation>Getriebefaktoren und Zielwerte prüfen und bei einer endlos drehenden Rundachse die Modulo-Positionierung erwägen.</translation>
    </message>
    <message>
        <source>Check the index pulse or switch edge, the homing method and the zero search distance.</source>
        <translation>Nullimpuls oder Schalterflanke, die Referenziermethode und den Suchweg zum Nullpunkt prüfen.</translation>
    </message>
    <message>
        <source>Check the inputs</source>
        <translation>Eingänge prüfen</translation>
    </message>
    <message>
        <source>Check the mains voltage and the braking resistor settings, and brake more gently.</source>
        <translation>Die Netzspannung und die Einstellungen des Bremswiderstands prüfen und sanfter bremsen.</translation>
    </message>
    <message>
        <source>Check the modules</source>
        <translation>Module prüfen</translation>
    </message>
    <message>
        <source>Check the motor data</source>
        <translation>Motordaten prüfen</translation>
    </message>
    <message>
        <source>Check the oil and ambient temperatures.</source>
        <translation>Öl- und Umgebungstemperatur prüfen.</translation>
    </message>
    <message>
        <source>Check the process data</source>
        <translation>Prozessdaten prüfen</translation>
    </message>
    <message>
        <source>Check the resolver cable, its screen and its connectors, and the sensor type setting.</source>
        <translation>Das Resolverkabel samt Schirm und Steckern sowie den eingestellten Sensortyp prüfen.</translation>
    </message>
    <message>
        <source>Check the sensor and its cable for a short to the supply, and that the sensor type (C1.09) matches its signal.</source>
        <translation>Sensor und Kabel auf Schluss zur Versorgung prüfen und ob der Sensortyp (C1.09) zu seinem Signal passt.</translation>
    </message>
    <message>
        <source>Check the sensor and its cable for a short to the supply, and that the sensor type (C2.09) matches its signal.</source>
        <translation>Sensor und Kabel auf Schluss zur Versorgung prüfen und ob der Sensortyp (C2.09) zu seinem Signal passt.</translation>
    </message>
    <message>
        <source>Check the sensor type (C1.09), then make the machine safe for movement and calibrate the sensor as the module&apos;s own manual describes.</source>
        <translation>Den Sensortyp (C1.09) prüfen, dann die Maschine für Bewegungen sichern und den Sensor nach dem Handbuch des Moduls kalibrieren.</translation>
    </message>
    <message>
        <source>Check the sensor&apos;s cable and supply, and that the sensor type (C1.09) matches its signal.</source>
        <translation>Kabel und Versorgung des Sensors prüfen und ob der Sensortyp (C1.09) zu seinem Signal passt.</translation>
    </message>
    <message>
        <source>Check the sensor&apos;s cable and supply, and that the sensor type (C2.09) matches its signal.</source>
        <translation>Kabel und Versorgung des Sensors prüfen und ob der Sensortyp (C2.09) zu seinem Signal passt.</translation>
    </message>
    <message>
        <source>Check the sensor&apos;s supply and cable, and that the signal type matches it.</source>
        <translation>Versorgung und Kabel des Sensors prüfen und ob die Signalart zu ihm passt.</translation>
    </message>
    <message>
        <source>Check the set value&apos;s source and cable.</source>
        <translation>Sollwertquelle und Kabel prüfen.</translation>
    </message>
    <message>
        <source>Check the set value&apos;s source.</source>
        <translation>Die Sollwertquelle prüfen.</translation>
    </message>
    <message>
        <source>Check the set value, the gear factors, the motor phasing and the speed loop tuning.</source>
        <translation>Sollwert, Getriebefaktoren, Phasenlage des Motors und den Abgleich des Drehzahlreglers prüfen.</translation>
    </message>
    <message>
        <source>Check the signal source and its cable for a short to the supply, and that E15 matches the signal.</source>
        <translation>Signalquelle und Kabel auf Schluss zur Versorgung prüfen und ob E15 zum Signal passt.</translation>
    </message>
    <message>
        <source>Check the signal source and its cable for a short to the supply, and that the input is set up for that kind of signal.</source>
        <translation>Signalquelle und Kabel auf Schluss zur Versorgung prüfen und ob der Eingang für diese Signalart eingerichtet ist.</translation>
    </message>
    <message>
        <source>Check the solenoid, its plug and its cable for an open circuit, and that E02 and E03 suit the valve.</source>
        <translation>Magnet, Stecker und Kabel auf Unterbrechung prüfen und ob E02 und E03 zum Ventil passen.</translation>
    </message>
    <message>
        <source>Check the supplies and the bus</source>
        <translation>Versorgung und Bus prüfen</translation>
    </message>
    <message>
        <source>Check the supply pressure, the air connections and that the valve moves freely, then initialise again.</source>
        <translation>Versorgungsdruck, Luftanschlüsse und Leichtgängigkeit des Ventils prüfen, dann erneut initialisieren.</translation>
    </message>
    <message>
        <source>Check the supply, its fuses and its contactor, and look for dips under load.</source>
        <translation>Netz, Sicherungen und Schütz prüfen und auf Einbrüche unter Last achten.</translation>
    </message>
    <message>
        <source>Check the switch, the function of its input, the homing method and the switch search distance.</source>
        <translation>Den Schalter, die Funktion seines Eingangs, die Referenziermethode und den Suchweg zum Schalter prüfen.</translation>
    </message>
    <message>
        <source>Check the travel by jogging</source>
        <translation>Hub im Tippbetrieb prüfen</translation>
    </message>
    <message>
        <source>Check the travel sensor and its cable; an external sensor is on connector X4.</source>
        <translation>Den Weggeber und sein Kabel prüfen; ein externer Weggeber liegt an Anschluss X4.</translation>
    </message>
    <message>
        <source>Check the valve and its supplies</source>
        <translation>Ventil und Versorgungen prüfen</translation>
    </message>
    <message>
        <source>Check the wiring and the supply</source>
        <translation>Verdrahtung und Versorgung prüfen</translation>
    </message>
    <message>
        <source>Check the wiring: the input is getting more than 30 mA.</source>
        <translation>Die Verdrahtung prüfen: In den Eingang fließen mehr als 30 mA.</translation>
    </message>
    <message>
        <source>Choose Close, Open or Hold, whichever is safe for the process, and an error delay of 0.2 to 100 s.</source>
        <translation>„Schließen“, „Öffnen“ oder „Halten“ wählen, je nachdem, was für den Prozess sicher ist, dazu eine Fehlerverzögerung von 0,2 bis 100 s.</translation>
    </message>
    <message>
        <source>Choose Digital only to shut out the analogue set value, for instance when the bus alone should command the valve.</source>
        <translation>„Nur digital“ schließt den analogen Sollwert aus, etwa wenn allein der Bus das Ventil steuern soll.</translation>
    </message>
    <message>
        <source>Choose control and operating mode</source>
        <translation>Steuerungsart und Betriebsart wählen</translation>
    </message>
    <message>
        <source>Choose in E08 which set values are ramped, then set the four times r1.01 to r1.04; 0 switches a ramp off. The actuator should start and brake without a jolt, and still stop within its travel.</source>
        <translation>In E08 wählen, welche Sollwerte über die Rampen laufen, dann die vier Zeiten r1.01 bis r1.04 einstellen; 0 schaltet eine Rampe ab. Der Verbraucher muss stoßfrei anfahren und bremsen und dennoch innerhalb seines Fahrwegs anhalten.</translation>
    </message>
    <message>
        <source>Choose rotary or linear and enter the gear factors. With a resolver, 10 motor turns for 3 turns of a rotary axis give 655360 and 1080000. A known travel should change the actual position by the same amount.</source>
        <translation>Rotatorisch oder linear wählen und die Getriebefaktoren eingeben. Mit Resolver ergeben 10 Motorumdrehungen auf 3 Umdrehungen einer Rundachse 655360 und 1080000. Ein bekannter Weg muss die Istposition um denselben Betrag ändern.</translation>
    </message>
    <message>
        <source>Choose the action on an error</source>
        <translation>Verhalten bei Fehler wählen</translation>
    </message>
    <message>
        <source>Choose the control mode</source>
        <translation>Steuerungsart wählen</translation>
    </message>
    <message>
        <source>Choose the mode of operation</source>
        <translation>Betriebsart wählen</translation>
    </message>
    <message>
        <source>Choose the rated current in E03, from 0.8 to 3.5 A, and reach values in between with E10; E02 must match the wiring. Take the dither from the valve&apos;s data sheet: up to 300 Hz in E14, and in E13 1 V for each 10 % of the rated current.</source>
        <translation>In E03 den Nennstrom von 0,8 bis 3,5 A wählen und Zwischenwerte mit E10 einstellen; E02 muss zur Verdrahtung passen. Den Dither dem Datenblatt des Ventils entnehmen: bis 300 Hz in E14, und in E13 1 V je 10 % des Nennstroms.</translation>
    </message>
    <message>
        <source>Choose the set value curve</source>
        <translation>Sollwertkennlinie wählen</translation>
    </message>
    <message>
        <source>Choose the set value sources</source>
        <translation>Sollwertquellen wählen</translation>
    </message>
    <message>
        <source>Choose what each reports to the PLC, with its contact and thresholds. Drive the valve across a position threshold and watch the output&apos;s bit change.</source>
        <translation>Wählen, was jeder Ausgang an die SPS meldet, samt Kontaktart und Schwellen. Das Ventil über eine Positionsschwelle fahren und prüfen, ob das Bit des Ausgangs wechselt.</translation>
    </message>
    <message>
        <source>Chooses between a fast and a safe start when the supply comes on. (PwrOnMode)</source>
        <translation>Wählt zwischen schnellem und sicherem Start beim Einschalten der Versorgung. (PwrOnMode)</translation>
    </message>
    <message>
        <source>Clear D</source>
        <translation>D löschen</translation>
    </message>
    <message>
        <source>Clear H</source>
        <translation>H löschen</translation>
    </message>
    <message>
        <source>Clear M</source>
        <translation>M löschen</translation>
    </message>
    <message>
        <source>Clear error list</source>
        <translation>Fehlerliste löschen</translation>
    </message>
    <message>
        <source>Clear home position</source>
        <translation>Referenzpunkt löschen</translation>
    </message>
    <message>
        <source>Clear the travel and keep the emergency stop in reach: the master holds the last set value if the PC dies. Switch the hydraulics on, press Take control, go to ENABLED and raise the set value slowly. With the factory curve, flow should start near 25 %, or 5 % on version J.</source>
        <translation>Den Fahrweg freimachen und den Not-Halt in Reichweite halten: Der Master hält den letzten Sollwert, wenn der PC ausfällt. Die Hydraulik einschalten, „Steuerung übernehmen“ drücken, nach ENABLED wechseln und den Sollwert langsam erhöhen. Mit der Werkskennlinie muss der Volumenstrom bei etwa 25 % einsetzen, bei Ausführung J bei 5 %.</translation>
    </message>
    <message>
        <source>Clear the travel, press Take control, go to OPERATION ENABLED and give a small set value; under torque control an unloaded motor will race. Check the direction and the actual value, and that Stop halts the axis.</source>
        <translation>Den Fahrweg freimachen, „Steuerung übernehmen“ drücken, nach OPERATION ENABLED wechseln und einen kleinen Sollwert vorgeben; bei Momentenregelung geht ein unbelasteter Motor durch. Richtung und Istwert prüfen und ob „Stopp“ die Achse anhält.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Close fast</source>
        <translation>Schnell zu</translation>
    </message>
    <message>
        <source>Close slowly</source>
        <translation>Langsam zu</translation>
    </message>
    <message>
        <source>Close tight below</source>
        <translation>Dichtschließen unter</translation>
    </message>
    <message>
        <source>Closed loop, application</source>
        <translation>Geregelt, Anwendung</translation>
    </message>
    <message>
        <source>Closed loop, one valve</source>
        <translation>Geregelt, ein Ventil</translation>
    </message>
    <message>
        <source>Closed loops, application and application</source>
        <translation>Geregelt, Anwendung und Anwendung</translation>
    </message>
    <message>
        <source>Closed loops, valve and application</source>
        <translation>Geregelt, Ventil und Anwendung</translation>
    </message>
    <message>
        <source>Closing time</source>
        <translation>Schließzeit</translation>
    </message>
    <message>
        <source>Code for the edge that triggers a recording.</source>
        <translation>Code für die Flanke, die eine Aufzeichnung auslöst.</translation>
    </message>
    <message>
        <source>Code for the features of this drive.</source>
        <translation>Code für die Funktionen dieses Antriebs.</translation>
    </message>
    <message>
        <source>Code for the kind of motor encoder. Keep the value set for this motor.</source>
        <translation>Code für die Art des Motorencoders. Den für diesen Motor eingestellten Wert beibehalten.</translation>
    </message>
    <message>
        <source>Code for the kind of temperature sensor.</source>
        <translation>Code für die Art des Temperaturfühlers.</translation>
    </message>
    <message>
        <source>Code for the shape of the test signal.</source>
        <translation>Code für die Form des Testsignals.</translation>
    </message>
    <message>
        <source>Code for the time span of a recording.</source>
        <translation>Code für die Dauer einer Aufzeichnung.</translation>
    </message>
    <message>
        <source>Code for where the trigger lies within the recording.</source>
        <translation>Code für die Lage des Triggers in der Aufzeichnung.</translation>
    </message>
    <message>
        <source>Command, not on the wire</source>
        <translation>Befehl, nicht auf dem Bus</translation>
    </message>
    <message>
        <source>Commanded opening</source>
        <translation>Öffnungssollwert</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Common plus (0.8 A at most)</source>
        <translation>Gemeinsamer Plus (max. 0,8 A)</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>Communication inside the valve has failed</source>
        <translation>Die Kommunikation im Ventil ist ausgefallen</translation>
    </message>
    <message>
        <source>Communication inside the valve is disturbed</source>
        <translation>Die Kommunikation im Ventil ist gestört</translation>
    </message>
    <message>
        <source>Commutation angle found by autophasing. A wrong angle costs torque and can make the motor run away.</source>
        <translation>Beim Autophasing ermittelter Kommutierungswinkel. Ein falscher Winkel kostet Drehmoment und kann den Motor durchgehen lassen.</translation>
    </message>
    <message>
        <source>Comp_1</source>
        <translation>Comp_1</translation>
    </message>
    <message>
        <source>Comp_1, negative logic</source>
        <translation>Comp_1, negative Logik</translation>
    </message>
    <message>
        <source>Comp_1, positive logic</source>
        <translation>Comp_1, positive Logik</translation>
    </message>
    <message>
        <source>Comp_11</source>
        <translation>Comp_11</translation>
    </message>
    <message>
        <source>Comp_2</source>
        <translation>Comp_2</translation>
    </message>
    <message>
        <source>Comp_2, negative logic</source>
        <translation>Comp_2, negative Logik</translation>
    </message>
    <message>
        <source>Comp_2, positive logic</source>
        <translation>Comp_2, positive Logik</translation>
    </message>
    <message>
        <source>Comp_22</source>
        <translation>Comp_22</translation>
    </message>
    <message>
        <source>Compare the product name and serial number with the label, to be sure of the port. No fault should be shown.</source>
        <translation>Produktname und Seriennummer mit dem Etikett vergleichen, um sicherzugehen, dass der Port stimmt. Es darf keine Störung angezeigt werden.</translation>
    </message>
    <message>
        <source>Compensate the dead band</source>
        <translation>Totband kompensieren</translation>
    </message>
    <message>
        <source>Connect the sensor and enter its signal type, unit and both ends of its range; with 4 to 20 mA, switch cable break detection on. The actual value should agree with a gauge or a rule at two points.</source>
        <translation>Den Sensor anschließen und Signalart, Einheit und beide Bereichsenden eingeben; bei 4 bis 20 mA die Kabelbrucherkennung einschalten. Der Istwert muss an zwei Punkten mit einem Messgerät oder Maßstab übereinstimmen.</translation>
    </message>
    <message>
        <source>Construction of the motor itself. A rotary motor on a screw is still Rotary here.</source>
        <translation>Bauart des Motors selbst. Ein drehender Motor an einer Spindel bleibt hier „Rotatorisch“.</translation>
    </message>
    <message>
        <source>Continuous current</source>
        <translation>Dauerstrom</translation>
    </message>
    <message>
        <source>Continuous rating of the power stage.</source>
        <translation>Dauerbelastbarkeit der Endstufe.</translation>
    </message>
    <message>
        <source>Control active</source>
        <translation>Regelung aktiv</translation>
    </message>
    <message>
        <source>Control bits that the valve receives in the process data. Bit 15 switches the output stage on; bit 5 is for future use.</source>
        <translation>Steuerbits, die das Ventil in den Prozessdaten empfängt. Bit 15 schaltet die Endstufe ein; Bit 5 ist für spätere Verwendung vorgesehen.</translation>
    </message>
    <message>
        <source>Control byte</source>
        <translation>Steuerbyte</translation>
    </message>
    <message>
        <source>Control deviation</source>
        <translation>Regelabweichung</translation>
    </message>
    <message>
        <source>Control error maximum</source>
        <translation>Regelabweichung Maximum</translation>
    </message>
    <message>
        <source>Control error minimum</source>
        <translation>Regelabweichung Minimum</translation>
    </message>
    <message>
        <source>Control error minimum/maximum</source>
        <translation>Regelabweichung Minimum/Maximum</translation>
    </message>
    <message>
        <source>Control function</source>
        <translation>Steuerfunktion</translation>
    </message>
    <message>
        <source>Control is taken for the whole node: modules 1 to 5 are all disabled until you enable them, and stay disabled after Stop until their hardware enable is switched off and on. An enabled module also follows its analogue and digital set values.</source>
        <translation>Die Steuerung wird für den ganzen Knoten übernommen: Die Module 1 bis 5 sind alle gesperrt, bis Sie sie freigeben, und bleiben nach „Stopp“ gesperrt, bis ihre Hardwarefreigabe aus- und eingeschaltet wird. Ein freigegebenes Modul folgt auch seinen analogen und digitalen Sollwerten.</translation>
    </message>
    <message>
        <source>Control mode</source>
        <translation>Steuerungsart</translation>
    </message>
    <message>
        <source>Control source</source>
        <translation>Befehlsquelle</translation>
    </message>
    <message>
        <source>Control word</source>
        <translation>Steuerwort</translation>
    </message>
    <message>
        <source>Control word 2</source>
        <translation>Steuerwort 2</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Controller off/on</source>
        <translation>Regler aus/ein</translation>
    </message>
    <message>
        <source>Controller only, one feedback</source>
        <translation>Nur Regler, eine Rückführung</translation>
    </message>
    <message>
        <source>Controller only, two feedbacks</source>
        <translation>Nur Regler, zwei Rückführungen</translation>
    </message>
    <message>
        <source>Copy parameter set</source>
        <translation>Parametersatz kopieren</translation>
    </message>
    <message>
        <source>Corner frequency of the feedforward filter.</source>
        <translation>Eckfrequenz des Vorsteuerfilters.</translation>
    </message>
    <message>
        <source>Corner frequency of the speed command filter.</source>
        <translation>Eckfrequenz des Drehzahlsollwertfilters.</translation>
    </message>
    <message>
        <source>Corner of the low pass, or centre of the rejected band.</source>
        <translation>Eckfrequenz des Tiefpasses oder Mitte des Sperrbands.</translation>
    </message>
    <message>
        <source>Coupling input pulses</source>
        <translation>Kopplung Eingangsimpulse</translation>
    </message>
    <message>
        <source>Coupling output counts</source>
        <translation>Kopplung Ausgangsinkremente</translation>
    </message>
    <message>
        <source>Current A</source>
        <translation>Strom A</translation>
    </message>
    <message>
        <source>Current A d1.07</source>
        <translation>Strom A d1.07</translation>
    </message>
    <message>
        <source>Current B</source>
        <translation>Strom B</translation>
    </message>
    <message>
        <source>Current B d1.08</source>
        <translation>Strom B d1.08</translation>
    </message>
    <message>
        <source>Current PPO read</source>
        <translation>Aktuelles PPO lesen</translation>
    </message>
    <message>
        <source>Current PPO write</source>
        <translation>Aktuelles PPO schreiben</translation>
    </message>
    <message>
        <source>Current at point {n}: 0 % is Imin A, 100 % is Imax A.</source>
        <translation>Strom an Punkt {n}: 0 % ist Imin A, 100 % ist Imax A.</translation>
    </message>
    <message>
        <source>Current at point {n}: 0 % is Imin B, 100 % is Imax B.</source>
        <translation>Strom an Punkt {n}: 0 % ist Imin B, 100 % ist Imax B.</translation>
    </message>
    <message>
        <source>Current at reference voltage</source>
        <translation>Strom bei Bezugsspannung</translation>
    </message>
    <message>
        <source>Current at the smallest set value that drives solenoid A.</source>
        <translation>Strom beim kleinsten Sollwert, der Magnet A ansteuert.</translation>
    </message>
    <message>
        <source>Current at the smallest set value that drives solenoid B. Two-solenoid valves only.</source>
        <translation>Strom beim kleinsten Sollwert, der Magnet B ansteuert. Nur bei Ventilen mit zwei Magneten.</translation>
    </message>
    <message>
        <source>Current demanded in torque mode, relative to the continuous current setting. An unloaded motor will race.</source>
        <translation>Sollstrom im Momentenbetrieb, bezogen auf den eingestellten Dauerstrom. Ein unbelasteter Motor geht durch.</translation>
    </message>
    <message>
        <source>Current demanded per unit of speed error. Too high a gain makes the motor hum or oscillate.</source>
        <translation>Angeforderter Strom je Einheit der Drehzahlabweichung. Bei zu hoher Verstärkung brummt oder schwingt der Motor.</translation>
    </message>
    <message>
        <source>Current demanded when the input equals the torque reference voltage.</source>
        <translation>Sollstrom, wenn am Eingang die Bezugsspannung für das Drehmoment anliegt.</translation>
    </message>
    <message>
        <source>Current gain Kp</source>
        <translation>Stromverstärkung Kp</translation>
    </message>
    <message>
        <source>Current in solenoid A at full drive; keep it within the solenoid&apos;s rating.</source>
        <translation>Strom in Magnet A bei voller Aussteuerung; den Nennstrom des Magneten nicht überschreiten.</translation>
    </message>
    <message>
        <source>Current in solenoid B at full drive; keep it within the solenoid&apos;s rating. Two-solenoid valves only.</source>
        <translation>Strom in Magnet B bei voller Aussteuerung; den Nennstrom des Magneten nicht überschreiten. Nur bei Ventilen mit zwei Magneten.</translation>
    </message>
    <message>
        <source>Current integral time Tn</source>
        <translation>Strom-Nachstellzeit Tn</translation>
    </message>
    <message>
        <source>Current limits</source>
        <translation>Stromgrenzen</translation>
    </message>
    <message>
        <source>Current of both solenoids together.</source>
        <translation>Strom beider Magnete zusammen.</translation>
    </message>
    <message>
        <source>Current or speed at which a recording is triggered.</source>
        <translation>Strom oder Drehzahl, bei der eine Aufzeichnung ausgelöst wird.</translation>
    </message>
    <message>
        <source>Current that aligns the unloaded rotor during autophasing. Normally below the motor&apos;s continuous current.</source>
        <translation>Strom, der den unbelasteten Rotor beim Autophasing ausrichtet. Normalerweise kleiner als der Motordauerstrom.</translation>
    </message>
    <message>
        <source>Current that the drive may deliver indefinitely. Every torque percentage is relative to it.</source>
        <translation>Strom, den der Antrieb dauernd liefern darf. Jede Momentangabe in Prozent bezieht sich darauf.</translation>
    </message>
    <message>
        <source>Current that the motor can carry indefinitely, from its rating plate.</source>
        <translation>Strom, den der Motor dauernd führen kann, laut Typenschild.</translation>
    </message>
    <message>
        <source>Current that this table demands in torque mode, relative to the continuous current setting.</source>
        <translation>Strom, den diese Tabelle im Momentenbetrieb anfordert, bezogen auf den eingestellten Dauerstrom.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kennlinie</translation>
    </message>
    <message>
        <source>Curve that shapes the set value. Only the custom curve uses the nine points of this branch.</source>
        <translation>Kennlinie, die den Sollwert formt. Nur die eigene Kennlinie verwendet die neun Punkte dieses Zweigs.</translation>
    </message>
    <message>
        <source>Curve/Solenoid A</source>
        <translation>Kennlinie/Magnet A</translation>
    </message>
    <message>
        <source>Curve/Solenoid B</source>
        <translation>Kennlinie/Magnet B</translation>
    </message>
    <message>
        <source>Custom curve</source>
        <translation>Eigene Kennlinie</translation>
    </message>
    <message>
        <source>Cyclic IO-Link communication lost</source>
        <translation>Zyklische IO-Link-Kommunikation ausgefallen</translation>
    </message>
    <message>
        <source>Cyclic communication with the master failed</source>
        <translation>Zyklische Kommunikation mit dem Master ausgefallen</translation>
    </message>
    <message>
        <source>D gain negative</source>
        <translation>D-Verstärkung negativ</translation>
    </message>
    <message>
        <source>D gain positive</source>
        <translation>D-Verstärkung positiv</translation>
    </message>
    <message>
        <source>D time negative</source>
        <translation>D-Zeit negativ</translation>
    </message>
    <message>
        <source>D time positive</source>
        <translation>D-Zeit positiv</translation>
    </message>
    <message>
        <source>D, disable</source>
        <translation>D, Sperre</translation>
    </message>
    <message>
        <source>D-IN 1</source>
        <translation>D-IN 1</translation>
    </message>
    <message>
        <source>D-IN 2</source>
        <translation>D-IN 2</translation>
    </message>
    <message>
        <source>D-IN 3</source>
        <translation>D-IN 3</translation>
    </message>
    <message>
        <source>D-IN 4</source>
        <translation>D-IN 4</translation>
    </message>
    <message>
        <source>D-IN 5</source>
        <translation>D-IN 5</translation>
    </message>
    <message>
        <source>D-IN 6</source>
        <translation>D-IN 6</translation>
    </message>
    <message>
        <source>D-IN 7</source>
        <translation>D-IN 7</translation>
    </message>
    <message>
        <source>D-IN 8</source>
        <translation>D-IN 8</translation>
    </message>
    <message>
        <source>D-OUT 1</source>
        <translation>D-OUT 1</translation>
    </message>
    <message>
        <source>D-OUT 2</source>
        <translation>D-OUT 2</translation>
    </message>
    <message>
        <source>D-OUT 3</source>
        <translation>D-OUT 3</translation>
    </message>
    <message>
        <source>DC link overvoltage level</source>
        <translation>Überspannungsschwelle Zwischenkreis</translation>
    </message>
    <message>
        <source>DC link undervoltage level</source>
        <translation>Unterspannungsschwelle Zwischenkreis</translation>
    </message>
    <message>
        <source>DC link voltage at which the braking resistor is switched in.</source>
        <translation>Zwischenkreisspannung, bei der der Bremswiderstand zugeschaltet wird.</translation>
    </message>
    <message>
        <source>DC link voltage too high (LED GGGGR)</source>
        <translation>Zwischenkreisspannung zu hoch (LED GGGGR)</translation>
    </message>
    <message>
        <source>DC link voltage too low (LED GGGRG)</source>
        <translation>Zwischenkreisspannung zu niedrig (LED GGGRG)</translation>
    </message>
    <message>
        <source>DISABLED</source>
        <translation>DISABLED</translation>
    </message>
    <message>
        <source>Damping factor of this filter.</source>
        <translation>Dämpfungsgrad dieses Filters.</translation>
    </message>
    <message>
        <source>Date of manufacture</source>
        <translation>Fertigungsdatum</translation>
    </message>
    <message>
        <source>Day on which the valve was made, as year-month-day. Some valves add the time in UTC.</source>
        <translation>Tag der Fertigung als Jahr-Monat-Tag. Manche Ventile ergänzen die Uhrzeit in UTC.</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>Totband</translation>
    </message>
    <message>
        <source>Deadband A</source>
        <translation>Totband A</translation>
    </message>
    <message>
        <source>Deadband B</source>
        <translation>Totband B</translation>
    </message>
    <message>
        <source>Decay time of the position controller&apos;s derivative part. (Pos T)</source>
        <translation>Abklingzeit des D-Anteils im Stellungsregler. (Pos T)</translation>
    </message>
    <message>
        <source>Decay time of the process controller&apos;s derivative part. Only on devices with the process controller. (Proc-T)</source>
        <translation>Abklingzeit des D-Anteils im Prozessregler. Nur bei Geräten mit Prozessregler. (Proc-T)</translation>
    </message>
    <message>
        <source>Deceleration</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>Deceleration time</source>
        <translation>Rücklaufzeit</translation>
    </message>
    <message>
        <source>Decide on the deadband</source>
        <translation>Über das Totband entscheiden</translation>
    </message>
    <message>
        <source>Decides whether axis values are in degrees or millimetres. Check the gear factors, limits and targets after changing it.</source>
        <translation>Bestimmt, ob Achswerte in Grad oder Millimetern gelten. Nach einer Änderung Getriebefaktoren, Grenzen und Zielwerte prüfen.</translation>
    </message>
    <message>
        <source>Decides which firmware packages fit this valve.</source>
        <translation>Bestimmt, welche Firmwarepakete zu diesem Ventil passen.</translation>
    </message>
    <message>
        <source>Decimal places</source>
        <translation>Nachkommastellen</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>Delay allowed for the motor&apos;s holding brake. On a vertical axis, test a new value with the load secured.</source>
        <translation>Wartezeit für die Haltebremse des Motors. An einer Vertikalachse einen neuen Wert bei gesicherter Last testen.</translation>
    </message>
    <message>
        <source>Delay before the solenoid-off window takes effect.</source>
        <translation>Verzögerung, bis das Magnet-aus-Fenster wirkt.</translation>
    </message>
    <message>
        <source>Delay before the target counts as reached.</source>
        <translation>Verzögerung, bis das Ziel als erreicht gilt.</translation>
    </message>
    <message>
        <source>Delay before too large a lag is recognised.</source>
        <translation>Verzögerung, bis ein zu großer Schleppfehler erkannt wird.</translation>
    </message>
    <message>
        <source>Derivative action, which responds to fast changes. Too much amplifies sensor noise.</source>
        <translation>D-Anteil, der auf schnelle Änderungen reagiert. Zu viel verstärkt das Sensorrauschen.</translation>
    </message>
    <message>
        <source>Derivative gain in the negative direction. High values amplify sensor noise.</source>
        <translation>Verstärkung des D-Anteils in negativer Richtung. Hohe Werte verstärken das Sensorrauschen.</translation>
    </message>
    <message>
        <source>Derivative gain in the positive direction. High values amplify sensor noise.</source>
        <translation>Verstärkung des D-Anteils in positiver Richtung. Hohe Werte verstärken das Sensorrauschen.</translation>
    </message>
    <message>
        <source>Derivative gain of the position controller. (Pos D)</source>
        <translation>Verstärkung des D-Anteils im Stellungsregler. (Pos D)</translation>
    </message>
    <message>
        <source>Derivative gain of the process controller. Only on devices with the process controller. (Proc-D)</source>
        <translation>Verstärkung des D-Anteils im Prozessregler. Nur bei Geräten mit Prozessregler. (Proc-D)</translation>
    </message>
    <message>
        <source>Described as a count, but its range is a full 32 bits, so it may hold one bit per table. This is the raw number.</source>
        <translation>Als Anzahl beschrieben, der Bereich umfasst aber volle 32 Bit; es kann also ein Bit je Tabelle sein. Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>Desired value d1.10</source>
        <translation>Reglersollwert d1.10</translation>
    </message>
    <message>
        <source>Deviation beyond which the lag counts as too large.</source>
        <translation>Regelabweichung, ab der der Schleppfehler als zu groß gilt.</translation>
    </message>
    <message>
        <source>Deviation in the negative direction beyond which the integrator stops.</source>
        <translation>Regelabweichung in negativer Richtung, ab der der Integrator anhält.</translation>
    </message>
    <message>
        <source>Deviation in the positive direction beyond which the integrator stops.</source>
        <translation>Regelabweichung in positiver Richtung, ab der der Integrator anhält.</translation>
    </message>
    <message>
        <source>Deviation within which the solenoids are switched off, unless they are set to stay active.</source>
        <translation>Regelabweichung, innerhalb der die Magnete abgeschaltet werden, sofern sie nicht aktiv bleiben sollen.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Device identification</source>
        <translation>Geräteidentifikation</translation>
    </message>
    <message>
        <source>Device mode active (M)</source>
        <translation>Gerätemodus aktiv (M)</translation>
    </message>
    <message>
        <source>Device status</source>
        <translation>Gerätestatus</translation>
    </message>
    <message>
        <source>DeviceNet address</source>
        <translation>DeviceNet-Adresse</translation>
    </message>
    <message>
        <source>DeviceNet communication failed</source>
        <translation>DeviceNet-Kommunikation ausgefallen</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>Diagnosis reset</source>
        <translation>Diagnose-Reset</translation>
    </message>
    <message>
        <source>Diagnosis reset active</source>
        <translation>Diagnose-Reset aktiv</translation>
    </message>
    <message>
        <source>Diagnostic number of the resolver monitoring. Note it when F10 occurs.</source>
        <translation>Diagnosewert der Resolverüberwachung. Bei F10 notieren.</translation>
    </message>
    <message>
        <source>Difference between desired and actual value. With a Remote controller it stays at 0 until Din_1 is set.</source>
        <translation>Differenz zwischen Reglersollwert und Istwert. Bei einem Remote-Regler bleibt sie 0, bis Din_1 gesetzt ist.</translation>
    </message>
    <message>
        <source>Difference between desired and actual value. With a Remote controller it stays at 0 until Din_2 is set.</source>
        <translation>Differenz zwischen Reglersollwert und Istwert. Bei einem Remote-Regler bleibt sie 0, bis Din_2 gesetzt ist.</translation>
    </message>
    <message>
        <source>Difference between the set value and the actual value.</source>
        <translation>Differenz zwischen Sollwert und Istwert.</translation>
    </message>
    <message>
        <source>Digital and analogue</source>
        <translation>Digital und analog</translation>
    </message>
    <message>
        <source>Digital inputs</source>
        <translation>Digitaleingänge</translation>
    </message>
    <message>
        <source>Digital inputs and outputs</source>
        <translation>Digitale Ein- und Ausgänge</translation>
    </message>
    <message>
        <source>Digital only</source>
        <translation>Nur digital</translation>
    </message>
    <message>
        <source>Digital outputs</source>
        <translation>Digitalausgänge</translation>
    </message>
    <message>
        <source>Digital outputs/K1</source>
        <translation>Digitalausgänge/K1</translation>
    </message>
    <message>
        <source>Digital outputs/K2</source>
        <translation>Digitalausgänge/K2</translation>
    </message>
    <message>
        <source>Digital set values, constant time</source>
        <translation>Digitale Sollwerte, konstante Zeit</translation>
    </message>
    <message>
        <source>Din_1</source>
        <translation>Din_1</translation>
    </message>
    <message>
        <source>Din_2</source>
        <translation>Din_2</translation>
    </message>
    <message>
        <source>Direct profile velocity</source>
        <translation>Direkte Profilgeschwindigkeit</translation>
    </message>
    <message>
        <source>Direct set values</source>
        <translation>Direkte Sollwerte</translation>
    </message>
    <message>
        <source>Direct target position</source>
        <translation>Direkte Zielposition</translation>
    </message>
    <message>
        <source>Direct target torque</source>
        <translation>Direktes Zielmoment</translation>
    </message>
    <message>
        <source>Direct target velocity</source>
        <translation>Direkte Zielgeschwindigkeit</translation>
    </message>
    <message>
        <source>Direct task</source>
        <translation>Direktauftrag</translation>
    </message>
    <message>
        <source>Disable</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Disable (D)</source>
        <translation>Sperre (D)</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Deaktiviert</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Displayed unit</source>
        <translation>Anzeigeeinheit</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Dither</translation>
    </message>
    <message>
        <source>Dither amplitude</source>
        <translation>Ditheramplitude</translation>
    </message>
    <message>
        <source>Dither factor</source>
        <translation>Ditherfaktor</translation>
    </message>
    <message>
        <source>Dither frequency</source>
        <translation>Ditherfrequenz</translation>
    </message>
    <message>
        <source>Dither mode</source>
        <translation>Dithermodus</translation>
    </message>
    <message>
        <source>Dither offset</source>
        <translation>Ditheroffset</translation>
    </message>
    <message>
        <source>Do nothing</source>
        <translation>Nichts tun</translation>
    </message>
    <message>
        <source>Do the first configuration of motor and feedback with ABB&apos;s Browser, as the Firmware Manual describes. Then press Read and compare the motor data and current limits with the rating plates before you enable anything.</source>
        <translation>Die Erstkonfiguration von Motor und Geber mit dem Browser von ABB nach dem Firmware-Handbuch durchführen. Dann „Lesen“ drücken und vor jeder Freigabe Motordaten und Stromgrenzen mit den Typenschildern vergleichen.</translation>
    </message>
    <message>
        <source>Double acting</source>
        <translation>Doppeltwirkend</translation>
    </message>
    <message>
        <source>Dout_1</source>
        <translation>Dout_1</translation>
    </message>
    <message>
        <source>Dout_1, negative logic</source>
        <translation>Dout_1, negative Logik</translation>
    </message>
    <message>
        <source>Dout_1, positive logic</source>
        <translation>Dout_1, positive Logik</translation>
    </message>
    <message>
        <source>Dout_2</source>
        <translation>Dout_2</translation>
    </message>
    <message>
        <source>Dout_2, negative logic</source>
        <translation>Dout_2, negative Logik</translation>
    </message>
    <message>
        <source>Dout_2, positive logic</source>
        <translation>Dout_2, positive Logik</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Ansteuern</translation>
    </message>
    <message>
        <source>Drive Ixt threshold</source>
        <translation>Ixt-Schwelle Antrieb</translation>
    </message>
    <message>
        <source>Drive capabilities</source>
        <translation>Funktionsumfang Antrieb</translation>
    </message>
    <message>
        <source>Drive continuous current</source>
        <translation>Dauerstrom Antrieb</translation>
    </message>
    <message>
        <source>Drive enabled</source>
        <translation>Antrieb freigegeben</translation>
    </message>
    <message>
        <source>Drive maximum current</source>
        <translation>Maximalstrom Antrieb</translation>
    </message>
    <message>
        <source>Drive options</source>
        <translation>Antriebsoptionen</translation>
    </message>
    <message>
        <source>Drive over the bus</source>
        <translation>Über den Bus fahren</translation>
    </message>
    <message>
        <source>Drive overload (Ixt)</source>
        <translation>Überlast Antrieb (Ixt)</translation>
    </message>
    <message>
        <source>Drive overload protection (Ixt) active (LED GGGGY)</source>
        <translation>Überlastschutz des Antriebs (Ixt) aktiv (LED GGGGY)</translation>
    </message>
    <message>
        <source>Drive peak current</source>
        <translation>Spitzenstrom Antrieb</translation>
    </message>
    <message>
        <source>Drive ready</source>
        <translation>Antrieb bereit</translation>
    </message>
    <message>
        <source>Drive release level</source>
        <translation>Rückschaltschwelle Antrieb</translation>
    </message>
    <message>
        <source>Drive signal for side A.</source>
        <translation>Ansteuersignal für Seite A.</translation>
    </message>
    <message>
        <source>Drive signal for side B.</source>
        <translation>Ansteuersignal für Seite B.</translation>
    </message>
    <message>
        <source>Drive size</source>
        <translation>Baugröße</translation>
    </message>
    <message>
        <source>Drive the valve</source>
        <translation>Ventil ansteuern</translation>
    </message>
    <message>
        <source>Drive too hot (LED GRGGG)</source>
        <translation>Antrieb zu heiß (LED GRGGG)</translation>
    </message>
    <message>
        <source>Drive trip level</source>
        <translation>Auslöseschwelle Antrieb</translation>
    </message>
    <message>
        <source>Driven</source>
        <translation>Angesteuert</translation>
    </message>
    <message>
        <source>E Int Internal switches</source>
        <translation>E Int Interne Schalter</translation>
    </message>
    <message>
        <source>E00 Operation mode</source>
        <translation>E00 Betriebsart</translation>
    </message>
    <message>
        <source>E01 Analogue output signal</source>
        <translation>E01 Signal Analogausgang</translation>
    </message>
    <message>
        <source>E02 Push-pull function</source>
        <translation>E02 Gegentaktfunktion</translation>
    </message>
    <message>
        <source>E03 Solenoid selection</source>
        <translation>E03 Magnetauswahl</translation>
    </message>
    <message>
        <source>E04 Current control P portion, energising</source>
        <translation>E04 Stromregler P-Anteil, Erregung</translation>
    </message>
    <message>
        <source>E05 Current control I portion, energising</source>
        <translation>E05 Stromregler I-Anteil, Erregung</translation>
    </message>
    <message>
        <source>E06 Current control P portion, de-energising</source>
        <translation>E06 Stromregler P-Anteil, Entregung</translation>
    </message>
    <message>
        <source>E07 Current control I portion, de-energising</source>
        <translation>E07 Stromregler I-Anteil, Entregung</translation>
    </message>
    <message>
        <source>E08 Ramp selection</source>
        <translation>E08 Rampenauswahl</translation>
    </message>
    <message>
        <source>E09 Enable delay</source>
        <translation>E09 Freigabeverzögerung</translation>
    </message>
    <message>
        <source>E10 Solenoid current adaptation</source>
        <translation>E10 Magnetstromanpassung</translation>
    </message>
    <message>
        <source>E11 Initial current A</source>
        <translation>E11 Vorstrom A</translation>
    </message>
    <message>
        <source>E12 Initial current B</source>
        <translation>E12 Vorstrom B</translation>
    </message>
    <message>
        <source>E13 Dither amplitude</source>
        <translation>E13 Ditheramplitude</translation>
    </message>
    <message>
        <source>E14 Dither frequency</source>
        <translation>E14 Ditherfrequenz</translation>
    </message>
    <message>
        <source>E15 Analogue set value S1.06 signal</source>
        <translation>E15 Signal Analogsollwert S1.06</translation>
    </message>
    <message>
        <source>E17 Set value sources</source>
        <translation>E17 Sollwertquellen</translation>
    </message>
    <message>
        <source>E18 Error/comparator output</source>
        <translation>E18 Fehler-/Komparatorausgang</translation>
    </message>
    <message>
        <source>E19 Analogue output factor</source>
        <translation>E19 Faktor Analogausgang</translation>
    </message>
    <message>
        <source>E22 Module address</source>
        <translation>E22 Moduladresse</translation>
    </message>
    <message>
        <source>E23 Telegram timeout</source>
        <translation>E23 Telegramm-Timeout</translation>
    </message>
    <message>
        <source>E26 Timeout reaction</source>
        <translation>E26 Timeout-Reaktion</translation>
    </message>
    <message>
        <source>E33 Analogue output offset</source>
        <translation>E33 Offset Analogausgang</translation>
    </message>
    <message>
        <source>ENABLED</source>
        <translation>ENABLED</translation>
    </message>
    <message>
        <source>ERROR</source>
        <translation>ERROR</translation>
    </message>
    <message>
        <source>Each step up doubles the signal on A-OUT and halves its full scale.</source>
        <translation>Jede Stufe verdoppelt das Signal an A-OUT und halbiert seinen Endwert.</translation>
    </message>
    <message>
        <source>Each time is for a change of 100 %, and the factory&apos;s 100 ms is the shortest. Lengthen them until the actuator starts and brakes without a jolt, and check that it still stops within its travel.</source>
        <translation>Jede Zeit gilt für eine Änderung um 100 %, und die werkseitigen 100 ms sind der kleinste Wert. Die Zeiten verlängern, bis der Verbraucher stoßfrei anfährt und bremst, und prüfen, ob er noch innerhalb seines Fahrwegs anhält.</translation>
    </message>
    <message>
        <source>Electrical signal that the sensor delivers.</source>
        <translation>Elektrisches Signal, das der Sensor liefert.</translation>
    </message>
    <message>
        <source>Electronics temperature</source>
        <translation>Elektroniktemperatur</translation>
    </message>
    <message>
        <source>Empties the error history.</source>
        <translation>Leert den Fehlerspeicher.</translation>
    </message>
    <message>
        <source>Emulation output</source>
        <translation>Encodernachbildung</translation>
    </message>
    <message>
        <source>Enable</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Enable input high</source>
        <translation>Freigabeeingang High</translation>
    </message>
    <message>
        <source>Enable operation</source>
        <translation>Betrieb freigeben</translation>
    </message>
    <message>
        <source>Enable the module and drive it</source>
        <translation>Modul freigeben und ansteuern</translation>
    </message>
    <message>
        <source>Enable the valve and drive it</source>
        <translation>Ventil freigeben und ansteuern</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Freigegeben</translation>
    </message>
    <message>
        <source>Enabled tables</source>
        <translation>Freigegebene Tabellen</translation>
    </message>
    <message>
        <source>Enables the drive and moves at jogging speed 1 while held.</source>
        <translation>Gibt den Antrieb frei und fährt mit Tippgeschwindigkeit 1, solange gedrückt.</translation>
    </message>
    <message>
        <source>Enables the drive and moves at jogging speed 2 while held.</source>
        <translation>Gibt den Antrieb frei und fährt mit Tippgeschwindigkeit 2, solange gedrückt.</translation>
    </message>
    <message>
        <source>Enables the drive and searches for the reference point by the chosen homing method.</source>
        <translation>Gibt den Antrieb frei und sucht den Referenzpunkt nach der gewählten Referenziermethode.</translation>
    </message>
    <message>
        <source>Enables the drive, moves by this distance from the last target and waits until it is there.</source>
        <translation>Gibt den Antrieb frei, fährt ab dem letzten Ziel um diese Strecke und wartet bis zur Ankunft.</translation>
    </message>
    <message>
        <source>Enables the drive, moves to this position and waits until it is reached.</source>
        <translation>Gibt den Antrieb frei, fährt auf diese Position und wartet, bis sie erreicht ist.</translation>
    </message>
    <message>
        <source>Enables the drive, runs this motion table and any that it chains to, and waits for the end.</source>
        <translation>Gibt den Antrieb frei, fährt diese Fahrtabelle samt ihren Folgetabellen und wartet auf das Ende.</translation>
    </message>
    <message>
        <source>Enables, stops and starts the drive; the process data carry it. The names of bits 4 to 6, 8, 9 and 11 to 14 are those of positioning mode.</source>
        <translation>Gibt den Antrieb frei, stoppt und startet ihn; wird in den Prozessdaten übertragen. Die Namen der Bits 4 bis 6, 8, 9 und 11 bis 14 gelten für den Positionierbetrieb.</translation>
    </message>
    <message>
        <source>Encoder interface</source>
        <translation>Encoderschnittstelle</translation>
    </message>
    <message>
        <source>Encoder pulses</source>
        <translation>Encoderstrichzahl</translation>
    </message>
    <message>
        <source>Encoder speed filter</source>
        <translation>Drehzahlfilter Encoder</translation>
    </message>
    <message>
        <source>Encoder type</source>
        <translation>Encodertyp</translation>
    </message>
    <message>
        <source>End bus action</source>
        <translation>Busaktion beenden</translation>
    </message>
    <message>
        <source>Ends any action that was started over the bus.</source>
        <translation>Beendet jede über den Bus gestartete Aktion.</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Englisch</translation>
    </message>
    <message>
        <source>Enter the application, function and location tags as on the circuit diagram, so that the valve and its backup can be told from others.</source>
        <translation>Anwendungs-, Funktions- und Ortskennzeichen wie im Schaltplan eingeben, damit sich das Ventil und seine Sicherung von anderen unterscheiden lassen.</translation>
    </message>
    <message>
        <source>Eq command</source>
        <translation>Eq-Sollwert</translation>
    </message>
    <message>
        <source>Equal percentage 1:25</source>
        <translation>Gleichprozentig 1:25</translation>
    </message>
    <message>
        <source>Equal percentage 1:50</source>
        <translation>Gleichprozentig 1:50</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>Fehlercode</translation>
    </message>
    <message>
        <source>Error delay</source>
        <translation>Fehlerverzögerung</translation>
    </message>
    <message>
        <source>Error handling</source>
        <translation>Fehlerverhalten</translation>
    </message>
    <message>
        <source>Error history</source>
        <translation>Fehlerspeicher</translation>
    </message>
    <message>
        <source>Error {n}</source>
        <translation>Fehler {n}</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Errors and warnings that are present now.</source>
        <translation>Derzeit anstehende Fehler und Warnungen.</translation>
    </message>
    <message>
        <source>Errors since power-on</source>
        <translation>Fehler seit Einschalten</translation>
    </message>
    <message>
        <source>Every changed setting returns to its default value.</source>
        <translation>Jede geänderte Einstellung wird auf ihren Standardwert zurückgesetzt.</translation>
    </message>
    <message>
        <source>Every error and warning since the valve was last switched on. A bit stays set after its cause has gone.</source>
        <translation>Alle Fehler und Warnungen seit dem letzten Einschalten des Ventils. Ein Bit bleibt gesetzt, auch wenn die Ursache behoben ist.</translation>
    </message>
    <message>
        <source>Every parameter returns to its factory value, including the solenoid currents and the control mode.</source>
        <translation>Jeder Parameter wird auf die Werkseinstellung zurückgesetzt, auch die Magnetströme und die Steuerungsart.</translation>
    </message>
    <message>
        <source>Every setting and the app&apos;s admin password are lost for good. The valve then stops communicating until both of its supplies are switched off and on.</source>
        <translation>Alle Einstellungen und das Admin-Passwort der App gehen endgültig verloren. Danach kommuniziert das Ventil erst wieder, wenn beide Versorgungen aus- und eingeschaltet wurden.</translation>
    </message>
    <message>
        <source>Every setting and the initialisation are lost, and the valve may leave its position.</source>
        <translation>Alle Einstellungen und die Initialisierung gehen verloren, und das Ventil kann seine Position verlassen.</translation>
    </message>
    <message>
        <source>Every write goes straight to the module&apos;s non-volatile memory.</source>
        <translation>Jedes Schreiben geht direkt in den nichtflüchtigen Speicher des Moduls.</translation>
    </message>
    <message>
        <source>External</source>
        <translation>Extern</translation>
    </message>
    <message>
        <source>External only</source>
        <translation>Nur extern</translation>
    </message>
    <message>
        <source>External power limit</source>
        <translation>Leistungsgrenze extern</translation>
    </message>
    <message>
        <source>External resistance</source>
        <translation>Widerstand extern</translation>
    </message>
    <message>
        <source>External thermal time constant</source>
        <translation>Thermische Zeitkonstante extern</translation>
    </message>
    <message>
        <source>Extra speed that the slave uses to close the gap to the master.</source>
        <translation>Zusätzliche Geschwindigkeit, mit der der Slave zum Master aufschließt.</translation>
    </message>
    <message>
        <source>FAULT</source>
        <translation>FAULT</translation>
    </message>
    <message>
        <source>FAULT HOLD</source>
        <translation>FAULT HOLD</translation>
    </message>
    <message>
        <source>FAULT REACTION</source>
        <translation>FAULT REACTION</translation>
    </message>
    <message>
        <source>FMA service</source>
        <translation>FMA-Dienst</translation>
    </message>
    <message>
        <source>FORCE MODE</source>
        <translation>FORCE MODE</translation>
    </message>
    <message>
        <source>Factor applied to the sensor signal only while it is below zero; 1.00 leaves it unchanged.</source>
        <translation>Faktor, der nur auf ein Sensorsignal unter null wirkt; 1,00 lässt es unverändert.</translation>
    </message>
    <message>
        <source>Factor by which the set value is added straight to the controller&apos;s output.</source>
        <translation>Faktor, mit dem der Sollwert direkt auf den Reglerausgang aufgeschaltet wird.</translation>
    </message>
    <message>
        <source>Factor by which the set value&apos;s rate of change is added to the controller&apos;s output.</source>
        <translation>Faktor, mit dem die Änderungsgeschwindigkeit des Sollwerts auf den Reglerausgang aufgeschaltet wird.</translation>
    </message>
    <message>
        <source>Factor that trims the maximum current, for solenoids rated between the steps of E03. Also called E1.10 (solenoid A).</source>
        <translation>Faktor zum Abgleich des Maximalstroms, für Magnete mit einem Nennstrom zwischen den Stufen von E03. Heißt auch E1.10 (Magnet A).</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>Werksreset</translation>
    </message>
    <message>
        <source>Factory settings</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Ausfall</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Faster velocity targets and profiles are cut back to this.</source>
        <translation>Höhere Ziel- und Profilgeschwindigkeiten werden auf diesen Wert begrenzt.</translation>
    </message>
    <message>
        <source>Fastest rate at which the controller follows a falling set value.</source>
        <translation>Höchste Geschwindigkeit, mit der der Regler einem fallenden Sollwert folgt.</translation>
    </message>
    <message>
        <source>Fastest rate at which the controller follows a rising set value.</source>
        <translation>Höchste Geschwindigkeit, mit der der Regler einem steigenden Sollwert folgt.</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Störcode</translation>
    </message>
    <message>
        <source>Fault inside the drive (LED GRGGR)</source>
        <translation>Interne Störung des Antriebs (LED GRGGR)</translation>
    </message>
    <message>
        <source>Fault reaction done</source>
        <translation>Störreaktion beendet</translation>
    </message>
    <message>
        <source>Feedback input</source>
        <translation>Istwerteingang</translation>
    </message>
    <message>
        <source>Feedback input FB1 above 22 mA</source>
        <translation>Istwerteingang FB1 über 22 mA</translation>
    </message>
    <message>
        <source>Feedback input FB2 above 22 mA</source>
        <translation>Istwerteingang FB2 über 22 mA</translation>
    </message>
    <message>
        <source>Feedback value as the controller sees it.</source>
        <translation>Istwert, wie ihn der Regler sieht.</translation>
    </message>
    <message>
        <source>Feedback value from the bus. Set the sensor type C1.09 to Off when using it, or the sensor input will interfere.</source>
        <translation>Istwert vom Bus. Dafür den Sensortyp C1.09 auf „Aus“ stellen, sonst stört der Sensoreingang.</translation>
    </message>
    <message>
        <source>Feedback value from the bus. Set the sensor type C2.09 to Off when using it, or the sensor input will interfere.</source>
        <translation>Istwert vom Bus. Dafür den Sensortyp C2.09 auf „Aus“ stellen, sonst stört der Sensoreingang.</translation>
    </message>
    <message>
        <source>Feedforward filter</source>
        <translation>Vorsteuerfilter</translation>
    </message>
    <message>
        <source>Feedforward filter frequency</source>
        <translation>Vorsteuerfilter Frequenz</translation>
    </message>
    <message>
        <source>Fieldbus</source>
        <translation>Feldbus</translation>
    </message>
    <message>
        <source>Fieldbus communication fault (LED GGGRR)</source>
        <translation>Feldbuskommunikation gestört (LED GGGRR)</translation>
    </message>
    <message>
        <source>Fieldbus control</source>
        <translation>Feldbussteuerung</translation>
    </message>
    <message>
        <source>Fills the actuator until the valve stands still, and takes that position as open. A normally open valve closes.</source>
        <translation>Belüftet den Antrieb, bis das Ventil stillsteht, und übernimmt diese Position als offen. Ein normal offenes Ventil schließt dabei.</translation>
    </message>
    <message>
        <source>Filter 1 damping</source>
        <translation>Filter 1 Dämpfung</translation>
    </message>
    <message>
        <source>Filter 1 depth</source>
        <translation>Filter 1 Tiefe</translation>
    </message>
    <message>
        <source>Filter 1 frequency</source>
        <translation>Filter 1 Frequenz</translation>
    </message>
    <message>
        <source>Filter 1 type</source>
        <translation>Filter 1 Typ</translation>
    </message>
    <message>
        <source>Filter 1 width</source>
        <translation>Filter 1 Breite</translation>
    </message>
    <message>
        <source>Filter 2 damping</source>
        <translation>Filter 2 Dämpfung</translation>
    </message>
    <message>
        <source>Filter 2 depth</source>
        <translation>Filter 2 Tiefe</translation>
    </message>
    <message>
        <source>Filter 2 frequency</source>
        <translation>Filter 2 Frequenz</translation>
    </message>
    <message>
        <source>Filter 2 type</source>
        <translation>Filter 2 Typ</translation>
    </message>
    <message>
        <source>Filter 2 width</source>
        <translation>Filter 2 Breite</translation>
    </message>
    <message>
        <source>Filter 3 damping</source>
        <translation>Filter 3 Dämpfung</translation>
    </message>
    <message>
        <source>Filter 3 depth</source>
        <translation>Filter 3 Tiefe</translation>
    </message>
    <message>
        <source>Filter 3 frequency</source>
        <translation>Filter 3 Frequenz</translation>
    </message>
    <message>
        <source>Filter 3 type</source>
        <translation>Filter 3 Typ</translation>
    </message>
    <message>
        <source>Filter 3 width</source>
        <translation>Filter 3 Breite</translation>
    </message>
    <message>
        <source>Filters the current demand. Band reject suppresses a mechanical resonance.</source>
        <translation>Filtert den Stromsollwert. Die Bandsperre unterdrückt eine mechanische Resonanz.</translation>
    </message>
    <message>
        <source>Find function</source>
        <translation>Funktion ermitteln</translation>
    </message>
    <message>
        <source>Find out why the axis overran or the switch circuit tripped, then acknowledge and jog away in the negative direction.</source>
        <translation>Klären, warum die Achse zu weit gefahren ist oder der Schalterkreis ausgelöst hat, dann quittieren und im Tippbetrieb in negativer Richtung freifahren.</translation>
    </message>
    <message>
        <source>Find out why the axis overran or the switch circuit tripped, then acknowledge and jog away in the positive direction.</source>
        <translation>Klären, warum die Achse zu weit gefahren ist oder der Schalterkreis ausgelöst hat, dann quittieren und im Tippbetrieb in positiver Richtung freifahren.</translation>
    </message>
    <message>
        <source>Finds both ends, the control function, the travel times and the behaviour of the valve and its pilots.</source>
        <translation>Ermittelt beide Endlagen, die Steuerfunktion, die Stellzeiten und das Verhalten des Ventils und seiner Pilotventile.</translation>
    </message>
    <message>
        <source>Finds the control function and the air flow of the pilot valves.</source>
        <translation>Ermittelt die Steuerfunktion und den Luftdurchfluss der Pilotventile.</translation>
    </message>
    <message>
        <source>Finds the smallest travel that the pilot valves can make.</source>
        <translation>Ermittelt den kleinsten Stellweg, den die Pilotventile bewirken können.</translation>
    </message>
    <message>
        <source>Fine synchronisation to index</source>
        <translation>Feinsynchronisierung auf Nullimpuls</translation>
    </message>
    <message>
        <source>Firmware revision</source>
        <translation>Firmwarerevision</translation>
    </message>
    <message>
        <source>Firmware revision from the standard IO-Link identification.</source>
        <translation>Firmwarerevision aus der IO-Link-Standardidentifikation.</translation>
    </message>
    <message>
        <source>Firmware version. Quote it when asking for support.</source>
        <translation>Version der Firmware. Bei Supportanfragen angeben.</translation>
    </message>
    <message>
        <source>First proportional gain, multiplied by C1.20. Too much makes the loop oscillate.</source>
        <translation>Erste Proportionalverstärkung, multipliziert mit C1.20. Zu viel lässt den Regelkreis schwingen.</translation>
    </message>
    <message>
        <source>First proportional gain, multiplied by C2.20. Too much makes the loop oscillate.</source>
        <translation>Erste Proportionalverstärkung, multipliziert mit C2.20. Zu viel lässt den Regelkreis schwingen.</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fest taktend</translation>
    </message>
    <message>
        <source>Fixed dither frequency</source>
        <translation>Feste Ditherfrequenz</translation>
    </message>
    <message>
        <source>Fixed shift between slave and master in position synchronisation.</source>
        <translation>Fester Versatz zwischen Slave und Master bei Lagesynchronisierung.</translation>
    </message>
    <message>
        <source>Flash the enable LED</source>
        <translation>Freigabe-LED blitzt</translation>
    </message>
    <message>
        <source>Following error window</source>
        <translation>Schleppfehlerfenster</translation>
    </message>
    <message>
        <source>For branch 2 the manual names only 14 (d2.01) and 21 (d2.13). We take the values between in the order of their IDs.</source>
        <translation>Für Zweig 2 nennt das Handbuch nur 14 (d2.01) und 21 (d2.13). Die Werte dazwischen ordnen wir in der Reihenfolge ihrer IDs zu.</translation>
    </message>
    <message>
        <source>For each solenoid, put the first point at the set value where the valve is to open, 5 to 30 % from zero. Add up to nine more to straighten the flow or to get finer control at low speed. After Write, the actuator should start at that first point.</source>
        <translation>Für jeden Magneten den ersten Punkt auf den Sollwert legen, bei dem das Ventil öffnen soll, 5 bis 30 % von null entfernt. Bis zu neun weitere Punkte linearisieren den Volumenstrom oder lösen kleine Geschwindigkeiten feiner auf. Nach „Schreiben“ muss der Verbraucher an diesem ersten Punkt anlaufen.</translation>
    </message>
    <message>
        <source>Force mode</source>
        <translation>Force-Modus</translation>
    </message>
    <message>
        <source>Free curve</source>
        <translation>Freie Kennlinie</translation>
    </message>
    <message>
        <source>Free curve point {n}</source>
        <translation>Freie Kennlinie Punkt {n}</translation>
    </message>
    <message>
        <source>Free-running</source>
        <translation>Frei taktend</translation>
    </message>
    <message>
        <source>Free-running dither follows the factory&apos;s frequency curves. Choose the fixed frequency if that disturbs the machine.</source>
        <translation>Der frei taktende Dither folgt den werkseitigen Frequenzkennlinien. Die feste Frequenz wählen, wenn das die Maschine stört.</translation>
    </message>
    <message>
        <source>Frequency of the dither. The device rounds it to one of 16 fixed values.</source>
        <translation>Frequenz des Dithers. Das Gerät rundet sie auf einen von 16 festen Werten.</translation>
    </message>
    <message>
        <source>Frequency of the dither; take it from the valve&apos;s data sheet. Also called E1.14 (solenoid A).</source>
        <translation>Frequenz des Dithers; dem Datenblatt des Ventils entnehmen. Heißt auch E1.14 (Magnet A).</translation>
    </message>
    <message>
        <source>Full bridge</source>
        <translation>Vollbrücke</translation>
    </message>
    <message>
        <source>Function tag</source>
        <translation>Funktionskennzeichen</translation>
    </message>
    <message>
        <source>Functional check</source>
        <translation>Funktionsprüfung</translation>
    </message>
    <message>
        <source>Gear denominator</source>
        <translation>Getriebe Nenner</translation>
    </message>
    <message>
        <source>Gear numerator</source>
        <translation>Getriebe Zähler</translation>
    </message>
    <message>
        <source>General error</source>
        <translation>Allgemeiner Fehler</translation>
    </message>
    <message>
        <source>General operating fault</source>
        <translation>Allgemeine Betriebsstörung</translation>
    </message>
    <message>
        <source>German</source>
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>Give the limit switches their inputs; a home switch must be on input 3. Press Store and restart the drive, since the functions act only then. Operate each switch by hand and watch its bit change.</source>
        <translation>Den Endschaltern ihre Eingänge zuweisen; ein Referenzschalter muss an Eingang 3 liegen. „Festschreiben“ drücken und den Antrieb neu starten, da die Funktionen erst dann wirken. Jeden Schalter von Hand betätigen und prüfen, ob sein Bit wechselt.</translation>
    </message>
    <message>
        <source>Going to closed</source>
        <translation>Fährt zu</translation>
    </message>
    <message>
        <source>Going to open</source>
        <translation>Fährt auf</translation>
    </message>
    <message>
        <source>Going to the start</source>
        <translation>Fährt in Startstellung</translation>
    </message>
    <message>
        <source>H, hold enable</source>
        <translation>H, Haltefreigabe</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>HOLD</translation>
    </message>
    <message>
        <source>Half</source>
        <translation>Hälfte</translation>
    </message>
    <message>
        <source>Halt (active low)</source>
        <translation>Halt (Low-aktiv)</translation>
    </message>
    <message>
        <source>Hardware ID key</source>
        <translation>Hardware-ID-Schlüssel</translation>
    </message>
    <message>
        <source>Hardware enable</source>
        <translation>Hardwarefreigabe</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>Hardwarerevision</translation>
    </message>
    <message>
        <source>Hardware revision from the standard IO-Link identification.</source>
        <translation>Hardwarerevision aus der IO-Link-Standardidentifikation.</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>Hardwareversion</translation>
    </message>
    <message>
        <source>Help language</source>
        <translation>Hilfesprache</translation>
    </message>
    <message>
        <source>Help texts</source>
        <translation>Hilfetexte</translation>
    </message>
    <message>
        <source>Higher values cut the following error; too high, and the axis oscillates.</source>
        <translation>Höhere Werte verringern den Schleppfehler; bei zu hohen schwingt die Achse.</translation>
    </message>
    <message>
        <source>Highest short-term current that the motor tolerates.</source>
        <translation>Höchster Strom, den der Motor kurzzeitig verträgt.</translation>
    </message>
    <message>
        <source>Highest speed that the machine may run at.</source>
        <translation>Höchste Drehzahl, mit der die Maschine laufen darf.</translation>
    </message>
    <message>
        <source>Highest speed that the motor is built for.</source>
        <translation>Höchste Drehzahl, für die der Motor gebaut ist.</translation>
    </message>
    <message>
        <source>Highest supply voltage that this drive accepts.</source>
        <translation>Höchste für diesen Antrieb zulässige Versorgungsspannung.</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>Hold enable (H)</source>
        <translation>Haltefreigabe (H)</translation>
    </message>
    <message>
        <source>Hold ended</source>
        <translation>Halten beendet</translation>
    </message>
    <message>
        <source>Holding brake delay</source>
        <translation>Verzögerung Haltebremse</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Referenzieren</translation>
    </message>
    <message>
        <source>Home offset</source>
        <translation>Referenzoffset</translation>
    </message>
    <message>
        <source>Home switch</source>
        <translation>Referenzschalter</translation>
    </message>
    <message>
        <source>Home the axis before positioning.</source>
        <translation>Die Achse vor dem Positionieren referenzieren.</translation>
    </message>
    <message>
        <source>Homed</source>
        <translation>Referenziert</translation>
    </message>
    <message>
        <source>Homing</source>
        <translation>Referenzfahrt</translation>
    </message>
    <message>
        <source>Homing acceleration</source>
        <translation>Referenzierbeschleunigung</translation>
    </message>
    <message>
        <source>Homing did not finish. Check the method, its speeds and the switches.</source>
        <translation>Die Referenzfahrt wurde nicht abgeschlossen. Die Methode, ihre Geschwindigkeiten und die Schalter prüfen.</translation>
    </message>
    <message>
        <source>Homing error</source>
        <translation>Referenzierfehler</translation>
    </message>
    <message>
        <source>Homing failed</source>
        <translation>Referenzfehler</translation>
    </message>
    <message>
        <source>Homing found no switch within the allowed distance (LED RGGRR)</source>
        <translation>Die Referenzfahrt fand im zulässigen Weg keinen Schalter (LED RGGRR)</translation>
    </message>
    <message>
        <source>Homing found no zero point within the allowed distance (LED RGRGG)</source>
        <translation>Die Referenzfahrt fand im zulässigen Weg keinen Nullpunkt (LED RGRGG)</translation>
    </message>
    <message>
        <source>Homing method</source>
        <translation>Referenziermethode</translation>
    </message>
    <message>
        <source>How close to its target the axis must be to count as in position.</source>
        <translation>Wie nah die Achse am Ziel sein muss, um als in Position zu gelten.</translation>
    </message>
    <message>
        <source>How close to its target the speed must be for status bit 8 in speed mode.</source>
        <translation>Wie nah die Drehzahl im Drehzahlbetrieb am Ziel sein muss, damit Zustandsbit 8 gesetzt wird.</translation>
    </message>
    <message>
        <source>How far homing may travel in search of the switch before fault F26.</source>
        <translation>Wie weit die Referenzfahrt den Schalter suchen darf, bevor Störung F26 auslöst.</translation>
    </message>
    <message>
        <source>How far homing may travel in search of the zero point before fault F27.</source>
        <translation>Wie weit die Referenzfahrt den Nullpunkt suchen darf, bevor Störung F27 auslöst.</translation>
    </message>
    <message>
        <source>How far the axis may lag or lead its profile before fault F19. 0 switches this protection off.</source>
        <translation>Wie weit die Achse ihrem Profil nach- oder voreilen darf, bevor Störung F19 auslöst. 0 schaltet diesen Schutz ab.</translation>
    </message>
    <message>
        <source>How fast the axis is moving now.</source>
        <translation>Wie schnell sich die Achse gerade bewegt.</translation>
    </message>
    <message>
        <source>How long a control error must last before the output reports it. (SSE1Time)</source>
        <translation>Wie lange eine Regelabweichung anstehen muss, bis der Ausgang sie meldet. (SSE1Time)</translation>
    </message>
    <message>
        <source>How long a control error must last before the output reports it. (SSE2Time)</source>
        <translation>Wie lange eine Regelabweichung anstehen muss, bis der Ausgang sie meldet. (SSE2Time)</translation>
    </message>
    <message>
        <source>How long an error must last before it is reported. (ErrorTime)</source>
        <translation>Wie lange ein Fehler anstehen muss, bis er gemeldet wird. (ErrorTime)</translation>
    </message>
    <message>
        <source>How many motion tables are enabled.</source>
        <translation>Wie viele Fahrtabellen freigegeben sind.</translation>
    </message>
    <message>
        <source>How often the test signal repeats.</source>
        <translation>Wie oft sich das Testsignal wiederholt.</translation>
    </message>
    <message>
        <source>How quickly the built-in resistor heats up.</source>
        <translation>Wie schnell sich der eingebaute Widerstand erwärmt.</translation>
    </message>
    <message>
        <source>How quickly the external resistor heats up, from its data sheet.</source>
        <translation>Wie schnell sich der externe Widerstand erwärmt, laut Datenblatt.</translation>
    </message>
    <message>
        <source>How quickly the motor heats up under load, from its data sheet.</source>
        <translation>Wie schnell sich der Motor unter Last erwärmt, laut Datenblatt.</translation>
    </message>
    <message>
        <source>How strongly the band is rejected.</source>
        <translation>Wie stark das Band unterdrückt wird.</translation>
    </message>
    <message>
        <source>How the output stages drive the solenoids; it must match their wiring. Which choices exist depends on the hardware and software version.</source>
        <translation>Wie die Endstufen die Magnete ansteuern; muss zu deren Verdrahtung passen. Die verfügbare Auswahl hängt von der Hardware- und Softwareversion ab.</translation>
    </message>
    <message>
        <source>How the process actual value is smoothed. (IxType)</source>
        <translation>Wie der Prozessistwert geglättet wird. (IxType)</translation>
    </message>
    <message>
        <source>How the set value is shared between the solenoids. With separate solenoids (an option), each needs its own release bit in the control word.</source>
        <translation>Wie der Sollwert auf die Magnete verteilt wird. Bei getrennten Magneten (Option) braucht jeder sein eigenes Freigabebit im Steuerwort.</translation>
    </message>
    <message>
        <source>Hysteresis setting for the command signal. The bus manual does not describe its effect.</source>
        <translation>Hystereseeinstellung für das Sollwertsignal. Das Bushandbuch beschreibt ihre Wirkung nicht.</translation>
    </message>
    <message>
        <source>I part outside window</source>
        <translation>I-Anteil außerhalb Fenster</translation>
    </message>
    <message>
        <source>I time negative</source>
        <translation>I-Zeit negativ</translation>
    </message>
    <message>
        <source>I time positive</source>
        <translation>I-Zeit positiv</translation>
    </message>
    <message>
        <source>INIT</source>
        <translation>INIT</translation>
    </message>
    <message>
        <source>IO-Link state</source>
        <translation>IO-Link-Zustand</translation>
    </message>
    <message>
        <source>Id feedback</source>
        <translation>Id-Istwert</translation>
    </message>
    <message>
        <source>Identifies the kind of drive.</source>
        <translation>Kennzeichnet die Art des Antriebs.</translation>
    </message>
    <message>
        <source>Identifies this individual valve.</source>
        <translation>Kennzeichnet dieses einzelne Ventil.</translation>
    </message>
    <message>
        <source>Identify the device</source>
        <translation>Gerät identifizieren</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Inaktiv</translation>
    </message>
    <message>
        <source>If a relative move is stopped, the drive may add the remaining distance to the next one.</source>
        <translation>Wird eine relative Fahrt gestoppt, kann der Antrieb den Restweg zur nächsten hinzurechnen.</translation>
    </message>
    <message>
        <source>Ignores set values between -3 % and +3 %, so that noise around zero has no effect. It acts before the curve, and its width is fixed.</source>
        <translation>Unterdrückt Sollwerte zwischen -3 % und +3 %, damit Rauschen um null nicht wirkt. Es liegt vor der Kennlinie, und seine Breite ist fest.</translation>
    </message>
    <message>
        <source>Imax A</source>
        <translation>Imax A</translation>
    </message>
    <message>
        <source>Imax B</source>
        <translation>Imax B</translation>
    </message>
    <message>
        <source>Imin A</source>
        <translation>Imin A</translation>
    </message>
    <message>
        <source>Imin B</source>
        <translation>Imin B</translation>
    </message>
    <message>
        <source>Imin always active</source>
        <translation>Imin immer aktiv</translation>
    </message>
    <message>
        <source>In 1</source>
        <translation>In 1</translation>
    </message>
    <message>
        <source>In 2</source>
        <translation>In 2</translation>
    </message>
    <message>
        <source>In W</source>
        <translation>In W</translation>
    </message>
    <message>
        <source>In X</source>
        <translation>In X</translation>
    </message>
    <message>
        <source>In local mode the drive stops obeying the fieldbus, so Valvebench cannot stop it. It may move at once on a local set value.</source>
        <translation>Im lokalen Betrieb folgt der Antrieb dem Feldbus nicht mehr, Valvebench kann ihn also nicht stoppen. Er kann mit einem lokalen Sollwert sofort anlaufen.</translation>
    </message>
    <message>
        <source>In mode 6 the description lists this parameter and the overview does not. We ask the device; error 0 or 3 means that it has none.</source>
        <translation>Für Steuerungsart 6 führt die Beschreibung diesen Parameter auf, die Übersicht des Handbuchs nicht. Wir fragen das Gerät; Fehler 0 oder 3 heißt, dass es ihn nicht hat.</translation>
    </message>
    <message>
        <source>In mode 9 the overview lists this parameter and its description does not. We ask the device; error 0 or 3 means that it has none.</source>
        <translation>Für Steuerungsart 9 führt die Übersicht des Handbuchs diesen Parameter auf, seine Beschreibung nicht. Wir fragen das Gerät; Fehler 0 oder 3 heißt, dass es ihn nicht hat.</translation>
    </message>
    <message>
        <source>In position</source>
        <translation>In Position</translation>
    </message>
    <message>
        <source>In position / above minimum speed</source>
        <translation>In Position / über Mindestdrehzahl</translation>
    </message>
    <message>
        <source>In target window</source>
        <translation>Im Zielfenster</translation>
    </message>
    <message>
        <source>Index, moving negative</source>
        <translation>Nullimpuls, negative Richtung</translation>
    </message>
    <message>
        <source>Index, moving positive</source>
        <translation>Nullimpuls, positive Richtung</translation>
    </message>
    <message>
        <source>Inductance from the motor&apos;s data sheet.</source>
        <translation>Induktivität laut Datenblatt des Motors.</translation>
    </message>
    <message>
        <source>Inertia from the motor&apos;s data sheet.</source>
        <translation>Trägheitsmoment laut Datenblatt des Motors.</translation>
    </message>
    <message>
        <source>Inhibit</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Init Valve</source>
        <translation>Init Valve</translation>
    </message>
    <message>
        <source>Initial current of this solenoid, as a share of its rated current: 3.000 V is 30 %.</source>
        <translation>Vorstrom dieses Magneten als Anteil seines Nennstroms: 3,000 V sind 30 %.</translation>
    </message>
    <message>
        <source>Initialisation found another control function</source>
        <translation>Die Initialisierung hat eine andere Steuerfunktion gefunden</translation>
    </message>
    <message>
        <source>Initialise the valve</source>
        <translation>Ventil initialisieren</translation>
    </message>
    <message>
        <source>Inner I window negative</source>
        <translation>I-Fenster innen negativ</translation>
    </message>
    <message>
        <source>Inner I window positive</source>
        <translation>I-Fenster innen positiv</translation>
    </message>
    <message>
        <source>Inner edge, in the negative direction, of the band of deviation in which the integrator works.</source>
        <translation>Innere Grenze des Abweichungsbereichs, in dem der Integrator arbeitet, in negativer Richtung.</translation>
    </message>
    <message>
        <source>Inner edge, in the positive direction, of the band of deviation in which the integrator works.</source>
        <translation>Innere Grenze des Abweichungsbereichs, in dem der Integrator arbeitet, in positiver Richtung.</translation>
    </message>
    <message>
        <source>Input 1 function</source>
        <translation>Funktion Eingang 1</translation>
    </message>
    <message>
        <source>Input 2 function</source>
        <translation>Funktion Eingang 2</translation>
    </message>
    <message>
        <source>Input 3 function</source>
        <translation>Funktion Eingang 3</translation>
    </message>
    <message>
        <source>Input 8 function</source>
        <translation>Funktion Eingang 8</translation>
    </message>
    <message>
        <source>Input SP1</source>
        <translation>Eingang SP1</translation>
    </message>
    <message>
        <source>Input SP2</source>
        <translation>Eingang SP2</translation>
    </message>
    <message>
        <source>Input SP3</source>
        <translation>Eingang SP3</translation>
    </message>
    <message>
        <source>Input SP4</source>
        <translation>Eingang SP4</translation>
    </message>
    <message>
        <source>Input W function</source>
        <translation>Funktion Eingang W</translation>
    </message>
    <message>
        <source>Input X function</source>
        <translation>Funktion Eingang X</translation>
    </message>
    <message>
        <source>Input direction</source>
        <translation>Zählrichtung Eingang</translation>
    </message>
    <message>
        <source>Input inversion</source>
        <translation>Eingänge invertieren</translation>
    </message>
    <message>
        <source>Input offset</source>
        <translation>Eingangsoffset</translation>
    </message>
    <message>
        <source>Input value at the first point of the custom curve; fixed at 0 V.</source>
        <translation>Eingangswert am ersten Punkt der eigenen Kennlinie; fest 0 V.</translation>
    </message>
    <message>
        <source>Input value at this point of the custom curve.</source>
        <translation>Eingangswert an diesem Punkt der eigenen Kennlinie.</translation>
    </message>
    <message>
        <source>Input voltage that demands the current set above. A lower value gives more torque.</source>
        <translation>Eingangsspannung, die den oben eingestellten Strom anfordert. Ein kleinerer Wert ergibt mehr Drehmoment.</translation>
    </message>
    <message>
        <source>Input voltage that demands the speed set above. A lower value makes the motor run faster.</source>
        <translation>Eingangsspannung, die die oben eingestellte Drehzahl anfordert. Mit einem kleineren Wert läuft der Motor schneller.</translation>
    </message>
    <message>
        <source>Input {n} function</source>
        <translation>Funktion Eingang {n}</translation>
    </message>
    <message>
        <source>Inputs W, X, 1, 2</source>
        <translation>Eingänge W, X, 1, 2</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>Ein- und Ausgänge</translation>
    </message>
    <message>
        <source>Integral action of the current loop. It seldom needs changing.</source>
        <translation>I-Anteil des Stromreglers. Er muss selten geändert werden.</translation>
    </message>
    <message>
        <source>Integral action, which removes a lasting lag error. Too much causes overshoot or hunting.</source>
        <translation>I-Anteil, der einen bleibenden Schleppfehler abbaut. Zu viel führt zu Überschwingen oder Pendeln.</translation>
    </message>
    <message>
        <source>Integral gain of the current controller while the solenoid current falls; the default is for a 2.7 A solenoid. Also called E1.07 (solenoid A).</source>
        <translation>Integralverstärkung des Stromreglers bei fallendem Magnetstrom; der Standardwert gilt für einen Magneten mit 2,7 A. Heißt auch E1.07 (Magnet A).</translation>
    </message>
    <message>
        <source>Integral gain of the current controller while the solenoid current rises; the default is for a 2.7 A solenoid. Also called E1.05 (solenoid A).</source>
        <translation>Integralverstärkung des Stromreglers bei steigendem Magnetstrom; der Standardwert gilt für einen Magneten mit 2,7 A. Heißt auch E1.05 (Magnet A).</translation>
    </message>
    <message>
        <source>Integral time of the process controller. Only on devices with the process controller. (Proc-I)</source>
        <translation>Nachstellzeit des Prozessreglers. Nur bei Geräten mit Prozessregler. (Proc-I)</translation>
    </message>
    <message>
        <source>Integration time in the negative direction; it sets how fast a lasting deviation is removed.</source>
        <translation>Integrationszeit in negativer Richtung; sie bestimmt, wie schnell eine bleibende Regelabweichung abgebaut wird.</translation>
    </message>
    <message>
        <source>Integration time in the positive direction; it sets how fast a lasting deviation is removed.</source>
        <translation>Integrationszeit in positiver Richtung; sie bestimmt, wie schnell eine bleibende Regelabweichung abgebaut wird.</translation>
    </message>
    <message>
        <source>Integrator</source>
        <translation>Integrator</translation>
    </message>
    <message>
        <source>Interface function</source>
        <translation>Schnittstellenfunktion</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>Intern</translation>
    </message>
    <message>
        <source>Internal communication disturbed</source>
        <translation>Interne Kommunikation gestört</translation>
    </message>
    <message>
        <source>Internal communication lost</source>
        <translation>Interne Kommunikation ausgefallen</translation>
    </message>
    <message>
        <source>Internal power limit</source>
        <translation>Leistungsgrenze intern</translation>
    </message>
    <message>
        <source>Internal resistance</source>
        <translation>Widerstand intern</translation>
    </message>
    <message>
        <source>Internal resolution</source>
        <translation>Interne Auflösung</translation>
    </message>
    <message>
        <source>Internal signal put on A-OUT, for a meter or an oscilloscope.</source>
        <translation>Internes Signal, das an A-OUT ausgegeben wird, für ein Messgerät oder Oszilloskop.</translation>
    </message>
    <message>
        <source>Internal thermal time constant</source>
        <translation>Thermische Zeitkonstante intern</translation>
    </message>
    <message>
        <source>Internal value sent to the analogue output, on modules that have one.</source>
        <translation>Interner Wert, der am Analogausgang ausgegeben wird, sofern das Modul einen hat.</translation>
    </message>
    <message>
        <source>Invalid table selected</source>
        <translation>Ungültige Tabelle gewählt</translation>
    </message>
    <message>
        <source>Invert position set value</source>
        <translation>Lagesollwert invertieren</translation>
    </message>
    <message>
        <source>Invert speed set value</source>
        <translation>Drehzahlsollwert invertieren</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertiert</translation>
    </message>
    <message>
        <source>Inverts the output to solenoid A.</source>
        <translation>Invertiert den Ausgang zu Magnet A.</translation>
    </message>
    <message>
        <source>Inverts the output to solenoid B. Two-solenoid valves only.</source>
        <translation>Invertiert den Ausgang zu Magnet B. Nur bei Ventilen mit zwei Magneten.</translation>
    </message>
    <message>
        <source>Iq command</source>
        <translation>Iq-Sollwert</translation>
    </message>
    <message>
        <source>Iq feedback</source>
        <translation>Iq-Istwert</translation>
    </message>
    <message>
        <source>Isolate the drive, wait at least four minutes, then check the motor and its cable for a short circuit or an earth fault.</source>
        <translation>Den Antrieb freischalten, mindestens vier Minuten warten, dann Motor und Motorkabel auf Kurz- oder Erdschluss prüfen.</translation>
    </message>
    <message>
        <source>It is a text of 46 characters, but the parameter channel carries only one double word. This is the raw number.</source>
        <translation>Es ist ein Text mit 46 Zeichen, der Parameterkanal überträgt aber nur ein Doppelwort. Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>It needs both supplies on, the valve disabled and the force mode off.</source>
        <translation>Dazu müssen beide Versorgungen eingeschaltet, das Ventil gesperrt und der Force-Modus aus sein.</translation>
    </message>
    <message>
        <source>Ixt current</source>
        <translation>Ixt-Strom</translation>
    </message>
    <message>
        <source>I²t current</source>
        <translation>I²t-Strom</translation>
    </message>
    <message>
        <source>Jerk filter time</source>
        <translation>Ruckfilterzeit</translation>
    </message>
    <message>
        <source>Jog 1</source>
        <translation>Tippen 1</translation>
    </message>
    <message>
        <source>Jog 2</source>
        <translation>Tippen 2</translation>
    </message>
    <message>
        <source>Jog acceleration</source>
        <translation>Tippbeschleunigung</translation>
    </message>
    <message>
        <source>Jog and home the axis</source>
        <translation>Achse tippen und referenzieren</translation>
    </message>
    <message>
        <source>Jog speed 1</source>
        <translation>Tippgeschwindigkeit 1</translation>
    </message>
    <message>
        <source>Jog speed 2</source>
        <translation>Tippgeschwindigkeit 2</translation>
    </message>
    <message>
        <source>Jogging</source>
        <translation>Tippbetrieb</translation>
    </message>
    <message>
        <source>K1</source>
        <translation>K1</translation>
    </message>
    <message>
        <source>K1 contact</source>
        <translation>K1 Kontakt</translation>
    </message>
    <message>
        <source>K1 control error delay</source>
        <translation>K1 Verzögerung Regelabweichung</translation>
    </message>
    <message>
        <source>K1 function</source>
        <translation>K1 Funktion</translation>
    </message>
    <message>
        <source>K1 lower threshold</source>
        <translation>K1 untere Schwelle</translation>
    </message>
    <message>
        <source>K1 upper threshold</source>
        <translation>K1 obere Schwelle</translation>
    </message>
    <message>
        <source>K2</source>
        <translation>K2</translation>
    </message>
    <message>
        <source>K2 contact</source>
        <translation>K2 Kontakt</translation>
    </message>
    <message>
        <source>K2 control error delay</source>
        <translation>K2 Verzögerung Regelabweichung</translation>
    </message>
    <message>
        <source>K2 function</source>
        <translation>K2 Funktion</translation>
    </message>
    <message>
        <source>K2 lower threshold</source>
        <translation>K2 untere Schwelle</translation>
    </message>
    <message>
        <source>K2 upper threshold</source>
        <translation>K2 obere Schwelle</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Beibehalten</translation>
    </message>
    <message>
        <source>Keep Imax within the solenoid&apos;s rating, clear the actuator&apos;s whole travel, switch the hydraulics on, press Take control and go to ACTIVE. For each solenoid, raise Imin until the actuator just responds to a small set value. Then trim Imax until the full set value gives the speed or pressure that you need.</source>
        <translation>Imax auf den Nennstrom des Magneten begrenzen, den ganzen Fahrweg freimachen, die Hydraulik einschalten, „Steuerung übernehmen“ drücken und nach ACTIVE wechseln. Für jeden Magneten Imin erhöhen, bis der Verbraucher auf einen kleinen Sollwert gerade anspricht. Dann Imax so abgleichen, dass der volle Sollwert die nötige Geschwindigkeit oder den nötigen Druck ergibt.</translation>
    </message>
    <message>
        <source>Keep absolute targets within the modulo range, and check that range.</source>
        <translation>Absolute Ziele innerhalb des Modulo-Bereichs halten und diesen Bereich prüfen.</translation>
    </message>
    <message>
        <source>Keeps the minimum current flowing even when the controller asks for no output.</source>
        <translation>Lässt den Mindeststrom auch dann fließen, wenn der Regler keine Stellgröße ausgibt.</translation>
    </message>
    <message>
        <source>Kept for compatibility with fieldbus management. It plays no part in commissioning.</source>
        <translation>Zur Kompatibilität mit dem Feldbusmanagement beibehalten. Für die Inbetriebnahme ohne Bedeutung.</translation>
    </message>
    <message>
        <source>Kind of position sensor in the motor.</source>
        <translation>Art des Lagegebers im Motor.</translation>
    </message>
    <message>
        <source>Kind of sensor that measures the actual value.</source>
        <translation>Art des Sensors, der den Istwert misst.</translation>
    </message>
    <message>
        <source>Kinds of valve and control that this device supports.</source>
        <translation>Ventil- und Regelungsarten, die dieses Gerät unterstützt.</translation>
    </message>
    <message>
        <source>L1.x0 Point 0 input</source>
        <translation>L1.x0 Punkt 0 Eingang</translation>
    </message>
    <message>
        <source>L1.x1 Point 1 input</source>
        <translation>L1.x1 Punkt 1 Eingang</translation>
    </message>
    <message>
        <source>L1.x2 Point 2 input</source>
        <translation>L1.x2 Punkt 2 Eingang</translation>
    </message>
    <message>
        <source>L1.x3 Point 3 input</source>
        <translation>L1.x3 Punkt 3 Eingang</translation>
    </message>
    <message>
        <source>L1.x4 Point 4 input</source>
        <translation>L1.x4 Punkt 4 Eingang</translation>
    </message>
    <message>
        <source>L1.x5 Point 5 input</source>
        <translation>L1.x5 Punkt 5 Eingang</translation>
    </message>
    <message>
        <source>L1.x6 Point 6 input</source>
        <translation>L1.x6 Punkt 6 Eingang</translation>
    </message>
    <message>
        <source>L1.x7 Point 7 input</source>
        <translation>L1.x7 Punkt 7 Eingang</translation>
    </message>
    <message>
        <source>L1.x8 Point 8 input</source>
        <translation>L1.x8 Punkt 8 Eingang</translation>
    </message>
    <message>
        <source>L1.y0 Point 0 output</source>
        <translation>L1.y0 Punkt 0 Ausgang</translation>
    </message>
    <message>
        <source>L1.y1 Point 1 output</source>
        <translation>L1.y1 Punkt 1 Ausgang</translation>
    </message>
    <message>
        <source>L1.y2 Point 2 output</source>
        <translation>L1.y2 Punkt 2 Ausgang</translation>
    </message>
    <message>
        <source>L1.y3 Point 3 output</source>
        <translation>L1.y3 Punkt 3 Ausgang</translation>
    </message>
    <message>
        <source>L1.y4 Point 4 output</source>
        <translation>L1.y4 Punkt 4 Ausgang</translation>
    </message>
    <message>
        <source>L1.y5 Point 5 output</source>
        <translation>L1.y5 Punkt 5 Ausgang</translation>
    </message>
    <message>
        <source>L1.y6 Point 6 output</source>
        <translation>L1.y6 Punkt 6 Ausgang</translation>
    </message>
    <message>
        <source>L1.y7 Point 7 output</source>
        <translation>L1.y7 Punkt 7 Ausgang</translation>
    </message>
    <message>
        <source>L1.y8 Point 8 output</source>
        <translation>L1.y8 Punkt 8 Ausgang</translation>
    </message>
    <message>
        <source>L2.x0 Point 0 input</source>
        <translation>L2.x0 Punkt 0 Eingang</translation>
    </message>
    <message>
        <source>L2.x1 Point 1 input</source>
        <translation>L2.x1 Punkt 1 Eingang</translation>
    </message>
    <message>
        <source>L2.x2 Point 2 input</source>
        <translation>L2.x2 Punkt 2 Eingang</translation>
    </message>
    <message>
        <source>L2.x3 Point 3 input</source>
        <translation>L2.x3 Punkt 3 Eingang</translation>
    </message>
    <message>
        <source>L2.x4 Point 4 input</source>
        <translation>L2.x4 Punkt 4 Eingang</translation>
    </message>
    <message>
        <source>L2.x5 Point 5 input</source>
        <translation>L2.x5 Punkt 5 Eingang</translation>
    </message>
    <message>
        <source>L2.x6 Point 6 input</source>
        <translation>L2.x6 Punkt 6 Eingang</translation>
    </message>
    <message>
        <source>L2.x7 Point 7 input</source>
        <translation>L2.x7 Punkt 7 Eingang</translation>
    </message>
    <message>
        <source>L2.x8 Point 8 input</source>
        <translation>L2.x8 Punkt 8 Eingang</translation>
    </message>
    <message>
        <source>L2.y0 Point 0 output</source>
        <translation>L2.y0 Punkt 0 Ausgang</translation>
    </message>
    <message>
        <source>L2.y1 Point 1 output</source>
        <translation>L2.y1 Punkt 1 Ausgang</translation>
    </message>
    <message>
        <source>L2.y2 Point 2 output</source>
        <translation>L2.y2 Punkt 2 Ausgang</translation>
    </message>
    <message>
        <source>L2.y3 Point 3 output</source>
        <translation>L2.y3 Punkt 3 Ausgang</translation>
    </message>
    <message>
        <source>L2.y4 Point 4 output</source>
        <translation>L2.y4 Punkt 4 Ausgang</translation>
    </message>
    <message>
        <source>L2.y5 Point 5 output</source>
        <translation>L2.y5 Punkt 5 Ausgang</translation>
    </message>
    <message>
        <source>L2.y6 Point 6 output</source>
        <translation>L2.y6 Punkt 6 Ausgang</translation>
    </message>
    <message>
        <source>L2.y7 Point 7 output</source>
        <translation>L2.y7 Punkt 7 Ausgang</translation>
    </message>
    <message>
        <source>L2.y8 Point 8 output</source>
        <translation>L2.y8 Punkt 8 Ausgang</translation>
    </message>
    <message>
        <source>Lag error</source>
        <translation>Schleppfehler</translation>
    </message>
    <message>
        <source>Language of the help texts on the display. (HelpLanguage)</source>
        <translation>Sprache der Hilfetexte in der Anzeige. (HelpLanguage)</translation>
    </message>
    <message>
        <source>Largest deviation that counts as on target.</source>
        <translation>Größte Regelabweichung, die noch als im Ziel gilt.</translation>
    </message>
    <message>
        <source>Largest difference from the master that counts as synchronised: a speed or a position, by the synchronisation type.</source>
        <translation>Größte Differenz zum Master, die als synchron gilt: je nach Synchronisierungsart eine Geschwindigkeit oder eine Position.</translation>
    </message>
    <message>
        <source>Layout of the cyclic process data. It must match what the PLC program expects.</source>
        <translation>Aufbau der zyklischen Prozessdaten. Er muss dem entsprechen, was das SPS-Programm erwartet.</translation>
    </message>
    <message>
        <source>Length of one magnetic period of a linear motor.</source>
        <translation>Länge einer magnetischen Periode eines Linearmotors.</translation>
    </message>
    <message>
        <source>Let the drive cool, then check the airflow, the cabinet temperature and the load.</source>
        <translation>Den Antrieb abkühlen lassen, dann Belüftung, Schaltschranktemperatur und Last prüfen.</translation>
    </message>
    <message>
        <source>Let the motor cool, then check the load, the duty cycle and the wiring of its temperature sensor.</source>
        <translation>Den Motor abkühlen lassen, dann Last, Lastspiel und die Verdrahtung seines Temperaturfühlers prüfen.</translation>
    </message>
    <message>
        <source>Let the resistor cool, then brake less often or fit and configure a larger external one.</source>
        <translation>Den Widerstand abkühlen lassen, dann seltener bremsen oder einen größeren externen einbauen und parametrieren.</translation>
    </message>
    <message>
        <source>Lets a cam signal only while the axis is also at zero speed.</source>
        <translation>Lässt einen Nocken nur melden, wenn die Achse zugleich stillsteht.</translation>
    </message>
    <message>
        <source>Lets the voltage at ±VREF act as a set value.</source>
        <translation>Lässt die Spannung an ±VREF als Sollwert wirken.</translation>
    </message>
    <message>
        <source>Level of the overload protection for the motor windings (alarm A02).</source>
        <translation>Ansprechwert des Überlastschutzes für die Motorwicklung (Alarm A02).</translation>
    </message>
    <message>
        <source>Level of the overload protection for the power stage (alarm A01).</source>
        <translation>Ansprechwert des Überlastschutzes für die Endstufe (Alarm A01).</translation>
    </message>
    <message>
        <source>Limit switches</source>
        <translation>Endschalter</translation>
    </message>
    <message>
        <source>Limit the travel if the process needs it. Tight closing can start at up to 20 %, and full opening at 80 % or more. A set value just beyond either threshold should send the valve to its end stop.</source>
        <translation>Den Hub begrenzen, wenn der Prozess es verlangt. Das Dichtschließen kann bei bis zu 20 % einsetzen, das volle Öffnen ab 80 %. Ein Sollwert knapp jenseits einer Schwelle muss das Ventil an den Anschlag fahren.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Limits how much the I portion can add to the controller output.</source>
        <translation>Begrenzt den Beitrag des I-Anteils zum Reglerausgang.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Linear scale resolution</source>
        <translation>Auflösung Linearmaßstab</translation>
    </message>
    <message>
        <source>Listed as unsigned, but it has negative values and is treated as signed. 0 is not a usable mode.</source>
        <translation>Als vorzeichenlos aufgeführt, hat aber negative Werte und wird vorzeichenbehaftet behandelt. 0 ist keine nutzbare Betriebsart.</translation>
    </message>
    <message>
        <source>Live values</source>
        <translation>Aktuelle Werte</translation>
    </message>
    <message>
        <source>Live values/Branch 1</source>
        <translation>Aktuelle Werte/Zweig 1</translation>
    </message>
    <message>
        <source>Live values/Branch 2</source>
        <translation>Aktuelle Werte/Zweig 2</translation>
    </message>
    <message>
        <source>Load defaults</source>
        <translation>Standardwerte laden</translation>
    </message>
    <message>
        <source>Load side of the position scaling: axis turns of the gear ratio × 360000, or × the screw pitch in µm on a linear axis. Do not leave it at 0.</source>
        <translation>Lastseite der Positionsskalierung: Achsumdrehungen der Übersetzung × 360000, bei einer Linearachse × Spindelsteigung in µm. Nicht auf 0 stehen lassen.</translation>
    </message>
    <message>
        <source>Loads the customer&apos;s default values (command 162).</source>
        <translation>Lädt die kundenspezifischen Standardwerte (Kommando 162).</translation>
    </message>
    <message>
        <source>Loads the factory values. They become permanent only when stored.</source>
        <translation>Lädt die Werkseinstellungen. Dauerhaft werden sie erst durch Festschreiben.</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Lokal</translation>
    </message>
    <message>
        <source>Local control</source>
        <translation>Lokale Steuerung</translation>
    </message>
    <message>
        <source>Local operating mode</source>
        <translation>Lokale Betriebsart</translation>
    </message>
    <message>
        <source>Location tag</source>
        <translation>Ortskennzeichen</translation>
    </message>
    <message>
        <source>Longest gap between valid telegrams before the module reacts as set in E26. With 0 there is no monitoring, so a bus failure leaves the last set value in force.</source>
        <translation>Längster Abstand zwischen gültigen Telegrammen, bevor das Modul wie in E26 eingestellt reagiert. Bei 0 gibt es keine Überwachung, sodass bei Busausfall der letzte Sollwert wirksam bleibt.</translation>
    </message>
    <message>
        <source>Longest that the resistor, internal or external, may stay switched in.</source>
        <translation>Längste Zeit, die der interne oder externe Widerstand zugeschaltet bleiben darf.</translation>
    </message>
    <message>
        <source>Look for a jam or a closed brake, then check the acceleration, the peak current, the tuning and the following error window.</source>
        <translation>Nach einer Blockade oder geschlossenen Bremse suchen, dann Beschleunigung, Spitzenstrom, Reglerabgleich und Schleppfehlerfenster prüfen.</translation>
    </message>
    <message>
        <source>Look for errors under load</source>
        <translation>Unter Last auf Fehler prüfen</translation>
    </message>
    <message>
        <source>Look for interference on the encoder cable, and check the encoder pulses setting.</source>
        <translation>Nach Störeinkopplungen auf dem Encoderkabel suchen und die eingestellte Encoderstrichzahl prüfen.</translation>
    </message>
    <message>
        <source>Low pass</source>
        <translation>Tiefpass</translation>
    </message>
    <message>
        <source>Low pass (RC)</source>
        <translation>Tiefpass (RC)</translation>
    </message>
    <message>
        <source>Lower limit of the travel under control. (MinPos)</source>
        <translation>Untere Hubgrenze im Regelbetrieb. (MinPos)</translation>
    </message>
    <message>
        <source>Lowers the peak current. Telegram 102 carries it in both speed modes.</source>
        <translation>Senkt den Spitzenstrom. Telegramm 102 überträgt dies in beiden Drehzahlbetriebsarten.</translation>
    </message>
    <message>
        <source>Lowest supply voltage that this drive accepts.</source>
        <translation>Niedrigste für diesen Antrieb zulässige Versorgungsspannung.</translation>
    </message>
    <message>
        <source>M, mode active</source>
        <translation>M, Modus aktiv</translation>
    </message>
    <message>
        <source>MANUAL</source>
        <translation>MANUAL</translation>
    </message>
    <message>
        <source>MANUAL-FLEX</source>
        <translation>MANUAL-FLEX</translation>
    </message>
    <message>
        <source>MPa</source>
        <translation>MPa</translation>
    </message>
    <message>
        <source>Mains supply fault (LED GRRGG)</source>
        <translation>Netzfehler (LED GRRGG)</translation>
    </message>
    <message>
        <source>Mains voltage</source>
        <translation>Netzspannung</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Wartung erforderlich</translation>
    </message>
    <message>
        <source>Make a backup</source>
        <translation>Sicherung anlegen</translation>
    </message>
    <message>
        <source>Make a first run</source>
        <translation>Erste Fahrt durchführen</translation>
    </message>
    <message>
        <source>Make sure that the address is that of the device you mean. If a note says that its major revision is not the file&apos;s, get the matching EDS before you write anything.</source>
        <translation>Sicherstellen, dass die Adresse zum gemeinten Gerät gehört. Weicht seine Hauptrevision laut einem Hinweis von der Datei ab, vor jedem Schreiben die passende EDS-Datei besorgen.</translation>
    </message>
    <message>
        <source>Make sure that zero is safe</source>
        <translation>Sicherstellen, dass null sicher ist</translation>
    </message>
    <message>
        <source>Make the machine safe, press Take control and set one output at a time. Each should act as the device&apos;s manual says, and Stop should return all to zero.</source>
        <translation>Die Maschine sichern, „Steuerung übernehmen“ drücken und die Ausgänge einzeln setzen. Jeder muss wirken, wie im Handbuch des Geräts beschrieben, und „Stopp“ muss alle auf null zurücksetzen.</translation>
    </message>
    <message>
        <source>Make the process safe for any valve position, then connect the air, 24 V at X1 and the bus at X3. The DeviceNet LED should be steady green, and the Overview should show no fault.</source>
        <translation>Den Prozess für jede Ventilstellung sicher machen, dann Druckluft, 24 V an X1 und den Bus an X3 anschließen. Die DeviceNet-LED muss dauernd grün leuchten, und die Übersicht darf keine Störung zeigen.</translation>
    </message>
    <message>
        <source>Makes the encoder port send this axis&apos;s actual or set position, follow a master, or take position feedback from a second encoder.</source>
        <translation>Lässt den Encoderanschluss die Ist- oder Sollposition dieser Achse ausgeben, einem Master folgen oder den Lageistwert von einem zweiten Encoder lesen.</translation>
    </message>
    <message>
        <source>Makes the present values permanent in the valve.</source>
        <translation>Schreibt die aktuellen Werte dauerhaft im Ventil fest.</translation>
    </message>
    <message>
        <source>Makes the present values permanent.</source>
        <translation>Schreibt die aktuellen Werte dauerhaft fest.</translation>
    </message>
    <message>
        <source>Makes up for the dead band of the valve on this side. 9.999 V stands for the full current of the solenoid chosen in E03.</source>
        <translation>Gleicht das Totband des Ventils auf dieser Seite aus. 9,999 V stehen für den vollen Strom des in E03 gewählten Magneten.</translation>
    </message>
    <message>
        <source>Makes up for the spool overlap on this side. 9.999 V stands for the full current of the solenoid chosen in E03.</source>
        <translation>Gleicht die Überdeckung des Kolbens auf dieser Seite aus. 9,999 V stehen für den vollen Strom des in E03 gewählten Magneten.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Hand</translation>
    </message>
    <message>
        <source>Manual, flexible</source>
        <translation>Hand, flexibel</translation>
    </message>
    <message>
        <source>Manufacturer-specific</source>
        <translation>Herstellerspezifisch</translation>
    </message>
    <message>
        <source>Maps negative set values to the opening with 2 to 10 points x:y in percent; the factory curve is -25:0 -100:-100 (version J: -5:0 -100:-100). The first point is where flow starts and needs x from -5 to -30 and y = 0; after it x must fall and y must not rise, neither below -100.</source>
        <translation>Bildet negative Sollwerte mit 2 bis 10 Punkten x:y in Prozent auf die Öffnung ab; die Werkskennlinie ist -25:0 -100:-100 (Ausführung J: -5:0 -100:-100). Am ersten Punkt setzt der Volumenstrom ein, er braucht x von -5 bis -30 und y = 0; danach muss x fallen und y darf nicht steigen, beide nicht unter -100.</translation>
    </message>
    <message>
        <source>Maps positive set values to the opening with 2 to 10 points x:y in percent; the factory curve is 25:0 100:100 (version J: 5:0 100:100). The first point is where flow starts and needs x from 5 to 30 and y = 0; after it x must rise and y must not fall, neither above 100.</source>
        <translation>Bildet positive Sollwerte mit 2 bis 10 Punkten x:y in Prozent auf die Öffnung ab; die Werkskennlinie ist 25:0 100:100 (Ausführung J: 5:0 100:100). Am ersten Punkt setzt der Volumenstrom ein, er braucht x von 5 bis 30 und y = 0; danach muss x steigen und y darf nicht fallen, beide höchstens bis 100.</translation>
    </message>
    <message>
        <source>Master side of the electronic gear: master turns × pulses per turn × 4.</source>
        <translation>Masterseite des elektronischen Getriebes: Masterumdrehungen × Impulse je Umdrehung × 4.</translation>
    </message>
    <message>
        <source>Match Supply voltage to the type plate: a 12 V version left at 24 V carries two thirds more current than shown. Set Control source to Bus, and Error handling to Both solenoids off unless the machine needs otherwise.</source>
        <translation>Die Versorgungsspannung nach dem Typenschild einstellen: Eine 12-V-Ausführung führt bei Einstellung 24 V zwei Drittel mehr Strom als angezeigt. Die Befehlsquelle auf „Bus“ stellen und das Fehlerverhalten auf „Beide Magnete aus“, sofern die Maschine nichts anderes verlangt.</translation>
    </message>
    <message>
        <source>Match it to the number of solenoids and to the set value that the PLC sends, unipolar or bipolar. Do this before editing the curve, since a change can invalidate its points. Unipolar with two solenoids also needs the neutral set value.</source>
        <translation>Die Betriebsart passend zur Zahl der Magnete und zum Sollwert der SPS wählen, unipolar oder bipolar. Dies vor dem Bearbeiten der Kennlinie tun, da eine Änderung deren Punkte ungültig machen kann. Unipolar mit zwei Magneten braucht zusätzlich den neutralen Sollwert.</translation>
    </message>
    <message>
        <source>Match the solenoids</source>
        <translation>Magnete anpassen</translation>
    </message>
    <message>
        <source>Maximum acceleration</source>
        <translation>Maximale Beschleunigung</translation>
    </message>
    <message>
        <source>Maximum application speed</source>
        <translation>Maximale Anwendungsdrehzahl</translation>
    </message>
    <message>
        <source>Maximum deceleration</source>
        <translation>Maximale Verzögerung</translation>
    </message>
    <message>
        <source>Maximum mains voltage</source>
        <translation>Maximale Netzspannung</translation>
    </message>
    <message>
        <source>Maximum on time</source>
        <translation>Maximale Einschaltzeit</translation>
    </message>
    <message>
        <source>Maximum position</source>
        <translation>Maximale Position</translation>
    </message>
    <message>
        <source>Maximum velocity</source>
        <translation>Maximale Geschwindigkeit</translation>
    </message>
    <message>
        <source>Mean output current, relative to the continuous current setting. It shows how hard the duty cycle works the drive.</source>
        <translation>Mittlerer Ausgangsstrom, bezogen auf den eingestellten Dauerstrom. Er zeigt, wie stark das Lastspiel den Antrieb auslastet.</translation>
    </message>
    <message>
        <source>Mean power that the external resistor can take. Too high a value lets it overheat.</source>
        <translation>Mittlere Leistung, die der externe Widerstand aufnehmen kann. Bei zu hohem Wert kann er überhitzen.</translation>
    </message>
    <message>
        <source>Measure pilots</source>
        <translation>Pilotventile vermessen</translation>
    </message>
    <message>
        <source>Measure the class B supply while the solenoids draw current.</source>
        <translation>Die Class-B-Versorgung messen, während die Magnete Strom ziehen.</translation>
    </message>
    <message>
        <source>Measure the class B supply.</source>
        <translation>Die Class-B-Versorgung messen.</translation>
    </message>
    <message>
        <source>Measure the supply at the connector while the solenoids draw current.</source>
        <translation>Die Versorgung am Stecker messen, während die Magnete Strom ziehen.</translation>
    </message>
    <message>
        <source>Measure times</source>
        <translation>Zeiten messen</translation>
    </message>
    <message>
        <source>Measure valve</source>
        <translation>Ventil vermessen</translation>
    </message>
    <message>
        <source>Measured current in solenoid A. On a valve with two solenoids, A serves negative set values.</source>
        <translation>Gemessener Strom in Magnet A. Bei einem Ventil mit zwei Magneten ist A für negative Sollwerte zuständig.</translation>
    </message>
    <message>
        <source>Measured current in solenoid B, which serves positive set values.</source>
        <translation>Gemessener Strom in Magnet B, der für positive Sollwerte zuständig ist.</translation>
    </message>
    <message>
        <source>Measured position</source>
        <translation>Gemessene Position</translation>
    </message>
    <message>
        <source>Measured value at the signal maximum. Take it from the sensor&apos;s data sheet.</source>
        <translation>Messwert beim Signalmaximum. Dem Datenblatt des Sensors entnehmen.</translation>
    </message>
    <message>
        <source>Measured value at the signal minimum.</source>
        <translation>Messwert beim Signalminimum.</translation>
    </message>
    <message>
        <source>Measures the opening and closing times over the whole stroke.</source>
        <translation>Misst Öffnungs- und Schließzeit über den ganzen Hub.</translation>
    </message>
    <message>
        <source>Measures the valve&apos;s behaviour at each calibration point.</source>
        <translation>Vermisst das Ventilverhalten an jeder Stützstelle.</translation>
    </message>
    <message>
        <source>Measuring the pilots</source>
        <translation>Vermisst Pilotventile</translation>
    </message>
    <message>
        <source>Measuring the valve</source>
        <translation>Vermisst Ventil</translation>
    </message>
    <message>
        <source>Menu timeout</source>
        <translation>Menü-Timeout</translation>
    </message>
    <message>
        <source>Minimum mains voltage</source>
        <translation>Minimale Netzspannung</translation>
    </message>
    <message>
        <source>Minimum position</source>
        <translation>Minimale Position</translation>
    </message>
    <message>
        <source>Missing from appendix A. The number and the values come from chapters 5 and 6.</source>
        <translation>Fehlt in Anhang A. Nummer und Werte stammen aus den Kapiteln 5 und 6.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Mode Auto</source>
        <translation>Betriebsart Auto</translation>
    </message>
    <message>
        <source>Mode of operation</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Modular device</source>
        <translation>Modulares Gerät</translation>
    </message>
    <message>
        <source>Module information</source>
        <translation>Modulinformationen</translation>
    </message>
    <message>
        <source>Modulo by shortest way</source>
        <translation>Modulo auf kürzestem Weg</translation>
    </message>
    <message>
        <source>Modulo in negative direction</source>
        <translation>Modulo in negativer Richtung</translation>
    </message>
    <message>
        <source>Modulo position error</source>
        <translation>Modulo-Positionsfehler</translation>
    </message>
    <message>
        <source>Modulo positioning</source>
        <translation>Modulo-Positionierung</translation>
    </message>
    <message>
        <source>Modulo range</source>
        <translation>Modulo-Bereich</translation>
    </message>
    <message>
        <source>Moment of inertia</source>
        <translation>Trägheitsmoment</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translation>Überwachung</translation>
    </message>
    <message>
        <source>Monitors the feedback cable for a break. While it is off, a broken cable can go unnoticed.</source>
        <translation>Überwacht das Istwertkabel auf Bruch. Ohne diese Überwachung kann ein Kabelbruch unbemerkt bleiben.</translation>
    </message>
    <message>
        <source>Motion profile</source>
        <translation>Fahrprofil</translation>
    </message>
    <message>
        <source>Motion table</source>
        <translation>Fahrtabelle</translation>
    </message>
    <message>
        <source>Motion table not valid (LED RRGGG)</source>
        <translation>Fahrtabelle ungültig (LED RRGGG)</translation>
    </message>
    <message>
        <source>Motion tables</source>
        <translation>Fahrtabellen</translation>
    </message>
    <message>
        <source>Motion tables/Table {n}</source>
        <translation>Fahrtabellen/Tabelle {n}</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>Motor I²t threshold</source>
        <translation>I²t-Schwelle Motor</translation>
    </message>
    <message>
        <source>Motor continuous current</source>
        <translation>Motordauerstrom</translation>
    </message>
    <message>
        <source>Motor feedback</source>
        <translation>Motorgeber</translation>
    </message>
    <message>
        <source>Motor maximum current</source>
        <translation>Motormaximalstrom</translation>
    </message>
    <message>
        <source>Motor maximum speed</source>
        <translation>Motormaximaldrehzahl</translation>
    </message>
    <message>
        <source>Motor overload (I²t)</source>
        <translation>Überlast Motor (I²t)</translation>
    </message>
    <message>
        <source>Motor overload protection (I²t) active (LED GGGYG)</source>
        <translation>Überlastschutz des Motors (I²t) aktiv (LED GGGYG)</translation>
    </message>
    <message>
        <source>Motor poles</source>
        <translation>Polzahl</translation>
    </message>
    <message>
        <source>Motor position</source>
        <translation>Motorposition</translation>
    </message>
    <message>
        <source>Motor rated speed</source>
        <translation>Motornenndrehzahl</translation>
    </message>
    <message>
        <source>Motor release level</source>
        <translation>Rückschaltschwelle Motor</translation>
    </message>
    <message>
        <source>Motor side of the position scaling. With a resolver: motor turns of the gear ratio × 65536.</source>
        <translation>Motorseite der Positionsskalierung. Mit Resolver: Motorumdrehungen der Übersetzung × 65536.</translation>
    </message>
    <message>
        <source>Motor thermal time constant</source>
        <translation>Thermische Zeitkonstante Motor</translation>
    </message>
    <message>
        <source>Motor too hot (LED GGRRR)</source>
        <translation>Motor zu heiß (LED GGRRR)</translation>
    </message>
    <message>
        <source>Motor trip level</source>
        <translation>Auslöseschwelle Motor</translation>
    </message>
    <message>
        <source>Motor type</source>
        <translation>Motortyp</translation>
    </message>
    <message>
        <source>Move by</source>
        <translation>Fahren um</translation>
    </message>
    <message>
        <source>Move in the negative direction, then check the target and the maximum position.</source>
        <translation>In negativer Richtung fahren, dann das Ziel und die maximale Position prüfen.</translation>
    </message>
    <message>
        <source>Move in the positive direction, then check the target and the minimum position.</source>
        <translation>In positiver Richtung fahren, dann das Ziel und die minimale Position prüfen.</translation>
    </message>
    <message>
        <source>Move to</source>
        <translation>Fahren auf</translation>
    </message>
    <message>
        <source>Moves the valve while held. Only before it is initialised; with the control function Automatic, the direction may be the other.</source>
        <translation>Bewegt das Ventil, solange gedrückt. Nur vor der Initialisierung; mit der Steuerfunktion „Automatisch“ kann die Richtung umgekehrt sein.</translation>
    </message>
    <message>
        <source>Multiplies the factory&apos;s frequency curves, to trim hysteresis by an amount that depends on the set value. It acts only in free-running mode.</source>
        <translation>Multipliziert die werkseitigen Frequenzkennlinien, um die Hysterese sollwertabhängig nachzustellen. Wirkt nur im frei taktenden Modus.</translation>
    </message>
    <message>
        <source>Multiplies the feedback signal, to match the span of the sensor to that of the set value.</source>
        <translation>Multipliziert das Istwertsignal, um die Spanne des Sensors an die des Sollwerts anzupassen.</translation>
    </message>
    <message>
        <source>Multiplies the set value. A negative factor reverses the direction.</source>
        <translation>Multipliziert den Sollwert. Ein negativer Faktor kehrt die Richtung um.</translation>
    </message>
    <message>
        <source>NO HARDWARE ENABLE</source>
        <translation>NO HARDWARE ENABLE</translation>
    </message>
    <message>
        <source>NOT READY</source>
        <translation>NOT READY</translation>
    </message>
    <message>
        <source>Name of the manufacturer.</source>
        <translation>Name des Herstellers.</translation>
    </message>
    <message>
        <source>Name the valve</source>
        <translation>Ventil benennen</translation>
    </message>
    <message>
        <source>Nameplate</source>
        <translation>Typenschild</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativ</translation>
    </message>
    <message>
        <source>Negative curve</source>
        <translation>Kennlinie negativ</translation>
    </message>
    <message>
        <source>Negative hardware limit</source>
        <translation>Hardwareendschalter negativ</translation>
    </message>
    <message>
        <source>Negative hardware limit switch reached (LED GRRRR)</source>
        <translation>Negativer Hardwareendschalter erreicht (LED GRRRR)</translation>
    </message>
    <message>
        <source>Negative home falling</source>
        <translation>Neg. Referenzschalter fallend</translation>
    </message>
    <message>
        <source>Negative home falling, then index</source>
        <translation>Neg. Referenzschalter fallend, dann Nullimpuls</translation>
    </message>
    <message>
        <source>Negative home rising</source>
        <translation>Neg. Referenzschalter steigend</translation>
    </message>
    <message>
        <source>Negative home rising, then index</source>
        <translation>Neg. Referenzschalter steigend, dann Nullimpuls</translation>
    </message>
    <message>
        <source>Negative limit</source>
        <translation>Endschalter negativ</translation>
    </message>
    <message>
        <source>Negative limit switch</source>
        <translation>Endschalter negativ</translation>
    </message>
    <message>
        <source>Negative limit, then index</source>
        <translation>Endschalter negativ, dann Nullimpuls</translation>
    </message>
    <message>
        <source>Negative ramp down</source>
        <translation>Rampe negativ ab</translation>
    </message>
    <message>
        <source>Negative ramp up</source>
        <translation>Rampe negativ auf</translation>
    </message>
    <message>
        <source>Negative software limit</source>
        <translation>Softwareendschalter negativ</translation>
    </message>
    <message>
        <source>Negative software limit passed (LED code incomplete in the manual: GGGY, four of five colours)</source>
        <translation>Negativer Softwareendschalter überfahren (LED-Code im Handbuch unvollständig: GGGY, vier von fünf Farben)</translation>
    </message>
    <message>
        <source>Negative software limit, for both targets and the actual position. It acts only if enabled under Limit switches.</source>
        <translation>Negativer Softwareendschalter, für Zielwerte und Istposition. Wirkt nur, wenn er unter „Endschalter“ aktiviert ist.</translation>
    </message>
    <message>
        <source>Neutral set value</source>
        <translation>Neutraler Sollwert</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nächste</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>No OFF2</source>
        <translation>Kein OFF2</translation>
    </message>
    <message>
        <source>No OFF3</source>
        <translation>Kein OFF3</translation>
    </message>
    <message>
        <source>No compressed air</source>
        <translation>Keine Druckluft</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Kein Fehler</translation>
    </message>
    <message>
        <source>No following error / speed in window</source>
        <translation>Kein Schleppfehler / Drehzahl im Fenster</translation>
    </message>
    <message>
        <source>No function</source>
        <translation>Keine Funktion</translation>
    </message>
    <message>
        <source>No halt</source>
        <translation>Kein Halt</translation>
    </message>
    <message>
        <source>No intermediate stop</source>
        <translation>Kein Zwischenhalt</translation>
    </message>
    <message>
        <source>No operating mode is chosen. Set operating_mode first.</source>
        <translation>Es ist keine Betriebsart gewählt. Zuerst operating_mode einstellen.</translation>
    </message>
    <message>
        <source>No stop</source>
        <translation>Kein Stopp</translation>
    </message>
    <message>
        <source>No valid Profibus telegram within the timeout</source>
        <translation>Kein gültiges Profibus-Telegramm innerhalb des Timeouts</translation>
    </message>
    <message>
        <source>Node address</source>
        <translation>Teilnehmeradresse</translation>
    </message>
    <message>
        <source>Nominal speed from the rating plate.</source>
        <translation>Nenndrehzahl laut Typenschild.</translation>
    </message>
    <message>
        <source>Nominal supply voltage. It must be that of the supply actually connected.</source>
        <translation>Nennspannung der Versorgung. Sie muss dem tatsächlich angeschlossenen Netz entsprechen.</translation>
    </message>
    <message>
        <source>Non-volatile memory cannot be read or written</source>
        <translation>Nichtflüchtiger Speicher nicht lesbar oder nicht beschreibbar</translation>
    </message>
    <message>
        <source>Non-volatile memory failed</source>
        <translation>Nichtflüchtiger Speicher defekt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Normally closed</source>
        <translation>Normal geschlossen (NC)</translation>
    </message>
    <message>
        <source>Normally closed, booster</source>
        <translation>Normal geschlossen, Booster</translation>
    </message>
    <message>
        <source>Normally open</source>
        <translation>Normal offen (NO)</translation>
    </message>
    <message>
        <source>Normally open, booster</source>
        <translation>Normal offen, Booster</translation>
    </message>
    <message>
        <source>Norwegian</source>
        <translation>Norwegisch</translation>
    </message>
    <message>
        <source>Not homed</source>
        <translation>Nicht referenziert</translation>
    </message>
    <message>
        <source>Not inverted</source>
        <translation>Nicht invertiert</translation>
    </message>
    <message>
        <source>Number of decimal places of the scaled display. (Decimalpoint)</source>
        <translation>Zahl der Nachkommastellen der skalierten Anzeige. (Decimalpoint)</translation>
    </message>
    <message>
        <source>Number of the motion table in use.</source>
        <translation>Nummer der verwendeten Fahrtabelle.</translation>
    </message>
    <message>
        <source>OFF</source>
        <translation>OFF</translation>
    </message>
    <message>
        <source>OFF1</source>
        <translation>OFF1</translation>
    </message>
    <message>
        <source>OFF2</source>
        <translation>OFF2</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>OPERATION ENABLED</source>
        <translation>OPERATION ENABLED</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Off, low-current detection</source>
        <translation>Aus, Unterstromerkennung</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>On (no OFF1)</source>
        <translation>Ein (kein OFF1)</translation>
    </message>
    <message>
        <source>On profile</source>
        <translation>Folgt dem Profil</translation>
    </message>
    <message>
        <source>One count is taken as 0.1 dB, as printed, and the range as counts. Filter 1 has the same range in whole dB.</source>
        <translation>Ein Inkrement gilt wie gedruckt als 0,1 dB und der Bereich als Angabe in Inkrementen. Filter 1 hat denselben Bereich in ganzen dB.</translation>
    </message>
    <message>
        <source>One count is taken as 1 dB, as printed. Filters 2 and 3 have the same range in 0.1 dB, which may apply here too.</source>
        <translation>Ein Inkrement gilt wie gedruckt als 1 dB. Die Filter 2 und 3 haben denselben Bereich in 0,1 dB, was auch hier zutreffen kann.</translation>
    </message>
    <message>
        <source>Only entry 0 of the array is read. It is taken to hold the fault number (19 for F19), and 0 for no fault.</source>
        <translation>Nur Eintrag 0 des Arrays wird gelesen. Wir nehmen an, dass er die Störnummer enthält (19 für F19) und 0, wenn keine Störung ansteht.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open fast</source>
        <translation>Schnell auf</translation>
    </message>
    <message>
        <source>Open fully above</source>
        <translation>Ganz öffnen über</translation>
    </message>
    <message>
        <source>Open loop, one valve</source>
        <translation>Gesteuert, ein Ventil</translation>
    </message>
    <message>
        <source>Open loop, two valves</source>
        <translation>Gesteuert, zwei Ventile</translation>
    </message>
    <message>
        <source>Open slowly</source>
        <translation>Langsam auf</translation>
    </message>
    <message>
        <source>Open the loop for the first test</source>
        <translation>Regelkreis für den ersten Test öffnen</translation>
    </message>
    <message>
        <source>Opening time</source>
        <translation>Öffnungszeit</translation>
    </message>
    <message>
        <source>Opening, calculated</source>
        <translation>Öffnung, berechnet</translation>
    </message>
    <message>
        <source>Operates the drive&apos;s own oscilloscope.</source>
        <translation>Bedient das antriebseigene Oszilloskop.</translation>
    </message>
    <message>
        <source>Operating hours</source>
        <translation>Betriebsstunden</translation>
    </message>
    <message>
        <source>Operating minutes</source>
        <translation>Betriebsminuten</translation>
    </message>
    <message>
        <source>Operating mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Operating seconds</source>
        <translation>Betriebssekunden</translation>
    </message>
    <message>
        <source>Operating time</source>
        <translation>Betriebszeit</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Operation enabled</source>
        <translation>Betrieb freigegeben</translation>
    </message>
    <message>
        <source>Option for aligning to the encoder&apos;s index pulse. Keep the value set for this motor.</source>
        <translation>Option zum Ausrichten auf den Nullimpuls des Encoders. Den für diesen Motor eingestellten Wert beibehalten.</translation>
    </message>
    <message>
        <source>Ordering designation, which spells out the valve&apos;s options.</source>
        <translation>Bestellbezeichnung, aus der die Optionen des Ventils hervorgehen.</translation>
    </message>
    <message>
        <source>Oscilloscope command</source>
        <translation>Oszilloskopbefehl</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Außerhalb der Spezifikation</translation>
    </message>
    <message>
        <source>Outer I window negative</source>
        <translation>I-Fenster außen negativ</translation>
    </message>
    <message>
        <source>Outer I window positive</source>
        <translation>I-Fenster außen positiv</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Output A</source>
        <translation>Ausgang A</translation>
    </message>
    <message>
        <source>Output B</source>
        <translation>Ausgang B</translation>
    </message>
    <message>
        <source>Output inversion</source>
        <translation>Ausgänge invertieren</translation>
    </message>
    <message>
        <source>Output magnification</source>
        <translation>Ausgangsverstärkung</translation>
    </message>
    <message>
        <source>Output maximum position</source>
        <translation>Ausgang maximale Position</translation>
    </message>
    <message>
        <source>Output minimum position</source>
        <translation>Ausgang minimale Position</translation>
    </message>
    <message>
        <source>Output of the free curve where the set value is {n} tenths of its range. (W 0% to W 100%)</source>
        <translation>Ausgang der freien Kennlinie bei einem Sollwert von {n} Zehnteln des Bereichs. (W 0% bis W 100%)</translation>
    </message>
    <message>
        <source>Output resolution</source>
        <translation>Ausgangsauflösung</translation>
    </message>
    <message>
        <source>Output signal</source>
        <translation>Ausgangssignal</translation>
    </message>
    <message>
        <source>Output stage overloaded or shorted (peak above 8 A)</source>
        <translation>Endstufe überlastet oder kurzgeschlossen (Spitze über 8 A)</translation>
    </message>
    <message>
        <source>Output value at the last point of the custom curve; fixed at 9.999 V.</source>
        <translation>Ausgangswert am letzten Punkt der eigenen Kennlinie; fest 9,999 V.</translation>
    </message>
    <message>
        <source>Output value at this point of the custom curve.</source>
        <translation>Ausgangswert an diesem Punkt der eigenen Kennlinie.</translation>
    </message>
    <message>
        <source>Output {n} function</source>
        <translation>Funktion Ausgang {n}</translation>
    </message>
    <message>
        <source>Outputs K1, K2</source>
        <translation>Ausgänge K1, K2</translation>
    </message>
    <message>
        <source>Overcurrent in the power stage (LED GGRGG)</source>
        <translation>Überstrom in der Endstufe (LED GGRGG)</translation>
    </message>
    <message>
        <source>Overspeed threshold</source>
        <translation>Überdrehzahlschwelle</translation>
    </message>
    <message>
        <source>Overvoltage error</source>
        <translation>Fehler Überspannung</translation>
    </message>
    <message>
        <source>Overvoltage warning</source>
        <translation>Warnung Überspannung</translation>
    </message>
    <message>
        <source>P gain negative</source>
        <translation>P-Verstärkung negativ</translation>
    </message>
    <message>
        <source>P gain positive</source>
        <translation>P-Verstärkung positiv</translation>
    </message>
    <message>
        <source>P-PT1-I-DT1</source>
        <translation>P-PT1-I-DT1</translation>
    </message>
    <message>
        <source>P1</source>
        <translation>P1</translation>
    </message>
    <message>
        <source>P1 to P2</source>
        <translation>P1 nach P2</translation>
    </message>
    <message>
        <source>P1 to P3</source>
        <translation>P1 nach P3</translation>
    </message>
    <message>
        <source>P1 to P4</source>
        <translation>P1 nach P4</translation>
    </message>
    <message>
        <source>P2</source>
        <translation>P2</translation>
    </message>
    <message>
        <source>P2 to P1</source>
        <translation>P2 nach P1</translation>
    </message>
    <message>
        <source>P3</source>
        <translation>P3</translation>
    </message>
    <message>
        <source>P3 to P1</source>
        <translation>P3 nach P1</translation>
    </message>
    <message>
        <source>P4</source>
        <translation>P4</translation>
    </message>
    <message>
        <source>P4 to P1</source>
        <translation>P4 nach P1</translation>
    </message>
    <message>
        <source>PPO type 1 read</source>
        <translation>PPO-Typ 1 lesen</translation>
    </message>
    <message>
        <source>PPO type 1 write</source>
        <translation>PPO-Typ 1 schreiben</translation>
    </message>
    <message>
        <source>PPO type 2 read</source>
        <translation>PPO-Typ 2 lesen</translation>
    </message>
    <message>
        <source>PPO type 2 write</source>
        <translation>PPO-Typ 2 schreiben</translation>
    </message>
    <message>
        <source>PROFIBUS bit rate. The drive detects it by itself, so there is normally no need to write it.</source>
        <translation>PROFIBUS-Bitrate. Der Antrieb erkennt sie selbst; sie muss normalerweise nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>PROFIBUS station number. On a DGV700 it can be written only with the rotary switches at FF.</source>
        <translation>PROFIBUS-Stationsnummer. Beim DGV700 nur schreibbar, wenn die Drehschalter auf FF stehen.</translation>
    </message>
    <message>
        <source>PWM frequency of the solenoids while the dither mode is Fixed.</source>
        <translation>PWM-Frequenz der Magnete im Dithermodus „Fest taktend“.</translation>
    </message>
    <message>
        <source>Parameter set, bit 0</source>
        <translation>Parametersatz, Bit 0</translation>
    </message>
    <message>
        <source>Parameter set, bit 1</source>
        <translation>Parametersatz, Bit 1</translation>
    </message>
    <message>
        <source>Pause before the next table starts.</source>
        <translation>Pause, bevor die nächste Tabelle startet.</translation>
    </message>
    <message>
        <source>Peak current</source>
        <translation>Spitzenstrom</translation>
    </message>
    <message>
        <source>Phase U current</source>
        <translation>Strom Phase U</translation>
    </message>
    <message>
        <source>Phase V current</source>
        <translation>Strom Phase V</translation>
    </message>
    <message>
        <source>Phase W current</source>
        <translation>Strom Phase W</translation>
    </message>
    <message>
        <source>Pneumatic fault during initialisation</source>
        <translation>Pneumatikfehler bei der Initialisierung</translation>
    </message>
    <message>
        <source>Point selected for access to the curve. It is lost at power-off and is not needed to edit the points here.</source>
        <translation>Für den Zugriff auf die Kennlinie gewählter Punkt. Geht beim Ausschalten verloren und wird zum Bearbeiten der Punkte hier nicht gebraucht.</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarität</translation>
    </message>
    <message>
        <source>Polarity of the feedback signal. The wrong sign, or Off, can make a closed loop run away.</source>
        <translation>Polarität des Istwertsignals. Bei falschem Vorzeichen oder „Aus“ kann ein Regelkreis weglaufen.</translation>
    </message>
    <message>
        <source>Pole pair width</source>
        <translation>Polpaarweite</translation>
    </message>
    <message>
        <source>Poles, not pole pairs. Autophasing finds this number.</source>
        <translation>Pole, nicht Polpaare. Das Autophasing ermittelt diese Zahl.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Position as set value</source>
        <translation>Position als Sollwert</translation>
    </message>
    <message>
        <source>Position at which cam 1 switches off. Home the axis first.</source>
        <translation>Position, an der Nocken 1 ausschaltet. Die Achse zuerst referenzieren.</translation>
    </message>
    <message>
        <source>Position at which cam 1 switches on. Home the axis first.</source>
        <translation>Position, an der Nocken 1 einschaltet. Die Achse zuerst referenzieren.</translation>
    </message>
    <message>
        <source>Position at which cam 2 switches off. Home the axis first.</source>
        <translation>Position, an der Nocken 2 ausschaltet. Die Achse zuerst referenzieren.</translation>
    </message>
    <message>
        <source>Position at which cam 2 switches on. Home the axis first.</source>
        <translation>Position, an der Nocken 2 einschaltet. Die Achse zuerst referenzieren.</translation>
    </message>
    <message>
        <source>Position captured</source>
        <translation>Position erfasst</translation>
    </message>
    <message>
        <source>Position controller</source>
        <translation>Stellungsregler</translation>
    </message>
    <message>
        <source>Position controller output</source>
        <translation>Ausgang Stellungsregler</translation>
    </message>
    <message>
        <source>Position error</source>
        <translation>Lageabweichung</translation>
    </message>
    <message>
        <source>Position feedback</source>
        <translation>Lageistwert</translation>
    </message>
    <message>
        <source>Position gain</source>
        <translation>Lageverstärkung</translation>
    </message>
    <message>
        <source>Position gain D</source>
        <translation>Stellung Verstärkung D</translation>
    </message>
    <message>
        <source>Position gain P</source>
        <translation>Stellung Verstärkung P</translation>
    </message>
    <message>
        <source>Position latched by a rising edge on input 8, when that input is set to capture and control word 2 bit 7 is on.</source>
        <translation>Position, die eine steigende Flanke an Eingang 8 festhält, wenn dieser auf Erfassen eingestellt und Bit 7 in Steuerwort 2 gesetzt ist.</translation>
    </message>
    <message>
        <source>Position maximum</source>
        <translation>Position Maximum</translation>
    </message>
    <message>
        <source>Position minimum</source>
        <translation>Position Minimum</translation>
    </message>
    <message>
        <source>Position minimum/maximum</source>
        <translation>Position Minimum/Maximum</translation>
    </message>
    <message>
        <source>Position monitoring time</source>
        <translation>Positionsüberwachungszeit</translation>
    </message>
    <message>
        <source>Position offset</source>
        <translation>Positionsversatz</translation>
    </message>
    <message>
        <source>Position output</source>
        <translation>Stellungsausgang</translation>
    </message>
    <message>
        <source>Position reference</source>
        <translation>Lageführungsgröße</translation>
    </message>
    <message>
        <source>Position set value</source>
        <translation>Stellungssollwert</translation>
    </message>
    <message>
        <source>Position target sent in the process data.</source>
        <translation>In den Prozessdaten gesendete Zielposition.</translation>
    </message>
    <message>
        <source>Position time T</source>
        <translation>Stellung Zeit T</translation>
    </message>
    <message>
        <source>Position window</source>
        <translation>Positionsfenster</translation>
    </message>
    <message>
        <source>Position, analogue</source>
        <translation>Position, analog</translation>
    </message>
    <message>
        <source>Positioning</source>
        <translation>Positionieren</translation>
    </message>
    <message>
        <source>Positioning acknowledged</source>
        <translation>Positionierung quittiert</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>Positiv</translation>
    </message>
    <message>
        <source>Positive curve</source>
        <translation>Kennlinie positiv</translation>
    </message>
    <message>
        <source>Positive hardware limit</source>
        <translation>Hardwareendschalter positiv</translation>
    </message>
    <message>
        <source>Positive hardware limit switch reached (LED RGGGG)</source>
        <translation>Positiver Hardwareendschalter erreicht (LED RGGGG)</translation>
    </message>
    <message>
        <source>Positive home falling</source>
        <translation>Pos. Referenzschalter fallend</translation>
    </message>
    <message>
        <source>Positive home falling, then index</source>
        <translation>Pos. Referenzschalter fallend, dann Nullimpuls</translation>
    </message>
    <message>
        <source>Positive home rising</source>
        <translation>Pos. Referenzschalter steigend</translation>
    </message>
    <message>
        <source>Positive home rising, then index</source>
        <translation>Pos. Referenzschalter steigend, dann Nullimpuls</translation>
    </message>
    <message>
        <source>Positive limit</source>
        <translation>Endschalter positiv</translation>
    </message>
    <message>
        <source>Positive limit switch</source>
        <translation>Endschalter positiv</translation>
    </message>
    <message>
        <source>Positive limit, then index</source>
        <translation>Endschalter positiv, dann Nullimpuls</translation>
    </message>
    <message>
        <source>Positive ramp down</source>
        <translation>Rampe positiv ab</translation>
    </message>
    <message>
        <source>Positive ramp up</source>
        <translation>Rampe positiv auf</translation>
    </message>
    <message>
        <source>Positive software limit</source>
        <translation>Softwareendschalter positiv</translation>
    </message>
    <message>
        <source>Positive software limit passed (LED GGYGG)</source>
        <translation>Positiver Softwareendschalter überfahren (LED GGYGG)</translation>
    </message>
    <message>
        <source>Positive software limit, for both targets and the actual position. It acts only if enabled under Limit switches.</source>
        <translation>Positiver Softwareendschalter, für Zielwerte und Istposition. Wirkt nur, wenn er unter „Endschalter“ aktiviert ist.</translation>
    </message>
    <message>
        <source>Potentiometer/actual value</source>
        <translation>Potentiometer/Istwert</translation>
    </message>
    <message>
        <source>Power that the built-in resistor can take.</source>
        <translation>Leistung, die der eingebaute Widerstand aufnehmen kann.</translation>
    </message>
    <message>
        <source>Power the DSV with the hydraulics and the plant&apos;s bus master off; a new one has address 6 and telegram 3. It should report INIT or DISABLED, without a fault.</source>
        <translation>Das DSV einschalten, während Hydraulik und Busmaster der Anlage aus sind; ein neues Gerät hat Adresse 6 und Telegramm 3. Es muss INIT oder DISABLED melden, ohne Störung.</translation>
    </message>
    <message>
        <source>Power-on error delay</source>
        <translation>Fehlerverzögerung beim Einschalten</translation>
    </message>
    <message>
        <source>Power-on mode</source>
        <translation>Einschaltverhalten</translation>
    </message>
    <message>
        <source>Prepare the handover to the PLC</source>
        <translation>Übergabe an die SPS vorbereiten</translation>
    </message>
    <message>
        <source>Present current in solenoid A.</source>
        <translation>Aktueller Strom in Magnet A.</translation>
    </message>
    <message>
        <source>Present current in solenoid B.</source>
        <translation>Aktueller Strom in Magnet B.</translation>
    </message>
    <message>
        <source>Present output current, relative to the continuous current setting.</source>
        <translation>Aktueller Ausgangsstrom, bezogen auf den eingestellten Dauerstrom.</translation>
    </message>
    <message>
        <source>Present position</source>
        <translation>Aktuelle Position</translation>
    </message>
    <message>
        <source>Press Read, change what the application needs in the order of the device&apos;s manual, and press Write. Each value is read back, so check that the device took it unchanged.</source>
        <translation>„Lesen“ drücken, in der Reihenfolge des Gerätehandbuchs ändern, was die Anwendung braucht, und „Schreiben“ drücken. Jeder Wert wird zurückgelesen; prüfen, ob das Gerät ihn unverändert übernommen hat.</translation>
    </message>
    <message>
        <source>Press Stop, then Store. If the port uses Data Storage, also run Back up to master, or the master may put the old values back. Switch the valve off and on and press Read to see that it has kept yours.</source>
        <translation>„Stopp“, dann „Festschreiben“ drücken. Nutzt der Port Data Storage, auch „Im Master sichern“ ausführen, sonst kann der Master die alten Werte zurückschreiben. Das Ventil aus- und einschalten und mit „Lesen“ prüfen, ob es Ihre Werte behalten hat.</translation>
    </message>
    <message>
        <source>Press Stop, then Store: values that were only written are lost at power-off. Switch the device off and on and press Read to see that it has kept them.</source>
        <translation>„Stopp“, dann „Festschreiben“ drücken: Werte, die nur geschrieben wurden, gehen beim Ausschalten verloren. Das Gerät aus- und einschalten und mit „Lesen“ prüfen, ob es sie behalten hat.</translation>
    </message>
    <message>
        <source>Press Stop, then write the mode that the machine will use. Modes 1, 3 and 4 need telegram 3, and modes 6, 7 and 9 telegram 1. If the Overview asks for another telegram, change it with PASO while the DSV is off the bus.</source>
        <translation>„Stopp“ drücken, dann die Steuerungsart für den Betrieb der Maschine schreiben. Die Steuerungsarten 1, 3 und 4 brauchen Telegramm 3, die Steuerungsarten 6, 7 und 9 Telegramm 1. Verlangt die Übersicht ein anderes Telegramm, dieses mit PASO ändern, während das DSV vom Bus getrennt ist.</translation>
    </message>
    <message>
        <source>Press Take control, go to ACTIVE and change the set value a little. The actuator should follow, and Stop should switch the solenoids off. If a closed loop runs away, press Stop at once and check System control.</source>
        <translation>„Steuerung übernehmen“ drücken, nach ACTIVE wechseln und den Sollwert etwas ändern. Der Verbraucher muss folgen, und „Stopp“ muss die Magnete abschalten. Läuft ein Regelkreis weg, sofort „Stopp“ drücken und den Regelsinn prüfen.</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Pressure control, closed loop</source>
        <translation>Druck, geregelt</translation>
    </message>
    <message>
        <source>Pressure control, open loop</source>
        <translation>Druck, gesteuert</translation>
    </message>
    <message>
        <source>Pressure valve, closed loop</source>
        <translation>Druckventil, geregelt</translation>
    </message>
    <message>
        <source>Pressure valve, open loop</source>
        <translation>Druckventil, gesteuert</translation>
    </message>
    <message>
        <source>Process actual value</source>
        <translation>Prozessistwert</translation>
    </message>
    <message>
        <source>Process controller</source>
        <translation>Prozessregler</translation>
    </message>
    <message>
        <source>Process controller output</source>
        <translation>Ausgang Prozessregler</translation>
    </message>
    <message>
        <source>Process gain D</source>
        <translation>Prozess Verstärkung D</translation>
    </message>
    <message>
        <source>Process gain P</source>
        <translation>Prozess Verstärkung P</translation>
    </message>
    <message>
        <source>Process integral time</source>
        <translation>Prozess Nachstellzeit</translation>
    </message>
    <message>
        <source>Process output direction</source>
        <translation>Richtung Prozessausgang</translation>
    </message>
    <message>
        <source>Process set value</source>
        <translation>Prozesssollwert</translation>
    </message>
    <message>
        <source>Process time T</source>
        <translation>Prozess Zeit T</translation>
    </message>
    <message>
        <source>Process value</source>
        <translation>Prozesswert</translation>
    </message>
    <message>
        <source>Product ID</source>
        <translation>Produkt-ID</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>Produktname</translation>
    </message>
    <message>
        <source>Profile object for the telegram in use from the drive.</source>
        <translation>Profilobjekt für das verwendete Telegramm aus dem Antrieb.</translation>
    </message>
    <message>
        <source>Profile object for the telegram in use towards the drive.</source>
        <translation>Profilobjekt für das verwendete Telegramm zum Antrieb.</translation>
    </message>
    <message>
        <source>Profile objects</source>
        <translation>Profilobjekte</translation>
    </message>
    <message>
        <source>Profile type</source>
        <translation>Profiltyp</translation>
    </message>
    <message>
        <source>Profile velocity</source>
        <translation>Profilgeschwindigkeit</translation>
    </message>
    <message>
        <source>Proportional gain in the negative direction. Raise it in small steps; too much makes the loop oscillate.</source>
        <translation>Proportionalverstärkung in negativer Richtung. In kleinen Schritten erhöhen; zu viel lässt den Regelkreis schwingen.</translation>
    </message>
    <message>
        <source>Proportional gain in the positive direction. Raise it in small steps; too much makes the loop oscillate.</source>
        <translation>Proportionalverstärkung in positiver Richtung. In kleinen Schritten erhöhen; zu viel lässt den Regelkreis schwingen.</translation>
    </message>
    <message>
        <source>Proportional gain of the current controller while the solenoid current falls; the default is for a 2.7 A solenoid. Also called E1.06 (solenoid A).</source>
        <translation>Proportionalverstärkung des Stromreglers bei fallendem Magnetstrom; der Standardwert gilt für einen Magneten mit 2,7 A. Heißt auch E1.06 (Magnet A).</translation>
    </message>
    <message>
        <source>Proportional gain of the current controller while the solenoid current rises; the default is for a 2.7 A solenoid. Also called E1.04 (solenoid A).</source>
        <translation>Proportionalverstärkung des Stromreglers bei steigendem Magnetstrom; der Standardwert gilt für einen Magneten mit 2,7 A. Heißt auch E1.04 (Magnet A).</translation>
    </message>
    <message>
        <source>Proportional gain of the position controller. (Pos P)</source>
        <translation>Proportionalverstärkung des Stellungsreglers. (Pos P)</translation>
    </message>
    <message>
        <source>Proportional gain of the process controller. Only on devices with the process controller. (Proc-P)</source>
        <translation>Proportionalverstärkung des Prozessreglers. Nur bei Geräten mit Prozessregler. (Proc-P)</translation>
    </message>
    <message>
        <source>Proportional valve</source>
        <translation>Proportionalventil</translation>
    </message>
    <message>
        <source>Pulse count of the motor&apos;s own encoder.</source>
        <translation>Strichzahl des motoreigenen Encoders.</translation>
    </message>
    <message>
        <source>Pulses off.</source>
        <translation>Impulse gesperrt.</translation>
    </message>
    <message>
        <source>Pulses off. The drive waits for OFF1 without OFF2 or OFF3.</source>
        <translation>Impulse gesperrt. Der Antrieb wartet auf OFF1 ohne OFF2 oder OFF3.</translation>
    </message>
    <message>
        <source>Pulses per motor turn when the port is an output. The figures apply to a resolver.</source>
        <translation>Impulse je Motorumdrehung, wenn der Anschluss ein Ausgang ist. Die Zahlen gelten für einen Resolver.</translation>
    </message>
    <message>
        <source>Push-pull</source>
        <translation>Gegentakt</translation>
    </message>
    <message>
        <source>Push-pull, low-current detection</source>
        <translation>Gegentakt, Unterstromerkennung</translation>
    </message>
    <message>
        <source>Quick stop deceleration</source>
        <translation>Schnellhaltverzögerung</translation>
    </message>
    <message>
        <source>Quick stop time</source>
        <translation>Schnellhaltzeit</translation>
    </message>
    <message>
        <source>R, ready</source>
        <translation>R, bereit</translation>
    </message>
    <message>
        <source>R, reset fault</source>
        <translation>R, Störung quittieren</translation>
    </message>
    <message>
        <source>READY</source>
        <translation>READY</translation>
    </message>
    <message>
        <source>READY FOR OPERATION</source>
        <translation>READY FOR OPERATION</translation>
    </message>
    <message>
        <source>READY TO SWITCH ON</source>
        <translation>READY TO SWITCH ON</translation>
    </message>
    <message>
        <source>RPI</source>
        <translation>RPI</translation>
    </message>
    <message>
        <source>Raise C1.07 and C1.08 until the actuator just responds to a small set value on each side; 9.999 V stands for the full current. Then trim the gains C1.03 and C1.04 for the flow that you need at the full set value.</source>
        <translation>C1.07 und C1.08 erhöhen, bis der Verbraucher auf jeder Seite auf einen kleinen Sollwert gerade anspricht; 9,999 V stehen für den vollen Strom. Dann die Verstärkungen C1.03 und C1.04 auf den nötigen Volumenstrom bei vollem Sollwert abgleichen.</translation>
    </message>
    <message>
        <source>Raise a fault</source>
        <translation>Störung auslösen</translation>
    </message>
    <message>
        <source>Raises a fault when the sensor signal is lost. Only possible with a 4 to 20 mA signal.</source>
        <translation>Löst eine Störung aus, wenn das Sensorsignal ausfällt. Nur mit einem Signal von 4 bis 20 mA möglich.</translation>
    </message>
    <message>
        <source>Ramp A down</source>
        <translation>Rampe A ab</translation>
    </message>
    <message>
        <source>Ramp A up</source>
        <translation>Rampe A auf</translation>
    </message>
    <message>
        <source>Ramp B down</source>
        <translation>Rampe B ab</translation>
    </message>
    <message>
        <source>Ramp B up</source>
        <translation>Rampe B auf</translation>
    </message>
    <message>
        <source>Ramp enabled</source>
        <translation>Rampe freigegeben</translation>
    </message>
    <message>
        <source>Ramp generator</source>
        <translation>Hochlaufgeber</translation>
    </message>
    <message>
        <source>Ramp maximum speed</source>
        <translation>Maximaldrehzahl Rampe</translation>
    </message>
    <message>
        <source>Ramp running</source>
        <translation>Rampe läuft</translation>
    </message>
    <message>
        <source>Ramp time for this direction of set value change; 0 switches this ramp off. E08 selects the kind of ramp.</source>
        <translation>Rampenzeit für diese Richtung der Sollwertänderung; 0 schaltet diese Rampe ab. E08 wählt die Rampenart.</translation>
    </message>
    <message>
        <source>Ramp time while the drive to solenoid A falls. A long time delays stopping.</source>
        <translation>Rampenzeit bei fallender Ansteuerung von Magnet A. Eine lange Zeit verzögert das Anhalten.</translation>
    </message>
    <message>
        <source>Ramp time while the drive to solenoid A rises.</source>
        <translation>Rampenzeit bei steigender Ansteuerung von Magnet A.</translation>
    </message>
    <message>
        <source>Ramp time while the drive to solenoid B falls. A long time delays stopping.</source>
        <translation>Rampenzeit bei fallender Ansteuerung von Magnet B. Eine lange Zeit verzögert das Anhalten.</translation>
    </message>
    <message>
        <source>Ramp time while the drive to solenoid B rises.</source>
        <translation>Rampenzeit bei steigender Ansteuerung von Magnet B.</translation>
    </message>
    <message>
        <source>Ramps</source>
        <translation>Rampen</translation>
    </message>
    <message>
        <source>Range maximum</source>
        <translation>Messbereichsende</translation>
    </message>
    <message>
        <source>Range minimum</source>
        <translation>Messbereichsanfang</translation>
    </message>
    <message>
        <source>Rate of both speeding up and braking while homing.</source>
        <translation>Gilt für Beschleunigen und Bremsen bei der Referenzfahrt.</translation>
    </message>
    <message>
        <source>Rate of both speeding up and braking while jogging.</source>
        <translation>Gilt für Beschleunigen und Bremsen im Tippbetrieb.</translation>
    </message>
    <message>
        <source>Rate of slowing down. Telegram 101 also uses it for direct set values.</source>
        <translation>Verzögerung beim Bremsen. Telegramm 101 verwendet sie auch für direkte Sollwerte.</translation>
    </message>
    <message>
        <source>Rate of speeding up. Telegram 101 also uses it for direct set values.</source>
        <translation>Beschleunigung beim Anfahren. Telegramm 101 verwendet sie auch für direkte Sollwerte.</translation>
    </message>
    <message>
        <source>Rated current of the solenoids; too high a choice can overheat them. Also called E1.03 (solenoid A).</source>
        <translation>Nennstrom der Magnete; eine zu hohe Auswahl kann sie überhitzen. Heißt auch E1.03 (Magnet A).</translation>
    </message>
    <message>
        <source>Rating code, as continuous/peak amperes: 0 is 3/6, 1 is 5/10, 2 is 7/14 on a DGV300 but 9/18 on a DGV700, 3 is 13/26, 4 is 18/36 and 5 is 25/50.</source>
        <translation>Code der Baugröße, als Dauer-/Spitzenstrom in Ampere: 0 ist 3/6, 1 ist 5/10, 2 ist 7/14 beim DGV300, aber 9/18 beim DGV700, 3 ist 13/26, 4 ist 18/36 und 5 ist 25/50.</translation>
    </message>
    <message>
        <source>Reads &apos;cyclic&apos; while process data is being exchanged, and &apos;not active&apos; otherwise.</source>
        <translation>Zeigt „cyclic“, solange Prozessdaten ausgetauscht werden, sonst „not active“.</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>Ready (R)</source>
        <translation>Bereit (R)</translation>
    </message>
    <message>
        <source>Ready for operation</source>
        <translation>Betriebsbereit</translation>
    </message>
    <message>
        <source>Ready to switch on</source>
        <translation>Einschaltbereit</translation>
    </message>
    <message>
        <source>Reduce the load or the acceleration, or lengthen the pauses.</source>
        <translation>Die Last oder die Beschleunigung verringern oder die Pausen verlängern.</translation>
    </message>
    <message>
        <source>Reduce the load or the duty cycle, and check the motor data and the I²t threshold.</source>
        <translation>Die Last oder die Einschaltdauer verringern und Motordaten und I²t-Schwelle prüfen.</translation>
    </message>
    <message>
        <source>Reference input</source>
        <translation>Leitwerteingang</translation>
    </message>
    <message>
        <source>Reference output</source>
        <translation>Leitwertausgang</translation>
    </message>
    <message>
        <source>Refresh time</source>
        <translation>Aktualisierungszeit</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relativ</translation>
    </message>
    <message>
        <source>Relative positioning</source>
        <translation>Relativ positionieren</translation>
    </message>
    <message>
        <source>Release A</source>
        <translation>Freigabe A</translation>
    </message>
    <message>
        <source>Release B</source>
        <translation>Freigabe B</translation>
    </message>
    <message>
        <source>Release both, then give only one, and check the jog inputs if the alarm stays.</source>
        <translation>Beide wegnehmen, dann nur einen geben; bleibt der Alarm, die Tippeingänge prüfen.</translation>
    </message>
    <message>
        <source>Release solenoid A</source>
        <translation>Freigabe Magnet A</translation>
    </message>
    <message>
        <source>Release solenoid B</source>
        <translation>Freigabe Magnet B</translation>
    </message>
    <message>
        <source>Remote</source>
        <translation>Remote</translation>
    </message>
    <message>
        <source>Remote + dff</source>
        <translation>Remote + dff</translation>
    </message>
    <message>
        <source>Reports in status bit 12 when the actual value has reached the target.</source>
        <translation>Meldet in Zustandsbit 12, dass der Istwert das Ziel erreicht hat.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Reset error</source>
        <translation>Fehler quittieren</translation>
    </message>
    <message>
        <source>Reset fault</source>
        <translation>Störung quittieren</translation>
    </message>
    <message>
        <source>Reset fault (R)</source>
        <translation>Störung quittieren (R)</translation>
    </message>
    <message>
        <source>Reset the fault. If it returns, check the solenoids and their cables, then contact Wandfluh.</source>
        <translation>Die Störung quittieren. Tritt sie erneut auf, die Magnete und ihre Kabel prüfen, dann an Wandfluh wenden.</translation>
    </message>
    <message>
        <source>Reset to defaults</source>
        <translation>Auf Standardwerte setzen</translation>
    </message>
    <message>
        <source>Resistance from the motor&apos;s data sheet.</source>
        <translation>Widerstand laut Datenblatt des Motors.</translation>
    </message>
    <message>
        <source>Resistance of the built-in braking resistor.</source>
        <translation>Widerstandswert des eingebauten Bremswiderstands.</translation>
    </message>
    <message>
        <source>Resistance of the external braking resistor that is fitted.</source>
        <translation>Widerstandswert des angeschlossenen externen Bremswiderstands.</translation>
    </message>
    <message>
        <source>Resistor type</source>
        <translation>Widerstandstyp</translation>
    </message>
    <message>
        <source>Resolution of the measuring scale of a linear motor.</source>
        <translation>Auflösung des Maßstabs eines Linearmotors.</translation>
    </message>
    <message>
        <source>Resolver</source>
        <translation>Resolver</translation>
    </message>
    <message>
        <source>Resolver cosine</source>
        <translation>Resolver Kosinus</translation>
    </message>
    <message>
        <source>Resolver cosine gain</source>
        <translation>Resolver Kosinusverstärkung</translation>
    </message>
    <message>
        <source>Resolver fault value</source>
        <translation>Resolver Störwert</translation>
    </message>
    <message>
        <source>Resolver phase offset</source>
        <translation>Resolver Phasenoffset</translation>
    </message>
    <message>
        <source>Resolver signal fault (LED GGRGR)</source>
        <translation>Resolversignal gestört (LED GGRGR)</translation>
    </message>
    <message>
        <source>Resolver sine</source>
        <translation>Resolver Sinus</translation>
    </message>
    <message>
        <source>Resolver sine gain</source>
        <translation>Resolver Sinusverstärkung</translation>
    </message>
    <message>
        <source>Resolver speed filter</source>
        <translation>Drehzahlfilter Resolver</translation>
    </message>
    <message>
        <source>Restart the drive, and contact ABB&apos;s service staff if the fault returns.</source>
        <translation>Den Antrieb neu starten und an den Service von ABB wenden, wenn die Störung erneut auftritt.</translation>
    </message>
    <message>
        <source>Restore the air supply. Keep clear of the valve: it may move when the pressure returns.</source>
        <translation>Die Luftversorgung wiederherstellen. Abstand zum Ventil halten: Es kann sich bewegen, wenn der Druck zurückkehrt.</translation>
    </message>
    <message>
        <source>Returns the positioner to its state of delivery.</source>
        <translation>Setzt den Stellungsregler in den Auslieferungszustand zurück.</translation>
    </message>
    <message>
        <source>Returns the valve to its state of delivery.</source>
        <translation>Setzt das Ventil in den Auslieferungszustand zurück.</translation>
    </message>
    <message>
        <source>Reverses digital set values: 64 for speed, 128 for position.</source>
        <translation>Kehrt digitale Sollwerte um: 64 für die Drehzahl, 128 für die Position.</translation>
    </message>
    <message>
        <source>Reverses the count when the port is an input. With position feedback on this port, the wrong direction makes the axis run away.</source>
        <translation>Kehrt die Zählrichtung um, wenn der Anschluss ein Eingang ist. Liegt der Lageistwert an diesem Anschluss, geht die Achse bei falscher Richtung durch.</translation>
    </message>
    <message>
        <source>Reverses the direction of the control loop. The wrong setting drives the actuator away from the set value.</source>
        <translation>Kehrt die Wirkrichtung des Regelkreises um. Bei falscher Einstellung läuft der Verbraucher vom Sollwert weg.</translation>
    </message>
    <message>
        <source>Reverses the sense of single inputs, limit switches included. A change acts only after the drive restarts.</source>
        <translation>Kehrt die Logik einzelner Eingänge um, auch die der Endschalter. Eine Änderung wirkt erst nach einem Neustart des Antriebs.</translation>
    </message>
    <message>
        <source>Reverses the sense of single outputs. A change acts only after the drive restarts.</source>
        <translation>Kehrt die Logik einzelner Ausgänge um. Eine Änderung wirkt erst nach einem Neustart des Antriebs.</translation>
    </message>
    <message>
        <source>Rexroth&apos;s change index for the hardware.</source>
        <translation>Änderungsindex von Rexroth für die Hardware.</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Rotary</source>
        <translation>Rotatorisch</translation>
    </message>
    <message>
        <source>Rounds the corners of the profile, at the cost of longer moves. Use the same value on a virtual master and its slaves.</source>
        <translation>Verrundet die Ecken des Profils, verlängert aber die Fahrten. Bei einem virtuellen Master und seinen Slaves denselben Wert verwenden.</translation>
    </message>
    <message>
        <source>Run a step test, and change the gains only if the valve overshoots or is slow. Widen the deadband, from 0.1 to 25 %, until the pilot valves stay quiet at a constant set value.</source>
        <translation>Einen Sprungtest fahren und die Verstärkungen nur ändern, wenn das Ventil überschwingt oder träge ist. Das Totband, einstellbar von 0,1 bis 25 %, vergrößern, bis die Pilotventile bei konstantem Sollwert ruhig bleiben.</translation>
    </message>
    <message>
        <source>Run small step tests in both directions, since each has its own gains. Raise P first, and add I only if a deviation remains. The actual value should settle without oscillating.</source>
        <translation>Kleine Sprungtests in beide Richtungen fahren, da jede eigene Verstärkungen hat. Zuerst P erhöhen und I nur bei bleibender Regelabweichung hinzunehmen. Der Istwert muss sich ohne Schwingen einstellen.</translation>
    </message>
    <message>
        <source>Run small step tests, raising the P portion first and adding I only if a lag error remains. Where a valve loop lies inside another, tune the valve first. The actual value should settle without oscillating.</source>
        <translation>Kleine Sprungtests fahren, dabei zuerst den P-Anteil erhöhen und I nur bei bleibendem Schleppfehler hinzunehmen. Ist ein Ventilregelkreis unterlagert, zuerst das Ventil abgleichen. Der Istwert muss sich ohne Schwingen einstellen.</translation>
    </message>
    <message>
        <source>Run table</source>
        <translation>Tabelle fahren</translation>
    </message>
    <message>
        <source>Run test generator</source>
        <translation>Testgenerator starten</translation>
    </message>
    <message>
        <source>Runs a command: 5 asks the master for a Data Storage backup, 161 stores changed settings and 162 loads the customer defaults. 131 (Back-to-box) restores the factory settings, clears the app&apos;s admin password and stops IO-Link until the power is cycled.</source>
        <translation>Führt ein Kommando aus: 5 fordert beim Master eine Data-Storage-Sicherung an, 161 schreibt geänderte Einstellungen fest und 162 lädt die kundenspezifischen Standardwerte. 131 (Back-to-Box) stellt die Werkseinstellungen her, löscht das Admin-Passwort der App und beendet IO-Link bis zum Aus- und Einschalten.</translation>
    </message>
    <message>
        <source>S1.01 Set value 1</source>
        <translation>S1.01 Sollwert 1</translation>
    </message>
    <message>
        <source>S1.02 Set value 2</source>
        <translation>S1.02 Sollwert 2</translation>
    </message>
    <message>
        <source>S1.03 Set value 3</source>
        <translation>S1.03 Sollwert 3</translation>
    </message>
    <message>
        <source>S1.04 Set value 4</source>
        <translation>S1.04 Sollwert 4</translation>
    </message>
    <message>
        <source>S2.01 Set value 1</source>
        <translation>S2.01 Sollwert 1</translation>
    </message>
    <message>
        <source>S2.02 Set value 2</source>
        <translation>S2.02 Sollwert 2</translation>
    </message>
    <message>
        <source>SWITCH-ON INHIBITED</source>
        <translation>SWITCH-ON INHIBITED</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Sicher</translation>
    </message>
    <message>
        <source>Safe position/on</source>
        <translation>Sicherheitsstellung/ein</translation>
    </message>
    <message>
        <source>Saves all parameters so that they survive a power-off.</source>
        <translation>Schreibt alle Parameter netzausfallsicher fest.</translation>
    </message>
    <message>
        <source>Scale the analogue input</source>
        <translation>Analogeingang skalieren</translation>
    </message>
    <message>
        <source>Scale the axis</source>
        <translation>Achse skalieren</translation>
    </message>
    <message>
        <source>Scale the sensor</source>
        <translation>Sensor skalieren</translation>
    </message>
    <message>
        <source>Scaled by the Supply voltage setting, as the version cannot be read. The manual&apos;s example sends Imin A as a word in mA; we follow the description (16384 = 1536 mA at 24 V, 2560 mA at 12 V) and write with the width that the device answers with.</source>
        <translation>Skaliert nach der Einstellung Versorgungsspannung, da sich die Ausführung nicht auslesen lässt. Das Beispiel im Handbuch sendet Imin A als Wort in mA; wir folgen der Beschreibung (16384 = 1536 mA bei 24 V, 2560 mA bei 12 V) und schreiben in der Breite, mit der das Gerät antwortet.</translation>
    </message>
    <message>
        <source>Scaled by the Supply voltage setting. At 24 V the manual&apos;s default (1072) and maximum (4266) are off its step of 32, so we accept any value there and expect the device to round.</source>
        <translation>Skaliert nach der Einstellung Versorgungsspannung. Bei 24 V liegen Standardwert (1072) und Maximum (4266) des Handbuchs neben seiner Schrittweite von 32; wir lassen dort jeden Wert zu und erwarten, dass das Gerät rundet.</translation>
    </message>
    <message>
        <source>Scaled display</source>
        <translation>Skalierte Anzeige</translation>
    </message>
    <message>
        <source>Scaled value at 0 %</source>
        <translation>Anzeigewert bei 0 %</translation>
    </message>
    <message>
        <source>Scaled value at 100 %</source>
        <translation>Anzeigewert bei 100 %</translation>
    </message>
    <message>
        <source>Scales the analogue output, on modules that have one. A negative factor inverts it.</source>
        <translation>Skaliert den Analogausgang, sofern das Modul einen hat. Ein negativer Faktor invertiert ihn.</translation>
    </message>
    <message>
        <source>Scales the signal for this side (A or B); 1.00 leaves it unchanged.</source>
        <translation>Skaliert das Signal für diese Seite (A oder B); 1,00 lässt es unverändert.</translation>
    </message>
    <message>
        <source>Second proportional gain, smoothed by C1.14 and multiplied by C1.20.</source>
        <translation>Zweite Proportionalverstärkung, geglättet mit C1.14 und multipliziert mit C1.20.</translation>
    </message>
    <message>
        <source>Second proportional gain, smoothed by C2.14 and multiplied by C2.20.</source>
        <translation>Zweite Proportionalverstärkung, geglättet mit C2.14 und multipliziert mit C2.20.</translation>
    </message>
    <message>
        <source>Section 5.1.2 gives bit 5 the opposite sense. We follow 7.14, where 1 means active.</source>
        <translation>Abschnitt 5.1.2 gibt Bit 5 die umgekehrte Bedeutung. Wir folgen 7.14, wo 1 aktiv heißt.</translation>
    </message>
    <message>
        <source>Section 5.1.3 gives bits 5 and 15 the opposite sense. We follow 7.13, where 1 in bit 15 enables the valve.</source>
        <translation>Abschnitt 5.1.3 gibt den Bits 5 und 15 die umgekehrte Bedeutung. Wir folgen 7.13, wo 1 in Bit 15 das Ventil freigibt.</translation>
    </message>
    <message>
        <source>Section 7.56 titles command 162 as loading the configuration, but describes it as loading the customer defaults. We follow the description.</source>
        <translation>Abschnitt 7.56 betitelt Kommando 162 als Laden der Konfiguration, beschreibt es aber als Laden der kundenspezifischen Standardwerte. Wir folgen der Beschreibung.</translation>
    </message>
    <message>
        <source>Sections 5.1.2 and 7.14 point to index 0x114. We use decimal 114, as in 5.2 and 7.21.</source>
        <translation>Die Abschnitte 5.1.2 und 7.14 verweisen auf Index 0x114. Wir verwenden dezimal 114, wie in 5.2 und 7.21.</translation>
    </message>
    <message>
        <source>Secure the load, then check the brake&apos;s 24 V supply and its wiring.</source>
        <translation>Die Last sichern, dann die 24-V-Versorgung der Bremse und ihre Verdrahtung prüfen.</translation>
    </message>
    <message>
        <source>Select an enabled table, through control word 2 or the table inputs.</source>
        <translation>Eine freigegebene Tabelle wählen, über Steuerwort 2 oder die Tabelleneingänge.</translation>
    </message>
    <message>
        <source>Selectable ramps</source>
        <translation>Wählbare Rampen</translation>
    </message>
    <message>
        <source>Selected motion table cannot be used (LED GGYYY)</source>
        <translation>Die gewählte Fahrtabelle ist nicht verwendbar (LED GGYYY)</translation>
    </message>
    <message>
        <source>Selected point</source>
        <translation>Gewählter Punkt</translation>
    </message>
    <message>
        <source>Selected solenoid</source>
        <translation>Gewählter Magnet</translation>
    </message>
    <message>
        <source>Selected table</source>
        <translation>Gewählte Tabelle</translation>
    </message>
    <message>
        <source>Selects how the positioner is operated. It acts at once and is never restored from a file. (Mode)</source>
        <translation>Wählt, wie der Stellungsregler betrieben wird. Wirkt sofort und wird nie aus einer Datei wiederhergestellt. (Mode)</translation>
    </message>
    <message>
        <source>Selects the motion table and the modulo direction, and arms position capture. With bit 8 on, a homing command clears the home position instead.</source>
        <translation>Wählt die Fahrtabelle und die Modulo-Richtung und aktiviert die Positionserfassung. Ist Bit 8 gesetzt, löscht ein Referenzierbefehl stattdessen den Referenzpunkt.</translation>
    </message>
    <message>
        <source>Self-test passed</source>
        <translation>Selbsttest bestanden</translation>
    </message>
    <message>
        <source>Sending a test pattern</source>
        <translation>Sendet Testmuster</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Sensor input</source>
        <translation>Sensoreingang</translation>
    </message>
    <message>
        <source>Sensor not yet calibrated</source>
        <translation>Sensor noch nicht kalibriert</translation>
    </message>
    <message>
        <source>Sensor reading at which the drive&apos;s thermal protection acts.</source>
        <translation>Fühlerwert, bei dem der thermische Schutz des Antriebs anspricht.</translation>
    </message>
    <message>
        <source>Sensor reading at which the drive&apos;s thermal protection lets go again.</source>
        <translation>Fühlerwert, bei dem der thermische Schutz des Antriebs wieder freigibt.</translation>
    </message>
    <message>
        <source>Sensor reading at which the motor&apos;s thermal protection acts.</source>
        <translation>Fühlerwert, bei dem der thermische Schutz des Motors anspricht.</translation>
    </message>
    <message>
        <source>Sensor reading at which the motor&apos;s thermal protection lets go again.</source>
        <translation>Fühlerwert, bei dem der thermische Schutz des Motors wieder freigibt.</translation>
    </message>
    <message>
        <source>Sensor signal at the bottom of the measuring range, such as 4 mA.</source>
        <translation>Sensorsignal am Anfang des Messbereichs, etwa 4 mA.</translation>
    </message>
    <message>
        <source>Sensor signal at the top of the measuring range.</source>
        <translation>Sensorsignal am Ende des Messbereichs.</translation>
    </message>
    <message>
        <source>Sensor signal too low or cable broken</source>
        <translation>Sensorsignal zu klein oder Kabelbruch</translation>
    </message>
    <message>
        <source>Sensor signal too low, or its cable is broken</source>
        <translation>Sensorsignal zu klein oder Sensorkabel gebrochen</translation>
    </message>
    <message>
        <source>Sensor test</source>
        <translation>Sensortest</translation>
    </message>
    <message>
        <source>Sensor type</source>
        <translation>Sensortyp</translation>
    </message>
    <message>
        <source>Separate set value for solenoid B. Writing it can move the valve.</source>
        <translation>Eigener Sollwert für Magnet B. Das Schreiben kann das Ventil bewegen.</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Set Control mode to Fieldbus first, then the operating mode and the telegram that the PLC expects, 101 or 102. For the manual set value with telegram 101, Set value source must be Fieldbus too.</source>
        <translation>Zuerst die Steuerungsart auf „Feldbus“ stellen, dann die Betriebsart und das Telegramm wählen, das die SPS erwartet, 101 oder 102. Für den Handsollwert muss bei Telegramm 101 auch die Sollwertquelle auf „Feldbus“ stehen.</translation>
    </message>
    <message>
        <source>Set D</source>
        <translation>D setzen</translation>
    </message>
    <message>
        <source>Set E23 well above the gap between telegrams, for example to 0.5 s, and choose the reaction in E26. With 0, the module keeps its last set value when the master fails.</source>
        <translation>E23 deutlich größer als den Telegrammabstand einstellen, zum Beispiel auf 0,5 s, und in E26 die Reaktion wählen. Bei 0 behält das Modul seinen letzten Sollwert, wenn der Master ausfällt.</translation>
    </message>
    <message>
        <source>Set H</source>
        <translation>H setzen</translation>
    </message>
    <message>
        <source>Set M</source>
        <translation>M setzen</translation>
    </message>
    <message>
        <source>Set Operating mode to Automatic, go to AUTO, DRIVEN and try 25, 50 and 75 %. The position should settle within the deadband each time. Stop holds the valve where it is and does not close it.</source>
        <translation>Die Betriebsart auf „Automatisch“ stellen, nach AUTO, DRIVEN wechseln und 25, 50 und 75 % anfahren. Die Position muss sich jedes Mal innerhalb des Totbands einstellen. „Stopp“ hält das Ventil in seiner Stellung und schließt es nicht.</translation>
    </message>
    <message>
        <source>Set limits and tight closing</source>
        <translation>Grenzen und Dichtschließen einstellen</translation>
    </message>
    <message>
        <source>Set low jog and homing speeds and the homing method, clear the travel and press Take control. Jog to check the direction and that Stop halts the axis, then run Home. The status bit Homed must be set before any positioning.</source>
        <translation>Niedrige Tipp- und Referenziergeschwindigkeiten sowie die Referenziermethode einstellen, den Fahrweg freimachen und „Steuerung übernehmen“ drücken. Im Tippbetrieb die Richtung prüfen und ob „Stopp“ die Achse anhält, dann „Referenzieren“ ausführen. Vor jeder Positionierung muss das Zustandsbit „Referenziert“ gesetzt sein.</translation>
    </message>
    <message>
        <source>Set the control function that matches the actuator, or Automatic, then initialise again.</source>
        <translation>Die zum Antrieb passende Steuerfunktion oder „Automatisch“ einstellen, dann erneut initialisieren.</translation>
    </message>
    <message>
        <source>Set the dither</source>
        <translation>Dither einstellen</translation>
    </message>
    <message>
        <source>Set the following error window a little above the lag that you expect; 0 switches this protection off. Set the position window to the accuracy that the machine needs. Normal moves should end in position, without F19.</source>
        <translation>Das Schleppfehlerfenster etwas größer als den erwarteten Schleppfehler wählen; 0 schaltet diesen Schutz ab. Das Positionsfenster auf die Genauigkeit einstellen, die die Maschine braucht. Normale Fahrten müssen ohne F19 in Position enden.</translation>
    </message>
    <message>
        <source>Set the limits</source>
        <translation>Grenzen einstellen</translation>
    </message>
    <message>
        <source>Set the monitoring windows</source>
        <translation>Überwachungsfenster einstellen</translation>
    </message>
    <message>
        <source>Set the parameters</source>
        <translation>Parameter einstellen</translation>
    </message>
    <message>
        <source>Set the ramps</source>
        <translation>Rampen einstellen</translation>
    </message>
    <message>
        <source>Set the sensor type, gain, offset and sign in C1.09 to C1.12, and likewise in branch 2 if it is used. The actual value d1.11 must cover the span of the set value in the same direction, or the loop runs away.</source>
        <translation>Sensortyp, Verstärkung, Offset und Vorzeichen in C1.09 bis C1.12 einstellen, ebenso in Zweig 2, falls er genutzt wird. Der Istwert d1.11 muss die Spanne des Sollwerts gleichsinnig abdecken, sonst läuft der Regelkreis weg.</translation>
    </message>
    <message>
        <source>Set the solenoid currents</source>
        <translation>Magnetströme einstellen</translation>
    </message>
    <message>
        <source>Set the start-up parameters</source>
        <translation>Anlaufparameter einstellen</translation>
    </message>
    <message>
        <source>Set the telegram timeout</source>
        <translation>Telegramm-Timeout einstellen</translation>
    </message>
    <message>
        <source>Set to zero</source>
        <translation>Auf null setzen</translation>
    </message>
    <message>
        <source>Set torque</source>
        <translation>Sollmoment</translation>
    </message>
    <message>
        <source>Set up the feedback</source>
        <translation>Rückführung einrichten</translation>
    </message>
    <message>
        <source>Set up the process controller</source>
        <translation>Prozessregler einrichten</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Set value A1.01</source>
        <translation>Sollwert A1.01</translation>
    </message>
    <message>
        <source>Set value A2.01</source>
        <translation>Sollwert A2.01</translation>
    </message>
    <message>
        <source>Set value B</source>
        <translation>Sollwert B</translation>
    </message>
    <message>
        <source>Set value at point {n}. It must not be below the point before it, nor below an active deadband: B with separate solenoids, otherwise A.</source>
        <translation>Sollwert an Punkt {n}. Er darf weder unter dem vorigen Punkt noch unter einem aktiven Totband liegen: B bei getrennten Magneten, sonst A.</translation>
    </message>
    <message>
        <source>Set value at point {n}. It must not be below the point before it, nor below deadband A while the deadband is on.</source>
        <translation>Sollwert an Punkt {n}. Er darf nicht unter dem vorigen Punkt liegen, bei eingeschaltetem Totband auch nicht unter Totband A.</translation>
    </message>
    <message>
        <source>Set value below which solenoid A is not driven. Check the curve after a change.</source>
        <translation>Sollwert, unterhalb dessen Magnet A nicht angesteuert wird. Nach einer Änderung die Kennlinie prüfen.</translation>
    </message>
    <message>
        <source>Set value below which solenoid B is not driven. Check the curve after a change.</source>
        <translation>Sollwert, unterhalb dessen Magnet B nicht angesteuert wird. Nach einer Änderung die Kennlinie prüfen.</translation>
    </message>
    <message>
        <source>Set value curve</source>
        <translation>Sollwertkennlinie</translation>
    </message>
    <message>
        <source>Set value direction</source>
        <translation>Sollwertrichtung</translation>
    </message>
    <message>
        <source>Set value enabled</source>
        <translation>Sollwert freigegeben</translation>
    </message>
    <message>
        <source>Set value feedforward</source>
        <translation>Sollwertvorsteuerung</translation>
    </message>
    <message>
        <source>Set value from the bus. It stays in force until it is set to 0 or the module is reset; the analogue set value acts too, unless E17 shuts it out.</source>
        <translation>Sollwert vom Bus. Er gilt, bis er auf 0 gesetzt oder das Modul zurückgesetzt wird; der analoge Sollwert wirkt zusätzlich, sofern E17 ihn nicht ausschließt.</translation>
    </message>
    <message>
        <source>Set value input S1.05 above 22 mA</source>
        <translation>Sollwerteingang S1.05 über 22 mA</translation>
    </message>
    <message>
        <source>Set value input S1.06 above 22 mA</source>
        <translation>Sollwerteingang S1.06 über 22 mA</translation>
    </message>
    <message>
        <source>Set value maximum</source>
        <translation>Sollwert Maximum</translation>
    </message>
    <message>
        <source>Set value minimum</source>
        <translation>Sollwert Minimum</translation>
    </message>
    <message>
        <source>Set value minimum/maximum</source>
        <translation>Sollwert Minimum/Maximum</translation>
    </message>
    <message>
        <source>Set value once the linearisation curve has shaped it.</source>
        <translation>Sollwert nach der Linearisierungskennlinie.</translation>
    </message>
    <message>
        <source>Set value signal too low or cable broken</source>
        <translation>Sollwertsignal zu klein oder Kabelbruch</translation>
    </message>
    <message>
        <source>Set value source</source>
        <translation>Sollwertquelle</translation>
    </message>
    <message>
        <source>Set value that the valve receives in the process data, before deadband, curve and ramps.</source>
        <translation>Sollwert, den das Ventil in den Prozessdaten empfängt, vor Totband, Kennlinie und Rampen.</translation>
    </message>
    <message>
        <source>Set value/Free curve</source>
        <translation>Sollwert/Freie Kennlinie</translation>
    </message>
    <message>
        <source>Set velocity</source>
        <translation>Sollgeschwindigkeit</translation>
    </message>
    <message>
        <source>Sets and clears the bus disable, which enables the module for a moment, then disables it again.</source>
        <translation>Setzt und löscht die Bussperre, was das Modul kurz freigibt, und sperrt es dann wieder.</translation>
    </message>
    <message>
        <source>Sets every parameter back to its default. Make a backup first.</source>
        <translation>Setzt jeden Parameter auf seinen Standardwert zurück. Vorher eine Sicherung anlegen.</translation>
    </message>
    <message>
        <source>Shape of the velocity profile. The drive has only one.</source>
        <translation>Form des Geschwindigkeitsprofils. Der Antrieb kennt nur eine.</translation>
    </message>
    <message>
        <source>Shape the curves</source>
        <translation>Kennlinien formen</translation>
    </message>
    <message>
        <source>Shapes the current by the curve points; amplifiers only. The device refuses to switch it on while the points are invalid.</source>
        <translation>Formt den Strom nach den Kennlinienpunkten; nur bei Verstärkern. Das Gerät verweigert das Einschalten, solange die Punkte ungültig sind.</translation>
    </message>
    <message>
        <source>Share of the profile velocity passed straight to the speed loop, to cut the lag while moving.</source>
        <translation>Anteil der Profilgeschwindigkeit, der direkt an den Drehzahlregler geht, um den Schleppfehler während der Fahrt zu verringern.</translation>
    </message>
    <message>
        <source>Shifts the analogue output, on modules that have one.</source>
        <translation>Verschiebt den Analogausgang, sofern das Modul einen hat.</translation>
    </message>
    <message>
        <source>Shifts the axis zero away from the point that homing finds.</source>
        <translation>Verschiebt den Achsnullpunkt gegenüber dem Punkt, den die Referenzfahrt findet.</translation>
    </message>
    <message>
        <source>Shifts the feedback signal, to trim the zero point of the sensor.</source>
        <translation>Verschiebt das Istwertsignal, um den Nullpunkt des Sensors abzugleichen.</translation>
    </message>
    <message>
        <source>Shifts the set value. Anything but 0 gives a demand even when the set value is zero.</source>
        <translation>Verschiebt den Sollwert. Jeder Wert außer 0 ergibt auch bei Sollwert null eine Ansteuerung.</translation>
    </message>
    <message>
        <source>Short-term current limit, and so the limit of the torque.</source>
        <translation>Kurzzeitige Stromgrenze und damit die Grenze des Drehmoments.</translation>
    </message>
    <message>
        <source>Short-term rating of the power stage.</source>
        <translation>Kurzzeitbelastbarkeit der Endstufe.</translation>
    </message>
    <message>
        <source>Show errors</source>
        <translation>Fehler anzeigen</translation>
    </message>
    <message>
        <source>Show warnings</source>
        <translation>Warnungen anzeigen</translation>
    </message>
    <message>
        <source>Shown channel</source>
        <translation>Angezeigter Kanal</translation>
    </message>
    <message>
        <source>Shows values in a range of your choice instead of percent. (Scaling)</source>
        <translation>Zeigt Werte in einem frei wählbaren Bereich statt in Prozent. (Scaling)</translation>
    </message>
    <message>
        <source>Signal maximum</source>
        <translation>Signalmaximum</translation>
    </message>
    <message>
        <source>Signal minimum</source>
        <translation>Signalminimum</translation>
    </message>
    <message>
        <source>Signal once the gains have been applied.</source>
        <translation>Signal nach den Verstärkungen.</translation>
    </message>
    <message>
        <source>Signal range of the analogue set value input. Only the monitored types detect a lost signal.</source>
        <translation>Signalbereich des analogen Sollwerteingangs. Nur die überwachten Typen erkennen einen Signalausfall.</translation>
    </message>
    <message>
        <source>Signal range of the feedback sensor. With a type marked &apos;positive only&apos;, the controller output cannot go negative.</source>
        <translation>Signalbereich des Istwertsensors. Bei einem Typ mit dem Zusatz „nur positiv“ kann der Reglerausgang nicht negativ werden.</translation>
    </message>
    <message>
        <source>Signal that this comparator watches. The comparator is active while the signal is inside its window.</source>
        <translation>Signal, das dieser Komparator überwacht. Er ist aktiv, solange das Signal in seinem Fenster liegt.</translation>
    </message>
    <message>
        <source>Signal type</source>
        <translation>Signalart</translation>
    </message>
    <message>
        <source>SinCos encoder</source>
        <translation>SinCos-Encoder</translation>
    </message>
    <message>
        <source>SinCos encoder signal cannot be interpolated (LED GRRRG)</source>
        <translation>Signal des SinCos-Encoders nicht interpolierbar (LED GRRRG)</translation>
    </message>
    <message>
        <source>SinCos encoder signal fault (LED GRRGR)</source>
        <translation>Signal des SinCos-Encoders gestört (LED GRRGR)</translation>
    </message>
    <message>
        <source>Size of the oscillation that keeps the spool from sticking. Also called E1.13 (solenoid A).</source>
        <translation>Größe der Schwingung, die das Haften des Kolbens verhindert. Heißt auch E1.13 (Magnet A).</translation>
    </message>
    <message>
        <source>Size of the test signal, as a current or a speed. Check it whenever the mode changes.</source>
        <translation>Größe des Testsignals, als Strom oder Drehzahl. Nach jedem Wechsel der Betriebsart prüfen.</translation>
    </message>
    <message>
        <source>Slave side of the electronic gear: slave turns × 65536.</source>
        <translation>Slaveseite des elektronischen Getriebes: Slaveumdrehungen × 65536.</translation>
    </message>
    <message>
        <source>Smallest step that the device can measure. Windows and speeds are rounded to it.</source>
        <translation>Kleinster Schritt, den das Gerät messen kann. Fenster und Geschwindigkeiten werden darauf gerundet.</translation>
    </message>
    <message>
        <source>Smooths changes of the set value with the four ramp times.</source>
        <translation>Glättet Sollwertänderungen mit den vier Rampenzeiten.</translation>
    </message>
    <message>
        <source>Smooths the set value of the speed loop.</source>
        <translation>Glättet den Sollwert des Drehzahlreglers.</translation>
    </message>
    <message>
        <source>Smooths the speed feedforward signal.</source>
        <translation>Glättet das Signal der Geschwindigkeitsvorsteuerung.</translation>
    </message>
    <message>
        <source>Smooths the speed measured by a resolver. Lower is quieter but adds lag.</source>
        <translation>Glättet die mit einem Resolver gemessene Drehzahl. Kleinere Werte sind ruhiger, verzögern aber.</translation>
    </message>
    <message>
        <source>Smooths the speed measured by an encoder. Lower is quieter but adds lag.</source>
        <translation>Glättet die mit einem Encoder gemessene Drehzahl. Kleinere Werte sind ruhiger, verzögern aber.</translation>
    </message>
    <message>
        <source>Software enable</source>
        <translation>Softwarefreigabe</translation>
    </message>
    <message>
        <source>Software version</source>
        <translation>Softwareversion</translation>
    </message>
    <message>
        <source>Solenoid A</source>
        <translation>Magnet A</translation>
    </message>
    <message>
        <source>Solenoid A on</source>
        <translation>Magnet A ein</translation>
    </message>
    <message>
        <source>Solenoid A released</source>
        <translation>Magnet A freigegeben</translation>
    </message>
    <message>
        <source>Solenoid B</source>
        <translation>Magnet B</translation>
    </message>
    <message>
        <source>Solenoid B on</source>
        <translation>Magnet B ein</translation>
    </message>
    <message>
        <source>Solenoid B released</source>
        <translation>Magnet B freigegeben</translation>
    </message>
    <message>
        <source>Solenoid draws too little current</source>
        <translation>Der Magnet zieht zu wenig Strom</translation>
    </message>
    <message>
        <source>Solenoid selected for access to the curve. It is lost at power-off and is not needed to edit the points here.</source>
        <translation>Für den Zugriff auf die Kennlinie gewählter Magnet. Geht beim Ausschalten verloren und wird zum Bearbeiten der Punkte hier nicht gebraucht.</translation>
    </message>
    <message>
        <source>Solenoid-off window delay</source>
        <translation>Magnet-aus-Fenster Verzögerung</translation>
    </message>
    <message>
        <source>Solenoid-off window threshold</source>
        <translation>Magnet-aus-Fenster Schwelle</translation>
    </message>
    <message>
        <source>Solenoids</source>
        <translation>Magnete</translation>
    </message>
    <message>
        <source>Solenoids in position</source>
        <translation>Magnete in Position</translation>
    </message>
    <message>
        <source>Solenoids off.</source>
        <translation>Magnete aus.</translation>
    </message>
    <message>
        <source>Solenoids off. The control mode can be changed.</source>
        <translation>Magnete aus. Die Steuerungsart lässt sich ändern.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Speed above the overspeed threshold (LED GGRRG)</source>
        <translation>Drehzahl über der Überdrehzahlschwelle (LED GGRRG)</translation>
    </message>
    <message>
        <source>Speed at reference voltage</source>
        <translation>Drehzahl bei Bezugsspannung</translation>
    </message>
    <message>
        <source>Speed command</source>
        <translation>Drehzahlsollwert</translation>
    </message>
    <message>
        <source>Speed command filter</source>
        <translation>Drehzahlsollwertfilter</translation>
    </message>
    <message>
        <source>Speed command filter frequency</source>
        <translation>Drehzahlsollwertfilter Frequenz</translation>
    </message>
    <message>
        <source>Speed demanded when the input equals the speed reference voltage.</source>
        <translation>Solldrehzahl, wenn am Eingang die Bezugsspannung für die Drehzahl anliegt.</translation>
    </message>
    <message>
        <source>Speed feedback</source>
        <translation>Drehzahlistwert</translation>
    </message>
    <message>
        <source>Speed feedforward</source>
        <translation>Geschwindigkeitsvorsteuerung</translation>
    </message>
    <message>
        <source>Speed gain Kp</source>
        <translation>Drehzahlverstärkung Kp</translation>
    </message>
    <message>
        <source>Speed integral time Tn</source>
        <translation>Drehzahl-Nachstellzeit Tn</translation>
    </message>
    <message>
        <source>Speed monitoring time</source>
        <translation>Drehzahlüberwachungszeit</translation>
    </message>
    <message>
        <source>Speed negative</source>
        <translation>Geschwindigkeit negativ</translation>
    </message>
    <message>
        <source>Speed of the final approach to the home point. Slower is more repeatable.</source>
        <translation>Geschwindigkeit beim letzten Anfahren des Referenzpunkts. Langsamer ist wiederholgenauer.</translation>
    </message>
    <message>
        <source>Speed of the first part of homing, towards the switch.</source>
        <translation>Geschwindigkeit im ersten Teil der Referenzfahrt, zum Schalter hin.</translation>
    </message>
    <message>
        <source>Speed override</source>
        <translation>Geschwindigkeits-Override</translation>
    </message>
    <message>
        <source>Speed positive</source>
        <translation>Geschwindigkeit positiv</translation>
    </message>
    <message>
        <source>Speed reference</source>
        <translation>Drehzahlführungsgröße</translation>
    </message>
    <message>
        <source>Speed reference voltage</source>
        <translation>Bezugsspannung Drehzahl</translation>
    </message>
    <message>
        <source>Speed that this table demands in speed mode.</source>
        <translation>Geschwindigkeit, die diese Tabelle im Drehzahlbetrieb anfordert.</translation>
    </message>
    <message>
        <source>Speed while jog 1 (control word bit 8) is held.</source>
        <translation>Geschwindigkeit, solange Tippen 1 (Steuerwort Bit 8) ansteht.</translation>
    </message>
    <message>
        <source>Speed while jog 2 (control word bit 9) is held.</source>
        <translation>Geschwindigkeit, solange Tippen 2 (Steuerwort Bit 9) ansteht.</translation>
    </message>
    <message>
        <source>Speed window</source>
        <translation>Drehzahlfenster</translation>
    </message>
    <message>
        <source>Spool control, closed loop</source>
        <translation>Kolbenlage, geregelt</translation>
    </message>
    <message>
        <source>Spool control, open loop</source>
        <translation>Kolbenlage, gesteuert</translation>
    </message>
    <message>
        <source>Spool valve, open loop</source>
        <translation>Wegeventil, gesteuert</translation>
    </message>
    <message>
        <source>Square wave</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Standard curve 1</source>
        <translation>Standardkennlinie 1</translation>
    </message>
    <message>
        <source>Standard curve 2</source>
        <translation>Standardkennlinie 2</translation>
    </message>
    <message>
        <source>Standard curve 3</source>
        <translation>Standardkennlinie 3</translation>
    </message>
    <message>
        <source>Standard curve 4</source>
        <translation>Standardkennlinie 4</translation>
    </message>
    <message>
        <source>Standard curve 5</source>
        <translation>Standardkennlinie 5</translation>
    </message>
    <message>
        <source>Standstill threshold</source>
        <translation>Stillstandsschwelle</translation>
    </message>
    <message>
        <source>Start homing</source>
        <translation>Referenzfahrt starten</translation>
    </message>
    <message>
        <source>Start motion task</source>
        <translation>Fahrauftrag starten</translation>
    </message>
    <message>
        <source>Start move</source>
        <translation>Fahrt starten</translation>
    </message>
    <message>
        <source>Start set value</source>
        <translation>Startsollwert</translation>
    </message>
    <message>
        <source>Start synchronisation</source>
        <translation>Synchronisierung starten</translation>
    </message>
    <message>
        <source>Start task</source>
        <translation>Auftrag starten</translation>
    </message>
    <message>
        <source>Start with the hydraulics off</source>
        <translation>Bei abgeschalteter Hydraulik beginnen</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Gestartet</translation>
    </message>
    <message>
        <source>Starts the built-in test signal, which moves the motor.</source>
        <translation>Startet das eingebaute Testsignal, das den Motor bewegt.</translation>
    </message>
    <message>
        <source>State of the device. Bits 0 to 3 are all set while it follows the set value.</source>
        <translation>Zustand des Geräts. Die Bits 0 bis 3 sind alle gesetzt, solange es dem Sollwert folgt.</translation>
    </message>
    <message>
        <source>State of the drive. Bits 8 and 10 to 15 depend on the operating mode.</source>
        <translation>Zustand des Antriebs. Die Bits 8 und 10 bis 15 hängen von der Betriebsart ab.</translation>
    </message>
    <message>
        <source>State of the module&apos;s inputs and internal signals. Only Din_1, Din_2 and Bus disable can be written; which SP inputs exist depends on the module variant.</source>
        <translation>Zustand der Eingänge und internen Signale des Moduls. Schreibbar sind nur Din_1, Din_2 und Bussperre; welche SP-Eingänge es gibt, hängt von der Modulvariante ab.</translation>
    </message>
    <message>
        <source>Stationary</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Status bits of the process data; Ready needs the class B supply, and Force mode means that the Bluetooth app controls the valve. Bits 5 and 12 are for future use.</source>
        <translation>Zustandsbits der Prozessdaten; „Bereit“ setzt die Class-B-Versorgung voraus, und „Force-Modus“ heißt, dass die Bluetooth-App das Ventil steuert. Die Bits 5 und 12 sind für spätere Verwendung vorgesehen.</translation>
    </message>
    <message>
        <source>Status word</source>
        <translation>Zustandswort</translation>
    </message>
    <message>
        <source>Status word 2</source>
        <translation>Zustandswort 2</translation>
    </message>
    <message>
        <source>Status, from the mode</source>
        <translation>Status, aus der Betriebsart</translation>
    </message>
    <message>
        <source>Stay active</source>
        <translation>Bleiben aktiv</translation>
    </message>
    <message>
        <source>Steps the device through its states. Bits 0 to 2 together enable it; a rising edge of bit 3 resets a fault.</source>
        <translation>Schaltet das Gerät durch seine Zustände. Die Bits 0 bis 2 geben es gemeinsam frei; eine steigende Flanke an Bit 3 quittiert eine Störung.</translation>
    </message>
    <message>
        <source>Stop motion task (active low)</source>
        <translation>Fahrauftrag stoppen (Low-aktiv)</translation>
    </message>
    <message>
        <source>Stop sends zeros, and the master keeps the last outputs if the PC dies: make sure that both are safe. Then press Take control and set one output at a time.</source>
        <translation>„Stopp“ sendet Nullen, und der Master hält die letzten Ausgänge, wenn der PC ausfällt: Beides muss sicher sein. Dann „Steuerung übernehmen“ drücken und die Ausgänge einzeln setzen.</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Festschreiben</translation>
    </message>
    <message>
        <source>Store configuration</source>
        <translation>Konfiguration festschreiben</translation>
    </message>
    <message>
        <source>Store in the valve and the master</source>
        <translation>In Ventil und Master festschreiben</translation>
    </message>
    <message>
        <source>Store parameters</source>
        <translation>Parameter festschreiben</translation>
    </message>
    <message>
        <source>Store the settings</source>
        <translation>Einstellungen festschreiben</translation>
    </message>
    <message>
        <source>Stored set value, selected by a digital input if the module has that input. Changing it while it is selected can move the valve.</source>
        <translation>Gespeicherter Sollwert, über einen Digitaleingang anwählbar, sofern das Modul diesen hat. Eine Änderung bei angewähltem Sollwert kann das Ventil bewegen.</translation>
    </message>
    <message>
        <source>Strength of the dither. More reduces hysteresis; too much makes the actuator vibrate.</source>
        <translation>Stärke des Dithers. Mehr verringert die Hysterese; zu viel lässt den Verbraucher vibrieren.</translation>
    </message>
    <message>
        <source>Structure of the controller. With either Remote choice, Din_1 and comparator Comp_1 switch the branch from open to closed loop.</source>
        <translation>Struktur des Reglers. Bei beiden Remote-Varianten schalten Din_1 und der Komparator Comp_1 den Zweig von Steuerung auf Regelung um.</translation>
    </message>
    <message>
        <source>Structure of the controller. With either Remote choice, Din_2 and comparator Comp_2 switch the branch from open to closed loop.</source>
        <translation>Struktur des Reglers. Bei beiden Remote-Varianten schalten Din_2 und der Komparator Comp_2 den Zweig von Steuerung auf Regelung um.</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>Supply on</source>
        <translation>Versorgung ein</translation>
    </message>
    <message>
        <source>Supply voltage</source>
        <translation>Versorgungsspannung</translation>
    </message>
    <message>
        <source>Supply voltage as the valve measures it.</source>
        <translation>Versorgungsspannung, wie das Ventil sie misst.</translation>
    </message>
    <message>
        <source>Supply voltage too high</source>
        <translation>Versorgungsspannung zu hoch</translation>
    </message>
    <message>
        <source>Supply voltage too low</source>
        <translation>Versorgungsspannung zu niedrig</translation>
    </message>
    <message>
        <source>Switch it on if the set value is noisy around zero; it ignores anything within ±3 %. With no demand, the solenoid currents should be steady.</source>
        <translation>Das Totband einschalten, wenn der Sollwert um null rauscht; es unterdrückt alles innerhalb von ±3 %. Ohne Vorgabe müssen die Magnetströme ruhig stehen.</translation>
    </message>
    <message>
        <source>Switch off and on, check the parameters and store again. If it returns, replace the electronics.</source>
        <translation>Aus- und einschalten, die Parameter prüfen und erneut festschreiben. Tritt der Fehler wieder auf, die Elektronik tauschen.</translation>
    </message>
    <message>
        <source>Switch off and on. If it returns, contact Rexroth.</source>
        <translation>Aus- und einschalten. Tritt der Fehler wieder auf, an Rexroth wenden.</translation>
    </message>
    <message>
        <source>Switch off the supply and check the solenoids and their cables for a short circuit.</source>
        <translation>Die Versorgung abschalten und die Magnete und ihre Kabel auf Kurzschluss prüfen.</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Switch search distance</source>
        <translation>Suchweg Schalter</translation>
    </message>
    <message>
        <source>Switch search speed</source>
        <translation>Suchgeschwindigkeit Schalter</translation>
    </message>
    <message>
        <source>Switch the device off and on and press Read. If values have gone back, look in its manual for how to make them permanent.</source>
        <translation>Das Gerät aus- und einschalten und „Lesen“ drücken. Sind Werte zurückgesprungen, in seinem Handbuch nachsehen, wie sie dauerhaft festgeschrieben werden.</translation>
    </message>
    <message>
        <source>Switch the dither on and start from the valve&apos;s data sheet, or from the defaults of 100 Hz and about 100 mA. The amplitude is right when the actuator follows small changes without sticking and does not vibrate.</source>
        <translation>Den Dither einschalten und vom Datenblatt des Ventils oder von den Standardwerten 100 Hz und etwa 100 mA ausgehen. Die Amplitude stimmt, wenn der Verbraucher kleinen Änderungen ruckfrei folgt und nicht vibriert.</translation>
    </message>
    <message>
        <source>Switch the hardware enable on and press Take control, which disables all of modules 1 to 5. Only then, with the travel clear, switch the hydraulics on, go to ENABLED and change the set value a little. The yellow LED should be steady and the valve should follow.</source>
        <translation>Die Hardwarefreigabe einschalten und „Steuerung übernehmen“ drücken, was alle Module 1 bis 5 sperrt. Bei freiem Fahrweg erst dann die Hydraulik einschalten, nach ENABLED wechseln und den Sollwert etwas ändern. Die gelbe LED muss dauernd leuchten und das Ventil folgen.</translation>
    </message>
    <message>
        <source>Switch-off margin</source>
        <translation>Ausschalthysterese</translation>
    </message>
    <message>
        <source>Switch-on inhibited</source>
        <translation>Einschaltsperre</translation>
    </message>
    <message>
        <source>Switch-on voltage</source>
        <translation>Einschaltspannung</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Abgeschaltet</translation>
    </message>
    <message>
        <source>Switched on, with the motor not yet enabled.</source>
        <translation>Eingeschaltet, der Motor ist noch nicht freigegeben.</translation>
    </message>
    <message>
        <source>Switches optional features. Keep the value found in the drive.</source>
        <translation>Schaltet optionale Funktionen. Den im Antrieb vorgefundenen Wert beibehalten.</translation>
    </message>
    <message>
        <source>Switches the deadband thresholds on. Check the curve after a change.</source>
        <translation>Schaltet die Totbandschwellen ein. Nach einer Änderung die Kennlinie prüfen.</translation>
    </message>
    <message>
        <source>Switches the integral part of the position controller on.</source>
        <translation>Schaltet den I-Anteil des Lagereglers ein.</translation>
    </message>
    <message>
        <source>Switches the outputs whose function is Disabled. Telegram 101 carries it in both torque modes.</source>
        <translation>Schaltet die Ausgänge mit der Funktion „Deaktiviert“. Telegramm 101 überträgt dies in beiden Momentenbetriebsarten.</translation>
    </message>
    <message>
        <source>Switches the safety function of this branch. The bus manual does not describe it: consult the module&apos;s own manual before changing it.</source>
        <translation>Schaltet die Sicherheitsfunktion dieses Zweigs. Das Bushandbuch beschreibt sie nicht: vor einer Änderung im Handbuch des Moduls nachlesen.</translation>
    </message>
    <message>
        <source>Synchronisation</source>
        <translation>Synchronisierung</translation>
    </message>
    <message>
        <source>Synchronisation monitoring time</source>
        <translation>Synchronüberwachungszeit</translation>
    </message>
    <message>
        <source>Synchronisation type</source>
        <translation>Synchronisierungsart</translation>
    </message>
    <message>
        <source>Synchronisation window</source>
        <translation>Synchronfenster</translation>
    </message>
    <message>
        <source>Synchronise</source>
        <translation>Synchronisieren</translation>
    </message>
    <message>
        <source>Synchronised</source>
        <translation>Synchron</translation>
    </message>
    <message>
        <source>System command</source>
        <translation>Systemkommando</translation>
    </message>
    <message>
        <source>System control</source>
        <translation>Regelsinn</translation>
    </message>
    <message>
        <source>TEST</source>
        <translation>TEST</translation>
    </message>
    <message>
        <source>TTL encoder (reserved)</source>
        <translation>TTL-Encoder (reserviert)</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Table number bit 0</source>
        <translation>Tabellennummer Bit 0</translation>
    </message>
    <message>
        <source>Table number bit 1</source>
        <translation>Tabellennummer Bit 1</translation>
    </message>
    <message>
        <source>Table number bit 2</source>
        <translation>Tabellennummer Bit 2</translation>
    </message>
    <message>
        <source>Table number bit 3</source>
        <translation>Tabellennummer Bit 3</translation>
    </message>
    <message>
        <source>Table number bit 4</source>
        <translation>Tabellennummer Bit 4</translation>
    </message>
    <message>
        <source>Table strobe</source>
        <translation>Tabellenübernahme</translation>
    </message>
    <message>
        <source>Table that runs by itself after this one.</source>
        <translation>Tabelle, die nach dieser von selbst läuft.</translation>
    </message>
    <message>
        <source>Table {n} acceleration</source>
        <translation>Tabelle {n} Beschleunigung</translation>
    </message>
    <message>
        <source>Table {n} deceleration</source>
        <translation>Tabelle {n} Verzögerung</translation>
    </message>
    <message>
        <source>Table {n} delay</source>
        <translation>Tabelle {n} Wartezeit</translation>
    </message>
    <message>
        <source>Table {n} enabled</source>
        <translation>Tabelle {n} freigegeben</translation>
    </message>
    <message>
        <source>Table {n} next table</source>
        <translation>Tabelle {n} Folgetabelle</translation>
    </message>
    <message>
        <source>Table {n} positioning mode</source>
        <translation>Tabelle {n} Positionierart</translation>
    </message>
    <message>
        <source>Table {n} profile velocity</source>
        <translation>Tabelle {n} Profilgeschwindigkeit</translation>
    </message>
    <message>
        <source>Table {n} target position</source>
        <translation>Tabelle {n} Zielposition</translation>
    </message>
    <message>
        <source>Table {n} target torque</source>
        <translation>Tabelle {n} Zielmoment</translation>
    </message>
    <message>
        <source>Table {n} target velocity</source>
        <translation>Tabelle {n} Zielgeschwindigkeit</translation>
    </message>
    <message>
        <source>Target position</source>
        <translation>Zielposition</translation>
    </message>
    <message>
        <source>Target reached</source>
        <translation>Ziel erreicht</translation>
    </message>
    <message>
        <source>Target window</source>
        <translation>Zielfenster</translation>
    </message>
    <message>
        <source>Target window delay</source>
        <translation>Zielfenster Verzögerung</translation>
    </message>
    <message>
        <source>Target window reached</source>
        <translation>Zielfenster erreicht</translation>
    </message>
    <message>
        <source>Target window threshold</source>
        <translation>Zielfenster Schwelle</translation>
    </message>
    <message>
        <source>Task accepted</source>
        <translation>Auftrag angenommen</translation>
    </message>
    <message>
        <source>Task acknowledged</source>
        <translation>Auftrag quittiert</translation>
    </message>
    <message>
        <source>Teach closed</source>
        <translation>Zu-Stellung lernen</translation>
    </message>
    <message>
        <source>Teach open</source>
        <translation>Auf-Stellung lernen</translation>
    </message>
    <message>
        <source>Telegram</source>
        <translation>Telegramm</translation>
    </message>
    <message>
        <source>Telegram 101</source>
        <translation>Telegramm 101</translation>
    </message>
    <message>
        <source>Telegram 102</source>
        <translation>Telegramm 102</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Temperature error</source>
        <translation>Temperaturfehler</translation>
    </message>
    <message>
        <source>Temperature inside the housing of the valve&apos;s electronics.</source>
        <translation>Temperatur im Gehäuse der Ventilelektronik.</translation>
    </message>
    <message>
        <source>Temperature that the electronics report.</source>
        <translation>Temperatur, die die Elektronik meldet.</translation>
    </message>
    <message>
        <source>Temperature warning</source>
        <translation>Temperaturwarnung</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Test comparator output</source>
        <translation>Komparatorausgang testen</translation>
    </message>
    <message>
        <source>Test generator and oscilloscope</source>
        <translation>Testgenerator und Oszilloskop</translation>
    </message>
    <message>
        <source>The axis is not homed. Home it first.</source>
        <translation>Die Achse ist nicht referenziert. Zuerst referenzieren.</translation>
    </message>
    <message>
        <source>The bit rate, which all nodes must share. It is never restored from a file. (Baudrate)</source>
        <translation>Die Bitrate, die bei allen Teilnehmern gleich sein muss. Sie wird nie aus einer Datei wiederhergestellt. (Baudrate)</translation>
    </message>
    <message>
        <source>The bus has switched the outputs off.</source>
        <translation>Der Bus hat die Ausgänge abgeschaltet.</translation>
    </message>
    <message>
        <source>The class B supply (Power 2) is missing.</source>
        <translation>Die Class-B-Versorgung (Power 2) fehlt.</translation>
    </message>
    <message>
        <source>The connection may be lost at once, and a node at the wrong rate disturbs the whole bus.</source>
        <translation>Die Verbindung kann sofort abbrechen, und ein Teilnehmer mit falscher Baudrate stört den ganzen Bus.</translation>
    </message>
    <message>
        <source>The connection may be lost at once. Connect again at the new address, which no other node may have.</source>
        <translation>Die Verbindung kann sofort abbrechen. Unter der neuen Adresse, die kein anderer Teilnehmer haben darf, neu verbinden.</translation>
    </message>
    <message>
        <source>The currents are set without the controller. In INIT or DISABLED, change to the open-loop mode that uses the same telegram: 3 in place of 4, or 6 in place of 7 or 9.</source>
        <translation>Die Ströme werden ohne Regler eingestellt. In INIT oder DISABLED auf die gesteuerte Steuerungsart mit demselben Telegramm wechseln: 3 statt 4 oder 6 statt 7 oder 9.</translation>
    </message>
    <message>
        <source>The curve between the set value and the position. (W-Function)</source>
        <translation>Die Kennlinie zwischen Sollwert und Position. (W-Function)</translation>
    </message>
    <message>
        <source>The description calls it a factor without a unit. We follow the scaling chapter: thousandths of the displayed unit per increment.</source>
        <translation>Die Beschreibung spricht von einem Faktor ohne Einheit. Wir folgen dem Kapitel zur Skalierung: Tausendstel der Anzeigeeinheit je Inkrement.</translation>
    </message>
    <message>
        <source>The description lists control modes 1, 2 and 6; there is no mode 2, so we read 1, 3 and 6. A change can invalidate the curve&apos;s set values, so it is written before them.</source>
        <translation>Die Beschreibung nennt die Steuerungsarten 1, 2 und 6; da es 2 nicht gibt, lesen wir 1, 3 und 6. Eine Änderung kann die Sollwerte der Kennlinie ungültig machen und wird daher vor diesen geschrieben.</translation>
    </message>
    <message>
        <source>The description of method 6 mentions the switch going low. We follow its title and appendix A: the rising edge.</source>
        <translation>Die Beschreibung von Methode 6 spricht vom Wechsel des Schalters auf Low. Wir folgen ihrem Titel und Anhang A: steigende Flanke.</translation>
    </message>
    <message>
        <source>The device has tripped. Remove the cause, then reset the fault.</source>
        <translation>Das Gerät ist in Störung. Die Ursache beseitigen, dann die Störung quittieren.</translation>
    </message>
    <message>
        <source>The device is reacting to a fault.</source>
        <translation>Das Gerät reagiert auf eine Störung.</translation>
    </message>
    <message>
        <source>The device is testing itself. Wait until it reports INIT.</source>
        <translation>Das Gerät führt seinen Selbsttest aus. Warten, bis es INIT meldet.</translation>
    </message>
    <message>
        <source>The device keeps what is written, but a master with Data Storage may put the old values back. Press Store to have it copy the new ones, then switch the device off and on and press Read to check.</source>
        <translation>Das Gerät behält Geschriebenes, doch ein Master mit Data Storage kann die alten Werte zurückschreiben. „Festschreiben“ drücken, damit er die neuen kopiert, dann das Gerät aus- und einschalten und mit „Lesen“ prüfen.</translation>
    </message>
    <message>
        <source>The drive did not accept the task.</source>
        <translation>Der Antrieb hat den Auftrag nicht angenommen.</translation>
    </message>
    <message>
        <source>The drive did not run the table. Check that it is enabled, and the drive&apos;s alarms.</source>
        <translation>Der Antrieb hat die Tabelle nicht gefahren. Prüfen, ob sie freigegeben ist und ob Alarme anstehen.</translation>
    </message>
    <message>
        <source>The drive has tripped. Remove the cause, then reset the fault.</source>
        <translation>Der Antrieb ist in Störung. Die Ursache beseitigen, dann die Störung quittieren.</translation>
    </message>
    <message>
        <source>The drive is starting, or OFF2 or OFF3 is active. Check its supply and its enable input.</source>
        <translation>Der Antrieb läuft hoch, oder OFF2 oder OFF3 steht an. Versorgung und Freigabeeingang prüfen.</translation>
    </message>
    <message>
        <source>The drive is under local control and ignores the bus. Set control_mode to Fieldbus first.</source>
        <translation>Der Antrieb wird lokal gesteuert und ignoriert den Bus. Zuerst control_mode auf „Feldbus“ stellen.</translation>
    </message>
    <message>
        <source>The drive will stop answering at its present address, and its master will lose it. Choose a free address up to 125: PROFIBUS reserves 126 and 127.</source>
        <translation>Der Antrieb antwortet dann nicht mehr unter seiner jetzigen Adresse, und sein Master verliert ihn. Eine freie Adresse bis 125 wählen: 126 und 127 sind bei PROFIBUS reserviert.</translation>
    </message>
    <message>
        <source>The enable input (X3/1) is low, and the bus cannot override it.</source>
        <translation>Der Freigabeeingang (X3/1) ist Low, und der Bus kann das nicht übersteuern.</translation>
    </message>
    <message>
        <source>The error handling is set to energise a solenoid on a fault, also when the bus is lost.</source>
        <translation>Das Fehlerverhalten ist so eingestellt, dass bei einer Störung ein Magnet bestromt wird, auch bei Busausfall.</translation>
    </message>
    <message>
        <source>The error is still there. Remove its cause first.</source>
        <translation>Der Fehler steht noch an. Zuerst die Ursache beseitigen.</translation>
    </message>
    <message>
        <source>The fault is still there. Remove its cause first.</source>
        <translation>Die Störung steht noch an. Zuerst die Ursache beseitigen.</translation>
    </message>
    <message>
        <source>The fault that the front panel is showing.</source>
        <translation>Die Störung, die die Frontplatte anzeigt.</translation>
    </message>
    <message>
        <source>The firmware of the valve&apos;s two processors does not match</source>
        <translation>Die Firmware der beiden Prozessoren im Ventil passt nicht zusammen</translation>
    </message>
    <message>
        <source>The first point is fixed at Imin A.</source>
        <translation>Der erste Punkt liegt fest bei Imin A.</translation>
    </message>
    <message>
        <source>The first point is fixed at Imin B.</source>
        <translation>Der erste Punkt liegt fest bei Imin B.</translation>
    </message>
    <message>
        <source>The force mode and the analogue input can be reached only through the vendor&apos;s app.</source>
        <translation>Force-Modus und Analogeingang sind nur über die App des Herstellers erreichbar.</translation>
    </message>
    <message>
        <source>The hours of the operating time counter. (Betriebsstunde)</source>
        <translation>Die Stunden des Betriebszeitzählers. (Betriebsstunde)</translation>
    </message>
    <message>
        <source>The kind of actuator. Initialisation determines it; a normally open one reverses the jog directions. (CtrlFn)</source>
        <translation>Die Art des Antriebs. Die Initialisierung ermittelt sie; bei einem normal offenen kehren sich die Tipprichtungen um. (CtrlFn)</translation>
    </message>
    <message>
        <source>The last point is fixed at Imax A.</source>
        <translation>Der letzte Punkt liegt fest bei Imax A.</translation>
    </message>
    <message>
        <source>The last point is fixed at Imax B.</source>
        <translation>Der letzte Punkt liegt fest bei Imax B.</translation>
    </message>
    <message>
        <source>The last point is fixed at the full set value.</source>
        <translation>Der letzte Punkt liegt fest beim vollen Sollwert.</translation>
    </message>
    <message>
        <source>The limit is given for a rotary axis only. The same raw limit is used for a linear one.</source>
        <translation>Die Grenze ist nur für eine Rundachse angegeben. Für eine Linearachse wird derselbe Rohwert verwendet.</translation>
    </message>
    <message>
        <source>The manual also calls this the start ramp, negative. We follow its name, Ramp A down, which agrees with the profile&apos;s parameter name.</source>
        <translation>Das Handbuch nennt dies auch Startrampe negativ. Wir folgen dem Namen Rampe A ab, der zum Parameternamen des Profils passt.</translation>
    </message>
    <message>
        <source>The manual also calls this the stop ramp, negative. We follow its name, Ramp B up, which agrees with the profile&apos;s parameter name.</source>
        <translation>Das Handbuch nennt dies auch Stopprampe negativ. Wir folgen dem Namen Rampe B auf, der zum Parameternamen des Profils passt.</translation>
    </message>
    <message>
        <source>The manual also calls this the stop ramp, positive. We follow its name, Ramp B down, which agrees with the profile&apos;s parameter name.</source>
        <translation>Das Handbuch nennt dies auch Stopprampe positiv. Wir folgen dem Namen Rampe B ab, der zum Parameternamen des Profils passt.</translation>
    </message>
    <message>
        <source>The manual also prints this address for the signal type. We take it to be System control alone, as in the overview.</source>
        <translation>Das Handbuch nennt diese Adresse auch für die Signalart. Wir ordnen sie allein dem Regelsinn zu, wie in seiner Übersicht.</translation>
    </message>
    <message>
        <source>The manual calls bit 3 both Ready and Reset fault; we read Ready. Its state diagram is missing, so bits 0 to 3 are decoded as in CiA 408.</source>
        <translation>Das Handbuch nennt Bit 3 sowohl „Ready“ als auch „Reset fault“; wir lesen es als Bereit. Sein Zustandsdiagramm fehlt, daher werden die Bits 0 bis 3 wie in CiA 408 ausgewertet.</translation>
    </message>
    <message>
        <source>The manual calls it operating hours, but describes it in seconds and gives no resolution. We take 1 count as 1 s.</source>
        <translation>Das Handbuch spricht von Betriebsstunden, beschreibt sie aber in Sekunden und nennt keine Auflösung. Wir werten 1 Inkrement als 1 s.</translation>
    </message>
    <message>
        <source>The manual calls this SSE1Time too, but lists it with K2. The meaning is our reading of the name.</source>
        <translation>Das Handbuch nennt auch dies SSE1Time, führt es aber bei K2 auf. Die Bedeutung ist unsere Lesart des Namens.</translation>
    </message>
    <message>
        <source>The manual does not explain an entry&apos;s four bytes. We read the last two as the error&apos;s number.</source>
        <translation>Das Handbuch erklärt die vier Bytes eines Eintrags nicht. Wir lesen die letzten beiden als Fehlernummer.</translation>
    </message>
    <message>
        <source>The manual does not say how a table is addressed; the sub-index is taken as its number.</source>
        <translation>Das Handbuch sagt nicht, wie eine Tabelle adressiert wird; der Subindex gilt als ihre Nummer.</translation>
    </message>
    <message>
        <source>The manual does not say how a table is addressed; the sub-index is taken as its number. -1 is not explained and is taken to end the sequence.</source>
        <translation>Das Handbuch sagt nicht, wie eine Tabelle adressiert wird; der Subindex gilt als ihre Nummer. -1 wird nicht erklärt und gilt als Ende der Folge.</translation>
    </message>
    <message>
        <source>The manual does not say how a table is addressed; the sub-index is taken as its number. The printed range has no decimals, so one count is taken as 1 %.</source>
        <translation>Das Handbuch sagt nicht, wie eine Tabelle adressiert wird; der Subindex gilt als ihre Nummer. Der gedruckte Bereich hat keine Nachkommastellen, daher gilt ein Inkrement als 1 %.</translation>
    </message>
    <message>
        <source>The manual does not say how a table is addressed; the sub-index is taken as its number. The printed range starts at 1, but 0 (a plain absolute move) is documented and so allowed.</source>
        <translation>Das Handbuch sagt nicht, wie eine Tabelle adressiert wird; der Subindex gilt als ihre Nummer. Der gedruckte Bereich beginnt bei 1, 0 (eine einfache absolute Fahrt) ist aber dokumentiert und daher zulässig.</translation>
    </message>
    <message>
        <source>The manual does not say how its two bytes are coded. This is the raw number.</source>
        <translation>Das Handbuch sagt nicht, wie die beiden Bytes codiert sind. Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>The manual does not say how this object maps to the one double word that the parameter channel carries. This is the raw number.</source>
        <translation>Das Handbuch sagt nicht, wie dieses Objekt auf das eine Doppelwort des Parameterkanals abgebildet wird. Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>The manual does not say what the bits mean. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch sagt nicht, was die Bits bedeuten. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual does not say what the values mean.</source>
        <translation>Das Handbuch sagt nicht, was die Werte bedeuten.</translation>
    </message>
    <message>
        <source>The manual does not say where the neutral point of this mode of operation is, so it must be stated.</source>
        <translation>Das Handbuch sagt nicht, wo der Neutralpunkt dieser Betriebsart liegt; er muss daher angegeben werden.</translation>
    </message>
    <message>
        <source>The manual does not say whether a change acts at once or after a restart.</source>
        <translation>Das Handbuch sagt nicht, ob eine Änderung sofort oder nach einem Neustart wirkt.</translation>
    </message>
    <message>
        <source>The manual equates 1000 with 1.00 s here, although its other times count in steps of 10 ms. We follow this row: steps of 1 ms.</source>
        <translation>Das Handbuch setzt hier 1000 mit 1,00 s gleich, obwohl seine übrigen Zeiten in Schritten von 10 ms zählen. Wir folgen dieser Zeile: Schritte von 1 ms.</translation>
    </message>
    <message>
        <source>The manual fixes x at the first point but y at the last, which may be a misprint for x8. We keep the ranges as printed.</source>
        <translation>Das Handbuch legt am ersten Punkt x fest, am letzten aber y, was ein Druckfehler für x8 sein kann. Wir lassen die Bereiche wie gedruckt.</translation>
    </message>
    <message>
        <source>The manual gives 40 bytes and the IO-Link standard 32. We follow the manual; the valve may refuse more than 32.</source>
        <translation>Das Handbuch nennt 40 Byte, der IO-Link-Standard 32. Wir folgen dem Handbuch; das Ventil kann mehr als 32 ablehnen.</translation>
    </message>
    <message>
        <source>The manual gives a range of 0 to 1 but describes 0 to 5. We allow all six.</source>
        <translation>Das Handbuch nennt einen Bereich von 0 bis 1, beschreibt aber 0 bis 5. Wir lassen alle sechs zu.</translation>
    </message>
    <message>
        <source>The manual gives a range of 0 to 12 but also describes 14 and 28; we allow both. &apos;Off&apos; has no number; we take it as 0.</source>
        <translation>Das Handbuch nennt einen Bereich von 0 bis 12, beschreibt aber auch 14 und 28; wir lassen beide zu. „Off“ hat keine Nummer; wir werten es als 0.</translation>
    </message>
    <message>
        <source>The manual gives a range of 1 to 2 but also describes 0. We allow all three.</source>
        <translation>Das Handbuch nennt einen Bereich von 1 bis 2, beschreibt aber auch 0. Wir lassen alle drei zu.</translation>
    </message>
    <message>
        <source>The manual gives a range of 1 to 300 Hz but a default of 0, whose meaning it does not state. We allow 0 as well.</source>
        <translation>Das Handbuch nennt einen Bereich von 1 bis 300 Hz, aber den Standardwert 0, ohne ihn zu erklären. Wir lassen auch 0 zu.</translation>
    </message>
    <message>
        <source>The manual gives an unsigned type with a negative range; we treat it as signed.</source>
        <translation>Das Handbuch nennt einen vorzeichenlosen Typ mit negativem Bereich; wir behandeln ihn als vorzeichenbehaftet.</translation>
    </message>
    <message>
        <source>The manual gives an unsigned type with a negative range; we treat it as signed. Full scale is off its step of 98, so we accept any value.</source>
        <translation>Das Handbuch nennt einen vorzeichenlosen Typ mit negativem Bereich; wir behandeln ihn als vorzeichenbehaftet. Der Endwert liegt neben seiner Schrittweite von 98, daher lassen wir jeden Wert zu.</translation>
    </message>
    <message>
        <source>The manual gives both 0 = bus, 1 = local and 1 = bus, 2 = local. We use 0 and 1; status bit 4 confirms the result.</source>
        <translation>Das Handbuch nennt sowohl 0 = Bus, 1 = lokal als auch 1 = Bus, 2 = lokal. Wir verwenden 0 und 1; Zustandsbit 4 bestätigt das Ergebnis.</translation>
    </message>
    <message>
        <source>The manual gives both ranges for a voltage signal, and the unit as 1. We read V or mA by the signal type, as for the minimum.</source>
        <translation>Das Handbuch nennt beide Bereiche für ein Spannungssignal und als Einheit 1. Wir lesen je nach Signalart V oder mA, wie beim Minimum.</translation>
    </message>
    <message>
        <source>The manual gives no data type; we read it as text of up to 64 bytes.</source>
        <translation>Das Handbuch nennt keinen Datentyp; wir lesen einen Text von bis zu 64 Byte.</translation>
    </message>
    <message>
        <source>The manual gives no default, so we give none.</source>
        <translation>Das Handbuch nennt keinen Standardwert, daher nennen auch wir keinen.</translation>
    </message>
    <message>
        <source>The manual gives no element width. We expect 24 signed 32-bit values, high byte first, and otherwise divide the length of the reply by 24. The factory points are our reading of section 6.2.1.</source>
        <translation>Das Handbuch nennt keine Elementbreite. Wir erwarten 24 vorzeichenbehaftete 32-Bit-Werte, High-Byte zuerst, und teilen andernfalls die Länge der Antwort durch 24. Die Werkspunkte sind unsere Lesart von Abschnitt 6.2.1.</translation>
    </message>
    <message>
        <source>The manual gives no length; we allow 64 bytes.</source>
        <translation>Das Handbuch nennt keine Länge; wir lassen 64 Byte zu.</translation>
    </message>
    <message>
        <source>The manual gives no length; we take the IO-Link standard&apos;s 32 bytes.</source>
        <translation>Das Handbuch nennt keine Länge; wir nehmen die 32 Byte des IO-Link-Standards.</translation>
    </message>
    <message>
        <source>The manual gives no scale; we take thousandths, as for every other value in the sensor&apos;s unit. The true minimum is one step of the internal resolution.</source>
        <translation>Das Handbuch nennt keine Skalierung; wir nehmen Tausendstel an, wie bei allen anderen Werten in der Einheit des Sensors. Das wahre Minimum ist ein Schritt der internen Auflösung.</translation>
    </message>
    <message>
        <source>The manual gives no scaling for this object. We take 1 count as 0.01 %, as in the process data.</source>
        <translation>Das Handbuch nennt für dieses Objekt keine Skalierung. Wir werten 1 Inkrement als 0,01 %, wie in den Prozessdaten.</translation>
    </message>
    <message>
        <source>The manual gives no unit or scaling, so we show the raw number.</source>
        <translation>Das Handbuch nennt weder Einheit noch Skalierung, daher zeigen wir den Rohwert.</translation>
    </message>
    <message>
        <source>The manual gives no unit, range or default. We take 1 count as 1 Hz and leave the range check to the valve.</source>
        <translation>Das Handbuch nennt weder Einheit noch Bereich oder Standardwert. Wir werten 1 Inkrement als 1 Hz und überlassen die Bereichsprüfung dem Ventil.</translation>
    </message>
    <message>
        <source>The manual gives no unit. This is the raw number, not degrees.</source>
        <translation>Das Handbuch nennt keine Einheit. Dies ist der Rohwert, keine Angabe in Grad.</translation>
    </message>
    <message>
        <source>The manual gives no unit. This is the raw number.</source>
        <translation>Das Handbuch nennt keine Einheit. Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>The manual gives no unit; the other monitoring times are printed in ms. This is the raw number.</source>
        <translation>Das Handbuch nennt keine Einheit; die anderen Überwachungszeiten sind in ms angegeben. Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>The manual gives only D, GB and N, which we read as country codes.</source>
        <translation>Das Handbuch nennt nur D, GB und N, was wir als Länderkennzeichen lesen.</translation>
    </message>
    <message>
        <source>The manual gives only its name.</source>
        <translation>Das Handbuch nennt nur den Namen.</translation>
    </message>
    <message>
        <source>The manual gives only the abbreviation. It is listed among the autophasing and encoder settings.</source>
        <translation>Das Handbuch nennt nur die Abkürzung. Sie steht bei den Einstellungen für Autophasing und Encoder.</translation>
    </message>
    <message>
        <source>The manual gives only the form xx.xx, so we read the number as hundredths. Its default of 10.01 is none of the versions that it covers (46, 47 and 52).</source>
        <translation>Das Handbuch nennt nur die Form xx.xx, daher lesen wir die Zahl als Hundertstel. Sein Standardwert 10,01 ist keine der Versionen, für die es gilt (46, 47 und 52).</translation>
    </message>
    <message>
        <source>The manual gives only the name and the values; the meaning is our reading of them.</source>
        <translation>Das Handbuch nennt nur den Namen und die Werte; die Bedeutung ist unsere Lesart.</translation>
    </message>
    <message>
        <source>The manual gives only the name and the values; the meaning is our reading of them. We keep the lower threshold at or below the upper one.</source>
        <translation>Das Handbuch nennt nur den Namen und die Werte; die Bedeutung ist unsere Lesart. Wir lassen die untere Schwelle nicht über die obere steigen.</translation>
    </message>
    <message>
        <source>The manual gives only the name and the values; the meaning is our reading of them. We keep the lower value of the pair at or below the upper one.</source>
        <translation>Das Handbuch nennt nur den Namen und die Werte; die Bedeutung ist unsere Lesart. Wir lassen den unteren Wert des Paars nicht über den oberen steigen.</translation>
    </message>
    <message>
        <source>The manual gives seconds and no factor; we take 1 count as 1 s.</source>
        <translation>Das Handbuch nennt Sekunden und keinen Faktor; wir werten 1 Inkrement als 1 s.</translation>
    </message>
    <message>
        <source>The manual gives the ID as 3303 and as 0CE6 hex, which is input 1; we use 3303. The functions are read as for the other inputs.</source>
        <translation>Das Handbuch nennt als ID 3303 und 0CE6 hex, was Eingang 1 ist; wir verwenden 3303. Die Funktionen lesen wir wie bei den anderen Eingängen.</translation>
    </message>
    <message>
        <source>The manual gives the range 0.5 to 1.5, but no resolution. We take 1 count as 0.01.</source>
        <translation>Das Handbuch nennt den Bereich 0,5 bis 1,5, aber keine Auflösung. Wir werten 1 Inkrement als 0,01.</translation>
    </message>
    <message>
        <source>The manual gives the range in Hz, but no resolution. We take 1 count as 1 Hz.</source>
        <translation>Das Handbuch nennt den Bereich in Hz, aber keine Auflösung. Wir werten 1 Inkrement als 1 Hz.</translation>
    </message>
    <message>
        <source>The manual gives the sensor&apos;s unit, but a range of 0 to 16384. We read 16384 as the full signal, 10 V or 20 mA.</source>
        <translation>Das Handbuch nennt die Einheit des Sensors, aber einen Bereich von 0 bis 16384. Wir lesen 16384 als volles Signal, 10 V oder 20 mA.</translation>
    </message>
    <message>
        <source>The manual gives times in ms, but no resolution or upper limit. We take 1 count as 1 ms; the valve may refuse a long time.</source>
        <translation>Das Handbuch nennt Zeiten in ms, aber weder Auflösung noch Obergrenze. Wir werten 1 Inkrement als 1 ms; das Ventil kann eine lange Zeit ablehnen.</translation>
    </message>
    <message>
        <source>The manual labels the two values as target window monitoring. We read them as the trailing window&apos;s.</source>
        <translation>Das Handbuch bezeichnet die beiden Werte als Zielfensterüberwachung. Wir beziehen sie auf das Schleppfenster.</translation>
    </message>
    <message>
        <source>The manual lists 32 factors without their numbers. Value n is taken as a factor of 2^n.</source>
        <translation>Das Handbuch nennt 32 Faktoren ohne ihre Nummern. Der Wert n gilt als Faktor 2^n.</translation>
    </message>
    <message>
        <source>The manual lists the letters of &apos;load&apos; without a byte order. We take the first as the most significant byte.</source>
        <translation>Das Handbuch nennt die Buchstaben von „load“ ohne Bytereihenfolge. Wir nehmen den ersten als höchstwertiges Byte.</translation>
    </message>
    <message>
        <source>The manual lists the letters of &apos;save&apos; without a byte order. We take the first as the most significant byte.</source>
        <translation>Das Handbuch nennt die Buchstaben von „save“ ohne Bytereihenfolge. Wir nehmen den ersten als höchstwertiges Byte.</translation>
    </message>
    <message>
        <source>The manual names the two modes without their numbers. We take 0 as free-running, the factory setting, and 1 as fixed.</source>
        <translation>Das Handbuch nennt die beiden Modi ohne ihre Nummern. Wir werten 0 als frei taktend, die Werkseinstellung, und 1 als fest taktend.</translation>
    </message>
    <message>
        <source>The manual names this after an analogue signal that the DeviceNet version lacks. We take 4 and 20 mA as 0 and 100 %, and show the value without its decimal point.</source>
        <translation>Das Handbuch benennt dies nach einem Analogsignal, das die DeviceNet-Ausführung nicht hat. Wir werten 4 und 20 mA als 0 und 100 % und zeigen den Wert ohne Komma.</translation>
    </message>
    <message>
        <source>The manual only lists abbreviations. We take its control functions 1 and 2 as NC and NO (values 0 and 1), and &quot;B&quot; as a booster.</source>
        <translation>Das Handbuch nennt nur Abkürzungen. Wir lesen seine Steuerfunktionen 1 und 2 als NC und NO (Werte 0 und 1) und „B“ als Booster.</translation>
    </message>
    <message>
        <source>The manual only lists the functions. We read &quot;Save/ON&quot; as the safe position and &quot;Poti/Ix&quot; as the choice of the actual value&apos;s source.</source>
        <translation>Das Handbuch zählt die Funktionen nur auf. Wir lesen „Save/ON“ als Sicherheitsstellung und „Poti/Ix“ als Wahl der Istwertquelle.</translation>
    </message>
    <message>
        <source>The manual only lists the functions. We read P as the position, W as the set value, X as the actual value and SSE as the steady-state control error.</source>
        <translation>Das Handbuch zählt die Funktionen nur auf. Wir lesen P als Position, W als Sollwert, X als Istwert und SSE als bleibende Regelabweichung.</translation>
    </message>
    <message>
        <source>The manual prints ID 0xE7 as decimal 232, which belongs to L1.x1. We follow the hexadecimal ID: 231.</source>
        <translation>Das Handbuch druckt die ID 0xE7 als dezimal 232, was zu L1.x1 gehört. Wir folgen der hexadezimalen ID: 231.</translation>
    </message>
    <message>
        <source>The manual prints the name as E076. We read it as E07.</source>
        <translation>Das Handbuch druckt den Namen als E076. Wir lesen ihn als E07.</translation>
    </message>
    <message>
        <source>The manual prints the unit Arms, but no step can be derived from the range. This is the raw number. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch druckt die Einheit Arms, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual prints the unit Nm/Arms, but no step can be derived from the range. This is the raw number. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch druckt die Einheit Nm/Arms, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual prints the unit Vrms/krpm, but no step can be derived from the range. This is the raw number. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch druckt die Einheit Vrms/krpm, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual prints the unit as &apos;1&apos; and calls this entry &apos;B&apos;. We use volts, as for C1.27, and place it in branch 2 by its number.</source>
        <translation>Das Handbuch druckt als Einheit „1“ und nennt diesen Eintrag „B“. Wir verwenden Volt, wie bei C1.27, und ordnen ihn nach seiner Nummer Zweig 2 zu.</translation>
    </message>
    <message>
        <source>The manual prints the unit as A or rpm, and gives no step for either. This is the raw number.</source>
        <translation>Das Handbuch druckt als Einheit A oder rpm und nennt für keine eine Schrittweite. Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>The manual prints the unit kgm², but no step can be derived from the range. This is the raw number. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch druckt die Einheit kgm², aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual prints the unit mH, but no step can be derived from the range. This is the raw number. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch druckt die Einheit mH, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual prints the unit mm, but no step can be derived from the range. This is the raw number. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch druckt die Einheit mm, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual prints the unit ms, but no step can be derived from the range. This is the raw number.</source>
        <translation>Das Handbuch druckt die Einheit ms, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>The manual prints the unit ohm, but no step can be derived from the range. This is the raw number. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch druckt die Einheit Ohm, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual prints the unit rpm, but no step can be derived from the range. This is the raw number.</source>
        <translation>Das Handbuch druckt die Einheit rpm, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>The manual prints the unit rpm, but no step can be derived from the range. This is the raw number. Status bit 13 is taken as 1 = stationary, as in chapter 5 and appendix C; appendix A says 1 = moving.</source>
        <translation>Das Handbuch druckt die Einheit rpm, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Zustandsbit 13 gilt als 1 = Stillstand, wie in Kapitel 5 und Anhang C; Anhang A sagt 1 = in Bewegung.</translation>
    </message>
    <message>
        <source>The manual prints the unit rpm, but no step can be derived from the range. This is the raw number. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch druckt die Einheit rpm, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual prints the unit s, but no step can be derived from the range. This is the raw number. The printed limit of 2^16 is read as 65535.</source>
        <translation>Das Handbuch druckt die Einheit s, aus dem Bereich lässt sich aber keine Schrittweite ableiten. Dies ist der Rohwert. Die gedruckte Grenze 2^16 wird als 65535 gelesen.</translation>
    </message>
    <message>
        <source>The manual refers to C1.13 and C1.16 here. We read that as C2.13 and C2.16.</source>
        <translation>Das Handbuch verweist hier auf C1.13 und C1.16. Wir lesen das als C2.13 und C2.16.</translation>
    </message>
    <message>
        <source>The manual refers to C1.16 here. We read that as C2.16.</source>
        <translation>Das Handbuch verweist hier auf C1.16. Wir lesen das als C2.16.</translation>
    </message>
    <message>
        <source>The manual says mA, but gives no resolution. We take 1 count as 1 mA.</source>
        <translation>Das Handbuch nennt mA, aber keine Auflösung. Wir werten 1 Inkrement als 1 mA.</translation>
    </message>
    <message>
        <source>The manual says that a change invalidates the curve&apos;s currents, yet it bounds the curve&apos;s set values. We read both again.</source>
        <translation>Laut Handbuch macht eine Änderung die Ströme der Kennlinie ungültig, begrenzt werden aber deren Sollwerte. Wir lesen beide neu.</translation>
    </message>
    <message>
        <source>The manual says volts, but not how many counts make one, so we show the raw number.</source>
        <translation>Das Handbuch nennt Volt, aber nicht die Inkremente je Volt, daher zeigen wir den Rohwert.</translation>
    </message>
    <message>
        <source>The manual sets no rule for the order of the points. We keep each x between its neighbours.</source>
        <translation>Das Handbuch schreibt keine Reihenfolge der Punkte vor. Wir halten jedes x zwischen seinen Nachbarn.</translation>
    </message>
    <message>
        <source>The manual&apos;s default of 10 is read as a raw value, 0.010 units; it may mean 10 whole units.</source>
        <translation>Den Standardwert 10 des Handbuchs lesen wir als Rohwert, also 0,010 Einheiten; es können auch 10 ganze Einheiten gemeint sein.</translation>
    </message>
    <message>
        <source>The manual&apos;s example reads a byte, its description gives a word or double word. We write with the width that the device answers with.</source>
        <translation>Das Beispiel im Handbuch liest ein Byte, die Beschreibung nennt ein Wort oder Doppelwort. Wir schreiben in der Breite, mit der das Gerät antwortet.</translation>
    </message>
    <message>
        <source>The manual&apos;s range is 0 to 16384, but the type is signed. We allow negative values, and read 16384 as the full signal, 10 V or 20 mA.</source>
        <translation>Der Bereich im Handbuch ist 0 bis 16384, der Typ hat aber ein Vorzeichen. Wir lassen negative Werte zu und lesen 16384 als volles Signal, 10 V oder 20 mA.</translation>
    </message>
    <message>
        <source>The manual&apos;s range of 1 to 28 leaves out &apos;off&apos;, which has no number; we allow it as 0. Types 3 and 5 to 8 are printed with &apos;+&apos; where C2.09 has &apos;±&apos;; we follow C2.09.</source>
        <translation>Der Bereich 1 bis 28 im Handbuch lässt „off“ aus, das keine Nummer hat; wir lassen es als 0 zu. Die Typen 3 und 5 bis 8 sind mit „+“ gedruckt, wo C2.09 „±“ hat; wir folgen C2.09.</translation>
    </message>
    <message>
        <source>The manual&apos;s range starts at 0, but the type is signed; we allow negative values.</source>
        <translation>Der Bereich im Handbuch beginnt bei 0, der Typ hat aber ein Vorzeichen; wir lassen negative Werte zu.</translation>
    </message>
    <message>
        <source>The manufacturer&apos;s identifier for this product variant.</source>
        <translation>Kennung des Herstellers für diese Produktvariante.</translation>
    </message>
    <message>
        <source>The manufacturer&apos;s name for the product.</source>
        <translation>Name des Produkts beim Hersteller.</translation>
    </message>
    <message>
        <source>The measured position of the valve. (Pos X)</source>
        <translation>Die gemessene Position des Ventils. (Pos X)</translation>
    </message>
    <message>
        <source>The measured value that the process controller works with. Only on devices with the process controller. (Proc X)</source>
        <translation>Der Messwert, mit dem der Prozessregler arbeitet. Nur bei Geräten mit Prozessregler. (Proc X)</translation>
    </message>
    <message>
        <source>The minutes of the operating time counter. (Betriebsminute)</source>
        <translation>Die Minuten des Betriebszeitzählers. (Betriebsminute)</translation>
    </message>
    <message>
        <source>The mode changes at once, and the valve may move.</source>
        <translation>Die Betriebsart wechselt sofort, und das Ventil kann sich bewegen.</translation>
    </message>
    <message>
        <source>The mode of operation and the deadband invalidate this value, so it is written after them.</source>
        <translation>Betriebsart und Totband machen diesen Wert ungültig; er wird daher nach ihnen geschrieben.</translation>
    </message>
    <message>
        <source>The model, serial number and motor code (Info00 to Info09) cannot be read over the bus.</source>
        <translation>Modell, Seriennummer und Motorcode (Info00 bis Info09) lassen sich über den Bus nicht lesen.</translation>
    </message>
    <message>
        <source>The module adds its analogue and digital set values to that of the bus. If the bus alone is to command the valve, set E17 to Digital only and the stored set values to 0. With no demand, d1.02 should read 0 V.</source>
        <translation>Das Modul addiert seine analogen und digitalen Sollwerte zu dem vom Bus. Soll allein der Bus das Ventil steuern, E17 auf „Nur digital“ und die gespeicherten Sollwerte auf 0 stellen. Ohne Vorgabe muss d1.02 0 V zeigen.</translation>
    </message>
    <message>
        <source>The module will stop answering at its present address, and may receive set values meant for another module. With 0, or an address already in use, expect to need the USB port to reach it again.</source>
        <translation>Das Modul antwortet dann nicht mehr unter seiner jetzigen Adresse und kann Sollwerte erhalten, die für ein anderes Modul bestimmt sind. Bei 0 oder einer schon belegten Adresse ist es voraussichtlich nur noch über USB erreichbar.</translation>
    </message>
    <message>
        <source>The modules must be those that are fitted, in the order of their slots. The station should exchange data without a configuration fault.</source>
        <translation>Die Module müssen den gesteckten entsprechen, in der Reihenfolge ihrer Steckplätze. Die Station muss ohne Konfigurationsfehler Daten austauschen.</translation>
    </message>
    <message>
        <source>The motor is powered and follows its set value.</source>
        <translation>Der Motor ist bestromt und folgt seinem Sollwert.</translation>
    </message>
    <message>
        <source>The new function applies to the present state of the input. The valve may move at once.</source>
        <translation>Die neue Funktion gilt für den aktuellen Zustand des Eingangs. Das Ventil kann sich sofort bewegen.</translation>
    </message>
    <message>
        <source>The output of the process controller. (Proc Ctrl Out)</source>
        <translation>Die Stellgröße des Prozessreglers. (Proc Ctrl Out)</translation>
    </message>
    <message>
        <source>The outputs are off. Remove the cause, then reset the error.</source>
        <translation>Die Ausgänge sind aus. Die Ursache beseitigen, dann den Fehler quittieren.</translation>
    </message>
    <message>
        <source>The outputs follow the sum of the bus, analogue and digital set values.</source>
        <translation>Die Ausgänge folgen der Summe aus Bussollwert, analogen und digitalen Sollwerten.</translation>
    </message>
    <message>
        <source>The overview calls PNU 235 &apos;I-window outside&apos;. We follow the description: it is a choice, not a window size.</source>
        <translation>Die Übersicht des Handbuchs nennt PNU 235 „I-window outside“. Wir folgen der Beschreibung: Es ist eine Auswahl, keine Fenstergröße.</translation>
    </message>
    <message>
        <source>The overview gives block 1, PNU 97; the description gives block 3, PNU 131. We use 1:97, as 3:131 is System control and writing it inverts the loop.</source>
        <translation>Die Übersicht des Handbuchs nennt Block 1, PNU 97, die Beschreibung Block 3, PNU 131. Wir verwenden 1:97, denn 3:131 ist der Regelsinn, und ein Schreiben dorthin invertiert den Regelkreis.</translation>
    </message>
    <message>
        <source>The parameter list describes only 0 to 5, but its range and section 3.3 go up to 32. We allow 0 to 32.</source>
        <translation>Die Parameterliste beschreibt nur 0 bis 5, ihr Bereich und Abschnitt 3.3 reichen aber bis 32. Wir lassen 0 bis 32 zu.</translation>
    </message>
    <message>
        <source>The position at the lower end of the output range. (OutMinPos)</source>
        <translation>Die Position am unteren Ende des Ausgangsbereichs. (OutMinPos)</translation>
    </message>
    <message>
        <source>The position at the upper end of the output range. (OutMaxPos)</source>
        <translation>Die Position am oberen Ende des Ausgangsbereichs. (OutMaxPos)</translation>
    </message>
    <message>
        <source>The position that the position controller aims for. (Pos W)</source>
        <translation>Die Position, die der Stellungsregler anstrebt. (Pos W)</translation>
    </message>
    <message>
        <source>The position was not reached. Check the profile velocity and the limits.</source>
        <translation>Die Position wurde nicht erreicht. Profilgeschwindigkeit und Grenzen prüfen.</translation>
    </message>
    <message>
        <source>The position within the whole range of the travel sensor. (Pot Abs)</source>
        <translation>Die Position im gesamten Bereich des Weggebers. (Pot Abs)</translation>
    </message>
    <message>
        <source>The positioner is running an action. Stop aborts it.</source>
        <translation>Der Stellungsregler führt eine Aktion aus. „Stopp“ bricht sie ab.</translation>
    </message>
    <message>
        <source>The positioner&apos;s MAC ID, 63 on delivery. It is never restored from a file. (DeviceNet Adr)</source>
        <translation>Die MAC-ID des Stellungsreglers, ab Werk 63. Sie wird nie aus einer Datei wiederhergestellt. (DeviceNet Adr)</translation>
    </message>
    <message>
        <source>The printed range ends at 17, but function 18 is documented and so allowed. Function 17 is printed as &quot;Break Inhibit&quot; and read as the brake.</source>
        <translation>Der gedruckte Bereich endet bei 17, Funktion 18 ist aber dokumentiert und daher zulässig. Funktion 17 ist als „Break Inhibit“ gedruckt und wird auf die Bremse bezogen.</translation>
    </message>
    <message>
        <source>The printed range ends at 3, but 4 is documented and so allowed.</source>
        <translation>Der gedruckte Bereich endet bei 3, 4 ist aber dokumentiert und daher zulässig.</translation>
    </message>
    <message>
        <source>The printed range has no decimals, so one count is taken as 1 %. It is ten times that of the actual torque, so the step may be 0.1 %: compare the two under a steady load.</source>
        <translation>Der gedruckte Bereich hat keine Nachkommastellen, daher gilt ein Inkrement als 1 %. Er ist zehnmal so groß wie der des Istmoments, die Schrittweite kann also 0,1 % sein: beide Werte bei konstanter Last vergleichen.</translation>
    </message>
    <message>
        <source>The printed range has no decimals, so one count is taken as 1 %. The manual does not say whether this is the share removed or the share left: try it with the axis unloaded.</source>
        <translation>Der gedruckte Bereich hat keine Nachkommastellen, daher gilt ein Inkrement als 1 %. Das Handbuch sagt nicht, ob dies der abgezogene oder der verbleibende Anteil ist: an der unbelasteten Achse ausprobieren.</translation>
    </message>
    <message>
        <source>The printed range has no decimals, so one count is taken as one whole unit.</source>
        <translation>Der gedruckte Bereich hat keine Nachkommastellen, daher gilt ein Inkrement als eine ganze Einheit.</translation>
    </message>
    <message>
        <source>The printed range is 0..2, but the listed types are 1 to 3. All four values are allowed; the meaning of 0 is not stated.</source>
        <translation>Der gedruckte Bereich ist 0..2, aufgeführt sind aber die Typen 1 bis 3. Alle vier Werte sind zulässig; die Bedeutung von 0 wird nicht genannt.</translation>
    </message>
    <message>
        <source>The printed range starts at 50, its remark at 19.8 and appendix C at 9.6 kbit/s. We keep the printed range, in whole kbit/s; the coding of fractional rates is not stated.</source>
        <translation>Der gedruckte Bereich beginnt bei 50, die Anmerkung dazu bei 19,8 und Anhang C bei 9,6 kbit/s. Wir behalten den gedruckten Bereich in ganzen kbit/s bei; die Codierung nicht ganzzahliger Raten wird nicht genannt.</translation>
    </message>
    <message>
        <source>The process controller is on. Valvebench sends a process value equal to the set value, so the process is not being controlled.</source>
        <translation>Der Prozessregler ist eingeschaltet. Valvebench sendet einen Prozesswert gleich dem Sollwert; der Prozess wird also nicht geregelt.</translation>
    </message>
    <message>
        <source>The row gives volts but no scale. We use that of E11: 3000 is 3.000 V, or 30 % of the rated current.</source>
        <translation>Die Tabellenzeile nennt Volt, aber keine Skalierung. Wir verwenden die von E11: 3000 sind 3,000 V oder 30 % des Nennstroms.</translation>
    </message>
    <message>
        <source>The seconds of the operating time counter. (Betriebssekunde)</source>
        <translation>Die Sekunden des Betriebszeitzählers. (Betriebssekunde)</translation>
    </message>
    <message>
        <source>The selected motion table, and whether a position has been captured.</source>
        <translation>Die gewählte Fahrtabelle und ob eine Position erfasst wurde.</translation>
    </message>
    <message>
        <source>The sensor reading at the lower end of the stroke. (Pot Min)</source>
        <translation>Der Weggeberwert am unteren Hubende. (Pot Min)</translation>
    </message>
    <message>
        <source>The sensor reading at the upper end of the stroke. (Pot Max)</source>
        <translation>Der Weggeberwert am oberen Hubende. (Pot Max)</translation>
    </message>
    <message>
        <source>The set value at which both solenoids are off. Driving starts from it. Valvebench keeps this, not the device.</source>
        <translation>Der Sollwert, bei dem beide Magnete aus sind. Mit ihm beginnt das Ansteuern. Valvebench speichert ihn, nicht das Gerät.</translation>
    </message>
    <message>
        <source>The set value direction is falling. Unless that is stated beforehand (option --assume setpoint_direction=Falling), the valve moves a little on each connection.</source>
        <translation>Die Sollwertrichtung ist fallend. Wird das nicht vorab angegeben (Option --assume setpoint_direction=Falling), bewegt sich das Ventil bei jedem Verbinden ein wenig.</translation>
    </message>
    <message>
        <source>The set value is not followed. Set Operating mode to Automatic.</source>
        <translation>Das Ventil folgt dem Sollwert nicht. Die Betriebsart auf „Automatisch“ stellen.</translation>
    </message>
    <message>
        <source>The settings table in chapter 6 suggests 65536 for PNU 1270. We follow the formula in appendix A.</source>
        <translation>Die Einstelltabelle in Kapitel 6 schlägt 65536 für PNU 1270 vor. Wir folgen der Formel in Anhang A.</translation>
    </message>
    <message>
        <source>The signed output of the position controller. (Pos Ctrl Out)</source>
        <translation>Die Stellgröße des Stellungsreglers, mit Vorzeichen. (Pos Ctrl Out)</translation>
    </message>
    <message>
        <source>The step of 0.0001 dec is taken from the decimals of the printed range, 0,0001..3.</source>
        <translation>Die Schrittweite 0,0001 dec ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0,0001..3.</translation>
    </message>
    <message>
        <source>The step of 0.0001 dec is taken from the decimals of the printed range, 0,0001..3. The unit column says 0.01 dec instead, which would make the band 100 times as wide as shown.</source>
        <translation>Die Schrittweite 0,0001 dec ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0,0001..3. Die Spalte für die Einheit nennt dagegen 0,01 dec; das Band wäre dann 100-mal so breit wie angezeigt.</translation>
    </message>
    <message>
        <source>The step of 0.001 As/rad is taken from the decimals of the printed range, 0..32,767.</source>
        <translation>Die Schrittweite 0,001 As/rad ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0..32,767.</translation>
    </message>
    <message>
        <source>The step of 0.001 ms is taken from the decimals of the printed range, 0..32,767.</source>
        <translation>Die Schrittweite 0,001 ms ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0..32,767.</translation>
    </message>
    <message>
        <source>The step of 0.01 % is taken from the decimals of the printed range, 0..100,00.</source>
        <translation>Die Schrittweite 0,01 % ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0..100,00.</translation>
    </message>
    <message>
        <source>The step of 0.01 Hz is taken from the decimals of the printed range, 0,05..100.</source>
        <translation>Die Schrittweite 0,01 Hz ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0,05..100.</translation>
    </message>
    <message>
        <source>The step of 0.01 deg is taken from the decimals of the printed range, 0..359,99.</source>
        <translation>Die Schrittweite 0,01 Grad ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0..359,99.</translation>
    </message>
    <message>
        <source>The step of 0.01 ms is taken from the decimals of the printed range, 0..327,67.</source>
        <translation>Die Schrittweite 0,01 ms ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0..327,67.</translation>
    </message>
    <message>
        <source>The step of 0.1 % is taken from the decimals of the printed range, 0..100,0.</source>
        <translation>Die Schrittweite 0,1 % ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0..100,0.</translation>
    </message>
    <message>
        <source>The step of 0.1 V/A is taken from the decimals of the printed range, 0..3276,7.</source>
        <translation>Die Schrittweite 0,1 V/A ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0..3276,7.</translation>
    </message>
    <message>
        <source>The step of 0.1 s is taken from the decimals of the printed range, 0,1..10.</source>
        <translation>Die Schrittweite 0,1 s ergibt sich aus den Nachkommastellen des gedruckten Bereichs 0,1..10.</translation>
    </message>
    <message>
        <source>The table in chapter 6 pairs the acceleration override with PNU 1222 and the deceleration with 1221. We follow the names in appendix A.</source>
        <translation>Die Tabelle in Kapitel 6 ordnet den Beschleunigungs-Override PNU 1222 und die Verzögerung 1221 zu. Wir folgen den Namen in Anhang A.</translation>
    </message>
    <message>
        <source>The table&apos;s position was not reached.</source>
        <translation>Die Position der Tabelle wurde nicht erreicht.</translation>
    </message>
    <message>
        <source>The telegram examples show the hardware enable as 0x40 in the high byte, the tables as 0x04. We follow the tables: bit 10.</source>
        <translation>Die Telegrammbeispiele zeigen die Hardwarefreigabe als 0x40 im High-Byte, die Tabellen als 0x04. Wir folgen den Tabellen: Bit 10.</translation>
    </message>
    <message>
        <source>The time over which the process actual value is smoothed. (IxFilter)</source>
        <translation>Die Zeit, über die der Prozessistwert geglättet wird. (IxFilter)</translation>
    </message>
    <message>
        <source>The time to close, as measured during initialisation. (adjtTimeClose)</source>
        <translation>Die bei der Initialisierung gemessene Zeit zum Schließen. (adjtTimeClose)</translation>
    </message>
    <message>
        <source>The time to open, as measured during initialisation. (adjTimeOpen)</source>
        <translation>Die bei der Initialisierung gemessene Zeit zum Öffnen. (adjTimeOpen)</translation>
    </message>
    <message>
        <source>The troubleshooting section speaks of setting this to &apos;off&apos; to use the analogue inputs. We read that as 0.</source>
        <translation>Laut dem Abschnitt zur Fehlersuche ist dies auf „off“ zu stellen, um die Analogeingänge zu nutzen. Wir lesen das als 0.</translation>
    </message>
    <message>
        <source>The unit column reads 0.0001, which is taken as the step.</source>
        <translation>In der Spalte für die Einheit steht 0,0001, was als Schrittweite gilt.</translation>
    </message>
    <message>
        <source>The value that the process controller aims for. Only on devices with the process controller. (Proc W)</source>
        <translation>Der Wert, den der Prozessregler anstrebt. Nur bei Geräten mit Prozessregler. (Proc W)</translation>
    </message>
    <message>
        <source>The valve follows the set value.</source>
        <translation>Das Ventil folgt dem Sollwert.</translation>
    </message>
    <message>
        <source>The valve follows your set value.</source>
        <translation>Das Ventil folgt Ihrem Sollwert.</translation>
    </message>
    <message>
        <source>The valve is energised and keeps its last set value.</source>
        <translation>Das Ventil ist bestromt und hält seinen letzten Sollwert.</translation>
    </message>
    <message>
        <source>The valve reports an error. It clears when its cause is gone.</source>
        <translation>Das Ventil meldet einen Fehler. Er erlischt, sobald die Ursache behoben ist.</translation>
    </message>
    <message>
        <source>The valve travels over its whole stroke several times. Stop aborts it.</source>
        <translation>Das Ventil fährt mehrmals über den ganzen Hub. „Stopp“ bricht dies ab.</translation>
    </message>
    <message>
        <source>The valve&apos;s overall condition, in the standard IO-Link classes.</source>
        <translation>Gesamtzustand des Ventils in den Standardklassen von IO-Link.</translation>
    </message>
    <message>
        <source>The vendor&apos;s app is in control of the valve. End the force mode there.</source>
        <translation>Die App des Herstellers steuert das Ventil. Den Force-Modus dort beenden.</translation>
    </message>
    <message>
        <source>The version cannot be read from the device; 24 V is assumed until you change it. On a 12 V device left at 24 V here, real currents are two thirds higher than shown.</source>
        <translation>Die Ausführung lässt sich nicht aus dem Gerät lesen; bis Sie sie ändern, gelten 24 V. Bleibt hier bei einem 12-V-Gerät 24 V stehen, sind die wirklichen Ströme zwei Drittel höher als angezeigt.</translation>
    </message>
    <message>
        <source>Thermal protection</source>
        <translation>Thermischer Schutz</translation>
    </message>
    <message>
        <source>Thermal sensor type</source>
        <translation>Temperaturfühlertyp</translation>
    </message>
    <message>
        <source>These are the standard currents; other hardware or software versions can differ. The defaults of E04 to E07 are given for 2.7 A, so we expect a change here to alter them.</source>
        <translation>Dies sind die Standardströme; andere Hardware- oder Softwareversionen können abweichen. Die Standardwerte von E04 bis E07 gelten für 2,7 A, daher erwarten wir, dass eine Änderung hier auch sie ändert.</translation>
    </message>
    <message>
        <source>They begin at the file&apos;s defaults, and each write restarts the exchange. They last only until you disconnect, so enter the final values in the PLC&apos;s project too.</source>
        <translation>Sie beginnen mit den Standardwerten der Datei, und jedes Schreiben startet den Datenaustausch neu. Sie gelten nur bis zum Trennen; die endgültigen Werte daher auch im SPS-Projekt eintragen.</translation>
    </message>
    <message>
        <source>This calibration is for ABB&apos;s service staff only. A wrong value corrupts the measured position and can make the motor run out of control.</source>
        <translation>Diese Kalibrierung ist dem Service von ABB vorbehalten. Ein falscher Wert verfälscht die gemessene Position und kann den Motor unkontrolliert laufen lassen.</translation>
    </message>
    <message>
        <source>This changes the meaning of the set value, and the controller needs an actual value from the bus. The valve may move at once.</source>
        <translation>Dies ändert die Bedeutung des Sollwerts, und der Regler braucht einen Istwert vom Bus. Das Ventil kann sich sofort bewegen.</translation>
    </message>
    <message>
        <source>This changes where the valve goes for the same set value. The valve may move at once.</source>
        <translation>Dies ändert die Stellung des Ventils bei gleichem Sollwert. Das Ventil kann sich sofort bewegen.</translation>
    </message>
    <message>
        <source>This control mode needs telegram 1 or 2, but the device is set to 3 or 4. Only Wandfluh&apos;s PASO can change the telegram, with the device off the bus. Until then it cannot be driven.</source>
        <translation>Diese Steuerungsart braucht Telegramm 1 oder 2, das Gerät ist aber auf 3 oder 4 eingestellt. Das Telegramm lässt sich nur mit PASO von Wandfluh ändern, während das Gerät vom Bus getrennt ist. Bis dahin kann es nicht angesteuert werden.</translation>
    </message>
    <message>
        <source>This control mode needs telegram 3 or 4, but the device is set to 1 or 2. Only Wandfluh&apos;s PASO can change the telegram, with the device off the bus. Until then it cannot be driven.</source>
        <translation>Diese Steuerungsart braucht Telegramm 3 oder 4, das Gerät ist aber auf 1 oder 2 eingestellt. Das Telegramm lässt sich nur mit PASO von Wandfluh ändern, während das Gerät vom Bus getrennt ist. Bis dahin kann es nicht angesteuert werden.</translation>
    </message>
    <message>
        <source>This protection level is for ABB&apos;s service staff only. Changing it can destroy the drive and cause serious injury.</source>
        <translation>Diese Schutzschwelle ist dem Service von ABB vorbehalten. Eine Änderung kann den Antrieb zerstören und schwere Verletzungen verursachen.</translation>
    </message>
    <message>
        <source>This works only before the first initialisation. Keep clear of the valve, press Take control and jog it slowly to both ends. The position should change smoothly, without reaching either end of the sensor&apos;s range.</source>
        <translation>Dies geht nur vor der ersten Initialisierung. Abstand zum Ventil halten, „Steuerung übernehmen“ drücken und es langsam in beide Endlagen tippen. Die Position muss sich gleichmäßig ändern, ohne ein Ende des Weggeberbereichs zu erreichen.</translation>
    </message>
    <message>
        <source>Threshold for the two P portions, C1.13 and C1.16.</source>
        <translation>Schwelle für die beiden P-Anteile C1.13 und C1.16.</translation>
    </message>
    <message>
        <source>Threshold for the two P portions, C2.13 and C2.16.</source>
        <translation>Schwelle für die beiden P-Anteile C2.13 und C2.16.</translation>
    </message>
    <message>
        <source>Threshold of the maximum functions. (AlarmMaxK1)</source>
        <translation>Schwelle der Maximum-Funktionen. (AlarmMaxK1)</translation>
    </message>
    <message>
        <source>Threshold of the maximum functions. (AlarmMaxK2)</source>
        <translation>Schwelle der Maximum-Funktionen. (AlarmMaxK2)</translation>
    </message>
    <message>
        <source>Threshold of the minimum functions. (AlarmMinK1)</source>
        <translation>Schwelle der Minimum-Funktionen. (AlarmMinK1)</translation>
    </message>
    <message>
        <source>Threshold of the minimum functions. (AlarmMinK2)</source>
        <translation>Schwelle der Minimum-Funktionen. (AlarmMinK2)</translation>
    </message>
    <message>
        <source>Time between updates of the display. (D.Refresh)</source>
        <translation>Zeit zwischen zwei Aktualisierungen der Anzeige. (D.Refresh)</translation>
    </message>
    <message>
        <source>Time constant of the derivative part in the negative direction.</source>
        <translation>Zeitkonstante des D-Anteils in negativer Richtung.</translation>
    </message>
    <message>
        <source>Time constant of the derivative part in the positive direction.</source>
        <translation>Zeitkonstante des D-Anteils in positiver Richtung.</translation>
    </message>
    <message>
        <source>Time constant that smooths the D portion.</source>
        <translation>Zeitkonstante, die den D-Anteil glättet.</translation>
    </message>
    <message>
        <source>Time constant that smooths the P portion KP2 (C1.16).</source>
        <translation>Zeitkonstante, die den P-Anteil KP2 (C1.16) glättet.</translation>
    </message>
    <message>
        <source>Time constant that smooths the P portion KP2 (C2.16).</source>
        <translation>Zeitkonstante, die den P-Anteil KP2 (C2.16) glättet.</translation>
    </message>
    <message>
        <source>Time from standstill to the ramp maximum speed.</source>
        <translation>Zeit vom Stillstand bis zur Maximaldrehzahl der Rampe.</translation>
    </message>
    <message>
        <source>Time from the ramp maximum speed to standstill.</source>
        <translation>Zeit von der Maximaldrehzahl der Rampe bis zum Stillstand.</translation>
    </message>
    <message>
        <source>Time limit for autophasing.</source>
        <translation>Zeitgrenze für das Autophasing.</translation>
    </message>
    <message>
        <source>Time that the axis has to enter the position window once the profile has ended.</source>
        <translation>Zeit, in der die Achse nach Profilende das Positionsfenster erreichen muss.</translation>
    </message>
    <message>
        <source>Time that the slave has to enter the synchronisation window.</source>
        <translation>Zeit, in der der Slave das Synchronfenster erreichen muss.</translation>
    </message>
    <message>
        <source>Time that the speed has to enter the speed window once the ramp has ended.</source>
        <translation>Zeit, in der die Drehzahl nach Rampenende das Drehzahlfenster erreichen muss.</translation>
    </message>
    <message>
        <source>Time to close from -100 % to 0. A smaller step takes proportionally less.</source>
        <translation>Zeit zum Schließen von -100 % auf 0. Ein kleinerer Sprung dauert entsprechend kürzer.</translation>
    </message>
    <message>
        <source>Time to close from 100 % to 0. A smaller step takes proportionally less.</source>
        <translation>Zeit zum Schließen von 100 % auf 0. Ein kleinerer Sprung dauert entsprechend kürzer.</translation>
    </message>
    <message>
        <source>Time to open from 0 to -100 %. A smaller step takes proportionally less.</source>
        <translation>Zeit zum Öffnen von 0 auf -100 %. Ein kleinerer Sprung dauert entsprechend kürzer.</translation>
    </message>
    <message>
        <source>Time to open from 0 to 100 %. A smaller step takes proportionally less.</source>
        <translation>Zeit zum Öffnen von 0 auf 100 %. Ein kleinerer Sprung dauert entsprechend kürzer.</translation>
    </message>
    <message>
        <source>Time window</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>Time without a key press after which the menu is left. (AutoReturn)</source>
        <translation>Zeit ohne Tastendruck, nach der das Menü verlassen wird. (AutoReturn)</translation>
    </message>
    <message>
        <source>Timing the closing</source>
        <translation>Misst Schließzeit</translation>
    </message>
    <message>
        <source>Timing the opening</source>
        <translation>Misst Öffnungszeit</translation>
    </message>
    <message>
        <source>Top of the comparator&apos;s window.</source>
        <translation>Obere Grenze des Komparatorfensters.</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Drehmoment</translation>
    </message>
    <message>
        <source>Torque constant</source>
        <translation>Drehmomentkonstante</translation>
    </message>
    <message>
        <source>Torque per unit of current, from the motor&apos;s data sheet.</source>
        <translation>Drehmoment je Stromeinheit, laut Datenblatt des Motors.</translation>
    </message>
    <message>
        <source>Torque reduction</source>
        <translation>Momentenreduzierung</translation>
    </message>
    <message>
        <source>Torque reference voltage</source>
        <translation>Bezugsspannung Drehmoment</translation>
    </message>
    <message>
        <source>Total of all set values once they have passed the ramps.</source>
        <translation>Summe aller Sollwerte nach den Rampen.</translation>
    </message>
    <message>
        <source>Total of the analogue set values. Look here to see whether an input signal arrives.</source>
        <translation>Summe der analogen Sollwerte. Hier sehen Sie, ob ein Eingangssignal ankommt.</translation>
    </message>
    <message>
        <source>Total time for which the electronics have been powered since delivery.</source>
        <translation>Gesamte Einschaltzeit der Elektronik seit der Auslieferung.</translation>
    </message>
    <message>
        <source>Trailing window</source>
        <translation>Schleppfenster</translation>
    </message>
    <message>
        <source>Trailing window delay</source>
        <translation>Schleppfenster Verzögerung</translation>
    </message>
    <message>
        <source>Trailing window threshold</source>
        <translation>Schleppfenster Schwelle</translation>
    </message>
    <message>
        <source>Trapezoidal</source>
        <translation>Trapez</translation>
    </message>
    <message>
        <source>Travel after which the position wraps round to zero.</source>
        <translation>Weg, nach dem die Position wieder bei null beginnt.</translation>
    </message>
    <message>
        <source>Travel sensor direction</source>
        <translation>Weggeberrichtung</translation>
    </message>
    <message>
        <source>Travel sensor line broken or shorted</source>
        <translation>Weggeberleitung unterbrochen oder kurzgeschlossen</translation>
    </message>
    <message>
        <source>Travel sensor maximum</source>
        <translation>Weggeber Maximum</translation>
    </message>
    <message>
        <source>Travel sensor minimum</source>
        <translation>Weggeber Minimum</translation>
    </message>
    <message>
        <source>Travel sensor moved the wrong way during initialisation</source>
        <translation>Der Weggeber lief bei der Initialisierung in die falsche Richtung</translation>
    </message>
    <message>
        <source>Travel sensor reading</source>
        <translation>Weggeberwert</translation>
    </message>
    <message>
        <source>Travel speed for positions sent over the bus. Telegram 101 overwrites it from the process data when positioning; telegram 102 scales it by the speed override.</source>
        <translation>Fahrgeschwindigkeit für Positionen vom Bus. Telegramm 101 überschreibt sie beim Positionieren aus den Prozessdaten; Telegramm 102 skaliert sie mit dem Geschwindigkeits-Override.</translation>
    </message>
    <message>
        <source>Travel speed on the way to the target position.</source>
        <translation>Fahrgeschwindigkeit auf dem Weg zur Zielposition.</translation>
    </message>
    <message>
        <source>Treated as signed, as in the other modes. 16384 is the full signal, so 4 mA is 3277; that is off the manual&apos;s step of 16, so we accept any value.</source>
        <translation>Wie in den anderen Steuerungsarten vorzeichenbehaftet behandelt. 16384 ist das volle Signal, 4 mA also 3277; das liegt neben der Schrittweite 16 des Handbuchs, daher lassen wir jeden Wert zu.</translation>
    </message>
    <message>
        <source>Trigger channel</source>
        <translation>Triggerkanal</translation>
    </message>
    <message>
        <source>Trigger level</source>
        <translation>Triggerpegel</translation>
    </message>
    <message>
        <source>Trigger position</source>
        <translation>Triggerposition</translation>
    </message>
    <message>
        <source>Trigger slope</source>
        <translation>Triggerflanke</translation>
    </message>
    <message>
        <source>Trim the dither if needed</source>
        <translation>Dither bei Bedarf nachstellen</translation>
    </message>
    <message>
        <source>Trim this if the motor creeps with the input at 0 V.</source>
        <translation>Abgleichen, wenn der Motor bei 0 V am Eingang driftet.</translation>
    </message>
    <message>
        <source>Trims the amplitude of the resolver&apos;s cosine signal.</source>
        <translation>Gleicht die Amplitude des Kosinussignals vom Resolver ab.</translation>
    </message>
    <message>
        <source>Trims the amplitude of the resolver&apos;s sine signal.</source>
        <translation>Gleicht die Amplitude des Sinussignals vom Resolver ab.</translation>
    </message>
    <message>
        <source>Try the outputs</source>
        <translation>Ausgänge testen</translation>
    </message>
    <message>
        <source>Try the outputs, if there are any</source>
        <translation>Ausgänge testen, falls vorhanden</translation>
    </message>
    <message>
        <source>Tune the controller</source>
        <translation>Regler abgleichen</translation>
    </message>
    <message>
        <source>Tune the loops</source>
        <translation>Regelkreise abgleichen</translation>
    </message>
    <message>
        <source>Tune the position controller</source>
        <translation>Stellungsregler abgleichen</translation>
    </message>
    <message>
        <source>Tuning/Current filters</source>
        <translation>Abgleich/Stromfilter</translation>
    </message>
    <message>
        <source>Tuning/Current loop</source>
        <translation>Abgleich/Stromregler</translation>
    </message>
    <message>
        <source>Tuning/Position loop</source>
        <translation>Abgleich/Lageregler</translation>
    </message>
    <message>
        <source>Tuning/Speed loop</source>
        <translation>Abgleich/Drehzahlregler</translation>
    </message>
    <message>
        <source>Type 1 telegram from the drive, kept for FMS masters.</source>
        <translation>Telegramm vom Typ 1 aus dem Antrieb, für FMS-Master beibehalten.</translation>
    </message>
    <message>
        <source>Type 1 telegram to the drive, kept for FMS masters. Writing it could move the axis.</source>
        <translation>Telegramm vom Typ 1 zum Antrieb, für FMS-Master beibehalten. Das Schreiben könnte die Achse bewegen.</translation>
    </message>
    <message>
        <source>Type 2 telegram from the drive.</source>
        <translation>Telegramm vom Typ 2 aus dem Antrieb.</translation>
    </message>
    <message>
        <source>Type 2 telegram to the drive. Writing it could move the axis.</source>
        <translation>Telegramm vom Typ 2 zum Antrieb. Das Schreiben könnte die Achse bewegen.</translation>
    </message>
    <message>
        <source>Type code</source>
        <translation>Typenschlüssel</translation>
    </message>
    <message>
        <source>Ud command</source>
        <translation>Ud-Sollwert</translation>
    </message>
    <message>
        <source>Under control the outputs start as zeros, and after Stop the device does what it is set to do when idle: make sure that both are safe. Then press Take control and set one output at a time.</source>
        <translation>Nach der Übernahme beginnen die Ausgänge mit null, und nach „Stopp“ tut das Gerät, was für den Idle-Zustand eingestellt ist: Beides muss sicher sein. Dann „Steuerung übernehmen“ drücken und die Ausgänge einzeln setzen.</translation>
    </message>
    <message>
        <source>Under local control the device ignores bus commands, including a stop, and its local inputs can move the valve. Make sure that nobody is at risk.</source>
        <translation>Bei lokaler Steuerung ignoriert das Gerät Busbefehle, auch einen Stopp, und seine lokalen Eingänge können das Ventil bewegen. Stellen Sie sicher, dass niemand gefährdet ist.</translation>
    </message>
    <message>
        <source>Undervoltage error</source>
        <translation>Fehler Unterspannung</translation>
    </message>
    <message>
        <source>Undervoltage warning</source>
        <translation>Warnung Unterspannung</translation>
    </message>
    <message>
        <source>Undocumented option. Keep the value found in the drive.</source>
        <translation>Undokumentierte Option. Den im Antrieb vorgefundenen Wert beibehalten.</translation>
    </message>
    <message>
        <source>Unipolar current, semi-auto calibration</source>
        <translation>Strom unipolar, halbautom. Kalibrierung</translation>
    </message>
    <message>
        <source>Unipolar current, semi-auto calibration, positive only</source>
        <translation>Strom unipolar, halbautom. Kalibrierung, nur positiv</translation>
    </message>
    <message>
        <source>Unipolar voltage, semi-auto calibration</source>
        <translation>Spannung unipolar, halbautom. Kalibrierung</translation>
    </message>
    <message>
        <source>Unipolar voltage, semi-auto calibration, positive only</source>
        <translation>Spannung unipolar, halbautom. Kalibrierung, nur positiv</translation>
    </message>
    <message>
        <source>Unipolar, one solenoid</source>
        <translation>Unipolar, ein Magnet</translation>
    </message>
    <message>
        <source>Unipolar, two separate solenoids</source>
        <translation>Unipolar, zwei getrennte Magnete</translation>
    </message>
    <message>
        <source>Unipolar, two solenoids</source>
        <translation>Unipolar, zwei Magnete</translation>
    </message>
    <message>
        <source>Unit 1 is mm/s in the scaling table and m/s in the description; we assume mm/s. The limits of 10000 in/s and 100 1/min look swapped, but are kept as printed.</source>
        <translation>Einheit 1 ist in der Skalierungstabelle mm/s und in der Beschreibung m/s; wir nehmen mm/s an. Die Grenzen 10000 in/s und 100 1/min wirken vertauscht, bleiben aber wie gedruckt.</translation>
    </message>
    <message>
        <source>Unit of the sensor&apos;s range, the windows and the speeds. Check those values after a change.</source>
        <translation>Einheit des Sensorbereichs, der Fenster und der Geschwindigkeiten. Diese Werte nach einer Änderung prüfen.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Update the firmware.</source>
        <translation>Die Firmware aktualisieren.</translation>
    </message>
    <message>
        <source>Update the master&apos;s copy</source>
        <translation>Kopie im Master erneuern</translation>
    </message>
    <message>
        <source>Upper current limit of the power stage.</source>
        <translation>Obere Stromgrenze der Endstufe.</translation>
    </message>
    <message>
        <source>Upper limit of the travel under control. (MaxPos)</source>
        <translation>Obere Hubgrenze im Regelbetrieb. (MaxPos)</translation>
    </message>
    <message>
        <source>Uq command</source>
        <translation>Uq-Sollwert</translation>
    </message>
    <message>
        <source>Value that the controller is trying to reach.</source>
        <translation>Wert, den der Regler anstrebt.</translation>
    </message>
    <message>
        <source>Value that the sensor measures.</source>
        <translation>Wert, den der Sensor misst.</translation>
    </message>
    <message>
        <source>Value that the valve follows while the device is active.</source>
        <translation>Wert, dem das Ventil folgt, solange das Gerät aktiv ist.</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>Ventil</translation>
    </message>
    <message>
        <source>Valve and IO-Link firmware incompatible</source>
        <translation>Ventil- und IO-Link-Firmware inkompatibel</translation>
    </message>
    <message>
        <source>Valvebench sends the valve&apos;s own position as its set value.</source>
        <translation>Valvebench sendet die eigene Position des Ventils als Sollwert.</translation>
    </message>
    <message>
        <source>Vd command</source>
        <translation>Vd-Sollwert</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Velocity override</source>
        <translation>Geschwindigkeits-Override</translation>
    </message>
    <message>
        <source>Velocity target sent in the process data in speed mode.</source>
        <translation>Im Drehzahlbetrieb in den Prozessdaten gesendete Zielgeschwindigkeit.</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Vents the actuator until the valve stands still, and takes that position as closed. A normally open valve opens.</source>
        <translation>Entlüftet den Antrieb, bis das Ventil stillsteht, und übernimmt diese Position als geschlossen. Ein normal offenes Ventil öffnet dabei.</translation>
    </message>
    <message>
        <source>Vers Software version</source>
        <translation>Vers Softwareversion</translation>
    </message>
    <message>
        <source>Version of the application firmware.</source>
        <translation>Version der Applikationsfirmware.</translation>
    </message>
    <message>
        <source>Version of the boot kernel.</source>
        <translation>Version des Bootkernels.</translation>
    </message>
    <message>
        <source>Version of the module&apos;s software. Which functions exist depends on it and on the hardware.</source>
        <translation>Version der Modulsoftware. Von ihr und der Hardware hängt ab, welche Funktionen es gibt.</translation>
    </message>
    <message>
        <source>Voltage applied per ampere of current error. It depends on the motor winding and seldom needs changing.</source>
        <translation>Angelegte Spannung je Ampere Stromabweichung. Sie hängt von der Motorwicklung ab und muss selten geändert werden.</translation>
    </message>
    <message>
        <source>Voltage generated per unit of speed, from the motor&apos;s data sheet.</source>
        <translation>Induzierte Spannung je Drehzahleinheit, laut Datenblatt des Motors.</translation>
    </message>
    <message>
        <source>Voltage margin at which the braking resistor is switched out again.</source>
        <translation>Spannungsabstand, bei dem der Bremswiderstand wieder abgeschaltet wird.</translation>
    </message>
    <message>
        <source>Voltage version of the electronics. Every current in mA is scaled by it, so check it against the type plate.</source>
        <translation>Spannungsausführung der Elektronik. Jeder Strom in mA wird danach skaliert; daher mit dem Typenschild vergleichen.</translation>
    </message>
    <message>
        <source>Vq command</source>
        <translation>Vq-Sollwert</translation>
    </message>
    <message>
        <source>Wait before the enable signal takes effect.</source>
        <translation>Wartezeit, bis das Freigabesignal wirkt.</translation>
    </message>
    <message>
        <source>Wait between the signal entering the window and the comparator turning on; 0 means no wait.</source>
        <translation>Wartezeit vom Eintritt des Signals in das Fenster bis zum Einschalten des Komparators; 0 heißt keine Wartezeit.</translation>
    </message>
    <message>
        <source>Wait between the signal leaving the window and the comparator turning off; 0 means no wait.</source>
        <translation>Wartezeit vom Austritt des Signals aus dem Fenster bis zum Ausschalten des Komparators; 0 heißt keine Wartezeit.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Warning: supply voltage high</source>
        <translation>Warnung: Versorgungsspannung hoch</translation>
    </message>
    <message>
        <source>Warning: supply voltage low</source>
        <translation>Warnung: Versorgungsspannung niedrig</translation>
    </message>
    <message>
        <source>Warnings that do not trip the drive. Bits 0 to 7 are alarms A01 to A08.</source>
        <translation>Warnungen, die den Antrieb nicht abschalten. Die Bits 0 bis 7 sind die Alarme A01 bis A08.</translation>
    </message>
    <message>
        <source>Watches for the actual value lagging too far behind the set value.</source>
        <translation>Überwacht, ob der Istwert dem Sollwert zu weit nacheilt.</translation>
    </message>
    <message>
        <source>Wave amplitude</source>
        <translation>Signalamplitude</translation>
    </message>
    <message>
        <source>Wave frequency</source>
        <translation>Signalfrequenz</translation>
    </message>
    <message>
        <source>Wave shape</source>
        <translation>Signalform</translation>
    </message>
    <message>
        <source>What D-IN 3 does; no other input can take the home switch. A change acts only after the drive restarts.</source>
        <translation>Was D-IN 3 bewirkt; kein anderer Eingang eignet sich für den Referenzschalter. Eine Änderung wirkt erst nach einem Neustart des Antriebs.</translation>
    </message>
    <message>
        <source>What D-IN 8 does; no other input can capture a position. A change acts only after the drive restarts.</source>
        <translation>Was D-IN 8 bewirkt; kein anderer Eingang kann eine Position erfassen. Eine Änderung wirkt erst nach einem Neustart des Antriebs.</translation>
    </message>
    <message>
        <source>What D-IN {n} does. A change acts only after the drive restarts.</source>
        <translation>Was D-IN {n} bewirkt. Eine Änderung wirkt erst nach einem Neustart des Antriebs.</translation>
    </message>
    <message>
        <source>What D-OUT {n} signals; Disabled leaves it to the fieldbus. A change acts only after the drive restarts.</source>
        <translation>Was D-OUT {n} meldet; „Deaktiviert“ überlässt ihn dem Feldbus. Eine Änderung wirkt erst nach einem Neustart des Antriebs.</translation>
    </message>
    <message>
        <source>What bit 0 of the digital input byte from the master does. (In W)</source>
        <translation>Was Bit 0 im Digitaleingangsbyte vom Master bewirkt. (In W)</translation>
    </message>
    <message>
        <source>What bit 0 of the digital output byte reports. (K1 Fn)</source>
        <translation>Was Bit 0 im Digitalausgangsbyte meldet. (K1 Fn)</translation>
    </message>
    <message>
        <source>What bit 1 of the digital input byte from the master does. (In X)</source>
        <translation>Was Bit 1 im Digitaleingangsbyte vom Master bewirkt. (In X)</translation>
    </message>
    <message>
        <source>What bit 1 of the digital output byte reports. (K2 Fn)</source>
        <translation>Was Bit 1 im Digitalausgangsbyte meldet. (K2 Fn)</translation>
    </message>
    <message>
        <source>What bit 2 of the digital input byte from the master does. (In 1)</source>
        <translation>Was Bit 2 im Digitaleingangsbyte vom Master bewirkt. (In 1)</translation>
    </message>
    <message>
        <source>What bit 3 of the digital input byte from the master does. (In 2)</source>
        <translation>Was Bit 3 im Digitaleingangsbyte vom Master bewirkt. (In 2)</translation>
    </message>
    <message>
        <source>What happens to the integral part while the deviation is beyond the outer I window.</source>
        <translation>Was mit dem I-Anteil geschieht, solange die Regelabweichung jenseits des äußeren I-Fensters liegt.</translation>
    </message>
    <message>
        <source>What the controller puts out. With a Remote controller it stays at 0 until Din_1 is set.</source>
        <translation>Stellgröße des Reglers. Bei einem Remote-Regler bleibt sie 0, bis Din_1 gesetzt ist.</translation>
    </message>
    <message>
        <source>What the controller puts out. With a Remote controller it stays at 0 until Din_2 is set.</source>
        <translation>Stellgröße des Reglers. Bei einem Remote-Regler bleibt sie 0, bis Din_2 gesetzt ist.</translation>
    </message>
    <message>
        <source>What the device controls. Amplifiers offer modes 1 and 3, controllers 3, 4, 6, 7 and 9; change it only in state Init or Disabled.</source>
        <translation>Was das Gerät steuert oder regelt. Verstärker bieten die Steuerungsarten 1 und 3, Regler 3, 4, 6, 7 und 9; nur im Zustand INIT oder DISABLED ändern.</translation>
    </message>
    <message>
        <source>What the digital output signals. With Error selected, the output goes low on a fault.</source>
        <translation>Was der Digitalausgang meldet. Bei der Auswahl „Fehler“ geht er bei einer Störung auf Low.</translation>
    </message>
    <message>
        <source>What the drive regulates under fieldbus control; it also changes the layout of the process data. Homing, jogging and synchronisation need Positioning.</source>
        <translation>Was der Antrieb bei Feldbussteuerung regelt; ändert auch den Aufbau der Prozessdaten. Referenzfahrt, Tippbetrieb und Synchronisierung setzen „Positionieren“ voraus.</translation>
    </message>
    <message>
        <source>What the drive regulates while the control mode is Local.</source>
        <translation>Was der Antrieb in der Steuerungsart „Lokal“ regelt.</translation>
    </message>
    <message>
        <source>What the module is set up to do; it decides the meaning of the cyclic process values. It cannot be changed over the bus.</source>
        <translation>Wofür das Modul eingerichtet ist; bestimmt die Bedeutung der zyklischen Prozesswerte. Über den Bus nicht änderbar.</translation>
    </message>
    <message>
        <source>What the scaled display shows at the end of the range. (20mA)</source>
        <translation>Was die skalierte Anzeige am Bereichsende zeigt. (20mA)</translation>
    </message>
    <message>
        <source>What the scaled display shows at the start of the range. (4mA)</source>
        <translation>Was die skalierte Anzeige am Bereichsanfang zeigt. (4mA)</translation>
    </message>
    <message>
        <source>What the solenoids do on a fault. A solenoid that is switched on can move the machine while the fault lasts.</source>
        <translation>Was die Magnete bei einer Störung tun. Ein eingeschalteter Magnet kann die Maschine bewegen, solange die Störung ansteht.</translation>
    </message>
    <message>
        <source>What the valve does when the positioner reports an error. (ErrorAction)</source>
        <translation>Was das Ventil tut, wenn der Stellungsregler einen Fehler meldet. (ErrorAction)</translation>
    </message>
    <message>
        <source>When off, a change of set value reaches the motor as a step.</source>
        <translation>Ist er aus, erreicht eine Sollwertänderung den Motor als Sprung.</translation>
    </message>
    <message>
        <source>When on, the set value is a process value, which is compared with the actual value from the bus. Only on devices with the process controller. (ProcCtrlMode)</source>
        <translation>Ist er eingeschaltet, ist der Sollwert eine Prozessgröße, die mit dem Istwert vom Bus verglichen wird. Nur bei Geräten mit Prozessregler. (ProcCtrlMode)</translation>
    </message>
    <message>
        <source>When the display is lit. (Dlight)</source>
        <translation>Wann die Anzeige beleuchtet ist. (Dlight)</translation>
    </message>
    <message>
        <source>Where the axis is now. It relates to the machine only after homing.</source>
        <translation>Wo die Achse gerade steht. Bezug zur Maschine hat der Wert erst nach der Referenzfahrt.</translation>
    </message>
    <message>
        <source>Where this table sends the axis in positioning mode, or how far if the move is relative.</source>
        <translation>Wohin diese Tabelle die Achse im Positionierbetrieb fährt, bei relativer Fahrt wie weit.</translation>
    </message>
    <message>
        <source>Whether the bus or the local inputs command the valve. Change it only in state Init or Disabled.</source>
        <translation>Ob der Bus oder die lokalen Eingänge das Ventil steuern. Nur im Zustand INIT oder DISABLED ändern.</translation>
    </message>
    <message>
        <source>Whether the display shows help texts. (Helptext)</source>
        <translation>Ob die Anzeige Hilfetexte zeigt. (Helptext)</translation>
    </message>
    <message>
        <source>Whether the output is set or cleared while its condition holds. (K1 Switch)</source>
        <translation>Ob der Ausgang gesetzt oder gelöscht ist, solange seine Bedingung gilt. (K1 Switch)</translation>
    </message>
    <message>
        <source>Whether the output is set or cleared while its condition holds. (K2 Switch)</source>
        <translation>Ob der Ausgang gesetzt oder gelöscht ist, solange seine Bedingung gilt. (K2 Switch)</translation>
    </message>
    <message>
        <source>Whether the positioner shows errors. (Errors)</source>
        <translation>Ob der Stellungsregler Fehler anzeigt. (Errors)</translation>
    </message>
    <message>
        <source>Whether the positioner shows warnings. (Warnings)</source>
        <translation>Ob der Stellungsregler Warnungen anzeigt. (Warnings)</translation>
    </message>
    <message>
        <source>Whether the positioner tests its travel sensor. (SensTest)</source>
        <translation>Ob der Stellungsregler seinen Weggeber prüft. (SensTest)</translation>
    </message>
    <message>
        <source>Whether the process actual value is taken directly or inversely. Only on devices with the process controller. (X-Direction)</source>
        <translation>Ob der Prozessistwert direkt oder invers übernommen wird. Nur bei Geräten mit Prozessregler. (X-Direction)</translation>
    </message>
    <message>
        <source>Whether the process controller&apos;s output acts directly or inversely. Only on devices with the process controller. (Y-Direction)</source>
        <translation>Ob die Stellgröße des Prozessreglers direkt oder invers wirkt. Nur bei Geräten mit Prozessregler. (Y-Direction)</translation>
    </message>
    <message>
        <source>Whether the sensor signal rises or falls with the position. (Pot Dir)</source>
        <translation>Ob das Weggebersignal mit der Position steigt oder fällt. (Pot Dir)</translation>
    </message>
    <message>
        <source>Whether the slave matches only the master&apos;s speed, or also makes up the distance lost while accelerating.</source>
        <translation>Ob der Slave nur die Geschwindigkeit des Masters annimmt oder auch den beim Beschleunigen verlorenen Weg aufholt.</translation>
    </message>
    <message>
        <source>Whether the solenoids stay driven inside the solenoid-off window.</source>
        <translation>Ob die Magnete im Magnet-aus-Fenster angesteuert bleiben.</translation>
    </message>
    <message>
        <source>Whether the valve follows the set value directly or inversely. (W-Direction)</source>
        <translation>Ob das Ventil dem Sollwert direkt oder invers folgt. (W-Direction)</translation>
    </message>
    <message>
        <source>Which end-of-travel limits act in the positioning and speed modes. Modulo positioning overrides all four.</source>
        <translation>Welche Endlagenbegrenzungen beim Positionieren und in den Drehzahlbetriebsarten wirken. Die Modulo-Positionierung setzt alle vier außer Kraft.</translation>
    </message>
    <message>
        <source>Which inputs are on now.</source>
        <translation>Welche Eingänge gerade aktiv sind.</translation>
    </message>
    <message>
        <source>Which of the four parameter sets is in use. (ActiveParaSet)</source>
        <translation>Welcher der vier Parametersätze verwendet wird. (ActiveParaSet)</translation>
    </message>
    <message>
        <source>Which resistor takes the braking energy. The 25/50 A size works only with an external one.</source>
        <translation>Welcher Widerstand die Bremsenergie aufnimmt. Die Baugröße 25/50 A arbeitet nur mit einem externen.</translation>
    </message>
    <message>
        <source>Which set values are ramped, and whether a ramp keeps its time or its slope.</source>
        <translation>Welche Sollwerte über die Rampen laufen und ob eine Rampe ihre Zeit oder ihre Steigung beibehält.</translation>
    </message>
    <message>
        <source>Which switch edge or index pulse marks the home position. A home switch must be wired to input 3.</source>
        <translation>Welche Schalterflanke oder welcher Nullimpuls den Referenzpunkt markiert. Ein Referenzschalter muss an Eingang 3 liegen.</translation>
    </message>
    <message>
        <source>While the free curve is selected, the valve may move at once.</source>
        <translation>Ist die freie Kennlinie gewählt, kann sich das Ventil sofort bewegen.</translation>
    </message>
    <message>
        <source>Who commands the drive: the RS232 port and terminals, or the fieldbus master.</source>
        <translation>Wer den Antrieb steuert: die RS232-Schnittstelle und die Klemmen oder der Feldbusmaster.</translation>
    </message>
    <message>
        <source>Whole-number factor on both P portions, C1.13 and C1.16. Going from 1 to 2 doubles them.</source>
        <translation>Ganzzahliger Faktor auf beide P-Anteile, C1.13 und C1.16. Der Schritt von 1 auf 2 verdoppelt sie.</translation>
    </message>
    <message>
        <source>Whole-number factor on both P portions, C2.13 and C2.16. Going from 1 to 2 doubles them.</source>
        <translation>Ganzzahliger Faktor auf beide P-Anteile, C2.13 und C2.16. Der Schritt von 1 auf 2 verdoppelt sie.</translation>
    </message>
    <message>
        <source>Width of the rejected band, in decades.</source>
        <translation>Breite des Sperrbands in Dekaden.</translation>
    </message>
    <message>
        <source>Winding inductance</source>
        <translation>Wicklungsinduktivität</translation>
    </message>
    <message>
        <source>Winding resistance</source>
        <translation>Wicklungswiderstand</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>With a linear set value curve, press Take control and run Init Valve, which strokes the valve fully several times. It should pass all six steps without an error. The nameplate should then show the actuator&apos;s control function and both travel times.</source>
        <translation>Bei linearer Sollwertkennlinie „Steuerung übernehmen“ drücken und „Init Valve“ ausführen; dabei fährt das Ventil mehrmals den vollen Hub. Alle sechs Schritte müssen fehlerfrei durchlaufen. Das Typenschild muss danach die Steuerfunktion des Antriebs und beide Stellzeiten zeigen.</translation>
    </message>
    <message>
        <source>With a set value function that is not linear, Stop could not hold the valve. Set it to linear while you drive or initialise.</source>
        <translation>Bei nicht linearer Sollwertkennlinie könnte „Stopp“ das Ventil nicht halten. Zum Ansteuern oder Initialisieren auf linear stellen.</translation>
    </message>
    <message>
        <source>With a unipolar set value and two solenoids, the manual does not say which value is neutral, and the wrong one would drive a solenoid fully. State it in the local setting neutral_setpoint (option --assume).</source>
        <translation>Für unipolaren Sollwert mit zwei Magneten sagt das Handbuch nicht, welcher Wert neutral ist, und der falsche würde einen Magneten voll aussteuern. Geben Sie ihn in der lokalen Einstellung neutral_setpoint an (Option --assume).</translation>
    </message>
    <message>
        <source>With telegram 101, whether targets come from the motion tables or the process data. Telegram 102 uses control word bit 15 instead.</source>
        <translation>Bei Telegramm 101: ob die Zielwerte aus den Fahrtabellen oder den Prozessdaten kommen. Telegramm 102 verwendet stattdessen Bit 15 des Steuerworts.</translation>
    </message>
    <message>
        <source>With telegram 102, scales the direct profile velocity, even during a move.</source>
        <translation>Skaliert bei Telegramm 102 die direkte Profilgeschwindigkeit, auch während einer Fahrt.</translation>
    </message>
    <message>
        <source>With telegram 102, sets both ramps as a share of the maximum acceleration and deceleration.</source>
        <translation>Stellt bei Telegramm 102 beide Rampen als Anteil der maximalen Beschleunigung und Verzögerung ein.</translation>
    </message>
    <message>
        <source>With telegram 2 the control mode cannot be read, and a set value could be a percentage or a position. Connect again and state it, with the range, as in control_mode=9 and max_reference=300 (one --assume each).</source>
        <translation>Mit Telegramm 2 lässt sich die Steuerungsart nicht lesen, und ein Sollwert könnte ein Prozentwert oder eine Position sein. Neu verbinden und sie samt Bereich angeben, etwa control_mode=9 und max_reference=300 (je ein --assume).</translation>
    </message>
    <message>
        <source>With telegram 4 the control mode cannot be read. The set value is sent as a percentage of the full signal, from 0 up. For negative values, state control_mode (option --assume).</source>
        <translation>Mit Telegramm 4 lässt sich die Steuerungsart nicht lesen. Der Sollwert wird in Prozent des vollen Signals gesendet, ab 0 aufwärts. Für negative Werte control_mode angeben (Option --assume).</translation>
    </message>
    <message>
        <source>With the LED choice, the module resumes by itself at the next valid telegram. A fault has to be acknowledged with the enable signal.</source>
        <translation>Bei der LED-Variante läuft das Modul mit dem nächsten gültigen Telegramm von selbst wieder an. Eine Störung muss mit dem Freigabesignal quittiert werden.</translation>
    </message>
    <message>
        <source>With the hydraulics off, compare the type code with the circuit diagram. The valve should report READY. NOT READY means that the class B supply is missing, and FORCE MODE that Rexroth&apos;s app is in control.</source>
        <translation>Bei abgeschalteter Hydraulik den Typenschlüssel mit dem Schaltplan vergleichen. Das Ventil muss READY melden. NOT READY heißt, dass die Class-B-Versorgung fehlt, und FORCE MODE, dass die App von Rexroth steuert.</translation>
    </message>
    <message>
        <source>With the hydraulics off, wire each module by the diagram printed on its side and supply all of them with 10 to 32 V. A module whose enable input is high is already running. Every write acts at once and is permanent.</source>
        <translation>Bei abgeschalteter Hydraulik jedes Modul nach dem seitlich aufgedruckten Plan verdrahten und alle mit 10 bis 32 V versorgen. Ein Modul mit High am Freigabeeingang ist bereits in Betrieb. Jedes Schreiben wirkt sofort und dauerhaft.</translation>
    </message>
    <message>
        <source>With the load coupled, use small step tests to tune the speed loop, and after it the position gain if the axis positions. Leave the current loop at its defaults. The axis should settle without humming or oscillating.</source>
        <translation>Bei angekuppelter Last mit kleinen Sprungtests den Drehzahlregler abgleichen, danach bei einer Positionierachse die Lageverstärkung. Den Stromregler auf seinen Standardwerten lassen. Die Achse muss ohne Brummen oder Schwingen einregeln.</translation>
    </message>
    <message>
        <source>With this choice a fault, including a lost bus, energises the valve instead of switching it off.</source>
        <translation>Bei dieser Auswahl wird das Ventil bei einer Störung, auch bei Busausfall, bestromt statt abgeschaltet.</translation>
    </message>
    <message>
        <source>Without the parameter channel, the set value direction cannot be read, and Stop could send the valve to the opposite position. State it (option --assume setpoint_direction=Rising or Falling), and make sure that the set value function is linear.</source>
        <translation>Ohne Parameterkanal lässt sich die Sollwertrichtung nicht lesen, und „Stopp“ könnte das Ventil in die entgegengesetzte Stellung fahren. Geben Sie sie an (Option --assume setpoint_direction=Rising oder Falling) und stellen Sie sicher, dass die Sollwertkennlinie linear ist.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Wraps the position of an endless rotary axis. While it is on, neither the hardware nor the software limit switches act.</source>
        <translation>Lässt die Position einer endlos drehenden Rundachse umlaufen. Solange dies eingeschaltet ist, wirken weder Hardware- noch Softwareendschalter.</translation>
    </message>
    <message>
        <source>Writing 1 saves the settings to flash memory. It must then be written back to 0.</source>
        <translation>Der Wert 1 schreibt die Einstellungen im Flash fest. Danach muss wieder 0 geschrieben werden.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Your note of what the valve does in the machine.</source>
        <translation>Ihr Vermerk zur Aufgabe des Ventils in der Maschine.</translation>
    </message>
    <message>
        <source>Your note of where the valve is fitted.</source>
        <translation>Ihr Vermerk zum Einbauort des Ventils.</translation>
    </message>
    <message>
        <source>Your own name for the valve, with no effect on how it works. It holds 40 bytes of UTF-8, so fewer characters if some are not ASCII.</source>
        <translation>Ihr eigener Name für das Ventil, ohne Einfluss auf die Funktion. Er fasst 40 Byte UTF-8, also weniger Zeichen, wenn nicht alle ASCII sind.</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Null</translation>
    </message>
    <message>
        <source>Zero search distance</source>
        <translation>Suchweg Nullpunkt</translation>
    </message>
    <message>
        <source>Zero search speed</source>
        <translation>Suchgeschwindigkeit Nullpunkt</translation>
    </message>
    <message>
        <source>Zero speed</source>
        <translation>Drehzahl null</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>bar</translation>
    </message>
    <message>
        <source>d1.01 Analogue set value sum</source>
        <translation>d1.01 Summe Analogsollwerte</translation>
    </message>
    <message>
        <source>d1.02 Set value after ramps</source>
        <translation>d1.02 Sollwert nach Rampen</translation>
    </message>
    <message>
        <source>d1.03 Set value after linearisation</source>
        <translation>d1.03 Sollwert nach Linearisierung</translation>
    </message>
    <message>
        <source>d1.04 Value after gain</source>
        <translation>d1.04 Wert nach Verstärkung</translation>
    </message>
    <message>
        <source>d1.05 Signal A</source>
        <translation>d1.05 Signal A</translation>
    </message>
    <message>
        <source>d1.06 Signal B</source>
        <translation>d1.06 Signal B</translation>
    </message>
    <message>
        <source>d1.07 Current A</source>
        <translation>d1.07 Strom A</translation>
    </message>
    <message>
        <source>d1.08 Current B</source>
        <translation>d1.08 Strom B</translation>
    </message>
    <message>
        <source>d1.09 Total current</source>
        <translation>d1.09 Gesamtstrom</translation>
    </message>
    <message>
        <source>d1.10 Desired value</source>
        <translation>d1.10 Reglersollwert</translation>
    </message>
    <message>
        <source>d1.11 Actual value</source>
        <translation>d1.11 Istwert</translation>
    </message>
    <message>
        <source>d1.12 Lag error</source>
        <translation>d1.12 Schleppfehler</translation>
    </message>
    <message>
        <source>d1.13 Controller output</source>
        <translation>d1.13 Reglerausgang</translation>
    </message>
    <message>
        <source>d2.01 Analogue set value sum</source>
        <translation>d2.01 Summe Analogsollwerte</translation>
    </message>
    <message>
        <source>d2.02 Set value after ramps</source>
        <translation>d2.02 Sollwert nach Rampen</translation>
    </message>
    <message>
        <source>d2.03 Set value after linearisation</source>
        <translation>d2.03 Sollwert nach Linearisierung</translation>
    </message>
    <message>
        <source>d2.04 Value after gain</source>
        <translation>d2.04 Wert nach Verstärkung</translation>
    </message>
    <message>
        <source>d2.10 Desired value</source>
        <translation>d2.10 Reglersollwert</translation>
    </message>
    <message>
        <source>d2.11 Actual value</source>
        <translation>d2.11 Istwert</translation>
    </message>
    <message>
        <source>d2.12 Lag error</source>
        <translation>d2.12 Schleppfehler</translation>
    </message>
    <message>
        <source>d2.13 Controller output</source>
        <translation>d2.13 Reglerausgang</translation>
    </message>
    <message>
        <source>deg</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>deg/s</source>
        <translation>Grad/s</translation>
    </message>
    <message>
        <source>dff</source>
        <translation>dff</translation>
    </message>
    <message>
        <source>in</source>
        <translation>in</translation>
    </message>
    <message>
        <source>in/s</source>
        <translation>in/s</translation>
    </message>
    <message>
        <source>kN</source>
        <translation>kN</translation>
    </message>
    <message>
        <source>l/min</source>
        <translation>l/min</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>p/Q valve</source>
        <translation>p/Q-Ventil</translation>
    </message>
    <message>
        <source>psi</source>
        <translation>psi</translation>
    </message>
    <message>
        <source>r1.01 Ramp from zero to negative</source>
        <translation>r1.01 Rampe von null nach negativ</translation>
    </message>
    <message>
        <source>r1.02 Ramp from negative to zero</source>
        <translation>r1.02 Rampe von negativ nach null</translation>
    </message>
    <message>
        <source>r1.03 Ramp from zero to positive</source>
        <translation>r1.03 Rampe von null nach positiv</translation>
    </message>
    <message>
        <source>r1.04 Ramp from positive to zero</source>
        <translation>r1.04 Rampe von positiv nach null</translation>
    </message>
    <message>
        <source>r2.01 Ramp from zero to negative</source>
        <translation>r2.01 Rampe von null nach negativ</translation>
    </message>
    <message>
        <source>r2.02 Ramp from negative to zero</source>
        <translation>r2.02 Rampe von negativ nach null</translation>
    </message>
    <message>
        <source>r2.03 Ramp from zero to positive</source>
        <translation>r2.03 Rampe von null nach positiv</translation>
    </message>
    <message>
        <source>r2.04 Ramp from positive to zero</source>
        <translation>r2.04 Rampe von positiv nach null</translation>
    </message>
    <message>
        <source>±10 V</source>
        <translation>±10 V</translation>
    </message>
    <message>
        <source>Branch 1</source>
        <translation>Zweig 1</translation>
    </message>
    <message>
        <source>Branch 2</source>
        <translation>Zweig 2</translation>
    </message>
    <message>
        <source>Controller of branch 1</source>
        <translation>Regler von Zweig 1</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Maps the set value to the opening. The first point is where flow starts. The curve is always on.</source>
        <translation>Ordnet dem Sollwert die Öffnung zu. Am ersten Punkt beginnt der Durchfluss. Die Kennlinie ist immer eingeschaltet.</translation>
    </message>
    <message>
        <source>Maps the set value to the position, at every tenth of its range.</source>
        <translation>Ordnet dem Sollwert bei jedem Zehntel seines Bereichs die Position zu.</translation>
    </message>
    <message>
        <source>Negative set values</source>
        <translation>Negative Sollwerte</translation>
    </message>
    <message>
        <source>Only the controller P-PT1-I-DT1 can be modelled.</source>
        <translation>Nur der Regler P-PT1-I-DT1 lässt sich modellieren.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öffnung</translation>
    </message>
    <message>
        <source>Positive set values</source>
        <translation>Positive Sollwerte</translation>
    </message>
    <message>
        <source>Pressure or velocity controller</source>
        <translation>Druck- oder Geschwindigkeitsregler</translation>
    </message>
    <message>
        <source>Set it to 0 for this measurement.</source>
        <translation>Stellen Sie den Wert für diese Messung auf 0.</translation>
    </message>
    <message>
        <source>Set the second P portion to 0 for tuning.</source>
        <translation>Stellen Sie den zweiten P-Anteil für den Abgleich auf 0.</translation>
    </message>
    <message>
        <source>Shapes the current of solenoid A: 0 % is Imin A, and 100 % is Imax A. The first point sits at the deadband.</source>
        <translation>Formt den Strom von Magnet A: 0 % ist Imin A, 100 % ist Imax A. Der erste Punkt liegt am Totband.</translation>
    </message>
    <message>
        <source>Shapes the current of solenoid B: 0 % is Imin B, and 100 % is Imax B. The first point sits at the deadband.</source>
        <translation>Formt den Strom von Magnet B: 0 % ist Imin B, 100 % ist Imax B. Der erste Punkt liegt am Totband.</translation>
    </message>
    <message>
        <source>Shapes the set value after the ramps. The module keeps every write at once.</source>
        <translation>Formt den Sollwert nach den Rampen. Das Modul speichert jeden geschriebenen Wert sofort.</translation>
    </message>
    <message>
        <source>Speed controller</source>
        <translation>Drehzahlregler</translation>
    </message>
    <message>
        <source>Switch the curve off for this measurement.</source>
        <translation>Schalten Sie die Kennlinie für diese Messung aus.</translation>
    </message>
    <message>
        <source>Switch the ramps off for tuning.</source>
        <translation>Schalten Sie die Rampen für den Abgleich aus.</translation>
    </message>
    <message>
        <source>The current is taken to rise in a straight line from Imin at the deadband threshold to Imax at 100 %.</source>
        <translation>Es wird angenommen, dass der Strom von Imin an der Totbandschwelle linear bis Imax bei 100 % ansteigt.</translation>
    </message>
    <message>
        <source>The current is taken to rise in a straight line from the dead band compensation to the full current at 10 V.</source>
        <translation>Es wird angenommen, dass der Strom von der Totbandkompensation linear bis zum vollen Strom bei 10 V ansteigt.</translation>
    </message>
    <message>
        <source>The manual does not say which compensation belongs to which valve, so only the overlap is reported.</source>
        <translation>Das Handbuch sagt nicht, welche Kompensation zu welchem Ventil gehört; daher wird nur die Überdeckung angegeben.</translation>
    </message>
    <message>
        <source>The manual gives no formula. We take P and a D part that decays with the time T, both on the error as a share of the stroke, and no output within the deadband.</source>
        <translation>Das Handbuch nennt keine Formel. Wir nehmen P und einen mit der Zeit T abklingenden D-Anteil an, die beide auf die Regelabweichung bezogen auf den Hub wirken, und kein Ausgangssignal innerhalb des Totbands.</translation>
    </message>
    <message>
        <source>The manual gives no formula. We take parallel parts on the error as a share of the sensor&apos;s range, with a D part that decays with the D time. The fit decides whether P multiplies the I part.</source>
        <translation>Das Handbuch nennt keine Formel. Wir nehmen parallele Anteile an, die auf die Regelabweichung bezogen auf den Sensorbereich wirken, mit einem D-Anteil, der mit der D-Zeit abklingt. Ob P den I-Anteil multipliziert, ergibt die Modellanpassung.</translation>
    </message>
    <message>
        <source>The manual gives no range for the fixed frequency, so the valve may refuse a trial.</source>
        <translation>Das Handbuch nennt keinen Bereich für die feste Frequenz; das Ventil kann einen Versuch daher ablehnen.</translation>
    </message>
    <message>
        <source>The present mode of operation does not drive solenoid B.</source>
        <translation>In der aktuellen Betriebsart wird Magnet B nicht angesteuert.</translation>
    </message>
    <message>
        <source>The valve&apos;s curves make up for the overlap, so it is only reported. Change the first point of the curve.</source>
        <translation>Die Kennlinien des Ventils gleichen die Überdeckung aus; daher wird sie nur angegeben. Ändern Sie den ersten Punkt der Kennlinie.</translation>
    </message>
    <message>
        <source>This measurement needs a set value gain of 1.</source>
        <translation>Diese Messung braucht eine Sollwertverstärkung von 1.</translation>
    </message>
    <message>
        <source>This measurement needs one solenoid, or two with a bipolar set value.</source>
        <translation>Diese Messung braucht einen Magneten oder zwei mit bipolarem Sollwert.</translation>
    </message>
    <message>
        <source>Tune with a rising set value direction.</source>
        <translation>Gleichen Sie mit steigender Sollwertrichtung ab.</translation>
    </message>
    <message>
        <source>Valve controller</source>
        <translation>Ventilregler</translation>
    </message>
    <message>
        <source>We take a P controller with speed feedforward, and the speed loop as part of the plant. The move&apos;s profile is fitted with the plant.</source>
        <translation>Wir nehmen einen P-Regler mit Geschwindigkeitsvorsteuerung an und rechnen den Drehzahlregelkreis zur Strecke. Das Fahrprofil geht in das Streckenmodell ein.</translation>
    </message>
    <message>
        <source>We take a PI controller with the reset time Tn that stays below the current limit. The ramp is fitted with the plant.</source>
        <translation>Wir nehmen einen PI-Regler mit der Nachstellzeit Tn an, der unter der Stromgrenze bleibt. Die Rampe geht in das Streckenmodell ein.</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>A fault energises a solenoid (error_handling). A lost bus is a fault, and disconnecting may be one too.</source>
        <translation>Eine Störung bestromt einen Magneten (error_handling). Ein Busausfall ist eine Störung, das Trennen der Verbindung möglicherweise auch.</translation>
    </message>
    <message>
        <source>A module above 5 is driven by single writes, which is slower. It is disabled until you enable it, and stays disabled after Stop until its hardware enable is switched off and on. An enabled module also follows its analogue and digital set values.</source>
        <translation>Ein Modul über 5 wird mit einzelnen Schreibzugriffen angesteuert, was langsamer ist. Es ist gesperrt, bis Sie es freigeben, und bleibt nach „Stopp“ gesperrt, bis seine Hardwarefreigabe aus- und eingeschaltet wird. Ein freigegebenes Modul folgt auch seinen analogen und digitalen Sollwerten.</translation>
    </message>
    <message>
        <source>A move is halted, or the axis is synchronising. End that first.</source>
        <translation>Eine Fahrt ist angehalten, oder die Achse synchronisiert. Beenden Sie das zuerst.</translation>
    </message>
    <message>
        <source>Acknowledges a fault in FAULT HOLD without switching the solenoids off.</source>
        <translation>Quittiert eine Störung in FAULT HOLD, ohne die Magnete abzuschalten.</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>BRAKING</source>
        <translation>BRAKING</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beide</translation>
    </message>
    <message>
        <source>Brake (OFF3)</source>
        <translation>Bremsen (OFF3)</translation>
    </message>
    <message>
        <source>Brakes as hard as allowed, and drops the present move or synchronisation. The drive stays enabled.</source>
        <translation>Bremst so stark wie erlaubt und verwirft die laufende Fahrt oder Synchronisierung. Der Antrieb bleibt freigegeben.</translation>
    </message>
    <message>
        <source>Brakes the present move on its ramp and holds the axis. Resume finishes the move.</source>
        <translation>Bremst die laufende Fahrt an ihrer Rampe und hält die Achse. „Fortsetzen“ führt die Fahrt zu Ende.</translation>
    </message>
    <message>
        <source>Cancel move</source>
        <translation>Fahrt abbrechen</translation>
    </message>
    <message>
        <source>Clear home</source>
        <translation>Referenz löschen</translation>
    </message>
    <message>
        <source>Close the loop (Din_1)</source>
        <translation>Regelkreis schließen (Din_1)</translation>
    </message>
    <message>
        <source>Close the loop (Din_2)</source>
        <translation>Regelkreis schließen (Din_2)</translation>
    </message>
    <message>
        <source>Close with PWM</source>
        <translation>Mit PWM zu</translation>
    </message>
    <message>
        <source>Copies between P1, which is the working memory, and the sets P2 to P4. It acts at once and is never restored from a file. (CpyParaSet)</source>
        <translation>Kopiert zwischen P1, dem Arbeitsspeicher, und den Sätzen P2 bis P4. Wirkt sofort und wird nie aus einer Datei wiederhergestellt. (CpyParaSet)</translation>
    </message>
    <message>
        <source>Current used for dynamic braking: on OFF3, when operation is inhibited, and possibly on Stop. A low value lengthens the stop.</source>
        <translation>Strom beim dynamischen Bremsen: bei OFF3, beim Sperren des Betriebs und möglicherweise bei „Stopp“. Ein kleiner Wert verlängert den Bremsweg.</translation>
    </message>
    <message>
        <source>Demands zero velocity at once, without a ramp, until the set value is switched on again.</source>
        <translation>Fordert sofort und ohne Rampe die Geschwindigkeit null, bis der Sollwert wieder eingeschaltet wird.</translation>
    </message>
    <message>
        <source>E22 must count 1, 2, 3 and so on from the left, without a gap; modules above 5 are driven more slowly. E00 must suit the application, and cannot be changed over the bus. The nameplate shows both.</source>
        <translation>E22 muss von links lückenlos 1, 2, 3 usw. zählen; Module über 5 werden langsamer angesteuert. E00 muss zur Anwendung passen und ist über den Bus nicht änderbar. Das Typenschild zeigt beides.</translation>
    </message>
    <message>
        <source>Each solenoid is driven only once it is released. Set the output release to A, B or Both.</source>
        <translation>Jeder Magnet wird erst angesteuert, wenn er freigegeben ist. Setzen Sie den Ausgang release auf A, B oder „Beide“.</translation>
    </message>
    <message>
        <source>Enables the drive and follows the analogue input while held.</source>
        <translation>Gibt den Antrieb frei und folgt dem Analogeingang, solange gedrückt.</translation>
    </message>
    <message>
        <source>Enables the drive and follows the master&apos;s encoder while held.</source>
        <translation>Gibt den Antrieb frei und folgt dem Geber des Masters, solange gedrückt.</translation>
    </message>
    <message>
        <source>Enables the drive and follows the torque of the table that status word 2 shows, while held.</source>
        <translation>Gibt den Antrieb frei und folgt dem Drehmoment der Tabelle, die Statuswort 2 zeigt, solange gedrückt.</translation>
    </message>
    <message>
        <source>Enables the drive and follows this table&apos;s velocity or torque while held.</source>
        <translation>Gibt den Antrieb frei und folgt der Geschwindigkeit oder dem Drehmoment dieser Tabelle, solange gedrückt.</translation>
    </message>
    <message>
        <source>Enables the drive and makes it forget its reference point.</source>
        <translation>Gibt den Antrieb frei und löscht seinen Referenzpunkt.</translation>
    </message>
    <message>
        <source>End sync</source>
        <translation>Synchronlauf aus</translation>
    </message>
    <message>
        <source>Enter its gains and check the directions of its actual value and output. Test it with the PLC, which supplies the measurement: Valvebench does not drive the valve while the process controller is on.</source>
        <translation>Seine Verstärkungen eingeben und die Wirkrichtung von Istwert und Ausgang prüfen. Ihn mit der SPS testen, die den Messwert liefert: Valvebench steuert das Ventil nicht an, solange der Prozessregler eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Enter the speed or current that the reference voltage stands for. Bring the input to 0 V before you switch the set value on, since the motor follows it at once. If the motor creeps there, trim the offset.</source>
        <translation>Die Drehzahl oder den Strom eingeben, für die die Bezugsspannung steht. Den Eingang vor dem Einschalten des Sollwerts auf 0 V bringen, da der Motor ihm sofort folgt. Driftet der Motor dabei, den Offset abgleichen.</translation>
    </message>
    <message>
        <source>Enter the travel, velocity and acceleration that the machine can bear, and the overspeed threshold. Stop may brake by the quick stop ramp, the maximum deceleration or the braking current, so each must end within the free travel. Enable the limit switches that you need. None of them acts with modulo positioning.</source>
        <translation>Weg, Geschwindigkeit und Beschleunigung eingeben, die die Maschine verträgt, dazu die Überdrehzahlschwelle. „Stopp“ kann mit der Schnellhaltrampe, der maximalen Verzögerung oder dem Bremsstrom bremsen; jede Art muss daher innerhalb des freien Wegs enden. Die benötigten Endschalter aktivieren. Bei Modulo-Positionierung wirkt keiner davon.</translation>
    </message>
    <message>
        <source>Every parameter request carries a set value, so Valvebench sends the valve&apos;s position. Where a setting makes the valve read that differently, it can move briefly before Valvebench knows.</source>
        <translation>Jede Parameteranfrage enthält einen Sollwert, daher sendet Valvebench die Position des Ventils. Deutet das Ventil ihn wegen einer Einstellung anders, kann es sich kurz bewegen, bevor Valvebench das weiß.</translation>
    </message>
    <message>
        <source>FAULT, BRAKING</source>
        <translation>FAULT, BRAKING</translation>
    </message>
    <message>
        <source>Factory settings to P1</source>
        <translation>Werkseinstellung nach P1</translation>
    </message>
    <message>
        <source>Fills the actuator while held. On letting go, the position is taken as open if the valve stands still. A normally open valve closes.</source>
        <translation>Belüftet den Antrieb, solange gedrückt wird. Beim Loslassen wird die Position als offen übernommen, wenn das Ventil stillsteht. Ein normal offenes Ventil schließt dabei.</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
    <message>
        <source>Follows the master&apos;s encoder from now on. The status bit Synchronised shows when the axis has caught up.</source>
        <translation>Folgt ab jetzt dem Geber des Masters. Das Statusbit „Synchron“ zeigt, wann die Achse aufgeholt hat.</translation>
    </message>
    <message>
        <source>Freeze ramp</source>
        <translation>Rampe einfrieren</translation>
    </message>
    <message>
        <source>Goes on with a halted move.</source>
        <translation>Setzt eine angehaltene Fahrt fort.</translation>
    </message>
    <message>
        <source>Halt</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Here the word for the digital outputs may select a torque table instead, so it stays 0. Use telegram 102 to choose a table or to switch outputs.</source>
        <translation>Hier kann das Wort für die Digitalausgänge stattdessen eine Drehmomenttabelle wählen, daher bleibt es 0. Verwenden Sie Telegramm 102, um eine Tabelle zu wählen oder Ausgänge zu schalten.</translation>
    </message>
    <message>
        <source>Holds the error/comparator output (X3/2) at 24 V, to check its wiring. Whatever is wired to it will react. It needs the hardware enable, and does not enable the module.</source>
        <translation>Hält den Fehler-/Komparatorausgang (X3/2) auf 24 V, um seine Verdrahtung zu prüfen. Was daran angeschlossen ist, reagiert darauf. Das braucht die Hardwarefreigabe und gibt das Modul nicht frei.</translation>
    </message>
    <message>
        <source>Homing clears the home position</source>
        <translation>Referenzieren löscht den Referenzpunkt</translation>
    </message>
    <message>
        <source>If this computer or the cable fails, the telegram timeout (E23) switches the module off. With E26 as it is, the module starts again by itself at any master&apos;s next telegram.</source>
        <translation>Fällt dieser Rechner oder das Kabel aus, schaltet der Telegramm-Timeout (E23) das Modul ab. Mit der jetzigen Einstellung von E26 läuft es beim nächsten Telegramm irgendeines Masters von selbst wieder an.</translation>
    </message>
    <message>
        <source>In an analogue mode the motor follows the analogue input once the set value is switched on.</source>
        <translation>In einer analogen Betriebsart folgt der Motor dem Analogeingang, sobald der Sollwert eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Inverse valve A</source>
        <translation>Inverses Ventil A</translation>
    </message>
    <message>
        <source>Inverse valve B</source>
        <translation>Inverses Ventil B</translation>
    </message>
    <message>
        <source>Jog PWM</source>
        <translation>PWM im Tippbetrieb</translation>
    </message>
    <message>
        <source>Keeps the present velocity whatever the set value, until the set value is switched on or off.</source>
        <translation>Behält die jetzige Geschwindigkeit unabhängig vom Sollwert bei, bis der Sollwert ein- oder ausgeschaltet wird.</translation>
    </message>
    <message>
        <source>Kind of move. On the fieldbus the two control words decide, and Run table makes them agree with this. Shortest way needs the negative direction bit off.</source>
        <translation>Art der Fahrt. Am Feldbus entscheiden die beiden Steuerwörter, und „Tabelle fahren“ bringt sie hiermit in Einklang. Für den kürzesten Weg muss das Bit für die negative Richtung aus sein.</translation>
    </message>
    <message>
        <source>Lets the motor follow its set value, table or analogue input from now on.</source>
        <translation>Lässt den Motor ab jetzt seinem Sollwert, seiner Tabelle oder dem Analogeingang folgen.</translation>
    </message>
    <message>
        <source>Loads the factory&apos;s parameter set into P1, the working memory. (CpyParaSet, P1&lt;=W)</source>
        <translation>Lädt den Parametersatz des Werks in P1, den Arbeitsspeicher. (CpyParaSet, P1&lt;=W)</translation>
    </message>
    <message>
        <source>Modulo direction</source>
        <translation>Modulo-Richtung</translation>
    </message>
    <message>
        <source>Modulo positioning is on: no limit switch acts, and a target just behind the axis can cost a whole turn. Check the modulo direction.</source>
        <translation>Die Modulo-Positionierung ist eingeschaltet: Kein Endschalter wirkt, und ein Ziel knapp hinter der Achse kann eine ganze Umdrehung kosten. Prüfen Sie die Modulo-Richtung.</translation>
    </message>
    <message>
        <source>No master can enable the drive until the software enable is switched on again.</source>
        <translation>Kein Master kann den Antrieb freigeben, bis die Softwarefreigabe wieder eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Not named</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>Only for a positioner that does not answer idle polls, or whose settings keep it from being held: the set value to send on connecting. The valve moves there. Valvebench keeps this, not the device.</source>
        <translation>Nur für einen Stellungsregler, der Idle-Polls nicht beantwortet oder wegen seiner Einstellungen nicht gehalten werden kann: der Sollwert, der beim Verbinden gesendet wird. Das Ventil fährt dorthin. Valvebench speichert ihn, nicht das Gerät.</translation>
    </message>
    <message>
        <source>Only the controllers P-PT1-I-DT1 and dff can be modelled.</source>
        <translation>Nur die Regler P-PT1-I-DT1 und dff lassen sich modellieren.</translation>
    </message>
    <message>
        <source>Open with PWM</source>
        <translation>Mit PWM auf</translation>
    </message>
    <message>
        <source>Opening that the curve calculates from the set value, ahead of the ramps. It is not a measurement: the valve has no spool position sensor.</source>
        <translation>Öffnung, die die Kennlinie aus dem Sollwert berechnet, vor den Rampen. Kein Messwert: Das Ventil hat keinen Wegaufnehmer am Kolben.</translation>
    </message>
    <message>
        <source>Operation is no longer enabled, but the axis is still moving. If it is in fact at rest, raise min_speed.</source>
        <translation>Der Betrieb ist nicht mehr freigegeben, aber die Achse bewegt sich noch. Steht sie in Wirklichkeit, erhöhen Sie min_speed.</translation>
    </message>
    <message>
        <source>Outer loop</source>
        <translation>Äußerer Regelkreis</translation>
    </message>
    <message>
        <source>Overall software enable. The actions software_enable and software_disable switch it.</source>
        <translation>Übergeordnete Softwarefreigabe. Die Aktionen software_enable und software_disable schalten sie.</translation>
    </message>
    <message>
        <source>Point being measured</source>
        <translation>Vermessene Stützstelle</translation>
    </message>
    <message>
        <source>Position capture</source>
        <translation>Positionserfassung</translation>
    </message>
    <message>
        <source>Put the last point at the full set value: the manual does not say what the valve does beyond it.</source>
        <translation>Legen Sie den letzten Punkt auf den vollen Sollwert: Das Handbuch sagt nicht, was das Ventil jenseits davon tut.</translation>
    </message>
    <message>
        <source>Puts zero in the place of the set value. The drive stays enabled.</source>
        <translation>Setzt null an die Stelle des Sollwerts. Der Antrieb bleibt freigegeben.</translation>
    </message>
    <message>
        <source>Reset into HOLD</source>
        <translation>Quittieren nach HOLD</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Set the direction and the curve last: linear, equal percentage 1:25 or 1:50, or 11 free points. With any curve but linear, Valvebench cannot drive the valve, and connects only in Manual mode or with a stated start set value. Check the result with the PLC.</source>
        <translation>Richtung und Kennlinie zuletzt einstellen: linear, gleichprozentig 1:25 oder 1:50, oder 11 freie Punkte. Bei nicht linearer Kennlinie kann Valvebench das Ventil nicht ansteuern und verbindet sich nur in der Betriebsart „Hand“ oder mit einem angegebenen Startsollwert. Das Ergebnis mit der SPS prüfen.</translation>
    </message>
    <message>
        <source>Set value off</source>
        <translation>Sollwert aus</translation>
    </message>
    <message>
        <source>Set value on</source>
        <translation>Sollwert ein</translation>
    </message>
    <message>
        <source>Shortest way</source>
        <translation>Kürzester Weg</translation>
    </message>
    <message>
        <source>Software disable</source>
        <translation>Softwaresperre</translation>
    </message>
    <message>
        <source>Solenoids released</source>
        <translation>Freigegebene Magnete</translation>
    </message>
    <message>
        <source>Someone may have switched it off to keep the motor from starting. Make sure that the machine may move.</source>
        <translation>Vielleicht hat jemand sie ausgeschaltet, damit der Motor nicht anläuft. Stellen Sie sicher, dass sich die Maschine bewegen darf.</translation>
    </message>
    <message>
        <source>Start sync</source>
        <translation>Synchronlauf ein</translation>
    </message>
    <message>
        <source>Starts a move to the target position, without waiting for its end. It replaces a move that is under way.</source>
        <translation>Startet eine Fahrt zur Zielposition, ohne auf ihr Ende zu warten. Sie ersetzt eine laufende Fahrt.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop holds the valve where it is; it does not close it. Within a range of tight closing or full opening, the valve goes on to that end. If the link or the PC dies, an action may run on until Valvebench connects again.</source>
        <translation>„Stopp“ hält das Ventil in seiner Stellung und schließt es nicht. In einem Bereich für Dichtschließen oder volles Öffnen fährt das Ventil bis in diese Endlage weiter. Fällt die Verbindung oder der PC aus, kann eine Aktion weiterlaufen, bis Valvebench sich wieder verbindet.</translation>
    </message>
    <message>
        <source>Stop may brake by the quick stop ramp, the maximum deceleration or the braking current: the manual does not say which prevails. Set all three.</source>
        <translation>„Stopp“ kann mit der Schnellhaltrampe, der maximalen Verzögerung oder dem Bremsstrom bremsen: Das Handbuch sagt nicht, was Vorrang hat. Stellen Sie alle drei ein.</translation>
    </message>
    <message>
        <source>Stops following the master&apos;s encoder. The drive stays enabled.</source>
        <translation>Folgt dem Geber des Masters nicht mehr. Der Antrieb bleibt freigegeben.</translation>
    </message>
    <message>
        <source>Stops the motor with the braking current, and switches the drive off.</source>
        <translation>Hält den Motor mit dem Bremsstrom an und schaltet den Antrieb aus.</translation>
    </message>
    <message>
        <source>Switches the software enable off. This is no safety function.</source>
        <translation>Schaltet die Softwarefreigabe aus. Dies ist keine Sicherheitsfunktion.</translation>
    </message>
    <message>
        <source>Switches the software enable on, so that the drive can be enabled.</source>
        <translation>Schaltet die Softwarefreigabe ein, damit der Antrieb freigegeben werden kann.</translation>
    </message>
    <message>
        <source>Teach closed by hand</source>
        <translation>Zu-Stellung von Hand lernen</translation>
    </message>
    <message>
        <source>Teach open by hand</source>
        <translation>Auf-Stellung von Hand lernen</translation>
    </message>
    <message>
        <source>The action on an error (error_action) is Hold, so a lost bus does not close the valve.</source>
        <translation>Das Verhalten bei Fehler (error_action) ist „Halten“; ein Busausfall schließt das Ventil daher nicht.</translation>
    </message>
    <message>
        <source>The action on an error (error_action) is not Hold. A lost bus is such an error, and disconnecting may be one too: the valve then runs to an end position.</source>
        <translation>Das Verhalten bei Fehler (error_action) ist nicht „Halten“. Ein Busausfall ist ein solcher Fehler, das Trennen der Verbindung möglicherweise auch: Das Ventil fährt dann in eine Endlage.</translation>
    </message>
    <message>
        <source>The axis did not come to rest.</source>
        <translation>Die Achse ist nicht zum Stillstand gekommen.</translation>
    </message>
    <message>
        <source>The axis is synchronising. End that first.</source>
        <translation>Die Achse synchronisiert. Beenden Sie das zuerst.</translation>
    </message>
    <message>
        <source>The axis will not position until it has been homed again.</source>
        <translation>Die Achse positioniert erst wieder, wenn sie neu referenziert ist.</translation>
    </message>
    <message>
        <source>The branch whose actual value the set value A1.01 commands. The set value starts at that actual value, so the wrong choice makes the axis move on enabling. Valvebench keeps this, not the module.</source>
        <translation>Der Zweig, dessen Istwert der Sollwert A1.01 vorgibt. Der Sollwert beginnt bei diesem Istwert; bei falscher Wahl bewegt sich die Achse daher beim Freigeben. Diese Angabe speichert Valvebench, nicht das Modul.</translation>
    </message>
    <message>
        <source>The bus manual does not say how the two loops are joined. Look it up in the module&apos;s own manual.</source>
        <translation>Das Bushandbuch sagt nicht, wie die beiden Regelkreise verbunden sind. Sehen Sie im Handbuch des Moduls nach.</translation>
    </message>
    <message>
        <source>The bus manual gives no formula. We take parallel parts on the error in volts, with the I portion per second and the D portion in seconds. The controller dff is taken to add the set value to the output.</source>
        <translation>Das Bushandbuch nennt keine Formel. Wir nehmen parallele Anteile an, die auf die Regelabweichung in Volt wirken, mit dem I-Anteil je Sekunde und dem D-Anteil in Sekunden. Für den Regler dff wird angenommen, dass er den Sollwert zum Ausgang addiert.</translation>
    </message>
    <message>
        <source>The device has tripped and is holding its value, which Stop may not end. Remove the cause, then reset the fault.</source>
        <translation>Das Gerät ist in Störung und hält seinen Wert; „Stopp“ beendet das möglicherweise nicht. Die Ursache beseitigen, dann die Störung quittieren.</translation>
    </message>
    <message>
        <source>The drive has tripped, and the axis is still moving.</source>
        <translation>Der Antrieb hat mit einer Störung abgeschaltet, und die Achse bewegt sich noch.</translation>
    </message>
    <message>
        <source>The drive kept its reference point.</source>
        <translation>Der Antrieb hat seinen Referenzpunkt behalten.</translation>
    </message>
    <message>
        <source>The encoder port is a reference input: while it synchronises, the axis follows the master&apos;s encoder.</source>
        <translation>Der Geberanschluss ist ein Sollwerteingang: Während der Synchronisierung folgt die Achse dem Geber des Masters.</translation>
    </message>
    <message>
        <source>The function of in_1 acts on an input that Valvebench sends as 0, so Stop could not hold the valve. Set it to No function while you drive or initialise.</source>
        <translation>Die Funktion von in_1 wirkt auf einen Eingang, den Valvebench als 0 sendet; „Stopp“ könnte das Ventil daher nicht halten. Zum Ansteuern oder Initialisieren auf „Keine Funktion“ stellen.</translation>
    </message>
    <message>
        <source>The function of in_2 acts on an input that Valvebench sends as 0, so Stop could not hold the valve. Set it to No function while you drive or initialise.</source>
        <translation>Die Funktion von in_2 wirkt auf einen Eingang, den Valvebench als 0 sendet; „Stopp“ könnte das Ventil daher nicht halten. Zum Ansteuern oder Initialisieren auf „Keine Funktion“ stellen.</translation>
    </message>
    <message>
        <source>The function of in_w acts on an input that Valvebench sends as 0, so Stop could not hold the valve. Set it to No function while you drive or initialise.</source>
        <translation>Die Funktion von in_w wirkt auf einen Eingang, den Valvebench als 0 sendet; „Stopp“ könnte das Ventil daher nicht halten. Zum Ansteuern oder Initialisieren auf „Keine Funktion“ stellen.</translation>
    </message>
    <message>
        <source>The function of in_x acts on an input that Valvebench sends as 0, so Stop could not hold the valve. Set it to No function while you drive or initialise.</source>
        <translation>Die Funktion von in_x wirkt auf einen Eingang, den Valvebench als 0 sendet; „Stopp“ könnte das Ventil daher nicht halten. Zum Ansteuern oder Initialisieren auf „Keine Funktion“ stellen.</translation>
    </message>
    <message>
        <source>The manual also names mode 6, but gives no address there. It names bipolar operation, though separate solenoids seem meant; we offer it in every mode of operation, and zero it in those two when control is taken.</source>
        <translation>Das Handbuch nennt auch Steuerungsart 6, dort aber keine Adresse. Es spricht von bipolarem Betrieb, obwohl wohl getrennte Magnete gemeint sind; wir bieten den Wert in jeder Betriebsart an und setzen ihn in diesen beiden beim Übernehmen der Steuerung auf null.</translation>
    </message>
    <message>
        <source>The manual gives a signed 16-bit type but the sensor&apos;s whole range, which does not fit. The limit is 32.767 units, unless the device answers with 32 bits. The default is read as thousandths of a unit.</source>
        <translation>Das Handbuch nennt einen 16-Bit-Typ mit Vorzeichen, aber den ganzen Sensorbereich, der dort nicht hineinpasst. Die Grenze liegt bei 32,767 Einheiten, sofern das Gerät nicht mit 32 Bit antwortet. Den Standardwert lesen wir als Tausendstel einer Einheit.</translation>
    </message>
    <message>
        <source>The manual gives no step. It is found from the drive&apos;s size code and its continuous rating, and taken to hold for every current. Without a drive, one count is taken as 1 A.</source>
        <translation>Das Handbuch nennt keine Schrittweite. Sie wird aus dem Größencode des Antriebs und seinem Dauerstrom ermittelt und für alle Ströme angenommen. Ohne Antrieb gilt ein Zählschritt als 1 A.</translation>
    </message>
    <message>
        <source>The manual gives only the name and the range. It may scale the reported position or only an analogue output, so the valve is driven only at 0 and 100 %. We keep the minimum at or below the maximum.</source>
        <translation>Das Handbuch nennt nur den Namen und den Bereich. Der Wert kann die gemeldete Position oder nur einen Analogausgang skalieren, daher wird das Ventil nur bei 0 und 100 % angesteuert. Wir lassen das Minimum nicht über das Maximum steigen.</translation>
    </message>
    <message>
        <source>The motion source is Table: the motor follows the selected table&apos;s value once the set value is switched on.</source>
        <translation>Die Sollwertquelle ist „Tabelle“: Der Motor folgt dem Wert der gewählten Tabelle, sobald der Sollwert eingeschaltet ist.</translation>
    </message>
    <message>
        <source>The set value function is not linear, so the position sent as a set value does not hold the valve. Check where it stands.</source>
        <translation>Die Sollwertkennlinie ist nicht linear; die als Sollwert gesendete Position hält das Ventil daher nicht. Prüfen Sie, wo es steht.</translation>
    </message>
    <message>
        <source>The software enable (general_enable) is off. Switch it on with the action software_enable.</source>
        <translation>Die Softwarefreigabe (general_enable) ist aus. Schalten Sie sie mit der Aktion software_enable ein.</translation>
    </message>
    <message>
        <source>The valve stays energised and may return to its last set value, so the machine can move.</source>
        <translation>Das Ventil bleibt bestromt und kann zu seinem letzten Sollwert zurückkehren; die Maschine kann sich daher bewegen.</translation>
    </message>
    <message>
        <source>The working settings, including your tuning, are replaced by the factory&apos;s at once, and the valve may move. This saves nothing.</source>
        <translation>Die Arbeitseinstellungen einschließlich Ihrer Optimierung werden sofort durch die des Werks ersetzt, und das Ventil kann sich bewegen. Dabei wird nichts gesichert.</translation>
    </message>
    <message>
        <source>This module&apos;s telegram timeout (E23) is off: if this computer or the cable fails, the module keeps its set value and goes on driving.</source>
        <translation>Der Telegramm-Timeout (E23) dieses Moduls ist aus: Fällt dieser Rechner oder das Kabel aus, behält das Modul seinen Sollwert und steuert weiter an.</translation>
    </message>
    <message>
        <source>This overwrites a parameter set at once. A copy to P1 replaces the working settings, and the valve may move.</source>
        <translation>Dies überschreibt sofort einen Parametersatz. Eine Kopie nach P1 ersetzt die Arbeitseinstellungen, und das Ventil kann sich bewegen.</translation>
    </message>
    <message>
        <source>This switches whatever is wired to the drive&apos;s outputs.</source>
        <translation>Dies schaltet alles, was an den Ausgängen des Antriebs angeschlossen ist.</translation>
    </message>
    <message>
        <source>Under torque control nothing holds the axis: a load can move it, and an unloaded motor runs up to its overspeed limit.</source>
        <translation>Bei Drehmomentregelung hält nichts die Achse: Eine Last kann sie bewegen, und ein unbelasteter Motor läuft bis zu seiner Überdrehzahlgrenze hoch.</translation>
    </message>
    <message>
        <source>Vents the actuator while held. On letting go, the position is taken as closed if the valve stands still. A normally open valve opens.</source>
        <translation>Entlüftet den Antrieb, solange gedrückt wird. Beim Loslassen wird die Position als geschlossen übernommen, wenn das Ventil stillsteht. Ein normal offenes Ventil öffnet dabei.</translation>
    </message>
    <message>
        <source>Whether the valve is at rest with full current in this solenoid, as its inverted output demands. Valvebench keeps this, not the device.</source>
        <translation>Ob das Ventil bei vollem Strom in diesem Magneten in Ruhe ist, wie es der invertierte Ausgang verlangt. Valvebench speichert dies, nicht das Gerät.</translation>
    </message>
    <message>
        <source>With output_a inverted, enabling gives solenoid A its full current. If the valve is made for that, state it in the local setting inverse_valve_a (option --assume).</source>
        <translation>Bei invertiertem output_a erhält Magnet A mit der Freigabe seinen vollen Strom. Ist das Ventil dafür gebaut, geben Sie das in der lokalen Einstellung inverse_valve_a an (Option --assume).</translation>
    </message>
    <message>
        <source>With output_b inverted, enabling gives solenoid B its full current. If the valve is made for that, state it in the local setting inverse_valve_b (option --assume).</source>
        <translation>Bei invertiertem output_b erhält Magnet B mit der Freigabe seinen vollen Strom. Ist das Ventil dafür gebaut, geben Sie das in der lokalen Einstellung inverse_valve_b an (Option --assume).</translation>
    </message>
    <message>
        <source>With the process controller on, the set value is no position, so Stop could not hold the valve. Switch process_controller off while you drive or initialise.</source>
        <translation>Bei eingeschaltetem Prozessregler ist der Sollwert keine Position; „Stopp“ könnte das Ventil daher nicht halten. Zum Ansteuern oder Initialisieren process_controller ausschalten.</translation>
    </message>
    <message>
        <source>Zero ramp</source>
        <translation>Rampe auf null</translation>
    </message>
    <message>
        <source>A TPDO has bad data</source>
        <translation>Ein TPDO hat ungültige Daten</translation>
    </message>
    <message>
        <source>A fraction: the numerator in the high half, and the denominator in the low. 0x10001 is 1.</source>
        <translation>Ein Bruch: der Zähler in der oberen Hälfte, der Nenner in der unteren. 0x10001 ist 1.</translation>
    </message>
    <message>
        <source>A longer time gives a stronger derivative part.</source>
        <translation>Eine längere Zeit ergibt einen stärkeren D-Anteil.</translation>
    </message>
    <message>
        <source>A shorter time gives a stronger integral part.</source>
        <translation>Eine kürzere Zeit ergibt einen stärkeren I-Anteil.</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absolut</translation>
    </message>
    <message>
        <source>Absolute, at once</source>
        <translation>Absolut, sofort</translation>
    </message>
    <message>
        <source>Acceleration feedforward Ka</source>
        <translation>Beschleunigungsvorsteuerung Ka</translation>
    </message>
    <message>
        <source>Actuator</source>
        <translation>Antrieb</translation>
    </message>
    <message>
        <source>An RPDO has bad data</source>
        <translation>Ein RPDO hat ungültige Daten</translation>
    </message>
    <message>
        <source>An RPDO was missed</source>
        <translation>Ein RPDO blieb aus</translation>
    </message>
    <message>
        <source>As the device states it.</source>
        <translation>Wie vom Gerät angegeben.</translation>
    </message>
    <message>
        <source>Automatic, single step</source>
        <translation>Automatik, Einzelschritt</translation>
    </message>
    <message>
        <source>Axis, open loop/Ramps</source>
        <translation>Achse, gesteuert/Rampen</translation>
    </message>
    <message>
        <source>Axis, open loop/Set value</source>
        <translation>Achse, gesteuert/Sollwert</translation>
    </message>
    <message>
        <source>Characteristic curve</source>
        <translation>Kennlinie</translation>
    </message>
    <message>
        <source>Check the direction</source>
        <translation>Richtung prüfen</translation>
    </message>
    <message>
        <source>Check the temperature of the oil and the surroundings.</source>
        <translation>Die Temperatur von Öl und Umgebung prüfen.</translation>
    </message>
    <message>
        <source>Clear M and H</source>
        <translation>M und H löschen</translation>
    </message>
    <message>
        <source>Code number</source>
        <translation>Codenummer</translation>
    </message>
    <message>
        <source>Compensation</source>
        <translation>Kompensation</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Stetig</translation>
    </message>
    <message>
        <source>Control error</source>
        <translation>Regelabweichung</translation>
    </message>
    <message>
        <source>Control word from</source>
        <translation>Steuerwort von</translation>
    </message>
    <message>
        <source>Controller of branch 2</source>
        <translation>Regler von Zweig 2</translation>
    </message>
    <message>
        <source>Current control</source>
        <translation>Stromregelung</translation>
    </message>
    <message>
        <source>Current filters</source>
        <translation>Stromfilter</translation>
    </message>
    <message>
        <source>Current loop</source>
        <translation>Stromregler</translation>
    </message>
    <message>
        <source>Current monitoring has tripped</source>
        <translation>Stromüberwachung hat ausgelöst</translation>
    </message>
    <message>
        <source>Currents</source>
        <translation>Ströme</translation>
    </message>
    <message>
        <source>Danfoss</source>
        <translation>Danfoss</translation>
    </message>
    <message>
        <source>Deadband compensation</source>
        <translation>Totbandkompensation</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Führungsgröße</translation>
    </message>
    <message>
        <source>Derivative lag T1</source>
        <translation>D-Verzögerung T1</translation>
    </message>
    <message>
        <source>Derivative time Td</source>
        <translation>Vorhaltzeit Td</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Device name</source>
        <translation>Gerätename</translation>
    </message>
    <message>
        <source>Device version</source>
        <translation>Geräteversion</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Direction gain</source>
        <translation>Richtungsfaktor</translation>
    </message>
    <message>
        <source>Direction-dependent gain</source>
        <translation>Richtungsabhängige Verstärkung</translation>
    </message>
    <message>
        <source>Dither type</source>
        <translation>Ditherart</translation>
    </message>
    <message>
        <source>Equal percentage</source>
        <translation>Gleichprozentig</translation>
    </message>
    <message>
        <source>Errors in the history</source>
        <translation>Fehler im Fehlerspeicher</translation>
    </message>
    <message>
        <source>FAULT DISABLED</source>
        <translation>FAULT DISABLED</translation>
    </message>
    <message>
        <source>FAULT INIT</source>
        <translation>FAULT INIT</translation>
    </message>
    <message>
        <source>Float position not reached</source>
        <translation>Schwimmstellung nicht erreicht</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Volumenstrom</translation>
    </message>
    <message>
        <source>Flow monitoring has tripped</source>
        <translation>Volumenstromüberwachung hat ausgelöst</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Kraft</translation>
    </message>
    <message>
        <source>Force control</source>
        <translation>Kraftregelung</translation>
    </message>
    <message>
        <source>Force controller</source>
        <translation>Kraftregler</translation>
    </message>
    <message>
        <source>Force monitoring has tripped</source>
        <translation>Kraftüberwachung hat ausgelöst</translation>
    </message>
    <message>
        <source>Force/Controller</source>
        <translation>Kraft/Regler</translation>
    </message>
    <message>
        <source>Force/Monitoring</source>
        <translation>Kraft/Überwachung</translation>
    </message>
    <message>
        <source>Force/Ramps</source>
        <translation>Kraft/Rampen</translation>
    </message>
    <message>
        <source>Force/Set value</source>
        <translation>Kraft/Sollwert</translation>
    </message>
    <message>
        <source>Force/Target window</source>
        <translation>Kraft/Zielfenster</translation>
    </message>
    <message>
        <source>Four times</source>
        <translation>Vier Zeiten</translation>
    </message>
    <message>
        <source>Gain Kp</source>
        <translation>Verstärkung Kp</translation>
    </message>
    <message>
        <source>Gain and offset</source>
        <translation>Verstärkung, Offset</translation>
    </message>
    <message>
        <source>Gain factor</source>
        <translation>Verstärkungsfaktor</translation>
    </message>
    <message>
        <source>Give a small set value, and see that the machine moves the right way.</source>
        <translation>Einen kleinen Sollwert vorgeben und prüfen, ob sich die Maschine in die richtige Richtung bewegt.</translation>
    </message>
    <message>
        <source>Heartbeat time</source>
        <translation>Heartbeat-Zeit</translation>
    </message>
    <message>
        <source>Hold set value</source>
        <translation>Haltesollwert</translation>
    </message>
    <message>
        <source>Hold the master&apos;s PDOs against the device&apos;s mapping.</source>
        <translation>Die PDOs des Masters mit dem Mapping des Geräts vergleichen.</translation>
    </message>
    <message>
        <source>Hold the name and the serial number against the nameplate. No fault should be shown.</source>
        <translation>Name und Seriennummer mit dem Typenschild vergleichen. Es darf keine Störung anstehen.</translation>
    </message>
    <message>
        <source>Home and jog</source>
        <translation>Referenzieren und tippen</translation>
    </message>
    <message>
        <source>How long the actual value must be inside the window.</source>
        <translation>Wie lange der Istwert im Fenster liegen muss.</translation>
    </message>
    <message>
        <source>How long the actual value must be outside the window.</source>
        <translation>Wie lange der Istwert außerhalb des Fensters liegen muss.</translation>
    </message>
    <message>
        <source>How long the control error may be too large before it is reported.</source>
        <translation>Wie lange die Regelabweichung zu groß sein darf, bevor sie gemeldet wird.</translation>
    </message>
    <message>
        <source>How many errors the device has kept.</source>
        <translation>Wie viele Fehler im Fehlerspeicher des Geräts stehen.</translation>
    </message>
    <message>
        <source>How often the device says that it is there. 0 is never.</source>
        <translation>Wie oft sich das Gerät meldet. 0 heißt nie.</translation>
    </message>
    <message>
        <source>How the control error is watched.</source>
        <translation>Wie die Regelabweichung überwacht wird.</translation>
    </message>
    <message>
        <source>How the device decides that it has reached its target.</source>
        <translation>Wie das Gerät entscheidet, dass es sein Ziel erreicht hat.</translation>
    </message>
    <message>
        <source>How the integrator is switched.</source>
        <translation>Wie der Integrator geschaltet wird.</translation>
    </message>
    <message>
        <source>How the overlap of the spool is made up for.</source>
        <translation>Wie die Überdeckung des Kolbens ausgeglichen wird.</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Identifikation</translation>
    </message>
    <message>
        <source>Identify the valve</source>
        <translation>Ventil identifizieren</translation>
    </message>
    <message>
        <source>If the PC dies, a guard trips the device. Whether that switches it off is its own setting: try it with &quot;Test the guard&quot;.</source>
        <translation>Fällt der PC aus, bringt eine Busüberwachung das Gerät in Störung. Ob es dann abschaltet, ist im Gerät eingestellt: mit „Busüberwachung testen“ ausprobieren.</translation>
    </message>
    <message>
        <source>Initialise</source>
        <translation>Initialisieren</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Einrichtbetrieb</translation>
    </message>
    <message>
        <source>Integral time Ti</source>
        <translation>Nachstellzeit Ti</translation>
    </message>
    <message>
        <source>Integrator window dX</source>
        <translation>Integratorfenster dX</translation>
    </message>
    <message>
        <source>Interrupt</source>
        <translation>Unterbrechen</translation>
    </message>
    <message>
        <source>Inversion</source>
        <translation>Invertierung</translation>
    </message>
    <message>
        <source>Is added to the set value after scaling.</source>
        <translation>Wird nach der Skalierung zum Sollwert addiert.</translation>
    </message>
    <message>
        <source>Its master has stopped or was unplugged. Reset the fault.</source>
        <translation>Sein Master hat angehalten oder wurde abgesteckt. Die Störung quittieren.</translation>
    </message>
    <message>
        <source>Jerk filter</source>
        <translation>Ruckfilter</translation>
    </message>
    <message>
        <source>Jog</source>
        <translation>Tippen</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>Sprung</translation>
    </message>
    <message>
        <source>Jump A</source>
        <translation>Sprung A</translation>
    </message>
    <message>
        <source>Jump B</source>
        <translation>Sprung B</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Grenze erreicht</translation>
    </message>
    <message>
        <source>Limit the set value to what the machine can bear. The hold set value is where the device goes in HOLD and FAULT HOLD.</source>
        <translation>Den Sollwert auf das begrenzen, was die Maschine verträgt. Auf den Haltesollwert fährt das Gerät in HOLD und FAULT HOLD.</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Untere Grenze</translation>
    </message>
    <message>
        <source>Lower monitoring threshold</source>
        <translation>Untere Überwachungsschwelle</translation>
    </message>
    <message>
        <source>Lower window threshold</source>
        <translation>Untere Fensterschwelle</translation>
    </message>
    <message>
        <source>Make sure that the node ID is that of the device you mean, and that the file is for its revision.</source>
        <translation>Sicherstellen, dass die Node-ID die des gemeinten Geräts ist und die Datei zu seiner Revision passt.</translation>
    </message>
    <message>
        <source>Make up for the overlap, and choose the least dither that frees the spool.</source>
        <translation>Die Überdeckung ausgleichen und den kleinsten Dither wählen, der den Kolben löst.</translation>
    </message>
    <message>
        <source>Measure a step, and try the proposed gains.</source>
        <translation>Einen Sprung messen und die vorgeschlagenen Reglerparameter erproben.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Modulo negative</source>
        <translation>Modulo negativ</translation>
    </message>
    <message>
        <source>Modulo negative, at once</source>
        <translation>Modulo negativ, sofort</translation>
    </message>
    <message>
        <source>Modulo shortest</source>
        <translation>Modulo kürzester Weg</translation>
    </message>
    <message>
        <source>Modulo shortest, at once</source>
        <translation>Modulo kürzester Weg, sofort</translation>
    </message>
    <message>
        <source>Monitoring delay</source>
        <translation>Überwachungsverzögerung</translation>
    </message>
    <message>
        <source>Monitoring threshold</source>
        <translation>Überwachungsschwelle</translation>
    </message>
    <message>
        <source>Moog</source>
        <translation>Moog</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>Negative values choose a table of the vendor&apos;s, whose points only its EDS file names.</source>
        <translation>Negative Werte wählen eine Tabelle des Herstellers, deren Punkte nur seine EDS-Datei nennt.</translation>
    </message>
    <message>
        <source>No set value has come</source>
        <translation>Kein Sollwert empfangen</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Off window</source>
        <translation>Aus-Fenster</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>One time</source>
        <translation>Eine Zeit</translation>
    </message>
    <message>
        <source>Only the order deadband, curve, currents is stated. The rest is inferred, as are ramp times for the full scale and a straight line from Imin to Imax.</source>
        <translation>Angegeben ist nur die Reihenfolge Totband, Kennlinie, Ströme. Der Rest ist erschlossen, ebenso Rampenzeiten für den vollen Bereich und eine Gerade von Imin bis Imax.</translation>
    </message>
    <message>
        <source>Only with the type &quot;Four times&quot;.</source>
        <translation>Nur bei der Art „Vier Zeiten“.</translation>
    </message>
    <message>
        <source>Output limits</source>
        <translation>Ausgangsgrenzen</translation>
    </message>
    <message>
        <source>Output stage</source>
        <translation>Endstufe</translation>
    </message>
    <message>
        <source>Parameter set code</source>
        <translation>Parametersatzcode</translation>
    </message>
    <message>
        <source>Passes the acceleration of the set value straight to the output.</source>
        <translation>Gibt die Beschleunigung des Sollwerts direkt auf den Ausgang.</translation>
    </message>
    <message>
        <source>Passes the speed of the set value straight to the output.</source>
        <translation>Gibt die Geschwindigkeit des Sollwerts direkt auf den Ausgang.</translation>
    </message>
    <message>
        <source>Position control</source>
        <translation>Lageregelung</translation>
    </message>
    <message>
        <source>Position loop</source>
        <translation>Lageregler</translation>
    </message>
    <message>
        <source>Position monitoring has tripped</source>
        <translation>Positionsüberwachung hat ausgelöst</translation>
    </message>
    <message>
        <source>Position with force override</source>
        <translation>Position mit ablösender Kraftregelung</translation>
    </message>
    <message>
        <source>Position-dependent braking</source>
        <translation>Wegabhängiges Bremsen</translation>
    </message>
    <message>
        <source>Position/Controller</source>
        <translation>Position/Regler</translation>
    </message>
    <message>
        <source>Position/Monitoring</source>
        <translation>Position/Überwachung</translation>
    </message>
    <message>
        <source>Position/Ramps</source>
        <translation>Position/Rampen</translation>
    </message>
    <message>
        <source>Position/Set value</source>
        <translation>Position/Sollwert</translation>
    </message>
    <message>
        <source>Position/Target window</source>
        <translation>Position/Zielfenster</translation>
    </message>
    <message>
        <source>Present error</source>
        <translation>Aktueller Fehler</translation>
    </message>
    <message>
        <source>Pressure and flow</source>
        <translation>Druck und Volumenstrom</translation>
    </message>
    <message>
        <source>Pressure and flow with power limit</source>
        <translation>Druck und Volumenstrom mit Leistungsgrenze</translation>
    </message>
    <message>
        <source>Pressure control</source>
        <translation>Druckregelung</translation>
    </message>
    <message>
        <source>Pressure controller in effect</source>
        <translation>Druckregler im Eingriff</translation>
    </message>
    <message>
        <source>Pressure controller on</source>
        <translation>Druckregler ein</translation>
    </message>
    <message>
        <source>Pressure monitoring has tripped</source>
        <translation>Drucküberwachung hat ausgelöst</translation>
    </message>
    <message>
        <source>Pressure set value</source>
        <translation>Drucksollwert</translation>
    </message>
    <message>
        <source>Pressure, closed loop</source>
        <translation>Druck, geregelt</translation>
    </message>
    <message>
        <source>Pressure, open loop</source>
        <translation>Druck, gesteuert</translation>
    </message>
    <message>
        <source>Pressure/Deadband</source>
        <translation>Druck/Totband</translation>
    </message>
    <message>
        <source>Pressure/Dither</source>
        <translation>Druck/Dither</translation>
    </message>
    <message>
        <source>Pressure/Monitoring</source>
        <translation>Druck/Überwachung</translation>
    </message>
    <message>
        <source>Pressure/Ramps</source>
        <translation>Druck/Rampen</translation>
    </message>
    <message>
        <source>Pressure/Set value</source>
        <translation>Druck/Sollwert</translation>
    </message>
    <message>
        <source>Pressure/Target window</source>
        <translation>Druck/Zielfenster</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Produktcode</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Ramp down</source>
        <translation>Rampe ab</translation>
    </message>
    <message>
        <source>Ramp type</source>
        <translation>Rampenart</translation>
    </message>
    <message>
        <source>Ramp up</source>
        <translation>Rampe auf</translation>
    </message>
    <message>
        <source>Reaction ends</source>
        <translation>Reaktion endet</translation>
    </message>
    <message>
        <source>Reference for 100 %</source>
        <translation>Bezugswert für 100 %</translation>
    </message>
    <message>
        <source>Referencing</source>
        <translation>Referenzieren</translation>
    </message>
    <message>
        <source>Relative, at once</source>
        <translation>Relativ, sofort</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Scale and offset</source>
        <translation>Skalierung, Offset</translation>
    </message>
    <message>
        <source>Serial number as text</source>
        <translation>Seriennummer als Text</translation>
    </message>
    <message>
        <source>Set ramps, deadband and dither</source>
        <translation>Rampen, Totband und Dither einstellen</translation>
    </message>
    <message>
        <source>Set the control mode, and take the set value and the control word from the bus.</source>
        <translation>Die Steuerungsart einstellen und Sollwert und Steuerwort vom Bus beziehen.</translation>
    </message>
    <message>
        <source>Set the limits and the hold set value</source>
        <translation>Grenzen und Haltesollwert einstellen</translation>
    </message>
    <message>
        <source>Set value from</source>
        <translation>Sollwert von</translation>
    </message>
    <message>
        <source>Set value sources</source>
        <translation>Sollwertquellen</translation>
    </message>
    <message>
        <source>Shifts the zero point.</source>
        <translation>Verschiebt den Nullpunkt.</translation>
    </message>
    <message>
        <source>Sides A and B</source>
        <translation>Seiten A und B</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Sine square</source>
        <translation>Sinusquadrat</translation>
    </message>
    <message>
        <source>Speed filter</source>
        <translation>Drehzahlfilter</translation>
    </message>
    <message>
        <source>Speed limits</source>
        <translation>Drehzahlgrenzen</translation>
    </message>
    <message>
        <source>Speed loop</source>
        <translation>Drehzahlregler</translation>
    </message>
    <message>
        <source>Spool</source>
        <translation>Kolben</translation>
    </message>
    <message>
        <source>Spool cannot reach neutral</source>
        <translation>Kolben erreicht die Mittelstellung nicht</translation>
    </message>
    <message>
        <source>Spool controller</source>
        <translation>Kolbenregler</translation>
    </message>
    <message>
        <source>Spool is beyond its set value</source>
        <translation>Kolben steht jenseits des Sollwerts</translation>
    </message>
    <message>
        <source>Spool off neutral at start-up</source>
        <translation>Kolben beim Einschalten nicht in Mittelstellung</translation>
    </message>
    <message>
        <source>Spool, closed loop</source>
        <translation>Kolben, geregelt</translation>
    </message>
    <message>
        <source>Spool, open loop</source>
        <translation>Kolben, gesteuert</translation>
    </message>
    <message>
        <source>Spool/Deadband</source>
        <translation>Kolben/Totband</translation>
    </message>
    <message>
        <source>Spool/Dither</source>
        <translation>Kolben/Dither</translation>
    </message>
    <message>
        <source>Spool/Monitoring</source>
        <translation>Kolben/Überwachung</translation>
    </message>
    <message>
        <source>Spool/Ramps</source>
        <translation>Kolben/Rampen</translation>
    </message>
    <message>
        <source>Spool/Set value</source>
        <translation>Kolben/Sollwert</translation>
    </message>
    <message>
        <source>Spool/Target window</source>
        <translation>Kolben/Zielfenster</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Standard curve</source>
        <translation>Standardkennlinie</translation>
    </message>
    <message>
        <source>State this if an offset, a zero correction, a limit or a curve is set, and enabling still holds the machine where it is.</source>
        <translation>Angeben, wenn ein Offset, eine Nullpunktkorrektur, eine Grenze oder eine Kennlinie eingestellt ist und die Maschine beim Freigeben dennoch stehen bleibt.</translation>
    </message>
    <message>
        <source>Stop, press Store, and keep a backup with the machine&apos;s documents.</source>
        <translation>Stoppen, „Festschreiben“ drücken und eine Sicherung bei den Unterlagen der Maschine ablegen.</translation>
    </message>
    <message>
        <source>Store and back up</source>
        <translation>Festschreiben und sichern</translation>
    </message>
    <message>
        <source>Switch-off time</source>
        <translation>Ausschaltzeit</translation>
    </message>
    <message>
        <source>Switch-on time</source>
        <translation>Einschaltzeit</translation>
    </message>
    <message>
        <source>Switches the output off, and acknowledges the fault.</source>
        <translation>Schaltet den Ausgang ab und quittiert die Störung.</translation>
    </message>
    <message>
        <source>Symmetric threshold</source>
        <translation>Symmetrische Schwelle</translation>
    </message>
    <message>
        <source>Take control and run &quot;Test the guard&quot;. It shows whether the valve switches off when its master dies.</source>
        <translation>Die Steuerung übernehmen und „Busüberwachung testen“ ausführen. Das zeigt, ob das Ventil abschaltet, wenn sein Master ausfällt.</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Einlernen</translation>
    </message>
    <message>
        <source>Test the guard</source>
        <translation>Busüberwachung testen</translation>
    </message>
    <message>
        <source>The actual value is taken to run in a straight line between the two points of the sensor&apos;s scaling.</source>
        <translation>Der Istwert wird zwischen den beiden Punkten der Sensorskalierung als Gerade angenommen.</translation>
    </message>
    <message>
        <source>The demand less the actual value.</source>
        <translation>Führungsgröße minus Istwert.</translation>
    </message>
    <message>
        <source>The device does not take its set value from the bus (setpoint_source), so enabling it could move the machine.</source>
        <translation>Das Gerät bezieht seinen Sollwert nicht vom Bus (setpoint_source), daher könnte das Freigeben die Maschine bewegen.</translation>
    </message>
    <message>
        <source>The device has tripped and is still controlling, to its hold set value. It is not stopped.</source>
        <translation>Das Gerät ist in Störung und regelt weiter auf seinen Haltesollwert. Es ist nicht gestoppt.</translation>
    </message>
    <message>
        <source>The device has tripped, or is not ready yet. Remove the cause, then reset the fault.</source>
        <translation>Das Gerät ist in Störung oder noch nicht bereit. Die Ursache beseitigen, dann die Störung quittieren.</translation>
    </message>
    <message>
        <source>The device is controlling, to its hold set value. It is not stopped.</source>
        <translation>Das Gerät regelt auf seinen Haltesollwert. Es ist nicht gestoppt.</translation>
    </message>
    <message>
        <source>The device may then take its set value from somewhere else, and move.</source>
        <translation>Das Gerät kann seinen Sollwert dann aus einer anderen Quelle beziehen und sich bewegen.</translation>
    </message>
    <message>
        <source>The device takes its control word locally (local_control), so neither control nor Stop reaches it.</source>
        <translation>Das Gerät bezieht sein Steuerwort lokal (local_control), daher erreichen es weder die Steuerung noch „Stopp“.</translation>
    </message>
    <message>
        <source>The device then obeys its local control word, which may enable it, and Stop no longer reaches it.</source>
        <translation>Das Gerät folgt dann seinem lokalen Steuerwort, das es freigeben kann, und „Stopp“ erreicht es nicht mehr.</translation>
    </message>
    <message>
        <source>The edge of the target window.</source>
        <translation>Der Rand des Zielfensters.</translation>
    </message>
    <message>
        <source>The emergency code of the present error.</source>
        <translation>Der Emergency-Code des aktuellen Fehlers.</translation>
    </message>
    <message>
        <source>The filter of the derivative part.</source>
        <translation>Das Filter des D-Anteils.</translation>
    </message>
    <message>
        <source>The first is the latest.</source>
        <translation>Der erste Eintrag ist der neueste.</translation>
    </message>
    <message>
        <source>The integrator works only within this distance of the target.</source>
        <translation>Der Integrator arbeitet nur innerhalb dieses Abstands vom Ziel.</translation>
    </message>
    <message>
        <source>The largest control error that passes.</source>
        <translation>Die größte zulässige Regelabweichung.</translation>
    </message>
    <message>
        <source>The manual does not say how a table is addressed; the sub-index is taken as its number. The manual prints the unit ms, but no range to derive a step from, so one count is taken as 1 ms.</source>
        <translation>Das Handbuch sagt nicht, wie eine Tabelle adressiert wird; der Subindex gilt als ihre Nummer. Das Handbuch druckt die Einheit ms, aber keinen Bereich, aus dem sich eine Schrittweite ableiten ließe, daher gilt ein Zählschritt als 1 ms.</translation>
    </message>
    <message>
        <source>The manual only lists the parameters. The order and the effect of each stage are inferred from their names.</source>
        <translation>Das Handbuch listet die Parameter nur auf. Reihenfolge und Wirkung der Stufen sind aus ihren Namen erschlossen.</translation>
    </message>
    <message>
        <source>The manual states that a profile feeds the speed loop. The places of the polarity, the limits and the filters are inferred.</source>
        <translation>Laut Handbuch speist ein Profil den Drehzahlregler. Wo Polarität, Grenzen und Filter liegen, ist erschlossen.</translation>
    </message>
    <message>
        <source>The manual states that the profile and its jerk filter feed the loops. The places of the polarity, the limits and the other filters are inferred.</source>
        <translation>Laut Handbuch speisen das Profil und sein Ruckfilter die Regler. Wo Polarität, Grenzen und die übrigen Filter liegen, ist erschlossen.</translation>
    </message>
    <message>
        <source>The manual states that the set value is a share of the continuous current, and feeds the current loop. The places of the polarity and the limits are inferred.</source>
        <translation>Laut Handbuch ist der Sollwert ein Anteil des Dauerstroms und speist den Stromregler. Wo Polarität und Grenzen liegen, ist erschlossen.</translation>
    </message>
    <message>
        <source>The manual states this order. The map from the opening to the current is fixed, and not printed.</source>
        <translation>Das Handbuch nennt diese Reihenfolge. Die Zuordnung von Öffnung zu Strom ist fest und nicht abgedruckt.</translation>
    </message>
    <message>
        <source>The offsets of a 32-bit valve cannot be read, so enabling it could move the machine. If it does not, state that in the local setting rest_is_neutral (option --assume).</source>
        <translation>Die Offsets eines 32-Bit-Ventils lassen sich nicht lesen, daher könnte das Freigeben die Maschine bewegen. Ist das nicht der Fall, dies in der lokalen Einstellung rest_is_neutral angeben (Option --assume).</translation>
    </message>
    <message>
        <source>The order is inferred from the names of the display values, and ramp times are taken for the full scale. The manual gives no formula for the controller or the output.</source>
        <translation>Die Reihenfolge ist aus den Namen der Anzeigewerte erschlossen, und Rampenzeiten sind für den vollen Bereich angenommen. Das Handbuch nennt keine Formel für den Regler oder den Ausgang.</translation>
    </message>
    <message>
        <source>The order is inferred from the names of the display values, and ramp times are taken for the full scale. This is branch 1; the manual does not say how the two branches share the outputs.</source>
        <translation>Die Reihenfolge ist aus den Namen der Anzeigewerte erschlossen, und Rampenzeiten sind für den vollen Bereich angenommen. Dies ist Zweig 1; das Handbuch sagt nicht, wie sich die beiden Zweige die Ausgänge teilen.</translation>
    </message>
    <message>
        <source>The order is inferred from the names of the display values, and ramp times are taken for the full scale. This is branch 1; the manual does not say which compensation belongs to which valve.</source>
        <translation>Die Reihenfolge ist aus den Namen der Anzeigewerte erschlossen, und Rampenzeiten sind für den vollen Bereich angenommen. Dies ist Zweig 1; das Handbuch sagt nicht, welche Kompensation zu welchem Ventil gehört.</translation>
    </message>
    <message>
        <source>The order is inferred from the names of the display values, and ramp times are taken for the full scale. Whether d1.04 includes the gains of the sides is not stated.</source>
        <translation>Die Reihenfolge ist aus den Namen der Anzeigewerte erschlossen, und Rampenzeiten sind für den vollen Bereich angenommen. Ob d1.04 die Verstärkungen der Seiten enthält, ist nicht angegeben.</translation>
    </message>
    <message>
        <source>The order is inferred from the names of the parameters. The manual gives no formulas.</source>
        <translation>Die Reihenfolge ist aus den Namen der Parameter erschlossen. Das Handbuch nennt keine Formeln.</translation>
    </message>
    <message>
        <source>The order is inferred from the profile&apos;s objects, and a vendor may differ.</source>
        <translation>Die Reihenfolge ist aus den Objekten des Profils erschlossen; ein Hersteller kann davon abweichen.</translation>
    </message>
    <message>
        <source>The order is inferred from the profile&apos;s objects, and a vendor may differ. The controller&apos;s gains are the vendor&apos;s own objects.</source>
        <translation>Die Reihenfolge ist aus den Objekten des Profils erschlossen; ein Hersteller kann davon abweichen. Die Parameter des Reglers sind herstellereigene Objekte.</translation>
    </message>
    <message>
        <source>The order is inferred from the profile&apos;s objects, and a vendor may differ. The controllers&apos; gains are the vendor&apos;s own objects.</source>
        <translation>Die Reihenfolge ist aus den Objekten des Profils erschlossen; ein Hersteller kann davon abweichen. Die Parameter der Regler sind herstellereigene Objekte.</translation>
    </message>
    <message>
        <source>The order is inferred, as are ramp times for the full scale and a straight line from Imin to Imax.</source>
        <translation>Die Reihenfolge ist erschlossen, ebenso Rampenzeiten für den vollen Bereich und eine Gerade von Imin bis Imax.</translation>
    </message>
    <message>
        <source>The order within branch 1 is inferred. The manual does not say how the two branches are joined, so both controllers are shown as one stage.</source>
        <translation>Die Reihenfolge in Zweig 1 ist erschlossen. Das Handbuch sagt nicht, wie die beiden Zweige verknüpft sind, daher erscheinen beide Regler als eine Stufe.</translation>
    </message>
    <message>
        <source>The output is off. Where the spool then rests depends on the model.</source>
        <translation>Der Ausgang ist aus. Wo der Kolben dann steht, hängt vom Modell ab.</translation>
    </message>
    <message>
        <source>The output just beyond the threshold, which makes up for the overlap.</source>
        <translation>Der Ausgangswert knapp über der Schwelle, der die Überdeckung ausgleicht.</translation>
    </message>
    <message>
        <source>The physical value that 100 % stands for.</source>
        <translation>Der physikalische Wert, für den 100 % stehen.</translation>
    </message>
    <message>
        <source>The profile gives no formula. The number has the prefix that the device states.</source>
        <translation>Das Profil nennt keine Formel. Die Zahl hat den Einheitenvorsatz, den das Gerät angibt.</translation>
    </message>
    <message>
        <source>The profile gives no formula. We take parallel parts, with a D part that decays with T1. The fit decides whether Kp multiplies the I part.</source>
        <translation>Das Profil nennt keine Formel. Wir nehmen parallele Anteile an, mit einem D-Anteil, der mit T1 abklingt. Die Modellanpassung entscheidet, ob Kp auch auf den I-Anteil wirkt.</translation>
    </message>
    <message>
        <source>The proportional gain of the controller.</source>
        <translation>Die Proportionalverstärkung des Reglers.</translation>
    </message>
    <message>
        <source>The rate of the vibration.</source>
        <translation>Die Frequenz der Schwingung.</translation>
    </message>
    <message>
        <source>The set value after limits, ramps and all else.</source>
        <translation>Der Sollwert nach Grenzen, Rampen und allem Übrigen.</translation>
    </message>
    <message>
        <source>The set value at rest is neutral</source>
        <translation>Ruhesollwert ist neutral</translation>
    </message>
    <message>
        <source>The set value at which the jump starts.</source>
        <translation>Der Sollwert, bei dem der Sprung einsetzt.</translation>
    </message>
    <message>
        <source>The shape of the vibration that keeps the spool from sticking.</source>
        <translation>Die Form der Schwingung, die das Haften des Kolbens verhindert.</translation>
    </message>
    <message>
        <source>The size of the vibration.</source>
        <translation>Die Größe der Schwingung.</translation>
    </message>
    <message>
        <source>The spool may be dirty or blocked. Check the oil and the pilot pressure.</source>
        <translation>Der Kolben kann verschmutzt oder blockiert sein. Das Öl und den Steuerdruck prüfen.</translation>
    </message>
    <message>
        <source>The value has left its monitoring window. Check the supply pressure, the load and the window.</source>
        <translation>Der Wert hat sein Überwachungsfenster verlassen. Versorgungsdruck, Last und Fenster prüfen.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Tight closing</source>
        <translation>Dichtschließen</translation>
    </message>
    <message>
        <source>Time from full scale to zero, with the type &quot;Up and down&quot;.</source>
        <translation>Zeit vom Endwert bis null, bei der Art „Auf und ab“.</translation>
    </message>
    <message>
        <source>Time from zero to full scale. With one time, it holds for every ramp.</source>
        <translation>Zeit von null bis zum Endwert. Bei nur einer Zeit gilt sie für jede Rampe.</translation>
    </message>
    <message>
        <source>Too cold</source>
        <translation>Zu kalt</translation>
    </message>
    <message>
        <source>Too hot</source>
        <translation>Zu heiß</translation>
    </message>
    <message>
        <source>Torque to current</source>
        <translation>Moment zu Strom</translation>
    </message>
    <message>
        <source>Trajectory monitoring has tripped</source>
        <translation>Bahnüberwachung hat ausgelöst</translation>
    </message>
    <message>
        <source>Travel limits</source>
        <translation>Fahrweggrenzen</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Two controllers</source>
        <translation>Zwei Regler</translation>
    </message>
    <message>
        <source>Under control the outputs start at the file&apos;s defaults, and Stop sends those again: make sure that they are safe. Then press Take control and set one output at a time.</source>
        <translation>Bei übernommener Steuerung beginnen die Ausgänge mit den Standardwerten der Datei, und „Stopp“ sendet diese erneut: sicherstellen, dass sie ungefährlich sind. Dann „Steuerung übernehmen“ drücken und einen Ausgang nach dem anderen setzen.</translation>
    </message>
    <message>
        <source>Up and down</source>
        <translation>Auf und ab</translation>
    </message>
    <message>
        <source>Upper and lower threshold</source>
        <translation>Obere und untere Schwelle</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Obere Grenze</translation>
    </message>
    <message>
        <source>Upper monitoring threshold</source>
        <translation>Obere Überwachungsschwelle</translation>
    </message>
    <message>
        <source>Upper window threshold</source>
        <translation>Obere Fensterschwelle</translation>
    </message>
    <message>
        <source>Values beyond this are cut off.</source>
        <translation>Werte jenseits dieser Grenze werden abgeschnitten.</translation>
    </message>
    <message>
        <source>Velocity control</source>
        <translation>Geschwindigkeitsregelung</translation>
    </message>
    <message>
        <source>Velocity controller</source>
        <translation>Geschwindigkeitsregler</translation>
    </message>
    <message>
        <source>Velocity feedforward Kv</source>
        <translation>Geschwindigkeitsvorsteuerung Kv</translation>
    </message>
    <message>
        <source>Velocity monitoring has tripped</source>
        <translation>Geschwindigkeitsüberwachung hat ausgelöst</translation>
    </message>
    <message>
        <source>Velocity with force override</source>
        <translation>Geschwindigkeit mit ablösender Kraftregelung</translation>
    </message>
    <message>
        <source>Velocity/Controller</source>
        <translation>Geschwindigkeit/Regler</translation>
    </message>
    <message>
        <source>Velocity/Monitoring</source>
        <translation>Geschwindigkeit/Überwachung</translation>
    </message>
    <message>
        <source>Velocity/Ramps</source>
        <translation>Geschwindigkeit/Rampen</translation>
    </message>
    <message>
        <source>Velocity/Set value</source>
        <translation>Geschwindigkeit/Sollwert</translation>
    </message>
    <message>
        <source>Velocity/Target window</source>
        <translation>Geschwindigkeit/Zielfenster</translation>
    </message>
    <message>
        <source>Vendor ID</source>
        <translation>Hersteller-ID</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Webadresse</translation>
    </message>
    <message>
        <source>What the device goes to in HOLD and FAULT HOLD.</source>
        <translation>Worauf das Gerät in HOLD und FAULT HOLD fährt.</translation>
    </message>
    <message>
        <source>What the set value means. Most devices take a change only in INIT or DISABLED. Negative values are the vendor&apos;s own.</source>
        <translation>Was der Sollwert bedeutet. Die meisten Geräte nehmen eine Änderung nur in INIT oder DISABLED an. Negative Werte sind herstellerspezifisch.</translation>
    </message>
    <message>
        <source>Where the device takes its control word from.</source>
        <translation>Woher das Gerät sein Steuerwort bezieht.</translation>
    </message>
    <message>
        <source>Where the device takes its set value from. Valvebench drives it only by the bus.</source>
        <translation>Woher das Gerät seinen Sollwert bezieht. Valvebench steuert es nur über den Bus an.</translation>
    </message>
    <message>
        <source>Whether one direction has a gain of its own, as for a differential cylinder.</source>
        <translation>Ob eine Richtung eine eigene Verstärkung hat, etwa für einen Differentialzylinder.</translation>
    </message>
    <message>
        <source>Which of the ramp times are used.</source>
        <translation>Welche der Rampenzeiten verwendet werden.</translation>
    </message>
    <message>
        <source>Window threshold</source>
        <translation>Fensterschwelle</translation>
    </message>
    <message>
        <source>Zero correction</source>
        <translation>Nullpunktkorrektur</translation>
    </message>
    <message>
        <source>p/Q</source>
        <translation>p/Q</translation>
    </message>
    <message>
        <source>p/Q controller</source>
        <translation>p/Q-Regler</translation>
    </message>
</context>
</TS>
