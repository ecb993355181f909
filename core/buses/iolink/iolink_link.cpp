#include "core/buses/iolink/iolink_link.h"

#include "core/buses/iolink/iolink_bus.h"

namespace vb::iolink {

const Bus* IoLinkLink::bus() const {
    return &iolink::bus();
}

bool IoLinkLink::isPassing(const Error& problem) {
    // Beside our own mark and the ISDU errors: HTTP 404 and ifm's 503, which stand for a device that is away,
    // and HTTP 500 and 503, which stand for an overloaded master.
    const std::set codes{unanswered, error::busy, 0x1000, 0x1100, 404, 500, 503};
    return codes.contains(problem.code);
}

Result<> IoLinkLink::checkFree(int port) const {
    const auto guard = scheduler_->lock();
    if (std::ranges::any_of(scheduler_->ports(), [&](const auto& each) { return each->port == port; }))
        return usageError(Msg::tr("Port %1 is already connected.").arg(port));
    return {};
}

Result<StationInfo::Product> IoLinkLink::identify(int port, const Task& task) const {
    if (!bus()->checkAddress(port))
        return usageError(Msg::tr("%1 is not an IO-Link port: they are numbered from 1.").arg(port));
    return patiently([port](Master& master) { return master.identify(port); }, task);
}

Result<> IoLinkLink::findPace(const Task& task) {
    if (const auto guard = scheduler_->lock(); fragility_)
        return {};
    const auto fragility = patiently([](Master& master) { return master.fragility(); }, task);
    VB_TRY(fragility);
    const auto guard = scheduler_->lock();
    fragility_ = *fragility;
    if (!fragility->isEmpty())
        scheduler_->spareTheMaster();
    return {};
}

QString IoLinkLink::fragility() const {
    const auto guard = scheduler_->lock();
    return fragility_.value_or(QString());
}

Result<std::vector<StationInfo>> IoLinkLink::scan(const Task& task) {
    const auto ports = patiently([](Master& master) { return master.occupiedPorts(); }, task);
    VB_TRY(ports);
    std::vector<StationInfo> found;
    for (const int port : *ports) {
        const auto product = identify(port, task);
        found.push_back({.address = port,
                         .condition = product ? product->name : product.error().message,
                         .product = product.value_or(StationInfo::Product()),
                         .bus = bus()});
    }
    return found;
}

} // namespace vb::iolink
