#include "ui/sets/set_bar.h"

#include "ui/common/widgets.h"
#include "ui/session/offline_set.h"
#include "ui/sets/set_actions.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPointer>
#include <QPushButton>

namespace vb::ui {

SetBar::SetBar(DeviceSession& session, Workspace& workspace)
    : session_(session), workspace_(workspace), note_(new QLineEdit) {
    note_->setObjectName("set_note");
    note_->setAccessibleName(tr("Note"));
    note_->setPlaceholderText(tr("Note to keep in the file"));
    auto* row = new QHBoxLayout(this);
    const auto button = [&](const char* name, const char* iconName, const QString& text) {
        auto* made = new QPushButton(icon(iconName), text);
        made->setObjectName(name);
        row->addWidget(made);
        return made;
    };
    OfflineSet* offline = OfflineSet::of(session);
    row->addWidget(note_, 1);
    connect(button("save_set", "download", offline != nullptr ? tr("Save") : tr("Save backup…")), &QPushButton::clicked,
            this, &SetBar::save);
    if (offline != nullptr)
        connect(button("save_set_as", "file-earmark", tr("Save as…")), &QPushButton::clicked, this,
                [this] { saveSetOf(this, session_, {}, true); });
    connect(button("print_set", "file-earmark-pdf", tr("PDF…")), &QPushButton::clicked, this,
            [this] { printSetOf(this, session_, note_->text()); });
    if (offline == nullptr) {
        connect(button("restore_file", "folder2-open", tr("Restore…")), &QPushButton::clicked, this,
                [this] { restoreFromFile(this, session_); });
        return;
    }
    auto* targets = new QMenu(this);
    targets->setObjectName("set_targets");
    button("write_set", "arrow-up-circle", tr("Write to device"))->setMenu(targets);
    connect(targets, &QMenu::aboutToShow, this, [this, targets] { listTargets(*targets); });
    note_->setText(offline->set().value_or(ParameterSet()).note);
    connect(note_, &QLineEdit::textEdited, offline, &OfflineSet::setNote);
}

void SetBar::save() {
    saveSetOf(this, session_, note_->text());
}

void SetBar::listTargets(QMenu& menu) {
    menu.clear();
    for (const auto& each : workspace_.sessions()) {
        const DeviceIdentity& identity = each->device().identity();
        if (!each->device().allows().command || identity.family != session_.device().identity().family)
            continue;
        menu.addAction(identity.title().replace('&', "&&"), this, [this, target = QPointer(each.get())] {
            OfflineSet& offline = *OfflineSet::of(session_);
            if (const auto set = offline.set(); !set)
                session_.tell(set.error());
            else if (target && target->sharedDevice())
                offerRestoreOf(*target, *set, offline.name());
        });
    }
    if (menu.isEmpty())
        menu.addAction(tr("Connect a device of this family first"))->setEnabled(false);
}

} // namespace vb::ui

#include "moc_set_bar.cpp"
