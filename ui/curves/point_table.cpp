#include "ui/curves/point_table.h"

#include "core/curves/edits.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace vb::ui {

PointTable::PointTable(CurveEditor& editor) : QTableWidget(0, 2), editor_(editor) {
    setObjectName("curve_points");
    setAccessibleName(tr("Points of the curve"));
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 27);
    connect(&editor, &CurveEditor::changed, this, [this] { showPoints(editor_.points()); });
    connect(this, &QTableWidget::itemChanged, this, &PointTable::take);
    showPoints(editor.points());
}

void PointTable::showPoints(const curves::Points& points) {
    const QScopedValueRollback filling(isFilling_, true);
    const curves::Rules* rules = editor_.rules();
    setRowCount(rules != nullptr ? static_cast<int>(std::min(points.size(), rules->most)) : 0);
    if (rules == nullptr)
        return;
    setHorizontalHeaderLabels({rules->x.name + '\n' + rules->x.unit, rules->y.name + '\n' + rules->y.unit});
    QStringList numbers;
    for (int row = 0; row < rowCount(); ++row) {
        const auto index = static_cast<std::size_t>(row);
        numbers << QString::number(rules->numberOf(index));
        for (int column = 0; column < 2; ++column) {
            const curves::Axis& axis = column == 0 ? rules->x : rules->y;
            if (item(row, column) == nullptr)
                setItem(row, column, new QTableWidgetItem);
            QTableWidgetItem& cell = *item(row, column);
            const bool isFixed = axis.ranges[index].isFixed();
            const curves::Range room = axis.room(points, index);
            const QString range =
                tr("From %1 to %2").arg(axis.formatWithUnit(room.low), axis.formatWithUnit(room.high));
            cell.setText(shownNumbers(axis.format(points[index].*axis.member)));
            cell.setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            cell.setFlags(cell.flags().setFlag(Qt::ItemIsEditable, !isFixed));
            if (cell.icon().isNull() == isFixed)
                cell.setIcon(isFixed ? icon("lock") : QIcon());
            cell.setToolTip(plainToolTip(isFixed ? tr("Fixed by the device") : shownNumbers(range)));
        }
    }
    setVerticalHeaderLabels(numbers);
}

void PointTable::take(const QTableWidgetItem* cell) {
    const curves::Rules* rules = editor_.rules();
    if (isFilling_ || rules == nullptr)
        return;
    editor_.apply(tr("Change point"), withValueTyped(*rules, editor_.points(), static_cast<std::size_t>(cell->row()),
                                                     cell->column() == 0 ? rules->x : rules->y, cell->text()));
}

void PointTable::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && state() != EditingState)
        edit(currentIndex(), AllEditTriggers, nullptr);
    else
        QTableWidget::keyPressEvent(event);
}

} // namespace vb::ui

#include "moc_point_table.cpp"
