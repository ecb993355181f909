#include "core/sets/history.h"

#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/link/line.h"
#include "core/model/stored_value.h"

#include <QDir>
#include <QJsonDocument>

namespace vb {
namespace {

constexpr int restoreStateVersion = 1;
constexpr const char* snapshotTime = "yyyyMMdd'T'HHmmsszzz'Z'";
constexpr const char* journalHead = "time,key,old,new\n# version,1\n";

QString firstWriteNote() {
    return Msg::tr("Before the first write of a connection");
}

qsizetype snapshotNumber(const QString& name) {
    return name.section('.', 0, 0).section('-', 2).toLongLong();
}

/// The oldest first. A name is "snapshot-TIME-NUMBER.toml", since a clock can be set back. Those without a number come
/// before all others, by their time.
QStringList snapshotNames(const QString& folder) {
    QStringList names = QDir(folder).entryList({"snapshot-*.toml"}, QDir::Files, QDir::Name);
    std::ranges::stable_sort(names, {}, snapshotNumber);
    return names;
}

QString withoutNote(const QString& toml) {
    const qsizetype start = toml.indexOf("\nnote = ");
    return start < 0 ? toml : toml.left(start) + toml.mid(toml.indexOf('\n', start + 1));
}

} // namespace

History::History(QString folder, const QString& descriptionFile, QStringList slots)
    : folder_(std::move(folder)),
      descriptionFile_(descriptionFile.isEmpty() ? QString() : QFileInfo(descriptionFile).absoluteFilePath()),
      slots_(std::move(slots)) {}

Result<> History::makeFolder() const {
    if (!QDir().mkpath(folder()))
        return usageError(Msg::tr("Cannot create the folder %1 for the device's history.").arg(folder()));
    return {};
}

Result<> History::beforeWrite(Device& device, const Task& task) {
    return hasSnapshot_ || isForgone_ ? Result<>() : takeSnapshot(device, firstWriteNote(), task);
}

Result<> History::beforeWrite(ParameterSet known) {
    return hasSnapshot_ || isForgone_ ? Result<>() : keepSnapshot(std::move(known), firstWriteNote());
}

Result<> History::takeSnapshot(Device& device, const QString& note, const Task& task) {
    const Result<> taken = readWillingSettings(device, task).and_then([&](ParameterSet set) {
        return keepSnapshot(std::move(set), note);
    });
    if (!taken)
        return about(Msg::tr("No snapshot could be taken, so nothing was changed"), taken.error());
    return {};
}

Result<> History::keepSnapshot(ParameterSet set, const QString& note) {
    VB_TRY(makeFolder());
    set.note = set.leftOut.isEmpty() ? note : Msg::tr("%1. Not read: %2.").arg(note, set.leftOut.join(", "));
    const QString text = setAsToml(set);
    const QStringList names = snapshotNames(folder());
    const auto latest = readFile(pathOf(names.value(names.size() - 1)), setSizeLimit);
    if (!set.values.empty() && (!latest || withoutNote(QString::fromUtf8(*latest)) != withoutNote(text))) {
        const qsizetype number = std::max(names.size(), snapshotNumber(names.value(names.size() - 1))) + 1;
        const QString time = QDateTime::currentDateTimeUtc().toString(snapshotTime);
        VB_TRY(writeFile(pathOf(QString("snapshot-%1-%2.toml").arg(time).arg(number)), text.toUtf8()));
    }
    VB_TRY(changeMemory([&](WriteMemory& memory) { memory.startFrom(set); }));
    hasSnapshot_ = true;
    latest_ = std::move(set);
    latestAt_ = steadyNow();
    return {};
}

Result<> History::changeMemory(const std::function<void(WriteMemory&)>& change) const {
    const auto before = memory();
    VB_TRY(before);
    WriteMemory after = *before;
    change(after);
    return after == *before ? Result<>() : after.save(pathOf("memory.json"));
}

std::optional<ParameterSet> History::settingsWithoutReading(const Device& device) const {
    // Reading all again takes a minute on a slow bus, and each write has been read back.
    constexpr Duration freshFor = 5min;
    const auto written = memory();
    if (latest_ && written && !written->hadSideEffects && steadyNow() - latestAt_ < freshFor &&
        device.process().losses() == 0 && latest_->layout->selectors == device.layout()->selectors)
        return written->appliedTo(*latest_, device.description());
    return std::nullopt;
}

void History::afterStore(Device& device, const Task& task) {
    if (const Result<> noted = changeMemory([](WriteMemory& memory) { memory.unstored.clear(); }); !noted)
        task.warn(noted.error().message);
    afterChange(device, Msg::tr("After storing"), task);
}

void History::afterAction(Device& device, const QString& note, const Task& task) {
    latest_.reset();
    afterChange(device, note, task);
}

void History::afterChange(Device& device, const QString& note, const Task& task) {
    const std::optional<ParameterSet> known = settingsWithoutReading(device);
    if (isForgone_ || (!known && !readsAfterwards_))
        return;
    const Result<ParameterSet> present =
        known ? *known : readWillingSettings(device, {.cancelFlag = task.cancelFlag, .onTick = task.onTick});
    const Result<> kept = present.and_then([&](const ParameterSet& set) { return keepSnapshot(set, note); });
    if (!kept)
        task.warn(Msg::tr("No snapshot of the new state could be taken. %1").arg(kept.error().message));
}

Result<std::optional<ParameterSet>> History::lastKnown(const QString& family, const Description& description) const {
    const QStringList names = snapshotNames(folder());
    if (names.isEmpty())
        return std::nullopt;
    const auto written = memory();
    VB_TRY(written);
    const auto snapshot = readSetFile(pathOf(names.back())).and_then([&](const SetFile& file) {
        return interpretSet(file, family, description);
    });
    VB_TRY(snapshot);
    return written->appliedTo(*snapshot, description);
}

std::vector<History::Snapshot> History::snapshots() const {
    std::vector<Snapshot> all;
    for (const QString& name : snapshotNames(folder())) {
        QFile file(pathOf(name));
        const QString head = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.read(2000)) : QString();
        const QDateTime time(QDate::fromString(name.mid(9, 8), "yyyyMMdd"),
                             QTime::fromString(name.mid(18, 9), "HHmmsszzz"), Qt::UTC);
        const QString quoted = head.section("\nnote = ", 1).section('\n', 0, 0);
        all.push_back({file.fileName(), time, quoted.mid(1, quoted.size() - 2).replace("\\\"", "\"")});
    }
    std::ranges::reverse(all);
    return all;
}

Result<> History::journal(const WriteEvent& write, bool needsStoring) {
    VB_TRY(makeFolder());
    const Quantity& quantity = write.parameter.quantity;
    const QString path = pathOf("journal.csv");
    const QString line = (QFileInfo(path).size() == 0 ? journalHead : "") +
                         csvLine({QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs), write.parameter.key,
                                  write.before ? quantity.formatWithUnit(*write.before) : QString(),
                                  quantity.formatWithUnit(write.after)});
    const Result<> noted = appendToFile(path, line.toUtf8()).and_then([&] {
        return changeMemory([&](WriteMemory& memory) { memory.note(write, needsStoring); });
    });
    if (!noted)
        return deviceError(Msg::tr("It was written, but is not noted in the history. %1").arg(noted.error().message));
    return {};
}

Result<std::vector<History::JournalLine>> History::journalLines(std::size_t limit) const {
    std::vector<JournalLine> lines;
    if (QFileInfo(pathOf("journal.csv")).size() == 0)
        return lines;
    const auto table = readTable(pathOf("journal.csv"), {{"time"}, {"key"}, {"old"}, {"new"}});
    VB_TRY(table);
    for (auto row = table->rows.rbegin(); row != table->rows.rend() && lines.size() < limit; ++row) {
        const auto cell = [&](const char* name) { return unguarded(row->cells.value(*table->column({name}))); };
        lines.push_back(
            {QDateTime::fromString(cell("time"), Qt::ISODateWithMs), cell("key"), cell("old"), cell("new")});
    }
    return lines;
}

Result<> History::beginRestore(const ParameterSet& before, const ParameterSet& target, bool stores) {
    VB_TRY(makeFolder());
    // One file, so that a crash leaves all of it or nothing.
    QJsonObject state{{"version", restoreStateVersion},
                      {"started", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)},
                      {"stores", stores},
                      {"before", setAsToml(before)},
                      {"target", setAsToml(target)}};
    if (const auto earlier = restoreState())
        state["earlier"] = *earlier;
    return writeFile(pathOf("restore.json"), QJsonDocument(state).toJson());
}

Result<QJsonObject> History::restoreState() const {
    const auto bytes = readFile(pathOf("restore.json"), 4 * setSizeLimit);
    VB_TRY(bytes);
    QJsonObject state = QJsonDocument::fromJson(*bytes).object();
    if (state["version"] != restoreStateVersion)
        return usageError(Msg::tr("%1 is damaged, or from a newer Valvebench. Restore a snapshot instead.")
                              .arg(pathOf("restore.json")));
    return state;
}

Result<> History::changeRestoreState(const std::function<void(QJsonObject&)>& change) {
    auto state = restoreState();
    VB_TRY(state);
    change(*state);
    return writeFile(pathOf("restore.json"), QJsonDocument(*state).toJson());
}

Result<> History::noteDisplaced(const Parameter& parameter, Raw value) {
    return changeRestoreState([&](QJsonObject& state) {
        QJsonObject displaced = state["displaced"].toObject();
        displaced[parameter.key] = StoredValue::of(parameter.quantity, value).toJson();
        state["displaced"] = displaced;
    });
}

Result<> History::noteStoring() {
    return changeRestoreState([](QJsonObject& state) { state["storing"] = true; });
}

void History::endRestore(const std::function<bool(const QString& key)>& isSettled) {
    const QJsonObject earlier = restoreState().value_or(QJsonObject()).value("earlier").toObject();
    const auto target = parseSetFile(earlier["target"].toString(), pathOf("restore.json"));
    // If the earlier state cannot be written back, this one stays open, which still warns of a mixture.
    if (target && !std::ranges::all_of(target->entries, isSettled, &SetFile::Entry::name))
        std::ignore = writeFile(pathOf("restore.json"), QJsonDocument(earlier).toJson());
    else
        QFile::remove(pathOf("restore.json"));
}

bool History::hasOpenRestore() const {
    return QFile::exists(pathOf("restore.json"));
}

Result<History::OpenRestore> History::openRestore() const {
    if (!hasOpenRestore())
        return usageError(Msg::tr("No restore of this device was interrupted."));
    const auto state = restoreState();
    VB_TRY(state);
    auto before = parseSetFile((*state)["before"].toString(), pathOf("restore.json"));
    VB_TRY(before);
    auto target = parseSetFile((*state)["target"].toString(), pathOf("restore.json"));
    VB_TRY(target);
    OpenRestore open{QDateTime::fromString((*state)["started"].toString(), Qt::ISODate), std::move(*before),
                     std::move(*target), (*state)["stores"].toBool(), (*state)["storing"].toBool()};
    const QJsonObject displaced = (*state)["displaced"].toObject();
    for (auto each = displaced.begin(); each != displaced.end(); ++each)
        open.displaced[each.key()] = StoredValue::fromJson(*each).raw();
    return open;
}

std::shared_ptr<History> historyOf(const Device& device) {
    return std::dynamic_pointer_cast<History>(device.history());
}

} // namespace vb
