#pragma once

#include "core/model/result.h"

#include <vector>

namespace vb {

/// One mistake in a file. Readers collect them, so that one pass tells them all.
struct Problem {
    int line = 0;
    /// "step 3 (Store)"; empty where the line says enough.
    QString part;
    QString text;
    QString file;

    bool operator==(const Problem&) const = default;
};

using Problems = std::vector<Problem>;

/// A usage error with a line for each problem, once, in the order of the files. `file` is for those that name none.
Failure errorOf(Problems problems, const QString& file = {});

} // namespace vb
