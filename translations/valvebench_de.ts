<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>DitherPanel</name>
    <message>
        <source>A slow triangle between From and To shows the hysteresis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sweep repeats it for each amplitude and frequency, and then puts the present dither back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Falling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring the hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep the dither?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sweep was not started. It needs control, and no other test running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweeping. Stop ends it and puts the present dither back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dither sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as it was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recommended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitudes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ripple limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep dither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write this trial&apos;s dither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ripple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>GeneratorPanel</name>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Square</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The generator keeps the set value between From and To. While it runs, watch the scope and change parameters on their page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The generator was stopped, because a device that it needs was disconnected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting the generator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The generator is running. End leaves the device enabled; Stop releases control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The generator is running. This device takes one target at a time, so parameters are written only afterwards, and End releases control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The generator has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The generator was stopped. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview of the set value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generator&apos;s state</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Msg</name>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ident</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Owner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No device answered. Check the cables and supplies, and on PROFIBUS the baud rate and the terminators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These devices are simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family has no modules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the new address as a number, and the present one with --address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station now answers at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family has no curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no curve in its present mode or version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no curve &quot;%1&quot;. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Add --fit to take the nearest legal curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The nearest legal curve is taken instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no preset &quot;%1&quot;. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--strength needs a plain number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This curve has no counterpart on this device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a device, say with --measured-with which curve was active while measuring.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement is taken to have been made with the device&apos;s present settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This curve is always on. Give the points that it had while measuring.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest error: %1 % of the span before, and %2 % predicted after.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use one of these forms:
%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not go with &quot;curve %2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a device. Name its link with --link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This curve is always on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The manual gives no default for this curve, so there is nothing to save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry run: nothing was written. Values that would change: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Nothing was written. Add --yes to go ahead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The curve may be part old and part new. Run the command again before the valve is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device holds this already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offline: this starts from the documented defaults, and writes to no device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve is not switched on, so its points have no effect. &quot;valvectl curve on %1&quot; does that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>always on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>built-in curve selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2, ident %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Module</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--process-data needs the device&apos;s %1 input bytes, in hexadecimal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: vendor ID %2, device ID %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive describes %1 devices; this is the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is for another network than DeviceNet, so its device cannot be connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: vendor ID %2, product code %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>does not match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--route is auto, master or blob.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The firmware is updated, but the settings were not restored. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings restored and stored: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The update changed some settings. To restore them: valvectl set --raw --store %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its bootloader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The package fits. Nothing was sent: add --yes to update, and keep the device supplied until it ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision %1 is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family&apos;s simulated device has no firmware to update.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The support bundle is saved as %1. It holds no passwords.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This moves the machine. Make sure that nobody is at risk, then add --allow-motion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the station with --address. &quot;valvectl scan&quot; lists those on the link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modules are numbered from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family has its own description and takes no file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A restore of this device was interrupted, so it may hold a mixture of old and new values. Use &quot;valvectl restore --finish&quot; or &quot;valvectl restore --undo&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--for needs a time in seconds, above 0 and up to a week.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 frames, %2 bytes skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated bench has no other master, so this is our own traffic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening; nothing is sent. Ctrl-C ends it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no store command, and needs none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the parameters to read, or give --all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(not on this device)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(not read)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not on this device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(asked for %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not kept by the device, and held for this call only. Give it each time with --assume.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stored: the values may last only until the device is switched off. Use &quot;valvectl store&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family has no calculators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one of these calculators:
%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of this calculator&apos;s inputs with a plain number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrupted. Control was released.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The motion is done and stopped. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped, in state %1. The values are the last before the stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the set value with --setpoint, or outputs with --output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Nothing was done. Add --yes to go ahead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a value: add --output %2=VALUE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recipe has a question for the operator, but standard input has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the value of %1, or no:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type yes or no:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, a recipe for the %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a recipe for the family %2, not for %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--description, --slot and --assume belong in the recipe, so that its hash covers them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recipe fits the unit. Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problem was found. What depends on the unit&apos;s modes is checked before each run, or now if you add --link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABORTED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PASS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the unit with --serial-number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results that wait on this station for the server: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run is over, with the verdict above. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: the name of a report must end in &quot;.pdf&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A report watches for at most %1 s. Use &quot;valvectl record&quot; for longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file was written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--limit needs a number from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be combined with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the unit with its whole --serial-number, or the run with --id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No passed run matches. Name any other with --id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put them onto the replacement with &quot;valvectl restore %1 --store&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the latest %1 runs count. Raise --limit for more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs exported: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the latest %1. Older runs match too: narrow the search, or raise --limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--from and --to leave nothing of the recording, which runs from %1 s to %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one recording, and at most one file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must end in .csv, .png, .pdf or .vbrec.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the recording itself. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--xy and --reference need a .png or .pdf file to draw in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose either --spectrum or --xy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A .vbrec holds the samples of all channels. Leave out --channel and --spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 s to %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2: %3 samples at %4 Hz, with %5 gaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded %1 rows, with %2 gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a file name that ends in .vbrec. &quot;valvectl export&quot; turns that into CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the trigger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No trigger came. The file holds the end of the wait.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--with needs a family and an address, such as dgv:3, and &quot;%1&quot; is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The node at %1 has no module %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is named twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a number that the device can be asked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs --trigger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--pre cannot be negative, and --wait must be above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a time in seconds, and &quot;%2&quot; is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Use restore --finish or restore --undo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old values are back and verified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restored and verified. Values written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written. Values that a restore would write: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Nothing was written. Add --yes to go ahead, or --keep KEY to leave a value out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one of: a file, --snapshot, --finish or --undo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--dry-run needs a file or --snapshot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no snapshot %1. &quot;valvectl history&quot; lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snapshot %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been written to this device from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings saved to %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no settings that can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The file is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a file or --defaults to compare with the device, or two of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are no settings, and are never restored: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a PROFIBUS address: 0 to 126.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a variant of this family: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a device described by an IODD or EDS can be simulated from its file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family is not reached over that kind of link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated master has the ports 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a DeviceNet address: 0 to 63.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulating on %1. Ctrl-C ends it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the simulated bench takes this: use --link sim.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--ending is cr, lf, crlf or none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each line that you type is sent. Ctrl-C ends it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what to look for and in which file: analyze step FILE, analyze sweep FILE or analyze hysteresis FILE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done and stopped. Samples taken: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No proposal. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the proposal and measuring again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Afterwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial %1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moving between %1 and %2. Ctrl-C stops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured with %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is taken to be recorded with the device&apos;s present gains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings are as they were. Add --apply to write the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;valvectl store&quot; makes the values permanent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--apply goes with pid, dither or deadband, measured on the device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--store needs --apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This test has no single run to record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the test: %1. &quot;valvectl tune --help&quot; has examples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrupted, and the device is stopped. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--sensor is FAMILY:ADDRESS, or FAMILY:ADDRESS:MODULE, such as dsv:7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The node has no module %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing. Give the set values with --from and --to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: separate the values with spaces, and write decimals with a point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--cycles is a whole number from 1 to 100000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The noise is large for the 2 % band, so a settling time may be too short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The actual value did not follow every step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ripple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No parameters are known for tuning in this mode. The measurements still work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every write goes to non-volatile memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has been sent, but cannot be removed from the queue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the database %1: it is not a regular file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the database %1: there is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the database %1: its folder does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A run cannot be recorded without its ID and its time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A serial number may have at most %1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run was cut off, or has not ended yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no run with the ID %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database %1 has schema version %2, and this Valvebench knows only up to %3. Update Valvebench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is another program&apos;s database, and holds no results.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database&apos;s host or port is not valid. Write postgresql://USER@HOST:PORT/DATABASE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An option of the database&apos;s URL is not of the form name=value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is neither the path of an SQLite file nor a postgresql:// URL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open %1: Qt&apos;s driver for %2 is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the connection was lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the database %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database %1 does not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The queued record %1 has version %2, and this Valvebench knows only up to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A queued record is damaged. It was set aside as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commissions valve amplifiers and drives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start on the simulated bench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show nothing but the production page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A parameter set, recipe, recording, description or capture to open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the family with --device: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a family that this version knows: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No serial port was found. Plug an adapter in, or try the simulated bench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link option %1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PROFIBUS baud rate: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link option byte-order must be auto, big or little.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A link holds no user or password. Set VALVEBENCH_USER and VALVEBENCH_PASSWORD, or VALVEBENCH_TOKEN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address of the form http://HOST[:PORT][/BASE].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an option of an IO-Link link. There are poll and trust.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link option trust is a SHA-256 fingerprint: 64 hexadecimal digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an option of a terminal. There is only baud.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an option of a DeviceNet link. There are bitrate, master, watchdog and baud.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a DeviceNet bit rate: 125000, 250000, 500000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a link option. There are baud, master, watchdog, latency and byte-order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the link with --link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a link that this version knows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Use sim[:FOLDER], profibus:PORT?baud=19200, iolink:http://HOST, ifm:http://HOST, ifm:PORT, slcan:PORT, gs-usb:[SERIAL] or qtcan:PLUGIN/INTERFACE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated bench cannot keep its state in %1: it is not a folder that you may write to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the simulated bench, 1 and 2 are IO-Link ports, and 30 and 63 DeviceNet nodes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated master speaks plain HTTP only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trusted certificate (SHA-256)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Our address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watchdog (ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baud rate of the port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IO-Link, JSON master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Token</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IO-Link, ifm IoT Core</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IO-Link, ifm USB (experimental)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The options loss, damage, stray, echo and seed are for simulated devices only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plain serial port is only for the terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is already open as %2. Disconnect its devices first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only PROFIBUS and DeviceNet can be listened to, such as profibus:/dev/ttyUSB0?baud=19200.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the port first, such as /dev/ttyACM0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a real link, such as profibus:/dev/ttyUSB0 or iolink:http://127.0.0.1:8080.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sweep: the set value must swing at a frequency that at least doubles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 samples a second are too few for this sweep. Start it at a lower frequency, or use a faster link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feedback did not move beyond its noise. Check that it is the right signal, or widen the range of the set value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set value must ramp up and down, with at least %1 samples each way. Use a slower triangle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set value jumps, where it should ramp. Use a slow triangle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feedback did not return to where it started. If it is a position, use its rate of change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feedback jumps, so the start of motion cannot be placed. Use a slower ramp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot; with numbers. Beside the time it has: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has two columns &quot;%2&quot;. Rename one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are only %1 samples, which is too few to hold a step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no step: the set value never jumps to a new level and stays there for at least %1 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1: %2 can be from %3 to %4 here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This curve cannot have more than %1 points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room for a point here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This curve needs at least %1 points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a point after the first, which cannot be removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A linear curve has no strength.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rangeability must be above 1 and at most 1000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exponent must be above 1 and at most 10.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given in %2, not in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is far out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set value %1 %2 is beyond the device&apos;s range. Check the column and its unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement covers too little of this curve&apos;s set values, %1 to %2 %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement needs at least four set values that open the valve differently.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measured value does not follow the set value steadily, so no curve can straighten it. Check the columns, and measure more slowly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement ends where it starts, or too soon after the valve opens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only set values from %1 to %2 %3 were measured. Beyond them the curve keeps its shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The samples scatter by %1 % of the span. No curve removes noise or hysteresis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new curve is no straighter than the one that was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too long. Save the part with the ramp as a recording of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but the device fixes it at %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but must be from %4 to %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but must be a multiple of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but must go beyond the %4 of the point before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1: %2 is %3, but must not go back from the %4 of the point before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This curve has %1 points, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This curve has %1 to %2 points, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the row before line %2 is neither a header nor two numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has too many cells. Is a comma both separator and decimal mark?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: it is not clear which two columns are meant. Give them the titles x and y, or choose them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose two different columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point. Write x:y, as in 25:0 100:100.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds too much text for a curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, but must be from 0 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curve needs at least two points with different x.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit changes from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measured value is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A built-in curve is selected, and the manual does not give its shape. Switch it off, and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve that was active while measuring is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve that was active while measuring breaks a rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve cannot be switched on while %1 breaks a rule. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s I/O sizes have changed. Disconnect, and connect again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No process data has arrived yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vendor, product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the device has no resources for it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the path is unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the service is not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the value is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is in that state already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the object is in the wrong state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the attribute is read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not permitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the device is in the wrong state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data is too short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such attribute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data is too long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a parameter is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the reason is not one that we know</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: %1 (0x%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another master is running on this bus, so Valvebench stays silent. Stop it, or watch with the bus monitor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another node has our address, %1. Choose a free one (link option master).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its address and supplies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing at all was heard. Check the bit rate, the 24 V between V+ and V-, which an adapter does not supply, and the two terminators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter reports errors on the bus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter refused %1 frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port gives only junk: is it an slcan adapter, and is its baud rate right?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another master owns node %1. Stop that master first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting to node %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node %1 does not answer polls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node %1 has restarted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node %1 does not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is our own address. Choose another (link option master).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node %1 is already connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node %1 did not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node %1 did not answer. Read the value to see whether it was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No node answered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group 2 only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>idle polls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>address %1, watchdog %2 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bus errors, %2 frames refused, %3 lines of junk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CAN adapter refuses %1 bit/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CAN adapter refuses to open its channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a ZIP archive, or it is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds more than the limits of %1 files or %2 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; leads out of the archive, or is in it twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file %1 in it is damaged or encrypted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a Valvebench capture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a capture of a newer version of Valvebench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: a time and hexadecimal bytes are expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not an EDS file: it has no section [Device].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number of %1 is above 65535.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is defined twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>field %1 of %2 must be a number, not &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>field %1 of %2 must be a whole number from 0 to 65535.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the section [Device] gives no %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is used but not defined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has too few fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its path &quot;%1&quot; is not understood, so it cannot be read or written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This changes how the device is reached, and the connection may be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its data type is not supported or does not match its size, so it is only shown, as bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its limits allow no value, so it is only shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its scaling depends on other parameters and is not applied: this is the raw value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its scaling factors are unusable: this is the raw value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the section&apos;s name has no closing bracket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not an EDS file, which starts with a section such as [File].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an entry of the form Key = value; is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a text has no closing quotation mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the braces of %1 do not match.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has more than %1 fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no value. This is a template that has not been filled in; ask the vendor for the device&apos;s EDS file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not end with a semicolon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a CANopen EDS file. Ask the vendor for the one for DeviceNet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: it is not a regular file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its description lacks the vendor ID, the revision or the hardware keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its firmware image &quot;%1&quot; is missing or empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds no description of a firmware.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number from %1 to %2 is expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a text in quotation marks is expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more bytes than a frame holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a GSD file: it has no line #Profibus_DP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no Ident_Number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this block has no %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parameter %1 has no data type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the module has no identifier bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parameter %1 is used but not defined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its parameters have more than the limit of %1 named values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GSD has no module &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device is modular. Choose its modules, in the order of its slots (option --slot).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GSD allows at most %1 modules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These modules need more data than a frame holds, or their identifiers are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slot %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A start-up parameter. The master sends it each time it connects, and the device cannot report it. Writing it restarts the data exchange.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A GSD does not say what the outputs do. They are sent as you set them, and Stop sets them all to zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Module %1, channel %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no IO-Link device description. A translation is opened through its main file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the variable %1 is defined again and again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of the vendor&apos;s menus are shown. It is not sent to the device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specialist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up to master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asks the master to back the values up, so that it does not put the old ones back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>item %1 lies outside the process data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in the menus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device carries this command out at once. An IODD does not say whether it moves anything or loses settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outputs start at zero. Stop sets them to zero and marks them invalid where the master can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>vendor ID %1 and device ID %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has the %1, which %2 does not describe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has no IODD for %1. Get it from the vendor, and import or choose the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the menus refer to themselves, or go beyond %1 levels or %2 entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data type is missing or not defined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its types and menus expand to more than the limit of %1 entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parameter writes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data Storage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>local settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>local interface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlocked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs maintenance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Being checked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direct parameters 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direct parameters 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vendor name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vendor text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Application tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be read back, and may be a command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are more parameters than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds link type %1, not SocketCAN frames (227).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record at byte %1 is no CAN frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording ends where the device&apos;s mode or units changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than the limits of %2 lines or %3 cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark is not closed, or the row has more than %1 cells, or a cell more than %2 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no row with two numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no header row with the column %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; could have a decimal comma or a thousands separator, and the file&apos;s other numbers do not tell. Write it with a decimal point, or without the comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more than the limits of %1 lines or %2 dots.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than the limit of %1 dots.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than the limits of %2 tags and attributes, or %3 attributes in one tag.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an XML file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: document type declarations and entities are not accepted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elements are nested deeper than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s description of its BLOB channel is not as expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image has %1 bytes, but the device takes at most %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master on this port does not answer. Is it an ifm AL1060?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master&apos;s answer is not a string of hexadecimal bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answer is not that of an ifm IoT Core master.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master wants a login. Give its password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master does not permit this with the credentials given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No device answers on this port, or the port is not in IO-Link mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The process data is not valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master refuses this while a PLC is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master refused (code %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master answered another request.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An IO-Link master has no watchdog: if this computer or the network fails, it keeps sending the last output until someone stops it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vendor ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is in its bootloader. Update its firmware, then connect again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The firmware is being updated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: %1 (error 0x%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device did not take the value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device may or may not have taken it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device did not follow its enable bit, so its outputs were set to zero and, where the master can, marked invalid. Check the device, then connect again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(invalid)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latest events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1 is already connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an IO-Link port: they are numbered from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master&apos;s answer is not a list of bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another client or the PLC has priority on this master.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master has no such port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port is not in IO-Link mode. Set its mode on the master.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master cannot reach a device on this port. Check its cable and supply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master wants a login. Give a user and password, or a token.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master refuses a request of this size (HTTP 413). The device is untouched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master refused (HTTP %1, code %2): %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master does not know this address (HTTP 404). Check the base path in the link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answer is not that of a JSON Integration master. Check the link&apos;s base path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answer is not JSON. Is this an IO-Link master?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master has no port %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This master cannot run firmware updates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device marks its process data as invalid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device sends %1 bytes of process data, but its description has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not on this device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the master lost contact with the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the device did not answer in time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>checksum error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>illegal service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no reason given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>busy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>under local control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>busy controlling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>access denied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no such function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not possible at present</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the values are not valid together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the values contradict each other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a reason of the vendor&apos;s own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too hot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too cold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardware fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A component has failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory contents lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fuse blown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply voltage too high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply voltage too low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class B supply fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Software fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A parameter is wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A parameter is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wire break</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earth fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Application fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulation is on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Process value too high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring range exceeded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Process value too low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs cleaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs refilling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs wear parts replaced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asks for a Data Storage backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An event of the vendor&apos;s own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start locator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop locator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restart device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset application</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore factory settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back-to-box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s %1 bytes do not fit the description of this parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s curve claims %1 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device keeps it in %1 bits, which cannot hold this value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting for parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting for configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>starting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data exchange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>released</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 is already connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bus round would take %1 ms, which is too long for the watchdog of %2 ms. Raise the baud rate or the link option watchdog.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station is being restarted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 is locked by another master (address %2). Release it there, or switch the station off and on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 has the ident %2, not %3: it is another kind of device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 rejects the start-up parameters. Check them against its GSD file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 rejects the configuration %2. If its telegram or modules were changed, disconnect and connect again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 answers, but without usable data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 restarted; reconnecting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 is not in data exchange: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DP state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 does not report a usable configuration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 (ident %2, configuration %3) is not a %4. Nothing was sent to it; a scan lists the likely family of each station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Addresses on this link cannot be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device is reached over %1, and %2 is no such link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device exchanges process data, but did not answer the request.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data exchange was interrupted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The device may or may not have taken the value: read it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another master (address %1) is running this bus, so Valvebench stays silent. Watch it with the bus monitor, or take that master off the bus and connect again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line carries bytes that form no frames at %1 baud: traffic at another baud rate, or noise. Valvebench stays silent. Check the baud rate and the wiring.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening for another master before sending.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 gives no readable answer: bytes arrive, but form no frames at %2 baud. The baud rate is probably wrong; also check that A and B are not swapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer from station %1 at %2 baud. Check its supply and address, the cable and the terminators; a scan lists the stations that answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is our own address. Choose another with the link option master.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new address must be from 0 to 125, and not our own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnect from station %1 before changing its address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address %1 is in use. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 kept its address: it does not take a new one over the bus. Use its switches, its address parameter or the vendor&apos;s tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station answers at neither %1 nor %2. Switch it off and on, then scan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>address %1, %2 baud, watchdog %3 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 requests, %2 retries, %3 bad bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>echoes what it sends; the echoes are ignored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stray 00 or FF bytes: check the terminators, their supply, and A against B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>short circuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undervoltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overvoltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overtemperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wire break</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above its limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>below its limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fault %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>start-up parameters rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>configuration rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>function not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting for a master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has no valid data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reports a problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more diagnosis than it can send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>watchdog on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inputs frozen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outputs in sync mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device diagnosis %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreadable diagnosis %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modules with a problem, counted from 0: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port does not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not pairs of hexadecimal digits. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point. Write x:y in percent, as in 25:0 100:100 or -25:0 -100:-100.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curve has 2 to 10 points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first point is where the valve opens: x from %1 to %2 %, and y = 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1 must go on from the one before towards %2 %, and not beyond; only y may stay the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fault that the manual does not list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give this code to the vendor&apos;s service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (parameter set)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2, module %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family has no step &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address: use decimal numbers joined by colons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No parameter has the address %1 in the device&apos;s present mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no parameter &quot;%1&quot;. Did you mean %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no output &quot;%1&quot; in the device&apos;s present mode. Its outputs are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no action &quot;%1&quot; in the device&apos;s present mode. Its actions are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form NAME=VALUE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped: control was released.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control was released because the link was lost. Motion does not resume.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control was released because the device reported a fault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control was released because the program did not respond for a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control was released because a value passed its limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control needs live process data, and none is arriving.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no output &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take control first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A set value is accepted only in the state %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not one of the choices: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is out of range: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2 to 10 points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up to %1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bytes in hexadecimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. The range is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no unit, but &quot;%1&quot; was given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit is %1; &quot;%2&quot; cannot be converted to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a whole number. The range is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number, as a raw value must be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw value %1 is out of range: %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the monitor fell behind, and some traffic was skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bytes that form no frames: is the baud rate right?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bytes that form no frames were skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is a master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no reply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tells its slaves to clear their outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tells its slaves to operate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>configuration %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is asked to take the address %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>released by master %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>claimed by master %1: ident %2, watchdog %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>refuses: not in a state to serve this request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>refuses: no resource, or an error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diagnosis: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data exchange, %1 bytes out and %2 in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; read as %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>polled I/O</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>explicit messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write %1 = %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>allocate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>release %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>service 0x%1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>junk from the adapter was skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the adapter reports an error: are the bit rate and the bus supply right?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>checks that its address is free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its address is claimed twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>opens a connection for master %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>request %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parameter request of kind %1 for PNU %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>state %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device is only being watched. Its modes and units are the defaults until the traffic shows others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No master is exchanging data with this station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: took %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a value for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can move the machine. Take control first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changes the device&apos;s settings. Stop first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unlock pattern is an S followed by letters F and T.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This package needs a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The package&apos;s checksum is not its CRC-32. Either it is damaged, or the profile uses another algorithm, which is unconfirmed. Get the file again, or accept the mismatch (option --accept-crc).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1 of this master is under control. Stop first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is in the state %1. Disable it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving the parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master is updating the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master has not finished after 20 minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transferring the firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Activating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting the bootloader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bootloader did not start. Check the unlock pattern, and that the port does not validate the device ID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bootloader has the hardware key %1, which the package does not fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the new firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The transfer ended, but revision %1 is not running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is in its bootloader: run the update again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device runs revision %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device does not answer. Check its supplies and run the update again; it may be in its bootloader.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The firmware of this family cannot be updated over its fieldbus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The package is for vendor %1, but the device is from vendor %2. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no hardware key, so it does not support firmware updates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The package is for the hardware %1, but the device is %2. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without the master&apos;s own update function, the device must be taken into its bootloader by a pattern of unlock commands, which Valvebench does not know and will not guess. Get it from the vendor or from IO-Link specification 10.082 and give it (option --unlock), or use a master that updates devices itself. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an unknown state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The actual value, %1, is outside the set value&apos;s range of %2, so enabling would make the machine jump. Check the sensor and its scaling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no state &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device ignores the control word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is in %1. %2 Reset the fault first (action reset_fault).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No command leads from %1 to %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device did not go from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device does not stay on the way to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s mode or scaling has changed. Check it, then take control again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The process data stalled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device left %1 by itself, so it was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device still reports that it is energised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stop is not confirmed. %1 Check the machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sends no process data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device reports %1 = %2, which its manual does not list. Is it a %3?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist in the device&apos;s present mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can only be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only modes, units and local settings can be assumed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values were written, but the last check of them failed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device no longer holds what was written to %1. It may have restarted: write again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a command and is never written directly. Use drive or an action.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a set value and can be written only under control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changes how the device is reached. Stop first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has another address or unit in the new mode. Write it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was written, but could not be read back. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was written, but the device holds %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 is below %3, which is %4. Change both together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 is above %3, which is %4. Change both together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This changes the meaning of the process data. Stop first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written before it: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a version number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the lower limit is above the upper one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, below the limit of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, above the limit of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes one value, not a list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Falling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit sends no signal &quot;%1&quot; in this mode. It sends: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step has no figure &quot;%1&quot;. It has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2, %3: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further problems: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A default can use only these placeholders: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No [[value]] has the key &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 To go ahead, add accept_warnings = true to the step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bus tells no &quot;%1&quot;. It tells: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a setting that can be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a bus address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only PROFIBUS has a service that sets an address. Name the parameter that holds it, in the field &quot;parameter&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address from 0 to 125.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs while it is held: give &quot;seconds&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ends by itself and takes no &quot;seconds&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;from&quot; and &quot;to&quot; must differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In this mode the unit takes one target at a time, and cannot follow a ramp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This recipe has format %1, and this version of Valvebench reads up to format %2. Use a newer version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no [[step]], so it is not a recipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;format = %1&quot; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family needs its vendor&apos;s file, in the field &quot;description&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A key is made of small letters, digits and underscores.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There already is a value &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another measurement already has the name &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A measurement needs either &quot;signal&quot; or &quot;parameter&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The package&apos;s checksum does not match. Get the file again, or set accept_crc = true.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A prompt asks for one value at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the identity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update the firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply the parameter set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the bus address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run an action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive and measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask the operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verify after a power cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line may hold %1 dots at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number %1 has already passed, on %2 at station %3, with the recipe %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit&apos;s address is not known. Give it with the link, or in the recipe&apos;s field &quot;address&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read back the parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether this serial number has passed before is not known. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The recipe allows no retest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run cannot be recorded, so it was not started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result could not be recorded. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, or a text in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be true or false, without quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a time in seconds, from 1 ms to a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be &quot;%2&quot;. It is one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a regular expression: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a table, such as { name = &quot;value&quot; }.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of tables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no field &quot;%1&quot; here. Did you mean &quot;%2&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be at least %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but the recipe expects: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit did not keep the address %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit answers at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit holds the address %1, and still answers at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit was not switched off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch the unit off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit was not switched off for %1 within %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is gone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was %2 and is now %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings lost in the power cycle: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit reports the fault %1: %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit is in the state %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision %1 is already running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the unit supplied: its firmware is being updated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Updated from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set cannot be applied whole. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values in the set: %1. Written and read back: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nobody to ask.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operator answered no to: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answered by the simulated bench: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answered by the operator: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family has no store command: it keeps what is written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch the unit on again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit did not come back after the power cycle. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings unchanged after the restart: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: it is longer than %2 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: it holds a control character. Check the scanner&apos;s settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not of the form that the recipe asks for, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The serial number is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recipe has no per-unit value &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recipe needs the value &quot;%1&quot; (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a recording, or ends before its header does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a recording of version %1, and this program reads version %2. Use a newer Valvebench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Write seconds, 12:30:05.25 or 2024-03-01 12:30:05.25.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a unit of time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more cells than the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time goes backwards. Sort the rows by time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time is years after the first. Name its unit, as in &quot;time [ms]&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large to be a measurement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no column of numbers beside the time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is damaged in more than %1 places.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than the limit of %1 channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording was cut short, or is still going on. It is shown as far as it was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged places in the file, which are shown as gaps: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has been replaced since it was opened. Open it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This stretch has too many samples for that. Choose a shorter one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: it is not a regular file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is too slow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording to %1 has ended: %2. What was written before can be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Process data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nameplate and bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device would not tell: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A commissioning report needs a connected device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site or tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commissioned by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valvebench version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipe&apos;s SHA-256</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None were recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (raw)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run of %1 on %2 has recorded no parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test report for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters as read back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A step of the record has no status.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record lacks its ID, its time or its verdict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yesterday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write 2026-03-02, 2.3.2026, 2026-03-02 14:00 or today.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period ends before it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a verdict. Write pass, fail or aborted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than %1 runs match. Export a shorter period at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No matching run has measured values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No matching run has measured &quot;%1&quot;. They have: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside the limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, as in another unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run, the oldest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device was simulated. This says nothing about real hardware.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no value to copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist in that set&apos;s mode. Copy the mode as well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s modes keep changing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was written, but is gone from the device. Has it restarted?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has another unit or scaling on the device than in the set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 should be %2, but the device holds %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist in the mode that the device has taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has lost its new value. Has the device restarted?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before the first write of a connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot create the folder %1 for the device&apos;s history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No snapshot could be taken, so nothing was changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Not read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was written, but cannot be noted in %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged, or from a newer Valvebench. Restore a snapshot instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No restore of this device was interrupted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not say which family it is for. Name the family.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: There is no family &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set is for the family %1, not for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in this set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live values, commands and link settings are never restored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a parameter set, not a device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old values could not be put back either. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new values were written and verified, but may not be permanent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is outside its range, and is not written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old values are back and verified. Nothing was stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old values are back, except those that were outside their range: %1. Nothing was stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The restore is not complete: do not run the machine. It can be finished or undone once the device answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The restore is not complete: do not run the machine before it is repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A restore changes how the device moves. Stop first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s mode has changed since the plan was made. Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before a restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set is for %1 (%2 %3), but the device is %4 (%5). To use it all the same, remove its identity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read, so it could be neither verified nor put back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is outside its range, and is not written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set was made for another value than was stated for this device. Leave it out unless the device really is like the set&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice, first in line %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value has no key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist in this set&apos;s mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write %1 as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further errors: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is &quot;%1&quot;, not a parameter set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format has version %1; this Valvebench reads version %2. Update Valvebench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The row has more cells than the header. A number with a decimal comma needs quotation marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: A value is a number, or a text in quotation marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: This is not TOML (%2). A value with a unit or a comma needs quotation marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a part of a parameter set. Parameters belong under [parameters].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (outside its range)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a spectrum needs at least %2 samples without a gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot;: a bit is named by its number, from 0 to 31.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;. Did you mean %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not measured in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no trigger. Write rise:CHANNEL=LEVEL (or fall, above, below), set:WORD.BIT (or clear), or fault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no bit. Write it like status_word.3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated bench has no device at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be injected. This device takes: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was written by a newer version of Valvebench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not the state of a simulated bench. Delete it to start afresh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The actual value hardly followed the step. Check the supply and the sensor, or use a larger step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The actual value moved against the step. Check the direction of the loop, or lower the gains if it oscillates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The noise is more than 5 % of the step. Use a larger step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The actual value rises in %1 ms, but a sample comes only every %2 ms. Use a faster link, or fewer devices on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No lag or integrator with dead time explains this response: the fit is %1 %, and %2 % is needed. Look for friction, overlap, a resonance or an end stop, and let the loop come to rest before each step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A proposal needs the loop&apos;s own set value and actual value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In its present mode, this device has no control loop whose gains are known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The actual value no longer follows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steady error grew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The overshoot grew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It still does not settle, and the error grew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It no longer settles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It settles later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loop&apos;s settings have changed since that run. Measure again first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The generator did not start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no signal &quot;%2&quot; to use as feedback. It has: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feedback&apos;s lower limit must be below its upper limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no set value &quot;%1&quot; in its present mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two set values must differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In this mode the device takes one target at a time, so it can follow only steps and squares.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model promises nothing clearly better than the present gains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P grows at most fourfold in one round. Another round may gain more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement shows that P multiplies the integral part, and the proposal follows that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Less feedforward may remove the overshoot that is left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model does not reach the set value within the test. Hold each level longer, and check the integrator&apos;s window and the deadband.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is 0, so a step shows nothing of the loop. Start from a low gain at which the machine follows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor&apos;s range is empty. Scale the sensor first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No gains within the device&apos;s ranges and steps are robust enough for this plant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feedback reached %1 %2, which is beyond its limit. Control was released.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feedback from %1 was interrupted, so the run was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The original values could not be put back, so the device may still hold trial values. Set these before it runs again: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The original values were put back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device&apos;s dither has no such setting to sweep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An open-loop valve does not measure its own motion. Choose a flow, pressure or position sensor on another device as the feedback.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no dither to set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ripple limit must be above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sweep may have up to %1 trials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start of motion can be measured only on a valve in an open-loop mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ramp must start at a set value of 0, with the valve closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A run needs at least one cycle of at least 0.02 s, and may last up to an hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sweep must rise from a frequency above 0 to one of at most 500 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sweep from %1 Hz must last at least %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dead time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not settled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant is a lag with a gain of %1, time constants of %2 and %3 and a dead time of %4. The fit is %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant is an integrator with a gain of %1 up and %2 down, a time constant of %3 and a dead time of %4. The fit is %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted: rise %1, overshoot %2, settling %3, sensitivity peak %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new gains were worse, so the old ones were put back. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new gains stay. Settling: %1, before %2. Overshoot: %3, before %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bandwidth (-3 dB) is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bandwidth (-3 dB) is above %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The phase passes -90° at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gain peaks by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1 there are too few samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis %1, ripple %2 and linearity error %3 of the travel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every trial has more ripple than the limit. Try smaller amplitudes or a higher limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present dither is the best within the ripple limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial %1 is the best within the ripple limit: hysteresis %2, against %3 at present.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motion starts at %1 and ends at %2, so the overlap is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 should be %2; it was %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device keeps every write in non-volatile memory, which wears. The sweep makes up to %1 writes, and a power failure meanwhile leaves a trial&apos;s values in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch off and on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower the supply voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the solenoids a bad contact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the memory forget at power-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch the app&apos;s force mode on or off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boot the old firmware after the next update</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device on port %1 has no solenoid currents, so it is not a 4WRAE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device on port %1 is from vendor %2, so it is not a 4WRAE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another action is active, started at the positioner&apos;s keys. End it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another action is active, started through e.sy-com. Close that browser window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another action is active, started over the bus. End it first (action quit).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The positioner cannot start this action now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was aborted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The positioner does not carry it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It ended with error %1: %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The position was not taken: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The valve did not move, so its position was not taken. Check the air supply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end of the action is not confirmed, and the valve may still move. It is aborted as soon as the positioner answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The positioner jogs only before it is initialised. Use the set value instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This positioner does not have it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Without the position from an idle poll, any request would move the valve, so none was sent. To connect anyway, state the set value to send (option --assume start_setpoint=PERCENT).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The positioner reports a position of %1 %, so nothing is sent to it. Check its travel sensor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters need &quot;Data send&quot; at 13 bytes and &quot;Data receive&quot; at 11. Set them at the positioner&apos;s keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The positioner did not answer the request.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The positioner refused it and answered %1. It may not have this parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>action %1, function %2: status %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>actions ended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>active error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>past error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node %1 has vendor ID %2 and product code %3, so it is not a cPos.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The positioner exchanges no position or no set value. At its keys, set &quot;Data send&quot; to 13 bytes and &quot;Data receive&quot; to 11.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the actuator leak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the stem stick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shut off the air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start an action at the keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drive reports %1 = %2, for which the process data is not documented.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 has no parameter 260, so it is not a DGV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: the drive is not serving parameter requests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: out of the drive&apos;s range, or not possible in its present state (error %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would be %2, which is not a whole number from 1 to 2147483647. Give the ratio in small whole numbers of turns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gear factors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axis makes so many turns while the motor makes so many. One axis turn is 360 deg on a rotary axis, or the screw&apos;s pitch in mm on a linear one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axis turns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motor turns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Travel per axis turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoder factors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For following a master&apos;s encoder: the master makes so many turns while this motor makes so many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses per master turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Master turns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the DC link voltage dip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Break the resolver cable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the axis stiff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>module %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The node did not answer the request.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The module may or may not have taken the value: read it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only modules 1 to 5 can be driven: the cyclic command does not reach the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cyclic command needs modules numbered from 1 without a gap. Check their supplies and addresses (E22).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The node&apos;s %1 bytes of data are too few to drive %2 modules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The node sends no values of module %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A module&apos;s address is from 1 to 32.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The node answers, but none of its modules does. Check their supplies and addresses (E22).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Module %1 does not answer its node. Check its supply and its address (E22).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>command not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value not allowed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it cannot be written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>timeout inside the node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>checksum error inside the node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong number of modules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the node&apos;s data length is too small</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: %1 (exception %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no reason that the manual lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short module 1&apos;s solenoid for a moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Break module 1&apos;s feedback cable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make module 1&apos;s spool stick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the hardware enable low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the hardware enable high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This DSV is set to telegram %1, which has no parameter channel: only process data is available. Wandfluh&apos;s PASO can set telegram %2, with the device off the bus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fault whose code cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the cause, then reset the fault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The status word does not show the byte order of the process data, and a swapped set value would be dangerous. Give the link option byte-order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DSV is under local control and ignores the bus. Set device_local to Bus first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>high byte first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low byte first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parameters %1, process data %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Telegram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 exchanges data, but answers no parameter request in either byte order. Is it a DSV?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it cannot be changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong data type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not possible in its present state, mode or version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>invalid parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no such solenoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no such curve point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this curve point cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this curve point cannot be written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the curve&apos;s points are not valid; correct them before switching it on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: the bus has no right to change parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: %1 (error %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor&apos;s minimum and maximum are equal. Scale the sensor first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the supply voltage dip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Break the signal cable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the spool stick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set telegram %1, as PASO would</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minor fault, recoverable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minor fault, not recoverable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Major fault, recoverable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Major fault, not recoverable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status bit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See the device&apos;s manual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its path cannot be sent on DeviceNet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family needs the device&apos;s EDS file (option --description).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 describes a device of another network, not of DeviceNet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input byte %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output byte %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outputs start as zeros, and an EDS does not say what those do. After Stop, the device does what it is set to do for an idle master.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node %1 has vendor ID %2 and product code %3, but the file is for %4 and %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has revision %1, but the file is for revision %2. Parameters may differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any device by EDS file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device takes only Latin-1 text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device answered with %1 bytes, which does not fit the EDS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It runs with the old value again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not start with the old value either.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family needs the device&apos;s GSD file (option --description).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 has the ident %2, but this GSD file is for %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any device by GSD file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Break the analogue input&apos;s cable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair the cable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This family needs the device&apos;s IODD (option --description).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any device by IODD file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise an event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: peak of %2 at %3 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 s is %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: this program was started without fonts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A %1 s, B %2 s, B − A %3 s (%4 Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XY needs two channels: one to run across, and one to run up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spectrum needs a channel that is not a bit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Bluetooth device %1 has no known serial service. Pick another device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Bluetooth device %1 refuses to send data. Pair it first, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer does not know the Bluetooth device %1 yet. Search for it or pair it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot connect to the Bluetooth device %1. Check that it is on, in range, paired and not connected to anything else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Bluetooth connection to %1 was lost. Check that the adapter is on and in range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No permission to use Bluetooth. Add your user to the group &quot;bluetooth&quot; and log in again, or allow it in the system&apos;s settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bluetooth is switched off. Switch it on in the system&apos;s settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Bluetooth service is not running. Install BlueZ and start its service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no Bluetooth adapter. Plug one in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No Bluetooth device is in range. Switch the adapter on, move closer and search again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Bluetooth search failed: %1. Switch Bluetooth off and on again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a Bluetooth port. Write it as rfcomm:00:11:22:33:44:55 or ble:00:11:22:33:44:55.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No permission to open the candleLight adapter. On Linux, copy 60-valvebench.rules to /etc/udev/rules.d and plug the adapter in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The candleLight adapter is in use by another program. Close it there first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open the candleLight adapter: %1. Unplug it and plug it in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No candleLight adapter was found, because USB is not available here. In a container or virtual machine, pass the adapter through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No candleLight adapter was found. Plug it in; one with slcan firmware appears as a serial port instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no candleLight adapter with the serial number %1. Plug it in, and pick it from the list of ports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter does not offer the candleLight interface. Check its firmware.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The candleLight adapter cannot run at %1 bit/s. Use another rate or adapter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The candleLight adapter does not start at %1 bit/s. Check the rate, or unplug the adapter and plug it in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The candleLight adapter was unplugged or has failed. Plug it in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The candleLight adapter cannot get its frames onto the bus. Check the bit rate, the bus power, the wiring and the termination.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The candleLight adapter confirms no frames. Some stop working once they have been closed: unplug it and plug it in again. If that does not help, check the bus wiring.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master&apos;s certificate cannot be verified: %1. If you have checked that its SHA-256 fingerprint is %2, add that as the link option trust.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot reach the master at %1: %2. Check its address, its supply and the network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not answer in HTTP, or with more than 4 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master at %1 broke the connection off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master at %1 does not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To serve, give an IP address of this computer, such as 127.0.0.1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot listen on %1, port %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a CAN interface. Write PLUGIN/INTERFACE, such as socketcan/can0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no CAN plugin &quot;%1&quot;. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open the CAN interface %1 (%2). Check that the adapter is plugged in and its driver is installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CAN interface %1 is down or was unplugged (%2). Plug it in and bring it up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No CAN interface was found, because Qt&apos;s CAN plugins are missing. Install Qt Serial Bus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No CAN interface was found by %1. Plug the adapter in, and install its driver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter at %1 cannot run at %2 baud: it chose %3. Use another rate or adapter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no serial port %1. Plug the adapter in, and pick it from the list of ports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No permission to open %1. Add your user to the group &quot;%2&quot; and log in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a serial port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in use by another program. Close it there first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open %1 at %2 baud: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter at %1 was unplugged or has failed. Plug it in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace this file?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading for the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report shows the nameplate, faults, process data and settings of %1, as the device has them now. Nothing is written to it, and nothing moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch the process data for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no spectrum to export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edits that were never written are back: %1. Write sends them; Discard edits drops them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These do not fit the present mode: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved changes would not survive a crash. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The restore of %1 was interrupted, so the device may hold a mixture of old and new values. Do not run the machine like this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1, without the edits that have not been written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter sets (*.toml *.csv *.tsv *.txt);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the parameter set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter set (*.toml);;Spreadsheet (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the parameter set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore from a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s description file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a number in the field &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>OverlapPanel</name>
    <message>
        <source>The set value ramps from 0 to To and back, with the overlap compensation at 0 meanwhile. A negative To measures the other solenoid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding the start of motion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the recommended value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feedback over set value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StepPanel</name>
    <message>
        <source>Robustness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Robust</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Robust gains bear more change of load and oil temperature. Fast ones settle sooner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The step test goes to From, steps to To and back, and measures both steps. Choose a small step, and hold it until the machine is at rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feedback did not follow. Check that it is the right signal, or use a larger step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feedback had not settled by the end of a step. Hold each level longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The noise is large for the 2 % band, so a settling time may be too short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Propose works out gains from the chosen run. Nothing is written until you apply them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a setting and measure again to compare the runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No proposal. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out gains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proposed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trying the proposal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store makes the values permanent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Propose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply and measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step responses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return to this run&apos;s gains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save run…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SweepPanel</name>
    <message>
        <source>The set value swings between From and To, faster and faster. Keep the swing small, so that nothing saturates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dashed lines show the sweep before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain over frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase over frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TuningPage</name>
    <message>
        <source>Step test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running: %1. F12 stops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In control. A test enables the device and moves it between From and To.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These tests move the machine. Enter From and To, then take control.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui</name>
    <message>
        <source>Linearise from a measurement: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement before and after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it is in the set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it is on the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points in the editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Set value column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Measured column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve &amp;while measuring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Take into the editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables and recordings (*.csv *.tsv *.txt *.vbrec);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linearise curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or paste a table of set values against the flow, pressure or position that each gave. A recording of a slow ramp will do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the measurement</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::CalculatorDialog</name>
    <message>
        <source>Take over as edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a plain number.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ChannelChooser</name>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search signals, bits and parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ChecklistPage</name>
    <message>
        <source>The steps of a first commissioning, for the present mode. They do not replace the vendor&apos;s manual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::Commands</name>
    <message>
        <source>Connect…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find devices on a port, or watch a running bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try the simulated bench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valves, a drive and amplifiers that need no hardware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A parameter set, a recipe, a recording, a device description or a bus capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New parameter set…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prepare settings without a device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save parameter set…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save all settings to a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore from a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a parameter set to this device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop this device and hand it back to the bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terminal…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plain terminal for service ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the recorded runs of tested units, with their reports and trends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commissioning report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save this device&apos;s state and settings as a PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Configure and test units by a recipe, at the end of the line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read every parameter from the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the edits and read them back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the device&apos;s present values permanent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow this device to be moved from here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop every device and release control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bus monitor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this link&apos;s traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save support bundle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Versions, log, recent bus traffic and parameters in one file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Valvebench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STOP  (F12)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::CompareModel</name>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(not read)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ComparePage</name>
    <message>
        <source>Differences only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy to the left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy to the right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences: %1. Select rows to copy them across.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ConnectDialog</name>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>key=value, separated by spaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the device cannot tell, such as its mode where it has no parameter channel, or start-up parameters of a GSD.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Likely device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ident</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick the link and scan it. On a bus, Valvebench listens first and sends nothing if another master is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New address for station %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Watch only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the bus monitor, which never sends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scanning…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>run by master %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No device answered. Check the cables and supplies, and on PROFIBUS the baud rate and the terminators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the port…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changing the address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changing the address</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::CurveChart</name>
    <message>
        <source>Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a point, or choose it with Page Up and Page Down and move it with the arrow keys. Shift takes larger steps, and Escape cancels a drag.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operating point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move point</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::CurveEditor</name>
    <message>
        <source>The device is disconnected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This mode has no curve. To use one, change the mode on the Parameters page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present mode has no curve. To use one, change the mode on the Parameters page and write it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version of the device does not have this curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve could not be read. %1 Press Read to try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve has not been read yet. If no reading is under way, press Read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not changed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirror curve</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::CurveMenus</name>
    <message>
        <source>&amp;Copy points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progressive, mild</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progressive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progressive, strong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degressive, mild</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degressive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degressive, strong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal percentage 1:25</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal percentage 1:50</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device cannot hold these points. Take the nearest curve that it can?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no points to export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::CurvesPage</name>
    <message>
        <source>Switched on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves the points only as far as the rules demand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces the curve by a usual shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linearise…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Works out the curve from a measurement of flow, pressure or position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy, paste, import or export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds a point after the chosen one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removes the chosen point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copies this curve to &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no points yet. Start from a preset, or paste some.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve breaks a rule. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several points lie on each other. Start from a preset to spread them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve is off, so its points have no effect. Tick &quot;Switched on&quot; to use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is selected, so these points have no effect. Tick &quot;Switched on&quot; to use them instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The process data does not show this curve&apos;s operating point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operating point shows while you have control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set value is on the other side of this curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operating point: %1 %2, %3 %4</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::DeviceList</name>
    <message>
        <source>Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated bench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Module %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 – in control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bus monitor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::DevicePage</name>
    <message>
        <source>Write to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The values shown are stale.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::DeviceSession</name>
    <message>
        <source>The mode or units changed, so these edits were dropped: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>restore interrupted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no traffic now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>link lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data exchange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the modes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading parameters: %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not everything was read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>a parameter, and the value that it was rounded to</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written and read back: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device rounded %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store makes the values permanent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored: the values now outlast a power cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored, but without the edits that have not been written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old values are back and verified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restored and verified. Values written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taking control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changing state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting the move</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::FirmwarePage</name>
    <message>
        <source>No package is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the package although its checksum does not match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore the settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open package…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a demonstration package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1  Package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2  Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3  Update</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open firmware package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware packages (*.iolfw *.iolf);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device stops working until the update has ended. Keep all of its supplies on. Its settings are saved to a file first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through the master if it can, otherwise our own transfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through the master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Our own transfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for our own transfer: S, then letters F and T</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if the package needs one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision %1 of %2, from %3 (vendor ID %4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the hardware %1; image of %2 kB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the package</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is in its bootloader.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device runs revision %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The master will update it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Our own transfer will be used; it has never met a real device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The package fits %1. %2 %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Updating the firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision %1 is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings that the update changed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restoring the settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings are restored and stored.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::FixturePanel</name>
    <message>
        <source>Fixture %1: simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixture %1: address %2 on %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixture %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start (Enter)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Abort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the simulated unit a defect, or repair it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan the serial number, or type it and press Enter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready for the next unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::FixtureRunner</name>
    <message>
        <source>%1 Test it again?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::HistoryPage</name>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return to snapshot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snapshot of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been written to this device from here. A snapshot is taken before the first write and before every restore.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a snapshot to compare with it or to return to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taking a snapshot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The latest snapshot holds the present values.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::HookupForm</name>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set value to drive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measures the feedback&apos;s change per second, so that a cylinder&apos;s position tells the flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the feedback.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::LineariseDialog</name>
    <message>
        <source>Column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the column of the set value, and another for the measured value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linearising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest error: %1 % of the span before, and %2 % predicted after. Samples used: %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::LinkForm</name>
    <message>
        <source>Kind of link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated bench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port or host</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the ports again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick or type a port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Host name or IP address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the master&apos;s address first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a port first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::MainWindow</name>
    <message>
        <source>Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that Valvebench reads (%1);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For which device is the new set?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Valvebench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valvebench %1

Free software under the GNU GPL, version 3, without any warranty. It has been tested against simulated devices only, and Stop is not an emergency stop.

Built with Qt and Bootstrap Icons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not say which device it is for. Which is it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 – Valvebench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In control: the machine can move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to the device first, then open the package on its Firmware page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your commands will move the machine. Make sure that nobody is at risk, and that its emergency stop is within reach. Stop or F12 ends control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A restore was interrupted: the device may hold a mixture of old and new values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take control of %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the changes that were not saved will be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: edits that were not written (%2) will be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: values that were not stored (%2) last only until it is switched off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on all the same?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ManualPanel</name>
    <message>
        <source>Process data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Enter sends it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ModuleChooser</name>
    <message>
        <source>No file chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add →</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modules in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modules fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted (none: ask the station)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Descriptions (%1);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file chosen: the library is searched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, added to the library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2, ident %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::MonitorPage</name>
    <message>
        <source>Time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ident</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by text, or #6 for a station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save capture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Captures (*.%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Our own traffic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening; nothing is sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1  %2 frames, %3 bytes skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A saved capture.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::OfflineSet</name>
    <message>
        <source>New set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved changes would not survive a crash. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::OverviewPage</name>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exchanging data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data is arriving; this is the last that was seen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another master is in control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take control to command it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click %1 to enable it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ParameterModel</name>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ParameterValues</name>
    <message>
        <source>Discard edits</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ParametersPage</name>
    <message>
        <source>Changed only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a parameter to see its help. Type or double-click to edit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a parameter to see its help. Type or double-click to edit; Write sends the edits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search name, key or address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show only what is edited, or written but not stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No parameter matches. Clear the search or the tick box to see all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed, not saved: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edited, not written: %1     Written, not stored: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edited, not written: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::PointTable</name>
    <message>
        <source>Points of the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed by the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change point</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ProductionPage</name>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set up station…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your name, for the records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave operator mode?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pages that edit devices and this station come back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipes (*.toml);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recipe cannot be changed while a unit is being tested.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set-up was not changed, because a unit is being tested.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A report was not written. It can be made later, under Results. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is not open. Check it under Set up station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave operator mode…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recipe is still being read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The built-in examples are for simulated fixtures only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results database is not open, so the run could not be recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This serial number is being tested on another fixture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From now on, each start moves the unit on its fixture without a further question. Make sure that nobody is at risk, and that the emergency stop is within reach. Stop or F12 ends this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow the recipe &quot;%1&quot; to move the units?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow motion and start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open recipe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recipe says how each unit is configured and tested at the end of the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or try an example. Their values and limits are for simulated fixtures only.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::QuestionBox</name>
    <message>
        <source>OK (Enter)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes (F2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fail the unit (F4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No (F4)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ReadoutView</name>
    <message>
        <source>Values at and between the cursors</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::RecordingPage</name>
    <message>
        <source>Choose what to show under Channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 s is %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least and greatest values are shown; zoom in for every sample</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::RestoreDialog</name>
    <message>
        <source>Store once everything is verified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values to write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings and errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <comment>verb</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the device and checking the set…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning the restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be restored like this. Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device holds these values already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No value is ticked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values to write: %1. A snapshot is taken first, and the old values come back if anything fails.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not in this mode</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ResultsView</name>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export these runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As JUnit XML…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JUnit XML (*.xml)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results that wait on this station for the server, and are not listed yet: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run matches. Widen the search, or test a unit on the Production page: each run is recorded here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search again when the database is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the latest %1 runs are shown; an export has them all. Passed: %2, failed: %3, aborted: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs: %1. Passed: %2, failed: %3, aborted: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An export needs an open database, and a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs exported to %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ResultsWindow</name>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This station&apos;s own file. Or an SQLite file, or postgresql://USER@HOST/DATABASE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a PostgreSQL server. It is never saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STOP  (F12)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQLite (*.sqlite *.sqlite3 *.db);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the database</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::RunView</name>
    <message>
        <source>Measured values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters as read back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters for a replacement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put onto %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to the replacement to put them onto it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a parameter set…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save parameter set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter sets (*.toml)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the parameters of a run that did not pass?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recipe may have ended before it had set them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ScopeFeed</name>
    <message>
        <source>Recorded %1 rows, with %2 gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a device first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ScopePanel</name>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cursors and statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views, references and export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampled at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to export. Choose a channel first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XY</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X of XY</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep as a reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reference %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load a reference…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load a reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings (*.vbrec *.csv *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the references</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export what is shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as PNG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings (*.vbrec)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel the export</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ScopePlot</name>
    <message>
        <source>Traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom: wheel, or + and −. Move: drag, or the arrow keys.
Scale: Ctrl with the wheel, or Page Up and Page Down.
Cursors: drag or click, or A or B and then Shift with the arrow keys.
Reset: double click, or Home.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ScopeView</name>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trigger…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record to a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a device to see its signals here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose what to show under Channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data is arriving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Captured; Run arms again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the trigger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale set by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters, read in turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings of all devices (*.vbrec);;CSV of this device (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::SearchBar</name>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole, or its start and *</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A day, with or without a time: 2026-03-02, 2.3.2026 14:00, today or yesterday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::SetBar</name>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note to keep in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write to device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a device of this family first</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ShiftBar</name>
    <message>
        <source>Units tested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New shift…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start a new shift?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The count starts again at zero. The records stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::SourceBox</name>
    <message>
        <source>This set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snapshot of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the file %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values to copy into it: %1. The file is written anew, without comments or columns of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::StartPage</name>
    <message>
        <source>Commission valve amplifiers and drives over their fieldbus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent connections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2, on %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::StationDialog</name>
    <message>
        <source>Set up the station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This station&apos;s own file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An SQLite file, or postgresql://USER@HOST/DATABASE. A password in it is forgotten when Valvebench ends; put it in PGPASSWORD or ~/.pgpass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: make reports when needed, under Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for PDF reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixtures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add this fixture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address or port of the unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixtures on one link need the same options, and an address each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A station has %1 fixtures at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated bench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2, address %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add at least one fixture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The records need the station&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a folder that you may write to.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::StationRecords</name>
    <message>
        <source>Results that wait on this station for the server: %1. Testing can go on. %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::StepList</name>
    <message>
        <source>%1 to %2 %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::TerminalDialog</name>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a port and open it. What you send is not checked in any way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick or type a port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search Bluetooth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log to file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log to file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logs (*.log)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line to send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter sends; Up recalls earlier lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line ending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What arrives is appended to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a port first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::TestBench</name>
    <message>
        <source>Writing parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written and read back. Store makes the values permanent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::TrendView</name>
    <message>
        <source>Figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Measured value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the trend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These runs have no measured values. Widen the search.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::TriggerDialog</name>
    <message>
        <source>Trigger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fault of any device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % of the screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto: roll while none comes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal: keep the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single: stop at the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;When it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Before the trigger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far from the level an edge must start, so that noise makes none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rises through the level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>falls through the level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is above the level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is below the level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is cleared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>occurs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::ValueDelegate</name>
    <message>
        <source>not in this set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not on this device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not taken into the set, because it breaks a rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edited, not written. The device holds %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edited, not written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed, not saved. It was %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written, not stored. It was %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, in steps of %2 %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumed: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::VerdictSign</name>
    <message>
        <source>READY</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TESTING</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>YOUR TURN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PASS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABORTED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NOT STARTED</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>vb::ui::Workspace</name>
    <message>
        <source>This version does not know the family %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting to station %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No parameter has been read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving the support bundle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening the set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A set that was not saved last time cannot be opened. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The changes that were not saved last time are back.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
