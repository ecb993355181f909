#pragma once

#include "core/model/result.h"

#include <QByteArray>
#include <QSaveFile>

#include <optional>

namespace vb {

/// Refuses a file of more than `limit` bytes without reading it.
Result<QByteArray> readFile(const QString& path, qint64 limit);

/// Waits until all that was written to an open file is on the disk. On failure, the system's reason.
std::optional<QString> whyNotOnDisk(QFileDevice& file);
/// A new file's name is on the disk only once its folder is.
void syncFolder(const QString& folder);

/// A file that replaces its predecessor all at once, and only once commit() has seen all of it reach the disk.
class AtomicFile {
public:
    Result<> open(const QString& path);
    /// A failure shows in commit().
    void write(const QByteArray& bytes);
    Result<> commit();

private:
    Failure failure(const QString& reason) const;

    QSaveFile file_;
    std::optional<QString> problem_;
};

Result<> writeFile(const QString& path, const QByteArray& bytes);
/// Adds all of `bytes` to the end of a file, or nothing.
Result<> appendToFile(const QString& path, const QByteArray& bytes);

/// UTF-8, UTF-16 or UTF-32 by a byte-order mark; otherwise UTF-8 where it is valid, else Windows-1252.
QString decodeText(const QByteArray& bytes);

} // namespace vb
