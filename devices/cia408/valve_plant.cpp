#include "devices/cia408/valve_plant.h"

#include "devices/cia408/cia408_profile.h"

namespace vb::cia408 {
namespace {

double shareOf(const ParameterMemory& memory, const QString& key) {
    return static_cast<double>(memory.value(key)) / fullScale;
}

/// A signed numerator in the high half, and the denominator in the low.
double fractionOf(Raw word) {
    const auto denominator = static_cast<double>(extend(static_cast<std::uint32_t>(word), 16, true));
    return denominator != 0
               ? static_cast<double>(extend(static_cast<std::uint32_t>(word >> 16), 16, true)) / denominator
               : 1;
}

} // namespace

void ValvePlant::Block::configure(const ParameterMemory& memory, const QString& prefix) {
    const auto seconds = [&](const char* key) { return static_cast<double>(memory.value(prefix + key)) / 1000; };
    lowest = shareOf(memory, prefix + "lower_limit");
    highest = shareOf(memory, prefix + "upper_limit");
    scale = fractionOf(memory.value(prefix + "scale"));
    offset = shareOf(memory, prefix + "offset");
    zero = shareOf(memory, prefix + "zero_correction");
    hold = shareOf(memory, prefix + "hold_setpoint");
    const double up = seconds("ramp_up");
    const double down = seconds("ramp_down");
    switch (memory.value(prefix + "ramp_type")) {
    case 0: rampTimes = {}; break;
    case 2: rampTimes = {up, up, down, down}; break;
    case 3:
        rampTimes = {seconds("ramp_a_up"), seconds("ramp_b_up"), seconds("ramp_a_down"), seconds("ramp_b_down")};
        break;
    default: rampTimes = {up, up, up, up}; break;
    }
}

double ValvePlant::Block::step(std::optional<double> setpoint, double seconds) {
    const double wanted = std::max(lowest, std::min(setpoint.value_or(hold), highest)) * scale + offset;
    const bool isNegative = ramped < 0 || (ramped == 0 && wanted < 0);
    const bool returns = isNegative ? wanted > ramped : wanted < ramped;
    const double time = rampTimes.at((returns ? 2U : 0U) + (isNegative ? 1U : 0U));
    approach(ramped, wanted, time > 0 ? seconds / time : 10);
    isRamping = ramped != wanted;
    return ramped;
}

void ValvePlant::configure(const ParameterMemory& memory) {
    const auto thousandths = [&](const char* key) { return static_cast<double>(memory.value(key)) / 1000; };
    mode_ = memory.value("control_mode");
    spoolBlock_.configure(memory, {});
    pressureBlock_.configure(memory, "pressure_");
    negativeGain_ = memory.value("direction_gain_type") == 1 ? fractionOf(memory.value("direction_gain")) : 1;
    deadbandType_ = memory.value("deadband_type");
    deadbandJump_ = {shareOf(memory, "deadband_a"), shareOf(memory, "deadband_b")};
    deadbandThreshold_ = shareOf(memory, "deadband_threshold");
    ditherAmplitude_ = memory.value("dither_type") != 0 ? shareOf(memory, "dither_amplitude") : 0;
    ditherHertz_ = static_cast<double>(memory.value("dither_frequency"));
    loop_ = {thousandths("position_kp"),
             memory.value("position_integrator_type") != 0 ? thousandths("position_ti") : 0,
             thousandths("position_td"),
             thousandths("position_t1"),
             thousandths("position_lower_limit") / stroke,
             thousandths("position_upper_limit") / stroke,
             thousandths("position_hold_setpoint") / stroke};
}

double ValvePlant::afterDeadband(double demand) const {
    const double size = std::abs(demand);
    const double jump = deadbandJump_.at(demand < 0 ? 1 : 0);
    if (deadbandType_ == 0 || size == 0)
        return demand;
    if (size <= deadbandThreshold_)
        return deadbandType_ == 1 ? 0 : demand * jump / deadbandThreshold_;
    return std::copysign(jump + (size - deadbandThreshold_) * (1 - jump) / (1 - deadbandThreshold_), demand);
}

double ValvePlant::pressureControl(double wanted, double seconds) {
    const double error = wanted - pressure_.value();
    integral_ = std::clamp(integral_ + 8 * error * seconds, 0.0, 1.0);
    return 1.5 * error + integral_;
}

double ValvePlant::positionControl(const Command& command, double seconds) {
    const double wanted =
        std::max(loop_.lowest, std::min(command.isActive ? command.position : loop_.hold, loop_.highest));
    const double error = wanted - cylinder_.measure();
    lag(laggedError_, error, loop_.derivativeLag, seconds);
    const double derivative =
        loop_.derivativeLag > 0 ? loop_.derivativeTime / loop_.derivativeLag * (error - laggedError_) : 0;
    const double direct = loop_.gain * error + derivative;
    if (loop_.integralTime > 0 && std::abs(direct + integral_) < 1)
        integral_ += loop_.gain * error / loop_.integralTime * seconds;
    return direct + (loop_.integralTime > 0 ? integral_ : 0);
}

double ValvePlant::demandOf(const Command& command, double seconds) {
    const auto given = [&](double setpoint) { return command.isActive ? std::optional(setpoint) : std::nullopt; };
    const auto spool = [&] {
        const double ramped = spoolBlock_.step(given(command.spool), seconds);
        return afterDeadband(ramped < 0 ? ramped * negativeGain_ : ramped) + spoolBlock_.zero;
    };
    const auto pressure = [&] { return pressureBlock_.step(given(command.pressure), seconds) + pressureBlock_.zero; };
    switch (mode_) {
    case 3: return pressure();
    case 4: return pressureControl(pressure(), seconds);
    case 5: return command.controlsPressure ? std::min(spool(), pressureControl(pressure(), seconds)) : spool();
    case 9: return positionControl(command, seconds);
    default: return spool();
    }
}

void ValvePlant::step(const Command& command, double seconds) {
    constexpr Raw spoolOpenLoop = 1;
    constexpr double spoolGain = 2;
    spoolDemand_ = command.isEnergised ? std::clamp(demandOf(command, seconds), -1.0, 1.0) : 0;
    if (!command.isEnergised) {
        spoolBlock_.ramped = 0;
        pressureBlock_.ramped = integral_ = pressure_.value();
        integral_ = mode_ == 9 ? 0 : integral_;
        laggedError_ = 0;
    }
    // The valve's own loop on its spool makes up for the overlap.
    double current = spoolDemand_;
    if (mode_ != spoolOpenLoop && spoolDemand_ != 0)
        current = std::copysign(SpoolValve::overlap, spoolDemand_) +
                  (spoolDemand_ + spoolGain * (spoolDemand_ - valve_.opening())) * (1 - SpoolValve::overlap);
    valve_.step({std::max(current, 0.0), std::max(-current, 0.0), ditherAmplitude_, ditherHertz_}, seconds);
    pressure_.step(HydraulicLoad::Kind::Pressure, valve_.opening(), seconds);
    cylinder_.step(HydraulicLoad::Kind::Cylinder, valve_.opening(), seconds);
}

} // namespace vb::cia408
