#pragma once

#include "core/buses/profibus/pkw_dialect.h"
#include "core/buses/profibus/protocol/services.h"
#include "core/model/description.h"

/// The Wandfluh DSV, by the PROFIBUS Fluid Power profile. See docs/devices/dsv.md.
namespace vb::dsv {

/// Inferred from the name of the GSD file; the manual does not print it.
constexpr std::uint16_t likelyIdent = 0x00BB;

namespace control {
constexpr Raw disable = 0x0001;
constexpr Raw hold = 0x0002;
constexpr Raw modeActive = 0x0004;
constexpr Raw reset = 0x0008;
constexpr Raw releaseA = 0x2000;
constexpr Raw releaseB = 0x4000;
} // namespace control

namespace status {
constexpr Raw ready = 0x0008;
constexpr Raw local = 0x0010;
constexpr Raw rampRunning = 0x0200;
constexpr Raw inWindow = 0x1000;
} // namespace status

/// Codes in a refusal.
enum class Refusal : std::uint8_t {
    UnknownNumber = 0,
    ReadOnly = 1,
    OutOfRange = 2,
    UnknownBlock = 3,
    WrongWidth = 5,
    Other = 18,
    Invalid = 201,
    WriteOnly = 202,
    BadSolenoid = 203,
    BadPoint = 204,
    PointUnreadable = 205,
    PointReadOnly = 206,
    BadCurve = 207,
};

/// Modes of operation.
namespace operation {
constexpr Raw bipolar = 2;
constexpr Raw separate = 3;
} // namespace operation

/// The bus value of a full signal: 100 %, 10 V or 20 mA.
constexpr double fullScale = 16384;

std::shared_ptr<const Description> description();
const PkwDialect& dialect();

/// 1 to 4; nothing if no telegram has these sizes.
std::optional<int> telegramOf(IoSizes sizes);
constexpr bool hasChannel(Raw telegram) {
    return telegram == 1 || telegram == 3;
}

/// Whether a message is about a curve point, whose value also names the solenoid and the point.
bool isCurvePoint(const profibus::Pkw& message);

/// The order in which these two bytes make a status word that a DSV can send; nothing if both or neither do.
std::optional<ByteOrder> plausibleOrder(ByteView statusWord);

/// Thousandths of the sensor's unit per step of the 10-bit converter (manual, 4.6). Interfaces are in mV or µA.
double internalResolution(Raw referenceSpan, Raw minInterface, Raw maxInterface, bool isCurrent);

} // namespace vb::dsv
