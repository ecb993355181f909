#include "core/simulation/described_unit.h"

#include "core/simulation/hydraulics.h"

namespace vb {
namespace {

constexpr double responseSeconds = 0.08;

/// Whether a word is the one that an output step would send.
bool isSentBy(const ActionStep& step, Raw word) {
    return step.value ? word == ((*step.value | step.set) & ~step.clear)
                      : step.set != 0 && (word & step.set) == step.set;
}

/// The raw actual value that answers a set value: the same figure, or in another unit the same share of full scale.
double targetOf(const Quantity& setpoint, Raw value, const Quantity& actual) {
    const double lowest = actual.unscaled(actual.lowest());
    const double highest = actual.unscaled(actual.highest());
    if (setpoint.unit == actual.unit)
        return std::clamp((setpoint.toEngineering(value) - actual.offset) / actual.scale, lowest, highest);
    const double full = std::max({setpoint.unscaled(setpoint.highest()), -setpoint.unscaled(setpoint.lowest()), 1.0});
    return std::clamp(setpoint.unscaled(value) / full * highest, lowest, highest);
}

} // namespace

DescribedUnit::DescribedUnit(const std::shared_ptr<const Description>& description)
    : description_(description), memory_(description, {}) {
    powerOn();
}

void DescribedUnit::powerOn() {
    memory_.powerOn();
    outputs_.clear();
    isTripped_ = false;
    const auto first = std::ranges::find(layout().states, State::Kind::Off, &State::kind);
    state_ = first != layout().states.end() ? first->key : QString();
    showFault();
}

void DescribedUnit::trip() {
    isTripped_ = true;
    const auto fault = std::ranges::find(layout().states, State::Kind::Fault, &State::kind);
    if (fault != layout().states.end())
        state_ = fault->key;
    showFault();
}

void DescribedUnit::showFault() {
    const Raw code = description_->faults.empty() ? 1 : description_->faults.front().code;
    if (!reach().faultCode.isEmpty())
        memory_.set(reach().faultCode, isTripped_ ? code : 0);
    if (!reach().faultBits.isEmpty())
        memory_.set(reach().faultBits, isTripped_ ? Raw{1} << (code & 31) : 0);
}

void DescribedUnit::write(const Parameter& parameter, Raw value) {
    const auto isTrigger = [key = parameter.key, value](const ActionStep& step) {
        return step.kind == ActionStep::Kind::Write && step.key == key && step.value == value;
    };
    std::vector<Action> triggered;
    std::ranges::copy_if(layout().actions, std::back_inserter(triggered),
                         [&](const Action& action) { return std::ranges::any_of(action.steps, isTrigger); });
    memory_.write(parameter, value);
    for (const Action& action : triggered)
        carryOut(action);
    if (findKey(layout().actions, "store") == nullptr)
        memory_.store();
}

void DescribedUnit::carryOut(const Action& action) {
    const auto transition = std::ranges::find_if(
        layout().transitions, [&](const Transition& each) { return each.from == state_ && each.action == action.key; });
    if (transition != layout().transitions.end())
        state_ = transition->to;
    if (action.key == "reset_fault")
        isTripped_ = false;
    else if (action.key == "store")
        memory_.store();
    else if (action.key == "factory_reset")
        memory_.loadFactory();
    showFault();
}

void DescribedUnit::takeOutputs(ByteView image) {
    const Values before = outputs_;
    for (const Signal& signal : layout().signals)
        if (signal.isOutput())
            outputs_[signal.key] = signal.read(image);
    const auto isNewlySent = [&](const ActionStep& step) {
        if (step.kind != ActionStep::Kind::Output || !outputs_.contains(step.key))
            return false;
        return isSentBy(step, outputs_.at(step.key)) &&
               !(before.contains(step.key) && isSentBy(step, before.at(step.key)));
    };
    std::vector<Action> triggered;
    std::ranges::copy_if(layout().actions, std::back_inserter(triggered), [&](const Action& action) {
        return !action.steps.empty() && isNewlySent(action.steps.front());
    });
    for (const Action& action : triggered)
        carryOut(action);
    obeyControlWord();
}

void DescribedUnit::dropOutputs() {
    outputs_.clear();
    obeyControlWord();
}

void DescribedUnit::obeyControlWord() {
    const Signal* control = layout().firstSignal(Signal::Kind::Control);
    if (control == nullptr)
        return;
    const auto commandedFrom = [&](const QString& from) {
        return std::ranges::find_if(layout().transitions, [&](const Transition& each) {
            return each.from == from && each.control == output(*control);
        });
    };
    auto next = commandedFrom(state_);
    for (const Transition& skipped : layout().transitions)
        if (next == layout().transitions.end() && skipped.from == state_ && skipped.skippable)
            next = commandedFrom(skipped.to);
    // Of what a device does by itself, a description shows only that it starts up and that it finishes tripping.
    const auto isAutomatic = [&](const Transition& each) {
        const State* to = findKey(layout().states, each.to);
        return each.from == state_ && !each.control && each.action.isEmpty() && to > state() &&
               to->kind == state()->kind && !to->isEnergised();
    };
    if (next == layout().transitions.end())
        next = std::ranges::find_if(layout().transitions, isAutomatic);
    if (next == layout().transitions.end())
        return;
    state_ = next->to;
    if (isTripped_ && state()->kind != State::Kind::Fault) {
        isTripped_ = false;
        showFault();
    }
}

void DescribedUnit::advance(Instant now) {
    const int due = steps_.take(now);
    if (due == 0)
        return;
    obeyControlWord();
    for (int step = 0; step < due; ++step)
        move();
    for (const Signal& signal : layout().signals)
        if (const Parameter* twin = layout().parameter(signal.key);
            twin != nullptr && twin->role == Role::Live && !description_->selectors.contains(twin->key))
            memory_.set(twin->key, signal.isOutput() ? output(signal) : input(signal));
}

void DescribedUnit::move() {
    const Signal* setpoint = layout().signal("setpoint");
    const Signal* actual = layout().signal("actual");
    if (setpoint == nullptr || actual == nullptr)
        return;
    const bool runs =
        !isTripped_ && (layout().states.empty() || (state() != nullptr && state()->kind == State::Kind::Running));
    // A set value that follows the actual value is a position, which stays. Anything else falls away.
    const bool stays = !setpoint->follows.isEmpty() || (state() != nullptr && state()->kind == State::Kind::Holding);
    if (!runs && stays)
        return;
    lag(actual_, targetOf(setpoint->quantity, runs ? output(*setpoint) : setpoint->rest, actual->quantity),
        responseSeconds, FixedSteps::seconds);
}

Raw DescribedUnit::input(const Signal& signal) const {
    if (signal.kind == Signal::Kind::Status)
        return state() != nullptr ? state()->value : 0;
    if (signal.key != "actual")
        return memory_.value(signal.key);
    return signal.quantity.encoding == Quantity::Encoding::Float ? floatBits(actual_) : std::llround(actual_);
}

void DescribedUnit::fillInputs(ByteSpan image) const {
    // Inputs may share bits with the status word, which has the last word.
    for (const Signal::Kind kind : {Signal::Kind::Input, Signal::Kind::Status})
        for (const Signal& signal : layout().signals)
            if (signal.kind == kind)
                signal.write(image, input(signal));
}

SimulatedState DescribedUnit::save() const {
    SimulatedState state{{"device", {{"tripped", isTripped_ ? 1 : 0}}}};
    memory_.save(state);
    return state;
}

void DescribedUnit::load(const SimulatedState& state) {
    powerOn();
    memory_.load(state);
    if (savedValue(state, "device", "tripped", 0) != 0)
        trip();
}

std::vector<Injection> DescribedUnit::injections() const {
    return {{"power_cycle", Msg::tr("Switch off and on"), true}, {"fault", Msg::tr("Raise a fault")}};
}

void DescribedUnit::inject(const QString& key) {
    if (key == "fault")
        trip();
    else
        powerOn();
}

} // namespace vb
