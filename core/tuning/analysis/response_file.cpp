#include "core/tuning/analysis/response_file.h"

#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/model/units.h"
#include "core/scope/names.h"
#include "core/scope/recording/recording.h"

namespace vb::tuning {
namespace {

Result<scope::ChannelRef> channelNamed(const scope::Store& store, const QString& path, const QStringList& titles) {
    Table table;
    std::vector<scope::ChannelRef> channels;
    for (const auto& [channel, key] : scope::channelKeys(store)) {
        table.header << key;
        channels.push_back(channel);
    }
    const auto column = table.column(titles);
    if (!column)
        return usageError(Msg::tr("%1 has no column \"%2\" with numbers. Beside the time it has: %3.")
                              .arg(path, titles.front(), table.header.mid(0, 20).join(", ")));
    const QString& title = table.header[*column];
    if (table.header.contains(title + "_2", Qt::CaseInsensitive) && scope::findChannel(store, title + "_2") &&
        store.channel(*scope::findChannel(store, title + "_2")).key.compare(title, Qt::CaseInsensitive) == 0 &&
        !scope::isRecordingFile(path))
        return usageError(Msg::tr("%1 has two columns \"%2\". Rename one of them.").arg(path, title));
    return channels[static_cast<std::size_t>(*column)];
}

/// On the actual value's times. The set value holds until its next sample.
Response joined(const scope::Store& store, const scope::ChannelRef& setpoint, const scope::ChannelRef& actual) {
    const scope::Track& wanted = *store.track(setpoint);
    const scope::Track& measured = *store.track(actual);
    Response response{.setpointUnit = store.channel(setpoint).unit, .actualUnit = store.channel(actual).unit};
    const std::optional<double> factor = unitFactor(response.actualUnit, response.setpointUnit);
    if (factor)
        response.actualUnit = response.setpointUnit;
    double level = NAN;
    for (std::size_t row = 0, next = 0; row < measured.size(); ++row) {
        const double time = measured.time(row);
        for (; next < wanted.size() && wanted.time(next) <= time; ++next)
            level = wanted.value(next, setpoint);
        const double value = measured.value(row, actual) * factor.value_or(1);
        if (std::isfinite(level + value) && (row + 1 == measured.size() || measured.time(row + 1) > time))
            response.add(time, level, value);
    }
    return response;
}

} // namespace

Result<Response> readResponse(const QString& path, const ResponseColumns& columns) {
    const auto store = scope::Recording::open(path).and_then(
        [](const scope::Recording& recording) { return recording.loadInFull(scope::Range::all()); });
    VB_TRY(store);
    const QStringList setpoints{"setpoint", "set value", "sollwert", "soll", "command", "reference", "target", "sp"};
    const QStringList actuals{"actual", "actual value", "istwert", "ist", "feedback", "measured", "pv"};
    const auto setpoint =
        channelNamed(**store, path, columns.setpoint.isEmpty() ? setpoints : QStringList(columns.setpoint));
    VB_TRY(setpoint);
    const auto actual = channelNamed(**store, path, columns.actual.isEmpty() ? actuals : QStringList(columns.actual));
    VB_TRY(actual);
    return joined(**store, *setpoint, *actual);
}

Result<> writeResponse(const QString& path, const Response& response) {
    const auto title = [](const QString& name, const QString& unit) {
        return unit.isEmpty() ? name : QString("%1 [%2]").arg(name, unit);
    };
    QString text = csvLine({"time", title("setpoint", response.setpointUnit), title("actual", response.actualUnit)});
    for (std::size_t i = 0; i < response.size(); ++i)
        text += formatNumber(response.time[i], 6) + ',' + formatNumber(response.setpoint[i], 6) + ',' +
                formatNumber(response.actual[i], 6) + '\n';
    return writeFile(path, text.toUtf8());
}

} // namespace vb::tuning
