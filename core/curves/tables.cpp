#include "core/curves/tables.h"

#include "core/curves/edits.h"
#include "core/curves/fit.h"
#include "core/model/units.h"

#include <QRegularExpression>

#include <cmath>

namespace vb::curves {
namespace {

using PairTaker = std::function<Result<>(const TableRow&, const NumberWithUnit& x, const NumberWithUnit& y)>;

Result<NumberWithUnit> numberIn(const Table& table, const DecimalStyle& style, const QString& cell,
                                const QString& columnUnit) {
    const auto plain = style.plain(cell);
    VB_TRY(plain);
    auto number = parseNumber(QString(*plain).replace(QChar(0x2212), '-'));
    if (!number || !std::isfinite(number->number))
        return usageError(cell.isEmpty() ? Msg::tr("A number is missing.")
                                         : Msg::tr("\"%1\" is not a number.").arg(cell.left(60)));
    if (number->unit.isEmpty() && !table.header.isEmpty())
        number->unit = columnUnit;
    return *number;
}

enum class EmptyCells : std::uint8_t { Refused, Skipped };

Result<> forEachPair(const Table& table, Columns columns, EmptyCells empty, const PairTaker& take) {
    // A first row with a slip in it looks like a header.
    for (const qsizetype column : {columns.x, columns.y})
        if (const auto number = parseNumber(table.header.value(column)); number && number->unit.isEmpty())
            return usageError(Msg::tr("%1: the row before line %2 is neither a header nor two numbers.")
                                  .arg(table.source, QString::number(table.rows.front().line)));
    const DecimalStyle style(table, {columns.x, columns.y});
    const QString xUnit = table.unitOf(columns.x);
    const QString yUnit = table.unitOf(columns.y);
    const qsizetype width = table.header.isEmpty() ? table.rows.front().cells.size() : table.header.size();
    for (const TableRow& row : table.rows) {
        if (table.separator == ',' && !row.cells.mid(width).join(QString()).isEmpty())
            return table.errorAt(row,
                                 Msg::tr("The row has too many cells. Is a comma both separator and decimal mark?"));
        if (empty == EmptyCells::Skipped &&
            (row.cells.value(columns.x).isEmpty() || row.cells.value(columns.y).isEmpty()))
            continue;
        const auto x = numberIn(table, style, row.cells.value(columns.x), xUnit);
        const auto y = numberIn(table, style, row.cells.value(columns.y), yUnit);
        if (!x || !y)
            return table.errorAt(row, (x ? y : x).error().message);
        if (const Result<> taken = take(row, *x, *y); !taken)
            return table.errorAt(row, taken.error().message);
    }
    return {};
}

Result<> addPoint(const Rules& rules, const NumberWithUnit& x, const NumberWithUnit& y, GivenPoints& given) {
    const auto rawX = rawOf(rules.x, x.number, x.unit);
    const auto rawY = rawOf(rules.y, y.number, y.unit);
    VB_TRY(rawX);
    VB_TRY(rawY);
    given.line.emplace_back(*rawX, *rawY);
    return {};
}

Result<std::optional<qsizetype>> chosenColumn(const Table& table, const QString& name, const QStringList& usual) {
    if (name.isEmpty())
        return table.column(usual);
    if (const auto named = table.column({name}))
        return named;
    if (const int number = name.toInt(); number >= 1 && number <= table.rows.front().cells.size())
        return number - 1;
    return usageError(Msg::tr("%1 has no column \"%2\".").arg(table.source, name));
}

Failure failureAt(const GivenPoints& given, qsizetype index, const QString& message) {
    const QString place = given.places.value(index);
    return usageError(place.isEmpty() ? message : place + ": " + message);
}

} // namespace

Result<Columns> findColumns(const Table& table, const QString& xName, const QString& yName) {
    auto x = chosenColumn(table, xName, {"x", "setpoint", "set value", "command", "input", "Sollwert", "Eingang"});
    auto y = chosenColumn(table, yName,
                          {"y", "measured", "flow", "pressure", "actual", "actual value", "position", "output",
                           "opening", "current", "Istwert", "Messwert", "Durchfluss", "Volumenstrom", "Druck"});
    VB_TRY(x);
    VB_TRY(y);
    const QStringList& first = table.rows.front().cells;
    const auto counter = table.column({"time", "Zeit", "point", "Punkt"});
    std::vector<qsizetype> others;
    for (qsizetype i = 0; i < first.size(); ++i)
        if (!first[i].isEmpty() && i != *x && i != *y && i != counter &&
            (first[i].front().isDigit() || parseNumber(first[i])))
            others.push_back(i);
    const std::size_t missing = (*x ? 0 : 1) + (*y ? 0 : 1);
    if (missing > 0 && others.size() != missing)
        return usageError(
            Msg::tr("%1: it is not clear which two columns are meant. Give them the titles x and y, or choose them.")
                .arg(table.source));
    const Columns columns{*x ? **x : others.front(), *y ? **y : others.back()};
    if (columns.x == columns.y)
        return usageError(Msg::tr("Choose two different columns."));
    return columns;
}

Result<GivenPoints> pointsOfTable(const Rules& rules, const Table& table, Columns columns) {
    GivenPoints given;
    VB_TRY(forEachPair(table, columns, EmptyCells::Refused,
                       [&](const TableRow& row, const NumberWithUnit& x, const NumberWithUnit& y) {
                           given.places << Msg::tr("%1, line %2").arg(table.source, QString::number(row.line));
                           return addPoint(rules, x, y, given);
                       }));
    return given;
}

Result<GivenPoints> pointsOfText(const Rules& rules, const QString& text) {
    static const QRegularExpression separator("[,;]?\\s+|;");
    GivenPoints given;
    for (const QString& point : text.split(separator, Qt::SkipEmptyParts)) {
        const auto x = parseNumber(point.section(':', 0, 0));
        const auto y = parseNumber(point.section(':', 1));
        if (!x || !y || point.count(':') != 1)
            return usageError(Msg::tr("\"%1\" is not a point. Write x:y, as in 25:0 100:100.").arg(point.left(60)));
        VB_TRY(addPoint(rules, *x, *y, given));
    }
    return given;
}

Result<GivenPoints> pointsOfClipboard(const Rules& rules, const Points& present, const QString& text) {
    static const QRegularExpression lineEnd("[\r\n]+");
    if (text.size() > curveTableLimit / 16)
        return usageError(Msg::tr("The clipboard holds too much text for a curve."));
    const QStringList lines = text.trimmed().split(lineEnd);
    if (lines.size() == 1 && text.contains(':'))
        return pointsOfText(rules, text);
    // Spreadsheets put tabs between columns, so a comma in a line that reads as one number is a decimal mark.
    GivenPoints column;
    for (std::size_t i = 0; i < present.size() && std::ssize(present) == lines.size(); ++i) {
        const auto y = parseNumber(lines[static_cast<qsizetype>(i)]);
        const auto raw = y ? rawOf(rules.y, y->number, y->unit).value_or(-1) : -1;
        if (Range{0, rules.y.full}.holds(rules.y.snap(raw)))
            column.line.emplace_back(static_cast<double>(present[i].x), raw);
    }
    if (!present.empty() && column.line.size() == present.size())
        return column;
    const auto table = parseTable(text, Msg::tr("The clipboard"), {});
    VB_TRY(table);
    return findColumns(*table).and_then([&](Columns columns) { return pointsOfTable(rules, *table, columns); });
}

Result<Points> takeExactly(const Rules& rules, const GivenPoints& given) {
    Points points;
    points.reserve(given.line.size() + 2);
    for (const QPointF each : given.line)
        points.push_back({rules.x.snap(each.x()), rules.y.snap(each.y())});
    const auto isFixed = [&](std::size_t i) { return rules.x.ranges[i].isFixed() && rules.y.ranges[i].isFixed(); };
    const bool addsEnds = points.size() + 2 == rules.most && isFixed(0) && isFixed(rules.most - 1);
    if (addsEnds) {
        points.insert(points.begin(), {rules.x.ranges.front().low, rules.y.ranges.front().low});
        points.push_back({rules.x.ranges.back().low, rules.y.ranges.back().low});
    }
    if (const auto breach = findBreach(rules, points))
        return failureAt(given, breach->index ? static_cast<qsizetype>(*breach->index) - (addsEnds ? 1 : 0) : -1,
                         breach->message);
    return points;
}

Result<Points> takeFitted(const Rules& rules, const GivenPoints& given) {
    if (auto exact = takeExactly(rules, given))
        return exact;
    for (qsizetype i = 0; const QPointF each : given.line) {
        for (const auto& [axis, raw] : {std::pair(&rules.x, each.x()), std::pair(&rules.y, each.y())})
            if (raw < -0.01 * static_cast<double>(axis->full) || raw > 1.01 * static_cast<double>(axis->full))
                return failureAt(
                    given, i,
                    Msg::tr("%1 is %2, but must be from 0 to %3.")
                        .arg(axis->name, axis->formatWithUnit(axis->snap(raw)), axis->formatWithUnit(axis->full)));
        ++i;
    }
    Polyline line = given.line;
    std::ranges::stable_sort(line, {}, &QPointF::x);
    if (line.empty() || line.front().x() == line.back().x())
        return usageError(Msg::tr("A curve needs at least two points with different x."));
    return fitted(rules, line);
}

QString pointsAsText(const Rules& rules, const Points& points) {
    QStringList texts;
    for (const auto& [x, y] : points)
        texts << rules.x.format(x) + ':' + rules.y.format(y);
    return texts.join(' ');
}

QString pointsAsCsv(const Rules& rules, const Points& points) {
    QString csv = csvLine({QString("x [%1]").arg(rules.x.unit), QString("y [%1]").arg(rules.y.unit)});
    for (const auto& [x, y] : points)
        csv += csvLine({rules.x.format(x), rules.y.format(y)});
    return csv;
}

Result<Measurement> measurementOf(const Rules& rules, const Table& table, Columns columns) {
    Measurement measurement;
    const auto take = [&](const TableRow&, const NumberWithUnit& x, const NumberWithUnit& y) -> Result<> {
        const auto raw = rawOf(rules.x, std::abs(x.number), x.unit);
        VB_TRY(raw);
        if (measurement.unit.isEmpty())
            measurement.unit = y.unit;
        const auto factor = y.unit.isEmpty() || y.unit == measurement.unit ? 1.0 : unitFactor(y.unit, measurement.unit);
        if (!factor)
            return usageError(Msg::tr("The unit changes from %1 to %2.").arg(measurement.unit, y.unit));
        if (std::abs(y.number) > 1e15)
            return usageError(Msg::tr("The measured value is too large."));
        measurement.samples.emplace_back(std::copysign(*raw * rules.x.scale, x.number), y.number * *factor);
        return {};
    };
    VB_TRY(forEachPair(table, columns, EmptyCells::Skipped, take));
    return measurement;
}

} // namespace vb::curves
