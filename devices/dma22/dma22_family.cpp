#include "devices/dma22/dma22_family.h"

#include "core/buses/profibus/profibus_bus.h"
#include "devices/dma22/dma22_decoder.h"
#include "devices/dma22/dma22_device.h"
#include "devices/dma22/simulated_node.h"

namespace vb::dma22 {

Family family() {
    return {
        .key = "dma22",
        .model = "HCS DMA-22",
        .bus = &profibus::bus(),
        .hasModules = true,
        .describe = [](const ConnectRequest&) { return description(); },
        .checklist = [] { return description()->checklist; },
        .recognises = [](const StationInfo& station) { return station.ident == likelyIdent; },
        .connect =
            [](const LinkPtr& link, const ConnectRequest& request, const Task& task) {
                return connect(family().identityOn(*link, request.address), link, request, task);
            },
        .observe =
            [](DeviceIdentity identity, IoSizes sizes, const Values& assumptions) {
                const bool fits =
                    sizes.outputs >= headerSize + moduleOutputs && sizes.inputs >= headerSize + moduleInputs;
                return fits ? std::make_unique<Decoder>(std::move(identity), assumptions) : nullptr;
            },
        .variants = {"three-modules", "far-module"},
        .simulate = [](const QString& variant) { return std::make_unique<SimulatedNode>(variant); },
        .bench = {{10, "three-modules"}},
    };
}

} // namespace vb::dma22
