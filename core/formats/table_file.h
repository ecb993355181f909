#pragma once

#include "core/formats/files.h"
#include "core/formats/workbook.h"

namespace vb {

enum class TableStyle : std::uint8_t {
    /// Commas between the cells, and decimal points.
    Plain,
    /// Semicolons and decimal commas, as a spreadsheet with German settings expects.
    German,
};

/// Whether the name ends in .csv or .xlsx.
bool isTableName(const QString& path);

/// Writes a table atomically: as a workbook if the name ends in .xlsx, and otherwise as CSV in the style asked for.
class TableFile {
public:
    Result<> open(const QString& path, TableStyle style = TableStyle::Plain);
    /// Whole lines, as csvLine() makes them. A cell in quotation marks is never taken for a number.
    void write(const QByteArray& csv);
    /// A workbook that ran full is kept, and the error says where it ends.
    Result<> commit();

private:
    void addCell(const QString& text, bool isQuoted, bool endsRow);

    AtomicFile file_;
    QString path_;
    TableStyle style_ = TableStyle::Plain;
    std::optional<WorkbookWriter> workbook_;
    bool isCutShort_ = false;
    QString line_;
};

Result<> writeTable(const QString& path, const QByteArray& csv, TableStyle style = TableStyle::Plain);

} // namespace vb
