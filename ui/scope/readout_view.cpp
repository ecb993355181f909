#include "ui/scope/readout_view.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableWidget>

namespace vb::ui {

ReadoutView::ReadoutView() : summary_(plainLabel({}, true)), table_(new QTableWidget) {
    summary_->setObjectName("scope_cursor_times");
    table_->setObjectName("scope_readout");
    table_->setAccessibleName(tr("Values at and between the cursors"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("-000.0000") + 6);
    table_->verticalHeader()->setMinimumSectionSize(0);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    table_->verticalHeader()->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 22);
    table_->verticalHeader()->setTextElideMode(Qt::ElideMiddle);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(summary_);
    layout->addWidget(table_);
    present(scope::Readout{});
}

void ReadoutView::present(const Result<scope::Readout>& readout) {
    constexpr int mostRowsShown = 5;
    summary_->setText(readout ? readout->summary : readout.error().message);
    const scope::Readout shown = readout.value_or(scope::Readout{});
    table_->setRowCount(static_cast<int>(shown.rows.size()));
    table_->setColumnCount(static_cast<int>(shown.header.mid(1).size()));
    table_->setHorizontalHeaderLabels(shown.header.mid(1));
    QStringList names;
    for (const QStringList& cells : shown.rows) {
        for (int column = 0; column < table_->columnCount(); ++column) {
            auto* item = new QTableWidgetItem(cells.value(column + 1));
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            table_->setItem(static_cast<int>(names.size()), column, item);
        }
        names << cells.front();
    }
    table_->setVerticalHeaderLabels(names);
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() +
                           std::min(table_->rowCount(), mostRowsShown) *
                               table_->verticalHeader()->defaultSectionSize() +
                           table_->horizontalScrollBar()->sizeHint().height() + 2 * table_->frameWidth());
}

} // namespace vb::ui
