#include "core/machine/memory/changes.h"

#include "core/machine/memory/notebook.h"
#include "core/machine/memory/reference.h"

namespace vb {
namespace {

bool isAnotherUnit(const ParameterSet& known, const ParameterSet& present) {
    const auto differ = [](const QString& a, const QString& b) { return !a.isEmpty() && !b.isEmpty() && a != b; };
    return differ(known.serialNumber(), present.serialNumber()) ||
           std::ranges::any_of(QStringList{"vendor_id", "device_id", "product_code"}, [&](const QString& key) {
               return differ(known.identityOf(key), present.identityOf(key));
           });
}

Result<ParameterSet> readNameplateAnd(Device& device, QStringList keys, const Task& task) {
    ParameterSet set = emptySetOf(device);
    for (const Parameter& each : set.layout->parameters)
        if (identifies(device.description(), each) && each.key.startsWith("serial"))
            keys << each.key;
    const Readings readings = readExisting(device, keys, task);
    VB_TRY(readings.failure());
    for (const auto& [parameter, reading] : readings.items) {
        if (reading && isSetting(*parameter))
            set.values[parameter->key] = *reading;
        else if (reading)
            set.identity.emplace_back(parameter->key, parameter->quantity.format(*reading));
    }
    return set;
}

} // namespace

QString Changes::summary() const {
    if (kind == Kind::Same)
        return {};
    if (kind == Kind::Replaced)
        return (serialBefore == serialNow ? Msg::tr("It has been replaced by another product.")
                                          : Msg::tr("It has been replaced: the serial number is %1, and was %2.")
                                                .arg(serialNow, serialBefore)) +
               ' ' + Msg::tr("Settings that differ: %1.").arg(values.size());
    const auto lost = std::ranges::count_if(values, &Value::isLost);
    QStringList sentences;
    if (lost > 0)
        sentences << Msg::tr("Values that were not stored and have been lost, as in a power cycle: %1.").arg(lost);
    if (lost == std::ssize(values))
        return sentences.join(' ');
    sentences << Msg::tr("Settings that have been changed: %1.").arg(std::ssize(values) - lost);
    if (looksFactoryFresh)
        sentences << Msg::tr("It holds factory settings again.");
    if (serialNow.isEmpty())
        sentences << Msg::tr("It has no serial number, so it may also be another unit.");
    return sentences.join(' ');
}

QStringList Changes::valueLines() const {
    QStringList lines;
    for (const Value& each : values)
        lines << QString("%1: %2 → %3").arg(each.name, each.before, each.now);
    return lines;
}

QString Changes::unstoredText() const {
    QStringList names;
    for (const auto& [key, stored] : unstored) {
        const Parameter* parameter = known.layout->parameter(key);
        names << (parameter != nullptr ? parameter->name : key);
    }
    if (names.isEmpty())
        return {};
    return Msg::tr("Written but not stored, so a power cycle loses it: %1.")
        .arg(names.mid(0, 8).join(", ") + (names.size() > 8 ? ", …" : ""));
}

Changes changesBetween(const ParameterSet& known, const ParameterSet& present, const WriteMemory& written) {
    Changes changes{.serialBefore = known.serialNumber(), .serialNow = present.serialNumber(), .known = known};
    const bool isReplaced = isAnotherUnit(known, present);
    const auto index = indexOf(*known.layout);
    bool areDefaults = true;
    for (const Parameter& each : present.layout->parameters) {
        const Parameter* then = index.value(each.key);
        if (then == nullptr || each.role == Role::Local || then->address != each.address ||
            !known.values.contains(each.key) || !present.values.contains(each.key))
            continue;
        const Raw before = known.values.at(each.key);
        const Raw now = present.values.at(each.key);
        const auto unstored = isReplaced ? written.unstored.end() : written.unstored.find(each.key);
        const bool wasUnstored = unstored != written.unstored.end();
        const std::optional<Raw> stored = wasUnstored && unstored->second.stored
                                              ? std::optional(unstored->second.stored.value_or(0).raw())
                                              : std::nullopt;
        if (wasUnstored && unstored->second.written.raw() == now)
            changes.unstored[each.key] = stored;
        // A side effect of our own write is no news.
        if (before == now ||
            (written.hadSideEffects && !isReplaced && !written.sinceSnapshot.contains(each.key) && !wasUnstored))
            continue;
        changes.values.push_back({each.key, each.name, then->quantity.formatWithUnit(before),
                                  each.quantity.formatWithUnit(now), wasUnstored && stored.value_or(now) == now});
        areDefaults = areDefaults && each.defaultValue == now;
    }
    changes.looksFactoryFresh = areDefaults && changes.values.size() > 1;
    if (isReplaced)
        changes.kind = Changes::Kind::Replaced;
    else if (!changes.values.empty())
        changes.kind = Changes::Kind::Changed;
    return changes;
}

Result<std::optional<Changes>> noticeChanges(const Device& device, const ParameterSet& present) {
    const auto history = historyOf(device);
    if (!history || !Notebook::of(device).machineNotice().isEmpty())
        return std::nullopt;
    const auto known = history->lastKnown(device.identity().family, device.description());
    if (!known)
        return about(Msg::tr("It cannot be compared with its last known state"), known.error());
    const auto written = history->memory();
    VB_TRY(written);
    const std::optional<ParameterSet>& last = *known;
    if (!last)
        return std::nullopt;
    ParameterSet whole = present;
    if (const Fact* serial = findKey(device.unit().facts, "serial_number");
        serial != nullptr && whole.serialNumber().isEmpty())
        whole.identity.emplace_back(serial->key, serial->value);
    return changesBetween(*last, whole, *written);
}

Result<std::optional<Changes>> noticeQuickly(Device& device, const Task& task) {
    const auto history = historyOf(device);
    if (!history || !device.parameterAccess() || history->snapshots().empty())
        return std::nullopt;
    const auto written = history->memory();
    VB_TRY(written);
    QStringList keys;
    for (const auto& [key, each] : written->unstored)
        keys << key;
    auto changes = readNameplateAnd(device, keys, task).and_then([&](const ParameterSet& part) {
        return noticeChanges(device, part);
    });
    // How another unit differs takes all its settings to tell.
    if (changes && changes->value_or(Changes()).kind == Changes::Kind::Replaced)
        return readWillingSettings(device, task).and_then([&](const ParameterSet& all) {
            return noticeChanges(device, all);
        });
    return changes;
}

Result<RestorePlan> planPuttingBack(Device& device, const ParameterSet& known, const Task& task) {
    return parseSetFile(setAsToml(known), "known.toml").and_then([&](const SetFile& file) {
        return planRestore(device, file, task);
    });
}

RestoreReport putBack(Device& device, const RestorePlan& plan, bool store, const Task& task) {
    RestoreReport report = restore(device, plan, store, task);
    if (const Result<> noted = report.outcome ? acceptUnit(device, plan.before) : Result<>(); !noted)
        task.warn(noted.error().message);
    return report;
}

} // namespace vb
