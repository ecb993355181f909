#pragma once

#include "core/buses/profibus/protocol/frame.h"
#include "core/model/result.h"

#include <ostream>
#include <stdexcept>

inline void PrintTo(const QString& text, std::ostream* stream) {
    *stream << '"' << text.toStdString() << '"';
}

namespace vb::test {

inline Bytes hex(const char* text) {
    const QByteArray bytes = QByteArray::fromHex(text);
    return {bytes.begin(), bytes.end()};
}

inline Bytes copyOf(ByteView bytes) {
    return {bytes.begin(), bytes.end()};
}

/// The value of a result that the test relies on. An error ends the test with its message.
template <typename T>
T must(Result<T> result) {
    if (!result)
        throw std::runtime_error(result.error().message.toStdString());
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

template <typename T>
T must(std::optional<T> value) {
    if (!value)
        throw std::runtime_error("a value is missing");
    return std::move(*value);
}

/// Empty if there is no error.
template <typename T>
std::string problem(const Result<T>& result) {
    return result ? std::string() : result.error().message.toStdString();
}

/// The data of each Data_Exchange request to `address` in a stream of bytes.
inline std::vector<Bytes> outputsIn(ByteView stream, int address) {
    std::vector<Bytes> outputs;
    profibus::FrameParser().feed(stream, [&](const profibus::Frame& frame) {
        if (frame.isExchange() && !frame.destinationSap && frame.destination == address)
            outputs.push_back(copyOf(frame.data));
    });
    return outputs;
}

} // namespace vb::test
