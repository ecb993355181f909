#include "ui/curves/curves_page.h"

#include "core/curves/edits.h"
#include "ui/common/display.h"
#include "ui/common/steady_combo_box.h"
#include "ui/curves/curve_chart.h"
#include "ui/curves/curve_menus.h"
#include "ui/curves/linearise_dialog.h"
#include "ui/curves/point_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace vb::ui {
namespace {

class CurvesPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(vb::ui::CurvesPage)

public:
    explicit CurvesPage(DeviceSession& session);

private:
    QToolButton* toolButton(const char* name, const char* iconName, const QString& text, const QString& help);
    QLayout* makeTools();
    QLayout* makeSide();
    void follow();
    void showState(const curves::Rules& rules);
    void showOperatingPoint();
    std::size_t chosenPoint() const { return static_cast<std::size_t>(std::max(table_->currentRow(), 0)); }

    CurveEditor* editor_;
    QComboBox* choice_ = new SteadyComboBox("curve_choice");
    QCheckBox* on_ = new QCheckBox(tr("Switched on"));
    QWidget* tools_ = new QWidget;
    QWidget* body_ = new QWidget;
    QLabel* obstacle_ = plainLabel({}, true);
    Banner* state_ = new Banner;
    QPushButton* repair_ = new QPushButton(tr("Repair"));
    Banner* message_ = new Banner;
    QLabel* help_ = plainLabel({}, true);
    QLabel* operating_ = plainLabel();
    CurveChart* chart_;
    PointTable* table_;
    QToolButton* mirror_ = nullptr;
    QToolButton* add_ = nullptr;
    QToolButton* remove_ = nullptr;
    std::optional<curves::Polyline> active_;
};

CurvesPage::CurvesPage(DeviceSession& session)
    : editor_(new CurveEditor(session, this)), chart_(new CurveChart(*editor_)), table_(new PointTable(*editor_)) {
    setObjectName("curves");
    choice_->setAccessibleName(tr("Curve"));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    on_->setObjectName("curve_on");
    obstacle_->setObjectName("curve_obstacle");
    obstacle_->setAlignment(Qt::AlignCenter);
    state_->setObjectName("curve_state");
    repair_->setObjectName("curve_repair");
    repair_->setToolTip(tr("Moves the points only as far as the rules demand."));
    message_->setObjectName("curve_message");
    operating_->setObjectName("operating_point");
    operating_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    tools_->setLayout(makeTools());

    auto* top = new QHBoxLayout;
    top->addWidget(choice_);
    top->addWidget(on_);
    top->addStretch();
    auto* middle = new QHBoxLayout;
    middle->addWidget(chart_, 1);
    middle->addLayout(makeSide());
    auto* state = new QHBoxLayout;
    state->addWidget(state_, 1);
    state->addWidget(repair_);
    auto* body = new QVBoxLayout(body_);
    body->setContentsMargins({});
    body->addWidget(tools_);
    body->addLayout(middle, 1);
    body->addWidget(operating_);
    body->addWidget(help_);
    body->addLayout(state);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(obstacle_, 1);
    layout->addWidget(body_, 1);
    layout->addWidget(message_);
    setTabOrder(choice_, on_);

    connect(editor_, &CurveEditor::changed, this, &CurvesPage::follow);
    connect(editor_, &CurveEditor::announced, this,
            [this](const QString& text, Tone tone) { message_->setMessage(text, tone); });
    connect(&session, &DeviceSession::polled, this, &CurvesPage::showOperatingPoint);
    connect(choice_, &QComboBox::activated, this, [this] { editor_->choose(choice_->currentData().toString()); });
    connect(on_, &QCheckBox::clicked, editor_, &CurveEditor::switchTo);
    connect(repair_, &QPushButton::clicked, this,
            [this] { editor_->apply(tr("Repair curve"), repaired(*editor_->rules(), editor_->points())); });
    connect(chart_, &CurveChart::dragged, table_, &PointTable::showPoints);
    connect(chart_, &CurveChart::selected, this, [this](int index) {
        if (index != table_->currentRow())
            table_->setCurrentCell(index, 1);
    });
    connect(table_, &QTableWidget::currentCellChanged, chart_, &CurveChart::select);
    follow();
}

QToolButton* CurvesPage::toolButton(const char* name, const char* iconName, const QString& text, const QString& help) {
    auto* button = new QToolButton(this);
    button->setObjectName(name);
    button->setIcon(icon(iconName));
    button->setText(text);
    button->setToolTip(help);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

QLayout* CurvesPage::makeTools() {
    const auto* menus = new CurveMenus(*editor_, this);
    auto* presets = toolButton("curve_presets", "graph-up", tr("Preset"), tr("Replaces the curve by a usual shape."));
    mirror_ = toolButton("curve_mirror", "arrow-left-right", tr("Mirror"), {});
    auto* linearise = toolButton("curve_linearise", "magic", tr("Linearise…"),
                                 tr("Works out the curve from a measurement of flow, pressure or position."));
    auto* exchange = toolButton("curve_exchange", "clipboard", tr("Points"), tr("Copy, paste, import or export."));
    auto* layout = new QHBoxLayout;
    layout->setContentsMargins({});
    for (QToolButton* button : {presets, mirror_, linearise, exchange})
        layout->addWidget(button);
    layout->addStretch();
    for (const auto& [button, menu] : {std::pair(presets, menus->presets()), std::pair(exchange, menus->exchange())}) {
        // The button's own menu would run a nested event loop.
        button->setText(button->text() + " ▾");
        connect(button, &QToolButton::clicked, menu,
                [from = button, list = menu] { list->popup(from->mapToGlobal(from->rect().bottomLeft())); });
    }
    connect(mirror_, &QToolButton::clicked, editor_, &CurveEditor::mirror);
    connect(linearise, &QToolButton::clicked, this, [this] {
        auto* open = findChild<LineariseDialog*>();
        QDialog* dialog = open != nullptr && open->isVisible() ? open : new LineariseDialog(*editor_, this);
        dialog->show();
        dialog->raise();
    });
    return layout;
}

QLayout* CurvesPage::makeSide() {
    add_ = toolButton("add_point", "plus-lg", tr("Add"), tr("Adds a point after the chosen one."));
    remove_ = toolButton("remove_point", "dash-lg", tr("Remove"), tr("Removes the chosen point."));
    connect(add_, &QToolButton::clicked, this, [this] {
        editor_->apply(tr("Add point"), withPointAdded(*editor_->rules(), editor_->points(), chosenPoint()));
    });
    connect(remove_, &QToolButton::clicked, this, [this] {
        editor_->apply(tr("Remove point"), withPointRemoved(*editor_->rules(), editor_->points(), chosenPoint()));
    });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add_);
    buttons->addWidget(remove_);
    auto* side = new QVBoxLayout;
    side->addWidget(table_);
    side->addLayout(buttons);
    return side;
}

void CurvesPage::follow() {
    const std::vector<curves::Rules>& all = editor_->all();
    if (std::cmp_not_equal(choice_->count(), all.size())) {
        choice_->clear();
        for (const curves::Rules& each : all)
            choice_->addItem(each.name, each.key);
    }
    const curves::Rules* rules = editor_->rules();
    const QString obstacle = editor_->obstacle();
    const bool isEditable = obstacle.isEmpty() && rules != nullptr;
    choice_->setVisible(rules != nullptr);
    choice_->setCurrentIndex(rules != nullptr ? choice_->findData(rules->key) : -1);
    obstacle_->setText(obstacle);
    obstacle_->setVisible(!isEditable);
    body_->setVisible(isEditable);
    on_->setVisible(isEditable && rules->onOff);
    if (!isEditable)
        return;
    const auto active = editor_->activeLine();
    active_ = active ? std::optional(*active) : std::nullopt;
    const curves::Rules* other = findKey(all, rules->mirror);
    mirror_->setVisible(other != nullptr);
    mirror_->setToolTip(other != nullptr ? tr("Copies this curve to \"%1\".").arg(other->name) : QString());
    for (QToolButton* button : {add_, remove_})
        button->setVisible(rules->fewest != rules->most);
    add_->setEnabled(editor_->points().size() < rules->most);
    remove_->setEnabled(editor_->points().size() > rules->fewest);
    help_->setText(rules->help);
    showState(*rules);
}

void CurvesPage::showState(const curves::Rules& rules) {
    const curves::Points points = editor_->points();
    const curves::Activity activity = activityOf(rules, editor_->shown());
    const auto breach = points.empty() ? std::nullopt : findBreach(rules, points);
    QStringList notes = rules.remarks;
    if (points.empty())
        notes << tr("There are no points yet. Start from a preset, or paste some.");
    else if (breach)
        notes << tr("The curve breaks a rule. %1").arg(shownNumbers(breach->message));
    else if (std::ranges::count(points, points.front()) > 2)
        notes << tr("Several points lie on each other. Start from a preset to spread them.");
    if (activity == curves::Activity::Off)
        notes << tr("The curve is off, so its points have no effect. Tick \"Switched on\" to use it.");
    if (activity == curves::Activity::BuiltIn)
        notes << tr("\"%1\" is selected, so these points have no effect. Tick \"Switched on\" to use them instead.")
                     .arg(shownValue(rules.onOff->parameter.quantity, editor_->shown().at(rules.onOff->parameter.key)));
    on_->setChecked(activity == curves::Activity::On);
    state_->setMessage(notes.join('\n'), breach ? Tone::Warning : Tone::Info);
    repair_->setVisible(breach.has_value());
}

void CurvesPage::showOperatingPoint() {
    const curves::Rules* rules = editor_->rules();
    if (!body_->isVisible() || rules == nullptr)
        return;
    const DeviceSession& session = editor_->session();
    const Snapshot& snapshot = session.snapshot();
    const auto valueOf = [&](const QString& key) -> std::optional<double> {
        const Signal* signal = snapshot.layout->signal(key);
        return signal != nullptr ? std::optional(signal->quantity.toEngineering(snapshot.value(*signal)))
                                 : std::nullopt;
    };
    const bool isOffline = !session.device().allows().watch;
    // Without control, the set value that the device follows is not ours.
    const bool isKnown = !isOffline && snapshot.live && snapshot.inControl;
    const auto setValue = isKnown ? valueOf(rules->input.signal) : std::nullopt;
    std::optional<QPointF> point;
    QString text = isKnown ? tr("The process data does not show this curve's operating point.")
                           : tr("The operating point shows while you have control.");
    if (setValue) {
        const double input = rules->inputFor(*setValue);
        const double x = rules->input.symmetric ? std::abs(input) : input;
        if (x < 0)
            text = tr("The set value is on the other side of this curve.");
        else if (const auto output = valueOf(rules->output))
            point = QPointF(x, *output / rules->y.scale);
        else if (active_)
            point = QPointF(x, curves::valueAt(*active_, x));
    }
    if (point)
        text = tr("Operating point: %1 %2, %3 %4")
                   .arg(rules->x.name, shownNumbers(rules->x.formatWithUnit(rules->x.snap(point->x()))), rules->y.name,
                        shownNumbers(rules->y.formatWithUnit(rules->y.snap(point->y()))));
    chart_->setOperatingPoint(point);
    operating_->setText(text);
    operating_->setVisible(!isOffline);
}

} // namespace

QWidget* makeCurvesPage(DeviceSession& session) {
    return session.device().description().curves ? new CurvesPage(session) : nullptr;
}

} // namespace vb::ui
