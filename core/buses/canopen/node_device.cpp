#include "core/buses/canopen/node_device.h"

#include "core/buses/canopen/canopen_text.h"
#include "core/buses/canopen/object_values.h"
#include "core/procedures/reading.h"
#include "core/procedures/stopping.h"

namespace vb::canopen {
namespace {

/// Beside another master, our questions must leave room for its own.
constexpr Duration guestPollPeriod = 250ms;

/// A position or a pressure that nobody commands is sent as it is, in case it arrives before the stop does.
void copyActualValues(const Layout& layout, ByteSpan outputs, ByteView inputs) {
    for (const Signal& signal : layout.signals)
        if (const Signal* actual = signal.follows.isEmpty() ? nullptr : layout.signal(signal.follows))
            signal.write(outputs,
                         std::clamp(actual->read(inputs), signal.quantity.lowest(), signal.quantity.highest()));
}

} // namespace

Result<DevicePtr> NodeDevice::connect(const AttachedNodePtr& node, Setup setup, const Task& task) {
    VB_TRY(addStandardActions(*node, setup.description, task));
    auto device = std::make_shared<NodeDevice>(
        node, setup.identity, std::make_shared<const Description>(std::move(setup.description)), setup.outputRule);
    for (const auto& [key, value] : setup.assumptions)
        device->assume(key, value);
    VB_TRY(device->start(task));
    return device;
}

NodeDevice::NodeDevice(AttachedNodePtr node, DeviceIdentity identity, std::shared_ptr<const Description> description,
                       OutputRule outputRule)
    : Device(std::move(identity), std::move(description), node->link().clock()),
      node_(std::move(node)),
      outputRule_(outputRule),
      takeover_(*node_) {
    unit().facts = node_->identity().facts();
}

NodeDevice::~NodeDevice() {
    process().stop();
    // Where this fails, the guard trips once it is no longer fed, and the ledger stays for the next connection.
    if (exchanged_ && !isGuest())
        std::ignore = giveBack({});
    endExchange();
}

Result<> NodeDevice::start(const Task& task) {
    const auto programControl = node_->numberIfAny(object::programControl, 1, task);
    VB_TRY(programControl);
    if (programControl->has_value() && !isGuest()) {
        const auto pause = [this](const Task& updating) { return giveBack(updating).map([this] { endExchange(); }); };
        const auto resume = [this](const Task& updating) {
            return exchangeAsFound(updating).map(
                [&] { clock().wait(updating, [this] { return process().isLive(); }, 1s); });
        };
        updater_.emplace(*this, *node_, ProgramDownload::Hooks{pause, resume});
    }
    VB_TRY(takeover_.load());
    VB_TRY(followHeartbeat(task));
    process().setLayout(description().resolve(assumptions()));
    VB_TRY(exchangeAsFound(task));
    VB_TRY(refreshLayout(*this, task));
    return takeover_.ledger().isEmpty() ? Result<>() : recoverFromCrash(task);
}

Result<> NodeDevice::recoverFromCrash(const Task& task) {
    const auto isInForce = takeover_.isInForce(task);
    VB_TRY(isInForce);
    if (!*isInForce)
        return takeover_.forget();
    if (isGuest()) {
        task.warn(Msg::tr("An earlier run has left its guard in this device. Beside another master it cannot be taken "
                          "out, and nothing can be stored."));
        return {};
    }
    // The control word that it left could enable the device again at the next reset of its fault.
    commandStop();
    if (const Result<> putBack = giveBack(task); !putBack)
        task.warn(putBack.error().message);
    else
        task.warn(Msg::tr("An earlier run ended while it controlled this device. The device is stopped, and has its "
                          "own communication settings back."));
    return {};
}

Result<> NodeDevice::followHeartbeat(const Task& task) {
    return node_->numberIfAny(object::heartbeatTime, 2, task).map([this](std::optional<std::uint32_t> period) {
        const auto guard = node_->link().lock();
        node_->node().expectHeartbeat(period.value_or(0) * 1ms);
    });
}

ExchangePlan NodeDevice::basicPlan() const {
    const auto present = layout();
    ExchangePlan plan{.inputs = slotsOf(*present, false),
                      .outputs = slotsOf(*present, true),
                      .tpdos = tpdos_,
                      .rpdos = rpdos_,
                      .showsState = !present->states.empty()};
    if (isGuest())
        plan.pollPeriod = guestPollPeriod;
    const AttachedNode::Identity& unit = node_->identity();
    // A device without outputs may be a bootloader, whose program will have another type.
    if (!plan.outputs.empty() || unit.vendor == 0)
        plan.identity.emplace_back(object::deviceType, unit.deviceType);
    for (const auto& [object, number] : {std::pair(object::vendor, std::optional(unit.vendor)),
                                         {object::product, unit.product},
                                         {object::serialNumber, unit.serialNumber}})
        if (number.value_or(0) != 0)
            plan.identity.emplace_back(object, *number);
    return plan;
}

void NodeDevice::exchangeBy(const ExchangePlan& plan) {
    const auto guard = node_->link().lock();
    if (isReplaced())
        return;
    exchanged_ = layout();
    node_->node().setExchange(std::make_unique<Exchange>(static_cast<ExchangeClient&>(*this), plan, clock().now()));
}

Result<> NodeDevice::exchangeAsFound(const Task& task) {
    ExchangePlan plan = basicPlan();
    const Result<> read = takeover_.readPlan(plan, task);
    tpdos_ = read ? plan.tpdos : std::vector<Pdo>();
    rpdos_ = read ? plan.rpdos : std::vector<Pdo>();
    exchangeBy(basicPlan());
    return read;
}

void NodeDevice::endExchange() {
    const auto guard = node_->link().lock();
    node_->node().setExchange(nullptr);
    process().linkLost();
}

void NodeDevice::layoutChanged() {
    auto guard = node_->link().lock();
    if (hasExchangedLayout()) {
        exchanged_ = layout();
        return;
    }
    const bool wasGuarded = isGuarded();
    guard.unlock();
    // The new exchange feeds no guard. If control has only now ended, the guard stays, and backs that stop up.
    if (wasGuarded && !process().isStopUnconfirmed())
        std::ignore = takeover_.giveBack([this] { exchangeBy(basicPlan()); }, {});
    exchangeBy(basicPlan());
}

bool NodeDevice::hasExchangedLayout() const {
    const auto present = layout();
    return exchanged_ && (present == exchanged_ || present->signals == exchanged_->signals);
}

bool NodeDevice::isGuarded() const {
    const auto guard = node_->link().lock();
    const Exchange* exchange = node_->node().exchange();
    return exchange != nullptr && exchange->isGuarded();
}

bool NodeDevice::isReplaced() const {
    const auto guard = node_->link().lock();
    const Exchange* exchange = node_->node().exchange();
    return exchange != nullptr && exchange->phase() == Exchange::Phase::Replaced;
}

Result<> NodeDevice::prepareControl(const Task& task) {
    if (isGuest())
        return usageError(Msg::tr("Beside another master, nothing is commanded."));
    if (!layout()->hasOutputs())
        return usageError(Msg::tr("This device has no outputs."));
    if (isGuarded())
        return {};
    VB_TRY(giveBack(task));
    Result<> armed = arm(task);
    if (!armed)
        std::ignore = giveBack({.onTick = task.onTick});
    return armed;
}

Result<> NodeDevice::arm(const Task& task) {
    ExchangePlan plan = basicPlan();
    // Until the new mapping is known, a TPDO could be misread.
    plan.tpdos.clear();
    exchangeBy(plan);
    VB_TRY(takeover_.arrangePdos(plan, task));
    const auto guard = takeover_.setGuard(plan, task);
    VB_TRY(guard);
    VB_TRY(takeover_.start());
    const Duration guardTime = node_->link().settings().guardTime;
    auto locked = node_->link().lock();
    if (isReplaced() || unit().lossesChecked != process().losses())
        return deviceError(
            Msg::tr("The link was lost just before, so this may be another unit. Nothing was sent to it."));
    exchangeBy(plan);
    guardName_ = guard->name;
    node_->node().beginGuarded(guard->feed, guardTime, clock().now());
    locked.unlock();
    // The guard counts only from the first frame that feeds it, and the start is not answered. Both are sent again.
    clock().wait(task, [] { return false; }, guardTime / 4);
    VB_TRY(takeover_.start());
    VB_TRY(awaitCycles(*this, 3, task));
    return isGuarded() ? Result<>() : deviceError(Msg::tr("The device did not stay operational."));
}

Result<> NodeDevice::giveBack(const Task& task) {
    constexpr Duration patience = 2s;
    const auto isStopped = [this] { return !process().isStopUnconfirmed() || isReplaced(); };
    if (process().isInControl())
        return usageError(Msg::tr("This changes how the device is reached. Stop first."));
    if (!clock().wait({.onTick = task.onTick}, isStopped, patience))
        return deviceError(unconfirmedStopText(*this));
    VB_TRY(isReplaced() ? linkState() : Result<>());
    if (takeover_.ledger().isEmpty())
        return {};
    if (isGuest())
        return usageError(Msg::tr("An earlier run has left its guard in this device. Beside another master it cannot "
                                  "be taken out, and nothing can be stored."));
    const auto endFeeding = [this] {
        ExchangePlan plan = basicPlan();
        plan.tpdos.clear();
        exchangeBy(plan);
    };
    if (const Result<> putBack = takeover_.giveBack(endFeeding, task); !putBack)
        return deviceError(Msg::tr("The device's own communication settings could not be put back, so do not store "
                                   "them. Switch it off and on, or connect again. %1")
                               .arg(putBack.error().message));
    return exchangeAsFound(task);
}

ExchangeClient::Outputs NodeDevice::fillOutputs(ByteSpan outputs, ByteView inputs, Instant now) {
    if (isGuest() || isTestingGuard_)
        return Outputs::Untouched;
    if (hasExchangedLayout())
        process().fillOutputs(outputs, now);
    else
        std::ranges::fill(outputs, Byte{0});
    if (!process().isInControl())
        copyActualValues(*exchanged_, outputs, inputs);
    if (outputRule_ != nullptr)
        outputRule_(*exchanged_, outputs, inputs);

    if (process().isStopUnconfirmed())
        return Outputs::Stopping;
    if (process().isInControl())
        return Outputs::Standing;
    return process().isOverridden() ? Outputs::WordOnly : Outputs::Untouched;
}

void NodeDevice::takeInputs(ByteView inputs, Instant now) {
    if (hasExchangedLayout())
        process().takeInputs(inputs, now);
}

Result<> NodeDevice::linkState() const {
    const auto guard = node_->link().lock();
    const int address = identity().address;
    VB_TRY(node_->link().state());
    if (isReplaced())
        return deviceError(
            Msg::tr("Another unit has taken the place of node %1, and gets no outputs. To work with it, connect again.")
                .arg(address));
    if (node_->node().isMute())
        return deviceError(Msg::tr("The heartbeat of node %1 has stopped.").arg(address));
    if (process().isLive())
        return {};
    return process().losses() > 0 ? node_->link().silence(address)
                                  : deviceError(Msg::tr("No process data has arrived yet."));
}

Result<std::vector<Fact>> NodeDevice::askIdentity(const Task& task) {
    // A restart takes a node off the bus for seconds.
    clock().wait(
        task, [this] { return process().isLive() || isReplaced(); }, updater_ && updater_->hasFailed() ? 0s : 5s);
    const auto present = node_->askIdentity(task);
    VB_TRY(present);
    if (isReplaced() && present->facts() == unit().facts)
        return Failure(linkState().error());
    VB_TRY(unit().lossesChecked != process().losses() ? followHeartbeat(task) : Result<>());
    return present->facts();
}

std::vector<Fact> NodeDevice::busFacts() const {
    const auto guard = node_->link().lock();
    std::vector<Fact> facts = node_->link().factsOf(node_->node());
    std::vector<Fact> own = node_->identity().facts();
    own.push_back({"device_type", Msg::tr("Device type"), hexNumber(node_->identity().deviceType, 8)});
    own.push_back({"guard", Msg::tr("Guard"), isGuarded() ? guardName_ : Msg::tr("none until control is taken")});
    facts.insert(facts.begin() + 1, own.begin(), own.end());
    return facts;
}

} // namespace vb::canopen
