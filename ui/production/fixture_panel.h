#pragma once

#include "ui/production/fixture_runner.h"
#include "ui/production/verdict_sign.h"

class QFormLayout;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QToolButton;

namespace vb::ui {

class QuestionBox;
class StepList;

/// One fixture: the unit's serial number, the verdict, the questions and the steps.
class FixturePanel final : public QFrame {
    Q_OBJECT

public:
    /// It is number `number` of `count`, and lays itself out for its share of the page.
    FixturePanel(Backend& backend, const FixtureSetup& setup, int number, int count);

    /// Not while it runs.
    void setRecipe(const std::shared_ptr<const Recipe>& recipe);
    void setOperatorMode(bool on);
    /// The serial number and the values as they are entered, without station and operator.
    Unit unit() const;
    void start(const FixtureRunner::Job& job);
    /// Says why the entered unit is not tested.
    void refuse(const QString& reason);
    void stop() { runner_.stop(); }
    RunControl& control() const { return runner_.control(); }

    const QString& title() const { return title_; }
    bool isRunning() const { return runner_.isRunning(); }
    bool isAsking() const;
    /// Gives the keyboard to its question, or else to its serial number.
    void takeKeyboard();

Q_SIGNALS:
    void startRequested();
    /// It has begun or ended a run or a question.
    void turnChanged();
    void recorded(const vb::RunRecord& run);
    void reportFailed(const QString& problem);

private:
    QLayout* makeHead();
    void followRunner();
    void entered(QLineEdit& field);
    void showStep(const RunRecord& run, std::size_t step);
    void showOutcome(const Result<RunRecord>& run);
    void showState(VerdictSign::State state, const QString& detail);
    void clearValues();
    void updateControls();

    const bool simulated_;
    const QString title_;
    std::shared_ptr<const Recipe> recipe_;
    /// Of the unit that the sign is about.
    QString shownSerial_;
    QString stepName_;
    std::size_t step_ = 0;
    bool operatorMode_ = false;
    QToolButton* defects_;
    QWidget* entry_;
    QFormLayout* form_;
    QLineEdit* serial_;
    std::vector<std::pair<recipe::UnitValue, QLineEdit*>> values_;
    QPushButton* start_;
    QPushButton* abort_;
    VerdictSign* sign_;
    QuestionBox* question_;
    QProgressBar* progress_;
    StepList* steps_;
    FixtureRunner runner_;
};

} // namespace vb::ui
