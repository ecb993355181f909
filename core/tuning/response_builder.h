#pragma once

#include "core/scope/poller.h"
#include "core/scope/sampler.h"
#include "core/tuning/measuring.h"
#include "core/tuning/oscillation.h"

namespace vb::tuning {

/// Joins a device's set value and a feedback, from it or from another device, on the feedback's times.
class ResponseBuilder {
public:
    /// Starts with the next samples. `setup` has passed checkRun().
    ResponseBuilder(const Device& device, const TestSetup& setup);

    /// Takes what has arrived, and keeps what is later than `lead` seconds before `origin`, which becomes time 0.
    /// Without an origin it only watches.
    void collect(std::optional<double> origin, double lead);

    /// The parameter that the caller must read and take() before each collect(); null for a process value.
    const Parameter* polled() const { return polled_; }
    /// Call it while the reading is awaited: one that is overdue interrupts the feedback.
    void awaitingPoll();
    void take(const scope::Polled& polled);

    const Response& response() const { return response_; }
    /// Tells the feedback's first value beyond the limits, if there was one.
    Result<> limitState() const;
    /// Why the feedback cannot be trusted any more, if it cannot.
    Result<> feedbackState() const;

private:
    double now() const { return scope::secondsOn(sensing_); }
    void collectSetpoints(const Samples& samples);

    const Device& sensing_;
    scope::Sampler drivenSampler_;
    scope::Sampler sensingSampler_;
    std::shared_ptr<const Layout> sensingLayout_;
    const Parameter* polled_;
    /// When the polled parameter was last read.
    double polledAt_;
    /// The feedback's values that are not yet joined, with their times.
    std::vector<std::pair<double, double>> readings_;
    std::size_t setpointColumn_ = 0;
    std::size_t feedbackColumn_ = 0;
    /// For a set value that acts only with the next change of the control word.
    std::optional<std::size_t> commitColumn_;
    std::optional<double> lastWord_;

    /// The set values that are not yet joined, with their times.
    std::deque<std::pair<double, double>> pending_;
    std::optional<double> setpoint_;
    LimitGuard guard_;
    std::optional<double> violation_;
    std::optional<OscillationWatch> oscillation_;
    bool oscillates_ = false;
    bool gap_ = false;
    Response response_;
};

/// Starts from the set value in `before`, and guards the limits if the feedback is the device's own process value.
std::shared_ptr<Generator> makeGenerator(const Device& device, const Snapshot& before, const TestSetup& setup,
                                         const Waveform& wave, double lead);

} // namespace vb::tuning
