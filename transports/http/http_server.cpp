#include "transports/http/http_server.h"

#include "core/base/http.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>

namespace vb {
namespace {

constexpr std::size_t requestLimit = 130 << 20;

iolink::Request requestOf(const http::Message& message) {
    const QList<QByteArray> words = QByteArray::fromStdString(message.startLine).split(' ');
    return {.method = words.value(0),
            .path = words.value(1),
            .body = QByteArray::fromStdString(message.body),
            .contentType = QByteArray::fromStdString(message.header("content-type")),
            .authorization = QByteArray::fromStdString(message.header("authorization"))};
}

} // namespace

HttpServer::HttpServer(Handler handler)
    : handler_(std::move(handler)), thread_(std::make_unique<QThread>()), server_(new QTcpServer) {
    server_->setProxy(QNetworkProxy::NoProxy);
    server_->moveToThread(thread_.get());
    QObject::connect(server_, &QTcpServer::newConnection, server_, [this] { accept(); });
    QObject::connect(thread_.get(), &QThread::finished, server_, &QObject::deleteLater);
    thread_->start();
}

HttpServer::~HttpServer() {
    thread_->quit();
    thread_->wait();
}

Result<int> HttpServer::listen(const QString& host, int port) {
    const QHostAddress address =
        host.isEmpty() || host == "localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(host);
    if (address.isNull())
        return usageError(Msg::tr("To serve, give an IP address of this computer, such as 127.0.0.1."));
    Result<int> result;
    QMetaObject::invokeMethod(
        server_,
        [&] {
            result = server_->listen(address, static_cast<quint16>(port))
                         ? Result<int>(server_->serverPort())
                         : deviceError(Msg::tr("Cannot listen on %1, port %2: %3.")
                                           .arg(address.toString(), QString::number(port), server_->errorString()));
        },
        Qt::BlockingQueuedConnection);
    return result;
}

void HttpServer::accept() {
    while (QTcpSocket* socket = server_->nextPendingConnection()) {
        ++connections_;
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket, stream = std::string()]() mutable {
            stream += socket->readAll().toStdString();
            http::Message message;
            for (http::Parsed parsed{};
                 (parsed = http::take(stream, false, requestLimit, message)) != http::Parsed::Incomplete;) {
                const auto response = parsed == http::Parsed::Complete ? handler_(requestOf(message)) : std::nullopt;
                if (!response) {
                    socket->abort();
                    return;
                }
                const http::Message reply{"HTTP/1.1 " + std::to_string(response->status) +
                                              (response->status < 300 ? " OK" : " Error"),
                                          {{"content-type", "application/json"}},
                                          response->body.toStdString()};
                socket->write(QByteArray::fromStdString(reply.serialise()));
                if (message.header("connection") == "close")
                    socket->disconnectFromHost();
            }
        });
    }
}

} // namespace vb
