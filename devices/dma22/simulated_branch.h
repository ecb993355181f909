#pragma once

#include "core/curves/polyline.h"
#include "core/simulation/hydraulics.h"
#include "core/simulation/parameter_memory.h"
#include "devices/dma22/dma22_protocol.h"

namespace vb::dma22 {

/// Where the manual can be read in two ways, the one that a simulated module takes.
struct ManualReading {
    /// In modes 6 and 11.
    int outerBranch = 2;
    /// On enabling; otherwise a ramp starts at the actual value.
    bool rampStartsAtZero = true;
    /// Otherwise the curve shapes the controller's output.
    bool curveShapesSetValue = true;
    /// Otherwise a branch whose controller is off puts out nothing.
    bool offIsOpenLoop = true;
    Raw hardwareEnableBit = status::hardwareEnable;
    /// Otherwise E Int can be written, but only CMD 15 disables.
    bool disablesBySingleWrite = true;
};

/// One of a module's two signal chains, from the set value to the solenoids. All values are in volts.
class SimulatedBranch {
public:
    static constexpr double fullVolts = 10;

    SimulatedBranch(int number, const ManualReading& reading) : number_(number), reading_(reading) {}

    void configure(const ParameterMemory& memory);
    /// Works out the actual value.
    void sense(double sensor, double busFeedback);
    /// One step while the module is enabled. Returns the output.
    double control(double setValue, bool din, double seconds);
    /// One step while it is not.
    void rest();
    SolenoidDrive solenoids() const;

    double ramped() const { return ramped_; }
    double desired() const { return desired_; }
    double actual() const { return actual_; }
    double output() const { return output_; }
    /// Dout.
    bool isClosed() const { return closed_; }
    /// Comp_1 or Comp_2.
    bool comparator() const;

private:
    void ramp(double setValue, double seconds);
    double curved(double value) const;
    double pid(double error, double seconds);

    int number_;
    ManualReading reading_;
    /// In volts and seconds, by side where there are two: A first.
    struct Settings {
        bool openLoopMode = false;
        Controller controller = Controller::Off;
        double setGain = 1;
        double setOffset = 0;
        /// 0 without a sensor.
        double sensorGain = 1;
        double sensorOffset = 0;
        double negativeFactor = 1;
        double p = 0;
        double laggedP = 0;
        double lagTime = 0;
        double i = 0;
        double d = 0;
        double dTime = 0;
        std::array<double, 2> gain{};
        std::array<double, 2> deadBand{};
        /// Away from zero and back, for positive then negative values.
        std::array<double, 4> ramps{};
        /// Empty if it is linear.
        curves::Polyline curve;
        std::size_t comparatorSource = 0;
        std::array<double, 2> window{};
        SolenoidDrive dither;
    } settings_;
    double ramped_ = 0;
    double desired_ = 0;
    double actual_ = 0;
    double integral_ = 0;
    double laggedError_ = 0;
    double slowError_ = 0;
    double output_ = 0;
    bool closed_ = false;
};

} // namespace vb::dma22
