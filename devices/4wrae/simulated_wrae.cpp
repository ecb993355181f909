#include "devices/4wrae/simulated_wrae.h"

#include "core/simulation/hydraulics.h"

#include <cmath>

namespace vb::wrae {
namespace {

namespace error = iolink::error;

constexpr Raw enableBit = 0x8000;
constexpr Raw undervoltage = Raw{1} << 28;

Values valveFactoryValues(const QString& variant) {
    const Raw single = variant == "solenoid-a" ? 1 : 2;
    const QString suffix = variant == "two-solenoids" ? QString() : '.' + variant.right(1).toUpper();
    return {{"solenoids", variant == "two-solenoids" ? 3 : single},
            {"curve_positive", internText("25:0 100:100")},
            {"curve_negative", internText("-25:0 -100:-100")},
            {"dither_frequency", 200},
            {"vendor_name", internText("Valvebench simulation")},
            {"product_name", internText("4WRAE6" + suffix)},
            {"device_name", internText("4WRAE6" + suffix + "-3X")},
            {"serial_number", internText("SIM00001")},
            {"manufacturing_date", internText("2026-01-01")},
            {"hardware_version", internText("1")},
            {"hardware_id_key", internText(SimulatedValve::hardwareKey)},
            {"link_diagnosis", internText("cyclic")},
            {"temperature", 385},
            {"supply_voltage", 24000}};
}

bool isUpdateRequest(iolink::Isdu isdu, ByteView bytes) {
    return isdu == iolink::object::blobChannel ||
           (isdu == iolink::object::systemCommand && bytes.size() == 1 && bytes[0] >= iolink::command::unlockStart &&
            bytes[0] <= iolink::command::activate);
}

} // namespace

SimulatedValve::SimulatedValve(const QString& variant) : memory_(description(), valveFactoryValues(variant)) {}

StationInfo::Product SimulatedValve::product() const {
    // The real device IDs are not in the manual.
    return {vendorIds.front(), bootloader_.isActive() ? 0xFFFD02 : 0xFFFD01, textOf(memory_.value("product_name"))};
}

double SimulatedValve::wantedOpening() const {
    const bool negative = setpoint_ < 0;
    if ((statusWord() & 0x4000) == 0 || (memory_.value("deadband") != 0 && std::abs(setpoint_) <= 300) ||
        (negative && memory_.value("solenoids") != 3))
        return 0;
    const Curve curve = parseCurve(textOf(memory_.value(negative ? "curve_negative" : "curve_positive")), negative)
                            .value_or(Curve{{10000, 0}});
    if (std::abs(setpoint_) <= std::abs(curve.front().first))
        return 0;
    for (std::size_t i = 1; i < curve.size(); ++i) {
        const auto [x0, y0] = curve[i - 1];
        const auto [x1, y1] = curve[i];
        if (std::abs(setpoint_) <= std::abs(x1))
            return static_cast<double>(y0) +
                   static_cast<double>((y1 - y0) * (setpoint_ - x0)) / static_cast<double>(x1 - x0);
    }
    return static_cast<double>(curve.back().second);
}

void SimulatedValve::advance(Instant now) {
    now_ = now;
    const double wanted = wantedOpening();
    for (int due = steps_.take(now); due > 0 && opening_ != wanted; --due) {
        const double goal = wanted * opening_ < 0 ? 0 : wanted;
        const QString ramp = QString("ramp_%1_%2")
                                 .arg(opening_ + goal >= 0 ? "positive" : "negative",
                                      std::abs(goal) > std::abs(opening_) ? "up" : "down");
        approach(opening_, goal, 10000.0 / static_cast<double>(std::max<Raw>(memory_.value(ramp), 1)));
    }
    if ((statusWord() & 0x4000) == 0)
        opening_ = 0;
}

bool SimulatedValve::hasClassBSupply() const {
    return !supplyOff_ && (errors_ & undervoltage) == 0;
}

Raw SimulatedValve::statusWord() const {
    if (errors_ != 0)
        return 0x2000;
    if (supplyOff_)
        return 0;
    return 0x8000 | (forced_ ? 0x0200 : 0) | (!forced_ && (controlWord_ & enableBit) != 0 ? 0x4000 : 0);
}

Raw SimulatedValve::valueOf(const Parameter& parameter) const {
    const auto current = [&](bool drives) {
        return drives ? (600 + std::llround(std::abs(opening_) / 10)) / (weak_ ? 2 : 1) : 0;
    };
    const bool two = memory_.value("solenoids") == 3;
    const Values live{{"setpoint", setpoint_},
                      {"opening", std::llround(wantedOpening())},
                      {"current_a", current(two ? opening_ < 0 : opening_ > 0)},
                      {"current_b", current(opening_ > 0)},
                      {"status_word", statusWord()},
                      {"control_word", controlWord_},
                      {"errors", errors_},
                      {"errors_since_power_on", pastErrors_},
                      {"device_status", errors_ != 0 ? 4 : 0},
                      {"firmware_revision", internText(bootloader_.revision())},
                      {"application_version", internText(bootloader_.revision())}};
    return live.contains(parameter.key) ? live.at(parameter.key) : memory_.value(parameter.key);
}

SimulatedPortDevice::Answer SimulatedValve::read(iolink::Isdu isdu) {
    if (const auto answer = bootloader_.read(isdu.index))
        return *answer;
    const bool isIdentity = (isdu.index >= 16 && isdu.index <= 22) || isdu == iolink::object::hardwareIdKey;
    if (bootloader_.isActive() && !isIdentity)
        return tl::unexpected(error::noIndex);
    if (isdu == iolink::object::detailedStatus)
        return errors_ != 0 ? Bytes{0xF4, 0x51, 0x11} : Bytes(3);
    return readDescribed(memory_.layout().parameters, isdu, [this](const Parameter& each) { return valueOf(each); });
}

int SimulatedValve::write(iolink::Isdu isdu, ByteView bytes) {
    if (isUpdateRequest(isdu, bytes) && !hasClassBSupply())
        return error::functionBusy;
    if (const auto result = bootloader_.write(isdu.index, bytes)) {
        followBootloader();
        return *result;
    }
    if (bootloader_.isActive())
        return error::noIndex;
    const auto values = decodeDescribed(memory_.layout().parameters, isdu, bytes);
    if (!values)
        return values.error();
    const auto [key, value] = *values->begin();
    if (key == "system_command")
        return systemCommand(value);
    // As its manual says, the valve drops a bad curve without a word.
    if (!key.startsWith("curve_") ||
        (parseCurve(textOf(value), key.endsWith("negative")) && vb::load(bytes.first(4)) == 0x2001))
        memory_.set(key, value);
    return 0;
}

int SimulatedValve::systemCommand(Raw command) {
    if (command == 161) {
        memory_.store();
    } else if (command == 162) {
        memory_.loadFactory();
    } else if (command == 131) {
        if (statusWord() != 0x8000)
            return error::functionBusy;
        memory_.loadFactory();
        memory_.store();
        boxed_ = true;
    } else if (command != iolink::command::downloadStore) {
        return error::noFunction;
    }
    return 0;
}

void SimulatedValve::followBootloader() {
    if (!bootloader_.takeRestart())
        return;
    if (!bootloader_.isActive()) {
        memory_.loadFactory();
        memory_.store();
    }
    restart();
}

bool SimulatedValve::installFirmware(const QString& revision) {
    if (!hasClassBSupply())
        return false;
    bootloader_.install(revision);
    followBootloader();
    return true;
}

void SimulatedValve::restart() {
    memory_.powerOn();
    bootloader_.dropTransfer();
    backAt_ = now_ + 600ms;
    opening_ = 0;
    pastErrors_ = errors_;
    boxed_ = forced_ = false;
}

std::optional<Bytes> SimulatedValve::inputs() const {
    if (bootloader_.isActive())
        return std::nullopt;
    Bytes bytes(4);
    store(bytes, std::llround(wantedOpening()) << 16 | statusWord());
    return bytes;
}

bool SimulatedValve::setOutputs(ByteView bytes, bool valid) {
    if (bytes.size() != 4)
        return false;
    setpoint_ = valid ? extend(vb::load(bytes.first(2)), 16, true) : 0;
    controlWord_ = valid ? vb::load(bytes.last(2)) : 0;
    return true;
}

SimulatedState SimulatedValve::save() const {
    SimulatedState state{{"device",
                          {{"errors", errors_},
                           {"past_errors", pastErrors_},
                           {"forced", forced_ ? 1 : 0},
                           {"boxed", boxed_ ? 1 : 0},
                           {"supply_off", supplyOff_ ? 1 : 0},
                           {"weak", weak_ ? 1 : 0},
                           {"forgets", forgets_ ? 1 : 0}}}};
    memory_.save(state);
    bootloader_.save(state);
    return state;
}

void SimulatedValve::load(const SimulatedState& state) {
    memory_.load(state);
    bootloader_.load(state);
    errors_ = savedValue(state, "device", "errors", 0);
    pastErrors_ = savedValue(state, "device", "past_errors", 0);
    forced_ = savedValue(state, "device", "forced", 0) != 0;
    boxed_ = savedValue(state, "device", "boxed", 0) != 0;
    supplyOff_ = savedValue(state, "device", "supply_off", 0) != 0;
    weak_ = savedValue(state, "device", "weak", 0) != 0;
    forgets_ = savedValue(state, "device", "forgets", 0) != 0;
}

std::vector<Injection> SimulatedValve::injections() const {
    return {{"power_cycle", Msg::tr("Switch off and on")},
            {"undervoltage", Msg::tr("Lower the supply voltage")},
            {"supply_off", Msg::tr("Switch the class B supply off")},
            {"weak_solenoid", Msg::tr("Give the solenoids a bad contact")},
            {"memory_loss", Msg::tr("Make the memory forget at power-off")},
            {"repair", Msg::tr("Repair everything")},
            {"force_mode", Msg::tr("Switch the app's force mode on or off")},
            {"keep_old_firmware", Msg::tr("Boot the old firmware after the next update")}};
}

void SimulatedValve::renumber(std::uint32_t serialNumber) {
    memory_.set("serial_number", internText(QString("SIM%1").arg(serialNumber, 5, 10, QChar('0'))));
    memory_.store();
}

void SimulatedValve::inject(const QString& key) {
    if (key == "power_cycle" && forgets_) {
        memory_.loadFactory();
        memory_.store();
    }
    if (key == "repair")
        weak_ = forgets_ = supplyOff_ = false;
    if (key == "power_cycle")
        restart();
    else if (key == "supply_off")
        supplyOff_ = true;
    else if (key == "weak_solenoid")
        weak_ = true;
    else if (key == "memory_loss")
        forgets_ = true;
    else if (key == "force_mode")
        forced_ = !forced_;
    else if (key == "keep_old_firmware")
        bootloader_.spoilNextActivation();
    else
        errors_ = key == "undervoltage" ? undervoltage : 0;
    pastErrors_ |= errors_;
}

} // namespace vb::wrae
