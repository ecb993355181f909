#pragma once

#include "core/buses/iolink/channel.h"

#include <functional>
#include <memory>

class QTcpServer;
class QThread;

namespace vb {

/// A small HTTP server on a thread of its own, for the simulated IO-Link master.
class HttpServer {
public:
    /// Called on the server's thread. Returning nothing breaks the connection off.
    using Handler = std::function<std::optional<iolink::Response>(const iolink::Request&)>;

    explicit HttpServer(Handler handler);
    HttpServer(const HttpServer&) = delete;
    HttpServer& operator=(const HttpServer&) = delete;
    ~HttpServer();

    /// An empty host is the loopback interface; port 0 is any free one. Returns the port.
    Result<int> listen(const QString& host, int port);
    int connectionsAccepted() const { return connections_; }

private:
    void accept();

    Handler handler_;
    std::atomic<int> connections_ = 0;
    std::unique_ptr<QThread> thread_;
    QTcpServer* server_;
};

} // namespace vb
