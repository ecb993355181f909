#include "core/formats/table_file.h"

#include "core/formats/table.h"

#include <QRegularExpression>

namespace vb {
namespace {

constexpr const char* byteOrderMark = "\xEF\xBB\xBF";

/// Leading zeros and more than 15 digits before the point would be lost in a spreadsheet's number.
bool isPlainNumber(const QString& text) {
    static const QRegularExpression number(R"(\A-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:e[-+]\d\d)?\z)");
    return number.match(text).hasMatch();
}

/// 1,250 could be read as thousands, and 1,2500 cannot.
QString withDecimalComma(QString digits) {
    static const QRegularExpression ambiguous(R"(\A-?[1-9]\d{0,2}\.\d{3}\z)");
    if (ambiguous.match(digits).hasMatch())
        digits += '0';
    return digits.replace('.', ',');
}

} // namespace

bool isTableName(const QString& path) {
    return path.endsWith(".csv", Qt::CaseInsensitive) || path.endsWith(".xlsx", Qt::CaseInsensitive);
}

Result<> TableFile::open(const QString& path, TableStyle style) {
    path_ = path;
    style_ = style;
    VB_TRY(file_.open(path));
    if (path.endsWith(".xlsx", Qt::CaseInsensitive))
        workbook_.emplace();
    else if (style == TableStyle::German)
        file_.write(byteOrderMark);
    return {};
}

void TableFile::write(const QByteArray& csv) {
    if (!workbook_ && style_ == TableStyle::Plain) {
        file_.write(csv);
        return;
    }
    const QString text = QString::fromUtf8(csv.startsWith(byteOrderMark) ? csv.sliced(3) : csv);
    QString cell;
    int quotes = 0;
    for (const QChar each : text) {
        if (each == '"') {
            // Of two in a row within a cell, the second is text.
            ++quotes;
            if (quotes % 2 == 1 && quotes > 1)
                cell += each;
        } else if (quotes % 2 == 0 && (each == ',' || each == '\n')) {
            addCell(std::exchange(cell, {}), std::exchange(quotes, 0) > 0, each == '\n');
        } else {
            cell += each;
        }
    }
}

void TableFile::addCell(const QString& text, bool isQuoted, bool endsRow) {
    const bool isNumber = !isQuoted && isPlainNumber(text);
    if (!workbook_) {
        if (isNumber)
            line_ += withDecimalComma(text);
        else
            line_ += isQuoted ? '"' + QString(text).replace('"', "\"\"") + '"' : text;
        line_ += endsRow ? "\r\n" : ";";
        if (endsRow)
            file_.write(std::exchange(line_, {}).toUtf8());
        return;
    }
    isCutShort_ = workbook_->isFull();
    if (isCutShort_)
        return;
    // A workbook's text is never a formula. Only a text that itself starts with an apostrophe keeps its guard.
    if (isNumber)
        workbook_->addNumber(text);
    else
        workbook_->addText(text.startsWith("''") ? text : unguarded(text));
    if (endsRow)
        workbook_->endRow();
}

Result<> TableFile::commit() {
    if (workbook_)
        file_.write(workbook_->packed());
    VB_TRY(file_.commit());
    if (workbook_ && isCutShort_)
        return usageError(
            Msg::tr("%1 has only the first %2 rows, as a workbook holds no more. Use CSV for all of them.")
                .arg(path_)
                .arg(workbook_->rows()));
    return {};
}

Result<> writeTable(const QString& path, const QByteArray& csv, TableStyle style) {
    TableFile file;
    VB_TRY(file.open(path, style));
    file.write(csv);
    return file.commit();
}

} // namespace vb
