#pragma once

#include "core/model/layout.h"

#include <cstdint>
#include <span>
#include <vector>

namespace vb {

/// Process values in engineering units, one row per bus cycle.
struct Samples {
    std::size_t columns = 0;
    /// Seconds on the link's clock.
    std::vector<double> times;
    std::vector<double> values;
    /// Whether cycles are missing before the row.
    std::vector<bool> gapBefore;
    /// Whether anyone was in control of the row's outputs.
    std::vector<bool> commanded;
    /// Its signals are the columns.
    std::shared_ptr<const Layout> layout;

    std::span<const double> row(std::size_t index) const { return std::span(values).subspan(index * columns, columns); }
};

/// The latest rows, for any number of readers. Adding a row never allocates.
class SampleRing {
public:
    /// The number of the next row that a reader wants. Zero means "from the next row on".
    using Cursor = std::uint64_t;
    static constexpr Cursor fromStart = 1;
    static constexpr std::size_t capacity = 4096;

    void reset(std::size_t columns) {
        columns_ = columns;
        values_.assign(capacity * columns, 0);
        first_ = next_;
        markGap();
    }
    void markGap() { gapPending_ = true; }
    /// The new row, to be filled.
    std::span<double> add(double time, bool commanded = true) {
        const std::size_t slot = next_++ % capacity;
        times_[slot] = time;
        commanded_[slot] = commanded;
        gaps_[slot] = gapPending_;
        gapPending_ = false;
        return std::span(values_).subspan(slot * columns_, columns_);
    }
    /// Appends up to `most` rows. True if no more are waiting.
    bool takeInto(Samples& samples, Cursor& cursor, std::size_t most = capacity) const {
        samples.columns = columns_;
        const Cursor oldest = std::max(first_, next_ > capacity ? next_ - capacity : 0);
        const Cursor start = cursor == 0 ? next_ : std::max(cursor, oldest);
        const Cursor end = std::min<Cursor>(next_, start + most);
        for (Cursor row = start; row < end; ++row) {
            const std::size_t slot = row % capacity;
            const auto values = std::span(values_).subspan(slot * columns_, columns_);
            samples.times.push_back(times_[slot]);
            samples.commanded.push_back(commanded_[slot]);
            samples.values.insert(samples.values.end(), values.begin(), values.end());
            samples.gapBefore.push_back(gaps_[slot] || (row == oldest && cursor < oldest));
        }
        cursor = end;
        return end == next_;
    }

private:
    std::size_t columns_ = 0;
    std::vector<double> times_ = std::vector<double>(capacity);
    std::vector<double> values_;
    std::vector<bool> gaps_ = std::vector<bool>(capacity);
    std::vector<bool> commanded_ = std::vector<bool>(capacity);
    Cursor first_ = 1;
    Cursor next_ = 1;
    bool gapPending_ = false;
};

} // namespace vb
