#include "tests/support/rig.h"

#include "app/wiring/wiring.h"
#include "core/buses/profibus/profibus_bus.h"

namespace vb::test {
namespace {

std::shared_ptr<Bench> benchOfOne(const QString& family, int address, const QString& variant) {
    auto bench = std::make_shared<Bench>();
    bench->add(family, address, must(must(findFamily(family))->simulate(variant)));
    return bench;
}

} // namespace

Result<> TestLine::open() {
    ++opens;
    return unplugged ? deviceError("no such port") : Result<>();
}

Result<> TestLine::write(ByteView bytes) {
    if (unplugged)
        return deviceError("unplugged");
    sent.push_back(copyOf(bytes));
    heldUntil_ = now() + burstDelay;
    return intercept && intercept(bytes) ? Result<>() : LoopbackLine::write(bytes);
}

Result<std::size_t> TestLine::read(ByteSpan buffer, Instant deadline) {
    if (!delayed_.empty() && delayed_.begin()->first <= deadline) {
        const auto next = delayed_.extract(delayed_.begin());
        deliver(next.mapped(), next.key());
    }
    if (burstDelay == 0ms)
        return LoopbackLine::read(buffer, deadline);
    if (now() < heldUntil_) {
        sleepUntil(std::min(heldUntil_, deadline));
        return 0;
    }
    const auto count = LoopbackLine::read(buffer.first(9), deadline);
    if (count == 9U)
        heldUntil_ = now() + burstDelay;
    return count;
}

Rig::Rig(const ProfibusOptions& options) : Rig(makeBench(), options) {}

Rig::Rig(const QString& family, int address, const QString& variant)
    : Rig(benchOfOne(family, address, variant), quick()) {}

Rig::Rig(std::shared_ptr<Bench> devices, const ProfibusOptions& options) : bench(std::move(devices)) {
    link = std::make_shared<ProfibusLink>("sim", true, options, [&](LineProtocol& protocol) {
        auto wire = std::make_unique<TestLine>(lineTo(bench, profibus::bus()), options.master.timing);
        line = wire.get();
        return std::make_unique<InlineRunner>(std::move(wire), protocol);
    });
    use(link, link->clock());
}

ProfibusOptions Rig::quick() {
    return {.master = {.timing = must(profibus::timingOf(187'500)), .broadcastSlack = 0ms}};
}

Result<std::vector<DevicePtr>> Operator::tryConnect(const QString& family, const ConnectRequest& request) const {
    return must(findFamily(family))->connect(link_.lock(), request, task);
}

DevicePtr Operator::connect(const QString& family, int address, int module) const {
    return must(tryConnect(family, {.address = address, .module = module})).front();
}

void Operator::enable(const DevicePtr& device) {
    task.onTick = [weak = std::weak_ptr(device)] {
        if (const DevicePtr each = weak.lock())
            each->process().heartbeat();
    };
    must(takeControl(*device, task.cancelFlag, task));
    if (const auto layout = device->layout(); layout->runningState() != nullptr)
        must(goToState(*device, layout->runningState()->key, task));
}

WriteReport Operator::set(const DevicePtr& device, const QStringList& assignments) const {
    std::vector<Assignment> parsed;
    for (const QString& each : assignments)
        parsed.push_back(must(Assignment::parse(each)));
    const auto plan = planWrites(*device, parsed, task);
    return plan ? applyWrites(*device, *plan, task) : WriteReport{.outcome = Failure(plan.error())};
}

Raw Operator::get(const DevicePtr& device, const QString& name) const {
    return must(must(readNamed(*device, {name}, task)).items.front().reading);
}

Result<> Operator::act(const DevicePtr& device, const QString& action, const Values& arguments) const {
    const auto layout = device->layout();
    return layout->lookUpAction(action).and_then(
        [&](const Action* found) { return runAction(*device, *found, {arguments}, task); });
}

std::vector<Bytes> Rig::outputsTo(int address) const {
    Bytes stream;
    for (const Bytes& frame : line->sent)
        stream.insert(stream.end(), frame.begin(), frame.end());
    return outputsIn(stream, address);
}

double valueOf(const DevicePtr& device, const QString& signal) {
    const Snapshot now = device->process().snapshot();
    const Signal* found = now.layout->signal(signal);
    if (found == nullptr)
        throw std::runtime_error("no signal " + signal.toStdString());
    return found->quantity.toEngineering(now.value(*found));
}

QString stateOf(const DevicePtr& device) {
    const Snapshot now = device->process().snapshot();
    return now.state != nullptr ? now.state->key : QString();
}

} // namespace vb::test
