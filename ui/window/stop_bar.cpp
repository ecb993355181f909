#include "ui/window/stop_bar.h"

#include "core/machine/log.h"
#include "ui/common/widgets.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace vb::ui {

StopBar::StopBar(Workspace& workspace) : workspace_(workspace), text_(new Banner), button_(new QPushButton) {
    text_->setObjectName("unconfirmed_stop");
    QFont bold = font();
    bold.setBold(true);
    text_->setFont(bold);
    button_->setObjectName("give_up_stop");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 4, 0);
    row->addWidget(text_, 1);
    row->addWidget(button_);
    connect(button_, &QPushButton::clicked, this, &StopBar::giveUp);
    hide();
}

void StopBar::stopMachines() {
    checked_.clear();
    namesWatched_ = true;
    for (const auto& session : workspace_.sessions())
        if (const Device& device = session->device(); device.allows().command && device.process().snapshot().runs())
            awaited_[session.get()] = device.identity().title();
    workspace_.motionOwners().stopMachines();
    refresh();
}

void StopBar::afterStops(const QString& verb, std::function<void()> proceed, std::vector<DeviceSession*> only) {
    waiting_ = Waiting{verb, std::move(proceed), std::move(only)};
    refresh();
}

void StopBar::giveUp() {
    for (const auto& [who, text] : unconfirmed()) {
        checked_.insert(who);
        awaited_.erase(who);
        logLine(text);
    }
    for (const auto& session : workspace_.sessions())
        if (checked_.contains(session.get()))
            session->abandonStop();
    refresh();
}

UnconfirmedStops StopBar::unconfirmed() const {
    UnconfirmedStops open = workspace_.motionOwners().unconfirmedStops();
    for (const auto& session : workspace_.sessions()) {
        const Device& device = session->device();
        if (!device.allows().command && namesWatched_ && session->snapshot().live && session->snapshot().mayRun())
            open[session.get()] = tr("%1 is still running: another master commands it, and Valvebench only watches. "
                                     "Stop it there, or at the machine.")
                                      .arg(device.identity().title());
    }
    return open;
}

bool StopBar::holdsBack(const UnconfirmedStops& open) const {
    const auto isOpen = [&](const void* who) { return open.contains(who); };
    if (!waiting_->only.empty())
        return std::ranges::any_of(waiting_->only, isOpen);
    // Our leaving changes nothing for a device that we only watch.
    const auto isWatched = [&](const auto& session) {
        return !session->device().allows().command && isOpen(session.get());
    };
    return std::ssize(open) > std::ranges::count_if(workspace_.sessions(), isWatched);
}

void StopBar::refresh() {
    UnconfirmedStops open = unconfirmed();
    namesWatched_ = namesWatched_ && !open.empty();
    std::erase_if(checked_, [&](const void* who) { return !open.contains(who); });
    std::erase_if(since_, [&](const auto& each) { return !open.contains(each.first); });
    std::erase_if(open, [&](const auto& each) { return checked_.contains(each.first); });
    present(open);
    tellOutcome(open);
    if (!waiting_ || holdsBack(open))
        return;
    const std::function<void()> proceed = std::move(waiting_->proceed);
    waiting_.reset();
    proceed();
}

void StopBar::present(const UnconfirmedStops& open) {
    QStringList lines;
    for (const auto& [who, text] : open)
        if (steadyNow() - since_.try_emplace(who, steadyNow()).first->second >= stopOverdue)
            lines << text;
    for (const auto& session : workspace_.sessions())
        if (!lines.isEmpty() && open.contains(session.get()) && session->device().allows().command)
            awaited_[session.get()] = session->device().identity().title();
    if (!lines.isEmpty() && waiting_)
        lines << tr("Valvebench stays connected and repeats the stop, and goes on once it is confirmed.");
    text_->setMessage(lines.join('\n'), Tone::Danger);
    button_->setText(waiting_ ? tr("%1 all the same").arg(waiting_->verb) : tr("I have checked the machine"));
    setVisible(!lines.isEmpty());
}

void StopBar::tellOutcome(const UnconfirmedStops& open) {
    if (awaited_.empty() || std::ranges::any_of(awaited_, [&](const auto& each) { return open.contains(each.first); }))
        return;
    QStringList titles;
    for (const auto& session : workspace_.sessions())
        if (awaited_.contains(session.get()))
            titles << awaited_.at(session.get());
    awaited_.clear();
    if (!titles.isEmpty())
        Q_EMIT announced(tr("Stopped, and confirmed by: %1.").arg(titles.join("; ")), Tone::Good);
}

} // namespace vb::ui

#include "moc_stop_bar.cpp"
