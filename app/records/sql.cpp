#include "app/records/sql.h"

#include "app/records/login_check.h"
#include "core/production/results/database_url.h"
#include "core/production/results/result_store.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUrl>

#include <map>

namespace vb::records {
namespace {

QString decoded(const QString& text) {
    static const QRegularExpression barePercent("%(?![0-9a-fA-F]{2})");
    return QUrl::fromPercentEncoding(QString(text).replace(barePercent, "%25").toUtf8());
}

/// libpq's keywords for the URL. The time-outs find a pulled cable within about ten seconds.
Result<std::map<QString, QString>> keywordsOf(const DatabaseUrl& url) {
    std::map<QString, QString> keywords{
        {"connect_timeout", "5"},     {"tcp_user_timeout", "10000"},       {"keepalives_idle", "5"},
        {"keepalives_interval", "2"}, {"keepalives_count", "3"},           {"fallback_application_name", "valvebench"},
        {"user", decoded(url.user)},  {"password", decoded(url.password)}, {"dbname", decoded(url.database)}};
    static const QRegularExpression hostAndPort(R"(^(?:\[([^\]]+)\]|([^:\s]*))(?::(\d{1,5}))?$)");
    QStringList hosts;
    QStringList ports;
    for (const QString& each : url.hosts.split(',')) {
        const auto match = hostAndPort.match(each);
        const int port = match.captured(3).isEmpty() ? 1 : match.captured(3).toInt();
        // The text is not repeated: it may be a password that has lost its "@".
        if (!match.hasMatch() || port < 1 || port > 65535)
            return usageError(Msg::tr("The database's host or port is not valid. Write "
                                      "postgresql://USER@HOST:PORT/DATABASE."));
        hosts << decoded(match.captured(1) + match.captured(2));
        ports << match.captured(3);
    }
    keywords["host"] = hosts.join(',');
    keywords["port"] = ports.join(',');
    static const QRegularExpression keyword("^[a-z_]+$");
    for (const auto& [name, value] : url.options) {
        if (!name.contains(keyword) || (name != "password" && decoded(value).contains(';')))
            return usageError(Msg::tr("An option of the database's URL is not of the form name=value."));
        keywords[name] = decoded(value);
    }
    return keywords;
}

/// A null string would become NULL, and PostgreSQL cannot store the character 0.
QVariant storable(const QVariant& value) {
    if (value.typeId() != QMetaType::QString)
        return value;
    QString text = value.toString();
    return text.isEmpty() ? QString("") : text.replace(QChar(0), QChar::ReplacementCharacter);
}

bool execute(QSqlQuery& query, const Sql::Row& values) {
    for (int index = 0; index < values.size(); ++index)
        query.bindValue(index, storable(values[index]));
    return query.exec();
}

} // namespace

Result<Endpoint> Endpoint::parse(const QString& location) {
    Endpoint endpoint{.shown = withoutPassword(location)};
    const auto url = DatabaseUrl::split(location);
    static const QRegularExpression keywordForm(R"((^|\s)(host|dbname|password)\s*=)");
    if (url ? !QStringList{"postgresql://", "postgres://"}.contains(url->scheme, Qt::CaseInsensitive)
            : location.contains(keywordForm))
        return usageError(
            Msg::tr("%1 is neither the path of an SQLite file nor a postgresql:// URL.").arg(endpoint.shown));
    if (!url) {
        // As an absolute path, ":memory:" is a file like any other.
        endpoint.name = QFileInfo(location).absoluteFilePath();
        endpoint.options = QString("QSQLITE_BUSY_TIMEOUT=%1").arg(Sql::busySeconds * 1000);
        return endpoint;
    }
    auto keywords = keywordsOf(*url);
    VB_TRY(keywords);
    endpoint.isServer = true;
    endpoint.name = keywords->extract("dbname").mapped();
    endpoint.user = keywords->extract("user").mapped();
    endpoint.password = keywords->extract("password").mapped();
    if (endpoint.password.isEmpty())
        endpoint.password = qEnvironmentVariable("VALVEBENCH_DB_PASSWORD");
    for (auto& [name, value] : *keywords)
        if (!value.isEmpty())
            endpoint.options += name + "='" + value.replace('\\', "\\\\").replace('\'', "\\'") + "';";
    return endpoint;
}

Sql::Sql(Endpoint endpoint) : endpoint_(std::move(endpoint)), database_(endpoint_.isServer ? "QPSQL" : "QSQLITE") {
    database_.setDatabaseName(endpoint_.name);
    database_.setConnectOptions(endpoint_.options);
}

Result<> Sql::open() {
    if (!database_.isValid())
        return usageError(Msg::tr("Cannot open %1: Qt's driver for %2 is not installed.")
                              .arg(endpoint_.shown, endpoint_.isServer ? "PostgreSQL" : "SQLite"));
    if (!database_.open(endpoint_.user, endpoint_.password)) {
        Failure failed = failure(database_.lastError());
        if (!endpoint_.isServer || refusesLogin(endpoint_))
            failed.value().kind = ErrorKind::Usage;
        return failed;
    }
    // A record leaves the queue on the strength of a commit, and a station that dies must not keep its locks.
    const QStringList settings =
        endpoint_.isServer
            ? QStringList{QString("SET statement_timeout = '%1s'").arg(statementSeconds),
                          "SET idle_in_transaction_session_timeout = '20s'", "SET synchronous_commit = on",
                          "SET client_min_messages = error", "SET extra_float_digits = 3"}
            : QStringList{"PRAGMA foreign_keys = ON", "PRAGMA synchronous = EXTRA"};
    for (const QString& setting : settings)
        VB_TRY(run(setting));
    return {};
}

Result<std::vector<Sql::Row>> Sql::run(const QString& statement, const Row& values) {
    if (!isOpen())
        return failure(QSqlError(Msg::tr("the connection was lost")));
    QSqlQuery query(database_);
    // PostgreSQL's forward-only mode reports a connection that breaks among the rows as their end.
    query.setForwardOnly(!endpoint_.isServer);
    if (values.isEmpty() ? !query.exec(statement) : !query.prepare(statement) || !execute(query, values))
        return failure(query.lastError());
    std::vector<Row> rows;
    for (int columns = -1; query.isSelect() && query.next();) {
        columns = columns < 0 ? query.record().count() : columns;
        Row& row = rows.emplace_back(columns);
        for (int column = 0; column < columns; ++column)
            row[column] = query.isNull(column) ? QVariant() : query.value(column);
    }
    if (query.lastError().isValid())
        return failure(query.lastError());
    return rows;
}

Result<> Sql::runEach(const QString& statement, const std::vector<Row>& rows) {
    if (!isOpen())
        return failure(QSqlError(Msg::tr("the connection was lost")));
    QSqlQuery query(database_);
    if (!rows.empty() && !query.prepare(statement))
        return failure(query.lastError());
    for (const Row& row : rows)
        if (!execute(query, row))
            return failure(query.lastError());
    return {};
}

Result<> Sql::transaction(const std::function<Result<>()>& work) {
    // SQLite waits for another writer only if the lock is asked for at the start.
    VB_TRY(run(endpoint_.isServer ? "BEGIN ISOLATION LEVEL READ COMMITTED" : "BEGIN IMMEDIATE"));
    Result<> result = work().and_then([&] { return run("COMMIT").map([](const auto&) {}); });
    if (!result && !run("ROLLBACK"))
        close();
    return result;
}

Failure Sql::failure(const QSqlError& error) const {
    // Later lines quote the statement, with its values.
    const QString cause = (error.databaseText().isEmpty() ? error.driverText() : error.databaseText())
                              .trimmed()
                              .section('\n', 0, 0)
                              .simplified();
    const QString code = error.nativeErrorCode();
    // SQLite: damaged, or no database. PostgreSQL: no right, or tables that are not ours.
    const bool isLasting = endpoint_.isServer ? code.startsWith("42") : code == "11" || code == "26";
    const QMap<QString, int> kinds{{"5", busy}, {"6", busy}, {"8", noRight}, {"42501", noRight}, {"25006", noRight}};
    return Failure({isLasting ? ErrorKind::Usage : ErrorKind::Device,
                    Msg::tr("Cannot use the database %1: %2.")
                        .arg(endpoint_.shown, cause.endsWith('.') ? cause.chopped(1) : cause),
                    kinds.value(code)});
}

} // namespace vb::records
