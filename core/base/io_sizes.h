#pragma once

#include <cstddef>

namespace vb {

/// The bytes of cyclic data, named from the master's side.
struct IoSizes {
    std::size_t inputs = 0;
    std::size_t outputs = 0;

    bool operator==(const IoSizes&) const = default;
};

} // namespace vb
