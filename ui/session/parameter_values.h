#pragma once

#include "core/procedures/writing.h"
#include "core/sets/parameter_set.h"

#include <QObject>
#include <QUndoStack>

namespace vb::ui {

/// What the window knows of a device's parameters: the values last read, and the user's edits on top of them.
class ParameterValues final : public QObject {
    Q_OBJECT

public:
    struct Entry {
        /// Nothing until it has been asked for.
        std::optional<Reading> reading;
        std::optional<Raw> edited;
        /// The value before the first write that has not been stored.
        std::optional<Raw> stored;
        /// It was written, and not stored, while its value was unknown.
        bool overwritten = false;
        Instant readAt;

        std::optional<Raw> onDevice() const { return reading && *reading ? std::optional(**reading) : std::nullopt; }
        std::optional<Raw> shown() const { return edited ? edited : onDevice(); }
        bool isAbsent() const { return reading && !*reading && reading->error().kind == ErrorKind::Absent; }
        bool isUnstored() const { return overwritten || (stored && stored != onDevice()); }
    };

    Entry entry(const QString& key) const;
    int editCount() const;
    int unstoredCount() const;
    QUndoStack& undoStack() { return undo_; }

    /// Can be undone, even after it was written: the old value then comes back as an edit.
    void edit(const Parameter& parameter, Raw value);
    void discardEdits();
    std::vector<Assignment> editsAsAssignments() const;

    /// The settings that were read, on top of `head`. Edits are left out, and so is what could not be read.
    ParameterSet asSet(ParameterSet head, const Description& description) const;

    void take(const Readings& readings, bool markUnstored = false);
    void take(const WriteReport& report, bool needsStoring);
    /// A reading that failed leaves the last one, which then grows old.
    void takePolled(const Readings& readings);
    void markStored();
    /// What an earlier connection wrote and did not store, each with the stored value if that is known.
    void markUnstored(const std::map<QString, std::optional<Raw>>& unstored);
    /// Forgets what no longer means the same. Returns the names of the edits that went with it.
    QStringList setLayout(const std::shared_ptr<const Layout>& layout);

Q_SIGNALS:
    void changed();
    /// A live value has been read again. That is no change for those who follow the settings.
    void polled();

private:
    class EditCommand;
    void setEdited(const QString& key, std::optional<Raw> value);

    std::shared_ptr<const Layout> layout_;
    std::map<QString, Entry> entries_;
    QUndoStack undo_;
};

} // namespace vb::ui
