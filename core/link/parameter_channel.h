#pragma once

#include "core/link/link.h"
#include "core/link/simulated_device.h"
#include "core/link/traffic_decoder.h"

namespace vb {

/// A standard way to a device's parameters. With one, a description is all that a family needs.
struct ParameterChannel {
    using DescriptionPtr = std::shared_ptr<const Description>;

    /// A number by which the bus tells one kind of device from another.
    struct IdentityField {
        QString key;
        Raw highest = 0;
    };

    /// As a description's field "channel" names it.
    QString key;
    /// All of these must be in a description's [identity].
    std::vector<IdentityField> identity;
    /// The most process data that it carries each way, in bytes.
    std::size_t mostBytes = 0;
    /// Its standard leaves its own byte order open, so a description must state it.
    bool hasOpenOrder = false;

    /// Why it cannot carry this parameter; empty if it can.
    std::function<QString(const Parameter&)> objection;
    /// The same for a signal. It may be empty.
    std::function<QString(const Signal&)> objectionToSignal;
    std::function<bool(const Reach&, const StationInfo&)> recognises;
    /// Refuses a station that is not what the description says, before anything is sent to it. Commands no motion.
    std::function<Result<DevicePtr>(const DeviceIdentity&, const DescriptionPtr&, const Values& assumptions,
                                    const LinkPtr&, const Task&)>
        connect;
    /// As Family::observe. It may be empty.
    std::function<std::unique_ptr<TrafficDecoder>(DeviceIdentity, const DescriptionPtr&, IoSizes,
                                                  const Values& assumptions)>
        observe;
    std::function<std::unique_ptr<SimulatedDevice>(const DescriptionPtr&)> simulate;
};

inline Failure otherSizesThanDescribed(int address, IoSizes found, IoSizes described) {
    return deviceError(Msg::tr("The device at %1 has %2 bytes of inputs and %3 of outputs, but its description needs "
                               "%4 and %5. No outputs were sent to it.")
                           .arg(address)
                           .arg(found.inputs)
                           .arg(found.outputs)
                           .arg(described.inputs)
                           .arg(described.outputs));
}

/// For a bus that knows devices by vendor and product. `productKey` is the second's name in a description.
inline Result<> checkProduct(const Reach& reach, const QString& productKey, int address,
                             const StationInfo::Product& product) {
    if (product.vendorId == reach.identity.at("vendor_id") && product.deviceId == reach.identity.at(productKey))
        return {};
    return deviceError(
        Msg::tr("The device at %1 is %2/%3, but the description is for %4/%5. No outputs were sent to it.")
            .arg(address)
            .arg(product.vendorId)
            .arg(product.deviceId)
            .arg(reach.identity.at("vendor_id"))
            .arg(reach.identity.at(productKey)));
}

} // namespace vb
