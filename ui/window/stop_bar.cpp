#include "ui/window/stop_bar.h"

#include "core/machine/log.h"
#include "ui/common/widgets.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace vb::ui {

StopBar::StopBar(Workspace& workspace, std::function<std::vector<RunControl*>()> fixtures)
    : workspace_(workspace), fixtures_(std::move(fixtures)), text_(new Banner), button_(new QPushButton) {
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
    for (const auto& session : workspace_.sessions()) {
        const bool ran = session->device().process().snapshot().runs();
        session->stopMachine();
        if (ran && !session->device().identity().observed)
            awaited_[session.get()] = session->device().identity().title();
    }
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

StopBar::Unconfirmed StopBar::unconfirmed() const {
    Unconfirmed open;
    for (const auto& session : workspace_.sessions()) {
        const Device& device = session->device();
        if (device.identity().observed && namesWatched_ && session->snapshot().live && session->snapshot().runs())
            open[session.get()] = tr("%1 is still running: another master commands it, and Valvebench only watches. "
                                     "Stop it there, or at the machine.")
                                      .arg(device.identity().title());
        else if (device.process().isStopUnconfirmed())
            open[session.get()] = unconfirmedStopText(device);
    }
    for (const RunControl* fixture : fixtures_())
        if (const QString text = fixture->unconfirmedStop(); !text.isEmpty())
            open[fixture] = text;
    return open;
}

bool StopBar::holdsBack(const Unconfirmed& open) const {
    const auto isOpen = [&](const void* who) { return open.contains(who); };
    if (!waiting_->only.empty())
        return std::ranges::any_of(waiting_->only, isOpen);
    // Our leaving changes nothing for a device that we only watch.
    const auto isWatched = [&](const auto& session) {
        return session->device().identity().observed && isOpen(session.get());
    };
    return std::ssize(open) > std::ranges::count_if(workspace_.sessions(), isWatched);
}

void StopBar::refresh() {
    Unconfirmed open = unconfirmed();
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

void StopBar::present(const Unconfirmed& open) {
    QStringList lines;
    for (const auto& [who, text] : open)
        if (steadyNow() - since_.try_emplace(who, steadyNow()).first->second >= stopOverdue)
            lines << text;
    for (const auto& session : workspace_.sessions())
        if (!lines.isEmpty() && open.contains(session.get()) && !session->device().identity().observed)
            awaited_[session.get()] = session->device().identity().title();
    if (!lines.isEmpty() && waiting_)
        lines << tr("Valvebench stays connected and repeats the stop, and goes on once it is confirmed.");
    text_->setMessage(lines.join('\n'), Tone::Danger);
    button_->setText(waiting_ ? tr("%1 all the same").arg(waiting_->verb) : tr("I have checked the machine"));
    setVisible(!lines.isEmpty());
}

void StopBar::tellOutcome(const Unconfirmed& open) {
    if (awaited_.empty() || std::ranges::any_of(awaited_, [&](const auto& each) { return open.contains(each.first); }))
        return;
    QStringList titles;
    for (const auto& session : workspace_.sessions())
        if (awaited_.contains(session.get()))
            titles << awaited_.at(session.get());
    awaited_.clear();
    if (!titles.isEmpty())
        Q_EMIT told(tr("Stopped, and confirmed by: %1.").arg(titles.join("; ")), Tone::Good);
}

} // namespace vb::ui
