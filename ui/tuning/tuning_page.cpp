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
        auto* form = new HookupForm(session_, workspace_);
        auto* bench = new TestBench(session_, *form, content);
        auto* tabs = new QTabWidget;
        tabs->setObjectName("tuning_tests");
        tabs->addTab(makeStepPanel(*bench), tr("Step test"));
        tabs->addTab(makeGeneratorPanel(*bench, workspace_), tr("Generator"));
        tabs->addTab(makeSweepPanel(*bench), tr("Frequency response"));
        const int dither = tabs->addTab(makeDitherPanel(*bench), {});
        const int overlap = tabs->addTab(makeOverlapPanel(*bench), tr("Deadband"));
        auto* state = new Banner;
        state->setObjectName("tuning_state");
        auto* layout = new QVBoxLayout(content);
        layout->setContentsMargins(8, 6, 8, 4);
        layout->addWidget(state);
        layout->addWidget(form);
        layout->addWidget(tabs, 1);

        connect(bench, &TestBench::changed, this, [=] {
            tabs->setTabText(dither, bench->roles().dither ? tr("Dither") : tr("Hysteresis"));
            tabs->setTabVisible(overlap, bench->roles().overlap.has_value());
            form->setEnabled(bench->isIdle());
            if (!bench->isIdle())
                state->setMessage(tr("Running: %1. F12 stops.").arg(bench->activity()), Tone::Warning);
            else if (bench->canMove())
                state->setMessage(tr("In control. A test enables the device and moves it between From and To."),
                                  Tone::Good);
            else
                state->setMessage(tr("These tests move the machine. Enter From and To, then take control."),
                                  Tone::Info);
        });
        Q_EMIT bench->changed();
        setWidget(content);
    }

    DeviceSession& session_;
    Workspace& workspace_;
};

} // namespace

QWidget* makeTuningPage(DeviceSession& session, Workspace& workspace) {
    const DeviceIdentity& identity = session.device().identity();
    const auto isSetpoint = [](const Variants<Signal>& signal) {
        return signal.resolve({}).kind == Signal::Kind::Setpoint;
    };
    if (identity.offline || identity.observed ||
        std::ranges::none_of(session.device().description().signals, isSetpoint))
        return nullptr;
    return new TuningPage(session, workspace);
}

} // namespace vb::ui
