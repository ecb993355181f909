#include "core/scope/recording/sample_table.h"

#include "core/model/units.h"
#include "core/scope/recording/clock_text.h"

#include <QRegularExpression>

#include <set>
#include <span>

namespace vb::scope {
namespace {

/// The samples must start among these.
constexpr std::size_t surveyedRows = 600;

using RowSpan = std::span<const TableRow>;

qsizetype samplesIn(const TableRow& row) {
    return row.isRemark() ? 0 : std::ranges::count_if(row.cells, isSampleCell);
}

/// The likeliest of those that cut most rows into two numbers or more.
QChar separatorOf(const QString& text) {
    const QString separators = "\t;,| ";
    std::vector<std::ptrdiff_t> scores;
    std::vector<qsizetype> widths;
    for (const QChar each : separators) {
        const Table head = splitRows(text, {}, each, surveyedRows).value_or(Table());
        scores.push_back(std::ranges::count_if(head.rows, [](const TableRow& row) { return samplesIn(row) >= 2; }));
        widths.push_back(head.rows.empty() || each == ' ' ? 0 : head.rows.front().cells.size());
    }
    const std::ptrdiff_t best = std::ranges::max(scores);
    if (best == 0)
        return separators[std::ranges::max_element(widths) - widths.begin()];
    return separators[std::ranges::find_if(scores, [&](std::ptrdiff_t score) { return 2 * score > best; }) -
                      scores.begin()];
}

/// What the later rows look like, which are surely samples.
struct RowShape {
    explicit RowShape(RowSpan rows) {
        std::vector<const TableRow*> likely;
        for (const qsizetype least : {2, 1})
            for (const TableRow& row : likely.empty() ? rows : RowSpan())
                if (samplesIn(row) >= least)
                    likely.push_back(&row);
        const std::span late = std::span(likely).subspan(likely.size() / 2);
        std::map<qsizetype, std::size_t> counts;
        for (const TableRow* row : late)
            for (qsizetype i = 0; i < row->cells.size(); ++i)
                if (isSampleCell(row->cells[i]))
                    ++counts[i];
        for (const auto& [column, count] : counts)
            columns.insert(column);
        const auto steady =
            std::ranges::find_if(counts, [&](const auto& each) { return 2 * each.second > late.size(); });
        first = steady != counts.end() ? steady->first : 0;
    }

    bool hasSample(const TableRow& row) const {
        return std::ranges::any_of(columns, [&](qsizetype column) { return isSampleCell(row.cells.value(column)); });
    }

    /// The first full row of the longest stretch that no row of mere text breaks.
    std::size_t startIn(RowSpan rows) const {
        std::size_t best = rows.size();
        std::size_t longest = 0;
        std::size_t length = 0;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const bool goesOn = length > 0 && (rows[i].isRemark() || hasSample(rows[i]));
            length = goesOn || isSampleCell(rows[i].cells.value(first)) ? length + 1 : 0;
            if (length > longest) {
                longest = length;
                best = i + 1 - length;
            }
        }
        return best;
    }

    std::set<qsizetype> columns;
    qsizetype first = 0;
};

QString withoutBrackets(QString unit) {
    static const QRegularExpression brackets(R"([\[\]()])");
    unit.remove(brackets);
    return unit.compare("Volt", Qt::CaseInsensitive) == 0 ? "V" : unit;
}

bool isRowOfUnits(const TableRow& row, const RowShape& shape) {
    static const QRegularExpression unit(
        R"(\A(?:[\[(].*[\])]|Sequence|Units?|Einheit|Volt|m?[VA]|m?bar|[kM]?Pa|psi|mm|%|°C|k?N|Hz|l/min)\z)",
        QRegularExpression::CaseInsensitiveOption);
    const auto isUnit = [&](qsizetype column) {
        return unit.match(row.cells.value(column)).hasMatch() || secondsPer(row.cells.value(column));
    };
    return isUnit(shape.first) || 2 * std::ranges::count_if(shape.columns, isUnit) > std::ssize(shape.columns);
}

/// TwinCAT Scope gives each channel a pair of columns, with a label over its times and that label's value over its
/// values.
std::optional<QStringList> pairedTitles(RowSpan preamble) {
    std::map<QString, QStringList> labelled;
    for (const TableRow& row : preamble)
        labelled[row.cells.front()] = row.cells;
    if (!labelled.contains("Name") || !labelled.contains("SampleTime[ms]"))
        return std::nullopt;
    QStringList titles;
    for (qsizetype i = 1; i < labelled["Name"].size(); i += 2) {
        const QString unit = withoutBrackets(labelled["Unit"].value(i));
        titles << "time [ms]" << labelled["Name"][i] + (unit.isEmpty() || unit == "None" ? "" : " [" + unit + ']');
    }
    return titles;
}

QStringList titlesIn(RowSpan preamble, const RowShape& shape) {
    static const QRegularExpression remarkSign(R"(\A[#%] *(?=.))");
    if (const auto paired = pairedTitles(preamble))
        return *paired;
    const RowSpan near = preamble.last(std::min<std::size_t>(preamble.size(), 10));
    const auto titleOf = [&](const TableRow& row, qsizetype column) {
        return QString(row.cells.value(column)).remove(remarkSign);
    };
    const auto isRowOfTitles = [&](const TableRow& row) {
        const auto texts = std::ranges::count_if(shape.columns, [&](qsizetype column) {
            return !row.cells.value(column).isEmpty() && !isSampleCell(row.cells.value(column));
        });
        return 2 * texts > std::ssize(shape.columns) || shape.columns.empty();
    };
    const auto namesTime = [&](const TableRow& row) {
        return std::ranges::any_of(shape.columns,
                                   [&](qsizetype column) { return ColumnTitle(titleOf(row, column)).namesTime; });
    };
    // Upwards: a row that names a time, else the first that is no row of units, else any.
    const TableRow* header = nullptr;
    int bestRank = 0;
    for (const TableRow& row : near) {
        const bool isUnits = isRowOfUnits(row, shape);
        const int rank = namesTime(row) && !isUnits ? 3 : 2 - static_cast<int>(isUnits);
        if ((isRowOfTitles(row) || (rank == 3 && &row == &near.back())) && rank >= bestRank) {
            header = &row;
            bestRank = rank;
        }
    }
    QStringList titles;
    for (qsizetype i = 0; header != nullptr && i < header->cells.size(); ++i)
        titles << titleOf(*header, i);
    for (const TableRow& row : near)
        for (qsizetype i = 0; header != nullptr && &row > header && i < titles.size() && isRowOfUnits(row, shape); ++i)
            if (const QString unit = withoutBrackets(row.cells.value(i));
                !unit.isEmpty() && ColumnTitle(titles[i]).unit.isEmpty())
                titles[i] += " [" + unit + ']';
    return titles;
}

} // namespace

bool isSampleCell(const QString& cell) {
    static const QRegularExpression number(
        R"(\A[-+\x{2212}]?[.,]?\d[\d.,'\x{A0}\x{202F}]*(?:[eE][-+]?\d+)?(?: ?%)?\z)");
    return !cell.isEmpty() && cell.size() < 100 && (number.match(cell).hasMatch() || ClockText::parse(cell));
}

ColumnTitle::ColumnTitle(const QString& title) : name(unguarded(title).left(300).trimmed()) {
    static const QRegularExpression atEnd(R"(\s*(?:\[\s*([^\[\]]*?)\s*\]|\(\s*([^()]*?)\s*\))\z)");
    static const QRegularExpression bracketed(R"([\[(]([^\[\]()]*)[\])])");
    static const QRegularExpression time(
        R"(\A(?:(?:rel|abs|relative|absolute|elapsed|unix|epoch|utc|local|system|date|datum|sample|test)[\s_./&-]*)?)"
        R"((?:time[ _]?stamp|time|t|zeitstempel|(?:mess|uhr|lauf)?zeit|elapsed|seconds|date|datum|x_value|temps|tiempo|tempo|tijd|tid|czas|čas|aika|idő|zaman|время|时间|時間|시간))"
        R"([\s_]*\d*(?:(?: in |[\s_/,]+)(?<unit>\p{L}+))?\z)");
    const QString plain = QString(name).remove(bracketed).trimmed().toLower();
    for (const QRegularExpressionMatch& each : bracketed.globalMatch(name))
        seconds = seconds ? seconds : secondsPer(each.captured(1));
    const auto match = time.match(plain);
    const QString suffix = match.captured("unit");
    namesTime = match.hasMatch() && (suffix.isEmpty() || suffix == "utc" || secondsPer(suffix));
    if (namesTime && !seconds)
        seconds = secondsPer(plain == "seconds" || plain == "x_value" ? "s" : suffix);
    // An index in brackets belongs to the name.
    bool isIndex = false;
    const auto last = atEnd.match(name);
    const QString inside = last.captured(1) + last.captured(2);
    std::ignore = inside.toInt(&isIndex);
    if (last.hasMatch() && (!isIndex || last.captured().startsWith(' '))) {
        unit = inside.left(40);
        name.truncate(last.capturedStart());
    }
    name.truncate(200);
}

Result<Table> parseSampleTable(const QString& text, const QString& source, std::optional<std::size_t> mostRows) {
    auto table = splitRows(text, source, separatorOf(text), mostRows);
    VB_TRY(table);
    std::vector<TableRow>& rows = table->rows;
    const RowSpan surveyed = RowSpan(rows).first(std::min(rows.size(), surveyedRows));
    const RowShape shape(surveyed);
    const std::size_t start = shape.startIn(surveyed);
    if (start == surveyed.size())
        return usageError(Msg::tr("%1 holds no samples.").arg(source));
    table->header = titlesIn(surveyed.first(start), shape);
    table->remarks.assign(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(start));
    rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(start));
    std::erase_if(rows, [](const TableRow& row) { return row.isRemark(); });
    // A footer, such as "EOF" or a row of totals.
    const auto isLabelled = [&](const TableRow& row) {
        const QString first = row.cells.value(shape.first);
        return !first.isEmpty() && first.front().isLetter() && !isSampleCell(first);
    };
    while (rows.size() > 1 && (!shape.hasSample(rows.back()) || isLabelled(rows.back())))
        rows.pop_back();
    if (!table->header.isEmpty())
        return table;
    // Some oscilloscopes put their settings beside the first samples, and give no titles.
    for (std::size_t i = 0; shape.first > 0 && i < std::min<std::size_t>(rows.size(), 50); ++i)
        table->remarks.push_back(rows[i]);
    for (TableRow& row : rows)
        row.cells = row.cells.mid(shape.first);
    for (qsizetype i = shape.first; i <= *shape.columns.rbegin(); ++i)
        table->header << "column_" + QString::number(table->header.size() + 1);
    return table;
}

} // namespace vb::scope
