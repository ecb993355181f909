#include "core/formats/files.h"
#include "core/scope/envelope.h"
#include "core/scope/names.h"
#include "core/scope/recording/export.h"
#include "core/scope/recording/format.h"
#include "core/scope/recording/measurement_csv.h"
#include "core/scope/recording/writer.h"
#include "tests/support/bytes.h"
#include "tests/support/signals.h"

#include <QFileInfo>
#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

namespace vb::test {
namespace {

using namespace scope;
using testing::HasSubstr;

double sawtooth(std::size_t row, std::size_t column) {
    return static_cast<double>(row % 100 + column) / 100;
}

/// Ten blocks of ten rows, and no end.
QByteArray tenBlocks() {
    QByteArray bytes = encodeFileHead({}) + encodeStream(0, voltStream(2));
    for (std::size_t block = 0; block < 10; ++block)
        bytes += encodeRows(0, rowsOf(voltStream(2), block * 10, block * 10 + 10, 10, sawtooth), 0);
    return bytes;
}

constexpr qsizetype tenRowBlock = blockHeadSize + 10 * rowSize(2);

void expectOnlyTrueRows(const Store& store) {
    for (const auto& [id, track] : store.tracks())
        for (std::size_t row = 0; row < track.size(); ++row)
            ASSERT_NEAR(track.value(row, {0, 1}), track.time(row) / 10 + 0.01, 1e-9);
}

RC_GTEST_PROP(ScopeFile, GivesBackWhatWasWritten, (const std::vector<std::tuple<std::uint16_t, bool, Code>>& samples)) {
    Rows rows;
    double time = -3;
    for (const auto& [step, gap, code] : samples) {
        rows.begin(time += step / 64.0, gap && rows.size() > 0);
        rows.codes.push_back(code);
    }
    const Marker marker{1.5, Marker::Kind::Write, "ä\"\n", "=1+1"};
    Store store;
    const auto survey = readRecording(encodeFileHead({}) + encodeStream(7, voltStream(1)) + encodeRows(7, rows, 0) +
                                          encodeMarker(marker, 0) + encodeEnd(),
                                      store);
    RC_ASSERT(survey->complete && survey->damaged == 0);
    const Track& track = store.tracks().at(7);
    RC_ASSERT((track.stream() == voltStream(1) && store.markers().at(0) == marker && track.size() == rows.size()));
    for (std::size_t row = 0; row < rows.size(); ++row)
        RC_ASSERT((track.time(row) == rows.times[row] && track.code(row, 0) == rows.codes[row] &&
                   track.gapBefore(row) == (rows.gapBefore[row] != 0)));
}

TEST(ScopeFile, CutAnywhereItOpensWithEveryWholeBlock) {
    const QByteArray bytes = tenBlocks();
    for (qsizetype size = fileHeadSize; size <= bytes.size(); ++size) {
        Store store;
        const Survey survey = must(readRecording(bytes.first(size), store));
        const qsizetype lost = std::min<qsizetype>((bytes.size() - size + tenRowBlock - 1) / tenRowBlock, 10);
        ASSERT_EQ(store.track({}) == nullptr ? 0 : store.track({})->size(), 100 - 10 * lost) << size;
        ASSERT_FALSE(survey.complete);
        ASSERT_EQ(survey.damaged, 0);
    }
    // A power cut can leave zeros where the last blocks should be.
    Store store;
    must(readRecording(bytes + QByteArray(5000, 0), store));
    EXPECT_EQ(store.track({})->size(), 100);
}

TEST(ScopeFile, AnyDamagedByteOfABlockMakesAGapAndNoWrongValue) {
    const QByteArray sound = tenBlocks();
    for (qsizetype at = sound.size() - 5 * tenRowBlock; at < sound.size() - 4 * tenRowBlock; ++at) {
        QByteArray bytes = sound;
        bytes[at] = static_cast<char>(bytes[at] ^ 0x10);
        Store store;
        ASSERT_EQ(must(readRecording(bytes, store)).damaged, 1) << at;
        ASSERT_EQ(store.track({})->size(), 90);
        ASSERT_THAT(store.track({})->gaps(), testing::ElementsAre(Range{4.9, 6}));
        expectOnlyTrueRows(store);
    }
}

TEST(ScopeFile, RefusesOtherFilesNewerVersionsAndTooManyChannels) {
    const auto refusal = [](const QByteArray& bytes) {
        Store store;
        return readRecording(bytes, store).error().message.toStdString();
    };
    EXPECT_THAT(refusal("time,actual\n0,1\n1,2\n3,4\n"), HasSubstr("not a recording"));
    EXPECT_THAT(refusal(tenBlocks().replace(8, 1, "\x02")), HasSubstr("version 2"));
    EXPECT_THAT(refusal(encodeFileHead({}) + encodeStream(0, voltStream(channelLimit + 1))),
                HasSubstr("limit of 4096"));
    EXPECT_THAT(refusal(tenBlocks() + QByteArray("VBLK").repeated(5000)), HasSubstr("damaged in more than"));
}

TEST(ScopeFile, Version1StaysReadable) {
    const Recording recording = must(Recording::open(SOURCE_DIR "/tests/fixtures/recording-v1.vbrec"));
    EXPECT_THAT(recording.warnings(), testing::IsEmpty());
    EXPECT_EQ(recording.store().track({})->stream().source, "Wandfluh DSV at 7 (simulated)");
    const ChannelRef actual = must(findChannel(recording.store(), "actual"));
    EXPECT_EQ(recording.store().channel(actual).unit, "mm");
    EXPECT_NEAR(must(recording.statistics({actual}, Range::all())).at(0).mean(), 120, 0.1);
    EXPECT_EQ(recording.store().markers().at(0).kind, Marker::Kind::Trigger);
}

class ScopeRecording : public testing::Test {
protected:
    void SetUp() override {
        must(writer.open(path));
        writer.start(0, QDateTime::fromSecsSinceEpoch(1'700'000'000));
    }

    QTemporaryDir folder;
    QString path = folder.filePath("run.vbrec");
    RecordingWriter writer;
};

TEST_F(ScopeRecording, RowsReachTheDiskWithNoFurtherCall) {
    writer.declare(0, voltStream(2));
    writer.append(0, rowsOf(voltStream(2), 0, 50, 10, sawtooth));
    for (int tries = 0; tries < 3000 && !Recording::open(path); ++tries)
        std::this_thread::sleep_for(10ms);
    const Recording crashed = must(Recording::open(path));
    EXPECT_EQ(crashed.store().track({})->size(), 50);
    EXPECT_THAT(crashed.warnings().at(0).toStdString(), HasSubstr("cut short"));
    must(writer.finish());
    EXPECT_THAT(must(Recording::open(path)).warnings(), testing::IsEmpty());
}

TEST_F(ScopeRecording, EightHoursKeepMemoryFlatAndReopenWithinABudget) {
    constexpr std::size_t rate = 20;
    constexpr std::size_t quarter = 900 * rate;
    constexpr std::size_t spike = 21 * quarter + 1234;
    constexpr std::size_t budget = 1 << 20;
    const Stream stream = voltStream(2);
    Store live(budget);
    live.declare(0, stream);
    writer.declare(0, stream);
    std::vector<std::size_t> held;
    for (std::size_t row = 0; row < 32 * quarter; row += quarter) {
        const Rows rows = rowsOf(stream, row, row + quarter, rate, [](std::size_t at, std::size_t column) {
            return at == spike ? 9 : sawtooth(at, column);
        });
        live.append(0, rows);
        writer.append(0, rows);
        EXPECT_LT(writer.heldBytes(), budget);
        writer.flush();
        held.push_back(live.bytes() + writer.heldBytes());
    }
    must(writer.finish());
    EXPECT_LE(held.back(), budget);
    EXPECT_THAT(std::vector(held.begin() + 4, held.end()), testing::Each(held.back()));
    EXPECT_GT(QFileInfo(path).size(), 9 * budget);

    const Recording recording = must(Recording::open(path, {}, budget));
    EXPECT_TRUE(recording.overview().reduced);
    EXPECT_LE(recording.store().bytes(), budget);
    EXPECT_EQ(recording.survey().rows.at(0), 32 * quarter);
    EXPECT_EQ(
        std::ranges::max(Envelope(*recording.store().track({}), recording.survey().span, 100).of({}), {}, &Range::to)
            .to,
        9);
    constexpr double spikeTime = static_cast<double>(spike) / rate;
    const Recording::Part detail = must(recording.load({spikeTime - 5, spikeTime + 5}));
    EXPECT_FALSE(detail.reduced);
    EXPECT_LE(detail.store->bytes(), budget);
    EXPECT_EQ(detail.store->track({})->valueAt(spikeTime, {}), 9);
    const Statistics twoHours = must(recording.statistics({{}}, {0, 7199.99})).at(0);
    EXPECT_EQ(twoHours.count(), 8 * quarter);
    EXPECT_NEAR(twoHours.mean(), 0.495, 1e-9);
    EXPECT_THAT(recording.loadInFull(Range::all()).error().message.toStdString(), HasSubstr("shorter"));
}

TEST_F(ScopeRecording, CsvMergesStreamsByTimeAndInventsNoValue) {
    Stream other = voltStream(1, "=dgv3");
    other.channels.push_back(scope::Channel::of("status", "Status", {}, true));
    writer.declare(0, voltStream(1));
    writer.declare(1, other);
    writer.append(0, rowsOf(voltStream(1), 0, 3, 2, sawtooth));
    writer.append(1, rowsOf(other, 1, 3, 4, [](std::size_t row, std::size_t) { return row; }));
    must(writer.finish());
    const Recording recording = must(Recording::open(path));
    const QString csv = folder.filePath("run.csv");
    EXPECT_EQ(must(exportCsv(recording, {{0, 0}, {1, 0}, {1, 1, 1}}, Range::all(), 0, csv)), 4);
    EXPECT_EQ(must(readFile(csv, 1000)).toStdString(),
              "time,c0 [V],\"'=dgv3.c0 [V]\",\"'=dgv3.status.1\"\n0,0,,\n0.25,,1,0\n0.5,0.01,2,1\n1,0.02,,\n");

    const QString part = folder.filePath("part.vbrec");
    must(exportRecording(recording, {0.4, 2}, 0.5, part));
    EXPECT_EQ(must(Recording::open(part)).survey().span, (Range{0, 0.5}));
    EXPECT_EQ(must(Recording::open(part)).survey().started.toMSecsSinceEpoch(), 1'700'000'000'500);
}

TEST(ScopeMeasurements, AreReadAsASpreadsheetSavesThem) {
    const auto store =
        must(parseMeasurements("Prüfstand 4\r\n\r\nZeit [ms];Druck (bar);Notiz;Weg\r\n0;1,250;a;\r\n10;2,5;;7\r\n"
                               "20;123456,789;b;8\r\n30;4;;\r\n900;5;;\r\n",
                               "a.csv"))
            .store;
    const ChannelRef pressure = must(findChannel(*store, "druck"));
    const Track& track = *store->track(pressure);
    EXPECT_EQ(store->channel(pressure).unit, "bar");
    EXPECT_DOUBLE_EQ(track.valueAt(0, pressure), 1.25);
    EXPECT_DOUBLE_EQ(track.valueAt(0.02, pressure), 123456.789);
    EXPECT_EQ(track.gaps().size(), 1);
    EXPECT_EQ(store->track(must(findChannel(*store, "weg")))->size(), 2);
    EXPECT_FALSE(findChannel(*store, "notiz"));
    EXPECT_EQ(
        must(parseMeasurements("timestamp,x\n2024-03-01 23:59:59.5,1\n2024-03-02T00:00:01,2\n", "a")).store->span(),
        (Range{0, 1.5}));
}

TEST(ScopeMeasurements, UnitsMayHaveARowOfTheirOwn) {
    const auto store = must(parseMeasurements("time,p\n[ms],bar\n0,1\n500,2\n", "a.csv")).store;
    EXPECT_EQ(store->span(), (Range{0, 0.5}));
    EXPECT_EQ(store->channel({}).unit, "bar");
}

TEST(ScopeMeasurements, TimesAreFoundInEveryUsualSpelling) {
    for (const char* text : {"Temps (ms);p\n0;1\n1500;2\n", "t/s p\n0   1\n1.5  2\n", "# time_us,p\n0,1\n1500000,2\n",
                             "Dauer [min],p\n0,1\n0.025,2\n", "Sample rate,2 Hz\np,q\n1,1\n2,2\n3,3\n4,4\nEOF\n",
                             "Model,DPO\nSample Interval,1.5,s\n\nCH1,CH2\n4,1\n3,2\n",
                             "Record Length,4,,0,1,\nSample Interval,0.5,,0.5,2,\n,,,1,2,\n,,,1.5,3,\n",
                             "When,p\n12/31/2023 11:59:59 PM,1\n1/1/2024 12:00:00.5 AM,2\n",
                             "When,p\n01/02/2024 23:59:59,1\n01/03/2024 00:00:00.5,2\n",
                             "When,p\n01/02/2024 23:59:59,1\n02/02/2024 00:00:00.5,2\n",
                             "When,p\n2024-10-27T02:59:59+02:00,1\n2024-10-27T02:00:00.5+01:00,2\n",
                             "When;p\n27.10.24 02:59:59 MESZ;1\n27.10.24 02:00:00,500 MEZ;2\n",
                             "When,p\n29-Feb-2024 23:59:59,1\n01-Mar-2024 00:00:00.5,2\n",
                             "When,p\n\"Feb 29, 2024 23:59:59\",1\n\"Mar 1, 2024 00:00:00.5\",2\n",
                             "Uhrzeit,p\n23:59:59,1\n00:00:00.5,2\n", "time,p\n59:58.0,1\n59:59.5,2\n",
                             "timestamp,p\n1700000000000000,1\n1700000001500000,2\n"}) {
        const auto read = parseMeasurements(text, "a.csv", {.unit = QString(text).startsWith("Record") ? "s" : ""});
        ASSERT_EQ(problem(read), "") << text;
        EXPECT_NEAR(read->store->span().length(), 1.5, 1e-6) << text;
    }
}

TEST(ScopeMeasurements, BracketsStayInANameAndABadCellIsAMissingSample) {
    const Measurements read =
        must(parseMeasurements("time,Axis[1].Pos [mm],Axis[2],T [°C]\n0.5,1,2,3\n1,2o,9.9E37,4\n", "a.csv"));
    const ChannelRef position = must(findChannel(*read.store, "Axis[1].Pos"));
    EXPECT_EQ(read.store->channel(position).unit, "mm");
    EXPECT_EQ(read.store->track(position)->size(), 1);
    EXPECT_EQ(read.store->track(must(findChannel(*read.store, "Axis[2]")))->size(), 1);
    EXPECT_EQ(read.store->track(must(findChannel(*read.store, "T")))->size(), 2);
    EXPECT_THAT(read.notes.value(0).toStdString(), HasSubstr("\"2o\" in line 3"));
}

TEST(ScopeMeasurements, BadOnesAreRefusedByCause) {
    const std::map<QString, std::string> cases{{"a,b\n1,2\n", "column time"},
                                               {"time,x\n", "no samples"},
                                               {"time,x\n0,1\n#DIV/0!,2\n", "line 3: \"#DIV/0!\""},
                                               {"time,x\n0,1\n,2\n", "line 3: The time is missing"},
                                               {"time,x\n0,a\n", "no column of numbers"},
                                               {"time,x\n1,1\n0.5,2\n", "line 3: The time goes backwards"},
                                               {"X,y\n0,1\n1,2\n", "--time-unit"},
                                               {"time,x\n0,1,5\n", "line 2: The row has more cells"},
                                               {"time [bar],x\n0,1\n", "not a unit of time"},
                                               {"time,x\n0,1e300\n", "too large"}};
    for (const auto& [text, cause] : cases) {
        const auto store = parseMeasurements(text, "a.csv");
        EXPECT_THAT(store ? "" : store.error().message.toStdString(), HasSubstr(cause));
    }
}

} // namespace
} // namespace vb::test
