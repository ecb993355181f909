#pragma once

#include "core/production/recipe.h"

#include <toml++/toml.h>

namespace vb::recipe {

/// Reads the fields of one table of a recipe. A bad field adds a problem and gives a harmless value, so that one pass
/// finds them all. A number may stand wherever a text is expected.
class Table {
public:
    Table(const toml::table& table, std::vector<Problem>& problems, QString step = {})
        : table_(table), problems_(problems), step_(std::move(step)) {}

    void nameStep(QString step) { step_ = std::move(step); }
    /// The table's own line if it lacks the field.
    int lineOf(const char* key) const;
    void complain(const char* key, const QString& text) { problems_.push_back({lineOf(key), step_, text}); }

    bool has(const char* key);
    /// Empty if it is absent.
    QString text(const char* key);
    Given required(const char* key);
    /// One text, or a list of them.
    QStringList texts(const char* key);
    bool flag(const char* key);
    std::optional<int> integer(const char* key, int lowest, int highest);
    /// Seconds, or a text with a unit of time. Without a fallback, it is required.
    Duration time(const char* key, std::optional<Duration> fallback = std::nullopt);
    /// The index of its text among `options`; 0 if it is absent, and nothing if it is none of them.
    std::optional<int> choice(const char* key, const QStringList& options);
    QString pattern(const char* key);
    /// The entries of a table, in the order of the file.
    std::vector<Given> assignments(const char* key);
    std::vector<Expectation> expectations(const char* key, Expectation::Kind kind);
    std::vector<Table> tables(const char* key);
    /// Complains of each field that nobody has asked for.
    void refuseUnknown();

private:
    std::optional<QString> textOf(const toml::node& node, const QString& key);
    QStringList textsOf(const toml::node& node, const QString& key);

    const toml::table& table_;
    std::vector<Problem>& problems_;
    QString step_;
    QStringList asked_;
};

} // namespace vb::recipe
