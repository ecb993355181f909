#include "core/sets/write_memory.h"

#include "core/formats/files.h"
#include "core/sets/set_file.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace vb {
namespace {

constexpr int writeMemoryVersion = 1;

} // namespace

void WriteMemory::note(const WriteEvent& write, bool needsStoring) {
    const Parameter& parameter = write.parameter;
    hadSideEffects = hadSideEffects || parameter.rereads;
    if (!isSetting(parameter))
        return;
    const StoredValue value = StoredValue::of(parameter.quantity, write.after);
    sinceSnapshot[parameter.key] = value;
    if (!needsStoring)
        return;
    const auto before = write.before ? std::optional(StoredValue::of(parameter.quantity, *write.before)) : std::nullopt;
    const auto earlier = unstored.find(parameter.key);
    const bool followsEarlier = earlier != unstored.end() && earlier->second.written == before;
    const std::optional<StoredValue> stored = followsEarlier ? earlier->second.stored : before;
    if (stored == value)
        unstored.erase(parameter.key);
    else
        unstored[parameter.key] = {value, stored};
}

void WriteMemory::startFrom(const ParameterSet& present) {
    sinceSnapshot.clear();
    hadSideEffects = false;
    std::erase_if(unstored, [&](const auto& each) {
        const auto held = present.values.find(each.first);
        return held != present.values.end() ? held->second != each.second.written.raw()
                                            : !present.leftOut.contains(each.first);
    });
}

ParameterSet WriteMemory::appliedTo(ParameterSet snapshot, const Description& description) const {
    if (sinceSnapshot.empty())
        return snapshot;
    for (const auto& [key, value] : sinceSnapshot)
        snapshot.values[key] = value.raw();
    const auto oldLayout =
        std::exchange(snapshot.layout, resolveWith(description, snapshot.layout->selectors, snapshot.values));
    const auto before = indexOf(*oldLayout);
    const auto after = indexOf(*snapshot.layout);
    // In another mode, a key may stand for another parameter.
    std::erase_if(snapshot.values, [&](const auto& each) {
        const QString& key = each.first;
        return !after.contains(key) ||
               (!sinceSnapshot.contains(key) && (!before.contains(key) || before[key]->address != after[key]->address));
    });
    return snapshot;
}

Result<WriteMemory> WriteMemory::load(const QString& path) {
    WriteMemory memory;
    if (!QFileInfo::exists(path))
        return memory;
    const auto bytes = readFile(path, setSizeLimit);
    VB_TRY(bytes);
    const QJsonObject file = QJsonDocument::fromJson(*bytes).object();
    if (file["version"] != writeMemoryVersion)
        return usageError(
            Msg::tr("%1 is damaged, or from a newer Valvebench. Delete it to go on without it.").arg(path));
    const QJsonObject written = file["since_snapshot"].toObject();
    for (auto each = written.begin(); each != written.end(); ++each)
        memory.sinceSnapshot[each.key()] = StoredValue::fromJson(*each);
    const QJsonObject unstored = file["unstored"].toObject();
    for (auto each = unstored.begin(); each != unstored.end(); ++each) {
        const QJsonObject fields = each->toObject();
        memory.unstored[each.key()] = {
            StoredValue::fromJson(fields["written"]),
            fields.contains("stored") ? std::optional(StoredValue::fromJson(fields["stored"])) : std::nullopt};
    }
    memory.hadSideEffects = file["side_effects"].toBool();
    return memory;
}

Result<> WriteMemory::save(const QString& path) const {
    QJsonObject written;
    for (const auto& [key, value] : sinceSnapshot)
        written[key] = value.toJson();
    QJsonObject notStored;
    for (const auto& [key, each] : unstored) {
        QJsonObject fields{{"written", each.written.toJson()}};
        if (each.stored)
            fields["stored"] = each.stored->toJson();
        notStored[key] = fields;
    }
    const QJsonObject file{{"version", writeMemoryVersion},
                           {"since_snapshot", written},
                           {"unstored", notStored},
                           {"side_effects", hadSideEffects}};
    return writeFile(path, QJsonDocument(file).toJson());
}

} // namespace vb
