#include "devices/dsv/dsv_family.h"

#include "devices/dsv/dsv_device.h"
#include "devices/dsv/dsv_protocol.h"
#include "devices/dsv/simulated_dsv.h"

namespace vb::dsv {

Family family() {
    return {
        .key = "dsv",
        .model = "Wandfluh DSV",
        .description = description,
        .recognises = [](const StationInfo& station) { return station.ident == likelyIdent; },
        .connect = [](const LinkPtr& link, const ConnectRequest& request,
                      const Task& task) { return connect(family().identityOn(*link, request.address), link, request, task); },
        .variants = {"amplifier", "position", "pressure", "velocity", "little-endian"},
        .simulate = [](const QString& variant) { return std::make_unique<SimulatedDsv>(variant); },
        .bench = {{6, "amplifier"}, {7, "position"}, {8, "pressure"}},
    };
}

} // namespace vb::dsv
