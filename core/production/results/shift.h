#pragma once

#include "core/production/results/run_record.h"

#include <map>

namespace vb {

/// A station's count. It counts units, not runs: a retest never adds to the number tested.
struct Shift {
    struct Verdicts {
        bool firstPassed = false;
        bool lastPassed = false;
    };

    /// By serial number, whatever its letter case.
    std::map<QString, Verdicts> units;

    /// An aborted run says nothing of the unit, and is left out.
    void add(const RunRecord& run) {
        const bool good = run.verdict == Verdict::Pass;
        if (run.verdict != Verdict::Aborted)
            units.try_emplace(run.serialNumber.toCaseFolded(), Verdicts{good, good}).first->second.lastPassed = good;
    }
    int tested() const { return static_cast<int>(units.size()); }
    int passed() const { return count(&Verdicts::lastPassed); }
    int failed() const { return tested() - passed(); }
    /// The share of the units that passed at their first try; nothing before the first unit.
    std::optional<double> firstPassYield() const {
        return units.empty() ? std::nullopt : std::optional(count(&Verdicts::firstPassed) / double(tested()));
    }

private:
    int count(bool Verdicts::* which) const {
        return static_cast<int>(std::ranges::count_if(units, [&](const auto& unit) { return unit.second.*which; }));
    }
};

} // namespace vb
