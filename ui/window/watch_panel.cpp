#include "ui/window/watch_panel.h"

#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QToolButton>

namespace vb::ui {

WatchPanel::WatchPanel(Workspace& workspace) : column_(new QVBoxLayout(new QWidget)) {
    setObjectName("watch_panel");
    setAccessibleName(tr("Watch panel"));
    setWidget(column_->parentWidget());
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    column_->setSpacing(0);
    column_->setContentsMargins(pageSpacing, closeSpacing, closeSpacing, closeSpacing);
    hide();
    connect(&workspace, &Workspace::sessionAdded, this, [this](DeviceSession* session) {
        sessions_.push_back(session);
        connect(session, &DeviceSession::pinsChanged, this, &WatchPanel::rebuild, Qt::QueuedConnection);
        connect(session, &DeviceSession::layoutChanged, this, &WatchPanel::rebuild);
        connect(session, &DeviceSession::polled, this, [this, session] { follow(session); });
        session->poller().follow(this, [session] { return session->pinned(); });
        rebuild();
    });
    connect(&workspace, &Workspace::sessionLeaving, this, [this](DeviceSession* session) {
        std::erase(sessions_, session);
        disconnect(session, nullptr, this, nullptr);
        rebuild();
    });
}

void WatchPanel::rebuild() {
    rows_.clear();
    clearLayout(*column_);
    for (DeviceSession* session : sessions_)
        for (const QString& key : session->pinned())
            if (session->sharedDevice())
                addRow(*session, key);
    column_->addStretch();
    setMaximumHeight(static_cast<int>(rows_.size()) * fontMetrics().height() * 7 / 2 + pageSpacing);
    setVisible(!rows_.empty());
}

void WatchPanel::addRow(DeviceSession& session, const QString& key) {
    const Signal* signal = session.layout().signal(key);
    const Parameter* parameter = session.layout().parameter(key);
    if (signal == nullptr && parameter == nullptr)
        return;
    const DeviceIdentity& identity = session.device().identity();
    const QString device = session.name().isEmpty() ? QString::number(identity.address) : session.name();
    QLabel* title = plainLabel(device + ": " + (signal != nullptr ? signal->name : parameter->name));
    title->setToolTip(plainToolTip(identity.title() + '\n' + title->text()));
    title->setForegroundRole(QPalette::PlaceholderText);
    QLabel* value = plainLabel();
    value->setObjectName("watch_" + key);
    value->setFont(fontOf(Type::Large));
    for (QLabel* label : {title, value})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* unpin = new QToolButton;
    unpin->setIcon(icon("x-lg"));
    unpin->setIconSize({10, 10});
    unpin->setAutoRaise(true);
    unpin->setToolTip(tr("Unpin"));
    unpin->setAccessibleName(tr("Unpin"));
    connect(unpin, &QToolButton::clicked, &session, [&session, key] { session.setPinned(key, false); });
    auto* head = new QHBoxLayout;
    head->addWidget(title, 1);
    head->addWidget(unpin);
    column_->addLayout(head);
    column_->addWidget(value);
    rows_.push_back({&session, key, value});
}

void WatchPanel::follow(const DeviceSession* session) const {
    for (const Row& row : rows_) {
        const Snapshot& now = row.session->snapshot();
        if (row.session != session)
            continue;
        if (const Signal* signal = now.layout->signal(row.key)) {
            row.value->setText(now.hasValue(*signal) ? shownMeasured(signal->quantity, now.value(*signal)) : "–");
            row.value->setEnabled(now.live);
        } else if (const Parameter* parameter = now.layout->parameter(row.key)) {
            const auto value = row.session->values().entry(row.key).onDevice();
            row.value->setText(value ? shownMeasured(parameter->quantity, *value) : "–");
            row.value->setEnabled(!row.session->isOld(*parameter));
        }
    }
}

} // namespace vb::ui
