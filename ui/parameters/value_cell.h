#pragma once

#include "ui/session/device_session.h"

#include <QStyledItemDelegate>

/// A parameter's value as a cell, alike in the tree and in the grids.
namespace vb::ui {

/// The key of the parameter that a cell is about.
constexpr int keyRole = Qt::UserRole + 1;

QVariant valueCellData(DeviceSession& session, const Parameter& parameter, int role);
bool isValueEditable(DeviceSession& session, const Parameter& parameter);
/// Help, range, bits and assumptions, as plain text.
QString explain(DeviceSession& session, const Parameter& parameter);

/// Offers to pin a signal or parameter to the watch panel, and to put it on the scope.
void showValueMenu(DeviceSession& session, const QString& key, QWidget* parent, QPoint onScreen);
/// Gives a view whose cells have keyRole that menu, and keeps the live values that it shows up to date.
void makeLive(DeviceSession& session, QAbstractItemView& view);

/// Turns what the user enters into an edit. Nothing is sent.
class ValueDelegate final : public QStyledItemDelegate {
    Q_OBJECT

public:
    ValueDelegate(DeviceSession& session, QObject* parent) : QStyledItemDelegate(parent), session_(session) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {QStyledItemDelegate::sizeHint(option, index).width(), option.fontMetrics.height() + 7};
    }

private:
    const Parameter* parameterAt(const QModelIndex& index) const;

    DeviceSession& session_;
};

} // namespace vb::ui
