#include "app/wiring/families.h"
#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/canopen/protocol/master.h"
#include "core/buses/canopen/simulated_canopen.h"
#include "core/link/bus_monitor.h"
#include "core/model/byte_arrays.h"
#include "tests/fuzz/targets/targets.h"

namespace vb::fuzz {
namespace {

/// Lines of the form 605#4000100000000000, as candump writes them. One without its "#" lets a second pass.
template <typename Visit>
void forEachDumpedFrame(const QByteArray& input, const Visit& visit) {
    Instant now(1h);
    for (const QByteArray& line : input.split('\n')) {
        const qsizetype mark = line.indexOf('#');
        now += mark < 0 ? 1s : 5ms;
        visit(can::Frame(line.left(mark).toUInt(nullptr, 16), viewOf(QByteArray::fromHex(line.mid(mark + 1)))), now);
    }
}

/// A guest is not silenced by what a master sends, so it takes all of the input.
bool canOpenFrames(const QByteArray& input) {
    using namespace canopen;
    Master master({.listening = 0ms, .isGuest = true}, false);
    const auto node = std::make_shared<Node>(5);
    master.add(node);
    master.opened({});
    for (int kind = 0; kind < 16; ++kind)
        node->submit(std::make_shared<Transfer>(Transfer{{0x2000}, kind % 2 == 1, Bytes(9), kind % 4 >= 2}));
    const auto valve = *(*findFamily("cia408"))->simulate("pq");
    Slave slave(5, dynamic_cast<SimulatedNode&>(*valve));
    can::Outbox replies;
    forEachDumpedFrame(input, [&](const can::Frame& frame, Instant now) {
        master.poll(now);
        master.received(can::toRecord(frame), now);
        slave.receive(frame, replies, now);
        slave.poll(replies, now);
    });
    return replies.frames() > 0;
}

bool canOpenMonitor(const QByteArray& input) {
    BusMonitor monitor(allFamilies(), canopen::bus(), {.families = {{16, "cia408"}}, .frames = true});
    forEachDumpedFrame(input, [&](const can::Frame& frame, Instant now) { monitor.feed(can::toRecord(frame), now); });
    return !monitor.devices().empty();
}

} // namespace

std::vector<Target> canOpenTargets() {
    return {{"canopen", canOpenFrames},
            {"canopen_monitor", canOpenMonitor, {"tests/fuzz/inputs/canopen/services.txt"}}};
}

} // namespace vb::fuzz
