#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace vb {

/// The parts of SCHEME://USER:PASSWORD@HOSTS/DATABASE?NAME=VALUE&..., still percent-encoded.
///
/// QUrl will not do: it rejects or misreads a password with a bare "@", "/" or "#", and would then show it.
struct DatabaseUrl {
    /// With its colon and slashes.
    QString scheme;
    QString user;
    QString password;
    /// HOST[:PORT], or several with commas between.
    QString hosts;
    QString database;
    std::vector<std::pair<QString, QString>> options;

    /// Nothing for the path of a file.
    static std::optional<DatabaseUrl> split(const QString& location);
};

} // namespace vb
