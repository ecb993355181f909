#pragma once

#include "core/formats/problems.h"

#include <QLocale>

#include <toml++/toml.h>

#include <functional>
#include <optional>

namespace vb {

struct TomlFile {
    /// For messages.
    QString name;
    toml::table root;
};

struct SyntaxError {
    int line = 0;
    /// The line itself.
    QString text;
    /// The parser's words, in English.
    QString cause;
};

/// toml++ stops at the first bad line. While `onError` returns true, that line is left out and the rest is tried
/// again, which finds the others. Nothing if that ends without a table; an error if the file is past the limits.
Result<std::optional<TomlFile>> parseToml(const QString& text, const QString& name,
                                          const std::function<bool(const SyntaxError&)>& onError);

/// Tells each syntax error as a problem, for as long as the next would not merely follow from it.
std::optional<TomlFile> parseToml(const QString& text, const QString& name, Problems& problems);

inline int startLine(const toml::node& node) {
    return std::max(static_cast<int>(node.source().begin.line), 1);
}

inline QString nameOf(const toml::key& key) {
    return QString::fromUtf8(key.data(), static_cast<qsizetype>(key.length()));
}

/// A text, or a number as a person would type it; nothing for any other kind of value.
inline std::optional<QString> textOrNumber(const toml::node& node) {
    if (const auto* text = node.as_string())
        return QString::fromStdString(text->get());
    if (const auto* whole = node.as_integer())
        return QString::number(whole->get());
    if (const auto* number = node.as_floating_point())
        return QString::number(number->get(), 'g', QLocale::FloatingPointShortest);
    return std::nullopt;
}

} // namespace vb
