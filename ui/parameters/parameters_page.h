#pragma once

#include "ui/parameters/parameter_model.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QTreeView;

namespace vb::ui {

class ParametersPage final : public QWidget {
    Q_OBJECT

public:
    explicit ParametersPage(DeviceSession& session);

    void focusSearch();
    void search(const QString& text);

private:
    QLayout* makeToolRow();
    void arrange();
    /// Whether anything below `parent` is shown.
    bool filter(const QModelIndex& parent);
    void refresh();

    DeviceSession& session_;
    ParameterModel* model_;
    QTreeView* tree_;
    QLineEdit* search_;
    QCheckBox* changedOnly_;
    QPushButton* discard_;
    QLabel* summary_;
    QPlainTextEdit* help_;
    bool wasLive_ = true;
    bool hasMatch_ = true;
};

} // namespace vb::ui
