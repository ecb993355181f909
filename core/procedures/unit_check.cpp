#include "core/procedures/unit_check.h"

namespace vb {
namespace {

using Remembered = std::map<QString, UnitMemory::Value>;

bool isKeptSetting(const Parameter& parameter) {
    return parameter.role == Role::Setting && parameter.readable && parameter.writable;
}

bool needsStoring(const Device& device) {
    return findKey(device.layout()->actions, "store") != nullptr;
}

QStringList rememberedKeys(const Remembered& values) {
    QStringList keys;
    for (const auto& [key, value] : values)
        keys << key;
    return keys;
}

/// Reads `keys`, and returns those that differ from `values`. One that the present mode lacks differs too.
Result<QStringList> findChanged(Device& device, const Remembered& values, const QStringList& keys, const Task& task) {
    const auto layout = device.layout();
    std::vector<const Parameter*> parameters;
    QStringList changed;
    for (const QString& key : keys) {
        if (const Parameter* each = layout->parameter(key); each != nullptr && each->address == values.at(key).address)
            parameters.push_back(each);
        else
            changed << key;
    }
    if (parameters.empty())
        return changed;
    const std::vector<Reading> readings =
        device.read(parameters, {.cancelFlag = task.cancelFlag, .onTick = task.onTick});
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const QString& key = parameters[i]->key;
        if (!readings[i] && readings[i].error().kind != ErrorKind::Absent)
            return Failure(readings[i].error());
        if (readings[i] != values.at(key).raw)
            changed << key;
    }
    return changed;
}

QString shortList(const QStringList& keys) {
    constexpr qsizetype mostShown = 8;
    return keys.mid(0, mostShown).join(", ") + (keys.size() > mostShown ? ", …" : "");
}

Result<> compareFacts(Device& device, const Task& task) {
    UnitMemory& unit = device.unit();
    if (unit.facts.empty())
        return {};
    const auto present = device.askIdentity(task);
    VB_TRY(present);
    for (const Fact& known : unit.facts) {
        const Fact* now = findKey(*present, known.key);
        if (now != nullptr && now->value == known.value)
            continue;
        unit.isReplaced = true;
        unit.doubt =
            Msg::tr("Another unit has taken the place of %1: %2 is \"%3\", and was \"%4\".")
                .arg(device.identity().title(), known.label, now != nullptr ? now->value : QString(), known.value);
        break;
    }
    return {};
}

Result<> compareSettings(Device& device, const Task& task) {
    UnitMemory& unit = device.unit();
    if (unit.hasSerialNumber() || !device.parameterAccess())
        return {};
    // A restart may have brought back another mode, in which the addresses mean something else.
    VB_TRY(refreshLayout(device, task));
    const auto changed = findChanged(device, unit.settings, rememberedKeys(unit.settings), task);
    VB_TRY(changed);
    if (!changed->isEmpty())
        unit.doubt = Msg::tr("%1 came back with other settings: %2. It is another unit, or it has lost settings.")
                         .arg(device.identity().title(), shortList(*changed));
    return {};
}

} // namespace

Result<> confirmSameUnit(Device& device, const Task& task) {
    UnitMemory& unit = device.unit();
    const std::uint64_t losses = device.process().losses();
    if (unit.doubt.isEmpty()) {
        VB_TRY(compareFacts(device, task));
    }
    if (unit.doubt.isEmpty() && unit.lossesChecked != losses) {
        VB_TRY(compareSettings(device, task));
    }
    if (!unit.doubt.isEmpty())
        return deviceError(
            Msg::tr("%1 Nothing more is written or commanded. To work with it, connect again.").arg(unit.doubt));
    unit.lossesChecked = losses;
    return {};
}

Result<> confirmSameUnitAfterLoss(Device& device, const Task& task) {
    const UnitMemory& unit = device.unit();
    const bool isSure = unit.doubt.isEmpty() && unit.lossesChecked == device.process().losses();
    return isSure ? Result<>() : confirmSameUnit(device, task);
}

Result<> confirmNoLossSinceCheck(Device& device) {
    if (device.unit().lossesChecked == device.process().losses())
        return {};
    return deviceError(Msg::tr("The link was lost just before, so this may be another unit. Nothing was sent to it."));
}

Result<Claim> claimForWriting(Device& device, const Task& task) {
    auto claim = device.custody() != nullptr ? device.custody()->claim() : Claim();
    VB_TRY(claim);
    VB_TRY(confirmSameUnit(device, task));
    return claim;
}

void rememberRead(Device& device, const Parameter& parameter, Raw value) {
    UnitMemory& unit = device.unit();
    const bool isSameUnit = unit.lossesChecked == device.process().losses();
    const bool outlastsRestart = !unit.hasUnstoredSideEffects && !unit.unstored.contains(parameter.key);
    if (isKeptSetting(parameter) && isSameUnit && outlastsRestart)
        unit.settings[parameter.key] = {parameter.address, value};
}

void rememberWriting(Device& device, const Parameter& parameter) {
    UnitMemory& unit = device.unit();
    unit.settings.erase(parameter.key);
    unit.written.erase(parameter.key);
    if (needsStoring(device))
        unit.unstored.insert(parameter.key);
    if (parameter.rereads)
        rememberSideEffects(device);
}

void rememberHeld(Device& device, const Parameter& parameter, Raw value) {
    if (!isKeptSetting(parameter))
        return;
    device.unit().written[parameter.key] = {parameter.address, value};
    rememberRead(device, parameter, value);
}

void rememberSideEffects(Device& device) {
    device.unit().settings.clear();
    device.unit().hasUnstoredSideEffects = needsStoring(device);
}

Result<QStringList> findLostWrites(Device& device, const QStringList& keys, const Task& task) {
    const Remembered& written = device.unit().written;
    QStringList known;
    std::ranges::copy_if(keys, std::back_inserter(known), [&](const QString& key) { return written.contains(key); });
    return findChanged(device, written, known, task);
}

Failure lostWritesError(const QStringList& keys) {
    return deviceError(Msg::tr("The device no longer holds what was written to %1. It may have restarted: write again.")
                           .arg(shortList(keys)));
}

SideEffects::SideEffects(Device& device, const Task& task) : device_(device), losses_(device.process().losses()) {
    const QStringList keys = rememberedKeys(device.unit().written);
    const QStringList lost = findLostWrites(device, keys, task).value_or(keys);
    std::ranges::copy_if(keys, std::back_inserter(intact_), [&](const QString& key) { return !lost.contains(key); });
}

void SideEffects::accept(const QStringList& rewritten, const Task& task) const {
    QStringList keys = intact_;
    keys.removeIf([&](const QString& key) { return rewritten.contains(key); });
    const Readings now = readExisting(device_, keys, {.onTick = task.onTick});
    if (!now.failure() || device_.process().losses() != losses_)
        return;
    for (const QString& key : keys)
        device_.unit().written.erase(key);
    for (const auto& [parameter, reading] : now.items)
        if (reading)
            rememberHeld(device_, *parameter, *reading);
}

} // namespace vb
