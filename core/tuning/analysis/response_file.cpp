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

std::size_t changesOf(const scope::Store& store, const scope::ChannelRef& channel) {
    const scope::Track& track = *store.track(channel);
    std::size_t changes = 0;
    for (std::size_t row = 1; row < track.size(); ++row)
        changes += track.value(row, channel) != track.value(row - 1, channel) ? 1U : 0U;
    return changes;
}

using ChannelPair = std::pair<scope::ChannelRef, scope::ChannelRef>;

/// For a file of just two channels. The set value is the first, unless the second is far steadier.
ChannelPair guessedPair(const scope::Store& store, const Result<scope::ChannelRef>& setpoint,
                        const Result<scope::ChannelRef>& actual) {
    std::vector<scope::ChannelRef> both;
    for (const auto& [channel, key] : scope::channelKeys(store))
        both.push_back(channel);
    const bool isSwapped = setpoint || actual ? setpoint == both[1] || actual == both[0]
                                              : 4 * changesOf(store, both[1]) < changesOf(store, both[0]);
    return isSwapped ? ChannelPair(both[1], both[0]) : ChannelPair(both[0], both[1]);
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
        const bool isLast = row + 1 == measured.size() || measured.time(row + 1) > time;
        if (std::isfinite(level + value) && isLast)
            response.add(time, level, value);
        // Simulators write a step as two rows with the same time. The first is the level before it.
        constexpr double instant = 1e-7;
        const double before = &wanted == &measured ? wanted.value(row, setpoint) : level;
        if (!isLast && before != level && std::isfinite(before + value) &&
            (response.size() == 0 || response.time.back() < time - instant))
            response.add(time - instant, before, value);
    }
    return response;
}

} // namespace

Result<Response> readResponse(const QString& path, const ResponseColumns& columns, QStringList* notes) {
    QStringList unheard;
    QStringList& told = notes != nullptr ? *notes : unheard;
    const auto recording = scope::Recording::open(path, {}, scope::Recording::defaultBudget, columns.time);
    VB_TRY(recording);
    told << recording->warnings();
    const auto store = recording->loadInFull(scope::Range::all());
    VB_TRY(store);
    const QStringList setpoints{"setpoint", "set value", "sollwert", "soll", "command", "reference", "target", "sp"};
    const QStringList actuals{"actual", "actual value", "istwert", "ist", "feedback", "measured", "pv"};
    const auto setpoint =
        channelNamed(**store, path, columns.setpoint.isEmpty() ? setpoints : QStringList(columns.setpoint));

    const auto actual = channelNamed(**store, path, columns.actual.isEmpty() ? actuals : QStringList(columns.actual));
    if (setpoint && actual)
        return joined(**store, *setpoint, *actual);
    const auto keys = scope::channelKeys(**store);
    const bool isMisnamed = (!setpoint && !columns.setpoint.isEmpty()) || (!actual && !columns.actual.isEmpty());
    if (keys.size() != 2 || isMisnamed ||
        (*store)->channel(keys.begin()->first).key == (*store)->channel(keys.rbegin()->first).key)
        return usageError(Msg::tr("%1 Name the columns with --setpoint-column and --actual-column.")
                              .arg((setpoint ? actual : setpoint).error().message));
    const auto [wanted, measured] = guessedPair(**store, setpoint, actual);
    told << Msg::tr("\"%1\" is taken as the set value, and \"%2\" as the actual value. If not, give --setpoint-column.")
                .arg(keys.at(wanted), keys.at(measured));
    return joined(**store, wanted, measured);
}

Result<> writeBodePlot(const QString& path, const FrequencyResponse& figures, TableStyle style) {
    QString text = csvLine({"frequency [Hz]", "gain [dB]", "phase [deg]"});
    for (std::size_t i = 0; i < figures.hertz.size(); ++i)
        text += csvLine(
            {formatNumber(figures.hertz[i], 6), formatNumber(figures.gain[i], 4), formatNumber(figures.phase[i], 4)});
    return writeTable(path, text.toUtf8(), style);
}

Result<FrequencyResponse> readBodePlot(const QString& path) {
    constexpr qint64 largest = 4 << 20;
    const ColumnNames wanted{{"frequency", "frequenz"}, {"gain", "magnitude", "verstärkung"}, {"phase"}};
    const auto table = readTable(path, wanted, largest);
    VB_TRY(table);
    std::vector<qsizetype> columns;
    for (const QStringList& names : wanted)
        columns.push_back(table->column(names).value_or(0));
    const DecimalStyle style(*table, columns);
    FrequencyResponse figures;
    const std::array curves{&figures.hertz, &figures.gain, &figures.phase};
    for (const TableRow& row : table->rows) {
        for (std::size_t i = 0; i < curves.size(); ++i) {
            const auto number = style.number(row.cells.value(columns[i]));
            if (!number)
                return table->errorAt(row, number.error().message);
            if (std::abs(*number) > 1e9 || (i == 0 && *number < 1e-6))
                return table->errorAt(row, Msg::tr("%1 is outside of what a Bode plot shows.").arg(*number));
            curves[i]->push_back(*number);
        }
    }
    if (figures.hertz.empty())
        return usageError(Msg::tr("%1 holds no samples.").arg(path));
    return figures;
}

Result<> writeResponse(const QString& path, const Response& response, TableStyle style) {
    const auto title = [](const QString& name, const QString& unit) {
        return unit.isEmpty() ? name : QString("%1 [%2]").arg(name, unit);
    };
    QString text = csvLine({"time", title("setpoint", response.setpointUnit), title("actual", response.actualUnit)});
    for (std::size_t i = 0; i < response.size(); ++i)
        text += formatNumber(response.time[i], 6) + ',' + formatNumber(response.setpoint[i], 6) + ',' +
                formatNumber(response.actual[i], 6) + '\n';
    return writeTable(path, text.toUtf8(), style);
}

} // namespace vb::tuning
