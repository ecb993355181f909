#include "app/wiring/families.h"
#include "core/base/http.h"
#include "core/buses/can/protocol/slcan.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/buses/devicenet/protocol/master.h"
#include "core/buses/devicenet/protocol/slave.h"
#include "core/buses/iolink/master.h"
#include "core/buses/iolink/protocol/serial_frame.h"
#include "core/buses/iolink/value_codec.h"
#include "core/buses/profibus/profibus_bus.h"
#include "core/buses/profibus/protocol/master.h"
#include "core/buses/profibus/protocol/slave_bus.h"
#include "core/buses/profibus/simulated_slave.h"
#include "core/link/bus_monitor.h"
#include "tests/fuzz/targets/targets.h"

#include <numeric>

namespace vb::fuzz {
namespace {

/// Cuts the input into pieces, each after a byte with its length in the low seven bits and a flag in the eighth.
template <typename Visit>
void forEachPiece(const QByteArray& input, const Visit& visit) {
    for (ByteView rest = viewOf(input); !rest.empty();) {
        const ByteView piece = rest.subspan(1, std::min<std::size_t>(rest[0] & 0x7FU, rest.size() - 1));
        visit(piece, rest[0] >= 0x80);
        rest = rest.subspan(1 + piece.size());
    }
}

/// A flagged piece goes on the line as it is. Any other is given a sound frame, which a fuzzer would seldom find.
Bytes onProfibus(ByteView piece, bool isRaw) {
    Bytes bytes(piece.begin(), piece.end());
    if (isRaw)
        return bytes;
    const auto size = static_cast<Byte>(piece.size());
    bytes.insert(bytes.begin(), {0x68, size, size, 0x68});
    bytes.push_back(static_cast<Byte>(std::accumulate(piece.begin(), piece.end(), 0U)));
    bytes.push_back(0x16);
    return bytes;
}

/// Two bytes of identifier, then the data.
std::array<Byte, can::recordSize> onCan(ByteView piece) {
    const std::size_t head = std::min<std::size_t>(piece.size(), 2);
    return can::toRecord(can::Frame(load(piece.first(head)), piece.subspan(head)));
}

struct QuietClient final : profibus::CyclicClient, devicenet::IoClient {
    void writeOutputs(ByteSpan /*outputs*/, Instant /*now*/) override {}
    void readInputs(ByteView inputs, Instant /*now*/) override {
        require(inputs.size() == 12, "Inputs have the configured size.");
        answered = true;
    }
    void exchangeEnded() override {}
    bool outputsRevoked(Instant /*now*/) override { return false; }
    bool fillPoll(ByteSpan /*outputs*/, Instant /*now*/) override { return true; }
    void takePoll(ByteView /*inputs*/, Instant /*now*/) override { answered = true; }
    void pollsLost() override {}

    bool answered = false;
};

struct EchoingNode final : devicenet::SlaveApplication {
    devicenet::SlaveTraits traits() const override {
        return {.name = "A name in fragments", .inputSize = 11, .outputSize = 13, .ucmm = ucmm};
    }
    void polled(ByteView /*outputs*/, ByteSpan /*inputs*/, Instant /*now*/) override {}
    void watchdogExpired() override {}
    devicenet::Response serve(const devicenet::Request& request) override { return {.data = request.data}; }

    bool ucmm = false;
};

bool profibusFrames(const QByteArray& input) {
    using namespace profibus;
    FrameParser parser;
    QuietClient client;
    Master master({});
    master.attach({.address = 6, .ident = 0xBB, .config = {0xF3, 0xF1}}, client);
    Instant now(1h);
    master.opened(now);
    forEachPiece(input, [&](ByteView piece, bool isRaw) {
        for (int polls = 0; polls < 20; ++polls) {
            const LineProtocol::Step step = master.poll(now);
            if (Frame sent; decode(step.send, sent) == Decoded::Complete && sent.isExchange())
                break;
            now = step.wakeAt;
        }
        const Bytes bytes = onProfibus(piece, isRaw);
        master.received(bytes, now);
        parser.feed(bytes, [](const Frame& frame) {
            ByteBuffer encoded;
            encode(frame, encoded);
            Frame again;
            require(decode(encoded.view(), again) == Decoded::Complete && std::ranges::equal(again.data, frame.data),
                    "A frame survives being encoded.");
            if (const auto diagnosis = parseDiagnosis(frame.data))
                splitDiagnosis(diagnosis->blocks.view());
            ioSizesOf(frame.data);
            parseParameters(frame.data);
        });
    });
    return client.answered;
}

/// Another master talks to one of our simulated devices.
bool profibusSlaves(const QByteArray& input) {
    const std::array families{"dsv", "dma22", "gsd"};
    const Family& family = **findFamily(families.at(static_cast<std::size_t>(input.size()) % families.size()));
    const auto device = family.simulate(family.variants.front()).value();
    profibus::SlaveBus bus;
    bus.add(6, dynamic_cast<SimulatedSlave&>(*device));
    Instant now(1h);
    bool answered = false;
    forEachPiece(input, [&](ByteView piece, bool isRaw) {
        bus.received(onProfibus(piece, isRaw), now += 1ms);
        answered = !bus.poll(now).send.empty() || answered;
    });
    return answered;
}

bool deviceNetFrames(const QByteArray& input) {
    using namespace devicenet;
    QuietClient client;
    Master master({});
    const auto node = std::make_shared<Node>(63, master.settings(), true);
    node->setClient(&client);
    master.add(node);
    EchoingNode application;
    application.ucmm = input.size() % 2 == 1;
    Slave slave(63, application);
    Outbox replies;
    Instant now(1h);
    master.opened(now);
    while (master.state() != Master::State::Online)
        master.poll(now += 1s);
    bool answered = false;
    forEachPiece(input, [&](ByteView piece, bool isLate) {
        now += isLate ? 1100ms : 20ms;
        master.poll(now);
        master.poll(now);
        master.received(onCan(piece), now);
        can::forEachFrame(onCan(piece), [&](const can::Frame& frame) { slave.receive(frame, replies, now); });
        slave.poll(replies, now);
        answered = !replies.take().empty() || answered;
    });
    return answered || client.answered;
}

bool watch(const QByteArray& input, bool isCan) {
    BusMonitor monitor(allFamilies(), isCan ? devicenet::bus() : profibus::bus(),
                       {.families = {{3, "dgv"}, {10, "dma22"}, {63, "cpos"}}, .frames = true});
    Instant now(1h);
    forEachPiece(input, [&](ByteView piece, bool flag) {
        now += 10ms;
        isCan ? monitor.feed(onCan(piece), now) : monitor.feed(onProfibus(piece, flag), now);
    });
    monitor.idle(now + 10s);
    monitor.stations();
    for (const DevicePtr& device : monitor.devices())
        device->faults({});
    return !monitor.devices().empty();
}

bool slcanText(const QByteArray& input) {
    slcan::Parser parser;
    bool understood = false;
    for (const Byte each : viewOf(input)) {
        const auto frame = parser.take(each);
        if (!frame || !frame->isStandard())
            continue;
        std::optional<can::Frame> again;
        for (slcan::Parser other; const char letter : slcan::encode(*frame))
            again = other.take(static_cast<Byte>(letter));
        require(again == frame, "A frame survives being encoded.");
        understood = true;
    }
    return understood;
}

bool httpMessages(const QByteArray& input) {
    constexpr std::size_t limit = 1000;
    std::string stream;
    bool understood = false;
    for (qsizetype at = 0; at < input.size(); at += 61) {
        stream += input.mid(at, 61).toStdString();
        for (http::Message message;
             http::take(stream, at + 61 >= input.size(), limit, message) == http::Parsed::Complete;) {
            require(message.body.size() <= limit, "A body keeps to its limit.");
            understood = true;
        }
    }
    return understood;
}

/// Answers with the input's lines in turn. One that starts with "!" is an HTTP error.
class ScriptedChannel final : public iolink::Channel {
public:
    explicit ScriptedChannel(const QByteArray& input) : lines_(input.split('\n')) {}

    Result<iolink::Response> exchange(const iolink::Request& /*request*/) override {
        const QByteArray& line = lines_[next_++ % lines_.size()];
        return line.startsWith('!') ? iolink::Response{400, line.mid(1)} : iolink::Response{200, line};
    }

private:
    QByteArrayList lines_;
    qsizetype next_ = 0;
};

bool ioLinkAnswers(const QByteArray& input) {
    bool understood = false;
    for (std::string stream = input.toStdString(); iolink::takeFrame(stream);)
        understood = true;
    for (const bool isIfm : {false, true}) {
        ScriptedChannel channel(input);
        const auto master = isIfm ? iolink::ifmMaster(channel, false, {}) : iolink::jsonMaster(channel, "/", {});
        master->occupiedPorts();
        understood = master->read(1, {16}).has_value() || understood;
        master->inputs(1);
        master->identify(1);
        master->events(1);
        master->updateStatus(1);
        master->write(1, {24}, {});
    }
    return understood;
}

bool ioLinkObjects(const QByteArray& input) {
    static const std::vector<Parameter> parameters = [] {
        std::vector<Parameter> all = (*(*findFamily("4wrae"))->describe({}))->everyParameter();
        std::ranges::copy((*(*findFamily("iodd"))->describe({.descriptionFile = ":/devices/iodd/simulated-sensor.xml"}))
                              ->everyParameter(),
                          std::back_inserter(all));
        return all;
    }();
    bool understood = false;
    for (const Parameter& each : parameters) {
        const auto value = iolink::decodeValue(each, viewOf(input), input.size() % 2 == 0);
        if (!value)
            continue;
        understood = true;
        each.quantity.formatWithUnit(*value);
        Bytes object(input.begin(), input.end());
        if (each.field)
            iolink::encodeField(each, *value, object);
        else
            iolink::encodeAlone(each.quantity, *value, object.size());
    }
    return understood;
}

} // namespace

std::vector<Target> wireTargets() {
    return {{"profibus", profibusFrames},
            {"profibus_slave", profibusSlaves},
            {"profibus_monitor", [](const QByteArray& input) { return watch(input, false); }},
            {"devicenet", deviceNetFrames},
            {"devicenet_monitor", [](const QByteArray& input) { return watch(input, true); }},
            {"slcan", slcanText},
            {"http", httpMessages},
            {"iolink", ioLinkAnswers},
            {"iolink_object", ioLinkObjects}};
}

} // namespace vb::fuzz
