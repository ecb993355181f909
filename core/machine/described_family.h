#pragma once

#include "core/formats/archive.h"
#include "core/link/family.h"

namespace vb {

/// A user's description in which no check has found anything.
struct CheckedDescription {
    std::shared_ptr<const Description> description;
    const Bus* bus = nullptr;
    const ParameterChannel* channel = nullptr;
};

/// Reads a description's files and checks them in every mode. The error names each mistake with its file and line.
Result<CheckedDescription> checkDescription(const Archive& files, const QString& folder, const Buses& buses);

/// With a simulated device at `benchAddress`, if there is one.
Family familyOf(const CheckedDescription& checked, std::optional<int> benchAddress);

} // namespace vb
