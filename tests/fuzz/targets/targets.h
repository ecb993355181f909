#pragma once

#include "core/base/bytes.h"

#include <QStringList>

#include <stdexcept>

namespace vb::fuzz {

/// One parser, with what uses its result.
struct Target {
    QString name;
    /// Whether the input was understood. It must not crash, hang or throw, whatever the input.
    bool (*run)(const QByteArray& input) = nullptr;
    /// Files of the source tree that seed it, beside those in tests/fuzz/inputs/NAME.
    QStringList sharedSeeds;

    /// Those named "found-*" once broke it. It understands all the others.
    QStringList inputs() const;
};

std::vector<Target> wireTargets();
std::vector<Target> canOpenTargets();
std::vector<Target> fileTargets();
std::vector<Target> allTargets();

inline void require(bool holds, const char* promise) {
    if (!holds)
        throw std::logic_error(promise);
}

} // namespace vb::fuzz
