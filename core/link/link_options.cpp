#include "core/link/link_options.h"

#include "core/model/parameter.h"
#include "core/model/units.h"

#include <cmath>

namespace vb {
namespace {

LinkOption numberOption(LinkOption option, double lowest, double highest, bool isWhole) {
    option.check = [key = option.key, lowest, highest, isWhole](const QString& text) -> Result<> {
        const auto given = parseNumber(text);
        if (given && given->unit.isEmpty() && given->number >= lowest && given->number <= highest &&
            (!isWhole || given->number == std::floor(given->number)))
            return {};
        return usageError(Msg::tr("The link option %1 must be a number from %2 to %3, not \"%4\".")
                              .arg(key, formatNumber(lowest, 3), formatNumber(highest, 3), text));
    };
    return option;
}

Failure unknownOption(const QString& key, const std::vector<LinkOption>& options) {
    QStringList keys;
    for (const LinkOption& each : options)
        if (each.use == LinkOption::Use::Usual || each.use == LinkOption::Use::Advanced)
            keys << each.key;
    return usageError(Msg::tr("\"%1\" is not an option of this link. It has: %2.").arg(key, keys.join(", ")));
}

} // namespace

LinkOption LinkOption::number(const QString& key, const QString& name, double lowest, double highest, Use use) {
    return numberOption({key, name, use}, lowest, highest, true);
}

LinkOption LinkOption::share(const QString& key) {
    return numberOption({.key = key, .use = Use::Simulated}, 0, 1, false);
}

LinkOption LinkOption::rate(const QString& key, const QString& name, const std::vector<int>& rates,
                            const QString& refusal) {
    LinkOption option{key, name, Use::Usual, {"auto"}};
    for (const int each : rates)
        option.choices << QString::number(each);
    option.check = [choices = option.choices, refusal](const QString& text) -> Result<> {
        if (text == "auto" || choices.contains(QString::number(text.toLongLong())))
            return {};
        return usageError(refusal.arg(text, choices.mid(1).join(", ")));
    };
    return option;
}

Result<LinkSettings> LinkSettings::parse(const QString& text, const std::vector<LinkOption>& options) {
    LinkSettings settings;
    for (const QString& part : text.split('&', Qt::SkipEmptyParts)) {
        const auto given = Assignment::parse(part);
        VB_TRY(given);
        const auto option = std::ranges::find(options, given->name.toLower(), &LinkOption::key);
        if (option == options.end() || option->use == LinkOption::Use::Secret)
            return unknownOption(given->name.toLower(), options);
        const QString value = option->choices.isEmpty() ? given->text : given->text.toLower();
        if (!option->check && !option->choices.contains(value))
            return usageError(Msg::tr("The link option %1 must be %2 or %3.")
                                  .arg(option->key, option->choices.mid(0, option->choices.size() - 1).join(", "),
                                       option->choices.back()));
        VB_TRY(option->check ? option->check(value) : Result<>());
        settings.values_[option->key] = value;
        settings.isForSimulation_ = settings.isForSimulation_ || option->use == LinkOption::Use::Simulated;
    }
    return settings;
}

std::optional<double> LinkSettings::number(const QString& key) const {
    const auto given = parseNumber(text(key));
    return given ? std::optional(given->number) : std::nullopt;
}

} // namespace vb
