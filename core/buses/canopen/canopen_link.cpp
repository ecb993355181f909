#include "core/buses/canopen/canopen_link.h"

#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/canopen/canopen_text.h"
#include "core/buses/canopen/object_values.h"
#include "core/link/traffic_log.h"
#include "core/model/byte_arrays.h"

namespace vb::canopen {
namespace {

/// For a transfer that gets no further, as on a channel that another master never leaves.
constexpr Duration queuePatience = 5s;

bool isPending(const Transfer& transfer) {
    return transfer.outcome == Transfer::Outcome::Pending;
}

} // namespace

CanOpenLink::CanOpenLink(QString name, bool simulated, const LinkTerms& terms, const RunnerFactory& makeRunner)
    : Link(std::move(name), simulated),
      ledgerFolder_(terms.ledgerFolder),
      master_(terms.master, terms.search != RateSearch::Off),
      runner_(makeRunner(master_)),
      rates_(
          *runner_, terms.search,
          {{bitrates.begin(), bitrates.end()},
           1100ms,
           Msg::tr("The bus carries signals that form no frames at any CANopen bit rate, so Valvebench stays silent."),
           Msg::tr("%1 Every bit rate was tried.")},
          {master_.counters(), [this] { return state(); }, [this] { master_.endPassivity(); },
           [this](int bitrate) { master_.setBitrate(bitrate); }}) {}

const Bus* CanOpenLink::bus() const {
    return &canopen::bus();
}

Result<> CanOpenLink::state() const {
    const auto guard = lock();
    if (master_.state() == Master::State::OtherMaster)
        return deviceError(
            Msg::tr("Another master is running on this bus (it sent %1), so Valvebench stays silent. Stop it, watch "
                    "with the bus monitor, or reach the parameters beside it with the link option beside=sdo.")
                .arg(hexNumber(master_.foreignFrame().id & 0x7FFU, 3)) +
            (rates_.bitrate() != 0 ? ' ' + Msg::tr("The bus runs at %1 bit/s.").arg(rates_.bitrate()) : QString()));
    return runner_->lineState().value_or(Result<>());
}

Result<> CanOpenLink::awaitOnline(const Task& task) {
    VB_TRY(runner_->awaitLine());
    clock().wait(
        task, [this] { return master_.state() == Master::State::Online || !state(); }, 2 * settings().listening + 10s);
    return task.cancelled() ? cancelledError() : state();
}

QString CanOpenLink::silenceHint() const {
    const auto guard = lock();
    return (master_.counters().frames > 0
                ? Msg::tr("Check its address and supplies.")
                : Msg::tr("Nothing at all was heard. Check the bit rate, the supply and the two terminators.")) +
           can::adapterHints(master_.counters());
}

Failure CanOpenLink::silence(int address) const {
    const auto guard = lock();
    if (const Result<> link = state(); !link)
        return Failure(link.error());
    if (const NodePtr node = master_.node(address); node && node->state() == NodeState::Stopped)
        return deviceError(
            Msg::tr("Node %1 has been stopped by NMT, and answers no requests. Switch it off and on.").arg(address));
    return deviceError(Msg::tr("Node %1 does not answer.").arg(address) + ' ' + silenceHint());
}

CanOpenLink::NodePtr CanOpenLink::addNode(int address) {
    const auto guard = lock();
    if (master_.node(address) != nullptr)
        return nullptr;
    auto node = std::make_shared<Node>(static_cast<Byte>(address),
                                       clock().now() + (settings().isGuest ? settings().patience : 0ms));
    master_.add(node);
    return node;
}

void CanOpenLink::release(const NodePtr& node) {
    const auto guard = lock();
    clock().waitUntil([this] { return master_.hasSentAll(); }, 1s);
    master_.remove(node);
}

Result<CanOpenLink::NodePtr> CanOpenLink::attach(int address, const Task& task) {
    VB_TRY(bus()->checkAddress(address));
    NodePtr node;
    const auto attempt = [&] { return attachAtThisRate(address, task).map([&](const NodePtr& made) { node = made; }); };
    return rates_.atEachRate(attempt, task).map([&] { return node; });
}

Result<CanOpenLink::NodePtr> CanOpenLink::attachAtThisRate(int address, const Task& task) {
    VB_TRY(awaitOnline(task));
    NodePtr node = addNode(address);
    if (!node)
        return usageError(Msg::tr("Node %1 is already connected.").arg(address));
    const auto type = read(node, object::deviceType, task);
    if (type)
        return node;
    release(node);
    return type.error().code != 0
               ? about(Msg::tr("Connecting to node %1").arg(address), {ErrorKind::Device, type.error().message})
               : Failure(type.error());
}

bool CanOpenLink::isTaken(int address, const Task& task) {
    const NodePtr node = addNode(address);
    if (!node)
        return true;
    const auto answer =
        carryOut(node, {.object = object::deviceType, .isProbe = true, .timeout = settings().patience}, task);
    release(node);
    return answer || answer.error().code != 0 || node->state();
}

Result<Transfer> CanOpenLink::carryOut(const NodePtr& node, Transfer request, const Task& task) {
    if (task.cancelled())
        return cancelledError();
    const auto transfer = std::make_shared<Transfer>(std::move(request));
    auto guard = lock();
    if (master_.state() != Master::State::Online)
        return silence(node->id());
    node->submit(transfer);
    guard.unlock();

    const Task waiting{.cancelFlag = transfer->inBlocks ? task.cancelFlag : nullptr, .onTick = task.onTick};
    std::size_t reached = 0;
    std::size_t seen = 0;
    bool isOver = false;
    const auto hasAdvanced = [&] {
        isOver = !isPending(*transfer);
        seen = transfer->writes ? transfer->confirmed : transfer->data.size();
        return isOver || seen != reached;
    };
    while (clock().wait(waiting, hasAdvanced, transfer->timeout + queuePatience) && !isOver && !waiting.cancelled()) {
        reached = seen;
        if (transfer->writes && task.onProgress && transfer->object == object::programData)
            task.progress(reached, transfer->data.size());
    }

    guard.lock();
    const bool isStuck = isPending(*transfer);
    master_.withdraw(*node, transfer);
    const QString unsure = transfer->writes ? ' ' + Msg::tr("Read the value to see whether it was taken.") : QString();
    if (isStuck && waiting.cancelled())
        return cancelledError();
    if (transfer->outcome == Transfer::Outcome::Done)
        return std::move(*transfer);
    if (transfer->outcome == Transfer::Outcome::Refused)
        return refusalOf(transfer->abortCode);
    if ((isStuck && settings().isGuest) || transfer->outcome == Transfer::Outcome::GaveWay)
        return deviceError(
            Msg::tr("The other master is using the SDO channel of node %1, and goes first.").arg(node->id()) + unsure);
    if (transfer->outcome == Transfer::Outcome::Garbled)
        return deviceError(Msg::tr("The answers of node %1 did not fit the request for %2, which was aborted.")
                               .arg(node->id())
                               .arg(objectText(transfer->object)) +
                           unsure);
    return deviceError(silence(node->id()).value().message + unsure);
}

Result<Transfer> CanOpenLink::insistOn(const NodePtr& node, const Transfer& request, const Task& task) {
    constexpr int attempts = 3;
    auto result = carryOut(node, request, task);
    for (int attempt = 1; attempt < attempts && !result && result.error().code == 0; ++attempt)
        result = carryOut(node, request, task);
    return result;
}

Result<Bytes> CanOpenLink::read(const NodePtr& node, Object object, const Task& task) {
    return insistOn(node, {.object = object, .timeout = settings().patience}, task).map([](const Transfer& done) {
        return done.data;
    });
}

Result<std::uint32_t> CanOpenLink::readNumber(const NodePtr& node, Object object, std::size_t size, const Task& task) {
    return read(node, object, task).map([&](const Bytes& bytes) {
        return numberIn(ByteView(bytes).first(std::min(size, bytes.size())));
    });
}

QString CanOpenLink::readText(const NodePtr& node, Object object, const Task& task) {
    const Bytes bytes = read(node, object, task).value_or(Bytes());
    return textOf(decodeValue({.encoding = Quantity::Encoding::Text}, bytes).value_or(0)).simplified().left(80);
}

void CanOpenLink::command(Nmt command, Byte node) {
    const auto guard = lock();
    master_.command(command, node);
}

Result<std::vector<StationInfo>> CanOpenLink::scan(const Task& task) {
    std::vector<StationInfo> found;
    const auto attempt = [&] { return scanAtThisRate(task).map([&](const auto& stations) { found = stations; }); };
    return rates_.atEachRate(attempt, task).map([&] { return found; });
}

StationInfo CanOpenLink::describe(const NodePtr& node, const Transfer& deviceType, const Task& task) {
    if (deviceType.outcome != Transfer::Outcome::Done)
        return {.address = node->id(),
                .condition = Msg::tr("does not tell its device type"),
                .product = StationInfo::Product(),
                .bus = bus()};
    const QString name = readText(node, object::name, task);
    return {.address = node->id(),
            .ident = static_cast<std::uint16_t>(numberIn(deviceType.data)),
            .condition = name,
            .product = StationInfo::Product{readNumber(node, object::vendor, 4, task).value_or(0),
                                            readNumber(node, object::product, 4, task).value_or(0), name},
            .bus = bus()};
}

Result<std::vector<StationInfo>> CanOpenLink::scanAtThisRate(const Task& task) {
    VB_TRY(awaitOnline(task));
    struct Probe {
        NodePtr node;
        bool isOurs = false;
        Node::TransferPtr transfer;
    };
    std::vector<Probe> probes;
    auto guard = lock();
    master_.sendLss(lss::fastScanRequest(0, lss::restart, 0, 0));
    for (int address = 1; address <= highestNode; ++address) {
        const NodePtr added = addNode(address);
        const Probe& probe = probes.emplace_back(
            Probe{added ? added : master_.node(address), added != nullptr,
                  std::make_shared<Transfer>(
                      Transfer{.object = object::deviceType, .isProbe = true, .timeout = settings().patience})});
        probe.node->submit(probe.transfer);
    }
    guard.unlock();
    clock().wait(
        task, [&] { return std::ranges::none_of(probes, [](const Probe& each) { return isPending(*each.transfer); }); },
        2 * queuePatience);

    std::vector<StationInfo> found;
    for (const Probe& probe : probes) {
        task.progress(probe.node->id(), highestNode);
        guard.lock();
        master_.withdraw(*probe.node, probe.transfer);
        const bool isThere = probe.transfer->outcome == Transfer::Outcome::Done ||
                             probe.transfer->outcome == Transfer::Outcome::Refused || probe.node->state();
        guard.unlock();
        if (isThere)
            found.push_back(describe(probe.node, *probe.transfer, task));
        if (probe.isOurs)
            release(probe.node);
    }
    VB_TRY(task.cancelled() ? cancelledError() : state());
    guard.lock();
    if (!master_.lssAnswers().empty())
        found.push_back({.address = noNodeId,
                         .condition = Msg::tr("has no node ID yet: give it an address"),
                         .product = StationInfo::Product(),
                         .bus = bus()});
    if (found.empty() && master_.counters().frames == 0 && !isSimulated())
        return deviceError(Msg::tr("No node answered.") + ' ' + silenceHint());
    return found;
}

Result<> CanOpenLink::changeAddress(int from, int to, const Task& task) {
    const auto remark = changeStation({.address = from, .newAddress = to}, task);
    VB_TRY(remark);
    return remark->isEmpty() ? Result<>() : deviceError(*remark);
}

void CanOpenLink::setTrafficLog(std::shared_ptr<TrafficLog> log) {
    const auto guard = lock();
    master_.tap = nullptr;
    if (log)
        master_.tap = [log](ByteView records, Instant when) { log->add(records, when); };
}

std::vector<Fact> CanOpenLink::factsOf(const Node& node) const {
    const auto guard = lock();
    const QString role =
        settings().isGuest
            ? Msg::tr("another one; we only send SDO requests")
            : Msg::tr("address %1, watchdog %2 ms").arg(settings().nodeId).arg(settings().guardTime / 1ms);
    return {{"address", Msg::tr("Address"), QString::number(node.id())},
            {"nmt_state", Msg::tr("NMT state"),
             node.state() ? stateText(*node.state()) : Msg::tr("not told: no heartbeat")},
            {"master", Msg::tr("Master"),
             role + (rates_.bitrate() != 0 ? ", " + Msg::tr("%1 bit/s").arg(rates_.bitrate()) : QString())},
            can::adapterFact(master_.counters())};
}

} // namespace vb::canopen
