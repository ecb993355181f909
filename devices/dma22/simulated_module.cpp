#include "devices/dma22/simulated_module.h"

#include <cmath>

namespace vb::dma22 {
namespace {

constexpr double fullAmperes = 2.7;
constexpr Raw timeoutError = 0x0A;
/// Of branch 1; those of branch 2 are four bits higher.
constexpr Raw dinFlag = 0x01;
constexpr Raw doutFlag = 0x02;
constexpr Raw comparatorFlag = 0x04;

Values moduleFactoryValues(int address, Raw mode, Values settings, const ManualReading& reading) {
    settings.insert({{"e22", address}, {"e00", mode}, {"e13", 600}, {"e14", 120}});
    const bool cascade = mode == 6 || mode == 11;
    for (int branch = 1; branch <= (cascade || mode == 2 || mode == 8 ? 2 : 1); ++branch) {
        const bool isSpoolLoop = mode == 3 || (cascade && branch != reading.outerBranch);
        const auto key = [branch](const char* pattern) { return QString(pattern).arg(branch); };
        settings.insert({{key("c%1_00"), static_cast<Raw>(isSpoolLoop ? Controller::Dff : Controller::Pid)},
                         {key("c%1_13"), isSpoolLoop ? 150 : 400},
                         {key("c%1_17"), isSpoolLoop ? 4000 : 500},
                         {key("c%1_07"), 2000},
                         {key("c%1_08"), 2000}});
    }
    return settings;
}

} // namespace

SimulatedModule::SimulatedModule(int address, Raw mode, const Values& settings, const ManualReading& reading)
    : memory_(description(), moduleFactoryValues(address, mode, settings, reading)),
      reading_(reading),
      branches_{SimulatedBranch(1, reading), SimulatedBranch(2, reading)} {
    configure();
    for (HydraulicLoad& load : loads_)
        load.setValue(0.5);
}

void SimulatedModule::configure() {
    mode_ = memory_.value("e00");
    timeout_ = memory_.engineering("e23");
    timeoutTrips_ = memory_.value("e26") != 0;
    takesAnalogue_ = memory_.value("e17") == 0 && memory_.value("e15") != 0;
    storedSetValues_ = {memory_.engineering("s1_01"), memory_.engineering("s1_02"),
                        memory_.engineering(mode_ == 1 ? "s1_03" : "s2_01"),
                        memory_.engineering(mode_ == 1 ? "s1_04" : "s2_02")};
    for (SimulatedBranch& branch : branches_)
        branch.configure(memory_);
}

bool SimulatedModule::isDriving() const {
    return surroundings.powered && hardwareEnable_ && (control_ & busDisable) == 0 && error_ == 0 && !isTimedOut();
}

double SimulatedModule::setValueOf(std::size_t branch) const {
    double sum = static_cast<double>(busValue(branch == 0 ? setValue1Id : setValue2Id)) / 1000;
    if (branch == 0 && takesAnalogue_)
        sum += surroundings.analogueSetValue;
    for (std::size_t input = 0; input < storedSetValues_.size() && surroundings.digitalInputs != 0; ++input) {
        const std::size_t owner = mode_ == 1 ? 0 : input / 2;
        if (owner == branch && (surroundings.digitalInputs & status::inputs.at(input)) != 0)
            sum += storedSetValues_.at(input);
    }
    return sum;
}

bool SimulatedModule::din(std::size_t branch) const {
    return (control_ & (branch == 0 ? din1 : din2)) != 0 ||
           (surroundings.digitalInputs & status::inputs.at(branch)) != 0;
}

void SimulatedModule::stepBranch(std::size_t branch, double setValue, double seconds) {
    if (isDriving())
        branches_.at(branch).control(setValue, din(branch), seconds);
    else
        branches_.at(branch).rest();
}

void SimulatedModule::stepPlant(std::size_t axis, std::size_t branch, double seconds) {
    valves_.at(axis).step(branches_.at(branch).solenoids(), seconds);
    loads_.at(axis).step(HydraulicLoad::Kind::Cylinder, valves_.at(axis).opening(), seconds);
}

void SimulatedModule::sense(std::size_t branch, double share) {
    branches_.at(branch).sense(share * SimulatedBranch::fullVolts,
                               static_cast<double>(busValue(branch == 0 ? feedback1Id : feedback2Id)) / 1000);
}

void SimulatedModule::step(double seconds) {
    silentFor_ += seconds;
    if (cause_ != 0 || (isTimedOut() && timeoutTrips_ && error_ == 0))
        error_ = cause_ != 0 ? cause_ : timeoutError;
    if (isCascade()) {
        const std::size_t outer = reading_.outerBranch == 1 ? 0 : 1;
        const std::size_t inner = 1 - outer;
        stepBranch(outer, setValueOf(0) + setValueOf(1), seconds);
        stepBranch(inner, branches_.at(outer).output(), seconds);
        stepPlant(0, inner, seconds);
        sense(outer, cylinderSignal(0));
        sense(inner, valves_[0].opening());
        return;
    }
    for (std::size_t branch = 0; branch < (mode_ == 2 || mode_ == 8 ? 2U : 1U); ++branch) {
        stepBranch(branch, setValueOf(branch), seconds);
        stepPlant(branch, branch, seconds);
        sense(branch, mode_ > 3 ? cylinderSignal(branch) : valves_.at(branch).opening());
    }
}

Raw SimulatedModule::switchesWord() const {
    Raw word = surroundings.digitalInputs | (hardwareEnable_ ? reading_.hardwareEnableBit : 0) |
               ((control_ & busDisable) != 0 ? status::disabled : 0) | (error_ != 0 ? status::error : 0);
    for (std::size_t number = 0; number < branches_.size() && mode_ > 2; ++number) {
        const SimulatedBranch& branch = branches_.at(number);
        const Raw flags = (din(number) ? dinFlag : 0) | (branch.isClosed() ? doutFlag : 0) |
                          (branch.comparator() ? comparatorFlag : 0);
        word |= flags << (4 * number);
    }
    return word;
}

bool SimulatedModule::outputIsHigh() const {
    // E18: the error, then Comp_1, Comp_2, Dout_1 and Dout_2, each in positive and negative logic.
    const Raw choice = memory_.value("e18");
    if (choice == 0 || error_ != 0)
        return error_ == 0;
    const std::array shown{branches_[0].comparator(), branches_[1].comparator(), branches_[0].isClosed(),
                           branches_[1].isClosed()};
    return (control_ & testOutput) != 0 || shown.at(static_cast<std::size_t>(choice - 1) / 2) == (choice % 2 == 1);
}

std::optional<double> SimulatedModule::liveValue(std::uint16_t id) const {
    const double a = valves_[0].currentA() * fullAmperes;
    const double b = (mode_ == 2 ? valves_[1].currentA() : valves_[0].currentB()) * fullAmperes;
    const SimulatedBranch& branch = branches_.at(id <= 13 ? 0 : 1);
    // The IDs of d1.01 to d1.13 are their numbers. Those of branch 2 follow.
    switch (id) {
    case 1: return takesAnalogue_ ? surroundings.analogueSetValue : 0;
    case 7: return a;
    case 8: return b;
    case 9: return a + b;
    case 2:
    case 15: return branch.ramped();
    case 10:
    case 18: return branch.desired();
    case 11:
    case 19: return branch.actual();
    case 12:
    case 20: return branch.desired() - branch.actual();
    case 13:
    case 21: return branch.output();
    default: return std::nullopt;
    }
}

tl::expected<std::uint16_t, Byte> SimulatedModule::read(std::uint16_t id) const {
    if (id == surroundings.unreadableId)
        return tl::unexpected(exception::accessFailed);
    if (id == statusId)
        return static_cast<std::uint16_t>(switchesWord());
    if (busValues_.contains(id))
        return static_cast<std::uint16_t>(busValue(id));
    if (const auto value = liveValue(id))
        return static_cast<std::uint16_t>(std::clamp<Raw>(std::llround(*value * 1000), -9999, 9999));
    const Parameter* parameter = memory_.layout().parameterAt({id});
    if (parameter == nullptr)
        return tl::unexpected(exception::wrongId);
    return static_cast<std::uint16_t>(memory_.value(parameter->key));
}

Byte SimulatedModule::write(std::uint16_t id, std::uint16_t word) {
    const Parameter* found = memory_.layout().parameterAt({id});
    if (found == nullptr)
        return exception::wrongId;
    const Parameter parameter = *found;
    const Raw value = extend(word, 16, parameter.quantity.isSigned);
    if (!parameter.writable)
        return exception::accessFailed;
    if (!memory_.accepts(parameter, value))
        return exception::wrongValue;
    if (id == statusId) {
        const Raw disable = (value & status::disabled) != 0 ? busDisable : 0;
        if (reading_.disablesBySingleWrite)
            setControl(static_cast<Byte>(disable | (value & (din1 | din2))));
    } else if (busValues_.contains(id)) {
        busValues_[id] = value;
    } else {
        memory_.write(parameter, value);
        memory_.store();
        configure();
    }
    return 0;
}

void SimulatedModule::setControl(Byte control) {
    if ((control_ & busDisable) != 0 && (control & busDisable) == 0)
        error_ = cause_;
    control_ = hardwareEnable_ ? control : 0;
}

void SimulatedModule::command(ByteView share) {
    const Outputs outputs = Outputs::decode(share);
    setControl(outputs.control);
    for (std::size_t value = 0; value < outputs.values.size(); ++value)
        busValues_[commandedIds(mode_).at(value)] = extend(outputs.values.at(value), 16, true);
}

std::array<std::uint16_t, 3> SimulatedModule::cyclicWords() const {
    const auto ids = cyclicIds(mode_);
    const Raw word = error_ != 0 ? (switchesWord() & ~status::errorNumber) | error_ : switchesWord();
    return {static_cast<std::uint16_t>(word), read(ids[0]).value_or(0), read(ids[1]).value_or(0)};
}

void SimulatedModule::setHardwareEnable(bool high) {
    if (std::exchange(hardwareEnable_, high) != high) {
        control_ = 0;
        error_ = cause_;
    }
}

void SimulatedModule::powerOn() {
    for (auto& [id, value] : busValues_)
        value = 0;
    control_ = 0;
    error_ = cause_;
}

void SimulatedModule::save(SimulatedState& state, const QString& prefix) const {
    memory_.save(state, prefix);
    StoredValues& device = state[prefix + "device"];
    device = {{"error", error_},
              {"cause", cause_},
              {"disabled", (control_ & busDisable) != 0 ? 1 : 0},
              {"hardware_enable", hardwareEnable_ ? 1 : 0},
              {"sticky", valves_[0].isSticky() ? 1 : 0},
              {"position_ppm", std::llround(position() * 1e6)}};
    for (const auto& [id, value] : busValues_)
        device[QString("bus_value_%1").arg(id)] = value;
}

void SimulatedModule::load(const SimulatedState& state, const QString& prefix) {
    const auto saved = [&](const QString& key, Raw fallback) {
        return savedValue(state, prefix + "device", key, fallback);
    };
    memory_.load(state, prefix);
    configure();
    error_ = saved("error", 0);
    cause_ = saved("cause", 0);
    control_ = saved("disabled", 0) != 0 ? busDisable : 0;
    hardwareEnable_ = saved("hardware_enable", 1) != 0;
    setSticky(saved("sticky", 0) != 0);
    setPosition(0, static_cast<double>(saved("position_ppm", 500000)) / 1e6);
    for (auto& [id, value] : busValues_)
        value = saved(QString("bus_value_%1").arg(id), 0);
}

} // namespace vb::dma22
