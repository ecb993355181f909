#pragma once

#include "core/simulation/hydraulics.h"
#include "core/simulation/parameter_memory.h"

namespace vb::cia408 {

/// What a simulated valve does with its set values. They are shares of full scale, or of the stroke.
class ValvePlant {
public:
    /// In mm.
    static constexpr double stroke = 300;

    struct Command {
        bool isEnergised = false;
        /// It follows the set values, and not the hold set values.
        bool isActive = false;
        bool controlsPressure = false;
        double spool = 0;
        double pressure = 0;
        double position = 0;
    };

    ValvePlant() { cylinder_.setValue(0.4); }

    /// After each change of the settings.
    void configure(const ParameterMemory& memory);
    void step(const Command& command, double seconds);

    double spool() const { return valve_.opening(); }
    double pressure() const { return pressure_.value(); }
    double position() const { return cylinder_.value(); }
    void setPosition(double position) { cylinder_.setValue(position); }
    double spoolDemand() const { return spoolDemand_; }
    double pressureDemand() const { return pressureBlock_.ramped; }
    bool isRamping() const { return spoolBlock_.isRamping || pressureBlock_.isRamping; }
    void setSticky(bool sticky) { valve_.setSticky(sticky); }
    bool isSticky() const { return valve_.isSticky(); }

private:
    /// The stages between a set value and its demand.
    struct Block {
        double lowest = -1;
        double highest = 1;
        double scale = 1;
        double offset = 0;
        double zero = 0;
        double hold = 0;
        /// Seconds for the whole range: away from zero and towards it, each on the positive side and the negative.
        std::array<double, 4> rampTimes{};
        double ramped = 0;
        bool isRamping = false;

        void configure(const ParameterMemory& memory, const QString& prefix);
        double step(std::optional<double> setpoint, double seconds);
    };

    double afterDeadband(double demand) const;
    double pressureControl(double wanted, double seconds);
    double positionControl(const Command& command, double seconds);
    double demandOf(const Command& command, double seconds);

    Raw mode_ = 2;
    Block spoolBlock_;
    Block pressureBlock_;
    double negativeGain_ = 1;
    Raw deadbandType_ = 0;
    std::array<double, 2> deadbandJump_{};
    double deadbandThreshold_ = 0;
    double ditherAmplitude_ = 0;
    double ditherHertz_ = 0;
    struct PositionLoop {
        double gain = 0;
        double integralTime = 0;
        double derivativeTime = 0;
        double derivativeLag = 0;
        double lowest = 0;
        double highest = 1;
        double hold = 0;
    } loop_;

    double spoolDemand_ = 0;
    double integral_ = 0;
    double laggedError_ = 0;
    SpoolValve valve_;
    HydraulicLoad pressure_;
    HydraulicLoad cylinder_;
};

} // namespace vb::cia408
