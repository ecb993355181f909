#include "app/wiring/link_address.h"

#include "app/wiring/buses.h"
#include "core/formats/data_folders.h"
#include "core/link/threaded_loop.h"

namespace vb {
namespace {

Result<> setUrl(LinkAddress& address) {
    address.url = QUrl(address.target, QUrl::StrictMode);
    if (!address.url.userInfo().isEmpty())
        return usageError(Msg::tr(
            "A link holds no user or password. Set VALVEBENCH_USER and VALVEBENCH_PASSWORD, or VALVEBENCH_TOKEN."));
    if (!address.url.isValid() || address.url.host().isEmpty() ||
        (address.url.scheme() != "http" && address.url.scheme() != "https"))
        return usageError(
            Msg::tr("\"%1\" is not an address of the form http://HOST[:PORT][/BASE].").arg(address.target));
    address.target = address.url.authority();
    return {};
}

std::optional<Adapter> adapterOf(const QString& scheme, const QString& target) {
    std::vector<Adapter> adapters = allAdapters();
    adapters.push_back(terminalAdapter());
    std::erase_if(adapters, [&](const Adapter& each) {
        return each.scheme != scheme || (target.isEmpty() && !each.portIsOptional && !each.overNetwork);
    });
    if (adapters.empty())
        return std::nullopt;
    const auto fitting = std::ranges::find(adapters, target.contains("://"), &Adapter::overNetwork);
    return fitting != adapters.end() ? *fitting : adapters.front();
}

Result<const Bus*> busOn(const Adapter& adapter, const QString& named) {
    QStringList keys;
    for (const Bus* bus : allBuses()) {
        if (bus->medium != adapter.medium)
            continue;
        if (named.isEmpty() || named == bus->key)
            return bus;
        keys << bus->key;
    }
    return usageError(
        Msg::tr("\"%1\" is not a bus that %2 can reach. It reaches: %3.").arg(named, adapter.scheme, keys.join(", ")));
}

Failure unknownLink(const QString& text) {
    const QString problem = text.isEmpty() ? Msg::tr("Name the link with --link.")
                                           : Msg::tr("\"%1\" is not a link that this version knows.").arg(text);
    return usageError(Msg::tr("%1 Use one of: %2.").arg(problem, linkForms().join(", ")));
}

} // namespace

Result<LinkAddress> LinkAddress::parse(const QString& text) {
    const QString place = text.section('?', 0, 0);
    const QString head = place.section(':', 0, 0).toLower();
    LinkAddress address{.target = place.section(':', 1)};
    std::vector<LinkOption> options;
    if (head == "sim") {
        address.bus = allBuses().front();
        if (address.target.isEmpty())
            address.target = cacheFolder() + "/bench";
    } else {
        address.adapter = adapterOf(head.section('+', -1), address.target);
        if (!address.adapter || head.endsWith('+' + terminalAdapter().scheme))
            return unknownLink(text);
        VB_TRY(address.adapter->overNetwork ? setUrl(address) : Result<>());
        const auto bus = head == terminalAdapter().scheme
                             ? nullptr
                             : busOn(*address.adapter, head.contains('+') ? head.section('+', 0, -2) : QString());
        VB_TRY(bus);
        address.bus = *bus;
        options = address.adapter->options;
    }
    if (address.bus != nullptr) {
        const std::vector<LinkOption> own = address.bus->options();
        options.insert(options.begin(), own.begin(), own.end());
    }
    const auto settings = LinkSettings::parse(text.section('?', 1), options);
    VB_TRY(settings);
    address.settings = *settings;
    return address;
}

LineFaults LinkAddress::faults() const {
    const auto number = [this](const char* key) { return settings.number(key).value_or(0); };
    return {number("loss"), number("damage"), number("stray"), number("echo") != 0,
            static_cast<std::uint32_t>(settings.number("seed").value_or(1))};
}

RunnerFactory LinkAddress::onLine(const LineSetup& setup) const {
    return [address = *this, setup](LineProtocol& protocol) {
        return std::make_unique<Threaded<Runner>>(address.adapter->makeLine(address.target, setup, address.settings),
                                                  protocol);
    };
}

} // namespace vb
