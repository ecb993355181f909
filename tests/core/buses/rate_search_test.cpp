#include "core/buses/can/record_timing.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/buses/profibus/profibus_bus.h"
#include "core/link/listener.h"
#include "core/procedures/motion.h"
#include "tests/support/can_rig.h"
#include "tests/support/rated_line.h"

#include <gmock/gmock.h>

/// Finding the rate of a bus, without harm to one that runs.
namespace vb::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// A token from master 2 to itself, and its request for the status of station 9.
constexpr const char* otherProfibusMaster = "DC 02 02  10 09 02 49 54 16";
/// A scanner's poll of node 5, and the answer.
constexpr const char* otherDeviceNetMaster = "42D#0000 3C5#0000";

class Searching : public Operator {
public:
    Searching(bool isCan, int rate, Bytes traffic = {}) {
        const QString family = isCan ? "cpos" : "dsv";
        bench_->add(family, 6, must(must(findFamily(family))->simulate(isCan ? "group-2-only" : "amplifier")));
        bus = {lineTo(bench_, isCan ? devicenet::bus() : profibus::bus()), rate, isCan, std::move(traffic)};
        if (isCan)
            keep(std::make_shared<devicenet::DeviceNetLink>("sim", true, devicenet::MasterSettings(), runners(),
                                                            RateSearch::Required));
        else
            keep(std::make_shared<ProfibusLink>(
                "sim", true, ProfibusOptions{.master = {.timing = firstTiming()}, .searchesRate = true}, runners()));
    }

    RunnerFactory runners() {
        return [this](LineProtocol& protocol) {
            return std::make_unique<InlineRunner>(
                bus.isCan ? std::make_unique<RatedLine>(bus, canRecordTiming, 125'000, true)
                          : std::make_unique<RatedLine>(bus, profibus::timings.back(), firstTiming().baud, false),
                protocol);
        };
    }

    RatedLine::Bus bus;
    LinkPtr link;

private:
    static profibus::Timing firstTiming() { return must(profibus::timingOf(19'200)); }
    template <typename AnyLink>
    void keep(const std::shared_ptr<AnyLink>& made) {
        link = made;
        use(made, made->clock());
    }

    std::shared_ptr<Bench> bench_ = std::make_shared<Bench>();
};

TEST(RateSearch, AQuietProfibusIsTriedAtEachRate) {
    for (const int baud : {9'600, 19'200, 187'500, 1'500'000}) {
        const Searching toConnect(false, baud);
        EXPECT_EQ(toConnect.get(toConnect.connect("dsv", 6), "imin_a"), 2240) << baud;
        EXPECT_EQ(must(Searching(false, baud).link->scan({})).size(), 1) << baud;
    }
}

TEST(RateSearch, ARunningProfibusIsOnlyListenedTo) {
    for (const int baud : {19'200, 500'000}) {
        const Searching search(false, baud, hex(otherProfibusMaster));
        EXPECT_THAT(problem(search.link->scan({})),
                    AllOf(HasSubstr("Another master (address 2)"), HasSubstr(std::to_string(baud) + " bit/s")));
        EXPECT_EQ(search.bus.framesSent, 0);
    }
}

TEST(RateSearch, AMasterThatStartsLaterAtAnotherRateSilencesUs) {
    Searching search(false, 19'200);
    const DevicePtr valve = search.connect("dsv", 6);
    search.enable(valve);
    search.bus.rate = 500'000;
    search.bus.traffic = hex(otherProfibusMaster);
    search.pass(2s);
    const int sent = search.bus.framesSent;
    search.pass(20s);
    EXPECT_EQ(search.bus.framesSent, sent);
    EXPECT_FALSE(valve->process().isInControl());
    EXPECT_THAT(problem(valve->linkState()), HasSubstr("another baud rate"));

    search.bus.rate = 19'200;
    search.bus.traffic.clear();
    search.pass(5s);
    EXPECT_EQ(problem(valve->linkState()), "");
    EXPECT_FALSE(valve->process().isInControl());
}

TEST(RateSearch, AQuietDeviceNetIsTriedAtEachRate) {
    for (const int bitrate : devicenet::DeviceNetLink::bitrates) {
        const Searching search(true, bitrate);
        EXPECT_EQ(problem(search.tryConnect("cpos", {.address = 6})), "") << bitrate;
    }
    EXPECT_THAT(problem(Searching(true, 1'000'000).tryConnect("cpos", {.address = 6})),
                HasSubstr("All three bit rates"));
}

TEST(RateSearch, ARunningDeviceNetIsNeverTouchedAtAWrongRate) {
    for (const int bitrate : devicenet::DeviceNetLink::bitrates) {
        const Searching search(true, bitrate, recordsOf(otherDeviceNetMaster));
        EXPECT_THAT(problem(search.tryConnect("cpos", {.address = 6})),
                    AllOf(HasSubstr("Another master"), HasSubstr(std::to_string(bitrate) + " bit/s")));
        EXPECT_EQ(search.bus.disturbances, 0);
        EXPECT_EQ(search.bus.framesSent, 0);
    }
}

TEST(RateSearch, TheMonitorFindsTheRateOfEitherBusAndKeepsNoGarbage) {
    for (const bool isCan : {false, true}) {
        Searching search(isCan, 500'000, isCan ? recordsOf(otherDeviceNetMaster) : hex(otherProfibusMaster));
        const auto log = std::make_shared<TrafficLog>();
        const Listener listener(log, search.runners(),
                                isCan
                                    ? Listener::Search{{125'000, 250'000, 500'000}, 1s, false, can::holdsFrame}
                                    : Listener::Search{{19'200, 187'500, 500'000}, 300ms, true, profibus::holdsFrames});
        listener.runner().waitUntil([] { return false; }, 3s);
        EXPECT_EQ(listener.remark(), "The bus runs at 500000 bit/s.");
        TrafficLog::Cursor cursor = 0;
        std::set<Bytes> bursts;
        log->read(cursor, [&](ByteView bytes, Instant) { bursts.insert(copyOf(bytes)); });
        EXPECT_THAT(bursts, testing::ElementsAre(search.bus.traffic));
        EXPECT_EQ(search.bus.disturbances + search.bus.framesSent, 0);
    }
}

} // namespace
} // namespace vb::test
