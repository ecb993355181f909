#include "ui/sets/compare_model.h"

#include "ui/common/display.h"
#include "ui/common/widgets.h"

namespace vb::ui {

void CompareModel::compare(ParameterSet left, ParameterSet right, bool differencesOnly) {
    beginResetModel();
    left_ = std::move(left);
    right_ = std::move(right);
    rows_ = compareSets(left_, right_);
    differences_ = static_cast<int>(std::ranges::count_if(rows_, &ComparedValue::differs));
    if (differencesOnly)
        std::erase_if(rows_, [](const ComparedValue& row) { return !row.differs; });
    endResetModel();
}

void CompareModel::clear() {
    beginResetModel();
    rows_.clear();
    differences_ = 0;
    endResetModel();
}

void CompareModel::nameSides(const QString& left, const QString& right) {
    sides_ = {left, right};
    Q_EMIT headerDataChanged(Qt::Horizontal, 1, 3);
}

QVariant CompareModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    return role == Qt::DisplayRole ? QStringList{tr("Parameter"), sides_.value(0), {}, sides_.value(1)}.value(section)
                                   : QVariant();
}

QString CompareModel::textAt(const ComparedValue& row, int column) const {
    const Parameter& parameter = row.parameter();
    if (column == 0)
        return shownName(parameter);
    if (column == 2)
        return row.differs ? "≠" : "=";
    const ComparedValue::Side& side = column == 1 ? row.left : row.right;
    if (side.parameter != nullptr)
        return shownWithUnit(side.parameter->quantity, side.value);
    return (column == 1 ? left_ : right_).leftOut.contains(parameter.key) ? tr("(not read)") : tr("(missing)");
}

QVariant CompareModel::data(const QModelIndex& index, int role) const {
    const ComparedValue& row = rowAt(index.row());
    const bool isMissing = (index.column() == 1 && row.left.parameter == nullptr) ||
                           (index.column() == 3 && row.right.parameter == nullptr);
    switch (role) {
    case Qt::DisplayRole: return textAt(row, index.column());
    case Qt::ToolTipRole: return plainToolTip(textAt(row, index.column()) + '\n' + row.parameter().key);
    case Qt::ForegroundRole: return isMissing ? QVariant(colourOf(Tone::Neutral)) : QVariant();
    case Qt::BackgroundRole: return row.differs && index.column() > 0 ? QVariant(tintOf(Tone::Warning)) : QVariant();
    default: return {};
    }
}

} // namespace vb::ui

#include "moc_compare_model.cpp"
