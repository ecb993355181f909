#include "core/simulation/bench_state.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace vb {
namespace {

constexpr int benchFormat = 2;

/// Format 1 kept a text as a group of its own, with a length and a number for each letter.
void joinLetters(SimulatedState& state) {
    static const QRegularExpression ofParameter("^(.*?(?:working|stored))_(.+)$");
    for (const auto& [group, letters] : SimulatedState(state)) {
        const auto match = ofParameter.match(group);
        if (!letters.contains("length") || (!match.hasMatch() && group != "revision"))
            continue;
        QString text;
        for (Raw i = 0; i < std::min<Raw>(letters.at("length").raw(), std::ssize(letters)); ++i)
            text += QChar(static_cast<char16_t>(savedValue(state, group, QString::number(i), '?')));
        state.erase(group);
        if (match.hasMatch())
            state[match.captured(1)][match.captured(2)] = StoredValue(text);
        else
            state["device"][group] = StoredValue(text);
    }
}

} // namespace

QByteArray BenchState::toJson() const {
    QJsonObject all;
    for (const auto& [device, state] : devices) {
        QJsonObject groups;
        for (const auto& [name, values] : state) {
            QJsonObject group;
            for (const auto& [key, value] : values)
                group[key] = value.toJson();
            groups[name] = group;
        }
        all[device] = groups;
    }
    return QJsonDocument(
               QJsonObject{{"format", benchFormat}, {"devices", all}, {"units_made", static_cast<qint64>(unitsMade)}})
        .toJson();
}

Result<BenchState> BenchState::fromJson(const QByteArray& json) {
    const QJsonObject root = QJsonDocument::fromJson(json).object();
    const int format = root["format"].toInt();
    if (format > benchFormat)
        return usageError(Msg::tr("It was written by a newer version of Valvebench."));
    if (format < 1)
        return usageError(Msg::tr("It is not the state of a simulated bench. Delete it to start afresh."));
    BenchState read{.unitsMade = static_cast<std::uint32_t>(root["units_made"].toInt(1))};
    const QJsonObject all = root["devices"].toObject();
    for (auto device = all.begin(); device != all.end(); ++device) {
        SimulatedState& state = read.devices[device.key()];
        const QJsonObject groups = device->toObject();
        for (auto group = groups.begin(); group != groups.end(); ++group) {
            const QJsonObject values = group->toObject();
            for (auto value = values.begin(); value != values.end(); ++value)
                state[group.key()][value.key()] = StoredValue::fromJson(*value);
        }
        if (format == 1)
            joinLetters(state);
    }
    return read;
}

} // namespace vb
