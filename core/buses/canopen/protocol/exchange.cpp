#include "core/buses/canopen/protocol/exchange.h"

namespace vb::canopen {
namespace {

constexpr Duration errandTimeout = 100ms;
constexpr Duration unguardedSilence = 900ms;
/// What each input may add to a round that goes by SDO.
constexpr Duration timePerInput = 10ms;
/// An input whose TPDO is this late is asked for. Parameters hold up the inputs for as long.
constexpr Duration inputPatience = 40ms;
constexpr int mostFailedOutputs = 3;
/// A device may refuse an output for good. Only its state can then tell whether it has stopped.
constexpr int mostUndeliveredRounds = 10;

} // namespace

Exchange::Exchange(ExchangeClient& client, ExchangePlan plan, Instant now)
    : client_(client),
      plan_(std::move(plan)),
      inputs_(imageSizeOf(plan_.inputs)),
      freshness_(plan_.inputs.size()),
      roundBegan_(now - plan_.pollPeriod),
      outputs_(imageSizeOf(plan_.outputs)),
      observed_(outputs_.size()),
      delivered_(plan_.outputs.size()),
      isWrittenThisRound_(plan_.outputs.size()),
      nextCycle_(now) {
    transfer_.timeout = errandTimeout;
    transfer_.data.reserve(sizeof(std::uint32_t));
}

void Exchange::beginGuarded(Duration silence) {
    guardedFor_ = silence;
    failedOutputs_ = 0;
}

bool Exchange::needsSync() const {
    const auto isInUse = [](const Pdo& pdo) { return pdo.isOn() && pdo.isSynchronous(); };
    return isGuarded() && (std::ranges::any_of(plan_.tpdos, isInUse) || std::ranges::any_of(plan_.rpdos, isInUse));
}

void Exchange::setPassenger(Object object, std::int64_t value) {
    if (plan_.passengers.contains(object))
        plan_.passengers[object] = value;
}

Instant Exchange::lossDueAt() const {
    return roundBegan_ + guardedFor_.value_or(unguardedSilence + timePerInput * std::ssize(freshness_));
}

Instant Exchange::poll(can::Outbox& out, Instant now) {
    const bool isSilent = (isLive_ || isGuarded()) && now >= lossDueAt();
    const bool isDeaf = isGuarded() && failedOutputs_ >= mostFailedOutputs;
    if (isSilent || isDeaf) {
        lose(&out, now);
    } else if (now >= lossDueAt()) {
        // The first inputs of a round that drags on would be old at its end.
        roundBegan_ = now;
        std::ranges::fill(freshness_, Input());
    }
    if (now >= nextCycle_) {
        nextCycle_ = std::max(nextCycle_ + cycle, now + cycle / 2);
        sendOutputs(out, now);
    }
    return nextCycle_;
}

void Exchange::sendOutputs(can::Outbox& out, Instant now) {
    wanted_ = client_.fillOutputs(outputs_, inputs_, now);
    // Someone else may write them while we do not.
    if (wanted_ == ExchangeClient::Outputs::Untouched)
        std::ranges::fill(delivered_, std::nullopt);
    if (!isGuarded())
        return;
    for (const Pdo& pdo : plan_.rpdos) {
        out.add(pdo.pack([this](const Mapped& each) -> std::int64_t {
            const Slot* slot = slotOf(plan_.outputs, each.object);
            return slot != nullptr ? slot->read(outputs_) : plan_.passengers.at(each.object);
        }));
    }
}

void Exchange::lose(can::Outbox* out, Instant now) {
    client_.exchangeLost();
    if (out != nullptr)
        sendOutputs(*out, now);
    else
        wanted_ = client_.fillOutputs(outputs_, inputs_, now);
    endGuarded();
    isLive_ = false;
    checked_ = 0;
    errand_ = Errand::None;
    roundBegan_ = now;
    std::ranges::fill(freshness_, Input());
    std::ranges::fill(delivered_, std::nullopt);
    std::fill(isWrittenThisRound_.begin(), isWrittenThisRound_.end(), false);
    if (phase_ == Phase::Running && !plan_.identity.empty())
        phase_ = Phase::Checking;
}

void Exchange::receive(const can::Frame& frame, Instant now) {
    if (phase_ != Phase::Running)
        return;
    for (const Pdo& pdo : plan_.tpdos) {
        if (!pdo.isIn(frame))
            continue;
        pdo.unpack(frame, [this](const Mapped& each, std::int64_t value) {
            if (const Slot* slot = slotOf(plan_.inputs, each.object)) {
                slot->write(inputs_, value);
                freshness_[static_cast<std::size_t>(slot - plan_.inputs.data())] = {.isFresh = true, .cameByPdo = true};
            }
        });
        completeRound(now);
    }
    for (const Pdo& pdo : plan_.rpdos) {
        if (!pdo.isIn(frame))
            continue;
        pdo.unpack(frame, [this](const Mapped& each, std::int64_t value) {
            if (const Slot* slot = slotOf(plan_.outputs, each.object))
                slot->write(observed_, value);
        });
        client_.observeOutputs(observed_);
    }
}

void Exchange::completeRound(Instant now) {
    if (!std::ranges::all_of(freshness_, &Input::isFresh))
        return;
    for (Input& each : freshness_)
        each.isFresh = false;
    std::fill(isWrittenThisRound_.begin(), isWrittenThisRound_.end(), false);
    roundBegan_ = now;
    roundCycle_ = nextCycle_;
    isLive_ = true;
    // A stop is confirmed by counting rounds, so none counts before the stop has been taken.
    undeliveredRounds_ = isStopOnItsWay() ? undeliveredRounds_ + 1 : 0;
    const bool isOverdue = undeliveredRounds_ > mostUndeliveredRounds;
    if (undeliveredRounds_ == 0 || (isOverdue && plan_.showsState))
        client_.takeInputs(inputs_, now);
    else if (isOverdue)
        client_.exchangeLost();
}

bool Exchange::isStopOnItsWay() const {
    for (std::size_t index = 0; index < plan_.outputs.size(); ++index)
        if (const Slot& slot = plan_.outputs[index];
            !isSentByPdo(slot) &&
            (!delivered_[index] || (!plan_.showsState && delivered_[index] != slot.read(outputs_))))
            return wanted_ == ExchangeClient::Outputs::Stopping;
    return false;
}

bool Exchange::isSentByPdo(const Slot& slot) const {
    return isGuarded() && std::ranges::any_of(plan_.rpdos, [&](const Pdo& pdo) { return pdo.carries(slot.object); });
}

std::optional<std::size_t> Exchange::outputToWrite() const {
    using enum ExchangeClient::Outputs;
    if (wanted_ == Untouched)
        return std::nullopt;
    const std::size_t count = std::min<std::size_t>(wanted_ == WordOnly ? 1 : SIZE_MAX, plan_.outputs.size());
    for (std::size_t turn = 0; turn < count; ++turn) {
        // A control word stops before the set values change, and enables only after them.
        const std::size_t index = wanted_ == Stopping ? turn : count - 1 - turn;
        const Slot& slot = plan_.outputs[index];
        const bool isRepeated = wanted_ == Stopping && index == 0;
        if (!isSentByPdo(slot) && !isWrittenThisRound_[index] &&
            (isRepeated || delivered_[index] != slot.read(outputs_)))
            return index;
        if (wanted_ == Standing && !isSentByPdo(slot) && !delivered_[index])
            break;
    }
    return std::nullopt;
}

Instant Exchange::pollDueAt(const Input& input) const {

    const Duration period = isGuarded() ? cycle : plan_.pollPeriod;
    return roundBegan_ + (input.cameByPdo ? period + inputPatience : period - cycle);
}

Transfer* Exchange::errand(Errand kind, std::size_t index, Object object) {
    errand_ = kind;
    errandIndex_ = index;
    transfer_.object = object;
    transfer_.writes = kind == Errand::Output;
    return &transfer_;
}

Transfer* Exchange::nextTransfer(bool othersWait, Instant now) {
    if (phase_ == Phase::Replaced || now < retryAt_)
        return nullptr;
    if (phase_ == Phase::Checking)
        return errand(Errand::Identity, checked_, plan_.identity[checked_].first);
    if (const auto index = outputToWrite()) {
        const Slot& slot = plan_.outputs[*index];
        const ByteView bytes = ByteView(outputs_).subspan(slot.byte, slot.size);
        transfer_.data.assign(bytes.begin(), bytes.end());
        isWrittenThisRound_[*index] = true;
        return errand(Errand::Output, *index, slot.object);
    }
    // No round begins in the cycle in which the last one has ended.
    const Instant earliest = std::max(roundBegan_ + (othersWait ? inputPatience : 0ms), roundCycle_);
    for (std::size_t index = 0; index < freshness_.size(); ++index)
        if (!freshness_[index].isFresh && now >= std::max(pollDueAt(freshness_[index]), earliest))
            return errand(Errand::Input, index, plan_.inputs[index].object);
    return nullptr;
}

void Exchange::finishTransfer(Instant now) {
    const Errand finished = std::exchange(errand_, Errand::None);
    const bool isDone = transfer_.outcome == Transfer::Outcome::Done;
    const std::uint32_t value = numberIn(transfer_.data);
    // The channel is left to others for a moment.
    if (!isDone && finished != Errand::Output)
        retryAt_ = now + cycle;
    if (finished == Errand::Output) {
        delivered_[errandIndex_] = isDone ? std::optional(value) : std::nullopt;
        failedOutputs_ = isDone ? 0 : failedOutputs_ + 1;
    } else if (finished == Errand::Input && isDone) {
        plan_.inputs[errandIndex_].write(inputs_, value);
        freshness_[errandIndex_] = {.isFresh = true};
        completeRound(now);
    } else if (finished == Errand::Identity && isDone) {
        if (value != plan_.identity[checked_].second)
            phase_ = Phase::Replaced;
        else if (++checked_ == plan_.identity.size())
            phase_ = Phase::Running;
    }
}

} // namespace vb::canopen
