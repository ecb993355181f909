#pragma once

#include "core/model/device.h"

#include <QJsonObject>

namespace vb {

/// What the user has set up around a device, kept with its history: checklist ticks, test limits and scope channels.
class Notebook {
public:
    explicit Notebook(QString historyFolder) : folder_(std::move(historyFolder)) {}
    /// That of a device without a history is empty, and stays so.
    static Notebook of(const Device& device);

    /// Empty if it has no such page, or cannot be read.
    QJsonObject page(const QString& name) const;
    /// Undefined takes the entry out.
    Result<> note(const QString& name, const QString& key, const QJsonValue& value) const;

    bool isTicked(const ChecklistItem& item) const { return page("checklist").contains(item.key); }
    Result<> tick(const ChecklistItem& item, bool isDone) const;

    /// For the history of a place: its device goes on in a machine. An empty path takes that back.
    Result<> pointToMachine(const QString& path, const QString& deviceName) const;
    /// Says so, until a snapshot is taken here again; otherwise it is empty.
    QString machineNotice() const;

private:
    Result<QJsonObject> read() const;

    QString folder_;
};

} // namespace vb
