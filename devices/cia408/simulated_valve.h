#pragma once

#include "core/buses/canopen/simulated_canopen.h"
#include "devices/cia408/valve_plant.h"

namespace vb::cia408 {

/// A valve in the style of one of two vendors. The first has units, a free mapping and a heartbeat to watch. The other,
/// "fixed", has none of these, states no sizes, wants both of its RPDOs, and floats at the ends of the set value.
class SimulatedValve final : public canopen::SimulatedNode {
public:
    explicit SimulatedValve(const QString& variant);

    canopen::SlaveTraits traits() const override;
    std::uint32_t read(canopen::Object object, Bytes& data) override;
    std::uint32_t write(canopen::Object object, ByteView data) override;
    void advance(Instant now) override;
    void communicationLost(std::uint16_t code) override;
    void noteRpdo(int number) override { rpdoAt_[number] = now_; }
    void noteOperational(bool /*isOperational*/) override { rpdoAt_.clear(); }
    void storeSettings() override { memory_.store(); }
    void loadDefaults() override;
    void powerOn() override;
    canopen::Emergency fault() const override;

    SimulatedState save() const override;
    void load(const SimulatedState& state) override;
    std::vector<Injection> injections() const override;
    void inject(const QString& key) override;

private:
    /// In the order in which the control word's bits lead through them.
    enum class Level : std::uint8_t { Init, Disabled, Hold, Active };
    /// What a fault does.
    enum class Reaction : std::uint8_t { Disable, Hold, None };

    bool hasIndex(int index) const;
    const Parameter* parameterFor(canopen::Object object) const;
    std::optional<Raw> processValue(canopen::Object object) const;
    std::uint32_t readUnit(canopen::Object object, Bytes& data) const;
    Raw status() const;
    void takeControlWord(unsigned word);
    void trip(std::uint16_t code);
    void configure();

    bool isFixed_;
    bool hasPressure_;
    bool hasAxis_;
    ParameterMemory memory_;
    std::map<canopen::Object, QString> keys_;
    ValvePlant plant_;
    FixedSteps steps_;
    Instant now_;
    std::map<int, Instant> rpdoAt_;

    Level level_ = Level::Init;
    Reaction reaction_ = Reaction::Disable;
    std::uint16_t fault_ = 0;
    bool isSupplyLow_ = false;
    /// The control word and the set values.
    std::map<canopen::Object, Raw> outputs_;
};

} // namespace vb::cia408
