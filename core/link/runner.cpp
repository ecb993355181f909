#include "core/link/runner.h"

namespace vb {

std::optional<Result<>> Runner::lineState() const {
    const auto guard = lock();
    return wantedRate_ ? std::nullopt : state_;
}

void Runner::reopenAt(int bitsPerSecond, bool silent) {
    const auto guard = lock();
    wantedRate_ = {bitsPerSecond, silent};
}

void Runner::changeRate() {
    auto guard = lock();
    if (!wantedRate_)
        return;
    const Rate rate = *wantedRate_;
    wantedRate_.reset();
    state_.reset();
    protocol_.closed();
    guard.unlock();
    line_->close();
    line_->setRate(rate.bitsPerSecond, rate.silent);
    open_ = false;
    reopenAt_ = now();
}

Result<> Runner::awaitLine() {
    waitUntil([this] { return lineState().has_value(); }, 25s);
    return lineState().value_or(deviceError(Msg::tr("The port does not open.")));
}

void Runner::turn(Instant latest) {
    changeRate();
    if (!open_) {
        reopen(latest);
        return;
    }
    auto guard = lock();
    const LineProtocol::Step step = protocol_.poll(now());
    changed();
    guard.unlock();

    if (const Result<> written = step.send.empty() ? Result<>() : line_->write(step.send); !written) {
        fail(written.error());
        return;
    }
    const Result<std::size_t> count = line_->read(buffer_, std::min(step.wakeAt, latest));
    if (!count) {
        fail(count.error());
    } else if (*count > 0) {
        guard.lock();
        protocol_.received(ByteView(buffer_).first(*count), now());
        changed();
    }
}

void Runner::reopen(Instant latest) {
    if (now() < reopenAt_) {
        line_->read(buffer_, std::min(reopenAt_, latest));
        return;
    }
    const Result<> opened = line_->open();
    const auto guard = lock();
    open_ = opened.has_value();
    silent_ = line_->isSilent();
    reopenAt_ = now() + 500ms;
    // While the line stays down, the first reason stands: "unplugged" says more than the "no such port" that follows.
    if (open_ || !state_)
        state_ = opened;
    if (open_)
        protocol_.opened(now());
    else
        protocol_.notOpened();
    changed();
}

void Runner::fail(const Error& error) {
    line_->close();
    const auto guard = lock();
    open_ = false;
    reopenAt_ = now() + 500ms;
    state_ = Failure(error);
    protocol_.closed();
    changed();
}

} // namespace vb
