#include "core/production/recipe_table.h"

#include "core/model/units.h"

#include <QRegularExpression>

namespace vb::recipe {

Given Table::required(const char* key) {
    const std::size_t before = problemCount();
    const QString found = text(key).trimmed();
    if (found.isEmpty() && problemCount() == before)
        complain(key, Msg::tr("\"%1\" is missing.").arg(key));
    return {key, found, lineOf(key)};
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

QString Table::pattern(const char* key) {
    const QRegularExpression expression(text(key));
    if (expression.isValid())
        return expression.pattern();
    complain(key, Msg::tr("\"%1\" is not a regular expression: %2.").arg(key, expression.errorString()));
    return {};
}

std::vector<Expectation> Table::expectations(const char* key, Expectation::Kind kind) {
    std::vector<Expectation> found;
    const std::optional<Fields> named = table(key);
    if (!named)
        return found;
    for (const auto& [name, node] : named->raw()) {
        QStringList given;
        convert(node, nameOf(name), given);
        if (!given.isEmpty())
            found.push_back({kind, nameOf(name), std::move(given), startLine(node)});
        else if (node.is_array())
            complainAt(startLine(node), Msg::tr("\"%1\" must be a number, or a text in quotes.").arg(nameOf(name)));
    }
    std::ranges::stable_sort(found, {}, &Expectation::line);
    return found;
}

std::vector<Given> Table::assignments(const char* key) {
    std::vector<Given> found;
    for (const Expectation& entry : expectations(key, Expectation::Kind::OneOf)) {
        if (entry.texts.size() == 1)
            found.push_back({entry.name, entry.texts.front(), entry.line});
        else
            complainAt(entry.line, Msg::tr("\"%1\" takes one value, not a list.").arg(entry.name));
    }
    return found;
}

std::vector<Table> Table::entries(const char* key) {
    std::vector<Table> found;
    for (Fields& each : tables(key))
        found.emplace_back(std::move(each));
    return found;
}

} // namespace vb::recipe
