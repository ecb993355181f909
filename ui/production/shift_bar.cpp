#include "ui/production/shift_bar.h"

#include "ui/common/display.h"
#include "ui/common/widgets.h"
#include "ui/production/verdict_sign.h"

#include <QBoxLayout>
#include <QPushButton>

namespace vb::ui {

ShiftBar::ShiftBar()
    : since_(plainLabel()), restart_(new QPushButton(icon("arrow-counterclockwise"), tr("New shift…"))) {
    const std::array<std::pair<const char*, QString>, 4> names{{{"shift_tested", tr("Units tested")},
                                                                {"shift_passed", tr("Passed")},
                                                                {"shift_failed", tr("Failed")},
                                                                {"shift_yield", tr("First-pass yield")}}};
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 0, 0);
    for (std::size_t index = 0; const auto& [key, name] : names) {
        QLabel* figure = figures_.at(index++) = plainLabel();
        figure->setObjectName(key);
        figure->setAccessibleDescription(name);
        enlarge(*figure, 1.7);
        row->addWidget(plainLabel(name));
        row->addWidget(figure);
        row->addSpacing(fontMetrics().height());
    }
    restart_->setObjectName("new_shift");
    connect(restart_, &QPushButton::clicked, this, [this] {
        askToConfirm(this, tr("Start a new shift?"), tr("The count starts again at zero. The records stay."),
                     tr("New shift"), [this] { Q_EMIT newShiftRequested(); });
    });
    row->addStretch();
    row->addWidget(since_);
    row->addWidget(restart_);
}

void ShiftBar::allowNewShift(bool allowed) {
    restart_->setEnabled(allowed);
}

void ShiftBar::display(const Shift& shift, const QDateTime& since) {
    const std::optional<double> yield = shift.firstPassYield();
    figures_[0]->setNum(shift.tested());
    figures_[1]->setNum(shift.passed());
    figures_[2]->setNum(shift.failed());
    figures_[3]->setText(yield ? shownNumber(*yield * 100, 1) + " %" : "–");
    since_->setText(tr("Since %1").arg(locale().toString(since.toLocalTime(), QLocale::ShortFormat)));
}

} // namespace vb::ui

#include "moc_shift_bar.cpp"
