#pragma once

#include "ui/session/workspace.h"

#include <QDialog>

class QPlainTextEdit;
class QTreeWidget;

namespace vb::ui {

class Banner;

/// The user's own device descriptions: imports one, lists its mistakes, and tries it on the simulated bench.
class DescriptionsDialog final : public QDialog {
    Q_OBJECT

public:
    DescriptionsDialog(Workspace& workspace, QWidget* parent);

    /// `path` is a description's folder, or a file in it.
    void importFolder(const QString& path);

private:
    QLayout* makeButtons();
    void list();
    /// Null if none is selected.
    const Family* selected() const;
    void followSelection();
    void showOutcome(const Result<const Family*>& family);
    void copyExample(const QString& parentFolder);
    void tryOnBench();
    void askToRemove();

    Workspace& workspace_;
    QTreeWidget* families_;
    Banner* message_;
    QPlainTextEdit* mistakes_;
    QPushButton* again_;
    QPushButton* try_;
    QPushButton* remove_;
    /// What was last imported, or tried to.
    QString folder_;
};

} // namespace vb::ui
