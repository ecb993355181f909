#pragma once

#include "core/base/bytes.h"

#include <QByteArray>

namespace vb {

inline QByteArray toArray(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)};
}

/// Valid while `array` lives unchanged.
inline ByteView viewOf(const QByteArray& array) {
    return {reinterpret_cast<const Byte*>(array.data()), static_cast<std::size_t>(array.size())};
}

} // namespace vb
