#include "transports/can/gs_usb_timing.h"

#include <gtest/gtest.h>

namespace vb::test {
namespace {

gsUsb::TimingLimits gsUsbStm32Limits(std::uint32_t clockHz) {
    return {clockHz, 1, 16, 1, 8, 1, 1024, 1};
}

TEST(GsUsbTiming, GivesTheDeviceNetRatesAtCommonClocks) {
    struct Row {
        std::uint32_t clockHz;
        gsUsb::Timing at125, at250, at500;
    };
    for (const Row& row :
         {Row{48'000'000, {24, 13, 2}, {12, 13, 2}, {6, 13, 2}}, Row{40'000'000, {20, 13, 2}, {10, 13, 2}, {5, 13, 2}},
          Row{42'000'000, {21, 13, 2}, {12, 11, 2}, {6, 11, 2}},
          Row{170'000'000, {85, 13, 2}, {40, 14, 2}, {20, 14, 2}}}) {
        SCOPED_TRACE(row.clockHz);
        EXPECT_EQ(gsUsb::timingFor(gsUsbStm32Limits(row.clockHz), 125'000), row.at125);
        EXPECT_EQ(gsUsb::timingFor(gsUsbStm32Limits(row.clockHz), 250'000), row.at250);
        EXPECT_EQ(gsUsb::timingFor(gsUsbStm32Limits(row.clockHz), 500'000), row.at500);
    }
}

TEST(GsUsbTiming, KeepsWithinThePrescalersRange) {
    gsUsb::TimingLimits limits = gsUsbStm32Limits(48'000'000);
    limits.prescalerMin = 25;
    EXPECT_EQ(gsUsb::timingFor(limits, 125'000), (gsUsb::Timing{32, 9, 2}));
    limits.prescalerMax = 31;
    EXPECT_FALSE(gsUsb::timingFor(limits, 125'000));
}

TEST(GsUsbTiming, RefusesRatesThatItCannotMeetExactly) {
    EXPECT_FALSE(gsUsb::timingFor(gsUsbStm32Limits(48'000'000), 123'456));
    EXPECT_FALSE(gsUsb::timingFor(gsUsbStm32Limits(48'000'000), 0));
    EXPECT_FALSE(gsUsb::timingFor({}, 125'000));
}

} // namespace
} // namespace vb::test
