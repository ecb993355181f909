#include "core/production/recipe_table.h"

#include "core/formats/toml_fields.h"
#include "core/model/units.h"

#include <QRegularExpression>

namespace vb::recipe {

int Table::lineOf(const char* key) const {
    return startLine(table_.contains(key) ? *table_.get(key) : table_);
}

bool Table::has(const char* key) {
    asked_ << key;
    return table_.contains(key);
}

std::optional<QString> Table::textOf(const toml::node& node, const QString& key) {
    if (auto text = textOrNumber(node))
        return text;
    problems_.push_back({startLine(node), step_, Msg::tr("\"%1\" must be a number, or a text in quotes.").arg(key)});
    return std::nullopt;
}

QStringList Table::textsOf(const toml::node& node, const QString& key) {
    QStringList found;
    const auto add = [&](const toml::node& each) {
        if (const auto text = textOf(each, key))
            found << *text;
    };
    if (const auto* list = node.as_array(); list != nullptr && !list->empty())
        std::ranges::for_each(*list, add);
    else
        add(node);
    return found;
}

QString Table::text(const char* key) {
    return has(key) ? textOf(*table_.get(key), key).value_or(QString()) : QString();
}

Given Table::required(const char* key) {
    const std::optional<QString> found = has(key) ? textOf(*table_.get(key), key) : QString();
    if (found && found->trimmed().isEmpty())
        complain(key, Msg::tr("\"%1\" is missing.").arg(key));
    return {key, found.value_or(QString()).trimmed(), lineOf(key)};
}

QStringList Table::texts(const char* key) {
    return has(key) ? textsOf(*table_.get(key), key) : QStringList();
}

bool Table::flag(const char* key) {
    if (has(key) && !table_[key].is_boolean())
        complain(key, Msg::tr("\"%1\" must be true or false, without quotes.").arg(key));
    return table_[key].value_exact<bool>().value_or(false);
}

std::optional<int> Table::integer(const char* key, int lowest, int highest) {
    if (!has(key))
        return std::nullopt;
    if (const auto number = table_[key].value_exact<std::int64_t>(); number && *number >= lowest && *number <= highest)
        return static_cast<int>(*number);
    complain(key, Msg::tr("\"%1\" must be a whole number from %2 to %3.").arg(key).arg(lowest).arg(highest));
    return std::nullopt;
}

Duration Table::time(const char* key, std::optional<Duration> fallback) {
    constexpr double day = 24 * 3600;
    if (!has(key) && fallback)
        return *fallback;
    const QString given = required(key).text;
    const auto number = parseNumber(given);
    const auto factor = number && !number->unit.isEmpty() ? unitFactor(number->unit, "s") : 1.0;
    const double seconds = number && factor ? number->number * *factor : 0;
    if (seconds >= 0.001 && seconds <= day)
        return fromSeconds(seconds);
    if (!given.isEmpty())
        complain(key, Msg::tr("\"%1\" must be a time in seconds, from 1 ms to a day.").arg(key));
    return 1s;
}

std::optional<int> Table::choice(const char* key, const QStringList& options) {
    if (!has(key))
        return 0;
    const auto given = textOf(*table_.get(key), key);
    if (const qsizetype index = given ? options.indexOf(given->toLower()) : -1; index >= 0)
        return static_cast<int>(index);
    if (given)
        complain(key, Msg::tr("\"%1\" cannot be \"%2\". It is one of: %3.").arg(key, *given, options.join(", ")));
    return std::nullopt;
}

QString Table::pattern(const char* key) {
    const QRegularExpression expression(text(key));
    if (expression.isValid())
        return expression.pattern();
    complain(key, Msg::tr("\"%1\" is not a regular expression: %2.").arg(key, expression.errorString()));
    return {};
}

std::vector<Expectation> Table::expectations(const char* key, Expectation::Kind kind) {
    std::vector<Expectation> found;
    if (!has(key))
        return found;
    const toml::table* entries = table_[key].as_table();
    if (entries == nullptr) {
        complain(key, Msg::tr("\"%1\" must be a table, such as { name = \"value\" }.").arg(key));
        return found;
    }
    for (const auto& [name, node] : *entries)
        if (QStringList given = textsOf(node, nameOf(name)); !given.isEmpty())
            found.push_back({kind, nameOf(name), std::move(given), startLine(node)});
    std::ranges::stable_sort(found, {}, &Expectation::line);
    return found;
}

std::vector<Given> Table::assignments(const char* key) {
    std::vector<Given> found;
    for (const Expectation& entry : expectations(key, Expectation::Kind::OneOf)) {
        if (entry.texts.size() == 1)
            found.push_back({entry.name, entry.texts.front(), entry.line});
        else
            problems_.push_back({entry.line, step_, Msg::tr("\"%1\" takes one value, not a list.").arg(entry.name)});
    }
    return found;
}

std::vector<Table> Table::tables(const char* key) {
    std::vector<Table> found;
    if (!has(key))
        return found;
    const toml::node& node = *table_.get(key);
    if (node.is_table())
        found.emplace_back(*node.as_table(), problems_, step_);
    else if (!node.is_array_of_tables())
        complain(key, Msg::tr("\"%1\" must be a list of tables.").arg(key));
    else
        for (const toml::node& each : *node.as_array())
            found.emplace_back(*each.as_table(), problems_, step_);
    return found;
}

void Table::refuseUnknown() {
    for (const auto& [key, node] : table_)
        if (const QString name = nameOf(key); !asked_.contains(name))
            problems_.push_back(
                {startLine(node), step_,
                 Msg::tr("There is no field \"%1\" here. Did you mean \"%2\"?").arg(name, nearestName(name, asked_))});
}

} // namespace vb::recipe
