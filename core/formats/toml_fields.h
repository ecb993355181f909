#pragma once

#include "core/model/description.h"
#include "core/model/language.h"

#include <QLocale>

#include <toml++/toml.h>

/// For the readers in core only: toml++ is not among the library's public dependencies.
namespace vb {

/// "FILE, line 3: cause."
inline QString messageOf(const toml::parse_error& error) {
    const toml::source_region& where = error.source();
    return Msg::tr("%1, line %2: %3.")
        .arg(where.path ? QString::fromStdString(*where.path) : QString(), QString::number(where.begin.line),
             QString::fromUtf8(error.what()));
}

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

/// toml++ limits the nesting of values, but not that of dotted keys. It frees both by recursion, and searches a list
/// of all the tables that dotted keys have made.
Result<> checkTomlNesting(QStringView text, const QString& source);

/// Reads the fields of one table. Misuse is thrown as toml++'s own error, which carries the line.
class Fields {
public:
    /// `number` replaces "{n}" in texts.
    explicit Fields(const toml::table& table, std::optional<int> number = std::nullopt)
        : table_(table), number_(number) {}

    [[noreturn]] void fail(const QString& problem) const {
        throw toml::parse_error(qUtf8Printable(problem), table_.source());
    }
    bool has(const char* key) {
        used_.insert(key);
        return table_.contains(key);
    }
    template <typename T>
    T get(const char* key) {
        if (!has(key))
            fail(QString("\"%1\" is missing").arg(key));
        T value{};
        convert(*table_.get(key), value);
        return value;
    }
    template <typename T>
    T get(const char* key, T fallback) {
        return has(key) ? get<T>(key) : fallback;
    }
    template <typename T>
    T pick(const char* key, const std::map<QString, T>& options) {
        const auto found = options.find(get<QString>(key));
        if (found == options.end())
            fail(QString("\"%1\" has an unknown value").arg(key));
        return found->second;
    }
    /// A text for people, in their language; empty if there is none.
    QString text(const char* key) { return numbered(deviceText(QString::fromStdString(get(key, std::string())))); }
    /// The field "when".
    Condition condition() {
        Condition result;
        for (const QString& term : get<QString>("when").split('&')) {
            for (const QString& value : term.section('=', 1).split(',')) {
                bool ok = false;
                result.terms[term.section('=', 0, 0).trimmed()].push_back(value.toLongLong(&ok));
                if (!ok)
                    fail("a condition is of the form key=1,2");
            }
        }
        return result;
    }
    std::vector<Fields> tables(const char* key) {
        std::vector<Fields> result;
        if (has(key))
            for (const toml::node& each : arrayOf(*table_.get(key)))
                result.emplace_back(tableOf(each), number_);
        return result;
    }
    const toml::table& tableOf(const toml::node& node) const {
        if (!node.is_table())
            fail("a table is expected");
        return *node.as_table();
    }
    void refuseUnknown() const {
        for (const auto& [key, value] : table_)
            if (!used_.contains(std::string(key.str())))
                fail(QString("\"%1\" is not a known field").arg(nameOf(key)));
    }
    const toml::table& table() const { return table_; }
    std::optional<int> number() const { return number_; }

private:
    const toml::array& arrayOf(const toml::node& node) const {
        if (!node.is_array())
            fail("a list is expected");
        return *node.as_array();
    }
    template <typename T>
        requires std::is_arithmetic_v<T> || std::is_same_v<T, std::string>
    void convert(const toml::node& node, T& value) const {
        const std::optional<T> found = node.value<T>();
        if (!found)
            fail("a value has the wrong type");
        value = *found;
    }
    void convert(const toml::node& node, QString& value) const {
        std::string text;
        convert(node, text);
        value = numbered(QString::fromStdString(text));
    }
    QString numbered(QString text) const {
        if (number_ && text.contains('{'))
            text.replace("{n}", QString::number(*number_))
                .replace("{n-1}", QString::number(*number_ - 1))
                .replace("{n+1}", QString::number(*number_ + 1));
        return text;
    }
    void convert(const toml::node& node, QStringList& value) const {
        if (node.is_string())
            convert(node, value.emplace_back());
        else
            for (const toml::node& each : arrayOf(node))
                convert(each, value.emplace_back());
    }
    void convert(const toml::node& node, Named& value) const {
        const toml::array& pair = arrayOf(node);
        if (pair.size() != 2)
            fail("a number and a name are expected");
        convert(pair[0], value.value);
        convert(pair[1], value.name);
    }
    template <typename T>
    void convert(const toml::node& node, std::optional<T>& value) const {
        convert(node, value.emplace());
    }
    template <typename T>
    void convert(const toml::node& node, std::vector<T>& value) const {
        for (const toml::node& each : arrayOf(node))
            convert(each, value.emplace_back());
    }

    const toml::table& table_;
    std::optional<int> number_;
    std::set<std::string> used_;
};

} // namespace vb
