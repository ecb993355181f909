#pragma once

#include "core/scope/track.h"

#include <map>

namespace vb::scope {

/// Passes on at most two rows for each stretch of time, which hold every channel's extremes there. The result draws
/// like the original, and is of no use for statistics.
class Reducer final : public Sink {
public:
    Reducer(Sink& target, double seconds) : target_(target), seconds_(seconds) {}

    void declare(int id, const Stream& stream) override;
    void append(int id, const Rows& rows) override;
    void mark(const Marker& marker) override { target_.mark(marker); }
    /// Passes on the last stretch of each stream.
    void finish();

private:
    struct Stretch {
        std::vector<bool> isWord;
        std::vector<Extent> extents;
        Range span;
        bool gapBefore = false;

        void moveTo(Rows& rows);
    };

    Sink& target_;
    double seconds_;
    std::map<int, Stretch> stretches_;
};

} // namespace vb::scope
