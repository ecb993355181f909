#pragma once

#include "core/tuning/measuring.h"
#include "core/tuning/proposal.h"

/// Step tests that know their gains. They move the device by the rules of measuring.h.
namespace vb::tuning {

Result<Roles> rolesOf(const Device& device, const QString& setpoint = "setpoint");

struct StepRun {
    StepTest test;
    StepResult result;
    /// The device's loop and its settings at the time; missing if it has none, or they cannot be read.
    std::optional<LoopRoles> loop;
    Settings settings;
    /// Empty unless the test asks for them.
    Response probe;
    Response ramp;

    /// The values that bring this run's gains back.
    Values gains() const;
};

Result<StepRun> measureSteps(Device& device, const StepTest& test, const Task& task);

/// The loop and its present settings, or why there can be no proposal. Moves nothing.
Result<StepRun> prepareProposal(Device& device, const StepTest& test, const Task& task);

Result<Proposal> propose(const StepRun& run, const Aim& aim, const Task& task = {});
/// The quick swings for a test whose steps came this often; nothing if that is too seldom.
std::optional<Waveform> probeFor(const StepTest& test, double interval);
/// The root mean square of the error on a run's ramp.
std::optional<double> followingErrorOf(const StepRun& run);

/// Why `after` meets the goal worse than `before`, by more than their noise; empty if it does not.
QString whyWorse(const StepRun& before, const StepRun& after, Goal goal);

struct Verdict {
    StepRun run;
    /// Empty if the new gains stay. Otherwise the old ones are back.
    QString worse;
};

/// Writes the proposal and repeats the test of `before`, within limits near its levels. The old gains are put back if
/// the result is worse or an oscillation grows, and on any failure or cancellation.
Result<Verdict> tryProposal(Device& device, const StepRun& before, const Proposal& proposal, Goal goal,
                            const Task& task, const WriteListener& listener = {});

struct Round {
    Proposal proposal;
    /// Nothing if the proposal changed nothing.
    std::optional<Verdict> verdict;
};
struct Rounds {
    std::vector<Round> rounds;
    /// The run whose settings the device holds.
    StepRun kept;
    /// Why the round after the last got no proposal, if it got none.
    QString declined;
    /// The trial that ended them, if one failed. The settings of `kept` are then back, unless this says otherwise.
    Result<> outcome;

    bool hasImproved() const;
};
constexpr int mostRounds = 10;
using TryProposal = std::function<Result<Verdict>(const StepRun& before, const Proposal& proposal)>;
/// Proposes and tries up to `most` times, each time from the latest measurement, until nothing better is found.
Rounds tuneInRounds(StepRun first, const Aim& aim, int most, const TryProposal& tryOne, const Task& task = {});

} // namespace vb::tuning
