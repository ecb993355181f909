#pragma once

#include "core/buses/devicenet/protocol/messages.h"
#include "core/model/byte_arrays.h"
#include "core/model/quantity.h"

namespace vb::devicenet {

/// A text's `bits` are those of its length prefix.
inline Result<Bytes> encodeValue(const Quantity& quantity, Raw value) {
    const auto width = static_cast<std::size_t>(quantity.bits / 8);
    if (quantity.isNumber())
        return littleEndian(value, width);
    const QByteArray text = textOf(value).toLatin1();
    if (quantity.encoding != Quantity::Encoding::Text || QString::fromLatin1(text) != textOf(value))
        return usageError(Msg::tr("The device takes only Latin-1 text."));
    Bytes bytes = littleEndian(text.size(), width);
    std::ranges::copy(text, std::back_inserter(bytes));
    return bytes;
}

inline Result<Raw> decodeValue(const Quantity& quantity, ByteView bytes) {
    const QByteArray all = toArray(bytes);
    if (quantity.encoding == Quantity::Encoding::Octets)
        return internText(all.toHex(' ').toUpper());
    const auto width = static_cast<std::size_t>(quantity.bits / 8);
    const std::uint32_t number = bytes.size() >= width ? load(bytes.first(width), ByteOrder::Little) : 0;
    if (quantity.isNumber() ? bytes.size() != width : bytes.size() < width + number)
        return deviceError(
            Msg::tr("The device answered with %1 bytes, which does not fit its description.").arg(bytes.size()));
    if (quantity.isNumber())
        return extend(number, quantity.bits, quantity.isSigned && quantity.encoding == Quantity::Encoding::Integer);
    return internText(QString::fromLatin1(all.mid(static_cast<qsizetype>(width), number)));
}

} // namespace vb::devicenet
