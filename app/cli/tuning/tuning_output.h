#pragma once

#include "app/cli/invocation.h"
#include "core/tuning/wording.h"

/// Results of analysing and tuning, as JSON and as text.
namespace vb::cli {

/// Built up in parts, and printed once.
struct TuningOutput {
    QJsonObject json;
    std::vector<QStringList> table;
    /// Sentences, which follow the table.
    QStringList lines;

    void addSteps(const char* key, const tuning::StepResult& result, const QString& title = {});
    void addSweep(const tuning::FrequencyResponse& figures);
    void addHysteresis(const tuning::HysteresisFigures& figures);
    void addProposal(const tuning::LoopRoles& loop, const tuning::Proposal& proposal);
    void addRounds(const tuning::StepRun& first, const tuning::Rounds& all);
    void addDither(const tuning::DitherPlan& plan, const tuning::DitherResult& result);
    void addOverlap(const tuning::OverlapResult& result);
    void addValues(const char* key, const Layout& layout, const Values& values);
    void addRoles(const tuning::Roles& roles);
    void print(const Invocation& run) const;
};

} // namespace vb::cli
