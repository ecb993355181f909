#include "tests/campaign/trial/witness.h"

#include "core/buses/canopen/simulated_canopen.h"
#include "core/buses/devicenet/simulated_devicenet.h"
#include "core/buses/iolink/simulated_port_device.h"
#include "core/buses/profibus/simulated_slave.h"

namespace vb::campaign {
namespace {

template <typename Kind>
class Witnessed : public Kind {
public:
    Witnessed(std::unique_ptr<SimulatedDevice> device, Witness witness)
        : inner(dynamic_cast<Kind&>(*device)), witness(std::move(witness)), device_(std::move(device)) {}

    SimulatedState save() const final { return inner.save(); }
    void load(const SimulatedState& state) final { inner.load(state); }
    std::vector<Injection> injections() const final { return inner.injections(); }
    void inject(const QString& key) final { inner.inject(key); }
    void renumber(std::uint32_t serialNumber) final { inner.renumber(serialNumber); }

protected:
    Kind& inner;
    Witness witness;

private:
    std::unique_ptr<SimulatedDevice> device_;
};

class WitnessedSlave final : public Witnessed<SimulatedSlave> {
public:
    using Witnessed::Witnessed;

    Identity identity() const override { return inner.identity(); }
    void parameterised(ByteView user) override { inner.parameterised(user); }
    void advance(Instant now) override { inner.advance(now); }
    void exchange(ByteView outputs, ByteSpan inputs) override {
        inner.exchange(outputs, inputs);
        witness.onOutputs(outputs, inputs);
        witness.onAnswer();
    }
    void outputsDropped(bool byWatchdog) override {
        inner.outputsDropped(byWatchdog);
        witness.onDropped();
    }
    ByteView diagnosis() const override { return inner.diagnosis(); }
};

class WitnessedNode final : public Witnessed<SimulatedNode> {
public:
    using Witnessed::Witnessed;

    devicenet::SlaveTraits traits() const override { return inner.traits(); }
    void polled(ByteView outputs, ByteSpan inputs, Instant now) override {
        inner.polled(outputs, inputs, now);
        witness.onOutputs(outputs, inputs);
        witness.onAnswer();
    }
    void watchdogExpired() override {
        inner.watchdogExpired();
        witness.onDropped();
    }
    devicenet::Response serve(const devicenet::Request& request) override { return inner.serve(request); }
};

/// It sees a CiA 408 valve's control and status words, and the set and actual values of our own example device.
class WitnessedCanOpenNode final : public Witnessed<canopen::SimulatedNode> {
public:
    using Witnessed::Witnessed;
    canopen::SlaveTraits traits() const override { return inner.traits(); }
    std::uint32_t read(canopen::Object object, Bytes& data) override {
        if (object.index == 0x6041 || object.index == 0x2001)
            witness.onAnswer();
        return inner.read(object, data);
    }
    std::uint32_t write(canopen::Object object, ByteView data) override {
        if (object.index == 0x6040 || object.index == 0x2000)
            witness.onOutputs(data, {});
        return inner.write(object, data);
    }
    void advance(Instant now) override { inner.advance(now); }
    void communicationLost(std::uint16_t code) override {
        inner.communicationLost(code);
        witness.onDropped();
    }
    void noteRpdo(int number) override { inner.noteRpdo(number); }
    void noteOperational(bool isOperational) override { inner.noteOperational(isOperational); }
    void storeSettings() override { inner.storeSettings(); }
    void loadDefaults() override { inner.loadDefaults(); }
    void powerOn() override { inner.powerOn(); }
    canopen::Emergency fault() const override { return inner.fault(); }
};

class WitnessedPortDevice final : public Witnessed<SimulatedPortDevice> {
public:
    using Witnessed::Witnessed;

    void advance(Instant now) override { inner.advance(now); }
    bool isOnline() const override { return inner.isOnline(); }
    StationInfo::Product product() const override { return inner.product(); }
    Answer read(iolink::Isdu isdu) override { return inner.read(isdu); }
    int write(iolink::Isdu isdu, ByteView bytes) override { return inner.write(isdu, bytes); }
    std::optional<Bytes> inputs() const override {
        witness.onAnswer();
        return inner.inputs();
    }
    bool setOutputs(ByteView bytes, bool valid) override {
        witness.onOutputs(valid ? bytes : ByteView(), {});
        return inner.setOutputs(bytes, valid);
    }
    bool installFirmware(const QString& revision) override { return inner.installFirmware(revision); }
};

} // namespace

std::unique_ptr<SimulatedDevice> witnessed(std::unique_ptr<SimulatedDevice> device, Witness witness) {
    if (dynamic_cast<SimulatedSlave*>(device.get()) != nullptr)
        return std::make_unique<WitnessedSlave>(std::move(device), std::move(witness));
    if (dynamic_cast<SimulatedNode*>(device.get()) != nullptr)
        return std::make_unique<WitnessedNode>(std::move(device), std::move(witness));
    if (dynamic_cast<canopen::SimulatedNode*>(device.get()) != nullptr)
        return std::make_unique<WitnessedCanOpenNode>(std::move(device), std::move(witness));
    return std::make_unique<WitnessedPortDevice>(std::move(device), std::move(witness));
}

} // namespace vb::campaign
