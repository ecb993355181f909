#pragma once

#include "core/link/line.h"
#include "core/model/byte_arrays.h"

#include <QByteArray>

#include <atomic>
#include <functional>
#include <thread>

namespace vb::iolink {

struct Request {
    QByteArray method = "GET";
    QString path;
    QByteArray body;
    QByteArray contentType = "application/json";
    QByteArray authorization;
    Duration timeout = 3s;
    /// Ends the wait for a slow answer.
    const std::atomic<bool>* cancelFlag = nullptr;
};

struct Response {
    int status = 200;
    QByteArray body;
};

/// The Error::code of a request that got no answer, and so may or may not have been carried out.
constexpr int unanswered = -1;

/// Carries one request at a time to a master, and never repeats one. One thread makes every call but now().
class Channel {
public:
    Channel() = default;
    Channel(const Channel&) = delete;
    Channel& operator=(const Channel&) = delete;
    virtual ~Channel() = default;

    virtual Result<Response> exchange(const Request& request) = 0;
    virtual void close() {}
    virtual Instant now() const { return steadyNow(); }
    virtual void sleepUntil(Instant until) { std::this_thread::sleep_until(until); }

    /// A slow request ends as unanswered once `stopWaits` says so.
    virtual void giveWayTo(std::function<bool()> stopWaits) { stopWaits_ = std::move(stopWaits); }

protected:
    /// How long a request may hold up a stop. A healthy one ends sooner than a new connection could be made.
    static constexpr Duration stopPatience = 200ms;
    /// How often a channel asks mustGiveWay() while it waits.
    static constexpr std::chrono::milliseconds waitSlice{50};

    bool mustGiveWay(Instant asked) const { return now() - asked >= stopPatience && stopWaits_ && stopWaits_(); }
    static QString gaveWayText() { return Msg::tr("The request was broken off to let a stop through."); }

private:
    std::function<bool()> stopWaits_;
};

struct Credentials {
    QString user;
    QString password;
    QString token;
};

} // namespace vb::iolink
