#include "devices/cpos/cpos_device.h"

namespace vb::cpos {
namespace {

/// The manual gives no durations. A large actuator may take 100 s for each stroke.
constexpr Duration longestAction = 30min;
constexpr Duration startPatience = 3s;
constexpr Duration standstillTime = 2s;
/// A large actuator takes a while to build up pressure.
constexpr Duration firstMovePatience = 10s;
/// How long the valve must rest before an end position that the operator has chosen is taken.
constexpr Duration restCheckTime = 500ms;
constexpr Raw positionNoise = 3;

/// A valve that has not moved can be at an end already only if it stands near one.
Result<> checkReachedAnEnd(bool moved, Raw position) {
    constexpr Raw nearAnEnd = 150;
    if (!moved && position > nearAnEnd && position < fullStroke - nearAnEnd)
        return deviceError(Msg::tr("The valve did not move, so its position was not taken. Check the air supply."));
    return {};
}

/// The manual ends an active error in FE for one action, and in EF for others.
bool isErrorStatus(std::uint32_t status) {
    return (status & 0xFFU) == 0xFE || (status & 0xFFU) == 0xEF;
}

Failure anotherAction(std::uint32_t status) {
    switch (status >> 16U & 0xFFU) {
    case 1: return deviceError(Msg::tr("Another action is active, started at the positioner's keys. End it there."));
    case 2:
        return deviceError(Msg::tr("Another action is active, started through e.sy-com. Close that browser window."));
    default: return deviceError(Msg::tr("Another action is active, started over the bus. End it first (action quit)."));
    }
}

} // namespace

Byte Positioner::step() const {
    if (!current_ || current_->request.letter != 'A' || !current_->reply)
        return 0xFF;
    const int id = current_->request.id;
    const std::uint32_t status = id == action::noInit ? 0 : *current_->reply & 0xFFU;
    const std::array<std::uint32_t, 11> lastStatus{0, 0, 0, 0, 6, 1, 1, 3, 4, 2, 2};
    const std::uint32_t firstStatus = id >= action::findFunction ? 2 : static_cast<std::uint32_t>(id != action::noInit);
    const bool isListed = status >= firstStatus && status <= lastStatus.at(static_cast<std::size_t>(id));
    return isListed ? static_cast<Byte>(static_cast<std::uint32_t>(id) * 16 + status) : Byte{0xFF};
}

Byte Positioner::calibrationPoint() const {
    if (!current_ || current_->request.letter != 'A' || current_->request.id != action::findCoefficient)
        return 0;
    return static_cast<Byte>(current_->reply.value_or(0) >> 8U);
}

Result<Positioner::JobPtr> Positioner::command(int id, std::uint32_t function, const Task& task) {
    auto guard = lock();
    const bool moves = id != action::clearErrors && id != action::setDefault;
    if (acting_ == Acting::Aborting || (moves && !process().isInControl()))
        return cancelledError();
    const bool isFirst = acting_ == Acting::No;
    acting_ = moves ? Acting::Moving : Acting::Still;
    JobPtr job = post({{.letter = 'A', .id = id, .value = function}}).front();
    guard.unlock();
    const auto status = awaitReply(job, task);
    VB_TRY(status);
    if (*status >> 24U == action::busy) {
        // A Q would end an action that is not ours.
        guard.lock();
        if (isFirst)
            acting_ = Acting::No;
        return anotherAction(*status);
    }
    if (*status == action::cannotStart && id != action::noInit)
        return deviceError(Msg::tr("The positioner cannot start this action now."));
    return job;
}

Result<> Positioner::awaitStatus(const JobPtr& job, const Clock::Predicate& condition, Duration timeout,
                                 const Task& task) {
    const auto ended = [&] { return job->dropped || condition(); };
    const bool inTime = clock().wait(task, ended, timeout);
    VB_TRY(linkState());
    const auto guard = lock();
    if (task.cancelled() || job->dropped)
        return Failure({ErrorKind::Cancelled, Msg::tr("It was aborted.")});
    return inTime ? Result<>() : deviceError(Msg::tr("The positioner does not carry it out."));
}

Result<> Positioner::runSequence(int id, const Task& task) {
    const std::uint32_t inactive = id == action::initValve ? 0 : 1;
    const auto job = command(id, 1, task);
    VB_TRY(job);
    std::uint32_t status = inactive;
    const auto changed = [&] { return std::exchange(status, *(*job)->reply) != *(*job)->reply; };
    VB_TRY(awaitStatus(*job, changed, startPatience, task));
    while (status != inactive && !isErrorStatus(status)) {
        if (id == action::initValve)
            task.progress(std::min(status, 6U) - 1, 6);
        VB_TRY(awaitStatus(*job, changed, longestAction, task));
    }
    if (status == inactive)
        return {};
    const Fault fault = description().fault(status >> 8U & 0xFFU);
    command(id, action::acknowledgeError, task);
    return deviceError(
        Msg::tr("It ended with error %1: %2. %3").arg(QString::number(fault.code), fault.text, fault.remedy));
}

Result<> Positioner::teach(int id, const Task& task) {
    const auto moving = command(id, action::approachEnd, task);
    VB_TRY(moving);
    std::optional<Raw> anchor;
    bool moved = false;
    Instant since;
    const auto standsStill = [&] {
        if (!anchor || std::abs(position_.value_or(0) - *anchor) > positionNoise) {
            moved = anchor.has_value();
            anchor = position_.value_or(0);
            since = clock().now();
        }
        return clock().now() - since >= (moved ? standstillTime : firstMovePatience);
    };
    VB_TRY(awaitStatus(*moving, standsStill, longestAction, task));
    VB_TRY(refuseOnError(task));
    VB_TRY(checkReachedAnEnd(moved, *anchor));
    return takeEnd(id, task);
}

Result<> Positioner::approach(int id, const Task& task) {
    auto guard = lock();
    approach_ = {position_.value_or(0), clock().now()};
    guard.unlock();
    const auto moving = command(id, action::approachEnd, task);
    VB_TRY(moving);
    return {};
}

Result<> Positioner::takeIfStill(int id, const Task& task) {
    auto guard = lock();
    const Raw anchor = position_.value_or(0);
    guard.unlock();
    const auto hasMoved = [&] { return std::abs(position_.value_or(0) - anchor) > positionNoise; };
    if (clock().wait(task, hasMoved, restCheckTime))
        return deviceError(Msg::tr("The valve was still moving, so its position was not taken."));
    VB_TRY(refuseOnError(task));
    const bool moved = std::abs(anchor - approach_.from) > positionNoise;
    if (!moved && clock().now() - approach_.began < firstMovePatience)
        return deviceError(Msg::tr("The valve has not moved yet, so its position was not taken. If it is at that end "
                                   "already, hold on for 10 s."));
    VB_TRY(checkReachedAnEnd(moved, anchor));
    return takeEnd(id, task);
}

Result<> Positioner::refuseOnError(const Task& task) {
    const auto errors = faults(task);
    VB_TRY(errors);
    if (errors->empty())
        return {};
    return deviceError(Msg::tr("The position was not taken: %1. %2").arg(errors->front().text, errors->front().remedy));
}

Result<> Positioner::takeEnd(int id, const Task& task) {
    const auto taking = command(id, action::takeEnd, task);
    VB_TRY(taking);
    return awaitStatus(*taking, [&] { return (*taking)->reply == action::takeEnd; }, startPatience, task);
}

Result<> Positioner::jog(std::uint32_t function, const Task& task) {
    std::uint32_t request = function << 24U;
    if (function == action::openWithPwm || function == action::closeWithPwm) {
        const Snapshot now = process().snapshot();
        request |= static_cast<std::uint32_t>(now.value(*now.layout->signal("jog_pwm")));
    }
    const auto job = command(action::noInit, request, task);
    VB_TRY(job);
    Result<> taken = awaitStatus(*job, [&] { return (*job)->reply == request; }, 1s, task);
    if (!taken && taken.error().kind == ErrorKind::Device && linkState())
        return deviceError(Msg::tr("The positioner jogs only before it is initialised. Use the set value instead."));
    return taken;
}

Result<> Positioner::quit(bool always, const Task& task) {
    auto guard = lock();
    if (acting_ == Acting::No && !always)
        return {};
    if (obstacle_)
        return linkState();
    if (acting_ != Acting::Aborting)
        dropJobs();
    acting_ = Acting::Aborting;
    guard.unlock();
    if (clock().wait(task, [this] { return acting_ == Acting::No; }, startPatience))
        return {};
    return deviceError(Msg::tr("The end of the action is not confirmed, and the valve may still move. It is aborted "
                               "as soon as the positioner answers."));
}

Result<> Positioner::perform(const ActionStep& step, const Task& task) {
    VB_TRY(parameterAccess());
    const auto id = static_cast<int>(step.value.value_or(0));
    if (step.key == "quit")
        return quit(step.set != 0, task);
    if (step.key == "run")
        return runSequence(id, task);
    if (step.key == "teach")
        return teach(id, task);
    if (step.key == "approach")
        return approach(id, task);
    if (step.key == "take")
        return takeIfStill(id, task);
    const auto function = static_cast<std::uint32_t>(step.set);
    if (step.key == "jog")
        return jog(function, task);
    // The others are done at once, and report that with a 1.
    const auto job = command(id, function, task);
    VB_TRY(job);
    return awaitStatus(*job, [&] { return (*job)->reply == 1U; }, 1s, task);
}

} // namespace vb::cpos
