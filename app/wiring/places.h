#pragma once

#include "app/wiring/link_address.h"

namespace vb {

/// Names a device so that every program on this computer comes to the same name, however its link string spells the
/// host, the port or the folder. It may ask the network for a host's address.
QString placeOf(const LinkAddress& link, int address);

} // namespace vb
