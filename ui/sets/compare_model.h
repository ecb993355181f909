#pragma once

#include "core/sets/compare.h"

#include <QAbstractTableModel>

namespace vb::ui {

/// Two sets side by side.
class CompareModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void compare(ParameterSet left, ParameterSet right, bool differencesOnly);
    void clear();
    const ComparedValue& rowAt(int row) const { return rows_.at(static_cast<std::size_t>(row)); }
    int differenceCount() const { return differences_; }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 4; }
    void nameSides(const QString& left, const QString& right);
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    QString textAt(const ComparedValue& row, int column) const;

    QStringList sides_;
    ParameterSet left_;
    ParameterSet right_;
    std::vector<ComparedValue> rows_;
    int differences_ = 0;
};

} // namespace vb::ui
