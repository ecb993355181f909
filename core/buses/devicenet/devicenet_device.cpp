#include "core/buses/devicenet/devicenet_device.h"

namespace vb::devicenet {

Result<std::shared_ptr<const ClaimedNode>> ClaimedNode::make(const LinkPtr& link, int address, const Task& task) {
    const auto bus = DeviceNetLink::from(link);
    VB_TRY(bus);
    const auto node = (*bus)->attach(address, task);
    VB_TRY(node);
    std::shared_ptr<ClaimedNode> claimed(new ClaimedNode{*bus, *node}, [](const ClaimedNode* each) {
        const std::unique_ptr<const ClaimedNode> owned(each);
        owned->link->release(owned->node);
    });
    const auto product = (*bus)->identify(*node, task);
    VB_TRY(product);
    const auto identity = (*bus)->askIdentity(*node, task);
    VB_TRY(identity);
    const auto guard = (*bus)->lock();
    claimed->product = *product;
    claimed->identity = *identity;
    claimed->inputSize = (*node)->inputSize();
    claimed->outputSize = (*node)->outputSize();
    return claimed;
}

void DeviceNetDevice::startPolls() {
    const auto guard = lock();
    claimed_->node->setClient(this);
}

void DeviceNetDevice::endPolls() {
    process().stop();
    const std::uint64_t delivered = process().cycles() + 3;
    if (process().wasEverInControl())
        clock().waitUntil([&] { return process().cycles() >= delivered || !process().isLive(); }, 2s);
    const auto guard = lock();
    claimed_->node->setClient(nullptr);
}

Result<> DeviceNetDevice::linkState() const {
    const auto guard = lock();
    VB_TRY(claimed_->link->stateOf(*claimed_->node));
    if (!hasKnownSizes())
        return deviceError(Msg::tr("The device's I/O sizes have changed. Disconnect, and connect again."));
    return process().isLive() ? Result<>() : deviceError(Msg::tr("No process data has arrived yet."));
}

Result<std::vector<Fact>> DeviceNetDevice::askIdentity(const Task& task) {
    const auto isReplaced = [this] {
        const Result<> state = linkState();
        return !state && state.error().code == nodeReplaced;
    };
    // A restart takes a node off the bus for seconds.
    clock().wait(task, [&] { return claimed_->node->phase() == Node::Phase::Ready || isReplaced(); }, 5s);
    if (!isReplaced())
        return claimed_->link->askIdentity(claimed_->node, task);
    unit().isReplaced = true;
    unit().doubt = Msg::tr("Another unit has taken the place of %1.").arg(identity().title());
    return Failure(linkState().error());
}

std::vector<Fact> DeviceNetDevice::busFacts() const {
    std::vector<Fact> facts = claimed_->link->factsOf(*claimed_->node);
    const StationInfo::Product& product = claimed_->product;
    facts.insert(facts.begin() + 1, {"identity", Msg::tr("Vendor, product"),
                                     QString("%1, %2").arg(product.vendorId).arg(product.deviceId)});
    if (const Fact* serial = findKey(claimed_->identity, "serial_number"))
        facts.insert(facts.begin() + 2, *serial);
    return facts;
}

} // namespace vb::devicenet
