#include "ui/production/step_list.h"

#include "core/production/results/wording.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QHeaderView>

namespace vb::ui {
namespace {

QString limitsText(const Measurement& measured) {
    const QString low = shownNumbers(wording::limit(measured.min));
    const QString high = shownNumbers(wording::limit(measured.max));
    if (measured.min && measured.max)
        return StepList::tr("%1 to %2 %3").arg(low, high, measured.unit);
    if (measured.min)
        return QString("≥ %1 %2").arg(low, measured.unit);
    return measured.max ? QString("≤ %1 %2").arg(high, measured.unit) : QString();
}

void addMeasured(QTreeWidgetItem& step, const Measurement& measured) {
    const QString value = shownNumbers(wording::value(measured)) + ' ' + measured.unit;
    auto* row = new QTreeWidgetItem(&step, {measured.name, value, limitsText(measured)});
    row->setIcon(0, measured.passed() ? icon("check-lg", Tone::Good) : icon("x-lg", Tone::Danger));
    row->setToolTip(1, plainToolTip(wording::outcome(measured) + '\n' + limitsText(measured)));
    row->setData(0, Qt::AccessibleDescriptionRole, wording::outcome(measured));
    for (int column = 0; column < row->columnCount() && !measured.passed(); ++column)
        row->setBackground(column, tintOf(Tone::Danger));
}

QIcon iconOfStatus(StepRecord::Status status) {
    switch (status) {
    case StepRecord::Status::Passed: return icon("check-circle-fill", Tone::Good);
    case StepRecord::Status::Failed: return icon("x-circle-fill", Tone::Danger);
    case StepRecord::Status::Aborted: return icon("exclamation-triangle-fill", Tone::Warning);
    case StepRecord::Status::NotRun: break;
    }
    return icon("circle");
}

} // namespace

StepList::StepList(bool showsLimits) {
    setObjectName("steps");
    setAccessibleName(tr("Steps"));
    setHeaderLabels({tr("Step"), tr("Result"), tr("Limits")});
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setSelectionMode(NoSelection);
    // A click must not take the keyboard from the field that the scanner types into.
    setFocusPolicy(Qt::TabFocus);
    setColumnHidden(2, !showsLimits);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setMinimumSectionSize(fontMetrics().horizontalAdvance('0') * (showsLimits ? 14 : 8));
}

void StepList::display(const std::vector<StepRecord>& steps, std::optional<std::size_t> current) {
    clear();
    const QTreeWidgetItem* inView = nullptr;
    for (std::size_t index = 0; const StepRecord& step : steps) {
        const bool isCurrent = index++ == current;
        const bool waits = step.status == StepRecord::Status::NotRun;
        auto* row = new QTreeWidgetItem(this, {step.name, waits ? QString() : wording::status(step.status)});
        row->setIcon(0, waits && isCurrent ? icon("hourglass-split", Tone::Info) : iconOfStatus(step.status));
        row->setToolTip(0, plainToolTip((step.name + '\n' + step.message).trimmed()));
        if (waits && isCurrent) {
            row->setText(1, tr("Running"));
            for (int column = 0; column < columnCount(); ++column)
                row->setBackground(column, tintOf(Tone::Info));
        }
        for (const Measurement& each : step.measurements)
            addMeasured(*row, each);
        if (isCurrent)
            inView = row->childCount() > 0 ? row->child(row->childCount() - 1) : row;
    }
    expandAll();
    if (inView != nullptr)
        scrollToItem(inView);
}

} // namespace vb::ui

#include "moc_step_list.cpp"
