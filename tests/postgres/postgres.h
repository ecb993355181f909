#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace vb::test {

/// A PostgreSQL instance of our own on a free loopback port. It ends with this process, however that ends.
class Postgres {
public:
    /// With the characters that trip up readers of URLs.
    static constexpr const char* password = "s3cr3t@p/w#'x";

    /// Throws if PostgreSQL is not installed.
    Postgres();
    Postgres(const Postgres&) = delete;
    Postgres& operator=(const Postgres&) = delete;
    ~Postgres();

    /// Returns once it accepts connections. Does nothing if it runs.
    void start();
    /// Without a shutdown: open transactions break off, and the next start recovers from the log.
    void crash();
    /// The URL of a new, empty database, with the password.
    QString makeDatabase();

private:
    void launch(QProcess& process, const QString& program, const QStringList& arguments) const;
    QString urlOf(const QString& database) const;

    QTemporaryDir folder_;
    QProcess server_;
    int port_ = 0;
    int databases_ = 0;
};

} // namespace vb::test
