#include "app/wiring/buses.h"
#include "app/wiring/families.h"
#include "core/buses/canopen/files/file_description.h"
#include "core/buses/devicenet/eds/eds.h"
#include "core/buses/iolink/firmware_package.h"
#include "core/buses/iolink/iodd/iodd.h"
#include "core/buses/profibus/gsd/gsd_station.h"
#include "core/curves/tables.h"
#include "core/formats/archive.h"
#include "core/formats/description_reader.h"
#include "core/formats/files.h"
#include "core/formats/workbook.h"
#include "core/link/bus_monitor.h"
#include "core/link/capture.h"
#include "core/machine/described_family.h"
#include "core/machine/file/machine_file.h"
#include "core/production/recipe.h"
#include "core/scope/envelope.h"
#include "core/scope/recording/format.h"
#include "core/scope/recording/measurement_csv.h"
#include "core/scope/recording/reader.h"
#include "core/sets/set_file.h"
#include "core/simulation/described_unit.h"
#include "core/tuning/roles.h"
#include "tests/fuzz/targets/targets.h"

#include <QTemporaryDir>
#include <QtEndian>

namespace vb::fuzz {
namespace {

QString asFile(const QByteArray& input) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath("input"));
    require(file.open(QIODevice::WriteOnly) && file.write(input) == input.size(), "The input can be saved.");
    return file.fileName();
}

/// Does what the window does with a description.
bool show(const Description& description) {
    const auto layout = description.resolve();
    for (const Parameter& each : description.everyParameter()) {
        const Quantity& quantity = each.quantity;
        quantity.rangeText();
        if (each.defaultValue)
            quantity.parse(quantity.formatWithUnit(*each.defaultValue));
        if (quantity.isNumber())
            quantity.parse(quantity.format(quantity.highest()));
    }
    Bytes image(ByteBuffer::capacity, 0xA5);
    for (const Signal& signal : layout->signals) {
        signal.quantity.formatMeasured(signal.read(image));
        signal.write(image, signal.quantity.lowest());
    }
    return true;
}

bool show(const scope::Store& store) {
    for (const auto& [id, track] : store.tracks())
        if (const scope::Range span = store.span(); track.size() > 0 && span.to > span.from)
            scope::Envelope(track, span, 50).of({id, 0});
    return !store.tracks().empty();
}

bool gsdFile(const QByteArray& input) {
    auto gsd = parseGsd(decodeText(input), "input");
    if (!gsd)
        return false;
    const auto shared = std::make_shared<const Gsd>(std::move(*gsd));
    for (const Bytes& reported : {Bytes(), Bytes{0x20, 0x10, 0x50}}) {
        if (const auto station = GsdStation::assemble(shared, {}, reported)) {
            station->userParameters({});
            show(station->describe());
            const Bytes diagnosis{0x03, 0xFF, 0x55, 0x42, 0x01, 0x81, 0x41, 0x26};
            for (const auto& block : profibus::splitDiagnosis(diagnosis))
                station->explain(block);
        }
    }
    return true;
}

bool edsFile(const QByteArray& input) {
    const auto eds = parseEds(decodeText(input), "input");
    return eds && show(eds->description);
}

bool canOpenFile(const QByteArray& input) {
    const auto file = canopen::parseDeviceFile(input, "input");
    return file && show(canopen::descriptionOf(*file, 5, file->pdos()));
}

bool ioddFile(const QByteArray& input) {
    const auto all = readIodds(asFile(input), "de");
    return all && show(all->front().description);
}

/// An archive as it is, or else the description inside one.
bool firmwareFile(const QByteArray& input) {
    const auto package =
        parseFirmwarePackage(isArchive(input) ? input : pack({{"a.xml", input}, {"image.bin", "2.0"}}), "input");
    return package && package->fits("SIMULATED-4WRAE");
}

bool captureFile(const QByteArray& input) {
    const auto log = loadCapture(asFile(input), allBuses());
    return log && BusMonitor(allFamilies(), *(*log)->bus, {}).follow(**log);
}

const Description& dsvDescription() {
    static const auto description = *(*findFamily("dsv"))->describe({});
    return *description;
}

bool tableFile(const QByteArray& input) {
    static const curves::Rules rules = curves::rulesOf(dsvDescription(), *dsvDescription().resolve())->front();
    const QString text = decodeText(input);
    const auto table = parseTable(text, "input", {});
    if (const auto columns = table.and_then([](const Table& each) { return curves::findColumns(each); })) {
        curves::measurementOf(rules, *table, *columns);
        if (const auto points = curves::pointsOfTable(rules, *table, *columns))
            curves::takeFitted(rules, *points);
    }
    const auto read = scope::parseMeasurements(text, "input");
    return (read && show(*read->store)) || table;
}

/// A change to a packed file would only break its checksum, so the input is also tried as each part of a workbook.
bool workbookFile(const QByteArray& input) {
    static const Archive sound = *unpack(WorkbookWriter().packed());
    Archive parts = sound;
    for (const char* name : {"xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml"})
        parts[name] = input;
    const auto text = workbookAsText(isArchive(input) ? input : pack(parts), "input");
    return text && tableFile(text->toUtf8());
}

bool setFile(const QByteArray& input) {
    const auto set = parseSetFile(decodeText(input), "input").and_then([](const SetFile& file) {
        return interpretSet(file, "dsv", dsvDescription());
    });
    if (!set)
        return false;
    for (const auto& [text, name] : {std::pair(setAsToml(*set), "a.toml"), {setAsCsv(*set), "a.csv"}}) {
        const auto again = parseSetFile(text, name).and_then([](const SetFile& file) {
            return interpretSet(file, "dsv", dsvDescription());
        });
        require(set->values.empty() || (again && again->values == set->values), "A set survives being saved.");
    }
    return true;
}

/// Without path separators, the files that a recipe names lie in the temporary folder.
bool recipeFile(const QByteArray& input) {
    return readRecipe(asFile(QByteArray(input).replace('/', '_').replace('\\', '_')), allFamilies()).has_value();
}

/// What is read must be written so that it reads again.
bool machineFile(const QByteArray& input) {
    const auto machine = parseMachine(decodeText(input), "m.toml");
    if (machine && !parseMachine(machineAsToml(*machine), "m.toml"))
        std::abort();
    return machine.has_value();
}

/// Runs a description that has passed its checks: on its simulated device, in the curve editor and in tuning.
bool exercise(const CheckedDescription& checked) {
    const Description& description = *checked.description;
    const auto layout = description.resolve();
    for (const curves::Rules& rules : curves::rulesOf(description, *layout).value_or(std::vector<curves::Rules>()))
        curves::straightLine(rules);
    tuning::rolesOf(description, *layout);
    checked.channel->simulate(checked.description)->inject("fault");
    DescribedUnit unit(checked.description);
    Bytes inputs(description.reach.sizes.inputs);
    Instant now(1h);
    for (const Transition& transition : layout->transitions) {
        Bytes outputs(description.reach.sizes.outputs, 0x7F);
        if (const Signal* control = layout->firstSignal(Signal::Kind::Control))
            control->write(outputs, transition.control.value_or(0));
        unit.takeOutputs(outputs);
        unit.advance(now += 5ms);
        unit.fillInputs(inputs);
    }
    for (const Parameter& parameter : layout->parameters)
        if (parameter.quantity.isNumber() && unit.memory().accepts(parameter, parameter.quantity.highest()))
            unit.write(parameter, parameter.quantity.highest());
    return show(description);
}

/// The input takes the place of one file of the example.
bool descriptionFile(const QByteArray& input) {
    static const Archive example = *readDescriptionFolder(SOURCE_DIR "/resources/examples/amplifier");
    // Which file it is, is told by what only that one has.
    const std::map<QByteArray, QString> marks{{"[[curve", "curves.toml"},
                                              {"[[dither", "tuning.toml"},
                                              {"[[item", "checklist.toml"},
                                              {"[[state", "device.toml"},
                                              {"[[fault", "faults.toml"}};
    const auto mark = std::ranges::find_if(marks, [&](const auto& each) { return input.contains(each.first); });
    Archive files = example;
    files[mark != marks.end() ? mark->second : "parameters.toml"] = input;
    const auto checked = checkDescription(files, {}, allBuses());
    return checked && exercise(*checked);
}

/// Gives each block the right checksums, which a fuzzer would never find.
QByteArray withSoundChecksums(QByteArray bytes) {
    using namespace scope;
    for (qsizetype at = fileHeadSize; at + blockHeadSize <= bytes.size();) {
        const qsizetype length = qFromLittleEndian<quint32>(bytes.data() + at + 8);
        qToLittleEndian(checkOf(bytes.mid(at + blockHeadSize, length)), bytes.data() + at + 32);
        qToLittleEndian(checkOf(bytes.mid(at, 36)), bytes.data() + at + 36);
        at += blockHeadSize + length;
    }
    return bytes;
}

bool recordingFile(const QByteArray& input) {
    bool understood = false;
    for (const QByteArray& bytes : {input, withSoundChecksums(input)}) {
        scope::Store store;
        understood = scope::readRecording(bytes, store) && show(store);
    }
    return understood;
}

} // namespace

std::vector<Target> fileTargets() {
    return {
        {"gsd", gsdFile, {"devices/gsd/simulated-io.gsd"}},
        {"eds", edsFile, {"devices/eds/simulated-actuator.eds"}},
        {"canopen_file", canOpenFile, {"devices/canopen/simulated-dosing-valve.eds", "tests/fixtures/counterpart.dcf"}},
        {"iodd", ioddFile, {"devices/iodd/simulated-sensor.xml"}},
        {"firmware", firmwareFile},
        {"capture", captureFile, {"tests/fixtures/capture-v1.vbcap"}},
        {"table", tableFile},
        {"workbook", workbookFile, {"tests/fixtures/measurements/workbook.xlsx"}},
        {"parameter_set", setFile},
        {"recipe", recipeFile},
        {"machine", machineFile, {"tests/fixtures/machine-v1.toml"}},
        {"description",
         descriptionFile,
         {"resources/examples/amplifier/device.toml", "resources/examples/amplifier/parameters.toml",
          "resources/examples/amplifier/curves.toml", "resources/examples/amplifier/tuning.toml",
          "resources/examples/amplifier/checklist.toml", "resources/examples/amplifier/faults.toml"}},
        {"recording", recordingFile, {"tests/fixtures/recording-v1.vbrec"}}};
}

} // namespace vb::fuzz
