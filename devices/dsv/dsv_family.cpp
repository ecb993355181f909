#include "devices/dsv/dsv_family.h"

#include "core/buses/profibus/pkw_decoder.h"
#include "core/buses/profibus/profibus_bus.h"
#include "devices/dsv/dsv_device.h"
#include "devices/dsv/dsv_protocol.h"
#include "devices/dsv/simulated_dsv.h"

namespace vb::dsv {

namespace {

std::unique_ptr<TrafficDecoder> observe(DeviceIdentity identity, IoSizes sizes, const Values& assumptions) {
    const auto telegram = telegramOf(sizes);
    if (!telegram)
        return nullptr;
    Values known = assumptions;
    known.merge(Values{{"telegram", *telegram}, {"mode_known", 1}, {"control_mode", *telegram <= 2 ? 6 : 1}});
    return std::make_unique<PkwDecoder>(std::make_shared<ObservedDevice>(std::move(identity), description(), known),
                                        dialect(), hasChannel(*telegram), plausibleOrder);
}

} // namespace

Family family() {
    return {
        .key = "dsv",
        .model = "Wandfluh DSV",
        .bus = &profibus::bus(),
        .describe = [](const ConnectRequest&) { return description(); },
        .checklist = [] { return description()->checklist; },
        .recognises = [](const StationInfo& station) { return station.ident == likelyIdent; },
        .connect =
            [](const LinkPtr& link, const ConnectRequest& request, const Task& task) {
                return connect(family().identityOn(*link, request.address), link, request, task);
            },
        .observe = observe,
        .variants = {"amplifier", "position", "pressure", "velocity", "little-endian", "other-amplifier",
                     "other-position", "heavy-position"},
        .simulate = [](const QString& variant) { return std::make_unique<SimulatedDsv>(variant); },
        .bench = {{6, "amplifier"}, {7, "position"}, {8, "pressure"}, {9, "heavy-position"}},
    };
}

} // namespace vb::dsv
