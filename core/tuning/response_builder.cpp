#include "core/tuning/response_builder.h"

namespace vb::tuning {
namespace {

/// Seconds that a polled feedback, and so its limits, may go unread.
constexpr double longestPollPause = 1;

} // namespace

ResponseBuilder::ResponseBuilder(const Device& device, const TestSetup& setup)
    : sensing_(setup.feedback.device ? *setup.feedback.device : device),
      drivenSampler_(device.process()),
      sensingSampler_(sensing_.process()),
      sensingLayout_(sensing_.layout()),
      polled_(polledFeedback(*sensingLayout_, setup.feedback.key)),
      polledAt_(now()),
      guard_(setup.limits) {
    const auto layout = device.layout();
    const Signal& setpoint = *layout->signal(setup.setpoint);
    const Signal* feedback = sensingLayout_->signal(setup.feedback.key);
    setpointColumn_ = scope::columnOf(*layout, setpoint);
    feedbackColumn_ = feedback != nullptr ? scope::columnOf(*sensingLayout_, *feedback) : 0;
    if (const Signal* control = layout->firstSignal(Signal::Kind::Control); control && !setpoint.commit.isEmpty())
        commitColumn_ = scope::columnOf(*layout, *control);
    if (setup.oscillationScale)
        oscillation_.emplace(*setup.oscillationScale);
    response_.setpointUnit = setpoint.quantity.unit;
    response_.actualUnit = (feedback != nullptr ? feedback->quantity : polled_->quantity).unit;
}

void ResponseBuilder::collectSetpoints(const Samples& samples) {
    for (std::size_t i = 0; i < samples.times.size() && !drivenSampler_.hasChangedMode(); ++i) {
        const std::span<const double> row = samples.row(i);
        if (std::isnan(row[setpointColumn_]))
            continue;
        if (!commitColumn_ || std::exchange(lastWord_, row[*commitColumn_]) != row[*commitColumn_])
            pending_.emplace_back(samples.times[i], row[setpointColumn_]);
    }
}

void ResponseBuilder::awaitingPoll() {
    gap_ = gap_ || now() - polledAt_ > longestPollPause;
}

void ResponseBuilder::take(const scope::Polled& polled) {
    if (polled.reading) {
        polledAt_ = now();
        readings_.emplace_back(polled.time, polled_->quantity.toEngineering(*polled.reading));
    } else if (polled.reading.error().kind != ErrorKind::Cancelled) {
        gap_ = true;
    }
}

void ResponseBuilder::collect(std::optional<double> origin, double lead) {
    // The feedback is taken first, so that every set value before it is known.
    const Samples samples = sensingSampler_.take();
    collectSetpoints(drivenSampler_.take());
    if (sensingSampler_.hasChangedMode()) {
        gap_ = true;
        return;
    }
    for (std::size_t i = 0; i < samples.times.size(); ++i) {
        gap_ = gap_ || samples.gapBefore[i];
        if (polled_ == nullptr)
            readings_.emplace_back(samples.times[i], samples.row(i)[feedbackColumn_]);
    }
    for (const auto& [at, value] : std::exchange(readings_, {})) {
        for (; !pending_.empty() && pending_.front().first <= at; pending_.pop_front())
            setpoint_ = pending_.front().second;
        if (!violation_ && !guard_.accepts(value))
            violation_ = value;
        if (oscillation_ && setpoint_ && !oscillation_->accepts(*setpoint_, value))
            oscillates_ = true;
        const double time = at - origin.value_or(0);
        if (origin && setpoint_ && time >= -lead && (response_.size() == 0 || time > response_.time.back()))
            response_.add(time, *setpoint_, value);
    }
}

Result<> ResponseBuilder::limitState() const {
    if (oscillates_)
        return deviceError(Msg::tr("The loop began to oscillate, more with each swing. Control was released."));
    if (violation_)
        return deviceError(Msg::tr("The feedback reached %1 %2, which is beyond its limit. Control was released.")
                               .arg(*violation_)
                               .arg(response_.actualUnit));
    return {};
}

Result<> ResponseBuilder::feedbackState() const {
    if (gap_ || !sensing_.process().isLive())
        return deviceError(
            Msg::tr("The feedback from %1 was interrupted, so the run was stopped.").arg(sensing_.identity().title()));
    return {};
}

std::shared_ptr<Generator> makeGenerator(const Device& device, const Snapshot& before, const TestSetup& setup,
                                         const Waveform& wave, double lead) {
    std::optional<Generator::Watched> watched;
    const Signal* signal = before.layout->signal(setup.feedback.key);
    if (signal != nullptr && (!setup.feedback.device || setup.feedback.device.get() == &device))
        watched =
            Generator::Watched{scope::columnOf(*before.layout, *signal), signal->quantity, LimitGuard(setup.limits)};
    const Signal& output = *before.layout->signal(setup.setpoint);
    return std::make_shared<Generator>(wave, lead, output.quantity, output.quantity.toEngineering(before.value(output)),
                                       std::move(watched));
}

} // namespace vb::tuning
