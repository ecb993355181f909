#include "core/buses/canopen/takeover.h"

#include "core/buses/canopen/canopen_text.h"

namespace vb::canopen {
namespace {

bool carriesAny(const Pdo& pdo, const Slots& slots) {
    return pdo.isOn() && std::ranges::any_of(slots, [&](const Slot& each) { return pdo.carries(each.object); });
}

/// These can be changed only while the node is pre-operational.
bool changesMapping(const Ledger::Change& change) {
    return Pdo::isMapping(change.object) || (Pdo::isSetting(change.object) && change.object.sub == Pdo::idSub);
}

} // namespace

Takeover::Takeover(const AttachedNode& node) : node_(node) {
    const AttachedNode::Identity& unit = node.identity();
    if (!node.link().ledgerFolder().isEmpty())
        path_ = QString("%1/%2-%3-%4-node%5.json")
                    .arg(node.link().ledgerFolder(), hexNumber(unit.vendor, 8), hexNumber(unit.product.value_or(0), 8))
                    .arg(unit.serialNumber.value_or(0))
                    .arg(node.node().id());
}

Result<> Takeover::load() {
    return Ledger::load(path_).map([this](const Ledger& left) { ledger_ = left; });
}

Result<bool> Takeover::isInForce(const Task& task) const {
    for (const Ledger::Change& change : ledger_.changes) {
        const auto present = node_.numberIfAny(change.object, change.size, task);
        VB_TRY(present);
        if (*present == change.after && *present != ledger_.ownValueOf(change.object))
            return true;
    }
    return false;
}

Result<bool> Takeover::borrow(Object object, std::size_t size, std::uint32_t value, const Task& task) {
    const auto before = node_.numberIfAny(object, size, task);
    VB_TRY(before);
    if (!*before || *before == value)
        return before->has_value();
    ledger_.changes.push_back({object, size, **before, value});
    if (const Result<> noted = ledger_.save(path_); !noted) {
        ledger_.changes.pop_back();
        return Failure(noted.error());
    }
    const Result<> written = node_.set(object, value, size, task);
    if (!written && written.error().code == 0)
        return Failure(written.error());
    const auto held = node_.number(object, size, task);
    VB_TRY(held);
    ledger_.changes.back().after = *held;
    if (*held == *before)
        ledger_.changes.pop_back();
    VB_TRY(*held != value ? ledger_.save(path_) : Result<>());
    return *held == value;
}

Result<> Takeover::undo(std::size_t kept, const Task& task) {
    while (ledger_.changes.size() > kept) {
        const Ledger::Change& change = ledger_.changes.back();
        // A change that was noted but never made, or one that has been undone already, may be refused.
        const Result<> written = node_.set(change.object, change.before, change.size, task);
        const auto held = node_.number(change.object, change.size, task);
        VB_TRY(held);
        if (*held != change.before)
            return about(objectText(change.object),
                         written ? Error{ErrorKind::Device, Msg::tr("The device does not take its old value back.")}
                                 : written.error());
        ledger_.changes.pop_back();
        // Should this fail, the file names more than is left to undo, which does no harm.
        std::ignore = ledger_.save(path_);
    }
    return {};
}

Result<> Takeover::enter(NodeState state) {
    if (!ledger_.stateBefore) {
        auto guard = node_.link().lock();
        ledger_.stateBefore =
            node_.node().state() == NodeState::Operational ? NodeState::Operational : NodeState::PreOperational;
        guard.unlock();
        VB_TRY(ledger_.save(path_));
    }
    node_.command(state == NodeState::Operational ? Nmt::Start : Nmt::PreOperational);
    return {};
}

Result<> Takeover::start() {
    return enter(NodeState::Operational);
}

Result<> Takeover::giveBack(const std::function<void()>& endFeeding, const Task& task) {
    const auto inForce = isInForce(task);
    VB_TRY(inForce);
    if (!*inForce)
        ledger_.changes.clear();
    const auto lastOfMapping = std::find_if(ledger_.changes.rbegin(), ledger_.changes.rend(), changesMapping);
    VB_TRY(undo(static_cast<std::size_t>(ledger_.changes.rend() - lastOfMapping), task));
    endFeeding();
    if (ledger_.stateBefore)
        node_.command(Nmt::PreOperational);
    VB_TRY(undo(0, task));
    if (ledger_.stateBefore == NodeState::Operational)
        node_.command(Nmt::Start);
    return forget();
}

Result<> Takeover::forget() {
    ledger_ = {};
    return ledger_.save(path_);
}

Result<> Takeover::choosePdos(ExchangePlan& plan, const std::vector<Pdo>& tpdos, const std::vector<Pdo>& rpdos,
                              const Task& task) const {
    plan.tpdos = tpdos;
    plan.rpdos.clear();
    plan.passengers.clear();
    for (const Pdo& pdo : rpdos) {
        bool isUsable = carriesAny(pdo, plan.outputs);
        for (const Mapped& each : isUsable ? pdo.mapping : std::vector<Mapped>()) {
            if (each.isPadding() || slotOf(plan.outputs, each.object) != nullptr)
                continue;
            const auto held = node_.numberIfAny(each.object, 4, task);
            VB_TRY(held);
            plan.passengers[each.object] = held->value_or(0);
            isUsable = isUsable && held->has_value() && each.bits <= 32;
        }
        if (isUsable)
            plan.rpdos.push_back(pdo);
    }
    return {};
}

Result<> Takeover::readPlan(ExchangePlan& plan, const Task& task) const {
    const auto tpdos = node_.readPdos(Direction::Transmit, task);
    VB_TRY(tpdos);
    // Without control, they serve only to show what another master sends.
    const auto rpdos = node_.link().settings().isGuest ? node_.readPdos(Direction::Receive, task) : std::vector<Pdo>();
    VB_TRY(rpdos);
    return choosePdos(plan, *tpdos, *rpdos, task);
}

Result<bool> Takeover::remap(Pdo& pdo, const std::vector<Mapped>& mapping, const Task& task) {
    constexpr std::uint32_t noRemoteRequest = 0x40000000;
    const std::uint32_t cobId =
        (pdo.cobId & noRemoteRequest) | Pdo::usualId(pdo.direction, pdo.number, node_.node().id());
    std::vector<Ledger::Change> steps{{.object = pdo.communication(Pdo::idSub), .after = pdo.cobId | Pdo::off},
                                      {.object = pdo.mappingEntry(0), .size = 1}};
    for (int sub = 1; const Mapped& each : mapping)
        steps.push_back({.object = pdo.mappingEntry(sub++), .after = each.entry()});
    steps.push_back({.object = pdo.mappingEntry(0), .size = 1, .after = static_cast<std::uint32_t>(mapping.size())});
    // The identifier may change only while the PDO is off, on the way back too.
    steps.push_back({.object = pdo.communication(Pdo::idSub), .after = cobId | Pdo::off});
    steps.push_back({.object = pdo.communication(Pdo::idSub), .after = cobId});

    VB_TRY(enter(NodeState::PreOperational));
    const std::size_t kept = ledger_.changes.size();
    for (const Ledger::Change& step : steps) {
        const auto isTaken = borrow(step.object, step.size, step.after, task);
        VB_TRY(isTaken);
        if (!*isTaken)
            return undo(kept, task).map([] { return false; });
    }
    pdo.cobId = cobId;
    pdo.mapping = mapping;
    return true;
}

/// Only a PDO that is off or empty is taken, so nothing that the device expects or sends is lost.
Result<> Takeover::mapMissing(const Slots& slots, std::vector<Pdo>& pdos, const Task& task) {
    constexpr int usualPdos = 4;
    Pdo wanted;
    for (const Slot& slot : slots) {
        const bool isCarried =
            std::ranges::any_of(pdos, [&](const Pdo& pdo) { return pdo.isOn() && pdo.carries(slot.object); });
        const int bits = static_cast<int>(slot.size) * 8;
        if (!isCarried && !isCommunication(slot.object) && wanted.bits() + bits <= Pdo::mostBits)
            wanted.mapping.push_back({slot.object, bits});
    }
    const auto spare = std::ranges::find_if(pdos, [](const Pdo& pdo) {
        return pdo.number < usualPdos && (pdo.cobId & Pdo::extended) == 0 && (!pdo.isOn() || pdo.mapping.empty());
    });
    if (wanted.mapping.empty() || spare == pdos.end())
        return {};
    return remap(*spare, wanted.mapping, task).map([](bool) {});
}

/// A TPDO that cannot be made to come each cycle is made up for by SDO.
Result<> Takeover::hurryTpdo(Pdo& pdo, const Task& task) {
    if (pdo.type >= Pdo::firstEventType)
        return borrow(pdo.communication(Pdo::timerSub), 2, Exchange::cycle / 1ms, task).map([](bool) {});
    return borrow(pdo.communication(Pdo::typeSub), 1, 1, task).map([&](bool isTaken) {
        pdo.type = isTaken ? 1 : pdo.type;
    });
}

Result<> Takeover::arrangePdos(ExchangePlan& plan, const Task& task) {
    auto tpdos = node_.readPdos(Direction::Transmit, task);
    VB_TRY(tpdos);
    auto rpdos = node_.readPdos(Direction::Receive, task);
    VB_TRY(rpdos);
    VB_TRY(mapMissing(plan.inputs, *tpdos, task));
    VB_TRY(mapMissing(plan.outputs, *rpdos, task));
    for (Pdo& pdo : *tpdos) {
        VB_TRY(carriesAny(pdo, plan.inputs) ? hurryTpdo(pdo, task) : Result<>());
    }
    return choosePdos(plan, *tpdos, *rpdos, task);
}

std::uint32_t Takeover::guardMilliseconds() const {
    return static_cast<std::uint32_t>(node_.link().settings().guardTime / 1ms);
}

Result<bool> Takeover::watchOurHeartbeat(const Task& task) {
    const std::uint32_t ourId = node_.link().settings().nodeId;
    const auto count = node_.numberIfAny(object::consumerTimes, 1, task);
    VB_TRY(count);
    std::optional<Object> chosen;
    for (int sub = std::min<int>(static_cast<int>(count->value_or(0)), highestNode); sub >= 1; --sub) {
        const auto entry = node_.numberIfAny(object::consumerTimes.at(sub), 4, task);
        VB_TRY(entry);
        const std::uint32_t producer = entry->value_or(0) >> 16U & 0xFFU;
        if (entry->has_value() && (producer == 0 || (**entry & 0xFFFFU) == 0 || producer == ourId))
            chosen = object::consumerTimes.at(sub);
        // Two entries for one producer are refused.
        if (producer == ourId)
            break;
    }
    if (!chosen)
        return false;
    isOurIdFree_ = isOurIdFree_ || !node_.link().isTaken(static_cast<int>(ourId), task);
    if (!isOurIdFree_)
        return deviceError(
            Msg::tr("Another node has our address, %1. Choose a free one (link option master).").arg(ourId));
    return borrow(*chosen, 4, ourId << 16U | guardMilliseconds(), task);
}

/// A node that sends heartbeats takes no guarding.
Result<bool> Takeover::watchGuardRequests(const Task& task) {
    constexpr std::uint32_t lifeFactor = 5;
    const auto heartbeat = node_.numberIfAny(object::heartbeatTime, 2, task);
    VB_TRY(heartbeat);
    if (heartbeat->value_or(0) != 0)
        return false;
    return borrow(object::guardTime, 2, guardMilliseconds() / lifeFactor, task).and_then([&](bool isTaken) {
        return isTaken ? borrow(object::lifeFactor, 1, lifeFactor, task) : false;
    });
}

Result<Takeover::Guard> Takeover::setGuard(const ExchangePlan& plan, const Task& task) {
    constexpr std::uint32_t toPreOperational = 0;
    VB_TRY(borrow(object::errorBehaviour, 1, toPreOperational, task));
    const auto byHeartbeat = watchOurHeartbeat(task);
    VB_TRY(byHeartbeat);
    if (*byHeartbeat)
        return Guard{Node::Feed::Heartbeat, Msg::tr("our heartbeat")};
    for (const Pdo& pdo : plan.rpdos) {
        const auto byTimeout = borrow(pdo.communication(Pdo::timerSub), 2, guardMilliseconds(), task);
        VB_TRY(byTimeout);
        if (*byTimeout)
            return Guard{Node::Feed::Nothing, Msg::tr("the time-out of RPDO %1").arg(pdo.number + 1)};
    }
    const auto byGuarding = watchGuardRequests(task);
    VB_TRY(byGuarding);
    if (*byGuarding)
        return Guard{Node::Feed::GuardRequests, Msg::tr("node guarding")};
    return deviceError(Msg::tr("Nothing would stop this device if the PC died, so it is not moved: it takes neither a "
                               "heartbeat to watch (0x1016), nor an RPDO time-out (0x1400:5), nor guarding (0x100C)."));
}

} // namespace vb::canopen
