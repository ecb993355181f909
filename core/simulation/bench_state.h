#pragma once

#include "core/link/simulated_device.h"

namespace vb {

/// What a simulated bench keeps between programs.
struct BenchState {
    std::map<QString, SimulatedState> devices;
    /// Each unit that is swapped in has a serial number of its own.
    std::uint32_t unitsMade = 1;

    QByteArray toJson() const;
    /// Reads every format that has been released.
    static Result<BenchState> fromJson(const QByteArray& json);
};

} // namespace vb
