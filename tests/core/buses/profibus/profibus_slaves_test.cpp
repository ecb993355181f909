#include "core/buses/profibus/profibus_bus.h"
#include "core/procedures/reading.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>

/// Slaves and adapters that are slower or less exact than the simulated ones.
namespace vb::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::vector<profibus::Frame> framesSentBy(const Rig& rig) {
    std::vector<profibus::Frame> frames(rig.line->sent.size());
    for (std::size_t i = 0; i < frames.size(); ++i)
        profibus::decode(rig.line->sent[i], frames[i]);
    return frames;
}

/// Answers in the bench's place, with what `change` makes of its reply.
void relay(Rig& rig, const std::function<void(const Bytes&)>& change) {
    rig.line->intercept = [&rig, change](ByteView request) {
        rig.bench->on(profibus::bus()).received(request, rig.line->now());
        change(copyOf(rig.bench->on(profibus::bus()).poll(rig.line->now()).send));
        return true;
    };
}

Result<> connectWithRepliesAfter(Duration delay, Duration latency) {
    ProfibusOptions options = Rig::quick();
    options.master.latency = latency;
    options.master.watchdog = 2s;
    const Rig single("dsv", 6, "amplifier");
    Rig rig(single.bench, options);
    relay(rig, [&](const Bytes& reply) { rig.line->injectAfter(reply, delay); });
    const auto devices = rig.tryConnect("dsv", {.address = 6});
    rig.line->intercept = nullptr;
    return devices.map([](const auto&) {});
}

TEST(FieldReport, LateRepliesConnectOrTheMessageNamesTheLatency) {
    for (const Duration delay : {Duration(90ms), Duration(300ms)}) {
        EXPECT_THAT(problem(connectWithRepliesAfter(delay, profibus::MasterSettings().latency)),
                    testing::AnyOf("", HasSubstr("link option latency")));
        EXPECT_EQ(problem(connectWithRepliesAfter(delay, delay + 50ms)), "");
    }
}

TEST(FieldReport, InputsOfAnotherLengthThanConfiguredAreNamedByTheirLengths) {
    for (const std::size_t length : {4, 16}) {
        Rig rig("dsv", 6, "amplifier");
        ByteBuffer changed;
        relay(rig, [&](const Bytes& reply) {
            profibus::Frame frame;
            changed.assign(reply);
            if (profibus::decode(reply, frame) == profibus::Decoded::Complete && !frame.sourceSap &&
                frame.data.size() == 12) {
                const Bytes data(length);
                frame.data = data;
                profibus::encode(frame, changed);
            }
            rig.line->injectAfter(changed.view(), 2ms);
        });
        EXPECT_THAT(problem(rig.tryConnect("dsv", {.address = 6})),
                    AllOf(HasSubstr("sends " + std::to_string(length) + " bytes"), HasSubstr("has 12")));
    }
}

TEST(ProfibusSlaves, ThreeThatFallSilentTogetherDoNotStarveAFourth) {
    Rig rig({.master = {.timing = must(profibus::timingOf(500'000))}});
    const std::array others{rig.connect("dsv", 7), rig.connect("dsv", 8), rig.connect("dgv", 3)};
    const DevicePtr healthy = rig.connect("dsv", 6);
    rig.enable(healthy);
    rig.line->intercept = [](ByteView request) {
        profibus::Frame frame;
        profibus::decode(request, frame);
        return frame.destination == 7 || frame.destination == 8 || frame.destination == 3;
    };
    rig.pass(5s);
    EXPECT_FALSE(others[0]->linkState());
    EXPECT_TRUE(healthy->process().isInControl());
    EXPECT_EQ(stateOf(healthy), "ACTIVE");
    rig.line->intercept = nullptr;
}

TEST(ProfibusSlaves, AreToldTheLeastReplyDelayInTheFourthByteOfSetPrm) {
    ProfibusOptions options = Rig::quick();
    options.master.minTsdr = 60;
    const Rig rig(options);
    const DevicePtr valve = rig.connect("dsv", 6);
    const auto frames = framesSentBy(rig);
    const auto setPrm = std::ranges::find(frames, profibus::Sap::SetParameters, &profibus::Frame::destinationSap);
    ASSERT_NE(setPrm, frames.end());
    EXPECT_EQ(setPrm->data[3], 60);
}

TEST(ProfibusSlaves, GetTwoMillisecondsAfterABroadcast) {
    const Rig rig({.master = {.timing = must(profibus::timingOf(1'500'000))}});
    std::optional<Instant> broadcastAt;
    std::vector<Duration> pauses;
    rig.line->intercept = [&](ByteView request) {
        profibus::Frame frame;
        profibus::decode(request, frame);
        if (broadcastAt)
            pauses.push_back(rig.line->now() - *broadcastAt);
        broadcastAt = frame.destination == 127 ? std::optional(rig.line->now()) : std::nullopt;
        return false;
    };
    rig.connect("dsv", 6)->clock().waitUntil([] { return false; }, 3s);
    EXPECT_THAT(pauses, AllOf(testing::Not(testing::IsEmpty()), testing::Each(testing::Ge(2ms))));
}

} // namespace
} // namespace vb::test
