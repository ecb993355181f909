#pragma once

#include "core/simulation/hydraulics.h"
#include "core/simulation/parameter_memory.h"

#include <array>

namespace vb::dsv {

/// The simulated DSV's signal chain, with the valve and load behind it.
class Plant {
public:
    void configure(const ParameterMemory& memory);

    struct Command {
        bool energised = false;
        /// As on the bus.
        Raw setpoint = 0;
        /// With separate solenoids, both follow `setpoint` if there is none.
        std::optional<Raw> setpointB;
        std::array<bool, 2> released{};
        /// Solenoids that the error handling drives while the device is not energised.
        std::array<bool, 2> forced{};
    };
    void step(const Command& command, double seconds);

    /// As on the bus. In the open-loop modes, where a real DSV has no sensor, it is the valve's opening.
    Raw actual() const { return actual_; }
    Raw deviation() const { return deviation_; }
    bool isClosedLoop() const { return mode_ == 4 || mode_ == 7 || mode_ == 9; }
    bool rampRunning() const { return rampRunning_; }
    bool inWindow() const { return windowOn_ && inWindowFor_ > windowDelay_; }
    void setSticky(bool sticky) { valve_.setSticky(sticky); }
    bool isSticky() const { return valve_.isSticky(); }
    HydraulicLoad& load() { return load_; }
    const HydraulicLoad& load() const { return load_; }

private:
    /// Solenoid A and the positive direction, or B and the negative. Shares are of full scale, times in seconds.
    struct Side {
        double minCurrent = 0;
        double maxCurrent = 0;
        double rampUp = 0;
        double rampDown = 0;
        double deadband = 0;
        std::vector<std::pair<double, double>> curve;
        bool inverted = false;
        double speed = 0;
        double p = 0;
        double iTime = 0;
        double iOutside = 0;
        double iInside = 0;
        double dTime = 0;
        double dGain = 0;
        double level = 0;
    };

    void configureSide(const ParameterMemory& memory, std::size_t index);
    std::array<double, 2> openLoop(const Command& command, double seconds);
    std::array<double, 2> closedLoop(const Command& command, double measured, double seconds);
    double current(const Side& side, double demand) const;

    std::array<Side, 2> sides_;
    Raw mode_ = 1;
    Raw operationMode_ = 2;
    /// The bus values at the two ends of the range.
    double busLow_ = 0;
    double busHigh_ = 1;
    SolenoidDrive dither_;
    double feedForward_ = 0;
    double speedFeedForward_ = 0;
    bool invertedLoop_ = false;
    bool keepsIntegral_ = false;
    bool minCurrentAlways_ = false;
    bool windowOn_ = false;
    double window_ = 0;
    double windowDelay_ = 0;

    SpoolValve valve_;
    HydraulicLoad load_;
    double target_ = 0;
    double integral_ = 0;
    double slowError_ = 0;
    double inWindowFor_ = 0;
    bool rampRunning_ = false;
    Raw actual_ = 0;
    Raw deviation_ = 0;
};

} // namespace vb::dsv
