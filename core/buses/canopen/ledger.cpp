#include "core/buses/canopen/ledger.h"

#include "core/buses/canopen/protocol/pdo.h"
#include "core/formats/files.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace vb::canopen {
namespace {

constexpr int ledgerFormat = 1;

} // namespace

std::optional<std::uint32_t> Ledger::ownValueOf(Object object) const {
    const auto first = std::ranges::find(changes, object, &Change::object);
    return first != changes.end() ? std::optional(first->before) : std::nullopt;
}

Result<Ledger> Ledger::load(const QString& path) {
    Ledger ledger;
    if (path.isEmpty() || !QFile::exists(path))
        return ledger;
    const auto bytes = readFile(path, 1 << 20);
    VB_TRY(bytes);
    const QJsonObject json = QJsonDocument::fromJson(*bytes).object();
    bool isValid = json["format"].toInt() == ledgerFormat;
    if (json.contains("was_operational"))
        ledger.stateBefore = json["was_operational"].toBool() ? NodeState::Operational : NodeState::PreOperational;
    for (const QJsonValue each : json["changes"].toArray()) {
        const Change change{{static_cast<std::uint16_t>(each["index"].toInt()), static_cast<Byte>(each["sub"].toInt())},
                            static_cast<std::size_t>(each["size"].toInt()),
                            static_cast<std::uint32_t>(each["before"].toInteger()),
                            static_cast<std::uint32_t>(each["after"].toInteger())};
        isValid = isValid && isCommunication(change.object) && change.size >= 1 && change.size <= 4;
        ledger.changes.push_back(change);
    }
    if (!isValid)
        return usageError(Msg::tr("%1 should list communication settings to put back into this device, but cannot be "
                                  "read. Switch the device off and on, and remove the file.")
                              .arg(path));
    return ledger;
}

Result<> Ledger::save(const QString& path) const {
    if (path.isEmpty())
        return {};
    if (isEmpty()) {
        QFile::remove(path);
        return {};
    }
    QJsonArray list;
    for (const Change& each : changes)
        list << QJsonObject{{"index", each.object.index},
                            {"sub", each.object.sub},
                            {"size", static_cast<int>(each.size)},
                            {"before", static_cast<qint64>(each.before)},
                            {"after", static_cast<qint64>(each.after)}};
    QJsonObject json{{"format", ledgerFormat}, {"changes", list}};
    if (stateBefore)
        json["was_operational"] = stateBefore == NodeState::Operational;
    QDir().mkpath(QFileInfo(path).path());
    return writeFile(path, QJsonDocument(json).toJson());
}

} // namespace vb::canopen
