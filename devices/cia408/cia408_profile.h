#pragma once

#include "core/buses/canopen/protocol/pdo.h"
#include "core/model/description.h"

/// What the profile says, and where the two vendors that we know of differ.
namespace vb::cia408 {

constexpr int profileNumber = 408;
/// From here on, the blocks are those of a drive, not of a valve.
constexpr int firstDriveBlock = 0x6480;
constexpr std::uint32_t moog = 0x00000028;
constexpr std::uint32_t danfoss = 0x01000019;
/// 100 % of a relative value of 16 bits.
constexpr int fullScale = 16384;

constexpr canopen::Object controlWord{0x6040};
constexpr canopen::Object statusWord{0x6041};
constexpr canopen::Object setpointSource{0x6042};
constexpr canopen::Object spoolSetpoint{0x6300, 1};
constexpr canopen::Object spoolActual{0x6301, 1};
constexpr canopen::Object pressureSetpoint{0x6380, 1};
constexpr canopen::Object pressureActual{0x6381, 1};
constexpr canopen::Object positionSetpoint{0x6600, 1};
constexpr canopen::Object positionActual{0x6601, 1};
/// Of a record, beside its value at 1.
constexpr int unitSub = 2;
constexpr int prefixSub = 3;

/// The low bits of the control and status words.
namespace bit {
constexpr unsigned disabled = 0x1;
constexpr unsigned hold = 0x2;
constexpr unsigned active = 0x4;
/// Reset fault in the one, ready in the other.
constexpr unsigned ready = 0x8;
constexpr unsigned pressureControl = 0x100;
} // namespace bit

/// A record's unit, and its prefix as a power of ten.
struct Unit {
    int code = 0;
    int prefix = 0;

    /// A device's units are selectors, so that a parameter set keeps them.
    static QString selectorFor(int index) { return "unit_" + QString::number(index, 16); }
    Raw toSelector() const { return code * 1000 + prefix + 500; }
    static Unit ofSelector(Raw value) { return {static_cast<int>(value / 1000), static_cast<int>(value % 1000) - 500}; }
    /// Gives `quantity` this unit. Without one, a relative or a measured value stays as the profile has it.
    void applyTo(Quantity& quantity) const;
};

/// Every object of the profile.
std::shared_ptr<const Description> description();

/// Only those of this vendor: one code means different things with two of them.
std::vector<Fault> faultsOf(std::uint32_t vendor);
std::vector<canopen::Pdo> usualPdos(std::uint32_t vendor, const Layout& layout);
/// A control word of 0 does not leave FAULT HOLD, so a valve that is still controlling gets 1 first.
void stopByWayOfDisabled(const Layout& layout, ByteSpan outputs, ByteView inputs);

} // namespace vb::cia408
