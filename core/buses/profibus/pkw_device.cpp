#include "core/buses/profibus/pkw_device.h"

#include "core/procedures/unit_check.h"

namespace vb {

using profibus::Pkw;
using profibus::PkwChannel;
using profibus::PkwJob;

void swapWordAndValue(ByteSpan image) {
    if (image.size() < 2)
        return;
    std::ranges::reverse(image.first(2));
    std::ranges::reverse(image.subspan(2));
}

void PkwDevice::Exchange::writeOutputs(ByteSpan outputs, Instant now) {
    if (channelSize > 0)
        channel.writeOutputs(outputs.first(channelSize), now);
    process.fillOutputs(outputs.subspan(channelSize), now);
    if (processOrder == ByteOrder::Little)
        swapWordAndValue(outputs.subspan(channelSize));
}

void PkwDevice::Exchange::readInputs(ByteView inputs, Instant now) {
    if (channelSize > 0)
        channel.readInputs(inputs.first(channelSize), now);
    ByteBuffer image(inputs.subspan(channelSize));
    if (processOrder == ByteOrder::Little)
        swapWordAndValue(image.span());
    process.takeInputs(image.view(), now);
}

void PkwDevice::Exchange::exchangeEnded() {
    channel.exchangeEnded();
    process.linkLost();
}

PkwDevice::PkwDevice(DeviceIdentity identity, std::shared_ptr<const Description> description,
                     const std::shared_ptr<ProfibusLink>& link, const PkwDialect& dialect, bool hasChannel)
    : Device(std::move(identity), std::move(description), link->clock()),
      dialect_(dialect),
      exchange_(process(), hasChannel ? Pkw::size : 0),
      claimed_(link, exchange_) {}

PkwDevice::~PkwDevice() {
    process().stop();
}

Result<> PkwDevice::start(const StationInfo& station, const Task& task) {
    return claimed_.start(
        {.address = static_cast<Byte>(station.address), .ident = station.ident, .config = station.config}, task);
}

void PkwDevice::setOrders(ByteOrder channel, ByteOrder processData) {
    const auto guard = link().lock();
    exchange_.channel.setOrder(channel);
    exchange_.processOrder = processData;
}

Bytes PkwDevice::rawInputs() const {
    const auto guard = link().lock();
    const ByteView inputs = claimed_.station().inputs();
    const ByteView image = inputs.subspan(std::min(exchange_.channelSize, inputs.size()));
    return {image.begin(), image.end()};
}

PkwDevice::Answers PkwDevice::run(std::vector<PkwJob> jobs, Duration patience, const Task& task) {
    if (const Result<> ready = claimed_.awaitExchange(task); !ready)
        return {.outcome = ready};
    PkwChannel& channel = exchange_.channel;
    const std::size_t total = jobs.size();
    auto guard = link().lock();
    if (const Result<> still = linkState(); !still)
        return {.outcome = still};
    channel.start(std::move(jobs), patience);
    guard.unlock();

    // The channel ends by itself: each job is limited by its patience, and the station by its watchdog.
    while (!clock().waitUntil([&] { return !channel.busy(); }, 20ms)) {
        guard.lock();
        if (task.cancelled())
            channel.cancel();
        const std::size_t done = channel.replies().size();
        guard.unlock();
        task.progress(done, total);
        if (task.onTick)
            task.onTick();
    }

    guard.lock();
    Answers answers{.replies = channel.replies(),
                    .interrupted = channel.failure() == PkwChannel::Failure::ExchangeEnded};
    if (answers.replies.size() == total)
        return answers;
    if (channel.failure() == PkwChannel::Failure::None)
        answers.outcome = cancelledError();
    else if (channel.failure() == PkwChannel::Failure::NoReply)
        answers.outcome = deviceError(Msg::tr("The device exchanges process data, but did not answer the request."));
    else
        answers.outcome = linkState() ? deviceError(Msg::tr("The data exchange was interrupted.")) : linkState();
    return answers;
}

std::vector<Reading> PkwDevice::read(const std::vector<const Parameter*>& parameters, const Task& task) {
    constexpr int attempts = 3;
    std::vector<Reading> readings;
    Result<> outcome = parameterAccess();
    for (int attempt = 1; outcome && readings.size() < parameters.size(); ++attempt) {
        std::vector<PkwJob> jobs;
        for (const Parameter* each : std::span(parameters).subspan(readings.size()))
            jobs.push_back(dialect_.readJob(*each));
        const Answers answers = run(std::move(jobs), usualPatience, task);
        for (const Pkw& reply : answers.replies) {
            const Parameter& parameter = *parameters[readings.size()];
            if (reply.isRefusal()) {
                readings.emplace_back(Failure(dialect_.refusal(reply, false)));
                continue;
            }
            widths_[parameter.address] = reply.replyBits();
            readings.emplace_back(dialect_.valueOf(parameter, reply, reply.replyBits()));
        }
        // Reading is safe to repeat, so an interruption is ridden out.
        if (attempt == attempts || !answers.interrupted)
            outcome = answers.outcome;
    }
    if (!outcome)
        readings.resize(parameters.size(), Failure(outcome.error()));
    return readings;
}

Result<> PkwDevice::write(const Parameter& parameter, Raw value, const Task& task) {
    VB_TRY(parameterAccess());
    if (parameter.readable && !widths_.contains(parameter.address)) {
        const Reading present = read({&parameter}, task).front();
        VB_TRY(present);
    }
    const int bits = parameter.readable ? widths_.at(parameter.address) : parameter.quantity.bits;
    if (extend(static_cast<std::uint32_t>(value), bits, parameter.quantity.isSigned) != value)
        return deviceError(Msg::tr("The device keeps it in %1 bits, which cannot hold this value.").arg(bits));
    VB_TRY(claimed_.awaitExchange(task));
    VB_TRY(confirmNoLossSinceCheck(*this));
    // Storing to flash can take seconds.
    const Answers answers =
        run({dialect_.writeJob(parameter, value, bits)}, 3 * usualPatience, {.onTick = task.onTick});
    if (!answers.outcome)
        return deviceError(Msg::tr("%1 The device may or may not have taken the value: read it again.")
                               .arg(answers.outcome.error().message));
    if (answers.replies.front().isRefusal())
        return Failure(dialect_.refusal(answers.replies.front(), true));
    return {};
}

} // namespace vb
