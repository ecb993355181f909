#pragma once

#include "core/base/bytes.h"

#include <QByteArray>
#include <QString>

namespace vb {

inline QByteArray toArray(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)};
}

/// Valid while `array` lives unchanged.
inline ByteView viewOf(const QByteArray& array) {
    return {reinterpret_cast<const Byte*>(array.data()), static_cast<std::size_t>(array.size())};
}

/// "68 05 05".
inline QString hexText(ByteView bytes) {
    return QString::fromLatin1(toArray(bytes).toHex(' ').toUpper());
}

/// "0x00BB".
inline QString identText(std::uint16_t ident) {
    return "0x" + QString::number(ident, 16).toUpper().rightJustified(4, '0');
}

} // namespace vb
