#pragma once

#include "core/tuning/measuring.h"
#include "core/tuning/proposal.h"

/// Step tests that know their gains. They move the device by the rules of measuring.h.
namespace vb::tuning {

Result<Roles> rolesOf(const Device& device);

struct StepRun {
    StepTest test;
    StepResult result;
    /// The device's loop and its settings at the time; missing if it has none, or they cannot be read.
    std::optional<LoopRoles> loop;
    Settings settings;

    /// The values that bring this run's gains back.
    Values gains() const;
};

Result<StepRun> measureSteps(Device& device, const StepTest& test, const Task& task);

/// The loop and its present settings, or why there can be no proposal. Moves nothing.
Result<StepRun> prepareProposal(Device& device, const StepTest& test, const Task& task);

Result<Proposal> propose(const StepRun& run, Robustness robustness, const Task& task = {});

/// Why `after` is worse than `before`; empty if it is not.
QString whyWorse(const StepResult& before, const StepResult& after);

struct Verdict {
    StepRun run;
    /// Empty if the new gains stay. Otherwise the old ones are back.
    QString worse;
};

/// Writes the proposal and repeats the test of `before`, within limits near its levels. The old gains are put back if
/// the result is worse, and on any failure or cancellation.
Result<Verdict> tryProposal(Device& device, const StepRun& before, const Proposal& proposal, const Task& task,
                            const WriteListener& listener = {});

} // namespace vb::tuning
