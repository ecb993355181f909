#include "core/buses/iolink/iolink_bus.h"

#include "core/buses/iolink/bench_channel.h"
#include "core/buses/iolink/firmware_package.h"
#include "core/buses/iolink/iolink_link.h"
#include "core/buses/iolink/isdu_channel.h"
#include "core/link/threaded_loop.h"

namespace vb::iolink {
namespace {

std::vector<LinkOption> linkOptions() {
    return {LinkOption::number("poll", Msg::tr("Polling period (ms)"), 2, 1000)};
}

std::unique_ptr<Link> openSimulatedLink(const QString& name, const LinkSettings& /*settings*/,
                                        const std::shared_ptr<SimulatedBus>& devices) {
    const auto makeMaster = [](Channel& channel) { return jsonMaster(channel, MasterDialect().basePath, {}); };
    return std::make_unique<IoLinkLink>(
        name, true,
        std::make_unique<Threaded<Scheduler>>(std::make_unique<BenchChannel>(devices), makeMaster, std::nullopt));
}

} // namespace

const Bus& bus() {
    static const Bus record{
        .key = "iolink",
        .name = "IO-Link",
        .lowestAddress = 1,
        .highestAddress = 64,
        .medium = Medium::Requests,
        .options = linkOptions,
        .simulate = [](std::mutex& mutex) -> std::unique_ptr<SimulatedBus> {
            return std::make_unique<SimulatedMaster>(mutex);
        },
        .openSimulated = openSimulatedLink,
        .channels = {isduChannel()},
        .firmware = FirmwareFormat{{"*.iolfw", "*.iolf"}, parseFirmwarePackage},
        .isPassing = IoLinkLink::isPassing,
    };
    return record;
}

} // namespace vb::iolink
