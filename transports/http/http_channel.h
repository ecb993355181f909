#pragma once

#include "core/base/http.h"
#include "core/buses/iolink/channel.h"

#include <QUrl>

#include <memory>

class QSslSocket;

namespace vb {

/// HTTP or HTTPS over one connection that is kept open.
///
/// Qt's network manager is not used, because it sends a request again when a reused connection turns out to be dead,
/// and a write to a device must never be repeated blindly.
class HttpChannel final : public iolink::Channel {
public:
    /// `trustedFingerprint`, a SHA-256 in hexadecimal, names a certificate to accept in place of a verified one.
    HttpChannel(QUrl origin, QString trustedFingerprint);
    ~HttpChannel() override;

    Result<iolink::Response> exchange(const iolink::Request& request) override;
    void close() override;

private:
    Result<> connect();
    Result<iolink::Response> receive(const iolink::Request& request, const std::string& sent);
    Result<iolink::Response> accept(const http::Message& reply, const std::string& sent, bool hasSurplus,
                                    Duration took);
    Failure lost(const QString& message);

    QUrl origin_;
    QString trustedFingerprint_;
    /// Made on first use, since it belongs to the thread that uses it.
    std::unique_ptr<QSslSocket> socket_;
    Instant lastUse_;
    /// The last request and its answer on this connection.
    std::string lastRequest_;
    std::string lastAnswer_;
    Duration lastTook_{};
    /// The master has sent more answers than it was asked for, so each request gets a connection of its own.
    bool doubles_ = false;
};

} // namespace vb
