#pragma once

#include "core/buses/iolink/simulated_bootloader.h"
#include "core/buses/iolink/simulated_objects.h"
#include "core/model/curve.h"
#include "devices/4wrae/wrae_description.h"

namespace vb::wrae {

/// A 4WRAE with the dead band, curves and ramps of its manual's chapter 6. A new firmware loses its settings.
class SimulatedValve final : public SimulatedPortDevice {
public:
    static constexpr auto hardwareKey = "SIMULATED-4WRAE";

    explicit SimulatedValve(const QString& variant);

    void advance(Instant now) override;
    bool isOnline() const override { return !boxed_ && now_ >= backAt_; }
    StationInfo::Product product() const override;
    Answer read(iolink::Isdu isdu) override;
    int write(iolink::Isdu isdu, ByteView bytes) override;
    std::optional<Bytes> inputs() const override;
    bool setOutputs(ByteView bytes, bool valid) override;
    bool installFirmware(const QString& revision) override;

    SimulatedState save() const override;
    void load(const SimulatedState& state) override;
    std::vector<Injection> injections() const override;
    void inject(const QString& key) override;
    void renumber(std::uint32_t serialNumber) override;

private:
    int systemCommand(Raw command);
    void followBootloader();
    void restart();
    bool hasClassBSupply() const;
    /// The output of the curve, in hundredths of a percent.
    double wantedOpening() const;
    Raw statusWord() const;
    Raw valueOf(const Parameter& parameter) const;

    ParameterMemory memory_;
    SimulatedBootloader bootloader_;
    FixedSteps steps_;
    Instant now_;
    Instant backAt_;
    /// The master's outputs, which it keeps when its client goes.
    Raw setpoint_ = 0;
    Raw controlWord_ = 0;
    /// After the ramps. Only the currents show it.
    double opening_ = 0;
    Raw errors_ = 0;
    Raw pastErrors_ = 0;
    bool forced_ = false;
    bool boxed_ = false;
    bool supplyOff_ = false;
    /// The solenoids get only half their current.
    bool weak_ = false;
    /// The stored values do not survive a power cycle.
    bool forgets_ = false;
};

} // namespace vb::wrae
