#include "core/buses/canopen/canopen_text.h"
#include "core/buses/canopen/node_device.h"
#include "core/buses/canopen/object_values.h"
#include "core/procedures/motion.h"
#include "core/procedures/reading.h"

// A node's parameters, faults and actions.
namespace vb::canopen {
namespace {

/// Writing to flash memory takes seconds.
constexpr Duration flashPatience = 5s;
/// It leaves the node ID, the bit rate and the PDOs alone.
constexpr Object applicationDefaults = object::defaults.at(3);

Variants<Action> ownAction(Action action) {
    action.steps = {{.kind = ActionStep::Kind::Adapter, .key = action.key}};
    return Variants<Action>::fixed(action);
}

bool isWrongLength(const Error& error) {
    return (static_cast<std::uint32_t>(error.code) & ~0xFU) == abort::length;
}

} // namespace

Result<> NodeDevice::addStandardActions(const AttachedNode& node, Description& description, const Task& task) {
    constexpr std::uint32_t onCommand = 1;
    const auto layout = description.resolve();
    const bool isGuest = node.link().settings().isGuest;
    const auto offer = [&](Object object, bool isPossible, const Action& action) {
        return node.numberIfAny(object, 4, task).map([&](std::optional<std::uint32_t> held) {
            // Some devices give 0 for a store that they have.
            const bool storesByItself = object == object::store && held.value_or(0) != 0 && (*held & onCommand) == 0;
            if (held && isPossible && !storesByItself && findKey(layout->actions, action.key) == nullptr)
                description.actions.push_back(ownAction(action));
        });
    };
    VB_TRY(offer(object::store, true,
                 {.key = "store", .name = Msg::tr("Store"), .help = Msg::tr("Makes the present values permanent.")}));
    VB_TRY(offer(object::errorHistory, true,
                 {.key = "clear_history",
                  .name = Msg::tr("Clear the error history"),
                  .help = Msg::tr("Empties the list of errors that the device keeps.")}));
    VB_TRY(offer(
        object::defaults, !isGuest,
        {.key = "factory_reset",
         .name = Msg::tr("Factory reset"),
         .help = Msg::tr("Loads the factory values, and restarts the device."),
         .confirm = Msg::tr(
             "Every parameter returns to its factory value. On some devices, so do the node ID and the bit rate."),
         .rereads = true}));
    if (const State* running = layout->runningState(); running != nullptr && !isGuest)
        description.actions.push_back(ownAction(
            {.key = "test_guard",
             .name = Msg::tr("Test the guard"),
             .help = Msg::tr(
                 "Enables the device at rest and falls silent, as a dead PC would, to see what the device does."),
             .confirm = Msg::tr("The device will trip and carry out its fault reaction, which can move the machine."),
             .moves = true,
             .state = running->key}));
    return {};
}

std::vector<Reading> NodeDevice::read(const std::vector<const Parameter*>& parameters, const Task& task) {
    std::vector<Reading> readings;
    std::optional<Error> failure;
    for (const Parameter* each : parameters) {
        task.progress(readings.size(), parameters.size());
        const Object object = objectAt(each->address);
        // What we have borrowed is shown, backed up and compared as the device's own value.
        if (const auto own = takeover_.ledger().ownValueOf(object)) {
            readings.emplace_back(*own);
            continue;
        }
        const Result<Bytes> bytes = failure ? Failure(*failure) : node_->read(object, task);
        if (!bytes && bytes.error().code == 0)
            failure = bytes.error();
        readings.push_back(bytes.and_then([&](const Bytes& data) { return decodeValue(each->quantity, data); }));
    }
    return readings;
}

/// A mapping takes a change only while its PDO is off and has no entries. Entries that no longer fit are dropped.
Result<> NodeDevice::writeMapping(Object entry, const Bytes& data, const Task& task) {
    if (isGuest())
        return usageError(Msg::tr("Beside another master, no PDO is changed."));
    const Object cobIdObject = Pdo::owning(entry).communication(Pdo::idSub);
    const auto cobId = node_->number(cobIdObject, 4, task);
    VB_TRY(cobId);
    const auto count = node_->number(entry.at(0), 1, task);
    VB_TRY(count);
    const Task finishing{.onTick = task.onTick};
    node_->command(Nmt::PreOperational);
    VB_TRY(node_->set(cobIdObject, *cobId | Pdo::off, 4, finishing));
    Result<> written = entry.sub == 0 ? Result<>() : node_->set(entry.at(0), 0, 1, finishing);
    written = written.and_then([&] { return node_->write(entry, data, finishing); });
    for (std::uint32_t kept = entry.sub == 0 ? 0 : *count; kept > 0 && !node_->set(entry.at(0), kept, 1, finishing);)
        --kept;
    const Result<> isOn = node_->set(cobIdObject, *cobId, 4, finishing);
    return written ? isOn : written;
}

Result<> NodeDevice::write(const Parameter& parameter, Raw value, const Task& task) {
    const Object object = objectAt(parameter.address);
    auto guard = node_->link().lock();
    const bool isPassenger = isGuarded() && node_->node().exchange()->plan().passengers.contains(object);
    guard.unlock();
    VB_TRY(isCommunication(object) || isPassenger ? giveBack(task) : Result<>());

    const Bytes data = encodeValue(parameter.quantity, value);
    Result<> written = Pdo::isMapping(object) ? writeMapping(object, data, task) : node_->write(object, data, task);
    // Vendors give some of a profile's objects another width.
    if (!written && isWrongLength(written.error()) && parameter.quantity.encoding == Quantity::Encoding::Integer) {
        const Bytes other = bytesOf(value, node_->read(object, task).value_or(data).size());
        if (other.size() != data.size() && decodeValue(parameter.quantity, other) == value)
            written = node_->write(object, other, task);
    }
    VB_TRY(object == object::heartbeatTime ? followHeartbeat(task) : Result<>());
    VB_TRY(Pdo::isSetting(object) ? exchangeAsFound(task) : Result<>());
    return written;
}

Result<std::vector<Fault>> NodeDevice::faults(const Task& task) {
    const auto errorRegister = node_->numberIfAny(object::errorRegister, 1, task);
    VB_TRY(errorRegister);
    const bool isInFault = process().snapshot().isIn(State::Kind::Fault);
    std::vector<Fault> found;
    auto guard = node_->link().lock();
    if (errorRegister->value_or(0) == 0 && !isInFault) {
        node_->node().forgetEmergencies();
        return found;
    }
    for (const Emergency& each : node_->node().emergencies())
        found.push_back(faultOf(each.code, description().faults));
    guard.unlock();
    if (!found.empty())
        return found;

    // It has tripped before we listened.
    const Parameter* presentCode = layout()->parameter(description().reach.faultCode);
    for (const Object each : {presentCode != nullptr ? objectAt(presentCode->address) : object::errorHistory.at(1),
                              object::errorHistory.at(1)}) {
        const auto code = node_->numberIfAny(each, 2, task);
        VB_TRY(code);
        if (code->value_or(0) != 0)
            return std::vector{faultOf(static_cast<std::uint16_t>(**code), description().faults)};
    }
    return std::vector{Fault{0, "?", Msg::tr("A fault whose code cannot be read"),
                             Msg::tr("Remove the cause, then reset the fault.")}};
}

Result<> NodeDevice::restoreDefaults(const Task& task) {
    VB_TRY(giveBack(task));
    const Object object = node_->number(applicationDefaults, 4, task) ? applicationDefaults : object::defaults;
    VB_TRY(node_->write(object, bytesOf(defaultsSignature, 4), task, flashPatience));
    const std::uint64_t losses = process().losses();
    node_->command(Nmt::ResetNode);
    if (!clock().wait(
            {.onTick = task.onTick}, [&] { return process().losses() > losses && process().isLive(); },
            2 * flashPatience))
        return deviceError(Msg::tr("The device has taken the command, but has not come back. It may have another node "
                                   "ID or bit rate now: scan for it."));
    return exchangeAsFound(task);
}

Result<> NodeDevice::testGuard(const Task& task) {
    const Duration guardTime = node_->link().settings().guardTime;
    auto guard = node_->link().lock();
    if (node_->node().isFedBy(Node::Feed::Heartbeat) && node_->link().master().feedsOthersByHeartbeat(&node_->node()))
        return usageError(Msg::tr("Another device on this link watches the same heartbeat. Disconnect it first."));
    isTestingGuard_ = true;
    node_->node().exchange()->endGuarded();
    guard.unlock();
    Snapshot now;
    const auto hasStopped = [&] {
        process().snapshotInto(now);
        return !now.live || !now.runs() || now.release == Release::Stopped;
    };
    clock().wait(task, hasStopped, 2 * guardTime + 500ms);
    guard.lock();
    isTestingGuard_ = false;
    process().stop();
    guard.unlock();

    if (task.cancelled() || now.release == Release::Stopped)
        return cancelledError();
    if (!now.live)
        return node_->link().silence(identity().address);
    if (now.isIn(State::Kind::Running))
        return deviceError(Msg::tr("The device went on running without us. If the PC dies, nothing stops it: set its "
                                   "fault reaction by its manual."));
    if (now.runs())
        return deviceError(Msg::tr("Without us the device went to %1, where it is still controlling. If the PC dies, "
                                   "it is not stopped: set its fault reaction by its manual.")
                               .arg(stateName(now)));
    task.warn(Msg::tr("The guard works: without us the device went to %1, and its outputs are off. Reset the fault.")
                  .arg(stateName(now)));
    return {};
}

Result<> NodeDevice::perform(const ActionStep& step, const Task& task) {
    if (step.key == "store")
        return giveBack(task).and_then(
            [&] { return node_->write(object::store, bytesOf(storeSignature, 4), task, flashPatience); });
    if (step.key == "clear_history")
        return node_->set(object::errorHistory, 0, 1, task);
    if (step.key == "factory_reset")
        return restoreDefaults(task);
    return step.key == "test_guard" ? testGuard(task) : Device::perform(step, task);
}

} // namespace vb::canopen
