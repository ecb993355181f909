#include "ui/scope/saved_view.h"

#include "core/formats/files.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace vb::ui {

Result<> SavedView::save(const QString& recording, const scope::Scene& scene) {
    QJsonArray channels;
    for (const scope::ChannelRef& ref : scene.traces.channels)
        channels << QJsonArray{ref.stream, static_cast<int>(ref.column), ref.bit};
    QJsonObject view{{"format", 1}, {"bytes", QFileInfo(recording).size()}, {"channels", channels}};
    if (scene.cursors)
        view["cursors"] = QJsonArray{scene.cursors->front(), scene.cursors->back()};
    return writeFile(recording + ".view", QJsonDocument(view).toJson(QJsonDocument::Compact));
}

std::optional<SavedView> SavedView::load(const QString& recording, const scope::Store& store) {
    const QJsonDocument view = QJsonDocument::fromJson(readFile(recording + ".view", 64 << 10).value_or(QByteArray()));
    if (view["format"] != 1 || view["bytes"].toInteger() != QFileInfo(recording).size())
        return std::nullopt;
    SavedView saved;
    for (const QJsonValue each : view["channels"].toArray()) {
        const scope::ChannelRef ref{each[0].toInt(), static_cast<std::size_t>(each[1].toInt()),
                                    std::clamp(each[2].toInt(), -1, 31)};
        if (store.track(ref) != nullptr)
            saved.channels.push_back(ref);
    }
    if (const QJsonArray cursors = view["cursors"].toArray(); cursors.size() == 2)
        saved.cursors = {cursors[0].toDouble(), cursors[1].toDouble()};
    return saved.channels.empty() ? std::nullopt : std::optional(saved);
}

} // namespace vb::ui
