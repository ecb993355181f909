#include "ui/session/offline_set.h"
#include "ui/session/workspace.h"

#include <QFileInfo>

// The workspace's offline sets.
namespace vb::ui {

void Workspace::addSet(const DescribedSet& set, const QString& path, bool modified) {
    if (shuttingDown_)
        return;
    DeviceSession& session = makeSession(std::make_shared<OfflineDevice>(set, QString("set:%1").arg(++setCount_)));
    new OfflineSet(session, path, modified, interrupted_);
    Q_EMIT sessionAdded(&session);
    Q_EMIT setOpened(&session);
    if (!set.set.leftOut.isEmpty())
        Q_EMIT session.announced(
            Msg::tr("These are no settings, and are never restored: %1.").arg(set.set.leftOut.join(", ")), Tone::Info);
}

void Workspace::openSet(const QString& path, const QString& family) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    for (const auto& session : sessions_) {
        if (const OfflineSet* open = OfflineSet::of(*session); open != nullptr && open->path() == absolute) {
            Q_EMIT setOpened(session.get());
            return;
        }
    }
    // Nothing, if the family must be asked for.
    using Opened = std::optional<Result<DescribedSet>>;
    const auto work = [this, path, family](const Task&) -> Opened {
        const auto file = readSetFile(path, backend_.families());
        if (file && file->problems.empty() && file->head.family.isEmpty() && file->describedFamily.isEmpty() &&
            family.isEmpty())
            return std::nullopt;
        return file.and_then([&](const SetFile& each) { return describeSet(each, backend_.families(), family); });
    };
    worker_.run(tr("Opening the set"), work, [this, absolute](const Opened& set) {
        if (!set)
            Q_EMIT familyNeeded(absolute);
        else if (*set)
            addSet(**set, absolute, false);
        else
            Q_EMIT announced(set->error().message, Tone::Danger);
    });
}

void Workspace::createSet(const QString& family, const QString& descriptionFile) {
    const auto work = [this, family, descriptionFile](const Task&) {
        return backend_.family(family).and_then(
            [&](const Family* found) { return newSet(*found, {.descriptionFile = descriptionFile}); });
    };
    worker_.run(tr("Opening the set"), work, [this](const Result<DescribedSet>& set) {
        if (set)
            addSet(*set, {}, false);
        else
            Q_EMIT announced(set.error().message, Tone::Danger);
    });
}

void Workspace::recoverDrafts() {
    for (const OfflineSet::Draft& draft : OfflineSet::abandonedDrafts()) {
        const auto set = readSetFile(draft.path).and_then([&](const SetFile& file) {
            return describeSet(file, backend_.families());
        });
        if (!set) {
            Q_EMIT announced(tr("A set that was not saved last time cannot be opened. %1").arg(set.error().message),
                             Tone::Warning);
            continue;
        }
        addSet(*set, draft.origin, true);
        QFile::remove(draft.path);
        Q_EMIT announced(tr("The changes that were not saved last time are back."), Tone::Warning);
    }
}

} // namespace vb::ui
