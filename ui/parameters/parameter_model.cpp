#include "ui/parameters/parameter_model.h"

#include "ui/common/display.h"
#include "ui/common/widgets.h"

namespace vb::ui {
namespace {

QString factText(const Parameter& parameter, int column) {
    const Quantity& quantity = parameter.quantity;
    switch (column) {
    case ParameterModel::Name: return parameter.name;
    case ParameterModel::Unit: return quantity.unit;
    case ParameterModel::Range:
        if (quantity.isEnumeration() || !parameter.isEditable() || (!quantity.min && !quantity.max))
            return {};
        return shownNumbers(quantity.rangeText().chopped(quantity.isNumber() ? quantity.unit.size() : 0).trimmed());
    case ParameterModel::Default:
        return parameter.defaultValue ? shownValue(quantity, *parameter.defaultValue) : QString();
    default: return parameter.addressText();
    }
}

} // namespace

ParameterModel::ParameterModel(DeviceSession& session, QObject* parent)
    : QStandardItemModel(parent), session_(session) {
    setHorizontalHeaderLabels({tr("Parameter"), tr("Value"), tr("Unit"), tr("Range"), tr("Default"), tr("Address")});
    followLayout();
}

bool ParameterModel::followLayout() {
    layout_ = session_.snapshot().layout;
    index_ = indexOf(*layout_);
    QStringList keys;
    for (const Parameter& parameter : layout_->parameters)
        if (!session_.isOffline() || isSetting(parameter))
            keys << parameter.key;
    if (std::exchange(keys_, keys) == keys)
        return false;
    removeRows(0, rowCount());
    groups_.clear();
    for (const QString& key : keys) {
        const Parameter& parameter = *index_[key];
        QList<QStandardItem*> row;
        for (int column = 0; column < ColumnCount; ++column)
            row.emplace_back(new QStandardItem)->setData(parameter.key, keyRole);
        groupItem(parameter.group)->appendRow(row);
    }
    return true;
}

QStandardItem* ParameterModel::groupItem(const QString& path) {
    if (path.isEmpty())
        return invisibleRootItem();
    if (!groups_.contains(path)) {
        auto* item = new QStandardItem(path.section('/', -1));
        QFont bold;
        bold.setBold(true);
        item->setFont(bold);
        groupItem(path.contains('/') ? path.section('/', 0, -2) : QString())->appendRow(item);
        groups_[path] = item;
    }
    return groups_[path];
}

const Parameter* ParameterModel::parameterAt(const QModelIndex& index) const {
    return index_.value(QStandardItemModel::data(index, keyRole).toString());
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const {
    const Parameter* parameter = parameterAt(index);
    if (parameter == nullptr || role == keyRole)
        return QStandardItemModel::data(index, role);
    if (index.column() == Value)
        return valueCellData(session_, *parameter, role);
    if (role == Qt::DisplayRole)
        return factText(*parameter, index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(factText(*parameter, index.column()));
    return role == Qt::ForegroundRole && index.column() > Unit ? QVariant(colourOf(Tone::Neutral)) : QVariant();
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex& index) const {
    const Parameter* parameter = parameterAt(index);
    const bool editable = parameter != nullptr && index.column() == Value && isValueEditable(session_, *parameter);
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace vb::ui

#include "moc_parameter_model.cpp"
