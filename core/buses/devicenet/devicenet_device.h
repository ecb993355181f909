#pragma once

#include "core/buses/devicenet/devicenet_link.h"

namespace vb::devicenet {

/// A connected node, and who it is. It is given back to the bus when the last holder lets go.
struct ClaimedNode {
    std::shared_ptr<DeviceNetLink> link;
    DeviceNetLink::NodePtr node;
    StationInfo::Product product;
    std::vector<Fact> identity;
    std::size_t inputSize = 0;
    std::size_t outputSize = 0;

    static Result<std::shared_ptr<const ClaimedNode>> make(const LinkPtr& link, int address, const Task& task);
};

/// What every DeviceNet family shares. A subclass calls startPolls() once it is ready for them.
class DeviceNetDevice : public Device, protected IoClient {
    /// Only make() has one.
    struct Permit {
        explicit Permit() = default;
    };

public:
    DeviceNetDevice(Permit /*permit*/, DeviceIdentity identity, std::shared_ptr<const Description> description,
                    std::shared_ptr<const ClaimedNode> claimed)
        : Device(std::move(identity), std::move(description), claimed->link->clock()), claimed_(std::move(claimed)) {
        unit().facts = claimed_->identity;
    }

    /// The bus thread calls the subclass, so the polls end before any part of it is destroyed.
    template <typename Subclass>
    static std::shared_ptr<Subclass> make(DeviceIdentity identity, std::shared_ptr<const Description> description,
                                          std::shared_ptr<const ClaimedNode> claimed) {
        return {new Subclass(Permit(), std::move(identity), std::move(description), std::move(claimed)),
                [](DeviceNetDevice* device) {
                    const std::unique_ptr<DeviceNetDevice> owned(device);
                    owned->endPolls();
                }};
    }

    Result<> linkState() const override;
    std::vector<Fact> busFacts() const override;
    Result<std::vector<Fact>> askIdentity(const Task& task) override;

protected:
    const ClaimedNode& claimed() const { return *claimed_; }
    LinkLock lock() const { return claimed_->link->lock(); }
    void startPolls();

    /// A device that comes back with other I/O sizes is not the one that we knew.
    bool hasKnownSizes() const {
        return claimed_->node->inputSize() == claimed_->inputSize &&
               claimed_->node->outputSize() == claimed_->outputSize;
    }

private:
    /// Stops, and lets the stop reach the device.
    void endPolls();

    std::shared_ptr<const ClaimedNode> claimed_;
};

} // namespace vb::devicenet
