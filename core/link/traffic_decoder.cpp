#include "core/link/traffic_decoder.h"

#include "core/link/line.h"
#include "core/model/language.h"

namespace vb {
namespace {

/// English drops the capital of a name inside a sentence. German, whose nouns keep it, translates the marker.
QString midSentence(const QString& text) {
    return Msg::tr("lower case") == "lower case" ? text.left(1).toLower() + text.mid(1) : text;
}

/// Nothing that an observed device does waits.
class IdleClock final : public Clock {
public:
    Instant now() const override { return steadyNow(); }
    bool waitUntil(const Predicate& condition, Duration /*timeout*/) override { return condition(); }
};

Clock& idleClock() {
    static IdleClock clock;
    return clock;
}

} // namespace

ObservedDevice::ObservedDevice(DeviceIdentity identity, std::shared_ptr<const Description> description,
                               const Values& selectors)
    : Device(std::move(identity), std::move(description), idleClock()) {
    adopt(this->description().resolve(selectors));
}

void ObservedDevice::adopt(std::shared_ptr<const Layout> layout) {
    state_ = state_ != nullptr ? findKey(layout->states, state_->key) : nullptr;
    layout_ = std::move(layout);
    process().setLayout(layout_);
}

void ObservedDevice::show(ByteView outputs, ByteView inputs, Instant now, QStringList& events) {
    process().observeOutputs(outputs);
    process().takeInputs(inputs, now);
    if (const Signal* control = layout_->firstSignal(Signal::Kind::Control)) {
        const Raw word = control->read(outputs);
        if (std::exchange(controlWord_, word) != word)
            events << midSentence(control->name) + ' ' + control->quantity.format(word);
    }
    if (const Signal* status = layout_->firstSignal(Signal::Kind::Status)) {
        const State* state = layout_->stateOf(status->read(inputs));
        if (std::exchange(state_, state) != state && state != nullptr)
            events << Msg::tr("state %1").arg(state->name);
    }
}

std::optional<Parameter> ObservedDevice::identify(const std::vector<int>& address) {
    const QString name = Parameter{.address = address}.addressText();
    if (const auto found = layout_->lookUp(name))
        return **found;
    if (!unknownAddresses_.insert(address).second)
        return std::nullopt;
    const auto isMode = [&](const Parameter& each) {
        return description().selectors.contains(each.key) && each.isOnDevice();
    };
    const auto mode = std::ranges::find_if(layout_->parameters, isMode);
    if (mode == layout_->parameters.end())
        return std::nullopt;
    for (const Named& choice : mode->quantity.choices) {
        Values selectors = layout_->selectors;
        selectors[mode->key] = choice.value;
        const auto other = description().resolve(selectors);
        if (const auto found = other->lookUp(name); found && other->noticeTexts(Notice::Kind::Blocks).isEmpty()) {
            unknownAddresses_.clear();
            adopt(other);
            return **found;
        }
    }
    return std::nullopt;
}

void ObservedDevice::learn(const Parameter& parameter, Raw value) {
    Values selectors = layout_->selectors;
    if (description().selectors.contains(parameter.key) && parameter.quantity.check(value) &&
        std::exchange(selectors[parameter.key], value) != value)
        adopt(description().resolve(selectors));
}

void ObservedDevice::showFaults(std::vector<Fault> faults) {
    const std::scoped_lock lock(faultsMutex_);
    faults_ = std::move(faults);
}

Result<std::vector<Fault>> ObservedDevice::faults(const Task& /*task*/) {
    const std::scoped_lock lock(faultsMutex_);
    return faults_;
}

Result<> ObservedDevice::parameterAccess() const {
    return deviceError(Msg::tr("This device is only being watched. Its modes and units are the defaults until the "
                               "traffic shows others."));
}

std::vector<Reading> ObservedDevice::read(const std::vector<const Parameter*>& parameters, const Task& /*task*/) {
    return std::vector<Reading>(parameters.size(), Failure(parameterAccess().error()));
}

Result<> ObservedDevice::linkState() const {
    return process().isLive() ? Result<>() : deviceError(Msg::tr("No master is exchanging data with this station."));
}

std::vector<Fact> ObservedDevice::busFacts() const {
    return {{"address", Msg::tr("Address"), QString::number(identity().address)},
            {"source", Msg::tr("Seen on"), identity().link}};
}

QString describeAccess(const std::optional<Parameter>& parameter, const std::vector<int>& address,
                       std::optional<Raw> written, const Reading& outcome) {
    const QString name = parameter ? parameter->name : Parameter{.address = address}.addressText();
    const auto text = [&](Raw value) {
        return parameter ? deviceText(parameter->quantity.formatWithUnit(value)) : QString::number(value);
    };
    const QString request = written ? Msg::tr("write %1 = %2").arg(name, text(*written)) : Msg::tr("read %1").arg(name);
    if (!outcome) {
        const QString reason = outcome.error().message;
        return request + ": " + midSentence(reason.chopped(1)).replace(": ", ", ");
    }
    if (!written)
        return request + " = " + text(*outcome);
    return *outcome == *written ? Msg::tr("%1: done").arg(request)
                                : Msg::tr("%1: took %2").arg(request, text(*outcome));
}

} // namespace vb
