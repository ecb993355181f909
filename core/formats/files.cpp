#include "core/formats/files.h"

#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

namespace vb {

Result<QByteArray> readFile(const QString& path, qint64 limit) {
    QFile file(path);
    if (const QFileInfo info(path); info.exists() && !info.isFile())
        return usageError(Msg::tr("Cannot read %1: it is not a regular file.").arg(path));
    if (!file.open(QIODevice::ReadOnly))
        return usageError(Msg::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    if (file.size() > limit)
        return usageError(Msg::tr("%1 is larger than the limit of %2 MB.").arg(path).arg(limit >> 20));
    return file.read(file.size());
}

std::optional<QString> whyNotOnDisk(QFileDevice& file) {
    if (!file.flush())
        return file.errorString();
#ifdef Q_OS_WIN
    const bool synced = _commit(file.handle()) == 0;
#else
    // Some file systems have nothing to wait for, and say so.
    const bool synced = ::fsync(file.handle()) == 0 || errno == EINVAL;
#endif
    return synced ? std::nullopt : std::optional(qt_error_string(errno));
}

void syncFolder([[maybe_unused]] const QString& folder) {
    // NTFS journals it by itself.
#ifndef Q_OS_WIN
    if (const int handle = ::open(QFile::encodeName(folder).constData(), O_RDONLY | O_CLOEXEC); handle >= 0) {
        ::fsync(handle);
        ::close(handle);
    }
#endif
}

Result<> AtomicFile::open(const QString& path) {
    file_.setFileName(path);
    if (!file_.open(QIODevice::WriteOnly))
        return failure(file_.errorString());
    return {};
}

void AtomicFile::write(const QByteArray& bytes) {
    if (!problem_ && file_.write(bytes) != bytes.size())
        problem_ = file_.errorString();
}

Result<> AtomicFile::commit() {
    // QSaveFile::commit() ignores a failure of its last flush, and would rename an incomplete file.
    if (!problem_)
        problem_ = whyNotOnDisk(file_);
    if (problem_) {
        file_.cancelWriting();
        return failure(*problem_);
    }
    if (!file_.commit())
        return failure(file_.errorString());
    syncFolder(QFileInfo(file_.fileName()).path());
    return {};
}

Failure AtomicFile::failure(const QString& reason) const {
    return usageError(Msg::tr("Cannot write %1: %2.").arg(file_.fileName(), reason));
}

Result<> appendToFile(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::Append | QIODevice::Unbuffered))
        return usageError(Msg::tr("Cannot write %1: %2.").arg(path, file.errorString()));
    const qint64 sizeBefore = file.size();
    const auto problem = file.write(bytes) == bytes.size() ? whyNotOnDisk(file) : qt_error_string();
    if (!problem)
        return {};
    file.resize(sizeBefore);
    return usageError(Msg::tr("Cannot write %1: %2.").arg(path, *problem));
}

Result<> writeFile(const QString& path, const QByteArray& bytes) {
    AtomicFile file;
    VB_TRY(file.open(path));
    file.write(bytes);
    return file.commit();
}

QString decodeText(const QByteArray& bytes) {
    const auto marked = QStringConverter::encodingForData(bytes);
    QStringDecoder decoder(marked.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder.decode(bytes);
    if (marked || !decoder.hasError())
        return text;
    // Windows-1252 is Latin-1 apart from these 32 places, and Qt's own converters stop at Latin-1.
    const QStringView from0x80 = u"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    text = QString::fromLatin1(bytes);
    for (QChar& letter : text)
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0)
            letter = from0x80[letter.unicode() - 0x80];
    return text;
}

} // namespace vb
