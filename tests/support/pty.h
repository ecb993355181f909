#pragma once

#include "core/base/bytes.h"

#include <QString>

#include <atomic>
#include <mutex>
#include <thread>

namespace vb::test {

/// A pseudo-terminal: a serial port by its path, and the descriptor of its far end.
class Pty {
public:
    Pty();
    Pty(const Pty&) = delete;
    Pty& operator=(const Pty&) = delete;
    ~Pty();

    const QString& path() const { return path_; }
    /// A real port forgets at its last close that a program had it to itself. One that we hold open must be told.
    void share() const;
    int farEnd() const { return farEnd_; }
    QString link(const QString& options = "baud=500000") const { return "profibus:" + path_ + '?' + options; }

private:
    int farEnd_ = -1;
    /// Held open, so that the far end does not hang up between two users.
    int nearEnd_ = -1;
    QString path_;
};

/// Three serial ports on one cable: what one sends, the others receive.
class PtyBus {
public:
    PtyBus();
    PtyBus(const PtyBus&) = delete;
    PtyBus& operator=(const PtyBus&) = delete;
    ~PtyBus();

    const Pty& port(std::size_t index) const { return ports_.at(index); }
    Bytes sentBy(std::size_t index) const;
    void inject(ByteView bytes) const;

private:
    void relay();

    std::array<Pty, 3> ports_;
    mutable std::mutex mutex_;
    std::array<Bytes, 3> sent_;
    std::atomic<bool> stopping_ = false;
    std::thread thread_;
};

} // namespace vb::test
