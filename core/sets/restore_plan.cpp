#include "core/procedures/writing.h"
#include "core/sets/convergence.h"
#include "core/sets/restore.h"

namespace vb {
namespace {

/// Families that are described by a vendor's file hold many products, whose equal keys need not mean the same.
Result<> checkSameProduct(const ParameterSet& present, const ParameterSet& wanted) {
    if (present.family != wanted.family)
        return usageError(Msg::tr("The set is for the family %1, not for %2.").arg(wanted.family, present.family));
    for (const char* key : {"vendor_id", "device_id", "product_code"}) {
        const QString ours = present.identityOf(key);
        const QString theirs = wanted.identityOf(key);
        if (!ours.isEmpty() && !theirs.isEmpty() && ours != theirs && present.model != wanted.model)
            return usageError(Msg::tr("The set is for %1 (%2 %3), but the device is %4 (%5). To use it all the same, "
                                      "remove its identity.")
                                  .arg(wanted.model, key, theirs, present.model, ours));
    }
    return {};
}

class Planning {
public:
    Planning(const Device& device, const ParameterSet& present, const ParameterSet& wanted)
        : device_(device),
          plan_{.before = present, .wanted = wanted, .target = present},
          old_(indexOf(*present.layout)) {}

    Result<RestorePlan> run(const std::set<QString>& kept) {
        for (const QString& key : plan_.wanted.leftOut)
            skip(key, Msg::tr("Live values, commands and link settings are never restored."));
        adopt(kept);
        for (const Parameter& each : plan_.target.layout->parameters)
            if (plan_.target.values.contains(each.key))
                consider(each);
        Values all = plan_.target.values;
        for (const Parameter& each : plan_.target.layout->parameters)
            if (const auto old = presentValue(each))
                all.try_emplace(each.key, *old);
        for (const RestorePlan::Step& step : plan_.steps)
            if (const Result<> legal = checkBounds(step.parameter, step.value, all);
                !legal && checkBounds(step.parameter, step.value, plan_.wanted.values))
                problems_ << legal.error().message;
        if (!problems_.isEmpty())
            return usageError(problems_.join('\n'));
        std::ranges::stable_sort(plan_.steps, {}, [&](const RestorePlan::Step& step) {
            return writeRank(device_.description(), step.parameter, step.value);
        });
        checkRunning();
        return std::move(plan_);
    }

private:
    void checkRunning() {
        const Snapshot now = device_.process().snapshot();
        bool reshapes = false;
        for (RestorePlan::Step& step : plan_.steps) {
            if (!reshapesSetpoint(*plan_.before.layout, device_.description(), step.parameter, step.value))
                continue;
            // One warning says it for all of them.
            if (now.runs() && !reshapes)
                step.warning = (step.warning + ' ' + runningWarning()).trimmed();
            reshapes = true;
        }
        plan_.needsStandstill = reshapes && !now.runs();
        plan_.reshapesWhileRunning = reshapes && now.runs();
    }

    void skip(const QString& key, const QString& reason) {
        plan_.skipped << key + ": " + reason;
        plan_.target.values.erase(key);
    }

    /// Takes the wanted values into the layout that this device will have with them.
    void adopt(const std::set<QString>& kept) {
        ParameterSet& target = plan_.target;
        target.values = plan_.wanted.values;
        std::erase_if(target.values, [&](const auto& each) { return kept.contains(each.first); });
        target.layout = resolveWith(device_.description(), plan_.before.layout->selectors, target.values);
        const auto index = indexOf(*target.layout);
        for (const Parameter& source : plan_.wanted.layout->parameters) {
            if (!target.values.contains(source.key))
                continue;
            const Parameter* parameter = index.value(source.key);
            if (parameter == nullptr || !isSetting(*parameter))
                skip(source.key, Msg::tr("Not on this device."));
            else if (const auto value =
                         convertValue(target.values.at(source.key), source.quantity, parameter->quantity))
                target.values[source.key] = *value;
            else
                problems_ << source.key + ": " + value.error().message;
        }
        target.layout = resolveWith(device_.description(), plan_.before.layout->selectors, target.values);
    }

    bool existsNow(const Parameter& parameter) const {
        return old_.contains(parameter.key) && old_[parameter.key]->address == parameter.address;
    }

    std::optional<Raw> presentValue(const Parameter& parameter) const {
        const auto found = plan_.before.values.find(parameter.key);
        return existsNow(parameter) && found != plan_.before.values.end() ? std::optional(found->second) : std::nullopt;
    }

    void consider(const Parameter& parameter) {
        const QString& key = parameter.key;
        const Raw value = plan_.target.values.at(key);
        const std::optional<Raw> old = presentValue(parameter);
        if (old == value)
            return;
        if (!parameter.restorable)
            skip(key, Msg::tr("It differs, but a restore never writes it. Check it, and set it by its name."));
        else if (plan_.before.leftOut.contains(key))
            problems_ << Msg::tr("%1 cannot be read, so it could be neither verified nor put back.").arg(key);
        else if (!old && existsNow(parameter))
            skip(key, Msg::tr("Not on this device."));
        else if (checkValue(parameter, value, {}) ||
                 unlockingSelector(device_.description(), *plan_.target.layout, parameter, value,
                                   plan_.target.values) != nullptr)
            plan_.steps.push_back({parameter, old ? old_[key]->quantity.formatWithUnit(*old) : QString(), value,
                                   warningFor(parameter, value)});
        else if (const Parameter* source = plan_.wanted.layout->parameter(key);
                 checkValue(*source, plan_.wanted.values.at(key), {}))
            problems_ << checkValue(parameter, value, {}).error().message;
        else
            skip(key,
                 Msg::tr("%1 is outside its range, and is not written.").arg(parameter.quantity.formatWithUnit(value)));
    }

    QString warningFor(const Parameter& parameter, Raw value) const {
        if (parameter.role == Role::Local && device_.assumptions().contains(parameter.key))
            return Msg::tr("The set was made for another value than was stated for this device. Leave it out unless "
                           "the device really is like the set's.");
        return parameter.needsConfirmation(value) ? parameter.confirm : QString();
    }

    const Device& device_;
    RestorePlan plan_;
    QHash<QString, const Parameter*> old_;
    QStringList problems_;
};

} // namespace

QStringList RestorePlan::warnings() const {
    QStringList texts;
    for (const Step& step : steps)
        if (!step.warning.isEmpty())
            texts << step.parameter.name + ": " + step.warning;
    return texts;
}

Result<RestorePlan> planRestore(const Device& device, const ParameterSet& present, const ParameterSet& wanted,
                                const std::set<QString>& kept) {
    VB_TRY(checkSameProduct(present, wanted));
    return Planning(device, present, wanted).run(kept);
}

Result<RestorePlan> planRestore(Device& device, const SetFile& file, const Task& task) {
    const auto present = readWillingSettings(device, task);
    VB_TRY(present);
    if (file.head.family == present->family) {
        VB_TRY(checkSameProduct(*present, file.head));
    }
    const auto wanted = interpretSet(file, present->family, device.description(), &*present);
    VB_TRY(wanted);
    return planRestore(device, *present, *wanted);
}

} // namespace vb
