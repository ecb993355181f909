#include "ui/parameters/settings_table.h"

#include "ui/common/widgets.h"
#include "ui/parameters/value_cell.h"

#include <QHeaderView>

namespace vb::ui {

class SettingsTable::Model final : public QAbstractTableModel {
public:
    enum Column : std::uint8_t { Name, Value, Unit, ColumnCount };

    Model(DeviceSession& session, QObject* parent) : QAbstractTableModel(parent), session_(session) {}

    void setKeys(const QStringList& keys) {
        if (keys == keys_)
            return;
        beginResetModel();
        keys_ = keys;
        endResetModel();
    }
    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(keys_.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override {
        const Parameter* parameter = session_.layout().parameter(keys_.value(index.row()));
        if (parameter == nullptr)
            return {};
        if (index.column() == Value || role == keyRole)
            return valueCellData(session_, *parameter, role);
        if (role == Qt::ToolTipRole)
            return plainToolTip(explain(session_, *parameter));
        return role == Qt::DisplayRole ? QVariant(index.column() == Name ? parameter->name : parameter->quantity.unit)
                                       : QVariant();
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        const Parameter* parameter = session_.layout().parameter(keys_.value(index.row()));
        if (parameter == nullptr || index.column() != Value)
            return Qt::ItemIsEnabled;
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable |
               (isValueEditable(session_, *parameter) ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

private:
    DeviceSession& session_;
    QStringList keys_;
};

SettingsTable::SettingsTable(DeviceSession& session) : session_(session), model_(new Model(session, this)) {
    setAccessibleName(Msg::tr("Settings"));
    QTableView::setModel(model_);
    setItemDelegate(new ValueDelegate(session, this));
    setEditTriggers(EditKeyPressed | AnyKeyPressed);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    horizontalHeader()->hide();
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + pageSpacing);
    horizontalHeader()->setSectionResizeMode(Model::Name, QHeaderView::Stretch);
    setColumnWidth(Model::Value, 24 * fontMetrics().horizontalAdvance('0'));
    setColumnWidth(Model::Unit, 7 * fontMetrics().horizontalAdvance('0'));
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        const QModelIndex value = index.siblingAtColumn(Model::Value);
        setCurrentIndex(value);
        if (value.flags().testFlag(Qt::ItemIsEditable) && state() != EditingState)
            edit(value);
    });
    connect(&session.values(), &ParameterValues::changed, viewport(), qOverload<>(&QWidget::update));
    makeLive(session, *this);
}

void SettingsTable::setKeys(QStringList keys) {
    keys.removeDuplicates();
    keys.removeIf([this](const QString& key) { return session_.layout().parameter(key) == nullptr; });
    model_->setKeys(keys);
    if (!currentIndex().isValid())
        setCurrentIndex(model_->index(0, Model::Value));
}

int SettingsTable::fullHeight() const {
    return model_->rowCount({}) * verticalHeader()->defaultSectionSize() + 2 * frameWidth();
}

} // namespace vb::ui
