#include "ui/curves/linearise_dialog.h"

#include "core/curves/edits.h"
#include "core/curves/measurement_file.h"
#include "ui/common/display.h"
#include "ui/common/steady_combo_box.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QGuiApplication>
#include <QPointer>
#include <QPushButton>

namespace vb::ui {
namespace {

enum class MeasuredWith : std::uint8_t { AsHeld, SwitchedOff, AsEdited };

} // namespace

LineariseDialog::LineariseDialog(CurveEditor& editor, QWidget* parent)
    : QDialog(parent),
      editor_(editor),
      curve_(editor.rules()->key),
      source_(plainLabel()),
      xColumn_(new SteadyComboBox("x_column")),
      yColumn_(new SteadyComboBox("y_column")),
      measuredWith_(new SteadyComboBox("measured_with")),
      chart_(new LineChart),
      straight_(chart_->addLine(tr("Straight"), Qt::DotLine, 1, [this] { return palette().color(QPalette::Text); })),
      before_(chart_->addLine(tr("Measured"), Qt::DashLine, 2, [] { return traceColour(1); })),
      after_(chart_->addLine(tr("Predicted"), Qt::SolidLine, 2, [] { return traceColour(0); })),
      errors_(plainLabel({}, true)),
      message_(new Banner) {
    setObjectName("linearise_dialog");
    setWindowTitle(tr("Linearise from a measurement: %1").arg(editor.rules()->name));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(620, 560);
    errors_->setObjectName("linearise_errors");
    message_->setObjectName("linearise_message");
    chart_->setAccessibleName(tr("The measurement before and after"));
    source_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const bool isOffline = !editor.session().device().allows().watch;
    measuredWith_->addItem(isOffline ? tr("As it is in the set") : tr("As it is on the device"),
                           QVariant::fromValue(MeasuredWith::AsHeld));
    if (editor.rules()->onOff)
        measuredWith_->addItem(tr("Switched off"), QVariant::fromValue(MeasuredWith::SwitchedOff));
    measuredWith_->addItem(tr("The points in the editor"), QVariant::fromValue(MeasuredWith::AsEdited));

    auto* open = new QPushButton(icon("folder2-open"), tr("&Open…"));
    auto* paste = new QPushButton(icon("clipboard"), tr("&Paste"));
    paste->setObjectName("paste_measurement");
    auto* sources = new QHBoxLayout;
    sources->addWidget(open);
    sources->addWidget(paste);
    sources->addWidget(source_, 1);
    auto* form = new QFormLayout;
    form->addRow(tr("Measurement"), sources);
    form->addRow(tr("&Set value column"), xColumn_);
    form->addRow(tr("&Measured column"), yColumn_);
    form->addRow(tr("Curve &while measuring"), measuredWith_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    take_ = buttons->addButton(tr("&Take into the editor"), QDialogButtonBox::AcceptRole);
    take_->setObjectName("take_linearised");
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(chart_, 1);
    layout->addWidget(errors_);
    layout->addWidget(message_);
    layout->addWidget(buttons);

    connect(open, &QPushButton::clicked, this, [this] {
        askForFileToOpen(this, tr("Open a measurement"),
                         tr("Tables and recordings (*.csv *.xlsx *.tsv *.txt *.vbrec);;All files (*)"),
                         [this](const QString& path) { openFile(path); });
    });
    connect(paste, &QPushButton::clicked, this, [this] {
        load([text = QGuiApplication::clipboard()->text()] { return parseTable(text, tr("The clipboard"), {}); });
    });
    for (QComboBox* box : {xColumn_, yColumn_, measuredWith_})
        connect(box, &QComboBox::activated, this, &LineariseDialog::calculate);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(this, &QDialog::accepted, this, [this] { editor_.apply(tr("Linearise curve"), points_); });
    connect(&editor, &CurveEditor::changed, this, [this] {
        if (editor_.rules() == nullptr || editor_.rules()->key != curve_)
            reject();
    });
    chart_->setAxis(Qt::Horizontal, tr("Set value"), editor.rules()->x.unit, editor.rules()->input.from,
                    editor.rules()->input.to);
    chart_->setAxis(Qt::Vertical, tr("Measured value"), {}, 0, 100);
    showProblem(tr("Open or paste a table of set values against the flow, pressure or position that each gave. A "
                   "recording of a slow ramp will do."),
                Tone::Info);
}

void LineariseDialog::openFile(const QString& path) {
    load([path] { return curves::readMeasurementTable(path); });
}

void LineariseDialog::load(const std::function<Result<Table>()>& read) {
    showProblem({}, Tone::Neutral);
    const auto work = [read](const Task&) {
        return read().map([](Table table) { return std::make_shared<const Table>(std::move(table)); });
    };
    editor_.session().worker().run(tr("Reading the measurement"), work,
                                   [self = QPointer(this)](const Result<std::shared_ptr<const Table>>& table) {
                                       if (self)
                                           self->takeTable(table);
                                   });
}

void LineariseDialog::takeTable(const Result<std::shared_ptr<const Table>>& table) {
    table_ = table.value_or(nullptr);
    xColumn_->clear();
    yColumn_->clear();
    source_->setText(table_ ? QFileInfo(table_->source).fileName() : QString());
    if (!table) {
        showProblem(table.error().message, Tone::Danger);
        return;
    }
    active_ = editor_.activeLine();
    for (qsizetype i = 0; i < table_->rows.front().cells.size(); ++i) {
        const QString title = table_->header.value(i).left(60);
        for (QComboBox* box : {xColumn_, yColumn_})
            box->addItem(title.isEmpty() ? tr("Column %1").arg(i + 1) : title);
    }
    const curves::Columns columns = curves::findColumns(*table_).value_or(curves::Columns{-1, -1});
    xColumn_->setCurrentIndex(static_cast<int>(columns.x));
    yColumn_->setCurrentIndex(static_cast<int>(columns.y));
    calculate();
}

Result<curves::Polyline> LineariseDialog::measuredWith() const {
    const curves::Rules& rules = *editor_.rules();
    const auto choice = measuredWith_->currentData().value<MeasuredWith>();
    if (choice == MeasuredWith::AsHeld)
        return active_;
    if (choice == MeasuredWith::SwitchedOff)
        return straightLine(rules);
    return check(rules, editor_.points()).map([&] { return lineOf(rules, editor_.points()); });
}

void LineariseDialog::calculate() {
    if (!table_ || editor_.rules() == nullptr)
        return;
    const curves::Columns columns{xColumn_->currentIndex(), yColumn_->currentIndex()};
    if (columns.x < 0 || columns.y < 0 || columns.x == columns.y) {
        showProblem(tr("Choose the column of the set value, and another for the measured value."), Tone::Info);
        return;
    }
    showProblem({}, Tone::Neutral);
    const auto work = [rules = *editor_.rules(), table = table_, columns, active = measuredWith(),
                       opening = openingOf(*editor_.rules(), editor_.points())](const Task&) -> Outcome {
        const auto measurement = measurementOf(rules, *table, columns);
        if (!measurement || !active)
            return {Failure(measurement ? active.error() : measurement.error())};
        return {linearise(rules, *measurement, *active, opening), measurement->unit};
    };
    editor_.session().worker().run(tr("Linearising"), work,
                                   [self = QPointer(this), question = question_](const Outcome& outcome) {
                                       if (self && self->question_ == question)
                                           self->present(outcome);
                                   });
}

void LineariseDialog::present(const Outcome& outcome) {
    if (!outcome.result || editor_.rules() == nullptr) {
        showProblem(outcome.result ? editor_.obstacle() : outcome.result.error().message, Tone::Danger);
        return;
    }
    const curves::Linearisation& result = *outcome.result;
    const auto [low, high] = std::ranges::minmax(result.before, {}, &QPointF::y);
    chart_->setAxis(Qt::Vertical, tr("Measured value"), outcome.unit, low.y(), high.y());
    chart_->plot(straight_, {result.after.front(), result.after.back()});
    chart_->plot(before_, result.before);
    chart_->plot(after_, result.after);
    errors_->setText(tr("Largest error: %1 % of the span before, and %2 % predicted after. Samples used: %3.")
                         .arg(shownNumber(result.errorBefore, 2), shownNumber(result.errorAfter, 2))
                         .arg(result.samplesUsed));
    message_->setMessage(shownNumbers(result.warnings.join('\n')), Tone::Warning);
    points_ = result.points;
    take_->setEnabled(true);
}

void LineariseDialog::showProblem(const QString& message, Tone tone) {
    ++question_;
    for (QXYSeries* series : {straight_, before_, after_})
        chart_->plot(series, {});
    errors_->clear();
    message_->setMessage(message, tone);
    take_->setEnabled(false);
}

} // namespace vb::ui

#include "moc_linearise_dialog.cpp"
