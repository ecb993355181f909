#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

class QVBoxLayout;

namespace vb::ui {

class StartPage final : public QWidget {
    Q_OBJECT

public:
    /// `choices` become its large buttons.
    StartPage(Workspace& workspace, const QList<QAction*>& choices);

Q_SIGNALS:
    void machineWanted(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    Workspace& workspace_;
    QVBoxLayout* recent_;
};

} // namespace vb::ui
