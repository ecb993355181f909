#pragma once

#include "core/buses/canopen/protocol/pdo.h"
#include "core/link/traffic_decoder.h"

namespace vb::canopen {

/// Follows what another master does with one node of a known family.
class NodeObserver final : public TrafficDecoder {
public:
    /// What a family knows of its vendors. Either may be null.
    struct Knowledge {
        std::vector<Fault> (*faultsOf)(std::uint32_t vendor) = nullptr;
        /// What the PDOs are taken to carry until the traffic shows their mapping.
        std::vector<Pdo> (*usualPdos)(std::uint32_t vendor, const Layout& layout) = nullptr;
    };

    NodeObserver(DeviceIdentity identity, std::shared_ptr<const Description> description, const Values& assumptions,
                 Knowledge knowledge);

    void exchange(ByteView outputs, ByteView inputs, Instant now, QStringList& events) override {
        device_->show(outputs, inputs, now, events);
    }
    std::vector<DevicePtr> devices() const override { return {device_}; }

    void setVendor(std::uint32_t vendor);
    const std::vector<Pdo>& usualPdos() const { return usualPdos_; }
    const std::vector<Fault>& faults() const { return faults_; }
    void showFaults(const std::vector<Emergency>& emergencies);
    /// Nothing if the family does not know the object.
    std::optional<Parameter> parameter(Object object) const;
    /// Takes a value that has gone over the bus. True if it is one of the signals.
    bool take(Object object, std::int64_t value);
    /// The images are shown only once the state, or else any input, has been seen.
    bool hasInputs() const { return hasInputs_; }
    ByteView inputs() const { return inputs_; }
    ByteView outputs() const { return outputs_; }
    /// "Set value 40 %, Control word 0x000F".
    QString textOf(const Pdo& pdo) const;

private:
    void followLayout();

    std::shared_ptr<ObservedDevice> device_;
    Knowledge knowledge_;
    std::uint32_t vendor_ = 0;
    std::shared_ptr<const Layout> layout_;
    std::vector<Pdo> usualPdos_;
    std::vector<Fault> faults_;
    std::map<Object, const Parameter*> parameters_;
    Slots inputSlots_;
    Slots outputSlots_;
    Bytes inputs_;
    Bytes outputs_;
    bool hasInputs_ = false;
};

} // namespace vb::canopen
