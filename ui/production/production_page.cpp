#include "ui/production/production_page.h"

#include "ui/common/widgets.h"
#include "ui/production/fixture_panel.h"
#include "ui/production/recipe_choice.h"
#include "ui/production/shift_bar.h"
#include "ui/production/station_dialog.h"
#include "ui/results/results_page.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace vb::ui {

ProductionPage::ProductionPage(Workspace& workspace)
    : workspace_(workspace),
      records_(workspace.backend()),
      recipes_(new QComboBox),
      open_(new QPushButton(icon("folder2-open"), tr("Open…"))),
      operator_(new QLineEdit),
      setup_(new QPushButton(icon("gear"), tr("Set up station…"))),
      mode_(new QPushButton(icon("lock"), {})),
      message_(new Banner),
      databaseMessage_(new Banner),
      tabs_(new QTabWidget),
      body_(new QStackedWidget),
      grid_(new QGridLayout),
      shiftBar_(new ShiftBar) {
    setObjectName("production_page");
    message_->setObjectName("production_message");
    databaseMessage_->setObjectName("database_message");
    tabs_->setDocumentMode(true);
    tabs_->addTab(makeTestTab(), tr("Test"));
    auto* results = new QWidget;
    (new QVBoxLayout(results))->setContentsMargins({});
    tabs_->addTab(results, tr("Results"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(tabs_, 1);
    column->addWidget(databaseMessage_);

    connect(tabs_, &QTabWidget::currentChanged, this, &ProductionPage::showResults);
    connect(&records_, &StationRecords::storeChanged, this, &ProductionPage::showResults);
    connect(&records_, &StationRecords::changed, this, [this] {
        shiftBar_->display(records_.shift(), station_.shiftStart);
        databaseMessage_->setMessage(records_.problem(), records_.store() ? Tone::Warning : Tone::Danger);
    });
    connect(shiftBar_, &ShiftBar::newShiftRequested, this, [this] {
        station_.shiftStart = QDateTime::currentDateTimeUtc();
        followStation();
    });
    buildFixtures();
    listRecipes();
    followStation();
    if (!station_.recipes.isEmpty())
        openRecipe(station_.recipes.front());
}

ProductionPage::~ProductionPage() {
    stop();
    registration_.reset();
    tabs_->blockSignals(true);
    qDeleteAll(std::exchange(panels_, {}));
}

QLayout* ProductionPage::makeHead() {
    recipes_->setObjectName("recipe");
    recipes_->setPlaceholderText(tr("None chosen"));
    recipes_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    recipes_->setMinimumContentsLength(20);
    open_->setObjectName("open_recipe");
    operator_->setObjectName("operator");
    operator_->setMaxLength(100);
    operator_->setPlaceholderText(tr("Your name, for the records"));
    setup_->setObjectName("set_up");
    mode_->setObjectName("operator_mode");
    connect(recipes_, &QComboBox::activated, this, [this](int index) { openRecipe(station_.recipes.at(index)); });
    connect(open_, &QPushButton::clicked, this, &ProductionPage::askForRecipe);
    connect(operator_, &QLineEdit::returnPressed, this, [this] { panels_.front()->takeKeyboard(); });
    connect(setup_, &QPushButton::clicked, this, &ProductionPage::askForSetup);
    connect(mode_, &QPushButton::clicked, this, [this] {
        if (isOperatorMode())
            askToConfirm(this, tr("Leave operator mode?"),
                         tr("The pages that edit devices and this station come back."), tr("Leave"),
                         [this] { setOperatorMode(false); });
        else
            setOperatorMode(true);
    });
    auto* row = new QHBoxLayout;
    const auto addField = [row](const QString& name, QWidget* field, int stretch) {
        row->addWidget(plainLabel(name));
        row->addWidget(field, stretch);
        field->setAccessibleName(name);
    };
    addField(tr("Recipe"), recipes_, 3);
    row->addWidget(open_);
    row->addSpacing(16);
    addField(tr("Operator"), operator_, 2);
    row->addSpacing(16);
    row->addWidget(setup_);
    row->addWidget(mode_);
    return row;
}

QWidget* ProductionPage::makeTestTab() {
    auto* fixtures = new QWidget;
    fixtures->setLayout(grid_);
    grid_->setContentsMargins({});
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setWidget(fixtures);
    body_->addWidget(makeRecipeChoice([this] { askForRecipe(); }, [this](const QString& path) { openRecipe(path); }));
    body_->addWidget(scroller);
    auto* tab = new QWidget;
    auto* column = new QVBoxLayout(tab);
    column->addLayout(makeHead());
    column->addWidget(message_);
    column->addWidget(body_, 1);
    column->addWidget(shiftBar_);
    for (std::size_t index = 0; index < Workstation::mostFixtures; ++index)
        new QShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index), tab, this, [this, index] {
            if (index < panels_.size())
                panels_[index]->takeKeyboard();
        });
    return tab;
}

void ProductionPage::askForRecipe() {
    askForFileToOpen(this, tr("Open recipe"), tr("Recipes (*.toml);;All files (*)"),
                     [this](const QString& path) { openRecipe(path); });
}

void ProductionPage::openRecipe(const QString& path) {
    tabs_->setCurrentIndex(0);
    if (isRunning()) {
        message_->setMessage(tr("The recipe cannot be changed while a unit is being tested."), Tone::Warning);
        return;
    }
    const QString absolute = QFileInfo(path).absoluteFilePath();
    reader_.run(
        {},
        [&backend = workspace_.backend(), absolute](const Task&) { return readRecipe(absolute, backend.families()); },
        [this, absolute](const Result<Recipe>& recipe) { useRecipe(absolute, recipe); });
}

void ProductionPage::useRecipe(const QString& path, const Result<Recipe>& recipe) {
    constexpr qsizetype mostRecipes = 30;
    constexpr int mostLines = 8;
    dismissQuestions(*this);
    motionAllowed_ = false;
    // After a bad file there is no recipe, so that no unit gets the one before by mistake.
    recipe_ = recipe ? std::make_shared<const Recipe>(*recipe) : nullptr;
    const QString problems = recipe ? QString() : recipe.error().message;
    message_->setMessage(problems.section('\n', 0, mostLines - 1) + (problems.count('\n') >= mostLines ? "\n…" : ""),
                         Tone::Danger);
    message_->setToolTip(plainToolTip(problems));
    if (recipe_) {
        station_.recipes.removeAll(path);
        station_.recipes.prepend(path);
        station_.recipes = station_.recipes.mid(0, mostRecipes);
        for (FixturePanel* panel : panels_)
            panel->setRecipe(recipe_);
    }
    listRecipes();
    followStation();
    panels_.front()->takeKeyboard();
}

void ProductionPage::listRecipes() {
    recipes_->clear();
    for (const QString& path : station_.recipes) {
        const QString file = QFileInfo(path).fileName();
        recipes_->addItem(recipe_ && path == recipe_->path ? QString("%1 (%2)").arg(recipe_->name, file) : file);
        recipes_->setItemData(recipes_->count() - 1, plainToolTip(path), Qt::ToolTipRole);
    }
    recipes_->setCurrentIndex(recipe_ ? 0 : -1);
}

void ProductionPage::askForSetup() {
    if (auto* open = findChild<StationDialog*>(); open != nullptr && open->isVisible()) {
        open->activateWindow();
        return;
    }
    auto* dialog = new StationDialog(workspace_.backend(), station_, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { useSetup(dialog->station()); });
    dialog->show();
}

void ProductionPage::useSetup(const Workstation& changed) {
    if (isRunning()) {
        message_->setMessage(tr("The set-up was not changed, because a unit is being tested."), Tone::Warning);
        return;
    }
    station_.name = changed.name;
    station_.database = changed.database;
    station_.reportFolder = changed.reportFolder;
    if (std::exchange(station_.fixtures, changed.fixtures) != changed.fixtures)
        buildFixtures();
    followStation();
    panels_.front()->takeKeyboard();
}

void ProductionPage::buildFixtures() {
    dismissQuestions(*this);
    motionAllowed_ = false;
    qDeleteAll(std::exchange(panels_, {}));
    const auto count = static_cast<int>(station_.fixtures.size());
    const int columns = count <= 4 ? count : (count + 1) / 2;
    for (int index = 0; const FixtureSetup& setup : station_.fixtures) {
        auto* panel = panels_.emplace_back(new FixturePanel(workspace_.backend(), setup, index + 1, count));
        grid_->addWidget(panel, index / columns, index % columns);
        ++index;
        if (recipe_)
            panel->setRecipe(recipe_);
        connect(panel, &FixturePanel::startRequested, this, [this, panel] { requestStart(*panel); });
        connect(panel, &FixturePanel::recorded, &records_, &StationRecords::add);
        connect(panel, &FixturePanel::turnChanged, this, [this, panel] {
            updateControls();
            passKeyboard(panel);
        });
        connect(panel, &FixturePanel::reportFailed, this, [this](const QString& problem) {
            message_->setMessage(tr("A report was not written. It can be made later, under Results. %1").arg(problem),
                                 Tone::Warning);
        });
    }
}

void ProductionPage::saveStation() {
    if (const Result<> saved = station_.save(); !saved)
        message_->setMessage(saved.error().message, Tone::Warning);
}

void ProductionPage::followStation() {
    saveStation();
    records_.follow(station_, recipe_ ? recipe_->name : QString());
    updateControls();
}

void ProductionPage::showResults() {
    QLayout& holder = *tabs_->widget(1)->layout();
    clearLayout(holder);
    if (tabs_->currentIndex() == 1)
        holder.addWidget(records_.store()
                             ? makeResultsPage(workspace_, records_.store())
                             : plainLabel(tr("The database is not open. Check it under Set up station."), true));
}

void ProductionPage::setOperatorMode(bool on) {
    station_.operatorMode = on;
    saveStation();
    if (on) {
        // Their pages cannot be reached from here on.
        workspace_.motionOwners().stop();
        tabs_->setCurrentIndex(0);
        for (QWidget* each : window()->findChildren<QWidget*>())
            if (each->isWindow() && each->isVisible())
                each->close();
    }
    updateControls();
    Q_EMIT operatorModeChanged();
    panels_.front()->takeKeyboard();
}

void ProductionPage::updateControls() {
    const bool idle = !isRunning();
    body_->setCurrentIndex(recipe_ ? 1 : 0);
    body_->widget(0)->setEnabled(!isOperatorMode());
    shiftBar_->setVisible(recipe_ != nullptr);
    shiftBar_->allowNewShift(idle);
    recipes_->setEnabled(idle && recipes_->count() > 0);
    for (QPushButton* each : {open_, setup_}) {
        each->setEnabled(idle);
        each->setVisible(!isOperatorMode());
    }
    mode_->setText(isOperatorMode() ? tr("Leave operator mode…") : tr("Operator mode"));
    tabs_->tabBar()->setVisible(!isOperatorMode());
    tabs_->setTabEnabled(1, !isOperatorMode());
    for (FixturePanel* panel : panels_)
        panel->setOperatorMode(isOperatorMode());
}

void ProductionPage::showEvent(QShowEvent* /*event*/) {
    passKeyboard(panels_.front());
}

} // namespace vb::ui

#include "moc_production_page.cpp"
