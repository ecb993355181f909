#include "ui/production/fixture_runner.h"

#include "core/formats/data_folders.h"
#include "core/machine/target.h"
#include "core/production/results/run_reports.h"
#include "ui/painting/pdf.h"

#include <QDir>
#include <QRegularExpression>
#include <QTimer>

namespace vb::ui {
namespace {

/// Apart from the bench that the window's other pages use, and from each other.
QString benchOfFixture(const Backend& backend, int number) {
    QString link = backend.simulatedLink();
    if (!link.contains(':'))
        link += ':' + cacheFolder();
    return link + "/fixture-" + QString::number(number);
}

QString reportName(const RunRecord& run) {
    static const QRegularExpression unsafe("[^A-Za-z0-9_-]");
    return QString("%1_%2_%3_%4.pdf")
        .arg(run.serialNumber.left(80).replace(unsafe, "_"), run.started.toLocalTime().toString("yyyyMMdd-HHmmss"),
             keyOf(run.verdict), run.id.left(8));
}

} // namespace

FixtureRunner::FixtureRunner(Backend& backend, const FixtureSetup& setup, int number)
    : backend_(backend),
      linkName_(setup.link.isEmpty() ? benchOfFixture(backend, number) : setup.link),
      address_(setup.address) {
    // From the GUI thread on purpose: a frozen window must lose control.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] { control_->heartbeat(); });
    timer->start(50);
}

void FixtureRunner::start(const Job& job) {
    cancel_ = worker_.run(
        {}, [this, job](const Task& task) { return runJob(job, task); },
        [this, folder = job.reportFolder](const Result<RunRecord>& run) {
            cancel_.reset();
            openQuestion_.reset();
            if (run)
                Q_EMIT finished(*run);
            else
                Q_EMIT refused(run.error().message);
            if (!run || folder.isEmpty())
                return;
            worker_.run(
                {},
                [this, folder, record = *run](const Task&) {
                    return writePdf(reportOf(record, backend_.families()), QDir(folder).filePath(reportName(record)));
                },
                [this](const Result<>& written) {
                    if (!written)
                        Q_EMIT reportFailed(written.error().message);
                });
        });
}

void FixtureRunner::stop() {
    if (cancel_)
        *cancel_ = true;
    control_->stop();
}

void FixtureRunner::answer(const Answer& answer) {
    if (const auto question = std::exchange(openQuestion_, nullptr))
        question->set_value(answer);
}

void FixtureRunner::listDefects(const std::shared_ptr<const Recipe>& recipe,
                                const std::function<void(std::vector<Injection>)>& done) {
    worker_.run(
        {}, [this, recipe](const Task&) { return openFixture(*recipe); },
        [this, done](const Result<Fixture>& fixture) {
            simulated_ = fixture && fixture->bench ? std::optional(*fixture) : std::nullopt;
            done(simulated_ ? simulated_->bench->injections(simulated_->address) : std::vector<Injection>());
        });
}

void FixtureRunner::inject(const QString& key) const {
    if (simulated_)
        simulated_->bench->inject(simulated_->address, key);
}

void FixtureRunner::post(const std::function<void()>& call) {
    QMetaObject::invokeMethod(this, call, Qt::QueuedConnection);
}

Result<Fixture> FixtureRunner::openFixture(const Recipe& recipe) {
    auto fixture = vb::openFixture(backend_, linkName_, address_, recipe);
    if (fixture)
        link_ = fixture->link;
    return fixture;
}

Result<RunRecord> FixtureRunner::runJob(const Job& job, const Task& task) {
    const auto fixture = openFixture(*job.recipe);
    VB_TRY(fixture);
    const RunHooks hooks{.onStep =
                             [this](const RunRecord& run, std::size_t step) {
                                 stepProgress_ = 0;
                                 post([this, run, step] { Q_EMIT stepChanged(run, step); });
                             },
                         .instruct = [this](const QString& text) { post([this, text] { Q_EMIT instructed(text); }); },
                         .ask = [this](const Question& question, const Task& asking) { return ask(question, asking); },
                         .mayRetest =
                             [this, &task](const QString& flag) {
                                 return ask({.text = tr("%1 Test it again?").arg(flag)}, task).value_or(Answer()).yes;
                             },
                         .asksOnBench = true,
                         .control = control_};
    const auto progress = [this](std::size_t done, std::size_t total) {
        stepProgress_ = total > 0 ? static_cast<double>(done) / static_cast<double>(total) : 0;
    };
    return runRecipe(*job.recipe, job.unit, *fixture, *job.store, hooks,
                     {.cancelFlag = task.cancelFlag, .onProgress = progress});
}

Result<Answer> FixtureRunner::ask(const Question& question, const Task& task) {
    const auto promise = std::make_shared<std::promise<Answer>>();
    std::future<Answer> answered = promise->get_future();
    post([this, promise, question] {
        openQuestion_ = promise;
        Q_EMIT asked(question);
    });
    while (answered.wait_for(20ms) != std::future_status::ready)
        if (task.cancelled())
            return cancelledError();
    return answered.get();
}

} // namespace vb::ui

#include "moc_fixture_runner.cpp"
