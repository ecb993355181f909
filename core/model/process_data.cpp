#include "core/model/process_data.h"

#include <cmath>
#include <utility>

namespace vb {
namespace {

/// No device here updates faster, and it bounds the memory that a very fast line would fill.
constexpr Duration sampleSpacing = 500us;
/// Of three inputs after a stop, at least one answers a request that carried it, even across a retry.
constexpr int inputsToConfirm = 3;
/// Where the inputs show no state, late and doubled replies must not add up to a confirmation.
constexpr int statelessInputsToConfirm = 6;

bool isDriven(const State* state) {
    return state != nullptr && (state->isEnergised() || state->driven);
}

} // namespace

QString describe(Release release) {
    switch (release) {
    case Release::None: break;
    case Release::Stopped: return Msg::tr("Stopped: control was released.");
    case Release::LinkLost: return Msg::tr("Control was released because the link was lost. Motion does not resume.");
    case Release::Fault: return Msg::tr("Control was released because the device reported a fault.");
    case Release::Frozen: return Msg::tr("Control was released because the program did not respond for a second.");
    case Release::Limit: return Msg::tr("Control was released because a value passed its limit.");
    case Release::Overridden:
        return Msg::tr("Control was released because another program stopped the device or set its outputs.");
    case Release::Refused: return Msg::tr("Control was released because the master refused the outputs.");
    case Release::Unguarded:
        return Msg::tr("Control was released because the program was suspended, or its guard has ended.");
    }
    return {};
}

bool Snapshot::runs() const {
    if (inControl && state == nullptr)
        return true;
    const auto isCommanded = [this](const Signal& signal) { return signal.isOutput() && value(signal) != signal.rest; };
    return isDriven(state) || (outputsObserved && !inControl && std::ranges::any_of(layout->signals, isCommanded));
}

ProcessData::ProcessData(std::shared_ptr<ControlLease> lease) : lease_(std::move(lease)) {
    const std::scoped_lock lock(lease_->mutex);
    lease_->members.push_back(this);
}

ProcessData::~ProcessData() {
    const std::scoped_lock lock(lease_->mutex);
    std::erase(lease_->members, this);
}

void ProcessData::setLayout(std::shared_ptr<const Layout> layout) {
    const std::scoped_lock lock(lease_->mutex);
    if (layout->signals == layout_->signals) {
        state_ = state_ != nullptr ? findKey(layout->states, state_->key) : nullptr;
        layout_ = std::move(layout);
        return;
    }
    release(Release::Stopped);
    state_ = nullptr;
    layout_ = std::move(layout);
    live_ = false;
    override_.reset();
    generated_.reset();
    values_.clear();
    for (const Signal& signal : layout_->signals)
        values_.push_back(lease_->state == ControlLease::State::Untouched ? signal.idle : signal.rest);
    observed_.assign(values_.size(), 0);
    observing_ = false;
    samples_.reset(values_.size());
}

std::shared_ptr<const Layout> ProcessData::layout() const {
    const std::scoped_lock lock(lease_->mutex);
    return layout_;
}

Snapshot ProcessData::snapshot() const {
    Snapshot result;
    snapshotInto(result);
    return result;
}

void ProcessData::snapshotInto(Snapshot& result) const {
    const std::scoped_lock lock(lease_->mutex);
    result.layout = layout_;
    result.live = live_;
    result.inControl = lease_->isHeld();
    result.release = lease_->release;
    result.state = state_;
    result.cycles = cycles_;
    result.values.resize(values_.size());
    result.stopUnconfirmed = !lease_->isHeld() && stopsConfirmed_ != lease_->stops;
    result.outputsObserved = observing_ && !lease_->isHeld();
    for (std::size_t index = 0; index < values_.size(); ++index)
        result.values[index] = shownValue(index);
    if (override_)
        result.values[override_->first] = override_->second;
}

Raw ProcessData::shownValue(std::size_t index) const {
    const bool isForeign = observing_ && !lease_->isHeld() && layout_->signals[index].isOutput();
    return isForeign ? observed_[index] : values_[index];
}

bool ProcessData::isStopUnconfirmed() const {
    const std::scoped_lock lock(lease_->mutex);
    return !lease_->isHeld() && stopsConfirmed_ != lease_->stops;
}

std::uint64_t ProcessData::losses() const {
    const std::scoped_lock lock(lease_->mutex);
    return losses_;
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
    return lease_->state != ControlLease::State::Untouched;
}

bool ProcessData::isOverridden() const {
    const std::scoped_lock lock(lease_->mutex);
    return override_.has_value();
}

bool ProcessData::isInControl() const {
    const std::scoped_lock lock(lease_->mutex);
    return lease_->isHeld();
}

Samples ProcessData::takeSamples(SampleRing::Cursor& cursor) const {
    constexpr std::size_t rowsPerSlice = 128;
    Samples samples;
    for (bool isComplete = false; !isComplete;) {
        const std::scoped_lock lock(lease_->mutex);
        // Rows of two modes are never mixed.
        if (samples.layout && samples.layout->signals != layout_->signals)
            break;
        samples.layout = layout_;
        isComplete = samples_.takeInto(samples, cursor, rowsPerSlice);
    }
    return samples;
}

Result<> ProcessData::takeControl(const std::atomic<bool>* abort) {
    const std::scoped_lock lock(lease_->mutex);
    if (abort != nullptr && *abort)
        return cancelledError();
    if (!live_)
        return deviceError(Msg::tr("Control needs live process data, and none is arriving."));
    if (!lease_->isHeld())
        enter(ControlLease::State::Held);
    lease_->release = Release::None;
    lease_->beaten = true;
    lease_->abort = abort;
    restSetpoints();
    return {};
}

void ProcessData::heartbeat() {
    const std::scoped_lock lock(lease_->mutex);
    lease_->beaten = true;
}

void ProcessData::stop(Release reason) {
    const std::scoped_lock lock(lease_->mutex);
    override_.reset();
    release(reason);
}

void ProcessData::commandStop() {
    const std::scoped_lock lock(lease_->mutex);
    override_.reset();
    if (lease_->isHeld())
        release(Release::Stopped);
    else
        beginStop();
}

void ProcessData::guardUntil(std::optional<Instant> deadline) {
    const std::scoped_lock lock(lease_->mutex);
    lease_->guardedUntil = deadline;
}

void ProcessData::release(Release reason) {
    if (!lease_->isHeld())
        return;

    lease_->release = reason;
    lease_->abort = nullptr;
    beginStop();
}

void ProcessData::beginStop() {
    ++lease_->stops;
    enter(ControlLease::State::Stopped);
}

void ProcessData::confirmStop() {
    const int needed = layout_->states.empty() ? statelessInputsToConfirm : inputsToConfirm;
    inputsSinceStop_ = std::min(inputsSinceStop_ + 1, needed);
    if (!lease_->isHeld() && inputsSinceStop_ == needed && !isDriven(state_))
        stopsConfirmed_ = lease_->stops;
}

void ProcessData::enter(ControlLease::State state) {
    lease_->state = state;
    for (ProcessData* member : lease_->members)
        member->restOutputs();
}

void ProcessData::restOutputs() {
    inputsSinceStop_ = 0;
    override_.reset();
    generated_.reset();
    for (const Signal& signal : layout_->signals)
        if (signal.isOutput())
            values_[indexOf(signal)] = signal.rest;
}

void ProcessData::restSetpoints() {
    if (!lease_->isHeld() || layout_->states.empty())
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
    const Signal* signal = layout_->signal(key);
    if (signal == nullptr || !signal->isOutput())
        return usageError(Msg::tr("There is no output \"%1\".").arg(key));
    if (!lease_->isHeld())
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
}

void ProcessData::overrideOutput(const QString& key, std::optional<Raw> value) {
    const std::scoped_lock lock(lease_->mutex);
    override_.reset();
    if (const Signal* signal = layout_->signal(key); signal != nullptr && value)
        override_.emplace(indexOf(*signal), *value);
}

void ProcessData::supervise(Instant now) {
    if (lease_->beaten)
        lease_->lastBeat = now;
    lease_->beaten = false;
    if (lease_->abort != nullptr && *lease_->abort)
        release(Release::Stopped);
    else if (now - lease_->lastBeat >= heartbeatLimit)
        release(Release::Frozen);
    else if (lease_->guardedUntil && now >= *lease_->guardedUntil)
        release(Release::Unguarded);
}

void ProcessData::fillOutputs(ByteSpan image, Instant now) {
    const std::scoped_lock lock(lease_->mutex);
    supervise(now);
    if (generated_)
        runSource(now);
    stopsFilled_ = lease_->stops;
    for (const Signal& signal : layout_->signals) {
        const std::size_t index = indexOf(signal);
        if (signal.isOutput())
            signal.write(image, override_ && override_->first == index ? override_->second : values_[index]);
    }
}

bool ProcessData::outputsRevoked(Instant now) {
    const std::scoped_lock lock(lease_->mutex);
    supervise(now);
    return stopsFilled_ != lease_->stops;
}

void ProcessData::observeOutputs(ByteView image) {
    const std::scoped_lock lock(lease_->mutex);
    for (const Signal& signal : layout_->signals)
        if (signal.isOutput())
            observed_[indexOf(signal)] = signal.read(image);
    observing_ = true;
}

void ProcessData::forgetObservedOutputs() {
    const std::scoped_lock lock(lease_->mutex);
    observing_ = false;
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
    confirmStop();
    if (state_ == nullptr || !state_->isEnergised())
        restSetpoints();

    if (now - lastSample_ >= sampleSpacing || cycles_ == 1)
        addSample(now);
}

void ProcessData::addSample(Instant now) {
    lastSample_ = now;
    const std::span<double> row = samples_.add(toSeconds(now.time_since_epoch()), lease_->isHeld() || observing_);
    const bool followsSomeoneElse =
        isDriven(state_) && !lease_->isHeld() && !observing_ && stopsConfirmed_ == lease_->stops;
    for (std::size_t i = 0; i < row.size(); ++i) {
        const Signal& signal = layout_->signals[i];
        const bool isUnknown = followsSomeoneElse && signal.kind == Signal::Kind::Setpoint;
        row[i] = isUnknown ? NAN : signal.quantity.toEngineering(shownValue(i));
    }
}

void ProcessData::linkLost() {
    const std::scoped_lock lock(lease_->mutex);
    if (live_)
        ++losses_;
    live_ = false;
    inputsSinceStop_ = 0;
    override_.reset();
    samples_.markGap();
    release(Release::LinkLost);
}

} // namespace vb
