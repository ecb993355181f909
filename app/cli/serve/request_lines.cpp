#include "app/cli/serve/request_lines.h"

#include "core/link/line.h"

#include <cstdio>
#include <thread>

namespace vb::cli {

std::shared_ptr<RequestLines> RequestLines::start() {
    auto lines = std::make_shared<RequestLines>();
    std::thread([lines] { lines->readAll(); }).detach();
    return lines;
}

void RequestLines::readAll() {
    constexpr std::size_t mostWaiting = 200;
    for (int letter = 0; letter != EOF;) {
        QByteArray line;
        while ((letter = std::getchar()) != EOF && letter != '\n')
            if (line.size() <= longestLine)
                line += static_cast<char>(letter);
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [this] { return lines_.size() < mostWaiting; });
        if (letter != EOF || !line.isEmpty()) {
            lines_.push_back(std::move(line));
            lastSignOfLife_ = steadyNow();
        }
        hasEnded_ = letter == EOF;
        changed_.notify_all();
    }
}

std::optional<QByteArray> RequestLines::next(Duration patience) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, patience, [this] { return !lines_.empty() || hasEnded_; });
    if (lines_.empty())
        return std::nullopt;
    QByteArray line = std::move(lines_.front());
    lines_.pop_front();
    changed_.notify_all();
    return line;
}

bool RequestLines::hasEnded() const {
    const std::scoped_lock lock(mutex_);
    return hasEnded_ && lines_.empty();
}

Instant RequestLines::lastSignOfLife() const {
    const std::scoped_lock lock(mutex_);
    return lastSignOfLife_;
}

void RequestLines::renew() {
    const std::scoped_lock lock(mutex_);
    lastSignOfLife_ = steadyNow();
}

} // namespace vb::cli
