#include "devices/cia408/simulated_valve.h"

#include "core/buses/canopen/object_values.h"
#include "devices/cia408/cia408_profile.h"

namespace vb::cia408 {
namespace {

using canopen::Object;
namespace abort = canopen::abort;

constexpr Raw floatCommand = 32767;
constexpr std::uint16_t supplyLow = 0x3412;
constexpr Object spoolDemand{0x6310, 1};
constexpr Object pressureDemand{0x6390, 1};
constexpr Object errorCode{0x604E};
constexpr std::uint32_t noRemoteRequest = 0x40000000;

Values factorySettings(const QString& variant) {
    const bool isPq = variant.endsWith("pq");
    const Raw modeOfValve = isPq ? 5 : 2;
    return {{"control_mode", variant == "axis" ? 9 : modeOfValve},
            {"dither_type", 1},
            {"dither_amplitude", 330},
            {"dither_frequency", 150},
            {"ramp_up", 500},
            {"ramp_down", 500},
            {"position_kp", 2000},
            {"position_ti", 2000},
            {"position_t1", 20},
            {"position_lower_limit", 0},
            {"position_upper_limit", 300'000},
            {"position_hold_setpoint", 150'000},
            {"vendor_name", internText("Valvebench simulation")},
            {"model_description", internText(variant)}};
}

Raw relative(double share) {
    return std::lround(share * fullScale);
}

} // namespace

SimulatedValve::SimulatedValve(const QString& variant)
    : isFixed_(variant.startsWith("fixed")),
      hasPressure_(variant.endsWith("pq")),
      hasAxis_(variant == "axis"),
      memory_(description(), factorySettings(variant)) {
    for (const Parameter& each : memory_.layout().parameters) {
        if (each.address.empty() || !hasIndex(each.address.front()))
            continue;
        const Object object = canopen::objectAt(each.address);
        keys_[isFixed_ && object == spoolDemand ? object.at(0) : object] = each.key;
    }
    SimulatedValve::powerOn();
}

bool SimulatedValve::hasIndex(int index) const {
    const std::set<int> inEachBlock{0x00, 0x01, 0x10, 0x14, 0x20, 0x21, 0x22, 0x23,
                                    0x24, 0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36};
    const std::set<int> ofAxis{0x6600, 0x6601, 0x6603, 0x6604, 0x6605, 0x6608, 0x6609, 0x6614, 0x6620, 0x6621};
    const std::set<int> ofFixed{0x6040, 0x6041, 0x6042, 0x6300, 0x6301, 0x6310, 0x6330, 0x6331,
                                0x6334, 0x6342, 0x6343, 0x6344, 0x6345, 0x6360, 0x6361, 0x6362};
    const std::set<int> ofOther{0x6043, 0x604E, 0x604F, 0x6054, 0x6057, 0x6340, 0x6341};
    if (isFixed_)
        return ofFixed.contains(index) ||
               (hasPressure_ && (index == 0x6043 || index == pressureSetpoint.index || index == pressureActual.index));
    return ofFixed.contains(index) || ofOther.contains(index) || inEachBlock.contains(index - spoolSetpoint.index) ||
           (hasPressure_ && inEachBlock.contains(index - pressureSetpoint.index)) ||
           (hasAxis_ && ofAxis.contains(index));
}

canopen::SlaveTraits SimulatedValve::traits() const {
    using canopen::Direction;
    using canopen::Pdo;
    const std::vector<canopen::Mapped> statusAndSpool{{statusWord, 16}, {spoolActual, 16}};
    const std::string kind = hasAxis_ ? "axis valve" : std::string(hasPressure_ ? "p/Q" : "spool") + " valve";
    if (isFixed_)
        return {.deviceType = profileNumber,
                .vendor = danfoss,
                .product = hasPressure_ ? 5U : 4U,
                .name = "CiA 408 mobile " + kind,
                .pdos = {{Direction::Receive, 0, 0, 255, {{{0x0003}, 16}, {spoolSetpoint, 16}}},
                         {Direction::Receive, 1, 0, 255, {{controlWord, 16}, {setpointSource, 8}}},
                         {Direction::Transmit, 0, 0, 255, statusAndSpool}},
                .hasFixedMapping = true,
                .heartbeatTime = 1000,
                .tpdoTimer = 100,
                .consumesHeartbeats = false,
                .sdo = {.hasBlocks = false, .omitsSizes = true}};

    std::vector<canopen::Mapped> setpoints{{controlWord, 16}, {spoolSetpoint, 16}};
    if (hasPressure_)
        setpoints.push_back({pressureSetpoint, 16});
    constexpr std::uint32_t sixteenBitSpool = 1U << 29U | 1U << 23U;
    constexpr std::uint32_t pressureAndPq = 3U << 24U;
    constexpr std::uint32_t positionDrive = 1U << 30U | 1U << 19U;
    return {
        .deviceType =
            profileNumber | sixteenBitSpool | (hasPressure_ ? pressureAndPq : 0) | (hasAxis_ ? positionDrive : 0),
        .vendor = moog,
        .product = 1U + (hasPressure_ ? 1U : 0U) + (hasAxis_ ? 2U : 0U),
        .name = "CiA 408 " + kind,
        .pdos = {{Direction::Receive, 0, 0, 255, {{controlWord, 16}}},
                 {Direction::Receive, 1},
                 {Direction::Receive, 3, 0, 255, setpoints},
                 {Direction::Transmit, 0, noRemoteRequest, static_cast<Byte>(hasPressure_ ? 4 : 255), statusAndSpool},
                 {Direction::Transmit, 1, Pdo::off | noRemoteRequest}},
        .hasGuarding = true,
        .hasProgramDownload = true};
}

const Parameter* SimulatedValve::parameterFor(Object object) const {
    return keys_.contains(object) ? memory_.layout().parameter(keys_.at(object)) : nullptr;
}

Raw SimulatedValve::status() const {
    constexpr unsigned local = 0x10;
    constexpr unsigned rampRunning = 0x200;
    const unsigned levelBits = (1U << static_cast<unsigned>(level_)) - 1;
    return levelBits | (fault_ == 0 ? bit::ready : 0) | (memory_.value("local_control") != 0 ? local : 0) |
           (level_ >= Level::Hold && plant_.isRamping() ? rampRunning : 0);
}

std::optional<Raw> SimulatedValve::processValue(Object object) const {
    if (outputs_.contains(object))
        return outputs_.at(object);
    if (object == statusWord)
        return status();
    if (object == spoolActual)
        return relative(plant_.spool());
    if (object == (isFixed_ ? spoolDemand.at(0) : spoolDemand))
        return relative(plant_.spoolDemand());
    if (object == pressureActual)
        return relative(plant_.pressure());
    if (object == pressureDemand)
        return relative(plant_.pressureDemand());
    if (object == positionActual)
        return std::lround(plant_.position() * ValvePlant::stroke * 1000);
    return object == errorCode ? std::optional<Raw>(fault_) : std::nullopt;
}

std::uint32_t SimulatedValve::readUnit(Object object, Bytes& data) const {
    const Parameter* value = parameterFor(object.at(1));
    if (isFixed_ || object.sub > prefixSub || (value == nullptr && !processValue(object.at(1))))
        return abort::noSubIndex;
    const std::map<QString, Unit> units{
        {"ms", {0x03, -3}}, {"Hz", {0x20, 0}}, {"mm", {0x01, -6}}, {"", {0, -3}}, {"%", {0, 0}}};
    const QString valveUnit = object.index >= positionSetpoint.index ? "mm" : "%";
    const Unit unit = units.at(value != nullptr ? value->quantity.unit : valveUnit);
    data = canopen::bytesOf(object.sub == unitSub ? unit.code : unit.prefix, 1);
    return 0;
}

std::uint32_t SimulatedValve::read(Object object, Bytes& data) {
    const bool isCommon = object == statusWord || object == spoolActual;
    if (!isCommon && !hasIndex(object.index))
        return abort::noObject;
    if (const auto value = processValue(object)) {
        data = canopen::bytesOf(*value, object.index >= positionSetpoint.index ? 4 : 2);
        return 0;
    }
    if (const Parameter* parameter = parameterFor(object)) {
        data = canopen::encodeValue(parameter->quantity, memory_.value(parameter->key));
        return 0;
    }
    return object.sub >= unitSub ? readUnit(object, data) : abort::noSubIndex;
}

std::uint32_t SimulatedValve::write(Object object, ByteView data) {
    if (outputs_.contains(object)) {
        if (data.size() != (object == positionSetpoint ? 4U : 2U))
            return abort::length;
        const Raw value = extend(canopen::numberIn(data), static_cast<int>(data.size()) * 8, object != controlWord);
        if (object == controlWord && memory_.value("local_control") == 0)
            takeControlWord(static_cast<unsigned>(value));
        outputs_[object] = value;
        return 0;
    }
    const Parameter* parameter = parameterFor(object);
    if (parameter == nullptr)
        return hasIndex(object.index) ? abort::readOnly : abort::noObject;
    const auto value = canopen::acceptedValue(memory_, *parameter, data);
    if (!value)
        return value.error();
    if (*value == memory_.value(parameter->key))
        return 0;
    if (parameter->key == "control_mode") {
        const bool isPossible =
            *value == 1 || *value == 2 || (hasPressure_ && *value >= 3 && *value <= 5) || (hasAxis_ && *value == 9);
        if (!isPossible || level_ >= Level::Hold)
            return isPossible ? abort::wrongState : abort::badValue;
    }
    memory_.write(Parameter(*parameter), *value);
    configure();
    return 0;
}

/// One word can pass several states. In a fault, they are left only one at a time, and never upwards.
void SimulatedValve::takeControlWord(unsigned word) {
    const auto asked = static_cast<Level>(std::min(std::countr_one(word), 3));
    const bool resets = (word & bit::ready) != 0 && (outputs_.at(controlWord) & bit::ready) == 0;
    if (fault_ == 0 || static_cast<int>(asked) == static_cast<int>(level_) - 1)
        level_ = asked;
    else if (resets && asked == level_ && !isSupplyLow_)
        fault_ = 0;
}

void SimulatedValve::trip(std::uint16_t code) {
    if (reaction_ == Reaction::None || fault_ != 0)
        return;
    fault_ = code;
    level_ = std::min(level_, reaction_ == Reaction::Hold ? Level::Hold : Level::Disabled);
}

void SimulatedValve::communicationLost(std::uint16_t code) {
    constexpr std::uint16_t fixedRpdoTimeout = 0x81FF;
    if (code != 0 || level_ >= Level::Hold)
        trip(isFixed_ ? fixedRpdoTimeout : std::max(code, canopen::Emergency::guardLost));
}

void SimulatedValve::advance(Instant now) {
    constexpr std::uint16_t noSetpoint = 0x8003;
    constexpr Duration bothRpdos = 250ms;
    const int due = steps_.take(now);
    now_ = now;
    if (due == 0)
        return;
    if (isFixed_ && level_ == Level::Active && rpdoAt_.size() == 2 &&
        std::chrono::abs(rpdoAt_.at(0) - rpdoAt_.at(1)) > bothRpdos)
        trip(noSetpoint);
    const auto share = [this](Object object) {
        return outputs_.contains(object) ? static_cast<double>(outputs_.at(object)) / fullScale : 0.0;
    };
    const bool floats = isFixed_ && std::abs(outputs_.at(spoolSetpoint)) >= floatCommand;
    const ValvePlant::Command command{.isEnergised = level_ >= Level::Hold,
                                      .isActive = level_ == Level::Active && memory_.value("setpoint_source") == 1,
                                      .controlsPressure = (outputs_.at(controlWord) & bit::pressureControl) != 0,
                                      .spool = floats ? -1 : share(spoolSetpoint),
                                      .pressure = share(pressureSetpoint),
                                      .position = share(positionSetpoint) * fullScale / 1000 / ValvePlant::stroke};
    for (int step = 0; step < due; ++step)
        plant_.step(command, FixedSteps::seconds);
}

canopen::Emergency SimulatedValve::fault() const {
    constexpr Byte anyError = 1;
    return {fault_, static_cast<Byte>(fault_ != 0 ? anyError : 0)};
}

void SimulatedValve::configure() {
    plant_.configure(memory_);
}

void SimulatedValve::loadDefaults() {
    // They come into force at the next start.
    SimulatedState state;
    memory_.save(state);
    state.erase("stored");
    memory_.loadFactory();
    memory_.store();
    memory_.load(state);
}

void SimulatedValve::powerOn() {
    memory_.powerOn();
    configure();
    level_ = Level::Init;
    fault_ = 0;
    outputs_ = {{controlWord, 0}, {spoolSetpoint, 0}};
    if (hasPressure_)
        outputs_[pressureSetpoint] = 0;
    if (hasAxis_)
        outputs_[positionSetpoint] = 0;
    if (isSupplyLow_)
        trip(supplyLow);
}

SimulatedState SimulatedValve::save() const {
    SimulatedState state;
    memory_.save(state);
    for (const char* group : {"working", "stored"})
        std::erase_if(state[group], [this](const auto& each) {
            return std::ranges::find(keys_, each.first, &decltype(keys_)::value_type::second) == keys_.end();
        });
    state["valve"] = {{"level", static_cast<Raw>(level_)},
                      {"reaction", static_cast<Raw>(reaction_)},
                      {"fault", fault_},
                      {"supply_low", isSupplyLow_ ? 1 : 0},
                      {"sticky", plant_.isSticky() ? 1 : 0}};
    if (hasAxis_)
        state["valve"]["position"] = *processValue(positionActual);
    for (const auto& [object, value] : outputs_)
        state["outputs"][QString::number(object.index, 16)] = value;
    return state;
}

void SimulatedValve::load(const SimulatedState& state) {
    memory_.load(state);
    configure();
    level_ = static_cast<Level>(savedValue(state, "valve", "level", 0) & 3);
    reaction_ = static_cast<Reaction>(std::clamp<Raw>(savedValue(state, "valve", "reaction", 0), 0, 2));
    fault_ = static_cast<std::uint16_t>(savedValue(state, "valve", "fault", 0));
    isSupplyLow_ = savedValue(state, "valve", "supply_low", 0) != 0;
    plant_.setSticky(savedValue(state, "valve", "sticky", 0) != 0);
    plant_.setPosition(static_cast<double>(savedValue(state, "valve", "position", *processValue(positionActual))) /
                       1000 / ValvePlant::stroke);
    for (auto& [object, value] : outputs_)
        value = savedValue(state, "outputs", QString::number(object.index, 16), value);
}

std::vector<Injection> SimulatedValve::injections() const {
    return {{"undervoltage", Msg::tr("Undervoltage")},
            {"repair", Msg::tr("Remove the cause")},
            {"sticky_spool", Msg::tr("Sticky spool")},
            {"hold_on_fault", Msg::tr("Let faults end in FAULT HOLD")},
            {"ignore_faults", Msg::tr("Let faults have no reaction")},
            {"power_cycle", Msg::tr("Power cycle"), true}};
}

void SimulatedValve::inject(const QString& key) {
    if (key == "undervoltage") {
        isSupplyLow_ = true;
        trip(supplyLow);
    } else if (key == "repair") {
        isSupplyLow_ = false;
        reaction_ = Reaction::Disable;
        plant_.setSticky(false);
    } else if (key == "sticky_spool") {
        plant_.setSticky(true);
    } else if (key == "power_cycle") {
        powerOn();
    } else {
        reaction_ = key == "hold_on_fault" ? Reaction::Hold : Reaction::None;
    }
}

} // namespace vb::cia408
