#include "core/buses/iolink/scheduler.h"

namespace vb::iolink {
namespace {

/// How soon an idle loop notices a job or a new output.
constexpr Duration idleNap = 1ms;
/// A master in trouble is not hammered.
constexpr Duration retryPause = 250ms;
constexpr Duration echoPatience = 1s;
constexpr Duration usualPollPeriod = 20ms;
/// For a master that may crash under many requests: while nothing moves, and while something may.
constexpr Duration sparingPollPeriod = 1s;
constexpr Duration sparingControlPeriod = 200ms;
constexpr Duration reportPeriod = 1s;
/// A stop that the master has acknowledged, but the device not confirmed, is sent again after this.
constexpr Duration stopRepeatPeriod = 1s;

bool isOursToCommand(const PortCycle& port) {
    return port.process->isInControl() || port.process->isStopUnconfirmed();
}

} // namespace

void Scheduler::run(const std::function<void(Master&)>& work, const Task& task) {
    Job job{work};
    {
        const auto guard = lock();
        jobs_.push_back(&job);
    }
    while (!waitUntil([&] { return job.done; }, 20ms))
        if (task.onTick)
            task.onTick();
    if (task.onTick)
        task.onTick();
}

std::optional<Outputs> Scheduler::wantedOutputs(const PortCycle& port) const {
    if (port.process == nullptr || port.outputSize == 0 || port.paused)
        return std::nullopt;
    // A word that resets a fault needs no control, and must be taken back afterwards.
    const bool sendsWord = port.restIsValid && (port.process->isOverridden() || port.delivered);
    if (!port.process->wasEverInControl() && !sendsWord)
        return std::nullopt;
    Outputs outputs{Bytes(port.outputSize), false};
    port.process->fillOutputs(outputs.bytes, now());
    outputs.valid = !port.contradicted && (port.echo || port.restIsValid || port.process->isInControl());
    return outputs == port.delivered ? std::nullopt : std::optional(outputs);
}

bool Scheduler::claimWayForStop() {
    const auto guard = lock();
    gaveWay_ = !sentLast_ && std::ranges::any_of(ports_, [&](const std::shared_ptr<PortCycle>& port) {
        return port->commanded && port->process != nullptr &&
               (port->process->outputsRevoked(now()) || !port->process->isInControl()) && wantedOutputs(*port);
    });
    return gaveWay_;
}

void Scheduler::turn(Instant latest) {
    auto guard = lock();
    gaveWay_ = false;
    const bool mayStream = !std::exchange(sentLast_, false);
    std::shared_ptr<PortCycle> due;
    for (const std::shared_ptr<PortCycle>& port : ports_) {
        // A stream of set values must not keep the inputs from being read; a stop may.
        const auto outputs = now() >= port->outputsDue ? wantedOutputs(*port) : std::nullopt;
        if (outputs && (mayStream || !port->process->isInControl())) {
            // The list may change while the request is under way.
            const std::shared_ptr<PortCycle> kept = port;
            send(*kept, *outputs, guard);
            changed();
            return;
        }
        if (!port->paused && port->pollDue <= now() && (!due || port->pollDue < due->pollDue))
            due = port;
    }
    if (!jobs_.empty() && (!due || jobsTurn_)) {
        Job& job = *jobs_.front();
        jobs_.pop_front();
        guard.unlock();
        job.work(*master_);
        guard.lock();
        job.done = true;

        jobsTurn_ = false;
    } else if (due) {
        poll(*due, guard);
    } else {
        guard.unlock();
        channel_->sleepUntil(std::min(latest, now() + idleNap));
        guard.lock();
    }
    changed();
}

void Scheduler::send(PortCycle& port, const Outputs& outputs, LinkLock& guard) {
    // Control may have ended since the outputs were filled.
    port.commanded = port.process->isInControl() || port.process->outputsRevoked(now());
    port.delivered.reset();
    port.deliveryReported = false;
    sentLast_ = true;
    guard.unlock();
    const Result<> sent = master_->setOutputs(port.port, outputs.bytes, outputs.valid);
    guard.lock();
    if (sent) {
        port.delivered = outputs;
        port.deliveredAt = now();
        port.pollDue = std::min(port.pollDue, now() + pollPeriodOf(port));
        // The report that we have is older than this.
        takeReport(port, port.reported ? std::optional(outputs) : std::nullopt);
        port.deliveryReported = false;
        return;
    }
    port.state = sent;
    port.outputsDue = port.commanded ? now() : now() + retryPause;
    if (port.process == nullptr)
        return;
    if (sent.error().code != unanswered)
        port.process->stop(Release::Refused);
    port.process->linkLost();
}

Duration Scheduler::pollPeriodOf(const PortCycle& port) const {
    if (pollPeriod_ || !spares_)
        return pollPeriod_.value_or(usualPollPeriod);
    return port.process != nullptr && isOursToCommand(port) ? sparingControlPeriod : sparingPollPeriod;
}

void Scheduler::takeReport(PortCycle& port, const std::optional<Outputs>& reported) const {
    port.reported = reported;
    if (port.process == nullptr)
        return;
    if (reported && reported->valid && reported->bytes.size() >= port.outputSize)
        port.process->observeOutputs(reported->bytes);
    else
        port.process->forgetObservedOutputs();
    if (!reported || !port.delivered)
        return;
    if (reported->bytes == port.delivered->bytes)
        port.deliveryReported = true;
    else if (port.deliveryReported)
        port.process->stop(Release::Overridden);
}

void Scheduler::askOutputs(PortCycle& port, LinkLock& guard) {
    guard.unlock();
    const auto reported = master_->outputs(port.port);
    guard.lock();
    port.reportDue = now() + reportPeriod;

    takeReport(port, reported.value_or(std::nullopt));
    if (reported || reported.error().code != unanswered || port.process == nullptr || gaveWay_)
        return;
    port.state = Failure(reported.error());
    port.process->linkLost();
}

void Scheduler::poll(PortCycle& port, LinkLock& guard) {
    if (port.outputSize > 0 && now() >= port.reportDue) {
        askOutputs(port, guard);
        return;
    }
    // Only now, or slow jobs and the question for the outputs would keep the inputs from ever being read.
    jobsTurn_ = true;

    port.pollDue = now() + pollPeriodOf(port);
    guard.unlock();
    const Result<Inputs> inputs = master_->inputs(port.port);
    guard.lock();
    if (port.process == nullptr || gaveWay_)
        return;
    if (inputs && inputs->outputs) {
        takeReport(port, inputs->outputs);
        port.reportDue = now() + reportPeriod + pollPeriodOf(port);
    }
    if (port.delivered && port.process->isStopUnconfirmed() && now() - port.deliveredAt >= stopRepeatPeriod)
        port.delivered.reset();
    const bool stopIsStuck = !port.delivered && port.outputsDue > now();
    if (!inputs)
        port.state = Failure(inputs.error());
    else if (!inputs->valid && port.inputSize > 0)
        port.state = deviceError(Msg::tr("The device marks its process data as invalid."));
    else if (inputs->bytes.size() < port.inputSize)
        port.state = deviceError(Msg::tr("The device sends %1 bytes of process data, but its description has %2.")
                                     .arg(inputs->bytes.size())
                                     .arg(port.inputSize));
    else if (!stopIsStuck)
        port.state = {};
    if (!port.state) {
        port.pollDue = now() + std::max(retryPause, pollPeriodOf(port));
        port.process->linkLost();
        return;
    }
    port.inputs = inputs->bytes;
    port.process->takeInputs(port.inputs, now());
    checkEcho(port);
}

void Scheduler::checkEcho(PortCycle& port) const {
    // Once our stop is confirmed, another program may enable the device.
    if (!isOursToCommand(port))
        port.disagreesSince.reset();
    if (!port.echo || !port.delivered || port.contradicted || !isOursToCommand(port))
        return;
    const bool commanded = (port.delivered->bytes.at(port.echo->outputByte) & port.echo->outputMask) != 0;
    const bool confirmed = (port.inputs.at(port.echo->inputByte) & port.echo->inputMask) != 0;
    port.disagreesSince = commanded == confirmed ? std::nullopt : std::optional(port.disagreesSince.value_or(now()));
    if (now() - port.disagreesSince.value_or(now()) > echoPatience) {
        port.contradicted = true;
        port.process->linkLost();
    }
}

} // namespace vb::iolink
