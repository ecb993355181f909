#include "ui/setup/setup_page.h"

#include "core/flow/tracer.h"
#include "core/setup/currents.h"
#include "core/setup/linearising.h"
#include "core/setup/sensor.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"
#include "ui/parameters/settings_table.h"
#include "ui/setup/guide_box.h"
#include "ui/tuning/fields.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace vb::ui {
namespace {

using Hands = GuideBox::Hands;
using Work = TuningSession::Work;

class SetupPage final : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::SetupPage)

public:
    SetupPage(DeviceSession& session, Workspace& workspace) : session_(session), workspace_(workspace) {
        setObjectName("setup");
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
    }

protected:
    void showEvent(QShowEvent* event) override {
        if (widget() == nullptr && session_.sharedDevice())
            build();
        QScrollArea::showEvent(event);
    }

private:
    void build() {
        auto* content = new QWidget;
        form_ = new TestSetupForm(session_, workspace_);
        tests_ = new TuningSession(session_, *form_, content);
        auto* tabs = new QTabWidget;
        tabs->addTab(makeCurrents(), tr("Imin and Imax"));
        tabs->addTab(makeSensor(), tr("Sensor"));
        tabs->addTab(makeRampsAndDither(), tr("Ramps and dither"));
        tabs->addTab(makeLinearising(), tr("Linearise"));
        auto* state = new Banner;
        auto* column = new QVBoxLayout(content);
        column->addWidget(state);
        column->addWidget(tabs, 1);
        connect(tests_, &TuningSession::changed, this, [this, tabs, state] {
            const tuning::Roles& roles = tests_->roles();
            const auto curves = curves::rulesOf(session_.device().description(), session_.layout());
            const std::array offered{roles.overlap && roles.overlap->compensation.exists(), roles.loop.has_value(),
                                     !rampAndDitherKeys().isEmpty(), curves && !curves->empty()};
            for (int tab = 0; const bool isOffered : offered)
                tabs->setTabVisible(tab++, isOffered);
            if (!tests_->isIdle())
                state->setMessage(tr("Running: %1. F12 stops.").arg(tests_->activity()), Tone::Warning);
            else if (std::ranges::count(offered, true) == 0)
                state->setMessage(tr("In this mode, nothing is set up by hand."), Tone::Info);
            else if (tests_->canMove())
                state->setMessage(tr("In control. Start enables the device, and it is stopped again at the end."),
                                  Tone::Good);
            else
                state->setMessage(tr("Take control first (F9) for the steps that move the machine."), Tone::Info);
        });
        Q_EMIT tests_->changed();
        setWidget(content);
    }

    static QVBoxLayout* panelWith(const QString& introduction) {
        auto* column = new QVBoxLayout(new QWidget);
        column->addWidget(plainLabel(introduction, true));
        return column;
    }

    QPushButton* movingButton(const char* name, const QString& text) {
        QPushButton* button = tuningButton(name, text, "play-fill");
        connect(tests_, &TuningSession::changed, button, [this, button] { button->setEnabled(tests_->canMove()); });
        return button;
    }

    QPushButton* writeButton(const char* name) {
        QPushButton* button = tuningButton(name, tr("Write the edits"), "arrow-up-circle");
        const auto enable = [this, button] {
            button->setEnabled(session_.values().editCount() > 0 && tests_->isIdle());
        };
        connect(&session_.values(), &ParameterValues::changed, button, enable);
        connect(tests_, &TuningSession::changed, button, enable);
        connect(button, &QPushButton::clicked, &session_, &DeviceSession::writeEdits);
        return button;
    }

    QWidget* makeCurrents() {
        QVBoxLayout* column =
            panelWith(tr("You raise each solenoid's current by hand, and say when the machine starts to move and when "
                         "it is fast enough. Ramps are off meanwhile. Check these settings first:"));
        auto* needed = new SettingsTable(session_);
        auto* ceiling = new NumberField("setup_ceiling", tr("Never more than"), "mA");
        ceiling->editor().setPlaceholderText("Imax");
        ceiling->setToolTip(tr("The coil's rated current. If it is empty, the present Imax is the limit."));
        QPushButton* start = movingButton("setup_currents", tr("Start"));
        auto* box = new GuideBox(*tests_);
        column->addWidget(needed);
        column->addLayout(rowOf({ceiling, start, nullptr, writeButton("setup_write_needs")}));
        column->addWidget(box, 1);
        connect(tests_, &TuningSession::changed, this, [this, needed, ceiling] {
            const tuning::OverlapRoles roles = tests_->roles().overlap.value_or(tuning::OverlapRoles());
            QStringList keys;
            for (const Parameter& each : session_.layout().parameters)
                if (each.role == Role::Local && !each.assumed.isEmpty())
                    keys << each.key;
            for (const tuning::Need& need : roles.needs)
                keys << need.keys;
            needed->setKeys(keys);
            needed->setFixedHeight(needed->fullHeight());
            needed->setEnabled(tests_->isIdle());
            ceiling->setVisible(roles.full.exists());
        });
        connect(start, &QPushButton::clicked, this, [ceiling, box] {
            const auto most = ceiling->value(NAN);
            if (!most) {
                box->tell(most.error().message, Tone::Danger);
                return;
            }
            const setup::CurrentsPlan plan{std::isnan(*most) ? std::nullopt : std::optional(*most), false};
            box->run(tr("Finding Imin and Imax"), Work::Moves, Hands::Creep,
                     [plan](Device& device, const auto& guide, const Task& task, const auto& listener) {
                         return setup::findCurrents(device, plan, guide, task, listener);
                     });
        });
        return column->parentWidget();
    }

    QWidget* makeTeaching(GuideBox* box) {
        QVBoxLayout* column =
            panelWith(tr("Bring the machine to two points far apart. At each, enter the true value and press Teach."));
        column->setContentsMargins({});
        for (std::size_t point = 0; point < taught_.size(); ++point) {
            const QString number = QString::number(point + 1);
            auto* truly = new NumberField("teach_value_" + number, tr("Point %1").arg(number), {});
            QPushButton* teach = tuningButton("teach_" + number, tr("Teach"));
            QLabel* shown = plainLabel();
            column->addLayout(rowOf({truly, teach, shown, nullptr}));
            const auto reset = [=, this] {
                const Signal* actual = session_.layout().signal("actual");
                truly->reset(actual != nullptr ? actual->quantity.unit : QString(), std::nullopt);
                shown->clear();
                taught_[point].reset();
            };
            connect(tests_, &TuningSession::modeChanged, this, reset);
            reset();
            connect(teach, &QPushButton::clicked, this, [=, this] {
                const auto value = truly->value();
                const auto actual = flow::valueIn(session_.snapshot(), "actual");
                if (!value || !actual) {
                    box->tell(value ? tr("No data is arriving.") : value.error().message, Tone::Danger);
                    return;
                }
                taught_[point] = {*actual, *value};
                shown->setText(tr("The device showed %1 there.").arg(shownNumber(*actual, 3)));
                teachIfComplete(*box);
            });
        }
        return column->parentWidget();
    }

    void teachIfComplete(GuideBox& box) const {
        const auto& [first, second] = taught_;
        if (!first || !second || !tests_->isIdle())
            return;
        box.run(tr("Teaching the sensor"), Work::StandsStill, Hands::Off,
                [one = *first, other = *second](Device& device, const auto&, const Task& task, const auto&) {
                    return setup::teachSensor(device, one, other, task);
                });
    }

    QWidget* makeSensor() {
        QVBoxLayout* column = panelWith(tr("Before the loop first runs, check the direction. That asks for 2 % of the "
                                           "range, and stops as soon as the machine goes twice as far."));
        auto* box = new GuideBox(*tests_);
        QPushButton* check = movingButton("setup_direction", tr("Check the direction"));
        QWidget* teaching = makeTeaching(box);
        column->addLayout(rowOf({check, nullptr}));
        column->addSpacing(pageSpacing);
        column->addWidget(teaching);
        column->addWidget(box, 1);
        connect(tests_, &TuningSession::changed, this,
                [this, teaching] { teaching->setVisible(tests_->roles().sensor.has_value()); });
        connect(check, &QPushButton::clicked, this, [box] {
            box->run(tr("Checking the direction"), Work::Moves, Hands::Off,
                     [](Device& device, const auto&, const Task& task, const auto&) {
                         return setup::checkDirection(device, false, task).map([] {
                             return setup::Finding{.remarks = {Msg::tr("The actual value follows the set value.")}};
                         });
                     });
        });
        return column->parentWidget();
    }

    QStringList rampAndDitherKeys() const {
        QStringList keys;
        for (const flow::Stage& stage :
             flow::chainOf(session_.device().description(), session_.layout()).value_or(flow::Chain()).stages)
            if (stage.kind == flow::Stage::Kind::Ramp || stage.kind == flow::Stage::Kind::Dither)
                keys << stage.parameters;
        return keys;
    }

    QWidget* makeRampsAndDither() {
        QVBoxLayout* column = panelWith(tr("Ramps soften starts and stops. Dither keeps the spool from sticking: take "
                                           "its values from the valve's data sheet. Click a value to edit it."));
        auto* table = new SettingsTable(session_);
        table->setObjectName("setup_ramps");
        column->addWidget(table, 1);
        column->addLayout(rowOf({writeButton("setup_write"), nullptr}));
        connect(tests_, &TuningSession::changed, this, [this, table] { table->setKeys(rampAndDitherKeys()); });
        return column->parentWidget();
    }

    QWidget* makeLinearising() {
        QVBoxLayout* column = panelWith(tr("The set value goes from From to To. Read a gauge at each point, or let the "
                                           "feedback be measured on one slow ramp."));
        auto* points = new NumberField("setup_points", tr("Points"), {}, 9);
        QPushButton* byHand = movingButton("setup_by_hand", tr("Start with a gauge"));
        QPushButton* bySensor = movingButton("setup_by_sensor", tr("Start with the feedback"));
        auto* box = new GuideBox(*tests_);
        column->addWidget(form_);
        column->addLayout(rowOf({points, byHand, bySensor, nullptr}));
        column->addWidget(box, 1);
        const auto start = [this, points, box](Hands hands) {
            const auto range = form_->range();
            const auto count = points->value();
            if (!range || !count) {
                box->tell(range ? count.error().message : range.error().message, Tone::Danger);
                return;
            }
            const setup::LinearisingPlan plan{range->setup, range->from, range->to,
                                              static_cast<int>(std::clamp(*count, 0.0, 1000.0))};
            box->run(tr("Linearising"), Work::Moves, hands,
                     [plan, hands](Device& device, const auto& guide, const Task& task, const auto&) {
                         return hands == Hands::Off ? setup::lineariseBySensor(device, plan, task)
                                                    : setup::lineariseByHand(device, plan, guide, task);
                     });
        };
        connect(byHand, &QPushButton::clicked, this, [start] { start(Hands::GiveReadings); });
        connect(bySensor, &QPushButton::clicked, this, [start] { start(Hands::Off); });
        return column->parentWidget();
    }

    DeviceSession& session_;
    Workspace& workspace_;
    TestSetupForm* form_ = nullptr;
    TuningSession* tests_ = nullptr;
    std::array<std::optional<setup::TaughtPoint>, 2> taught_;
};

} // namespace

QWidget* makeSetupPage(DeviceSession& session, Workspace& workspace) {
    const bool isOffered =
        session.device().allows().command && session.hasParameters() && session.device().description().flow;
    return isOffered ? new SetupPage(session, workspace) : nullptr;
}

} // namespace vb::ui
