#include "core/scope/recording/export.h"

#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/model/units.h"
#include "core/scope/names.h"
#include "core/scope/recording/format.h"

namespace vb::scope {
namespace {

/// Merges the streams by time.
std::size_t writeCsvRows(TableFile& file, const Store& store, const std::vector<ChannelRef>& channels, Range range,
                         double zero, const Task& task) {
    struct Position {
        const Track* track;
        std::size_t row;
        std::size_t end;
        double time() const { return row < end ? track->time(row) : HUGE_VAL; }
    };
    std::map<int, Position> positions;
    for (const ChannelRef& ref : channels) {
        const auto [first, end] = store.track(ref)->rowsIn(range);
        positions[ref.stream] = {store.track(ref), first, end};
    }
    for (std::size_t rows = 0;; ++rows) {
        double time = HUGE_VAL;
        for (const auto& [id, position] : positions)
            time = std::min(time, position.time());
        if (time == HUGE_VAL || task.cancelled())
            return rows;
        // Only numbers follow, which need neither quotes nor a guard against formulas.
        QString line = formatNumber(time - zero, 6);
        for (const ChannelRef& ref : channels) {
            const Position& position = positions[ref.stream];
            const double value = position.time() == time ? position.track->value(position.row, ref) : NAN;
            const Channel& channel = store.channel(ref);
            line += ',';
            if (!std::isnan(value))
                line += channel.coding == Channel::Coding::Float ? QString::number(value, 'g', 7)
                                                                 : formatNumber(value, channel.decimals);
        }
        file.write(line.toLatin1() + '\n');
        for (auto& [id, position] : positions)
            position.row += position.time() == time ? 1 : 0;
    }
}

class BlockSink final : public Sink {
public:
    BlockSink(AtomicFile& file, double zero) : file_(file), zero_(zero) {}

    void declare(int id, const Stream& stream) override { file_.write(encodeStream(id, stream)); }
    void append(int id, const Rows& rows) override { file_.write(encodeRows(id, rows, zero_)); }
    void mark(const Marker& marker) override { file_.write(encodeMarker(marker, zero_)); }

private:
    AtomicFile& file_;
    double zero_;
};

} // namespace

Result<std::size_t> exportCsv(const Recording& recording, const std::vector<ChannelRef>& channels, Range range,
                              double zero, const QString& path, const Task& task, TableStyle style) {
    TableFile file;
    VB_TRY(file.open(path, style));
    // Names are those that the chosen streams would have alone, so one device's export has `setpoint` and `actual`.
    Store chosen;
    for (const ChannelRef& ref : channels)
        chosen.declare(ref.stream, recording.store().track(ref)->stream());
    const auto keys = channelKeys(chosen);
    QStringList header{"time"};
    for (const ChannelRef& ref : channels) {
        const QString& key = keys.at({ref.stream, ref.column});
        const QString& unit = chosen.channel(ref).unit;
        if (ref.bit >= 0)
            header << key + '.' + QString::number(ref.bit);
        else
            header << (unit.isEmpty() ? key : key + " [" + unit + ']');
    }
    file.write(csvLine(header).toUtf8());
    std::size_t rows = 0;
    const auto write = [&](const Store& store, Range part) {
        rows += writeCsvRows(file, store, channels, part, zero, task);
    };
    VB_TRY(recording.visit(range, write, task));
    VB_TRY(file.commit());
    return rows;
}

Result<> exportRecording(const Recording& recording, Range range, double zero, const QString& path, const Task& task) {
    AtomicFile file;
    VB_TRY(file.open(path));
    file.write(encodeFileHead(recording.survey().started.addMSecs(std::llround(zero * 1000))));
    BlockSink sink(file, zero);
    for (const auto& [id, track] : recording.store().tracks())
        if (track.span().overlaps(range))
            sink.declare(id, track.stream());
    VB_TRY(recording.visit(range, [&](const Store& store, Range part) { store.replay(part, sink); }, task));
    file.write(encodeEnd());
    return file.commit();
}

Result<> exportSpectra(const Store& store, const std::vector<ChannelRef>& channels,
                       const std::vector<Spectrum>& spectra, const QString& path, TableStyle style) {
    const auto keys = channelKeys(store);
    QString text = csvLine({"channel", "frequency [Hz]", "amplitude", "unit"});
    for (std::size_t i = 0; i < spectra.size(); ++i)
        for (const QPointF& bin : spectra[i].bins)
            text += csvLine({keys.at({channels[i].stream, channels[i].column}), formatNumber(bin.x(), 6),
                             QString::number(bin.y(), 'g', 6), store.channel(channels[i]).unit});
    return writeTable(path, text.toUtf8(), style);
}

} // namespace vb::scope
