#include "core/machine/memory/reference.h"

#include <QDir>
#include <QFileInfo>

namespace vb {
namespace {

QString milestonePath(const QString& historyFolder, Milestone milestone) {
    return historyFolder + (milestone == Milestone::Reference ? "/reference.toml" : "/as-found.toml");
}

Result<std::optional<ParameterSet>> readReference(const Device& device) {
    return readMilestone(historyOf(device)->folder(), Milestone::Reference, device.identity().family,
                         device.description());
}

} // namespace

Result<> keepMilestone(const QString& historyFolder, Milestone milestone, const ParameterSet& set) {
    QDir().mkpath(historyFolder);
    return saveSet(set, milestonePath(historyFolder, milestone));
}

Result<std::optional<ParameterSet>> readMilestone(const QString& historyFolder, Milestone milestone,
                                                  const QString& family, const Description& description) {
    const QString path = milestonePath(historyFolder, milestone);
    if (!QFileInfo::exists(path))
        return std::nullopt;
    return readSetFile(path)
        .and_then([&](const SetFile& file) { return interpretSet(file, family, description); })
        .map([](ParameterSet set) { return std::optional(std::move(set)); });
}

Result<> takeMilestone(Device& device, Milestone milestone, const Task& task) {
    auto set = readWillingSettings(device, task);
    VB_TRY(set);
    if (!set->leftOut.isEmpty())
        task.warn(Msg::tr("Not read: %1.").arg(set->leftOut.join(", ")));
    set->note = milestone == Milestone::Reference ? Msg::tr("The machine's backup") : Msg::tr("As found");
    VB_TRY(historyOf(device)->keepSnapshot(*set, set->note));
    return keepMilestone(historyOf(device)->folder(), milestone, *set);
}

Result<ParameterSet> referenceOf(const Device& device) {
    auto known = readReference(device);
    if (known && !*known)
        known = historyOf(device)->lastKnown(device.identity().family, device.description());
    VB_TRY(known);
    if (const std::optional<ParameterSet>& set = *known)
        return *set;
    return usageError(Msg::tr("It has no reference yet. Back up the machine first."));
}

Result<Changes> checkAgainstReference(Device& device, const Task& task) {
    const auto reference = referenceOf(device);
    VB_TRY(reference);
    const auto present = readWillingSettings(device, task);
    VB_TRY(present);
    WriteMemory written = historyOf(device)->memory().value_or(WriteMemory());
    written.hadSideEffects = false;
    Changes changes = changesBetween(*reference, *present, written);
    for (const QString& key : present->leftOut)
        if (const Parameter* then = reference->layout->parameter(key); reference->values.contains(key))
            changes.values.push_back(
                {key, then->name, then->quantity.formatWithUnit(reference->values.at(key)), Msg::tr("(not read)")});
    if (changes.kind == Changes::Kind::Same && !changes.values.empty())
        changes.kind = Changes::Kind::Changed;
    return changes;
}

Result<> acceptUnit(const Device& device, const ParameterSet& present) {
    auto reference = readReference(device);
    VB_TRY(reference);
    std::optional<ParameterSet>& set = *reference;
    if (!set || set->serialNumber() == present.serialNumber())
        return {};
    set->identity = present.identity;
    return keepMilestone(historyOf(device)->folder(), Milestone::Reference, *set);
}

} // namespace vb
