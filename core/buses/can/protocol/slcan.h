#pragma once

#include "core/buses/can/protocol/can.h"

#include <optional>
#include <string>

/// The Lawicel text protocol of serial CAN adapters.
namespace vb::slcan {

/// "t5FE6004B03010300\r". Only for 11-bit identifiers.
std::string encode(const can::Frame& frame);

/// Reads an adapter's output in any of its dialects.
class Parser {
public:
    /// The frame that this byte ends. A refusal and a line of junk come as error frames; acknowledgements as nothing.
    std::optional<can::Frame> take(Byte byte);

private:
    std::string line_;
};

} // namespace vb::slcan
