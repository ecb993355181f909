#include "core/tuning/roles.h"

namespace vb::tuning {
namespace {

QStringList keysOf(std::initializer_list<const Source*> sources, const std::vector<Need>& needs = {}) {
    QStringList keys;
    for (const Source* source : sources)
        keys << source->allKeys();
    for (const Need& need : needs)
        keys << need.keys;
    keys.removeDuplicates();
    return keys;
}

} // namespace

QStringList Source::allKeys() const {
    QStringList all = keys + QStringList{multiplier, enabledBy};
    all.removeAll(QString());
    return all;
}

double Source::valueIn(const Settings& settings, std::size_t side) const {
    if (!exists())
        return fixed;
    if (!enabledBy.isEmpty() && settings.values.at(enabledBy) == 0)
        return 0;
    return settings.number(key(side)) * scale * (multiplier.isEmpty() ? 1 : settings.number(multiplier));
}

Result<> checkNeeds(const std::vector<Need>& needs, const Settings& settings) {
    for (const Need& need : needs)
        for (const QString& key : need.keys)
            if (std::ranges::count(need.values, settings.values.at(key)) == 0)
                return usageError(
                    Msg::tr("%1 is %2. %3")
                        .arg(key, settings.quantity(key).formatWithUnit(settings.values.at(key)), need.reason));
    return {};
}

QStringList LoopRoles::gainKeys() const {
    return keysOf({&p, &i, &d, &dTime, &feedForward, &rateFeedForward, &innerWindow, &outerWindow, &compensation});
}

QStringList LoopRoles::allKeys() const {
    return keysOf({&p, &i, &d, &dTime, &feedForward, &rateFeedForward, &ramp, &innerWindow, &outerWindow,
                   &keepsIntegral, &deadband, &compensation, &full, &low, &high},
                  needs);
}

QStringList DitherRoles::allKeys() const {
    QStringList keys{amplitude, frequency, enabledBy};
    keys.removeAll(QString());
    return keys;
}

QStringList OverlapRoles::allKeys() const {
    return keysOf({&compensation, &full, &gain, &threshold}, needs);
}

} // namespace vb::tuning
