#include "core/production/results/database_url.h"

#include "core/production/results/result_store.h"

#include <QRegularExpression>

namespace vb {

std::optional<DatabaseUrl> DatabaseUrl::split(const QString& location) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    // A single letter before the colon is a drive.
    static const QRegularExpression schemeStart("^([a-z][a-z0-9+.:-]+:/+|postgres(ql)?:)", anyCase);
    static const QRegularExpression knownOption(
        R"(\?(user|password|passfile|host|port|dbname|ssl\w+|options|application_name|connect_timeout)=)", anyCase);

    const auto scheme = schemeStart.match(location.trimmed());
    if (!scheme.hasMatch())
        return std::nullopt;
    DatabaseUrl url;
    url.scheme = scheme.captured();
    QString rest = location.trimmed().sliced(url.scheme.size());
    if (url.scheme.endsWith("///")) {
        url.scheme.chop(1);
        rest.prepend('/');
    }
    // Both a password and an option's value may hold an "@".
    if (const qsizetype at = rest.lastIndexOf('@', rest.indexOf(knownOption)); at >= 0) {
        url.user = rest.first(at).section(':', 0, 0);
        url.password = rest.first(at).section(':', 1);
        rest = rest.sliced(at + 1);
    }
    url.hosts = rest.section('?', 0, 0).section('/', 0, 0);
    url.database = rest.section('?', 0, 0).section('/', 1);
    for (const QString& option : rest.section('?', 1).split('&', Qt::SkipEmptyParts)) {
        // What follows a bare "&" without an "=" is the rest of the value before it.
        if (!option.contains('=') && !url.options.empty())
            url.options.back().second += '&' + option;
        else
            url.options.emplace_back(option.section('=', 0, 0), option.section('=', 1));
    }
    return url;
}

QString withoutPassword(const QString& location) {
    const auto url = DatabaseUrl::split(location);
    if (!url) {
        static const QRegularExpression keyword(R"(\s*\w*password\s*=\s*('(\\.|[^'])*'|\S*))",
                                                QRegularExpression::CaseInsensitiveOption);
        return QString(location).remove(keyword);
    }
    QStringList options;
    for (const auto& [name, value] : url->options)
        if (!name.contains("password", Qt::CaseInsensitive))
            options << name + '=' + value;
    return url->scheme + (url->user.isEmpty() ? QString() : url->user + '@') + url->hosts +
           (url->database.isEmpty() ? QString() : '/' + url->database) +
           (options.isEmpty() ? QString() : '?' + options.join('&'));
}

} // namespace vb
