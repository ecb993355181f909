#include "core/model/process_data.h"

#include <utility>

namespace vb {
namespace {

/// No device here updates faster, and it bounds the memory that a very fast line would fill.
constexpr Duration sampleSpacing = 500us;

} // namespace

QString describe(Release release) {
    switch (release) {
    case Release::None: break;
    case Release::Stopped: return Msg::tr("Stopped: control was released.");
    case Release::LinkLost: return Msg::tr("Control was released because the link was lost. Motion does not resume.");
    case Release::Fault: return Msg::tr("Control was released because the device reported a fault.");
    case Release::Frozen: return Msg::tr("Control was released because the program did not respond for a second.");
    case Release::Limit: return Msg::tr("Control was released because a value passed its limit.");
    }
    return {};
}

void ProcessData::setLayout(std::shared_ptr<const Layout> layout) {
    const std::scoped_lock lock(lease_->mutex);
    const bool sameSignals = layout->signals == layout_->signals;
    state_ = sameSignals && state_ != nullptr ? findKey(layout->states, state_->key) : nullptr;
    layout_ = std::move(layout);
    if (sameSignals)
        return;
    release(Release::Stopped);
    live_ = false;
    override_.reset();
    generated_.reset();
    values_.clear();
    for (const Signal& signal : layout_->signals)
        values_.push_back(lease_->epoch == 0 ? signal.idle : signal.rest);
    samples_.reset(values_.size());
}

std::shared_ptr<const Layout> ProcessData::layout() const {
    const std::scoped_lock lock(lease_->mutex);
    return layout_;
}

Snapshot ProcessData::snapshot() const {
    const std::scoped_lock lock(lease_->mutex);
    followLease();
    Snapshot result{layout_, live_, lease_->held, lease_->release, state_, values_, cycles_};
    if (override_)
        result.values[override_->first] = override_->second;
    return result;
}

std::uint64_t ProcessData::cycles() const {
    const std::scoped_lock lock(lease_->mutex);
    return cycles_;
}

bool ProcessData::isLive() const {
    const std::scoped_lock lock(lease_->mutex);
    return live_;
}

bool ProcessData::wasEverInControl() const {
    const std::scoped_lock lock(lease_->mutex);
    return lease_->epoch != 0;
}

bool ProcessData::isInControl() const {
    const std::scoped_lock lock(lease_->mutex);
    return lease_->held;
}

Samples ProcessData::takeSamples(SampleRing::Cursor& cursor) const {
    const std::scoped_lock lock(lease_->mutex);
    return samples_.take(cursor);
}

Result<> ProcessData::takeControl(const std::atomic<bool>* abort) {
    const std::scoped_lock lock(lease_->mutex);
    if (abort != nullptr && *abort)
        return cancelledError();
    if (!live_)
        return deviceError(Msg::tr("Control needs live process data, and none is arriving."));
    if (!std::exchange(lease_->held, true))
        ++lease_->epoch;
    lease_->release = Release::None;
    lease_->beaten = true;
    lease_->abort = abort;
    followLease();
    restSetpoints();
    return {};
}

void ProcessData::heartbeat() {
    const std::scoped_lock lock(lease_->mutex);
    lease_->beaten = true;
}

void ProcessData::stop() {
    const std::scoped_lock lock(lease_->mutex);
    override_.reset();
    release(Release::Stopped);
}

void ProcessData::release(Release reason) {
    if (!std::exchange(lease_->held, false))
        return;
    ++lease_->epoch;
    lease_->release = reason;
    lease_->abort = nullptr;
}

void ProcessData::followLease() const {
    if (std::exchange(epoch_, lease_->epoch) == lease_->epoch)
        return;
    override_.reset();
    generated_.reset();
    for (const Signal& signal : layout_->signals)
        if (signal.isOutput())
            values_[indexOf(signal)] = signal.rest;
}

void ProcessData::restSetpoints() {
    if (!lease_->held || layout_->states.empty())
        return;
    for (const Signal& signal : layout_->signals) {
        if (signal.kind != Signal::Kind::Setpoint)
            continue;
        const Signal* actual = layout_->signal(signal.follows);
        values_[indexOf(signal)] = actual != nullptr ? std::clamp(values_[indexOf(*actual)], signal.quantity.lowest(),
                                                                  signal.quantity.highest())
                                                     : signal.rest;
    }
}

Result<const Signal*> ProcessData::commandable(const QString& key) const {
    followLease();
    const Signal* signal = layout_->signal(key);
    if (signal == nullptr || !signal->isOutput())
        return usageError(Msg::tr("There is no output \"%1\".").arg(key));
    if (!lease_->held)
        return deviceError(lease_->release == Release::None ? Msg::tr("Take control first.")
                                                            : describe(lease_->release));
    const State* running = layout_->runningState();
    if (signal->kind == Signal::Kind::Setpoint && running != nullptr && state_ != running)
        return deviceError(Msg::tr("A set value is accepted only in the state %1.").arg(running->name));
    return signal;
}

Result<> ProcessData::setOutput(const QString& key, Raw value) {
    const std::scoped_lock lock(lease_->mutex);
    const auto signal = commandable(key);
    VB_TRY(signal);
    VB_TRY((*signal)->quantity.check(value));
    if (generated_ == indexOf(**signal))
        generated_.reset();
    values_[indexOf(**signal)] = value;
    return {};
}

Result<> ProcessData::generate(const QString& key, std::shared_ptr<SetpointSource> source) {
    const std::scoped_lock lock(lease_->mutex);
    generated_.reset();
    if (!source)
        return {};
    const auto signal = commandable(key);
    VB_TRY(signal);
    source_ = std::move(source);
    generated_ = indexOf(**signal);
    return {};
}

bool ProcessData::isGenerating() const {
    const std::scoped_lock lock(lease_->mutex);
    followLease();
    return generated_.has_value();
}

void ProcessData::runSource(Instant now) {
    if (const State* running = layout_->runningState(); running != nullptr && state_ != running)
        generated_.reset();
    if (!generated_)
        return;
    const Quantity& range = layout_->signals[*generated_].quantity;
    const std::optional<Raw> value = source_->valueAt(now, values_);
    if (value && range.unscaled(*value) >= range.unscaled(range.lowest()) &&
        range.unscaled(*value) <= range.unscaled(range.highest())) {
        values_[*generated_] = *value;
        return;
    }
    release(Release::Limit);
    followLease();
}

void ProcessData::overrideOutput(const QString& key, std::optional<Raw> value) {
    const std::scoped_lock lock(lease_->mutex);
    followLease();
    override_.reset();
    if (const Signal* signal = layout_->signal(key); signal != nullptr && value)
        override_.emplace(indexOf(*signal), *value);
}

void ProcessData::supervise(Instant now) {
    if (std::exchange(lease_->beaten, false))
        lease_->lastBeat = now;
    if (lease_->abort != nullptr && *lease_->abort)
        release(Release::Stopped);
    else if (now - lease_->lastBeat >= heartbeatLimit)
        release(Release::Frozen);
    followLease();
}

void ProcessData::fillOutputs(ByteSpan image, Instant now) {
    const std::scoped_lock lock(lease_->mutex);
    supervise(now);
    if (generated_)
        runSource(now);
    filledUnder_ = lease_->held ? std::optional(epoch_) : std::nullopt;
    for (const Signal& signal : layout_->signals) {
        const std::size_t index = indexOf(signal);
        if (signal.isOutput())
            signal.write(image, override_ && override_->first == index ? override_->second : values_[index]);
    }
}

bool ProcessData::outputsRevoked(Instant now) {
    const std::scoped_lock lock(lease_->mutex);
    supervise(now);
    return filledUnder_.value_or(epoch_) != epoch_;
}

void ProcessData::observeOutputs(ByteView image) {
    const std::scoped_lock lock(lease_->mutex);
    for (const Signal& signal : layout_->signals)
        if (signal.isOutput())
            values_[indexOf(signal)] = signal.read(image);
}

void ProcessData::takeInputs(ByteView image, Instant now) {
    const std::scoped_lock lock(lease_->mutex);
    const State* before = state_;
    for (const Signal& signal : layout_->signals)
        if (!signal.isOutput())
            values_[indexOf(signal)] = signal.read(image);
    if (const Signal* status = layout_->firstSignal(Signal::Kind::Status))
        state_ = layout_->stateOf(values_[indexOf(*status)]);
    live_ = true;
    ++cycles_;

    const auto isFault = [](const State* state) { return state != nullptr && state->kind == State::Kind::Fault; };
    if (isFault(state_) && !isFault(before))
        release(Release::Fault);
    followLease();
    if (state_ == nullptr || !state_->isEnergised())
        restSetpoints();

    if (now - lastSample_ < sampleSpacing && cycles_ > 1)
        return;
    lastSample_ = now;
    const std::span<double> row = samples_.add(toSeconds(now.time_since_epoch()), lease_->held);
    for (std::size_t i = 0; i < row.size(); ++i)
        row[i] = layout_->signals[i].quantity.toEngineering(values_[i]);
}

void ProcessData::linkLost() {
    const std::scoped_lock lock(lease_->mutex);
    live_ = false;
    override_.reset();
    samples_.markGap();
    release(Release::LinkLost);
}

} // namespace vb
