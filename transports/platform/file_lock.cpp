#include "transports/platform/file_lock.h"

#include "core/link/line.h"

#include <QCryptographicHash>
#include <QDir>

#include <thread>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace vb {
namespace {

Failure cannotLock(const QString& path) {
    return deviceError(Msg::tr("Cannot use the lock file %1: %2.").arg(path, qt_error_string()));
}

} // namespace

QString FileLock::pathFor(const QString& name) {
    const QByteArray hash = QCryptographicHash::hash(name.toUtf8(), QCryptographicHash::Sha256).toHex().left(32);
#ifdef Q_OS_WIN
    return QDir::tempPath() + "/valvebench-" + hash + ".lock";
#else
    // TMPDIR may differ from one program to the next.
    return "/tmp/valvebench-" + hash + ".lock";
#endif
}

Result<std::shared_ptr<FileLock>> FileLock::take(const QString& path, Duration patience) {
    for (const Instant deadline = steadyNow() + patience;; std::this_thread::sleep_for(10ms))
        if (auto lock = tryOnce(path); !lock || *lock || steadyNow() >= deadline)
            return lock;
}

#ifdef Q_OS_WIN

Result<std::shared_ptr<FileLock>> FileLock::tryOnce(const QString& path) {
    HANDLE file = CreateFileW(reinterpret_cast<const wchar_t*>(QDir::toNativeSeparators(path).utf16()), GENERIC_READ, 0,
                              nullptr, OPEN_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, nullptr);
    if (file != INVALID_HANDLE_VALUE)
        return std::shared_ptr<FileLock>(new FileLock(path, reinterpret_cast<std::intptr_t>(file)));
    if (GetLastError() == ERROR_SHARING_VIOLATION)
        return nullptr;
    return cannotLock(path);
}

bool FileLock::isHeld(const QString& path) {
    return QFile::exists(path);
}

FileLock::~FileLock() {
    CloseHandle(reinterpret_cast<HANDLE>(handle_));
}

#else

Result<std::shared_ptr<FileLock>> FileLock::tryOnce(const QString& path) {
    const QByteArray name = QFile::encodeName(path);
    // Linux refuses O_CREAT on another user's file in /tmp. A network file system locks only what is open for writing.
    int file = ::open(name.constData(), O_RDWR | O_CLOEXEC | O_NOFOLLOW);
    if (file < 0 && errno == ENOENT)
        file = ::open(name.constData(), O_RDWR | O_CLOEXEC | O_CREAT | O_EXCL, 0666);
    if (file < 0)
        return errno == EEXIST ? Result<std::shared_ptr<FileLock>>() : cannotLock(path);
    struct stat opened{};
    struct stat named{};
    // A holder removes the file as it lets go, and a lock on a removed file keeps nobody out.
    if (::flock(file, LOCK_EX | LOCK_NB) != 0 || ::fstat(file, &opened) != 0 || ::stat(name.constData(), &named) != 0 ||
        opened.st_ino != named.st_ino) {
        ::close(file);
        return nullptr;
    }
    if (opened.st_nlink == 1)
        ::fchmod(file, 0666);
    return std::shared_ptr<FileLock>(new FileLock(path, file));
}

bool FileLock::isHeld(const QString& path) {
    const int file = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK);
    if (file < 0)
        return false;
    const bool held = ::flock(file, LOCK_SH | LOCK_NB) != 0;
    ::close(file);
    return held;
}

FileLock::~FileLock() {
    ::unlink(QFile::encodeName(path_).constData());
    ::close(static_cast<int>(handle_));
}

#endif

} // namespace vb
