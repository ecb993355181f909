#include "core/formats/toml_file.h"

#include <QRegularExpression>
#include <QStringTokenizer>

#include <algorithm>
#include <utility>

namespace vb {
namespace {

/// toml++ limits the nesting of values, but not that of dotted keys. It frees both by recursion, and searches a list
/// of all the tables that dotted keys have made.
Result<> checkTomlNesting(QStringView text, const QString& source) {
    constexpr qsizetype lineLimit = 100'000;
    constexpr qsizetype dotLimit = 100'000;
    constexpr qsizetype deepest = 1000;
    constexpr qsizetype harmlessDots = 8;
    qsizetype number = 0;
    qsizetype allDots = 0;
    qsizetype carried = 0;
    for (const QStringView line : QStringTokenizer(text, text.contains('\n') ? u'\n' : u'\r')) {
        const qsizetype dots = line.count('.');
        allDots += dots;
        const auto failure = [&](const QString& problem) {
            return usageError(Msg::tr("%1, line %2: %3").arg(source, QString::number(number), problem));
        };
        if (++number > lineLimit || allDots > dotLimit)
            return failure(
                Msg::tr("The file has more than the limits of %1 lines or %2 dots.").arg(lineLimit).arg(dotLimit));
        if (carried + dots > deepest)
            return failure(Msg::tr("It has more than the limit of %1 dots.").arg(deepest));
        // An array that is left open carries the depth of its key on to the next lines.
        if (dots > harmlessDots && line.contains('=') && line.contains('['))
            carried += dots;
    }
    return {};
}

} // namespace

Result<std::optional<TomlFile>> parseToml(const QString& text, const QString& name,
                                          const std::function<bool(const SyntaxError&)>& onError) {
    constexpr int mostAttempts = 20;
    VB_TRY(checkTomlNesting(text, name));
    QByteArrayList lines = text.toUtf8().replace("\r\n", "\n").replace('\r', '\n').split('\n');
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        try {
            return TomlFile{name, toml::parse(lines.join('\n').toStdString(), name.toStdString())};
        } catch (const toml::parse_error& error) {
            const auto line = std::clamp<qsizetype>(error.source().begin.line, 1, lines.size());
            const QByteArray bad = std::exchange(lines[line - 1], {});
            if (!onError({static_cast<int>(line), QString::fromUtf8(bad), QString::fromUtf8(error.what())}) ||
                bad.isEmpty())
                break;
        }
    }
    return std::nullopt;
}

std::optional<TomlFile> parseToml(const QString& text, const QString& name, Problems& problems) {
    static const QRegularExpression standsAlone(R"(^[\w.-]+\s*=[^\[{]*$)");
    auto parsed = parseToml(text, name, [&](const SyntaxError& error) {
        problems.push_back({error.line, {}, Msg::tr("This is not TOML (%1).").arg(error.cause), name});
        return standsAlone.match(error.text).hasMatch();
    });
    if (parsed)
        return std::move(*parsed);
    problems.push_back({1, {}, parsed.error().message, name});
    return std::nullopt;
}

} // namespace vb
