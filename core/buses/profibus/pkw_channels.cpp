#include "core/buses/profibus/pkw_channels.h"

#include "core/buses/profibus/pkw_decoder.h"
#include "core/buses/profibus/pkw_device.h"
#include "core/buses/profibus/simulated_pkw_slave.h"
#include "core/buses/profibus/standard_dialects.h"
#include "core/model/byte_arrays.h"
#include "core/procedures/reading.h"

namespace vb::profibus {
namespace {

using DescriptionPtr = ParameterChannel::DescriptionPtr;

class DescribedSlave final : public PkwDevice {
public:
    using PkwDevice::PkwDevice;

    Result<std::vector<Fault>> faults(const Task& task) override { return readDescribedFaults(*this, task); }

    /// In the wrong order, a read of PNU 73 is a reserved request. Other numbers would turn into writes.
    Result<> confirmChannelOrder(ByteOrder order, const Task& task) {
        setOrders(order, ByteOrder::Big);
        if (run({{{Pkw::read, 73, 3}}}, usualPatience, task).outcome)
            return {};
        VB_TRY(task.cancelled() ? cancelledError() : linkState());
        return deviceError(Msg::tr("Station %1 exchanges data, but answers no parameter request. Check "
                                   "\"channel_byte_order\" in its description.")
                               .arg(identity().address));
    }
};

IoSizes wireSizesOf(const Reach& reach) {
    return {Pkw::size + reach.sizes.inputs, Pkw::size + reach.sizes.outputs};
}

bool hasIdent(const Reach& reach, const StationInfo& station) {
    return station.ident == reach.identity.at("ident");
}

Result<DevicePtr> connectSlave(const PkwDialect& dialect, const DeviceIdentity& identity,
                               const DescriptionPtr& description, const Values& assumptions, const LinkPtr& link,
                               const Task& task) {
    const Reach& reach = description->reach;
    const auto line = ProfibusLink::from(link);
    VB_TRY(line);
    const auto station = (*line)->inspect(identity.address, task);
    VB_TRY(station);
    if (!hasIdent(reach, *station))
        return deviceError(
            Msg::tr("Station %1 has the ident %2, not %3: it is another kind of device.")
                .arg(identity.address)
                .arg(identText(station->ident), identText(static_cast<std::uint16_t>(reach.identity.at("ident")))));
    const auto sizes = sizesOf(*station);
    VB_TRY(sizes);
    if (*sizes != wireSizesOf(reach))
        return otherSizesThanDescribed(identity.address, *sizes, wireSizesOf(reach));
    auto device = std::make_shared<DescribedSlave>(identity, description, *line, dialect, true);
    for (const auto& [key, value] : assumptions)
        device->assume(key, value);
    // The outputs are idle from the first cycle on, and not zeros until the modes are read.
    device->setLayout(description->resolve(assumptions));
    VB_TRY(device->start(*station, task));
    VB_TRY(reach.channelOrder ? device->confirmChannelOrder(*reach.channelOrder, task) : Result<>());
    VB_TRY(refreshLayout(*device, task));
    return device;
}

ParameterChannel channelOf(const QString& key, const PkwDialect& dialect, SimulatedPkwSlave::Profile profile) {
    return {.key = key,
            .identity = {{"ident", 0xFFFF}},
            .mostBytes = maxDataSize - Pkw::size,
            .recognises = hasIdent,
            .connect = std::bind_front(connectSlave, dialect),
            .observe = [dialect](DeviceIdentity identity, const DescriptionPtr& description, IoSizes sizes,
                                 const Values& assumptions) -> std::unique_ptr<TrafficDecoder> {
                if (sizes != wireSizesOf(description->reach))
                    return nullptr;
                auto decoder = std::make_unique<PkwDecoder>(
                    std::make_shared<ObservedDevice>(std::move(identity), description, assumptions), dialect, true,
                    nullptr);
                decoder->setChannelOrder(description->reach.channelOrder.value_or(ByteOrder::Big));
                return decoder;
            },
            .simulate =
                [profile](const DescriptionPtr& description) {
                    return std::make_unique<SimulatedPkwSlave>(description, profile);
                }};
}

} // namespace

ParameterChannel fluidPowerChannel() {
    ParameterChannel channel = channelOf("fluid-power", fluidPowerDialect(), SimulatedPkwSlave::Profile::FluidPower);
    channel.hasOpenOrder = true;
    channel.objection = [](const Parameter& parameter) {
        const std::vector<int>& address = parameter.address;
        const bool fits =
            parameter.quantity.isNumber() && address.size() == 2 && address[0] <= 255 && address[1] <= 255;
        return fits ? QString() : Msg::tr("This channel carries numbers, at an address BLOCK:PNU, each up to 255.");
    };
    return channel;
}

ParameterChannel profidriveChannel() {
    ParameterChannel channel = channelOf("profidrive", profidriveDialect(), SimulatedPkwSlave::Profile::Profidrive);
    channel.objection = [](const Parameter& parameter) {
        const std::vector<int>& address = parameter.address;
        const bool fits = parameter.quantity.isNumber() && address.size() <= 2 && address[0] <= 2047 &&
                          (address.size() == 1 || address[1] <= 255);
        return fits ? QString()
                    : Msg::tr(
                          "This channel carries numbers, at an address PNU up to 2047, or PNU:SUB with SUB up to 255.");
    };
    return channel;
}

} // namespace vb::profibus
