#include "devices/cpos/cpos_device.h"

#include "core/procedures/reading.h"

namespace vb::cpos {
namespace {

/// A positioner without the process controller lacks these, and the manual does not promise that it answers for them.
bool isOptional(const Message& request) {
    const std::set ids{1003, 1004, 3000, 3100, 3101, 3102, 3103, 4000, 4003};
    return request.letter == 'G' && ids.contains(request.id);
}

Failure notOnThisPositioner() {
    return Failure({ErrorKind::Absent, Msg::tr("This positioner does not have it.")});
}

} // namespace

Result<> Positioner::start(const Task& task) {
    assume("direction_known", hasChannel() || assumptions().contains("setpoint_direction") ? 1 : 0);
    setLayout(description().resolve(assumptions()));
    auto guard = lock();
    const Raw given = layout()->selectors.at("start_setpoint");
    hasStartValue_ = given >= 0;
    mirrored_ = layout()->selectors.at("setpoint_direction") == 1;
    held_ = mirrored_ ? fullStroke - given : given;
    guard.unlock();
    startPolls();
    if (Result<> polled = awaitCycles(*this, 1, task); !polled) {
        guard.lock();
        if (given >= 0 || task.cancelled() || implausible_)
            return polled;
        return deviceError(Msg::tr("%1 Without the position from an idle poll, any request would move the valve, so "
                                   "none was sent. To connect anyway, state the set value to send (option --assume "
                                   "start_setpoint=PERCENT).")
                               .arg(polled.error().message));
    }
    const Result<> outcome = readHoldSettings(task);
    guard.lock();
    connecting_ = false;
    if (obstacle_)
        return linkState();
    guard.unlock();
    VB_TRY(outcome);
    return awaitCycles(*this, 1, task);
}

Result<> Positioner::readHoldSettings(const Task& task) {
    if (hasChannel()) {
        // A master that died may have left an action running.
        VB_TRY(ask({.letter = 'Q'}, task));
        VB_TRY(ask(modeRequest, task));
        // Ahead of the other selectors, as the likeliest reason for the valve to be moving meanwhile.
        VB_TRY(ask({.letter = 'G', .id = functionId}, task));
    }
    VB_TRY(readExisting(*this, HoldSettings::travelKeys(), task).failure());
    return refreshLayout(*this, task);
}

QString Positioner::settingText(int id) const {
    const auto present = layout();
    const Parameter* setting = present->parameterAt({id});
    return QString("%1 (%2)").arg(setting->name, setting->key);
}

Result<> Positioner::linkState() const {
    const auto guard = lock();
    if (implausible_)
        return deviceError(
            Msg::tr("The positioner reports a position of %1 %, so nothing is sent to it. Check its travel sensor.")
                .arg(static_cast<double>(*implausible_) / 10));
    if (obstacle_)
        return deviceError(
            Msg::tr("Every request carries a set value, and because of %1 none is known to hold the valve, so no more "
                    "are sent. Check where it stands. Switch the positioner to Manual at its keys, or state a set "
                    "value for it to move to (option --assume start_setpoint=PERCENT), and connect again.")
                .arg(settingText(*obstacle_)));
    return DeviceNetDevice::linkState();
}

Result<> Positioner::parameterAccess() const {
    if (hasChannel())
        return {};
    return deviceError(Msg::tr("Parameters need \"Data send\" at 13 bytes and \"Data receive\" at 11. Set them at the "
                               "positioner's keys."));
}

Result<> Positioner::prepareControl(const Task& task) {
    VB_TRY(readExisting(*this, HoldSettings::travelKeys(), task).failure());
    const auto guard = lock();
    if (const auto obstacle = settings_.obstacleAt(position_.value_or(held_)))
        return deviceError(Msg::tr("The valve cannot be held where it stands, because of %1. Change that first.")
                               .arg(settingText(*obstacle)));
    return {};
}

void Positioner::commandStop() {
    stopWanted_ = true;
    process().commandStop();
}

std::vector<Positioner::JobPtr> Positioner::post(const std::vector<Message>& requests) {
    const auto guard = lock();
    std::vector<JobPtr> jobs;
    for (const Message& request : requests) {
        jobs.push_back(std::make_shared<Job>(Job{.request = request, .dropped = obstacle_ || !process().isLive()}));
        if (!jobs.back()->dropped)
            queue_.push_back(jobs.back());
    }
    return jobs;
}

Result<std::uint32_t> Positioner::awaitReply(const JobPtr& job, const Task& task) {
    clock().wait(task, [&] { return job->reply || job->dropped; }, 3s);
    const auto guard = lock();
    if (job->reply)
        return *job->reply;
    const bool timedOut = !job->dropped;
    job->dropped = true;
    std::erase(queue_, job);
    if (timedOut && !task.cancelled() && isOptional(job->request) && linkState())
        return notOnThisPositioner();
    if (timedOut && acting_ != Acting::Aborting)
        dropJobs();
    if (task.cancelled())
        return cancelledError();
    VB_TRY(linkState());
    return deviceError(Msg::tr("The positioner did not answer the request."));
}

std::vector<Reading> Positioner::read(const std::vector<const Parameter*>& parameters, const Task& task) {
    if (const Result<> access = parameterAccess(); !access)
        return std::vector<Reading>(parameters.size(), Failure(access.error()));
    std::vector<Message> requests;
    for (const Parameter* each : parameters)
        if (each->address.size() == 1)
            requests.push_back({.letter = 'G', .id = each->address[0]});
    const std::vector<JobPtr> jobs = post(requests);
    auto job = jobs.begin();
    std::vector<Reading> readings;
    // Asking past the end of the error list raises a diagnosis in the device, so it is done once at most.
    int listEnd = std::numeric_limits<int>::max();
    for (const Parameter* each : parameters) {
        task.progress(readings.size(), parameters.size());
        const int id = each->address.back();
        if (each->address.size() == 1) {
            readings.push_back(awaitReply(*job++, task).and_then([&](std::uint32_t value) -> Reading {
                // An unknown ID is answered with 0.
                if (value == 0 && !each->quantity.check(0))
                    return notOnThisPositioner();
                return extend(value, 32, true);
            }));
        } else if (id >= listEnd) {
            readings.emplace_back(0);
        } else {
            readings.push_back(ask({.letter = 'E', .id = id}, task).map([](std::uint32_t value) {
                return value == noEntry ? 0 : extend(value, 16, false);
            }));
            listEnd = readings.back() == 0 ? id : listEnd;
        }
    }
    return readings;
}

Result<> Positioner::write(const Parameter& parameter, Raw value, const Task& task) {
    VB_TRY(parameterAccess());
    const auto sent = static_cast<std::uint32_t>(value);
    const auto echoed = ask({.letter = 'S', .id = parameter.address.at(0), .value = sent}, {.onTick = task.onTick});
    VB_TRY(echoed);
    // A command may clear itself.
    if (*echoed != sent && (parameter.readable || *echoed != 0))
        return deviceError(Msg::tr("The positioner refused it and answered %1. It may not have this parameter.")
                               .arg(parameter.quantity.formatWithUnit(extend(*echoed, 32, true))));
    return {};
}

Result<std::vector<Fault>> Positioner::faults(const Task& task) {
    constexpr std::uint32_t mostErrors = 16;
    std::vector<Fault> found;
    if (!hasChannel())
        return found;
    const auto first = ask({.letter = 'D'}, task);
    VB_TRY(first);
    for (std::uint32_t number = 1; number <= std::min(*first >> 16U, mostErrors); ++number) {
        const auto entry = ask({.letter = 'D', .id = static_cast<int>(number)}, task);
        VB_TRY(entry);
        if ((*entry & 0xFFFFU) != 0)
            found.push_back(description().fault(*entry & 0xFFFFU));
    }
    return found;
}

} // namespace vb::cpos
