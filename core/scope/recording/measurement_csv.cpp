#include "core/scope/recording/measurement_csv.h"

#include "core/formats/files.h"
#include "core/model/units.h"
#include "core/scope/recording/format.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <numeric>

namespace vb::scope {
namespace {

QStringList timeColumnNames() {
    return {"time", "t", "zeit", "timestamp", "seconds", "time_s", "elapsed"};
}

/// Loggers often give the units a row of their own, under the names.
void takeRowOfUnits(Table& table) {
    static const QRegularExpression brackets(R"([\[\]()])");
    if (table.rows.empty())
        return;
    QStringList units = table.rows.front().cells;
    units.replaceInStrings(brackets, {});
    const QString ofTime = units.value(*table.column(timeColumnNames()));
    if (ofTime.isEmpty() || (ofTime != "sec" && !unitFactor(ofTime, "s")))
        return;
    for (qsizetype i = 0; i < std::min(units.size(), table.header.size()); ++i)
        if (!units[i].isEmpty() && table.unitOf(i).isEmpty())
            table.header[i] += " [" + units[i] + ']';
    table.rows.erase(table.rows.begin());
}

/// Seconds from a number, a date with a time, or a time of day.
Result<double> secondsIn(const QString& cell, const DecimalStyle& style, double factor) {
    if (cell.isEmpty())
        return usageError(Msg::tr("The time is missing."));
    if (!cell.contains(':'))
        return style.number(cell).map([&](double number) { return number * factor; });
    static const QRegularExpression clock(R"(\A(.*[T ])?(\d+):(\d\d):(\d\d(?:[.,]\d+)?)Z?\z)");
    const auto match = clock.match(cell);
    const QDate date = QDate::fromString(match.captured(1).chopped(match.hasCaptured(1) ? 1 : 0), Qt::ISODate);
    if (!match.hasMatch() || (match.hasCaptured(1) && !date.isValid()))
        return usageError(
            Msg::tr("\"%1\" is not a time. Write seconds, 12:30:05.25 or 2024-03-01 12:30:05.25.").arg(cell.left(60)));
    const double days = date.isValid() ? static_cast<double>(QDate(2000, 1, 1).daysTo(date)) : 0;
    return ((days * 24 + match.captured(2).toDouble()) * 60 + match.captured(3).toDouble()) * 60 +
           match.captured(4).replace(',', '.').toDouble();
}

Result<std::vector<double>> timesOf(const Table& table, qsizetype column, const DecimalStyle& style) {
    const QString unit = table.unitOf(column);
    const auto factor =
        unit.isEmpty() || unit.startsWith("sec", Qt::CaseInsensitive) || unit == "S" || unit.contains(':')
            ? 1.0
            : unitFactor(unit.toLower(), "s");
    if (!factor)
        return usageError(Msg::tr("%1: \"%2\" is not a unit of time.").arg(table.source, unit));
    std::vector<double> times;
    for (const TableRow& row : table.rows) {
        if (row.cells.size() > table.header.size() && !row.cells.sliced(table.header.size()).join("").isEmpty())
            return table.errorAt(row, Msg::tr("The row has more cells than the header."));
        const auto time = secondsIn(row.cells.value(column), style, *factor);
        if (!time)
            return table.errorAt(row, time.error().message);
        if (!times.empty() && *time < times.back())
            return table.errorAt(row, Msg::tr("The time goes backwards. Sort the rows by time."));
        if (!times.empty() && *time - times.front() > timeLimit / 2)
            return table.errorAt(row,
                                 Msg::tr("The time is years after the first. Name its unit, as in \"time [ms]\"."));
        times.push_back(*time);
    }
    // Dates count from the first row.
    if (const double first = times.front();
        std::abs(first) > 1e6 || table.rows.front().cells.value(column).contains(':'))
        for (double& time : times)
            time -= first;
    return times;
}

/// NaN for an empty cell. Empty if the column holds no number at all, as one of remarks does.
Result<std::vector<double>> valuesOf(const Table& table, qsizetype column, const DecimalStyle& style) {
    const auto isNumber = [&](const TableRow& row) {
        const auto text = style.plain(row.cells.value(column));
        return !text || parseNumber(*text).has_value();
    };
    std::vector<double> values;
    if (std::ranges::none_of(table.rows, isNumber))
        return values;
    for (const TableRow& row : table.rows) {
        const QString cell = row.cells.value(column);
        const auto value = cell.isEmpty() || cell.compare("nan", Qt::CaseInsensitive) == 0 ? NAN : style.number(cell);
        if (!value)
            return table.errorAt(row, table.header[column] + ": " + value.error().message);
        if (std::abs(*value) > 1e30)
            return table.errorAt(row, Msg::tr("\"%1\" is too large to be a measurement.").arg(cell.left(60)));
        values.push_back(*value);
    }
    return values;
}

/// With the fewest decimals that hold every value exactly, or else as floats.
Channel channelFor(const Table& table, qsizetype column, const std::vector<double>& values) {
    static const QRegularExpression unit(R"(\s*[\[(].*)");
    QString name = unguarded(table.header[column]).remove(unit).left(200);
    if (name.isEmpty())
        name = "column_" + QString::number(column + 1);
    Channel channel{.key = name, .name = name, .unit = table.unitOf(column).left(40)};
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

} // namespace

bool isMeasurementFile(const QString& path) {
    QFile file(path);
    const QFileInfo info(path);
    if (!QStringList{"csv", "tsv", "txt", "dat"}.contains(info.suffix().toLower()) || !info.isFile() ||
        !file.open(QIODevice::ReadOnly))
        return false;
    // The quotation marks go, since the cut may fall between two.
    const QString head = decodeText(file.read(32 << 10)).remove('"');
    return parseTable(head, path, {timeColumnNames()}) && !parseTable(head, path, {{"key"}, {"value"}});
}

Result<std::shared_ptr<const Store>> parseMeasurements(const QString& text, const QString& source) {
    auto table = parseTable(text, source, {timeColumnNames()});
    VB_TRY(table);
    takeRowOfUnits(*table);
    if (table->rows.empty())
        return usageError(Msg::tr("%1 holds no samples.").arg(source));
    std::vector<qsizetype> all(static_cast<std::size_t>(table->header.size()));
    std::iota(all.begin(), all.end(), 0);
    const DecimalStyle style(*table, all);
    const qsizetype timeColumn = *table->column(timeColumnNames());
    const auto times = timesOf(*table, timeColumn, style);
    VB_TRY(times);

    // The table's own limits bound this store, so nothing has to leave it.
    auto store = std::make_shared<Store>(std::numeric_limits<std::size_t>::max());
    Stream full{.source = QFileInfo(source).fileName()};
    std::vector<std::vector<double>> fullColumns;
    for (const qsizetype column : all) {
        auto values = column == timeColumn ? std::vector<double>() : valuesOf(*table, column, style);
        VB_TRY(values);
        if (values->empty())
            continue;
        const Channel channel = channelFor(*table, column, *values);
        if (std::ranges::any_of(*values, [](double value) { return std::isnan(value); })) {
            addStream(*store, {.source = full.source, .channels = {channel}}, *times, {*values});
        } else {
            full.channels.push_back(channel);
            fullColumns.push_back(std::move(*values));
        }
    }
    if (!fullColumns.empty())
        addStream(*store, full, *times, fullColumns);
    if (store->tracks().empty())
        return usageError(Msg::tr("%1 has no column of numbers beside the time.").arg(source));
    return store;
}

Result<std::shared_ptr<const Store>> readMeasurements(const QString& path) {
    return readFile(path, tableSizeLimit).and_then([&](const QByteArray& bytes) {
        return parseMeasurements(decodeText(bytes), path);
    });
}

} // namespace vb::scope
