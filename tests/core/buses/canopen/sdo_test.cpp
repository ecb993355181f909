#include "core/buses/canopen/object_values.h"
#include "core/buses/canopen/protocol/sdo_follower.h"
#include "core/buses/canopen/protocol/sdo_server.h"
#include "core/model/byte_arrays.h"
#include "tests/support/can_rig.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

/// The frames are those of the protocol sheet, and of reports about real devices.
namespace vb::test {
namespace {

using canopen::Transfer;
using SdoOutcome = Transfer::Outcome;

/// Plays the device's part of `script`, and holds the client's frames against the rest. "-" is a time-out.
Transfer playSdo(Transfer transfer, const QString& script, Byte node = 5) {
    canopen::SdoClient client(node);
    can::Outbox out;
    Instant now;
    client.start(transfer, out, now);
    std::vector<std::string> expected;
    for (const QString& each : script.split(' ', Qt::SkipEmptyParts)) {
        if (each.startsWith('6'))
            expected.push_back(each.toStdString());
        else if (each == "-")
            now += 1s;
        else
            can::forEachFrame(recordsOf(each), [&](const can::Frame& frame) { client.receive(frame, out, now); });
        client.poll(out, 1000, now);
    }
    EXPECT_EQ(framesOf(out.take()), expected);
    return transfer;
}

Bytes nineDigits() {
    return hex("313233343536373839");
}

TEST(Sdo, ExpeditedTransfersAndAborts) {
    EXPECT_EQ(playSdo({{0x1000}}, "605#4000100000000000 585#4300100098010000").data, hex("98010000"));
    EXPECT_EQ(playSdo({{0x6300, 1}, true, hex("0020")}, "605#2B00630100200000 585#6000630100000000").outcome,
              SdoOutcome::Done);
    EXPECT_EQ(playSdo({{0x5FFF}}, "605#40FF5F0000000000 585#80FF5F0000000206").abortCode, 0x06020000U);
}

TEST(Sdo, SegmentedTransfers) {
    const Transfer name =
        playSdo({{0x1008}}, "605#4008100000000000 585#4108100011000000 605#6000000000000000 585#00436F756E746572 "
                            "605#7000000000000000 585#1070617274207661 605#6000000000000000 585#096C766500000000");
    EXPECT_EQ(toArray(name.data), "Counterpart valve");
    EXPECT_EQ(playSdo({{0x2000}, true, nineDigits()}, "605#2100200009000000 585#6000200000000000 605#0031323334353637 "
                                                      "585#2000000000000000 605#1B38390000000000 585#3000000000000000")
                  .outcome,
              SdoOutcome::Done);
}

TEST(Sdo, BlockTransfersLeaveThePaddingOutOfTheirCrc) {
    EXPECT_EQ(playSdo({{0x2000}, true, nineDigits(), true},
                      "605#C600200009000000 585#A40020007F000000 605#0131323334353637 605#8238390000000000 "
                      "585#A2027F0000000000 605#D5C3310000000000 585#A100000000000000")
                  .outcome,
              SdoOutcome::Done);
    const QString opening = "605#A40020007F000000 585#C600200009000000 605#A300000000000000 585#0131323334353637 "
                            "585#8238390000000000 605#A2027F0000000000 ";
    EXPECT_EQ(playSdo({{0x2000}, false, {}, true}, opening + "585#D5C3310000000000 605#A100000000000000").data,
              nineDigits());
    EXPECT_EQ(playSdo({{0x2000}, false, {}, true}, opening + "585#D5C3320000000000 605#8000200004000405").outcome,
              SdoOutcome::Garbled);
}

TEST(Sdo, ALostOrSwappedBlockSegmentComesAgainNumberedFromOne) {
    EXPECT_EQ(
        playSdo(
            {{0x2000}, true, nineDigits(), true},
            "605#C600200009000000 585#A40020007F000000 605#0131323334353637 605#8238390000000000 585#A2017F0000000000 "
            "605#8138390000000000 585#A2017F0000000000 605#D5C3310000000000 585#A100000000000000")
            .outcome,
        SdoOutcome::Done);
    const QString opening = "605#A40020007F000000 585#C600200009000000 605#A300000000000000 ";
    const QString ending =
        "605#A2017F0000000000 585#8138390000000000 605#A2017F0000000000 585#D5C3310000000000 605#A100000000000000";
    EXPECT_EQ(playSdo({{0x2000}, false, {}, true}, opening + "585#0131323334353637 - " + ending).data, nineDigits());
    EXPECT_EQ(playSdo({{0x2000}, false, {}, true},
                      opening + "585#8238390000000000 605#A2007F0000000000 585#0131323334353637 - " + ending)
                  .data,
              nineDigits());
}

TEST(Sdo, ADeviceWithoutBlocksIsServedInSegments) {
    EXPECT_EQ(playSdo({{0x2000}, true, hex("01"), true},
                      "605#C600200001000000 585#8000200001000405 605#2F00200001000000 585#6000200000000000")
                  .outcome,
              SdoOutcome::Done);
    EXPECT_EQ(playSdo({{0x2000}, false, {}, true}, "605#A40020007F000000 585#4F00200007000000").data, hex("07"));
}

TEST(Sdo, TheWidthComesFromTheDescription) {
    for (const char* reply : {"585#42001402FE000000", "585#43001402FE55AA01"})
        EXPECT_EQ(must(canopen::decodeValue({.bits = 8},
                                            playSdo({{0x1400, 2}}, QString("605#4000140200000000 ") + reply).data)),
                  254);
    EXPECT_EQ(must(canopen::decodeValue({.bits = 32, .isSigned = true}, hex("FEFF"))), -2);
    EXPECT_FALSE(canopen::decodeValue({.bits = 16}, hex("0102030405")));
}

TEST(Sdo, ASegmentedReadNeedsNoSizeAndMayEndEmpty) {
    EXPECT_EQ(toArray(playSdo({{0x100A}},
                              "60B#400A100000000000 58B#400A100000000000 60B#6000000000000000 58B#00302E382E313233 "
                              "60B#7000000000000000 58B#1F00000000000000",
                              11)
                          .data),
              "0.8.123");
}

TEST(Sdo, ATimeOutIsAbortedAndAnotherObjectsAnswerIsNeverTheValue) {
    EXPECT_EQ(
        playSdo({{0x1008}}, "605#4008100000000000 585#4108100011000000 605#6000000000000000 - 605#8008100000000405")
            .outcome,
        SdoOutcome::Unanswered);
    const Transfer stuck = playSdo({{0x2000}}, "605#4000200000000000 585#4308100041424344 - 605#8000200000000405");
    EXPECT_EQ(stuck.outcome, SdoOutcome::Garbled);
    EXPECT_THAT(stuck.data, testing::IsEmpty());
    EXPECT_EQ(playSdo({{0x2000}}, "605#4000200000000000 585#4F01200063000000 585#4F00200007000000").data, hex("07"));
    EXPECT_EQ(
        playSdo(
            {{0x1008}},
            "605#4008100000000000 585#4108100011000000 605#6000000000000000 585#1070617274207661 605#8008100000000305")
            .outcome,
        SdoOutcome::Garbled);
}

struct OneObject final : canopen::Dictionary {
    std::uint32_t read(canopen::Object /*object*/, Bytes& data) override {
        data = value;
        return 0;
    }
    std::uint32_t write(canopen::Object /*object*/, ByteView data) override {
        value = copyOf(data);
        return 0;
    }
    Bytes value;
};

RC_GTEST_PROP(Sdo, AnyBytesGoThereAndBackAndAMonitorSeesTheirSize, (bool inBlocks, bool hasBlocks)) {
    const auto data = *rc::gen::container<Bytes>(*rc::gen::inRange<std::size_t>(0, 2000), rc::gen::arbitrary<Byte>());
    OneObject object;
    canopen::SdoServer server(object, {.hasBlocks = hasBlocks});
    canopen::SdoClient client(5);
    canopen::SdoFollower follower;
    for (const bool writes : {true, false}) {
        Transfer transfer{{0x2000}, writes, writes ? data : Bytes(), inBlocks};
        can::Outbox requests;
        can::Outbox replies;
        client.start(transfer, requests, {});
        while (requests.frames() > 0) {
            can::forEachFrame(requests.take(), [&](const can::Frame& frame) {
                follower.takeRequest(frame);
                server.receive(frame, replies);
            });
            can::forEachFrame(replies.take(), [&](const can::Frame& frame) {
                follower.takeReply(frame);
                client.receive(frame, requests, {});
            });
            client.poll(requests, 8, {});
        }
        RC_ASSERT(transfer.outcome == SdoOutcome::Done);
        RC_ASSERT(transfer.data == data);
        RC_ASSERT(follower.transfer().outcome == SdoOutcome::Done);
        RC_ASSERT(follower.transfer().confirmed == data.size());
    }
}

RC_GTEST_PROP(Pdo, FieldsOfAnyWidthArePackedFromTheLowestBit, (std::uint64_t bits)) {
    canopen::Pdo pdo{.cobId = 0x185};
    while (pdo.bits() < 64)
        pdo.mapping.push_back(
            {{0x2000, static_cast<Byte>(pdo.bits())}, *rc::gen::inRange(1, std::min(33, 65 - pdo.bits()))});
    const auto field = [&](const canopen::Mapped& each) {
        return static_cast<std::int64_t>(bits >> each.object.sub & ((1ULL << each.bits) - 1));
    };
    const can::Frame frame = pdo.pack(field);
    RC_ASSERT(copyOf(frame.data()) == canopen::bytesOf(static_cast<std::int64_t>(bits), 8));
    pdo.unpack(frame, [&](const canopen::Mapped& each, std::int64_t value) { RC_ASSERT(value == field(each)); });
}

} // namespace
} // namespace vb::test
