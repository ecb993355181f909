#pragma once

#include "core/sets/parameter_set.h"

namespace vb {

/// One parameter in two sets. The pointers lead into the sets' layouts.
struct ComparedValue {
    struct Side {
        /// Null if the set has no value for it.
        const Parameter* parameter = nullptr;
        Raw value = 0;
    };

    Side left;
    Side right;
    /// Also if one side is missing.
    bool differs = false;

    const Parameter& parameter() const { return left.parameter != nullptr ? *left.parameter : *right.parameter; }
};

/// Every parameter that either set has, those of `left` first. Raw values are compared exactly.
std::vector<ComparedValue> compareSets(const ParameterSet& left, const ParameterSet& right);

/// `into` with the values of `from` for these keys, in its own scaling. Every changed value is checked.
Result<ParameterSet> copyValues(const ParameterSet& from, const QStringList& keys, const ParameterSet& into,
                                const Description& description);

} // namespace vb
