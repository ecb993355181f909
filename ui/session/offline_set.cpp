#include "ui/session/offline_set.h"

#include "core/formats/data_folders.h"
#include "core/formats/files.h"

#include <QDir>
#include <QUrl>
#include <QUuid>

namespace vb::ui {
namespace {

/// A draft is a parameter set whose first line is this comment.
constexpr QByteArrayView originMark = "# draft of ";

QDir draftFolder() {
    return {dataFolder() + "/drafts"};
}

} // namespace

OfflineSet::OfflineSet(DeviceSession& session, QString path, bool modified, const std::atomic<bool>* interrupted)
    : QObject(&session),
      session_(session),
      device_(std::static_pointer_cast<OfflineDevice>(session.sharedDevice())),
      path_(std::move(path)),
      draft_(draftFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".toml")),
      draftLock_(draft_ + ".lock") {
    followDevice();
    if (modified)
        noteChange();
    // Queued, because a new mode clears the stack that is still announcing the edit.
    connect(
        &session.values().undoStack(), &QUndoStack::indexChanged, this,
        [this] {
            if (!session_.sharedDevice())
                return;
            const Result<> applied = applyEdits();
            if (std::exchange(brokeRule_, !applied) || !applied)
                Q_EMIT session_.announced(applied ? QString() : applied.error().message, Tone::Danger);
            Q_EMIT changed();
        },
        Qt::QueuedConnection);
    connect(&session, &DeviceSession::closed, this, [this, interrupted] {
        if (interrupted == nullptr || !*interrupted)
            QFile::remove(draft_);
    });
}

std::vector<OfflineSet::Draft> OfflineSet::abandonedDrafts() {
    std::vector<Draft> drafts;
    for (const QFileInfo& each : draftFolder().entryInfoList({"*.toml"}, QDir::Files, QDir::Time | QDir::Reversed)) {
        QLockFile lock(each.filePath() + ".lock");
        lock.setStaleLockTime(0);
        QFile file(each.filePath());
        if (lock.tryLock() && file.open(QIODevice::ReadOnly))
            drafts.push_back(
                {each.filePath(), QUrl::fromPercentEncoding(file.readLine().mid(originMark.size()).trimmed())});
    }
    return drafts;
}

QString OfflineSet::name() const {
    return path_.isEmpty() ? tr("New set") : QFileInfo(path_).fileName();
}

/// An offline device never waits, so the procedures can run on this thread.
Result<> OfflineSet::applyEdits() {
    ParameterValues& values = session_.values();
    if (values.editCount() == 0)
        return {};
    const auto plan = planWrites(*device_, values.editsAsAssignments(), {});
    VB_TRY(plan);
    const WriteReport report = applyWrites(*device_, *plan, {});
    values.take(report, true);
    followDevice();
    noteChange();
    return report.outcome;
}

void OfflineSet::followDevice() {
    session_.poll();
    if (const auto readings = readAll(*device_, {}))
        session_.values().take(*readings, modified_);
}

void OfflineSet::noteChange() {
    modified_ = true;
    draftFolder().mkpath(".");
    draftLock_.setStaleLockTime(0);
    if (!draftLock_.isLocked())
        draftLock_.tryLock();
    const QByteArray text =
        originMark.toByteArray() + QUrl::toPercentEncoding(path_, "/") + '\n' + setAsToml(device_->set()).toUtf8();
    if (const Result<> kept = writeFile(draft_, text); !kept)
        Q_EMIT session_.announced(tr("Unsaved changes would not survive a crash. %1").arg(kept.error().message),
                                  Tone::Warning);
    Q_EMIT changed();
}

Result<ParameterSet> OfflineSet::set() {
    return applyEdits().map([this] { return device_->set(); });
}

void OfflineSet::assign(const ParameterSet& set) {
    device_->assign(set);
    noteChange();
    followDevice();
}

void OfflineSet::setNote(const QString& note) {
    if (ParameterSet noted = device_->set(); std::exchange(noted.note, note) != note)
        assign(noted);
}

Result<> OfflineSet::save(const QString& path, TableStyle style) {
    VB_TRY(set().and_then([&](const ParameterSet& whole) { return saveSet(whole, path, style); }));
    path_ = path;
    modified_ = false;
    QFile::remove(draft_);
    session_.values().markStored();
    Q_EMIT changed();
    return {};
}

} // namespace vb::ui

#include "moc_offline_set.cpp"
