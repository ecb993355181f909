#include "core/buses/profibus/protocol/services.h"
#include "tests/support/bytes.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace vb::test {
namespace {

using namespace profibus;

std::vector<Bytes> framesIn(const Bytes& stream, std::size_t pieceSize, FrameParser& parser) {
    std::vector<Bytes> frames;
    const auto keep = [&](const Frame& frame) { frames.push_back(copyOf(frame.raw)); };
    for (std::size_t at = 0; at < stream.size(); at += pieceSize)
        parser.feed(ByteView(stream).subspan(at, std::min(pieceSize, stream.size() - at)), keep);
    parser.flush(keep);
    return frames;
}

TEST(Frame, WorkedFramesDecodeAndEncodeToThemselves) {
    for (const char* text :
         {"10 08 02 49 53 16", "10 02 08 00 0A 16", "68 05 05 68 88 82 6D 3C 3E F1 16",
          "68 0B 0B 68 82 88 08 3E 3C 02 05 00 FF 12 34 D8 16", "68 07 07 68 88 82 7D 3E 3E F3 F5 EB 16",
          "68 07 07 68 FF 82 46 3A 3E 02 00 41 16", "68 05 05 68 08 02 5D 12 34 AD 16", "E5"}) {
        const Bytes bytes = hex(text);
        Frame frame;
        ASSERT_EQ(decode(bytes, frame), Decoded::Complete) << text;
        ByteBuffer again;
        encode(frame, again);
        EXPECT_EQ(again.copy(), bytes);
    }
}

TEST(Frame, DiagnosisInAFixedLengthFrameIsAccepted) {
    const Bytes bytes = hex("A2 82 88 08 3E 3C 02 05 00 FF 12 34 D8 16");
    Frame frame;
    ASSERT_EQ(decode(bytes, frame), Decoded::Complete);
    const Diagnosis diagnosis = must(parseDiagnosis(frame.data));
    EXPECT_EQ(diagnosis.ident, 0x1234);
    EXPECT_EQ(diagnosis.owner, std::nullopt);
    EXPECT_TRUE(diagnosis.has(diag::wantsParameters));
}

TEST(Frame, AnySingleChangedByteSpoilsIt) {
    const Bytes good = hex("68 07 07 68 88 82 7D 3E 3E F3 F5 EB 16");
    for (std::size_t at = 0; at < good.size(); ++at) {
        Bytes bad = good;
        bad[at] ^= 0x01;
        Frame frame;
        EXPECT_NE(decode(bad, frame), Decoded::Complete) << at;
    }
}

TEST(FrameParser, FindsAFrameAfterGarbageHoweverTheBytesAreSplit) {
    EXPECT_TRUE(rc::check([](const Bytes& garbage) {
        const Bytes data =
            *rc::gen::container<Bytes>(*rc::gen::inRange<std::size_t>(1, maxDataSize + 1), rc::gen::arbitrary<Byte>());
        ByteBuffer frame;
        encode({.destination = 8, .source = 2, .function = 0x5D, .data = data}, frame);
        Bytes stream = garbage;
        stream.insert(stream.end(), frame.view().begin(), frame.view().end());
        FrameParser parser;
        const auto frames = framesIn(stream, *rc::gen::inRange<std::size_t>(1, 600), parser);
        RC_ASSERT(!frames.empty() && frames.back() == frame.copy());
    }));
}

TEST(FrameParser, CountsStrayBytesApartFromGarbage) {
    FrameParser parser;
    EXPECT_THAT(framesIn(hex("00 FF 10 02 08 00 0A 16 55 56 57"), 1, parser),
                testing::ElementsAre(hex("10 02 08 00 0A 16")));
    EXPECT_EQ(parser.strayBytes(), 2);
    EXPECT_EQ(parser.garbageBytes(), 3);
}

TEST(Services, IdentifiersGiveTheSizesOfTheSheet) {
    EXPECT_EQ(ioSizesOf(hex("F3")), (IoSizes{8, 8}));
    EXPECT_EQ(ioSizesOf(hex("E1 D5")), (IoSizes{12, 4}));
    EXPECT_EQ(ioSizesOf(hex("C3 C1 C1 FD 01 61")), (IoSizes{4, 4}));
    EXPECT_EQ(ioSizesOf(hex("00 F5")), (IoSizes{12, 12}));
    EXPECT_EQ(ioSizesOf(hex("C3 C1")), std::nullopt);
}

TEST(Services, TheWatchdogIsNeverShorterThanAsked) {
    EXPECT_TRUE(rc::check([] {
        const Duration asked = *rc::gen::inRange(1, 650'000) * 1ms;
        ByteBuffer bytes;
        encode(SlaveParameters{.lock = true, .watchdog = asked}, bytes);
        const Duration taken = must(parseParameters(bytes.view())).watchdog;
        RC_ASSERT(taken >= asked && taken <= asked * 101 / 100 + 10ms);
    }));
}

TEST(Services, DiagnosisBlocksAreSplitAndABadLengthIsKeptRaw) {
    const Bytes blocks = hex("42 01 80 41 26 03 AA BB 09 01");
    std::vector<DiagnosisBlock::Kind> kinds;
    for (const DiagnosisBlock& block : splitDiagnosis(blocks))
        kinds.push_back(block.kind);
    using Kind = DiagnosisBlock::Kind;
    EXPECT_THAT(kinds, testing::ElementsAre(Kind::Module, Kind::Channel, Kind::Device, Kind::Unreadable));
}

} // namespace
} // namespace vb::test
