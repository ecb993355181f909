#include "ui/results/document_views.h"

#include "core/model/axis.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QScatterSeries>
#include <QStyledItemDelegate>

namespace vb::ui {
namespace {

/// Qt Charts makes an item of each mark, and grows slow with thousands.
constexpr std::size_t mostMarks = 300;

class RoomyRows final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {QStyledItemDelegate::sizeHint(option, index).width() + 8, option.fontMetrics.height() + 7};
    }
};

} // namespace

DocumentTable::DocumentTable(const char* name, const QString& accessibleName) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setHeaderHidden(true);
    setItemDelegate(new RoomyRows(this));
}

void DocumentTable::present(const Document::Table& table, const QList<int>& numbers) {
    using Look = Document::Table::Look;
    clear();
    setColumnCount(std::max({static_cast<int>(table.header.size()), static_cast<int>(table.widths.size()), 1}));
    setHeaderLabels(table.header);
    setHeaderHidden(table.header.isEmpty());
    QFont bold = font();
    bold.setBold(true);
    for (const Document::Table::Row& row : table.rows) {
        auto* item = new QTreeWidgetItem(this);
        item->setFirstColumnSpanned(row.look == Look::Section);
        for (int column = 0; column < row.cells.size(); ++column) {
            const QString text = numbers.contains(column) ? shownNumbers(row.cells[column]) : row.cells[column];
            item->setText(column, text.simplified());
            item->setToolTip(column, plainToolTip(text));
            if (row.look != Look::Plain)
                item->setFont(column, bold);
        }
        if (row.look == Look::Alert)
            item->setIcon(0, icon("x-circle-fill", Tone::Danger));
    }
    const int widest = fontMetrics().horizontalAdvance('0') * 30;
    for (int column = 0; column < columnCount(); ++column) {
        resizeColumnToContents(column);
        if (column + 1 < columnCount())
            setColumnWidth(column, std::min(columnWidth(column), widest));
    }
}

void DocumentTable::present(const Document::Facts& facts, bool areNumbers) {
    Document::Table table{.widths = {1, 1}};
    for (const auto& [label, value] : facts.lines)
        table.rows.push_back({{label, value}});
    present(table, areNumbers ? QList<int>{1} : QList<int>());
}

DocumentChart::DocumentChart(const Document::Plot& source, Kind kind) {
    setAccessibleName(source.title);
    QPointF low(vb::Axis::largest, vb::Axis::largest);
    QPointF high = -low;
    for (std::size_t index = 0; index < source.lines.size(); ++index) {
        curves::Polyline points = source.lines[index].points;
        std::erase_if(points, [](const QPointF& point) {
            return !(std::abs(point.x()) + std::abs(point.y()) < vb::Axis::largest);
        });
        for (const QPointF& point : points) {
            low = {std::min(low.x(), point.x()), std::min(low.y(), point.y())};
            high = {std::max(high.x(), point.x()), std::max(high.y(), point.y())};
        }
        const bool isLimit = kind != Kind::Lines && index > 0;
        const auto colour = [isLimit, index] { return isLimit ? colourOf(Tone::Danger) : traceColour(index); };
        const auto style = static_cast<Qt::PenStyle>(Qt::SolidLine + index % 4);
        const QString name = kind == Kind::Lines || isLimit ? source.lines[index].name.toHtmlEscaped() : QString();
        plot(addLine(name, style, points.size() > mostMarks ? 1 : 2, colour), points);
        if (kind == Kind::Course && !isLimit && points.size() <= mostMarks)
            plot(addMarks({}, QScatterSeries::MarkerShapeCircle, 7, colour), points);
    }
    const vb::Axis x = vb::Axis::around(low.x(), high.x(), 50);
    const vb::Axis y = vb::Axis::around(low.y(), high.y(), 50);
    setAxis(Qt::Horizontal, source.xLabel, {}, x.low, x.high);
    setAxis(Qt::Vertical, source.yLabel, {}, y.low, y.high);
}

} // namespace vb::ui
