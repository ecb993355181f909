#include "core/formats/table.h"

#include "core/formats/files.h"
#include "core/formats/workbook.h"
#include "core/model/units.h"

#include <QRegularExpression>

#include <cmath>

namespace vb {
namespace {

constexpr std::size_t headerSearchRows = 100;
constexpr qsizetype tableCellLimit = 10'000'000;
constexpr qsizetype cellLengthLimit = 100'000;
constexpr qsizetype tableLineLimit = 4'000'000;
constexpr QStringView formulaStarts = u"=+-@\t\r'";

/// Cuts text into rows by RFC 4180, with any line ending.
class RowScanner {
public:
    RowScanner(QStringView text, QChar separator, int line) : text_(text), separator_(separator), line_(line) {}

    bool atEnd() const { return at_ >= text_.size(); }
    /// Nothing if a quotation is not closed, or past a limit.
    std::optional<TableRow> next() {
        TableRow row{.line = line_};
        while (row.cells.size() < tableColumnLimit) {
            while (!atEnd() && text_[at_] == ' ')
                ++at_;
            const bool isQuoted = !atEnd() && text_[at_] == '"';
            const std::optional<QString> quoted = isQuoted ? takeQuoted() : QString();
            if (!quoted)
                return std::nullopt;
            const qsizetype start = at_;
            while (!atEnd() && text_[at_] != separator_ && text_[at_] != '\n' && text_[at_] != '\r')
                if (++at_ - start > cellLengthLimit)
                    return std::nullopt;
            row.cells << *quoted + text_.sliced(start, at_ - start).trimmed().toString();
            if (atEnd() || text_[at_] != separator_) {
                at_ += text_.sliced(at_).startsWith(u"\r\n") ? 2 : 1;
                ++line_;
                return row;
            }
            ++at_;
        }
        return std::nullopt;
    }
    int line() const { return line_; }

private:
    std::optional<QString> takeQuoted() {
        QString cell;
        for (;;) {
            const qsizetype end = text_.indexOf('"', at_ + 1);
            if (end < 0)
                return std::nullopt;
            cell += text_.sliced(at_ + 1, end - at_ - 1);
            at_ = end + 1;
            if (atEnd() || text_[at_] != '"')
                break;
            cell += '"';
        }
        line_ += static_cast<int>(cell.count('\n'));
        return cell;
    }

    QStringView text_;
    QChar separator_;
    int line_;
    qsizetype at_ = 0;
};

QString columnName(const QString& title) {
    static const QRegularExpression unitOrFiller(R"(\[[^\]]*\]|\([^)]*\)|[\s_\-#]+)");
    return QString(title).remove(unitOrFiller).toLower();
}

bool isBlank(const TableRow& row) {
    return std::ranges::all_of(row.cells, &QString::isEmpty);
}

bool startsTable(const TableRow& row, const ColumnNames& wanted) {
    if (wanted.empty())
        return std::ranges::count_if(row.cells, [](const QString& cell) { return parseNumber(cell).has_value(); }) >= 2;
    const Table candidate{.header = row.cells};
    return std::ranges::all_of(wanted, [&](const QStringList& names) { return candidate.column(names).has_value(); });
}

/// Reads up to the start of the table; false if it is not among the first rows.
bool findStart(RowScanner& scanner, const ColumnNames& wanted, Table& table) {
    while (!scanner.atEnd() && table.remarks.size() < headerSearchRows) {
        const std::optional<TableRow> row = scanner.next();
        if (!row)
            return false;
        if (isBlank(*row))
            continue;
        if (!startsTable(*row, wanted) || (wanted.empty() && row->isRemark())) {
            table.remarks.push_back(*row);
        } else if (!wanted.empty()) {
            table.header = row->cells;
            return true;
        } else {
            if (!table.remarks.empty() && table.remarks.back().cells.size() >= 2) {
                table.header = table.remarks.back().cells;
                table.remarks.pop_back();
            }
            table.rows.push_back(*row);
            return true;
        }
    }
    return false;
}

Failure tooManyCells(const QString& source) {
    return usageError(Msg::tr("%1 has more than the limits of %2 lines or %3 cells.")
                          .arg(source, QString::number(tableLineLimit), QString::number(tableCellLimit)));
}

/// Before any row is read. A short row counts as wide as the header, since its readers visit every column.
Result<> checkSize(const QString& text, const Table& table) {
    const qsizetype feeds = text.count('\n');
    const qsizetype returns = text.count('\r');
    const qsizetype lines = std::max(feeds, returns);
    if (lines > tableLineLimit ||
        std::max(lines + text.count(table.separator), lines * table.header.size()) > tableCellLimit)
        return tooManyCells(table.source);
    return {};
}

Result<> readRows(RowScanner& scanner, Table& table, bool keepsRemarks = false) {
    while (!scanner.atEnd()) {
        const TableRow start{.line = scanner.line()};
        std::optional<TableRow> row = scanner.next();
        if (!row)
            return table.errorAt(start, Msg::tr("A quotation mark is not closed, or the row has more than %1 cells, or "
                                                "a cell more than %2 characters.")
                                            .arg(tableColumnLimit)
                                            .arg(cellLengthLimit));
        if (!isBlank(*row))
            (!keepsRemarks && row->isRemark() ? table.remarks : table.rows).push_back(std::move(*row));
    }
    return {};
}

/// A number at the start of a cell, with its marks.
struct Digits {
    qsizetype length = 0;
    int commas = 0;
    int points = 0;
    QChar lastMark;
    /// Every mark but the last is followed by three digits, and the first by no more than three, not starting with 0.
    bool groups = true;
    /// The digits after the last mark.
    int tail = 0;

    explicit Digits(QStringView cell) {
        length = !cell.isEmpty() && QStringView(u"+-−").contains(cell[0]) ? 1 : 0;
        const bool leadingZero = length < cell.size() && cell[length] == '0';
        for (; length < cell.size(); ++length) {
            const QChar each = cell[length];
            if (each >= '0' && each <= '9') {
                ++tail;
                continue;
            }
            if (each != ',' && each != '.')
                break;
            groups = groups && (lastMark.isNull() ? tail >= 1 && tail <= 3 && !leadingZero : tail == 3);
            ++(each == ',' ? commas : points);
            lastMark = each;
            tail = 0;
        }
        hasExponent = length + 1 < cell.size() && cell[length].toLower() == 'e' && !cell[length + 1].isLetter();
    }
    bool hasExponent = false;
    bool isAmbiguous() const { return commas + points == 1 && groups && tail == 3 && !hasExponent; }
    /// Null unless this number alone tells.
    QChar decimalMark() const {
        const int last = lastMark == ',' ? commas : points;
        return last == 1 && tail > 0 && !isAmbiguous() && (groups || commas + points == 1) ? lastMark : QChar();
    }
};

} // namespace

bool TableRow::isRemark() const {
    static const QRegularExpression errorValue(R"(\A#(?:N/A|NV|[A-Z/0]+[!?])\z)");
    return cells.front().startsWith('#') && !errorValue.match(cells.front()).hasMatch();
}

std::optional<qsizetype> Table::column(const QStringList& names) const {
    for (const QString& name : names) {
        // Brackets may be part of a name, as in "Axis[2].Position".
        if (const qsizetype exact = name.contains('[') || name.contains('(') ? header.indexOf(name) : -1; exact >= 0)
            return exact;
        for (qsizetype i = 0; i < header.size(); ++i)
            if (header[i].size() < 200 && columnName(header[i]) == columnName(name))
                return i;
    }
    return std::nullopt;
}

QString Table::unitOf(qsizetype column) const {
    static const QRegularExpression bracketed(R"([\[(]\s*([^\])]*?)\s*[\])])");
    return bracketed.match(header.value(column).left(400)).captured(1);
}

Failure Table::errorAt(const TableRow& row, const QString& problem) const {
    return usageError(Msg::tr("%1, line %2: %3").arg(source, QString::number(row.line), problem));
}

Result<Table> parseTable(const QString& text, const QString& source, const ColumnNames& wanted) {
    static const QRegularExpression declaration(R"re(\A"?sep=(.)"?[^\r\n]*(?:\r\n?|\n))re",
                                                QRegularExpression::CaseInsensitiveOption);
    const auto declared = declaration.match(text.left(2000));
    QStringList widest;
    for (const QChar separator : declared.hasMatch() ? declared.captured(1) : QString("\t;,|")) {
        RowScanner scanner(QStringView(text).sliced(declared.capturedLength()), separator, declared.hasMatch() ? 2 : 1);
        Table table{.source = source, .separator = separator};
        if (findStart(scanner, wanted, table)) {
            VB_TRY(checkSize(text, table));
            VB_TRY(readRows(scanner, table));
            return table;
        }
        for (const TableRow& row : table.remarks)
            if (row.cells.size() > widest.size())
                widest = row.cells;
    }
    if (wanted.empty())
        return usageError(Msg::tr("%1 has no row with two numbers.").arg(source));
    QStringList missing;
    for (const QStringList& names : wanted)
        if (!Table{.header = widest}.column(names))
            missing << names.front();
    return usageError(Msg::tr("%1 has no header row with the column %2.").arg(source, missing.join(", ")));
}

Result<Table> splitRows(const QString& text, const QString& source, QChar separator, std::optional<std::size_t> most) {
    RowScanner scanner(text, separator, 1);
    Table table{.source = source, .separator = separator};
    if (!most) {
        VB_TRY(checkSize(text, table));
        VB_TRY(readRows(scanner, table, true));
        std::size_t cells = 0;
        for (const TableRow& row : table.rows)
            cells = std::max(cells, table.rows.size() * static_cast<std::size_t>(row.cells.size()));
        if (cells > 2 * tableCellLimit)
            return tooManyCells(source);
    }
    while (most && table.rows.size() < *most && !scanner.atEnd() && scanner.line() < tableLineLimit) {
        std::optional<TableRow> row = scanner.next();
        if (!row)
            break;
        if (!isBlank(*row))
            table.rows.push_back(std::move(*row));
    }
    return table;
}

Result<QString> tableText(const QByteArray& bytes, const QString& name) {
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        return usageError(
            Msg::tr("%1 is an old or an encrypted workbook. Save it as .xlsx without a password, or as CSV.")
                .arg(name));
    return bytes.startsWith("PK\3\4") ? workbookAsText(bytes, name) : decodeText(bytes);
}

Result<QString> readTableText(const QString& path, qint64 limit) {
    return readFile(path, limit).and_then([&](const QByteArray& bytes) { return tableText(bytes, path); });
}

Result<Table> readTable(const QString& path, const ColumnNames& wanted, qint64 limit) {
    return readTableText(path, limit).and_then([&](const QString& text) { return parseTable(text, path, wanted); });
}

DecimalStyle::DecimalStyle(const Table& table, const std::vector<qsizetype>& columns) {
    for (const TableRow& row : table.rows) {
        for (const qsizetype column : columns) {
            const QChar mark = Digits(row.cells.value(column)).decimalMark();
            commas_ = commas_ || mark == ',';
            points_ = points_ || mark == '.';
        }
    }
}

Result<QString> DecimalStyle::plain(const QString& cell) const {
    // "1 200,5", as French and Swiss settings group digits.
    static const QRegularExpression spaced(R"(\A[-+\x{2212}]?\d{1,3}(?:[ '\x{A0}\x{202F}\x{2019}]\d{3})+(?!\d))");
    static const QRegularExpression space(R"([ '\x{A0}\x{202F}\x{2019}])");
    const Digits digits(cell);
    if (const auto grouped = digits.length < cell.size() ? spaced.match(cell) : QRegularExpressionMatch();
        grouped.hasMatch())
        return grouped.captured().remove(space) + cell.sliced(grouped.capturedLength()).replace(',', '.');
    QChar mark = digits.decimalMark();
    if (digits.isAmbiguous()) {
        // A point is what we write ourselves, so it needs no witness.
        if (commas_ == points_ && digits.lastMark == ',')
            return usageError(
                Msg::tr("\"%1\" could have a decimal comma or a thousands separator, and the file's other "
                        "numbers do not tell. Write it with a decimal point, or without the comma.")
                    .arg(cell));
        mark = commas_ && !points_ ? ',' : '.';
    } else if (mark.isNull()) {
        const bool isGrouped = digits.groups && digits.tail == 3 && digits.commas * digits.points == 0;
        if (!isGrouped)
            return cell;
        mark = digits.lastMark == ',' ? '.' : ',';
    }
    return cell.left(digits.length).remove(mark == ',' ? '.' : ',').replace(',', '.') + cell.sliced(digits.length);
}

Result<double> DecimalStyle::number(const QString& cell) const {
    auto text = plain(cell);
    VB_TRY(text);
    bool ok = false;
    const double value = text->replace(QChar(0x2212), '-').toDouble(&ok);
    if (!ok || !std::isfinite(value))
        return usageError(Msg::tr("\"%1\" is not a number.").arg(cell.left(60)));
    return value;
}

QString csvLine(const QStringList& cells, const QList<qsizetype>& texts) {
    QStringList line;
    for (QString text : cells) {
        const QString start = text.trimmed();
        if (!start.isEmpty() && (formulaStarts.contains(text[0]) || formulaStarts.contains(start[0]))) {
            const auto number = parseNumber(text);
            if (!number || !number->unit.isEmpty())
                text.prepend('\'');
        }
        const bool looksLikeNumber =
            texts.contains(line.size()) && (text.contains('.') || text.contains('e')) && parseNumber(text);
        const bool needsQuotes = start != text || looksLikeNumber || std::ranges::any_of(text, [](QChar each) {
                                     return QStringView(u",;\t\"\r\n").contains(each);
                                 });
        line << (needsQuotes ? '"' + text.replace('"', "\"\"") + '"' : text);
    }
    return line.join(',') + '\n';
}

QString unguarded(const QString& cell) {
    return cell.size() > 1 && cell[0] == '\'' && (formulaStarts.contains(cell[1]) || cell[1].isSpace()) ? cell.sliced(1)
                                                                                                        : cell;
}

} // namespace vb
