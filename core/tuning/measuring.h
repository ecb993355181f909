#pragma once

#include "core/model/device.h"
#include "core/tuning/analysis/frequency.h"
#include "core/tuning/analysis/hysteresis.h"
#include "core/tuning/analysis/steps.h"
#include "core/tuning/generator.h"

/// Procedures that move a device and measure what it does.
///
/// Each works with or without control. Without, it takes control, keeps up the heartbeat, and stops at the end. With
/// it, the heartbeat stays the caller's job and the device is left running: a position where the run ended, any other
/// set value as it was before. A limit, a fault, a lost link or a cancellation stops the device either way.
namespace vb::tuning {

/// The signal that shows what the set value does.
struct Feedback {
    /// Null for the driven device. Another device's link must have the same clock, as all real-time links do.
    DevicePtr device;
    /// A process value, or else a measured parameter of the driven device, which is then polled.
    QString key = "actual";
    /// Use its change per second, as with a position sensor behind an open-loop valve. Limits are not affected.
    bool rate = false;
};

/// The measured parameter of this key, unless a process value has the same key.
const Parameter* polledFeedback(const Layout& layout, const QString& key);

/// What is driven, what is watched, and how far that may go.
struct TestSetup {
    QString setpoint = "setpoint";
    Feedback feedback;
    Limits limits;
    /// The height of the test's steps, if an oscillation that grows is to stop it.
    std::optional<double> oscillationScale;
    /// Called on the procedure's thread as samples arrive.
    std::function<void(const Response&)> onSamples;
    /// False where the caller holds control, so that a run never resumes motion after control was lost.
    bool mayTakeControl = true;
};

/// Refuses what play() would refuse, without moving anything.
Result<> checkRun(const Device& device, const TestSetup& setup, const Waveform& wave);

/// Goes to the waveform's start, rests, and plays it. Time 0 of the result is the waveform's beginning; a little of the
/// rest comes before it.
Result<Response> play(Device& device, const TestSetup& setup, const Waveform& wave, const Task& task);

struct StepTest {
    TestSetup setup;
    double from = 0;
    double to = 0;
    /// Seconds at each level.
    double hold = 1;
    /// How often it steps there and back.
    int cycles = 1;

    /// For tuning: after the steps, quick swings between the two levels that make a resonance show.
    bool probes = false;
    /// For tuning: a ramp there and back as well, which shows the following error.
    bool ramps = false;

    Waveform waveform() const { return {Waveform::Shape::Square, from, to, 2 * hold, cycles}; }
};

struct StepResult {
    Response response;
    /// There, back, there, ... See summarize().
    std::vector<StepFigures> steps;
};

Result<StepResult> runStepTest(Device& device, const StepTest& test, const Task& task);

struct HysteresisTest {
    TestSetup setup;
    double from = 0;
    double to = 0;
    /// Seconds there and back. The plant's lag counts as hysteresis, so slower is truer.
    double period = 8;
    int cycles = 1;

    Waveform waveform() const { return {Waveform::Shape::Triangle, from, to, period, cycles}; }
};

struct HysteresisResult {
    Response response;
    HysteresisFigures figures;
};

Result<HysteresisResult> measureHysteresis(Device& device, const HysteresisTest& test, const Task& task);

struct SweepResult {
    Response response;
    FrequencyResponse figures;
};

Result<SweepResult> measureSweep(Device& device, const TestSetup& setup, const Waveform& sweep, const Task& task);

/// Runs `work` with the device in its running state, by the rules above, so that several runs share one control.
Result<> whileRunning(Device& device, const Task& task, const std::function<Result<>(const Task&)>& work,
                      bool mayTakeControl = true);

/// An analysis that fails after the device has moved is no usage error.
template <typename T>
Result<T> asMeasured(Result<T> result) {
    if (!result && result.error().kind == ErrorKind::Usage)
        return deviceError(result.error().message);
    return result;
}

} // namespace vb::tuning
