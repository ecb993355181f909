#pragma once

#include "core/link/line.h"

#include <QBluetoothAddress>
#include <QBluetoothUuid>

#include <functional>
#include <memory>
#include <optional>

namespace vb::bluetooth {

/// Delivers this thread's events, at least once, until `done` holds. False at the deadline.
bool deliverUntil(const std::function<bool()>& done, Instant deadline);

bool isSerialService(const QBluetoothUuid& service);

/// One attempt to connect, and the stream that follows. It stays on the thread that made it.
class Connection {
public:
    explicit Connection(QBluetoothAddress address) : address_(address) {}
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    virtual ~Connection() = default;

    virtual Result<> open(Instant deadline) = 0;
    /// Sends what is still queued, then disconnects.
    virtual void close(Instant deadline) = 0;
    Result<> write(ByteView bytes);
    /// Bytes that came before a hang-up are returned before the failure.
    Result<std::size_t> read(ByteSpan buffer, Instant deadline);

protected:
    virtual void queue(const QByteArray& bytes) = 0;
    /// False if the connection is lost or the deadline passes first.
    bool await(const std::function<bool()>& done, Instant deadline);
    Failure unknownDevice() const;
    Failure unreachable() const;
    Failure hungUp() const;

    QBluetoothAddress address_;
    QByteArray received_;
    bool lost_ = false;
};

std::unique_ptr<Connection> rfcommConnection(QBluetoothAddress address);
std::unique_ptr<Connection> lowEnergyConnection(QBluetoothAddress address);

} // namespace vb::bluetooth
