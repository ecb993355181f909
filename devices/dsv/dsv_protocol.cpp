#include "devices/dsv/dsv_protocol.h"

#include "core/formats/built_in_description.h"

#include <cmath>

namespace vb::dsv {
namespace {

using profibus::Pkw;
using profibus::PkwJob;

constexpr std::uint32_t pointSelector = 0xFFFF0000;

PkwJob readJob(const Parameter& parameter) {
    const std::vector<int>& address = parameter.address;
    PkwJob job{{Pkw::read, static_cast<std::uint16_t>(address.at(1)), static_cast<Byte>(address.at(0))}};
    if (address.size() == 4) {
        job.request.value = static_cast<std::uint32_t>(address[2] << 24 | address[3] << 16);
        job.selectorMask = pointSelector;
    }
    return job;
}

PkwJob writeJob(const Parameter& parameter, Raw value, int bits) {
    PkwJob job = readJob(parameter);
    const std::map<int, Byte> labels{{8, Pkw::writeByte}, {16, Pkw::writeWord}, {32, Pkw::writeDoubleWord}};
    job.request.label = job.selectorMask != 0 ? Pkw::writeDoubleWord : labels.at(bits);
    job.request.value |= static_cast<std::uint32_t>(extend(static_cast<std::uint32_t>(value), bits, false));
    return job;
}

std::vector<int> addressOf(const Pkw& message) {
    if (isCurvePoint(message))
        return {message.index, message.number, static_cast<int>(message.value >> 24),
                static_cast<int>(message.value >> 16 & 0xFF)};
    return {message.index, message.number};
}

Raw valueOf(const Parameter& parameter, const Pkw& message, int bits) {
    return extend(message.value, isCurvePoint(message) ? 16 : bits, parameter.quantity.isSigned);
}

Error refusal(const Pkw& reply, bool /*ofWrite*/) {
    const std::map<Refusal, QString> reasons{
        {Refusal::ReadOnly, Msg::tr("it cannot be changed, or only in the states INIT and DISABLED")},
        {Refusal::OutOfRange, Msg::tr("out of range")},
        {Refusal::WrongWidth, Msg::tr("wrong data type")},
        {Refusal::Other, Msg::tr("not possible in its present state, mode or version")},
        {Refusal::Invalid, Msg::tr("invalid parameter")},
        {Refusal::WriteOnly, Msg::tr("it cannot be read")},
        {Refusal::BadSolenoid, Msg::tr("no such solenoid")},
        {Refusal::BadPoint, Msg::tr("no such curve point")},
        {Refusal::PointUnreadable, Msg::tr("this curve point cannot be read")},
        {Refusal::PointReadOnly, Msg::tr("this curve point cannot be written")},
        {Refusal::BadCurve, Msg::tr("the curve's points are not valid; correct them before switching it on")},
    };
    const std::uint16_t code = reply.errorCode();
    const auto known = static_cast<Refusal>(std::min<int>(code, 255));
    if (reply.label == Pkw::noRights)
        return {ErrorKind::Device, Msg::tr("Refused: the bus has no right to change parameters.")};
    if (known == Refusal::UnknownNumber || known == Refusal::UnknownBlock || known == Refusal::BadSolenoid)
        return {ErrorKind::Absent, Msg::tr("Not on this device.")};
    const QString reason = reasons.contains(known) ? reasons.at(known) : Msg::tr("no reason that the manual lists");
    return {ErrorKind::Device, Msg::tr("Refused: %1 (error %2).").arg(reason).arg(code)};
}

/// In mode 4 the bus carries the sensor's signal, 16384 for 10 V or 20 mA. This shows it in the sensor's unit.
void scaleToSensor(Layout& layout) {
    const auto selector = [&](const char* key) { return static_cast<double>(layout.selectors.at(key)); };
    const double interfaceSpan = selector("max_interface") - selector("min_interface");
    const double referenceSpan = selector("max_reference") - selector("min_reference");
    if (interfaceSpan <= 0 || referenceSpan <= 0) {
        layout.notices.push_back(
            {Notice::Kind::Blocks, Msg::tr("The sensor's minimum and maximum are equal. Scale the sensor first.")});
        return;
    }
    const double perBusStep = (selector("signal_type") == 0 ? 10000 : 20000) / fullScale;
    const double slope = referenceSpan / interfaceSpan / 1000;
    const QString unit = layout.parameter("max_reference")->quantity.unit;
    const auto rescale = [&](const QString& key, Quantity& quantity) {
        if (key != "setpoint" && key != "actual" && key != "control_deviation")
            return;
        quantity.unit = unit;
        quantity.scale = perBusStep * slope;
        if (key != "control_deviation")
            quantity.offset = selector("min_reference") / 1000 - selector("min_interface") * slope;
        if (key == "setpoint") {
            quantity.min = std::llround(selector("min_interface") / perBusStep);
            quantity.max = std::llround(selector("max_interface") / perBusStep);
        }
    };
    for (Signal& signal : layout.signals)
        rescale(signal.key, signal.quantity);
    for (Parameter& parameter : layout.parameters)
        rescale(parameter.key, parameter.quantity);
}

/// A curve's X values start at the dead band (4.7.74).
void limitCurveToDeadband(Layout& layout) {
    const bool separate = layout.selectors.at("operation_mode") == operation::separate;
    for (Parameter& parameter : layout.parameters) {
        if (parameter.address.size() != 4 || !parameter.key.contains("_x"))
            continue;
        const Raw deadband = layout.selectors.at(separate && parameter.address[2] == 1 ? "deadband_b" : "deadband_a");
        parameter.quantity.min = static_cast<Raw>(std::ceil(static_cast<double>(deadband) * 50 / fullScale - 0.1));
    }
}

/// The manual types the windows as 16 bits, but gives them the whole range of the sensor's unit.
void widenWindows(Layout& layout) {
    const Parameter* reference = layout.parameter("max_reference");
    for (Parameter& parameter : layout.parameters) {
        if (reference == nullptr || !parameter.key.contains("_window_") || !parameter.quantity.rounds)
            continue;
        parameter.quantity.bits = 32;
        parameter.quantity.max = reference->quantity.max;
    }
}

/// A description can only place a signal at the start of a byte.
void placeReleaseBits(Layout& layout) {
    const auto release = std::ranges::find(layout.signals, QStringLiteral("release"), &Signal::key);
    if (release == layout.signals.end())
        return;
    release->skippedBits = 1;
    release->quantity.bits = 2;
}

void refine(Layout& layout) {
    placeReleaseBits(layout);
    if (const auto bits = layout.selectors.find("window_bits"); bits != layout.selectors.end() && bits->second == 32)
        widenWindows(layout);
    const Raw mode = layout.selectors.at("control_mode");
    if (mode == 4)
        scaleToSensor(layout);
    for (Signal& signal : layout.signals) {
        if (signal.key != "setpoint" || (mode != 7 && mode != 9))
            continue;
        signal.quantity.min =
            mode == 9 ? std::min(layout.selectors.at("min_reference"), layout.selectors.at("max_reference")) : 0;
        signal.quantity.max = layout.selectors.at("max_reference");
    }
    if (const auto type = layout.selectors.find("deadband_type"); type != layout.selectors.end() && type->second == 1)
        limitCurveToDeadband(layout);
}

} // namespace

std::shared_ptr<const Description> description() {
    static const auto loaded = [] {
        Description result = builtInDescription("dsv");
        result.refine = refine;
        return std::make_shared<const Description>(std::move(result));
    }();
    return loaded;
}

const PkwDialect& dialect() {
    static constexpr PkwDialect functions{readJob, writeJob, addressOf, valueOf, refusal};
    return functions;
}

std::optional<int> telegramOf(IoSizes sizes) {
    const std::map<std::size_t, int> telegrams{{14, 1}, {6, 2}, {12, 3}, {4, 4}};
    if (sizes.inputs != sizes.outputs || !telegrams.contains(sizes.inputs))
        return std::nullopt;
    return telegrams.at(sizes.inputs);
}

bool isCurvePoint(const Pkw& message) {
    return message.index == 64 && (message.number == 21 || message.number == 22);
}

std::optional<ByteOrder> plausibleOrder(ByteView statusWord) {
    const auto plausible = [&](ByteOrder order) {
        constexpr std::uint32_t unusedBits = 0x0DC0;
        const std::uint32_t word = load(statusWord, order);
        return (word & unusedBits) == 0 && (word & 0x9) != 0;
    };
    if (plausible(ByteOrder::Big) == plausible(ByteOrder::Little))
        return std::nullopt;
    return plausible(ByteOrder::Big) ? ByteOrder::Big : ByteOrder::Little;
}

double internalResolution(Raw referenceSpan, Raw minInterface, Raw maxInterface, bool isCurrent) {
    const Raw full = isCurrent ? 20000 : 10000;
    const Raw steps = maxInterface * 1024 / full - minInterface * 1024 / full;
    return steps > 0 ? static_cast<double>(referenceSpan) / static_cast<double>(steps) : 0;
}

} // namespace vb::dsv
