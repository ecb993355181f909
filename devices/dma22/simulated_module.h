#pragma once

#include "devices/dma22/simulated_branch.h"

namespace vb::dma22 {

/// One amplifier module with its two branches, and the valves and cylinders that its mode drives.
class SimulatedModule {
public:
    /// What is wired to a module, and what may be wrong with it.
    struct Surroundings {
        double analogueSetValue = 0;
        /// SP1 to SP4, as bits of the status word.
        Raw digitalInputs = 0;
        bool powered = true;
        /// Reading it fails with exception 4.
        std::optional<std::uint16_t> unreadableId;
    };

    /// `settings` replace the factory values.
    SimulatedModule(int address, Raw mode, const Values& settings = {}, const ManualReading& reading = {});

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
    void setSticky(bool sticky) { valves_[0].setSticky(sticky); }

    bool isDriving() const;
    /// Of the first or second cylinder, as a share of its stroke.
    double position(std::size_t axis = 0) const { return loads_.at(axis).value(); }
    void setPosition(std::size_t axis, double share) { loads_.at(axis).setValue(share); }
    /// The error/comparator output.
    bool outputIsHigh() const;

    Surroundings surroundings;

private:
    void configure();
    void setControl(Byte control);
    bool isTimedOut() const { return timeout_ > 0 && silentFor_ > timeout_; }
    bool isCascade() const { return mode_ == 6 || mode_ == 11; }
    Raw busValue(std::uint16_t id) const { return busValues_.at(id); }
    double setValueOf(std::size_t branch) const;
    bool din(std::size_t branch) const;
    void stepBranch(std::size_t branch, double setValue, double seconds);
    void stepPlant(std::size_t axis, std::size_t branch, double seconds);
    void sense(std::size_t branch, double share);
    double cylinderSignal(std::size_t axis) { return 2 * loads_.at(axis).measure() - 1; }
    std::optional<double> liveValue(std::uint16_t id) const;
    Raw switchesWord() const;

    ParameterMemory memory_;
    ManualReading reading_;
    Raw mode_ = 1;
    double timeout_ = 0;
    bool timeoutTrips_ = false;
    bool takesAnalogue_ = true;
    /// What SP1 to SP4 select.
    std::array<double, 4> storedSetValues_{};

    std::array<SimulatedBranch, 2> branches_;
    std::array<SpoolValve, 2> valves_;
    std::array<HydraulicLoad, 2> loads_;
    /// A1.01, A1.02, A2.01 and A2.02, by ID.
    std::map<std::uint16_t, Raw> busValues_{{setValue1Id, 0}, {feedback1Id, 0}, {setValue2Id, 0}, {feedback2Id, 0}};
    Byte control_ = 0;
    bool hardwareEnable_ = true;
    Raw error_ = 0;
    Raw cause_ = 0;
    double silentFor_ = 0;
};

} // namespace vb::dma22
