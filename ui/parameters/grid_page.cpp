#include "ui/parameters/grid_page.h"

#include "ui/parameters/value_cell.h"

#include <QHeaderView>

namespace vb::ui {
namespace {

class GridModel final : public QAbstractTableModel {
public:
    GridModel(DeviceSession& session, const QString& grid, QObject* parent)
        : QAbstractTableModel(parent), session_(session) {
        std::set<int> numbers;
        for (const Parameter& parameter : session.layout().parameters) {
            if (parameter.grid != grid)
                continue;
            if (!columns_.contains(parameter.column)) {
                columns_ << parameter.column;
                firstKeys_ << parameter.key;
            }
            numbers.insert(parameter.row);
            keys_[{parameter.row, parameter.column}] = parameter.key;
        }
        numbers_ = {numbers.begin(), numbers.end()};
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(numbers_.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Vertical)
            return numbers_.value(section);
        const Parameter* first = session_.layout().parameter(firstKeys_.value(section));
        return columns_.value(section) + '\n' + (first != nullptr ? first->quantity.unit : QString());
    }
    QVariant data(const QModelIndex& index, int role) const override {
        const Parameter* parameter = parameterAt(index);
        if (parameter == nullptr)
            return {};
        return role == Qt::TextAlignmentRole ? QVariant(Qt::AlignCenter) : valueCellData(session_, *parameter, role);
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        const Parameter* parameter = parameterAt(index);
        const bool editable = parameter != nullptr && isValueEditable(session_, *parameter);
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

private:
    const Parameter* parameterAt(const QModelIndex& index) const {
        const auto found = keys_.find({numbers_.value(index.row()), columns_.value(index.column())});
        return found != keys_.end() ? session_.layout().parameter(found->second) : nullptr;
    }

    DeviceSession& session_;
    QStringList columns_;
    QStringList firstKeys_;
    QList<int> numbers_;
    std::map<std::pair<int, QString>, QString> keys_;
};

} // namespace

GridPage::GridPage(DeviceSession& session, const QString& grid) {
    setAccessibleName(grid);
    setModel(new GridModel(session, grid, this));
    setItemDelegate(new ValueDelegate(session, this));
    setAlternatingRowColors(true);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    for (int column = 0; column < model()->columnCount(); ++column)
        setColumnWidth(column,
                       std::max(horizontalHeader()->sectionSizeHint(column), fontMetrics().horizontalAdvance('0') * 9));
    const auto repaint = [this] {
        viewport()->update();
        horizontalHeader()->viewport()->update();
    };
    connect(&session.values(), &ParameterValues::changed, this, repaint);
}

QStringList GridPage::gridsOf(const Layout& layout) {
    QStringList grids;
    for (const Parameter& parameter : layout.parameters)
        if (!parameter.grid.isEmpty() && !grids.contains(parameter.grid))
            grids << parameter.grid;
    return grids;
}

} // namespace vb::ui
