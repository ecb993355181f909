#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QPushButton;
class QTreeView;

namespace vb::ui {

class CompareModel;
class SourceBox;

class ComparePage final : public QWidget {
    Q_OBJECT

public:
    ComparePage(DeviceSession& session, Workspace& workspace);

    void compareWithSnapshot(const QString& path, const QString& name);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void followSelection();
    /// Of the selected rows that differ, those that have a value to copy in this direction.
    QStringList keysToCopy(bool toLeft) const;
    void copy(bool toLeft);

    DeviceSession& session_;
    SourceBox* left_;
    SourceBox* right_;
    CompareModel* model_;
    QTreeView* view_;
    QCheckBox* differencesOnly_;
    QLabel* summary_;
    QPushButton* toLeft_;
    QPushButton* toRight_;
    /// Values arrive in many small parts.
    QTimer refreshDue_;
};

} // namespace vb::ui
