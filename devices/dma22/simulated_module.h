#pragma once

#include "core/curves/polyline.h"
#include "core/simulation/hydraulics.h"
#include "core/simulation/parameter_memory.h"
#include "devices/dma22/dma22_protocol.h"

namespace vb::dma22 {

/// One amplifier module, with branch 1 of its signal chain, a valve and a load.
class SimulatedModule {
public:
    SimulatedModule(int address, Raw mode);

    Raw address() const { return memory_.value("e22"); }
    void step(double seconds);
    /// The error is an exception number.
    tl::expected<std::uint16_t, Byte> read(std::uint16_t id) const;
    Byte write(std::uint16_t id, std::uint16_t word);
    /// Its share of a CMD 15.
    void command(ByteView share);
    std::array<std::uint16_t, 3> cyclicWords() const;
    void heardTelegram() { silentFor_ = 0; }

    void save(SimulatedState& state, const QString& prefix) const;
    void load(const SimulatedState& state, const QString& prefix);
    void powerOn();
    void setCause(Raw error) { cause_ = error; }
    void trip(Raw error) { error_ = error; }
    void setHardwareEnable(bool high);
    /// Kept by save().
    void setSticky(bool sticky) { valve_.setSticky(sticky); }

private:
    void configure();
    void setDisabled(bool disabled);
    Raw statusWord() const;
    double control(double setpoint, double seconds);

    ParameterMemory memory_;
    /// Settings in volts and seconds, by side where there are two: A first.
    struct Settings {
        Raw mode = 1;
        bool closedLoop = false;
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
        SolenoidDrive dither;
        double timeout = 0;
        bool timeoutTrips = false;
        /// The custom linearisation, in volts; empty unless it is selected.
        curves::Polyline curve;
    } settings_;
    SpoolValve valve_;
    HydraulicLoad load_;
    std::array<Raw, 2> busValues_{};
    bool hardwareEnable_ = true;
    bool disabled_ = false;
    Raw error_ = 0;
    Raw cause_ = 0;
    double silentFor_ = 0;
    double desired_ = 0;
    double actual_ = 0;
    double integral_ = 0;
    double laggedError_ = 0;
    double slowError_ = 0;
    double output_ = 0;
};

} // namespace vb::dma22
