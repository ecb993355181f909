#pragma once

#include "core/scope/store.h"

#include <functional>

/// Made-up signals for the scope's tests and benchmarks.
namespace vb::test {

/// Channels "c0", "c1" and so on, in steps of 0.001 V.
inline scope::Stream voltStream(std::size_t columns, const QString& tag = "rig") {
    scope::Stream stream{.source = tag, .tag = tag};
    for (std::size_t column = 0; column < columns; ++column) {
        const QString key = 'c' + QString::number(column);
        stream.channels.push_back({.key = key, .name = key, .unit = "V", .scale = 0.001, .decimals = 3});
    }
    return stream;
}

using SignalShape = std::function<double(std::size_t row, std::size_t column)>;

/// The rows from `first` to before `end`, `rate` a second.
inline scope::Rows rowsOf(const scope::Stream& stream, std::size_t first, std::size_t end, double rate,
                          const SignalShape& shape) {
    scope::Rows rows;
    for (std::size_t row = first; row < end; ++row) {
        rows.begin(static_cast<double>(row) / rate);
        for (std::size_t column = 0; column < stream.channels.size(); ++column)
            rows.codes.push_back(stream.channels[column].encode(shape(row, column)));
    }
    return rows;
}

inline scope::Rows afterGap(scope::Rows rows) {
    rows.gapBefore.front() = 1;
    return rows;
}

/// With one stream, numbered 0.
inline std::shared_ptr<scope::Store> storeOf(std::size_t columns, std::size_t rows, double rate,
                                             const SignalShape& shape) {
    auto store = std::make_shared<scope::Store>();
    store->declare(0, voltStream(columns));
    store->append(0, rowsOf(voltStream(columns), 0, rows, rate, shape));
    return store;
}

} // namespace vb::test
