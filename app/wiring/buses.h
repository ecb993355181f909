#pragma once

#include "core/link/bus.h"

namespace vb {

/// An adapter serves the first that has its medium, unless a link string names another.
const Buses& allBuses();

} // namespace vb
