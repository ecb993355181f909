#include "ui/tuning/tuning_page.h"

#include "ui/common/widgets.h"
#include "ui/tuning/panels.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QTabWidget>

namespace vb::ui {
namespace {

class TuningPage final : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::TuningPage)

public:
    TuningPage(DeviceSession& session, Workspace& workspace) : session_(session), workspace_(workspace) {
        setObjectName("tuning");
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
    }

protected:
    /// Six charts for each connected device would slow down connecting.
    void showEvent(QShowEvent* event) override {
        if (widget() == nullptr && session_.sharedDevice())
            build();
        QScrollArea::showEvent(event);
    }

private:
    void build() {
        auto* content = new QWidget;
        auto* form = new TestSetupForm(session_, workspace_);
        auto* tests = new TuningSession(session_, *form, content);
        auto* tabs = new QTabWidget;
        tabs->setObjectName("tuning_tests");
        tabs->addTab(makeStepPanel(*tests), tr("Step test"));
        tabs->addTab(makeGeneratorPanel(*tests, workspace_), tr("Generator"));
        tabs->addTab(makeSweepPanel(*tests), tr("Frequency response"));
        const int dither = tabs->addTab(makeDitherPanel(*tests), {});
        const int overlap = tabs->addTab(makeOverlapPanel(*tests), tr("Deadband"));
        auto* state = new Banner;
        state->setObjectName("tuning_state");
        auto* layout = new QVBoxLayout(content);
        layout->setContentsMargins(8, 6, 8, 4);
        layout->addWidget(state);
        layout->addWidget(form);
        layout->addWidget(tabs, 1);

        connect(tests, &TuningSession::changed, this, [=] {
            tabs->setTabText(dither, tests->roles().dither ? tr("Dither") : tr("Hysteresis"));
            tabs->setTabVisible(overlap, tests->roles().overlap.has_value());
            form->setEnabled(tests->isIdle());
            if (!tests->isIdle())
                state->setMessage(tr("Running: %1. F12 stops.").arg(tests->activity()), Tone::Warning);
            else if (tests->canMove())
                state->setMessage(tr("In control. A test enables the device and moves it between From and To."),
                                  Tone::Good);
            else
                state->setMessage(tr("These tests move the machine. Enter From and To, then take control."),
                                  Tone::Info);
        });
        Q_EMIT tests->changed();
        setWidget(content);
    }

    DeviceSession& session_;
    Workspace& workspace_;
};

} // namespace

QWidget* makeTuningPage(DeviceSession& session, Workspace& workspace) {

    const auto isSetpoint = [](const Variants<Signal>& signal) {
        return signal.resolve({}).kind == Signal::Kind::Setpoint;
    };
    if (!session.device().allows().command || std::ranges::none_of(session.device().description().signals, isSetpoint))
        return nullptr;
    return new TuningPage(session, workspace);
}

} // namespace vb::ui
