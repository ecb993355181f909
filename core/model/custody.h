#pragma once

#include "core/model/process_data.h"

namespace vb {

/// The right to write to a device and to command it, for as long as a copy exists.
using Claim = std::shared_ptr<void>;

/// What stands between a device and the rest of the computer: other programs that want it too, and the death of this
/// one. Reading and stopping never ask it.
class Custody {
public:
    Custody() = default;
    Custody(const Custody&) = delete;
    Custody& operator=(const Custody&) = delete;
    virtual ~Custody() = default;

    /// Fails while another program holds a claim.
    virtual Result<Claim> claim() = 0;
    /// As claim(), and it lasts beyond the last copy until control has ended and the stop is confirmed. For that time,
    /// a stop from another program ends our control, and a link without a watchdog has a guard.
    virtual Result<Claim> claimForMotion() = 0;
};

} // namespace vb
