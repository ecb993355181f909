#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

class QLineEdit;

namespace vb::ui {

class Banner;
class ResultsView;

/// The records of any database, in a window of their own. The database is remembered, and its password is not.
class ResultsWindow final : public QWidget {
    Q_OBJECT

public:
    /// It may cover the main window's Stop button, and so has one for `stop` too.
    ResultsWindow(Workspace& workspace, QAction* stop, QWidget* parent);

private:
    void openDatabase();

    Workspace& workspace_;
    QLineEdit* location_;
    QLineEdit* password_;
    Banner* problem_;
    ResultsView* view_;
    /// Only the latest attempt counts.
    int attempt_ = 0;
};

/// Brings up the one ResultsWindow of `parent`, which keeps its search while it is closed.
void showResults(Workspace& workspace, QAction* stop, QWidget* parent);

} // namespace vb::ui
