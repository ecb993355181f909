#pragma once

#include "ui/parameters/value_cell.h"

#include <QStandardItemModel>

namespace vb::ui {

/// A device's parameters in their groups. The items hold what the layout fixes; values come from the session.
class ParameterModel final : public QStandardItemModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Value, Unit, Range, Default, Address, ColumnCount };

    ParameterModel(DeviceSession& session, QObject* parent);

    /// True if the rows have changed.
    bool followLayout();
    /// Null for a group.
    const Parameter* parameterAt(const QModelIndex& index) const;

    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    QStandardItem* groupItem(const QString& path);

    DeviceSession& session_;
    std::shared_ptr<const Layout> layout_;
    QHash<QString, const Parameter*> index_;
    QStringList keys_;
    std::map<QString, QStandardItem*> groups_;
};

} // namespace vb::ui
