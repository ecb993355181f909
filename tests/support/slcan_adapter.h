#pragma once

#include "core/buses/can/record_timing.h"
#include "core/buses/can/slcan_line.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "tests/support/can_rig.h"

namespace vb::test {

/// An slcan adapter in front of a CAN bus, with the habits of one of the common firmwares.
class SlcanFirmware final : public LineProtocol {
public:
    enum class Make : std::uint8_t {
        /// Acknowledges every command.
        Lawicel,
        /// The same, but its channel is always open, so that no lost command matters.
        AlwaysOpen,
        /// Acknowledges none, and takes an empty line for its last command.
        Canable,
        /// As a Lawicel, but opening the port restarts it, and it is deaf for 1.6 s.
        Arduino,
    };

    SlcanFirmware(Make make, LineProtocol& bus) : isOpen(make == Make::AlwaysOpen), make_(make), bus_(bus) {}

    void opened(Instant /*now*/) override {}
    void closed() override {}
    void received(ByteView bytes, Instant now) override {
        if (make_ == Make::Arduino && now < firstHeard_.value_or(now) + 1600ms) {
            firstHeard_ = firstHeard_.value_or(now);
            return;
        }
        for (const Byte each : bytes) {
            if (each != '\r') {
                line_ += static_cast<char>(each);
                continue;
            }
            if (!line_.empty() || make_ != Make::Canable)
                lastCommand = std::exchange(line_, {});
            run(now);
        }
    }
    Step poll(Instant now) override {
        text_ = std::exchange(pending_, {});
        can::forEachFrame(bus_.poll(now).send, [&](const can::Frame& frame) {
            if (isOpen)
                text_ += slcan::encode(frame);
        });
        return {{reinterpret_cast<const Byte*>(text_.data()), text_.size()}, now};
    }

    bool isOpen;
    std::string lastCommand;
    std::vector<std::string> onTheBus;

private:
    void run(Instant now) {
        if (lastCommand == "O" || lastCommand == "L" || lastCommand == "C")
            isOpen = lastCommand != "C" || make_ == Make::AlwaysOpen;
        if (lastCommand == "V")
            pending_ += "V1013\r";
        else if (make_ != Make::Canable)
            pending_ += lastCommand.starts_with('t') ? "z\r" : "\r";
        slcan::Parser parser;
        for (const char each : isOpen&& lastCommand.starts_with('t') ? lastCommand + '\r' : std::string()) {
            if (const auto frame = parser.take(static_cast<Byte>(each))) {
                onTheBus.push_back(textOfFrame(*frame));
                bus_.received(can::toRecord(*frame), now);
            }
        }
    }

    Make make_;
    LineProtocol& bus_;
    std::optional<Instant> firstHeard_;
    std::string line_;
    std::string pending_;
    std::string text_;
};

/// Our master, an slcan adapter and a cPos at 63, on virtual time.
class SlcanRig : public Operator {
public:
    explicit SlcanRig(SlcanFirmware::Make make, const QString& variant = "group-2-only")
        : adapter(std::make_shared<SlcanFirmware>(make, bench.on(devicenet::bus()))) {
        bench.add("cpos", 63, must(must(findFamily("cpos"))->simulate(variant)));
        link = std::make_shared<devicenet::DeviceNetLink>(
            "sim", true, devicenet::MasterSettings(), [&](LineProtocol& protocol) {
                return std::make_unique<InlineRunner>(
                    std::make_unique<SlcanLine>(std::make_unique<TestLine>(adapter, canRecordTiming), can::Settings()),
                    protocol);
            });
        use(link, link->clock());
    }

    Bench bench;
    std::shared_ptr<SlcanFirmware> adapter;
    std::shared_ptr<devicenet::DeviceNetLink> link;
};

} // namespace vb::test
