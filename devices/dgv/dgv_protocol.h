#pragma once

#include "core/link/pkw_dialect.h"
#include "core/model/description.h"
#include "core/protocols/profibus/services.h"

/// The ABB DGV servo drive, by PROFIdrive PPO type 2. See docs/devices/dgv.md.
namespace vb::dgv {

constexpr profibus::IoSizes ppo2Sizes{20, 20};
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
constexpr Raw direct = 0x8000;
} // namespace control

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
} // namespace status

std::shared_ptr<const Description> description();
const PkwDialect& dialect();

} // namespace vb::dgv
