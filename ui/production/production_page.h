#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

namespace vb::ui {

/// The end-of-line station: fixtures that run recipes, and their results.
class ProductionPage final : public QWidget {
    Q_OBJECT

public:
    explicit ProductionPage(Workspace& /*workspace*/) {}

    void openRecipe(const QString& /*path*/) {}
    /// Stops every fixture's motion at once, and aborts its run.
    void stopAll() {}
    bool isRunning() const { return false; }
    /// Whether the window should show nothing but this page.
    bool isOperatorMode() const { return false; }

Q_SIGNALS:
    void operatorModeChanged();
};

} // namespace vb::ui
