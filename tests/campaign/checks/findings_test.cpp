#include "core/buses/iolink/bench_channel.h"
#include "core/buses/iolink/framed_channel.h"
#include "core/buses/iolink/iolink_bus.h"
#include "core/procedures/storing.h"
#include "core/sets/restore.h"
#include "tests/support/iolink_rig.h"

#include <gmock/gmock.h>

/// What the campaign has found.
namespace vb::test {
namespace {

using Change = std::function<Result<>(Rig& rig, const DevicePtr& valve)>;

/// Restarts a DSV at every second request of `change`. One that succeeds must have left `wanted` in the device.
void restartThroughout(const Values& wanted, bool isStored, const std::function<Change(Device&)>& prepare) {
    int failures = 0;
    for (int moment = 1;; moment += 2) {
        Rig rig("dsv", 6, "amplifier");
        const DevicePtr valve = rig.connect("dsv", 6);
        const Change change = prepare(*valve);
        int requests = 0;
        bool heldAll = false;
        const auto holdsAll = [&](const char* group) {
            const QJsonValue values = QJsonDocument::fromJson(rig.bench->save())["devices"]["dsv@6"][group];
            return std::ranges::all_of(wanted,
                                       [&](const auto& each) { return values[each.first].toInteger() == each.second; });
        };
        rig.line->intercept = [&](ByteView) {
            if (++requests == moment) {
                heldAll = holdsAll("working");
                must(rig.bench->inject(6, "power_cycle"));
            }
            return false;
        };
        const bool succeeded = change(rig, valve).has_value();
        rig.line->intercept = nullptr;
        failures += succeeded ? 0 : 1;
        ASSERT_TRUE(!succeeded || (isStored ? holdsAll("stored") : heldAll || holdsAll("working"))) << moment;
        if (requests < moment)
            break;
    }
    EXPECT_GT(failures, 0);
}

TEST(Restart, BetweenWritesOrBeforeTheStoreIsNeverASuccess) {
    for (const bool stores : {false, true}) {
        restartThroughout({{"imin_a", 3200}, {"imin_b", 4800}}, stores, [&](Device&) -> Change {
            return [&](Rig& rig, const DevicePtr& valve) {
                const WriteReport report = rig.set(valve, {"imin_a=300", "imin_b=450"});
                return report.outcome && stores ? storeParameters(*valve, {}) : report.outcome;
            };
        });
    }
}

TEST(Restart, WhileARestoreVerifiesLosesNothingThatWasAlreadyVerified) {
    const Values wanted{{"dither_type", 0}, {"imin_a", 3200}, {"imin_b", 4800}};
    std::optional<RestorePlan> plan;
    restartThroughout(wanted, true, [&](Device& device) -> Change {
        if (!plan) {
            const ParameterSet present = must(readSettings(device, {}));
            ParameterSet part = present;
            part.values = wanted;
            plan = must(planRestore(device, present, part));
        }
        return [&](Rig&, const DevicePtr& valve) { return restore(*valve, *plan, true, {}).outcome; };
    });
}

TEST(IfmUsb, ALateAnswerDoesNotPutEveryLaterOneOutOfStep) {
    const std::shared_ptr<Bench> bench = makeBench();
    auto owned = std::make_unique<TestLine>(lineTo(bench, iolink::bus()), profibus::timings.back());
    TestLine& line = *owned;
    iolink::FramedChannel channel(std::move(owned));
    const auto master = iolink::ifmMaster(channel, true, {});
    const Bytes name = must(master->read(1, {16}));
    const std::string late = iolink::frameOf(R"({"cid":1,"code":200,"data":{"value":"00"}})");
    line.inject(Bytes(late.begin(), late.end()));
    EXPECT_EQ(must(master->read(1, {16})), name);
    EXPECT_EQ(must(master->read(1, {16})), name);
}

TEST(IfmUsb, AnUnansweredRequestGivesWayToAStop) {
    const std::shared_ptr<Bench> bench = makeBench();
    auto owned = std::make_unique<TestLine>(lineTo(bench, iolink::bus()), profibus::timings.back());
    TestLine& line = *owned;
    iolink::FramedChannel channel(std::move(owned));
    const auto master = iolink::ifmMaster(channel, true, {});
    const Instant stopAt = line.now() + 1s;
    channel.giveWayTo([&] { return line.now() >= stopAt; });
    line.intercept = [](ByteView) { return true; };
    EXPECT_THAT(problem(master->read(1, {16})), testing::HasSubstr("let a stop through"));
    EXPECT_LE(line.now(), stopAt + 50ms);
    line.intercept = nullptr;
    EXPECT_EQ(problem(master->read(1, {16})), "");
}

} // namespace
} // namespace vb::test
