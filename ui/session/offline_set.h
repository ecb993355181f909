#pragma once

#include "core/formats/table_file.h"
#include "core/sets/offline.h"
#include "ui/session/device_session.h"

#include <QLockFile>

namespace vb::ui {

/// The file behind an offline session. Edits enter the set as soon as they are legal, and a draft on disk keeps what
/// has not been saved through a crash.
class OfflineSet final : public QObject {
    Q_OBJECT

public:
    struct Draft {
        QString path;
        /// The file that it is a draft of; empty for a new set.
        QString origin;
    };

    /// Becomes a child of the session, whose device must be an OfflineDevice. `path` is empty for a new set.
    OfflineSet(DeviceSession& session, QString path, bool modified, const std::atomic<bool>* interrupted);

    /// Null for a session with a device.
    static OfflineSet* of(const DeviceSession& session) { return session.findChild<OfflineSet*>(); }
    /// Those that no running program holds.
    static std::vector<Draft> abandonedDrafts();

    const QString& path() const { return path_; }
    QString name() const;
    bool isModified() const { return modified_ || session_.values().editCount() > 0; }
    /// Fails while an edit breaks a rule.
    Result<ParameterSet> set();
    void assign(const ParameterSet& set);
    void setNote(const QString& note);
    Result<> save(const QString& path, TableStyle style = TableStyle::Plain);

Q_SIGNALS:
    void changed();

private:
    Result<> applyEdits();
    void followDevice();
    void noteChange();

    DeviceSession& session_;
    std::shared_ptr<OfflineDevice> device_;
    QString path_;
    bool modified_ = false;
    bool brokeRule_ = false;
    QString draft_;
    QLockFile draftLock_;
};

} // namespace vb::ui
