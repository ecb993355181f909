#include "ui/scope/readout_view.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTableWidget>

namespace vb::ui {

ReadoutView::ReadoutView()
    : summary_(plainLabel({}, true)),
      table_(new QTableWidget),
      cellWidth_(fontMetrics().horizontalAdvance("-000.0000") + 6) {
    summary_->setObjectName("scope_cursor_times");
    table_->setObjectName("scope_readout");
    table_->setAccessibleName(tr("Values at and between the cursors"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->horizontalHeader()->setMinimumSectionSize(cellWidth_);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    table_->verticalHeader()->setMinimumSectionSize(0);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    table_->verticalHeader()->setMaximumWidth(2 * cellWidth_);
    table_->verticalHeader()->setTextElideMode(Qt::ElideMiddle);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(summary_);
    layout->addWidget(table_);
    present(scope::Readout{});
}

void ReadoutView::present(const Result<scope::Readout>& readout) {
    summary_->setText(readout ? readout->summary : readout.error().message);
    readout_ = readout.value_or(scope::Readout{});
    fill();
}

void ReadoutView::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width())
        fill();
}

void ReadoutView::fill() {
    constexpr int mostRowsShown = 8;
    const QStringList figures = readout_.header.mid(1);
    QStringList channels;
    for (const QStringList& cells : readout_.rows)
        channels << cells.front();
    // Beside the parameters there is no room for a column for each figure, but for one for each channel.
    const bool isUpright = width() < (figures.size() + 2) * cellWidth_ && channels.size() < figures.size();
    const QStringList& across = isUpright ? channels : figures;
    const QStringList& down = isUpright ? figures : channels;
    table_->setColumnCount(static_cast<int>(across.size()));
    table_->setRowCount(static_cast<int>(down.size()));
    const int room = std::max(cellWidth_, (width() - cellWidth_) / std::max(table_->columnCount(), 1)) - 8;
    QStringList titles;
    for (const QString& title : across) {
        QStringList lines = QString(title).replace(" [", "\n[").split('\n');
        lines.front() = fontMetrics().elidedText(lines.front(), Qt::ElideMiddle, room);
        titles << lines.join('\n');
    }
    table_->setHorizontalHeaderLabels(titles);
    table_->setVerticalHeaderLabels(down);
    for (int column = 0; column < table_->columnCount(); ++column) {
        table_->horizontalHeaderItem(column)->setToolTip(plainToolTip(across[column]));
        for (int row = 0; row < table_->rowCount(); ++row) {
            const QStringList& cells = readout_.rows[static_cast<std::size_t>(isUpright ? column : row)];
            auto* item = new QTableWidgetItem(cells.value((isUpright ? row : column) + 1));
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            table_->setItem(row, column, item);
        }
    }
    const bool scrolls = width() < (across.size() + (isUpright ? 1 : 2)) * cellWidth_;
    table_->setFixedHeight(
        table_->horizontalHeader()->sizeHint().height() +
        std::min(table_->rowCount(), mostRowsShown) * table_->verticalHeader()->defaultSectionSize() +
        (scrolls ? table_->horizontalScrollBar()->sizeHint().height() : 0) + 2 * table_->frameWidth());
}

} // namespace vb::ui

#include "moc_readout_view.cpp"
