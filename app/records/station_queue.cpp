#include "app/records/station_queue.h"

#include "core/formats/files.h"
#include "core/production/results/run_reports.h"

#include <QCryptographicHash>
#include <QJsonDocument>

#include <map>
#include <set>

namespace vb::records {
namespace {

constexpr qint64 entrySizeLimit = 256 << 20;

} // namespace

QString StationQueue::pathOf(const Entry& entry) const {
    const QByteArray name = QCryptographicHash::hash(entry.run.id.toUtf8(), QCryptographicHash::Sha256).toHex();
    return folder_ + '/' + entry.run.started.toUTC().toString("yyyyMMdd-HHmmss-") + name.left(32) +
           (entry.finished ? ".finish.json" : ".begin.json");
}

Result<> StationQueue::add(const Entry& entry) const {
    const QString path = pathOf(entry);
    if (QFile::exists(path))
        return {};
    if (!QDir(folder_).exists() && QDir().mkpath(folder_))
        syncFolder(QFileInfo(folder_).path());
    const QJsonObject json{{"version", version}, {"finished", entry.finished}, {"run", jsonOf(entry.run)}};
    return writeFile(path, QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QStringList StationQueue::paths() const {
    QStringList all = QDir(folder_).entryList({"*.json"}, QDir::Files, QDir::Name);
    for (QString& name : all)
        name.prepend(folder_ + '/');
    return all;
}

Result<std::optional<Entry>> StationQueue::read(const QString& path) const {
    const auto bytes = readFile(path, entrySizeLimit);
    if (!bytes && !QFile::exists(path))
        return std::nullopt;
    VB_TRY(bytes);
    const QJsonObject json = QJsonDocument::fromJson(*bytes).object();
    if (const int found = json["version"].toInt(); found > version)
        return usageError(Msg::tr("The queued record %1 has version %2, and this Valvebench knows only up to %3.")
                              .arg(path, QString::number(found), QString::number(version)));
    auto run = runFromJson(json["run"].toObject());
    if (!run) {
        QFile::rename(path, path + ".damaged");
        return usageError(Msg::tr("A queued record is damaged. It was set aside as %1.").arg(path + ".damaged"));
    }
    return Entry{std::move(*run), json["finished"].toBool()};
}

int StationQueue::count() const {
    std::set<QString> runs;
    for (const QString& path : paths())
        runs.insert(path.section('.', 0, -3));
    return static_cast<int>(runs.size());
}

std::vector<RunRecord> StationQueue::runs() const {
    // A run's finish sorts after its begin, and so replaces it.
    std::map<QString, RunRecord> byId;
    for (const QString& path : paths())
        if (const auto entry = read(path); entry && *entry)
            byId[(*entry)->run.id] = asRecorded(**entry);
    std::vector<RunRecord> all;
    all.reserve(byId.size());
    for (auto& [id, run] : byId)
        all.push_back(std::move(run));
    std::ranges::stable_sort(all, std::greater(), &RunRecord::started);
    return all;
}

} // namespace vb::records
