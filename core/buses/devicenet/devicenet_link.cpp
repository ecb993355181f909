#include "core/buses/devicenet/devicenet_link.h"

#include "core/buses/devicenet/devicenet_bus.h"
#include "core/model/byte_arrays.h"

namespace vb::devicenet {
namespace {

bool isSettled(const Node& node) {
    return node.phase() == Node::Phase::Ready || node.phase() == Node::Phase::Closed ||
           (node.phase() == Node::Phase::Waiting && node.problem() != Node::Problem::None);
}

} // namespace

Failure refusalOf(const Response& response) {
    const std::map<int, QString> reasons{{status::noResource, Msg::tr("the device has no resources for it")},
                                         {0x05, Msg::tr("the path is unknown")},
                                         {status::noService, Msg::tr("the service is not supported")},
                                         {status::badValue, Msg::tr("the value is not valid")},
                                         {status::alreadySo, Msg::tr("it is in that state already")},
                                         {status::wrongState, Msg::tr("the object is in the wrong state")},
                                         {status::readOnly, Msg::tr("the attribute is read-only")},
                                         {0x0F, Msg::tr("it is not permitted")},
                                         {0x10, Msg::tr("the device is in the wrong state")},
                                         {status::tooShort, Msg::tr("the data is too short")},
                                         {status::noAttribute, Msg::tr("there is no such attribute")},
                                         {status::tooLong, Msg::tr("the data is too long")},
                                         {status::noObject, Msg::tr("there is no such object")},
                                         {0x20, Msg::tr("a parameter is not valid")}};
    const Byte code = response.general;
    const bool absent = code == status::noAttribute || code == status::noObject || code == 0x05;
    const QString reason = reasons.contains(code) ? reasons.at(code) : Msg::tr("the reason is not one that we know");
    return Failure({absent ? ErrorKind::Absent : ErrorKind::Device,
                    Msg::tr("Refused: %1 (0x%2).").arg(reason, hexText(Bytes{code})), code});
}

DeviceNetLink::DeviceNetLink(QString name, bool simulated, const MasterSettings& settings,
                             const RunnerFactory& makeRunner, RateSearch search)
    : Link(std::move(name), simulated),
      master_(settings, search != RateSearch::Off),
      runner_(makeRunner(master_)),
      rates_(*runner_, search,
             {{bitrates.begin(), bitrates.end()},
              settings.patience,
              Msg::tr("The bus carries signals that form no frames at 125, 250 or 500 kbit/s, so Valvebench stays "
                      "silent. Is it a DeviceNet?"),
              Msg::tr("%1 All three bit rates were tried.")},
             {master_.counters(), [this] { return state(); }, [this] { master_.endPassivity(); }}) {}

const Bus* DeviceNetLink::bus() const {
    return &devicenet::bus();
}

Result<> DeviceNetLink::state() const {
    const auto guard = lock();
    if (master_.state() == Master::State::OtherMaster)
        return deviceError(
            Msg::tr("Another master is running on this bus, so Valvebench stays silent. Stop it, or "
                    "watch with the bus monitor.") +
            (rates_.bitrate() != 0 ? ' ' + Msg::tr("The bus runs at %1 bit/s.").arg(rates_.bitrate()) : QString()));
    if (master_.state() == Master::State::AddressTaken)
        return deviceError(Msg::tr("Another node has our address, %1. Choose a free one (link option master).")
                               .arg(master_.settings().mac));
    return runner_->lineState().value_or(Result<>());
}

Result<> DeviceNetLink::awaitOnline(const Task& task) {
    VB_TRY(runner_->awaitLine());
    clock().wait(task, [this] { return master_.state() == Master::State::Online || !state(); }, connectPatience());
    return task.cancelled() ? cancelledError() : state();
}

Failure DeviceNetLink::silence(const QString& subject) const {
    const auto guard = lock();
    const can::Counters& counted = master_.counters();
    const QString hint = counted.frames > 0
                             ? Msg::tr("Check its address and supplies.")
                             : Msg::tr("Nothing at all was heard. Check the bit rate, the 24 V between V+ and "
                                       "V-, which an adapter does not supply, and the two terminators.");
    return deviceError(subject + ' ' + hint + can::adapterHints(counted));
}

Result<> DeviceNetLink::stateOf(const Node& node) const {
    const auto guard = lock();
    VB_TRY(state());
    const int mac = node.mac();
    switch (node.problem()) {
    case Node::Problem::None: return {};
    case Node::Problem::Owned:
        return deviceError(Msg::tr("Another master owns node %1. Stop that master first.").arg(mac));
    case Node::Problem::Refused:
        return about(Msg::tr("Connecting to node %1").arg(mac), refusalOf(node.refusal()).value());
    case Node::Problem::NoInputs: return deviceError(Msg::tr("Node %1 does not answer polls.").arg(mac));
    case Node::Problem::Restarted: return deviceError(Msg::tr("Node %1 has restarted.").arg(mac));
    case Node::Problem::Replaced:
        return Failure(
            {ErrorKind::Device,
             Msg::tr(
                 "Another unit has taken the place of node %1, and gets no outputs. To work with it, connect again.")
                 .arg(mac),
             nodeReplaced});
    case Node::Problem::Silent: break;
    }
    return silence(Msg::tr("Node %1 does not answer.").arg(mac));
}

Result<DeviceNetLink::NodePtr> DeviceNetLink::attach(int address, const Task& task) {
    if (address < 0 || address > highestMac)
        return usageError(Msg::tr("%1 is not a DeviceNet address: 0 to 63.").arg(address));
    if (address == master_.settings().mac)
        return usageError(Msg::tr("%1 is our own address. Choose another (link option master).").arg(address));
    NodePtr node;
    const auto attempt = [&] { return attachAtThisRate(address, task).map([&](const NodePtr& made) { node = made; }); };
    return rates_.atEachRate(attempt, task).map([&] { return node; });
}

Result<DeviceNetLink::NodePtr> DeviceNetLink::attachAtThisRate(int address, const Task& task) {
    VB_TRY(awaitOnline(task));
    auto guard = lock();
    if (master_.node(address) != nullptr)
        return usageError(Msg::tr("Node %1 is already connected.").arg(address));
    auto node = std::make_shared<Node>(static_cast<Byte>(address), master_.settings(), true);
    master_.add(node);
    guard.unlock();
    bool ready = false;
    const auto settled = [&] {
        ready = node->phase() == Node::Phase::Ready;
        return isSettled(*node);
    };
    clock().wait(task, settled, connectPatience());
    if (ready)
        return node;
    const Result<> why = task.cancelled() ? cancelledError() : stateOf(*node);
    release(node);
    return why ? silence(Msg::tr("Node %1 does not answer.").arg(address)) : Failure(why.error());
}

void DeviceNetLink::release(const NodePtr& node) {
    auto guard = lock();
    node->release();
    guard.unlock();
    const auto over = [&] { return node->phase() == Node::Phase::Closed || master_.state() != Master::State::Online; };
    clock().waitUntil(over, 5s);
    guard.lock();
    node->drop(node->problem(), clock().now());
}

Result<Response> DeviceNetLink::ask(const NodePtr& node, const Request& request, const Task& task) {
    for (int attempts = request.service == service::get ? 2 : 1; attempts > 0; --attempts) {
        if (task.cancelled())
            return cancelledError();
        const auto query = std::make_shared<Query>(Query{request});
        auto guard = lock();
        node->submit(query);
        guard.unlock();
        if (!clock().wait({.onTick = task.onTick}, [&] { return query->done; }, 60s) || !query->response)
            continue;
        if (query->response->general != 0)
            return refusalOf(*query->response);
        return *query->response;
    }
    VB_TRY(stateOf(*node));
    return deviceError(
        request.service == service::get
            ? Msg::tr("Node %1 did not answer.").arg(node->mac())
            : Msg::tr("Node %1 did not answer. Read the value to see whether it was taken.").arg(node->mac()));
}

Result<StationInfo::Product> DeviceNetLink::identify(const NodePtr& node, const Task& task) {
    const auto vendor = ask(node, {.path = identity::vendor}, task);
    VB_TRY(vendor);
    const auto product = ask(node, {.path = identity::productCode}, task);
    VB_TRY(product);
    const Bytes name = ask(node, {.path = identity::name}, task).value_or(Response()).data;
    return StationInfo::Product{
        static_cast<int>(vendor->number()), static_cast<int>(product->number()),
        QString::fromLatin1(reinterpret_cast<const char*>(name.data()), std::ssize(name)).mid(1)};
}

Result<std::vector<Fact>> DeviceNetLink::askIdentity(const NodePtr& node, const Task& task) {
    const std::array attributes{std::pair(identity::vendor, Fact{"vendor_id", Msg::tr("Vendor ID")}),
                                std::pair(identity::productCode, Fact{"product_code", Msg::tr("Product code")}),
                                std::pair(identity::serialNumber, Fact{"serial_number", Msg::tr("Serial number")})};
    std::vector<Fact> facts;
    std::vector<std::pair<Path, Bytes>> expected;
    for (const auto& [path, fact] : attributes) {
        const auto response = ask(node, {.path = path}, task);
        const bool isSerial = path == identity::serialNumber;
        // A refusal has a code, and silence has none. A serial number of 0 tells no two units apart.
        if (isSerial && (response ? response->number() == 0 : response.error().code > 0))
            continue;
        VB_TRY(response);
        facts.push_back({fact.key, fact.label, QString::number(response->number())});
        expected.emplace_back(path, response->data);
    }
    const auto guard = lock();
    node->expectIdentity(std::move(expected));
    return facts;
}

Result<std::vector<StationInfo>> DeviceNetLink::scan(const Task& task) {
    std::vector<StationInfo> found;
    const auto attempt = [&] { return scanAtThisRate(task).map([&](const auto& stations) { found = stations; }); };
    return rates_.atEachRate(attempt, task).map([&] { return found; });
}

Result<std::vector<StationInfo>> DeviceNetLink::scanAtThisRate(const Task& task) {
    VB_TRY(awaitOnline(task));
    std::vector<StationInfo> found;
    std::vector<NodePtr> probes;
    auto guard = lock();
    for (Byte mac = 0; mac <= highestMac; ++mac) {
        if (master_.node(mac) != nullptr) {
            found.push_back(
                {.address = mac, .owner = master_.settings().mac, .product = StationInfo::Product(), .bus = bus()});
        } else if (mac != master_.settings().mac) {

            master_.add(probes.emplace_back(std::make_shared<Node>(mac, master_.settings(), false)));
        }
    }
    guard.unlock();
    for (const NodePtr& probe : probes) {
        task.progress(probe->mac(), highestMac + 1);
        clock().wait(task, [&] { return isSettled(*probe); }, connectPatience());
        guard.lock();
        const bool isThere = probe->phase() == Node::Phase::Ready || probe->problem() != Node::Problem::Silent;
        guard.unlock();
        if (isThere) {
            const auto product = identify(probe, task);
            found.push_back({.address = probe->mac(),
                             .condition = product ? product->name : product.error().message,
                             .product = product.value_or(StationInfo::Product()),
                             .bus = bus()});
        }
        release(probe);
    }
    VB_TRY(task.cancelled() ? cancelledError() : state());
    guard.lock();
    if (found.empty() && master_.counters().frames == 0 && !isSimulated())
        return silence(Msg::tr("No node answered."));
    std::ranges::sort(found, {}, &StationInfo::address);
    return found;
}

void DeviceNetLink::setTrafficLog(std::shared_ptr<TrafficLog> log) {
    const auto guard = lock();
    master_.tap = nullptr;
    if (log)
        master_.tap = [log](ByteView records, Instant when) { log->add(records, when); };
}

std::vector<Fact> DeviceNetLink::factsOf(const Node& node) const {
    const auto guard = lock();
    const MasterSettings& settings = master_.settings();
    return {{"address", Msg::tr("Address"), QString::number(node.mac())},
            {"connection", Msg::tr("Connection"), node.usesUcmm() ? QString("UCMM") : Msg::tr("Group 2 only")},
            {"sent", Msg::tr("Sent"), node.sent().empty() ? Msg::tr("idle polls") : hexText(node.sent())},
            {"received", Msg::tr("Received"), hexText(node.inputs())},
            {"master", Msg::tr("Master"),
             Msg::tr("address %1, watchdog %2 ms").arg(settings.mac).arg(4 * settings.packetRate / 1ms) +
                 (rates_.bitrate() != 0 ? ", " + Msg::tr("%1 bit/s").arg(rates_.bitrate()) : QString())},
            can::adapterFact(master_.counters())};
}

} // namespace vb::devicenet
