#pragma once

#include "core/buses/canopen/protocol/messages.h"
#include "core/model/description.h"

/// The bus's codes in words.
namespace vb::canopen {

/// "0x0000ABCD", with at least this many digits.
QString hexNumber(std::uint32_t number, int digits);
/// "0x6361:1".
QString objectText(Object object);
/// "Refused: the object is read-only (0x06010002)." An object that the device lacks is Absent.
Failure refusalOf(std::uint32_t abortCode);
QString stateText(NodeState state);
/// Those of CiA 301's own codes that name a cause.
std::vector<Fault> communicationFaults();
/// The first there is of: one of `known`, one of the bus's own, and the code's class.
Fault faultOf(std::uint16_t code, const std::vector<Fault>& known);

} // namespace vb::canopen
