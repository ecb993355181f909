#pragma once

#include "core/base/bytes.h"
#include "core/model/parameter.h"

/// Between raw values and the bytes of IO-Link objects.
namespace vb::iolink {

/// The value in the bytes of its object. With `widthFromBytes`, a lone integer is as wide as its bytes.
Result<Raw> decodeValue(const Parameter& parameter, ByteView object, bool widthFromBytes);

/// A value on its own: in `size` bytes, or else as the standard sizes it.
Result<Bytes> encodeAlone(const Quantity& quantity, Raw value, std::optional<std::size_t> size);

/// Replaces the parameter's field in the bytes of its record or array.
Result<> encodeField(const Parameter& parameter, Raw value, Bytes& object);

} // namespace vb::iolink
