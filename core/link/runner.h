#pragma once

#include "core/base/line_protocol.h"
#include "core/link/inline_loop.h"
#include "core/link/line.h"
#include "core/link/link_mutex.h"
#include "core/model/task.h"

#include <memory>
#include <mutex>
#include <optional>

namespace vb {

/// Drives a protocol over a line, and reopens the line when it fails.
class Runner : public Clock {
public:
    /// `protocol` must outlive the runner.
    Runner(std::unique_ptr<Line> line, LineProtocol& protocol) : line_(std::move(line)), protocol_(protocol) {}

    Instant now() const final { return line_->now(); }
    /// Hold it, briefly, to touch the protocol.
    LinkLock lock() const { return std::unique_lock(mutex_); }
    /// Nothing until the first attempt to open; then why the line is down, if it is.
    std::optional<Result<>> lineState() const;
    /// Waits for the first attempt to open the line.
    Result<> awaitLine();
    /// Opens the line anew, as Line::setRate() says. It does not wait, and lineState() is nothing until it is done.
    void reopenAt(int bitsPerSecond, bool silent);
    /// Line::isSilent(), as of the last opening.
    bool isSilent() const { return silent_; }

protected:
    /// Sends what is due and waits for what comes, at the latest until `latest`.
    void turn(Instant latest);
    void finish() { line_->close(); }
    /// Called with the lock held, whenever the protocol may have changed.
    virtual void changed() {}

private:
    struct Rate {
        int bitsPerSecond = 0;
        bool silent = false;
    };

    void changeRate();
    void reopen(Instant latest);
    void fail(const Error& error);

    std::unique_ptr<Line> line_;
    LineProtocol& protocol_;
    mutable LinkMutex mutex_;
    std::optional<Result<>> state_;
    bool open_ = false;
    std::atomic<bool> silent_ = true;
    std::optional<Rate> wantedRate_;
    Instant reopenAt_;
    std::array<Byte, 4096> buffer_{};
};

using RunnerFactory = std::function<std::unique_ptr<Runner>(LineProtocol&)>;

using InlineRunner = Inline<Runner>;

} // namespace vb
