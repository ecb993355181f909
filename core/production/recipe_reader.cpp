#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/formats/toml_fields.h"
#include "core/production/recipe_check.h"
#include "core/production/recipe_table.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>

namespace vb::recipe {
namespace {

constexpr qint64 recipeSizeLimit = 1 << 20;
constexpr qint64 namedFileLimit = 64 << 20;
constexpr std::size_t stepLimit = 1000;
/// The parser recurses once for each part of a dotted key.
constexpr int dotsPerLineLimit = 200;

const QRegularExpression& stepHeader() {
    static const QRegularExpression header(R"(^[ \t]*\[\[[ \t]*step[ \t]*\]\])", QRegularExpression::MultilineOption);
    return header;
}

QString textOfRecipe(const QByteArray& bytes) {
    return decodeText(bytes).replace("\r\n", "\n").replace('\r', '\n');
}

class Reader {
public:
    Reader(const QString& path, const QByteArray& bytes) {
        recipe_.path = path;
        hash_.addData(bytes);
    }

    Result<Recipe> read(const toml::table& root, const std::vector<Family>& families) {
        Table top(Fields(root, problems_));
        const std::optional<int> format = top.integer("format", 1, std::numeric_limits<int>::max());
        if (format > Recipe::format)
            return errorOf({{top.lineOf("format"),
                             {},
                             Msg::tr("This recipe has format %1, and this version of Valvebench "
                                     "reads up to format %2. Use a newer version.")
                                 .arg(*format)
                                 .arg(Recipe::format)}},
                           recipe_.path);
        if (!top.has("step"))
            return errorOf({{1, {}, Msg::tr("It has no [[step]], so it is not a recipe.")}}, recipe_.path);
        if (!top.has("format"))
            top.complain("format", Msg::tr("\"format = %1\" is missing.").arg(Recipe::format));
        recipe_.name = top.required("name").text;
        recipe_.serialPattern = top.pattern("serial_pattern");
        recipe_.refusesRetest = top.choice("retest", {"flag", "refuse"}) == 1;
        readTarget(top, families);
        for (Table& each : top.entries("value"))
            readValue(each);
        std::vector<Table> steps = top.entries("step");
        if (steps.size() > stepLimit)
            return usageError(Msg::tr("%1 has more than the limit of %2 steps.").arg(recipe_.path).arg(stepLimit));
        for (int number = 1; Table & each : steps)
            readStep(each, number++);
        top.refuseUnknown();

        if (recipe_.description)
            std::ranges::move(findProblems(recipe_), std::back_inserter(problems_));
        for (Problem& each : problems_)
            each.file = recipe_.path;
        if (!problems_.empty())
            return errorOf(problems_, recipe_.path);
        recipe_.hash = hash_.result().toHex();
        return recipe_;
    }

private:
    struct NamedFile {
        QString path;
        QByteArray bytes;
    };

    /// Relative to the recipe. It becomes part of the hash.
    std::optional<NamedFile> namedFile(Table& table, const char* key) {
        QString name = table.required(key).text;
        if (name.isEmpty())
            return std::nullopt;
        const QString path = QFileInfo(recipe_.path).dir().filePath(name.replace('\\', '/'));
        const auto bytes = orComplain(table, key, readFile(path, namedFileLimit));
        if (!bytes)
            return std::nullopt;
        hash_.addData(*bytes);
        return NamedFile{path, *bytes};
    }

    template <typename T>
    static std::optional<T> orComplain(Table& table, const char* key, const Result<T>& result) {
        if (result)
            return *result;
        table.complain(key, result.error().message);
        return std::nullopt;
    }

    void readTarget(Table& top, const std::vector<Family>& families) {
        QStringList keys;
        for (const Family& each : families)
            keys << each.key;
        const std::size_t before = problems_.size();
        const auto index = top.required("family").text.isEmpty() ? std::nullopt : top.choice("family", keys);
        ConnectRequest& request = recipe_.request;
        request.slots = top.texts("slots");
        request.anyIdent = top.flag("any_ident");
        if (const auto file = top.has("description") ? namedFile(top, "description") : std::nullopt)
            request.descriptionFile = file->path;
        const bool describable = problems_.size() == before;
        for (const Given& each : top.assignments("assume"))
            request.settings << each.name + '=' + each.text;
        recipe_.address =
            top.integer("address", 0, index ? families.at(static_cast<std::size_t>(*index)).bus->highestAddress : 255);
        const std::optional<int> module = top.integer("module", 1, 255);
        if (!describable)
            return;
        const Family& family = families.at(static_cast<std::size_t>(*index));
        recipe_.family = &family;
        request.module = family.hasModules ? module.value_or(1) : 0;
        if (module && !family.hasModules)
            top.complain("module", Msg::tr("This family has no modules."));
        if (!request.descriptionFile.isEmpty() && family.files == nullptr)
            top.complain("description", Msg::tr("This family has its own description and takes no file."));
        if (request.descriptionFile.isEmpty() && family.files != nullptr && !family.fileIsOptional) {
            top.complain("family", Msg::tr("This family needs its vendor's file, in the field \"description\"."));
            return;
        }
        recipe_.description = orComplain(top, "description", family.describe(request)).value_or(nullptr);
        if (recipe_.description)
            orComplain(top, "assume", parseAssumptions(*recipe_.description, request.settings));
    }

    void readValue(Table& table) {
        static const QRegularExpression plain("^[a-z][a-z0-9_]*$");
        UnitValue value{.key = table.required("key").text,
                        .name = table.text("name"),
                        .pattern = table.pattern("pattern"),
                        .line = table.lineOf("default")};
        if (table.has("default"))
            value.fallback = table.text("default");
        if (value.name.isEmpty())
            value.name = value.key;
        if (!value.key.isEmpty() && !plain.match(value.key).hasMatch())
            table.complain("key", Msg::tr("A key is made of small letters, digits and underscores."));
        if (findKey(recipe_.values, value.key) != nullptr || builtInPlaceholders().contains(value.key))
            table.complain("key", Msg::tr("There already is a value \"%1\".").arg(value.key));
        table.refuseUnknown();
        recipe_.values.push_back(value);
    }

    Measure readLimits(Table& table, const QString& name) {
        if (!name.isEmpty() && !measureNames_.insert(name).second)
            table.complain("name", Msg::tr("Another measurement already has the name \"%1\".").arg(name));
        return {.name = name, .min = table.text("min"), .max = table.text("max"), .line = table.lineOf("name")};
    }

    std::vector<Measure> readMeasures(Table& step, bool ofFigures, bool required) {
        std::vector<Measure> measures;
        if (required && !step.has("measure"))
            step.complain("measure", Msg::tr("\"%1\" is missing.").arg("measure"));
        for (Table& table : step.entries("measure")) {
            Measure measure = readLimits(table, table.required("name").text);
            if (ofFigures) {
                measure.source = Measure::Source::Figure;
                measure.key = table.required("figure").text;
            } else if (table.has("signal") == table.has("parameter")) {
                table.complain("signal", Msg::tr("A measurement needs either \"signal\" or \"parameter\"."));
            } else if (table.has("parameter")) {
                measure.source = Measure::Source::Parameter;
                measure.key = table.required("parameter").text;
            } else {
                measure.key = table.required("signal").text;
                measure.statistic = static_cast<Measure::Statistic>(
                    table.choice("statistic", {"mean", "min", "max", "spread"}).value_or(0));
            }
            table.refuseUnknown();
            if (!measure.key.isEmpty())
                measures.push_back(measure);
        }
        return measures;
    }

    static std::vector<Given> readOutputs(Table& table) {
        std::vector<Given> outputs = table.assignments("outputs");
        if (const Given setpoint = table.has("setpoint") ? table.required("setpoint") : Given();
            !setpoint.text.isEmpty())
            outputs.push_back(setpoint);
        return outputs;
    }

    static Identify readIdentify(Table& table) {
        using Kind = Expectation::Kind;
        Identify identify{.allowedFaults = table.texts("allow_faults")};
        for (const auto& [key, kind] :
             {std::pair("expect", Kind::OneOf), {"at_least", Kind::AtLeast}, {"bus", Kind::BusFact}})
            std::ranges::move(table.expectations(key, kind), std::back_inserter(identify.expectations));
        return identify;
    }

    std::optional<Step::Work> readFirmware(Table& table) {
        const FirmwareOptions options{
            .route = static_cast<FirmwareOptions::Route>(table.choice("route", {"auto", "master", "blob"}).value_or(0)),
            .unlock = table.text("unlock"),
            .password = qEnvironmentVariable("VALVEBENCH_FIRMWARE_PASSWORD"),
            .acceptCrcMismatch = table.flag("accept_crc")};
        const auto file = namedFile(table, "file");
        if (!file || recipe_.family == nullptr)
            return std::nullopt;
        const auto package = orComplain(table, "file", recipe_.family->bus->parseFirmware(file->bytes, file->path));
        if (!package)
            return std::nullopt;
        if (!package->crcMatches && !options.acceptCrcMismatch)
            table.complain("file", Msg::tr("The package's checksum does not match. Get the file again, or set "
                                           "accept_crc = true."));
        return Firmware{*package, options};
    }

    std::optional<Step::Work> readApply(Table& table) {
        const auto file = namedFile(table, "file");
        const auto set =
            file ? orComplain(table, "file", tableText(file->bytes, file->path).and_then([&](const QString& text) {
                return parseSetFile(text, file->path);
            }))
                 : std::nullopt;
        return set ? std::optional<Step::Work>(Apply{*set}) : std::nullopt;
    }

    Prompt readPrompt(Table& table, Step& step) {
        Prompt prompt{.text = table.required("text")};
        std::vector<Table> readings = table.entries("measure");
        if (readings.size() > 1)
            table.complain("measure", Msg::tr("A prompt asks for one value at most."));
        for (Table& reading : readings) {
            Measure& measure = step.measures.emplace_back(readLimits(reading, reading.required("name").text));
            measure.source = Measure::Source::Operator;
            measure.key = reading.text("unit");
            prompt.simulated = reading.text("simulated");
            reading.refuseUnknown();
        }
        return prompt;
    }

    /// Nothing if too little of it could be read to check it further.
    std::optional<Step::Work> readWork(const QString& kind, Table& table, Step& step) {
        if (kind == "identify")
            return readIdentify(table);
        if (kind == "firmware")
            return readFirmware(table);
        if (kind == "prompt")
            return readPrompt(table, step);
        if (kind == "wait")
            return Wait{table.time("seconds")};
        if (kind == "store")
            return Store{};
        if (kind == "power_cycle")
            return PowerCycle{table.time("off", 1s), table.time("timeout", 2min)};
        if (kind == "measure" || kind == "drive") {
            const bool drives = kind == "drive";
            step.measures = readMeasures(table, false, !drives);
            if (drives && !table.has("setpoint") && !table.has("outputs"))
                table.complain("do", Msg::tr("\"%1\" is missing.").arg("setpoint"));
            return drives ? Drive{readOutputs(table), table.time("settle", 1s), table.time("seconds", 200ms)}
                          : Drive{.window = table.time("seconds", 200ms)};
        }
        if (kind == "step_response" || kind == "hysteresis") {
            step.measures = readMeasures(table, true, true);
            return Sweep{kind == "hysteresis" ? Sweep::Kind::Hysteresis : Sweep::Kind::StepResponse,
                         table.required("from"),
                         table.required("to"),
                         table.time("seconds"),
                         table.has("signal") ? table.text("signal").toLower() : "actual",
                         table.flag("inverted")};
        }
        if (kind == "address")
            return Address{table.required("to"), table.text("parameter")};
        step.acceptWarnings = table.flag("accept_warnings");
        if (kind == "apply")
            return readApply(table);
        if (kind == "action")
            return Act{table.required("action"), readOutputs(table),
                       table.has("seconds") ? std::optional(table.time("seconds")) : std::nullopt};
        if (!table.has("values"))
            table.complain("do", Msg::tr("\"%1\" is missing.").arg("values"));
        return Set{table.assignments("values")};
    }

    void readStep(Table& table, int number) {
        const std::vector<std::pair<QString, QString>> kinds{{"identify", Msg::tr("Check the identity")},
                                                             {"firmware", Msg::tr("Update the firmware")},
                                                             {"apply", Msg::tr("Apply the parameter set")},
                                                             {"set", Msg::tr("Write values")},
                                                             {"address", Msg::tr("Set the bus address")},
                                                             {"action", Msg::tr("Run an action")},
                                                             {"measure", Msg::tr("Measure")},
                                                             {"drive", Msg::tr("Drive and measure")},
                                                             {"step_response", Msg::tr("Step response")},
                                                             {"hysteresis", Msg::tr("Hysteresis")},
                                                             {"prompt", Msg::tr("Ask the operator")},
                                                             {"wait", Msg::tr("Wait")},
                                                             {"store", Msg::tr("Store")},
                                                             {"power_cycle", Msg::tr("Verify after a power cycle")}};
        QStringList keys;
        for (const auto& [key, name] : kinds)
            keys << key;
        Step step{.number = number, .line = table.lineOf("do")};
        table.namePart(titleOf(step));
        step.name = table.text("name").simplified();
        table.namePart(titleOf(step));
        const auto index = table.required("do").text.isEmpty() ? std::nullopt : table.choice("do", keys);
        if (!index)
            return;
        const auto& [kind, usualName] = kinds.at(static_cast<std::size_t>(*index));
        step.name = step.name.isEmpty() ? usualName : step.name;
        table.namePart(titleOf(step));
        std::optional<Step::Work> work = readWork(kind, table, step);
        table.refuseUnknown();
        if (!work)
            return;
        step.work = std::move(*work);
        recipe_.steps.push_back(std::move(step));
    }

    Recipe recipe_;
    std::vector<Problem> problems_;
    std::set<QString> measureNames_;
    QCryptographicHash hash_{QCryptographicHash::Sha256};
};

} // namespace
} // namespace vb::recipe

namespace vb {

bool isRecipeFile(const QString& path) {
    const auto bytes = readFile(path, recipe::recipeSizeLimit);
    return bytes && recipe::textOfRecipe(*bytes).contains(recipe::stepHeader());
}

Result<Recipe> readRecipe(const QString& path, const std::vector<Family>& families) {
    const auto bytes = readFile(path, recipe::recipeSizeLimit);
    VB_TRY(bytes);
    const QString text = recipe::textOfRecipe(*bytes);
    const QStringList lines = text.split('\n');
    for (int number = 1; const QString& line : lines) {
        if (line.count('.') > recipe::dotsPerLineLimit && !line.trimmed().startsWith('#'))
            return errorOf({{number, {}, Msg::tr("A line may hold %1 dots at most.").arg(recipe::dotsPerLineLimit)}},
                           path);
        ++number;
    }
    Problems problems;
    const auto file = parseToml(text, path, [&](const SyntaxError& error) {
        const auto step = static_cast<int>(lines.mid(0, error.line).filter(recipe::stepHeader()).size());
        problems.push_back({error.line, step > 0 ? titleOf({.number = step}) : QString(), error.cause + '.'});
        return false;
    });
    VB_TRY(file);
    return *file ? recipe::Reader(path, *bytes).read((*file)->root, families) : errorOf(problems, path);
}

} // namespace vb
