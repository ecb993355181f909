#pragma once

#include "core/iolink/channel.h"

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
    Result<iolink::Response> receive(const iolink::Request& request);
    Failure lost(const QString& message);

    QUrl origin_;
    QString trustedFingerprint_;
    /// Made on first use, since it belongs to the thread that uses it.
    std::unique_ptr<QSslSocket> socket_;
    Instant lastUse_;
};

} // namespace vb
