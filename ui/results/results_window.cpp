#include "ui/results/results_window.h"

#include "core/production/results/database_url.h"
#include "ui/common/widgets.h"
#include "ui/results/results_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QUrl>

namespace vb::ui {
namespace {

constexpr const char* databaseSetting = "results/database";

} // namespace

ResultsWindow::ResultsWindow(Workspace& workspace, QAction* stop, QWidget* parent)
    : QWidget(parent, Qt::Window),
      workspace_(workspace),
      location_(new QLineEdit(QSettings().value(databaseSetting, QSettings().value("production/database")).toString())),
      password_(new QLineEdit),
      problem_(new Banner),
      view_(new ResultsView(workspace)) {
    setObjectName("results_window");
    setWindowTitle(tr("Results"));
    location_->setObjectName("results_database");
    location_->setPlaceholderText(tr("This station's own file. Or an SQLite file, or postgresql://USER@HOST/DATABASE"));
    password_->setObjectName("results_password");
    password_->setEchoMode(QLineEdit::Password);
    password_->setPlaceholderText(tr("Password"));
    password_->setAccessibleName(tr("Password"));
    password_->setToolTip(tr("For a PostgreSQL server. It is never saved."));
    problem_->setObjectName("database_problem");
    QLabel* label = plainLabel(tr("&Database"));
    label->setBuddy(location_);
    auto* browse = new QPushButton(icon("folder2-open"), tr("Browse…"));
    auto* open = new QPushButton(tr("Open"));
    auto* stopButton = new QPushButton(icon("stop-circle-fill", Tone::Danger), tr("STOP  (F12)"));
    stopButton->setToolTip(stop->statusTip());

    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(location_, 4);
    row->addWidget(password_, 1);
    row->addWidget(open);
    row->addWidget(browse);
    row->addSpacing(24);
    row->addWidget(stopButton);
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(problem_);
    column->addWidget(view_, 1);
    view_->layout()->setContentsMargins({});
    resize(QSize(1180, 660).boundedTo(screen()->availableSize() - QSize(20, 60)));

    const auto followKind = [this] { password_->setVisible(DatabaseUrl::split(location_->text()).has_value()); };
    connect(location_, &QLineEdit::textChanged, this, followKind);
    connect(location_, &QLineEdit::returnPressed, this, &ResultsWindow::openDatabase);
    connect(password_, &QLineEdit::returnPressed, this, &ResultsWindow::openDatabase);
    connect(open, &QPushButton::clicked, this, &ResultsWindow::openDatabase);
    connect(browse, &QPushButton::clicked, this, [this] {
        askForFileToOpen(this, tr("Open results"), tr("SQLite (*.sqlite *.sqlite3 *.db);;All files (*)"),
                         [this](const QString& path) {
                             location_->setText(path);
                             openDatabase();
                         });
    });
    // A password is for one server, and must not go to the next one that is typed.
    connect(location_, &QLineEdit::textEdited, password_, &QLineEdit::clear);
    connect(stopButton, &QPushButton::pressed, stop, &QAction::trigger);
    connect(view_, &ResultsView::restoreOffered, this, &QWidget::hide);
    addAction(tr("Close"), QKeySequence::Close, this, &QWidget::close);
    followKind();
    openDatabase();
}

void ResultsWindow::openDatabase() {
    using Opened = Result<std::shared_ptr<ResultStore>>;
    QString location = location_->text().trimmed();
    const auto url = DatabaseUrl::split(location);
    if (url && !url->password.isEmpty())
        password_->setText(QUrl::fromPercentEncoding(url->password.toUtf8()));
    else if (url && !password_->text().isEmpty())
        location += (url->options.empty() ? "?password=" : "&password=") + QUrl::toPercentEncoding(password_->text());
    const QString shown = withoutPassword(location);
    location_->setText(shown);
    problem_->setMessage(tr("Opening…"), Tone::Neutral);
    view_->setStore(nullptr);
    const auto open = [&backend = workspace_.backend(), location,
                       isFile = !url && !location.isEmpty()](const Task&) -> Opened {
        if (isFile && !QFileInfo::exists(location))
            return usageError(tr("There is no file %1.").arg(withoutPassword(location)));
        return backend.openResults(location);
    };
    view_->worker().run(tr("Opening the database"), open, [this, shown, attempt = ++attempt_](const Opened& store) {
        if (attempt != attempt_)
            return;
        problem_->setMessage(store ? QString() : store.error().message, Tone::Danger);
        if (!store)
            return;
        QSettings().setValue(databaseSetting, shown);
        view_->setStore(*store);
        view_->setFocus();
    });
}

void showResults(Workspace& workspace, QAction* stop, QWidget* parent) {
    auto* window = parent->findChild<ResultsWindow*>();
    if (window == nullptr)
        window = new ResultsWindow(workspace, stop, parent);
    window->show();
    window->activateWindow();
}

} // namespace vb::ui

#include "moc_results_window.cpp"
