#include "ui/session/edit_keeper.h"

#include "core/formats/files.h"
#include "core/sets/history.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace vb::ui {
namespace {

constexpr int editsVersion = 1;

QJsonArray editsOf(const ParameterValues& values) {
    QJsonArray edits;
    if (values.editCount() > 0)
        for (const Assignment& each : values.editsAsAssignments())
            edits << QJsonObject{{"key", each.name}, {"text", each.text}, {"raw", each.isRaw}};
    return edits;
}

void recoverEdits(DeviceSession& session, const QString& path) {
    const QJsonObject file = QJsonDocument::fromJson(readFile(path, setSizeLimit).value_or(QByteArray())).object();
    if (file["version"] != editsVersion)
        return;
    QStringList lost;
    for (const auto& each : file["edits"].toArray()) {
        const QJsonObject fields = each.toObject();
        const Assignment edit{fields["key"].toString(), fields["text"].toString(), fields["raw"].toBool()};
        const Parameter* parameter = session.layout().parameter(edit.name);
        const auto value = parameter != nullptr ? edit.valueFor(parameter->quantity) : usageError({});
        if (parameter != nullptr && value)
            session.values().edit(*parameter, *value);
        else
            lost << edit.name + " = " + edit.text;
    }
    QString message = Msg::tr("Edits that were never written are back: %1. Write sends them; Discard edits drops them.")
                          .arg(session.values().editCount());
    if (!lost.isEmpty())
        message += ' ' + Msg::tr("These do not fit the present mode: %1.").arg(lost.join(", "));
    Q_EMIT session.announced(message, Tone::Warning);
}

} // namespace

void keepEdits(DeviceSession& session, const std::atomic<bool>* interrupted) {
    if (!historyOf(session.device()))
        return;
    const QDir folder(historyOf(session.device())->folder());
    const QString path = folder.filePath("edits.json");
    recoverEdits(session, path);
    QObject::connect(
        &session.values(), &ParameterValues::changed, &session,
        [&session, folder, path, kept = editsOf(session.values())]() mutable {
            const QJsonArray edits = editsOf(session.values());
            if (std::exchange(kept, edits) == edits)
                return;
            folder.mkpath(".");
            if (edits.isEmpty())
                QFile::remove(path);
            else if (const auto written = writeFile(
                         path, QJsonDocument(QJsonObject{{"version", editsVersion}, {"edits", edits}}).toJson());
                     !written)
                Q_EMIT session.announced(
                    Msg::tr("Unsaved changes would not survive a crash. %1").arg(written.error().message),
                    Tone::Warning);
        });
    // On an ordinary close the user has been asked.
    QObject::connect(&session, &DeviceSession::closed, &session, [path, interrupted] {
        if (interrupted == nullptr || !*interrupted)
            QFile::remove(path);
    });
}

} // namespace vb::ui
