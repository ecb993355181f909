#include "core/curves/measurement_file.h"

#include "core/curves/tables.h"
#include "core/scope/names.h"
#include "core/scope/recording/measurement_csv.h"
#include "core/scope/recording/recording.h"

namespace vb::curves {
namespace {

constexpr std::size_t mostResampledRows = 20'000;

Table resampled(const scope::Store& store, const QString& source) {
    Table table{.source = source, .header = {"time [s]"}};
    std::vector<scope::ChannelRef> channels;
    for (const auto& [ref, key] : scope::channelKeys(store)) {
        if (const scope::Channel& channel = store.channel(ref); !channel.isWord()) {
            channels.push_back(ref);
            table.header << (channel.unit.isEmpty() ? key : key + " [" + channel.unit + ']');
        }
    }
    const scope::Track& fastest =
        std::ranges::max_element(store.tracks(), {}, [](const auto& entry) { return entry.second.size(); })->second;
    for (std::size_t row = 0; row < fastest.size(); row += fastest.size() / mostResampledRows + 1) {
        TableRow cells{static_cast<int>(row) + 1, {QString::number(fastest.time(row), 'e', 9)}};
        for (const scope::ChannelRef& ref : channels) {
            const double value = store.track(ref)->valueAt(fastest.time(row), ref);
            cells.cells << (std::isnan(value) ? QString() : QString::number(value, 'e', 9));
        }
        table.rows.push_back(std::move(cells));
    }
    return table;
}

} // namespace

Result<Table> readMeasurementTable(const QString& path, const Task& task) {
    if (scope::isRecordingFile(path)) {
        const auto recording = scope::Recording::open(path, task);
        VB_TRY(recording);
        if (recording->overview().reduced)
            return usageError(
                Msg::tr("%1 is too long. Save the part with the ramp as a recording of its own.").arg(path));
        return resampled(recording->store(), path);
    }
    auto table = readTable(path, {}, curveTableLimit);
    const auto hasHole = [](const TableRow& row) { return row.cells.contains(QString()); };
    if (table && scope::isMeasurementFile(path) && std::ranges::any_of(table->rows, hasHole))
        if (const auto store = scope::readMeasurements(path))
            return resampled(*store->store, path);
    return table;
}

} // namespace vb::curves
