#pragma once

#include "core/production/unit.h"
#include "ui/production/station_records.h"
#include "ui/session/workspace.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QLineEdit;
class QPushButton;
class QStackedWidget;
class QTabWidget;

namespace vb::ui {

class Banner;
class FixturePanel;
class ShiftBar;

/// The end-of-line station: fixtures that run recipes, and their results.
class ProductionPage final : public QWidget, public MotionOwner {
    Q_OBJECT

public:
    explicit ProductionPage(Workspace& workspace);
    /// Waits until each run has been stopped and recorded.
    ~ProductionPage() override;

    void openRecipe(const QString& path);
    /// Stops every fixture's motion at once and aborts its run. The next motion needs a confirmation again.
    void stop() override;
    /// A fixture owns its unit, so this is the same.
    void stopMachine() override { stop(); }
    UnconfirmedStops unconfirmedStops() const override;
    bool isRunning() const;
    /// Whether a recipe that moves is running.
    bool mayMove() const override { return isRunning() && recipe_->moves(); }
    /// Whether the window should show nothing but this page.
    bool isOperatorMode() const { return station_.operatorMode; }
    void setOperatorMode(bool on);

Q_SIGNALS:
    void operatorModeChanged();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeHead();
    QWidget* makeTestTab();
    void askForRecipe();
    void useRecipe(const QString& path, const Result<Recipe>& recipe);
    void listRecipes();
    void askForSetup();
    void useSetup(const Workstation& changed);
    void buildFixtures();
    void saveStation();
    void followStation();
    void showResults();
    void updateControls();

    void requestStart(FixturePanel& panel);
    Result<Unit> unitOn(const FixturePanel& panel) const;
    void askForMotion(FixturePanel& panel);
    void passKeyboard(FixturePanel* from);

    Workspace& workspace_;
    Workstation station_ = Workstation::load();
    StationRecords records_;
    /// Null until one is chosen.
    std::shared_ptr<const Recipe> recipe_;
    bool motionAllowed_ = false;
    std::vector<FixturePanel*> panels_;
    QComboBox* recipes_;
    QPushButton* open_;
    QLineEdit* operator_;
    QPushButton* setup_;
    QPushButton* mode_;
    Banner* message_;
    Banner* databaseMessage_;
    QTabWidget* tabs_;
    QStackedWidget* body_;
    QGridLayout* grid_;
    ShiftBar* shiftBar_;
    MotionOwners::Registration registration_ = workspace_.motionOwners().add(*this);
    Worker reader_;
};

} // namespace vb::ui
