#include "core/scope/acquisition.h"

#include <algorithm>

namespace vb::scope {
namespace {

Marker markerOf(const Device& device, const WriteEvent& write) {
    const Quantity& quantity = write.parameter.quantity;
    const QString after = quantity.formatWithUnit(write.after).left(80);
    return {toSeconds(write.time.time_since_epoch()), Marker::Kind::Write, device.identity().title(),
            write.before
                ? QString("%1: %2 → %3").arg(write.parameter.name, quantity.format(*write.before).left(80), after)
                : QString("%1 = %2").arg(write.parameter.name, after)};
}

} // namespace

QString tagOf(const DeviceIdentity& identity) {
    const QString joint = !identity.family.isEmpty() && identity.family.back().isDigit() ? "_" : "";
    return identity.family + joint + QString::number(identity.address) +
           (identity.module == 0 ? QString() : 'm' + QString::number(identity.module));
}

void Acquisition::add(Device& device) {
    Tap& tap = taps_.emplace_back(Tap{&device, Sampler(device.process())});
    device.writeLog().take(tap.writes);
    followLayout(tap, device.layout());
}

void Acquisition::remove(const Device& device) {
    collect();
    std::erase_if(taps_, [&](const Tap& tap) { return tap.device == &device; });
}

void Acquisition::collect() {
    for (Tap& tap : taps_) {
        collectSamples(tap);
        for (const WriteEvent& write : tap.device->writeLog().take(tap.writes))
            mark(markerOf(*tap.device, write));
    }
}

void Acquisition::followLayout(Tap& tap, std::shared_ptr<const Layout> layout) {
    const auto before = std::exchange(tap.layout, std::move(layout));
    if (before && (before == tap.layout || before->signals == tap.layout->signals))
        return;
    std::vector<Channel> channels;
    for (const Signal& signal : tap.layout->signals) {
        channels.push_back(Channel::of(signal.key, signal.name, signal.quantity, signal.isWord()));
        channels.back().holds = channels.back().holds || signal.isOutput();
    }
    tap.stream = channels.empty() ? std::nullopt : std::optional(idOf(*tap.device, channels, false));
    tap.gapPending = true;
}

void Acquisition::collectSamples(Tap& tap) {
    const Samples samples = tap.sampler.take();
    followLayout(tap, samples.layout);
    if (!tap.stream || samples.times.empty())
        return;
    const std::vector<Channel>& channels = store_->tracks().at(*tap.stream).stream().channels;
    Rows rows;
    for (std::size_t row = 0; row < samples.times.size(); ++row) {
        rows.begin(samples.times[row], (row == 0 && tap.gapPending) || samples.gapBefore[row]);
        for (std::size_t column = 0; column < samples.columns; ++column)
            rows.codes.push_back(channels[column].encode(samples.row(row)[column]));
    }
    tap.gapPending = false;
    store_->append(*tap.stream, rows);
    if (copy_ != nullptr)
        copy_->appendExactly(*tap.stream, rows, samples.values);
    markStates(tap, samples);
}

void Acquisition::markStates(Tap& tap, const Samples& samples) {
    const Signal* status = tap.layout->firstSignal(Signal::Kind::Status);
    if (status == nullptr)
        return;
    const auto column = columnOf(*tap.layout, *status);
    for (std::size_t row = 0; row < samples.times.size(); ++row) {
        const State* state = tap.layout->stateOf(std::llround(samples.row(row)[column]));
        if (state == nullptr || std::exchange(tap.state, state->key).value_or(state->key) == state->key)
            continue;
        tap.faultSince = state->kind == State::Kind::Fault ? std::optional(samples.times[row]) : std::nullopt;
        mark({samples.times[row], state->kind == State::Kind::Fault ? Marker::Kind::Fault : Marker::Kind::State,
              tap.device->identity().title(), state->name});
    }
}

void Acquisition::markFaults(const Device& device, const std::vector<Fault>& faults) {
    const auto tap = std::ranges::find(taps_, &device, &Tap::device);
    if (tap == taps_.end())
        return;
    const QStringList before = std::exchange(tap->faults, {});

    for (const Fault& fault : faults) {
        tap->faults << fault.text;
        if (!before.contains(fault.text))
            mark({tap->faultSince.value_or(secondsOn(device)), Marker::Kind::Fault, device.identity().title(),
                  fault.text});
    }
}

int Acquisition::take(const Device& device, const Polled& polled) {
    const int id = streamOf(device, polled.parameter);
    PollPace& pace = paces_[id];
    if (!polled.reading) {
        pace.last = -HUGE_VAL;
        return id;
    }
    // Polling gives way to all other work, and a line across such a pause would be a guess.
    const double interval = polled.time - std::exchange(pace.last, polled.time);
    Rows rows;
    rows.begin(polled.time, interval > std::max(1.0, 4 * pace.interval));
    pace.interval = std::isfinite(interval) ? interval : pace.interval;
    rows.codes.push_back(store_->channel({id}).encode(polled.parameter.quantity.toEngineering(*polled.reading)));
    append(id, rows);
    return id;
}

void Acquisition::copyTo(Sink* sink, double since) {
    copy_ = sink;
    if (sink == nullptr)
        return;
    for (const auto& [id, track] : store_->tracks())
        sink->declare(id, track.stream());
    store_->replay({since, HUGE_VAL}, *sink);
}

std::optional<int> Acquisition::streamOf(const Device& device) const {
    const auto tap = std::ranges::find(taps_, &device, &Tap::device);
    return tap == taps_.end() ? std::nullopt : tap->stream;
}

int Acquisition::streamOf(const Device& device, const Parameter& parameter) {
    return idOf(device, {Channel::of(parameter.key, parameter.name, parameter.quantity)}, true);
}

double Acquisition::now() const {
    return taps_.empty() ? std::max(store_->span().to, 0.0) : secondsOn(*taps_.front().device);
}

int Acquisition::idOf(const Device& device, std::vector<Channel> channels, bool polled) {
    const DeviceIdentity& identity = device.identity();
    const QString name = identity.name.isEmpty() ? QString() : QString(identity.name).replace('@', '_').left(60) + '@';
    const Stream stream{identity.title(), name + tagOf(identity), identity.link, polled, std::move(channels)};
    for (const auto& [id, track] : store_->tracks())
        if (track.stream() == stream)
            return id;
    const auto id = static_cast<int>(store_->tracks().size());
    declare(id, stream);
    return id;
}

void Acquisition::declare(int id, const Stream& stream) {
    store_->declare(id, stream);
    if (copy_ != nullptr)
        copy_->declare(id, stream);
}

void Acquisition::append(int id, const Rows& rows) {
    store_->append(id, rows);
    if (copy_ != nullptr)
        copy_->append(id, rows);
}

void Acquisition::mark(const Marker& marker) {
    store_->mark(marker);
    if (copy_ != nullptr)
        copy_->mark(marker);
}

} // namespace vb::scope
