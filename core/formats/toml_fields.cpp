#include "core/formats/toml_fields.h"

#include "core/model/language.h"

namespace vb {

int Fields::lineOf(const char* key) const {
    return startLine(table_.contains(key) ? *table_.get(key) : table_);
}

Origin Fields::origin() const {
    const auto& path = table_.source().path;
    return {path ? QString::fromStdString(*path) : QString(), startLine(table_)};
}

void Fields::complainAt(int line, const QString& text) const {
    // A repeated entry has each of its mistakes once for each number.
    constexpr std::size_t mostKept = 2000;
    if (problems_.size() < mostKept)
        problems_.push_back({line, part_, text, origin().file});
}

bool Fields::has(const char* key) {
    asked_.emplace_back(key);
    return table_.contains(key);
}

bool Fields::needs(const char* key) {
    if (!has(key))
        complain(key, Msg::tr("\"%1\" is missing.").arg(key));
    return table_.contains(key);
}

QString Fields::translated(const char* key) {
    const auto* english = table_[key].as_string();
    return has(key) && english != nullptr ? numbered(deviceText(QString::fromStdString(english->get()))) : text(key);
}

QString Fields::inOtherLanguage(const char* key) {
    const QString english = QString::fromStdString(table_[key].value_or(std::string()));
    return numbered(deviceText(english) != english ? english : germanDeviceText(english));
}

std::optional<int> Fields::integer(const char* key, int lowest, int highest) {
    if (!has(key))
        return std::nullopt;
    if (const auto number = table_[key].value_exact<std::int64_t>(); number && *number >= lowest && *number <= highest)
        return static_cast<int>(*number);
    complain(key, Msg::tr("\"%1\" must be a whole number from %2 to %3.").arg(key).arg(lowest).arg(highest));
    return std::nullopt;
}

std::optional<int> Fields::choice(const char* key, const QStringList& options) {
    if (!has(key))
        return 0;
    const QString given = text(key);
    if (const qsizetype index = options.indexOf(given.toLower()); index >= 0)
        return static_cast<int>(index);
    if (textOrNumber(*table_.get(key)))
        complain(key, Msg::tr("\"%1\" cannot be \"%2\". It is one of: %3.").arg(key, given, options.join(", ")));
    return std::nullopt;
}

Condition Fields::condition() {
    Condition result;
    for (const QString& term : has("when") ? text("when").split('&') : QStringList()) {
        for (const QString& value : term.section('=', 1).split(',')) {
            bool isNumber = false;
            result.terms[term.section('=', 0, 0).trimmed()].push_back(value.toLongLong(&isNumber));
            if (isNumber)
                continue;
            complain("when", Msg::tr("A condition is of the form key=1,2, or several of those joined by &."));
            return {};
        }
    }
    return result;
}

Fields Fields::of(const toml::table& other, std::optional<int> number) const {
    Fields fields(other, problems_, number);
    fields.part_ = part_;
    return fields;
}

std::optional<Fields> Fields::table(const char* key) {
    if (!has(key))
        return std::nullopt;
    if (const toml::table* found = table_[key].as_table())
        return of(*found, number_);
    complain(key, Msg::tr("\"%1\" must be a table, such as { name = \"value\" }.").arg(key));
    return std::nullopt;
}

std::vector<Fields> Fields::tables(const char* key) {
    std::vector<Fields> found;
    if (!has(key))
        return found;
    const toml::node& node = *table_.get(key);
    if (node.is_table())
        found.push_back(of(*node.as_table(), number_));
    else if (!node.is_array_of_tables())
        complain(key, Msg::tr("\"%1\" must be a list of tables.").arg(key));
    else
        for (const toml::node& each : *node.as_array())
            found.push_back(of(*each.as_table(), number_));
    return found;
}

void Fields::refuseUnknown() const {
    for (const auto& [key, node] : table_) {
        if (std::ranges::find(asked_, key.str()) != asked_.end())
            continue;
        QStringList known;
        for (const std::string_view each : asked_)
            known << QString::fromStdString(std::string(each));
        complainAt(startLine(node), Msg::tr("There is no field \"%1\" here. Did you mean \"%2\"?")
                                        .arg(nameOf(key), nearestName(nameOf(key), known)));
    }
}

void Fields::convert(const toml::node& node, const QString& key, QString& value) const {
    if (const auto text = textOrNumber(node))
        value = numbered(*text);
    else
        complainAt(startLine(node), Msg::tr("\"%1\" must be a number, or a text in quotes.").arg(key));
}

void Fields::convert(const toml::node& node, const QString& key, QStringList& value) const {
    const auto add = [&](const toml::node& each) {
        QString text;
        convert(each, key, text);
        if (textOrNumber(each))
            value << text;
    };
    if (const toml::array* list = node.as_array())
        std::ranges::for_each(*list, add);
    else
        add(node);
}

void Fields::convert(const toml::node& node, const QString& key, bool& value) const {
    if (node.is_boolean())
        value = node.as_boolean()->get();
    else
        complainAt(startLine(node), Msg::tr("\"%1\" must be true or false, without quotes.").arg(key));
}

void Fields::convert(const toml::node& node, const QString& key, double& value) const {
    if (const auto number = node.value<double>(); number && std::isfinite(*number))
        value = *number;
    else
        complainAt(startLine(node), Msg::tr("\"%1\" must be a number with a decimal point, without quotes.").arg(key));
}

void Fields::convert(const toml::node& node, const QString& key, Named& value) const {
    const toml::array* pair = node.as_array();
    if (pair == nullptr || pair->size() != 2) {
        complainAt(startLine(node),
                   Msg::tr("\"%1\" is a list of pairs, such as [[0, \"Off\"], [1, \"On\"]].").arg(key));
        return;
    }
    convert((*pair)[0], key, value.value);
    convert((*pair)[1], key, value.name);
}

QString Fields::numbered(QString text) const {
    if (number_ && text.contains('{'))
        text.replace("{n}", QString::number(*number_))
            .replace("{n-1}", QString::number(*number_ - 1))
            .replace("{n+1}", QString::number(*number_ + 1));
    return text;
}

} // namespace vb
