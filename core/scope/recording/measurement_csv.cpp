#include "core/scope/recording/measurement_csv.h"

#include "core/formats/files.h"
#include "core/scope/recording/sample_table.h"

#include <QFileInfo>

#include <numeric>

namespace vb::scope {
namespace {

/// SCPI instruments give this for a value that is out of range.
bool isOverRange(double value) {
    return std::abs(value) >= 9.9e37 && std::abs(value) < 9.92e37;
}

/// NaN for a cell that is no number. Empty if the column holds no number at all, as one of remarks does.
Result<std::vector<double>> valuesOf(const Table& table, qsizetype column, const DecimalStyle& style,
                                     QStringList& notes) {
    std::vector<double> values;
    std::vector<const TableRow*> unreadable;
    for (const TableRow& row : table.rows) {
        QString cell = row.cells.value(column);
        if (cell.endsWith('%'))
            cell = cell.chopped(1).trimmed();
        else if (cell.compare("true", Qt::CaseInsensitive) == 0 || cell.compare("false", Qt::CaseInsensitive) == 0)
            cell = cell.size() == 4 ? "1" : "0";
        const auto number = cell.isEmpty() || cell.compare("nan", Qt::CaseInsensitive) == 0 ? NAN : style.number(cell);
        if (!number && !style.plain(cell))
            return table.errorAt(row, table.header[column] + ": " + number.error().message);
        const bool isMissing = !number || isOverRange(*number);
        if (isMissing)
            unreadable.push_back(&row);
        else if (std::abs(*number) > 1e30)
            return table.errorAt(row, Msg::tr("\"%1\" is too large to be a measurement.").arg(cell.left(60)));
        values.push_back(isMissing ? NAN : *number);
    }
    if (std::ranges::all_of(values, [](double value) { return std::isnan(value); }))
        return std::vector<double>();
    if (!unreadable.empty())
        notes << Msg::tr("Cells of \"%1\" that are no number are left out: %2. The first is \"%3\" in line %4.")
                     .arg(table.header[column].left(60), QString::number(unreadable.size()),
                          unreadable.front()->cells.value(column).left(30), QString::number(unreadable.front()->line));
    return values;
}

/// With the fewest decimals that hold every value exactly, or else as floats.
Channel channelFor(const Table& table, qsizetype column, const std::vector<double>& values) {
    const ColumnTitle title(table.header[column]);
    const QString name = title.name.isEmpty() ? "column_" + QString::number(column + 1) : title.name;
    const bool isPercent = title.unit.isEmpty() && table.rows.front().cells.value(column).endsWith('%');
    Channel channel{.key = name, .name = name, .unit = isPercent ? "%" : title.unit};
    for (; channel.decimals <= 9; ++channel.decimals) {
        channel.scale = std::pow(10.0, -channel.decimals);
        const auto differs = [&](double value) {
            return std::abs(channel.decode(channel.encode(value)) - value) > std::abs(value) * 1e-13;
        };
        if (std::ranges::none_of(values, differs))
            return channel;
    }
    channel.coding = Channel::Coding::Float;
    channel.scale = 1;
    channel.decimals = 9;
    return channel;
}

void addStream(Store& store, const Stream& stream, const std::vector<double>& times,
               const std::vector<std::vector<double>>& columns) {
    Rows rows;
    std::vector<double> intervals;
    for (std::size_t row = 0; row < times.size(); ++row) {
        if (std::isnan(columns.front()[row]))
            continue;
        if (rows.size() > 0 && times[row] > rows.times.back())
            intervals.push_back(times[row] - rows.times.back());
        rows.begin(times[row]);
        for (std::size_t column = 0; column < columns.size(); ++column)
            rows.codes.push_back(stream.channels[column].encode(columns[column][row]));
    }
    const auto median = intervals.begin() + std::ssize(intervals) / 2;
    std::ranges::nth_element(intervals, median);
    for (std::size_t row = 1; row < rows.size() && !intervals.empty(); ++row)
        rows.gapBefore[row] = rows.times[row] - rows.times[row - 1] > 10 * *median ? 1 : 0;
    const auto id = static_cast<int>(store.tracks().size());
    store.declare(id, stream);
    store.append(id, rows);
}

/// The channels of one clock: those with a value at each of its times as one stream, and each other as its own.
Result<> addChannels(Store& store, const Table& table, const DecimalStyle& style, qsizetype clock, Clocks& clocks) {
    const std::vector<double>& times = clocks.times.at(clock);
    Stream full{.source = QFileInfo(table.source).fileName()};
    std::vector<std::vector<double>> fullColumns;
    for (qsizetype column = 0; column < table.header.size(); ++column) {
        if (clocks.columns.contains(column) || clocks.clockOf(column) != clock)
            continue;
        auto values = valuesOf(table, column, style, clocks.notes);
        VB_TRY(values);
        if (values->empty())
            continue;
        bool hasHoles = false;
        for (std::size_t row = 0; row < times.size(); ++row) {
            if (std::isnan(times[row]) && !std::isnan((*values)[row]))
                return table.errorAt(table.rows[row], Msg::tr("The time is missing."));
            hasHoles = hasHoles || std::isnan(times[row]) != std::isnan((*values)[row]);
        }
        const Channel channel = channelFor(table, column, *values);
        if (hasHoles) {
            addStream(store, {.source = full.source, .channels = {channel}}, times, {*values});
        } else {
            full.channels.push_back(channel);
            fullColumns.push_back(std::move(*values));
        }
    }
    if (!fullColumns.empty())
        addStream(store, full, times, fullColumns);
    return {};
}

} // namespace

bool isMeasurementFile(const QString& path) {
    QFile file(path);
    const QFileInfo info(path);
    const QString suffix = info.suffix().toLower();
    if (!QStringList{"csv", "tsv", "txt", "dat", "lvm", "xlsx"}.contains(suffix) || !info.isFile() ||
        !file.open(QIODevice::ReadOnly))
        return false;
    constexpr qsizetype headSize = 64 << 10;
    const QString whole = suffix == "xlsx" ? readTableText(path).value_or(QString()) : decodeText(file.read(headSize));
    // The quotation marks go, since the cut may fall between two.
    const QString head = whole.left(headSize).remove('"');
    if (parseTable(head, path, {{"key", "parameter", "address", "schlüssel", "adresse", "name"}, {"value", "wert"}}))
        return false;
    const auto table = parseSampleTable(head, path, 1000);
    if (!table)
        return parseTable(head, path, {{"time", "zeit", "timestamp"}}).has_value();
    const auto isTime = [](const QString& title) { return ColumnTitle(title).namesTime; };
    return std::ranges::any_of(table->header, isTime) ||
           (table->separator != ' ' && table->header.size() > 1 && isSampleCell(table->rows.front().cells.value(0)));
}

Result<Measurements> parseMeasurements(const QString& text, const QString& source, const TimeAxis& axis) {
    const auto table = parseSampleTable(text, source);
    VB_TRY(table);
    for (const TableRow& row : table->rows)
        if (row.cells.size() > table->header.size() && !row.cells.sliced(table->header.size()).join("").isEmpty())
            return table->errorAt(row, Msg::tr("The row has more cells than the header."));
    std::vector<qsizetype> all(static_cast<std::size_t>(table->header.size()));
    std::iota(all.begin(), all.end(), 0);
    const DecimalStyle style(*table, all);
    auto clocks = findClocks(*table, style, axis);
    VB_TRY(clocks);

    // The table's own limits bound this store, so nothing has to leave it.
    const auto store = std::make_shared<Store>(std::numeric_limits<std::size_t>::max());
    for (const auto& [clock, times] : clocks->times)
        VB_TRY(addChannels(*store, *table, style, clock, *clocks));
    if (store->tracks().empty())
        return usageError(Msg::tr("%1 has no column of numbers beside the time.").arg(source));
    clocks->notes.removeDuplicates();
    return Measurements{store, clocks->notes.mid(0, 10)};
}

Result<Measurements> readMeasurements(const QString& path, const TimeAxis& axis) {
    return readTableText(path).and_then([&](const QString& text) { return parseMeasurements(text, path, axis); });
}

} // namespace vb::scope
