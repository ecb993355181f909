#include "app/cli/command_line.h"
#include "app/cli/production/console_operator.h"
#include "app/cli/production/recipe_output.h"
#include "core/formats/files.h"
#include "core/production/recipe_check.h"
#include "core/production/results/run_reports.h"
#include "core/production/results/wording.h"
#include "ui/painting/pdf.h"

#include <QFileInfo>
#include <QSysInfo>

namespace vb::cli {
namespace {

/// The recipe, with the options that name the target in place of its own fields.
Result<Recipe> recipeOf(const Invocation& run) {
    const Options& options = run.options;
    auto recipe = readRecipe(options.arguments.at(0), run.wiring.families());
    VB_TRY(recipe);
    if (!options.device.isEmpty()) {
        const auto named = run.family();
        VB_TRY(named);
        if ((*named)->key != recipe->family->key)
            return usageError(Msg::tr("%1 is a recipe for the family %2, not for %3.")
                                  .arg(recipe->path, recipe->family->key, (*named)->key));
    }
    if (!options.description.isEmpty() || !options.slots.isEmpty() || !options.assume.isEmpty())
        return usageError(Msg::tr("--description, --slot and --assume belong in the recipe, so that its hash covers "
                                  "them."));
    if (options.module && (!recipe->family->hasModules || *options.module < 1))
        return usageError(recipe->family->hasModules ? Msg::tr("Modules are numbered from 1.")
                                                     : Msg::tr("This family has no modules."));
    recipe->request.module = options.module.value_or(recipe->request.module);
    recipe->request.anyIdent = recipe->request.anyIdent || options.anyIdent;
    return recipe;
}

Result<Unit> unitOf(const Options& options) {
    Unit unit{.serialNumber = options.text("--serial-number"),
              .station = options.has("--station") ? options.text("--station") : QSysInfo::machineHostName(),
              .operatorName = options.text("--operator")};
    for (const QString& text : options.texts("--value")) {
        const auto value = Assignment::parse(text);
        VB_TRY(value);
        if (!unit.values.emplace(value->name, value->text).second)
            return usageError(Msg::tr("%1 is given twice.").arg(value->name));
    }
    return unit;
}

Result<Fixture> fixtureOf(Invocation& run, const Recipe& recipe) {
    return openFixture(run.wiring, run.options.link, run.options.address, recipe);
}

Result<> checkOnly(Invocation& run, const Recipe& recipe, const Unit& unit) {
    std::optional<Placeholders> placeholders;
    if (run.options.has("--serial-number") || !unit.values.empty()) {
        const auto given = placeholdersOf(recipe, unit);
        VB_TRY(given);
        placeholders = *given;
    }
    const Placeholders* known = placeholders ? &*placeholders : nullptr;
    const bool withUnit = !run.options.link.isEmpty();
    VB_TRY(withUnit ? fixtureOf(run, recipe).and_then([&](const Fixture& fixture) {
        return checkAgainstUnit(recipe, known, fixture, run.task);
    })
                    : checkRecipe(recipe, known, nullptr));
    printRecipe(run, recipe);
    tell(withUnit ? Msg::tr("The recipe fits the unit. Nothing was written.")
                  : Msg::tr("No problem was found. What depends on the unit's modes is checked before each run, or "
                            "now if you add --link."));
    return {};
}

/// A unit is not to be tested only to find that its report has nowhere to go.
Result<> checkOutputFiles(const Options& options, const Recipe& recipe) {
    QList<QFileInfo> taken{QFileInfo(recipe.path), QFileInfo(options.text("--results"))};
    for (const char* option : {"--report", "--junit"}) {
        if (!options.has(option))
            continue;
        const QFileInfo file(options.text(option));
        if (std::ranges::any_of(taken,
                                [&](const auto& each) { return each.absoluteFilePath() == file.absoluteFilePath(); }))
            return usageError(Msg::tr("%1 needs a file of its own.").arg(option));
        VB_TRY(AtomicFile().open(file.filePath()));
        taken << file;
    }
    return {};
}

void printResult(const Invocation& run, const RunRecord& record, bool alreadyPassed) {
    const auto limit = [](const std::optional<double>& value, const QString& unit) {
        return value ? wording::limit(value) + ' ' + unit : QString();
    };
    std::vector<QStringList> table;
    for (const StepRecord& step : record.steps)
        for (const Measurement& each : step.measurements)
            table.push_back({each.name, wording::value(each) + ' ' + each.unit, limit(each.min, each.unit),
                             limit(each.max, each.unit), wording::outcome(each)});
    if (!table.empty())
        table.insert(table.begin(), {Msg::tr("Measurement"), Msg::tr("Value"), Msg::tr("Min"), Msg::tr("Max"), {}});
    const QStringList verdicts{Msg::tr("ABORTED"), Msg::tr("PASS"), Msg::tr("FAIL")};
    table.push_back(
        {verdicts.at(static_cast<int>(record.verdict)) + "  " + record.serialNumber + "  " + record.reason});
    QJsonObject json = jsonOf(record);
    json["already_passed"] = alreadyPassed;
    run.print(json, table);
}

Result<> runCommand(Invocation& run) {
    const Options& options = run.options;
    VB_TRY(run.connections.letGo());
    const auto recipe = recipeOf(run);
    VB_TRY(recipe);
    const auto unit = unitOf(options);
    VB_TRY(unit);
    if (options.has("--check"))
        return checkOnly(run, *recipe, *unit);
    if (!options.has("--serial-number"))
        return usageError(Msg::tr("Name the unit with --serial-number."));
    const auto placeholders = placeholdersOf(*recipe, *unit);
    VB_TRY(placeholders);
    VB_TRY(checkRecipe(*recipe, &*placeholders, nullptr));
    if (recipe->moves() && !options.allowMotion)
        return motionNotAllowed();
    VB_TRY(checkOutputFiles(options, *recipe));
    const auto fixture = fixtureOf(run, *recipe);
    VB_TRY(fixture);
    const auto store = run.wiring.openResults(options.text("--results"));
    VB_TRY(store);

    bool alreadyPassed = false;
    RunHooks hooks = consoleOperator();
    if (run.connections.areKept())
        hooks.ask = [](const Question&, const Task&) -> Result<Answer> {
            return usageError(Msg::tr("The recipe has a question for the operator, which cannot be asked here."));
        };
    hooks.mayRetest = [&](const QString& /*flag*/) { return alreadyPassed = true; };
    Task task = run.task;
    task.onTick = [&] { hooks.control->heartbeat(); };
    // Each step takes control anew, with the same warnings.
    QStringList warnings;
    task.onWarning = [&](const QString& text) {
        if (!warnings.contains(text))
            tell(text);
        warnings << text;
    };
    const auto record = runRecipe(*recipe, *unit, *fixture, **store, hooks, task);
    VB_TRY(record);

    printResult(run, *record, alreadyPassed);
    if (const int waiting = (*store)->queued(); waiting > 0)
        tell(Msg::tr("Results that wait on this station for the database: %1.").arg(waiting));
    const Result<> junit = options.has("--junit") ? writeFile(options.text("--junit"), junitOf({*record})) : Result<>();
    const Result<> report = options.has("--report")
                                ? writePdf(reportOf(*record, run.wiring.families()), options.text("--report"))
                                : Result<>();
    if (!junit || !report)
        return deviceError(
            Msg::tr("The run is over, with the verdict above. %1").arg((junit ? report : junit).error().message));
    if (record->verdict == Verdict::Aborted)
        return deviceError(record->reason);
    run.negative = record->verdict == Verdict::Fail;
    return {};
}

} // namespace

void declareProductionCommands(CommandLine& line) {
    line.command("run", runCommand, "Configure and test a unit by a recipe, and record the result",
                 "run resources/examples/eol-dsv.toml --serial-number 1001 --link sim --allow-motion");
    line.arguments("RECIPE", 1, 1);
    line.text("--serial-number", "TEXT", "The unit's serial number");
    line.texts("--value", "KEY=TEXT", "A per-unit value that the recipe declares, such as tag=V101");
    line.flag("--allow-motion", line.options.allowMotion, "Let the recipe move the unit");
    line.flag("--check", "Only check the recipe; with --link, against the unit as well");
    line.text("--results", "DATABASE", "An SQLite file or a postgresql:// URL (default: this station's own file)");
    line.text("--report", "FILE.pdf", "Write the unit's report");
    line.text("--junit", "FILE.xml", "Write the result as JUnit XML");
    line.text("--operator", "NAME", "Who tests, for the record");
    line.text("--station", "NAME", "Where, for the record (default: this computer's name)");
}

} // namespace vb::cli
