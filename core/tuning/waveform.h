#pragma once

#include "core/model/result.h"

namespace vb::tuning {

/// A set value over time, in engineering units and seconds. It never leaves the range between `from` and `to`.
struct Waveform {
    enum class Shape : std::uint8_t { Step, Square, Triangle, Sine, Sweep };

    Shape shape = Shape::Square;
    double from = 0;
    double to = 0;
    /// Of one cycle; for a step, how long it is held; for a sweep, its length.
    double period = 2;
    /// Steps and sweeps run once.
    int cycles = 1;
    /// A sweep's frequency rises by the same factor in each second.
    double startHertz = 0.5;
    double endHertz = 10;

    /// Where it begins: at `from`, or for a sweep in the middle.
    double start() const;
    double duration() const;
    /// Before 0 it is start(), and after the duration it keeps its last value.
    double valueAt(double seconds) const;
    bool isStepped() const { return shape == Shape::Step || shape == Shape::Square; }
    Result<> check() const;
};

} // namespace vb::tuning
