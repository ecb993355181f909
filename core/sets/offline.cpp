#include "core/sets/offline.h"

#include <QDir>

namespace vb {
namespace {

class IdleClock final : public Clock {
public:
    Instant now() const override { return {}; }
    bool waitUntil(const Predicate& condition, Duration /*timeout*/) override { return condition(); }
};

Clock& idleClock() {
    static IdleClock clock;
    return clock;
}

/// A set travels to other computers, where its description is most likely to lie beside it.
QString findDescriptionFile(const SetFile& file) {
    const QString& named = file.head.descriptionFile;
    const QDir folder = QFileInfo(file.source).dir();
    const QString beside = folder.filePath(QString(named).replace('\\', '/').section('/', -1));
    return named.isEmpty() ? named : QFileInfo(beside).isFile() ? beside : folder.filePath(named);
}

Result<std::shared_ptr<const Description>> descriptionFor(const ParameterSet& head, const Family& family) {
    const QString deviceId = head.identityOf("device_id");
    if (family.files != nullptr && family.files->fromLibrary != nullptr && !family.fileIsOptional &&
        !deviceId.isEmpty() && !QFileInfo::exists(head.descriptionFile))
        if (auto description = family.files->fromLibrary(head.identityOf("vendor_id").toInt(), deviceId.toInt()))
            return description;
    // The bench's own devices have their files compiled in.
    for (const QFileInfo& own : QDir(":/devices/" + family.key).entryInfoList({"simulated-*"}))
        if (head.descriptionFile.isEmpty())
            if (auto description = family.describe({.descriptionFile = own.filePath()});
                description && (*description)->name == head.model)
                return description;
    return family.describe({.descriptionFile = head.descriptionFile, .slots = head.slots});
}

} // namespace

Result<DescribedSet> describeSet(const SetFile& file, const std::vector<Family>& families, const QString& family,
                                 const ConnectRequest& request) {
    const QString unnamed = family.isEmpty() ? file.describedFamily : family.toLower();
    const QString key = file.head.family.isEmpty() ? unnamed : file.head.family;
    const Family* found = findKey(families, key);
    if (found == nullptr && !file.problems.empty())
        return usageError(
            Msg::tr("%1, line %2: %3")
                .arg(file.source, QString::number(file.problems.front().first), file.problems.front().second));
    if (found == nullptr)
        return usageError(key.isEmpty()
                              ? Msg::tr("%1 does not say which family it is for. Name the family.").arg(file.source)
                              : Msg::tr("%1, line %2: There is no family \"%3\".")
                                    .arg(file.source, QString::number(file.familyLine), key));
    SetFile completed = file;
    completed.head.descriptionFile =
        request.descriptionFile.isEmpty() ? findDescriptionFile(file) : request.descriptionFile;
    if (!request.slots.isEmpty())
        completed.head.slots = request.slots;
    if (!family.isEmpty() && key != family.toLower())
        completed.problems.emplace_back(file.familyLine,
                                        Msg::tr("The set is for the family %1, not for %2.").arg(key, family));
    const auto description = descriptionFor(completed.head, *found);
    VB_TRY(description);
    const auto assumed = parseAssumptions(**description, request.settings);
    VB_TRY(assumed);
    const ParameterSet modes{.model = (*description)->name, .layout = (*description)->resolve(*assumed)};
    return interpretSet(completed, key, **description, &modes).map([&](ParameterSet set) {
        return DescribedSet{std::move(set), *description};
    });
}

Result<DescribedSet> newSet(const Family& family, const ConnectRequest& request) {
    const auto description = family.describe(request);
    VB_TRY(description);
    const auto assumed = parseAssumptions(**description, request.settings);
    VB_TRY(assumed);
    ParameterSet set = defaultsOf({.family = family.key,
                                   .model = (*description)->name,
                                   .descriptionFile = request.descriptionFile.isEmpty()
                                                          ? QString()
                                                          : QFileInfo(request.descriptionFile).absoluteFilePath(),
                                   .slots = request.slots,
                                   .layout = (*description)->resolve(*assumed)});
    for (const auto& [key, value] : *assumed)
        if (const Parameter* parameter = set.layout->parameter(key))
            (isSetting(*parameter) ? set.values : set.variant)[key] = value;
    return DescribedSet{std::move(set), *description};
}

OfflineDevice::OfflineDevice(const DescribedSet& source, const QString& name)
    : Device({.family = source.set.family, .model = source.set.model, .link = name}, source.description, idleClock()) {
    assign(source.set);
}

ParameterSet OfflineDevice::set() const {
    const std::scoped_lock lock(mutex_);
    ParameterSet shown = set_;
    const auto index = indexOf(*shown.layout);
    // The values of other modes stay, in case the user goes back.
    std::erase_if(shown.values, [&](const auto& each) { return !index.contains(each.first); });
    return shown;
}

void OfflineDevice::assign(const ParameterSet& set) {
    {
        const std::scoped_lock lock(mutex_);
        set_ = set;
    }
    for (const auto& [key, value] : set.layout->selectors)
        assume(key, value);
    process().setLayout(set.layout);
}

std::vector<Reading> OfflineDevice::read(const std::vector<const Parameter*>& parameters, const Task& /*task*/) {
    const std::scoped_lock lock(mutex_);
    std::vector<Reading> readings;
    readings.reserve(parameters.size());
    for (const Parameter* each : parameters) {
        const auto found = set_.values.find(each->key);
        readings.push_back(found != set_.values.end() ? Reading(found->second)
                                                      : Failure({ErrorKind::Absent, Msg::tr("Not in this set.")}));
    }
    return readings;
}

Result<> OfflineDevice::write(const Parameter& parameter, Raw value, const Task& /*task*/) {
    if (!isSetting(parameter))
        return usageError(Msg::tr("Live values, commands and link settings are never restored."));
    const std::scoped_lock lock(mutex_);
    set_.values[parameter.key] = value;
    return {};
}

Result<> OfflineDevice::prepareControl(const Task& /*task*/) {
    return usageError(Msg::tr("This is a parameter set, not a device."));
}

void OfflineDevice::layoutChanged() {
    const std::scoped_lock lock(mutex_);
    const auto before = std::exchange(set_.layout, layout());
    const auto old = indexOf(*before);
    for (const Parameter& each : set_.layout->parameters) {
        if (each.role == Role::Local &&
            (set_.values.contains(each.key) || set_.layout->selectors.at(each.key) != each.defaultValue))
            set_.values[each.key] = set_.layout->selectors.at(each.key);
        else if (isSetting(each) && each.defaultValue && !old.contains(each.key))
            set_.values.try_emplace(each.key, *each.defaultValue);
    }
}

} // namespace vb
