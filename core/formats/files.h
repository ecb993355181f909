#pragma once

#include "core/model/result.h"

#include <QByteArray>
#include <QSaveFile>

namespace vb {

/// Refuses a file of more than `limit` bytes without reading it.
Result<QByteArray> readFile(const QString& path, qint64 limit);

/// A file that replaces its predecessor all at once, and only on commit().
class AtomicFile {
public:
    Result<> open(const QString& path);
    /// A failure shows in commit().
    void write(const QByteArray& bytes) { file_.write(bytes); }
    Result<> commit();

private:
    Failure failure() const;

    QSaveFile file_;
};

Result<> writeFile(const QString& path, const QByteArray& bytes);

/// UTF-8, UTF-16 or UTF-32 by a byte-order mark; otherwise UTF-8 where it is valid, else Windows-1252.
QString decodeText(const QByteArray& bytes);

} // namespace vb
