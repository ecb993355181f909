#pragma once

#include "core/simulation/bench.h"
#include "tests/campaign/trial/disturbances.h"

namespace vb::campaign {

enum class Medium : std::uint8_t { Profibus, Can, Slcan, CanOpen, CanOpenSlcan, JsonMaster, IfmMaster, IfmUsb };
inline constexpr std::array mediumNames{"PROFIBUS",         "CAN",         "slcan", "CANopen",
                                        "CANopen by slcan", "JSON master", "ifm",   "ifm USB"};

/// Changes a reply on a byte stream in a way that the disturbances never would.
using Forger = std::function<void(Bytes& reply)>;

struct OpenLink {
    LinkPtr link;
    Clock* clock = nullptr;
};

/// The product's own link to `bench`, over a medium that suffers the disturbances. All arguments must outlive it.
OpenLink openLink(Medium medium, Bench& bench, Disturbances& disturbances, const Forger& forger);

} // namespace vb::campaign
