#pragma once

#include "core/model/result.h"

#include <QStringList>

#include <optional>
#include <vector>

/// CSV and pasted cells, as spreadsheets and loggers write them.
namespace vb {

struct TableRow {
    /// Where it starts in the file, from 1.
    int line = 0;
    QStringList cells;

    /// It starts with "#", and that is no error value of a spreadsheet.
    bool isRemark() const;
};

struct Table {
    /// The file's name, for messages.
    QString source;
    /// Empty if the table has none.
    QStringList header;
    /// Those after the header. Empty rows and rows that start with "#" are left out.
    std::vector<TableRow> rows;
    /// Those before the header, and those that start with "#".
    std::vector<TableRow> remarks;
    QChar separator;

    /// The first column with one of these names, in any letter case and with any unit in brackets after it.
    std::optional<qsizetype> column(const QStringList& names) const;
    /// The "ms" of "Time [ms]" or "time (ms)".
    QString unitOf(qsizetype column) const;
    /// A usage error that starts with "FILE, line N".
    Failure errorAt(const TableRow& row, const QString& problem) const;
};

/// Each wanted column, by the names that it may have.
using ColumnNames = std::vector<QStringList>;

constexpr qint64 tableSizeLimit = 128 << 20;
constexpr qsizetype tableColumnLimit = 1000;

/// Finds the separator, and the header among the first 100 rows: the first that has every wanted column. If none is
/// wanted, the table starts at the first row with two numbers, and its header is the row before, if there is one.
Result<Table> parseTable(const QString& text, const QString& source, const ColumnNames& wanted);
/// Every row that is not blank, remarks too, and no header. With `most`, only the first so many that can be read.
Result<Table> splitRows(const QString& text, const QString& source, QChar separator,
                        std::optional<std::size_t> most = {});
/// Of a text file in any usual encoding, or of a workbook.
Result<QString> tableText(const QByteArray& bytes, const QString& name);
Result<QString> readTableText(const QString& path, qint64 limit = tableSizeLimit);
Result<Table> readTable(const QString& path, const ColumnNames& wanted, qint64 limit = tableSizeLimit);

/// Settles what "1,250" and "1.250" mean, from the other numbers of the same file.
class DecimalStyle {
public:
    /// Learns from these columns of every row.
    DecimalStyle(const Table& table, const std::vector<qsizetype>& columns);

    /// The cell with a decimal point and no grouping; any unit stays. A cell that is no number is returned as it is.
    /// Fails if the number is ambiguous and nothing in the file decides.
    Result<QString> plain(const QString& cell) const;
    /// A number without a unit.
    Result<double> number(const QString& cell) const;

private:
    bool commas_ = false;
    bool points_ = false;
};

/// One line of CSV, with its end. Text that a spreadsheet would take for a formula gets a leading apostrophe.
/// Cells in the columns `texts` are quoted if they look like decimal numbers, so that no conversion changes them.
QString csvLine(const QStringList& cells, const QList<qsizetype>& texts = {});
/// Takes that apostrophe off again.
QString unguarded(const QString& cell);

} // namespace vb
