#include "core/formats/safety_check.h"

namespace vb {
namespace {

bool isWhole(const Quantity& quantity) {
    return quantity.encoding == Quantity::Encoding::Integer;
}

bool hasSameScale(const Quantity& a, const Quantity& b) {
    return isWhole(a) && isWhole(b) && a.scale == b.scale && a.offset == b.offset && a.unit == b.unit;
}

QString faultOf(const DescribedMode& mode, const Parameter& parameter) {
    const Quantity& quantity = parameter.quantity;
    const bool isSelector = mode.description.selectors.contains(parameter.key);
    if (quantity.encoding == Quantity::Encoding::Curve)
        return Msg::tr("The type curve needs a family's own code.");
    if (parameter.defaultValue && (!quantity.isNumber() || !quantity.check(*parameter.defaultValue)))
        return Msg::tr("Its \"default\" is not a raw value within its range.");
    if (isSelector && (!parameter.defaultValue || !parameter.readable || !isWhole(quantity)))
        return Msg::tr("A condition names it, so it must be a whole number that can be read, with a \"default\".");
    if (parameter.role == Role::Local && !isSelector)
        return Msg::tr("A local parameter does nothing unless a condition names it.");
    for (const QString& key : {parameter.atLeast, parameter.atMost})
        if (const Parameter* bound = mode.parameter(key);
            bound != nullptr && !key.isEmpty() && !hasSameScale(quantity, bound->quantity))
            return Msg::tr("It is compared with %1 by raw value, so both need whole numbers of the same scale.")
                .arg(key);
    return {};
}

QString faultOf(const DescribedMode& mode, const Signal& signal) {
    const Quantity& quantity = signal.quantity;
    const IoSizes& sizes = mode.description.reach.sizes;
    const std::size_t size = signal.isOutput() ? sizes.outputs : sizes.inputs;
    if (signal.kind == Signal::Kind::Input ? !quantity.isNumber() : !isWhole(quantity))
        return Msg::tr("A signal is a whole number. Only an input may be a float.");
    if (signal.skippedBits != 0 && quantity.bits != 1)
        return Msg::tr("A signal with a \"bit\" has no \"type\".");
    if (std::cmp_greater(signal.endBit(), 8 * size))
        return Msg::tr("It lies beyond the %1 bytes that [process_data] gives.").arg(size);
    if (signal.isWord() && mode.firstSignal(signal.kind) != &signal)
        return Msg::tr("There can be only one status word and one control word.");
    if (signal.isWord() && (quantity.scale != 1 || quantity.offset != 0 || quantity.isSigned))
        return Msg::tr("A status or control word has no sign, scale or offset.");
    if (!signal.isOutput())
        return {};
    if (!quantity.check(signal.rest) || !quantity.check(signal.idle))
        return Msg::tr("\"idle\" and \"rest\", which are 0 unless given, must be within its range.");
    if (const Signal* actual = mode.signal(signal.follows);
        actual != nullptr && !hasSameScale(quantity, actual->quantity))
        return Msg::tr("It copies the raw value of %1, so both need whole numbers of the same scale.").arg(actual->key);
    if (mode.states.empty() && (!signal.follows.isEmpty() || signal.idle != signal.rest))
        return Msg::tr("Without states, an output follows nothing, and its \"idle\" is its \"rest\".");
    return {};
}

QString faultOf(const DescribedMode& mode, const State& state) {
    const Signal* status = mode.firstSignal(Signal::Kind::Status);
    if (status == nullptr)
        return {};
    if (state.mask == 0 || !status->quantity.check(state.mask))
        return Msg::tr("It needs a \"mask\" that fits the status word.");
    for (const auto& [earlier, origin] : mode.states) {
        if (&earlier == &state)
            break;
        if ((state.value & earlier.mask) == earlier.value)
            return Msg::tr("Its status word is taken for %1, which comes first.").arg(earlier.key);
    }
    return {};
}

bool leadsToEnergised(const DescribedMode& mode, const Transition& transition) {
    const State* to = mode.state(transition.to);
    return to != nullptr && to->isEnergised();
}

bool switchesOn(const DescribedMode& mode, Raw word) {
    return std::ranges::any_of(mode.transitions, [&](const auto& each) {
        return each.item.control == word && leadsToEnergised(mode, each.item);
    });
}

QString faultOf(const DescribedMode& mode, const Action& action, const ActionStep& step) {
    if (step.kind == ActionStep::Kind::Adapter)
        return Msg::tr("An adapter step needs a family's own code.");
    if (step.kind == ActionStep::Kind::Write && mode.parameter(step.key) != nullptr) {
        const Parameter& parameter = *mode.parameter(step.key);
        if (!parameter.writable || parameter.role == Role::Local || !step.value || !isWhole(parameter.quantity) ||
            !parameter.quantity.check(*step.value))
            return Msg::tr("%1 cannot be written with this \"value\".").arg(step.key);
        if (!action.moves && (parameter.role == Role::Setpoint || parameter.shapesSetpoint))
            return Msg::tr("It can move the machine, so it needs moves = true.");
    }
    if (action.moves)
        return {};
    if (step.kind == ActionStep::Kind::Hold || step.kind == ActionStep::Kind::Arguments)
        return Msg::tr("It can move the machine, so it needs moves = true.");
    if (step.kind != ActionStep::Kind::Output || mode.signal(step.key) == nullptr)
        return {};
    // Without control, such a step changes the word that is sent at rest.
    const Signal& signal = *mode.signal(step.key);
    const auto wordFrom = [&](Raw before) {
        return ((step.value.value_or(before) | step.set) & ~step.clear) ^ step.toggle;
    };
    const auto enables = [&](Raw word) {
        return std::ranges::any_of(mode.transitions, [&](const auto& each) {
            const Raw enabling = each.item.control.value_or(0) & ~signal.rest;
            return leadsToEnergised(mode, each.item) &&
                   (each.item.control == word || (enabling != 0 && (word & enabling) == enabling));
        });
    };
    if (signal.kind != Signal::Kind::Control || enables(wordFrom(signal.rest)) || enables(wordFrom(signal.idle)))
        return Msg::tr("It can move the machine, so it needs moves = true.");
    return {};
}

QString faultOf(const DescribedMode& mode, const Action& action) {
    if (action.steps.empty())
        return Msg::tr("\"%1\" is missing.").arg("steps");
    if (!action.moves && (!action.state.isEmpty() || !action.arguments.isEmpty()))
        return Msg::tr("It can move the machine, so it needs moves = true.");
    if (action.key == "store" && action.moves)
        return Msg::tr("Storing must not move the machine.");
    for (const auto* steps : {&action.steps, &action.finally})
        for (const ActionStep& step : *steps)
            if (QString fault = faultOf(mode, action, step); !fault.isEmpty())
                return fault;
    return {};
}

template <typename T>
void checkAlone(const DescribedMode& mode, const std::vector<DescribedMode::Entry<T>>& entries, Problems& problems) {
    for (const auto& [item, origin] : entries)
        if (const QString fault = faultOf(mode, item); !fault.isEmpty())
            complain(problems, origin, item.key + ": " + fault);
}

void checkOutputsApart(const DescribedMode& mode, Problems& problems) {
    std::map<int, QString> owners;
    for (const auto& [signal, origin] : mode.signals) {
        for (int bit = signal.endBit() - signal.quantity.bits; signal.isOutput() && bit < signal.endBit(); ++bit) {
            if (owners.emplace(bit, signal.key).second)
                continue;
            complain(problems, origin,
                     signal.key + ": " + Msg::tr("It shares bits with the output %1.").arg(owners[bit]));
            break;
        }
    }
}

/// Connecting sends the idle word and Stop the rest word, so neither may switch on, and Stop must lead out.
void checkStopping(const DescribedMode& mode, Problems& problems) {
    const Signal* control = mode.firstSignal(Signal::Kind::Control);
    const bool hasOutputs = std::ranges::any_of(mode.signals, [](const auto& each) { return each.item.isOutput(); });
    if (mode.states.empty() || !hasOutputs)
        return;
    const Origin& first = mode.states.front().origin;
    if (control == nullptr ||
        std::ranges::count(mode.states, State::Kind::Running, [](const auto& each) { return each.item.kind; }) != 1) {
        complain(problems, first,
                 Msg::tr("A device with states and outputs needs a control word, and one state of the kind running."));
        return;
    }
    if (switchesOn(mode, control->idle) || switchesOn(mode, control->rest))
        complain(problems,
                 std::ranges::find(mode.signals, control->key, [](const auto& each) { return each.item.key; })->origin,
                 control->key + ": " +
                     Msg::tr("Its \"idle\" or \"rest\" switches the device on, so connecting or stopping would move "
                             "the machine."));
    for (const DescribedMode::Entry<State>& state : mode.states) {
        const auto stops = [&](const auto& each) {
            return each.item.from == state.item.key && each.item.control == control->rest;
        };
        if (state.item.isEnergised() && std::ranges::none_of(mode.transitions, stops))
            complain(problems, state.origin,
                     state.item.key + ": " +
                         Msg::tr("Stop sends the control word %1, and no transition leaves this state with it.")
                             .arg(control->quantity.format(control->rest)));
    }
}

} // namespace

void checkStandsAlone(const DescribedMode& mode, Problems& problems) {
    constexpr std::size_t mostStates = 100;
    if (mode.states.size() > mostStates || mode.transitions.size() > 5 * mostStates) {
        complain(problems, mode.description.reach.origin,
                 Msg::tr("There are more than the limits of %1 states or %2 transitions.")
                     .arg(mostStates)
                     .arg(5 * mostStates));
        return;
    }
    checkAlone(mode, mode.parameters, problems);
    checkAlone(mode, mode.signals, problems);
    checkAlone(mode, mode.states, problems);
    checkAlone(mode, mode.actions, problems);
    checkOutputsApart(mode, problems);
    checkStopping(mode, problems);
}

} // namespace vb
