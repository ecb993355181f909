#pragma once

#include "core/base/instant.h"
#include "core/model/result.h"

#include <memory>

namespace vb {

/// A lock between programs that the system frees when its holder dies, however it dies. It writes no byte, so it works
/// on a full disk too, which QLockFile does not.
class FileLock {
public:
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;
    ~FileLock();

    /// The lock of this name among all the users of this computer.
    static QString pathFor(const QString& name);
    /// Null if it is still held by someone else after `patience`.
    static Result<std::shared_ptr<FileLock>> take(const QString& path, Duration patience);
    static bool isHeld(const QString& path);

private:
    FileLock(QString path, std::intptr_t handle) : path_(std::move(path)), handle_(handle) {}
    static Result<std::shared_ptr<FileLock>> tryOnce(const QString& path);

    QString path_;
    std::intptr_t handle_;
};

} // namespace vb
