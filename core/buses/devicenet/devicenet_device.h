#pragma once

#include "core/buses/devicenet/devicenet_link.h"

namespace vb::devicenet {

/// A connected node, and who it is. It is given back to the bus when the last holder lets go.
struct Attached {
    std::shared_ptr<DeviceNetLink> link;
    DeviceNetLink::NodePtr node;
    StationInfo::Product product;
    std::vector<Fact> identity;
    std::size_t inputSize = 0;
    std::size_t outputSize = 0;

    static Result<std::shared_ptr<const Attached>> make(const LinkPtr& link, int address, const Task& task);
};

/// What every DeviceNet family shares. The final class calls startPolls() once it is whole, and endPolls() in its
/// destructor.
class DeviceNetDevice : public Device, protected IoClient {
public:
    DeviceNetDevice(DeviceIdentity identity, std::shared_ptr<const Description> description,
                    std::shared_ptr<const Attached> attached)
        : Device(std::move(identity), std::move(description), attached->link->clock()), attached_(std::move(attached)) {
        unit().facts = attached_->identity;
    }

    Result<> linkState() const override;
    std::vector<Fact> busFacts() const override;
    Result<std::vector<Fact>> askIdentity(const Task& task) override;

protected:
    const Attached& attached() const { return *attached_; }
    std::unique_lock<std::recursive_mutex> lock() const { return attached_->link->lock(); }
    void startPolls();
    /// Stops, and lets the stop reach the device.
    void endPolls();
    /// A device that comes back with other I/O sizes is not the one that we knew.
    bool hasKnownSizes() const {
        return attached_->node->inputSize() == attached_->inputSize &&
               attached_->node->outputSize() == attached_->outputSize;
    }

private:
    std::shared_ptr<const Attached> attached_;
};

} // namespace vb::devicenet
