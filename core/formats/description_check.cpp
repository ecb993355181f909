#include "core/formats/description_check.h"

#include <QRegularExpression>

namespace vb {
namespace {

template <typename T>
std::vector<DescribedMode::Entry<T>> entriesIn(const std::vector<Variants<T>>& entries, const Values& selectors) {
    std::vector<DescribedMode::Entry<T>> found;
    for (const Variants<T>& entry : entries) {
        if (!entry.when.holds(selectors))
            continue;
        T item = entry.resolve(selectors);
        if constexpr (std::is_same_v<T, Parameter>)
            if (item.address.empty() && item.role != Role::Local)
                continue;
        found.push_back({std::move(item), entry.origin});
    }
    return found;
}

template <typename T>
QHash<QString, std::size_t> indexByKey(const std::vector<DescribedMode::Entry<T>>& entries) {
    QHash<QString, std::size_t> index;
    for (std::size_t i = entries.size(); i-- > 0;)
        index[entries[i].item.key] = i;
    return index;
}

std::set<std::map<QString, std::vector<Raw>>> conditionsOf(const Description& description) {
    std::set<std::map<QString, std::vector<Raw>>> conditions;
    const auto take = [&](const auto& entries) {
        for (const auto& entry : entries) {
            conditions.insert(entry.when.terms);
            for (const auto& layer : entry.layers) {
                auto both = layer.when.terms;
                both.insert(entry.when.terms.begin(), entry.when.terms.end());
                conditions.insert(both);
            }
        }
    };
    take(description.parameters);
    take(description.signals);
    take(description.states);
    take(description.transitions);
    take(description.actions);
    return conditions;
}

/// Why the numbers of a parameter or a signal make no sense; empty if they do.
QString faultOfNumbers(const Quantity& quantity) {
    const Quantity type{.bits = quantity.bits, .isSigned = quantity.isSigned};
    const auto fitsType = [&](Raw value) { return type.check(value).has_value(); };
    constexpr double widestScale = 1e12;
    if (!(std::abs(quantity.scale) >= 1 / widestScale && std::abs(quantity.scale) <= widestScale &&
          std::abs(quantity.offset) <= widestScale))
        return Msg::tr("\"scale\" must not be 0, and like \"offset\" must lie within 12 powers of ten.");
    if (quantity.encoding == Quantity::Encoding::Text && (quantity.length < 1 || quantity.length > 232))
        return Msg::tr("A text needs a \"length\" from 1 to 232.");
    if (quantity.encoding != Quantity::Encoding::Integer &&
        (!quantity.choices.empty() || !quantity.bitNames.empty() || !quantity.allowed.empty() || quantity.step != 1))
        return Msg::tr("Only a whole number has choices, bits, steps or allowed values.");
    if (!quantity.isNumber())
        return {};
    if (!fitsType(quantity.lowest()) || !fitsType(quantity.highest()) ||
        !std::ranges::all_of(quantity.choices, fitsType, &Named::value) ||
        !std::ranges::all_of(quantity.allowed, fitsType))
        return Msg::tr("Its range or choices do not fit its type, which holds the raw values %1 to %2.")
            .arg(type.lowest())
            .arg(type.highest());
    if (quantity.unscaled(quantity.lowest()) > quantity.unscaled(quantity.highest()))
        return Msg::tr("\"min\" is above \"max\".");
    if (quantity.step < 1 || quantity.step > type.highest())
        return Msg::tr("\"step\" must be 1 or more, and fit its type.");
    if (!std::ranges::is_sorted(quantity.allowed))
        return Msg::tr("\"allowed\" must rise.");
    if (!std::ranges::all_of(quantity.bitNames,
                             [&](const Named& bit) { return bit.value >= 0 && bit.value < quantity.bits; }))
        return Msg::tr("It names a bit that its type does not have.");
    return {};
}

class ModeCheck {
public:
    ModeCheck(const DescribedMode& mode, Problems& problems) : mode_(mode), problems_(problems) {}

    void run() {
        checkEach(mode_.parameters, &DescribedMode::parameter);
        checkEach(mode_.signals, &DescribedMode::signal);
        checkEach(mode_.states, &DescribedMode::state);
        checkEach(mode_.actions, &DescribedMode::action);
        for (const auto& [transition, origin] : mode_.transitions) {
            origin_ = origin;
            subject_ = transition.from + " → " + transition.to;
            check(transition);
        }
    }

private:
    void complain(const QString& text) {
        vb::complain(problems_, origin_, subject_.isEmpty() ? text : subject_.left(80) + ": " + text);
    }

    void needParameter(const QString& key) {
        if (mode_.parameter(key) == nullptr)
            complain(Msg::tr("There is no parameter \"%1\".").arg(key));
    }

    void needState(const QString& key) {
        if (mode_.state(key) == nullptr)
            complain(Msg::tr("There is no state \"%1\".").arg(key));
    }

    void needAction(const QString& key) {
        if (mode_.action(key) == nullptr)
            complain(Msg::tr("There is no action \"%1\".").arg(key));
    }

    const Signal* needSignal(const QString& key, bool isOutput) {
        const Signal* signal = mode_.signal(key);
        if (signal != nullptr && signal->isOutput() == isOutput)
            return signal;
        complain((isOutput ? Msg::tr("There is no output \"%1\".") : Msg::tr("There is no input \"%1\".")).arg(key));
        return nullptr;
    }

    template <typename T>
    void checkEach(const std::vector<DescribedMode::Entry<T>>& entries,
                   const T* (DescribedMode::*find)(const QString&) const) {
        static const QRegularExpression plain(std::is_same_v<T, State> ? R"(\A[A-Za-z]\w{0,63}\z)"
                                                                       : R"(\A[a-z][a-z0-9_]{0,63}\z)");
        for (const auto& [item, origin] : entries) {
            origin_ = origin;
            subject_ = item.key;
            if (!plain.match(item.key).hasMatch())
                complain(Msg::tr("It needs a \"key\" of small letters, digits and underscores."));
            else if ((mode_.*find)(item.key) != &item)
                complain(Msg::tr("Another entry has this key."));
            if (item.name.isEmpty())
                complain(Msg::tr("\"%1\" is missing.").arg("name"));
            check(item);
        }
    }

    void check(const Parameter& parameter) {
        if (const QString fault = faultOfNumbers(parameter.quantity); !fault.isEmpty())
            complain(fault);
        if (!parameter.address.empty() && !addresses_.insert(parameter.address).second)
            complain(Msg::tr("Another parameter has the address %1.").arg(parameter.addressText()));
        for (const QString& bound : {parameter.atLeast, parameter.atMost})
            if (!bound.isEmpty())
                needParameter(bound);
    }

    void check(const Signal& signal) {
        if (const QString fault = faultOfNumbers(signal.quantity); !fault.isEmpty())
            complain(fault);
        if (!signal.follows.isEmpty())
            needSignal(signal.follows, false);
        if (!signal.commit.isEmpty())
            needAction(signal.commit);
    }

    void check(const State& state) {
        if (mode_.firstSignal(Signal::Kind::Status) == nullptr)
            complain(Msg::tr("States need a signal of the kind status."));
        if ((state.value & ~state.mask) != 0)
            complain(Msg::tr("Its \"value\" has bits outside its \"mask\", so it would never be seen."));
        if (!(std::abs(state.x) <= 100 && std::abs(state.y) <= 100))
            complain(Msg::tr("\"x\" and \"y\" are a column and a row, up to 100."));
    }

    void check(const Transition& transition) {
        needState(transition.from);
        needState(transition.to);
        if (!transition.action.isEmpty())
            needAction(transition.action);
        const Signal* control = mode_.firstSignal(Signal::Kind::Control);
        if (transition.control && (control == nullptr || !control->quantity.check(*transition.control)))
            complain(Msg::tr("\"control\" needs a signal of the kind control that can hold it."));
    }

    void check(const Action& action) {
        if (!action.state.isEmpty())
            needState(action.state);
        for (const QString& key : action.onlyIn)
            needState(key);
        for (const QString& key : action.arguments)
            needSignal(key, true);
        for (const auto* steps : {&action.steps, &action.finally}) {
            for (const ActionStep& step : *steps) {
                if (step.kind == ActionStep::Kind::Write)
                    needParameter(step.key);
                else if (step.kind == ActionStep::Kind::Output)
                    needSignal(step.key, true);
                else if (step.kind == ActionStep::Kind::Await && mode_.signal(step.key) == nullptr)
                    needSignal(step.key, false);
            }
        }
    }

    const DescribedMode& mode_;
    Problems& problems_;
    /// The entry that is being checked.
    Origin origin_;
    QString subject_;
    std::set<std::vector<int>> addresses_;
};

} // namespace

DescribedMode::DescribedMode(const Description& description, const Values& selectors)
    : description(description),
      parameters(entriesIn(description.parameters, selectors)),
      signals(entriesIn(description.signals, selectors)),
      states(entriesIn(description.states, selectors)),
      transitions(entriesIn(description.transitions, selectors)),
      actions(entriesIn(description.actions, selectors)),
      parameterIndex_(indexByKey(parameters)),
      signalIndex_(indexByKey(signals)),
      stateIndex_(indexByKey(states)),
      actionIndex_(indexByKey(actions)) {}

const Signal* DescribedMode::firstSignal(Signal::Kind kind) const {
    const auto found = std::ranges::find(signals, kind, [](const Entry<Signal>& each) { return each.item.kind; });
    return found == signals.end() ? nullptr : &found->item;
}

std::vector<Values> modesOf(const Description& description) {
    // Each mode costs a pass over all layers, so a larger description gets fewer.
    constexpr std::size_t mostLayers = 250'000;
    std::size_t layers = 1;
    const auto count = [&](const auto& entries) {
        for (const auto& entry : entries)
            layers += entry.layers.size();
    };
    count(description.parameters);
    count(description.signals);
    count(description.actions);
    const std::size_t mostModes = std::clamp<std::size_t>(mostLayers / layers, 1, 256);

    const Values defaults = description.resolve()->selectors;
    const auto conditions = conditionsOf(description);
    std::map<QString, std::set<Raw>> named;
    for (const auto& terms : conditions)
        for (const auto& [key, values] : terms)
            named[key].insert(values.begin(), values.end());

    std::vector<Values> modes{defaults};
    for (auto& [key, values] : named) {
        if (defaults.contains(key))
            values.erase(defaults.at(key));
        for (std::size_t i = 0, before = modes.size(); i < before && modes.size() <= mostModes; ++i)
            for (const Raw value : values)
                if (modes.size() <= mostModes)
                    modes.emplace_back(Values(modes[i]))[key] = value;
    }
    if (modes.size() <= mostModes)
        return modes;

    modes.resize(1);
    for (const auto& terms : conditions) {
        Values selectors = defaults;
        for (const auto& [key, values] : terms)
            selectors[key] = values.front();
        if (modes.size() < mostModes && std::ranges::find(modes, selectors) == modes.end())
            modes.push_back(std::move(selectors));
    }
    return modes;
}

void checkMode(const DescribedMode& mode, Problems& problems) {
    ModeCheck(mode, problems).run();
}

} // namespace vb
