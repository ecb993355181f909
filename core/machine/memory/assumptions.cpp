#include "core/machine/memory/assumptions.h"

#include "core/machine/memory/notebook.h"
#include "core/procedures/reading.h"

namespace vb {

QStringList lastingAssumptions(QStringList assumptions) {
    assumptions.removeIf(
        [](const QString& each) { return each.trimmed().startsWith("start_setpoint", Qt::CaseInsensitive); });
    return assumptions;
}

QStringList assumptionsOf(const Device& device, const QStringList& given) {
    QStringList all = given;
    const auto layout = device.layout();
    for (const auto& [key, value] : device.assumptions()) {
        const Parameter* parameter = layout->parameter(key);
        if (parameter == nullptr || parameter->role != Role::Local)
            continue;
        all.removeIf([&](const QString& each) {
            return each.section('=', 0, 0).trimmed().compare(parameter->key, Qt::CaseInsensitive) == 0;
        });
        // A choice's name may be in the user's language.
        Quantity plain = parameter->quantity;
        plain.choices.clear();
        all << key + '=' + plain.format(value);
    }
    return lastingAssumptions(all);
}

std::vector<Parameter> unconfirmedAssumptions(const Device& device) {
    std::vector<Parameter> found;
    const Values stated = device.assumptions();
    // Those that shape the set value block control until they are stated.
    for (const auto layout = device.layout(); const Parameter& each : layout->parameters)
        if (each.role == Role::Local && !each.assumed.isEmpty() && !each.shapesSetpoint && !stated.contains(each.key))
            found.push_back(each);
    return found;
}

void noteAssumptions(const Device& device) {
    const auto layout = device.layout();
    for (const auto& [key, value] : device.assumptions())
        if (const Parameter* each = layout->parameter(key);
            each != nullptr && each->role == Role::Local && !each->assumed.isEmpty())
            std::ignore = Notebook::of(device).note("assumed", key, static_cast<qint64>(value));
}

Values assumedEarlier(const Device& device) {
    Values earlier;
    const QJsonObject noted = Notebook::of(device).page("assumed");
    for (const auto layout = device.layout(); const Parameter& each : layout->parameters)
        if (each.role == Role::Local && noted.contains(each.key) && !device.assumptions().contains(each.key))
            earlier[each.key] = noted[each.key].toInteger();
    return earlier;
}

Result<> applyAssumptions(Device& device, const QStringList& assumptions, const Task& task) {
    if (assumptions.isEmpty())
        return {};
    const auto values = parseAssumptions(device.description(), assumptions);
    VB_TRY(values);
    for (const auto& [key, value] : *values)
        device.assume(key, value);
    return refreshLayout(device, task);
}

} // namespace vb
