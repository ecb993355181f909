#pragma once

#include "core/model/result.h"

#include <QSqlDatabase>
#include <QVariant>

#include <functional>

class QSqlError;

namespace vb::records {

/// Where a database is, and how to get in.
struct Endpoint {
    bool isServer = false;
    /// For messages: it has no password.
    QString shown;
    /// The file, or the server's database.
    QString name;
    QString user;
    QString password;
    /// As the driver takes them.
    QString options;

    static Result<Endpoint> parse(const QString& location);
};

/// A connection. Only the thread that made it may use or destroy it.
///
/// An error is of the kind Usage if trying again cannot help, and otherwise of the kind Device.
class Sql {
public:
    using Row = QVariantList;
    /// The server gives up a statement after it.
    static constexpr int statementSeconds = 30;
    /// How long an SQLite file that another program has locked is waited for.
    static constexpr int busySeconds = 10;
    /// Values of Error::code.
    static constexpr int busy = 1;
    static constexpr int noRight = 2;

    explicit Sql(Endpoint endpoint);

    const Endpoint& endpoint() const { return endpoint_; }
    Result<> open();
    bool isOpen() const { return database_.isOpen(); }
    void close() { database_.close(); }

    /// Each "?" stands for one of `values`.
    Result<std::vector<Row>> run(const QString& statement, const Row& values = {});
    /// The same statement for each row.
    Result<> runEach(const QString& statement, const std::vector<Row>& rows);
    /// All of `work`, or nothing.
    Result<> transaction(const std::function<Result<>()>& work);

    /// As the schema's own table last said.
    int schemaVersion = 0;

private:
    /// Outside Qt's list of connections, which is torn down at exit whichever thread still uses it.
    struct Unlisted : QSqlDatabase {
        explicit Unlisted(const QString& driver) : QSqlDatabase(driver) {}
    };

    Failure failure(const QSqlError& error) const;

    Endpoint endpoint_;
    Unlisted database_;
};

} // namespace vb::records
