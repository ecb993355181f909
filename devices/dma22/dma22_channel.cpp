#include "devices/dma22/dma22_channel.h"

namespace vb::dma22 {
namespace {

/// After this many in a row, other telegrams get a turn.
constexpr unsigned disablesInARow = 3;

} // namespace

bool Channel::hasNewStop(Instant now) const {
    return missedStop_ || (process_ != nullptr && process_->outputsRevoked(now));
}

void Channel::acknowledgeStop(Instant now) {
    missedStop_ = false;
    commanded_ = false;
    if (process_ != nullptr)
        process_->fillOutputs({}, now);
}

void Channel::endControl() const {
    if (process_ != nullptr)
        process_->stop();
}

Outputs Channel::outputs(Instant now) {
    if (!isInControl())
        return {};
    Outputs::Image image{};
    process_->fillOutputs(image, now);
    commanded_ = true;
    if (isInControl())
        return Outputs::fromImage(image);
    missedStop_ = true;
    return {};
}

void Channel::beginStop() {
    stop_ = StopStep::Disable;
    step_ = Step::Begin;
    heldValues_ = {};
    heldSwitches_.reset();
}

bool Channel::needsLastResort() const {
    return isDisabling() && failedDisables_ >= disablesInARow && failedDisables_ % 2 == 1;
}

Request Channel::stopRequest() const {
    switch (stop_) {
    case StopStep::Disable: return {Command::Write, address_, statusId, Outputs().switches()};
    case StopStep::ClearFirst: return {Command::Write, address_, setValue1Id, 0};
    case StopStep::ClearSecond: return {Command::Write, address_, setValue2Id, 0};
    case StopStep::Check:
    case StopStep::None: break;
    }
    return {Command::Read, address_, statusId, 1};
}

void Channel::takeStopReply(const Reply& reply) {
    switch (stop_) {
    case StopStep::Disable: stop_ = StopStep::Check; break;
    case StopStep::Check: checkStop(reply); break;
    case StopStep::ClearFirst: stop_ = StopStep::ClearSecond; break;
    case StopStep::ClearSecond:
    case StopStep::None: stop_ = StopStep::None; break;
    }
}

void Channel::checkStop(const Reply& reply) {
    if (reply.exception == 0 && !status::runs(reply.words[0])) {
        failedDisables_ = 0;
        stop_ = StopStep::ClearFirst;
        return;
    }
    ++failedDisables_;
    // The next round that finds the module running begins the stop again.
    stop_ = failedDisables_ % disablesInARow == 0 ? StopStep::None : StopStep::Disable;
}

void Channel::beginRound(Instant now) {
    const auto layout = process_->layout();
    const auto mode = layout->selectors.find(QStringLiteral("e00"));
    mode_ = mode != layout->selectors.end() ? mode->second : 0;
    wanted_.reset();
    if (isInControl())
        wanted_ = outputs(now);
    advance();
}

bool Channel::isNeeded(Step step) const {
    if (step >= Step::ReadStatus)
        return true;
    if (!wanted_)
        return false;
    if (step == Step::WriteSwitches)
        return heldSwitches_ != wanted_->switches();
    // While the module is disabled, a set value follows every flicker of the actual value. That is not worth writing.
    const std::size_t value = step == Step::WriteFirst ? 0 : 1;
    return wanted_->enables() && heldValues_.at(value) != wanted_->values.at(value);
}

void Channel::advance() {
    do
        step_ = static_cast<Step>(static_cast<int>(step_) + 1);
    while (!isNeeded(step_));
}

Request Channel::roundRequest(Instant now) {
    if (step_ == Step::Begin)
        beginRound(now);
    const Outputs wanted = wanted_.value_or(Outputs());
    switch (step_) {
    case Step::WriteFirst: return {Command::Write, address_, commandedIds(mode_)[0], wanted.values[0]};
    case Step::WriteSecond: return {Command::Write, address_, commandedIds(mode_)[1], wanted.values[1]};
    case Step::WriteSwitches: return {Command::Write, address_, statusId, wanted.switches()};
    case Step::ReadFirst: return {Command::Read, address_, cyclicIds(mode_)[0], 1};
    case Step::ReadSecond: return {Command::Read, address_, cyclicIds(mode_)[1], 1};
    case Step::ReadStatus:
    case Step::Begin: break;
    }
    return {Command::Read, address_, statusId, 1};
}

bool Channel::takeRoundReply(const Reply& reply, Instant now) {
    // A value that this module lacks reads as 0. One that it failed to read must not, since a set value may follow it.
    const bool lacksValue = step_ > Step::ReadStatus && reply.exception == exception::wrongId;
    if (reply.exception != 0 && !lacksValue) {
        lose(step_ < Step::ReadStatus ? Command::Write : Command::Read, reply.exception);
        return true;
    }
    const std::uint16_t word = reply.words[0];
    switch (step_) {
    case Step::Begin: return true;
    case Step::WriteFirst: heldValues_[0] = word; break;
    case Step::WriteSecond: heldValues_[1] = word; break;
    case Step::WriteSwitches: heldSwitches_ = word; break;
    case Step::ReadStatus: takeStatus(word); break;
    case Step::ReadFirst: inputs_[1] = word; break;
    case Step::ReadSecond:
        inputs_[2] = word;
        endRound(now);
        return true;
    }
    advance();
    return false;
}

void Channel::takeStatus(Raw word) {
    // A low hardware enable clears the switches, and may come and go between two rounds.
    const bool enableReturned = status::hasHardwareEnable(word) && !status::hasHardwareEnable(inputs_[0]);
    const bool lostDisable = status::runs(word) && wanted_ && !wanted_->enables();
    if (enableReturned || lostDisable)
        heldSwitches_.reset();
    inputs_[0] = static_cast<std::uint16_t>(word);
}

void Channel::endRound(Instant now) {
    step_ = Step::Begin;
    showsErrorNumber_ = false;
    deliver(now);
    const bool shouldRest = process_ != nullptr && process_->wasEverInControl() && !process_->isInControl();
    if (shouldRest && status::runs(inputs_[0]))
        beginStop();
}

void Channel::takeCyclic(const Reply& reply, Instant now) {
    std::copy_n(reply.words.begin(), inputs_.size(), inputs_.begin());
    step_ = Step::Begin;
    showsErrorNumber_ = true;
    deliver(now);
}

void Channel::deliver(Instant now) {
    problem_ = {};
    std::array<Byte, moduleInputs> image{};
    for (std::size_t word = 0; word < inputs_.size(); ++word)
        store(ByteSpan(image).subspan(2 * word, 2), inputs_.at(word));
    if (process_ != nullptr)
        process_->takeInputs(image, now);
}

void Channel::lose(Command command, Byte code) {
    step_ = Step::Begin;
    if (code != 0)
        problem_ = {command, code};
    if (process_ != nullptr)
        process_->linkLost();
}

} // namespace vb::dma22
