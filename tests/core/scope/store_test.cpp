#include "core/scope/envelope.h"
#include "core/scope/measure.h"
#include "core/scope/names.h"
#include "core/scope/trigger.h"
#include "tests/support/bytes.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <numbers>
#include <random>

namespace vb::test {
namespace {

using namespace scope;
using testing::HasSubstr;

Range unionOf(const std::vector<Range>& pixels) {
    Range all;
    for (const Range& pixel : pixels)
        all.include(pixel);
    return all;
}

double level(std::size_t /*row*/, std::size_t /*column*/) {
    return 1;
}

RC_GTEST_PROP(ScopeChannel, KeepsEveryWireValueOf32Bits, (std::int32_t number, bool isSigned)) {
    const Quantity quantity{.bits = 32, .isSigned = isSigned, .scale = -0.001, .offset = 4};
    const Raw raw = isSigned ? Raw{number} : Raw{static_cast<std::uint32_t>(number)};
    RC_PRE(raw != (isSigned ? quantity.lowest() : quantity.highest()));
    const auto channel = scope::Channel::of("x", "x", quantity);
    RC_ASSERT(channel.decode(channel.encode(quantity.toEngineering(raw))) == quantity.toEngineering(raw));
    const auto word = scope::Channel::of("x", "x", {.bits = 32}, true);
    RC_ASSERT(word.encode(static_cast<std::uint32_t>(number)) == number);
}

RC_GTEST_PROP(ScopeChannel, CodesOfFloatsSortAsTheyDo, (float a, float b)) {
    const scope::Channel channel{.coding = scope::Channel::Coding::Float};
    RC_ASSERT(channel.decode(channel.encode(a)) == a);
    RC_ASSERT(a >= b || channel.encode(a) < channel.encode(b));
}

// Serial-Studio/Serial-Studio#85, PlotJuggler/PlotJuggler#936
TEST(ScopeEnvelope, AOneSampleSpikeShowsInItsPlaceAtEveryZoom) {
    const auto store = storeOf(
        8, 60'000, 1000, [](std::size_t row, std::size_t column) { return row == 31'234 && column == 5 ? 9 : 1; });
    for (int zoom = 0; zoom < 30; ++zoom) {
        const double span = 0.004 * std::pow(1.7, zoom);
        const Envelope envelope(store->tracks().at(0), {31.234 - span * 0.3, 31.234 + span * 0.7}, 300);
        const std::vector<Range> pixels = envelope.of({0, 5});
        const auto highest = std::ranges::max_element(pixels, {}, &Range::to);
        EXPECT_EQ(highest->to, 9) << span;
        EXPECT_NEAR(static_cast<double>(highest - pixels.begin()), 90, 1.5) << span;
        EXPECT_EQ(unionOf(envelope.of({0, 4})).to, 1);
    }
}

TEST(ScopeEnvelope, AgreesWithTheSamplesWhateverTheirSpacingAndBatches) {
    std::mt19937 random(1);
    Track track(voltStream(1));
    for (double time = 0; track.size() < 30'000;) {
        Rows rows;
        for (auto count = random() % 700; count > 0; --count) {
            rows.begin(time += random() % 500 == 0 ? 1 : static_cast<double>(random() % 10) * 1e-4);
            rows.codes.push_back(random() % 50 == 0 ? missing : static_cast<Code>(random() % 1'000'000));
        }
        track.append(rows);
    }
    for (int trial = 0; trial < 40; ++trial) {
        const std::size_t first = random() % 15'000;
        const Range window{track.time(first), track.time(first + 20 + random() % 14'000)};
        const std::vector<Range> pixels = Envelope(track, window, 50).of({});
        for (auto [row, end] = track.rowsIn(window); row < end; ++row) {
            const auto x = static_cast<int>((track.time(row) - window.from) / window.length() * 50);
            Range around;
            for (int each = std::max(x - 1, 0); each <= std::min(x + 1, 49); ++each)
                around.include(pixels[static_cast<std::size_t>(each)]);
            ASSERT_TRUE(std::isnan(track.value(row, {})) || around.contains(track.value(row, {})))
                << trial << ' ' << row;
        }
    }
}

// Serial-Studio/Serial-Studio#85, PlotJuggler/PlotJuggler#936
TEST(ScopeEnvelope, AGapIsCountedAndLeftEmptyWhileSlowSamplesAreJoined) {
    for (const bool lost : {true, false}) {
        const auto store = storeOf(8, 5000, 1000, level);
        const Rows later = rowsOf(voltStream(8), 6000, 10'001, 1000, level);
        store->append(0, lost ? afterGap(later) : later);
        const Track& track = store->tracks().at(0);
        EXPECT_EQ(track.gaps().size(), lost ? 1 : 0);
        EXPECT_NEAR(static_cast<double>(std::ranges::count_if(Envelope(track, {0, 10}, 100).of({}), &Range::isEmpty)),
                    lost ? 10 : 0, lost ? 1 : 0);
        EXPECT_EQ(std::isnan(track.valueAt(5.5, {})), lost);
        EXPECT_NEAR(track.rate(Range::all()), lost ? 1000 : 900, 0.01);
    }
}

TEST(ScopeEnvelope, APulseOfOneBitShowsInItsLaneAlone) {
    const Stream stream{.channels = {scope::Channel::of("status", "Status", {}, true)}};
    Track track(stream);
    track.append(
        rowsOf(stream, 0, 50'000, 1000, [](std::size_t row, std::size_t) { return row == 777 ? 0b0110 : 0b1100; }));
    const Envelope envelope(track, {0, 50}, 10);
    EXPECT_EQ(unionOf(envelope.of({0, 0, 0})), (Range{0, 0}));
    EXPECT_EQ(unionOf(envelope.of({0, 0, 1})), (Range{0, 1}));
    EXPECT_EQ(unionOf(envelope.of({0, 0, 2})), (Range{1, 1}));
    EXPECT_EQ(unionOf(envelope.of({0, 0, 3})), (Range{0, 1}));
}

TEST(ScopeStore, TakesAtMostSixBytesASampleBesideTheTimes) {
    constexpr std::size_t rows = 10 * Chunk::capacity;
    EXPECT_LE(storeOf(8, rows, 1000, level)->bytes() - rows * sizeof(double), rows * 8 * 6);
    EXPECT_LE(storeOf(1, rows, 1000, level)->bytes() - rows * sizeof(double), rows * 6);
}

TEST(ScopeStore, PastItsCapTheOldestLeavesButASnapshotKeepsIt) {
    Store store(4 * Chunk::bytes(2));
    store.declare(0, voltStream(2));
    store.declare(1, voltStream(2, "gone"));
    store.append(1, rowsOf(voltStream(2), 0, 100, 1000, level));
    store.append(0, rowsOf(voltStream(2), 0, 5000, 1000, level));
    const auto snapshot = store.snapshot();
    store.append(0, rowsOf(voltStream(2), 5000, 40'001, 1000, level));
    EXPECT_EQ(store.bytes(), 4 * Chunk::bytes(2));
    EXPECT_EQ(store.tracks().at(1).size(), 0);
    EXPECT_EQ(store.span(), (Range{24.576, 40}));
    EXPECT_EQ(snapshot->span(), (Range{0, 4.999}));
}

TEST(ScopeNames, FindChannelsOfSeveralDevices) {
    Store store;
    store.declare(0, voltStream(2, "dsv6"));
    store.declare(1, {.tag = "dgv3", .channels = {scope::Channel::of("status", "Status", {}, true)}});
    store.declare(2, voltStream(1, "dsv6"));
    EXPECT_EQ(must(findChannel(store, "C1")), (ChannelRef{0, 1}));
    EXPECT_EQ(must(findChannel(store, "dsv6.c0_2")), (ChannelRef{2, 0}));
    EXPECT_EQ(must(findChannel(store, "dgv3.status.15")), (ChannelRef{1, 0, 15}));
    EXPECT_THAT(findChannel(store, "dgv3.statsu").error().message.toStdString(), HasSubstr("dgv3.status?"));
    EXPECT_FALSE(findChannel(store, "dgv3.status.32"));
    EXPECT_FALSE(findChannel(store, "c0.1"));
}

std::vector<double> firings(const std::vector<double>& values, const QString& text, double hysteresis = 0) {
    const auto store = storeOf(1, values.size(), 1, [&](std::size_t row, std::size_t) { return values[row]; });
    scope::Condition condition = must(scope::Condition::parse(text, *store));
    condition.hysteresis = hysteresis;
    Trigger trigger(condition, -1);
    std::vector<double> times;
    while (const auto time = trigger.next(*store))
        times.push_back(*time);
    return times;
}

TEST(ScopeTrigger, EdgesNeedACrossingAndLevelsDoNot) {
    using testing::ElementsAre;
    const std::vector<double> values{6, 4.9, 5.1, 1, 7, 7, NAN, 1, NAN, 8};
    EXPECT_THAT(firings(values, "rise:c0=5"), ElementsAre(2, 4));
    EXPECT_THAT(firings(values, "rise:c0=5000 mV", 0.5), ElementsAre(4));
    EXPECT_THAT(firings(values, "fall:c0=5,0"), ElementsAre(1, 3));
    EXPECT_THAT(firings(values, "above:c0=5.5"), ElementsAre(0, 4, 5, 9));
    EXPECT_THAT(firings(values, "below:c0=2"), ElementsAre(3, 7));
    for (const char* bad : {"", "rise:c0", "rise:c0=x", "rise:c0=1 bar", "set:c0", "up:c0=1", "rise:c9=1", "fault:1"})
        EXPECT_FALSE(scope::Condition::parse(bad, *storeOf(1, 1, 1, level))) << bad;
}

TEST(ScopeTrigger, AnEdgeAcrossAGapIsNone) {
    const auto store = storeOf(1, 10, 1, level);
    store->append(0, afterGap(rowsOf(voltStream(1), 20, 30, 1, [](std::size_t, std::size_t) { return 9; })));
    EXPECT_FALSE(Trigger({.level = 5}, -1).next(*store));
}

TEST(ScopeTrigger, AutoRollsAgainNormalKeepsTheLastAndSingleTheFirst) {
    const auto pulses = [](std::size_t row, std::size_t) { return row == 200 || row == 500 ? 1 : 0; };
    const std::map<Sweep::Mode, std::optional<double>> shownAtTheEnd{
        {Sweep::Mode::Auto, std::nullopt}, {Sweep::Mode::Normal, 5}, {Sweep::Mode::Single, 2}};
    for (const auto& [mode, shown] : shownAtTheEnd) {
        Store store;
        store.declare(0, voltStream(1));
        Sweep sweep({.mode = mode, .pre = 0.3}, 0);
        for (std::size_t row = 0; row < 1000; row += 4) {
            store.append(0, rowsOf(voltStream(1), row, row + 4, 100, pulses));
            sweep.update(store, store.span().to, 1);
            if (row == 300) {
                EXPECT_EQ(sweep.shown(), 2);
                EXPECT_EQ(sweep.capture()->span().within({1.7, 2.7}), (Range{1.7, 2.7}));
            }
        }
        EXPECT_EQ(sweep.shown(), shown);
        EXPECT_EQ(sweep.phase() == Sweep::Phase::Stopped, mode == Sweep::Mode::Single);
    }
}

double sineAt(double time, double hertz) {
    return std::sin(2 * std::numbers::pi * hertz * time);
}

TEST(ScopeMeasure, StatisticsOfASineMatchTheClosedForm) {
    const auto store = storeOf(1, 2000, 1000, [](std::size_t row, std::size_t) {
        return 3 + 4 * sineAt(static_cast<double>(row) / 1000, 10);
    });
    Statistics statistics;
    statistics.add(*store, {}, {0.5, 1.4995});
    EXPECT_EQ(statistics.count(), 1000);
    EXPECT_DOUBLE_EQ(statistics.min(), -1);
    EXPECT_DOUBLE_EQ(statistics.max(), 7);
    EXPECT_NEAR(statistics.mean(), 3, 1e-4);
    EXPECT_NEAR(statistics.deviation(), std::sqrt(8), 1e-3);
    EXPECT_NEAR(statistics.rms(), std::sqrt(17), 1e-3);
}

TEST(ScopeMeasure, TheSpectrumFindsASineBetweenItsBinsInUnevenSamples) {
    std::mt19937 random(2);
    for (const double hertz : {7.0, 23.4, 31.25, 40.77}) {
        Store store;
        store.declare(0, voltStream(1));
        Rows rows;
        for (long micros = 0; micros < 3'000'000; micros += 700 + static_cast<long>(random() % 600)) {
            const double time = static_cast<double>(micros) * 1e-6;
            rows.begin(time);
            rows.codes.push_back(
                voltStream(1).channels[0].encode(50 + 2 * sineAt(time, hertz) + 0.5 * sineAt(time, 120)));
        }
        store.append(0, rows);
        store.append(0, afterGap(rowsOf(voltStream(1), 9000, 9100, 1000, level)));
        const Spectrum spectrum = must(spectrumOf(store, {}, Range::all()));
        EXPECT_NEAR(spectrum.peak.x(), hertz, 0.02);
        EXPECT_NEAR(spectrum.peak.y(), 2, 0.03);
        EXPECT_THAT(spectrumOf(store, {}, {0, 0.005}).error().message.toStdString(), HasSubstr("at least 16"));
    }
}

TEST(ScopeMeasure, XyInterpolatesASlowerStream) {
    const auto store =
        storeOf(1, 101, 100, [](std::size_t row, std::size_t) { return static_cast<double>(row) * 0.02; });
    store->declare(1, voltStream(1, "slow"));
    store->append(1, rowsOf(voltStream(1), 0, 11, 10,
                            [](std::size_t row, std::size_t) { return static_cast<double>(row) * 0.1; }));
    const std::vector<QPointF> points = xyPoints(*store, {1}, {0}, Range::all());
    ASSERT_EQ(points.size(), 101);
    for (const QPointF& point : points)
        EXPECT_NEAR(point.y(), 2 * point.x(), 1e-9);
}

} // namespace
} // namespace vb::test
