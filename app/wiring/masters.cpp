#include "app/wiring/masters.h"

#include "core/buses/iolink/iolink_device.h"
#include "core/buses/iolink/simulated_master.h"
#include "core/link/threaded_loop.h"
#include "transports/http/http_server.h"

namespace vb {
namespace {

QString basePathOf(const QUrl& url) {
    const QString path = url.adjusted(QUrl::StripTrailingSlash).path(QUrl::FullyEncoded);
    return path.size() > 1 ? path : MasterDialect().basePath;
}

MasterAccess::Interface interfaceOf(const Adapter& adapter) {
    using enum MasterAccess::Interface;
    if (adapter.scheme != "ifm")
        return Json;
    return adapter.overNetwork ? IfmHttp : IfmUsb;
}

} // namespace

OpenMaster openMaster(const QString& name, const LinkAddress& address, const std::map<QString, QString>& secrets) {
    const MasterAccess access{.kind = interfaceOf(*address.adapter),
                              .url = address.url,
                              .basePath = basePathOf(address.url),
                              .trustedFingerprint = address.settings.text("trust").remove(':'),
                              .serialPort = address.target,
                              .credentials = {secrets.at("user"), secrets.at("password"), secrets.at("token")}};
    const auto milliseconds = address.settings.number("poll");
    const auto pollPeriod = milliseconds ? std::optional(fromSeconds(*milliseconds / 1000)) : std::nullopt;
    const auto makeMaster = [&](iolink::Channel& channel) { return access.makeMaster(channel); };
    const auto addGuard = [access](Device& device, LockedCustody::Terms& terms) {
        terms.guardOrders = [access, &port = dynamic_cast<iolink::IoLinkDevice&>(device)] {
            return GuardOrders{access, port.port(), port.stopOutputs()};
        };
    };
    return {
        std::make_shared<iolink::IoLinkLink>(
            name, false, std::make_unique<Threaded<iolink::Scheduler>>(access.makeChannel(), makeMaster, pollPeriod)),
        addGuard};
}

Result<Serving> serveMaster(const QString& name, const LinkAddress& address, Bench& bench) {
    if (address.url.scheme() != "http")
        return usageError(Msg::tr("The simulated master speaks plain HTTP only."));
    SimulatedMaster& master = SimulatedMaster::of(bench);
    master.setDialect({.basePath = basePathOf(address.url)});
    const auto server = std::make_shared<HttpServer>(
        [&master](const iolink::Request& request) { return master.answer(request, steadyNow()); });
    const auto port = server->listen(address.url.host(), address.url.port(80));
    VB_TRY(port);
    QUrl served = address.url;
    served.setPort(*port);
    return Serving{name.section(':', 0, 0) + ':' + served.toString(), [server] { return Result<>(); }};
}

} // namespace vb
