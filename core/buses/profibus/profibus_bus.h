#pragma once

#include "core/buses/profibus/profibus_link.h"
#include "core/link/bus.h"

namespace vb::profibus {

const Bus& bus();

/// What the link options make of our master, on a real line or on the simulated bench.
ProfibusOptions optionsOf(const LinkSettings& settings, bool isSimulated);

} // namespace vb::profibus
