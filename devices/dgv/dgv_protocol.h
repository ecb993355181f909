#pragma once

#include "core/buses/profibus/pkw_dialect.h"
#include "core/buses/profibus/protocol/services.h"
#include "core/model/description.h"

#include <array>

/// The ABB DGV servo drive, by PROFIdrive PPO type 2. See docs/devices/dgv.md.
namespace vb::dgv {

constexpr IoSizes ppo2Sizes{20, 20};
/// PROFIdrive's identifiers for PPO type 2: four consistent words of parameter channel, and six of process data.
constexpr std::array<Byte, 2> ppo2Config{0xF3, 0xF5};
/// The drive's one refusal code.
constexpr std::uint16_t generalError = 18;

enum class Mode : std::int8_t {
    Torque = -3,
    AnalogueTorque = -2,
    AnalogueSpeed = -1,
    None = 0,
    Speed = 1,
    Position = 2
};

namespace control {
constexpr Raw on = 0x0001;
constexpr Raw noOff2 = 0x0002;
constexpr Raw noOff3 = 0x0004;
constexpr Raw enable = 0x0008;
constexpr Raw noStop = 0x0010;
constexpr Raw noHalt = 0x0020;
constexpr Raw start = 0x0040;
constexpr Raw acknowledge = 0x0080;
constexpr Raw jog1 = 0x0100;
constexpr Raw jog2 = 0x0200;
constexpr Raw remote = 0x0400;
constexpr Raw home = 0x0800;
constexpr Raw relative = 0x1000;
constexpr Raw changeAtOnce = 0x2000;
constexpr Raw synchronise = 0x4000;
constexpr Raw direct = 0x8000;
} // namespace control

namespace control2 {
constexpr Raw table = 0x001F;
constexpr Raw moduloNegative = 0x0020;
constexpr Raw moduloShortest = 0x0040;
constexpr Raw capture = 0x0080;
constexpr Raw clearsHome = 0x0100;
} // namespace control2

namespace status {
constexpr Raw noOff2 = 0x0010;
constexpr Raw noOff3 = 0x0020;
constexpr Raw alarm = 0x0080;
constexpr Raw onProfile = 0x0100;
constexpr Raw remote = 0x0200;
constexpr Raw reached = 0x0400;
constexpr Raw homed = 0x0800;
constexpr Raw accepted = 0x1000;
constexpr Raw stationary = 0x2000;
constexpr Raw homingFailed = 0x4000;
constexpr Raw synchronised = 0x8000;
} // namespace status

namespace status2 {
constexpr Raw table = 0x001F;
constexpr Raw captured = 0x0020;
} // namespace status2

/// PNU 1217.
namespace table_mode {
constexpr Raw relative = 0x01;
constexpr Raw changeAtOnce = 0x02;
constexpr Raw moduloNegative = 0x04;
constexpr Raw moduloShortest = 0x08;
} // namespace table_mode

/// PNU 1208.
namespace polarity {
constexpr Raw speed = 0x40;
constexpr Raw position = 0x80;
} // namespace polarity

constexpr int inputCount = 8;

/// Values of PNU 480.
namespace input_function {
constexpr Raw capture = 7;
constexpr Raw synchronise = 11;
constexpr Raw home = 13;
constexpr Raw jog1 = 14;
constexpr Raw jog2 = 15;
constexpr Raw startTask = 16;
} // namespace input_function

/// The key of the function of the input that has this bit in PNU 486 and 1400.
inline QString inputFunctionKey(int bit) {
    return QString("input%1_function").arg(bit + 1);
}

inline QString tableKey(Raw table, const char* column) {
    return QString("table%1_%2").arg(table).arg(column);
}

std::shared_ptr<const Description> description();
const PkwDialect& dialect();

} // namespace vb::dgv
