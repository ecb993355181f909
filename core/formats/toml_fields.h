#pragma once

#include "core/formats/toml_file.h"
#include "core/model/description.h"

#include <cmath>

namespace vb {

/// Reads the fields of one TOML table. A bad field adds a problem and gives a harmless value, so that one pass finds
/// them all. The table and the problems must outlive it.
class Fields {
public:
    /// `number` replaces "{n}" in texts.
    Fields(const toml::table& table, Problems& problems, std::optional<int> number = std::nullopt)
        : table_(table), problems_(problems), number_(number) {}

    /// For its problems, and those of the tables that it gives from now on.
    void namePart(QString part) { part_ = std::move(part); }
    /// The table's own line if it lacks the field.
    int lineOf(const char* key) const;
    Origin origin() const;
    void complain(const char* key, const QString& text) const { complainAt(lineOf(key), text); }
    void complainAt(int line, const QString& text) const;
    std::size_t problemCount() const { return problems_.size(); }

    bool has(const char* key);
    /// As has(), but a field that is absent is a problem.
    bool needs(const char* key);

    template <typename T>
    T get(const char* key) {
        T value{};
        if (needs(key))
            convert(*table_.get(key), key, value);
        return value;
    }

    template <typename T>
    T get(const char* key, T fallback) {
        return has(key) ? get<T>(key) : fallback;
    }

    /// The first option, if the field is none of them.
    template <typename T>
    T pick(const char* key, const std::vector<std::pair<QString, T>>& options) {
        QStringList names;
        for (const auto& option : options)
            names << option.first;
        return options.at(static_cast<std::size_t>(needs(key) ? choice(key, names).value_or(0) : 0)).second;
    }

    /// Empty if it is absent. A number may stand for a text.
    QString text(const char* key) { return get(key, QString()); }
    /// One text, or a list of them.
    QStringList texts(const char* key) { return get(key, QStringList()); }
    /// A text for people, in their language; empty if it is absent.
    QString translated(const char* key);
    /// See Parameter::otherName.
    QString inOtherLanguage(const char* key);
    bool flag(const char* key) { return get(key, false); }
    std::optional<int> integer(const char* key, int lowest, int highest);
    /// The index of its text among `options`; 0 if it is absent, and nothing if it is none of them.
    std::optional<int> choice(const char* key, const QStringList& options);
    /// The field "when". Without one, it always holds.
    Condition condition();

    /// Nothing if it is absent, or no table.
    std::optional<Fields> table(const char* key);
    /// One table, or a list of them.
    std::vector<Fields> tables(const char* key);
    /// Another table of the same file.
    Fields of(const toml::table& other, std::optional<int> number) const;

    /// Complains of each field that nobody has asked for.
    void refuseUnknown() const;

    const toml::table& raw() const { return table_; }
    std::optional<int> number() const { return number_; }

    /// `key` names the node in a problem.
    void convert(const toml::node& node, const QString& key, QStringList& value) const;

private:
    void convert(const toml::node& node, const QString& key, QString& value) const;
    void convert(const toml::node& node, const QString& key, bool& value) const;
    void convert(const toml::node& node, const QString& key, double& value) const;
    void convert(const toml::node& node, const QString& key, Named& value) const;

    template <std::integral T>
    void convert(const toml::node& node, const QString& key, T& value) const {
        const auto found = node.is_number() ? node.value<std::int64_t>() : std::nullopt;
        if (found && std::in_range<T>(*found))
            value = static_cast<T>(*found);
        else
            complainAt(startLine(node), Msg::tr("\"%1\" must be a whole number, without quotes.").arg(key));
    }

    template <typename T>
    void convert(const toml::node& node, const QString& key, std::optional<T>& value) const {
        convert(node, key, value.emplace());
    }

    template <typename T>
    void convert(const toml::node& node, const QString& key, std::vector<T>& value) const {
        if (!node.is_array()) {
            complainAt(startLine(node), Msg::tr("\"%1\" must be a list.").arg(key));
            return;
        }
        for (const toml::node& each : *node.as_array())
            convert(each, key, value.emplace_back());
    }

    QString numbered(QString text) const;

    const toml::table& table_;
    Problems& problems_;
    std::optional<int> number_;
    QString part_;
    /// Field names are literals.
    std::vector<std::string_view> asked_;
};

} // namespace vb
