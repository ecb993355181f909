#pragma once

#include "core/model/process_data.h"

namespace vb::scope {

/// Reads a device's process data, cycle by cycle. The scope, recordings, tuning and recipes all read through it, and
/// so share one rule for gaps, for changes of mode and for values that do not exist. For one thread.
class Sampler {
public:
    /// Starts with the next cycle. `source` must outlive it.
    explicit Sampler(const ProcessData& source) : source_(&source), first_(source.takeSamples(cursor_).layout) {}

    /// The rows since the last call, all of one mode. A value that does not exist is NaN: a set value that nobody
    /// commands, and a text.
    Samples take();

    /// The layout that it started with.
    const Layout& firstLayout() const { return *first_; }
    /// Whether any take() has had other signals than those. Its columns then mean something else.
    bool hasChangedMode() const { return hasChangedMode_; }

private:
    const ProcessData* source_;
    SampleRing::Cursor cursor_ = 0;
    std::shared_ptr<const Layout> first_;
    bool hasChangedMode_ = false;
};

inline std::size_t columnOf(const Layout& layout, const Signal& signal) {
    return static_cast<std::size_t>(&signal - layout.signals.data());
}

} // namespace vb::scope
