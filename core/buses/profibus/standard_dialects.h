#pragma once

#include "core/buses/profibus/pkw_dialect.h"

namespace vb::profibus {

/// The Fluid Power profile. An address is BLOCK:PNU.
const PkwDialect& fluidPowerDialect();
/// An address is PNU, or PNU:SUB for an element of an array.
const PkwDialect& profidriveDialect();

/// The codes of a refusal, which both profiles share.
enum class PkwRefusal : std::uint8_t {
    UnknownNumber = 0,
    ReadOnly = 1,
    OutOfRange = 2,
    UnknownIndex = 3,
    NoArray = 4,
    WrongType = 5,
    WrongState = 17
};

} // namespace vb::profibus
