#pragma once

#include "core/model/result.h"

#include <QByteArray>

/// Excel workbooks (.xlsx), by ECMA-376. Only cells' values are read, and no formula is ever evaluated or written.
namespace vb {

constexpr int workbookRowLimit = 1 << 20;

/// The first visible sheet that holds anything, with tabs between the cells. Numbers have a decimal point, a percentage
/// its sign, and dates are in ISO 8601. `name` is for messages.
Result<QString> workbookAsText(const QByteArray& bytes, const QString& name);

/// A workbook of one sheet, built in memory.
class WorkbookWriter {
public:
    void addNumber(const QString& digits);
    void addText(const QString& text);
    void endRow();
    /// Whether it is at the limit of rows, or of the size that can be read again.
    bool isFull() const;
    int rows() const { return rows_; }
    QByteArray packed() const;

private:
    QByteArray nextCell();

    QByteArray sheet_;
    QByteArray row_;
    int rows_ = 0;
    int column_ = 0;
};

} // namespace vb
