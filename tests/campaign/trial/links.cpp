#include "tests/campaign/trial/links.h"

#include "core/buses/can/record_timing.h"
#include "core/buses/can/slcan_line.h"
#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/canopen/canopen_link.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/buses/devicenet/devicenet_link.h"
#include "core/buses/iolink/bench_channel.h"
#include "core/buses/iolink/framed_channel.h"
#include "core/buses/iolink/iolink_bus.h"
#include "core/buses/iolink/iolink_link.h"
#include "core/buses/iolink/simulated_master.h"
#include "core/buses/profibus/profibus_bus.h"
#include "core/buses/profibus/profibus_link.h"
#include "tests/support/slcan_adapter.h"

#include <deque>

namespace vb::campaign {
namespace {

/// A byte stream whose messages keep their order, as on any serial line: a late one holds up those behind it.
class Wire final : public Line {
public:
    Wire(Medium medium, std::shared_ptr<LineProtocol> peer, SerialTiming timing, Disturbances& disturbances,
         const Forger& forger)
        : medium_(medium), peer_(std::move(peer)), timing_(timing), disturbances_(disturbances), forger_(forger) {}

    Result<> open() override {
        open_ = !disturbances_.isUnplugged();
        return open_ ? Result<>() : deviceError("No such port.");
    }
    void close() override {
        open_ = false;
        // What is still on its way arrives after the port is opened again.
        std::erase_if(coming_, [&](const auto& each) { return each.first <= now(); });
    }
    Result<> write(ByteView bytes) override {
        if (disturbances_.isUnplugged())
            return deviceError("Unplugged.");
        if (!disturbances_.isSilent() && !disturbances_.hits(Mishap::Lost))
            peer_->received(bytes, now());
        collect(now() + timing_.wireTime(bytes.size()));
        return {};
    }
    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override {
        if (!open_)
            close();
        disturbances_.passTowards(coming_.empty() || !open_ ? deadline : std::min(deadline, coming_.front().first));
        collect(now());
        if (open_ && disturbances_.isUnplugged())
            return deviceError("Unplugged.");
        if (!open_ || coming_.empty() || coming_.front().first > now())
            return 0;
        Bytes& message = coming_.front().second;
        const auto count = static_cast<std::ptrdiff_t>(std::min(buffer.size(), message.size()));
        std::copy_n(message.begin(), count, buffer.begin());
        message.erase(message.begin(), message.begin() + count);
        if (message.empty())
            coming_.pop_front();
        return count;
    }
    Instant now() const override { return disturbances_.now(); }

private:
    std::size_t firstMessageSize(ByteView bytes) const {
        if (medium_ == Medium::Slcan)
            return static_cast<std::size_t>(std::ranges::find(bytes, '\r') - bytes.begin()) + 1;
        return medium_ == Medium::Can ? can::recordSize : bytes.size();
    }
    void collect(Instant earliest) {
        for (ByteView rest = peer_->poll(now()).send; !rest.empty();) {
            const ByteView message = rest.first(firstMessageSize(rest));
            rest = rest.subspan(message.size());
            if (open_ && !disturbances_.isSilent() && !disturbances_.hits(Mishap::Lost))
                carry({message.begin(), message.end()}, earliest + timing_.wireTime(message.size()));
        }
    }
    void carry(Bytes message, Instant due) {
        if (forger_)
            forger_(message);
        if (disturbances_.hits(Mishap::Damaged))
            damage(message);
        if (disturbances_.hits(Mishap::Late)) {
            due += disturbances_.dice.between(5ms, disturbances_.dice.below(8) == 0 ? 10s : 200ms);
            disturbances_.lastArrival = std::max(disturbances_.lastArrival, due);
        }
        coming_.emplace_back(due, message);
        if (disturbances_.hits(Mishap::Repeated))
            coming_.emplace_back(due + timing_.wireTime(message.size()), message);
    }
    /// CAN and USB have checksums of their own, so damage shows there as an error report or as a missing byte.
    void damage(Bytes& message) {
        const std::size_t at = disturbances_.dice.below(message.size());
        if (medium_ == Medium::Profibus)
            message[at] ^= static_cast<Byte>(1 + disturbances_.dice.below(255));
        else if (medium_ == Medium::Can)
            std::ranges::copy(can::toRecord(can::Frame(can::errorFlag | can::trouble::controller)), message.begin());
        else
            message.erase(message.begin() + static_cast<std::ptrdiff_t>(at));
    }

    Medium medium_;
    std::shared_ptr<LineProtocol> peer_;
    SerialTiming timing_;
    Disturbances& disturbances_;
    const Forger& forger_;
    bool open_ = false;
    std::deque<std::pair<Instant, Bytes>> coming_;
};

/// HTTP to the bench's master or, with `usb`, the product's serial framing.
class MasterChannel final : public iolink::Channel {
public:
    MasterChannel(Bench& bench, Disturbances& disturbances, std::unique_ptr<Channel> usb)
        : bench_(bench), disturbances_(disturbances), usb_(std::move(usb)) {}

    Result<iolink::Response> exchange(const iolink::Request& request) override {
        if (usb_)
            return usb_->exchange(request);
        if (disturbances_.isUnplugged())
            return noAnswer(1ms);
        if (disturbances_.isSilent() || disturbances_.hits(Mishap::Lost))
            return noAnswer(waitForNothing(request));
        iolink::Response response = SimulatedMaster::of(bench_).answer(request, now());
        if (disturbances_.hits(Mishap::Lost))
            return noAnswer(waitForNothing(request));
        const Duration delay = disturbances_.hits(Mishap::Late) ? disturbances_.dice.between(20ms, 10s) : 2ms;
        if (delay >= request.timeout)
            return noAnswer(request.timeout);
        if (!waitOut(delay))
            return noAnswer({});
        if (!response.body.isEmpty() && disturbances_.hits(Mishap::Damaged))
            response.body.truncate(
                static_cast<qsizetype>(disturbances_.dice.below(static_cast<std::size_t>(response.body.size()))));
        return response;
    }
    void giveWayTo(std::function<bool()> stopWaits) override {
        usb_ ? usb_->giveWayTo(std::move(stopWaits)) : Channel::giveWayTo(std::move(stopWaits));
    }
    Instant now() const override { return disturbances_.now(); }
    void sleepUntil(Instant until) override {
        do
            disturbances_.passTowards(until);
        while (now() < until);
    }

private:
    /// The connection is reset, or stays open until the request's time is up or the user cancels.
    Duration waitForNothing(const iolink::Request& request) const {
        return disturbances_.dice.below(2) == 0 ? 5ms : std::min<Duration>(request.timeout, 10s);
    }
    /// False if it gave way to a stop.
    bool waitOut(Duration time) {
        for (const Instant asked = now(); now() < asked + time;) {
            if (mustGiveWay(asked))
                return false;
            sleepUntil(std::min(asked + time, now() + waitSlice));
        }
        return true;
    }
    Failure noAnswer(Duration after) {
        waitOut(after);
        return Failure({ErrorKind::Device, "No answer.", iolink::unanswered});
    }

    Bench& bench_;
    Disturbances& disturbances_;
    std::unique_ptr<Channel> usb_;
};

std::shared_ptr<LineProtocol> borrowed(LineProtocol& protocol) {
    return {std::shared_ptr<void>(), &protocol};
}

OpenLink openProfibus(Bench& bench, Disturbances& disturbances, const Forger& forger) {
    constexpr std::array bauds{19'200, 93'750, 187'500};
    const ProfibusOptions options{.master = {.timing = *profibus::timingOf(bauds.at(disturbances.dice.below(3)))}};
    const auto link = std::make_shared<ProfibusLink>("sim", true, options, [&](LineProtocol& protocol) {
        return std::make_unique<InlineRunner>(std::make_unique<Wire>(Medium::Profibus,
                                                                     borrowed(bench.on(profibus::bus())),
                                                                     options.master.timing, disturbances, forger),
                                              protocol);
    });
    return {link, &link->clock()};
}

OpenLink openCan(Medium medium, Bench& bench, Disturbances& disturbances, const Forger& forger) {
    const bool isText = medium == Medium::Slcan || medium == Medium::CanOpenSlcan;
    const bool isDeviceNet = medium <= Medium::Slcan;
    LineProtocol& devices = bench.on(isDeviceNet ? devicenet::bus() : canopen::bus());
    std::unique_ptr<Line> line = std::make_unique<Wire>(
        isText ? Medium::Slcan : Medium::Can,
        isText ? std::make_shared<test::SlcanFirmware>(test::SlcanFirmware::Make::AlwaysOpen, devices)
               : borrowed(devices),
        isDeviceNet ? canRecordTiming : fastCanRecordTiming, disturbances, forger);
    if (isText)
        line = std::make_unique<SlcanLine>(std::move(line), can::Settings());
    const auto run = [&](LineProtocol& protocol) { return std::make_unique<InlineRunner>(std::move(line), protocol); };
    if (isDeviceNet) {
        const auto link = std::make_shared<devicenet::DeviceNetLink>("sim", true, devicenet::MasterSettings(), run);
        return {link, &link->clock()};
    }
    const auto link =
        std::make_shared<canopen::CanOpenLink>("sim", true, canopen::LinkTerms{.master = {.listening = 200ms}}, run);
    return {link, &link->clock()};
}

OpenLink openIoLink(Medium medium, Bench& bench, Disturbances& disturbances, const Forger& forger) {
    std::unique_ptr<iolink::Channel> usb;
    if (medium == Medium::IfmUsb)
        usb = std::make_unique<iolink::FramedChannel>(std::make_unique<Wire>(
            medium, borrowed(bench.on(iolink::bus())), *profibus::timingOf(500'000), disturbances, forger));
    const auto makeMaster = [&](iolink::Channel& channel) {
        return medium == Medium::JsonMaster ? iolink::jsonMaster(channel, MasterDialect().basePath, {})
                                            : iolink::ifmMaster(channel, medium == Medium::IfmUsb, {});
    };
    const auto link = std::make_shared<iolink::IoLinkLink>(
        "sim", true,
        std::make_unique<Inline<iolink::Scheduler>>(
            std::make_unique<MasterChannel>(bench, disturbances, std::move(usb)), makeMaster, 20ms));
    return {link, &link->scheduler()};
}

} // namespace

OpenLink openLink(Medium medium, Bench& bench, Disturbances& disturbances, const Forger& forger) {
    if (medium == Medium::Profibus)
        return openProfibus(bench, disturbances, forger);
    return medium < Medium::JsonMaster ? openCan(medium, bench, disturbances, forger)
                                       : openIoLink(medium, bench, disturbances, forger);
}

} // namespace vb::campaign
