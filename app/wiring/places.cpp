#include "app/wiring/places.h"

#include <QFileInfo>
#include <QHostInfo>

namespace vb {
namespace {

QString hostAddressOf(const QString& host) {
    if (const QHostAddress literal(host); !literal.isNull())
        return literal.toString();
    const QList<QHostAddress> found = QHostInfo::fromName(host).addresses();
    const auto version4 = std::ranges::find(found, QAbstractSocket::IPv4Protocol, &QHostAddress::protocol);
    return version4 != found.end() ? version4->toString() : host.toLower();
}

} // namespace

QString placeOf(const LinkAddress& link, int address) {
    QString way = link.target;
    if (link.url.isValid()) {
        // HTTP and HTTPS at their usual ports lead to one master.
        const int port = link.url.port(80) == 443 ? 80 : link.url.port(80);
        way = QString("%1:%2").arg(hostAddressOf(link.url.host())).arg(port);
    } else if (const QFileInfo file(link.target); file.exists()) {
        way = file.canonicalFilePath();
    }
    return QString("%1 %2").arg(way).arg(address);
}

} // namespace vb
