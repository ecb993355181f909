#include "core/machine/memory/notebook.h"

#include "core/formats/files.h"
#include "core/sets/history.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>

namespace vb {
namespace {

constexpr int notebookVersion = 1;

} // namespace

Notebook Notebook::of(const Device& device) {
    return Notebook(historyOf(device) ? historyOf(device)->folder() : QString());
}

Result<QJsonObject> Notebook::read() const {
    const QString path = folder_ + "/notebook.json";
    if (folder_.isEmpty() || !QFileInfo::exists(path))
        return QJsonObject{{"version", notebookVersion}};
    const auto bytes = readFile(path, 1 << 20);
    VB_TRY(bytes);
    QJsonObject pages = QJsonDocument::fromJson(*bytes).object();
    if (pages.value("version") != notebookVersion)
        return usageError(
            Msg::tr("%1 is damaged, or from a newer Valvebench. Delete it to go on without it.").arg(path));
    return pages;
}

QJsonObject Notebook::page(const QString& name) const {
    return read().value_or(QJsonObject()).value(name).toObject();
}

Result<> Notebook::note(const QString& name, const QString& key, const QJsonValue& value) const {
    auto pages = read();
    VB_TRY(pages);
    QJsonObject entries = pages->value(name).toObject();
    if (folder_.isEmpty() || entries.value(key) == value)
        return {};
    entries.insert(key, value);
    pages->insert(name, entries);
    QDir().mkpath(folder_);
    return writeFile(folder_ + "/notebook.json", QJsonDocument(*pages).toJson());
}

Result<> Notebook::pointToMachine(const QString& path, const QString& deviceName) const {
    const QJsonObject pointer{
        {"file", path}, {"name", deviceName}, {"snapshots", static_cast<qint64>(History(folder_).snapshots().size())}};
    return note("place", "machine", path.isEmpty() ? QJsonValue(QJsonValue::Undefined) : pointer);
}

QString Notebook::machineNotice() const {
    const QJsonObject pointer = page("place").value("machine").toObject();
    if (pointer.isEmpty() || pointer["snapshots"].toInteger() != std::ssize(History(folder_).snapshots()))
        return {};
    return Msg::tr(
               "The device at this address was \"%1\" of the machine %2. Its assumptions and its history are there.")
        .arg(pointer["name"].toString(), pointer["file"].toString());
}

Result<> Notebook::tick(const ChecklistItem& item, bool isDone) const {
    return note("checklist", item.key,
                isDone ? QJsonValue(QDateTime::currentDateTimeUtc().toString(Qt::ISODate))
                       : QJsonValue(QJsonValue::Undefined));
}

} // namespace vb
