#pragma once

#include "transports/custody/master_access.h"

class QLocalSocket;

/// An IO-Link master has no watchdog, so a process of our own stands in for one. It is told how to stop a port, and
/// does so when its parent dies or falls silent.
namespace vb {

struct GuardOrders {
    MasterAccess master;
    int port = 0;
    iolink::Outputs stop;
    /// The device's FileLock. The guard holds it while it works for a dead parent.
    QString lockPath;
};

/// The parent's end. One thread makes all its calls, and it must be a QThread.
class Guard {
public:
    /// After this long without feed(), the guard stops the port.
    static constexpr Duration silenceLimit = 700ms;

    /// Returns once the guard has its orders.
    static Result<std::unique_ptr<Guard>> start(const GuardOrders& orders);
    explicit Guard(std::unique_ptr<QLocalSocket> socket);
    Guard(const Guard&) = delete;
    Guard& operator=(const Guard&) = delete;
    /// Without dismiss(), the guard takes this for our death.
    ~Guard();

    /// False if the guard has gone.
    bool feed();
    void dismiss();

private:
    bool say(const QByteArray& text);

    std::unique_ptr<QLocalSocket> socket_;
};

/// The guard's whole life, given the name of its parent's socket. False if a stop was due and was not acknowledged.
bool runGuard(const QString& socketName);

} // namespace vb
