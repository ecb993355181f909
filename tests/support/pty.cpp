#include "tests/support/pty.h"

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <stdexcept>

namespace vb::test {

Pty::Pty() {
    std::array<char, 64> name{};
    termios raw{};
    cfmakeraw(&raw);
    cfsetspeed(&raw, B1200);
    if (openpty(&farEnd_, &nearEnd_, name.data(), &raw, nullptr) != 0)
        throw std::runtime_error("no pseudo-terminal");
    fcntl(farEnd_, F_SETFL, O_NONBLOCK);
    for (const int descriptor : {farEnd_, nearEnd_})
        fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    path_ = name.data();
}

Pty::~Pty() {
    close(nearEnd_);
    close(farEnd_);
}

void Pty::share() const {
    ioctl(nearEnd_, TIOCNXCL);
}

PtyBus::PtyBus() : thread_([this] { relay(); }) {}

PtyBus::~PtyBus() {
    stopping_ = true;
    thread_.join();
}

Bytes PtyBus::sentBy(std::size_t index) const {
    const std::scoped_lock lock(mutex_);
    return sent_.at(index);
}

void PtyBus::inject(ByteView bytes) const {
    for (const Pty& each : ports_)
        std::ignore = write(each.farEnd(), bytes.data(), bytes.size());
}

void PtyBus::relay() {
    std::array<pollfd, 3> requests{};
    std::array<Byte, 1024> buffer{};
    while (!stopping_) {
        for (std::size_t i = 0; i < ports_.size(); ++i)
            requests.at(i) = {.fd = ports_.at(i).farEnd(), .events = POLLIN};
        poll(requests.data(), requests.size(), 20);
        for (std::size_t from = 0; from < ports_.size(); ++from) {
            ports_.at(from).share();
            const ssize_t count = read(ports_.at(from).farEnd(), buffer.data(), buffer.size());
            if (count <= 0)
                continue;
            const std::scoped_lock lock(mutex_);
            sent_.at(from).insert(sent_.at(from).end(), buffer.begin(), buffer.begin() + count);
            // A port that nobody reads fills up and loses bytes, as a real one does.
            for (std::size_t to = 0; to < ports_.size(); ++to)
                if (to != from)
                    std::ignore = write(ports_.at(to).farEnd(), buffer.data(), static_cast<std::size_t>(count));
        }
    }
}

} // namespace vb::test
