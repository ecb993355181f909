#pragma once

#include "core/production/results/result_store.h"
#include "core/production/run_control.h"
#include "core/production/unit.h"
#include "core/simulation/bench.h"

namespace vb {

/// Where a unit is plugged in.
struct Fixture {
    LinkPtr link;
    int address = 0;
    /// With a bench, prompts answer themselves and power cycles are injected.
    std::shared_ptr<Bench> bench;
    /// As vb::connect(), over `link`. openFixture() supplies it.
    std::function<Result<std::vector<DevicePtr>>(const Family&, const ConnectRequest&, const Task&)> connect;
};

struct Question {
    QString text;
    /// For a value to be read: its name and unit. Otherwise the answer is yes or no.
    std::optional<Measurement> value;
    /// This unit's serial number and the recipe's pattern for them, to tell a stray scan from a reading.
    QString serialNumber;
    QString serialPattern;

    /// The typed value, in the unit of `value`. Refuses what may be a serial number.
    Result<double> readingIn(const QString& typed) const;
};

struct Answer {
    bool yes = false;
    double value = 0;
};

/// How a run reaches its operator. The functions are called on the run's thread, and each may be left out.
struct RunHooks {
    /// Before and after each step.
    std::function<void(const RunRecord&, std::size_t step)> onStep;
    /// What the operator must do now; empty once it is done.
    std::function<void(const QString&)> instruct;
    /// Waits for the answer, or until the task is cancelled.
    std::function<Result<Answer>(const Question&, const Task&)> ask;
    /// The serial number has passed before. It is given the sentence that says so; false refuses the run.
    std::function<bool(const QString&)> mayRetest;
    /// Ask even on the simulated bench, which otherwise answers by itself.
    bool asksOnBench = false;
    std::shared_ptr<RunControl> control = std::make_shared<RunControl>();
};

/// The recipe's steps as a record has them, between connecting and reading back.
std::vector<StepRecord> plannedSteps(const Recipe& recipe);

/// Connects, and checks the whole recipe against the unit. Writes nothing and commands no motion.
Result<> checkAgainstUnit(const Recipe& recipe, const Placeholders* placeholders, const Fixture& fixture,
                          const Task& task);

/// Checks, runs and records. The caller has the operator's consent to motion, and keeps up the heartbeat.
///
/// An error means that the run did not start, and that nothing was written. A unit that does not answer at all, a
/// cancelled run and a pass that could not be recorded are aborted. The unit is stopped and released on return.
Result<RunRecord> runRecipe(const Recipe& recipe, const Unit& unit, const Fixture& fixture, ResultStore& store,
                            const RunHooks& hooks, const Task& task);

} // namespace vb
