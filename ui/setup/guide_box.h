#pragma once

#include "core/setup/guide.h"
#include "ui/tuning/tuning_session.h"

#include <QWidget>

#include <mutex>

class QLabel;
class QPushButton;
class QTableWidget;

namespace vb::ui {

class Banner;
class NumberField;

/// Leads the user through a procedure of core/setup, then shows old against new and offers to write it.
class GuideBox final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::GuideBox)

public:
    enum class Hands : std::uint8_t { Off, Creep, GiveReadings };
    using Procedure =
        std::function<Result<setup::Finding>(Device&, const setup::Guide&, const Task&, const tuning::WriteListener&)>;

    explicit GuideBox(TuningSession& tests);

    void run(const QString& title, TuningSession::Work work, Hands hands, const Procedure& procedure);
    void tell(const QString& message, Tone tone);

private:
    /// Between the window and the procedure's thread.
    struct Mailbox {
        std::mutex mutex;
        std::optional<setup::Prompt> prompt;
        /// Stands while a button is held.
        double creep = 0;
        /// For the step that was shown when it was given, and only once.
        setup::Answer answer;
        int answeredStep = 0;

        setup::Answer exchange(const setup::Prompt& latest);
    };

    QWidget* makeControls();
    void follow();
    void answer(setup::Answer::Kind kind);
    void present(const Result<setup::Finding>& finding);
    void write();

    TuningSession& tests_;
    std::shared_ptr<Mailbox> mailbox_;
    Hands hands_ = Hands::Off;
    int shownStep_ = 0;
    std::optional<setup::Finding> finding_;
    QLabel* instruction_;
    QLabel* value_;
    QPushButton* less_;
    QPushButton* more_;
    NumberField* reading_;
    QPushButton* mark_;
    QWidget* controls_;
    QTableWidget* changes_;
    QPushButton* write_;
    QPushButton* discard_;
    Banner* message_;
};

} // namespace vb::ui
