#include "ui/scope/columns_dialog.h"

#include "core/scope/recording/sample_table.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QTableWidget>

namespace vb::ui {

ColumnsDialog::ColumnsDialog(const Table& preview, QWidget* parent)
    : QDialog(parent), column_(new QComboBox), unit_(new QComboBox), interval_(new QLineEdit) {
    setObjectName("columns_dialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Times in %1").arg(QFileInfo(preview.source).fileName()));
    auto* rows = new QTableWidget(static_cast<int>(std::min<std::size_t>(preview.rows.size(), 20)),
                                  static_cast<int>(preview.header.size()));
    rows->setAccessibleName(tr("The first rows"));
    rows->setEditTriggers(QAbstractItemView::NoEditTriggers);
    rows->setHorizontalHeaderLabels(preview.header);
    for (int row = 0; row < rows->rowCount(); ++row)
        for (int column = 0; column < rows->columnCount(); ++column)
            rows->setItem(
                row, column,
                new QTableWidgetItem(preview.rows[static_cast<std::size_t>(row)].cells.value(column).left(80)));
    rows->resizeColumnsToContents();

    column_->setObjectName("time_column");
    column_->addItem(tr("None: the rows come at a fixed interval"));
    column_->addItems(preview.header);
    unit_->setObjectName("time_unit");
    unit_->addItem(tr("As the file says"));
    for (const char* unit : {"s", "ms", "µs", "ns", "min", "h"})
        unit_->addItem(unit, unit);
    interval_->setObjectName("sample_interval");
    interval_->setPlaceholderText(tr("for example 20 ms"));
    const auto enableFields = [this] {
        unit_->setEnabled(column_->currentIndex() > 0);
        interval_->setEnabled(column_->currentIndex() == 0);
    };
    connect(column_, &QComboBox::currentIndexChanged, this, enableFields);
    const auto named =
        std::ranges::find_if(preview.header, [](const QString& title) { return scope::ColumnTitle(title).namesTime; });
    column_->setCurrentIndex(named != preview.header.end() ? static_cast<int>(named - preview.header.begin()) + 1 : 0);
    enableFields();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout(this);
    form->addRow(rows);
    form->addRow(tr("Column of times"), column_);
    form->addRow(tr("Unit"), unit_);
    form->addRow(tr("Time between rows"), interval_);
    form->addRow(buttons);
    resize(640, 440);
}

scope::TimeAxis ColumnsDialog::axis() const {
    if (column_->currentIndex() == 0)
        return {.interval = interval_->text().trimmed()};
    return {.column = QString::number(column_->currentIndex()), .unit = unit_->currentData().toString()};
}

} // namespace vb::ui
