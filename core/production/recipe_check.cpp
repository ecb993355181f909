#include "core/production/recipe_check.h"

#include "core/production/limits.h"
#include "core/production/motion_steps.h"

namespace vb::recipe {
namespace {

class Checker {
public:
    Checker(const Recipe& recipe, const Placeholders* placeholders, const Device* device)
        : recipe_(recipe),
          placeholders_(placeholders),
          device_(device),
          // A unit in its bootloader has no modes to tell.
          knowsAllModes_(device != nullptr && !device->layout()->signals.empty()),
          description_(knowsAllModes_ ? device->description() : *recipe.description),
          modes_(knowsAllModes_ ? device->layout()->selectors
                                : parseAssumptions(description_, recipe.request.settings).value_or(Values())),
          layout_(description_.resolve(modes_)) {
        for (const Parameter& each : layout_->parameters)
            if (each.role == Role::Local && layout_->selectors.contains(each.key))
                modes_.insert(*layout_->selectors.find(each.key));
    }

    std::vector<Problem> run() {
        for (const UnitValue& value : recipe_.values)
            for (const QString& key : placeholdersIn(value.fallback.value_or(QString())))
                if (!builtInPlaceholders().contains(key))
                    complain(value.line, Msg::tr("A default can use only these placeholders: %1.")
                                             .arg(builtInPlaceholders().join(", ")));
        for (const Step& step : recipe_.steps) {
            step_ = &step;
            std::visit([this](const auto& work) { check(work); }, step.work);
            for (const Measure& measure : step.measures)
                check(measure);
        }
        return problems_;
    }

private:
    void complain(int line, const QString& text) {
        problems_.push_back({line, step_ != nullptr ? titleOf(*step_) : QString(), text});
    }

    template <typename T>
    bool dependsOnUnknownMode(const std::vector<Variants<T>>& entries, const QString& name) const {
        const auto isOpen = [this](const Condition& condition) {
            return std::ranges::any_of(condition.terms,
                                       [this](const auto& term) { return !modes_.contains(term.first); });
        };
        const QString key = name.toLower().replace('.', '_').replace('-', '_');
        return !knowsAllModes_ && std::ranges::any_of(entries, [&](const Variants<T>& entry) {
            T item;
            bool named = false;
            bool open = isOpen(entry.when);
            for (const auto& layer : entry.layers) {
                layer.apply(item);
                named = named || item.key == key;
                open = open || isOpen(layer.when);
            }
            return named && open;
        });
    }

    /// Whether a problem with this parameter may be gone in the unit's real modes.
    bool parameterIsOpen(const QString& name) const {
        return (!knowsAllModes_ && name.startsWith('@')) || dependsOnUnknownMode(description_.parameters, name);
    }
    bool signalIsOpen(const QString& name) const {
        // Rules in code, such as a range that follows the sensor's, may rest on any mode.
        return dependsOnUnknownMode(description_.signals, name) ||
               (!knowsAllModes_ && description_.refine && layout_->signal(name) != nullptr);
    }

    /// Nothing if the text is not known yet.
    std::optional<QString> expanded(const Given& given) {
        const QStringList keys = placeholdersIn(given.text);
        for (const QString& key : keys) {
            if (!builtInPlaceholders().contains(key) && findKey(recipe_.values, key) == nullptr) {
                complain(given.line, Msg::tr("No [[value]] has the key \"%1\".").arg(key));
                return std::nullopt;
            }
        }
        if (placeholders_ != nullptr)
            return expand(given.text, *placeholders_);
        return keys.isEmpty() ? std::optional(given.text) : std::nullopt;
    }

    std::optional<Parameter> parameter(const QString& name, int line) {
        const auto found = findParameter(description_, *layout_, name);
        if (found)
            return **found;
        if (!parameterIsOpen(name))
            complain(line, found.error().message);
        return std::nullopt;
    }

    std::optional<Parameter> readable(const QString& name, int line) {
        std::optional<Parameter> found = parameter(name, line);
        if (found && !found->readable)
            complain(line, Msg::tr("%1 can only be written.").arg(found->key));
        return found;
    }

    void learn(const Values& values) {
        const Values before = modes_;
        for (const auto& [key, value] : values) {
            held_[key] = value;
            if (description_.selectors.contains(key))
                modes_[key] = value;
        }
        if (modes_ != before)
            layout_ = description_.resolve(modes_);
    }

    /// Modes give the other values their meaning, so they are taken first, in their order of writing.
    std::vector<Given> modesFirst(std::vector<Given> values) const {
        std::ranges::stable_sort(values, {}, [this](const Given& each) {
            const auto found = layout_->lookUp(each.name);
            return found && description_.selectors.contains((*found)->key) ? (*found)->order
                                                                           : std::numeric_limits<int>::max();
        });
        return values;
    }

    void needsAcceptance(int line, const QString& name, const QString& warning) {
        if (!step_->acceptWarnings)
            complain(line, Msg::tr("%1: %2 To go ahead, add accept_warnings = true to the step.").arg(name, warning));
    }

    void check(const Identify& identify) {
        for (const Expectation& each : identify.expectations) {
            const auto found = each.kind == Expectation::Kind::OneOf ? layout_->lookUp(each.name) : usageError({});
            const auto value = found ? (*found)->quantity.parse(each.texts.front()) : usageError({});
            // The later steps run only on a unit that has this value.
            if (value && each.texts.size() == 1 && description_.selectors.contains((*found)->key))
                learn({{(*found)->key, *value}});
        }
        for (const Expectation& each : identify.expectations) {
            if (each.kind == Expectation::Kind::BusFact) {
                checkBusFact(each);
            } else if (const auto found = readable(each.name, each.line)) {
                if (const auto sensible = meets(each, found->quantity, 0); !sensible && !parameterIsOpen(each.name))
                    complain(each.line, about(each.name, sensible.error()).value().message);
            }
        }
    }

    void checkBusFact(const Expectation& expectation) {
        QStringList keys;
        for (const Fact& fact : device_ != nullptr ? device_->busFacts() : std::vector<Fact>())
            keys << fact.key;
        if (device_ != nullptr && !keys.contains(expectation.name))
            complain(expectation.line,
                     Msg::tr("The bus tells no \"%1\". It tells: %2.").arg(expectation.name, keys.join(", ")));
    }

    /// Its package has been read by the rules of the family's bus.
    void check(const Firmware& /*firmware*/) {}

    void check(const Apply& apply) {
        const ParameterSet present{.family = recipe_.family->key, .layout = layout_, .values = modes_};
        const auto set = interpretSet(apply.set, recipe_.family->key, description_, &present);
        if (set) {
            learn(set->values);
            for (const Parameter& each : set->layout->parameters)
                if (set->values.contains(each.key) && isNamedIn(apply.set, each) &&
                    each.needsConfirmation(set->values.at(each.key)))
                    needsAcceptance(step_->line, each.key, each.confirm);
            return;
        }
        for (const SetFile::Entry& entry : apply.set.entries)
            if (const auto found = layout_->lookUp(entry.name); found && description_.selectors.contains((*found)->key))
                if (const auto value = (*found)->quantity.parse(entry.text))
                    learn({{(*found)->key, *value}});
        if (std::ranges::none_of(apply.set.entries, [this](const auto& each) { return parameterIsOpen(each.name); }) ||
            !apply.set.problems.empty() || !QStringList{{}, recipe_.family->key}.contains(apply.set.head.family))
            for (const QString& line : set.error().message.split('\n'))
                complain(step_->line, line);
    }

    static bool isNamedIn(const SetFile& file, const Parameter& parameter) {
        return std::ranges::any_of(file.entries, [&](const SetFile::Entry& entry) {
            return entry.name.toLower().replace('.', '_') == parameter.key || entry.name == parameter.addressText();
        });
    }

    void check(const Set& set) {
        std::vector<std::pair<Parameter, int>> written;
        for (const Given& given : modesFirst(set.values)) {
            const auto found = writable(given, given.name);
            if (found && found->needsConfirmation(held_.at(found->key)))
                needsAcceptance(given.line, found->key, found->confirm);
            if (found)
                written.emplace_back(*found, given.line);
        }
        for (const auto& [each, line] : written)
            if (const Result<> bounded = checkBounds(each, held_.at(each.key), held_); !bounded)
                complain(line, bounded.error().message);
    }

    /// The parameter, if its new value is known and good. That is then in `held_`.
    std::optional<Parameter> writable(const Given& given, const QString& name) {
        std::optional<Parameter> found = parameter(name, given.line);
        const auto text = expanded(given);
        if (found && (!found->isEditable() || found->role == Role::Setpoint)) {
            complain(given.line, Msg::tr("%1 is not a setting that can be written.").arg(found->key));
            return std::nullopt;
        }
        if (found && !text) {
            held_.erase(found->key);
            modes_.erase(found->key);
        }
        if (!found || !text)
            return std::nullopt;
        const auto value = found->quantity.parse(*text);
        if (!value && !parameterIsOpen(name))
            complain(given.line, about(found->key, value.error()).value().message);
        if (!value)
            return std::nullopt;
        learn({{found->key, *value}});
        return found;
    }

    void check(const Address& address) {
        if (address.to.text.isEmpty())
            return;
        if (!address.parameter.isEmpty()) {
            if (const auto found = writable(address.to, address.parameter); found && found->role != Role::Link)
                complain(step_->line, Msg::tr("%1 is not a bus address.").arg(found->key));
            return;
        }
        if (!recipe_.family->bus->setsAddresses)
            complain(step_->line, Msg::tr("This bus has no service that sets an address. Name the parameter that "
                                          "holds it, in the field \"parameter\"."));
        const auto text = expanded(address.to);
        bool isNumber = false;
        if (const int number = text.value_or("0").toInt(&isNumber); !isNumber || number < 0 || number > 125)
            complain(address.to.line, Msg::tr("\"%1\" is not an address from 0 to 125.").arg(*text));
    }

    void checkOutput(const Given& given, const QString& name) {
        const auto text = expanded(given);
        const auto signal = layout_->lookUpOutput(name);
        const Result<> good =
            signal && text ? parseOutputs(*layout_, {{name, *text}}).map([](const auto&) {}) : signal.map([](auto) {});
        if (!good && !given.text.isEmpty() && !signalIsOpen(name))
            complain(given.line, good.error().message);
    }

    void check(const Act& act) {
        for (const Given& each : act.outputs)
            checkOutput(each, each.name);
        const auto found = layout_->lookUpAction(act.action.text);
        if (!found) {
            if (!act.action.text.isEmpty() && !dependsOnUnknownMode(description_.actions, act.action.text))
                complain(act.action.line, found.error().message);
            return;
        }
        const Action action = **found;
        if (!action.confirm.isEmpty())
            needsAcceptance(act.action.line, action.key, action.confirm);
        for (const QString& key : action.arguments)
            if (std::ranges::find(act.outputs, key, &Given::name) == act.outputs.end())
                complain(act.action.line, Msg::tr("%1 needs a value for %2.").arg(action.name, key));
        if (action.isHeld() != act.hold.has_value())
            complain(act.action.line, action.isHeld()
                                          ? Msg::tr("%1 runs while it is held: give \"seconds\".").arg(action.key)
                                          : Msg::tr("%1 ends by itself and takes no \"seconds\".").arg(action.key));
        if (action.rereads) {
            knowsAllModes_ = false;
            held_.clear();
            std::erase_if(modes_, [this](const auto& mode) {
                const Parameter* selector = layout_->parameter(mode.first);
                return selector != nullptr && selector->isOnDevice();
            });
        }
    }

    void check(const Drive& drive) {
        for (const Given& each : drive.outputs)
            checkOutput(each, each.name);
    }

    void checkSensor(const QString& signal, bool showsMotion, int line) {
        if (device_ == nullptr || !knowsAllModes_)
            return;
        if (const Result<> measured = checkIsMeasured(*device_, *layout_, signal, showsMotion); !measured)
            complain(line, measured.error().message);
    }

    void check(const Sweep& sweep) {
        checkOutput(sweep.from, "setpoint");
        checkOutput(sweep.to, "setpoint");
        checkSensor(sweep.feedback, true, step_->line);
        if (!sweep.from.text.isEmpty() && sweep.from.text == sweep.to.text)
            complain(sweep.to.line, Msg::tr("\"from\" and \"to\" must differ."));
        if (const auto feedback = signalToMeasure(*layout_, sweep.feedback); !feedback && !signalIsOpen(sweep.feedback))
            complain(step_->line, feedback.error().message);
        if (const Signal* output = layout_->signal("setpoint"); output != nullptr && !output->commit.isEmpty() &&
                                                                sweep.kind == Sweep::Kind::Hysteresis &&
                                                                !dependsOnUnknownMode(description_.signals, "setpoint"))
            complain(step_->line,
                     Msg::tr("In this mode the unit takes one target at a time, and cannot follow a ramp."));
    }

    void check(const Prompt& prompt) {
        expanded(prompt.text);
        if (!prompt.simulated.isEmpty())
            if (const auto number = numberIn(prompt.simulated, step_->measures.front().key); !number)
                complain(step_->measures.front().line, number.error().message);
    }

    void check(const Wait& /*wait*/) {}
    void check(const Store& /*store*/) {}
    void check(const PowerCycle& /*cycle*/) {}

    void check(const Measure& measure) {
        Result<QString> unit = measure.key;
        bool isOpen = false;
        if (measure.source == Measure::Source::Parameter) {
            const auto found = readable(measure.key, measure.line);
            if (!found)
                return;
            unit = found->quantity.isNumber() ? Result<QString>(found->quantity.unit)
                                              : usageError(Msg::tr("%1 is not a number.").arg(found->key));
            isOpen = parameterIsOpen(measure.key);
        } else if (measure.source == Measure::Source::Signal) {
            unit = signalToMeasure(*layout_, measure.key).map([](const Signal* each) { return each->quantity.unit; });
            isOpen = signalIsOpen(measure.key);
            checkSensor(measure.key, false, measure.line);
        } else if (measure.source == Measure::Source::Figure) {
            const auto& sweep = std::get<Sweep>(step_->work);
            unit = unitOfFigure(*layout_, sweep, measure.key);
            isOpen = unit && unit != "s" && signalIsOpen(sweep.feedback);
        }
        auto limits = unit.and_then([&](const QString& each) { return limitsOf(measure, each); });
        // Whatever the unit turns out to be, the limits must make sense in their own.
        if (!limits && isOpen)
            limits = limitsOf(measure, unitOfLimits(measure));
        if (!limits)
            complain(measure.line, limits.error().message);
    }

    const Recipe& recipe_;
    const Placeholders* placeholders_;
    const Device* device_;
    bool knowsAllModes_;
    const Description& description_;
    /// The selectors whose values are certain.
    Values modes_;
    std::shared_ptr<const Layout> layout_;
    /// What the steps so far have written or made sure of.
    Values held_;
    const Step* step_ = nullptr;
    std::vector<Problem> problems_;
};

} // namespace
} // namespace vb::recipe

namespace vb {

std::vector<Problem> findProblems(const Recipe& recipe, const Placeholders* placeholders, const Device* device) {
    return recipe::Checker(recipe, placeholders, device).run();
}

Result<> checkRecipe(const Recipe& recipe, const Placeholders* placeholders, const Device* device) {
    auto problems = findProblems(recipe, placeholders, device);
    return problems.empty() ? Result<>() : errorOf(std::move(problems), recipe.path);
}

} // namespace vb
