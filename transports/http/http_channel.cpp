#include "transports/http/http_channel.h"

#include "core/base/http.h"

#include <QLibrary>
#include <QNetworkProxy>
#include <QSslSocket>

namespace vb {
namespace {

constexpr int connectMilliseconds = 3000;
constexpr std::size_t responseLimit = 4 << 20;
/// Some masters drop an idle connection without a word.
constexpr Duration idleLimit = 5s;
constexpr Duration shortestGrace = 25ms;

/// OpenSSL would otherwise do this as the thread ends, which is after QThread::wait() has returned, and so possibly
/// while the exiting program frees OpenSSL's locks. Qt loads the library at run time, and some platforms use another.
void releaseTlsStateOfThread() {
    static const QFunctionPointer release = QLibrary::resolve("crypto", 3, "OPENSSL_thread_stop");
    if (release != nullptr)
        release();
}

} // namespace

HttpChannel::HttpChannel(QUrl origin, QString trustedFingerprint)
    : origin_(std::move(origin)), trustedFingerprint_(std::move(trustedFingerprint)) {}

HttpChannel::~HttpChannel() = default;

void HttpChannel::close() {
    lastAnswer_.clear();
    if (!socket_)
        return;
    socket_.reset();
    releaseTlsStateOfThread();
}

Failure HttpChannel::lost(const QString& message) {
    close();
    return Failure({ErrorKind::Device, message, iolink::unanswered});
}

Result<> HttpChannel::connect() {
    const bool secure = origin_.scheme() == "https";
    const auto port = static_cast<quint16>(origin_.port(secure ? 443 : 80));
    socket_ = std::make_unique<QSslSocket>();
    socket_->setProxy(QNetworkProxy::NoProxy);
    const QByteArray trusted = QByteArray::fromHex(trustedFingerprint_.toLatin1());
    const auto fingerprint = [this] { return socket_->peerCertificate().digest(QCryptographicHash::Sha256); };
    QString distrust;
    const auto onErrors = QObject::connect(socket_.get(), &QSslSocket::sslErrors, [&](const QList<QSslError>& errors) {
        if (!trusted.isEmpty() && fingerprint() == trusted)
            socket_->ignoreSslErrors();
        else
            distrust = Msg::tr("The master's certificate cannot be verified: %1. If you have checked that its SHA-256 "
                               "fingerprint is %2, "
                               "add that as the link option trust.")
                           .arg(errors.value(0).errorString(), fingerprint().toHex());
    });
    secure ? socket_->connectToHostEncrypted(origin_.host(), port) : socket_->connectToHost(origin_.host(), port);
    const bool connected =
        secure ? socket_->waitForEncrypted(connectMilliseconds) : socket_->waitForConnected(connectMilliseconds);
    QObject::disconnect(onErrors);
    if (!distrust.isEmpty()) {
        close();
        return deviceError(distrust);
    }
    if (!connected)
        return lost(Msg::tr("Cannot reach the master at %1: %2. Check its address, its supply and the network.")
                        .arg(origin_.authority(), socket_->errorString()));
    socket_->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    return {};
}

Result<iolink::Response> HttpChannel::exchange(const iolink::Request& request) {
    if (socket_ && (socket_->bytesAvailable() > 0 || socket_->waitForReadyRead(0)))
        doubles_ = true;
    if (socket_ && (doubles_ || now() - lastUse_ > idleLimit || socket_->state() != QAbstractSocket::ConnectedState))
        close();
    if (!socket_) {
        VB_TRY(connect());
    }
    http::Message message{
        .startLine = (request.method + ' ' + request.path.toUtf8() + " HTTP/1.1").toStdString(),
        .headers = {{"host", origin_.authority(QUrl::FullyEncoded).toStdString()}, {"accept", "application/json"}},
        .body = request.body.toStdString()};
    if (!request.body.isEmpty())
        message.headers["content-type"] = request.contentType.toStdString();
    if (!request.authorization.isEmpty())
        message.headers["authorization"] = request.authorization.toStdString();
    const std::string sent = message.serialise();
    socket_->write(QByteArray::fromStdString(sent));
    return receive(request, sent);
}

/// Nothing in an answer says which request it is for. One that repeats the last, although the request differs, may be
/// that one's double, and then the true answer is about to follow.
Result<iolink::Response> HttpChannel::accept(const http::Message& reply, const std::string& sent, bool hasSurplus,
                                             Duration took) {
    const std::string answer = reply.startLine + '\n' + reply.body;
    const bool mayBeDouble = answer == lastAnswer_ && sent != lastRequest_;
    if (mayBeDouble && !hasSurplus) {
        const Duration grace = std::clamp<Duration>(2 * std::max(took, lastTook_), shortestGrace, stopPatience);
        hasSurplus = socket_->waitForReadyRead(static_cast<int>(grace / 1ms));
    }
    doubles_ = doubles_ || hasSurplus;
    if (mayBeDouble && hasSurplus)
        return lost(Msg::tr("The master at %1 answered a request twice.").arg(origin_.authority()));
    lastRequest_ = sent;
    lastAnswer_ = answer;
    lastTook_ = took;
    lastUse_ = now();
    const QString connection = QString::fromStdString(reply.header("connection")).toLower();
    if (socket_->state() != QAbstractSocket::ConnectedState || socket_->bytesToWrite() > 0 || connection == "close" ||
        (reply.startLine.starts_with("HTTP/1.0") && connection != "keep-alive"))
        close();
    return iolink::Response{QString::fromStdString(reply.startLine).section(' ', 1, 1).toInt(),
                            QByteArray::fromStdString(reply.body)};
}

Result<iolink::Response> HttpChannel::receive(const iolink::Request& request, const std::string& sent) {
    std::string stream;
    http::Message reply;
    for (const Instant asked = now();
         now() < asked + request.timeout && (request.cancelFlag == nullptr || !*request.cancelFlag);) {
        if (mustGiveWay(asked))
            return lost(gaveWayText());
        socket_->waitForReadyRead(static_cast<int>(waitSlice.count()));
        stream += socket_->readAll().toStdString();
        const bool closed = socket_->state() != QAbstractSocket::ConnectedState;
        const http::Parsed parsed = http::take(stream, closed, responseLimit, reply);
        if (parsed == http::Parsed::Invalid ||
            (parsed == http::Parsed::Complete && !reply.startLine.starts_with("HTTP/"))) {
            close();
            return deviceError(Msg::tr("%1 does not answer in HTTP, or with more than 4 MB.").arg(origin_.authority()));
        }
        if (parsed == http::Parsed::Complete)
            return accept(reply, sent, stream.find_first_not_of("\r\n") != std::string::npos, now() - asked);
        if (closed)
            return lost(Msg::tr("The master at %1 broke the connection off.").arg(origin_.authority()));
    }
    return lost(Msg::tr("The master at %1 does not answer.").arg(origin_.authority()));
}

} // namespace vb
