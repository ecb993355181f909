#pragma once

#include "core/buses/canopen/protocol/pdo.h"
#include "core/model/layout.h"

/// Between a description and the device's objects.
namespace vb::canopen {

/// Of either process image.
constexpr std::size_t mostImageBytes = 256;

/// `address` is INDEX or INDEX:SUB.
inline Object objectAt(const std::vector<int>& address) {
    return {static_cast<std::uint16_t>(address.at(0)), static_cast<Byte>(address.size() > 1 ? address[1] : 0)};
}

inline std::vector<int> addressOf(Object object) {
    return object.sub == 0 ? std::vector<int>{object.index} : std::vector<int>{object.index, object.sub};
}

const Parameter* parameterFor(const Layout& layout, Object object);
/// The control word comes first.
Slots slotsOf(const Layout& layout, bool outputs);

Bytes encodeValue(const Quantity& quantity, Raw value);
/// Devices answer with more bytes than an object has, so a number's width is the description's.
Result<Raw> decodeValue(const Quantity& quantity, ByteView bytes);

} // namespace vb::canopen
