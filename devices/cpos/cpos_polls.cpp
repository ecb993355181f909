#include "devices/cpos/cpos_device.h"

// The bus thread's side of a Positioner: what each poll carries, and what its answer changes.
namespace vb::cpos {
namespace {

constexpr Byte quitLetter = 'Q';
/// How far outside its range a position can be believed.
constexpr Raw overtravel = 100;

bool isAboutParameter(const Message& message) {
    return message.letter == 'G' || message.letter == 'S';
}

} // namespace

bool Positioner::keepsRequest() const {
    if (!current_ || current_->dropped)
        return false;
    if (!current_->reply)
        return true;
    if (!queue_.empty())
        return false;
    // While one of these stands, the device reports each change of the mode, or of the action's status.
    const bool asksForMode = current_->request.letter == 'G' && current_->request.id == modeId;
    return asksForMode || acting_ != Acting::No;
}

void Positioner::chooseRequest() {
    if (acting_ == Acting::Moving && !process().isInControl()) {
        acting_ = Acting::Aborting;
        dropJobs();
    }
    if (keepsRequest())
        return;
    if (acting_ == Acting::Aborting) {
        current_ = std::make_shared<Job>(Job{{.letter = quitLetter}});
    } else if (queue_.empty()) {
        current_ = std::make_shared<Job>(Job{modeRequest});
    } else {
        current_ = queue_.front();
        queue_.pop_front();
    }
    ++toggle_;
    current_->request.toggle = toggle_;
}

void Positioner::leaveAlone(std::optional<int> obstacle) {
    if (!obstacle || mode_ != automatic)
        return;
    obstacle_ = obstacle;
    dropJobs();
}

void Positioner::followValve() {
    const bool stops = stopWanted_.exchange(false);
    if (!position_)
        return;
    if (stops && acting_ == Acting::No)
        leaveAlone(settings_.obstacle());
    const bool movesOtherwise = driven_ || acting_ != Acting::No || mode_ != automatic;
    if (stops || movesOtherwise)
        held_ = *position_;
}

Positioner::Poll Positioner::choosePoll() const {
    if (!hasKnownSizes() || obstacle_)
        return Poll::Idle;
    // Without a parameter channel, there is no reason to send anything before we have driven.
    const bool canHold = hasStartValue_ || (position_ && (hasChannel() || hasDriven_));
    if (!canHold)
        return Poll::Idle;
    return driven_ ? Poll::Drive : Poll::Hold;
}

bool Positioner::fillPoll(ByteSpan outputs, Instant now) {
    std::array<Byte, output::size> image{};
    process().fillOutputs(image, now);
    followValve();
    driven_ = image[output::command] == output::drive && acting_ == Acting::No;
    hasDriven_ = hasDriven_ || driven_;
    const Poll poll = choosePoll();
    if (poll == Poll::Idle)
        return false;
    if (poll == Poll::Hold) {
        const Raw holding = mirrored_ ? fullStroke - held_ : held_;
        store(ByteSpan(image).subspan(output::setpoint, 2), holding);
        store(ByteSpan(image).subspan(output::processValue, 2), holding);
    }
    std::copy_n(image.begin(), std::min(outputs.size(), output::onWire), outputs.begin());
    if (hasChannel()) {
        chooseRequest();
        current_->request.putInto(outputs);
    }
    return true;
}

void Positioner::takeDirection(bool falls) {
    // A start value is sent as the user gave it, whichever way the device reads it.
    if (hasStartValue_ && falls != mirrored_)
        held_ = fullStroke - held_;
    mirrored_ = falls;
}

void Positioner::takeReply(const Message& reply) {
    if (!current_ || current_->dropped || !reply.answers(current_->request))
        return;
    current_->reply = reply.value;
    if (reply.letter == quitLetter)
        acting_ = Acting::No;
    if (!isAboutParameter(reply))
        return;
    if (reply.id == modeId)
        mode_ = reply.value & input::modeMask;
    if (reply.id == directionId)
        takeDirection(reply.value == 1);
    settings_.learn(reply.id, extend(reply.value, 32, true));
    if (connecting_ && !hasStartValue_)
        leaveAlone(settings_.obstacleAt(held_));
}

void Positioner::beginHolding(Raw position, ByteView inputs) {
    held_ = position;
    if (!hasChannel())
        return;
    // The reply to an earlier master's request must not pass for ours.
    toggle_ = Message::in(inputs).toggle;
    queue_.push_front(std::make_shared<Job>(Job{{.letter = 'G', .id = directionId}}));
    // After a lost link the settings are known. An action that may still run needs its Q whatever they are.
    if (acting_ == Acting::No)
        leaveAlone(settings_.obstacleAt(position));
}

void Positioner::showInputs(ByteView inputs, Raw position, Instant now) {
    std::array<Byte, input::size> image{};
    std::copy_n(inputs.begin(), std::min(inputs.size(), input::onWire), image.begin());
    const bool moves = acting_ == Acting::Moving || acting_ == Acting::Aborting;
    image[input::status] = static_cast<Byte>(mode_ | (driven_ ? input::driven : 0) | (moves ? input::acting : 0));
    store(ByteSpan(image).subspan(input::mirrored, 2), fullStroke - position);
    if (moves) {
        image[input::step] = step();
        image[input::calibrationPoint] = calibrationPoint();
    }
    process().takeInputs(image, now);
}

void Positioner::takePoll(ByteView inputs, Instant now) {
    if (!hasKnownSizes())
        return;
    const Raw reported = extend(load(inputs.first(2)), 16, true);
    const Raw position = std::clamp<Raw>(reported, 0, fullStroke);
    if (std::abs(reported - position) > overtravel) {
        pollsLost();
        implausible_ = reported;
        return;
    }
    implausible_.reset();
    if (!position_ && !hasStartValue_)
        beginHolding(position, inputs);
    position_ = position;
    if (hasChannel())
        takeReply(Message::in(inputs));
    showInputs(inputs, position, now);
}

void Positioner::dropJobs() {
    if (current_)
        current_->dropped = true;
    for (const JobPtr& job : queue_)
        job->dropped = true;
    current_.reset();
    queue_.clear();
}

void Positioner::pollsLost() {
    process().linkLost();
    // The start value was for the first connection: sent again, it would resume motion.
    if (position_)
        hasStartValue_ = false;
    if (acting_ != Acting::No)
        acting_ = Acting::Aborting;
    position_.reset();
    implausible_.reset();
    driven_ = false;
    dropJobs();
}

} // namespace vb::cpos
