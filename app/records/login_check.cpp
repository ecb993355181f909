#include "app/records/login_check.h"

#include <QRegularExpression>

#include <libpq-fe.h>

#include <array>
#include <memory>

namespace vb::records {

bool refusesLogin(const Endpoint& endpoint) {
    const QByteArray options = QString(endpoint.options).replace("';", "' ").toUtf8();
    const QByteArray name = endpoint.name.toUtf8();
    const QByteArray user = endpoint.user.toUtf8();
    const QByteArray password = endpoint.password.toUtf8();
    // The first dbname is taken for a list of options, and the second for a name.
    const std::array<const char*, 5> keywords{"dbname", "dbname", "user", "password", nullptr};
    const std::array<const char*, 5> values{options.constData(), name.constData(), user.constData(),
                                            password.constData(), nullptr};
    // Only a connection that has been started can be told to give the codes, and only a reset waits for its end.
    const std::unique_ptr<PGconn, decltype(&PQfinish)> connection(
        PQconnectStartParams(keywords.data(), values.data(), 1), PQfinish);
    if (!connection)
        return false;
    // Our own library refuses an option or a certificate before the server has said anything.
    static const QRegularExpression ownRefusal("invalid .*(option|value)|certificate|support SSL");
    if (QString::fromUtf8(PQerrorMessage(connection.get())).contains(ownRefusal))
        return true;
    PQsetErrorVerbosity(connection.get(), PQERRORS_VERBOSE);
    PQreset(connection.get());
    if (PQstatus(connection.get()) == CONNECTION_OK)
        return false;
    // No authorisation, no such database, no right to connect.
    static const QRegularExpression serversRefusal(R"(: +(28[0-9A-Z]{3}|3D000|42501): )");
    const QString message = QString::fromUtf8(PQerrorMessage(connection.get()));
    return PQconnectionNeedsPassword(connection.get()) != 0 || message.contains(serversRefusal) ||
           message.contains(ownRefusal);
}

} // namespace vb::records
