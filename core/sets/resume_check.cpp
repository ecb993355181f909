#include "core/sets/resume_check.h"

#include "core/procedures/writing.h"

namespace vb {
namespace {

std::optional<Raw> valueIn(const ParameterSet& set, const Parameter& parameter) {
    const Parameter* there = set.layout->parameter(parameter.key);
    const auto found = set.values.find(parameter.key);
    if (there == nullptr || there->address != parameter.address || found == set.values.end())
        return std::nullopt;
    return found->second;
}

bool isChangedBy(const ParameterSet& before, const ParameterSet& target, const Parameter& parameter) {
    return valueIn(target, parameter) && valueIn(target, parameter) != valueIn(before, parameter);
}

/// A bound is moved out of the way to the value that another bounded parameter is to get.
bool isValueOfItsNeighbours(const Parameter& parameter, Raw value, const ParameterSet& before,
                            const ParameterSet& target) {
    const auto isBounded = [](const Parameter& each) { return !each.atLeast.isEmpty() || !each.atMost.isEmpty(); };
    return isBounded(parameter) && std::ranges::any_of(target.layout->parameters, [&](const Parameter& each) {
               const auto isIn = [&](const ParameterSet& set) {
                   const auto there = valueIn(set, each);
                   return there && parameter.quantity.isRoundingOf(value, *there);
               };
               return isBounded(each) && isChangedBy(before, target, each) && (isIn(before) || isIn(target));
           });
}

/// The settings that neither end of the restore, nor a step on its way, explains.
QStringList strangeSettings(const ParameterSet& present, const ParameterSet& before, const ParameterSet& target) {
    const bool hadSideEffects = std::ranges::any_of(target.layout->parameters, [&](const Parameter& each) {
        return each.rereads && isChangedBy(before, target, each);
    });
    QStringList keys;
    for (const Parameter& each : present.layout->parameters) {
        const auto now = valueIn(present, each);
        const auto old = valueIn(before, each);
        const auto wanted = valueIn(target, each);
        if (!each.isOnDevice() || !now || !old || now == old || (wanted && each.quantity.isRoundingOf(*now, *wanted)))
            continue;
        const bool madeRoom = wanted && isValueOfItsNeighbours(each, *now, before, target);
        if (!madeRoom && !(hadSideEffects && now == each.defaultValue))
            keys << each.key;
    }
    return keys;
}

QString doubtAboutUnit(const ParameterSet& present, const ParameterSet& before, const ParameterSet& target) {
    const auto nameOf = [](const ParameterSet& set) {
        QStringList parts{set.identityOf("vendor_id"), set.identityOf("device_id"), set.identityOf("product_code"),
                          set.serialNumber()};
        parts.removeAll(QString());
        return parts.join(" / ");
    };
    const bool knowsSerial = !before.serialNumber().isEmpty();
    if (knowsSerial && nameOf(before) != nameOf(present))
        return Msg::tr("The restore was begun on the unit %1, and this is %2. It would get the other unit's values.")
            .arg(nameOf(before), nameOf(present));
    const QStringList strange = knowsSerial ? QStringList() : strangeSettings(present, before, target);
    if (strange.isEmpty())
        return {};
    return Msg::tr("This may not be the unit on which the restore was begun: it holds other values in %1. It would get "
                   "that unit's values.")
        .arg(strange.mid(0, 8).join(", "));
}

} // namespace

QStringList doubtsAboutResuming(const Device& device, const ParameterSet& present, const ParameterSet& before,
                                const ParameterSet& target) {
    QStringList doubts{doubtAboutUnit(present, before, target)};
    const auto reshapes = [&](const Parameter& each) {
        return isChangedBy(before, target, each) &&
               reshapesSetpoint(*before.layout, device.description(), each, target.values.at(each.key));
    };
    if (device.process().snapshot().runs() && std::ranges::any_of(target.layout->parameters, reshapes))
        doubts << runningWarning();
    doubts.removeAll(QString());
    return doubts;
}

} // namespace vb
