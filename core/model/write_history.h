#pragma once

#include "core/model/task.h"
#include "core/model/write_log.h"

namespace vb {

class Device;

/// Is told before and after a device's settings change, so that they can be put back.
class WriteHistory {
public:
    WriteHistory() = default;
    WriteHistory(const WriteHistory&) = delete;
    WriteHistory& operator=(const WriteHistory&) = delete;
    virtual ~WriteHistory() = default;

    /// Takes a snapshot, unless this connection has one. After a failure, nothing may be written.
    virtual Result<> beforeWrite(Device& device, const Task& task) = 0;
    virtual Result<> takeSnapshot(Device& device, const QString& note, const Task& task) = 0;
    /// `needsStoring`: a power cycle would lose it.
    virtual Result<> journal(const WriteEvent& write, bool needsStoring) = 0;
    /// These two keep the state that finished work has left. The work stands even if they fail, so they only warn.
    virtual void afterStore(Device& device, const Task& task) = 0;
    virtual void afterAction(Device& device, const QString& note, const Task& task) = 0;
};

} // namespace vb
