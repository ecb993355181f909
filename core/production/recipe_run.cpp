#include "core/production/recipe_run.h"

#include "core/procedures/motion.h"
#include "core/production/limits.h"
#include "core/production/motion_steps.h"
#include "core/production/recipe_check.h"
#include "core/production/setup_steps.h"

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
        } else if (connected.error().kind == ErrorKind::Usage) {
            return connected;
        }
        conclude(0, connected, true, std::chrono::duration_cast<Duration>(std::chrono::steady_clock::now() - start));
        return {};
    }

    void runSteps() {
        if (!unit_.isConnected())
            return;
        bool good = true;
        for (std::size_t i = 0; i < recipe_.steps.size() && good; ++i)
            good = timedStep(i + 1, [&](StepRecord& record) { return runStep(recipe_.steps[i], record); });
        if (good && timedStep(record_.steps.size() - 1, [this](StepRecord& record) { return readBack(record); }))
            record_.verdict = Verdict::Pass;
        else if (!good && record_.verdict == Verdict::Fail && unit_.isConnected() && unit_.device().linkState())
            keepParameters();
    }

private:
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
            const Result<> stopped = std::exchange(mayHaveMoved_, false) ? stopAndConfirm(unit_.device()) : Result<>();
            if (!stopped)
                result = deviceError(((result ? QString() : result.error().message + ' ') + stopped.error().message));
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
            step.message = result.error().message;
            record_.verdict = notTheUnit ? Verdict::Aborted : Verdict::Fail;
            record_.reason = step.name + ": " + step.message;
        }
        announce(index);
    }

    Result<> runStep(const recipe::Step& step, StepRecord& record) {
        const recipe::StepContext context{unit_, step, record, placeholders_, hooks_, task_};
        mayHaveMoved_ = recipe_.moves(step);
        VB_TRY(std::visit([&](const auto& work) { return perform(work, context); }, step.work));
        return recipe::judge(record.measurements);
    }

    Result<> readBack(StepRecord& record) {
        if (const Result<> access = unit_.device().parameterAccess(); !access) {
            record.message = access.error().message;
            return {};
        }
        return keepParameters();
    }

    Result<> keepParameters() {
        return unit_.settings(task_).map([this](const ParameterSet& set) { record_.parameters = setAsToml(set); });
    }

    const Recipe& recipe_;
    const Placeholders& placeholders_;
    const RunHooks& hooks_;
    const Task& task_;
    RunRecord& record_;
    recipe::UnitUnderTest unit_;
    bool mayHaveMoved_ = false;
};

} // namespace

Result<Fixture> Fixture::on(const LinkPtr& link, std::optional<int> address, const Recipe& recipe) {
    const std::shared_ptr<Bench> bench = link->bench();
    address = address ? address : recipe.address;
    if (!address && !bench)
        return usageError(Msg::tr("The unit's address is not known. Give it with the link, or in the recipe's field "
                                  "\"address\"."));
    return Fixture{link, address.value_or(recipe.family->bench.front().address), bench};
}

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
