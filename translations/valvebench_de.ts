<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Msg</name>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Ident</source>
        <translation>Ident</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Belegt von</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Konfiguration</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>No device answered. Check the cables and supplies, and on PROFIBUS the baud rate and the terminators.</source>
        <translation>Kein Gerät hat geantwortet. Prüfen Sie Kabel und Versorgung, bei PROFIBUS auch Baudrate und Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>These devices are simulated.</source>
        <translation>Diese Geräte sind simuliert.</translation>
    </message>
    <message>
        <source>This family has no modules.</source>
        <translation>Diese Familie hat keine Module.</translation>
    </message>
    <message>
        <source>Give the new address as a number, and the present one with --address.</source>
        <translation>Geben Sie die neue Adresse als Zahl an, die bisherige mit --address.</translation>
    </message>
    <message>
        <source>The station now answers at %1.</source>
        <translation>Der Teilnehmer antwortet jetzt unter Adresse %1.</translation>
    </message>
    <message>
        <source>This family has no curves.</source>
        <translation>Diese Familie hat keine Kennlinien.</translation>
    </message>
    <message>
        <source>The device has no curve in its present mode or version.</source>
        <translation>Das Gerät hat in seiner aktuellen Betriebsart oder Version keine Kennlinie.</translation>
    </message>
    <message>
        <source>There is no curve &quot;%1&quot;. Choose from: %2.</source>
        <translation>Es gibt keine Kennlinie „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>%1 Add --fit to take the nearest legal curve.</source>
        <translation>%1 Mit --fit wird die nächstliegende zulässige Kennlinie verwendet.</translation>
    </message>
    <message>
        <source>%1 The nearest legal curve is taken instead.</source>
        <translation>%1 Stattdessen wird die nächstliegende zulässige Kennlinie verwendet.</translation>
    </message>
    <message>
        <source>There is no preset &quot;%1&quot;. Choose from: %2.</source>
        <translation>Es gibt keine Vorlage „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>--strength needs a plain number.</source>
        <translation>--strength erfordert eine Zahl ohne Einheit.</translation>
    </message>
    <message>
        <source>This curve has no counterpart on this device.</source>
        <translation>Diese Kennlinie hat auf diesem Gerät kein Gegenstück.</translation>
    </message>
    <message>
        <source>Without a device, say with --measured-with which curve was active while measuring.</source>
        <translation>Geben Sie ohne Gerät mit --measured-with an, welche Kennlinie bei der Messung aktiv war.</translation>
    </message>
    <message>
        <source>The measurement is taken to have been made with the device&apos;s present settings.</source>
        <translation>Es wird angenommen, dass mit den aktuellen Einstellungen des Geräts gemessen wurde.</translation>
    </message>
    <message>
        <source>This curve is always on. Give the points that it had while measuring.</source>
        <translation>Diese Kennlinie ist immer eingeschaltet. Geben Sie die Punkte an, die sie bei der Messung hatte.</translation>
    </message>
    <message>
        <source>Largest error: %1 % of the span before, and %2 % predicted after.</source>
        <translation>Größte Abweichung: vorher %1 % der Spanne, nachher voraussichtlich %2 %.</translation>
    </message>
    <message>
        <source>Use one of these forms:
%1</source>
        <translation>Verwenden Sie eine dieser Formen:
%1</translation>
    </message>
    <message>
        <source>%1 does not go with &quot;curve %2&quot;.</source>
        <translation>%1 passt nicht zu „curve %2“.</translation>
    </message>
    <message>
        <source>This needs a device. Name its link with --link.</source>
        <translation>Dafür ist ein Gerät nötig. Geben Sie seine Verbindung mit --link an.</translation>
    </message>
    <message>
        <source>This curve is always on.</source>
        <translation>Diese Kennlinie ist immer eingeschaltet.</translation>
    </message>
    <message>
        <source>The manual gives no default for this curve, so there is nothing to save.</source>
        <translation>Das Handbuch nennt für diese Kennlinie keine Werkswerte, daher gibt es nichts zu sichern.</translation>
    </message>
    <message>
        <source>Dry run: nothing was written. Values that would change: %1.</source>
        <translation>Probelauf: Es wurde nichts geschrieben. Werte, die sich ändern würden: %1.</translation>
    </message>
    <message>
        <source>%1
Nothing was written. Add --yes to go ahead.</source>
        <translation>%1
Es wurde nichts geschrieben. Ergänzen Sie --yes, um fortzufahren.</translation>
    </message>
    <message>
        <source>%1 The curve may be part old and part new. Run the command again before the valve is used.</source>
        <translation>%1 Die Kennlinie kann teils alt, teils neu sein. Wiederholen Sie den Befehl, bevor das Ventil verwendet wird.</translation>
    </message>
    <message>
        <source>The device holds this already.</source>
        <translation>Das Gerät hat diese Werte bereits.</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Geschrieben und zurückgelesen.</translation>
    </message>
    <message>
        <source>Stored.</source>
        <translation>Festgeschrieben.</translation>
    </message>
    <message>
        <source>Offline: this starts from the documented defaults, and writes to no device.</source>
        <translation>Offline: Ausgangspunkt sind die dokumentierten Werkswerte; es wird in kein Gerät geschrieben.</translation>
    </message>
    <message>
        <source>The curve is not switched on, so its points have no effect. &quot;valvectl curve on %1&quot; does that.</source>
        <translation>Die Kennlinie ist nicht eingeschaltet, ihre Punkte sind daher wirkungslos. „valvectl curve on %1“ schaltet sie ein.</translation>
    </message>
    <message>
        <source>always on</source>
        <translation>immer ein</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>built-in curve selected</source>
        <translation>eingebaute Kennlinie gewählt</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>%1 %2, ident %3</source>
        <translation>%1 %2, Ident %3</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>--process-data needs the device&apos;s %1 input bytes, in hexadecimal.</source>
        <translation>--process-data erfordert die %1 Eingangsbytes des Geräts, hexadezimal.</translation>
    </message>
    <message>
        <source>%1: vendor ID %2, device ID %3</source>
        <translation>%1: Hersteller-ID %2, Geräte-ID %3</translation>
    </message>
    <message>
        <source>The archive describes %1 devices; this is the first.</source>
        <translation>Das Archiv beschreibt %1 Geräte; dies ist das erste.</translation>
    </message>
    <message>
        <source>This file is for another network than DeviceNet, so its device cannot be connected.</source>
        <translation>Diese Datei gilt für ein anderes Netzwerk als DeviceNet, daher lässt sich ihr Gerät nicht verbinden.</translation>
    </message>
    <message>
        <source>%1: vendor ID %2, product code %3</source>
        <translation>%1: Hersteller-ID %2, Produktcode %3</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>matches</source>
        <translation>stimmt</translation>
    </message>
    <message>
        <source>does not match</source>
        <translation>stimmt nicht</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>--route is auto, master or blob.</source>
        <translation>--route muss auto, master oder blob sein.</translation>
    </message>
    <message>
        <source>The firmware is updated, but the settings were not restored. %1</source>
        <translation>Die Firmware ist aktualisiert, aber die Einstellungen wurden nicht wiederhergestellt. %1</translation>
    </message>
    <message>
        <source>Settings restored and stored: %1.</source>
        <translation>Einstellungen wiederhergestellt und festgeschrieben: %1.</translation>
    </message>
    <message>
        <source>The update changed some settings. To restore them: valvectl set --raw --store %1</source>
        <translation>Das Update hat einige Einstellungen geändert. Zum Wiederherstellen: valvectl set --raw --store %1</translation>
    </message>
    <message>
        <source>%1: from %2 to %3.</source>
        <translation>%1: von %2 auf %3.</translation>
    </message>
    <message>
        <source>its bootloader</source>
        <translation>seinem Bootloader</translation>
    </message>
    <message>
        <source>The package fits. Nothing was sent: add --yes to update, and keep the device supplied until it ends.</source>
        <translation>Das Paket passt. Es wurde nichts gesendet: Ergänzen Sie --yes für das Update, und lassen Sie das Gerät bis zum Ende eingeschaltet.</translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation>Die vorherigen Einstellungen liegen in %1.</translation>
    </message>
    <message>
        <source>Revision %1 is running.</source>
        <translation>Revision %1 läuft.</translation>
    </message>
    <message>
        <source>This family&apos;s simulated device has no firmware to update.</source>
        <translation>Das simulierte Gerät dieser Familie hat keine Firmware, die sich aktualisieren lässt.</translation>
    </message>
    <message>
        <source>The support bundle is saved as %1. It holds no passwords.</source>
        <translation>Das Supportpaket ist als %1 gesichert. Es enthält keine Passwörter.</translation>
    </message>
    <message>
        <source>This moves the machine. Make sure that nobody is at risk, then add --allow-motion.</source>
        <translation>Dies bewegt die Maschine. Stellen Sie sicher, dass niemand gefährdet ist, und ergänzen Sie dann --allow-motion.</translation>
    </message>
    <message>
        <source>Name the station with --address. &quot;valvectl scan&quot; lists those on the link.</source>
        <translation>Geben Sie den Teilnehmer mit --address an. „valvectl scan“ listet die Teilnehmer der Verbindung auf.</translation>
    </message>
    <message>
        <source>Modules are numbered from 1.</source>
        <translation>Module werden ab 1 gezählt.</translation>
    </message>
    <message>
        <source>This family has its own description and takes no file.</source>
        <translation>Diese Familie hat eine eigene Beschreibung und nimmt keine Datei an.</translation>
    </message>
    <message>
        <source>A restore of this device was interrupted, so it may hold a mixture of old and new values. Use &quot;valvectl restore --finish&quot; or &quot;valvectl restore --undo&quot;.</source>
        <translation>Eine Wiederherstellung dieses Geräts wurde unterbrochen; es kann daher alte und neue Werte gemischt enthalten. Verwenden Sie „valvectl restore --finish“ oder „valvectl restore --undo“.</translation>
    </message>
    <message>
        <source>--for needs a time in seconds, above 0 and up to a week.</source>
        <translation>--for erfordert eine Zeit in Sekunden, über 0 und höchstens eine Woche.</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Unbeantwortet</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>%1 frames, %2 bytes skipped</source>
        <translation>%1 Telegramme, %2 Bytes übersprungen</translation>
    </message>
    <message>
        <source>The simulated bench has no other master, so this is our own traffic.</source>
        <translation>Der simulierte Prüfstand hat keinen anderen Master, dies ist also der eigene Datenverkehr.</translation>
    </message>
    <message>
        <source>Listening; nothing is sent. Ctrl-C ends it.</source>
        <translation>Es wird mitgehört und nichts gesendet. Beenden mit Strg+C.</translation>
    </message>
    <message>
        <source>This device has no store command, and needs none.</source>
        <translation>Dieses Gerät hat keinen Befehl zum Festschreiben und braucht auch keinen.</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugriff</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Name the parameters to read, or give --all.</source>
        <translation>Geben Sie die zu lesenden Parameter oder --all an.</translation>
    </message>
    <message>
        <source>(not on this device)</source>
        <translation>(nicht auf diesem Gerät)</translation>
    </message>
    <message>
        <source>(not read)</source>
        <translation>(nicht gelesen)</translation>
    </message>
    <message>
        <source>%1 is not on this device.</source>
        <translation>%1 gibt es auf diesem Gerät nicht.</translation>
    </message>
    <message>
        <source>(asked for %1)</source>
        <translation>(angefordert: %1)</translation>
    </message>
    <message>
        <source>%1 is not kept by the device, and held for this call only. Give it each time with --assume.</source>
        <translation>%1 wird nicht im Gerät abgelegt und galt nur für diesen Aufruf. Geben Sie den Wert jedes Mal mit --assume an.</translation>
    </message>
    <message>
        <source>Not stored: the values may last only until the device is switched off. Use &quot;valvectl store&quot;.</source>
        <translation>Nicht festgeschrieben: Die Werte bleiben möglicherweise nur bis zum Ausschalten des Geräts erhalten. Verwenden Sie „valvectl store“.</translation>
    </message>
    <message>
        <source>This family has no calculators.</source>
        <translation>Diese Familie hat keine Rechner.</translation>
    </message>
    <message>
        <source>Name one of these calculators:
%1</source>
        <translation>Geben Sie einen dieser Rechner an:
%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of this calculator&apos;s inputs with a plain number.</source>
        <translation>„%1“ ist keine Eingabe dieses Rechners mit einer Zahl ohne Einheit.</translation>
    </message>
    <message>
        <source>The motion is done and stopped. %1</source>
        <translation>Die Bewegung ist ausgeführt und gestoppt. %1</translation>
    </message>
    <message>
        <source>Stopped, in state %1. The values are the last before the stop.</source>
        <translation>Gestoppt, im Zustand %1. Die Werte sind die letzten vor dem Stopp.</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>löst Bewegung aus</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Give the set value with --setpoint, or outputs with --output.</source>
        <translation>Geben Sie den Sollwert mit --setpoint oder Ausgänge mit --output an.</translation>
    </message>
    <message>
        <source>%1
Nothing was done. Add --yes to go ahead.</source>
        <translation>%1
Es wurde nichts ausgeführt. Ergänzen Sie --yes, um fortzufahren.</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: erledigt.</translation>
    </message>
    <message>
        <source>%1 needs a value: add --output %2=VALUE.</source>
        <translation>%1 erfordert einen Wert: Ergänzen Sie --output %2=WERT.</translation>
    </message>
    <message>
        <source>The recipe has a question for the operator, but standard input has ended.</source>
        <translation>Das Rezept hat eine Frage an den Bediener, aber die Standardeingabe ist beendet.</translation>
    </message>
    <message>
        <source>Type the value of %1, or no:</source>
        <translation>Geben Sie den Wert für %1 oder „nein“ ein:</translation>
    </message>
    <message>
        <source>Type yes or no:</source>
        <translation>Geben Sie „ja“ oder „nein“ ein:</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>%1, a recipe for the %2</source>
        <translation>%1, ein Rezept für %2</translation>
    </message>
    <message>
        <source>%1 is a recipe for the family %2, not for %3.</source>
        <translation>%1 ist ein Rezept für die Familie %2, nicht für %3.</translation>
    </message>
    <message>
        <source>--description, --slot and --assume belong in the recipe, so that its hash covers them.</source>
        <translation>--description, --slot und --assume gehören ins Rezept, damit sein Hash sie abdeckt.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The recipe fits the unit. Nothing was written.</source>
        <translation>Das Rezept passt zum Prüfling. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>No problem was found. What depends on the unit&apos;s modes is checked before each run, or now if you add --link.</source>
        <translation>Es wurde kein Problem gefunden. Was von den Betriebsarten des Prüflings abhängt, wird vor jedem Prüflauf geprüft, mit --link auch sofort.</translation>
    </message>
    <message>
        <source>%1 needs a file of its own.</source>
        <translation>%1 braucht eine eigene Datei.</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>ABORTED</source>
        <translation>ABGEBROCHEN</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>GUT</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>SCHLECHT</translation>
    </message>
    <message>
        <source>Name the unit with --serial-number.</source>
        <translation>Geben Sie den Prüfling mit --serial-number an.</translation>
    </message>
    <message>
        <source>Results that wait on this station for the server: %1.</source>
        <translation>Ergebnisse, die auf dieser Station auf den Server warten: %1.</translation>
    </message>
    <message>
        <source>The run is over, with the verdict above. %1</source>
        <translation>Der Prüflauf ist mit dem obigen Urteil beendet. %1</translation>
    </message>
    <message>
        <source>Cannot write %1: the name of a report must end in &quot;.pdf&quot;.</source>
        <translation>%1 kann nicht geschrieben werden: Der Name eines Protokolls muss auf „.pdf“ enden.</translation>
    </message>
    <message>
        <source>A report watches for at most %1 s. Use &quot;valvectl record&quot; for longer.</source>
        <translation>Für ein Protokoll wird höchstens %1 s lang beobachtet. Verwenden Sie für längere Zeiten „valvectl record“.</translation>
    </message>
    <message>
        <source>No file was written</source>
        <translation>Es wurde keine Datei geschrieben</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>In %1 gesichert.</translation>
    </message>
    <message>
        <source>--limit needs a number from 1 to %1.</source>
        <translation>--limit erfordert eine Zahl von 1 bis %1.</translation>
    </message>
    <message>
        <source>%1 cannot be combined with %2.</source>
        <translation>%1 lässt sich nicht mit %2 kombinieren.</translation>
    </message>
    <message>
        <source>Name the unit with its whole --serial-number, or the run with --id.</source>
        <translation>Geben Sie den Prüfling mit seiner vollständigen --serial-number oder den Prüflauf mit --id an.</translation>
    </message>
    <message>
        <source>No passed run matches. Name any other with --id.</source>
        <translation>Kein bestandener Prüflauf passt. Geben Sie einen anderen mit --id an.</translation>
    </message>
    <message>
        <source>No run matches.</source>
        <translation>Kein Prüflauf passt.</translation>
    </message>
    <message>
        <source>Only the latest %1 runs count. Raise --limit for more.</source>
        <translation>Nur die letzten %1 Prüfläufe zählen. Erhöhen Sie --limit für mehr.</translation>
    </message>
    <message>
        <source>Runs exported: %1.</source>
        <translation>Exportierte Prüfläufe: %1.</translation>
    </message>
    <message>
        <source>%1, simulated</source>
        <translation>%1, simuliert</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>Rezept</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Run ID</source>
        <translation>Prüflauf-ID</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>These are the latest %1. Older runs match too: narrow the search, or raise --limit.</source>
        <translation>Dies sind die letzten %1. Auch ältere Prüfläufe passen: Grenzen Sie die Suche ein oder erhöhen Sie --limit.</translation>
    </message>
    <message>
        <source>--from and --to leave nothing of the recording, which runs from %1 s to %2 s.</source>
        <translation>--from und --to lassen nichts von der Aufzeichnung übrig, die von %1 s bis %2 s reicht.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>Effektivwert</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Name one recording, and at most one file to write.</source>
        <translation>Geben Sie eine Aufzeichnung und höchstens eine Zieldatei an.</translation>
    </message>
    <message>
        <source>%1 is the recording itself. Choose another name.</source>
        <translation>%1 ist die Aufzeichnung selbst. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>--xy and --reference need a .png or .pdf file to draw in.</source>
        <translation>--xy und --reference erfordern eine .png- oder .pdf-Datei zum Zeichnen.</translation>
    </message>
    <message>
        <source>Choose either --spectrum or --xy.</source>
        <translation>Wählen Sie entweder --spectrum oder --xy.</translation>
    </message>
    <message>
        <source>A .vbrec holds the samples of all channels. Leave out --channel and --spectrum.</source>
        <translation>Eine .vbrec-Datei enthält die Messwerte aller Kanäle. Lassen Sie --channel und --spectrum weg.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>From %1 s to %2 s.</source>
        <translation>Von %1 s bis %2 s.</translation>
    </message>
    <message>
        <source>%1 of %2: %3 samples at %4 Hz, with %5 gaps</source>
        <translation>%1 von %2: %3 Messwerte bei %4 Hz, Lücken: %5</translation>
    </message>
    <message>
        <source>Recorded %1 rows, with %2 gaps.</source>
        <translation>Aufgezeichnete Zeilen: %1, Lücken: %2.</translation>
    </message>
    <message>
        <source>%1 needs a file name that ends in .vbrec. &quot;valvectl export&quot; turns that into CSV.</source>
        <translation>%1 erfordert einen Dateinamen, der auf .vbrec endet. „valvectl export“ wandelt die Datei in CSV um.</translation>
    </message>
    <message>
        <source>Waiting for the trigger.</source>
        <translation>Warten auf den Trigger.</translation>
    </message>
    <message>
        <source>No trigger came. The file holds the end of the wait.</source>
        <translation>Der Trigger blieb aus. Die Datei enthält das Ende der Wartezeit.</translation>
    </message>
    <message>
        <source>The node at %1 has no module %2.</source>
        <translation>Der Knoten an Adresse %1 hat kein Modul %2.</translation>
    </message>
    <message>
        <source>%1 is named twice.</source>
        <translation>%1 ist doppelt genannt.</translation>
    </message>
    <message>
        <source>%1 is not a number that the device can be asked for.</source>
        <translation>%1 ist kein Zahlenwert, der sich vom Gerät abfragen lässt.</translation>
    </message>
    <message>
        <source>Triggered.</source>
        <translation>Getriggert.</translation>
    </message>
    <message>
        <source>%1 needs --trigger.</source>
        <translation>%1 erfordert --trigger.</translation>
    </message>
    <message>
        <source>--pre cannot be negative, and --wait must be above 0.</source>
        <translation>--pre darf nicht negativ sein, und --wait muss über 0 liegen.</translation>
    </message>
    <message>
        <source>%1 needs a time in seconds, and &quot;%2&quot; is none.</source>
        <translation>%1 erfordert eine Zeit in Sekunden; „%2“ ist keine.</translation>
    </message>
    <message>
        <source>%1 Use restore --finish or restore --undo.</source>
        <translation>%1 Verwenden Sie restore --finish oder restore --undo.</translation>
    </message>
    <message>
        <source>The old values are back and verified.</source>
        <translation>Die alten Werte sind wiederhergestellt und geprüft.</translation>
    </message>
    <message>
        <source>Restored and verified. Values written: %1.</source>
        <translation>Wiederhergestellt und geprüft. Geschriebene Werte: %1.</translation>
    </message>
    <message>
        <source>Nothing was written. Values that a restore would write: %1.</source>
        <translation>Es wurde nichts geschrieben. Werte, die eine Wiederherstellung schreiben würde: %1.</translation>
    </message>
    <message>
        <source>%1
Nothing was written. Add --yes to go ahead, or --keep KEY to leave a value out.</source>
        <translation>%1
Es wurde nichts geschrieben. Ergänzen Sie --yes, um fortzufahren, oder --keep SCHLÜSSEL, um einen Wert auszulassen.</translation>
    </message>
    <message>
        <source>--dry-run needs a file or --snapshot.</source>
        <translation>--dry-run erfordert eine Datei oder --snapshot.</translation>
    </message>
    <message>
        <source>There is no snapshot %1. &quot;valvectl history&quot; lists them.</source>
        <translation>Es gibt keinen Schnappschuss %1. „valvectl history“ listet die vorhandenen auf.</translation>
    </message>
    <message>
        <source>Snapshot %1</source>
        <translation>Schnappschuss %1</translation>
    </message>
    <message>
        <source>Nothing has been written to this device from here.</source>
        <translation>Von hier aus wurde noch nichts in dieses Gerät geschrieben.</translation>
    </message>
    <message>
        <source>The files are in %1.</source>
        <translation>Die Dateien liegen in %1.</translation>
    </message>
    <message>
        <source>This device has no settings that can be read.</source>
        <translation>Dieses Gerät hat keine lesbaren Einstellungen.</translation>
    </message>
    <message>
        <source>Not read: %1.</source>
        <translation>Nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 existiert bereits.</translation>
    </message>
    <message>
        <source>%1 The file is unchanged.</source>
        <translation>%1 Die Datei ist unverändert.</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>(fehlt)</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>Keine Unterschiede.</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Werkswert</translation>
    </message>
    <message>
        <source>Name a file or --defaults to compare with the device, or two of them.</source>
        <translation>Geben Sie eine Datei oder --defaults zum Vergleich mit dem Gerät an, oder zwei davon zum Vergleich miteinander.</translation>
    </message>
    <message>
        <source>These are no settings, and are never restored: %1.</source>
        <translation>Dies sind keine Einstellungen; sie werden nie wiederhergestellt: %1.</translation>
    </message>
    <message>
        <source>%1 is not a PROFIBUS address: 0 to 126.</source>
        <translation>%1 ist keine PROFIBUS-Adresse: 0 bis 126.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a variant of this family: %2.</source>
        <translation>„%1“ ist keine Variante dieser Familie: %2.</translation>
    </message>
    <message>
        <source>Only a device described by an IODD or EDS can be simulated from its file.</source>
        <translation>Nur ein Gerät, das eine IODD oder EDS beschreibt, lässt sich aus seiner Datei simulieren.</translation>
    </message>
    <message>
        <source>This family is not reached over that kind of link.</source>
        <translation>Diese Familie ist über diese Art von Verbindung nicht erreichbar.</translation>
    </message>
    <message>
        <source>%1 is not a DeviceNet address: 0 to 63.</source>
        <translation>%1 ist keine DeviceNet-Adresse: 0 bis 63.</translation>
    </message>
    <message>
        <source>Simulating on %1. Ctrl-C ends it.</source>
        <translation>Simulation läuft auf %1. Beenden mit Strg+C.</translation>
    </message>
    <message>
        <source>Only the simulated bench takes this: use --link sim.</source>
        <translation>Das geht nur am simulierten Prüfstand: Verwenden Sie --link sim.</translation>
    </message>
    <message>
        <source>--ending is cr, lf, crlf or none.</source>
        <translation>--ending muss cr, lf, crlf oder none sein.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>Each line that you type is sent. Ctrl-C ends it.</source>
        <translation>Jede eingegebene Zeile wird gesendet. Beenden mit Strg+C.</translation>
    </message>
    <message>
        <source>Say what to look for and in which file: analyze step FILE, analyze sweep FILE or analyze hysteresis FILE.</source>
        <translation>Geben Sie an, was in welcher Datei ausgewertet werden soll: analyze step DATEI, analyze sweep DATEI oder analyze hysteresis DATEI.</translation>
    </message>
    <message>
        <source>Done and stopped. Samples taken: %1.</source>
        <translation>Fertig und gestoppt. Erfasste Messwerte: %1.</translation>
    </message>
    <message>
        <source>No proposal. %1</source>
        <translation>Kein Vorschlag. %1</translation>
    </message>
    <message>
        <source>Writing the proposal and measuring again.</source>
        <translation>Der Vorschlag wird geschrieben, dann wird erneut gemessen.</translation>
    </message>
    <message>
        <source>Afterwards</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Trial %1 of %2: %3</source>
        <translation>Versuch %1 von %2: %3</translation>
    </message>
    <message>
        <source>Moving between %1 and %2. Ctrl-C stops.</source>
        <translation>Bewegung zwischen %1 und %2. Stopp mit Strg+C.</translation>
    </message>
    <message>
        <source>Measured with %1.</source>
        <translation>Gemessen mit %1.</translation>
    </message>
    <message>
        <source>The file is taken to be recorded with the device&apos;s present gains.</source>
        <translation>Es wird angenommen, dass die Datei mit den aktuellen Reglerparametern des Geräts aufgezeichnet wurde.</translation>
    </message>
    <message>
        <source>The settings are as they were. Add --apply to write the result.</source>
        <translation>Die Einstellungen sind wie zuvor. Ergänzen Sie --apply, um das Ergebnis zu schreiben.</translation>
    </message>
    <message>
        <source>&quot;valvectl store&quot; makes the values permanent.</source>
        <translation>„valvectl store“ schreibt die Werte dauerhaft fest.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>„%1“ ist ein Argument zu viel.</translation>
    </message>
    <message>
        <source>--apply goes with pid, dither or deadband, measured on the device.</source>
        <translation>--apply gilt nur für pid, dither oder deadband, am Gerät gemessen.</translation>
    </message>
    <message>
        <source>--store needs --apply.</source>
        <translation>--store erfordert --apply.</translation>
    </message>
    <message>
        <source>This test has no single run to record.</source>
        <translation>Dieser Test hat keinen einzelnen Durchlauf, der sich aufzeichnen ließe.</translation>
    </message>
    <message>
        <source>Name the test: %1. &quot;valvectl tune --help&quot; has examples.</source>
        <translation>Geben Sie den Test an: %1. „valvectl tune --help“ zeigt Beispiele.</translation>
    </message>
    <message>
        <source>Interrupted, and the device is stopped. %1</source>
        <translation>Unterbrochen; das Gerät ist gestoppt. %1</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1: „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number in %3.</source>
        <translation>%1: „%2“ ist keine Zahl in %3.</translation>
    </message>
    <message>
        <source>%1 is missing. Give the set values with --from and --to.</source>
        <translation>%1 fehlt. Geben Sie die Sollwerte mit --from und --to an.</translation>
    </message>
    <message>
        <source>%1: separate the values with spaces, and write decimals with a point.</source>
        <translation>%1: Trennen Sie die Werte mit Leerzeichen, und schreiben Sie Dezimalzahlen mit Punkt.</translation>
    </message>
    <message>
        <source>--cycles is a whole number from 1 to 100000.</source>
        <translation>--cycles muss eine ganze Zahl von 1 bis 100000 sein.</translation>
    </message>
    <message>
        <source>%1 is one of: %2.</source>
        <translation>Für %1 stehen zur Wahl: %2.</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The noise is large for the 2 % band, so a settling time may be too short.</source>
        <translation>Das Rauschen ist für das 2-%-Band groß, daher kann eine Einschwingzeit zu kurz ausfallen.</translation>
    </message>
    <message>
        <source>The actual value did not follow every step.</source>
        <translation>Der Istwert ist nicht jedem Sprung gefolgt.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Versuch</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Hysterese</translation>
    </message>
    <message>
        <source>Ripple</source>
        <translation>Welligkeit</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Dither</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Überdeckung</translation>
    </message>
    <message>
        <source>No parameters are known for tuning in this mode. The measurements still work.</source>
        <translation>In dieser Betriebsart sind keine Parameter für den Abgleich bekannt. Die Messungen funktionieren trotzdem.</translation>
    </message>
    <message>
        <source>Every write goes to non-volatile memory.</source>
        <translation>Jeder Schreibzugriff geht in den nichtflüchtigen Speicher.</translation>
    </message>
    <message>
        <source>%1 has been sent, but cannot be removed from the queue.</source>
        <translation>%1 wurde gesendet, lässt sich aber nicht aus der Warteschlange entfernen.</translation>
    </message>
    <message>
        <source>Cannot use the database %1: it is not a regular file.</source>
        <translation>Die Datenbank %1 kann nicht verwendet werden: Sie ist keine reguläre Datei.</translation>
    </message>
    <message>
        <source>Cannot use the database %1: there is no such file.</source>
        <translation>Die Datenbank %1 kann nicht verwendet werden: Die Datei existiert nicht.</translation>
    </message>
    <message>
        <source>Cannot use the database %1: its folder does not exist.</source>
        <translation>Die Datenbank %1 kann nicht verwendet werden: Ihr Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>A run cannot be recorded without its ID and its time.</source>
        <translation>Ein Prüflauf kann ohne ID und Zeitpunkt nicht erfasst werden.</translation>
    </message>
    <message>
        <source>A serial number may have at most %1 characters.</source>
        <translation>Eine Seriennummer darf höchstens %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>The run was cut off, or has not ended yet.</source>
        <translation>Der Prüflauf wurde unterbrochen oder ist noch nicht beendet.</translation>
    </message>
    <message>
        <source>%1 has no run with the ID %2.</source>
        <translation>%1 enthält keinen Prüflauf mit der ID %2.</translation>
    </message>
    <message>
        <source>The database %1 has schema version %2, and this Valvebench knows only up to %3. Update Valvebench.</source>
        <translation>Die Datenbank %1 hat die Schemaversion %2, dieses Valvebench kennt aber nur Versionen bis %3. Aktualisieren Sie Valvebench.</translation>
    </message>
    <message>
        <source>%1 is another program&apos;s database, and holds no results.</source>
        <translation>%1 ist die Datenbank eines anderen Programms und enthält keine Ergebnisse.</translation>
    </message>
    <message>
        <source>The database&apos;s host or port is not valid. Write postgresql://USER@HOST:PORT/DATABASE.</source>
        <translation>Host oder Port der Datenbank ist ungültig. Schreiben Sie postgresql://BENUTZER@HOST:PORT/DATENBANK.</translation>
    </message>
    <message>
        <source>An option of the database&apos;s URL is not of the form name=value.</source>
        <translation>Eine Option in der URL der Datenbank hat nicht die Form Name=Wert.</translation>
    </message>
    <message>
        <source>%1 is neither the path of an SQLite file nor a postgresql:// URL.</source>
        <translation>%1 ist weder der Pfad einer SQLite-Datei noch eine URL mit postgresql://.</translation>
    </message>
    <message>
        <source>Cannot open %1: Qt&apos;s driver for %2 is not installed.</source>
        <translation>%1 kann nicht geöffnet werden: Der Qt-Treiber für %2 ist nicht installiert.</translation>
    </message>
    <message>
        <source>the connection was lost</source>
        <translation>die Verbindung ist abgebrochen</translation>
    </message>
    <message>
        <source>Cannot use the database %1: %2.</source>
        <translation>Die Datenbank %1 kann nicht verwendet werden: %2.</translation>
    </message>
    <message>
        <source>The database %1 does not answer.</source>
        <translation>Die Datenbank %1 antwortet nicht.</translation>
    </message>
    <message>
        <source>The queued record %1 has version %2, and this Valvebench knows only up to %3.</source>
        <translation>Der Datensatz %1 in der Warteschlange hat die Version %2, dieses Valvebench kennt aber nur Versionen bis %3.</translation>
    </message>
    <message>
        <source>A queued record is damaged. It was set aside as %1.</source>
        <translation>Ein Datensatz in der Warteschlange ist beschädigt. Er wurde als %1 beiseitegelegt.</translation>
    </message>
    <message>
        <source>Commissions valve amplifiers and drives.</source>
        <translation>Nimmt Ventilverstärker und Antriebe in Betrieb.</translation>
    </message>
    <message>
        <source>Start on the simulated bench.</source>
        <translation>Mit dem simulierten Prüfstand starten.</translation>
    </message>
    <message>
        <source>Show nothing but the production page.</source>
        <translation>Nur die Produktionsseite anzeigen.</translation>
    </message>
    <message>
        <source>A parameter set, recipe, recording, description or capture to open.</source>
        <translation>Zu öffnende Datei: Parametersatz, Rezept, Aufzeichnung, Beschreibung oder Mitschnitt.</translation>
    </message>
    <message>
        <source>Name the family with --device: %1.</source>
        <translation>Geben Sie die Familie mit --device an: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a family that this version knows: %2.</source>
        <translation>„%1“ ist keine Familie, die diese Version kennt: %2.</translation>
    </message>
    <message>
        <source>No serial port was found. Plug an adapter in, or try the simulated bench.</source>
        <translation>Es wurde keine serielle Schnittstelle gefunden. Schließen Sie einen Adapter an, oder probieren Sie den simulierten Prüfstand aus.</translation>
    </message>
    <message>
        <source>The link option %1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>Die Verbindungsoption %1 muss eine Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PROFIBUS baud rate: %2.</source>
        <translation>„%1“ ist keine PROFIBUS-Baudrate: %2.</translation>
    </message>
    <message>
        <source>A link holds no user or password. Set VALVEBENCH_USER and VALVEBENCH_PASSWORD, or VALVEBENCH_TOKEN.</source>
        <translation>Benutzer und Passwort gehören nicht in die Verbindungsangabe. Setzen Sie VALVEBENCH_USER und VALVEBENCH_PASSWORD oder aber VALVEBENCH_TOKEN.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address of the form http://HOST[:PORT][/BASE].</source>
        <translation>„%1“ ist keine Adresse der Form http://HOST[:PORT][/BASIS].</translation>
    </message>
    <message>
        <source>The link option trust is a SHA-256 fingerprint: 64 hexadecimal digits.</source>
        <translation>Die Verbindungsoption trust ist ein SHA-256-Fingerabdruck: 64 Hexadezimalziffern.</translation>
    </message>
    <message>
        <source>Name the link with --link.</source>
        <translation>Geben Sie die Verbindung mit --link an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a link that this version knows.</source>
        <translation>„%1“ ist keine Verbindung, die diese Version kennt.</translation>
    </message>
    <message>
        <source>The simulated bench cannot keep its state in %1: it is not a folder that you may write to.</source>
        <translation>Der simulierte Prüfstand kann seinen Zustand nicht in %1 ablegen: Das ist kein Ordner, in den Sie schreiben dürfen.</translation>
    </message>
    <message>
        <source>The simulated master speaks plain HTTP only.</source>
        <translation>Der simulierte Master unterstützt nur unverschlüsseltes HTTP.</translation>
    </message>
    <message>
        <source>Trusted certificate (SHA-256)</source>
        <translation>Akzeptiertes Zertifikat (SHA-256)</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>Our address</source>
        <translation>Eigene Adresse</translation>
    </message>
    <message>
        <source>Watchdog (ms)</source>
        <translation>Watchdog (ms)</translation>
    </message>
    <message>
        <source>Baud rate of the port</source>
        <translation>Baudrate der Schnittstelle</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Bytereihenfolge</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>The options loss, damage, stray, echo and seed are for simulated devices only.</source>
        <translation>Die Optionen loss, damage, stray, echo und seed gelten nur für simulierte Geräte.</translation>
    </message>
    <message>
        <source>A plain serial port is only for the terminal.</source>
        <translation>Eine einfache serielle Schnittstelle ist nur für das Terminal vorgesehen.</translation>
    </message>
    <message>
        <source>%1 is already open as %2. Disconnect its devices first.</source>
        <translation>%1 ist bereits als %2 geöffnet. Trennen Sie zuerst die Geräte dieser Verbindung.</translation>
    </message>
    <message>
        <source>Name the port first, such as /dev/ttyACM0.</source>
        <translation>Geben Sie zuerst die Schnittstelle an, etwa /dev/ttyACM0.</translation>
    </message>
    <message>
        <source>This needs a real link, such as profibus:/dev/ttyUSB0 or iolink:http://127.0.0.1:8080.</source>
        <translation>Dafür ist eine echte Verbindung nötig, etwa profibus:/dev/ttyUSB0 oder iolink:http://127.0.0.1:8080.</translation>
    </message>
    <message>
        <source>There is no sweep: the set value must swing at a frequency that at least doubles.</source>
        <translation>Es liegt kein Sweep vor: Der Sollwert muss mit einer Frequenz schwingen, die sich mindestens verdoppelt.</translation>
    </message>
    <message>
        <source>%1 samples a second are too few for this sweep. Start it at a lower frequency, or use a faster link.</source>
        <translation>%1 Messwerte pro Sekunde sind für diesen Sweep zu wenig. Beginnen Sie bei einer niedrigeren Frequenz, oder verwenden Sie eine schnellere Verbindung.</translation>
    </message>
    <message>
        <source>The feedback did not move beyond its noise. Check that it is the right signal, or widen the range of the set value.</source>
        <translation>Die Rückmeldung hat sich nicht über ihr Rauschen hinaus geändert. Prüfen Sie, ob es das richtige Signal ist, oder vergrößern Sie den Sollwertbereich.</translation>
    </message>
    <message>
        <source>The set value must ramp up and down, with at least %1 samples each way. Use a slower triangle.</source>
        <translation>Der Sollwert muss als Rampe steigen und fallen, mit mindestens %1 Messwerten je Richtung. Verwenden Sie ein langsameres Dreieck.</translation>
    </message>
    <message>
        <source>The set value jumps, where it should ramp. Use a slow triangle.</source>
        <translation>Der Sollwert springt, statt einer Rampe zu folgen. Verwenden Sie ein langsames Dreieck.</translation>
    </message>
    <message>
        <source>The feedback did not return to where it started. If it is a position, use its rate of change.</source>
        <translation>Die Rückmeldung ist nicht zum Anfangswert zurückgekehrt. Falls sie eine Position ist, verwenden Sie ihre Änderungsrate.</translation>
    </message>
    <message>
        <source>The feedback jumps, so the start of motion cannot be placed. Use a slower ramp.</source>
        <translation>Die Rückmeldung springt, daher lässt sich der Beginn der Bewegung nicht bestimmen. Verwenden Sie eine langsamere Rampe.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot; with numbers. Beside the time it has: %3.</source>
        <translation>%1 hat keine Spalte „%2“ mit Zahlen. Neben der Zeit gibt es: %3.</translation>
    </message>
    <message>
        <source>%1 has two columns &quot;%2&quot;. Rename one of them.</source>
        <translation>%1 hat zwei Spalten „%2“. Benennen Sie eine davon um.</translation>
    </message>
    <message>
        <source>There are only %1 samples, which is too few to hold a step.</source>
        <translation>Es gibt nur %1 Messwerte, zu wenige für einen Sprung.</translation>
    </message>
    <message>
        <source>There is no step: the set value never jumps to a new level and stays there for at least %1 samples.</source>
        <translation>Es liegt kein Sprung vor: Der Sollwert springt nie auf einen neuen Wert, den er mindestens %1 Messwerte lang hält.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>Point %1: %2 can be from %3 to %4 here.</source>
        <translation>Punkt %1: %2 kann hier von %3 bis %4 reichen.</translation>
    </message>
    <message>
        <source>This curve cannot have more than %1 points.</source>
        <translation>Diese Kennlinie kann nicht mehr als %1 Punkte haben.</translation>
    </message>
    <message>
        <source>There is no room for a point here.</source>
        <translation>Hier ist kein Platz für einen Punkt.</translation>
    </message>
    <message>
        <source>This curve needs at least %1 points.</source>
        <translation>Diese Kennlinie braucht mindestens %1 Punkte.</translation>
    </message>
    <message>
        <source>A linear curve has no strength.</source>
        <translation>Eine lineare Kennlinie hat keine Stärke.</translation>
    </message>
    <message>
        <source>The rangeability must be above 1 and at most 1000.</source>
        <translation>Das Stellverhältnis muss über 1 liegen und darf höchstens 1000 betragen.</translation>
    </message>
    <message>
        <source>The exponent must be above 1 and at most 10.</source>
        <translation>Der Exponent muss über 1 liegen und darf höchstens 10 betragen.</translation>
    </message>
    <message>
        <source>%1 is given in %2, not in %3.</source>
        <translation>%1 wird in %2 angegeben, nicht in %3.</translation>
    </message>
    <message>
        <source>%1 is far out of range.</source>
        <translation>%1 liegt weit außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>The set value %1 %2 is beyond the device&apos;s range. Check the column and its unit.</source>
        <translation>Der Sollwert %1 %2 liegt außerhalb des Gerätebereichs. Prüfen Sie die Spalte und ihre Einheit.</translation>
    </message>
    <message>
        <source>The measurement covers too little of this curve&apos;s set values, %1 to %2 %3.</source>
        <translation>Die Messung deckt zu wenig vom Sollwertbereich dieser Kennlinie ab (%1 bis %2 %3).</translation>
    </message>
    <message>
        <source>The measurement needs at least four set values that open the valve differently.</source>
        <translation>Die Messung braucht mindestens vier Sollwerte, die das Ventil unterschiedlich weit öffnen.</translation>
    </message>
    <message>
        <source>The measured value does not follow the set value steadily, so no curve can straighten it. Check the columns, and measure more slowly.</source>
        <translation>Der Messwert folgt dem Sollwert nicht monoton, daher kann ihn keine Kennlinie linearisieren. Prüfen Sie die Spalten, und messen Sie langsamer.</translation>
    </message>
    <message>
        <source>The measurement ends where it starts, or too soon after the valve opens.</source>
        <translation>Die Messung endet dort, wo sie beginnt, oder zu früh nach dem Öffnen des Ventils.</translation>
    </message>
    <message>
        <source>Only set values from %1 to %2 %3 were measured. Beyond them the curve keeps its shape.</source>
        <translation>Es wurden nur Sollwerte von %1 bis %2 %3 gemessen. Außerhalb davon behält die Kennlinie ihre Form.</translation>
    </message>
    <message>
        <source>The samples scatter by %1 % of the span. No curve removes noise or hysteresis.</source>
        <translation>Die Messwerte streuen um %1 % der Spanne. Keine Kennlinie beseitigt Rauschen oder Hysterese.</translation>
    </message>
    <message>
        <source>The new curve is no straighter than the one that was measured.</source>
        <translation>Die neue Kennlinie ist nicht linearer als die gemessene.</translation>
    </message>
    <message>
        <source>%1 is too long. Save the part with the ramp as a recording of its own.</source>
        <translation>%1 ist zu lang. Sichern Sie den Teil mit der Rampe als eigene Aufzeichnung.</translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but the device fixes it at %4.</source>
        <translation>Punkt %1: %2 ist %3, ist im Gerät aber auf %4 festgelegt.</translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but must be from %4 to %5.</source>
        <translation>Punkt %1: %2 ist %3, muss aber im Bereich %4 bis %5 liegen.</translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but must be a multiple of %4.</source>
        <translation>Punkt %1: %2 ist %3, muss aber ein Vielfaches von %4 sein.</translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but must go beyond the %4 of the point before.</source>
        <translation>Punkt %1: %2 ist %3, muss aber über den Wert %4 des vorigen Punkts hinausgehen.</translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but must not go back from the %4 of the point before.</source>
        <translation>Punkt %1: %2 ist %3, darf aber nicht hinter den Wert %4 des vorigen Punkts zurückgehen.</translation>
    </message>
    <message>
        <source>This curve has %1 points, not %2.</source>
        <translation>Diese Kennlinie hat %1 Punkte, nicht %2.</translation>
    </message>
    <message>
        <source>This curve has %1 to %2 points, not %3.</source>
        <translation>Diese Kennlinie hat %1 bis %2 Punkte, nicht %3.</translation>
    </message>
    <message>
        <source>A number is missing.</source>
        <translation>Eine Zahl fehlt.</translation>
    </message>
    <message>
        <source>%1: the row before line %2 is neither a header nor two numbers.</source>
        <translation>%1: Die Zeile vor Zeile %2 ist weder eine Kopfzeile noch ein Zahlenpaar.</translation>
    </message>
    <message>
        <source>The row has too many cells. Is a comma both separator and decimal mark?</source>
        <translation>Die Zeile hat zu viele Zellen. Dient das Komma zugleich als Trenn- und als Dezimalzeichen?</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;.</source>
        <translation>%1 hat keine Spalte „%2“.</translation>
    </message>
    <message>
        <source>%1: it is not clear which two columns are meant. Give them the titles x and y, or choose them.</source>
        <translation>%1: Es ist unklar, welche zwei Spalten gemeint sind. Geben Sie ihnen die Überschriften x und y, oder wählen Sie sie aus.</translation>
    </message>
    <message>
        <source>Choose two different columns.</source>
        <translation>Wählen Sie zwei verschiedene Spalten.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point. Write x:y, as in 25:0 100:100.</source>
        <translation>„%1“ ist kein Punkt. Schreiben Sie x:y, etwa 25:0 100:100.</translation>
    </message>
    <message>
        <source>The clipboard holds too much text for a curve.</source>
        <translation>Die Zwischenablage enthält zu viel Text für eine Kennlinie.</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>Die Zwischenablage</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from 0 to %3.</source>
        <translation>%1 ist %2, muss aber im Bereich 0 bis %3 liegen.</translation>
    </message>
    <message>
        <source>A curve needs at least two points with different x.</source>
        <translation>Eine Kennlinie braucht mindestens zwei Punkte mit verschiedenem x.</translation>
    </message>
    <message>
        <source>The unit changes from %1 to %2.</source>
        <translation>Die Einheit wechselt von %1 zu %2.</translation>
    </message>
    <message>
        <source>The measured value is too large.</source>
        <translation>Der Messwert ist zu groß.</translation>
    </message>
    <message>
        <source>A built-in curve is selected, and the manual does not give its shape. Switch it off, and measure again.</source>
        <translation>Eine eingebaute Kennlinie ist gewählt, deren Form das Handbuch nicht angibt. Schalten Sie sie aus, und messen Sie erneut.</translation>
    </message>
    <message>
        <source>The curve that was active while measuring is not known.</source>
        <translation>Die Kennlinie, die bei der Messung aktiv war, ist nicht bekannt.</translation>
    </message>
    <message>
        <source>The curve that was active while measuring breaks a rule</source>
        <translation>Die Kennlinie, die bei der Messung aktiv war, verletzt eine Regel</translation>
    </message>
    <message>
        <source>The curve cannot be switched on while %1 breaks a rule. %2</source>
        <translation>Die Kennlinie lässt sich nicht einschalten, solange %1 eine Regel verletzt. %2</translation>
    </message>
    <message>
        <source>The device&apos;s I/O sizes have changed. Disconnect, and connect again.</source>
        <translation>Die E/A-Längen des Geräts haben sich geändert. Trennen Sie die Verbindung, und verbinden Sie erneut.</translation>
    </message>
    <message>
        <source>No process data has arrived yet.</source>
        <translation>Es sind noch keine Prozessdaten eingetroffen.</translation>
    </message>
    <message>
        <source>Vendor, product</source>
        <translation>Hersteller, Produkt</translation>
    </message>
    <message>
        <source>the device has no resources for it</source>
        <translation>das Gerät hat dafür keine Ressourcen</translation>
    </message>
    <message>
        <source>the path is unknown</source>
        <translation>der Pfad ist unbekannt</translation>
    </message>
    <message>
        <source>the service is not supported</source>
        <translation>der Dienst wird nicht unterstützt</translation>
    </message>
    <message>
        <source>the value is not valid</source>
        <translation>der Wert ist ungültig</translation>
    </message>
    <message>
        <source>it is in that state already</source>
        <translation>dieser Zustand besteht bereits</translation>
    </message>
    <message>
        <source>the object is in the wrong state</source>
        <translation>das Objekt ist im falschen Zustand</translation>
    </message>
    <message>
        <source>the attribute is read-only</source>
        <translation>das Attribut ist schreibgeschützt</translation>
    </message>
    <message>
        <source>it is not permitted</source>
        <translation>der Vorgang ist nicht erlaubt</translation>
    </message>
    <message>
        <source>the device is in the wrong state</source>
        <translation>das Gerät ist im falschen Zustand</translation>
    </message>
    <message>
        <source>the data is too short</source>
        <translation>die Daten sind zu kurz</translation>
    </message>
    <message>
        <source>there is no such attribute</source>
        <translation>dieses Attribut gibt es nicht</translation>
    </message>
    <message>
        <source>the data is too long</source>
        <translation>die Daten sind zu lang</translation>
    </message>
    <message>
        <source>there is no such object</source>
        <translation>dieses Objekt gibt es nicht</translation>
    </message>
    <message>
        <source>a parameter is not valid</source>
        <translation>ein Parameter ist ungültig</translation>
    </message>
    <message>
        <source>the reason is not one that we know</source>
        <translation>der Grund ist unbekannt</translation>
    </message>
    <message>
        <source>Refused: %1 (0x%2).</source>
        <translation>Abgelehnt: %1 (0x%2).</translation>
    </message>
    <message>
        <source>Another master is running on this bus, so Valvebench stays silent. Stop it, or watch with the bus monitor.</source>
        <translation>An diesem Bus ist ein anderer Master aktiv, daher sendet Valvebench nichts. Stoppen Sie ihn, oder hören Sie mit dem Busmonitor mit.</translation>
    </message>
    <message>
        <source>Another node has our address, %1. Choose a free one (link option master).</source>
        <translation>Ein anderer Teilnehmer hat die Adresse von Valvebench, %1. Wählen Sie eine freie (Verbindungsoption master).</translation>
    </message>
    <message>
        <source>Check its address and supplies.</source>
        <translation>Prüfen Sie Adresse und Versorgung.</translation>
    </message>
    <message>
        <source>Nothing at all was heard. Check the bit rate, the 24 V between V+ and V-, which an adapter does not supply, and the two terminators.</source>
        <translation>Es wurde überhaupt nichts empfangen. Prüfen Sie die Bitrate, die 24 V zwischen V+ und V-, die ein Adapter nicht liefert, und die beiden Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>The adapter reports errors on the bus.</source>
        <translation>Der Adapter meldet Fehler auf dem Bus.</translation>
    </message>
    <message>
        <source>The adapter refused %1 frames.</source>
        <translation>Der Adapter hat %1 Telegramme abgelehnt.</translation>
    </message>
    <message>
        <source>The port gives only junk: is it an slcan adapter, and is its baud rate right?</source>
        <translation>Die Schnittstelle liefert nur unlesbare Daten: Ist es ein slcan-Adapter, und stimmt seine Baudrate?</translation>
    </message>
    <message>
        <source>Another master owns node %1. Stop that master first.</source>
        <translation>Teilnehmer %1 ist von einem anderen Master belegt. Stoppen Sie zuerst diesen Master.</translation>
    </message>
    <message>
        <source>Connecting to node %1</source>
        <translation>Verbinden mit Teilnehmer %1</translation>
    </message>
    <message>
        <source>Node %1 does not answer polls.</source>
        <translation>Teilnehmer %1 antwortet nicht auf Poll-Telegramme.</translation>
    </message>
    <message>
        <source>Node %1 has restarted.</source>
        <translation>Teilnehmer %1 ist neu gestartet.</translation>
    </message>
    <message>
        <source>Node %1 does not answer.</source>
        <translation>Teilnehmer %1 antwortet nicht.</translation>
    </message>
    <message>
        <source>%1 is our own address. Choose another (link option master).</source>
        <translation>%1 ist die Adresse von Valvebench selbst. Wählen Sie eine andere (Verbindungsoption master).</translation>
    </message>
    <message>
        <source>Node %1 is already connected.</source>
        <translation>Teilnehmer %1 ist bereits verbunden.</translation>
    </message>
    <message>
        <source>Node %1 did not answer.</source>
        <translation>Teilnehmer %1 hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>Node %1 did not answer. Read the value to see whether it was taken.</source>
        <translation>Teilnehmer %1 hat nicht geantwortet. Lesen Sie den Wert, um zu sehen, ob er übernommen wurde.</translation>
    </message>
    <message>
        <source>No node answered.</source>
        <translation>Kein Teilnehmer hat geantwortet.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Group 2 only</source>
        <translation>Nur Gruppe 2</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>idle polls</source>
        <translation>Idle-Polls</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>address %1, watchdog %2 ms</source>
        <translation>Adresse %1, Watchdog %2 ms</translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation>Adapter</translation>
    </message>
    <message>
        <source>%1 bus errors, %2 frames refused, %3 lines of junk</source>
        <translation>%1 Busfehler, %2 Telegramme abgelehnt, %3 unlesbare Zeilen</translation>
    </message>
    <message>
        <source>The CAN adapter refuses %1 bit/s.</source>
        <translation>Der CAN-Adapter lehnt %1 bit/s ab.</translation>
    </message>
    <message>
        <source>The CAN adapter refuses to open its channel.</source>
        <translation>Der CAN-Adapter lehnt das Öffnen seines Kanals ab.</translation>
    </message>
    <message>
        <source>It is not a ZIP archive, or it is damaged.</source>
        <translation>Die Datei ist kein ZIP-Archiv, oder sie ist beschädigt.</translation>
    </message>
    <message>
        <source>It holds more than the limits of %1 files or %2 MB.</source>
        <translation>Das Archiv überschreitet die Grenze von %1 Dateien oder %2 MB.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; leads out of the archive, or is in it twice.</source>
        <translation>Der Name „%1“ führt aus dem Archiv hinaus oder kommt darin doppelt vor.</translation>
    </message>
    <message>
        <source>The file %1 in it is damaged or encrypted.</source>
        <translation>Die Datei %1 im Archiv ist beschädigt oder verschlüsselt.</translation>
    </message>
    <message>
        <source>%1 is not a Valvebench capture.</source>
        <translation>%1 ist kein Valvebench-Mitschnitt.</translation>
    </message>
    <message>
        <source>%1 is a capture of a newer version of Valvebench.</source>
        <translation>%1 ist ein Mitschnitt aus einer neueren Version von Valvebench.</translation>
    </message>
    <message>
        <source>%1, line %2: a time and hexadecimal bytes are expected.</source>
        <translation>%1, Zeile %2: Erwartet werden eine Zeit und hexadezimale Bytes.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>this is not an EDS file: it has no section [Device].</source>
        <translation>dies ist keine EDS-Datei: Der Abschnitt [Device] fehlt.</translation>
    </message>
    <message>
        <source>the number of %1 is above 65535.</source>
        <translation>die Nummer von %1 ist größer als 65535.</translation>
    </message>
    <message>
        <source>%1 is defined twice.</source>
        <translation>%1 ist doppelt definiert.</translation>
    </message>
    <message>
        <source>field %1 of %2 must be a number, not &quot;%3&quot;.</source>
        <translation>Feld %1 von %2 muss eine Zahl sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>field %1 of %2 must be a whole number from 0 to 65535.</source>
        <translation>Feld %1 von %2 muss eine ganze Zahl von 0 bis 65535 sein.</translation>
    </message>
    <message>
        <source>the section [Device] gives no %1.</source>
        <translation>im Abschnitt [Device] fehlt %1.</translation>
    </message>
    <message>
        <source>%1 is used but not defined.</source>
        <translation>%1 wird verwendet, ist aber nicht definiert.</translation>
    </message>
    <message>
        <source>%1 has too few fields.</source>
        <translation>%1 hat zu wenige Felder.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Parameter %1</source>
        <translation>Parameter %1</translation>
    </message>
    <message>
        <source>Its path &quot;%1&quot; is not understood, so it cannot be read or written.</source>
        <translation>Der Pfad „%1“ lässt sich nicht auswerten, daher kann der Parameter weder gelesen noch geschrieben werden.</translation>
    </message>
    <message>
        <source>This changes how the device is reached, and the connection may be lost.</source>
        <translation>Dies ändert, wie das Gerät erreicht wird; die Verbindung kann abbrechen.</translation>
    </message>
    <message>
        <source>Its data type is not supported or does not match its size, so it is only shown, as bytes.</source>
        <translation>Der Datentyp wird nicht unterstützt oder passt nicht zur Größe, daher wird der Wert nur angezeigt, als Bytes.</translation>
    </message>
    <message>
        <source>Its limits allow no value, so it is only shown.</source>
        <translation>Die Grenzen lassen keinen Wert zu, daher wird der Parameter nur angezeigt.</translation>
    </message>
    <message>
        <source>Its scaling depends on other parameters and is not applied: this is the raw value.</source>
        <translation>Die Skalierung hängt von anderen Parametern ab und wird nicht angewendet: Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>Its scaling factors are unusable: this is the raw value.</source>
        <translation>Die Skalierungsfaktoren sind unbrauchbar: Dies ist der Rohwert.</translation>
    </message>
    <message>
        <source>the section&apos;s name has no closing bracket.</source>
        <translation>dem Abschnittsnamen fehlt die schließende Klammer.</translation>
    </message>
    <message>
        <source>this is not an EDS file, which starts with a section such as [File].</source>
        <translation>dies ist keine EDS-Datei; eine solche beginnt mit einem Abschnitt wie [File].</translation>
    </message>
    <message>
        <source>an entry of the form Key = value; is expected.</source>
        <translation>ein Eintrag der Form Schlüssel = Wert; wird erwartet.</translation>
    </message>
    <message>
        <source>a text has no closing quotation mark.</source>
        <translation>einem Text fehlt das schließende Anführungszeichen.</translation>
    </message>
    <message>
        <source>the braces of %1 do not match.</source>
        <translation>die geschweiften Klammern von %1 passen nicht zusammen.</translation>
    </message>
    <message>
        <source>the file has more than %1 fields.</source>
        <translation>die Datei hat mehr als %1 Felder.</translation>
    </message>
    <message>
        <source>%1 has no value. This is a template that has not been filled in; ask the vendor for the device&apos;s EDS file.</source>
        <translation>%1 hat keinen Wert. Dies ist eine nicht ausgefüllte Vorlage; fordern Sie die EDS-Datei des Geräts beim Hersteller an.</translation>
    </message>
    <message>
        <source>%1 does not end with a semicolon.</source>
        <translation>%1 endet nicht mit einem Semikolon.</translation>
    </message>
    <message>
        <source>this is a CANopen EDS file. Ask the vendor for the one for DeviceNet.</source>
        <translation>dies ist eine EDS-Datei für CANopen. Fordern Sie beim Hersteller die für DeviceNet an.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>Cannot read %1: it is not a regular file.</source>
        <translation>%1 kann nicht gelesen werden: Es ist keine reguläre Datei.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 überschreitet die Grenze von %2 MB.</translation>
    </message>
    <message>
        <source>Its description lacks the vendor ID, the revision or the hardware keys.</source>
        <translation>In der Beschreibung des Pakets fehlen die Hersteller-ID, die Revision oder die Hardwareschlüssel.</translation>
    </message>
    <message>
        <source>Its firmware image &quot;%1&quot; is missing or empty.</source>
        <translation>Das Firmware-Image „%1“ des Pakets fehlt oder ist leer.</translation>
    </message>
    <message>
        <source>It holds no description of a firmware.</source>
        <translation>Das Paket enthält keine Beschreibung einer Firmware.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing</source>
        <translation>„%1“ fehlt</translation>
    </message>
    <message>
        <source>a number from %1 to %2 is expected</source>
        <translation>eine Zahl von %1 bis %2 wird erwartet</translation>
    </message>
    <message>
        <source>a text in quotation marks is expected</source>
        <translation>ein Text in Anführungszeichen wird erwartet</translation>
    </message>
    <message>
        <source>more bytes than a frame holds</source>
        <translation>mehr Bytes, als in ein Telegramm passen</translation>
    </message>
    <message>
        <source>%1 is not a GSD file: it has no line #Profibus_DP.</source>
        <translation>%1 ist keine GSD-Datei: Die Zeile #Profibus_DP fehlt.</translation>
    </message>
    <message>
        <source>%1, line %2: %3.</source>
        <translation>%1, Zeile %2: %3.</translation>
    </message>
    <message>
        <source>%1 has no Ident_Number.</source>
        <translation>%1 hat keine Ident_Number.</translation>
    </message>
    <message>
        <source>this block has no %1</source>
        <translation>in diesem Block fehlt %1</translation>
    </message>
    <message>
        <source>parameter %1 has no data type</source>
        <translation>Parameter %1 hat keinen Datentyp</translation>
    </message>
    <message>
        <source>the module has no identifier bytes</source>
        <translation>das Modul hat keine Kennungsbytes</translation>
    </message>
    <message>
        <source>parameter %1 is used but not defined</source>
        <translation>Parameter %1 wird verwendet, ist aber nicht definiert</translation>
    </message>
    <message>
        <source>its parameters have more than the limit of %1 named values</source>
        <translation>die Parameter überschreiten die Grenze von %1 benannten Werten</translation>
    </message>
    <message>
        <source>The GSD has no module &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>Die GSD hat kein Modul „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>Out %1 (%2)</source>
        <translation>Ausgang %1 (%2)</translation>
    </message>
    <message>
        <source>In %1 (%2)</source>
        <translation>Eingang %1 (%2)</translation>
    </message>
    <message>
        <source>This device is modular. Choose its modules, in the order of its slots (option --slot).</source>
        <translation>Dieses Gerät ist modular. Wählen Sie seine Module in der Reihenfolge der Steckplätze (Option --slot).</translation>
    </message>
    <message>
        <source>The GSD allows at most %1 modules.</source>
        <translation>Die GSD erlaubt höchstens %1 Module.</translation>
    </message>
    <message>
        <source>These modules need more data than a frame holds, or their identifiers are damaged.</source>
        <translation>Diese Module brauchen mehr Daten, als in ein Telegramm passen, oder ihre Kennungen sind beschädigt.</translation>
    </message>
    <message>
        <source>Slot %1: %2</source>
        <translation>Steckplatz %1: %2</translation>
    </message>
    <message>
        <source>A start-up parameter. The master sends it each time it connects, and the device cannot report it. Writing it restarts the data exchange.</source>
        <translation>Ein Anlaufparameter. Der Master sendet ihn bei jedem Verbinden, und das Gerät kann ihn nicht melden. Das Schreiben startet den Datenaustausch neu.</translation>
    </message>
    <message>
        <source>A GSD does not say what the outputs do. They are sent as you set them, and Stop sets them all to zero.</source>
        <translation>Eine GSD gibt nicht an, was die Ausgänge bewirken. Sie werden wie eingestellt gesendet, und Stopp setzt alle auf null.</translation>
    </message>
    <message>
        <source>Module %1, channel %2: %3</source>
        <translation>Modul %1, Kanal %2: %3</translation>
    </message>
    <message>
        <source>%1 holds no IO-Link device description. A translation is opened through its main file.</source>
        <translation>%1 enthält keine IO-Link-Gerätebeschreibung. Eine Übersetzung wird über ihre Hauptdatei geöffnet.</translation>
    </message>
    <message>
        <source>the variable %1 is defined again and again</source>
        <translation>die Variable %1 wird immer wieder definiert</translation>
    </message>
    <message>
        <source>User role</source>
        <translation>Benutzerrolle</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Which of the vendor&apos;s menus are shown. It is not sent to the device.</source>
        <translation>Legt fest, welche Menüs des Herstellers angezeigt werden. Wird nicht an das Gerät gesendet.</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>Specialist</source>
        <translation>Spezialist</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Festschreiben</translation>
    </message>
    <message>
        <source>Back up to master</source>
        <translation>Im Master sichern</translation>
    </message>
    <message>
        <source>Asks the master to back the values up, so that it does not put the old ones back.</source>
        <translation>Fordert den Master auf, die Werte zu sichern, damit er nicht die alten zurückschreibt.</translation>
    </message>
    <message>
        <source>item %1 lies outside the process data</source>
        <translation>Element %1 liegt außerhalb der Prozessdaten</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Not in the menus</source>
        <translation>Nicht in den Menüs</translation>
    </message>
    <message>
        <source>The device carries this command out at once. An IODD does not say whether it moves anything or loses settings.</source>
        <translation>Das Gerät führt diesen Befehl sofort aus. Eine IODD gibt nicht an, ob sich dabei etwas bewegt oder Einstellungen verloren gehen.</translation>
    </message>
    <message>
        <source>The outputs start at zero. Stop sets them to zero and marks them invalid where the master can.</source>
        <translation>Die Ausgänge beginnen bei null. Stopp setzt sie auf null und kennzeichnet sie als ungültig, sofern der Master das kann.</translation>
    </message>
    <message>
        <source>vendor ID %1 and device ID %2</source>
        <translation>Hersteller-ID %1 und Geräte-ID %2</translation>
    </message>
    <message>
        <source>The device has the %1, which %2 does not describe.</source>
        <translation>Das Gerät hat die %1, die in %2 nicht beschrieben sind.</translation>
    </message>
    <message>
        <source>The library has no IODD for %1. Get it from the vendor, and import or choose the file.</source>
        <translation>Die Bibliothek hat keine IODD für %1. Beschaffen Sie sie beim Hersteller, und importieren oder wählen Sie die Datei.</translation>
    </message>
    <message>
        <source>the menus refer to themselves, or go beyond %1 levels or %2 entries</source>
        <translation>die Menüs verweisen auf sich selbst oder überschreiten %1 Ebenen oder %2 Einträge</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Identifikation</translation>
    </message>
    <message>
        <source>Observation</source>
        <translation>Beobachtung</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3</source>
        <translation>%1 muss eine Zahl von %2 bis %3 sein</translation>
    </message>
    <message>
        <source>the data type is missing or not defined</source>
        <translation>der Datentyp fehlt oder ist nicht definiert</translation>
    </message>
    <message>
        <source>its types and menus expand to more than the limit of %1 entries</source>
        <translation>die Typen und Menüs überschreiten aufgelöst die Grenze von %1 Einträgen</translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation>Byte %1</translation>
    </message>
    <message>
        <source>parameter writes</source>
        <translation>Parameterschreibzugriff</translation>
    </message>
    <message>
        <source>Data Storage</source>
        <translation>Data Storage</translation>
    </message>
    <message>
        <source>local settings</source>
        <translation>lokale Parametrierung</translation>
    </message>
    <message>
        <source>local interface</source>
        <translation>lokale Bedienung</translation>
    </message>
    <message>
        <source>Unlocked</source>
        <translation>Entsperrt</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Needs maintenance</source>
        <translation>Wartung erforderlich</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Außerhalb der Spezifikation</translation>
    </message>
    <message>
        <source>Being checked</source>
        <translation>Funktionskontrolle</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Direct parameters 1</source>
        <translation>Direktparameter 1</translation>
    </message>
    <message>
        <source>Direct parameters 2</source>
        <translation>Direktparameter 2</translation>
    </message>
    <message>
        <source>System command</source>
        <translation>Systembefehl</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperre</translation>
    </message>
    <message>
        <source>Vendor name</source>
        <translation>Herstellername</translation>
    </message>
    <message>
        <source>Vendor text</source>
        <translation>Herstellertext</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>Produktname</translation>
    </message>
    <message>
        <source>Product ID</source>
        <translation>Produkt-ID</translation>
    </message>
    <message>
        <source>Product text</source>
        <translation>Produkttext</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>Hardwarerevision</translation>
    </message>
    <message>
        <source>Firmware revision</source>
        <translation>Firmwarerevision</translation>
    </message>
    <message>
        <source>Application tag</source>
        <translation>Anwendungskennzeichen</translation>
    </message>
    <message>
        <source>Error count</source>
        <translation>Fehlerzähler</translation>
    </message>
    <message>
        <source>Device status</source>
        <translation>Gerätestatus</translation>
    </message>
    <message>
        <source>Offset time</source>
        <translation>Offsetzeit</translation>
    </message>
    <message>
        <source>It cannot be read back, and may be a command.</source>
        <translation>Der Wert lässt sich nicht zurücklesen und kann ein Befehl sein.</translation>
    </message>
    <message>
        <source>there are more parameters than the limit of %1</source>
        <translation>die Zahl der Parameter überschreitet die Grenze von %1</translation>
    </message>
    <message>
        <source>It is cut short.</source>
        <translation>Die Datei ist unvollständig.</translation>
    </message>
    <message>
        <source>It holds link type %1, not SocketCAN frames (227).</source>
        <translation>Die Datei enthält den Link-Typ %1, keine SocketCAN-Telegramme (227).</translation>
    </message>
    <message>
        <source>The record at byte %1 is no CAN frame.</source>
        <translation>Der Datensatz bei Byte %1 ist kein CAN-Telegramm.</translation>
    </message>
    <message>
        <source>The recording ends where the device&apos;s mode or units changed.</source>
        <translation>Die Aufzeichnung endet dort, wo sich Betriebsart oder Einheiten des Geräts geändert haben.</translation>
    </message>
    <message>
        <source>%1 has more than the limits of %2 lines or %3 cells.</source>
        <translation>%1 überschreitet die Grenze von %2 Zeilen oder %3 Zellen.</translation>
    </message>
    <message>
        <source>A quotation mark is not closed, or the row has more than %1 cells, or a cell more than %2 characters.</source>
        <translation>Ein Anführungszeichen ist nicht geschlossen, oder die Zeile hat mehr als %1 Zellen oder eine Zelle mehr als %2 Zeichen.</translation>
    </message>
    <message>
        <source>%1 has no row with two numbers.</source>
        <translation>%1 hat keine Zeile mit zwei Zahlen.</translation>
    </message>
    <message>
        <source>%1 has no header row with the column %2.</source>
        <translation>%1 hat keine Kopfzeile mit der Spalte %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could have a decimal comma or a thousands separator, and the file&apos;s other numbers do not tell. Write it with a decimal point, or without the comma.</source>
        <translation>„%1“ kann ein Dezimalkomma oder ein Tausendertrennzeichen enthalten, und die übrigen Zahlen der Datei geben keinen Aufschluss. Schreiben Sie die Zahl mit Dezimalpunkt oder ohne das Komma.</translation>
    </message>
    <message>
        <source>The file has more than the limits of %1 lines or %2 dots.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Zeilen oder %2 Punkten.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 dots.</source>
        <translation>Die Grenze von %1 Punkten ist überschritten.</translation>
    </message>
    <message>
        <source>%1 has more than the limits of %2 tags and attributes, or %3 attributes in one tag.</source>
        <translation>%1 überschreitet die Grenze von %2 Tags und Attributen oder von %3 Attributen in einem Tag.</translation>
    </message>
    <message>
        <source>%1 is not an XML file.</source>
        <translation>%1 ist keine XML-Datei.</translation>
    </message>
    <message>
        <source>%1, line %2: document type declarations and entities are not accepted.</source>
        <translation>%1, Zeile %2: Dokumenttyp-Deklarationen und Entitäten sind nicht zulässig.</translation>
    </message>
    <message>
        <source>Elements are nested deeper than the limit of %1.</source>
        <translation>Die Elemente sind tiefer als die zulässigen %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The device&apos;s description of its BLOB channel is not as expected.</source>
        <translation>Das Gerät beschreibt seinen BLOB-Kanal anders als erwartet.</translation>
    </message>
    <message>
        <source>The image has %1 bytes, but the device takes at most %2.</source>
        <translation>Das Image hat %1 Bytes, das Gerät nimmt aber höchstens %2 an.</translation>
    </message>
    <message>
        <source>The master on this port does not answer. Is it an ifm AL1060?</source>
        <translation>Der Master an diesem Anschluss antwortet nicht. Ist es ein ifm AL1060?</translation>
    </message>
    <message>
        <source>The master&apos;s answer is not a string of hexadecimal bytes.</source>
        <translation>Die Antwort des Masters ist keine Folge hexadezimaler Bytes.</translation>
    </message>
    <message>
        <source>The answer is not that of an ifm IoT Core master.</source>
        <translation>Die Antwort stammt nicht von einem ifm-Master mit IoT Core.</translation>
    </message>
    <message>
        <source>The master wants a login. Give its password.</source>
        <translation>Der Master verlangt eine Anmeldung. Geben Sie sein Passwort an.</translation>
    </message>
    <message>
        <source>The master does not permit this with the credentials given.</source>
        <translation>Der Master erlaubt dies mit den angegebenen Zugangsdaten nicht.</translation>
    </message>
    <message>
        <source>No device answers on this port, or the port is not in IO-Link mode.</source>
        <translation>An diesem Port antwortet kein Gerät, oder der Port ist nicht in der Betriebsart IO-Link.</translation>
    </message>
    <message>
        <source>The process data is not valid.</source>
        <translation>Die Prozessdaten sind ungültig.</translation>
    </message>
    <message>
        <source>The master refuses this while a PLC is connected.</source>
        <translation>Der Master lehnt dies ab, solange eine SPS verbunden ist.</translation>
    </message>
    <message>
        <source>The master refused (code %1).</source>
        <translation>Der Master hat abgelehnt (Code %1).</translation>
    </message>
    <message>
        <source>The master answered another request.</source>
        <translation>Der Master hat auf eine andere Anfrage geantwortet.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Vendor ID</source>
        <translation>Hersteller-ID</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>Geräte-ID</translation>
    </message>
    <message>
        <source>The device is in its bootloader. Update its firmware, then connect again.</source>
        <translation>Das Gerät ist im Bootloader. Aktualisieren Sie seine Firmware und verbinden Sie sich dann erneut.</translation>
    </message>
    <message>
        <source>The firmware is being updated.</source>
        <translation>Das Firmware-Update läuft.</translation>
    </message>
    <message>
        <source>Refused: %1 (error 0x%2).</source>
        <translation>Abgelehnt: %1 (Fehler 0x%2).</translation>
    </message>
    <message>
        <source>The device did not take the value.</source>
        <translation>Das Gerät hat den Wert nicht übernommen.</translation>
    </message>
    <message>
        <source>The device may or may not have taken it.</source>
        <translation>Ob das Gerät den Wert übernommen hat, ist ungewiss.</translation>
    </message>
    <message>
        <source>This device has no outputs.</source>
        <translation>Dieses Gerät hat keine Ausgänge.</translation>
    </message>
    <message>
        <source>The device did not follow its enable bit, so its outputs were set to zero and, where the master can, marked invalid. Check the device, then connect again.</source>
        <translation>Das Gerät ist seinem Freigabebit nicht gefolgt. Seine Ausgänge wurden daher auf null gesetzt und, sofern der Master das kann, als ungültig markiert. Prüfen Sie das Gerät und verbinden Sie sich dann erneut.</translation>
    </message>
    <message>
        <source>(invalid)</source>
        <translation>(ungültig)</translation>
    </message>
    <message>
        <source>Latest events</source>
        <translation>Letzte Ereignisse</translation>
    </message>
    <message>
        <source>Port %1 is already connected.</source>
        <translation>Port %1 ist bereits verbunden.</translation>
    </message>
    <message>
        <source>%1 is not an IO-Link port: they are numbered from 1.</source>
        <translation>%1 ist kein IO-Link-Port: Die Zählung beginnt bei 1.</translation>
    </message>
    <message>
        <source>The master&apos;s answer is not a list of bytes.</source>
        <translation>Die Antwort des Masters ist keine Liste von Bytes.</translation>
    </message>
    <message>
        <source>Another client or the PLC has priority on this master.</source>
        <translation>Ein anderer Client oder die SPS hat an diesem Master Vorrang.</translation>
    </message>
    <message>
        <source>The master has no such port.</source>
        <translation>Der Master hat keinen solchen Port.</translation>
    </message>
    <message>
        <source>The port is not in IO-Link mode. Set its mode on the master.</source>
        <translation>Der Port ist nicht in der Betriebsart IO-Link. Stellen Sie seine Betriebsart am Master ein.</translation>
    </message>
    <message>
        <source>The master cannot reach a device on this port. Check its cable and supply.</source>
        <translation>Der Master erreicht an diesem Port kein Gerät. Prüfen Sie dessen Kabel und Versorgung.</translation>
    </message>
    <message>
        <source>The master wants a login. Give a user and password, or a token.</source>
        <translation>Der Master verlangt eine Anmeldung. Geben Sie Benutzer und Passwort oder ein Token an.</translation>
    </message>
    <message>
        <source>The master refuses a request of this size (HTTP 413). The device is untouched.</source>
        <translation>Der Master lehnt eine Anfrage dieser Größe ab (HTTP 413). Das Gerät ist unverändert.</translation>
    </message>
    <message>
        <source>The master refused (HTTP %1, code %2): %3</source>
        <translation>Der Master hat abgelehnt (HTTP %1, Code %2): %3</translation>
    </message>
    <message>
        <source>The master does not know this address (HTTP 404). Check the base path in the link.</source>
        <translation>Der Master kennt diese Adresse nicht (HTTP 404). Prüfen Sie den Basispfad der Verbindung.</translation>
    </message>
    <message>
        <source>The answer is not that of a JSON Integration master. Check the link&apos;s base path.</source>
        <translation>Die Antwort stammt nicht von einem Master mit JSON Integration. Prüfen Sie den Basispfad der Verbindung.</translation>
    </message>
    <message>
        <source>The answer is not JSON. Is this an IO-Link master?</source>
        <translation>Die Antwort ist kein JSON. Ist dies ein IO-Link-Master?</translation>
    </message>
    <message>
        <source>The master has no port %1.</source>
        <translation>Der Master hat keinen Port %1.</translation>
    </message>
    <message>
        <source>This master cannot run firmware updates.</source>
        <translation>Dieser Master kann keine Firmware-Updates ausführen.</translation>
    </message>
    <message>
        <source>The device marks its process data as invalid.</source>
        <translation>Das Gerät markiert seine Prozessdaten als ungültig.</translation>
    </message>
    <message>
        <source>The device sends %1 bytes of process data, but its description has %2.</source>
        <translation>Das Gerät sendet %1 Bytes Prozessdaten, seine Beschreibung nennt aber %2.</translation>
    </message>
    <message>
        <source>Not on this device.</source>
        <translation>Auf diesem Gerät nicht vorhanden.</translation>
    </message>
    <message>
        <source>the master lost contact with the device</source>
        <translation>der Master hat den Kontakt zum Gerät verloren</translation>
    </message>
    <message>
        <source>the device did not answer in time</source>
        <translation>das Gerät hat nicht rechtzeitig geantwortet</translation>
    </message>
    <message>
        <source>checksum error</source>
        <translation>Prüfsummenfehler</translation>
    </message>
    <message>
        <source>illegal service</source>
        <translation>unzulässiger Dienst</translation>
    </message>
    <message>
        <source>no reason given</source>
        <translation>ohne Angabe eines Grundes</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>beschäftigt</translation>
    </message>
    <message>
        <source>under local control</source>
        <translation>wird vor Ort gesteuert</translation>
    </message>
    <message>
        <source>busy controlling</source>
        <translation>mit der Steuerung beschäftigt</translation>
    </message>
    <message>
        <source>access denied</source>
        <translation>Zugriff verweigert</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>too high</source>
        <translation>zu hoch</translation>
    </message>
    <message>
        <source>too low</source>
        <translation>zu niedrig</translation>
    </message>
    <message>
        <source>too long</source>
        <translation>zu lang</translation>
    </message>
    <message>
        <source>too short</source>
        <translation>zu kurz</translation>
    </message>
    <message>
        <source>no such function</source>
        <translation>Funktion nicht vorhanden</translation>
    </message>
    <message>
        <source>not possible at present</source>
        <translation>derzeit nicht möglich</translation>
    </message>
    <message>
        <source>the values are not valid together</source>
        <translation>die Werte sind zusammen nicht gültig</translation>
    </message>
    <message>
        <source>the values contradict each other</source>
        <translation>die Werte widersprechen einander</translation>
    </message>
    <message>
        <source>not ready</source>
        <translation>nicht bereit</translation>
    </message>
    <message>
        <source>a reason of the vendor&apos;s own</source>
        <translation>herstellerspezifischer Grund</translation>
    </message>
    <message>
        <source>General fault</source>
        <translation>Allgemeine Störung</translation>
    </message>
    <message>
        <source>Temperature fault</source>
        <translation>Temperaturstörung</translation>
    </message>
    <message>
        <source>Too hot</source>
        <translation>Zu heiß</translation>
    </message>
    <message>
        <source>Too cold</source>
        <translation>Zu kalt</translation>
    </message>
    <message>
        <source>Hardware fault</source>
        <translation>Hardwarestörung</translation>
    </message>
    <message>
        <source>A component has failed</source>
        <translation>Ein Bauteil ist ausgefallen</translation>
    </message>
    <message>
        <source>Memory contents lost</source>
        <translation>Speicherinhalt verloren</translation>
    </message>
    <message>
        <source>Supply fault</source>
        <translation>Störung der Versorgung</translation>
    </message>
    <message>
        <source>Fuse blown</source>
        <translation>Sicherung ausgelöst</translation>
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
        <source>Class B supply fault</source>
        <translation>Störung der Class-B-Versorgung</translation>
    </message>
    <message>
        <source>Software fault</source>
        <translation>Softwarestörung</translation>
    </message>
    <message>
        <source>A parameter is wrong</source>
        <translation>Ein Parameter ist falsch</translation>
    </message>
    <message>
        <source>A parameter is missing</source>
        <translation>Ein Parameter fehlt</translation>
    </message>
    <message>
        <source>Wire break</source>
        <translation>Kabelbruch</translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>Earth fault</source>
        <translation>Erdschluss</translation>
    </message>
    <message>
        <source>Application fault</source>
        <translation>Störung der Anwendung</translation>
    </message>
    <message>
        <source>Simulation is on</source>
        <translation>Simulation ist aktiv</translation>
    </message>
    <message>
        <source>Process value too high</source>
        <translation>Prozesswert zu hoch</translation>
    </message>
    <message>
        <source>Measuring range exceeded</source>
        <translation>Messbereich überschritten</translation>
    </message>
    <message>
        <source>Process value too low</source>
        <translation>Prozesswert zu niedrig</translation>
    </message>
    <message>
        <source>Needs cleaning</source>
        <translation>Reinigung erforderlich</translation>
    </message>
    <message>
        <source>Needs refilling</source>
        <translation>Nachfüllen erforderlich</translation>
    </message>
    <message>
        <source>Needs wear parts replaced</source>
        <translation>Austausch von Verschleißteilen erforderlich</translation>
    </message>
    <message>
        <source>Asks for a Data Storage backup</source>
        <translation>Fordert eine Sicherung in Data Storage an</translation>
    </message>
    <message>
        <source>An event of the vendor&apos;s own</source>
        <translation>Herstellerspezifisches Ereignis</translation>
    </message>
    <message>
        <source>Start locator</source>
        <translation>Ortung starten</translation>
    </message>
    <message>
        <source>Stop locator</source>
        <translation>Ortung beenden</translation>
    </message>
    <message>
        <source>Restart device</source>
        <translation>Gerät neu starten</translation>
    </message>
    <message>
        <source>Reset application</source>
        <translation>Anwendung zurücksetzen</translation>
    </message>
    <message>
        <source>Restore factory settings</source>
        <translation>Werkseinstellungen wiederherstellen</translation>
    </message>
    <message>
        <source>Back-to-box</source>
        <translation>Back-to-Box</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>Einheit %1</translation>
    </message>
    <message>
        <source>The device&apos;s %1 bytes do not fit the description of this parameter.</source>
        <translation>Die %1 Bytes des Geräts passen nicht zur Beschreibung dieses Parameters.</translation>
    </message>
    <message>
        <source>The device&apos;s curve claims %1 values.</source>
        <translation>Die Kennlinie des Geräts hat angeblich %1 Werte.</translation>
    </message>
    <message>
        <source>The device keeps it in %1 bits, which cannot hold this value.</source>
        <translation>Das Gerät hat dafür %1 Bits, in die dieser Wert nicht passt.</translation>
    </message>
    <message>
        <source>searching</source>
        <translation>Suche läuft</translation>
    </message>
    <message>
        <source>waiting for parameters</source>
        <translation>wartet auf Parameter</translation>
    </message>
    <message>
        <source>waiting for configuration</source>
        <translation>wartet auf Konfiguration</translation>
    </message>
    <message>
        <source>starting</source>
        <translation>Anlauf</translation>
    </message>
    <message>
        <source>data exchange</source>
        <translation>Datenaustausch</translation>
    </message>
    <message>
        <source>released</source>
        <translation>abgegeben</translation>
    </message>
    <message>
        <source>Station %1 is already connected.</source>
        <translation>Teilnehmer %1 ist bereits verbunden.</translation>
    </message>
    <message>
        <source>A bus round would take %1 ms, which is too long for the watchdog of %2 ms. Raise the baud rate or the link option watchdog.</source>
        <translation>Ein Busumlauf würde %1 ms dauern, zu lange für den Watchdog von %2 ms. Erhöhen Sie die Baudrate oder die Verbindungsoption watchdog.</translation>
    </message>
    <message>
        <source>The station is being restarted.</source>
        <translation>Der Teilnehmer wird neu gestartet.</translation>
    </message>
    <message>
        <source>Station %1 is locked by another master (address %2). Release it there, or switch the station off and on.</source>
        <translation>Teilnehmer %1 ist von einem anderen Master (Adresse %2) belegt. Heben Sie die Belegung dort auf, oder schalten Sie den Teilnehmer aus und ein.</translation>
    </message>
    <message>
        <source>Station %1 has the ident %2, not %3: it is another kind of device.</source>
        <translation>Teilnehmer %1 hat die Identnummer %2 statt %3: Es ist ein anderer Gerätetyp.</translation>
    </message>
    <message>
        <source>Station %1 rejects the configuration %2. If its telegram or modules were changed, disconnect and connect again.</source>
        <translation>Teilnehmer %1 lehnt die Konfiguration %2 ab. Falls sein Telegramm oder seine Module geändert wurden, trennen Sie die Verbindung und verbinden Sie sich erneut.</translation>
    </message>
    <message>
        <source>Station %1 answers, but without usable data.</source>
        <translation>Teilnehmer %1 antwortet, aber ohne brauchbare Daten.</translation>
    </message>
    <message>
        <source>Station %1 restarted; reconnecting.</source>
        <translation>Teilnehmer %1 ist neu gestartet; die Verbindung wird neu aufgebaut.</translation>
    </message>
    <message>
        <source>Station %1 is not in data exchange: %2.</source>
        <translation>Teilnehmer %1 ist nicht im Datenaustausch: %2.</translation>
    </message>
    <message>
        <source>DP state</source>
        <translation>DP-Zustand</translation>
    </message>
    <message>
        <source>Station %1 does not report a usable configuration.</source>
        <translation>Teilnehmer %1 meldet keine brauchbare Konfiguration.</translation>
    </message>
    <message>
        <source>Addresses on this link cannot be changed.</source>
        <translation>Über diese Verbindung lassen sich keine Adressen ändern.</translation>
    </message>
    <message>
        <source>This device is reached over %1, and %2 is no such link.</source>
        <translation>Dieses Gerät wird über %1 erreicht, und %2 ist keine solche Verbindung.</translation>
    </message>
    <message>
        <source>The device exchanges process data, but did not answer the request.</source>
        <translation>Das Gerät tauscht Prozessdaten aus, hat aber die Anfrage nicht beantwortet.</translation>
    </message>
    <message>
        <source>The data exchange was interrupted.</source>
        <translation>Der Datenaustausch wurde unterbrochen.</translation>
    </message>
    <message>
        <source>%1 The device may or may not have taken the value: read it again.</source>
        <translation>%1 Ob das Gerät den Wert übernommen hat, ist ungewiss: Lesen Sie ihn erneut.</translation>
    </message>
    <message>
        <source>Another master (address %1) is running this bus, so Valvebench stays silent. Watch it with the bus monitor, or take that master off the bus and connect again.</source>
        <translation>Ein anderer Master (Adresse %1) betreibt diesen Bus, daher sendet Valvebench nicht. Beobachten Sie den Bus mit dem Busmonitor, oder nehmen Sie diesen Master vom Bus und verbinden Sie sich erneut.</translation>
    </message>
    <message>
        <source>The line carries bytes that form no frames at %1 baud: traffic at another baud rate, or noise. Valvebench stays silent. Check the baud rate and the wiring.</source>
        <translation>Auf der Leitung kommen Bytes an, die bei %1 Baud keine Telegramme ergeben: Datenverkehr mit anderer Baudrate oder Störsignale. Valvebench sendet nicht. Prüfen Sie Baudrate und Verdrahtung.</translation>
    </message>
    <message>
        <source>Listening for another master before sending.</source>
        <translation>Vor dem Senden wird geprüft, ob ein anderer Master aktiv ist.</translation>
    </message>
    <message>
        <source>Station %1 gives no readable answer: bytes arrive, but form no frames at %2 baud. The baud rate is probably wrong; also check that A and B are not swapped.</source>
        <translation>Teilnehmer %1 gibt keine lesbare Antwort: Es kommen Bytes an, die aber bei %2 Baud keine Telegramme ergeben. Wahrscheinlich ist die Baudrate falsch; prüfen Sie auch, ob A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>No answer from station %1 at %2 baud. Check its supply and address, the cable and the terminators; a scan lists the stations that answer.</source>
        <translation>Keine Antwort von Teilnehmer %1 bei %2 Baud. Prüfen Sie seine Versorgung und Adresse, das Kabel und die Abschlusswiderstände; eine Suche zeigt die Teilnehmer, die antworten.</translation>
    </message>
    <message>
        <source>%1 is our own address. Choose another with the link option master.</source>
        <translation>%1 ist die eigene Adresse von Valvebench. Wählen Sie mit der Verbindungsoption master eine andere.</translation>
    </message>
    <message>
        <source>The new address must be from 0 to 125, and not our own.</source>
        <translation>Die neue Adresse muss im Bereich 0 bis 125 liegen und darf nicht die von Valvebench sein.</translation>
    </message>
    <message>
        <source>Disconnect from station %1 before changing its address.</source>
        <translation>Trennen Sie die Verbindung zu Teilnehmer %1, bevor Sie seine Adresse ändern.</translation>
    </message>
    <message>
        <source>Address %1 is in use. Nothing was changed.</source>
        <translation>Adresse %1 ist belegt. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Station %1 kept its address: it does not take a new one over the bus. Use its switches, its address parameter or the vendor&apos;s tool.</source>
        <translation>Teilnehmer %1 hat seine Adresse behalten: Über den Bus nimmt er keine neue an. Verwenden Sie seine Schalter, seinen Adressparameter oder das Tool des Herstellers.</translation>
    </message>
    <message>
        <source>The station answers at neither %1 nor %2. Switch it off and on, then scan.</source>
        <translation>Der Teilnehmer antwortet weder unter %1 noch unter %2. Schalten Sie ihn aus und ein, und starten Sie dann eine Suche.</translation>
    </message>
    <message>
        <source>address %1, %2 baud, watchdog %3 ms</source>
        <translation>Adresse %1, %2 Baud, Watchdog %3 ms</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>%1 requests, %2 retries, %3 bad bytes</source>
        <translation>%1 Anfragen, %2 Wiederholungen, %3 fehlerhafte Bytes</translation>
    </message>
    <message>
        <source>echoes what it sends; the echoes are ignored</source>
        <translation>gibt Gesendetes als Echo zurück; die Echos werden ignoriert</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>%1 stray 00 or FF bytes: check the terminators, their supply, and A against B</source>
        <translation>%1 Störbytes 00 oder FF: Abschlusswiderstände, deren Versorgung und die Zuordnung von A und B prüfen</translation>
    </message>
    <message>
        <source>short circuit</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>undervoltage</source>
        <translation>Unterspannung</translation>
    </message>
    <message>
        <source>overvoltage</source>
        <translation>Überspannung</translation>
    </message>
    <message>
        <source>overload</source>
        <translation>Überlast</translation>
    </message>
    <message>
        <source>overtemperature</source>
        <translation>Übertemperatur</translation>
    </message>
    <message>
        <source>wire break</source>
        <translation>Kabelbruch</translation>
    </message>
    <message>
        <source>above its limit</source>
        <translation>Grenzwert überschritten</translation>
    </message>
    <message>
        <source>below its limit</source>
        <translation>Grenzwert unterschritten</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>fault %1</source>
        <translation>Störung %1</translation>
    </message>
    <message>
        <source>start-up parameters rejected</source>
        <translation>Anlaufparameter abgelehnt</translation>
    </message>
    <message>
        <source>configuration rejected</source>
        <translation>Konfiguration abgelehnt</translation>
    </message>
    <message>
        <source>function not supported</source>
        <translation>Funktion nicht unterstützt</translation>
    </message>
    <message>
        <source>waiting for a master</source>
        <translation>wartet auf einen Master</translation>
    </message>
    <message>
        <source>has no valid data</source>
        <translation>hat keine gültigen Daten</translation>
    </message>
    <message>
        <source>reports a problem</source>
        <translation>meldet ein Problem</translation>
    </message>
    <message>
        <source>more diagnosis than it can send</source>
        <translation>mehr Diagnosedaten, als er senden kann</translation>
    </message>
    <message>
        <source>watchdog on</source>
        <translation>Watchdog ein</translation>
    </message>
    <message>
        <source>inputs frozen</source>
        <translation>Eingänge eingefroren</translation>
    </message>
    <message>
        <source>outputs in sync mode</source>
        <translation>Ausgänge im Sync-Modus</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>bereit</translation>
    </message>
    <message>
        <source>Device diagnosis %1</source>
        <translation>Gerätediagnose %1</translation>
    </message>
    <message>
        <source>Unreadable diagnosis %1</source>
        <translation>Unlesbare Diagnose %1</translation>
    </message>
    <message>
        <source>Modules with a problem, counted from 0: %1</source>
        <translation>Module mit einem Problem, ab 0 gezählt: %1</translation>
    </message>
    <message>
        <source>The port does not open.</source>
        <translation>Der Anschluss lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not pairs of hexadecimal digits. Nothing was sent.</source>
        <translation>„%1“ besteht nicht aus Paaren von Hexadezimalziffern. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point. Write x:y in percent, as in 25:0 100:100 or -25:0 -100:-100.</source>
        <translation>„%1“ ist kein Punkt. Schreiben Sie x:y in Prozent, etwa 25:0 100:100 oder -25:0 -100:-100.</translation>
    </message>
    <message>
        <source>A curve has 2 to 10 points.</source>
        <translation>Eine Kennlinie hat 2 bis 10 Punkte.</translation>
    </message>
    <message>
        <source>The first point is where the valve opens: x from %1 to %2 %, and y = 0.</source>
        <translation>Der erste Punkt liegt dort, wo das Ventil öffnet: x von %1 bis %2 % und y = 0.</translation>
    </message>
    <message>
        <source>Point %1 must go on from the one before towards %2 %, and not beyond; only y may stay the same.</source>
        <translation>Punkt %1 muss vom vorigen aus weiter in Richtung %2 % liegen, aber nicht darüber hinaus; nur y darf gleich bleiben.</translation>
    </message>
    <message>
        <source>A fault that the manual does not list</source>
        <translation>Eine Störung, die das Handbuch nicht aufführt</translation>
    </message>
    <message>
        <source>Give this code to the vendor&apos;s service.</source>
        <translation>Nennen Sie diesen Code dem Service des Herstellers.</translation>
    </message>
    <message>
        <source>%1 (parameter set)</source>
        <translation>%1 (Parametersatz)</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>%1 at %2, module %3</source>
        <translation>%1 an %2, Modul %3</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>This family has no step &quot;%1&quot;.</source>
        <translation>Diese Familie hat keinen Schritt „%1“.</translation>
    </message>
    <message>
        <source>No parameter has the address %1 in the device&apos;s present mode.</source>
        <translation>In der aktuellen Betriebsart des Geräts hat kein Parameter die Adresse %1.</translation>
    </message>
    <message>
        <source>This device has no parameters.</source>
        <translation>Dieses Gerät hat keine Parameter.</translation>
    </message>
    <message>
        <source>There is no parameter &quot;%1&quot;. Did you mean %2?</source>
        <translation>Es gibt keinen Parameter „%1“. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>There is no output &quot;%1&quot; in the device&apos;s present mode. Its outputs are: %2.</source>
        <translation>In der aktuellen Betriebsart des Geräts gibt es keinen Ausgang „%1“. Seine Ausgänge: %2.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>There is no action &quot;%1&quot; in the device&apos;s present mode. Its actions are: %2.</source>
        <translation>In der aktuellen Betriebsart des Geräts gibt es keine Aktion „%1“. Seine Aktionen: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form NAME=VALUE.</source>
        <translation>„%1“ hat nicht die Form NAME=WERT.</translation>
    </message>
    <message>
        <source>Stopped: control was released.</source>
        <translation>Gestoppt: Die Steuerung wurde abgegeben.</translation>
    </message>
    <message>
        <source>Control was released because the link was lost. Motion does not resume.</source>
        <translation>Die Steuerung wurde abgegeben, weil die Verbindung abgebrochen ist. Die Bewegung wird nicht fortgesetzt.</translation>
    </message>
    <message>
        <source>Control was released because the device reported a fault.</source>
        <translation>Die Steuerung wurde abgegeben, weil das Gerät eine Störung gemeldet hat.</translation>
    </message>
    <message>
        <source>Control was released because the program did not respond for a second.</source>
        <translation>Die Steuerung wurde abgegeben, weil das Programm eine Sekunde lang nicht reagiert hat.</translation>
    </message>
    <message>
        <source>Control was released because a value passed its limit.</source>
        <translation>Die Steuerung wurde abgegeben, weil ein Wert seine Grenze verletzt hat.</translation>
    </message>
    <message>
        <source>Control needs live process data, and none is arriving.</source>
        <translation>Die Steuerung braucht laufende Prozessdaten, es kommen aber keine an.</translation>
    </message>
    <message>
        <source>There is no output &quot;%1&quot;.</source>
        <translation>Es gibt keinen Ausgang „%1“.</translation>
    </message>
    <message>
        <source>Take control first.</source>
        <translation>Übernehmen Sie zuerst die Steuerung.</translation>
    </message>
    <message>
        <source>A set value is accepted only in the state %1.</source>
        <translation>Ein Sollwert wird nur im Zustand %1 angenommen.</translation>
    </message>
    <message>
        <source>%1 is not one of the choices: %2.</source>
        <translation>%1 ist keiner der möglichen Werte: %2.</translation>
    </message>
    <message>
        <source>%1 is out of range: %2.</source>
        <translation>%1 liegt außerhalb des Bereichs: %2.</translation>
    </message>
    <message>
        <source>2 to 10 points</source>
        <translation>2 bis 10 Punkte</translation>
    </message>
    <message>
        <source>up to %1 bytes</source>
        <translation>bis zu %1 Bytes</translation>
    </message>
    <message>
        <source>%1 bytes in hexadecimal</source>
        <translation>%1 Bytes, hexadezimal</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. The range is %2.</source>
        <translation>„%1“ ist keine Zahl. Der Bereich ist %2.</translation>
    </message>
    <message>
        <source>It has no unit, but &quot;%1&quot; was given.</source>
        <translation>Der Wert hat keine Einheit, angegeben wurde aber „%1“.</translation>
    </message>
    <message>
        <source>The unit is %1; &quot;%2&quot; cannot be converted to it.</source>
        <translation>Die Einheit ist %1; „%2“ lässt sich nicht in sie umrechnen.</translation>
    </message>
    <message>
        <source>%1 is not a whole number. The range is %2.</source>
        <translation>%1 ist keine ganze Zahl. Der Bereich ist %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number, as a raw value must be.</source>
        <translation>„%1“ ist keine ganze Zahl; ein Rohwert muss ganzzahlig sein.</translation>
    </message>
    <message>
        <source>Raw value %1 is out of range: %2 to %3.</source>
        <translation>Der Rohwert %1 liegt außerhalb des Bereichs: %2 bis %3.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>the monitor fell behind, and some traffic was skipped</source>
        <translation>der Monitor kam nicht nach, ein Teil des Datenverkehrs wurde übersprungen</translation>
    </message>
    <message>
        <source>%1 bytes that form no frames: is the baud rate right?</source>
        <translation>%1 Bytes, die keine Telegramme ergeben: Stimmt die Baudrate?</translation>
    </message>
    <message>
        <source>%1 bytes that form no frames were skipped</source>
        <translation>%1 Bytes, die keine Telegramme ergeben, wurden übersprungen</translation>
    </message>
    <message>
        <source>is a master</source>
        <translation>ist ein Master</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>tells its slaves to clear their outputs</source>
        <translation>weist seine Slaves an, ihre Ausgänge zurückzusetzen</translation>
    </message>
    <message>
        <source>tells its slaves to operate</source>
        <translation>weist seine Slaves an, in Betrieb zu gehen</translation>
    </message>
    <message>
        <source>configuration %1</source>
        <translation>Konfiguration %1</translation>
    </message>
    <message>
        <source>is asked to take the address %1</source>
        <translation>soll die Adresse %1 annehmen</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>released by master %1</source>
        <translation>von Master %1 abgegeben</translation>
    </message>
    <message>
        <source>claimed by master %1: ident %2, watchdog %3</source>
        <translation>von Master %1 belegt: Identnummer %2, Watchdog %3</translation>
    </message>
    <message>
        <source>refuses: not in a state to serve this request</source>
        <translation>lehnt ab: kann diese Anfrage im aktuellen Zustand nicht bedienen</translation>
    </message>
    <message>
        <source>refuses: no resource, or an error</source>
        <translation>lehnt ab: keine Ressource oder ein Fehler</translation>
    </message>
    <message>
        <source>diagnosis: %1</source>
        <translation>Diagnose: %1</translation>
    </message>
    <message>
        <source>data exchange, %1 bytes out and %2 in</source>
        <translation>Datenaustausch, %1 Bytes Ausgangs- und %2 Bytes Eingangsdaten</translation>
    </message>
    <message>
        <source>%1; read as %2</source>
        <translation>%1; als %2 gedeutet</translation>
    </message>
    <message>
        <source>polled I/O</source>
        <translation>Polled I/O</translation>
    </message>
    <message>
        <source>explicit messages</source>
        <translation>explizite Nachrichten</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>liest %1</translation>
    </message>
    <message>
        <source>write %1 = %2</source>
        <translation>schreibt %1 = %2</translation>
    </message>
    <message>
        <source>allocate %1</source>
        <translation>%1 belegen</translation>
    </message>
    <message>
        <source>release %1</source>
        <translation>%1 abgeben</translation>
    </message>
    <message>
        <source>service 0x%1 on %2</source>
        <translation>Dienst 0x%1 auf %2</translation>
    </message>
    <message>
        <source>junk from the adapter was skipped</source>
        <translation>unbrauchbare Daten vom Adapter wurden übersprungen</translation>
    </message>
    <message>
        <source>the adapter reports an error: are the bit rate and the bus supply right?</source>
        <translation>der Adapter meldet einen Fehler: Stimmen Bitrate und Busversorgung?</translation>
    </message>
    <message>
        <source>checks that its address is free</source>
        <translation>prüft, ob seine Adresse frei ist</translation>
    </message>
    <message>
        <source>its address is claimed twice</source>
        <translation>seine Adresse ist doppelt belegt</translation>
    </message>
    <message>
        <source>opens a connection for master %1</source>
        <translation>öffnet eine Verbindung für Master %1</translation>
    </message>
    <message>
        <source>request %1</source>
        <translation>Anfrage %1</translation>
    </message>
    <message>
        <source>done</source>
        <translation>erledigt</translation>
    </message>
    <message>
        <source>parameter request of kind %1 for PNU %2</source>
        <translation>Parameterauftrag der Art %1 für PNU %2</translation>
    </message>
    <message>
        <source>state %1</source>
        <translation>Zustand %1</translation>
    </message>
    <message>
        <source>This device is only being watched. Its modes and units are the defaults until the traffic shows others.</source>
        <translation>Dieses Gerät wird nur beobachtet. Für Betriebsarten und Einheiten gelten die Werkswerte, bis der Datenverkehr andere zeigt.</translation>
    </message>
    <message>
        <source>No master is exchanging data with this station.</source>
        <translation>Kein Master tauscht Daten mit diesem Teilnehmer aus.</translation>
    </message>
    <message>
        <source>Seen on</source>
        <translation>Gesehen an</translation>
    </message>
    <message>
        <source>%1: done</source>
        <translation>%1: erledigt</translation>
    </message>
    <message>
        <source>%1: took %2</source>
        <translation>%1: %2 übernommen</translation>
    </message>
    <message>
        <source>%1 needs a value for %2.</source>
        <translation>%1 braucht einen Wert für %2.</translation>
    </message>
    <message>
        <source>%1 can move the machine. Take control first.</source>
        <translation>%1 kann die Maschine bewegen. Übernehmen Sie zuerst die Steuerung.</translation>
    </message>
    <message>
        <source>%1 changes the device&apos;s settings. Stop first.</source>
        <translation>%1 ändert die Einstellungen des Geräts. Stoppen Sie zuerst.</translation>
    </message>
    <message>
        <source>Before &quot;%1&quot;</source>
        <translation>Vor „%1“</translation>
    </message>
    <message>
        <source>The unlock pattern is an S followed by letters F and T.</source>
        <translation>Das Entsperrmuster ist ein S, gefolgt von Buchstaben F und T.</translation>
    </message>
    <message>
        <source>This package needs a password.</source>
        <translation>Dieses Paket erfordert ein Passwort.</translation>
    </message>
    <message>
        <source>The package&apos;s checksum is not its CRC-32. Either it is damaged, or the profile uses another algorithm, which is unconfirmed. Get the file again, or accept the mismatch (option --accept-crc).</source>
        <translation>Die Prüfsumme des Pakets entspricht nicht seiner CRC-32. Entweder ist es beschädigt, oder das Profil verwendet einen anderen Algorithmus, was nicht bestätigt ist. Beschaffen Sie die Datei erneut, oder akzeptieren Sie die Abweichung (Option --accept-crc).</translation>
    </message>
    <message>
        <source>Port %1 of this master is under control. Stop first.</source>
        <translation>Für Port %1 dieses Masters ist die Steuerung übernommen. Stoppen Sie zuerst.</translation>
    </message>
    <message>
        <source>The device is in the state %1. Disable it first.</source>
        <translation>Das Gerät ist im Zustand %1. Nehmen Sie zuerst die Freigabe weg.</translation>
    </message>
    <message>
        <source>Saving the parameters</source>
        <translation>Parameter werden gesichert</translation>
    </message>
    <message>
        <source>The master is updating the device</source>
        <translation>Der Master aktualisiert das Gerät</translation>
    </message>
    <message>
        <source>The master has not finished after 20 minutes.</source>
        <translation>Der Master ist nach 20 Minuten noch nicht fertig.</translation>
    </message>
    <message>
        <source>Transferring the firmware</source>
        <translation>Firmware wird übertragen</translation>
    </message>
    <message>
        <source>Activating</source>
        <translation>Aktivierung läuft</translation>
    </message>
    <message>
        <source>Starting the bootloader</source>
        <translation>Bootloader wird gestartet</translation>
    </message>
    <message>
        <source>The bootloader did not start. Check the unlock pattern, and that the port does not validate the device ID.</source>
        <translation>Der Bootloader ist nicht gestartet. Prüfen Sie das Entsperrmuster, und stellen Sie sicher, dass der Port die Geräte-ID nicht validiert.</translation>
    </message>
    <message>
        <source>The bootloader has the hardware key %1, which the package does not fit.</source>
        <translation>Der Bootloader hat den Hardwareschlüssel %1, zu dem das Paket nicht passt.</translation>
    </message>
    <message>
        <source>Waiting for the new firmware</source>
        <translation>Warten auf die neue Firmware</translation>
    </message>
    <message>
        <source>The transfer ended, but revision %1 is not running.</source>
        <translation>Die Übertragung ist beendet, aber Revision %1 läuft nicht.</translation>
    </message>
    <message>
        <source>The device is in its bootloader: run the update again.</source>
        <translation>Das Gerät ist im Bootloader: Führen Sie das Update erneut aus.</translation>
    </message>
    <message>
        <source>The device runs revision %1.</source>
        <translation>Auf dem Gerät läuft Revision %1.</translation>
    </message>
    <message>
        <source>The device does not answer. Check its supplies and run the update again; it may be in its bootloader.</source>
        <translation>Das Gerät antwortet nicht. Prüfen Sie seine Versorgungen und führen Sie das Update erneut aus; möglicherweise ist es im Bootloader.</translation>
    </message>
    <message>
        <source>The firmware of this family cannot be updated over its fieldbus.</source>
        <translation>Die Firmware dieser Familie lässt sich nicht über den Feldbus aktualisieren.</translation>
    </message>
    <message>
        <source>The package is for vendor %1, but the device is from vendor %2. Nothing was sent.</source>
        <translation>Das Paket ist für Hersteller %1, das Gerät aber von Hersteller %2. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>This device has no hardware key, so it does not support firmware updates.</source>
        <translation>Dieses Gerät hat keinen Hardwareschlüssel und unterstützt daher keine Firmware-Updates.</translation>
    </message>
    <message>
        <source>The package is for the hardware %1, but the device is %2. Nothing was sent.</source>
        <translation>Das Paket ist für die Hardware %1, das Gerät ist aber %2. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Without the master&apos;s own update function, the device must be taken into its bootloader by a pattern of unlock commands, which Valvebench does not know and will not guess. Get it from the vendor or from IO-Link specification 10.082 and give it (option --unlock), or use a master that updates devices itself. Nothing was sent.</source>
        <translation>Ohne die Update-Funktion des Masters muss das Gerät mit einem Muster von Entsperrbefehlen in den Bootloader versetzt werden, das Valvebench nicht kennt und nicht zu erraten versucht. Beschaffen Sie es beim Hersteller oder aus der IO-Link-Spezifikation 10.082 und geben Sie es an (Option --unlock), oder verwenden Sie einen Master, der Geräte selbst aktualisiert. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>an unknown state</source>
        <translation>(unbekannt)</translation>
    </message>
    <message>
        <source>The actual value, %1, is outside the set value&apos;s range of %2, so enabling would make the machine jump. Check the sensor and its scaling.</source>
        <translation>Der Istwert %1 liegt außerhalb des Sollwertbereichs von %2; bei der Freigabe würde sich die Maschine daher sprunghaft bewegen. Prüfen Sie den Sensor und seine Skalierung.</translation>
    </message>
    <message>
        <source>There is no state &quot;%1&quot;.</source>
        <translation>Es gibt keinen Zustand „%1“.</translation>
    </message>
    <message>
        <source>The device ignores the control word.</source>
        <translation>Das Gerät ignoriert das Steuerwort.</translation>
    </message>
    <message>
        <source>The device is in %1. %2 Reset the fault first (action reset_fault).</source>
        <translation>Das Gerät ist im Zustand %1. %2 Quittieren Sie zuerst die Störung (Aktion reset_fault).</translation>
    </message>
    <message>
        <source>No command leads from %1 to %2. %3</source>
        <translation>Kein Befehl führt vom Zustand %1 zu %2. %3</translation>
    </message>
    <message>
        <source>The device did not go from %1 to %2.</source>
        <translation>Das Gerät hat nicht vom Zustand %1 zu %2 gewechselt.</translation>
    </message>
    <message>
        <source>The device&apos;s mode or scaling has changed. Check it, then take control again.</source>
        <translation>Betriebsart oder Skalierung des Geräts hat sich geändert. Prüfen Sie das und übernehmen Sie dann die Steuerung erneut.</translation>
    </message>
    <message>
        <source>The process data stalled.</source>
        <translation>Die Prozessdaten sind ausgeblieben.</translation>
    </message>
    <message>
        <source>The device left %1 by itself, so it was stopped.</source>
        <translation>Das Gerät hat den Zustand %1 von selbst verlassen und wurde daher gestoppt.</translation>
    </message>
    <message>
        <source>%1 sends no process data.</source>
        <translation>%1 sendet keine Prozessdaten.</translation>
    </message>
    <message>
        <source>The device reports %1 = %2, which its manual does not list. Is it a %3?</source>
        <translation>Das Gerät meldet %1 = %2, was sein Handbuch nicht aufführt. Ist es ein %3?</translation>
    </message>
    <message>
        <source>%1 does not exist in the device&apos;s present mode.</source>
        <translation>%1 gibt es in der aktuellen Betriebsart des Geräts nicht.</translation>
    </message>
    <message>
        <source>%1 can only be written.</source>
        <translation>%1 kann nur geschrieben werden.</translation>
    </message>
    <message>
        <source>Only modes, units and local settings can be assumed</source>
        <translation>Nur Betriebsarten, Einheiten und lokale Einstellungen können als gegeben angenommen werden</translation>
    </message>
    <message>
        <source>The values were written, but the last check of them failed. %1</source>
        <translation>Die Werte wurden geschrieben, aber ihre abschließende Prüfung ist fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>The device no longer holds what was written to %1. It may have restarted: write again.</source>
        <translation>Das Gerät enthält nicht mehr, was in %1 geschrieben wurde. Möglicherweise ist es neu gestartet: Schreiben Sie erneut.</translation>
    </message>
    <message>
        <source>%1 is a command and is never written directly. Use drive or an action.</source>
        <translation>%1 ist ein Befehl und wird nie direkt geschrieben. Verwenden Sie drive oder eine Aktion.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>%1 is a set value and can be written only under control.</source>
        <translation>%1 ist ein Sollwert und kann nur bei übernommener Steuerung geschrieben werden.</translation>
    </message>
    <message>
        <source>%1 changes how the device is reached. Stop first.</source>
        <translation>%1 ändert, wie das Gerät erreicht wird. Stoppen Sie zuerst.</translation>
    </message>
    <message>
        <source>It has another address or unit in the new mode. Write it again.</source>
        <translation>Der Parameter hat in der neuen Betriebsart eine andere Adresse oder Einheit. Schreiben Sie ihn erneut.</translation>
    </message>
    <message>
        <source>It was written, but could not be read back. %1</source>
        <translation>Der Wert wurde geschrieben, konnte aber nicht zurückgelesen werden. %1</translation>
    </message>
    <message>
        <source>%1 was written, but the device holds %2.</source>
        <translation>%1 wurde geschrieben, im Gerät steht aber %2.</translation>
    </message>
    <message>
        <source>%1: %2 is below %3, which is %4. Change both together.</source>
        <translation>%1: %2 liegt unter %3 mit dem Wert %4. Ändern Sie beide zusammen.</translation>
    </message>
    <message>
        <source>%1: %2 is above %3, which is %4. Change both together.</source>
        <translation>%1: %2 liegt über %3 mit dem Wert %4. Ändern Sie beide zusammen.</translation>
    </message>
    <message>
        <source>This changes the meaning of the process data. Stop first.</source>
        <translation>Dies ändert die Bedeutung der Prozessdaten. Stoppen Sie zuerst.</translation>
    </message>
    <message>
        <source>Written before it: %1.</source>
        <translation>Zuvor geschrieben: %1.</translation>
    </message>
    <message>
        <source>Not written: %1.</source>
        <translation>Nicht geschrieben: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a version number.</source>
        <translation>„%1“ ist keine Versionsnummer.</translation>
    </message>
    <message>
        <source>%1: the lower limit is above the upper one.</source>
        <translation>%1: Die Untergrenze liegt über der Obergrenze.</translation>
    </message>
    <message>
        <source>%1 could not be measured.</source>
        <translation>%1 konnte nicht gemessen werden.</translation>
    </message>
    <message>
        <source>%1 is %2, below the limit of %3.</source>
        <translation>%1 ist %2 und liegt unter der Grenze von %3.</translation>
    </message>
    <message>
        <source>%1 is %2, above the limit of %3.</source>
        <translation>%1 ist %2 und liegt über der Grenze von %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes one value, not a list.</source>
        <translation>„%1“ erwartet einen einzelnen Wert, keine Liste.</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>The unit sends no signal &quot;%1&quot; in this mode. It sends: %2.</source>
        <translation>Der Prüfling sendet in dieser Betriebsart kein Signal „%1“. Er sendet: %2.</translation>
    </message>
    <message>
        <source>This step has no figure &quot;%1&quot;. It has: %2.</source>
        <translation>Dieser Schritt hat keinen Kennwert „%1“. Er hat: %2.</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>step %1 (%2)</source>
        <translation>Schritt %1 (%2)</translation>
    </message>
    <message>
        <source>%1, line %2, %3: %4</source>
        <translation>%1, Zeile %2, %3: %4</translation>
    </message>
    <message>
        <source>Further problems: %1.</source>
        <translation>Weitere Probleme: %1.</translation>
    </message>
    <message>
        <source>A default can use only these placeholders: %1.</source>
        <translation>Ein Vorgabewert darf nur diese Platzhalter verwenden: %1.</translation>
    </message>
    <message>
        <source>No [[value]] has the key &quot;%1&quot;.</source>
        <translation>Kein [[value]] hat den Schlüssel „%1“.</translation>
    </message>
    <message>
        <source>%1: %2 To go ahead, add accept_warnings = true to the step.</source>
        <translation>%1: %2 Um fortzufahren, ergänzen Sie den Schritt um accept_warnings = true.</translation>
    </message>
    <message>
        <source>The bus tells no &quot;%1&quot;. It tells: %2.</source>
        <translation>Der Bus liefert keine Angabe „%1“. Er liefert: %2.</translation>
    </message>
    <message>
        <source>%1 is not a setting that can be written.</source>
        <translation>%1 ist keine Einstellung, die sich schreiben lässt.</translation>
    </message>
    <message>
        <source>%1 is not a bus address.</source>
        <translation>%1 ist keine Busadresse.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address from 0 to 125.</source>
        <translation>„%1“ ist keine Adresse von 0 bis 125.</translation>
    </message>
    <message>
        <source>%1 runs while it is held: give &quot;seconds&quot;.</source>
        <translation>%1 läuft, solange die Aktion gehalten wird: Geben Sie „seconds“ an.</translation>
    </message>
    <message>
        <source>%1 ends by itself and takes no &quot;seconds&quot;.</source>
        <translation>%1 endet von selbst und erlaubt kein „seconds“.</translation>
    </message>
    <message>
        <source>&quot;from&quot; and &quot;to&quot; must differ.</source>
        <translation>„from“ und „to“ müssen sich unterscheiden.</translation>
    </message>
    <message>
        <source>In this mode the unit takes one target at a time, and cannot follow a ramp.</source>
        <translation>In dieser Betriebsart nimmt der Prüfling jeweils nur ein Ziel an und kann keiner Rampe folgen.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>This recipe has format %1, and this version of Valvebench reads up to format %2. Use a newer version.</source>
        <translation>Dieses Rezept hat Format %1, diese Version von Valvebench liest aber nur bis Format %2. Verwenden Sie eine neuere Version.</translation>
    </message>
    <message>
        <source>It has no [[step]], so it is not a recipe.</source>
        <translation>Die Datei enthält kein [[step]] und ist daher kein Rezept.</translation>
    </message>
    <message>
        <source>&quot;format = %1&quot; is missing.</source>
        <translation>„format = %1“ fehlt.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 steps.</source>
        <translation>%1 überschreitet die Grenze von %2 Schritten.</translation>
    </message>
    <message>
        <source>This family needs its vendor&apos;s file, in the field &quot;description&quot;.</source>
        <translation>Diese Familie braucht die Datei ihres Herstellers im Feld „description“.</translation>
    </message>
    <message>
        <source>A key is made of small letters, digits and underscores.</source>
        <translation>Ein Schlüssel besteht aus Kleinbuchstaben, Ziffern und Unterstrichen.</translation>
    </message>
    <message>
        <source>There already is a value &quot;%1&quot;.</source>
        <translation>Es gibt bereits einen Wert „%1“.</translation>
    </message>
    <message>
        <source>Another measurement already has the name &quot;%1&quot;.</source>
        <translation>Eine andere Messung hat bereits den Namen „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>A measurement needs either &quot;signal&quot; or &quot;parameter&quot;.</source>
        <translation>Eine Messung braucht entweder „signal“ oder „parameter“.</translation>
    </message>
    <message>
        <source>The package&apos;s checksum does not match. Get the file again, or set accept_crc = true.</source>
        <translation>Die Prüfsumme des Pakets stimmt nicht. Beschaffen Sie die Datei erneut, oder setzen Sie accept_crc = true.</translation>
    </message>
    <message>
        <source>A prompt asks for one value at most.</source>
        <translation>Eine Abfrage erfragt höchstens einen Wert.</translation>
    </message>
    <message>
        <source>Check the identity</source>
        <translation>Identität prüfen</translation>
    </message>
    <message>
        <source>Update the firmware</source>
        <translation>Firmware aktualisieren</translation>
    </message>
    <message>
        <source>Apply the parameter set</source>
        <translation>Parametersatz anwenden</translation>
    </message>
    <message>
        <source>Set the bus address</source>
        <translation>Busadresse setzen</translation>
    </message>
    <message>
        <source>Run an action</source>
        <translation>Aktion ausführen</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Drive and measure</source>
        <translation>Fahren und messen</translation>
    </message>
    <message>
        <source>Step response</source>
        <translation>Sprungantwort</translation>
    </message>
    <message>
        <source>Ask the operator</source>
        <translation>Bediener fragen</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>Verify after a power cycle</source>
        <translation>Nach Aus- und Einschalten prüfen</translation>
    </message>
    <message>
        <source>A line may hold %1 dots at most.</source>
        <translation>Eine Zeile darf höchstens %1 Punkte enthalten.</translation>
    </message>
    <message>
        <source>Serial number %1 has already passed, on %2 at station %3, with the recipe %4.</source>
        <translation>Seriennummer %1 hat die Prüfung bereits bestanden, am %2 an Station %3 mit dem Rezept %4.</translation>
    </message>
    <message>
        <source>The run was stopped.</source>
        <translation>Der Prüflauf wurde gestoppt.</translation>
    </message>
    <message>
        <source>The unit&apos;s address is not known. Give it with the link, or in the recipe&apos;s field &quot;address&quot;.</source>
        <translation>Die Adresse des Prüflings ist nicht bekannt. Geben Sie sie mit der Verbindung oder im Feld „address“ des Rezepts an.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Read back the parameters</source>
        <translation>Parameter zurücklesen</translation>
    </message>
    <message>
        <source>Whether this serial number has passed before is not known. %1</source>
        <translation>Ob diese Seriennummer die Prüfung schon einmal bestanden hat, ist nicht bekannt. %1</translation>
    </message>
    <message>
        <source>%1 The recipe allows no retest.</source>
        <translation>%1 Das Rezept erlaubt keine Wiederholungsprüfung.</translation>
    </message>
    <message>
        <source>The run cannot be recorded, so it was not started</source>
        <translation>Der Prüflauf kann nicht protokolliert werden und wurde daher nicht gestartet</translation>
    </message>
    <message>
        <source>The result could not be recorded. %1</source>
        <translation>Das Ergebnis konnte nicht protokolliert werden. %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, or a text in quotes.</source>
        <translation>„%1“ muss eine Zahl oder ein Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be true or false, without quotes.</source>
        <translation>„%1“ muss true oder false sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3.</source>
        <translation>„%1“ muss eine ganze Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a time in seconds, from 1 ms to a day.</source>
        <translation>„%1“ muss eine Zeit in Sekunden sein, von 1 ms bis zu einem Tag.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be &quot;%2&quot;. It is one of: %3.</source>
        <translation>„%1“ kann nicht „%2“ sein. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a regular expression: %2.</source>
        <translation>„%1“ ist kein regulärer Ausdruck: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a table, such as { name = &quot;value&quot; }.</source>
        <translation>„%1“ muss eine Tabelle sein, etwa { name = &quot;value&quot; }.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of tables.</source>
        <translation>„%1“ muss eine Liste von Tabellen sein.</translation>
    </message>
    <message>
        <source>There is no field &quot;%1&quot; here. Did you mean &quot;%2&quot;?</source>
        <translation>Hier gibt es kein Feld „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be at least %3.</source>
        <translation>%1 ist „%2“, muss aber mindestens %3 sein.</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but the recipe expects: %3.</source>
        <translation>%1 ist „%2“, das Rezept erwartet aber: %3.</translation>
    </message>
    <message>
        <source>The unit did not keep the address %1.</source>
        <translation>Der Prüfling hat die Adresse %1 nicht behalten.</translation>
    </message>
    <message>
        <source>The unit answers at %1.</source>
        <translation>Der Prüfling antwortet unter %1.</translation>
    </message>
    <message>
        <source>The unit holds the address %1, and still answers at %2.</source>
        <translation>Im Prüfling steht die Adresse %1, er antwortet aber noch unter %2.</translation>
    </message>
    <message>
        <source>The unit was not switched off.</source>
        <translation>Der Prüfling wurde nicht ausgeschaltet.</translation>
    </message>
    <message>
        <source>Switch the unit off.</source>
        <translation>Schalten Sie den Prüfling aus.</translation>
    </message>
    <message>
        <source>The unit was not switched off for %1 within %2.</source>
        <translation>Der Prüfling wurde nicht innerhalb von %2 für %1 ausgeschaltet.</translation>
    </message>
    <message>
        <source>%1 is gone.</source>
        <translation>%1 ist nicht mehr vorhanden.</translation>
    </message>
    <message>
        <source>%1 was %2 and is now %3.</source>
        <translation>%1 war %2 und ist jetzt %3.</translation>
    </message>
    <message>
        <source>Settings lost in the power cycle: %1. %2</source>
        <translation>Beim Aus- und Einschalten verlorene Einstellungen: %1. %2</translation>
    </message>
    <message>
        <source>The unit reports the fault %1: %2. %3</source>
        <translation>Der Prüfling meldet die Störung %1: %2. %3</translation>
    </message>
    <message>
        <source>The unit is in the state %1.</source>
        <translation>Der Prüfling ist im Zustand %1.</translation>
    </message>
    <message>
        <source>Revision %1 is already running.</source>
        <translation>Revision %1 läuft bereits.</translation>
    </message>
    <message>
        <source>Keep the unit supplied: its firmware is being updated.</source>
        <translation>Lassen Sie den Prüfling eingeschaltet: Seine Firmware wird aktualisiert.</translation>
    </message>
    <message>
        <source>Updated from %1 to %2.</source>
        <translation>Von %1 auf %2 aktualisiert.</translation>
    </message>
    <message>
        <source>The set cannot be applied whole. %1</source>
        <translation>Der Parametersatz lässt sich nicht vollständig anwenden. %1</translation>
    </message>
    <message>
        <source>Values in the set: %1. Written and read back: %2.</source>
        <translation>Werte im Parametersatz: %1. Geschrieben und zurückgelesen: %2.</translation>
    </message>
    <message>
        <source>There is nobody to ask.</source>
        <translation>Es kann niemand gefragt werden.</translation>
    </message>
    <message>
        <source>The operator answered no to: %1</source>
        <translation>Der Bediener hat mit Nein geantwortet auf: %1</translation>
    </message>
    <message>
        <source>Answered by the simulated bench: %1</source>
        <translation>Vom simulierten Prüfstand beantwortet: %1</translation>
    </message>
    <message>
        <source>Answered by the operator: %1</source>
        <translation>Vom Bediener beantwortet: %1</translation>
    </message>
    <message>
        <source>This family has no store command: it keeps what is written.</source>
        <translation>Diese Familie hat keinen Befehl zum Festschreiben: Geschriebene Werte bleiben erhalten.</translation>
    </message>
    <message>
        <source>Switch the unit on again.</source>
        <translation>Schalten Sie den Prüfling wieder ein.</translation>
    </message>
    <message>
        <source>The unit did not come back after the power cycle. %1</source>
        <translation>Der Prüfling hat sich nach dem Aus- und Einschalten nicht wieder gemeldet. %1</translation>
    </message>
    <message>
        <source>Settings unchanged after the restart: %1.</source>
        <translation>Nach dem Neustart unveränderte Einstellungen: %1.</translation>
    </message>
    <message>
        <source>%1: it is longer than %2 characters.</source>
        <translation>%1: Die Eingabe ist länger als %2 Zeichen.</translation>
    </message>
    <message>
        <source>%1: it holds a control character. Check the scanner&apos;s settings.</source>
        <translation>%1: Die Eingabe enthält ein Steuerzeichen. Prüfen Sie die Einstellungen des Scanners.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not of the form that the recipe asks for, %3</source>
        <translation>%1: „%2“ hat nicht die vom Rezept verlangte Form %3</translation>
    </message>
    <message>
        <source>The serial number is missing.</source>
        <translation>Die Seriennummer fehlt.</translation>
    </message>
    <message>
        <source>The recipe has no per-unit value &quot;%1&quot;.</source>
        <translation>Das Rezept hat keinen prüflingsbezogenen Wert „%1“.</translation>
    </message>
    <message>
        <source>The recipe needs the value &quot;%1&quot; (%2).</source>
        <translation>Das Rezept braucht den Wert „%1“ (%2).</translation>
    </message>
    <message>
        <source>It is not a recording, or ends before its header does.</source>
        <translation>Die Datei ist keine Aufzeichnung oder endet mitten in den Kopfdaten.</translation>
    </message>
    <message>
        <source>It is a recording of version %1, and this program reads version %2. Use a newer Valvebench.</source>
        <translation>Die Aufzeichnung hat Version %1, dieses Programm liest aber Version %2. Verwenden Sie ein neueres Valvebench.</translation>
    </message>
    <message>
        <source>The time is missing.</source>
        <translation>Die Zeit fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Write seconds, 12:30:05.25 or 2024-03-01 12:30:05.25.</source>
        <translation>„%1“ ist keine Zeitangabe. Schreiben Sie Sekunden, 12:30:05.25 oder 2024-03-01 12:30:05.25.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a unit of time.</source>
        <translation>%1: „%2“ ist keine Zeiteinheit.</translation>
    </message>
    <message>
        <source>The row has more cells than the header.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile.</translation>
    </message>
    <message>
        <source>The time goes backwards. Sort the rows by time.</source>
        <translation>Die Zeit läuft rückwärts. Sortieren Sie die Zeilen nach der Zeit.</translation>
    </message>
    <message>
        <source>The time is years after the first. Name its unit, as in &quot;time [ms]&quot;.</source>
        <translation>Die Zeit liegt Jahre nach der ersten. Geben Sie ihre Einheit an, etwa „time [ms]“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large to be a measurement.</source>
        <translation>„%1“ ist zu groß für einen Messwert.</translation>
    </message>
    <message>
        <source>%1 holds no samples.</source>
        <translation>%1 enthält keine Messwerte.</translation>
    </message>
    <message>
        <source>%1 has no column of numbers beside the time.</source>
        <translation>%1 hat außer der Zeit keine Spalte mit Zahlen.</translation>
    </message>
    <message>
        <source>It is damaged in more than %1 places.</source>
        <translation>Die Datei ist an mehr als %1 Stellen beschädigt.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 channels.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Kanälen.</translation>
    </message>
    <message>
        <source>The recording was cut short, or is still going on. It is shown as far as it was written.</source>
        <translation>Die Aufzeichnung wurde vorzeitig beendet oder läuft noch. Sie wird angezeigt, soweit sie geschrieben wurde.</translation>
    </message>
    <message>
        <source>Damaged places in the file, which are shown as gaps: %1.</source>
        <translation>Beschädigte Stellen in der Datei, die als Lücken angezeigt werden: %1.</translation>
    </message>
    <message>
        <source>%1 has been replaced since it was opened. Open it again.</source>
        <translation>%1 wurde seit dem Öffnen ersetzt. Öffnen Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>This stretch has too many samples for that. Choose a shorter one.</source>
        <translation>Dieser Abschnitt hat dafür zu viele Messwerte. Wählen Sie einen kürzeren.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is not a regular file.</source>
        <translation>%1 kann nicht geschrieben werden: Es ist keine reguläre Datei.</translation>
    </message>
    <message>
        <source>the disk is too slow</source>
        <translation>der Datenträger ist zu langsam</translation>
    </message>
    <message>
        <source>The recording to %1 has ended: %2. What was written before can be opened.</source>
        <translation>Die Aufzeichnung in %1 wurde beendet: %2. Was bis dahin geschrieben wurde, lässt sich öffnen.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Signals in %1</source>
        <translation>Signale in %1</translation>
    </message>
    <message>
        <source>Process data</source>
        <translation>Prozessdaten</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Störungen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Not read. %1</source>
        <translation>Nicht gelesen. %1</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Abhilfe</translation>
    </message>
    <message>
        <source>Nameplate and bus</source>
        <translation>Typenschild und Bus</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>The device would not tell: %1.</source>
        <translation>Vom Gerät nicht geliefert: %1.</translation>
    </message>
    <message>
        <source>A commissioning report needs a connected device.</source>
        <translation>Ein Inbetriebnahmeprotokoll erfordert ein verbundenes Gerät.</translation>
    </message>
    <message>
        <source>Site or tag</source>
        <translation>Standort oder Kennzeichen</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Commissioned by</source>
        <translation>In Betrieb genommen von</translation>
    </message>
    <message>
        <source>Valvebench version</source>
        <translation>Valvebench-Version</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Unterschriften</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>Abgenommen von</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>Inbetriebnahmeprotokoll</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Bediener</translation>
    </message>
    <message>
        <source>Recipe&apos;s SHA-256</source>
        <translation>SHA-256 des Rezepts</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Untergrenze</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>None were recorded.</source>
        <translation>Es wurden keine protokolliert.</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>%1 (raw)</source>
        <translation>%1 (Rohwert)</translation>
    </message>
    <message>
        <source>The run of %1 on %2 has recorded no parameters.</source>
        <translation>Im Prüflauf von %1 am %2 wurden keine Parameter protokolliert.</translation>
    </message>
    <message>
        <source>The record of %1</source>
        <translation>Der Datensatz von %1</translation>
    </message>
    <message>
        <source>Test report for %1</source>
        <translation>Prüfprotokoll für %1</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Measured values</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Parameters as read back</source>
        <translation>Zurückgelesene Parameter</translation>
    </message>
    <message>
        <source>A step of the record has no status.</source>
        <translation>Ein Schritt des Datensatzes hat keinen Status.</translation>
    </message>
    <message>
        <source>The record lacks its ID, its time or its verdict.</source>
        <translation>Dem Datensatz fehlt die ID, die Zeit oder das Urteil.</translation>
    </message>
    <message>
        <source>today</source>
        <translation>heute</translation>
    </message>
    <message>
        <source>yesterday</source>
        <translation>gestern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write 2026-03-02, 2.3.2026, 2026-03-02 14:00 or today.</source>
        <translation>„%1“ ist kein Datum. Schreiben Sie 2026-03-02, 2.3.2026, 2026-03-02 14:00 oder heute.</translation>
    </message>
    <message>
        <source>The period ends before it starts.</source>
        <translation>Der Zeitraum endet vor seinem Beginn.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a verdict. Write pass, fail or aborted.</source>
        <translation>„%1“ ist kein Urteil. Schreiben Sie pass, fail oder aborted.</translation>
    </message>
    <message>
        <source>More than %1 runs match. Export a shorter period at a time.</source>
        <translation>Mehr als %1 Prüfläufe passen zur Suche. Exportieren Sie jeweils einen kürzeren Zeitraum.</translation>
    </message>
    <message>
        <source>No matching run has measured values.</source>
        <translation>Kein passender Prüflauf hat Messwerte.</translation>
    </message>
    <message>
        <source>No matching run has measured &quot;%1&quot;. They have: %2.</source>
        <translation>In keinem passenden Prüflauf wurde „%1“ gemessen. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Outside the limits</source>
        <translation>Außerhalb der Grenzen</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Run, the oldest first</source>
        <translation>Prüflauf, ältester zuerst</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Prüfläufe</translation>
    </message>
    <message>
        <source>First run</source>
        <translation>Erster Prüflauf</translation>
    </message>
    <message>
        <source>Last run</source>
        <translation>Letzter Prüflauf</translation>
    </message>
    <message>
        <source>Trend of %1</source>
        <translation>Trend von %1</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Nicht ausgeführt</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Kein Wert</translation>
    </message>
    <message>
        <source>Too high</source>
        <translation>Zu hoch</translation>
    </message>
    <message>
        <source>Too low</source>
        <translation>Zu niedrig</translation>
    </message>
    <message>
        <source>The device was simulated. This says nothing about real hardware.</source>
        <translation>Das Gerät war simuliert. Dies sagt nichts über echte Hardware aus.</translation>
    </message>
    <message>
        <source>%1 has no value to copy.</source>
        <translation>%1 hat keinen Wert zum Kopieren.</translation>
    </message>
    <message>
        <source>%1 does not exist in that set&apos;s mode. Copy the mode as well.</source>
        <translation>%1 gibt es in der Betriebsart dieses Parametersatzes nicht. Kopieren Sie auch die Betriebsart.</translation>
    </message>
    <message>
        <source>The device&apos;s modes keep changing.</source>
        <translation>Die Betriebsarten des Geräts ändern sich ständig.</translation>
    </message>
    <message>
        <source>%1 was written, but is gone from the device. Has it restarted?</source>
        <translation>%1 wurde geschrieben, ist aber im Gerät nicht mehr vorhanden. Ist es neu gestartet?</translation>
    </message>
    <message>
        <source>%1 has another unit or scaling on the device than in the set.</source>
        <translation>%1 hat im Gerät eine andere Einheit oder Skalierung als im Parametersatz.</translation>
    </message>
    <message>
        <source>%1 should be %2, but the device holds %3.</source>
        <translation>%1 sollte %2 sein, im Gerät steht aber %3.</translation>
    </message>
    <message>
        <source>%1 does not exist in the mode that the device has taken.</source>
        <translation>%1 gibt es in der Betriebsart nicht, die das Gerät angenommen hat.</translation>
    </message>
    <message>
        <source>Before the first write of a connection</source>
        <translation>Vor dem ersten Schreiben nach dem Verbinden</translation>
    </message>
    <message>
        <source>Cannot create the folder %1 for the device&apos;s history.</source>
        <translation>Der Ordner %1 für den Verlauf des Geräts kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>No snapshot could be taken, so nothing was changed</source>
        <translation>Es konnte kein Schnappschuss erstellt werden, daher wurde nichts geändert</translation>
    </message>
    <message>
        <source>%1. Not read: %2.</source>
        <translation>%1. Nicht gelesen: %2.</translation>
    </message>
    <message>
        <source>%1 is damaged, or from a newer Valvebench. Restore a snapshot instead.</source>
        <translation>%1 ist beschädigt oder stammt von einem neueren Valvebench. Stellen Sie stattdessen einen Schnappschuss wieder her.</translation>
    </message>
    <message>
        <source>No restore of this device was interrupted.</source>
        <translation>Für dieses Gerät gibt es keine unterbrochene Wiederherstellung.</translation>
    </message>
    <message>
        <source>%1 does not say which family it is for. Name the family.</source>
        <translation>%1 enthält keine Angabe zur Familie. Geben Sie die Familie an.</translation>
    </message>
    <message>
        <source>%1, line %2: There is no family &quot;%3&quot;.</source>
        <translation>%1, Zeile %2: Es gibt keine Familie „%3“.</translation>
    </message>
    <message>
        <source>The set is for the family %1, not for %2.</source>
        <translation>Der Parametersatz ist für die Familie %1, nicht für %2.</translation>
    </message>
    <message>
        <source>Not in this set.</source>
        <translation>Nicht in diesem Parametersatz.</translation>
    </message>
    <message>
        <source>Live values, commands and link settings are never restored.</source>
        <translation>Live-Werte, Befehle und Verbindungseinstellungen werden nie wiederhergestellt.</translation>
    </message>
    <message>
        <source>This is a parameter set, not a device.</source>
        <translation>Dies ist ein Parametersatz, kein Gerät.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The old values could not be put back either. %1</source>
        <translation>Auch die alten Werte ließen sich nicht zurückschreiben. %1</translation>
    </message>
    <message>
        <source>The new values were written and verified, but may not be permanent.</source>
        <translation>Die neuen Werte wurden geschrieben und geprüft, sind aber möglicherweise nicht festgeschrieben.</translation>
    </message>
    <message>
        <source>The value is outside its range, and is not written.</source>
        <translation>Der Wert liegt außerhalb seines Bereichs und wird nicht geschrieben.</translation>
    </message>
    <message>
        <source>The old values are back and verified. Nothing was stored.</source>
        <translation>Die alten Werte sind zurückgeschrieben und geprüft. Es wurde nichts festgeschrieben.</translation>
    </message>
    <message>
        <source>The old values are back, except those that were outside their range: %1. Nothing was stored.</source>
        <translation>Die alten Werte sind zurückgeschrieben, bis auf die, die außerhalb ihres Bereichs lagen: %1. Es wurde nichts festgeschrieben.</translation>
    </message>
    <message>
        <source>The restore is not complete: do not run the machine. It can be finished or undone once the device answers.</source>
        <translation>Die Wiederherstellung ist unvollständig: Betreiben Sie die Maschine nicht. Sobald das Gerät antwortet, lässt sich die Wiederherstellung abschließen oder rückgängig machen.</translation>
    </message>
    <message>
        <source>The restore is not complete: do not run the machine before it is repeated.</source>
        <translation>Die Wiederherstellung ist unvollständig: Betreiben Sie die Maschine nicht, bevor die Wiederherstellung wiederholt wurde.</translation>
    </message>
    <message>
        <source>A restore changes how the device moves. Stop first.</source>
        <translation>Eine Wiederherstellung ändert das Fahrverhalten des Geräts. Stoppen Sie es zuerst.</translation>
    </message>
    <message>
        <source>The device&apos;s mode has changed since the plan was made. Nothing was written.</source>
        <translation>Die Betriebsart des Geräts hat sich geändert, seit der Plan erstellt wurde. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <translation>Vor einer Wiederherstellung</translation>
    </message>
    <message>
        <source>The set is for %1 (%2 %3), but the device is %4 (%5). To use it all the same, remove its identity.</source>
        <translation>Der Parametersatz gilt für %1 (%2 %3), das Gerät ist aber %4 (%5). Um ihn trotzdem zu verwenden, entfernen Sie seinen Abschnitt [identity].</translation>
    </message>
    <message>
        <source>%1 cannot be read, so it could be neither verified nor put back.</source>
        <translation>%1 ist nicht lesbar und ließe sich daher weder prüfen noch zurückschreiben.</translation>
    </message>
    <message>
        <source>%1 is outside its range, and is not written.</source>
        <translation>%1 liegt außerhalb des Bereichs und wird nicht geschrieben.</translation>
    </message>
    <message>
        <source>The set was made for another value than was stated for this device. Leave it out unless the device really is like the set&apos;s.</source>
        <translation>Der Parametersatz wurde für einen anderen Wert erstellt, als für dieses Gerät angegeben ist. Lassen Sie den Wert aus, sofern das Gerät nicht wirklich dem des Parametersatzes entspricht.</translation>
    </message>
    <message>
        <source>%1 is given twice, first in line %2.</source>
        <translation>%1 ist doppelt angegeben, zuerst in Zeile %2.</translation>
    </message>
    <message>
        <source>A value has no key.</source>
        <translation>Ein Wert hat keinen Schlüssel.</translation>
    </message>
    <message>
        <source>%1 does not exist in this set&apos;s mode.</source>
        <translation>%1 gibt es in der Betriebsart dieses Parametersatzes nicht.</translation>
    </message>
    <message>
        <source>Write %1 as %2.</source>
        <translation>Schreiben Sie %1 als %2.</translation>
    </message>
    <message>
        <source>Further errors: %1.</source>
        <translation>Weitere Fehler: %1.</translation>
    </message>
    <message>
        <source>The value is missing.</source>
        <translation>Der Wert fehlt.</translation>
    </message>
    <message>
        <source>This is &quot;%1&quot;, not a parameter set.</source>
        <translation>Dies ist „%1“, kein Parametersatz.</translation>
    </message>
    <message>
        <source>The format has version %1; this Valvebench reads version %2. Update Valvebench.</source>
        <translation>Das Format hat Version %1; dieses Valvebench liest Version %2. Aktualisieren Sie Valvebench.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>%1: The row has more cells than the header. A number with a decimal comma needs quotation marks.</source>
        <translation>%1: Die Zeile hat mehr Zellen als die Kopfzeile. Eine Zahl mit Dezimalkomma muss in Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>%1: A value is a number, or a text in quotation marks.</source>
        <translation>%1: Ein Wert ist eine Zahl oder ein Text in Anführungszeichen.</translation>
    </message>
    <message>
        <source>%1: This is not TOML (%2). A value with a unit or a comma needs quotation marks.</source>
        <translation>%1: Dies ist kein TOML (%2). Ein Wert mit Einheit oder Komma muss in Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a part of a parameter set. Parameters belong under [parameters].</source>
        <translation>„%1“ ist kein Teil eines Parametersatzes. Parameter gehören unter [parameters].</translation>
    </message>
    <message>
        <source>%1 holds no parameters.</source>
        <translation>%1 enthält keine Parameter.</translation>
    </message>
    <message>
        <source>%1 (outside its range)</source>
        <translation>%1 (außerhalb des Bereichs)</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Gedruckt</translation>
    </message>
    <message>
        <source>Parameter set</source>
        <translation>Parametersatz</translation>
    </message>
    <message>
        <source>%1: a spectrum needs at least %2 samples without a gap.</source>
        <translation>%1: Ein Spektrum braucht mindestens %2 lückenlose Messwerte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: a bit is named by its number, from 0 to 31.</source>
        <translation>„%1“: Ein Bit wird mit seiner Nummer von 0 bis 31 angegeben.</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;. Did you mean %2?</source>
        <translation>Es gibt keinen Kanal „%1“. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>%1 is not measured in %2.</source>
        <translation>%1 wird nicht in %2 gemessen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no trigger. Write rise:CHANNEL=LEVEL (or fall, above, below), set:WORD.BIT (or clear), or fault.</source>
        <translation>„%1“ ist kein Trigger. Schreiben Sie rise:KANAL=PEGEL (oder fall, above, below), set:WORT.BIT (oder clear) oder fault.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no bit. Write it like status_word.3.</source>
        <translation>„%1“ bezeichnet kein Bit. Schreiben Sie z. B. status_word.3.</translation>
    </message>
    <message>
        <source>The simulated bench has no device at %1.</source>
        <translation>Der simulierte Prüfstand hat kein Gerät an %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be injected. This device takes: %2.</source>
        <translation>„%1“ lässt sich nicht auslösen. Bei diesem Gerät sind möglich: %2.</translation>
    </message>
    <message>
        <source>It was written by a newer version of Valvebench.</source>
        <translation>Die Datei stammt von einer neueren Valvebench-Version.</translation>
    </message>
    <message>
        <source>It is not the state of a simulated bench. Delete it to start afresh.</source>
        <translation>Die Datei enthält nicht den Zustand eines simulierten Prüfstands. Löschen Sie sie, um neu zu beginnen.</translation>
    </message>
    <message>
        <source>The actual value hardly followed the step. Check the supply and the sensor, or use a larger step.</source>
        <translation>Der Istwert ist dem Sprung kaum gefolgt. Prüfen Sie Versorgung und Sensor oder wählen Sie einen größeren Sprung.</translation>
    </message>
    <message>
        <source>The actual value moved against the step. Check the direction of the loop, or lower the gains if it oscillates.</source>
        <translation>Der Istwert hat sich entgegen dem Sprung bewegt. Prüfen Sie den Regelsinn oder verringern Sie die Verstärkungen, falls der Regelkreis schwingt.</translation>
    </message>
    <message>
        <source>The noise is more than 5 % of the step. Use a larger step.</source>
        <translation>Das Rauschen beträgt mehr als 5 % des Sprungs. Wählen Sie einen größeren Sprung.</translation>
    </message>
    <message>
        <source>The actual value rises in %1 ms, but a sample comes only every %2 ms. Use a faster link, or fewer devices on it.</source>
        <translation>Der Istwert steigt in %1 ms an, ein Messwert kommt aber nur alle %2 ms. Verwenden Sie eine schnellere Verbindung oder weniger Geräte daran.</translation>
    </message>
    <message>
        <source>A proposal needs the loop&apos;s own set value and actual value.</source>
        <translation>Ein Vorschlag braucht den Sollwert und den Istwert des Regelkreises selbst.</translation>
    </message>
    <message>
        <source>In its present mode, this device has no control loop whose gains are known.</source>
        <translation>In seiner aktuellen Betriebsart hat dieses Gerät keinen Regelkreis mit bekannten Reglerparametern.</translation>
    </message>
    <message>
        <source>The actual value no longer follows.</source>
        <translation>Der Istwert folgt nicht mehr.</translation>
    </message>
    <message>
        <source>The steady error grew.</source>
        <translation>Die bleibende Abweichung hat zugenommen.</translation>
    </message>
    <message>
        <source>The overshoot grew.</source>
        <translation>Das Überschwingen hat zugenommen.</translation>
    </message>
    <message>
        <source>It settles later.</source>
        <translation>Der Istwert schwingt später ein.</translation>
    </message>
    <message>
        <source>The loop&apos;s settings have changed since that run. Measure again first.</source>
        <translation>Die Einstellungen des Regelkreises haben sich seit dieser Messung geändert. Messen Sie zuerst erneut.</translation>
    </message>
    <message>
        <source>The generator did not start.</source>
        <translation>Der Generator ist nicht gestartet.</translation>
    </message>
    <message>
        <source>%1 has no signal &quot;%2&quot; to use as feedback. It has: %3.</source>
        <translation>%1 hat kein Signal „%2“, das als Rückmeldung dienen kann. Vorhanden sind: %3.</translation>
    </message>
    <message>
        <source>The feedback&apos;s lower limit must be below its upper limit.</source>
        <translation>Die Untergrenze der Rückmeldung muss unter ihrer Obergrenze liegen.</translation>
    </message>
    <message>
        <source>The device has no set value &quot;%1&quot; in its present mode.</source>
        <translation>Das Gerät hat in seiner aktuellen Betriebsart keinen Sollwert „%1“.</translation>
    </message>
    <message>
        <source>The two set values must differ.</source>
        <translation>Die beiden Sollwerte müssen verschieden sein.</translation>
    </message>
    <message>
        <source>In this mode the device takes one target at a time, so it can follow only steps and squares.</source>
        <translation>In dieser Betriebsart nimmt das Gerät jeweils nur ein Ziel an und kann daher nur Sprüngen und Rechtecksignalen folgen.</translation>
    </message>
    <message>
        <source>The model promises nothing clearly better than the present gains.</source>
        <translation>Das Modell verspricht keine deutliche Verbesserung gegenüber den aktuellen Reglerparametern.</translation>
    </message>
    <message>
        <source>P grows at most fourfold in one round. Another round may gain more.</source>
        <translation>P wächst je Durchgang höchstens auf das Vierfache. Ein weiterer Durchgang kann mehr bringen.</translation>
    </message>
    <message>
        <source>The measurement shows that P multiplies the integral part, and the proposal follows that.</source>
        <translation>Die Messung zeigt, dass P den I-Anteil multipliziert; der Vorschlag berücksichtigt das.</translation>
    </message>
    <message>
        <source>Less feedforward may remove the overshoot that is left.</source>
        <translation>Weniger Vorsteuerung kann das restliche Überschwingen beseitigen.</translation>
    </message>
    <message>
        <source>The model does not reach the set value within the test. Hold each level longer, and check the integrator&apos;s window and the deadband.</source>
        <translation>Das Modell erreicht den Sollwert während des Tests nicht. Halten Sie jede Stufe länger und prüfen Sie das Integratorfenster und das Totband.</translation>
    </message>
    <message>
        <source>%1 is 0, so a step shows nothing of the loop. Start from a low gain at which the machine follows.</source>
        <translation>%1 ist 0, daher sagt ein Sprung nichts über den Regelkreis aus. Beginnen Sie mit einer kleinen Verstärkung, bei der die Maschine folgt.</translation>
    </message>
    <message>
        <source>The sensor&apos;s range is empty. Scale the sensor first.</source>
        <translation>Der Bereich des Sensors ist leer. Skalieren Sie zuerst den Sensor.</translation>
    </message>
    <message>
        <source>No gains within the device&apos;s ranges and steps are robust enough for this plant.</source>
        <translation>Innerhalb der Bereiche und Schrittweiten des Geräts sind keine Reglerparameter robust genug für diese Strecke.</translation>
    </message>
    <message>
        <source>%1 is %2. %3</source>
        <translation>%1 ist %2. %3</translation>
    </message>
    <message>
        <source>The feedback reached %1 %2, which is beyond its limit. Control was released.</source>
        <translation>Die Rückmeldung hat %1 %2 erreicht und liegt damit außerhalb ihrer Grenzen. Die Steuerung wurde abgegeben.</translation>
    </message>
    <message>
        <source>The feedback from %1 was interrupted, so the run was stopped.</source>
        <translation>Die Rückmeldung von %1 war unterbrochen, daher wurde die Messung gestoppt.</translation>
    </message>
    <message>
        <source>The original values could not be put back, so the device may still hold trial values. Set these before it runs again: %1. %2</source>
        <translation>Die ursprünglichen Werte ließen sich nicht zurückschreiben; das Gerät kann noch Versuchswerte enthalten. Stellen Sie vor dem nächsten Betrieb diese Werte ein: %1. %2</translation>
    </message>
    <message>
        <source>The original values were put back.</source>
        <translation>Die ursprünglichen Werte wurden zurückgeschrieben.</translation>
    </message>
    <message>
        <source>This device&apos;s dither has no such setting to sweep.</source>
        <translation>Der Dither dieses Geräts hat keine solche Einstellung für einen Sweep.</translation>
    </message>
    <message>
        <source>An open-loop valve does not measure its own motion. Choose a flow, pressure or position sensor on another device as the feedback.</source>
        <translation>Ein Ventil im gesteuerten Betrieb misst seine Bewegung nicht selbst. Wählen Sie als Rückmeldung einen Durchfluss-, Druck- oder Wegsensor an einem anderen Gerät.</translation>
    </message>
    <message>
        <source>This device has no dither to set.</source>
        <translation>Dieses Gerät hat keinen einstellbaren Dither.</translation>
    </message>
    <message>
        <source>The ripple limit must be above 0.</source>
        <translation>Die Welligkeitsgrenze muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>A sweep may have up to %1 trials.</source>
        <translation>Ein Sweep darf höchstens %1 Versuche umfassen.</translation>
    </message>
    <message>
        <source>The start of motion can be measured only on a valve in an open-loop mode.</source>
        <translation>Der Bewegungsbeginn lässt sich nur an einem Ventil in einer gesteuerten Betriebsart messen.</translation>
    </message>
    <message>
        <source>The ramp must start at a set value of 0, with the valve closed.</source>
        <translation>Die Rampe muss beim Sollwert 0 und geschlossenem Ventil beginnen.</translation>
    </message>
    <message>
        <source>A run needs at least one cycle of at least 0.02 s, and may last up to an hour.</source>
        <translation>Eine Messung braucht mindestens eine Periode von mindestens 0,02 s und darf höchstens eine Stunde dauern.</translation>
    </message>
    <message>
        <source>A sweep must rise from a frequency above 0 to one of at most 500 Hz.</source>
        <translation>Ein Sweep muss von einer Frequenz über 0 auf höchstens 500 Hz ansteigen.</translation>
    </message>
    <message>
        <source>A sweep from %1 Hz must last at least %2 s.</source>
        <translation>Ein Sweep ab %1 Hz muss mindestens %2 s dauern.</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Anstieg</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>Überschwingen</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>Einschwingen</translation>
    </message>
    <message>
        <source>Dead time</source>
        <translation>Totzeit</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>The new gains were worse, so the old ones were put back. %1</source>
        <translation>Die neuen Reglerparameter waren schlechter, daher wurden die alten zurückgeschrieben. %1</translation>
    </message>
    <message>
        <source>The new gains stay. Settling: %1, before %2. Overshoot: %3, before %4.</source>
        <translation>Die neuen Reglerparameter bleiben. Einschwingzeit: %1, vorher %2. Überschwingen: %3, vorher %4.</translation>
    </message>
    <message>
        <source>The bandwidth (-3 dB) is %1.</source>
        <translation>Die Bandbreite (-3 dB) beträgt %1.</translation>
    </message>
    <message>
        <source>The bandwidth (-3 dB) is above %1.</source>
        <translation>Die Bandbreite (-3 dB) liegt über %1.</translation>
    </message>
    <message>
        <source>The phase passes -90° at %1.</source>
        <translation>Die Phase durchläuft -90° bei %1.</translation>
    </message>
    <message>
        <source>The gain peaks by %1.</source>
        <translation>Die Resonanzüberhöhung beträgt %1.</translation>
    </message>
    <message>
        <source>Above %1 there are too few samples.</source>
        <translation>Oberhalb von %1 gibt es zu wenige Messwerte.</translation>
    </message>
    <message>
        <source>Hysteresis %1, ripple %2 and linearity error %3 of the travel.</source>
        <translation>Hysterese %1, Welligkeit %2 und Linearitätsfehler %3 des Hubs.</translation>
    </message>
    <message>
        <source>Every trial has more ripple than the limit. Try smaller amplitudes or a higher limit.</source>
        <translation>Bei jedem Versuch liegt die Welligkeit über der Grenze. Versuchen Sie kleinere Amplituden oder eine höhere Grenze.</translation>
    </message>
    <message>
        <source>The present dither is the best within the ripple limit.</source>
        <translation>Der aktuelle Dither ist der beste innerhalb der Welligkeitsgrenze.</translation>
    </message>
    <message>
        <source>Trial %1 is the best within the ripple limit: hysteresis %2, against %3 at present.</source>
        <translation>Versuch %1 ist der beste innerhalb der Welligkeitsgrenze: Hysterese %2 gegenüber derzeit %3.</translation>
    </message>
    <message>
        <source>Motion starts at %1 and ends at %2, so the overlap is %3.</source>
        <translation>Die Bewegung beginnt bei %1 und endet bei %2; die Überdeckung beträgt also %3.</translation>
    </message>
    <message>
        <source>%1 should be %2; it was %3.</source>
        <translation>%1 sollte %2 betragen; der Wert war %3.</translation>
    </message>
    <message>
        <source>This device keeps every write in non-volatile memory, which wears. The sweep makes up to %1 writes, and a power failure meanwhile leaves a trial&apos;s values in it.</source>
        <translation>Dieses Gerät legt jeden geschriebenen Wert im nichtflüchtigen Speicher ab, der dabei verschleißt. Der Sweep schreibt bis zu %1-mal; fällt währenddessen die Versorgung aus, bleiben die Werte eines Versuchs gespeichert.</translation>
    </message>
    <message>
        <source>Switch off and on</source>
        <translation>Aus- und einschalten</translation>
    </message>
    <message>
        <source>Lower the supply voltage</source>
        <translation>Versorgungsspannung absenken</translation>
    </message>
    <message>
        <source>Give the solenoids a bad contact</source>
        <translation>Schlechten Kontakt an den Magneten erzeugen</translation>
    </message>
    <message>
        <source>Make the memory forget at power-off</source>
        <translation>Speicher beim Ausschalten vergessen lassen</translation>
    </message>
    <message>
        <source>Repair everything</source>
        <translation>Alles reparieren</translation>
    </message>
    <message>
        <source>Switch the app&apos;s force mode on or off</source>
        <translation>Force-Modus der App ein- oder ausschalten</translation>
    </message>
    <message>
        <source>Boot the old firmware after the next update</source>
        <translation>Nach dem nächsten Update die alte Firmware starten</translation>
    </message>
    <message>
        <source>The device on port %1 has no solenoid currents, so it is not a 4WRAE.</source>
        <translation>Das Gerät an Port %1 hat keine Magnetströme, ist also kein 4WRAE.</translation>
    </message>
    <message>
        <source>The device on port %1 is from vendor %2, so it is not a 4WRAE.</source>
        <translation>Das Gerät an Port %1 stammt vom Hersteller %2, ist also kein 4WRAE.</translation>
    </message>
    <message>
        <source>Another action is active, started at the positioner&apos;s keys. End it there.</source>
        <translation>Eine andere Aktion läuft, gestartet an den Tasten des Stellungsreglers. Beenden Sie sie dort.</translation>
    </message>
    <message>
        <source>Another action is active, started through e.sy-com. Close that browser window.</source>
        <translation>Eine andere Aktion läuft, gestartet über e.sy-com. Schließen Sie das zugehörige Browserfenster.</translation>
    </message>
    <message>
        <source>Another action is active, started over the bus. End it first (action quit).</source>
        <translation>Eine andere Aktion läuft, gestartet über den Bus. Beenden Sie sie zuerst (action quit).</translation>
    </message>
    <message>
        <source>The positioner cannot start this action now.</source>
        <translation>Der Stellungsregler kann diese Aktion jetzt nicht starten.</translation>
    </message>
    <message>
        <source>It was aborted.</source>
        <translation>Die Aktion wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The positioner does not carry it out.</source>
        <translation>Der Stellungsregler führt die Aktion nicht aus.</translation>
    </message>
    <message>
        <source>It ended with error %1: %2. %3</source>
        <translation>Die Aktion endete mit Fehler %1: %2. %3</translation>
    </message>
    <message>
        <source>The position was not taken: %1. %2</source>
        <translation>Die Position wurde nicht übernommen: %1. %2</translation>
    </message>
    <message>
        <source>The valve did not move, so its position was not taken. Check the air supply.</source>
        <translation>Das Ventil hat sich nicht bewegt, daher wurde seine Position nicht übernommen. Prüfen Sie die Druckluftversorgung.</translation>
    </message>
    <message>
        <source>The end of the action is not confirmed, and the valve may still move. It is aborted as soon as the positioner answers.</source>
        <translation>Das Ende der Aktion ist nicht bestätigt, und das Ventil kann sich noch bewegen. Sie wird abgebrochen, sobald der Stellungsregler antwortet.</translation>
    </message>
    <message>
        <source>The positioner jogs only before it is initialised. Use the set value instead.</source>
        <translation>Tippbetrieb ist nur möglich, solange der Stellungsregler nicht initialisiert ist. Verwenden Sie stattdessen den Sollwert.</translation>
    </message>
    <message>
        <source>This positioner does not have it.</source>
        <translation>Bei diesem Stellungsregler nicht vorhanden.</translation>
    </message>
    <message>
        <source>%1 Without the position from an idle poll, any request would move the valve, so none was sent. To connect anyway, state the set value to send (option --assume start_setpoint=PERCENT).</source>
        <translation>%1 Ohne die Position aus einem Idle-Poll würde jede Anfrage das Ventil bewegen, daher wurde keine gesendet. Um trotzdem zu verbinden, geben Sie den zu sendenden Sollwert an (Option --assume start_setpoint=PROZENT).</translation>
    </message>
    <message>
        <source>The positioner reports a position of %1 %, so nothing is sent to it. Check its travel sensor.</source>
        <translation>Der Stellungsregler meldet eine Position von %1 %, daher wird ihm nichts gesendet. Prüfen Sie seinen Weggeber.</translation>
    </message>
    <message>
        <source>Parameters need &quot;Data send&quot; at 13 bytes and &quot;Data receive&quot; at 11. Set them at the positioner&apos;s keys.</source>
        <translation>Für Parameter muss „Data send“ auf 13 Byte und „Data receive“ auf 11 stehen. Stellen Sie das an den Tasten des Stellungsreglers ein.</translation>
    </message>
    <message>
        <source>The positioner did not answer the request.</source>
        <translation>Der Stellungsregler hat die Anfrage nicht beantwortet.</translation>
    </message>
    <message>
        <source>The positioner refused it and answered %1. It may not have this parameter.</source>
        <translation>Der Stellungsregler hat abgelehnt und mit %1 geantwortet. Möglicherweise hat er diesen Parameter nicht.</translation>
    </message>
    <message>
        <source>action %1, function %2: status %3</source>
        <translation>Aktion %1, Funktion %2: Status %3</translation>
    </message>
    <message>
        <source>actions ended</source>
        <translation>Aktionen beendet</translation>
    </message>
    <message>
        <source>active error: %1</source>
        <translation>aktiver Fehler: %1</translation>
    </message>
    <message>
        <source>past error: %1</source>
        <translation>früherer Fehler: %1</translation>
    </message>
    <message>
        <source>Node %1 has vendor ID %2 and product code %3, so it is not a cPos.</source>
        <translation>Teilnehmer %1 hat die Hersteller-ID %2 und den Produktcode %3, ist also kein cPos.</translation>
    </message>
    <message>
        <source>The positioner exchanges no position or no set value. At its keys, set &quot;Data send&quot; to 13 bytes and &quot;Data receive&quot; to 11.</source>
        <translation>Der Stellungsregler tauscht keine Position oder keinen Sollwert aus. Stellen Sie an seinen Tasten „Data send“ auf 13 Byte und „Data receive“ auf 11.</translation>
    </message>
    <message>
        <source>Make the actuator leak</source>
        <translation>Antrieb undicht machen</translation>
    </message>
    <message>
        <source>Make the stem stick</source>
        <translation>Spindel klemmen lassen</translation>
    </message>
    <message>
        <source>Shut off the air</source>
        <translation>Druckluft absperren</translation>
    </message>
    <message>
        <source>Start an action at the keys</source>
        <translation>Aktion an den Tasten starten</translation>
    </message>
    <message>
        <source>The drive reports %1 = %2, for which the process data is not documented.</source>
        <translation>Der Antrieb meldet %1 = %2; dafür sind die Prozessdaten nicht dokumentiert.</translation>
    </message>
    <message>
        <source>Station %1 has no parameter 260, so it is not a DGV.</source>
        <translation>Teilnehmer %1 hat keinen Parameter 260, ist also kein DGV.</translation>
    </message>
    <message>
        <source>Refused: the drive is not serving parameter requests.</source>
        <translation>Abgelehnt: Der Antrieb bearbeitet derzeit keine Parameteranfragen.</translation>
    </message>
    <message>
        <source>Refused: out of the drive&apos;s range, or not possible in its present state (error %1).</source>
        <translation>Abgelehnt: außerhalb des Wertebereichs des Antriebs oder in seinem aktuellen Zustand nicht möglich (Fehler %1).</translation>
    </message>
    <message>
        <source>%1 would be %2, which is not a whole number from 1 to 2147483647. Give the ratio in small whole numbers of turns.</source>
        <translation>%1 wäre %2, also keine ganze Zahl von 1 bis 2147483647. Geben Sie die Übersetzung in kleinen ganzen Umdrehungszahlen an.</translation>
    </message>
    <message>
        <source>Gear factors</source>
        <translation>Getriebefaktoren</translation>
    </message>
    <message>
        <source>The axis makes so many turns while the motor makes so many. One axis turn is 360 deg on a rotary axis, or the screw&apos;s pitch in mm on a linear one.</source>
        <translation>Geben Sie an, wie viele Achsumdrehungen auf wie viele Motorumdrehungen kommen. Eine Achsumdrehung entspricht bei einer Rundachse 360 deg, bei einer Linearachse der Spindelsteigung in mm.</translation>
    </message>
    <message>
        <source>Axis turns</source>
        <translation>Achsumdrehungen</translation>
    </message>
    <message>
        <source>Motor turns</source>
        <translation>Motorumdrehungen</translation>
    </message>
    <message>
        <source>Travel per axis turn</source>
        <translation>Weg je Achsumdrehung</translation>
    </message>
    <message>
        <source>Encoder factors</source>
        <translation>Encoderfaktoren</translation>
    </message>
    <message>
        <source>For following a master&apos;s encoder: the master makes so many turns while this motor makes so many.</source>
        <translation>Um dem Encoder eines Masters zu folgen: Geben Sie an, wie viele Masterumdrehungen auf wie viele Umdrehungen dieses Motors kommen.</translation>
    </message>
    <message>
        <source>Pulses per master turn</source>
        <translation>Impulse je Masterumdrehung</translation>
    </message>
    <message>
        <source>Master turns</source>
        <translation>Masterumdrehungen</translation>
    </message>
    <message>
        <source>Let the DC link voltage dip</source>
        <translation>Zwischenkreisspannung einbrechen lassen</translation>
    </message>
    <message>
        <source>Break the resolver cable</source>
        <translation>Resolverkabel unterbrechen</translation>
    </message>
    <message>
        <source>Make the axis stiff</source>
        <translation>Achse schwergängig machen</translation>
    </message>
    <message>
        <source>module %1: %2</source>
        <translation>Modul %1: %2</translation>
    </message>
    <message>
        <source>The node did not answer the request.</source>
        <translation>Der Busknoten hat die Anfrage nicht beantwortet.</translation>
    </message>
    <message>
        <source>%1 The module may or may not have taken the value: read it again.</source>
        <translation>%1 Ob das Modul den Wert übernommen hat, ist ungewiss: Lesen Sie ihn erneut.</translation>
    </message>
    <message>
        <source>The cyclic command needs modules numbered from 1 without a gap. Check their supplies and addresses (E22).</source>
        <translation>Für den zyklischen Befehl müssen die Module ab 1 lückenlos nummeriert sein. Prüfen Sie ihre Versorgung und ihre Adressen (E22).</translation>
    </message>
    <message>
        <source>The node&apos;s %1 bytes of data are too few to drive %2 modules.</source>
        <translation>Die %1 Datenbytes des Busknotens reichen nicht, um %2 Module anzusteuern.</translation>
    </message>
    <message>
        <source>The node sends no values of module %1.</source>
        <translation>Der Busknoten sendet keine Werte von Modul %1.</translation>
    </message>
    <message>
        <source>A module&apos;s address is from 1 to 32.</source>
        <translation>Eine Moduladresse liegt zwischen 1 und 32.</translation>
    </message>
    <message>
        <source>The node answers, but none of its modules does. Check their supplies and addresses (E22).</source>
        <translation>Der Busknoten antwortet, aber keines seiner Module. Prüfen Sie ihre Versorgung und ihre Adressen (E22).</translation>
    </message>
    <message>
        <source>Module %1 does not answer its node. Check its supply and its address (E22).</source>
        <translation>Modul %1 antwortet seinem Busknoten nicht. Prüfen Sie seine Versorgung und seine Adresse (E22).</translation>
    </message>
    <message>
        <source>command not supported</source>
        <translation>Befehl nicht unterstützt</translation>
    </message>
    <message>
        <source>wrong ID</source>
        <translation>falsche ID</translation>
    </message>
    <message>
        <source>wrong count</source>
        <translation>falsche Anzahl</translation>
    </message>
    <message>
        <source>value not allowed</source>
        <translation>Wert nicht zulässig</translation>
    </message>
    <message>
        <source>it cannot be written</source>
        <translation>nicht schreibbar</translation>
    </message>
    <message>
        <source>timeout inside the node</source>
        <translation>Zeitüberschreitung im Busknoten</translation>
    </message>
    <message>
        <source>checksum error inside the node</source>
        <translation>Prüfsummenfehler im Busknoten</translation>
    </message>
    <message>
        <source>wrong number of modules</source>
        <translation>falsche Modulanzahl</translation>
    </message>
    <message>
        <source>the node&apos;s data length is too small</source>
        <translation>Datenlänge des Busknotens zu klein</translation>
    </message>
    <message>
        <source>Refused: %1 (exception %2).</source>
        <translation>Abgelehnt: %1 (Ausnahme %2).</translation>
    </message>
    <message>
        <source>no reason that the manual lists</source>
        <translation>Grund nicht im Handbuch aufgeführt</translation>
    </message>
    <message>
        <source>Short module 1&apos;s solenoid for a moment</source>
        <translation>Magnet von Modul 1 kurzzeitig kurzschließen</translation>
    </message>
    <message>
        <source>Break module 1&apos;s feedback cable</source>
        <translation>Rückmeldekabel von Modul 1 unterbrechen</translation>
    </message>
    <message>
        <source>Make module 1&apos;s spool stick</source>
        <translation>Kolben von Modul 1 klemmen lassen</translation>
    </message>
    <message>
        <source>Take the hardware enable low</source>
        <translation>Hardwarefreigabe wegnehmen</translation>
    </message>
    <message>
        <source>Take the hardware enable high</source>
        <translation>Hardwarefreigabe anlegen</translation>
    </message>
    <message>
        <source>This DSV is set to telegram %1, which has no parameter channel: only process data is available. Wandfluh&apos;s PASO can set telegram %2, with the device off the bus.</source>
        <translation>Dieses DSV ist auf Telegramm %1 eingestellt, das keinen Parameterkanal hat: Nur Prozessdaten sind verfügbar. Mit PASO von Wandfluh lässt sich Telegramm %2 einstellen, wenn das Gerät vom Bus getrennt ist.</translation>
    </message>
    <message>
        <source>A fault whose code cannot be read</source>
        <translation>Störung mit nicht lesbarem Code</translation>
    </message>
    <message>
        <source>Remove the cause, then reset the fault.</source>
        <translation>Beseitigen Sie die Ursache und setzen Sie dann die Störung zurück.</translation>
    </message>
    <message>
        <source>The status word does not show the byte order of the process data, and a swapped set value would be dangerous. Give the link option byte-order.</source>
        <translation>Das Statuswort lässt die Bytereihenfolge der Prozessdaten nicht erkennen, und ein Sollwert mit vertauschten Bytes wäre gefährlich. Geben Sie die Verbindungsoption byte-order an.</translation>
    </message>
    <message>
        <source>The DSV is under local control and ignores the bus. Set device_local to Bus first.</source>
        <translation>Das DSV wird lokal gesteuert und ignoriert den Bus. Stellen Sie zuerst device_local auf Bus.</translation>
    </message>
    <message>
        <source>high byte first</source>
        <translation>High-Byte zuerst</translation>
    </message>
    <message>
        <source>low byte first</source>
        <translation>Low-Byte zuerst</translation>
    </message>
    <message>
        <source>parameters %1, process data %2</source>
        <translation>Parameter %1, Prozessdaten %2</translation>
    </message>
    <message>
        <source>Telegram</source>
        <translation>Telegramm</translation>
    </message>
    <message>
        <source>Station %1 exchanges data, but answers no parameter request in either byte order. Is it a DSV?</source>
        <translation>Teilnehmer %1 tauscht Daten aus, beantwortet aber in keiner der beiden Bytereihenfolgen eine Parameteranfrage. Ist es ein DSV?</translation>
    </message>
    <message>
        <source>wrong data type</source>
        <translation>falscher Datentyp</translation>
    </message>
    <message>
        <source>not possible in its present state, mode or version</source>
        <translation>in diesem Zustand, dieser Betriebsart oder dieser Ausführung nicht möglich</translation>
    </message>
    <message>
        <source>invalid parameter</source>
        <translation>ungültiger Parameter</translation>
    </message>
    <message>
        <source>it cannot be read</source>
        <translation>nicht lesbar</translation>
    </message>
    <message>
        <source>no such solenoid</source>
        <translation>Magnet nicht vorhanden</translation>
    </message>
    <message>
        <source>no such curve point</source>
        <translation>Kennlinienpunkt nicht vorhanden</translation>
    </message>
    <message>
        <source>this curve point cannot be read</source>
        <translation>dieser Kennlinienpunkt ist nicht lesbar</translation>
    </message>
    <message>
        <source>this curve point cannot be written</source>
        <translation>dieser Kennlinienpunkt ist nicht schreibbar</translation>
    </message>
    <message>
        <source>the curve&apos;s points are not valid; correct them before switching it on</source>
        <translation>die Punkte der Kennlinie sind ungültig; korrigieren Sie sie, bevor Sie die Kennlinie einschalten</translation>
    </message>
    <message>
        <source>Refused: the bus has no right to change parameters.</source>
        <translation>Abgelehnt: Der Bus ist nicht berechtigt, Parameter zu ändern.</translation>
    </message>
    <message>
        <source>Refused: %1 (error %2).</source>
        <translation>Abgelehnt: %1 (Fehler %2).</translation>
    </message>
    <message>
        <source>The sensor&apos;s minimum and maximum are equal. Scale the sensor first.</source>
        <translation>Minimum und Maximum des Sensors sind gleich. Skalieren Sie zuerst den Sensor.</translation>
    </message>
    <message>
        <source>Let the supply voltage dip</source>
        <translation>Versorgungsspannung einbrechen lassen</translation>
    </message>
    <message>
        <source>Break the signal cable</source>
        <translation>Signalkabel unterbrechen</translation>
    </message>
    <message>
        <source>Make the spool stick</source>
        <translation>Kolben klemmen lassen</translation>
    </message>
    <message>
        <source>Set telegram %1, as PASO would</source>
        <translation>Telegramm %1 einstellen, wie mit PASO</translation>
    </message>
    <message>
        <source>Minor fault, recoverable</source>
        <translation>Leichte Störung, behebbar</translation>
    </message>
    <message>
        <source>Minor fault, not recoverable</source>
        <translation>Leichte Störung, nicht behebbar</translation>
    </message>
    <message>
        <source>Major fault, recoverable</source>
        <translation>Schwere Störung, behebbar</translation>
    </message>
    <message>
        <source>Major fault, not recoverable</source>
        <translation>Schwere Störung, nicht behebbar</translation>
    </message>
    <message>
        <source>Status bit %1</source>
        <translation>Statusbit %1</translation>
    </message>
    <message>
        <source>See the device&apos;s manual.</source>
        <translation>Siehe Gerätehandbuch.</translation>
    </message>
    <message>
        <source>Its path cannot be sent on DeviceNet.</source>
        <translation>Der Pfad lässt sich über DeviceNet nicht senden.</translation>
    </message>
    <message>
        <source>This family needs the device&apos;s EDS file (option --description).</source>
        <translation>Diese Gerätefamilie braucht die EDS-Datei des Geräts (Option --description).</translation>
    </message>
    <message>
        <source>%1 describes a device of another network, not of DeviceNet.</source>
        <translation>%1 beschreibt ein Gerät für ein anderes Netzwerk, nicht für DeviceNet.</translation>
    </message>
    <message>
        <source>Input byte %1</source>
        <translation>Eingangsbyte %1</translation>
    </message>
    <message>
        <source>Output byte %1</source>
        <translation>Ausgangsbyte %1</translation>
    </message>
    <message>
        <source>The outputs start as zeros, and an EDS does not say what those do. After Stop, the device does what it is set to do for an idle master.</source>
        <translation>Die Ausgänge beginnen mit Nullen, und eine EDS-Datei sagt nicht, was diese bewirken. Nach „Stopp“ tut das Gerät, was für den Idle-Zustand des Masters eingestellt ist.</translation>
    </message>
    <message>
        <source>Node %1 has vendor ID %2 and product code %3, but the file is for %4 and %5.</source>
        <translation>Teilnehmer %1 hat die Hersteller-ID %2 und den Produktcode %3, die Datei gilt aber für %4 und %5.</translation>
    </message>
    <message>
        <source>The device has revision %1, but the file is for revision %2. Parameters may differ.</source>
        <translation>Das Gerät hat Revision %1, die Datei gilt aber für Revision %2. Die Parameter können abweichen.</translation>
    </message>
    <message>
        <source>Any device by EDS file</source>
        <translation>Beliebiges Gerät per EDS-Datei</translation>
    </message>
    <message>
        <source>The device takes only Latin-1 text.</source>
        <translation>Das Gerät nimmt nur Latin-1-Text an.</translation>
    </message>
    <message>
        <source>It runs with the old value again.</source>
        <translation>Das Gerät läuft wieder mit dem alten Wert.</translation>
    </message>
    <message>
        <source>It does not start with the old value either.</source>
        <translation>Das Gerät startet auch mit dem alten Wert nicht.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>This family needs the device&apos;s GSD file (option --description).</source>
        <translation>Diese Gerätefamilie braucht die GSD-Datei des Geräts (Option --description).</translation>
    </message>
    <message>
        <source>Station %1 has the ident %2, but this GSD file is for %3.</source>
        <translation>Teilnehmer %1 hat die Identnummer %2, diese GSD-Datei gilt aber für %3.</translation>
    </message>
    <message>
        <source>Any device by GSD file</source>
        <translation>Beliebiges Gerät per GSD-Datei</translation>
    </message>
    <message>
        <source>Break the analogue input&apos;s cable</source>
        <translation>Kabel des Analogeingangs unterbrechen</translation>
    </message>
    <message>
        <source>Repair the cable</source>
        <translation>Kabel reparieren</translation>
    </message>
    <message>
        <source>This family needs the device&apos;s IODD (option --description).</source>
        <translation>Diese Gerätefamilie braucht die IODD des Geräts (Option --description).</translation>
    </message>
    <message>
        <source>Any device by IODD file</source>
        <translation>Beliebiges Gerät per IODD-Datei</translation>
    </message>
    <message>
        <source>Raise an event</source>
        <translation>Ereignis auslösen</translation>
    </message>
    <message>
        <source>Clear the event</source>
        <translation>Ereignis löschen</translation>
    </message>
    <message>
        <source>Cannot write %1.</source>
        <translation>%1 lässt sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>%1: peak of %2 at %3 Hz</source>
        <translation>%1: Spitze von %2 bei %3 Hz</translation>
    </message>
    <message>
        <source>0 s is %1</source>
        <translation>0 s entspricht %1</translation>
    </message>
    <message>
        <source>Cannot write %1: this program was started without fonts.</source>
        <translation>%1 lässt sich nicht schreiben: Dieses Programm wurde ohne Schriftarten gestartet.</translation>
    </message>
    <message>
        <source>A %1 s, B %2 s, B − A %3 s (%4 Hz)</source>
        <translation>A %1 s, B %2 s, B − A %3 s (%4 Hz)</translation>
    </message>
    <message>
        <source>XY needs two channels: one to run across, and one to run up.</source>
        <translation>XY braucht zwei Kanäle: einen für die waagerechte und einen für die senkrechte Achse.</translation>
    </message>
    <message>
        <source>A spectrum needs a channel that is not a bit.</source>
        <translation>Ein Spektrum braucht einen Kanal, der kein Bit ist.</translation>
    </message>
    <message>
        <source>Values written: %1</source>
        <translation>Geschriebene Werte: %1</translation>
    </message>
    <message>
        <source>The Bluetooth device %1 has no known serial service. Pick another device.</source>
        <translation>Das Bluetooth-Gerät %1 hat keinen bekannten seriellen Dienst. Wählen Sie ein anderes Gerät.</translation>
    </message>
    <message>
        <source>The Bluetooth device %1 refuses to send data. Pair it first, and try again.</source>
        <translation>Das Bluetooth-Gerät %1 verweigert das Senden von Daten. Koppeln Sie es zuerst und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>This computer does not know the Bluetooth device %1 yet. Search for it or pair it first.</source>
        <translation>Dieser Computer kennt das Bluetooth-Gerät %1 noch nicht. Suchen oder koppeln Sie es zuerst.</translation>
    </message>
    <message>
        <source>Cannot connect to the Bluetooth device %1. Check that it is on, in range, paired and not connected to anything else.</source>
        <translation>Keine Verbindung zum Bluetooth-Gerät %1 möglich. Prüfen Sie, ob es eingeschaltet, in Reichweite, gekoppelt und nicht anderweitig verbunden ist.</translation>
    </message>
    <message>
        <source>The Bluetooth connection to %1 was lost. Check that the adapter is on and in range.</source>
        <translation>Die Bluetooth-Verbindung zu %1 ist abgebrochen. Prüfen Sie, ob der Adapter eingeschaltet und in Reichweite ist.</translation>
    </message>
    <message>
        <source>No permission to use Bluetooth. Add your user to the group &quot;bluetooth&quot; and log in again, or allow it in the system&apos;s settings.</source>
        <translation>Keine Berechtigung für Bluetooth. Fügen Sie Ihren Benutzer der Gruppe „bluetooth“ hinzu und melden Sie sich neu an, oder erlauben Sie den Zugriff in den Systemeinstellungen.</translation>
    </message>
    <message>
        <source>Bluetooth is switched off. Switch it on in the system&apos;s settings.</source>
        <translation>Bluetooth ist ausgeschaltet. Schalten Sie es in den Systemeinstellungen ein.</translation>
    </message>
    <message>
        <source>The Bluetooth service is not running. Install BlueZ and start its service.</source>
        <translation>Der Bluetooth-Dienst läuft nicht. Installieren Sie BlueZ und starten Sie dessen Dienst.</translation>
    </message>
    <message>
        <source>This computer has no Bluetooth adapter. Plug one in.</source>
        <translation>Dieser Computer hat keinen Bluetooth-Adapter. Schließen Sie einen an.</translation>
    </message>
    <message>
        <source>No Bluetooth device is in range. Switch the adapter on, move closer and search again.</source>
        <translation>Kein Bluetooth-Gerät in Reichweite. Schalten Sie den Adapter ein, gehen Sie näher heran und suchen Sie erneut.</translation>
    </message>
    <message>
        <source>The Bluetooth search failed: %1. Switch Bluetooth off and on again.</source>
        <translation>Die Bluetooth-Suche ist fehlgeschlagen: %1. Schalten Sie Bluetooth aus und wieder ein.</translation>
    </message>
    <message>
        <source>%1 is not a Bluetooth port. Write it as rfcomm:00:11:22:33:44:55 or ble:00:11:22:33:44:55.</source>
        <translation>%1 ist kein Bluetooth-Port. Schreiben Sie ihn als rfcomm:00:11:22:33:44:55 oder ble:00:11:22:33:44:55.</translation>
    </message>
    <message>
        <source>%1 is not connected.</source>
        <translation>%1 ist nicht verbunden.</translation>
    </message>
    <message>
        <source>No permission to open the candleLight adapter. On Linux, copy 60-valvebench.rules to /etc/udev/rules.d and plug the adapter in again.</source>
        <translation>Keine Berechtigung, den candleLight-Adapter zu öffnen. Kopieren Sie unter Linux 60-valvebench.rules nach /etc/udev/rules.d und stecken Sie den Adapter neu ein.</translation>
    </message>
    <message>
        <source>The candleLight adapter is in use by another program. Close it there first.</source>
        <translation>Der candleLight-Adapter wird von einem anderen Programm verwendet. Schließen Sie ihn zuerst dort.</translation>
    </message>
    <message>
        <source>Cannot open the candleLight adapter: %1. Unplug it and plug it in again.</source>
        <translation>Der candleLight-Adapter lässt sich nicht öffnen: %1. Ziehen Sie ihn ab und stecken Sie ihn wieder ein.</translation>
    </message>
    <message>
        <source>No candleLight adapter was found, because USB is not available here. In a container or virtual machine, pass the adapter through.</source>
        <translation>Kein candleLight-Adapter gefunden, da USB hier nicht verfügbar ist. Reichen Sie den Adapter an den Container oder die virtuelle Maschine durch, falls Sie darin arbeiten.</translation>
    </message>
    <message>
        <source>No candleLight adapter was found. Plug it in; one with slcan firmware appears as a serial port instead.</source>
        <translation>Kein candleLight-Adapter gefunden. Stecken Sie ihn ein; mit slcan-Firmware erscheint er stattdessen als serieller Port.</translation>
    </message>
    <message>
        <source>There is no candleLight adapter with the serial number %1. Plug it in, and pick it from the list of ports.</source>
        <translation>Es gibt keinen candleLight-Adapter mit der Seriennummer %1. Stecken Sie ihn ein und wählen Sie ihn aus der Liste der Ports.</translation>
    </message>
    <message>
        <source>The adapter does not offer the candleLight interface. Check its firmware.</source>
        <translation>Der Adapter bietet die candleLight-Schnittstelle nicht an. Prüfen Sie seine Firmware.</translation>
    </message>
    <message>
        <source>The candleLight adapter cannot run at %1 bit/s. Use another rate or adapter.</source>
        <translation>Der candleLight-Adapter kann nicht mit %1 bit/s arbeiten. Verwenden Sie eine andere Bitrate oder einen anderen Adapter.</translation>
    </message>
    <message>
        <source>The candleLight adapter does not start at %1 bit/s. Check the rate, or unplug the adapter and plug it in again.</source>
        <translation>Der candleLight-Adapter startet nicht mit %1 bit/s. Prüfen Sie die Bitrate oder ziehen Sie den Adapter ab und stecken Sie ihn wieder ein.</translation>
    </message>
    <message>
        <source>The candleLight adapter was unplugged or has failed. Plug it in again.</source>
        <translation>Der candleLight-Adapter wurde abgezogen oder ist ausgefallen. Stecken Sie ihn neu ein.</translation>
    </message>
    <message>
        <source>The candleLight adapter cannot get its frames onto the bus. Check the bit rate, the bus power, the wiring and the termination.</source>
        <translation>Der candleLight-Adapter kann seine Telegramme nicht auf den Bus senden. Prüfen Sie Bitrate, Busversorgung, Verdrahtung und Busabschluss.</translation>
    </message>
    <message>
        <source>The candleLight adapter confirms no frames. Some stop working once they have been closed: unplug it and plug it in again. If that does not help, check the bus wiring.</source>
        <translation>Der candleLight-Adapter bestätigt keine Telegramme. Manche Adapter arbeiten nicht mehr, nachdem sie einmal geschlossen wurden: Ziehen Sie ihn ab und stecken Sie ihn wieder ein. Hilft das nicht, prüfen Sie die Busverdrahtung.</translation>
    </message>
    <message>
        <source>The master&apos;s certificate cannot be verified: %1. If you have checked that its SHA-256 fingerprint is %2, add that as the link option trust.</source>
        <translation>Das Zertifikat des Masters lässt sich nicht verifizieren: %1. Wenn Sie geprüft haben, dass sein SHA-256-Fingerabdruck %2 lautet, geben Sie diesen als Verbindungsoption trust an.</translation>
    </message>
    <message>
        <source>Cannot reach the master at %1: %2. Check its address, its supply and the network.</source>
        <translation>Der Master unter %1 ist nicht erreichbar: %2. Prüfen Sie seine Adresse, seine Versorgung und das Netzwerk.</translation>
    </message>
    <message>
        <source>%1 does not answer in HTTP, or with more than 4 MB.</source>
        <translation>%1 antwortet nicht per HTTP, oder die Antwort ist größer als 4 MB.</translation>
    </message>
    <message>
        <source>The request was broken off to let a stop through.</source>
        <translation>Die Anfrage wurde abgebrochen, damit ein Stopp durchkommt.</translation>
    </message>
    <message>
        <source>The master at %1 broke the connection off.</source>
        <translation>Der Master unter %1 hat die Verbindung abgebrochen.</translation>
    </message>
    <message>
        <source>The master at %1 does not answer.</source>
        <translation>Der Master unter %1 antwortet nicht.</translation>
    </message>
    <message>
        <source>To serve, give an IP address of this computer, such as 127.0.0.1.</source>
        <translation>Geben Sie für den Serverbetrieb eine IP-Adresse dieses Computers an, z. B. 127.0.0.1.</translation>
    </message>
    <message>
        <source>Cannot listen on %1, port %2: %3.</source>
        <translation>Auf %1, Port %2 lassen sich keine Verbindungen annehmen: %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a CAN interface. Write PLUGIN/INTERFACE, such as socketcan/can0.</source>
        <translation>„%1“ ist keine CAN-Schnittstelle. Schreiben Sie PLUGIN/SCHNITTSTELLE, z. B. socketcan/can0.</translation>
    </message>
    <message>
        <source>There is no CAN plugin &quot;%1&quot;. Use one of: %2.</source>
        <translation>Es gibt kein CAN-Plugin „%1“. Verwenden Sie eines von diesen: %2.</translation>
    </message>
    <message>
        <source>Cannot open the CAN interface %1 (%2). Check that the adapter is plugged in and its driver is installed.</source>
        <translation>Die CAN-Schnittstelle %1 lässt sich nicht öffnen (%2). Prüfen Sie, ob der Adapter eingesteckt und sein Treiber installiert ist.</translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation>sie antwortet nicht</translation>
    </message>
    <message>
        <source>The CAN interface %1 is down or was unplugged (%2). Plug it in and bring it up.</source>
        <translation>Die CAN-Schnittstelle %1 ist inaktiv oder wurde abgezogen (%2). Stecken Sie sie ein und aktivieren Sie sie.</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>getrennt</translation>
    </message>
    <message>
        <source>No CAN interface was found, because Qt&apos;s CAN plugins are missing. Install Qt Serial Bus.</source>
        <translation>Keine CAN-Schnittstelle gefunden, da die CAN-Plugins von Qt fehlen. Installieren Sie Qt Serial Bus.</translation>
    </message>
    <message>
        <source>No CAN interface was found by %1. Plug the adapter in, and install its driver.</source>
        <translation>Mit %1 wurde keine CAN-Schnittstelle gefunden. Stecken Sie den Adapter ein und installieren Sie seinen Treiber.</translation>
    </message>
    <message>
        <source>The adapter at %1 cannot run at %2 baud: it chose %3. Use another rate or adapter.</source>
        <translation>Der Adapter an %1 kann nicht mit %2 Baud arbeiten: Er hat %3 gewählt. Verwenden Sie eine andere Baudrate oder einen anderen Adapter.</translation>
    </message>
    <message>
        <source>There is no serial port %1. Plug the adapter in, and pick it from the list of ports.</source>
        <translation>Es gibt keinen seriellen Port %1. Stecken Sie den Adapter ein und wählen Sie ihn aus der Liste der Ports.</translation>
    </message>
    <message>
        <source>No permission to open %1. Add your user to the group &quot;%2&quot; and log in again.</source>
        <translation>Keine Berechtigung, %1 zu öffnen. Fügen Sie Ihren Benutzer der Gruppe „%2“ hinzu und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>%1 is not a serial port.</source>
        <translation>%1 ist kein serieller Port.</translation>
    </message>
    <message>
        <source>%1 is in use by another program. Close it there first.</source>
        <translation>%1 wird von einem anderen Programm verwendet. Schließen Sie den Port zuerst dort.</translation>
    </message>
    <message>
        <source>Cannot open %1 at %2 baud: %3.</source>
        <translation>%1 lässt sich nicht mit %2 Baud öffnen: %3.</translation>
    </message>
    <message>
        <source>The adapter at %1 was unplugged or has failed. Plug it in again.</source>
        <translation>Der Adapter an %1 wurde abgezogen oder ist ausgefallen. Stecken Sie ihn neu ein.</translation>
    </message>
    <message>
        <source>Replace this file?</source>
        <translation>Diese Datei ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Reading for the report</source>
        <translation>Daten für das Protokoll werden gelesen</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>PDF sichern…</translation>
    </message>
    <message>
        <source>The report shows the nameplate, faults, process data and settings of %1, as the device has them now. Nothing is written to it, and nothing moves.</source>
        <translation>Das Protokoll zeigt Typenschild, Störungen, Prozessdaten und Einstellungen von %1, wie sie jetzt im Gerät stehen. Es wird nichts ins Gerät geschrieben, und nichts bewegt sich.</translation>
    </message>
    <message>
        <source>Watch the process data for</source>
        <translation>Prozessdaten beobachten für</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>Protokoll sichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>There is no spectrum to export.</source>
        <translation>Es gibt kein Spektrum zum Exportieren.</translation>
    </message>
    <message>
        <source>Edits that were never written are back: %1. Write sends them; Discard edits drops them.</source>
        <translation>Nie geschriebene Änderungen sind wieder da: %1. „Schreiben“ sendet sie; „Änderungen verwerfen“ löscht sie.</translation>
    </message>
    <message>
        <source>These do not fit the present mode: %1.</source>
        <translation>Diese passen nicht zur aktuellen Betriebsart: %1.</translation>
    </message>
    <message>
        <source>Unsaved changes would not survive a crash. %1</source>
        <translation>Ungesicherte Änderungen gingen bei einem Absturz verloren. %1</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Finish it</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>Undo it</source>
        <translation>Rückgängig machen</translation>
    </message>
    <message>
        <source>The restore of %1 was interrupted, so the device may hold a mixture of old and new values. Do not run the machine like this.</source>
        <translation>Die Wiederherstellung vom %1 wurde unterbrochen, daher kann das Gerät eine Mischung aus alten und neuen Werten enthalten. Betreiben Sie die Maschine so nicht.</translation>
    </message>
    <message>
        <source>Saved as %1, without the edits that have not been written.</source>
        <translation>Als %1 gesichert, ohne die noch nicht geschriebenen Änderungen.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Als %1 gesichert.</translation>
    </message>
    <message>
        <source>Save the parameter set</source>
        <translation>Parametersatz sichern</translation>
    </message>
    <message>
        <source>Print the parameter set</source>
        <translation>Parametersatz drucken</translation>
    </message>
    <message>
        <source>Restore from a file</source>
        <translation>Aus Datei wiederherstellen</translation>
    </message>
    <message>
        <source>Opening the set</source>
        <translation>Satz wird geöffnet</translation>
    </message>
    <message>
        <source>The device&apos;s description file</source>
        <translation>Beschreibungsdatei des Geräts</translation>
    </message>
    <message>
        <source>Enter a number in the field &quot;%1&quot;.</source>
        <translation>Geben Sie im Feld „%1“ eine Zahl ein.</translation>
    </message>
    <message>
        <source>Put the parameters onto the replacement with &quot;valvectl restore %1 --store&quot;.</source>
        <translation>Übertragen Sie die Parameter mit „valvectl restore %1 --store“ auf das Ersatzgerät.</translation>
    </message>
    <message>
        <source>Saved %1. Settings in it: %2.</source>
        <translation>%1 gesichert. Enthaltene Einstellungen: %2.</translation>
    </message>
    <message>
        <source>These are not settings, and are never restored: %1.</source>
        <translation>Dies sind keine Einstellungen; sie werden nie wiederhergestellt: %1.</translation>
    </message>
    <message>
        <source>The first point cannot be removed. Choose another.</source>
        <translation>Der erste Punkt lässt sich nicht entfernen. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Failed</source>
        <comment>device status</comment>
        <translation>Ausfall</translation>
    </message>
    <message>
        <source>The device keeps falling back, and does not reach %1.</source>
        <translation>Das Gerät fällt immer wieder zurück und erreicht %1 nicht.</translation>
    </message>
    <message>
        <source>Write values</source>
        <translation>Werte schreiben</translation>
    </message>
    <message>
        <source>Left out: another unit of measure</source>
        <translation>Ausgelassen: andere Maßeinheit</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>the user&apos;s own</comment>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>The generator leaves the parameters free for your writes, so it cannot poll one. Choose a process value as the feedback.</source>
        <translation>Der Generator lässt die Parameter für Ihre Schreibzugriffe frei und kann daher keinen abfragen. Wählen Sie einen Prozesswert als Rückmeldung.</translation>
    </message>
    <message>
        <source>Of another device, only process values can be the feedback.</source>
        <translation>Von einem anderen Gerät können nur Prozesswerte die Rückmeldung sein.</translation>
    </message>
    <message>
        <source>lower case</source>
        <translation>Großschreibung</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>nicht erreicht</translation>
    </message>
    <message>
        <source>%1 is %2 (asked for %3).</source>
        <translation>%1 ist %2 (verlangt war %3).</translation>
    </message>
    <message>
        <source>not commanded</source>
        <translation>nicht vorgegeben</translation>
    </message>
    <message>
        <source>Interrupted. Control was released, and the device has confirmed the stop.</source>
        <translation>Unterbrochen. Die Steuerung wurde abgegeben, und das Gerät hat den Stopp bestätigt.</translation>
    </message>
    <message>
        <source>Results that wait on this station for the database: %1.</source>
        <translation>Ergebnisse, die auf dieser Station auf die Datenbank warten: %1.</translation>
    </message>
    <message>
        <source>%1 Add --yes to go ahead.</source>
        <translation>%1 Mit --yes fahren Sie fort.</translation>
    </message>
    <message>
        <source>The stop is not confirmed: the device may still be running. %1</source>
        <translation>Der Stopp ist nicht bestätigt: Das Gerät läuft möglicherweise noch. %1</translation>
    </message>
    <message>
        <source>The program that commands it has been told to stop it.</source>
        <translation>Das Programm, das es ansteuert, wurde aufgefordert, es zu stoppen.</translation>
    </message>
    <message>
        <source>Stopped, and confirmed by the device.</source>
        <translation>Gestoppt und vom Gerät bestätigt.</translation>
    </message>
    <message>
        <source>Serial number %1 is being tested at this moment, on another fixture or station.</source>
        <translation>Die Seriennummer %1 wird gerade an einem anderen Prüfplatz oder einer anderen Station geprüft.</translation>
    </message>
    <message>
        <source>Whether this serial number is being tested elsewhere is not known</source>
        <translation>Ob diese Seriennummer gerade anderswo geprüft wird, ist nicht bekannt</translation>
    </message>
    <message>
        <source>The database %1 has schema version %2 and could not be upgraded, so it can only be read. Close other programs that use it, and open it once with the account that owns its tables.</source>
        <translation>Die Datenbank %1 hat die Schemaversion %2 und ließ sich nicht aktualisieren, sie kann daher nur gelesen werden. Schließen Sie andere Programme, die sie verwenden, und öffnen Sie sie einmal mit dem Konto, dem ihre Tabellen gehören.</translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation>Das Ergebnis ließ sich nicht auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
        <source>Another program is changing the simulated bench in %1. Nothing was sent. End it, or use another folder.</source>
        <translation>Ein anderes Programm ändert gerade den simulierten Prüfstand in %1. Es wurde nichts gesendet. Beenden Sie es, oder verwenden Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Another program has changed the simulated bench in %1. Nothing was sent. Disconnect its devices, and connect again.</source>
        <translation>Ein anderes Programm hat den simulierten Prüfstand in %1 geändert. Es wurde nichts gesendet. Trennen Sie seine Geräte, und verbinden Sie sie erneut.</translation>
    </message>
    <message>
        <source>The simulated devices have lost what was done to them. %1</source>
        <translation>Die simulierten Geräte haben ihre Änderungen verloren. %1</translation>
    </message>
    <message>
        <source>The link option %1 must be %2 or %3.</source>
        <translation>Die Verbindungsoption %1 muss %2 oder %3 sein.</translation>
    </message>
    <message>
        <source>Polled I/O</source>
        <translation>Polled I/O</translation>
    </message>
    <message>
        <source>A device by EDS is stopped with</source>
        <translation>Ein Gerät nach EDS wird gestoppt mit</translation>
    </message>
    <message>
        <source>Latency (ms)</source>
        <translation>Latenz (ms)</translation>
    </message>
    <message>
        <source>Least reply delay (bit times)</source>
        <translation>Kleinste Antwortzeit (Bitzeiten)</translation>
    </message>
    <message>
        <source>Polling period (ms)</source>
        <translation>Abfrageintervall (ms)</translation>
    </message>
    <message>
        <source>The CAN adapter went bus-off after too many errors, and is opened again. Check the bit rate, the cable and the terminators.</source>
        <translation>Der CAN-Adapter ging nach zu vielen Fehlern in Bus-off und wird neu geöffnet. Prüfen Sie Bitrate, Kabel und Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>Another unit has taken the place of %1.</source>
        <translation>Ein anderes Exemplar ist an die Stelle von %1 getreten.</translation>
    </message>
    <message>
        <source>The bus runs at %1 bit/s.</source>
        <translation>Der Bus läuft mit %1 bit/s.</translation>
    </message>
    <message>
        <source>Another unit has taken the place of node %1, and gets no outputs. To work with it, connect again.</source>
        <translation>Ein anderes Exemplar ist an die Stelle von Teilnehmer %1 getreten und erhält keine Ausgänge. Verbinden Sie erneut, um damit zu arbeiten.</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Produktcode</translation>
    </message>
    <message>
        <source>%1 bit/s</source>
        <translation>%1 bit/s</translation>
    </message>
    <message>
        <source>The bus carries signals that form no frames at 125, 250 or 500 kbit/s, so Valvebench stays silent. Is it a DeviceNet?</source>
        <translation>Auf dem Bus liegen Signale, die bei 125, 250 und 500 kbit/s keine Telegramme ergeben, daher sendet Valvebench nichts. Ist es ein DeviceNet?</translation>
    </message>
    <message>
        <source>%1 All three bit rates were tried.</source>
        <translation>%1 Alle drei Bitraten wurden versucht.</translation>
    </message>
    <message>
        <source>ifm masters with firmware before %1 are reported to crash under many requests, and this one has %2. A master that has crashed cannot be told to stop.</source>
        <translation>ifm-Master mit Firmware vor %1 stürzen Berichten zufolge bei vielen Anfragen ab, und dieser hat %2. Ein abgestürzter Master nimmt keinen Stopp mehr an.</translation>
    </message>
    <message>
        <source>an unknown one</source>
        <translation>eine unbekannte</translation>
    </message>
    <message>
        <source>An IO-Link master has no watchdog. A guard stops the device if this program ends or hangs, but if the computer or the network fails, the master keeps sending the last output until someone stops it.</source>
        <translation>Ein IO-Link-Master hat keinen Watchdog. Ein Wächter stoppt das Gerät, wenn dieses Programm endet oder hängt. Fällt aber der Computer oder das Netzwerk aus, sendet der Master den letzten Ausgangswert weiter, bis ihn jemand stoppt.</translation>
    </message>
    <message>
        <source>This device has no parameter access (ISDU). It offers process data only.</source>
        <translation>Dieses Gerät hat keinen Parameterzugriff (ISDU). Es bietet nur Prozessdaten.</translation>
    </message>
    <message>
        <source>not told by the master</source>
        <translation>vom Master nicht mitgeteilt</translation>
    </message>
    <message>
        <source>The master reports an internal error (HTTP 500), as masters do when they are overloaded.</source>
        <translation>Der Master meldet einen internen Fehler (HTTP 500), wie es Master bei Überlastung tun.</translation>
    </message>
    <message>
        <source>The master is not available at present (HTTP 503).</source>
        <translation>Der Master ist zurzeit nicht verfügbar (HTTP 503).</translation>
    </message>
    <message>
        <source>The master refuses the credentials that were given. Check the user and password, or renew the token.</source>
        <translation>Der Master lehnt die angegebenen Zugangsdaten ab. Prüfen Sie Benutzer und Passwort, oder erneuern Sie das Token.</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>abgeschaltet</translation>
    </message>
    <message>
        <source>set up as a digital input</source>
        <translation>als Digitaleingang eingerichtet</translation>
    </message>
    <message>
        <source>set up as a digital output</source>
        <translation>als Digitalausgang eingerichtet</translation>
    </message>
    <message>
        <source>Port %1 is %2, and not in IO-Link mode. Set its mode on the master.</source>
        <translation>Port %1 ist %2 und nicht im IO-Link-Modus. Stellen Sie seinen Modus am Master ein.</translation>
    </message>
    <message>
        <source>Station %1 sends %2 bytes of inputs, but its configuration has %3. Check its modules and its GSD file.</source>
        <translation>Station %1 sendet %2 Bytes Eingänge, ihre Konfiguration hat aber %3. Prüfen Sie ihre Module und ihre GSD-Datei.</translation>
    </message>
    <message>
        <source>Station %1 rejects the start-up parameters. Check them against its GSD file, whose defaults may be wrong: the option --assume gives other values.</source>
        <translation>Station %1 lehnt die Anlaufparameter ab. Vergleichen Sie diese mit ihrer GSD-Datei, deren Vorgaben falsch sein können: Mit der Option --assume geben Sie andere Werte an.</translation>
    </message>
    <message>
        <source>Station %1 (ident %2, configuration %3) is not a %4. Nothing was sent to it. A scan lists the likely family of each station; if you know better, say so (option --any-ident).</source>
        <translation>Station %1 (Ident %2, Konfiguration %3) ist kein %4. Es wurde nichts an sie gesendet. Eine Suche nennt die wahrscheinliche Familie jeder Station; wenn Sie es besser wissen, geben Sie das an (Option --any-ident).</translation>
    </message>
    <message>
        <source>This adapter cannot be relied on to listen without disturbing the bus, so the bit rate is not searched for. Give it with the link option bitrate.</source>
        <translation>Bei diesem Adapter ist nicht sicher, dass er mithört, ohne den Bus zu stören, daher wird die Bitrate nicht gesucht. Geben Sie sie mit der Verbindungsoption bitrate an.</translation>
    </message>
    <message>
        <source>Station %1 does not answer, and replies have come later than the %2 ms that were waited. Raise the link option latency, and check its supply and the cable.</source>
        <translation>Station %1 antwortet nicht, und Antworten kamen später als die abgewarteten %2 ms. Erhöhen Sie die Verbindungsoption latency, und prüfen Sie Versorgung und Kabel.</translation>
    </message>
    <message>
        <source>Control was released because another program stopped the device or set its outputs.</source>
        <translation>Die Steuerung wurde abgegeben, weil ein anderes Programm das Gerät gestoppt oder seine Ausgänge gesetzt hat.</translation>
    </message>
    <message>
        <source>Control was released because the master refused the outputs.</source>
        <translation>Die Steuerung wurde abgegeben, weil der Master die Ausgänge abgelehnt hat.</translation>
    </message>
    <message>
        <source>Control was released because the program was suspended, or its guard has ended.</source>
        <translation>Die Steuerung wurde abgegeben, weil das Programm angehalten wurde oder sein Wächter beendet ist.</translation>
    </message>
    <message>
        <source>This adapter&apos;s silence is not assured: it may acknowledge frames, and at a wrong bit rate it disturbs a running bus. Make sure of the link option bitrate.</source>
        <translation>Es ist nicht gesichert, dass dieser Adapter still bleibt: Er kann Telegramme quittieren und stört bei falscher Bitrate einen laufenden Bus. Vergewissern Sie sich, dass die Verbindungsoption bitrate stimmt.</translation>
    </message>
    <message>
        <source>%1 is possible only in the state %2, and the device is in %3. Nothing was sent.</source>
        <translation>%1 ist nur im Zustand %2 möglich, und das Gerät ist in %3. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The device does not report that it is ready, and an update needs all its supplies. Check the class B supply. Nothing was sent.</source>
        <translation>Das Gerät meldet sich nicht bereit, und ein Update braucht alle seine Versorgungen. Prüfen Sie die Class-B-Versorgung. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The master says: %1</source>
        <translation>Der Master meldet: %1</translation>
    </message>
    <message>
        <source>The master is still busy with an update of this port. Nothing was sent. %1</source>
        <translation>Der Master ist noch mit einem Update dieses Ports beschäftigt. Es wurde nichts gesendet. %1</translation>
    </message>
    <message>
        <source>It still reports the state %1. %2</source>
        <translation>Es meldet noch den Zustand %1. %2</translation>
    </message>
    <message>
        <source>It has not answered yet.</source>
        <translation>Es hat noch nicht geantwortet.</translation>
    </message>
    <message>
        <source>%1 The stop is being repeated.</source>
        <translation>%1 Der Stopp wird wiederholt.</translation>
    </message>
    <message>
        <source>%1 Stop it at the machine.</source>
        <translation>%1 Stoppen Sie es an der Maschine.</translation>
    </message>
    <message>
        <source>The stop of %1 is confirmed now.</source>
        <translation>Der Stopp von %1 ist jetzt bestätigt.</translation>
    </message>
    <message>
        <source>The stop is not confirmed: %1 may still be running. %2</source>
        <translation>Der Stopp ist nicht bestätigt: %1 läuft möglicherweise noch. %2</translation>
    </message>
    <message>
        <source>%1
Before that: %2</source>
        <translation>%1
Davor: %2</translation>
    </message>
    <message>
        <source>Another unit has taken the place of %1: %2 is &quot;%3&quot;, and was &quot;%4&quot;.</source>
        <translation>Ein anderes Exemplar ist an die Stelle von %1 getreten: %2 ist „%3“ und war „%4“.</translation>
    </message>
    <message>
        <source>%1 came back with other settings: %2. It is another unit, or it has lost settings.</source>
        <translation>%1 kam mit anderen Einstellungen zurück: %2. Es ist ein anderes Exemplar, oder es hat Einstellungen verloren.</translation>
    </message>
    <message>
        <source>%1 Nothing more is written or commanded. To work with it, connect again.</source>
        <translation>%1 Es wird nichts mehr geschrieben oder angesteuert. Verbinden Sie erneut, um damit zu arbeiten.</translation>
    </message>
    <message>
        <source>The device is running, and this changes what its set value means, so the machine can move. Stop it first, or accept that.</source>
        <translation>Das Gerät läuft, und dies ändert die Bedeutung seines Sollwerts, sodass sich die Maschine bewegen kann. Stoppen Sie es zuerst, oder nehmen Sie das in Kauf.</translation>
    </message>
    <message>
        <source>The device has started to run, and this would change what its set value means. Nothing was written. Stop it first.</source>
        <translation>Das Gerät ist angelaufen, und dies würde die Bedeutung seines Sollwerts ändern. Es wurde nichts geschrieben. Stoppen Sie es zuerst.</translation>
    </message>
    <message>
        <source>%1 moved the wrong way. If a good unit does that, change the step&apos;s field &quot;inverted&quot;.</source>
        <translation>%1 hat sich in die falsche Richtung bewegt. Wenn ein guter Prüfling das tut, ändern Sie das Feld „inverted“ des Schritts.</translation>
    </message>
    <message>
        <source>An open-loop valve does not measure its own motion: only the simulated bench fills &quot;%1&quot; with it. Have the operator read a gauge instead.</source>
        <translation>Ein gesteuertes Ventil misst seine eigene Bewegung nicht: Nur der simulierte Prüfstand füllt „%1“ damit. Lassen Sie stattdessen den Bediener ein Messgerät ablesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like a serial number. If it is the reading, type it with a decimal, such as 1250.0, or with a space and its unit.</source>
        <translation>„%1“ sieht wie eine Seriennummer aus. Wenn es der Messwert ist, geben Sie ihn mit Nachkommastelle ein, etwa 1250,0, oder mit Leerzeichen und Einheit.</translation>
    </message>
    <message>
        <source>The unit does not hold what this run wrote. %1</source>
        <translation>Der Prüfling enthält nicht, was dieser Lauf geschrieben hat. %1</translation>
    </message>
    <message>
        <source>It was written, but is not noted in the history. %1</source>
        <translation>Der Wert wurde geschrieben, ist aber nicht im Verlauf vermerkt. %1</translation>
    </message>
    <message>
        <source>The device told none of its settings. %1</source>
        <translation>Das Gerät hat keine seiner Einstellungen mitgeteilt. %1</translation>
    </message>
    <message>
        <source>%1
Nothing was written.</source>
        <translation>%1
Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Before an interrupted restore was ended</source>
        <translation>Vor dem Abschluss einer unterbrochenen Wiederherstellung</translation>
    </message>
    <message>
        <source>It differs, but a restore never writes it. Check it, and set it by its name.</source>
        <translation>Er weicht ab, wird aber bei einer Wiederherstellung nie geschrieben. Prüfen Sie ihn, und setzen Sie ihn einzeln.</translation>
    </message>
    <message>
        <source>The restore was begun on the unit %1, and this is %2. It would get the other unit&apos;s values.</source>
        <translation>Die Wiederherstellung wurde am Exemplar %1 begonnen, und dies ist %2. Es bekäme die Werte des anderen Exemplars.</translation>
    </message>
    <message>
        <source>This may not be the unit on which the restore was begun: it holds other values in %1. It would get that unit&apos;s values.</source>
        <translation>Dies ist möglicherweise nicht das Exemplar, an dem die Wiederherstellung begonnen wurde: Es hat andere Werte in %1. Es bekäme die Werte jenes Exemplars.</translation>
    </message>
    <message>
        <source>Swap it for a new unit</source>
        <translation>Gegen ein neues Exemplar tauschen</translation>
    </message>
    <message>
        <source>The actual value moved the wrong way: against its set value.</source>
        <translation>Der Istwert hat sich in die falsche Richtung bewegt: gegen seinen Sollwert.</translation>
    </message>
    <message>
        <source>The actual value was still moving when a step ended, so its times and overshoot are not known. Hold each level longer.</source>
        <translation>Der Istwert bewegte sich noch, als ein Sprung endete, daher sind seine Zeiten und sein Überschwingen nicht bekannt. Halten Sie jede Stufe länger.</translation>
    </message>
    <message>
        <source>Switch the class B supply off</source>
        <translation>Class-B-Versorgung ausschalten</translation>
    </message>
    <message>
        <source>The last point of %1 is at a set value of %2 %, and the manual does not say what the valve does beyond it. Put it at the full set value.</source>
        <translation>Der letzte Punkt von %1 liegt bei einem Sollwert von %2 %, und das Handbuch sagt nicht, was das Ventil jenseits davon tut. Legen Sie ihn auf den vollen Sollwert.</translation>
    </message>
    <message>
        <source>The valve was still moving, so its position was not taken.</source>
        <translation>Das Ventil bewegte sich noch, daher wurde seine Position nicht übernommen.</translation>
    </message>
    <message>
        <source>The valve has not moved yet, so its position was not taken. If it is at that end already, hold on for 10 s.</source>
        <translation>Das Ventil hat sich noch nicht bewegt, daher wurde seine Position nicht übernommen. Steht es schon in dieser Endlage, halten Sie 10 s lang gedrückt.</translation>
    </message>
    <message>
        <source>Every request carries a set value, and because of %1 none is known to hold the valve, so no more are sent. Check where it stands. Switch the positioner to Manual at its keys, or state a set value for it to move to (option --assume start_setpoint=PERCENT), and connect again.</source>
        <translation>Jede Anfrage enthält einen Sollwert, und wegen %1 ist keiner bekannt, der das Ventil hält; daher wird keine mehr gesendet. Prüfen Sie, wo es steht. Schalten Sie den Stellungsregler an seinen Tasten auf „Hand“, oder geben Sie einen Sollwert an, den es anfahren soll (Option --assume start_setpoint=PROZENT), und verbinden Sie sich erneut.</translation>
    </message>
    <message>
        <source>The valve cannot be held where it stands, because of %1. Change that first.</source>
        <translation>Das Ventil kann wegen %1 nicht in seiner Stellung gehalten werden. Ändern Sie das zuerst.</translation>
    </message>
    <message>
        <source>The position output is scaled, which may also change the position that is reported here, so Stop could move the valve. Set out_min_position to 0 and out_max_position to 100 % while you drive or initialise.</source>
        <translation>Der Positionsausgang ist skaliert, was auch die hier gemeldete Position ändern kann; „Stopp“ könnte das Ventil daher bewegen. Zum Ansteuern oder Initialisieren out_min_position auf 0 und out_max_position auf 100 % stellen.</translation>
    </message>
    <message>
        <source>The drive&apos;s continuous rating does not fit its size code, so the step of its currents is unknown. They are shown as raw numbers: compare them with drive_continuous_current.</source>
        <translation>Der Dauerstrom des Antriebs passt nicht zu seinem Größencode, daher ist die Schrittweite seiner Ströme unbekannt. Sie werden als Rohwerte angezeigt: Vergleichen Sie sie mit drive_continuous_current.</translation>
    </message>
    <message>
        <source>The setting polarity reverses the sign of every set value. When positioning, even a target equal to the actual position can move the axis.</source>
        <translation>Die Einstellung polarity kehrt das Vorzeichen jedes Sollwerts um. Beim Positionieren kann selbst ein Ziel, das der Istposition gleicht, die Achse bewegen.</translation>
    </message>
    <message>
        <source>The setting polarity may reverse the sign of the set torque.</source>
        <translation>Die Einstellung polarity kann das Vorzeichen des Solldrehmoments umkehren.</translation>
    </message>
    <message>
        <source>Table %1 leads to table %2, and only one of them is relative. On the fieldbus one bit decides that for the whole chain. Run them one by one.</source>
        <translation>Tabelle %1 führt zu Tabelle %2, und nur eine von beiden ist relativ. Am Feldbus entscheidet das ein Bit für die ganze Kette. Fahren Sie sie einzeln.</translation>
    </message>
    <message>
        <source>Table %1 has the modulo direction &quot;%2&quot;, but the output modulo_direction has another. Make them agree.</source>
        <translation>Tabelle %1 hat die Modulo-Richtung „%2“, der Ausgang modulo_direction aber eine andere. Bringen Sie beide in Einklang.</translation>
    </message>
    <message>
        <source>Input %1 is on or inverted, and %2 makes it start a move, so enabling could move the axis. Switch the input off, or change %2 or input_inversion.</source>
        <translation>Eingang %1 ist eingeschaltet oder invertiert und startet laut %2 eine Fahrt, daher könnte die Freigabe die Achse bewegen. Schalten Sie den Eingang aus, oder ändern Sie %2 oder input_inversion.</translation>
    </message>
    <message>
        <source>The drive does not select table %1. Check whether its digital inputs choose the table.</source>
        <translation>Der Antrieb wählt Tabelle %1 nicht an. Prüfen Sie, ob seine Digitaleingänge die Tabelle wählen.</translation>
    </message>
    <message>
        <source>Error, number unknown</source>
        <translation>Fehler, Nummer unbekannt</translation>
    </message>
    <message>
        <source>The module tells the number only once control of its node is taken.</source>
        <translation>Das Modul nennt die Nummer erst, wenn die Steuerung seines Knotens übernommen ist.</translation>
    </message>
    <message>
        <source>A module above 5 does not tell the number over the bus. Use its USB port.</source>
        <translation>Ein Modul über 5 nennt die Nummer nicht über den Bus. Verwenden Sie seinen USB-Anschluss.</translation>
    </message>
    <message>
        <source>The module runs at an earlier master&apos;s set value, and ignores the bus disable. Press Stop, or switch its hardware enable off.</source>
        <translation>Das Modul läuft mit dem Sollwert eines früheren Masters und ignoriert die Bussperre. Drücken Sie „Stopp“ oder schalten Sie seine Hardwarefreigabe aus.</translation>
    </message>
    <message>
        <source>Station %1 has %2 bytes of inputs and %3 of outputs, but a DMA-22 needs 7 of each.</source>
        <translation>Station %1 hat %2 Byte Eingänge und %3 Byte Ausgänge, ein DMA-22 braucht aber je 7.</translation>
    </message>
    <message>
        <source>With the present %1, enabling could move the machine. Set it to %2 to take control.</source>
        <translation>Mit der jetzigen Einstellung von %1 könnte das Freigeben die Maschine bewegen. Stellen Sie %2 ein, um die Steuerung zu übernehmen.</translation>
    </message>
    <message>
        <source>With the present %1, the control loop has no usable feedback and would run away. Set up the sensor, or switch the controller off.</source>
        <translation>Mit der jetzigen Einstellung von %1 hat der Regelkreis keinen brauchbaren Istwert und würde weglaufen. Richten Sie den Sensor ein oder schalten Sie den Regler aus.</translation>
    </message>
    <message>
        <source>The input SP%1 selects %2, so enabling would move the machine. Switch the input off, or set that value to 0 V.</source>
        <translation>Der Eingang SP%1 wählt %2, das Freigeben würde also die Maschine bewegen. Schalten Sie den Eingang aus oder stellen Sie diesen Wert auf 0 V.</translation>
    </message>
    <message>
        <source>With the present %1, the input SP%2 closes the loop, so enabling would move the axis to 0 V. Switch the input off.</source>
        <translation>Mit der jetzigen Einstellung von %1 schließt der Eingang SP%2 den Regelkreis, das Freigeben würde die Achse also auf 0 V fahren. Schalten Sie den Eingang aus.</translation>
    </message>
    <message>
        <source>This mode has two loops, and it is not known which one the set value commands. Name it in the setting Outer loop (--assume outer_loop=1 or 2).</source>
        <translation>Diese Betriebsart hat zwei Regelkreise, und es ist nicht bekannt, für welchen der Sollwert gilt. Geben Sie ihn in der Einstellung „Äußerer Regelkreis“ an (--assume outer_loop=1 oder 2).</translation>
    </message>
    <message>
        <source>%1 is %2, so enabling would move the machine. Bring the analogue set value to 0 V, or set E17 to Digital only.</source>
        <translation>%1 ist %2, das Freigeben würde also die Maschine bewegen. Bringen Sie den analogen Sollwert auf 0 V oder stellen Sie E17 auf „Nur digital“.</translation>
    </message>
    <message>
        <source>the module failed to read it</source>
        <translation>das Modul konnte den Wert nicht lesen</translation>
    </message>
    <message>
        <source>Station %1 has %2 bytes of inputs and %3 of outputs, which fits no telegram of a DSV. Nothing was sent to it.</source>
        <translation>Station %1 hat %2 Byte Eingänge und %3 Byte Ausgänge, was zu keinem Telegramm eines DSV passt. Es wurde nichts an sie gesendet.</translation>
    </message>
    <message>
        <source>it cannot be changed, or only in the states INIT and DISABLED</source>
        <translation>nicht änderbar, oder nur in den Zuständen INIT und DISABLED</translation>
    </message>
    <message>
        <source>Enable or disable it locally, as PASO would</source>
        <translation>Lokal freigeben oder sperren, wie PASO es täte</translation>
    </message>
    <message>
        <source>Connecting sends idle polls, which a faulty device takes for outputs. To reach the parameters without any poll, use the link option polls=off.</source>
        <translation>Beim Verbinden werden Idle-Polls gesendet, die ein fehlerhaftes Gerät für Ausgänge hält. Um die Parameter ganz ohne Polls zu erreichen, verwenden Sie die Verbindungsoption polls=off.</translation>
    </message>
    <message>
        <source>The station has %1 bytes of inputs and %2 of outputs, but the GSD file&apos;s modules have %3 and %4.</source>
        <translation>Die Station hat %1 Bytes Eingänge und %2 Bytes Ausgänge, die Module der GSD-Datei haben aber %3 und %4.</translation>
    </message>
    <message>
        <source>Cannot use the lock file %1: %2.</source>
        <translation>Die Sperrdatei %1 lässt sich nicht verwenden: %2.</translation>
    </message>
    <message>
        <source>Control is refused, because the guard that would stop the device after a crash does not start: %1.</source>
        <translation>Die Steuerung wird verweigert, weil der Wächter nicht startet, der das Gerät nach einem Absturz stoppen würde: %1.</translation>
    </message>
    <message>
        <source>the program valve-guard is not installed</source>
        <translation>das Programm valve-guard ist nicht installiert</translation>
    </message>
    <message>
        <source>Another program on this computer is writing to this device or commanding it. Nothing was sent. Reading and stopping are possible meanwhile.</source>
        <translation>Ein anderes Programm auf diesem Computer schreibt in dieses Gerät oder steuert es an. Es wurde nichts gesendet. Lesen und Stoppen sind währenddessen möglich.</translation>
    </message>
    <message>
        <source>The master at %1 answered a request twice.</source>
        <translation>Der Master unter %1 hat eine Anfrage zweimal beantwortet.</translation>
    </message>
    <message>
        <source>The station&apos;s set-up could not be saved in %1, and lasts only until the program ends.</source>
        <translation>Die Einrichtung der Station ließ sich nicht in %1 speichern und gilt nur, bis das Programm endet.</translation>
    </message>
    <message>
        <source>Write to this device all the same?</source>
        <translation>Trotzdem in dieses Gerät schreiben?</translation>
    </message>
    <message>
        <source>The link was lost just before, so this may be another unit. Nothing was sent to it.</source>
        <translation>Die Verbindung war kurz zuvor unterbrochen, dies kann also ein anderes Exemplar sein. Es wurde nichts an das Gerät gesendet.</translation>
    </message>
    <message>
        <source>No parameter can be read, so the process data is shown as under the default settings, and may be scaled wrongly. %1</source>
        <translation>Kein Parameter lässt sich lesen, daher werden die Prozessdaten wie bei den Standardeinstellungen gezeigt und sind möglicherweise falsch skaliert. %1</translation>
    </message>
    <message>
        <source>No mistake was found. &quot;valvectl import&quot; adds it to the families.</source>
        <translation>Es wurde kein Fehler gefunden. „valvectl import“ fügt sie den Familien hinzu.</translation>
    </message>
    <message>
        <source>Imported. Try it with: valvectl status --link sim --device %1</source>
        <translation>Importiert. Zum Ausprobieren: valvectl status --link sim --device %1</translation>
    </message>
    <message>
        <source>The description &quot;%1&quot; is removed. Its devices&apos; histories stay.</source>
        <translation>Die Beschreibung „%1“ ist entfernt. Der Verlauf ihrer Geräte bleibt.</translation>
    </message>
    <message>
        <source>No simulated device has answered.</source>
        <translation>Kein simuliertes Gerät hat geantwortet.</translation>
    </message>
    <message>
        <source>JSON master</source>
        <translation>JSON-Master</translation>
    </message>
    <message>
        <source>ifm USB (experimental)</source>
        <translation>ifm USB (experimentell)</translation>
    </message>
    <message>
        <source>The imported description &quot;%1&quot; cannot be used. Mend it and import it again.
%2</source>
        <translation>Die importierte Beschreibung „%1“ ist nicht verwendbar. Korrigieren Sie sie und importieren Sie sie erneut.
%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a bus that %2 can reach. It reaches: %3.</source>
        <translation>„%1“ ist kein Bus, den %2 erreicht. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>%1 Use one of: %2.</source>
        <translation>%1 Möglich sind: %2.</translation>
    </message>
    <message>
        <source>On the simulated bench, an address names one device, and %1 is taken on %2.</source>
        <translation>Am simulierten Prüfstand bezeichnet eine Adresse genau ein Gerät, und %1 ist an %2 belegt.</translation>
    </message>
    <message>
        <source>It is not a classic pcap file.</source>
        <translation>Es ist keine klassische pcap-Datei.</translation>
    </message>
    <message>
        <source>The device answered with %1 bytes, which does not fit its description.</source>
        <translation>Das Gerät hat mit %1 Bytes geantwortet, was nicht zu seiner Beschreibung passt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a DeviceNet bit rate: %2.</source>
        <translation>„%1“ ist keine DeviceNet-Bitrate: %2.</translation>
    </message>
    <message>
        <source>This channel needs an address CLASS:INSTANCE:ATTRIBUTE, with an attribute up to 255.</source>
        <translation>Dieser Kanal braucht eine Adresse KLASSE:INSTANZ:ATTRIBUT, mit einem Attribut bis 255.</translation>
    </message>
    <message>
        <source>This channel needs an address that is one index, from 2 to 65535. For records, use the device&apos;s IODD.</source>
        <translation>Dieser Kanal braucht als Adresse einen Index von 2 bis 65535. Verwenden Sie für Records die IODD des Geräts.</translation>
    </message>
    <message>
        <source>Station %1 exchanges data, but answers no parameter request. Check &quot;channel_byte_order&quot; in its description.</source>
        <translation>Station %1 tauscht Daten aus, beantwortet aber keine Parameteranfrage. Prüfen Sie „channel_byte_order“ in ihrer Beschreibung.</translation>
    </message>
    <message>
        <source>This channel carries numbers, at an address BLOCK:PNU, each up to 255.</source>
        <translation>Dieser Kanal überträgt Zahlen, unter einer Adresse BLOCK:PNU, jeweils bis 255.</translation>
    </message>
    <message>
        <source>This channel carries numbers, at an address PNU up to 2047, or PNU:SUB with SUB up to 255.</source>
        <translation>Dieser Kanal überträgt Zahlen, unter einer Adresse PNU bis 2047 oder PNU:SUB mit SUB bis 255.</translation>
    </message>
    <message>
        <source>it cannot be changed</source>
        <translation>er lässt sich nicht ändern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a lower and an upper number.</source>
        <translation>„%1“ braucht eine untere und eine obere Zahl.</translation>
    </message>
    <message>
        <source>Point %1 has no parameter that is a whole number.</source>
        <translation>Punkt %1 hat keinen ganzzahligen Parameter.</translation>
    </message>
    <message>
        <source>&quot;max&quot; and &quot;scale&quot; must be above 0.</source>
        <translation>„max“ und „scale“ müssen größer als 0 sein.</translation>
    </message>
    <message>
        <source>There is no parameter &quot;%1&quot;.</source>
        <translation>Es gibt keinen Parameter „%1“.</translation>
    </message>
    <message>
        <source>A curve has 2 to 50 points.</source>
        <translation>Eine Kennlinie hat 2 bis 50 Punkte.</translation>
    </message>
    <message>
        <source>%1 is not of the type curve.</source>
        <translation>%1 hat nicht den Typ curve.</translation>
    </message>
    <message>
        <source>&quot;scale&quot; must not be 0, and like &quot;offset&quot; must lie within 12 powers of ten.</source>
        <translation>„scale“ darf nicht 0 sein und muss wie „offset“ innerhalb von 12 Zehnerpotenzen liegen.</translation>
    </message>
    <message>
        <source>A text needs a &quot;length&quot; from 1 to 232.</source>
        <translation>Ein Text braucht eine „length“ von 1 bis 232.</translation>
    </message>
    <message>
        <source>Only a whole number has choices, bits, steps or allowed values.</source>
        <translation>Nur eine ganze Zahl hat Auswahlwerte, Bits, Schritte oder erlaubte Werte.</translation>
    </message>
    <message>
        <source>Its range or choices do not fit its type, which holds the raw values %1 to %2.</source>
        <translation>Bereich oder Auswahlwerte passen nicht zum Typ, der die Rohwerte %1 bis %2 fasst.</translation>
    </message>
    <message>
        <source>&quot;min&quot; is above &quot;max&quot;.</source>
        <translation>„min“ liegt über „max“.</translation>
    </message>
    <message>
        <source>&quot;step&quot; must be 1 or more, and fit its type.</source>
        <translation>„step“ muss mindestens 1 sein und zum Typ passen.</translation>
    </message>
    <message>
        <source>&quot;allowed&quot; must rise.</source>
        <translation>„allowed“ muss aufsteigend sein.</translation>
    </message>
    <message>
        <source>It names a bit that its type does not have.</source>
        <translation>Es wird ein Bit genannt, das der Typ nicht hat.</translation>
    </message>
    <message>
        <source>There is no action &quot;%1&quot;.</source>
        <translation>Es gibt keine Aktion „%1“.</translation>
    </message>
    <message>
        <source>There is no input &quot;%1&quot;.</source>
        <translation>Es gibt keinen Eingang „%1“.</translation>
    </message>
    <message>
        <source>It needs a &quot;key&quot; of small letters, digits and underscores.</source>
        <translation>Es fehlt ein „key“ aus Kleinbuchstaben, Ziffern und Unterstrichen.</translation>
    </message>
    <message>
        <source>Another entry has this key.</source>
        <translation>Ein anderer Eintrag hat diesen Schlüssel.</translation>
    </message>
    <message>
        <source>Another parameter has the address %1.</source>
        <translation>Ein anderer Parameter hat die Adresse %1.</translation>
    </message>
    <message>
        <source>States need a signal of the kind status.</source>
        <translation>Zustände brauchen ein Signal der Art status.</translation>
    </message>
    <message>
        <source>Its &quot;value&quot; has bits outside its &quot;mask&quot;, so it would never be seen.</source>
        <translation>„value“ hat Bits außerhalb von „mask“, der Zustand würde also nie erkannt.</translation>
    </message>
    <message>
        <source>&quot;x&quot; and &quot;y&quot; are a column and a row, up to 100.</source>
        <translation>„x“ und „y“ sind Spalte und Zeile, bis 100.</translation>
    </message>
    <message>
        <source>&quot;control&quot; needs a signal of the kind control that can hold it.</source>
        <translation>„control“ braucht ein Signal der Art control, in das der Wert passt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number, without quotes.</source>
        <translation>„%1“ muss eine ganze Zahl ohne Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>This description has format %1, and this version of Valvebench reads up to format %2. Use a newer version.</source>
        <translation>Diese Beschreibung hat Format %1, und diese Version von Valvebench liest bis Format %2. Verwenden Sie eine neuere Version.</translation>
    </message>
    <message>
        <source>&quot;repeat&quot; is a first and a last number, for up to %1 entries.</source>
        <translation>„repeat“ ist eine erste und eine letzte Zahl, für bis zu %1 Einträge.</translation>
    </message>
    <message>
        <source>There is no template &quot;%1&quot;.</source>
        <translation>Es gibt keine Vorlage „%1“.</translation>
    </message>
    <message>
        <source>The template &quot;%1&quot; refers to itself, or is nested more than %2 deep.</source>
        <translation>Die Vorlage „%1“ verweist auf sich selbst oder ist tiefer als %2 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>With its repeats and templates, the description has more than the limits of %1 entries or %2 fields.</source>
        <translation>Mit Wiederholungen und Vorlagen überschreitet die Beschreibung die Grenze von %1 Einträgen oder %2 Feldern.</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>Es gibt keinen Ordner %1.</translation>
    </message>
    <message>
        <source>%1 holds more than the limits of %2 files or %3 MB.</source>
        <translation>%1 überschreitet die Grenze von %2 Dateien oder %3 MB.</translation>
    </message>
    <message>
        <source>The type curve needs a family&apos;s own code.</source>
        <translation>Der Typ curve braucht eigenen Code einer Familie.</translation>
    </message>
    <message>
        <source>Its &quot;default&quot; is not a raw value within its range.</source>
        <translation>„default“ ist kein Rohwert innerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>A condition names it, so it must be a whole number that can be read, with a &quot;default&quot;.</source>
        <translation>Eine Bedingung nennt ihn, also muss er eine lesbare ganze Zahl mit „default“ sein.</translation>
    </message>
    <message>
        <source>A local parameter does nothing unless a condition names it.</source>
        <translation>Ein lokaler Parameter bewirkt nur etwas, wenn eine Bedingung ihn nennt.</translation>
    </message>
    <message>
        <source>It is compared with %1 by raw value, so both need whole numbers of the same scale.</source>
        <translation>Der Rohwert wird mit dem von %1 verglichen, also brauchen beide ganze Zahlen gleicher Skalierung.</translation>
    </message>
    <message>
        <source>A signal is a whole number. Only an input may be a float.</source>
        <translation>Ein Signal ist eine ganze Zahl. Nur ein Eingang darf eine Gleitkommazahl sein.</translation>
    </message>
    <message>
        <source>A signal with a &quot;bit&quot; has no &quot;type&quot;.</source>
        <translation>Ein Signal mit „bit“ hat keinen „type“.</translation>
    </message>
    <message>
        <source>It lies beyond the %1 bytes that [process_data] gives.</source>
        <translation>Es liegt außerhalb der %1 Bytes, die [process_data] angibt.</translation>
    </message>
    <message>
        <source>There can be only one status word and one control word.</source>
        <translation>Es darf nur ein Statuswort und ein Steuerwort geben.</translation>
    </message>
    <message>
        <source>A status or control word has no sign, scale or offset.</source>
        <translation>Ein Status- oder Steuerwort hat weder Vorzeichen noch Skalierung oder Offset.</translation>
    </message>
    <message>
        <source>&quot;idle&quot; and &quot;rest&quot;, which are 0 unless given, must be within its range.</source>
        <translation>„idle“ und „rest“, ohne Angabe 0, müssen im Bereich liegen.</translation>
    </message>
    <message>
        <source>It copies the raw value of %1, so both need whole numbers of the same scale.</source>
        <translation>Es kopiert den Rohwert von %1, also brauchen beide ganze Zahlen gleicher Skalierung.</translation>
    </message>
    <message>
        <source>Without states, an output follows nothing, and its &quot;idle&quot; is its &quot;rest&quot;.</source>
        <translation>Ohne Zustände folgt ein Ausgang keinem Eingang, und „idle“ ist gleich „rest“.</translation>
    </message>
    <message>
        <source>It needs a &quot;mask&quot; that fits the status word.</source>
        <translation>Es fehlt eine „mask“, die ins Statuswort passt.</translation>
    </message>
    <message>
        <source>Its status word is taken for %1, which comes first.</source>
        <translation>Sein Statuswort wird als %1 erkannt, das weiter vorn steht.</translation>
    </message>
    <message>
        <source>An adapter step needs a family&apos;s own code.</source>
        <translation>Ein Schritt adapter braucht eigenen Code einer Familie.</translation>
    </message>
    <message>
        <source>%1 cannot be written with this &quot;value&quot;.</source>
        <translation>%1 lässt sich nicht mit diesem „value“ schreiben.</translation>
    </message>
    <message>
        <source>It can move the machine, so it needs moves = true.</source>
        <translation>Sie kann die Maschine bewegen und braucht daher moves = true.</translation>
    </message>
    <message>
        <source>Storing must not move the machine.</source>
        <translation>Festschreiben darf die Maschine nicht bewegen.</translation>
    </message>
    <message>
        <source>It shares bits with the output %1.</source>
        <translation>Es teilt sich Bits mit dem Ausgang %1.</translation>
    </message>
    <message>
        <source>A device with states and outputs needs a control word, and one state of the kind running.</source>
        <translation>Ein Gerät mit Zuständen und Ausgängen braucht ein Steuerwort und genau einen Zustand der Art running.</translation>
    </message>
    <message>
        <source>Its &quot;idle&quot; or &quot;rest&quot; switches the device on, so connecting or stopping would move the machine.</source>
        <translation>„idle“ oder „rest“ schaltet das Gerät ein, Verbinden oder Stoppen würde also die Maschine bewegen.</translation>
    </message>
    <message>
        <source>Stop sends the control word %1, and no transition leaves this state with it.</source>
        <translation>Stopp sendet das Steuerwort %1, und kein Übergang verlässt damit diesen Zustand.</translation>
    </message>
    <message>
        <source>There are more than the limits of %1 states or %2 transitions.</source>
        <translation>Die Grenze von %1 Zuständen oder %2 Übergängen ist überschritten.</translation>
    </message>
    <message>
        <source>A condition is of the form key=1,2, or several of those joined by &amp;.</source>
        <translation>Eine Bedingung hat die Form key=1,2; mehrere werden mit &amp; verbunden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number with a decimal point, without quotes.</source>
        <translation>„%1“ muss eine Zahl mit Dezimalpunkt und ohne Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a list of pairs, such as [[0, &quot;Off&quot;], [1, &quot;On&quot;]].</source>
        <translation>„%1“ ist eine Liste von Paaren, etwa [[0, &quot;Aus&quot;], [1, &quot;Ein&quot;]].</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list.</source>
        <translation>„%1“ muss eine Liste sein.</translation>
    </message>
    <message>
        <source>This is not TOML (%1).</source>
        <translation>Das ist kein TOML (%1).</translation>
    </message>
    <message>
        <source>%1 is not a %2 address: %3 to %4.</source>
        <translation>%1 ist keine %2-Adresse: %3 bis %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an option of this link. It has: %2.</source>
        <translation>„%1“ ist keine Option dieser Verbindung. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>The device at %1 has %2 bytes of inputs and %3 of outputs, but its description needs %4 and %5. No outputs were sent to it.</source>
        <translation>Das Gerät an %1 hat %2 Bytes Eingänge und %3 Bytes Ausgänge, seine Beschreibung braucht aber %4 und %5. Es wurden ihm keine Ausgänge gesendet.</translation>
    </message>
    <message>
        <source>The device at %1 is %2/%3, but the description is for %4/%5. No outputs were sent to it.</source>
        <translation>Das Gerät an %1 ist %2/%3, die Beschreibung gilt aber für %4/%5. Es wurden ihm keine Ausgänge gesendet.</translation>
    </message>
    <message>
        <source>[identity] needs &quot;%1&quot;, from 0 to %2.</source>
        <translation>[identity] braucht „%1“, von 0 bis %2.</translation>
    </message>
    <message>
        <source>[process_data] needs &quot;inputs&quot; from 1 and &quot;outputs&quot; from 0, each up to %1 bytes, and a &quot;byte_order&quot;.</source>
        <translation>[process_data] braucht „inputs“ ab 1 und „outputs“ ab 0, jeweils bis %1 Bytes, und eine „byte_order“.</translation>
    </message>
    <message>
        <source>This channel has a fixed byte order, and takes no &quot;channel_byte_order&quot;.</source>
        <translation>Dieser Kanal hat eine feste Bytefolge und kennt kein „channel_byte_order“.</translation>
    </message>
    <message>
        <source>The description is wrong for the device&apos;s present mode. %1</source>
        <translation>Die Beschreibung ist für die jetzige Betriebsart des Geräts fehlerhaft. %1</translation>
    </message>
    <message>
        <source>%1 is no device description: it has no device.toml with &quot;format&quot;, &quot;key&quot; and &quot;bus&quot;.</source>
        <translation>%1 ist keine Gerätebeschreibung: Es fehlt eine device.toml mit „format“, „key“ und „bus“.</translation>
    </message>
    <message>
        <source>%1 holds the description of another family. Import it again.</source>
        <translation>%1 enthält die Beschreibung einer anderen Familie. Importieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a built-in family. Choose another key.</source>
        <translation>„%1“ ist eine eingebaute Familie. Wählen Sie einen anderen Schlüssel.</translation>
    </message>
    <message>
        <source>No description &quot;%1&quot; has been imported.</source>
        <translation>Es wurde keine Beschreibung „%1“ importiert.</translation>
    </message>
    <message>
        <source>Cannot remove %1: %2.</source>
        <translation>%1 lässt sich nicht entfernen: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not FAMILY:ADDRESS or FAMILY:ADDRESS:MODULE, such as dsv:7.</source>
        <translation>„%1“ hat nicht die Form FAMILIE:ADRESSE oder FAMILIE:ADRESSE:MODUL, etwa dsv:7.</translation>
    </message>
    <message>
        <source>Raise a fault</source>
        <translation>Störung auslösen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs one key or two.</source>
        <translation>„%1“ braucht einen oder zwei Schlüssel.</translation>
    </message>
    <message>
        <source>A loop needs &quot;p&quot;, and &quot;d&quot; needs &quot;d_time&quot;.</source>
        <translation>Ein Regelkreis braucht „p“, und „d“ braucht „d_time“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a time in seconds, from 0 to a day.</source>
        <translation>„%1“ muss eine Zeit in Sekunden sein, von 0 bis zu einem Tag.</translation>
    </message>
    <message>
        <source>This needs a new connection, and %1 is being driven. Stop it first.</source>
        <translation>Dafür ist eine neue Verbindung nötig, und %1 wird gerade gefahren. Stoppen Sie es zuerst.</translation>
    </message>
    <message>
        <source>%1 is a machine file. Use &quot;valvectl machine list&quot;.</source>
        <translation>%1 ist eine Maschinendatei. Verwenden Sie „valvectl machine list“.</translation>
    </message>
    <message>
        <source>(assumed)</source>
        <translation>(angenommen)</translation>
    </message>
    <message>
        <source>%1 is not kept by the device, and applied to this call only. Give it each time with --assume, or keep it in a machine file.</source>
        <translation>%1 wird nicht vom Gerät gespeichert und galt nur für diesen Aufruf. Geben Sie es jedes Mal mit --assume an, oder halten Sie es in einer Maschinendatei fest.</translation>
    </message>
    <message>
        <source>--record needs --for.</source>
        <translation>--record braucht --for.</translation>
    </message>
    <message>
        <source>A stop was not confirmed</source>
        <translation>Ein Stopp wurde nicht bestätigt</translation>
    </message>
    <message>
        <source>%1 needs the number of a step, from 1 to %2.</source>
        <translation>%1 braucht die Nummer eines Schritts, von 1 bis %2.</translation>
    </message>
    <message>
        <source>%1 (done)</source>
        <translation>%1 (erledigt)</translation>
    </message>
    <message>
        <source>--target needs --machine.</source>
        <translation>--target braucht --machine.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is added, but its settings could not be read. %2</source>
        <translation>„%1“ ist hinzugefügt, aber die Einstellungen ließen sich nicht lesen. %2</translation>
    </message>
    <message>
        <source>No family knows it.</source>
        <translation>Keine Familie kennt sie.</translation>
    </message>
    <message>
        <source>The station at %1 is left out. %2</source>
        <translation>Die Station an %1 wird ausgelassen. %2</translation>
    </message>
    <message>
        <source>%1 is a whole number from 1 to %2.</source>
        <translation>%1 ist eine ganze Zahl von 1 bis %2.</translation>
    </message>
    <message>
        <source>Change an assumption with &quot;valvectl set&quot; and --machine.</source>
        <translation>Ändern Sie eine Annahme mit „valvectl set“ und --machine.</translation>
    </message>
    <message>
        <source>No device was found that could be added.</source>
        <translation>Es wurde kein Gerät gefunden, das sich hinzufügen ließe.</translation>
    </message>
    <message>
        <source>Not everything was recorded. %1</source>
        <translation>Nicht alles wurde aufgezeichnet. %1</translation>
    </message>
    <message>
        <source>Watching; nothing is moved. Ctrl-C ends it.</source>
        <translation>Die Maschine wird beobachtet; nichts wird bewegt. Strg-C beendet das.</translation>
    </message>
    <message>
        <source>Events: %1. Faults among them: %2.</source>
        <translation>Ereignisse: %1. Davon Störungen: %2.</translation>
    </message>
    <message>
        <source>%1 times in all</source>
        <translation>insgesamt %1-mal</translation>
    </message>
    <message>
        <source>These are the latest %1. --limit gives more.</source>
        <translation>Dies sind die letzten %1. --limit liefert mehr.</translation>
    </message>
    <message>
        <source>There are no such events.</source>
        <translation>Es gibt keine solchen Ereignisse.</translation>
    </message>
    <message>
        <source>Say what to do with the machine: %1.</source>
        <translation>Geben Sie an, was mit der Maschine geschehen soll: %1.</translation>
    </message>
    <message>
        <source>The form is: %1</source>
        <translation>Die Form ist: %1</translation>
    </message>
    <message>
        <source>%1 has no devices yet. Use &quot;valvectl machine add&quot;.</source>
        <translation>%1 hat noch keine Geräte. Verwenden Sie „valvectl machine add“.</translation>
    </message>
    <message>
        <source>&quot;valvectl restore --known --store&quot; puts the last known state back.</source>
        <translation>„valvectl restore --known --store“ stellt den zuletzt bekannten Stand wieder her.</translation>
    </message>
    <message>
        <source>%1 Use &quot;valvectl store&quot;.</source>
        <translation>%1 Verwenden Sie „valvectl store“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 at %3. Leave out --device, --address and --module.</source>
        <translation>„%1“ ist %2 an %3. Lassen Sie --device, --address und --module weg.</translation>
    </message>
    <message>
        <source>%1 is assumed to be %2, but was %3 the last time. State it with --assume.</source>
        <translation>Für %1 wird %2 angenommen, beim letzten Mal war es aber %3. Geben Sie es mit --assume an.</translation>
    </message>
    <message>
        <source>%1 is assumed to be %2, and the device cannot tell. Confirm it with &quot;valvectl set %1=…&quot;.</source>
        <translation>Für %1 wird %2 angenommen, und das Gerät kann es nicht melden. Bestätigen Sie es mit „valvectl set %1=…“.</translation>
    </message>
    <message>
        <source>Not done for: %1.</source>
        <translation>Nicht erledigt für: %1.</translation>
    </message>
    <message>
        <source>Its settings are saved.</source>
        <translation>Die Einstellungen sind gesichert.</translation>
    </message>
    <message>
        <source>It is the same.</source>
        <translation>Es ist unverändert.</translation>
    </message>
    <message>
        <source>It was not reached for this report. %1</source>
        <translation>Es war für diesen Bericht nicht erreichbar. %1</translation>
    </message>
    <message>
        <source>The recipe has a question for the operator, which cannot be asked here.</source>
        <translation>Das Rezept hat eine Frage an die Bedienperson, die sich hier nicht stellen lässt.</translation>
    </message>
    <message>
        <source>No line came for %1 s, so it was stopped.</source>
        <translation>%1 s lang kam keine Zeile, daher wurde es gestoppt.</translation>
    </message>
    <message>
        <source>Interrupted. What was driven has confirmed the stop.</source>
        <translation>Unterbrochen. Was gefahren wurde, hat den Stopp bestätigt.</translation>
    </message>
    <message>
        <source>--lease is a time from 0.1 to %1 s.</source>
        <translation>--lease ist eine Zeit von 0,1 bis %1 s.</translation>
    </message>
    <message>
        <source>Its settings have never been read.</source>
        <translation>Seine Einstellungen wurden noch nie gelesen.</translation>
    </message>
    <message>
        <source>Give one of: a file, --snapshot, --known, --finish or --undo.</source>
        <translation>Geben Sie genau eines an: eine Datei, --snapshot, --known, --finish oder --undo.</translation>
    </message>
    <message>
        <source>not ended</source>
        <translation>dauert an</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Link lost</source>
        <translation>Verbindung weg</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Geschrieben</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>It is from a newer Valvebench.</source>
        <translation>Es stammt von einem neueren Valvebench.</translation>
    </message>
    <message>
        <source>The event log %1 cannot be used: %2</source>
        <translation>Das Ereignisprotokoll %1 ist nicht verwendbar: %2</translation>
    </message>
    <message>
        <source>Another program is recording the events of this machine.</source>
        <translation>Ein anderes Programm zeichnet die Ereignisse dieser Maschine auf.</translation>
    </message>
    <message>
        <source>No events can be recorded, as %1 cannot be written to.</source>
        <translation>Es lassen sich keine Ereignisse aufzeichnen, da %1 nicht beschreibbar ist.</translation>
    </message>
    <message>
        <source>It cannot be reached</source>
        <translation>Es ist nicht erreichbar</translation>
    </message>
    <message>
        <source>The process data broke off</source>
        <translation>Die Prozessdaten sind abgerissen</translation>
    </message>
    <message>
        <source>The oldest captures were dropped, to keep within %1 MB</source>
        <translation>Die ältesten Störschriebe wurden gelöscht, um unter %1 MB zu bleiben</translation>
    </message>
    <message>
        <source>No master exchanges data with it.</source>
        <translation>Kein Master tauscht Daten mit ihm aus.</translation>
    </message>
    <message>
        <source>Name the device with --target: %1.</source>
        <translation>Nennen Sie das Gerät mit --target: %1.</translation>
    </message>
    <message>
        <source>The machine has no device &quot;%1&quot;. It has: %2.</source>
        <translation>Die Maschine hat kein Gerät „%1“. Sie hat: %2.</translation>
    </message>
    <message>
        <source>A device&apos;s name is one line of 1 to %1 letters.</source>
        <translation>Ein Gerätename ist eine Zeile mit 1 bis %1 Zeichen.</translation>
    </message>
    <message>
        <source>&quot;folder&quot; is a name of small letters, digits and dashes.</source>
        <translation>„folder“ ist ein Name aus Kleinbuchstaben, Ziffern und Bindestrichen.</translation>
    </message>
    <message>
        <source>The machine has a device &quot;%1&quot; already.</source>
        <translation>Die Maschine hat schon ein Gerät „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has this folder already.</source>
        <translation>„%1“ hat schon diesen Ordner.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is at this address already.</source>
        <translation>An dieser Adresse ist schon „%1“.</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Vorgefunden</translation>
    </message>
    <message>
        <source>The machine has no device that %1 could reach.</source>
        <translation>Die Maschine hat kein Gerät, das %1 erreichen könnte.</translation>
    </message>
    <message>
        <source>The machine has several links of this bus. Name a device on the one that is meant, with --target.</source>
        <translation>Die Maschine hat mehrere Verbindungen dieses Busses. Nennen Sie mit --target ein Gerät an der gemeinten.</translation>
    </message>
    <message>
        <source>A start set value moves the machine, so it is given anew for each connection.</source>
        <translation>Ein Startsollwert bewegt die Maschine und wird daher für jede Verbindung neu angegeben.</translation>
    </message>
    <message>
        <source>This is no machine file: it lacks the line format = &quot;%1&quot;.</source>
        <translation>Das ist keine Maschinendatei: Es fehlt die Zeile format = &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This machine file has version %1, and this Valvebench reads up to version %2. Use a newer one.</source>
        <translation>Diese Maschinendatei hat Version %1, und dieses Valvebench liest bis Version %2. Verwenden Sie ein neueres.</translation>
    </message>
    <message>
        <source>&quot;visit&quot; is a time in quotes, such as &quot;2026-03-02T08:00:00Z&quot;.</source>
        <translation>„visit“ ist eine Zeit in Anführungszeichen, etwa &quot;2026-03-02T08:00:00Z&quot;.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 devices.</source>
        <translation>%1 überschreitet die Grenze von %2 Geräten.</translation>
    </message>
    <message>
        <source>Another program is changing %1.</source>
        <translation>Ein anderes Programm ändert gerade %1.</translation>
    </message>
    <message>
        <source>A machine file&apos;s name ends in &quot;.toml&quot;.</source>
        <translation>Der Name einer Maschinendatei endet auf „.toml“.</translation>
    </message>
    <message>
        <source>%1 would be larger than the limit of 1 MB.</source>
        <translation>%1 würde die Grenze von 1 MB überschreiten.</translation>
    </message>
    <message>
        <source>It has been replaced by another product.</source>
        <translation>Es wurde gegen ein anderes Produkt getauscht.</translation>
    </message>
    <message>
        <source>It has been replaced: the serial number is %1, and was %2.</source>
        <translation>Es wurde getauscht: Die Seriennummer ist %1 und war %2.</translation>
    </message>
    <message>
        <source>Settings that differ: %1.</source>
        <translation>Abweichende Einstellungen: %1.</translation>
    </message>
    <message>
        <source>It holds factory settings again.</source>
        <translation>Es hat wieder Werkseinstellungen.</translation>
    </message>
    <message>
        <source>Values that were not stored and have been lost, as in a power cycle: %1.</source>
        <translation>Nicht festgeschriebene Werte, die verloren gingen, etwa beim Ausschalten: %1.</translation>
    </message>
    <message>
        <source>Settings that have been changed: %1.</source>
        <translation>Geänderte Einstellungen: %1.</translation>
    </message>
    <message>
        <source>Written but not stored, so a power cycle loses it: %1.</source>
        <translation>Geschrieben, aber nicht festgeschrieben, geht also beim Ausschalten verloren: %1.</translation>
    </message>
    <message>
        <source>It cannot be compared with its last known state</source>
        <translation>Es lässt sich nicht mit dem zuletzt bekannten Stand vergleichen</translation>
    </message>
    <message>
        <source>%1 is damaged, or from a newer Valvebench. Delete it to go on without it.</source>
        <translation>%1 ist beschädigt oder stammt von einem neueren Valvebench. Löschen Sie die Datei, um ohne sie fortzufahren.</translation>
    </message>
    <message>
        <source>The device at this address was &quot;%1&quot; of the machine %2. Its assumptions and its history are there.</source>
        <translation>Das Gerät an dieser Adresse war „%1“ der Maschine %2. Dort stehen seine Annahmen und sein Verlauf.</translation>
    </message>
    <message>
        <source>The machine&apos;s backup</source>
        <translation>Sicherung der Maschine</translation>
    </message>
    <message>
        <source>It has no reference yet. Back up the machine first.</source>
        <translation>Es hat noch keine Referenz. Sichern Sie zuerst die Maschine.</translation>
    </message>
    <message>
        <source>Time from the fault</source>
        <translation>Zeit ab der Störung</translation>
    </message>
    <message>
        <source>Not reached</source>
        <translation>Nicht erreicht</translation>
    </message>
    <message>
        <source>It was not reached for this report, so these are its last known settings. %1</source>
        <translation>Es war für diesen Bericht nicht erreichbar; dies sind seine zuletzt bekannten Einstellungen. %1</translation>
    </message>
    <message>
        <source>with a fault</source>
        <translation>mit Störung</translation>
    </message>
    <message>
        <source>not all stored</source>
        <translation>nicht alles festgeschrieben</translation>
    </message>
    <message>
        <source>Its settings were not recorded as they were found.</source>
        <translation>Die vorgefundenen Einstellungen wurden nicht festgehalten.</translation>
    </message>
    <message>
        <source>This unit replaces the one with the serial number %1.</source>
        <translation>Dieses Exemplar ersetzt das mit der Seriennummer %1.</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Übergeben</translation>
    </message>
    <message>
        <source>Its settings are as they were found.</source>
        <translation>Die Einstellungen sind wie vorgefunden.</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>Anstiegszeit</translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation>Einschwingzeit</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>Phase at -90°</source>
        <translation>Phase bei -90°</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Zuerst</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Steps that did not settle in time, and are left out: %1.</source>
        <translation>Sprünge, die nicht rechtzeitig einschwangen und ausgelassen sind: %1.</translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation>Checkliste</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Längste</translation>
    </message>
    <message>
        <source>Faults and interruptions</source>
        <translation>Störungen und Unterbrechungen</translation>
    </message>
    <message>
        <source>None was recorded while the machine was watched.</source>
        <translation>Während der Beobachtung der Maschine wurde keine aufgezeichnet.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>Servicetechnik</translation>
    </message>
    <message>
        <source>Work begun</source>
        <translation>Arbeitsbeginn</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Left in state</source>
        <translation>Übergeben im Zustand</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>For the customer</source>
        <translation>Für den Kunden</translation>
    </message>
    <message>
        <source>Service report</source>
        <translation>Servicebericht</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (angenommen)</translation>
    </message>
    <message>
        <source>After &quot;%1&quot;</source>
        <translation>Nach „%1“</translation>
    </message>
    <message>
        <source>After storing</source>
        <translation>Nach dem Festschreiben</translation>
    </message>
    <message>
        <source>No snapshot of the new state could be taken. %1</source>
        <translation>Vom neuen Stand ließ sich kein Schnappschuss anlegen. %1</translation>
    </message>
    <message>
        <source>After a restore</source>
        <translation>Nach einer Wiederherstellung</translation>
    </message>
    <message>
        <source>Where is it today?</source>
        <translation>Wo ist es heute?</translation>
    </message>
    <message>
        <source>Work offline</source>
        <translation>Offline arbeiten</translation>
    </message>
    <message>
        <source>The port or address of %1 may have another name today. The choice is saved for all devices on its link.</source>
        <translation>Der Anschluss oder die Adresse von %1 heißt heute vielleicht anders. Die Wahl wird für alle Geräte an dieser Verbindung gespeichert.</translation>
    </message>
    <message>
        <source>Port or address</source>
        <translation>Anschluss oder Adresse</translation>
    </message>
    <message>
        <source>The logo is no picture that can be read. Use a PNG or JPEG file.</source>
        <translation>Das Logo ist kein lesbares Bild. Verwenden Sie eine PNG- oder JPEG-Datei.</translation>
    </message>
    <message>
        <source>It has no serial number, so it may also be another unit.</source>
        <translation>Es hat keine Seriennummer, kann also auch ein anderes Exemplar sein.</translation>
    </message>
    <message>
        <source>That is against the device last seen at this port and address, which may have been another machine&apos;s.</source>
        <translation>Verglichen ist mit dem Gerät, das zuletzt an diesem Anschluss und dieser Adresse war; es kann zu einer anderen Maschine gehört haben.</translation>
    </message>
    <message>
        <source>--bitrate needs a number of bit/s.</source>
        <translation>--bitrate braucht eine Zahl in bit/s.</translation>
    </message>
    <message>
        <source>Nothing was sent: add --yes to update, and keep the device supplied until it ends.</source>
        <translation>Es wurde nichts gesendet: Ergänzen Sie --yes für das Update, und lassen Sie das Gerät bis zum Ende eingeschaltet.</translation>
    </message>
    <message>
        <source>%1 must end in .csv, .xlsx, .png, .pdf or .vbrec.</source>
        <translation>%1 muss auf .csv, .xlsx, .png, .pdf oder .vbrec enden.</translation>
    </message>
    <message>
        <source>--save goes with sweep.</source>
        <translation>--save gehört zu sweep.</translation>
    </message>
    <message>
        <source>No signal flow is described for this device in its present mode.</source>
        <translation>Für dieses Gerät ist in seiner jetzigen Betriebsart kein Signalfluss beschrieben.</translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation>%1 (aus)</translation>
    </message>
    <message>
        <source>limiting</source>
        <translation>begrenzt</translation>
    </message>
    <message>
        <source>Step %1 of %2. %3</source>
        <translation>Schritt %1 von %2. %3</translation>
    </message>
    <message>
        <source>Type the number, or skip.</source>
        <translation>Geben Sie die Zahl ein, oder skip.</translation>
    </message>
    <message>
        <source>Type + or - for 1 % (+5 for 5 %), ok for &quot;%1&quot;, or skip.</source>
        <translation>Geben Sie + oder - für 1 % ein (+5 für 5 %), ok für „%1“, oder skip.</translation>
    </message>
    <message>
        <source>This asks questions on standard input. Run it as a command of its own.</source>
        <translation>Dieser Befehl stellt Fragen über die Standardeingabe. Rufen Sie ihn einzeln auf.</translation>
    </message>
    <message>
        <source>The input ended before the last step. %1</source>
        <translation>Die Eingabe endete vor dem letzten Schritt. %1</translation>
    </message>
    <message>
        <source>Give --point SHOWN=TRUE twice, as plain numbers: what &quot;valvectl status&quot; showed as the actual value at a place, and what it truly is there.</source>
        <translation>Geben Sie --point SHOWN=TRUE zweimal an, als reine Zahlen: was „valvectl status“ an einer Stelle als Istwert zeigte, und den wahren Wert dort.</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Name the job: %1.</source>
        <translation>Nennen Sie die Aufgabe: %1.</translation>
    </message>
    <message>
        <source>The actual value follows the set value.</source>
        <translation>Der Istwert folgt dem Sollwert.</translation>
    </message>
    <message>
        <source>--rounds takes a whole number from 1 to %1.</source>
        <translation>--rounds braucht eine ganze Zahl von 1 bis %1.</translation>
    </message>
    <message>
        <source>The rounds before had found better gains, which were not stored: %1.</source>
        <translation>Die Runden davor hatten bessere Reglerparameter gefunden, die nicht festgeschrieben wurden: %1.</translation>
    </message>
    <message>
        <source>--rounds goes with pid and --apply.</source>
        <translation>--rounds gehört zu pid und --apply.</translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>Runde %1</translation>
    </message>
    <message>
        <source>Only PROFIBUS, DeviceNet and CANopen can be listened to, such as profibus:/dev/ttyUSB0?baud=19200.</source>
        <translation>Mithören lässt sich nur an PROFIBUS, DeviceNet und CANopen, etwa profibus:/dev/ttyUSB0?baud=19200.</translation>
    </message>
    <message>
        <source>slcan adapters do not agree on %1 bit/s. Use another kind of adapter.</source>
        <translation>slcan-Adapter behandeln %1 bit/s nicht einheitlich. Verwenden Sie eine andere Art von Adapter.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a CANopen bit rate: %2.</source>
        <translation>„%1“ ist keine CANopen-Bitrate: %2.</translation>
    </message>
    <message>
        <source>Beside another master</source>
        <translation>Neben anderem Master</translation>
    </message>
    <message>
        <source>Listen first (ms)</source>
        <translation>Erst mithören (ms)</translation>
    </message>
    <message>
        <source>NMT: start</source>
        <translation>NMT: Start</translation>
    </message>
    <message>
        <source>NMT: stop</source>
        <translation>NMT: Stopp</translation>
    </message>
    <message>
        <source>NMT: go pre-operational</source>
        <translation>NMT: nach Pre-Operational</translation>
    </message>
    <message>
        <source>NMT: restart</source>
        <translation>NMT: Neustart</translation>
    </message>
    <message>
        <source>NMT: reset communication</source>
        <translation>NMT: Kommunikation zurücksetzen</translation>
    </message>
    <message>
        <source>NMT: unknown command %1</source>
        <translation>NMT: unbekannter Befehl %1</translation>
    </message>
    <message>
        <source>LSS: all devices to configuration</source>
        <translation>LSS: alle Geräte in die Konfiguration</translation>
    </message>
    <message>
        <source>LSS: configuration ends</source>
        <translation>LSS: Konfiguration endet</translation>
    </message>
    <message>
        <source>LSS: node ID %1</source>
        <translation>LSS: Node-ID %1</translation>
    </message>
    <message>
        <source>LSS: %1 bit/s</source>
        <translation>LSS: %1 bit/s</translation>
    </message>
    <message>
        <source>LSS: store</source>
        <translation>LSS: festschreiben</translation>
    </message>
    <message>
        <source>LSS: select the serial number %1</source>
        <translation>LSS: Seriennummer %1 wählen</translation>
    </message>
    <message>
        <source>LSS: fast scan</source>
        <translation>LSS: Fastscan</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Gerätetyp</translation>
    </message>
    <message>
        <source>Error register</source>
        <translation>Fehlerregister</translation>
    </message>
    <message>
        <source>Error history</source>
        <translation>Fehlerspeicher</translation>
    </message>
    <message>
        <source>Factory reset</source>
        <translation>Werkseinstellungen laden</translation>
    </message>
    <message>
        <source>Heartbeat to watch</source>
        <translation>Überwachter Heartbeat</translation>
    </message>
    <message>
        <source>Heartbeat time</source>
        <translation>Heartbeat-Zeit</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>its heartbeat has stopped</source>
        <translation>sein Heartbeat bleibt aus</translation>
    </message>
    <message>
        <source>an error has gone</source>
        <translation>ein Fehler ist gegangen</translation>
    </message>
    <message>
        <source>emergency %1: %2 (vendor&apos;s bytes %3)</source>
        <translation>Emergency %1: %2 (Herstellerbytes %3)</translation>
    </message>
    <message>
        <source>Aborted by the master (%1).</source>
        <translation>Vom Master abgebrochen (%1).</translation>
    </message>
    <message>
        <source>write %1: %2 bytes</source>
        <translation>%1 schreiben: %2 Bytes</translation>
    </message>
    <message>
        <source>read %1: %2 bytes</source>
        <translation>%1 lesen: %2 Bytes</translation>
    </message>
    <message>
        <source>its PDO mapping has not been seen, so the usual one is assumed</source>
        <translation>sein PDO-Mapping war nicht zu sehen, daher wird das übliche angenommen</translation>
    </message>
    <message>
        <source>remote request</source>
        <translation>Remote-Anfrage</translation>
    </message>
    <message>
        <source>SYNC is being sent</source>
        <translation>SYNC wird gesendet</translation>
    </message>
    <message>
        <source>The bus carries signals that form no frames at any CANopen bit rate, so Valvebench stays silent.</source>
        <translation>Auf dem Bus liegen Signale, die bei keiner CANopen-Bitrate Telegramme ergeben, daher sendet Valvebench nicht.</translation>
    </message>
    <message>
        <source>%1 Every bit rate was tried.</source>
        <translation>%1 Alle Bitraten wurden versucht.</translation>
    </message>
    <message>
        <source>Another master is running on this bus (it sent %1), so Valvebench stays silent. Stop it, watch with the bus monitor, or reach the parameters beside it with the link option beside=sdo.</source>
        <translation>An diesem Bus läuft ein anderer Master (er hat %1 gesendet), daher sendet Valvebench nicht. Halten Sie ihn an, hören Sie mit dem Busmonitor mit, oder greifen Sie mit der Verbindungsoption beside=sdo neben ihm auf die Parameter zu.</translation>
    </message>
    <message>
        <source>Nothing at all was heard. Check the bit rate, the supply and the two terminators.</source>
        <translation>Es wurde gar nichts empfangen. Prüfen Sie die Bitrate, die Versorgung und die beiden Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>Node %1 has been stopped by NMT, and answers no requests. Switch it off and on.</source>
        <translation>Teilnehmer %1 wurde über NMT gestoppt und beantwortet keine Anfragen. Schalten Sie ihn aus und ein.</translation>
    </message>
    <message>
        <source>Read the value to see whether it was taken.</source>
        <translation>Lesen Sie den Wert, um zu sehen, ob er übernommen wurde.</translation>
    </message>
    <message>
        <source>The other master is using the SDO channel of node %1, and goes first.</source>
        <translation>Der andere Master nutzt den SDO-Kanal von Teilnehmer %1 und hat Vorrang.</translation>
    </message>
    <message>
        <source>The answers of node %1 did not fit the request for %2, which was aborted.</source>
        <translation>Die Antworten von Teilnehmer %1 passten nicht zur Anfrage nach %2; sie wurde abgebrochen.</translation>
    </message>
    <message>
        <source>does not tell its device type</source>
        <translation>nennt seinen Gerätetyp nicht</translation>
    </message>
    <message>
        <source>has no node ID yet: give it an address</source>
        <translation>hat noch keine Node-ID: Geben Sie ihm eine Adresse</translation>
    </message>
    <message>
        <source>another one; we only send SDO requests</source>
        <translation>ein anderer; wir senden nur SDO-Anfragen</translation>
    </message>
    <message>
        <source>NMT state</source>
        <translation>NMT-Zustand</translation>
    </message>
    <message>
        <source>not told: no heartbeat</source>
        <translation>nicht gemeldet: kein Heartbeat</translation>
    </message>
    <message>
        <source>a segment came out of turn</source>
        <translation>ein Segment kam außer der Reihe</translation>
    </message>
    <message>
        <source>the transfer timed out</source>
        <translation>Zeitüberschreitung bei der Übertragung</translation>
    </message>
    <message>
        <source>the request is not understood</source>
        <translation>die Anfrage wird nicht verstanden</translation>
    </message>
    <message>
        <source>the block size is not valid</source>
        <translation>die Blockgröße ist ungültig</translation>
    </message>
    <message>
        <source>a segment&apos;s number is not valid</source>
        <translation>die Nummer eines Segments ist ungültig</translation>
    </message>
    <message>
        <source>the checksum is wrong</source>
        <translation>die Prüfsumme ist falsch</translation>
    </message>
    <message>
        <source>the device is out of memory</source>
        <translation>das Gerät hat keinen freien Speicher</translation>
    </message>
    <message>
        <source>the object does not allow this access</source>
        <translation>das Objekt erlaubt diesen Zugriff nicht</translation>
    </message>
    <message>
        <source>the object can only be written</source>
        <translation>das Objekt lässt sich nur schreiben</translation>
    </message>
    <message>
        <source>the object is read-only</source>
        <translation>das Objekt lässt sich nur lesen</translation>
    </message>
    <message>
        <source>the object cannot be mapped into a PDO</source>
        <translation>das Objekt lässt sich nicht in ein PDO mappen</translation>
    </message>
    <message>
        <source>the PDO would be too long</source>
        <translation>das PDO würde zu lang</translation>
    </message>
    <message>
        <source>the value conflicts with another parameter</source>
        <translation>der Wert widerspricht einem anderen Parameter</translation>
    </message>
    <message>
        <source>the device has an internal conflict</source>
        <translation>das Gerät hat einen internen Konflikt</translation>
    </message>
    <message>
        <source>the hardware has failed</source>
        <translation>die Hardware ist ausgefallen</translation>
    </message>
    <message>
        <source>the data has the wrong length</source>
        <translation>die Daten haben die falsche Länge</translation>
    </message>
    <message>
        <source>there is no such sub-index</source>
        <translation>diesen Subindex gibt es nicht</translation>
    </message>
    <message>
        <source>the value is too high</source>
        <translation>der Wert ist zu hoch</translation>
    </message>
    <message>
        <source>the value is too low</source>
        <translation>der Wert ist zu niedrig</translation>
    </message>
    <message>
        <source>the maximum is below the minimum</source>
        <translation>das Maximum liegt unter dem Minimum</translation>
    </message>
    <message>
        <source>no SDO connection is free</source>
        <translation>keine SDO-Verbindung ist frei</translation>
    </message>
    <message>
        <source>the device gives no reason</source>
        <translation>das Gerät nennt keinen Grund</translation>
    </message>
    <message>
        <source>the data cannot be taken or stored</source>
        <translation>die Daten lassen sich nicht übernehmen oder festschreiben</translation>
    </message>
    <message>
        <source>the device is under local control</source>
        <translation>das Gerät wird vor Ort gesteuert</translation>
    </message>
    <message>
        <source>the device has no object dictionary</source>
        <translation>das Gerät hat kein Objektverzeichnis</translation>
    </message>
    <message>
        <source>the object holds no data</source>
        <translation>das Objekt enthält keine Daten</translation>
    </message>
    <message>
        <source>General error</source>
        <translation>Allgemeiner Fehler</translation>
    </message>
    <message>
        <source>Current fault</source>
        <translation>Stromfehler</translation>
    </message>
    <message>
        <source>Voltage fault</source>
        <translation>Spannungsfehler</translation>
    </message>
    <message>
        <source>Fault in an added module</source>
        <translation>Störung in einem Zusatzmodul</translation>
    </message>
    <message>
        <source>Monitoring has tripped</source>
        <translation>Überwachung hat ausgelöst</translation>
    </message>
    <message>
        <source>External fault</source>
        <translation>Externe Störung</translation>
    </message>
    <message>
        <source>Fault in an added function</source>
        <translation>Störung in einer Zusatzfunktion</translation>
    </message>
    <message>
        <source>The vendor&apos;s own fault</source>
        <translation>Herstellerspezifische Störung</translation>
    </message>
    <message>
        <source>Refused: %1 (%2).</source>
        <translation>Abgelehnt: %1 (%2).</translation>
    </message>
    <message>
        <source>has started up</source>
        <translation>ist hochgelaufen</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>gestoppt</translation>
    </message>
    <message>
        <source>operational</source>
        <translation>Operational</translation>
    </message>
    <message>
        <source>pre-operational</source>
        <translation>Pre-Operational</translation>
    </message>
    <message>
        <source>Check the bit rate, the cable and the terminators.</source>
        <translation>Prüfen Sie die Bitrate, das Kabel und die Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>Its master has stopped or was unplugged. Reset the fault.</source>
        <translation>Sein Master hat angehalten oder wurde abgesteckt. Quittieren Sie die Störung.</translation>
    </message>
    <message>
        <source>Hold the master&apos;s PDOs against the device&apos;s mapping.</source>
        <translation>Vergleichen Sie die PDOs des Masters mit dem Mapping des Geräts.</translation>
    </message>
    <message>
        <source>CAN frames were lost</source>
        <translation>CAN-Telegramme gingen verloren</translation>
    </message>
    <message>
        <source>Too many CAN errors</source>
        <translation>Zu viele CAN-Fehler</translation>
    </message>
    <message>
        <source>Heartbeat or guarding was missed</source>
        <translation>Heartbeat oder Guarding blieb aus</translation>
    </message>
    <message>
        <source>Back from bus-off</source>
        <translation>Zurück aus Bus-Off</translation>
    </message>
    <message>
        <source>Two devices send with one identifier</source>
        <translation>Zwei Geräte senden mit demselben Identifier</translation>
    </message>
    <message>
        <source>Give each device a node ID of its own.</source>
        <translation>Geben Sie jedem Gerät eine eigene Node-ID.</translation>
    </message>
    <message>
        <source>A PDO was too short</source>
        <translation>Ein PDO war zu kurz</translation>
    </message>
    <message>
        <source>A PDO was too long</source>
        <translation>Ein PDO war zu lang</translation>
    </message>
    <message>
        <source>SYNC had the wrong length</source>
        <translation>SYNC hatte die falsche Länge</translation>
    </message>
    <message>
        <source>An RPDO was missed</source>
        <translation>Ein RPDO blieb aus</translation>
    </message>
    <message>
        <source>Only its class is known. Look the code up in the device&apos;s manual.</source>
        <translation>Nur die Fehlerklasse ist bekannt. Schlagen Sie den Code im Handbuch des Geräts nach.</translation>
    </message>
    <message>
        <source>%1 describes no CANopen objects.</source>
        <translation>%1 beschreibt keine CANopen-Objekte.</translation>
    </message>
    <message>
        <source>this object is described in line %1 already.</source>
        <translation>dieses Objekt ist bereits in Zeile %1 beschrieben.</translation>
    </message>
    <message>
        <source>CANopen device</source>
        <translation>CANopen-Gerät</translation>
    </message>
    <message>
        <source>the file has more than %1 lines.</source>
        <translation>die Datei hat mehr als %1 Zeilen.</translation>
    </message>
    <message>
        <source>this is an EDS file for DeviceNet. Ask the vendor for the one for CANopen.</source>
        <translation>dies ist eine EDS-Datei für DeviceNet. Fragen Sie den Hersteller nach der für CANopen.</translation>
    </message>
    <message>
        <source>a line of the form Key=value is expected, in a section such as [1000].</source>
        <translation>erwartet wird eine Zeile der Form Key=value, in einem Abschnitt wie [1000].</translation>
    </message>
    <message>
        <source>the file describes more than %1 values.</source>
        <translation>die Datei beschreibt mehr als %1 Werte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the number of a data type.</source>
        <translation>„%1“ ist nicht die Nummer eines Datentyps.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an access type: ro, wo, rw, rwr, rww or const.</source>
        <translation>„%1“ ist keine Zugriffsart: ro, wo, rw, rwr, rww oder const.</translation>
    </message>
    <message>
        <source>Vendor&apos;s objects</source>
        <translation>Herstellerobjekte</translation>
    </message>
    <message>
        <source>Profile objects</source>
        <translation>Profilobjekte</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>The file lets PDOs carry some of these objects, so they may be commands that move the machine.</source>
        <translation>Laut Datei können PDOs einige dieser Objekte übertragen; es können also Befehle sein, die die Maschine bewegen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value of the type of %2.</source>
        <translation>„%1“ ist kein Wert vom Typ von %2.</translation>
    </message>
    <message>
        <source>the object&apos;s index is not a hexadecimal number up to FFFF.</source>
        <translation>der Index des Objekts ist keine Hexadezimalzahl bis FFFF.</translation>
    </message>
    <message>
        <source>the sub-index is not a hexadecimal number up to FF.</source>
        <translation>der Subindex ist keine Hexadezimalzahl bis FF.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form %2.</source>
        <translation>„%1“ hat nicht die Form %2.</translation>
    </message>
    <message>
        <source>Reading its identity</source>
        <translation>Identität wird gelesen</translation>
    </message>
    <message>
        <source>No device with this identity answers LSS. It may take its node ID from switches or from an object: see its manual. Nothing was changed.</source>
        <translation>Kein Gerät mit dieser Identität antwortet auf LSS. Vielleicht erhält es seine Node-ID über Schalter oder ein Objekt: siehe sein Handbuch. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>No device without a node ID answers. A fast scan finds only those. For one that has an ID, give that, or its identity as %1.</source>
        <translation>Kein Gerät ohne Node-ID antwortet. Ein Fastscan findet nur solche. Hat das Gerät eine ID, geben Sie diese an, oder seine Identität als %1.</translation>
    </message>
    <message>
        <source>The fast scan lost its device. Nothing was changed. Try again.</source>
        <translation>Der Fastscan hat sein Gerät verloren. Es wurde nichts geändert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The device does not tell its node ID. Nothing was changed.</source>
        <translation>Das Gerät nennt seine Node-ID nicht. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Node %1 is connected. Disconnect it first.</source>
        <translation>Teilnehmer %1 ist verbunden. Trennen Sie ihn zuerst.</translation>
    </message>
    <message>
        <source>The device does not take %1 bit/s. Nothing was stored.</source>
        <translation>Das Gerät nimmt %1 bit/s nicht an. Es wurde nichts festgeschrieben.</translation>
    </message>
    <message>
        <source>The device does not take the node ID %1. Nothing was stored.</source>
        <translation>Das Gerät nimmt die Node-ID %1 nicht an. Es wurde nichts festgeschrieben.</translation>
    </message>
    <message>
        <source>The device has taken the change, but did not store it. It is as before once it has been switched off and on.</source>
        <translation>Das Gerät hat die Änderung angenommen, aber nicht festgeschrieben. Nach dem Aus- und Einschalten ist es wie zuvor.</translation>
    </message>
    <message>
        <source>Beside another master, no node ID or bit rate is changed.</source>
        <translation>Neben einem anderen Master wird weder Node-ID noch Bitrate geändert.</translation>
    </message>
    <message>
        <source>%1 bit/s is not a CANopen bit rate.</source>
        <translation>%1 bit/s ist keine CANopen-Bitrate.</translation>
    </message>
    <message>
        <source>Another device has the node ID %1.</source>
        <translation>Ein anderes Gerät hat die Node-ID %1.</translation>
    </message>
    <message>
        <source>The change is stored. After it has been switched off and on, the device runs at %1 bit/s.</source>
        <translation>Die Änderung ist festgeschrieben. Nach dem Aus- und Einschalten läuft das Gerät mit %1 bit/s.</translation>
    </message>
    <message>
        <source>The node ID is stored, but the device does not answer to it yet. Switch it off and on.</source>
        <translation>Die Node-ID ist festgeschrieben, aber das Gerät antwortet noch nicht darauf. Schalten Sie es aus und ein.</translation>
    </message>
    <message>
        <source>%1 should list communication settings to put back into this device, but cannot be read. Switch the device off and on, and remove the file.</source>
        <translation>%1 sollte Kommunikationseinstellungen enthalten, die in dieses Gerät zurückzuschreiben sind, ist aber nicht lesbar. Schalten Sie das Gerät aus und ein, und löschen Sie die Datei.</translation>
    </message>
    <message>
        <source>An earlier run has left its guard in this device. Beside another master it cannot be taken out, and nothing can be stored.</source>
        <translation>Ein früherer Lauf hat seine Busüberwachung in diesem Gerät hinterlassen. Neben einem anderen Master lässt sie sich nicht entfernen, und es lässt sich nichts festschreiben.</translation>
    </message>
    <message>
        <source>An earlier run ended while it controlled this device. The device is stopped, and has its own communication settings back.</source>
        <translation>Ein früherer Lauf endete, während er dieses Gerät steuerte. Das Gerät ist gestoppt und hat wieder seine eigenen Kommunikationseinstellungen.</translation>
    </message>
    <message>
        <source>Beside another master, nothing is commanded.</source>
        <translation>Neben einem anderen Master wird nichts angesteuert.</translation>
    </message>
    <message>
        <source>The device did not stay operational.</source>
        <translation>Das Gerät ist nicht im Zustand Operational geblieben.</translation>
    </message>
    <message>
        <source>This changes how the device is reached. Stop first.</source>
        <translation>Das ändert, wie das Gerät erreicht wird. Stoppen Sie zuerst.</translation>
    </message>
    <message>
        <source>The device&apos;s own communication settings could not be put back, so do not store them. Switch it off and on, or connect again. %1</source>
        <translation>Die eigenen Kommunikationseinstellungen des Geräts ließen sich nicht zurückschreiben; schreiben Sie sie daher nicht fest. Schalten Sie es aus und ein, oder verbinden Sie neu. %1</translation>
    </message>
    <message>
        <source>The heartbeat of node %1 has stopped.</source>
        <translation>Der Heartbeat von Teilnehmer %1 bleibt aus.</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Busüberwachung</translation>
    </message>
    <message>
        <source>none until control is taken</source>
        <translation>keine, bis die Steuerung übernommen wird</translation>
    </message>
    <message>
        <source>Makes the present values permanent.</source>
        <translation>Schreibt die aktuellen Werte dauerhaft fest.</translation>
    </message>
    <message>
        <source>Clear the error history</source>
        <translation>Fehlerspeicher löschen</translation>
    </message>
    <message>
        <source>Empties the list of errors that the device keeps.</source>
        <translation>Leert die Fehlerliste, die das Gerät führt.</translation>
    </message>
    <message>
        <source>Loads the factory values, and restarts the device.</source>
        <translation>Lädt die Werkseinstellungen und startet das Gerät neu.</translation>
    </message>
    <message>
        <source>Every parameter returns to its factory value. On some devices, so do the node ID and the bit rate.</source>
        <translation>Jeder Parameter geht auf seinen Werkswert zurück, bei manchen Geräten auch Node-ID und Bitrate.</translation>
    </message>
    <message>
        <source>Test the guard</source>
        <translation>Busüberwachung testen</translation>
    </message>
    <message>
        <source>Enables the device at rest and falls silent, as a dead PC would, to see what the device does.</source>
        <translation>Gibt das Gerät in Ruhe frei und verstummt dann wie ein ausgefallener PC, um zu sehen, was das Gerät tut.</translation>
    </message>
    <message>
        <source>The device will trip and carry out its fault reaction, which can move the machine.</source>
        <translation>Das Gerät geht in Störung und führt seine Störreaktion aus, die die Maschine bewegen kann.</translation>
    </message>
    <message>
        <source>Beside another master, no PDO is changed.</source>
        <translation>Neben einem anderen Master wird kein PDO geändert.</translation>
    </message>
    <message>
        <source>The device has taken the command, but has not come back. It may have another node ID or bit rate now: scan for it.</source>
        <translation>Das Gerät hat den Befehl angenommen, sich aber nicht zurückgemeldet. Vielleicht hat es jetzt eine andere Node-ID oder Bitrate: Suchen Sie danach.</translation>
    </message>
    <message>
        <source>Another device on this link watches the same heartbeat. Disconnect it first.</source>
        <translation>Ein anderes Gerät an dieser Verbindung überwacht denselben Heartbeat. Trennen Sie es zuerst.</translation>
    </message>
    <message>
        <source>The device went on running without us. If the PC dies, nothing stops it: set its fault reaction by its manual.</source>
        <translation>Das Gerät lief ohne uns weiter. Fällt der PC aus, stoppt es nichts: Stellen Sie seine Störreaktion nach seinem Handbuch ein.</translation>
    </message>
    <message>
        <source>Without us the device went to %1, where it is still controlling. If the PC dies, it is not stopped: set its fault reaction by its manual.</source>
        <translation>Ohne uns ging das Gerät nach %1, wo es weiter regelt. Fällt der PC aus, wird es nicht gestoppt: Stellen Sie seine Störreaktion nach seinem Handbuch ein.</translation>
    </message>
    <message>
        <source>The guard works: without us the device went to %1, and its outputs are off. Reset the fault.</source>
        <translation>Die Busüberwachung wirkt: Ohne uns ging das Gerät nach %1, und seine Ausgänge sind aus. Quittieren Sie die Störung.</translation>
    </message>
    <message>
        <source>%1 is an archive. Unpack it, and open the program that is in it.</source>
        <translation>%1 ist ein Archiv. Entpacken Sie es, und öffnen Sie das Programm darin.</translation>
    </message>
    <message>
        <source>demonstration</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>A bare program of %1 bytes, CRC-32 %2. It does not say which device it is for: make sure of that yourself.</source>
        <translation>Ein reines Programm von %1 Bytes, CRC-32 %2. Es nennt nicht, für welches Gerät es ist: Vergewissern Sie sich selbst.</translation>
    </message>
    <message>
        <source>it holds no valid program</source>
        <translation>Es ist kein gültiges Programm geladen</translation>
    </message>
    <message>
        <source>the file&apos;s format is unknown to it</source>
        <translation>Das Format der Datei ist unbekannt</translation>
    </message>
    <message>
        <source>the file is damaged, or is not for this device</source>
        <translation>Die Datei ist beschädigt oder nicht für dieses Gerät</translation>
    </message>
    <message>
        <source>its memory was not cleared</source>
        <translation>Der Speicher wurde nicht gelöscht</translation>
    </message>
    <message>
        <source>it could not write its memory</source>
        <translation>Der Speicher ließ sich nicht beschreiben</translation>
    </message>
    <message>
        <source>an address in the file is wrong</source>
        <translation>Eine Adresse in der Datei ist falsch</translation>
    </message>
    <message>
        <source>its memory is protected</source>
        <translation>Der Speicher ist geschützt</translation>
    </message>
    <message>
        <source>The device reports that %1 (0x1F57, code %2).</source>
        <translation>Das Gerät meldet: %1 (0x1F57, Code %2).</translation>
    </message>
    <message>
        <source>something else has failed</source>
        <translation>Ein anderer Fehler ist aufgetreten</translation>
    </message>
    <message>
        <source>The device is running. Stop it first.</source>
        <translation>Das Gerät läuft. Stoppen Sie es zuerst.</translation>
    </message>
    <message>
        <source>The device stays busy with its memory.</source>
        <translation>Das Gerät bleibt mit seinem Speicher beschäftigt.</translation>
    </message>
    <message>
        <source>Clearing the old program</source>
        <translation>Altes Programm wird gelöscht</translation>
    </message>
    <message>
        <source>Sending the program</source>
        <translation>Programm wird gesendet</translation>
    </message>
    <message>
        <source>The new program has not started.</source>
        <translation>Das neue Programm ist nicht gestartet.</translation>
    </message>
    <message>
        <source>Stopping the program</source>
        <translation>Programm wird angehalten</translation>
    </message>
    <message>
        <source>Starting the new program</source>
        <translation>Neues Programm wird gestartet</translation>
    </message>
    <message>
        <source>%1 The update is not finished, and the device may be left in its bootloader, where it does not work. Update it again.</source>
        <translation>%1 Das Update ist nicht abgeschlossen, und das Gerät steht möglicherweise im Bootloader, wo es nicht arbeitet. Wiederholen Sie das Update.</translation>
    </message>
    <message>
        <source>The device took the file and runs, but still reports %1. Either it had this program already, or it has kept the old one.</source>
        <translation>Das Gerät hat die Datei angenommen und läuft, meldet aber weiter %1. Entweder hatte es dieses Programm schon, oder es hat das alte behalten.</translation>
    </message>
    <message>
        <source>This channel needs an address INDEX or INDEX:SUB, such as 0x6361:1.</source>
        <translation>Dieser Kanal braucht eine Adresse INDEX oder INDEX:SUB, etwa 0x6361:1.</translation>
    </message>
    <message>
        <source>On this channel, a signal is a whole object, with its low byte first.</source>
        <translation>Auf diesem Kanal ist ein Signal ein ganzes Objekt, Low-Byte zuerst.</translation>
    </message>
    <message>
        <source>The device does not take its old value back.</source>
        <translation>Das Gerät nimmt seinen alten Wert nicht wieder an.</translation>
    </message>
    <message>
        <source>our heartbeat</source>
        <translation>unser Heartbeat</translation>
    </message>
    <message>
        <source>the time-out of RPDO %1</source>
        <translation>der Timeout von RPDO %1</translation>
    </message>
    <message>
        <source>node guarding</source>
        <translation>Node Guarding</translation>
    </message>
    <message>
        <source>Nothing would stop this device if the PC died, so it is not moved: it takes neither a heartbeat to watch (0x1016), nor an RPDO time-out (0x1400:5), nor guarding (0x100C).</source>
        <translation>Nichts würde dieses Gerät bei einem Ausfall des PCs stoppen, daher wird es nicht bewegt: Es nimmt weder einen zu überwachenden Heartbeat (0x1016) noch einen RPDO-Timeout (0x1400:5) noch Guarding (0x100C) an.</translation>
    </message>
    <message>
        <source>%1 That section is not needed, and is passed over.</source>
        <translation>%1 Dieser Abschnitt wird nicht gebraucht und übergangen.</translation>
    </message>
    <message>
        <source>A chain has at most %1 stages.</source>
        <translation>Eine Kette hat höchstens %1 Stufen.</translation>
    </message>
    <message>
        <source>raw</source>
        <translation>roh</translation>
    </message>
    <message>
        <source>Signal flow</source>
        <translation>Signalfluss</translation>
    </message>
    <message>
        <source>An address is numbers joined by colons.</source>
        <translation>Eine Adresse besteht aus Zahlen, durch Doppelpunkte getrennt.</translation>
    </message>
    <message>
        <source>%1 is an old or an encrypted workbook. Save it as .xlsx without a password, or as CSV.</source>
        <translation>%1 ist eine alte oder verschlüsselte Arbeitsmappe. Sichern Sie sie als .xlsx ohne Passwort oder als CSV.</translation>
    </message>
    <message>
        <source>%1 has only the first %2 rows, as a workbook holds no more. Use CSV for all of them.</source>
        <translation>%1 enthält nur die ersten %2 Zeilen, da eine Arbeitsmappe nicht mehr fasst. Verwenden Sie CSV für alle.</translation>
    </message>
    <message>
        <source>It is nested too deeply.</source>
        <translation>Die Verschachtelung ist zu tief.</translation>
    </message>
    <message>
        <source>%1 has no sheet with anything in it.</source>
        <translation>%1 hat kein Blatt mit Inhalt.</translation>
    </message>
    <message>
        <source>%1 is not an Excel workbook. Save it as .xlsx or as CSV.</source>
        <translation>%1 ist keine Excel-Arbeitsmappe. Sichern Sie die Datei als .xlsx oder als CSV.</translation>
    </message>
    <message>
        <source>A document type declaration is not allowed.</source>
        <translation>Eine Dokumenttypdeklaration ist nicht erlaubt.</translation>
    </message>
    <message>
        <source>It has more than the limits of %1 rows, %2 columns or %3 MB of text.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Zeilen, %2 Spalten oder %3 MB Text.</translation>
    </message>
    <message>
        <source>read as %1</source>
        <translation>gelesen als %1</translation>
    </message>
    <message>
        <source>On this link, a station is named by its address, and keeps its rate.</source>
        <translation>An dieser Verbindung wird ein Teilnehmer über seine Adresse angesprochen und behält seine Bitrate.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address: use numbers joined by colons.</source>
        <translation>„%1“ ist keine Adresse: Verwenden Sie Zahlen, durch Doppelpunkte getrennt.</translation>
    </message>
    <message>
        <source>Stop cannot act on %1: another master commands it. Stop it there, or at the machine.</source>
        <translation>„Stopp“ wirkt nicht auf %1: Ein anderer Master steuert das Gerät. Stoppen Sie es dort oder an der Maschine.</translation>
    </message>
    <message>
        <source>While it is under control, this device has a guard that must not be stored with it. Stop first.</source>
        <translation>Solange es gesteuert wird, hat dieses Gerät eine Busüberwachung, die nicht mit festgeschrieben werden darf. Stoppen Sie zuerst.</translation>
    </message>
    <message>
        <source>Cells of &quot;%1&quot; that are no number are left out: %2. The first is &quot;%3&quot; in line %4.</source>
        <translation>Zellen von „%1“, die keine Zahl sind, werden ausgelassen: %2. Die erste ist „%3“ in Zeile %4.</translation>
    </message>
    <message>
        <source>%1: its columns of times are years apart. Name one with --time-column.</source>
        <translation>%1: Die Zeitspalten liegen Jahre auseinander. Nennen Sie eine mit --time-column.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no sample interval. Write it as 0.02 or as 20 ms.</source>
        <translation>„%1“ ist kein Abtastintervall. Schreiben Sie es als 0.02 oder als 20 ms.</translation>
    </message>
    <message>
        <source>By the file&apos;s head, a sample comes every %1 s.</source>
        <translation>Laut Dateikopf kommt alle %1 s ein Messwert.</translation>
    </message>
    <message>
        <source>%1 has no column time. Its columns are: %2. Name the one with --time-column and its unit with --time-unit, or give --sample-interval.</source>
        <translation>%1 hat keine Spalte time. Die Spalten sind: %2. Nennen Sie die Zeitspalte mit --time-column und ihre Einheit mit --time-unit, oder geben Sie --sample-interval an.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. Its columns are: %3.</source>
        <translation>%1 hat keine Spalte „%2“. Die Spalten sind: %3.</translation>
    </message>
    <message>
        <source>By their size, the times in &quot;%1&quot; are dates in %2. If not, give --time-unit.</source>
        <translation>Ihrer Größe nach sind die Zeiten in „%1“ Datumsangaben in %2. Falls nicht, geben Sie --time-unit an.</translation>
    </message>
    <message>
        <source>%1 does not say in which unit &quot;%2&quot; is. Give --time-unit.</source>
        <translation>%1 nennt die Einheit von „%2“ nicht. Geben Sie --time-unit an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and is taken to be in seconds. If not, give --time-unit.</source>
        <translation>„%1“ hat keine Einheit und wird als Sekunden gelesen. Falls das nicht stimmt, geben Sie --time-unit an.</translation>
    </message>
    <message>
        <source>%1 has dates with the day first, and others with the month first.</source>
        <translation>%1 enthält Datumsangaben mit dem Tag zuerst und andere mit dem Monat zuerst.</translation>
    </message>
    <message>
        <source>This device has no %1.</source>
        <translation>Dieses Gerät hat keinen Parameter %1.</translation>
    </message>
    <message>
        <source>Several parameters are called &quot;%1&quot;. Write one of these keys: %2.</source>
        <translation>Mehrere Parameter heißen „%1“. Schreiben Sie einen dieser Schlüssel: %2.</translation>
    </message>
    <message>
        <source>Solenoid %1: raise the current until the machine just starts to move.</source>
        <translation>Magnet %1: Erhöhen Sie den Strom, bis sich die Maschine gerade zu bewegen beginnt.</translation>
    </message>
    <message>
        <source>It moves now</source>
        <translation>Bewegt sich</translation>
    </message>
    <message>
        <source>Solenoid %1: raise the current until the machine is as fast as it ever should be.</source>
        <translation>Magnet %1: Erhöhen Sie den Strom, bis die Maschine so schnell ist, wie sie höchstens sein soll.</translation>
    </message>
    <message>
        <source>Fast enough</source>
        <translation>Schnell genug</translation>
    </message>
    <message>
        <source>In its present mode, this device has no Imin that can be found by hand.</source>
        <translation>In seiner jetzigen Betriebsart hat dieses Gerät kein Imin, das sich von Hand ermitteln lässt.</translation>
    </message>
    <message>
        <source>The highest current must be above 0, and needs a device with an Imax.</source>
        <translation>Der höchste Strom muss über 0 liegen und setzt ein Gerät mit Imax voraus.</translation>
    </message>
    <message>
        <source>The settings have changed since this was found. Nothing was written.</source>
        <translation>Die Einstellungen haben sich seit der Ermittlung geändert. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The device has no curve for these set values. From and To must be on one side of zero.</source>
        <translation>Das Gerät hat für diese Sollwerte keine Kennlinie. „Von“ und „Bis“ müssen auf derselben Seite von null liegen.</translation>
    </message>
    <message>
        <source>Take from %1 to %2 points.</source>
        <translation>Nehmen Sie %1 bis %2 Punkte.</translation>
    </message>
    <message>
        <source>Wait until the gauge is steady, and enter what it shows.</source>
        <translation>Warten Sie, bis das Messgerät ruhig steht, und geben Sie seine Anzeige ein.</translation>
    </message>
    <message>
        <source>Next point</source>
        <translation>Nächster Punkt</translation>
    </message>
    <message>
        <source>The actual value goes the wrong way. Do not run the loop: check the sensor&apos;s direction, and whether the solenoids are swapped.</source>
        <translation>Der Istwert läuft in die falsche Richtung. Betreiben Sie den Regelkreis nicht: Prüfen Sie die Richtung des Sensors und ob die Magnete vertauscht sind.</translation>
    </message>
    <message>
        <source>In its present mode, this device has no sensor that can be taught.</source>
        <translation>In seiner jetzigen Betriebsart hat dieses Gerät keinen Sensor, der sich einlernen lässt.</translation>
    </message>
    <message>
        <source>The two points must differ, and be at least a tenth of the sensor&apos;s range apart.</source>
        <translation>Die beiden Punkte müssen verschieden sein und mindestens ein Zehntel des Sensorbereichs auseinanderliegen.</translation>
    </message>
    <message>
        <source>The sensor&apos;s signal falls where the true value rises. Turn its direction round, then teach it again.</source>
        <translation>Das Sensorsignal fällt, wo der wahre Wert steigt. Kehren Sie seine Richtung um, und lernen Sie den Sensor neu ein.</translation>
    </message>
    <message>
        <source>In its present mode, this device has no loop with a known range.</source>
        <translation>In seiner jetzigen Betriebsart hat dieses Gerät keinen Regelkreis mit bekanntem Bereich.</translation>
    </message>
    <message>
        <source>The actual value did not follow a small step. Check the sensor, the pressure and the gain.</source>
        <translation>Der Istwert ist einem kleinen Sprung nicht gefolgt. Prüfen Sie den Sensor, den Druck und die Verstärkung.</translation>
    </message>
    <message>
        <source>%1 Name the columns with --setpoint-column and --actual-column.</source>
        <translation>%1 Nennen Sie die Spalten mit --setpoint-column und --actual-column.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as the set value, and &quot;%2&quot; as the actual value. If not, give --setpoint-column.</source>
        <translation>„%1“ gilt als Sollwert und „%2“ als Istwert. Falls das nicht stimmt, geben Sie --setpoint-column an.</translation>
    </message>
    <message>
        <source>%1 is outside of what a Bode plot shows.</source>
        <translation>%1 liegt außerhalb dessen, was ein Bode-Diagramm zeigt.</translation>
    </message>
    <message>
        <source>No model of a valve and its load explains this response: the fit is %1 %, and %2 % is needed. Look for an end stop or a changing load, and let the loop come to rest before each step.</source>
        <translation>Kein Modell eines Ventils mit Last erklärt diese Antwort: Die Modellgüte beträgt %1 %, nötig sind %2 %. Suchen Sie nach einem Anschlag oder einer wechselnden Last, und lassen Sie den Regelkreis vor jedem Sprung zur Ruhe kommen.</translation>
    </message>
    <message>
        <source>It hunts.</source>
        <translation>Der Regelkreis pendelt.</translation>
    </message>
    <message>
        <source>The following error grew.</source>
        <translation>Der Schleppfehler hat zugenommen.</translation>
    </message>
    <message>
        <source>Lowered to end the hunting</source>
        <translation>Gesenkt, um das Pendeln zu beenden</translation>
    </message>
    <message>
        <source>The loop hunts, by %1 % of the step at about %2 Hz. These lower gains should calm it, and the next round can then measure the machine.</source>
        <translation>Der Regelkreis pendelt um %1 % des Sprungs mit etwa %2 Hz. Diese niedrigeren Reglerparameter sollten ihn beruhigen; die nächste Runde kann dann die Maschine vermessen.</translation>
    </message>
    <message>
        <source>As far as one round may go</source>
        <translation>So weit, wie eine Runde gehen darf</translation>
    </message>
    <message>
        <source>As high as the measurement shows to be safe</source>
        <translation>So hoch, wie es laut Messung sicher ist</translation>
    </message>
    <message>
        <source>As high as the resonance allows</source>
        <translation>So hoch, wie die Resonanz erlaubt</translation>
    </message>
    <message>
        <source>As high as the margin allows</source>
        <translation>So hoch, wie die Reserve erlaubt</translation>
    </message>
    <message>
        <source>Follows most closely</source>
        <translation>Folgt am genauesten</translation>
    </message>
    <message>
        <source>More would overshoot</source>
        <translation>Mehr würde überschwingen</translation>
    </message>
    <message>
        <source>Makes up for some of the lag</source>
        <translation>Gleicht einen Teil der Verzögerung aus</translation>
    </message>
    <message>
        <source>Would not help</source>
        <translation>Würde nicht helfen</translation>
    </message>
    <message>
        <source>Matches the plant&apos;s lag</source>
        <translation>Passt zur Verzögerung der Strecke</translation>
    </message>
    <message>
        <source>Removes the error that is left</source>
        <translation>Beseitigt die bleibende Abweichung</translation>
    </message>
    <message>
        <source>Gives the output that the set value needs</source>
        <translation>Liefert die Stellgröße, die der Sollwert braucht</translation>
    </message>
    <message>
        <source>Opens the valve for the speed asked</source>
        <translation>Öffnet das Ventil für die geforderte Geschwindigkeit</translation>
    </message>
    <message>
        <source>Lets the integral work over the whole step</source>
        <translation>Lässt den I-Anteil über den ganzen Sprung wirken</translation>
    </message>
    <message>
        <source>Keeps the integral from winding up</source>
        <translation>Verhindert das Hochlaufen des I-Anteils</translation>
    </message>
    <message>
        <source>Lets the integral rest only within the band</source>
        <translation>Lässt den I-Anteil nur im Toleranzband ruhen</translation>
    </message>
    <message>
        <source>Just covers the valve&apos;s overlap</source>
        <translation>Gleicht die Überdeckung des Ventils gerade aus</translation>
    </message>
    <message>
        <source>The limit is the flow: fully open, the valve needs %1 s for this step.</source>
        <translation>Die Grenze ist der Volumenstrom: Voll geöffnet braucht das Ventil %1 s für diesen Sprung.</translation>
    </message>
    <message>
        <source>The limit is the machine, and not its controller: the load rings on its oil at %1 Hz. Only a larger bore, shorter lines, less mass or more damping make it quicker.</source>
        <translation>Die Grenze ist die Maschine, nicht ihr Regler: Die Last schwingt mit %1 Hz auf ihrer Ölsäule. Schneller wird sie nur mit größerem Kolbendurchmesser, kürzeren Leitungen, weniger Masse oder mehr Dämpfung.</translation>
    </message>
    <message>
        <source>To settle in %1 s, it would need a natural frequency of about %2 Hz.</source>
        <translation>Zum Einschwingen in %1 s wäre eine Eigenfrequenz von etwa %2 Hz nötig.</translation>
    </message>
    <message>
        <source>These gains do not settle in %1 s.</source>
        <translation>Mit diesen Reglerparametern schwingt der Istwert nicht in %1 s ein.</translation>
    </message>
    <message>
        <source>The measurement cannot rule out a resonance above %1 Hz, and the gains allow for one. Another round or a faster link may show more.</source>
        <translation>Die Messung kann eine Resonanz über %1 Hz nicht ausschließen, und die Reglerparameter berücksichtigen das. Eine weitere Runde oder eine schnellere Verbindung kann mehr zeigen.</translation>
    </message>
    <message>
        <source>The loop began to oscillate, more with each swing. Control was released.</source>
        <translation>Der Regelkreis begann sich aufzuschwingen. Die Steuerung wurde abgegeben.</translation>
    </message>
    <message>
        <source>The actual value was drifting before a step, so where that began is uncertain.</source>
        <translation>Der Istwert driftete vor einem Sprung, daher ist dessen Ausgangspunkt unsicher.</translation>
    </message>
    <message>
        <source>The actual value rises between two samples, so its rise time is not known. Sample faster.</source>
        <translation>Der Istwert steigt zwischen zwei Abtastungen, daher ist seine Anstiegszeit unbekannt. Tasten Sie schneller ab.</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>The natural frequency is %1, and the damping %2.</source>
        <translation>Die Eigenfrequenz beträgt %1, die Dämpfung %2.</translation>
    </message>
    <message>
        <source>The valve&apos;s overlap is %1, and its null is off by %2.</source>
        <translation>Die Überdeckung des Ventils beträgt %1, sein Nullpunkt ist um %2 verschoben.</translation>
    </message>
    <message>
        <source>Friction holds the spool over %1 either way.</source>
        <translation>Reibung hält den Kolben in beiden Richtungen über %1 fest.</translation>
    </message>
    <message>
        <source>The flow grows no further beyond an opening of %1.</source>
        <translation>Ab einer Öffnung von %1 steigt der Volumenstrom nicht weiter.</translation>
    </message>
    <message>
        <source>The plant fills like a volume of oil, with a lag of %2 and a gain of %1. The valve adds a lag of %3 and a dead time of %4.</source>
        <translation>Die Strecke füllt sich wie ein Ölvolumen, mit einer Verzögerung von %2 und einer Verstärkung von %1. Das Ventil fügt eine Verzögerung von %3 und eine Totzeit von %4 hinzu.</translation>
    </message>
    <message>
        <source>The plant moves like a cylinder, with a gain of %1 up and %2 down. The valve adds a lag of %3 and a dead time of %4.</source>
        <translation>Die Strecke bewegt sich wie ein Zylinder, mit einer Verstärkung von %1 aufwärts und %2 abwärts. Das Ventil fügt eine Verzögerung von %3 und eine Totzeit von %4 hinzu.</translation>
    </message>
    <message>
        <source>The fit is %1.</source>
        <translation>Die Modellgüte beträgt %1.</translation>
    </message>
    <message>
        <source>Predicted: rise %1, overshoot %2, settling %3. Gain margin %4, phase margin %5, sensitivity peak %6.</source>
        <translation>Vorhersage: Anstieg %1, Überschwingen %2, Einschwingen %3. Amplitudenreserve %4, Phasenreserve %5, Empfindlichkeitsmaximum %6.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>As in the last trial</source>
        <translation>Wie im letzten Versuch</translation>
    </message>
    <message>
        <source>Predicted against measured: rise %1 and %2, overshoot %3 and %4, settling %5 and %6.</source>
        <translation>Vorhersage und Messung: Anstieg %1 und %2, Überschwingen %3 und %4, Einschwingen %5 und %6.</translation>
    </message>
    <message>
        <source>The new gains stay. Following error: %1, before %2. Overshoot: %3, before %4.</source>
        <translation>Die neuen Reglerparameter bleiben. Schleppfehler: %1, vorher %2. Überschwingen: %3, vorher %4.</translation>
    </message>
    <message>
        <source>This family needs the device&apos;s EDS, DCF or XDD file (option --description).</source>
        <translation>Diese Familie braucht die EDS-, DCF- oder XDD-Datei des Geräts (Option --description).</translation>
    </message>
    <message>
        <source>This is a CiA 408 valve, whose outputs need their profile&apos;s care. To move it, connect it as the family cia408.</source>
        <translation>Dies ist ein Ventil nach CiA 408, dessen Ausgänge nach ihrem Profil behandelt werden müssen. Um es zu bewegen, verbinden Sie es als Familie cia408.</translation>
    </message>
    <message>
        <source>The outputs start at the file&apos;s defaults, and Stop sends those again. The file does not say what they do, or what the device does when its guard trips.</source>
        <translation>Die Ausgänge beginnen mit den Standardwerten der Datei, und „Stopp“ sendet diese erneut. Die Datei sagt nicht, was sie bewirken oder was das Gerät tut, wenn seine Busüberwachung auslöst.</translation>
    </message>
    <message>
        <source>Any CANopen device by its file</source>
        <translation>Beliebiges CANopen-Gerät nach seiner Datei</translation>
    </message>
    <message>
        <source>The device is in its bootloader, as after an update that was cut off. Update its firmware, then connect again.</source>
        <translation>Das Gerät steht im Bootloader, wie nach einem abgebrochenen Update. Aktualisieren Sie seine Firmware, und verbinden Sie dann neu.</translation>
    </message>
    <message>
        <source>Node %1 is no CiA 408 valve: its device type, %2, names the profile %3. Nothing was written. Connect it by its file, as the family canopen.</source>
        <translation>Teilnehmer %1 ist kein Ventil nach CiA 408: Sein Gerätetyp %2 nennt das Profil %3. Es wurde nichts geschrieben. Verbinden Sie ihn über seine Datei, als Familie canopen.</translation>
    </message>
    <message>
        <source>A Moog valve reacts to its guard only if a reaction to that fault is set in object 0x2830.</source>
        <translation>Ein Moog-Ventil reagiert auf seine Busüberwachung nur, wenn im Objekt 0x2830 eine Reaktion auf diese Störung eingestellt ist.</translation>
    </message>
    <message>
        <source>This node holds several devices. Stop would reach only the first, so none is driven.</source>
        <translation>Dieser Teilnehmer enthält mehrere Geräte. „Stopp“ würde nur das erste erreichen, daher wird keines angesteuert.</translation>
    </message>
    <message>
        <source>Node %1 names the profile CiA 408, but has no status word. Connect it by its file, as the family canopen.</source>
        <translation>Teilnehmer %1 nennt das Profil CiA 408, hat aber kein Statuswort. Verbinden Sie ihn über seine Datei, als Familie canopen.</translation>
    </message>
    <message>
        <source>CiA 408 valve of any vendor</source>
        <translation>Ventil nach CiA 408, beliebiger Hersteller</translation>
    </message>
    <message>
        <source>Valvebench knows no set value of this device in its present control mode, so it cannot drive it. Stop works.</source>
        <translation>Valvebench kennt in der jetzigen Steuerungsart keinen Sollwert dieses Geräts und kann es daher nicht ansteuern. „Stopp“ wirkt.</translation>
    </message>
    <message>
        <source>The device does not tell the actual value for %1, so enabling could not hold it.</source>
        <translation>Das Gerät meldet den Istwert zu %1 nicht, daher ließe er sich beim Freigeben nicht halten.</translation>
    </message>
    <message>
        <source>The lower limit of %1 lies above the upper one.</source>
        <translation>Die untere Grenze von %1 liegt über der oberen.</translation>
    </message>
    <message>
        <source>With its present %1, enabling could move the machine. Change that, or state in the local setting rest_is_neutral that it does not (option --assume).</source>
        <translation>Mit dem jetzigen Wert von %1 könnte das Freigeben die Maschine bewegen. Ändern Sie ihn, oder bestätigen Sie in der lokalen Einstellung rest_is_neutral, dass das nicht geschieht (Option --assume).</translation>
    </message>
    <message>
        <source>In HOLD the device goes to its hold set value, which can move the machine. The way to ACTIVE does not rest there.</source>
        <translation>In HOLD fährt das Gerät auf seinen Haltesollwert, was die Maschine bewegen kann. Auf dem Weg nach ACTIVE wird dort nicht verweilt.</translation>
    </message>
    <message>
        <source>Undervoltage</source>
        <translation>Unterspannung</translation>
    </message>
    <message>
        <source>Remove the cause</source>
        <translation>Ursache beseitigen</translation>
    </message>
    <message>
        <source>Sticky spool</source>
        <translation>Klemmender Kolben</translation>
    </message>
    <message>
        <source>Let faults end in FAULT HOLD</source>
        <translation>Störungen in FAULT HOLD enden lassen</translation>
    </message>
    <message>
        <source>Let faults have no reaction</source>
        <translation>Störungen ohne Reaktion lassen</translation>
    </message>
    <message>
        <source>Power cycle</source>
        <translation>Aus- und einschalten</translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.tsv *.txt);;All files (*)</source>
        <translation>Tabellen (*.csv *.xlsx *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas (*.csv)</source>
        <translation>CSV mit Semikolon und Dezimalkomma (*.csv)</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>The device&apos;s present value is not known.</source>
        <translation>Der aktuelle Wert des Geräts ist nicht bekannt.</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Einlernen</translation>
    </message>
    <message>
        <source>Run this row</source>
        <translation>Zeile ausführen</translation>
    </message>
    <message>
        <source>Takes the present position as this row&apos;s target. Write sends it.</source>
        <translation>Übernimmt die aktuelle Position als Ziel dieser Zeile. „Schreiben“ sendet es.</translation>
    </message>
    <message>
        <source>Needs control, and that all edits are written.</source>
        <translation>Die Steuerung muss übernommen und jede Änderung geschrieben sein.</translation>
    </message>
    <message>
        <source>Parameter sets (*.toml *.csv *.tsv *.txt *.xlsx *.dcf *.xdc);;All files (*)</source>
        <translation>Parametersätze (*.toml *.csv *.tsv *.txt *.xlsx *.dcf *.xdc);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Parameter set (*.toml)</source>
        <translation>Parametersatz (*.toml)</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Kapitel</translation>
    </message>
    <message>
        <source>This bus has no service that sets an address. Name the parameter that holds it, in the field &quot;parameter&quot;.</source>
        <translation>Dieser Bus hat keinen Dienst, der eine Adresse setzt. Nennen Sie im Feld „parameter“ den Parameter, der sie enthält.</translation>
    </message>
    <message>
        <source>%1 cannot be written. Save the set as .toml, .csv or .xlsx.</source>
        <translation>%1 lässt sich nicht schreiben. Sichern Sie den Satz als .toml, .csv oder .xlsx.</translation>
    </message>
</context>
<context>
    <name>vb::ui::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>vb::ui::CalculatorDialog</name>
    <message>
        <source>Take over as edits</source>
        <translation>Als Änderungen übernehmen</translation>
    </message>
    <message>
        <source>%1 is not a plain number.</source>
        <translation>%1 ist keine reine Zahl.</translation>
    </message>
</context>
<context>
    <name>vb::ui::ChannelChooser</name>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Search signals, bits and parameters</source>
        <translation>Signale, Bits und Parameter suchen</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
</context>
<context>
    <name>vb::ui::ChecklistPage</name>
    <message>
        <source>The steps of a first commissioning, for the present mode. They do not replace the vendor&apos;s manual.</source>
        <translation>Die Schritte einer Erstinbetriebnahme für die aktuelle Betriebsart. Sie ersetzen nicht das Handbuch des Herstellers.</translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation>Checkliste</translation>
    </message>
</context>
<context>
    <name>vb::ui::ColumnsDialog</name>
    <message>
        <source>Times in %1</source>
        <translation>Zeiten in %1</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Die ersten Zeilen</translation>
    </message>
    <message>
        <source>None: the rows come at a fixed interval</source>
        <translation>Keine: Die Zeilen haben einen festen Abstand</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Wie in der Datei angegeben</translation>
    </message>
    <message>
        <source>for example 20 ms</source>
        <translation>zum Beispiel 20 ms</translation>
    </message>
    <message>
        <source>Column of times</source>
        <translation>Zeitspalte</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Time between rows</source>
        <translation>Zeit zwischen Zeilen</translation>
    </message>
</context>
<context>
    <name>vb::ui::Commands</name>
    <message>
        <source>Connect…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Find devices on a port, or watch a running bus</source>
        <translation>Geräte an einem Port suchen oder einen laufenden Bus beobachten</translation>
    </message>
    <message>
        <source>Try the simulated bench</source>
        <translation>Simulierten Prüfstand ausprobieren</translation>
    </message>
    <message>
        <source>Valves, a drive and amplifiers that need no hardware</source>
        <translation>Ventile, ein Antrieb und Verstärker, die keine Hardware brauchen</translation>
    </message>
    <message>
        <source>Open file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>New parameter set…</source>
        <translation>Neuer Parametersatz…</translation>
    </message>
    <message>
        <source>Prepare settings without a device</source>
        <translation>Einstellungen ohne Gerät vorbereiten</translation>
    </message>
    <message>
        <source>Save parameter set…</source>
        <translation>Parametersatz sichern…</translation>
    </message>
    <message>
        <source>Save all settings to a file</source>
        <translation>Alle Einstellungen in einer Datei sichern</translation>
    </message>
    <message>
        <source>Restore from a file…</source>
        <translation>Aus Datei wiederherstellen…</translation>
    </message>
    <message>
        <source>Write a parameter set to this device</source>
        <translation>Einen Parametersatz in dieses Gerät schreiben</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Stop this device and hand it back to the bus</source>
        <translation>Dieses Gerät stoppen und an den Bus zurückgeben</translation>
    </message>
    <message>
        <source>Terminal…</source>
        <translation>Terminal…</translation>
    </message>
    <message>
        <source>A plain terminal for service ports</source>
        <translation>Ein einfaches Terminal für Serviceschnittstellen</translation>
    </message>
    <message>
        <source>Results…</source>
        <translation>Ergebnisse…</translation>
    </message>
    <message>
        <source>Find the recorded runs of tested units, with their reports and trends</source>
        <translation>Erfasste Prüfläufe mit ihren Protokollen und Trends suchen</translation>
    </message>
    <message>
        <source>Commissioning report…</source>
        <translation>Inbetriebnahmeprotokoll…</translation>
    </message>
    <message>
        <source>Save this device&apos;s state and settings as a PDF</source>
        <translation>Zustand und Einstellungen dieses Geräts als PDF sichern</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Find parameter</source>
        <translation>Parameter suchen</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Produktion</translation>
    </message>
    <message>
        <source>Configure and test units by a recipe, at the end of the line</source>
        <translation>Prüflinge am Bandende nach Rezept parametrieren und prüfen</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Read every parameter from the device</source>
        <translation>Alle Parameter aus dem Gerät lesen</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Write the edits and read them back</source>
        <translation>Die Änderungen schreiben und zurücklesen</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Festschreiben</translation>
    </message>
    <message>
        <source>Make the device&apos;s present values permanent</source>
        <translation>Die aktuellen Werte des Geräts dauerhaft festschreiben</translation>
    </message>
    <message>
        <source>Take control</source>
        <translation>Steuerung übernehmen</translation>
    </message>
    <message>
        <source>Allow this device to be moved from here</source>
        <translation>Erlauben, dass dieses Gerät von hier aus bewegt wird</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Bus monitor</source>
        <translation>Busmonitor</translation>
    </message>
    <message>
        <source>Show this link&apos;s traffic</source>
        <translation>Den Datenverkehr dieser Verbindung anzeigen</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Dunkles Design</translation>
    </message>
    <message>
        <source>Save support bundle</source>
        <translation>Supportpaket sichern</translation>
    </message>
    <message>
        <source>Versions, log, recent bus traffic and parameters in one file</source>
        <translation>Versionen, Log, jüngster Busverkehr und Parameter in einer Datei</translation>
    </message>
    <message>
        <source>About Valvebench</source>
        <translation>Über Valvebench</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>&amp;Simulation</source>
        <translation>&amp;Simulation</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>STOP  (F12)</source>
        <translation>STOPP  (F12)</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hauptleiste</translation>
    </message>
    <message>
        <source>Stop every connected device, whoever started it, and release control</source>
        <translation>Jedes verbundene Gerät stoppen, gleich wer es gestartet hat, und die Steuerung abgeben</translation>
    </message>
    <message>
        <source>Your own devices…</source>
        <translation>Eigene Geräte…</translation>
    </message>
    <message>
        <source>Add a device that Valvebench does not know, from a folder that describes it</source>
        <translation>Ein Gerät, das Valvebench nicht kennt, aus einem Ordner mit seiner Beschreibung hinzufügen</translation>
    </message>
    <message>
        <source>A machine, a parameter set, a recipe, a recording, a description or a capture</source>
        <translation>Maschine, Parametersatz, Rezept, Aufzeichnung, Beschreibung oder Mitschnitt</translation>
    </message>
    <message>
        <source>Save as a machine…</source>
        <translation>Als Maschine speichern…</translation>
    </message>
    <message>
        <source>Keep the connected devices by name, with their history and their faults</source>
        <translation>Die verbundenen Geräte mit Namen, Verlauf und Störungen festhalten</translation>
    </message>
    <message>
        <source>Close the machine</source>
        <translation>Maschine schließen</translation>
    </message>
    <message>
        <source>Disconnect its devices, and end the recording of its events</source>
        <translation>Ihre Geräte trennen und die Aufzeichnung ihrer Ereignisse beenden</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Open the manual at the present page</source>
        <translation>Das Handbuch zur aktuellen Seite öffnen</translation>
    </message>
</context>
<context>
    <name>vb::ui::CompareModel</name>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>(not read)</source>
        <translation>(nicht gelesen)</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>(fehlt)</translation>
    </message>
</context>
<context>
    <name>vb::ui::ComparePage</name>
    <message>
        <source>Differences only</source>
        <translation>Nur Unterschiede</translation>
    </message>
    <message>
        <source>Copy to the left</source>
        <translation>Nach links kopieren</translation>
    </message>
    <message>
        <source>Copy to the right</source>
        <translation>Nach rechts kopieren</translation>
    </message>
    <message>
        <source>Left side</source>
        <translation>Linke Seite</translation>
    </message>
    <message>
        <source>Right side</source>
        <translation>Rechte Seite</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>Keine Unterschiede.</translation>
    </message>
    <message>
        <source>Differences: %1. Select rows to copy them across.</source>
        <translation>Unterschiede: %1. Wählen Sie Zeilen aus, um sie auf die andere Seite zu kopieren.</translation>
    </message>
</context>
<context>
    <name>vb::ui::ConnectDialog</name>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>key=value, separated by spaces</source>
        <translation>Schlüssel=Wert, durch Leerzeichen getrennt</translation>
    </message>
    <message>
        <source>What the device cannot tell, such as its mode where it has no parameter channel, or start-up parameters of a GSD.</source>
        <translation>Was das Gerät nicht mitteilen kann, etwa seine Betriebsart, wenn es keinen Parameterkanal hat, oder Anlaufparameter einer GSD.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>&amp;Scan</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Stations found</source>
        <translation>Gefundene Teilnehmer</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Likely device</source>
        <translation>Vermutetes Gerät</translation>
    </message>
    <message>
        <source>Ident</source>
        <translation>Ident</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Pick the link and scan it. On a bus, Valvebench listens first and sends nothing if another master is running.</source>
        <translation>Wählen Sie die Verbindung und starten Sie die Suche. An einem Bus hört Valvebench zuerst mit und sendet nichts, wenn ein anderer Master aktiv ist.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Change address…</source>
        <translation>Adresse ändern…</translation>
    </message>
    <message>
        <source>&amp;Watch only</source>
        <translation>Nur &amp;beobachten</translation>
    </message>
    <message>
        <source>Open the bus monitor, which never sends</source>
        <translation>Den Busmonitor öffnen, der nie sendet</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Suche läuft</translation>
    </message>
    <message>
        <source>run by master %1</source>
        <translation>von Master %1 betrieben</translation>
    </message>
    <message>
        <source>No device answered. Check the cables and supplies, and on PROFIBUS the baud rate and the terminators.</source>
        <translation>Kein Gerät hat geantwortet. Prüfen Sie Kabel und Versorgung, bei PROFIBUS auch Baudrate und Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindung wird aufgebaut…</translation>
    </message>
    <message>
        <source>Opening the port…</source>
        <translation>Port wird geöffnet…</translation>
    </message>
    <message>
        <source>Changing the address…</source>
        <translation>Adresse wird geändert…</translation>
    </message>
    <message>
        <source>Changing the address</source>
        <translation>Adresse wird geändert</translation>
    </message>
    <message>
        <source>Take the station for this device, although its ident does not say so</source>
        <translation>Die Station als dieses Gerät behandeln, obwohl ihr Ident das nicht bestätigt</translation>
    </message>
    <message>
        <source>Connect &amp;all</source>
        <translation>A&amp;lle verbinden</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
</context>
<context>
    <name>vb::ui::CurveChart</name>
    <message>
        <source>Curve</source>
        <translation>Kennlinie</translation>
    </message>
    <message>
        <source>Drag a point, or choose it with Page Up and Page Down and move it with the arrow keys. Shift takes larger steps, and Escape cancels a drag.</source>
        <translation>Ziehen Sie einen Punkt, oder wählen Sie ihn mit Bild auf und Bild ab und verschieben Sie ihn mit den Pfeiltasten. Umschalt vergrößert die Schritte, Esc bricht das Ziehen ab.</translation>
    </message>
    <message>
        <source>In the set</source>
        <translation>Im Parametersatz</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>Im Gerät</translation>
    </message>
    <message>
        <source>Operating point</source>
        <translation>Arbeitspunkt</translation>
    </message>
    <message>
        <source>Move point</source>
        <translation>Punkt verschieben</translation>
    </message>
</context>
<context>
    <name>vb::ui::CurveEditor</name>
    <message>
        <source>The device is disconnected.</source>
        <translation>Das Gerät ist getrennt.</translation>
    </message>
    <message>
        <source>This mode has no curve. To use one, change the mode on the Parameters page.</source>
        <translation>Diese Betriebsart hat keine Kennlinie. Um eine zu verwenden, ändern Sie die Betriebsart auf der Seite „Parameter“.</translation>
    </message>
    <message>
        <source>The present mode has no curve. To use one, change the mode on the Parameters page and write it.</source>
        <translation>Die aktuelle Betriebsart hat keine Kennlinie. Um eine zu verwenden, ändern Sie die Betriebsart auf der Seite „Parameter“ und schreiben Sie sie ins Gerät.</translation>
    </message>
    <message>
        <source>This version of the device does not have this curve.</source>
        <translation>Diese Ausführung des Geräts hat diese Kennlinie nicht.</translation>
    </message>
    <message>
        <source>The curve could not be read. %1 Press Read to try again.</source>
        <translation>Die Kennlinie ließ sich nicht lesen. %1 Versuchen Sie es mit „Lesen“ erneut.</translation>
    </message>
    <message>
        <source>The curve has not been read yet. If no reading is under way, press Read.</source>
        <translation>Die Kennlinie wurde noch nicht gelesen. Falls gerade nicht gelesen wird, klicken Sie auf „Lesen“.</translation>
    </message>
    <message>
        <source>Not changed. %1</source>
        <translation>Nicht geändert. %1</translation>
    </message>
    <message>
        <source>Mirror curve</source>
        <translation>Kennlinie spiegeln</translation>
    </message>
</context>
<context>
    <name>vb::ui::CurveMenus</name>
    <message>
        <source>&amp;Copy points</source>
        <translation>Punkte &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste points</source>
        <translation>Punkte &amp;einfügen</translation>
    </message>
    <message>
        <source>Paste curve</source>
        <translation>Kennlinie einfügen</translation>
    </message>
    <message>
        <source>&amp;Import CSV…</source>
        <translation>CSV &amp;importieren…</translation>
    </message>
    <message>
        <source>Import a curve</source>
        <translation>Kennlinie importieren</translation>
    </message>
    <message>
        <source>&amp;Export CSV…</source>
        <translation>CSV e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export the curve</source>
        <translation>Kennlinie exportieren</translation>
    </message>
    <message>
        <source>Curve preset</source>
        <translation>Kennlinienvorlage</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Progressive, mild</source>
        <translation>Progressiv, schwach</translation>
    </message>
    <message>
        <source>Progressive</source>
        <translation>Progressiv</translation>
    </message>
    <message>
        <source>Progressive, strong</source>
        <translation>Progressiv, stark</translation>
    </message>
    <message>
        <source>Degressive, mild</source>
        <translation>Degressiv, schwach</translation>
    </message>
    <message>
        <source>Degressive</source>
        <translation>Degressiv</translation>
    </message>
    <message>
        <source>Degressive, strong</source>
        <translation>Degressiv, stark</translation>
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
        <source>The device cannot hold these points. Take the nearest curve that it can?</source>
        <translation>Das Gerät kann diese Punkte nicht aufnehmen. Die ähnlichste mögliche Kennlinie übernehmen?</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Import curve</source>
        <translation>Kennlinie importieren</translation>
    </message>
    <message>
        <source>There are no points to export.</source>
        <translation>Es gibt keine Punkte zum Exportieren.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Als %1 gesichert.</translation>
    </message>
</context>
<context>
    <name>vb::ui::CurvesPage</name>
    <message>
        <source>Switched on</source>
        <translation>Eingeschaltet</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kennlinie</translation>
    </message>
    <message>
        <source>Moves the points only as far as the rules demand.</source>
        <translation>Verschiebt die Punkte nur so weit, wie es die Regeln verlangen.</translation>
    </message>
    <message>
        <source>Repair curve</source>
        <translation>Kennlinie reparieren</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Replaces the curve by a usual shape.</source>
        <translation>Ersetzt die Kennlinie durch eine übliche Form.</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>Linearise…</source>
        <translation>Linearisieren…</translation>
    </message>
    <message>
        <source>Works out the curve from a measurement of flow, pressure or position.</source>
        <translation>Berechnet die Kennlinie aus einer Messung von Durchfluss, Druck oder Position.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Copy, paste, import or export.</source>
        <translation>Kopieren, einfügen, importieren oder exportieren.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Adds a point after the chosen one.</source>
        <translation>Fügt nach dem gewählten Punkt einen weiteren ein.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Removes the chosen point.</source>
        <translation>Entfernt den gewählten Punkt.</translation>
    </message>
    <message>
        <source>Add point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Remove point</source>
        <translation>Punkt entfernen</translation>
    </message>
    <message>
        <source>Copies this curve to &quot;%1&quot;.</source>
        <translation>Kopiert diese Kennlinie nach „%1“.</translation>
    </message>
    <message>
        <source>There are no points yet. Start from a preset, or paste some.</source>
        <translation>Es gibt noch keine Punkte. Beginnen Sie mit einer Vorlage oder fügen Sie Punkte ein.</translation>
    </message>
    <message>
        <source>The curve breaks a rule. %1</source>
        <translation>Die Kennlinie verletzt eine Regel. %1</translation>
    </message>
    <message>
        <source>Several points lie on each other. Start from a preset to spread them.</source>
        <translation>Mehrere Punkte liegen aufeinander. Beginnen Sie mit einer Vorlage, um sie zu verteilen.</translation>
    </message>
    <message>
        <source>The curve is off, so its points have no effect. Tick &quot;Switched on&quot; to use it.</source>
        <translation>Die Kennlinie ist ausgeschaltet, ihre Punkte sind daher wirkungslos. Aktivieren Sie „Eingeschaltet“, um sie zu verwenden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is selected, so these points have no effect. Tick &quot;Switched on&quot; to use them instead.</source>
        <translation>„%1“ ist gewählt, diese Punkte sind daher wirkungslos. Aktivieren Sie „Eingeschaltet“, um stattdessen die Punkte zu verwenden.</translation>
    </message>
    <message>
        <source>The process data does not show this curve&apos;s operating point.</source>
        <translation>Die Prozessdaten zeigen den Arbeitspunkt dieser Kennlinie nicht.</translation>
    </message>
    <message>
        <source>The operating point shows while you have control.</source>
        <translation>Der Arbeitspunkt wird angezeigt, solange Sie die Steuerung haben.</translation>
    </message>
    <message>
        <source>The set value is on the other side of this curve.</source>
        <translation>Der Sollwert liegt auf der anderen Seite als diese Kennlinie.</translation>
    </message>
    <message>
        <source>Operating point: %1 %2, %3 %4</source>
        <translation>Arbeitspunkt: %1 %2, %3 %4</translation>
    </message>
</context>
<context>
    <name>vb::ui::DescriptionsDialog</name>
    <message>
        <source>Import again</source>
        <translation>Erneut importieren</translation>
    </message>
    <message>
        <source>Try it simulated</source>
        <translation>Simuliert ausprobieren</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Your own devices</source>
        <translation>Eigene Geräte</translation>
    </message>
    <message>
        <source>Imported descriptions</source>
        <translation>Importierte Beschreibungen</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>A folder of text files describes a device: its parameters, states and process data. Start from a copy of the example, and fill it in from the device&apos;s manual. Valvebench can check that a description is consistent, but not that it is true.</source>
        <translation>Ein Ordner mit Textdateien beschreibt ein Gerät: Parameter, Zustände und Prozessdaten. Beginnen Sie mit einer Kopie des Beispiels und füllen Sie sie nach dem Handbuch des Geräts aus. Valvebench kann prüfen, ob eine Beschreibung in sich stimmt, aber nicht, ob sie zutrifft.</translation>
    </message>
    <message>
        <source>Import a folder…</source>
        <translation>Ordner importieren…</translation>
    </message>
    <message>
        <source>Copy the example…</source>
        <translation>Beispiel kopieren…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The description&apos;s folder</source>
        <translation>Ordner der Beschreibung</translation>
    </message>
    <message>
        <source>Where to put the example</source>
        <translation>Ablageort für das Beispiel</translation>
    </message>
    <message>
        <source>%1 was not imported. Mend these in its files, then import again.</source>
        <translation>%1 wurde nicht importiert. Korrigieren Sie dies in den Dateien und importieren Sie erneut.</translation>
    </message>
    <message>
        <source>%1 is imported from %2, and can be chosen wherever a device is.</source>
        <translation>%1 ist aus %2 importiert und überall wählbar, wo ein Gerät gewählt wird.</translation>
    </message>
    <message>
        <source>What is open keeps the old description until you disconnect it.</source>
        <translation>Was geöffnet ist, behält bis zum Trennen die alte Beschreibung.</translation>
    </message>
    <message>
        <source>%1 exists already. Choose another place.</source>
        <translation>%1 gibt es schon. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>%1 entfernen?</translation>
    </message>
    <message>
        <source>Its parameter sets and recipes cannot be used until it is imported again. Its own folder and its devices&apos; histories stay.</source>
        <translation>Ihre Parametersätze und Rezepte sind erst nach erneutem Import wieder verwendbar. Ihr eigener Ordner und der Verlauf ihrer Geräte bleiben.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>vb::ui::DetailsTab</name>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>Servicetechnik</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Beyond this, the oldest captures are dropped. A change holds from the next opening.</source>
        <translation>Darüber werden die ältesten Störschriebe gelöscht. Eine Änderung gilt ab dem nächsten Öffnen.</translation>
    </message>
    <message>
        <source>Space for captures</source>
        <translation>Platz für Störschriebe</translation>
    </message>
    <message>
        <source>This visit</source>
        <translation>Dieser Einsatz</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>Bilder (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>Begin a new visit…</source>
        <translation>Neuen Einsatz beginnen…</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>Seit %1</translation>
    </message>
    <message>
        <source>Begin a new visit?</source>
        <translation>Neuen Einsatz beginnen?</translation>
    </message>
    <message>
        <source>The present settings become those as found, and the service report starts from now. Save the report of the last visit first.</source>
        <translation>Die jetzigen Einstellungen gelten dann als vorgefunden, und der Servicebericht beginnt jetzt. Speichern Sie zuerst den Bericht des letzten Einsatzes.</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Beginnen</translation>
    </message>
</context>
<context>
    <name>vb::ui::DeviceList</name>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Simulated bench</source>
        <translation>Simulierter Prüfstand</translation>
    </message>
    <message>
        <source>Parameter sets</source>
        <translation>Parametersätze</translation>
    </message>
    <message>
        <source>Module %1</source>
        <translation>Modul %1</translation>
    </message>
    <message>
        <source>%1 – in control</source>
        <translation>%1 – Steuerung übernommen</translation>
    </message>
    <message>
        <source>Bus monitor</source>
        <translation>Busmonitor</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufzeichnungen</translation>
    </message>
</context>
<context>
    <name>vb::ui::DevicePage</name>
    <message>
        <source>Write to %1?</source>
        <translation>In %1 schreiben?</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kennlinien</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Sicherung</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation>Checkliste</translation>
    </message>
    <message>
        <source>%1 The values shown are stale.</source>
        <translation>%1 Die angezeigten Werte sind veraltet.</translation>
    </message>
    <message>
        <source>Signal flow</source>
        <translation>Signalfluss</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Einrichten</translation>
    </message>
</context>
<context>
    <name>vb::ui::DeviceSession</name>
    <message>
        <source>The mode or units changed, so these edits were dropped: %1.</source>
        <translation>Betriebsart oder Einheiten haben sich geändert, daher wurden diese Änderungen verworfen: %1.</translation>
    </message>
    <message>
        <source>restore interrupted</source>
        <translation>Wiederherstellung unterbrochen</translation>
    </message>
    <message>
        <source>no traffic now</source>
        <translation>zurzeit kein Busverkehr</translation>
    </message>
    <message>
        <source>link lost</source>
        <translation>Verbindung verloren</translation>
    </message>
    <message>
        <source>data exchange</source>
        <translation>Datenaustausch</translation>
    </message>
    <message>
        <source>unknown state</source>
        <translation>Zustand unbekannt</translation>
    </message>
    <message>
        <source>Reading the modes</source>
        <translation>Betriebsarten werden gelesen</translation>
    </message>
    <message>
        <source>Reading parameters: %1 of %2</source>
        <translation>Parameter werden gelesen: %1 von %2</translation>
    </message>
    <message>
        <source>Not everything was read. %1</source>
        <translation>Es wurde nicht alles gelesen. %1</translation>
    </message>
    <message>
        <source>Checking values</source>
        <translation>Werte werden geprüft</translation>
    </message>
    <message>
        <source>Nothing was written. %1</source>
        <translation>Es wurde nichts geschrieben. %1</translation>
    </message>
    <message>
        <source>Writing parameters</source>
        <translation>Parameter werden geschrieben</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>a parameter, and the value that it was rounded to</comment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Written and read back: %1.</source>
        <translation>Geschrieben und zurückgelesen: %1.</translation>
    </message>
    <message>
        <source>The device rounded %1.</source>
        <translation>Das Gerät hat gerundet: %1.</translation>
    </message>
    <message>
        <source>Store makes the values permanent.</source>
        <translation>„Festschreiben“ übernimmt die Werte dauerhaft.</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>Wird festgeschrieben</translation>
    </message>
    <message>
        <source>Stored: the values now outlast a power cycle.</source>
        <translation>Festgeschrieben: Die Werte bleiben jetzt beim Aus- und Einschalten erhalten.</translation>
    </message>
    <message>
        <source>Stored, but without the edits that have not been written.</source>
        <translation>Festgeschrieben, aber ohne die noch nicht geschriebenen Änderungen.</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>Wird wiederhergestellt</translation>
    </message>
    <message>
        <source>The old values are back and verified.</source>
        <translation>Die alten Werte sind wiederhergestellt und geprüft.</translation>
    </message>
    <message>
        <source>Restored and verified. Values written: %1.</source>
        <translation>Wiederhergestellt und geprüft. Geschriebene Werte: %1.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>Taking control</source>
        <translation>Steuerung wird übernommen</translation>
    </message>
    <message>
        <source>Changing state</source>
        <translation>Zustand wird gewechselt</translation>
    </message>
    <message>
        <source>Starting the move</source>
        <translation>Bewegung wird gestartet</translation>
    </message>
    <message>
        <source>another unit?</source>
        <translation>anderes Exemplar?</translation>
    </message>
    <message>
        <source>The known state</source>
        <translation>Der bekannte Stand</translation>
    </message>
    <message>
        <source>Accepted as it was found</source>
        <translation>Wie vorgefunden übernommen</translation>
    </message>
    <message>
        <source>Taking a snapshot</source>
        <translation>Schnappschuss wird angelegt</translation>
    </message>
    <message>
        <source>Parameters read: %1.</source>
        <translation>Gelesene Parameter: %1.</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: erledigt.</translation>
    </message>
</context>
<context>
    <name>vb::ui::DevicesTab</name>
    <message>
        <source>Devices of the machine</source>
        <translation>Geräte der Maschine</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Connect the devices that are not connected</source>
        <translation>Die noch nicht verbundenen Geräte verbinden</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>Nur mithören</translation>
    </message>
    <message>
        <source>Record beside a PLC, without sending anything</source>
        <translation>Neben einer SPS aufzeichnen, ohne etwas zu senden</translation>
    </message>
    <message>
        <source>Back up all</source>
        <translation>Alle sichern</translation>
    </message>
    <message>
        <source>Make the present settings the reference</source>
        <translation>Die jetzigen Einstellungen zur Referenz machen</translation>
    </message>
    <message>
        <source>Check all</source>
        <translation>Alle prüfen</translation>
    </message>
    <message>
        <source>Compare each device with the backup</source>
        <translation>Jedes Gerät mit der Sicherung vergleichen</translation>
    </message>
    <message>
        <source>Restore all…</source>
        <translation>Alle wiederherstellen…</translation>
    </message>
    <message>
        <source>Write the backup to each device, and store it</source>
        <translation>Die Sicherung in jedes Gerät schreiben und festschreiben</translation>
    </message>
    <message>
        <source>Add connected devices</source>
        <translation>Verbundene Geräte aufnehmen</translation>
    </message>
    <message>
        <source>Take in the devices that are connected and not in the list</source>
        <translation>Geräte aufnehmen, die verbunden sind und nicht in der Liste stehen</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Change port…</source>
        <translation>Anschluss ändern…</translation>
    </message>
    <message>
        <source>For all devices on this link</source>
        <translation>Für alle Geräte an dieser Verbindung</translation>
    </message>
    <message>
        <source>Last known values</source>
        <translation>Letzte Werte</translation>
    </message>
    <message>
        <source>Open them as a parameter set, without the device</source>
        <translation>Ohne das Gerät als Parametersatz öffnen</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>connecting…</source>
        <translation>wird verbunden…</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>nicht verbunden</translation>
    </message>
    <message>
        <source>Connect the machine&apos;s devices, then add them here.</source>
        <translation>Verbinden Sie die Geräte der Maschine und nehmen Sie sie dann hier auf.</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, Seriennummer %2</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>What the device does in the machine:</source>
        <translation>Aufgabe des Geräts in der Maschine:</translation>
    </message>
    <message>
        <source>Take %1 out of the machine?</source>
        <translation>%1 aus der Maschine entfernen?</translation>
    </message>
    <message>
        <source>Its history stays in the machine&apos;s folder.</source>
        <translation>Sein Verlauf bleibt im Ordner der Maschine.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Restore all devices?</source>
        <translation>Alle Geräte wiederherstellen?</translation>
    </message>
    <message>
        <source>Each connected device gets the settings of the backup, and stores them. What it holds now is kept as a snapshot.</source>
        <translation>Jedes verbundene Gerät erhält die Einstellungen der Sicherung und schreibt sie fest. Sein jetziger Stand bleibt als Schnappschuss erhalten.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Zurückschreiben</translation>
    </message>
    <message>
        <source>Write its last known settings, and store them</source>
        <translation>Die zuletzt bekannten Einstellungen schreiben und festschreiben</translation>
    </message>
</context>
<context>
    <name>vb::ui::DitherPanel</name>
    <message>
        <source>A slow triangle between From and To shows the hysteresis.</source>
        <translation>Ein langsames Dreieck zwischen „Von“ und „Bis“ zeigt die Hysterese.</translation>
    </message>
    <message>
        <source>The sweep repeats it for each amplitude and frequency, and then puts the present dither back.</source>
        <translation>Der Sweep wiederholt es für jede Amplitude und Frequenz und stellt dann den bisherigen Dither wieder ein.</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Rückmeldung</translation>
    </message>
    <message>
        <source>Measuring the hysteresis</source>
        <translation>Hysterese wird gemessen</translation>
    </message>
    <message>
        <source>Sweep the dither?</source>
        <translation>Dither-Sweep starten?</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Sweep</translation>
    </message>
    <message>
        <source>Checking values</source>
        <translation>Werte werden geprüft</translation>
    </message>
    <message>
        <source>The sweep was not started. It needs control, and no other test running.</source>
        <translation>Der Sweep wurde nicht gestartet. Die Steuerung muss übernommen sein, und es darf kein anderer Test laufen.</translation>
    </message>
    <message>
        <source>Sweeping. Stop ends it and puts the present dither back.</source>
        <translation>Sweep läuft. „Stopp“ beendet ihn und stellt den bisherigen Dither wieder ein.</translation>
    </message>
    <message>
        <source>Dither sweep</source>
        <translation>Dither-Sweep</translation>
    </message>
    <message>
        <source>as it was</source>
        <translation>wie bisher</translation>
    </message>
    <message>
        <source>recommended</source>
        <translation>empfohlen</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Measure hysteresis</source>
        <translation>Hysterese messen</translation>
    </message>
    <message>
        <source>Amplitudes</source>
        <translation>Amplituden</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>Ripple limit</source>
        <translation>Max. Welligkeit</translation>
    </message>
    <message>
        <source>Sweep dither</source>
        <translation>Dither-Sweep</translation>
    </message>
    <message>
        <source>Write this trial&apos;s dither</source>
        <translation>Diesen Dither schreiben</translation>
    </message>
    <message>
        <source>Hysteresis loop</source>
        <translation>Hystereseschleife</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Versuch</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Hysterese</translation>
    </message>
    <message>
        <source>Ripple</source>
        <translation>Welligkeit</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
</context>
<context>
    <name>vb::ui::EventsTab</name>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Störschrieb</translation>
    </message>
    <message>
        <source>Export the events</source>
        <translation>Ereignisse exportieren</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Alle Geräte</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Events are recorded while the machine is open. Each fault saves the %1 s before and the %2 s after it, from all devices.</source>
        <translation>Ereignisse werden aufgezeichnet, solange die Maschine geöffnet ist. Jede Störung sichert die %1 s davor und die %2 s danach, von allen Geräten.</translation>
    </message>
    <message>
        <source>This window is not recording.</source>
        <translation>Dieses Fenster zeichnet nicht auf.</translation>
    </message>
    <message>
        <source>These are the latest %1. Export has all.</source>
        <translation>Dies sind die letzten %1. Der Export enthält alle.</translation>
    </message>
</context>
<context>
    <name>vb::ui::FirmwarePage</name>
    <message>
        <source>No package is open.</source>
        <translation>Kein Paket geöffnet.</translation>
    </message>
    <message>
        <source>Accept the package although its checksum does not match</source>
        <translation>Paket trotz falscher Prüfsumme annehmen</translation>
    </message>
    <message>
        <source>Update…</source>
        <translation>Aktualisieren…</translation>
    </message>
    <message>
        <source>Restore the settings</source>
        <translation>Einstellungen wiederherstellen</translation>
    </message>
    <message>
        <source>Open package…</source>
        <translation>Paket öffnen…</translation>
    </message>
    <message>
        <source>Use a demonstration package</source>
        <translation>Demopaket verwenden</translation>
    </message>
    <message>
        <source>1  Package</source>
        <translation>1  Paket</translation>
    </message>
    <message>
        <source>2  Check</source>
        <translation>2  Prüfung</translation>
    </message>
    <message>
        <source>3  Update</source>
        <translation>3  Update</translation>
    </message>
    <message>
        <source>Open firmware package</source>
        <translation>Firmware-Paket öffnen</translation>
    </message>
    <message>
        <source>Update %1?</source>
        <translation>%1 aktualisieren?</translation>
    </message>
    <message>
        <source>The device stops working until the update has ended. Keep all of its supplies on. Its settings are saved to a file first.</source>
        <translation>Das Gerät ist bis zum Ende des Updates außer Betrieb. Lassen Sie alle seine Versorgungen eingeschaltet. Seine Einstellungen werden zuvor in einer Datei gesichert.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Through the master if it can, otherwise our own transfer</source>
        <translation>Wenn möglich über den Master, sonst eigene Übertragung</translation>
    </message>
    <message>
        <source>Through the master</source>
        <translation>Über den Master</translation>
    </message>
    <message>
        <source>Our own transfer</source>
        <translation>Eigene Übertragung</translation>
    </message>
    <message>
        <source>for our own transfer: S, then letters F and T</source>
        <translation>für die eigene Übertragung: S, dann Buchstaben F und T</translation>
    </message>
    <message>
        <source>if the package needs one</source>
        <translation>falls das Paket eines braucht</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Übertragungsweg</translation>
    </message>
    <message>
        <source>Unlock pattern</source>
        <translation>Entsperrmuster</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Opening the package</source>
        <translation>Paket wird geöffnet</translation>
    </message>
    <message>
        <source>Revision %1 of %2, from %3 (vendor ID %4)</source>
        <translation>Revision %1 vom %2, von %3 (Hersteller-ID %4)</translation>
    </message>
    <message>
        <source>For the hardware %1; image of %2 kB</source>
        <translation>Für die Hardware %1; Image mit %2 kB</translation>
    </message>
    <message>
        <source>Checking the package</source>
        <translation>Paket wird geprüft</translation>
    </message>
    <message>
        <source>The device is in its bootloader.</source>
        <translation>Das Gerät befindet sich im Bootloader.</translation>
    </message>
    <message>
        <source>The device runs revision %1.</source>
        <translation>Auf dem Gerät läuft Revision %1.</translation>
    </message>
    <message>
        <source>The master will update it.</source>
        <translation>Der Master führt das Update aus.</translation>
    </message>
    <message>
        <source>Our own transfer will be used; it has never met a real device.</source>
        <translation>Die eigene Übertragung von Valvebench wird verwendet; sie wurde noch nie an einem echten Gerät erprobt.</translation>
    </message>
    <message>
        <source>The package fits %1. %2 %3</source>
        <translation>Das Paket passt zu %1. %2 %3</translation>
    </message>
    <message>
        <source>Updating the firmware</source>
        <translation>Firmware wird aktualisiert</translation>
    </message>
    <message>
        <source>Revision %1 is running.</source>
        <translation>Revision %1 läuft.</translation>
    </message>
    <message>
        <source>Settings that the update changed: %1.</source>
        <translation>Vom Update geänderte Einstellungen: %1.</translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation>Die vorherigen Einstellungen liegen in %1.</translation>
    </message>
    <message>
        <source>Restoring the settings</source>
        <translation>Einstellungen werden wiederhergestellt</translation>
    </message>
    <message>
        <source>The settings are restored and stored.</source>
        <translation>Die Einstellungen sind wiederhergestellt und festgeschrieben.</translation>
    </message>
    <message>
        <source>Firmware packages (%1);;All files (*)</source>
        <translation>Firmwarepakete (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Confirm the new program, for a bootloader that would go back to the old one otherwise</source>
        <translation>Das neue Programm bestätigen, falls der Bootloader sonst zum alten zurückkehrt</translation>
    </message>
    <message>
        <source>Only the device can tell whether the file fits, once its old program is gone. %1 %2</source>
        <translation>Ob die Datei passt, kann nur das Gerät feststellen, und erst, wenn sein altes Programm gelöscht ist. %1 %2</translation>
    </message>
</context>
<context>
    <name>vb::ui::FixturePanel</name>
    <message>
        <source>Fixture %1: simulated</source>
        <translation>Prüfplatz %1: simuliert</translation>
    </message>
    <message>
        <source>Fixture %1: address %2 on %3</source>
        <translation>Prüfplatz %1: Adresse %2 an %3</translation>
    </message>
    <message>
        <source>Fixture %1: %2</source>
        <translation>Prüfplatz %1: %2</translation>
    </message>
    <message>
        <source>Start (Enter)</source>
        <translation>Starten (Enter)</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defekt</translation>
    </message>
    <message>
        <source>Give the simulated unit a defect, or repair it</source>
        <translation>Am simulierten Prüfling einen Defekt erzeugen oder ihn reparieren</translation>
    </message>
    <message>
        <source>Scan the serial number, or type it and press Enter.</source>
        <translation>Seriennummer scannen oder eingeben und mit Enter bestätigen.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Ready for the next unit.</source>
        <translation>Bereit für den nächsten Prüfling.</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
</context>
<context>
    <name>vb::ui::FixtureRunner</name>
    <message>
        <source>%1 Test it again?</source>
        <translation>%1 Erneut prüfen?</translation>
    </message>
</context>
<context>
    <name>vb::ui::FlowDiagram</name>
    <message>
        <source>Signal flow</source>
        <translation>Signalfluss</translation>
    </message>
    <message>
        <source>%1: bypassed</source>
        <translation>%1: umgangen</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>limiting</source>
        <translation>begrenzt</translation>
    </message>
    <message>
        <source>actual %1</source>
        <translation>Ist %1</translation>
    </message>
</context>
<context>
    <name>vb::ui::FlowPage</name>
    <message>
        <source>The device does not give this value, so the scope cannot show it.</source>
        <translation>Das Gerät liefert diesen Wert nicht, daher kann das Oszilloskop ihn nicht zeigen.</translation>
    </message>
    <message>
        <source>Click a block to edit it.</source>
        <translation>Klicken Sie auf einen Block, um ihn zu bearbeiten.</translation>
    </message>
    <message>
        <source>Click a block to edit it, or a value to put it on the scope. Values with ≈ are calculated.</source>
        <translation>Ein Klick auf einen Block bearbeitet ihn, ein Klick auf einen Wert zeigt ihn im Oszilloskop. Werte mit ≈ sind berechnet.</translation>
    </message>
    <message>
        <source>No signal flow is described for this mode.</source>
        <translation>Für diese Betriebsart ist kein Signalfluss beschrieben.</translation>
    </message>
</context>
<context>
    <name>vb::ui::GeneratorPanel</name>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Sprung</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Sweep</translation>
    </message>
    <message>
        <source>The generator keeps the set value between From and To. While it runs, watch the scope and change parameters on their page.</source>
        <translation>Der Generator hält den Sollwert zwischen „Von“ und „Bis“. Während er läuft, können Sie das Oszilloskop beobachten und Parameter auf deren Seite ändern.</translation>
    </message>
    <message>
        <source>The generator was stopped, because a device that it needs was disconnected.</source>
        <translation>Der Generator wurde gestoppt, weil ein Gerät, das er braucht, getrennt wurde.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Starting the generator</source>
        <translation>Generator wird gestartet</translation>
    </message>
    <message>
        <source>The generator is running. End leaves the device enabled; Stop releases control.</source>
        <translation>Der Generator läuft. „Ende“ lässt das Gerät freigegeben; „Stopp“ gibt die Steuerung ab.</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>The generator is running. This device takes one target at a time, so parameters are written only afterwards, and End releases control.</source>
        <translation>Der Generator läuft. Dieses Gerät nimmt jeweils nur ein Ziel an; daher werden Parameter erst danach geschrieben, und „Ende“ gibt die Steuerung ab.</translation>
    </message>
    <message>
        <source>The generator has ended.</source>
        <translation>Der Generator ist beendet.</translation>
    </message>
    <message>
        <source>The generator was stopped. %1</source>
        <translation>Der Generator wurde gestoppt. %1</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Start frequency</source>
        <translation>Startfrequenz</translation>
    </message>
    <message>
        <source>End frequency</source>
        <translation>Endfrequenz</translation>
    </message>
    <message>
        <source>Preview of the set value</source>
        <translation>Vorschau des Sollwerts</translation>
    </message>
    <message>
        <source>Generator&apos;s state</source>
        <translation>Zustand des Generators</translation>
    </message>
</context>
<context>
    <name>vb::ui::GuideBox</name>
    <message>
        <source>Less</source>
        <translation>Weniger</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>The gauge shows</source>
        <translation>Messgerät zeigt</translation>
    </message>
    <message>
        <source>Old and new values</source>
        <translation>Alte und neue Werte</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Write the new values</source>
        <translation>Neue Werte schreiben</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>The settings are as they were.</source>
        <translation>Die Einstellungen sind wie zuvor.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Hold it down, with the mouse or the space bar.</source>
        <translation>Gedrückt halten, mit der Maus oder der Leertaste.</translation>
    </message>
    <message>
        <source>Step %1 of %2. %3</source>
        <translation>Schritt %1 von %2. %3</translation>
    </message>
    <message>
        <source>Nothing needs to change.</source>
        <translation>Es muss nichts geändert werden.</translation>
    </message>
    <message>
        <source>Nothing has been changed yet.</source>
        <translation>Es wurde noch nichts geändert.</translation>
    </message>
    <message>
        <source>Writing parameters</source>
        <translation>Parameter werden geschrieben</translation>
    </message>
    <message>
        <source>Written and read back. Store makes the values permanent.</source>
        <translation>Geschrieben und zurückgelesen. „Festschreiben“ übernimmt die Werte dauerhaft.</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Geschrieben und zurückgelesen.</translation>
    </message>
</context>
<context>
    <name>vb::ui::HistoryPage</name>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Return to snapshot…</source>
        <translation>Zurück zum Schnappschuss…</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Take snapshot</source>
        <translation>Schnappschuss anlegen</translation>
    </message>
    <message>
        <source>Snapshot of %1</source>
        <translation>Schnappschuss vom %1</translation>
    </message>
    <message>
        <source>Select a snapshot to compare with it or to return to it.</source>
        <translation>Wählen Sie einen Schnappschuss, um mit ihm zu vergleichen oder zu ihm zurückzukehren.</translation>
    </message>
    <message>
        <source>Taken by hand</source>
        <translation>Manuell angelegt</translation>
    </message>
    <message>
        <source>Taking a snapshot</source>
        <translation>Schnappschuss wird angelegt</translation>
    </message>
    <message>
        <source>The latest snapshot holds the present values.</source>
        <translation>Der neueste Schnappschuss enthält die aktuellen Werte.</translation>
    </message>
    <message>
        <source>Nothing has been written to this device from here. A snapshot is taken before the first write, before every restore, and after every store and restore.</source>
        <translation>Von hier wurde noch nichts in dieses Gerät geschrieben. Ein Schnappschuss entsteht vor dem ersten Schreiben, vor jeder Wiederherstellung und nach jedem Festschreiben und Wiederherstellen.</translation>
    </message>
</context>
<context>
    <name>vb::ui::LineariseDialog</name>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Choose the column of the set value, and another for the measured value.</source>
        <translation>Wählen Sie die Spalte des Sollwerts und eine andere für den Messwert.</translation>
    </message>
    <message>
        <source>Linearising</source>
        <translation>Linearisierung läuft</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Largest error: %1 % of the span before, and %2 % predicted after. Samples used: %3.</source>
        <translation>Größte Abweichung: vorher %1 % der Spanne, nachher voraussichtlich %2 %. Verwendete Messwerte: %3.</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>Linearise from a measurement: %1</source>
        <translation>Anhand einer Messung linearisieren: %1</translation>
    </message>
    <message>
        <source>The measurement before and after</source>
        <translation>Die Messung vorher und nachher</translation>
    </message>
    <message>
        <source>As it is in the set</source>
        <translation>Wie im Parametersatz</translation>
    </message>
    <message>
        <source>As it is on the device</source>
        <translation>Wie im Gerät</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Ausgeschaltet</translation>
    </message>
    <message>
        <source>The points in the editor</source>
        <translation>Die Punkte im Editor</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>&amp;Set value column</source>
        <translation>&amp;Sollwertspalte</translation>
    </message>
    <message>
        <source>&amp;Measured column</source>
        <translation>&amp;Messwertspalte</translation>
    </message>
    <message>
        <source>Curve &amp;while measuring</source>
        <translation>&amp;Kennlinie beim Messen</translation>
    </message>
    <message>
        <source>&amp;Take into the editor</source>
        <translation>&amp;In den Editor übernehmen</translation>
    </message>
    <message>
        <source>Open a measurement</source>
        <translation>Messung öffnen</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>Die Zwischenablage</translation>
    </message>
    <message>
        <source>Linearise curve</source>
        <translation>Kennlinie linearisieren</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Open or paste a table of set values against the flow, pressure or position that each gave. A recording of a slow ramp will do.</source>
        <translation>Öffnen Sie eine Tabelle mit Sollwerten und dem jeweils erreichten Durchfluss, Druck oder Weg, oder fügen Sie eine ein. Die Aufzeichnung einer langsamen Rampe genügt.</translation>
    </message>
    <message>
        <source>Reading the measurement</source>
        <translation>Messung wird gelesen</translation>
    </message>
    <message>
        <source>Tables and recordings (*.csv *.xlsx *.tsv *.txt *.vbrec);;All files (*)</source>
        <translation>Tabellen und Aufzeichnungen (*.csv *.xlsx *.tsv *.txt *.vbrec);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>vb::ui::LinkForm</name>
    <message>
        <source>Kind of link</source>
        <translation>Verbindungsart</translation>
    </message>
    <message>
        <source>Simulated bench</source>
        <translation>Simulierter Prüfstand</translation>
    </message>
    <message>
        <source>Port or host</source>
        <translation>Port oder Host</translation>
    </message>
    <message>
        <source>List the ports again</source>
        <translation>Ports neu auflisten</translation>
    </message>
    <message>
        <source>Pick or type a port</source>
        <translation>Port wählen oder eingeben</translation>
    </message>
    <message>
        <source>Host name or IP address</source>
        <translation>Hostname oder IP-Adresse</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Enter the master&apos;s address first.</source>
        <translation>Geben Sie zuerst die Adresse des Masters ein.</translation>
    </message>
    <message>
        <source>Pick a port first.</source>
        <translation>Wählen Sie zuerst einen Port.</translation>
    </message>
</context>
<context>
    <name>vb::ui::MachinePage</name>
    <message>
        <source>Service report…</source>
        <translation>Servicebericht…</translation>
    </message>
    <message>
        <source>The work of this visit, with the captures that are selected under Events</source>
        <translation>Die Arbeit dieses Einsatzes, mit den unter Ereignisse gewählten Störschrieben</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Angaben</translation>
    </message>
</context>
<context>
    <name>vb::ui::MachineSession</name>
    <message>
        <source>Every link has devices connected. Disconnect them to listen.</source>
        <translation>An jeder Verbindung sind Geräte verbunden. Trennen Sie sie, um mitzuhören.</translation>
    </message>
    <message>
        <source>As it was last known.</source>
        <translation>Wie zuletzt bekannt.</translation>
    </message>
    <message>
        <source>Left out, as they are not connected: %1.</source>
        <translation>Ausgelassen, da nicht verbunden: %1.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Adding it to the machine</source>
        <translation>Wird in die Maschine aufgenommen</translation>
    </message>
    <message>
        <source>Saving the settings</source>
        <translation>Einstellungen werden gesichert</translation>
    </message>
    <message>
        <source>Comparing with the backup</source>
        <translation>Vergleich mit der Sicherung</translation>
    </message>
    <message>
        <source>As in the backup.</source>
        <translation>Wie in der Sicherung.</translation>
    </message>
    <message>
        <source>Reading for the report…</source>
        <translation>Für den Bericht wird gelesen…</translation>
    </message>
    <message>
        <source>It is not connected.</source>
        <translation>Es ist nicht verbunden.</translation>
    </message>
</context>
<context>
    <name>vb::ui::MainWindow</name>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Oszilloskop</translation>
    </message>
    <message>
        <source>Open file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>Files that Valvebench reads (%1);;All files (*)</source>
        <translation>Dateien, die Valvebench liest (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>For which device is the new set?</source>
        <translation>Für welches Gerät ist der neue Satz?</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>Die Sprache wechselt beim nächsten Start.</translation>
    </message>
    <message>
        <source>About Valvebench</source>
        <translation>Über Valvebench</translation>
    </message>
    <message>
        <source>Valvebench %1

Free software under the GNU GPL, version 3, without any warranty. It has been tested against simulated devices only, and Stop is not an emergency stop.

Built with Qt and Bootstrap Icons.</source>
        <translation>Valvebench %1

Freie Software unter der GNU GPL, Version 3, ohne jede Gewährleistung. Sie wurde nur mit simulierten Geräten getestet, und „Stopp“ ist kein Not-Halt.

Erstellt mit Qt und Bootstrap Icons.</translation>
    </message>
    <message>
        <source>The file does not say which device it is for. Which is it?</source>
        <translation>Die Datei gibt nicht an, für welches Gerät sie ist. Welches ist es?</translation>
    </message>
    <message>
        <source>%1 – Valvebench</source>
        <translation>%1 – Valvebench</translation>
    </message>
    <message>
        <source>Close set</source>
        <translation>Satz schließen</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>In control: the machine can move</source>
        <translation>Steuerung übernommen: Die Maschine kann sich bewegen</translation>
    </message>
    <message>
        <source>Not in control</source>
        <translation>Steuerung nicht übernommen</translation>
    </message>
    <message>
        <source>Connect to the device first, then open the package on its Firmware page.</source>
        <translation>Verbinden Sie zuerst das Gerät und öffnen Sie dann das Paket auf dessen Seite „Firmware“.</translation>
    </message>
    <message>
        <source>Your commands will move the machine. Make sure that nobody is at risk, and that its emergency stop is within reach. Stop or F12 ends control.</source>
        <translation>Ihre Befehle werden die Maschine bewegen. Stellen Sie sicher, dass niemand gefährdet und der Not-Halt der Maschine in Reichweite ist. „Stopp“ oder F12 gibt die Steuerung ab.</translation>
    </message>
    <message>
        <source>A restore was interrupted: the device may hold a mixture of old and new values.</source>
        <translation>Eine Wiederherstellung wurde unterbrochen: Das Gerät kann eine Mischung aus alten und neuen Werten enthalten.</translation>
    </message>
    <message>
        <source>Take control of %1?</source>
        <translation>Steuerung von %1 übernehmen?</translation>
    </message>
    <message>
        <source>Take control</source>
        <translation>Steuerung übernehmen</translation>
    </message>
    <message>
        <source>%1: the changes that were not saved will be lost.</source>
        <translation>%1: Die nicht gesicherten Änderungen gehen verloren.</translation>
    </message>
    <message>
        <source>%1: edits that were not written (%2) will be lost.</source>
        <translation>%1: Nicht geschriebene Änderungen (%2) gehen verloren.</translation>
    </message>
    <message>
        <source>%1: values that were not stored (%2) last only until it is switched off.</source>
        <translation>%1: Nicht festgeschriebene Werte (%2) bleiben nur bis zum Ausschalten erhalten.</translation>
    </message>
    <message>
        <source>Go on all the same?</source>
        <translation>Trotzdem fortfahren?</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Festschreiben</translation>
    </message>
    <message>
        <source>Save as a machine</source>
        <translation>Als Maschine speichern</translation>
    </message>
    <message>
        <source>Machines (*.toml)</source>
        <translation>Maschinen (*.toml)</translation>
    </message>
</context>
<context>
    <name>vb::ui::ManualPanel</name>
    <message>
        <source>Process data</source>
        <translation>Prozessdaten</translation>
    </message>
    <message>
        <source>new value</source>
        <translation>neuer Wert</translation>
    </message>
    <message>
        <source>%1. Enter sends it.</source>
        <translation>%1. Enter sendet den Wert.</translation>
    </message>
    <message>
        <source>%1 on %2?</source>
        <translation>„%1“ an %2 ausführen?</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
</context>
<context>
    <name>vb::ui::MemoryBars</name>
    <message>
        <source>Store</source>
        <translation>Festschreiben</translation>
    </message>
    <message>
        <source>Put back and store</source>
        <translation>Zurückschreiben und festschreiben</translation>
    </message>
    <message>
        <source>Keep as it is</source>
        <translation>So lassen</translation>
    </message>
    <message>
        <source>%1: %2 is assumed, but it was %3 the last time. Which is it?</source>
        <translation>%1: Angenommen wird %2, beim letzten Mal war es aber %3. Was trifft zu?</translation>
    </message>
    <message>
        <source>%1: the device cannot tell, and %2 is assumed. Which is it?</source>
        <translation>%1: Das Gerät kann es nicht melden, angenommen wird %2. Was trifft zu?</translation>
    </message>
    <message>
        <source>Put back…</source>
        <translation>Zurückschreiben…</translation>
    </message>
</context>
<context>
    <name>vb::ui::ModuleChooser</name>
    <message>
        <source>No file chosen</source>
        <translation>Keine Datei gewählt</translation>
    </message>
    <message>
        <source>Description file…</source>
        <translation>Beschreibungsdatei…</translation>
    </message>
    <message>
        <source>Add →</source>
        <translation>Hinzufügen →</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Modules in the file</source>
        <translation>Module in der Datei</translation>
    </message>
    <message>
        <source>Modules fitted</source>
        <translation>Gesteckte Module</translation>
    </message>
    <message>
        <source>Fitted (none: ask the station)</source>
        <translation>Gesteckt (leer: Teilnehmer abfragen)</translation>
    </message>
    <message>
        <source>Choose a description</source>
        <translation>Beschreibung wählen</translation>
    </message>
    <message>
        <source>Descriptions (%1);;All files (*)</source>
        <translation>Beschreibungen (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>No file chosen: the library is searched</source>
        <translation>Keine Datei gewählt: Die Bibliothek wird durchsucht</translation>
    </message>
    <message>
        <source>%1, added to the library</source>
        <translation>%1, in die Bibliothek aufgenommen</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Datei wird gelesen…</translation>
    </message>
</context>
<context>
    <name>vb::ui::MonitorPage</name>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Teilnehmer</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Teilnehmer</translation>
    </message>
    <message>
        <source>Ident</source>
        <translation>Ident</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>Unbeantwortet</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>Filter by text, or #6 for a station</source>
        <translation>Nach Text filtern, oder #6 für einen Teilnehmer</translation>
    </message>
    <message>
        <source>Every frame</source>
        <translation>Alle Telegramme</translation>
    </message>
    <message>
        <source>Save capture…</source>
        <translation>Mitschnitt sichern…</translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation>Mitschnitt sichern</translation>
    </message>
    <message>
        <source>Captures (*.%1)</source>
        <translation>Mitschnitte (*.%1)</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gesichert.</translation>
    </message>
    <message>
        <source>master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>Our own traffic.</source>
        <translation>Eigener Datenverkehr.</translation>
    </message>
    <message>
        <source>Listening; nothing is sent.</source>
        <translation>Es wird nur mitgehört, nichts gesendet.</translation>
    </message>
    <message>
        <source>%1  %2 frames, %3 bytes skipped.</source>
        <translation>%1  %2 Telegramme, %3 Bytes übersprungen.</translation>
    </message>
    <message>
        <source>A saved capture.</source>
        <translation>Ein gesicherter Mitschnitt.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
</context>
<context>
    <name>vb::ui::OfflineSet</name>
    <message>
        <source>New set</source>
        <translation>Neuer Satz</translation>
    </message>
    <message>
        <source>Unsaved changes would not survive a crash. %1</source>
        <translation>Ungesicherte Änderungen gingen bei einem Absturz verloren. %1</translation>
    </message>
</context>
<context>
    <name>vb::ui::OverlapPanel</name>
    <message>
        <source>The set value ramps from 0 to To and back, with the overlap compensation at 0 meanwhile. A negative To measures the other solenoid.</source>
        <translation>Der Sollwert fährt als Rampe von 0 auf den Wert „Bis“ und zurück; die Überdeckungskompensation steht so lange auf 0. Ein negatives „Bis“ misst den anderen Magneten.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Überdeckung</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Rückmeldung</translation>
    </message>
    <message>
        <source>Finding the start of motion</source>
        <translation>Bewegungsbeginn wird gesucht</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Write the recommended value</source>
        <translation>Empfohlenen Wert schreiben</translation>
    </message>
    <message>
        <source>Feedback over set value</source>
        <translation>Rückmeldung über Sollwert</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
</context>
<context>
    <name>vb::ui::OverviewPage</name>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>%1, simulated</source>
        <translation>%1, simuliert</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Exchanging data.</source>
        <translation>Datenaustausch läuft.</translation>
    </message>
    <message>
        <source>No data is arriving; this is the last that was seen.</source>
        <translation>Es kommen keine Daten an; dies ist der letzte bekannte Stand.</translation>
    </message>
    <message>
        <source>Another master is in control.</source>
        <translation>Ein anderer Master hat die Steuerung.</translation>
    </message>
    <message>
        <source>Take control to command it.</source>
        <translation>Übernehmen Sie die Steuerung, um das Gerät anzusteuern.</translation>
    </message>
    <message>
        <source>Click %1 to enable it.</source>
        <translation>Klicken Sie zum Freigeben auf „%1“.</translation>
    </message>
    <message>
        <source>Bits and bus</source>
        <translation>Bits und Bus</translation>
    </message>
</context>
<context>
    <name>vb::ui::ParameterModel</name>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Werkswert</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
</context>
<context>
    <name>vb::ui::ParameterValues</name>
    <message>
        <source>Discard edits</source>
        <translation>Änderungen verwerfen</translation>
    </message>
</context>
<context>
    <name>vb::ui::ParametersPage</name>
    <message>
        <source>Changed only</source>
        <translation>Nur geänderte</translation>
    </message>
    <message>
        <source>Discard edits</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Select a parameter to see its help. Type or double-click to edit.</source>
        <translation>Wählen Sie einen Parameter, um seine Hilfe zu sehen. Zum Ändern tippen oder doppelklicken.</translation>
    </message>
    <message>
        <source>Select a parameter to see its help. Type or double-click to edit; Write sends the edits.</source>
        <translation>Wählen Sie einen Parameter, um seine Hilfe zu sehen. Zum Ändern tippen oder doppelklicken; „Schreiben“ sendet die Änderungen.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search name, key or address</source>
        <translation>Name, Schlüssel oder Adresse suchen</translation>
    </message>
    <message>
        <source>Show only what is edited, or written but not stored</source>
        <translation>Nur zeigen, was geändert oder zwar geschrieben, aber nicht festgeschrieben ist</translation>
    </message>
    <message>
        <source>Calculate</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>No parameter matches. Clear the search or the tick box to see all.</source>
        <translation>Kein Parameter passt. Löschen Sie den Suchtext oder das Häkchen, um alle zu sehen.</translation>
    </message>
    <message>
        <source>Changed, not saved: %1</source>
        <translation>Geändert, nicht gesichert: %1</translation>
    </message>
    <message>
        <source>Edited, not written: %1     Written, not stored: %2</source>
        <translation>Geändert, nicht geschrieben: %1     Geschrieben, nicht festgeschrieben: %2</translation>
    </message>
    <message>
        <source>Edited, not written: %1</source>
        <translation>Geändert, nicht geschrieben: %1</translation>
    </message>
</context>
<context>
    <name>vb::ui::PointTable</name>
    <message>
        <source>Points of the curve</source>
        <translation>Punkte der Kennlinie</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 bis %2</translation>
    </message>
    <message>
        <source>Fixed by the device</source>
        <translation>Vom Gerät fest vorgegeben</translation>
    </message>
    <message>
        <source>Change point</source>
        <translation>Punkt ändern</translation>
    </message>
</context>
<context>
    <name>vb::ui::ProductionPage</name>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Set up station…</source>
        <translation>Station einrichten…</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>None chosen</source>
        <translation>Keines gewählt</translation>
    </message>
    <message>
        <source>Your name, for the records</source>
        <translation>Ihr Name, für die Protokolle</translation>
    </message>
    <message>
        <source>Leave operator mode?</source>
        <translation>Bedienermodus verlassen?</translation>
    </message>
    <message>
        <source>The pages that edit devices and this station come back.</source>
        <translation>Die Seiten zum Bearbeiten der Geräte und dieser Station erscheinen wieder.</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>Rezept</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Bediener</translation>
    </message>
    <message>
        <source>Open recipe</source>
        <translation>Rezept öffnen</translation>
    </message>
    <message>
        <source>Recipes (*.toml);;All files (*)</source>
        <translation>Rezepte (*.toml);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The recipe cannot be changed while a unit is being tested.</source>
        <translation>Das Rezept lässt sich nicht wechseln, solange ein Prüfling geprüft wird.</translation>
    </message>
    <message>
        <source>The set-up was not changed, because a unit is being tested.</source>
        <translation>Die Einrichtung wurde nicht geändert, da gerade ein Prüfling geprüft wird.</translation>
    </message>
    <message>
        <source>A report was not written. It can be made later, under Results. %1</source>
        <translation>Ein Protokoll wurde nicht geschrieben. Es lässt sich später unter „Ergebnisse“ erstellen. %1</translation>
    </message>
    <message>
        <source>The database is not open. Check it under Set up station.</source>
        <translation>Die Datenbank ist nicht geöffnet. Prüfen Sie sie unter „Station einrichten“.</translation>
    </message>
    <message>
        <source>Leave operator mode…</source>
        <translation>Bedienermodus verlassen…</translation>
    </message>
    <message>
        <source>Operator mode</source>
        <translation>Bedienermodus</translation>
    </message>
    <message>
        <source>The recipe is still being read.</source>
        <translation>Das Rezept wird noch gelesen.</translation>
    </message>
    <message>
        <source>The built-in examples are for simulated fixtures only.</source>
        <translation>Die mitgelieferten Beispiele sind nur für simulierte Prüfplätze bestimmt.</translation>
    </message>
    <message>
        <source>The results database is not open, so the run could not be recorded.</source>
        <translation>Die Ergebnisdatenbank ist nicht geöffnet, daher ließe sich der Prüflauf nicht erfassen.</translation>
    </message>
    <message>
        <source>This serial number is being tested on another fixture.</source>
        <translation>Diese Seriennummer wird gerade auf einem anderen Prüfplatz geprüft.</translation>
    </message>
    <message>
        <source>From now on, each start moves the unit on its fixture without a further question. Make sure that nobody is at risk, and that the emergency stop is within reach. Stop or F12 ends this.</source>
        <translation>Ab jetzt bewegt jeder Start den Prüfling auf seinem Prüfplatz ohne weitere Rückfrage. Stellen Sie sicher, dass niemand gefährdet und der Not-Halt in Reichweite ist. „Stopp“ oder F12 beendet dies.</translation>
    </message>
    <message>
        <source>Allow the recipe &quot;%1&quot; to move the units?</source>
        <translation>Darf das Rezept „%1“ die Prüflinge bewegen?</translation>
    </message>
    <message>
        <source>Allow motion and start</source>
        <translation>Bewegung erlauben und starten</translation>
    </message>
    <message>
        <source>Choose a recipe</source>
        <translation>Rezept wählen</translation>
    </message>
    <message>
        <source>Open recipe…</source>
        <translation>Rezept öffnen…</translation>
    </message>
    <message>
        <source>A recipe says how each unit is configured and tested at the end of the line.</source>
        <translation>Ein Rezept legt fest, wie jeder Prüfling am Bandende parametriert und geprüft wird.</translation>
    </message>
    <message>
        <source>Or try an example. Their values and limits are for simulated fixtures only.</source>
        <translation>Oder probieren Sie ein Beispiel aus. Dessen Werte und Grenzen gelten nur für simulierte Prüfplätze.</translation>
    </message>
</context>
<context>
    <name>vb::ui::QuestionBox</name>
    <message>
        <source>OK (Enter)</source>
        <translation>OK (Eingabe)</translation>
    </message>
    <message>
        <source>Yes (F2)</source>
        <translation>Ja (F2)</translation>
    </message>
    <message>
        <source>Fail the unit (F4)</source>
        <translation>Prüfling schlecht (F4)</translation>
    </message>
    <message>
        <source>No (F4)</source>
        <translation>Nein (F4)</translation>
    </message>
</context>
<context>
    <name>vb::ui::ReadoutView</name>
    <message>
        <source>Values at and between the cursors</source>
        <translation>Werte an und zwischen den Cursorn</translation>
    </message>
</context>
<context>
    <name>vb::ui::RecordingPage</name>
    <message>
        <source>Choose what to show under Channels.</source>
        <translation>Wählen Sie unter „Kanäle“, was angezeigt werden soll.</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Datei wird gelesen…</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>0 s is %1</source>
        <translation>0 s entspricht %1</translation>
    </message>
    <message>
        <source>The least and greatest values are shown; zoom in for every sample</source>
        <translation>Angezeigt sind Minima und Maxima; für alle Messwerte hineinzoomen</translation>
    </message>
    <message>
        <source>Choose the times…</source>
        <translation>Zeiten wählen…</translation>
    </message>
    <message>
        <source>The file does not say which column holds its times, or in which unit.</source>
        <translation>Die Datei sagt nicht, welche Spalte die Zeiten enthält oder in welcher Einheit.</translation>
    </message>
</context>
<context>
    <name>vb::ui::RestoreDialog</name>
    <message>
        <source>Store once everything is verified</source>
        <translation>Festschreiben, sobald alles überprüft ist</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Values to write</source>
        <translation>Zu schreibende Werte</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Warnings and errors</source>
        <translation>Warnungen und Fehler</translation>
    </message>
    <message>
        <source>Restore</source>
        <comment>verb</comment>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 nach %2</translation>
    </message>
    <message>
        <source>Reading the device and checking the set…</source>
        <translation>Gerät wird gelesen und Satz geprüft…</translation>
    </message>
    <message>
        <source>Planning the restore</source>
        <translation>Wiederherstellung wird geplant</translation>
    </message>
    <message>
        <source>It cannot be restored like this. Nothing was written.</source>
        <translation>So ist keine Wiederherstellung möglich. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The device holds these values already.</source>
        <translation>Das Gerät enthält diese Werte bereits.</translation>
    </message>
    <message>
        <source>No value is ticked.</source>
        <translation>Kein Wert ist angehakt.</translation>
    </message>
    <message>
        <source>Values to write: %1. A snapshot is taken first, and the old values come back if anything fails.</source>
        <translation>Zu schreibende Werte: %1. Zuvor wird ein Schnappschuss angelegt; schlägt etwas fehl, werden die alten Werte zurückgeschrieben.</translation>
    </message>
    <message>
        <source>not in this mode</source>
        <translation>nicht in dieser Betriebsart</translation>
    </message>
</context>
<context>
    <name>vb::ui::ResultsView</name>
    <message>
        <source>Runs</source>
        <translation>Prüfläufe</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Export these runs</source>
        <translation>Prüfläufe exportieren</translation>
    </message>
    <message>
        <source>As JUnit XML…</source>
        <translation>Als JUnit-XML…</translation>
    </message>
    <message>
        <source>JUnit XML (*.xml)</source>
        <translation>JUnit-XML (*.xml)</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suche läuft</translation>
    </message>
    <message>
        <source>Results that wait on this station for the server, and are not listed yet: %1.</source>
        <translation>Ergebnisse, die auf dieser Station auf den Server warten und noch nicht aufgeführt sind: %1.</translation>
    </message>
    <message>
        <source>No run matches. Widen the search, or test a unit on the Production page: each run is recorded here.</source>
        <translation>Kein Prüflauf passt. Erweitern Sie die Suche oder prüfen Sie einen Prüfling auf der Seite „Produktion“: Jeder Prüflauf wird hier erfasst.</translation>
    </message>
    <message>
        <source>Search again when the database is back.</source>
        <translation>Suchen Sie erneut, sobald die Datenbank wieder erreichbar ist.</translation>
    </message>
    <message>
        <source>Only the latest %1 runs are shown; an export has them all. Passed: %2, failed: %3, aborted: %4.</source>
        <translation>Nur die letzten %1 Prüfläufe werden angezeigt; ein Export enthält alle. Gut: %2, schlecht: %3, abgebrochen: %4.</translation>
    </message>
    <message>
        <source>Runs: %1. Passed: %2, failed: %3, aborted: %4.</source>
        <translation>Prüfläufe: %1. Gut: %2, schlecht: %3, abgebrochen: %4.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>Rezept</translation>
    </message>
    <message>
        <source>Reading the run</source>
        <translation>Prüflauf wird gelesen</translation>
    </message>
    <message>
        <source>Export runs</source>
        <translation>Prüfläufe exportieren</translation>
    </message>
    <message>
        <source>An export needs an open database, and a file of its own.</source>
        <translation>Ein Export braucht eine geöffnete Datenbank und eine eigene Datei.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export läuft</translation>
    </message>
    <message>
        <source>Runs exported to %1: %2.</source>
        <translation>Nach %1 exportierte Prüfläufe: %2.</translation>
    </message>
    <message>
        <source>As CSV or workbook…</source>
        <translation>Als CSV oder Arbeitsmappe…</translation>
    </message>
</context>
<context>
    <name>vb::ui::ResultsWindow</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>This station&apos;s own file. Or an SQLite file, or postgresql://USER@HOST/DATABASE</source>
        <translation>Eigene Datei dieser Station. Oder eine SQLite-Datei oder postgresql://USER@HOST/DATABASE</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>For a PostgreSQL server. It is never saved.</source>
        <translation>Für einen PostgreSQL-Server. Es wird nie gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation>&amp;Datenbank</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>STOP  (F12)</source>
        <translation>STOPP  (F12)</translation>
    </message>
    <message>
        <source>Open results</source>
        <translation>Ergebnisse öffnen</translation>
    </message>
    <message>
        <source>SQLite (*.sqlite *.sqlite3 *.db);;All files (*)</source>
        <translation>SQLite (*.sqlite *.sqlite3 *.db);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>Die Datei %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>Opening the database</source>
        <translation>Datenbank wird geöffnet</translation>
    </message>
</context>
<context>
    <name>vb::ui::RunView</name>
    <message>
        <source>Measured values</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Parameters as read back</source>
        <translation>Zurückgelesene Parameter</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation>Protokoll sichern…</translation>
    </message>
    <message>
        <source>Parameters for a replacement</source>
        <translation>Parameter für Ersatzgerät</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>Protokoll sichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Put onto %1…</source>
        <translation>Auf %1 übertragen…</translation>
    </message>
    <message>
        <source>Connect to the replacement to put them onto it</source>
        <translation>Zum Übertragen mit dem Ersatzgerät verbinden</translation>
    </message>
    <message>
        <source>Save as a parameter set…</source>
        <translation>Als Parametersatz sichern…</translation>
    </message>
    <message>
        <source>Save parameter set</source>
        <translation>Parametersatz sichern</translation>
    </message>
    <message>
        <source>Parameter sets (*.toml)</source>
        <translation>Parametersätze (*.toml)</translation>
    </message>
    <message>
        <source>Use the parameters of a run that did not pass?</source>
        <translation>Die Parameter eines nicht bestandenen Prüflaufs verwenden?</translation>
    </message>
    <message>
        <source>The recipe may have ended before it had set them all.</source>
        <translation>Das Rezept wurde möglicherweise beendet, bevor es alle gesetzt hatte.</translation>
    </message>
    <message>
        <source>Use them</source>
        <translation>Verwenden</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gesichert</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>In %1 gesichert.</translation>
    </message>
</context>
<context>
    <name>vb::ui::ScopeFeed</name>
    <message>
        <source>Recorded %1 rows, with %2 gaps.</source>
        <translation>Aufgezeichnete Zeilen: %1, Lücken: %2.</translation>
    </message>
    <message>
        <source>Connect a device first.</source>
        <translation>Verbinden Sie zuerst ein Gerät.</translation>
    </message>
</context>
<context>
    <name>vb::ui::ScopePanel</name>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Cursors and statistics</source>
        <translation>Cursor und Statistik</translation>
    </message>
    <message>
        <source>Views, references and export</source>
        <translation>Ansichten, Referenzen und Export</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>Angezeigte Zeitspanne</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Sampled at %1</source>
        <translation>Abgetastet mit %1</translation>
    </message>
    <message>
        <source>Gaps: %1</source>
        <translation>Lücken: %1</translation>
    </message>
    <message>
        <source>There is nothing to export. Choose a channel first.</source>
        <translation>Es gibt nichts zu exportieren. Wählen Sie zuerst einen Kanal.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Maus und Tasten</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Zeitverlauf</translation>
    </message>
    <message>
        <source>XY</source>
        <translation>XY</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Markierungen</translation>
    </message>
    <message>
        <source>Keep as a reference</source>
        <translation>Als Referenz behalten</translation>
    </message>
    <message>
        <source>reference %1</source>
        <translation>Referenz %1</translation>
    </message>
    <message>
        <source>Load a reference…</source>
        <translation>Referenz laden…</translation>
    </message>
    <message>
        <source>Load a reference</source>
        <translation>Referenz laden</translation>
    </message>
    <message>
        <source>Remove the references</source>
        <translation>Referenzen entfernen</translation>
    </message>
    <message>
        <source>Export what is shown</source>
        <translation>Anzeige exportieren</translation>
    </message>
    <message>
        <source>Export as PNG…</source>
        <translation>Als PNG exportieren…</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>Bilder (*.png)</translation>
    </message>
    <message>
        <source>Export as PDF…</source>
        <translation>Als PDF exportieren…</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>Save as a recording…</source>
        <translation>Als Aufzeichnung sichern…</translation>
    </message>
    <message>
        <source>Recordings (*.vbrec)</source>
        <translation>Aufzeichnungen (*.vbrec)</translation>
    </message>
    <message>
        <source>Cancel the export</source>
        <translation>Export abbrechen</translation>
    </message>
    <message>
        <source>X axis of the XY view</source>
        <translation>X-Achse der XY-Ansicht</translation>
    </message>
    <message>
        <source>Recordings (*.vbrec *.csv *.xlsx *.lvm *.txt)</source>
        <translation>Aufzeichnungen (*.vbrec *.csv *.xlsx *.lvm *.txt)</translation>
    </message>
    <message>
        <source>Export as CSV or workbook…</source>
        <translation>Als CSV oder Arbeitsmappe exportieren…</translation>
    </message>
</context>
<context>
    <name>vb::ui::ScopePlot</name>
    <message>
        <source>Traces</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Zoom: wheel, or + and −. Move: drag, or the arrow keys.
Scale: Ctrl with the wheel, or Page Up and Page Down.
Cursors: drag or click, or A or B and then Shift with the arrow keys.
Reset: double click, or Home.</source>
        <translation>Zoomen: Mausrad oder + und −. Verschieben: Ziehen oder Pfeiltasten.
Skalieren: Strg mit Mausrad oder Bild auf und Bild ab.
Cursor: Ziehen oder Klicken, oder A bzw. B und dann Umschalt mit Pfeiltasten.
Zurücksetzen: Doppelklick oder Pos1.</translation>
    </message>
</context>
<context>
    <name>vb::ui::ScopeView</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Trigger…</source>
        <translation>Trigger…</translation>
    </message>
    <message>
        <source>Record to a file…</source>
        <translation>In Datei aufzeichnen…</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Connect a device to see its signals here.</source>
        <translation>Verbinden Sie ein Gerät, um hier seine Signale zu sehen.</translation>
    </message>
    <message>
        <source>Choose what to show under Channels.</source>
        <translation>Wählen Sie unter „Kanäle“, was angezeigt werden soll.</translation>
    </message>
    <message>
        <source>No data is arriving</source>
        <translation>Es kommen keine Daten an</translation>
    </message>
    <message>
        <source>Captured; Run arms again</source>
        <translation>Erfasst; „Start“ schaltet wieder scharf</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Triggered</source>
        <translation>Getriggert</translation>
    </message>
    <message>
        <source>Waiting for the trigger</source>
        <translation>Warten auf Trigger</translation>
    </message>
    <message>
        <source>Scale set by hand</source>
        <translation>Manuell skaliert</translation>
    </message>
    <message>
        <source>Recording for %1</source>
        <translation>Aufzeichnung läuft: %1</translation>
    </message>
    <message>
        <source>Parameters, read in turn</source>
        <translation>Parameter, reihum gelesen</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Aufzeichnen in</translation>
    </message>
    <message>
        <source>Recordings of all devices (*.vbrec);;CSV of this device (*.csv)</source>
        <translation>Aufzeichnungen aller Geräte (*.vbrec);;CSV dieses Geräts (*.csv)</translation>
    </message>
    <message>
        <source>The scope shows only numbers.</source>
        <translation>Das Oszilloskop zeigt nur Zahlen.</translation>
    </message>
</context>
<context>
    <name>vb::ui::SearchBar</name>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>Rezept</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>A day, with or without a time: 2026-03-02, 2.3.2026 14:00, today or yesterday</source>
        <translation>Ein Tag, mit oder ohne Uhrzeit: 2026-03-02, 2.3.2026 14:00, heute oder gestern</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>A1234 or A12*</source>
        <translation>A1234 oder A12*</translation>
    </message>
</context>
<context>
    <name>vb::ui::SetBar</name>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Note to keep in the file</source>
        <translation>Hinweis, der in der Datei abgelegt wird</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Save backup…</source>
        <translation>Sicherung anlegen…</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Sichern unter…</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Wiederherstellen…</translation>
    </message>
    <message>
        <source>Write to device</source>
        <translation>Ins Gerät schreiben</translation>
    </message>
    <message>
        <source>Connect a device of this family first</source>
        <translation>Verbinden Sie zuerst ein Gerät dieser Familie</translation>
    </message>
</context>
<context>
    <name>vb::ui::SetupPage</name>
    <message>
        <source>Imin and Imax</source>
        <translation>Imin und Imax</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Ramps and dither</source>
        <translation>Rampen und Dither</translation>
    </message>
    <message>
        <source>Linearise</source>
        <translation>Linearisieren</translation>
    </message>
    <message>
        <source>Running: %1. F12 stops.</source>
        <translation>Läuft: %1. F12 stoppt.</translation>
    </message>
    <message>
        <source>In this mode, nothing is set up by hand.</source>
        <translation>In dieser Betriebsart wird nichts von Hand eingerichtet.</translation>
    </message>
    <message>
        <source>In control. Start enables the device, and it is stopped again at the end.</source>
        <translation>Steuerung übernommen. „Start“ gibt das Gerät frei; am Ende wird es wieder gestoppt.</translation>
    </message>
    <message>
        <source>Take control first (F9) for the steps that move the machine.</source>
        <translation>Übernehmen Sie für die Schritte, die die Maschine bewegen, zuerst die Steuerung (F9).</translation>
    </message>
    <message>
        <source>Write the edits</source>
        <translation>Änderungen schreiben</translation>
    </message>
    <message>
        <source>You raise each solenoid&apos;s current by hand, and say when the machine starts to move and when it is fast enough. Ramps are off meanwhile. Check these settings first:</source>
        <translation>Sie erhöhen den Strom jedes Magneten von Hand und geben an, wann sich die Maschine zu bewegen beginnt und wann sie schnell genug ist. Die Rampen sind solange aus. Prüfen Sie zuerst diese Einstellungen:</translation>
    </message>
    <message>
        <source>Never more than</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>The coil&apos;s rated current. If it is empty, the present Imax is the limit.</source>
        <translation>Der Nennstrom der Spule. Bleibt das Feld leer, ist das jetzige Imax die Grenze.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Finding Imin and Imax</source>
        <translation>Imin und Imax werden ermittelt</translation>
    </message>
    <message>
        <source>Bring the machine to two points far apart. At each, enter the true value and press Teach.</source>
        <translation>Fahren Sie die Maschine an zwei weit auseinanderliegende Punkte. Geben Sie an jedem den wahren Wert ein, und drücken Sie „Einlernen“.</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Einlernen</translation>
    </message>
    <message>
        <source>No data is arriving.</source>
        <translation>Es kommen keine Daten an.</translation>
    </message>
    <message>
        <source>The device showed %1 there.</source>
        <translation>Das Gerät zeigte dort %1.</translation>
    </message>
    <message>
        <source>Teaching the sensor</source>
        <translation>Sensor wird eingelernt</translation>
    </message>
    <message>
        <source>Before the loop first runs, check the direction. That asks for 2 % of the range, and stops as soon as the machine goes twice as far.</source>
        <translation>Prüfen Sie die Richtung, bevor der Regelkreis zum ersten Mal läuft. Dabei werden 2 % des Bereichs vorgegeben; fährt die Maschine doppelt so weit, wird sofort gestoppt.</translation>
    </message>
    <message>
        <source>Check the direction</source>
        <translation>Richtung prüfen</translation>
    </message>
    <message>
        <source>Checking the direction</source>
        <translation>Richtung wird geprüft</translation>
    </message>
    <message>
        <source>Ramps soften starts and stops. Dither keeps the spool from sticking: take its values from the valve&apos;s data sheet. Click a value to edit it.</source>
        <translation>Rampen machen Anfahren und Anhalten weicher. Dither verhindert das Haften des Kolbens: Entnehmen Sie seine Werte dem Datenblatt des Ventils. Klicken Sie auf einen Wert, um ihn zu ändern.</translation>
    </message>
    <message>
        <source>The set value goes from From to To. Read a gauge at each point, or let the feedback be measured on one slow ramp.</source>
        <translation>Der Sollwert läuft von „Von“ bis „Bis“. Lesen Sie an jedem Punkt ein Messgerät ab, oder lassen Sie die Rückmeldung auf einer langsamen Rampe messen.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Start with a gauge</source>
        <translation>Start mit Messgerät</translation>
    </message>
    <message>
        <source>Start with the feedback</source>
        <translation>Start mit Rückmeldung</translation>
    </message>
    <message>
        <source>Linearising</source>
        <translation>Linearisierung läuft</translation>
    </message>
</context>
<context>
    <name>vb::ui::ShiftBar</name>
    <message>
        <source>Units tested</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>Gutanteil Erstprüfung</translation>
    </message>
    <message>
        <source>New shift…</source>
        <translation>Neue Schicht…</translation>
    </message>
    <message>
        <source>Start a new shift?</source>
        <translation>Neue Schicht beginnen?</translation>
    </message>
    <message>
        <source>The count starts again at zero. The records stay.</source>
        <translation>Die Zählung beginnt wieder bei null. Die Ergebnisse bleiben erhalten.</translation>
    </message>
    <message>
        <source>New shift</source>
        <translation>Neue Schicht</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>Seit %1</translation>
    </message>
</context>
<context>
    <name>vb::ui::SourceBox</name>
    <message>
        <source>This set</source>
        <translation>Dieser Satz</translation>
    </message>
    <message>
        <source>This device</source>
        <translation>Dieses Gerät</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Werkswerte</translation>
    </message>
    <message>
        <source>Snapshot of %1</source>
        <translation>Schnappschuss vom %1</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Datei…</translation>
    </message>
    <message>
        <source>Compare with a file</source>
        <translation>Mit Datei vergleichen</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>Change the file %1?</source>
        <translation>Die Datei %1 ändern?</translation>
    </message>
    <message>
        <source>Values to copy into it: %1. The file is written anew, without comments or columns of your own.</source>
        <translation>Zu kopierende Werte: %1. Die Datei wird neu geschrieben, ohne Ihre eigenen Kommentare und Spalten.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
</context>
<context>
    <name>vb::ui::StageEditor</name>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>vb::ui::StartPage</name>
    <message>
        <source>Commission valve amplifiers and drives over their fieldbus.</source>
        <translation>Ventilverstärker und Antriebe über ihren Feldbus in Betrieb nehmen.</translation>
    </message>
    <message>
        <source>Recent connections</source>
        <translation>Letzte Verbindungen</translation>
    </message>
    <message>
        <source>%1 at %2, on %3</source>
        <translation>%1, Adresse %2, an %3</translation>
    </message>
</context>
<context>
    <name>vb::ui::StationChangeDialog</name>
    <message>
        <source>Change address</source>
        <translation>Adresse ändern</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Only if its address is not known, or another device has the same</source>
        <translation>Nur wenn seine Adresse unbekannt ist oder ein anderes Gerät dieselbe hat</translation>
    </message>
    <message>
        <source>New address for station %1:</source>
        <translation>Neue Adresse für Teilnehmer %1:</translation>
    </message>
    <message>
        <source>Address for the device that has none:</source>
        <translation>Adresse für das Gerät, das keine hat:</translation>
    </message>
    <message>
        <source>New bit rate:</source>
        <translation>Neue Bitrate:</translation>
    </message>
    <message>
        <source>Pick it by its nameplate:</source>
        <translation>Nach Typenschild auswählen:</translation>
    </message>
</context>
<context>
    <name>vb::ui::StationDialog</name>
    <message>
        <source>Set up the station</source>
        <translation>Station einrichten</translation>
    </message>
    <message>
        <source>This station&apos;s own file</source>
        <translation>Eigene Datei dieser Station</translation>
    </message>
    <message>
        <source>An SQLite file, or postgresql://USER@HOST/DATABASE. A password in it is forgotten when Valvebench ends; put it in PGPASSWORD or ~/.pgpass.</source>
        <translation>Eine SQLite-Datei oder postgresql://USER@HOST/DATABASE. Ein Passwort darin geht beim Beenden von Valvebench verloren; hinterlegen Sie es in PGPASSWORD oder ~/.pgpass.</translation>
    </message>
    <message>
        <source>None: make reports when needed, under Results</source>
        <translation>Keiner: Protokolle bei Bedarf unter „Ergebnisse“ erstellen</translation>
    </message>
    <message>
        <source>Station name</source>
        <translation>Stationsname</translation>
    </message>
    <message>
        <source>Results database</source>
        <translation>Ergebnisdatenbank</translation>
    </message>
    <message>
        <source>Folder for PDF reports</source>
        <translation>Ordner für PDF-Protokolle</translation>
    </message>
    <message>
        <source>Fixtures</source>
        <translation>Prüfplätze</translation>
    </message>
    <message>
        <source>As in the recipe</source>
        <translation>Wie im Rezept</translation>
    </message>
    <message>
        <source>Add this fixture</source>
        <translation>Prüfplatz hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Address or port of the unit</source>
        <translation>Adresse oder Port des Prüflings</translation>
    </message>
    <message>
        <source>Fixtures on one link need the same options, and an address each.</source>
        <translation>Prüfplätze an einer Verbindung brauchen dieselben Optionen und je eine eigene Adresse.</translation>
    </message>
    <message>
        <source>A station has %1 fixtures at most.</source>
        <translation>Eine Station hat höchstens %1 Prüfplätze.</translation>
    </message>
    <message>
        <source>Simulated bench</source>
        <translation>Simulierter Prüfstand</translation>
    </message>
    <message>
        <source>%1: %2, address %3</source>
        <translation>%1: %2, Adresse %3</translation>
    </message>
    <message>
        <source>Add at least one fixture.</source>
        <translation>Fügen Sie mindestens einen Prüfplatz hinzu.</translation>
    </message>
    <message>
        <source>The records need the station&apos;s name.</source>
        <translation>Für die Ergebnisse wird der Stationsname benötigt.</translation>
    </message>
    <message>
        <source>%1 is not a folder that you may write to.</source>
        <translation>%1 ist kein Ordner, in den Sie schreiben dürfen.</translation>
    </message>
</context>
<context>
    <name>vb::ui::StationRecords</name>
    <message>
        <source>Results that wait on this station for the server: %1. Testing can go on. %2</source>
        <translation>Ergebnisse, die auf dieser Station auf den Server warten: %1. Sie können weiterprüfen. %2</translation>
    </message>
</context>
<context>
    <name>vb::ui::StepList</name>
    <message>
        <source>%1 to %2 %3</source>
        <translation>%1 bis %2 %3</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
</context>
<context>
    <name>vb::ui::StepPanel</name>
    <message>
        <source>Robustness</source>
        <translation>Robustheit</translation>
    </message>
    <message>
        <source>Robust</source>
        <translation>Robust</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgewogen</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Robust gains bear more change of load and oil temperature. Fast ones settle sooner.</source>
        <translation>Robuste Reglerparameter vertragen größere Änderungen von Last und Öltemperatur. Schnelle schwingen früher ein.</translation>
    </message>
    <message>
        <source>The step test goes to From, steps to To and back, and measures both steps. Choose a small step, and hold it until the machine is at rest.</source>
        <translation>Der Sprungtest fährt auf „Von“, springt auf „Bis“ und zurück und misst beide Sprünge. Wählen Sie einen kleinen Sprung und halten Sie ihn, bis die Maschine in Ruhe ist.</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Lauf %1</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Rückmeldung</translation>
    </message>
    <message>
        <source>%1 up</source>
        <translation>%1 auf</translation>
    </message>
    <message>
        <source>%1 down</source>
        <translation>%1 ab</translation>
    </message>
    <message>
        <source>Step test</source>
        <translation>Sprungtest</translation>
    </message>
    <message>
        <source>The feedback did not follow. Check that it is the right signal, or use a larger step.</source>
        <translation>Die Rückmeldung ist nicht gefolgt. Prüfen Sie, ob es das richtige Signal ist, oder wählen Sie einen größeren Sprung.</translation>
    </message>
    <message>
        <source>The feedback had not settled by the end of a step. Hold each level longer.</source>
        <translation>Die Rückmeldung war am Ende eines Sprungs noch nicht eingeschwungen. Verlängern Sie die Haltezeit.</translation>
    </message>
    <message>
        <source>The noise is large for the 2 % band, so a settling time may be too short.</source>
        <translation>Das Rauschen ist für das 2-%-Band groß, daher kann eine Einschwingzeit zu kurz ausfallen.</translation>
    </message>
    <message>
        <source>Propose works out gains from the chosen run. Nothing is written until you apply them.</source>
        <translation>„Vorschlagen“ berechnet Reglerparameter aus dem gewählten Lauf. Geschrieben wird erst, wenn Sie sie anwenden.</translation>
    </message>
    <message>
        <source>Change a setting and measure again to compare the runs.</source>
        <translation>Ändern Sie eine Einstellung und messen Sie erneut, um die Läufe zu vergleichen.</translation>
    </message>
    <message>
        <source>No proposal. %1</source>
        <translation>Kein Vorschlag. %1</translation>
    </message>
    <message>
        <source>Working out gains</source>
        <translation>Reglerparameter werden berechnet</translation>
    </message>
    <message>
        <source>Proposed: %1.</source>
        <translation>Vorschlag: %1.</translation>
    </message>
    <message>
        <source>Trying the proposal</source>
        <translation>Vorschlag wird erprobt</translation>
    </message>
    <message>
        <source>Store makes the values permanent.</source>
        <translation>„Festschreiben“ übernimmt die Werte dauerhaft.</translation>
    </message>
    <message>
        <source>Save the run</source>
        <translation>Lauf sichern</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Als %1 gesichert.</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Haltezeit</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Propose</source>
        <translation>Vorschlagen</translation>
    </message>
    <message>
        <source>Apply and measure</source>
        <translation>Anwenden und messen</translation>
    </message>
    <message>
        <source>Step responses</source>
        <translation>Sprungantworten</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Gains</source>
        <translation>Reglerparameter</translation>
    </message>
    <message>
        <source>Return to this run&apos;s gains</source>
        <translation>Zurück zu diesen Reglerparametern</translation>
    </message>
    <message>
        <source>Save run…</source>
        <translation>Lauf sichern…</translation>
    </message>
    <message>
        <source>Clear runs</source>
        <translation>Läufe löschen</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Am schnellsten</translation>
    </message>
    <message>
        <source>No overshoot</source>
        <translation>Ohne Überschwingen</translation>
    </message>
    <message>
        <source>Least following error</source>
        <translation>Kleinster Schleppfehler</translation>
    </message>
    <message>
        <source>After the steps, a position loop swings quickly between the two levels, which shows its natural frequency. Without that, the proposed gains are more cautious.</source>
        <translation>Nach den Sprüngen wechselt ein Lageregelkreis schnell zwischen den beiden Werten, was seine Eigenfrequenz zeigt. Ohne das fallen die vorgeschlagenen Reglerparameter vorsichtiger aus.</translation>
    </message>
    <message>
        <source>Measures, then proposes and tries gains up to three times. Gains that are worse are taken back.</source>
        <translation>Misst, schlägt dann bis zu dreimal Reglerparameter vor und erprobt sie. Schlechtere werden zurückgenommen.</translation>
    </message>
    <message>
        <source>Tuning in rounds</source>
        <translation>Abgleich in Runden</translation>
    </message>
    <message>
        <source>No better gains were found. The settings are as they were.</source>
        <translation>Es wurden keine besseren Reglerparameter gefunden. Die Einstellungen sind wie zuvor.</translation>
    </message>
    <message>
        <source>Probe for resonance</source>
        <translation>Resonanz suchen</translation>
    </message>
    <message>
        <source>Tune by itself</source>
        <translation>Selbstabgleich</translation>
    </message>
    <message>
        <source>Settle in</source>
        <translation>Einschwingen in</translation>
    </message>
    <message>
        <source>Proposed changes</source>
        <translation>Vorgeschlagene Änderungen</translation>
    </message>
    <message>
        <source>Discard the proposal</source>
        <translation>Vorschlag verwerfen</translation>
    </message>
</context>
<context>
    <name>vb::ui::StopBar</name>
    <message>
        <source>%1 is still running: another master commands it, and Valvebench only watches. Stop it there, or at the machine.</source>
        <translation>%1 läuft noch: Ein anderer Master steuert es an, und Valvebench hört nur mit. Stoppen Sie es dort oder an der Maschine.</translation>
    </message>
    <message>
        <source>Valvebench stays connected and repeats the stop, and goes on once it is confirmed.</source>
        <translation>Valvebench bleibt verbunden, wiederholt den Stopp und fährt fort, sobald er bestätigt ist.</translation>
    </message>
    <message>
        <source>%1 all the same</source>
        <translation>Trotzdem: %1</translation>
    </message>
    <message>
        <source>I have checked the machine</source>
        <translation>Ich habe die Maschine geprüft</translation>
    </message>
    <message>
        <source>Stopped, and confirmed by: %1.</source>
        <translation>Gestoppt und bestätigt von: %1.</translation>
    </message>
</context>
<context>
    <name>vb::ui::SweepPanel</name>
    <message>
        <source>The set value swings between From and To, faster and faster. Keep the swing small, so that nothing saturates.</source>
        <translation>Der Sollwert schwingt immer schneller zwischen „Von“ und „Bis“. Halten Sie den Ausschlag klein, damit nichts in die Sättigung geht.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Frequency sweep</source>
        <translation>Frequenz-Sweep</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Gain over frequency</source>
        <translation>Verstärkung über Frequenz</translation>
    </message>
    <message>
        <source>Phase over frequency</source>
        <translation>Phase über Frequenz</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Overlay a saved sweep</source>
        <translation>Einen gesicherten Sweep einblenden</translation>
    </message>
    <message>
        <source>%1 is shown as well.</source>
        <translation>%1 wird zusätzlich gezeigt.</translation>
    </message>
    <message>
        <source>Save the last sweep</source>
        <translation>Den letzten Sweep sichern</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Als %1 gesichert.</translation>
    </message>
    <message>
        <source>Sweep %1</source>
        <translation>Sweep %1</translation>
    </message>
    <message>
        <source>Overlay a file…</source>
        <translation>Datei einblenden…</translation>
    </message>
    <message>
        <source>Save sweep…</source>
        <translation>Sweep sichern…</translation>
    </message>
    <message>
        <source>Clear sweeps</source>
        <translation>Sweeps löschen</translation>
    </message>
</context>
<context>
    <name>vb::ui::TerminalDialog</name>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>Pick a port and open it. What you send is not checked in any way.</source>
        <translation>Wählen Sie einen Port und öffnen Sie ihn. Was Sie senden, wird in keiner Weise geprüft.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Pick or type a port</source>
        <translation>Port wählen oder eingeben</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Search Bluetooth</source>
        <translation>Bluetooth-Suche</translation>
    </message>
    <message>
        <source>Log to file…</source>
        <translation>In Datei mitschreiben…</translation>
    </message>
    <message>
        <source>Log to file</source>
        <translation>In Datei mitschreiben</translation>
    </message>
    <message>
        <source>Logs (*.log)</source>
        <translation>Logdateien (*.log)</translation>
    </message>
    <message>
        <source>Line to send</source>
        <translation>Zu sendende Zeile</translation>
    </message>
    <message>
        <source>Enter sends; Up recalls earlier lines</source>
        <translation>Eingabetaste sendet; Pfeil nach oben holt frühere Zeilen zurück</translation>
    </message>
    <message>
        <source>Line ending</source>
        <translation>Zeilenende</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>What arrives is appended to %1.</source>
        <translation>Empfangenes wird an %1 angehängt.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Open a port first.</source>
        <translation>Öffnen Sie zuerst einen Port.</translation>
    </message>
</context>
<context>
    <name>vb::ui::TestSetupForm</name>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Stop below</source>
        <translation>Stopp unter</translation>
    </message>
    <message>
        <source>Stop above</source>
        <translation>Stopp über</translation>
    </message>
    <message>
        <source>Set value to drive</source>
        <translation>Anzusteuernder Sollwert</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Rückmeldung</translation>
    </message>
    <message>
        <source>Measures the feedback&apos;s change per second, so that a cylinder&apos;s position tells the flow.</source>
        <translation>Misst die Änderung der Rückmeldung pro Sekunde, sodass die Position eines Zylinders den Volumenstrom anzeigt.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Ansteuern</translation>
    </message>
    <message>
        <source>Choose the feedback.</source>
        <translation>Wählen Sie die Rückmeldung.</translation>
    </message>
    <message>
        <source>%1 (polled)</source>
        <translation>%1 (abgefragt)</translation>
    </message>
</context>
<context>
    <name>vb::ui::TrendView</name>
    <message>
        <source>Figures</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation>Protokoll sichern…</translation>
    </message>
    <message>
        <source>&amp;Measured value</source>
        <translation>&amp;Messgröße</translation>
    </message>
    <message>
        <source>Reading the trend</source>
        <translation>Trend wird gelesen</translation>
    </message>
    <message>
        <source>These runs have no measured values. Widen the search.</source>
        <translation>Diese Prüfläufe haben keine Messwerte. Erweitern Sie die Suche.</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>Protokoll sichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gesichert</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>In %1 gesichert.</translation>
    </message>
</context>
<context>
    <name>vb::ui::TriggerDialog</name>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>A fault of any device</source>
        <translation>Störung eines beliebigen Geräts</translation>
    </message>
    <message>
        <source>%1 % of the screen</source>
        <translation>%1 % der Anzeige</translation>
    </message>
    <message>
        <source>Auto: roll while none comes</source>
        <translation>Auto: ohne Trigger durchlaufen</translation>
    </message>
    <message>
        <source>Normal: keep the last</source>
        <translation>Normal: den letzten behalten</translation>
    </message>
    <message>
        <source>Single: stop at the first</source>
        <translation>Einzeln: beim ersten anhalten</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Quelle</translation>
    </message>
    <message>
        <source>&amp;When it</source>
        <translation>&amp;Bedingung</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>&amp;Pegel</translation>
    </message>
    <message>
        <source>&amp;Hysteresis</source>
        <translation>&amp;Hysterese</translation>
    </message>
    <message>
        <source>&amp;Before the trigger</source>
        <translation>&amp;Vor dem Trigger</translation>
    </message>
    <message>
        <source>&amp;Mode</source>
        <translation>&amp;Modus</translation>
    </message>
    <message>
        <source>How far from the level an edge must start, so that noise makes none</source>
        <translation>Wie weit vom Pegel entfernt eine Flanke beginnen muss, damit Rauschen nicht auslöst</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Scharf schalten</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>rises through the level</source>
        <translation>steigt über den Pegel</translation>
    </message>
    <message>
        <source>falls through the level</source>
        <translation>fällt unter den Pegel</translation>
    </message>
    <message>
        <source>is above the level</source>
        <translation>liegt über dem Pegel</translation>
    </message>
    <message>
        <source>is below the level</source>
        <translation>liegt unter dem Pegel</translation>
    </message>
    <message>
        <source>is set</source>
        <translation>wird gesetzt</translation>
    </message>
    <message>
        <source>is cleared</source>
        <translation>wird zurückgesetzt</translation>
    </message>
    <message>
        <source>occurs</source>
        <translation>tritt auf</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Hysterese</translation>
    </message>
</context>
<context>
    <name>vb::ui::TuningPage</name>
    <message>
        <source>Step test</source>
        <translation>Sprungtest</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>Totband</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Dither</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Hysterese</translation>
    </message>
    <message>
        <source>Running: %1. F12 stops.</source>
        <translation>Läuft: %1. F12 stoppt.</translation>
    </message>
    <message>
        <source>In control. A test enables the device and moves it between From and To.</source>
        <translation>Steuerung übernommen. Ein Test gibt das Gerät frei und bewegt es zwischen „Von“ und „Bis“.</translation>
    </message>
    <message>
        <source>These tests move the machine. Enter From and To, then take control.</source>
        <translation>Diese Tests bewegen die Maschine. Geben Sie „Von“ und „Bis“ ein und übernehmen Sie dann die Steuerung.</translation>
    </message>
</context>
<context>
    <name>vb::ui::TuningSession</name>
    <message>
        <source>Writing parameters</source>
        <translation>Parameter werden geschrieben</translation>
    </message>
    <message>
        <source>Written and read back. Store makes the values permanent.</source>
        <translation>Geschrieben und zurückgelesen. „Festschreiben“ übernimmt die Werte dauerhaft.</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Geschrieben und zurückgelesen.</translation>
    </message>
</context>
<context>
    <name>vb::ui::ValueDelegate</name>
    <message>
        <source>not in this set</source>
        <translation>nicht in diesem Satz</translation>
    </message>
    <message>
        <source>not on this device</source>
        <translation>nicht in diesem Gerät</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>nicht gelesen</translation>
    </message>
    <message>
        <source>write only</source>
        <translation>nur schreibbar</translation>
    </message>
    <message>
        <source>Not taken into the set, because it breaks a rule.</source>
        <translation>Nicht in den Parametersatz übernommen, da der Wert eine Regel verletzt.</translation>
    </message>
    <message>
        <source>Edited, not written. The device holds %1.</source>
        <translation>Geändert, nicht geschrieben. Im Gerät steht %1.</translation>
    </message>
    <message>
        <source>Edited, not written.</source>
        <translation>Geändert, nicht geschrieben.</translation>
    </message>
    <message>
        <source>Changed, not saved. It was %1.</source>
        <translation>Geändert, nicht gesichert. Vorher: %1.</translation>
    </message>
    <message>
        <source>Written, not stored. It was %1.</source>
        <translation>Geschrieben, nicht festgeschrieben. Vorher: %1.</translation>
    </message>
    <message>
        <source>Range: %1</source>
        <translation>Bereich: %1</translation>
    </message>
    <message>
        <source>%1, in steps of %2 %3</source>
        <translation>%1, in Schritten von %2 %3</translation>
    </message>
    <message>
        <source>Assumed: %1</source>
        <translation>Angenommen: %1</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Pin to the watch panel</source>
        <translation>An die Beobachtungsliste heften</translation>
    </message>
    <message>
        <source>Show on the scope</source>
        <translation>Im Oszilloskop zeigen</translation>
    </message>
</context>
<context>
    <name>vb::ui::VerdictSign</name>
    <message>
        <source>READY</source>
        <translation>BEREIT</translation>
    </message>
    <message>
        <source>TESTING</source>
        <translation>PRÜFUNG LÄUFT</translation>
    </message>
    <message>
        <source>YOUR TURN</source>
        <translation>SIE SIND DRAN</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>GUT</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>SCHLECHT</translation>
    </message>
    <message>
        <source>ABORTED</source>
        <translation>ABGEBROCHEN</translation>
    </message>
    <message>
        <source>NOT STARTED</source>
        <translation>NICHT GESTARTET</translation>
    </message>
</context>
<context>
    <name>vb::ui::WatchPanel</name>
    <message>
        <source>Watch panel</source>
        <translation>Beobachtungsliste</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Lösen</translation>
    </message>
</context>
<context>
    <name>vb::ui::Workspace</name>
    <message>
        <source>Connecting to station %1</source>
        <translation>Verbindung zu Teilnehmer %1 wird aufgebaut</translation>
    </message>
    <message>
        <source>No parameter has been read.</source>
        <translation>Es wurde kein Parameter gelesen.</translation>
    </message>
    <message>
        <source>Saving the support bundle</source>
        <translation>Supportpaket wird gesichert</translation>
    </message>
    <message>
        <source>Opening the port</source>
        <translation>Port wird geöffnet</translation>
    </message>
    <message>
        <source>Opening the capture</source>
        <translation>Mitschnitt wird geöffnet</translation>
    </message>
    <message>
        <source>Opening the set</source>
        <translation>Satz wird geöffnet</translation>
    </message>
    <message>
        <source>A set that was not saved last time cannot be opened. %1</source>
        <translation>Ein beim letzten Mal nicht gesicherter Satz lässt sich nicht öffnen. %1</translation>
    </message>
    <message>
        <source>The changes that were not saved last time are back.</source>
        <translation>Die beim letzten Mal nicht gesicherten Änderungen sind wieder da.</translation>
    </message>
    <message>
        <source>Checking the description</source>
        <translation>Beschreibung wird geprüft</translation>
    </message>
</context>
</TS>
