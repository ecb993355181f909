#include "core/production/recipe_run.h"

#include "core/procedures/motion.h"
#include "core/procedures/unit_check.h"
#include "core/production/limits.h"
#include "core/production/motion_steps.h"
#include "core/production/recipe_check.h"
#include "core/production/setup_steps.h"
#include "core/sets/history.h"

#include <QUuid>

namespace vb {
namespace {

/// A sentence if this serial number has passed before; simulated runs count only among themselves.
Result<QString> earlierPass(ResultStore& store, const RunRecord& run) {
    const auto found = store.search({.serialNumber = run.serialNumber, .verdict = Verdict::Pass});
    std::vector<RunRecord> runs = store.waiting();
    if (found)
        runs.insert(runs.end(), found->begin(), found->end());
    for (const RunRecord& each : runs)
        if (each.verdict == Verdict::Pass && each.simulated == run.simulated &&
            each.serialNumber.compare(run.serialNumber, Qt::CaseInsensitive) == 0)
            return Msg::tr("Serial number %1 has already passed, on %2 at station %3, with the recipe %4.")
                .arg(run.serialNumber, each.started.toLocalTime().toString("yyyy-MM-dd HH:mm"), each.station,
                     each.recipe);
    VB_TRY(found);
    return QString();
}

class Run {
public:
    Run(const Recipe& recipe, const Placeholders& placeholders, const Fixture& fixture, const RunHooks& hooks,
        const Task& task, RunRecord& record)
        : recipe_(recipe),
          placeholders_(placeholders),
          hooks_(hooks),
          task_(task),
          record_(record),
          unit_(recipe, fixture, *hooks.control) {}

    /// An error if the recipe does not fit the unit. A unit that does not answer only ends the run.
    Result<> connect() {
        const auto start = std::chrono::steady_clock::now();
        announce(0);
        Result<> connected = unit_.connect(task_);
        if (connected) {
            record_.device = unit_.device().identity().title() + ", " + unit_.fixture().link->name();
            VB_TRY(checkRecipe(recipe_, &placeholders_, &unit_.device()));
            VB_TRY(unit_.claim());
            noteWarnings();
            connected = learnUnit();
        } else if (connected.error().kind == ErrorKind::Usage) {
            return connected;
        }
        conclude(0, connected, true, std::chrono::duration_cast<Duration>(std::chrono::steady_clock::now() - start));
        return {};
    }

    void runSteps() {
        if (record_.steps.front().status != StepRecord::Status::Passed)
            return;
        bool good = true;
        for (std::size_t i = 0; i < recipe_.steps.size() && good; ++i)
            good = timedStep(i + 1, [&](StepRecord& record) { return runStep(recipe_.steps[i], record); });
        if (good && timedStep(record_.steps.size() - 1, [this](StepRecord& record) { return readBack(record); }))
            record_.verdict = Verdict::Pass;
        else if (!good && record_.verdict == Verdict::Fail && unit_.isConnected() && unit_.device().linkState() &&
                 unit_.device().unit().doubt.isEmpty())
            keepParameters();
    }

private:
    /// The operator agrees to motion before any unit is connected, and so without what only a unit can tell. A caller
    /// that takes no warnings shows them with this step.
    void noteWarnings() {
        QString& message = record_.steps.front().message;
        if (recipe_.moves() && !task_.onWarning)
            message = (message + ' ' + unit_.device().controlWarnings().join(' ')).trimmed();
    }

    /// A unit without a serial number is known by its settings. They serve as its snapshot too.
    Result<> learnUnit() {
        Device& device = unit_.device();
        if (device.unit().hasSerialNumber() || !device.parameterAccess())
            return {};
        const auto settings = unit_.settings(task_);
        VB_TRY(settings);
        return historyOf(device) ? historyOf(device)->beforeWrite(*settings) : Result<>();
    }

    void announce(std::size_t index) const {
        if (hooks_.onStep)
            hooks_.onStep(record_, index);
    }

    bool timedStep(std::size_t index, const std::function<Result<>(StepRecord&)>& work) {
        const Clock& clock = unit_.device().clock();
        const Instant start = clock.now();
        announce(index);
        Result<> result = task_.cancelled() ? cancelledError() : work(record_.steps[index]);
        if (task_.cancelled())
            result = cancelledError();
        bool notTheUnit = !result && result.error().kind == ErrorKind::Cancelled;
        if (task_.cancelled())
            result = deviceError(Msg::tr("The run was stopped."));
        if (unit_.isConnected()) {
            const Snapshot now = unit_.device().process().snapshot();
            notTheUnit = notTheUnit || (!result && now.release == Release::Frozen);
            notTheUnit = notTheUnit || unit_.device().unit().isReplaced;
            result = stopAfter(unit_.device(), result, task_);
        }
        if (hooks_.instruct)
            hooks_.instruct({});
        conclude(index, result, notTheUnit, clock.now() - start);
        return result.has_value();
    }

    void conclude(std::size_t index, const Result<>& result, bool notTheUnit, Duration took) {
        StepRecord& step = record_.steps[index];
        step.seconds = toSeconds(took);
        step.status = StepRecord::Status::Passed;
        if (!result) {
            step.status = notTheUnit ? StepRecord::Status::Aborted : StepRecord::Status::Failed;
            // A note on a failed measurement says why it is missing.
            const QString note = step.measurements.empty() ? QString() : step.message;
            step.message = (result.error().message + ' ' + note).trimmed();
            record_.verdict = notTheUnit ? Verdict::Aborted : Verdict::Fail;
            record_.reason = step.name + ": " + step.message;
        }
        announce(index);
    }

    Result<> runStep(const recipe::Step& step, StepRecord& record) {
        const recipe::StepContext context{unit_, step, record, placeholders_, hooks_, task_};
        VB_TRY(unit_.claim());
        VB_TRY(std::visit([&](const auto& work) { return perform(work, context); }, step.work));
        VB_TRY(recipe::judge(record.measurements));
        // What the step measured counts only if the unit is still this one. Asking must not prolong its motion.
        unit_.device().process().stop();
        return confirmSameUnit(unit_.device(), task_);
    }

    Result<> readBack(StepRecord& record) {
        if (const Result<> access = unit_.device().parameterAccess(); !access) {
            record.message = access.error().message;
            return {};
        }
        const auto held = keepParameters();
        VB_TRY(held);
        VB_TRY(confirmSameUnit(unit_.device(), task_));
        return compareWithWritten(*held);
    }

    Result<> compareWithWritten(const ParameterSet& held) const {
        QStringList sentences;
        for (const auto& [key, written] : unit_.device().unit().written) {
            const Parameter* parameter = held.layout->parameter(key);
            if (parameter == nullptr || parameter->address != written.address || !held.values.contains(key))
                sentences << Msg::tr("%1 is gone.").arg(key);
            else if (held.values.at(key) != written.raw)
                sentences << Msg::tr("%1 should be %2, but the device holds %3.")
                                 .arg(parameter->name, parameter->quantity.formatWithUnit(written.raw),
                                      parameter->quantity.formatWithUnit(held.values.at(key)));
        }
        if (sentences.isEmpty())
            return {};
        return deviceError(
            Msg::tr("The unit does not hold what this run wrote. %1").arg(sentences.mid(0, 5).join(' ')));
    }

    Result<ParameterSet> keepParameters() {
        auto held = readSettings(unit_.device(), task_);
        if (held)
            record_.parameters = setAsToml(*held);
        return held;
    }

    const Recipe& recipe_;
    const Placeholders& placeholders_;
    const RunHooks& hooks_;
    const Task& task_;
    RunRecord& record_;
    recipe::UnitUnderTest unit_;
};

} // namespace

std::vector<StepRecord> plannedSteps(const Recipe& recipe) {
    std::vector<StepRecord> steps{{.name = Msg::tr("Connect")}};
    for (const recipe::Step& step : recipe.steps)
        steps.push_back({.name = step.name});
    steps.push_back({.name = Msg::tr("Read back the parameters")});
    return steps;
}

Result<> checkAgainstUnit(const Recipe& recipe, const Placeholders* placeholders, const Fixture& fixture,
                          const Task& task) {
    RunControl control;
    recipe::UnitUnderTest unit(recipe, fixture, control);
    VB_TRY(unit.connect(task));
    return checkRecipe(recipe, placeholders, &unit.device());
}

Result<RunRecord> runRecipe(const Recipe& recipe, const Unit& unit, const Fixture& fixture, ResultStore& store,
                            const RunHooks& hooks, const Task& task) {
    const auto placeholders = placeholdersOf(recipe, unit);
    VB_TRY(placeholders);
    RunRecord record{.id = QUuid::createUuid().toString(QUuid::WithoutBraces),
                     .serialNumber = placeholders->at("serial_number"),
                     .started = QDateTime::currentDateTimeUtc(),
                     .station = unit.station,
                     .operatorName = unit.operatorName,
                     .recipe = recipe.name,
                     .recipeHash = recipe.hash,
                     .toolVersion = VALVEBENCH_VERSION,
                     .family = recipe.family->key,
                     .device = recipe.family->identityOn(*fixture.link, fixture.address).title(),
                     .simulated = fixture.link->isSimulated(),
                     .steps = plannedSteps(recipe)};
    for (const recipe::UnitValue& value : recipe.values)
        record.values[value.key] = placeholders->at(value.key);
    const auto reservation = recipe.refusesRetest ? store.reserve(record.serialNumber) : std::shared_ptr<void>();
    if (!reservation)
        return usageError(Msg::tr("%1 The recipe allows no retest.").arg(reservation.error().message));
    const auto start = std::chrono::steady_clock::now();

    const auto earlier = earlierPass(store, record);
    const QString flag =
        earlier ? *earlier
                : Msg::tr("Whether this serial number has passed before is not known. %1").arg(earlier.error().message);
    if (!flag.isEmpty() && (recipe.refusesRetest || (earlier && hooks.mayRetest && !hooks.mayRetest(flag))))
        return usageError(recipe.refusesRetest ? Msg::tr("%1 The recipe allows no retest.").arg(flag) : flag);
    record.steps.front().message = flag;

    {
        Run run(recipe, *placeholders, fixture, hooks, task, record);
        VB_TRY(run.connect());
        if (const Result<> begun = store.begin(record); !begun)
            return about(Msg::tr("The run cannot be recorded, so it was not started"), begun.error());
        run.runSteps();
    }
    record.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (const Result<> kept = store.finish(record); !kept) {
        record.verdict = record.verdict == Verdict::Pass ? Verdict::Aborted : record.verdict;
        record.reason =
            (record.reason + ' ' + Msg::tr("The result could not be recorded. %1").arg(kept.error().message)).trimmed();
    }
    return record;
}

} // namespace vb
