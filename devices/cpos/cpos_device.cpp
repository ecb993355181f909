#include "devices/cpos/cpos_device.h"

#include "core/procedures/reading.h"

namespace vb::cpos {
namespace {

constexpr Byte drivenBit = 0x10;
constexpr Byte actionBit = 0x20;
constexpr Message modeRequest{.letter = 'G', .id = modeId};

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
    mayGuess_ = given >= 0;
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
    if (hasChannel()) {
        // A master that died may have left an action running.
        VB_TRY(ask({.letter = 'Q'}, task));
        VB_TRY(ask(modeRequest, task));
    }
    VB_TRY(refreshLayout(*this, task));
    return awaitCycles(*this, 1, task);
}

Result<> Positioner::linkState() const {
    const auto guard = lock();
    if (implausible_)
        return deviceError(
            Msg::tr("The positioner reports a position of %1 %, so nothing is sent to it. Check its travel sensor.")
                .arg(static_cast<double>(*implausible_) / 10));
    return DeviceNetDevice::linkState();
}

Result<> Positioner::parameterAccess() const {
    if (hasChannel())
        return {};
    return deviceError(Msg::tr("Parameters need \"Data send\" at 13 bytes and \"Data receive\" at 11. Set them at the "
                               "positioner's keys."));
}

void Positioner::chooseRequest() {
    if (acting_ == Acting::Moving && !process().isInControl()) {
        acting_ = Acting::Aborting;
        dropJobs();
    }
    const bool keepsAsking = current_ && current_->request.letter == 'G' && current_->request.id == modeId;
    if (current_ && !current_->dropped &&
        (!current_->reply || (queue_.empty() && (keepsAsking || acting_ != Acting::No))))
        return;
    if (acting_ == Acting::Aborting || queue_.empty()) {
        current_ = std::make_shared<Job>(Job{acting_ == Acting::Aborting ? Message{.letter = 'Q'} : modeRequest});
    } else {
        current_ = queue_.front();
        queue_.pop_front();
    }
    current_->request.toggle = ++toggle_;
}

bool Positioner::fillPoll(ByteSpan outputs, Instant now) {
    std::array<Byte, 6> image{};
    process().fillOutputs(image, now);
    const bool drives = image[5] == 1 && acting_ == Acting::No;
    const bool wasDriven = std::exchange(driven_, drives);
    if (position_ && (wasDriven || acting_ != Acting::No || mode_ != automatic))
        held_ = *position_;
    // Without a parameter channel, there is no reason to send anything before we have driven.
    const bool needsOutputs = hasChannel() || process().wasEverInControl();
    if (!hasKnownSizes() || !((position_ && needsOutputs) || mayGuess_))
        return false;
    if (!drives)
        for (const std::size_t at : {0U, 2U})
            store(ByteSpan(image).subspan(at, 2), mirrored_ ? fullStroke - held_ : held_);
    std::copy_n(image.begin(), std::min<std::size_t>(outputs.size(), 5), outputs.begin());
    if (hasChannel()) {
        chooseRequest();
        current_->request.putInto(outputs);
    }
    return true;
}

void Positioner::takeReply(const Message& reply) {
    if (!current_ || current_->dropped || !reply.answers(current_->request))
        return;
    current_->reply = reply.value;
    const bool isParameter = reply.letter == 'G' || reply.letter == 'S';
    if (isParameter && reply.id == modeId)
        mode_ = reply.value & 0x0FU;
    if (isParameter && reply.id == directionId && std::exchange(mirrored_, reply.value == 1) != mirrored_ && mayGuess_)
        held_ = fullStroke - held_;
    if (reply.letter == 'Q')
        acting_ = Acting::No;
}

void Positioner::takePoll(ByteView inputs, Instant now) {
    if (!hasKnownSizes())
        return;
    constexpr Raw overtravel = 100;
    const Raw reported = extend(load(inputs.first(2)), 16, true);
    const Raw position = std::clamp<Raw>(reported, 0, fullStroke);
    if (std::abs(reported - position) > overtravel) {
        pollsLost();
        implausible_ = reported;
        return;
    }
    implausible_.reset();
    if (!std::exchange(position_, position) && !mayGuess_) {
        held_ = position;
        // The reply to an earlier master's request must not pass for ours.
        toggle_ = hasChannel() ? Message::in(inputs).toggle : toggle_;
        if (hasChannel())
            queue_.push_front(std::make_shared<Job>(Job{{.letter = 'G', .id = directionId}}));
    }
    if (hasChannel())
        takeReply(Message::in(inputs));
    std::array<Byte, 7> image{};
    std::copy_n(inputs.begin(), std::min<std::size_t>(inputs.size(), 3), image.begin());
    const bool moves = acting_ == Acting::Moving || acting_ == Acting::Aborting;
    image[3] = static_cast<Byte>(mode_ | (driven_ ? drivenBit : 0) | (moves ? actionBit : 0));
    store(ByteSpan(image).subspan(4, 2), fullStroke - position);
    image[6] = moves ? step() : Byte{0};
    process().takeInputs(image, now);
}

void Positioner::dropJobs() {
    if (const JobPtr job = std::exchange(current_, nullptr))
        job->dropped = true;
    for (const JobPtr& job : std::exchange(queue_, {}))
        job->dropped = true;
}

void Positioner::pollsLost() {
    process().linkLost();
    // The start value was for the first connection: sent again, it would resume motion.
    mayGuess_ = mayGuess_ && !position_;
    position_.reset();
    implausible_.reset();
    driven_ = false;
    acting_ = acting_ == Acting::No ? acting_ : Acting::Aborting;
    dropJobs();
}

std::vector<Positioner::JobPtr> Positioner::post(const std::vector<Message>& requests) {
    const auto guard = lock();
    std::vector<JobPtr> jobs;
    for (const Message& request : requests) {
        jobs.push_back(std::make_shared<Job>(Job{.request = request, .dropped = !process().isLive()}));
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
    const bool timedOut = !std::exchange(job->dropped, true);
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
