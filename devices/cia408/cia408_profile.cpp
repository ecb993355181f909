#include "devices/cia408/cia408_profile.h"

#include "core/buses/canopen/canopen_text.h"
#include "core/buses/canopen/object_values.h"
#include "core/formats/built_in_description.h"

namespace vb::cia408 {
namespace {

using canopen::Direction;
using canopen::Pdo;

void applyUnits(Layout& layout) {
    const auto apply = [&](const std::vector<int>& address, Quantity& quantity) {
        if (const auto unit =
                address.empty() ? layout.selectors.end() : layout.selectors.find(Unit::selectorFor(address.front()));
            unit != layout.selectors.end())
            Unit::ofSelector(unit->second).applyTo(quantity);
    };
    for (Parameter& each : layout.parameters)
        apply(each.address, each.quantity);
    for (Signal& each : layout.signals)
        apply(each.address, each.quantity);
}

/// The settings between one set value and the valve. They are found by their place in the set value's block.
class Conditioning {
public:
    Conditioning(const Layout& layout, const Signal& setpoint) : layout_(layout), setpoint_(setpoint) {}

    enum Place : std::uint8_t {
        Hold = 0x14,
        UpperLimit = 0x20,
        LowerLimit = 0x21,
        Scale = 0x22,
        Offset = 0x23,
        ZeroCorrection = 0x24,
        Characteristic = 0x46
    };

    std::optional<Raw> value(Place place) const { return valueAt(setpoint_.address.front() + place); }

    /// The keys of those with which the set value at rest would not keep the machine where it is.
    QStringList shifting() const {
        constexpr int outputZero = 0x62C0;
        // A trim as small as this makes the null, and does not leave it.
        constexpr Raw largestTrim = fullScale / 50;
        const bool follows = !setpoint_.follows.isEmpty();
        const int base = setpoint_.address.front();
        const Raw scale = value(Scale).value_or(0x00010001);
        QStringList keys;
        const auto name = [&](bool shifts, int index) {
            if (shifts)
                keys << parameterAt(index)->key;
        };
        name(value(Offset).value_or(0) != 0, base + Offset);
        name(std::abs(value(ZeroCorrection).value_or(0)) > largestTrim, base + ZeroCorrection);
        name(value(Characteristic).value_or(0) != 0, base + Characteristic);
        name(follows && scale >> 16 != (scale & 0xFFFF), base + Scale);
        name(follows && base < firstDriveBlock && valueAt(base + directionGain).value_or(0) != 0, base + directionGain);
        name(follows && base < firstDriveBlock && valueAt(base + deadband).value_or(0) != 0, base + deadband);
        name(!follows && value(LowerLimit).value_or(0) > 0, base + LowerLimit);
        name(!follows && value(UpperLimit).value_or(0) < 0, base + UpperLimit);
        name(base >= firstDriveBlock && !follows && std::abs(valueAt(outputZero).value_or(0)) > largestTrim,
             outputZero);
        return keys;
    }

private:
    static constexpr int directionGain = 0x40;
    static constexpr int deadband = 0x42;

    const Parameter* parameterAt(int index) const {
        const Parameter* record = layout_.parameterAt({index, 1});
        return record != nullptr ? record : layout_.parameterAt({index});
    }

    std::optional<Raw> valueAt(int index) const {
        const Parameter* parameter = parameterAt(index);
        return parameter != nullptr && layout_.selectors.contains(parameter->key)
                   ? std::optional(layout_.selectors.at(parameter->key))
                   : std::nullopt;
    }

    const Layout& layout_;
    const Signal& setpoint_;
};

/// Enabling must hold the machine where it is. This finds what stands in the way of that.
void guardEnabling(Layout& layout) {
    const auto block = [&](const QString& text) { layout.notices.push_back({Notice::Kind::Blocks, text}); };
    const bool isVouchedFor =
        layout.selectors.contains("rest_is_neutral") && layout.selectors.at("rest_is_neutral") == 1;
    bool holdMoves = false;
    QStringList shifting;
    if (layout.signal("setpoint") == nullptr)
        block(Msg::tr("Valvebench knows no set value of this device in its present control mode, so it cannot drive "
                      "it. Stop works."));
    for (Signal& signal : layout.signals) {
        if (signal.kind != Signal::Kind::Setpoint)
            continue;
        const Conditioning conditioning(layout, signal);
        const bool follows = !signal.follows.isEmpty();
        shifting << conditioning.shifting();
        // A drive may keep its hold value in an object of the vendor's, as Moog does that of the velocity.
        const Raw unknownHold = !signal.address.empty() && signal.address.front() >= firstDriveBlock ? 1 : 0;
        holdMoves = holdMoves || follows || conditioning.value(Conditioning::Hold).value_or(unknownHold) != 0;
        if (follows && layout.signal(signal.follows) == nullptr)
            block(Msg::tr("The device does not tell the actual value for %1, so enabling could not hold it.")
                      .arg(signal.name));
        // Outside its limits, the device would move to the nearer one.
        const Raw lowest =
            std::max(signal.quantity.lowest(), conditioning.value(Conditioning::LowerLimit).value_or(INT32_MIN));
        const Raw highest =
            std::min(signal.quantity.highest(), conditioning.value(Conditioning::UpperLimit).value_or(INT32_MAX));
        if (follows && lowest <= highest) {
            signal.quantity.min = lowest;
            signal.quantity.max = highest;
        } else if (follows) {
            block(Msg::tr("The lower limit of %1 lies above the upper one.").arg(signal.name));
        }
    }
    if (!shifting.isEmpty() && !isVouchedFor)
        block(Msg::tr("With its present %1, enabling could move the machine. Change that, or state in the local "
                      "setting rest_is_neutral that it does not (option --assume).")
                  .arg(shifting.join(", ")));
    if (!holdMoves)
        return;
    for (Transition& each : layout.transitions)
        each.skippable = each.from == "DISABLED" && each.to == "HOLD";
    layout.notices.push_back(
        {Notice::Kind::Control, Msg::tr("In HOLD the device goes to its hold set value, which can move the machine. "
                                        "The way to ACTIVE does not rest there.")});
}

Pdo pdoOf(Direction direction, int number, std::vector<canopen::Mapped> mapping) {
    return {.direction = direction, .number = number, .cobId = 0, .mapping = std::move(mapping)};
}

} // namespace

void Unit::applyTo(Quantity& quantity) const {
    struct Shown {
        const char* unit;
        double factor;
    };
    static const std::map<int, Shown> units{{0x01, {"mm", 1e3}}, {0x03, {"ms", 1e3}}, {0x04, {"mA", 1e3}},
                                            {0x20, {"Hz", 1}},   {0x21, {"N", 1}},    {0x22, {"bar", 1e-5}},
                                            {0x26, {"V", 1}},    {0x2D, {"°C", 1}},   {0x44, {"l", 1}},
                                            {0x47, {"min", 1}},  {0x4E, {"bar", 1}}};
    if (code == 0 && !quantity.unit.isEmpty())
        return;
    // The codes from 0xA0 are the profile's own, and no table of them is public.
    const Shown shown = units.contains(code) ? units.at(code) : Shown{"", 1};
    quantity.unit = QString::fromUtf8(shown.unit);
    quantity.scale = shown.factor * std::pow(10.0, std::clamp(prefix, -18, 18));
}

std::shared_ptr<const Description> description() {
    static const auto loaded = [] {
        Description read = builtInDescription("cia408");
        read.fallbacks["wide"] = 0;
        read.refine = [](Layout& layout) {
            applyUnits(layout);
            guardEnabling(layout);
        };
        return std::make_shared<const Description>(std::move(read));
    }();
    return loaded;
}

std::vector<Fault> faultsOf(std::uint32_t vendor) {
    // faults.toml has each code behind its vendor's ID.
    std::vector<Fault> faults;
    for (Fault each : description()->faults) {
        if (each.code >> 16 != vendor)
            continue;
        each.code &= 0xFFFF;
        faults.push_back(std::move(each));
    }
    return faults;
}

std::vector<Pdo> usualPdos(std::uint32_t vendor, const Layout& layout) {
    const auto wordAndValue = [&](bool outputs) {
        std::vector<canopen::Mapped> mapping;
        for (const canopen::Slot& slot : canopen::slotsOf(layout, outputs))
            mapping.push_back({slot.object, static_cast<int>(slot.size) * 8});
        mapping.resize(std::min<std::size_t>(mapping.size(), 2));
        return mapping;
    };
    std::vector pdos{pdoOf(Direction::Transmit, 0, wordAndValue(false))};
    if (vendor == danfoss) {
        pdos.push_back(pdoOf(Direction::Receive, 0, {{{0x0003}, 16}, {spoolSetpoint, 16}}));
        pdos.push_back(pdoOf(Direction::Receive, 1, {{controlWord, 16}, {setpointSource, 8}}));
    } else if (vendor == moog) {
        pdos.push_back(pdoOf(Direction::Receive, 0, {{controlWord, 16}}));
        pdos.push_back(pdoOf(Direction::Receive, 3, {{controlWord, 16}, {spoolSetpoint, 16}, {pressureSetpoint, 16}}));
    } else {
        pdos.push_back(pdoOf(Direction::Receive, 0, wordAndValue(true)));
    }
    return pdos;
}

void stopByWayOfDisabled(const Layout& layout, ByteSpan outputs, ByteView inputs) {
    const Signal* control = layout.firstSignal(Signal::Kind::Control);
    const Signal* status = layout.firstSignal(Signal::Kind::Status);
    if (control != nullptr && status != nullptr && control->read(outputs) == 0 &&
        (status->read(inputs) & bit::hold) != 0)
        control->write(outputs, bit::disabled);
}

} // namespace vb::cia408
