#include "ui/common/widgets.h"
#include "ui/production/fixture_panel.h"
#include "ui/production/production_page.h"

#include <QLineEdit>

// The part of the page that starts and stops runs.
namespace vb::ui {

bool ProductionPage::isRunning() const {
    return std::ranges::any_of(panels_, &FixturePanel::isRunning);
}

void ProductionPage::stop() {
    for (FixturePanel* panel : panels_)
        panel->stop();
    motionAllowed_ = false;
    dismissQuestions(*this);
}

UnconfirmedStops ProductionPage::unconfirmedStops() const {
    UnconfirmedStops open;
    for (const FixturePanel* panel : panels_)
        if (const QString text = panel->control().unconfirmedStop(); !text.isEmpty())
            open[panel] = text;
    return open;
}

Result<Unit> ProductionPage::unitOn(const FixturePanel& panel) const {
    Unit unit = panel.unit();
    unit.station = station_.name;
    unit.operatorName = operator_->text().trimmed();
    if (!reader_.isIdle())
        return usageError(tr("The recipe is still being read."));
    if (recipe_->path.startsWith(':') && !station_.isSimulated())
        return usageError(tr("The built-in examples are for simulated fixtures only."));
    if (!records_.store())
        return usageError(tr("The results database is not open, so the run could not be recorded."));
    VB_TRY(placeholdersOf(*recipe_, unit));
    for (const FixturePanel* other : panels_)
        if (other->isRunning() && other->unit().serialNumber.compare(unit.serialNumber, Qt::CaseInsensitive) == 0)
            return usageError(tr("This serial number is being tested on another fixture."));
    return unit;
}

void ProductionPage::requestStart(FixturePanel& panel) {
    if (!recipe_ || panel.isRunning())
        return;
    const auto unit = unitOn(panel);
    if (!unit) {
        panel.refuse(unit.error().message);
        panel.takeKeyboard();
    } else if (recipe_->moves() && !motionAllowed_) {
        askForMotion(panel);
    } else {
        message_->setMessage({}, Tone::Neutral);
        panel.start({recipe_, *unit, records_.store(), station_.reportFolder});
    }
}

void ProductionPage::askForMotion(FixturePanel& panel) {
    dismissQuestions(*this);
    QStringList details = recipe_->description->resolve()->noticeTexts(Notice::Kind::Control);
    details.prepend(tr("From now on, each start moves the unit on its fixture without a further question. Make sure "
                       "that nobody is at risk, and that the emergency stop is within reach. Stop or F12 ends this."));
    askToConfirm(&panel, tr("Allow the recipe \"%1\" to move the units?").arg(recipe_->name), details.join("\n\n"),
                 tr("Allow motion and start"), [this, &panel] {
                     motionAllowed_ = true;
                     requestStart(panel);
                 });
}

/// An open question comes first, then the next free fixture. Nobody is interrupted while typing or answering.
void ProductionPage::passKeyboard(FixturePanel* from) {
    const QWidget* focused = window()->focusWidget();
    const auto* field = qobject_cast<const QLineEdit*>(focused);
    const auto holder =
        std::ranges::find_if(panels_, [&](const FixturePanel* each) { return each->isAncestorOf(focused); });
    const bool elsewhere = holder != panels_.end() && *holder != from;
    const bool typing =
        field != nullptr && field->isVisible() && (elsewhere ? !field->text().isEmpty() : field == operator_);
    if (!from->isVisible() || typing || (elsewhere && (*holder)->isAsking()))
        return;
    std::vector<FixturePanel*> order = panels_;
    std::ranges::rotate(order, std::ranges::find(order, from));
    auto next = std::ranges::find_if(order, &FixturePanel::isAsking);
    // The fixture that was to get the next scan keeps it.
    if (next == order.end() && elsewhere && !(*holder)->isRunning())
        return;
    if (next == order.end())
        next = std::ranges::find_if_not(order, &FixturePanel::isRunning);
    (next != order.end() ? *next : from)->takeKeyboard();
}

} // namespace vb::ui
