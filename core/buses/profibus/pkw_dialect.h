#pragma once

#include "core/buses/profibus/protocol/pkw.h"
#include "core/model/parameter.h"

namespace vb {

/// How one profile fills the parameter channel.
struct PkwDialect {
    profibus::PkwJob (*readJob)(const Parameter& parameter);
    /// `bits` is the width to write with.
    profibus::PkwJob (*writeJob)(const Parameter& parameter, Raw value, int bits);
    /// The address that a request or a positive reply is about.
    std::vector<int> (*addressOf)(const profibus::Pkw& message);
    /// The value in a write request or a positive reply that is `bits` wide.
    Raw (*valueOf)(const Parameter& parameter, const profibus::Pkw& message, int bits);
    Error (*refusal)(const profibus::Pkw& reply, bool ofWrite);
};

} // namespace vb
