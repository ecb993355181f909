#include "core/procedures/reading.h"

#include "core/procedures/unit_check.h"

namespace vb {
namespace {

Readings readParameters(Device& device, std::shared_ptr<const Layout> layout,
                        const std::vector<const Parameter*>& parameters, const Task& task) {
    std::vector<const Parameter*> remote;
    std::ranges::copy_if(parameters, std::back_inserter(remote), &Parameter::isOnDevice);
    const std::vector<Reading> answers = device.read(remote, task);
    Readings readings{.layout = std::move(layout)};
    for (std::size_t i = 0; i < remote.size(); ++i)
        if (answers[i])
            rememberRead(device, *remote[i], *answers[i]);
    auto answer = answers.begin();
    for (const Parameter* each : parameters)
        readings.items.push_back({each, each->isOnDevice() ? *answer++ : readings.layout->selectors.at(each->key)});
    return readings;
}

/// The selectors of the lowest write order that have not been asked for. Higher ones may depend on them.
std::vector<const Parameter*> nextSelectors(const Device& device, const Layout& layout,
                                            const std::set<QString>& asked) {
    std::map<int, std::vector<const Parameter*>> byOrder;
    for (const Parameter& each : layout.parameters)
        if (each.isOnDevice() && device.description().selectors.contains(each.key) && !asked.contains(each.key))
            byOrder[each.order].push_back(&each);
    return byOrder.empty() ? std::vector<const Parameter*>() : byOrder.begin()->second;
}

} // namespace

Result<> Readings::failure() const {
    for (const auto& [parameter, reading] : items)
        if (!reading && reading.error().kind != ErrorKind::Absent)
            return about(parameter->key, reading.error());
    return {};
}

Result<> awaitCycles(Device& device, std::uint64_t count, const Task& task) {
    const std::uint64_t wanted = device.process().cycles() + count;
    if (device.clock().wait(task, [&] { return device.process().cycles() >= wanted; }, 2s + count * 500ms))
        return {};
    if (task.cancelled())
        return cancelledError();
    VB_TRY(device.linkState());
    return deviceError(Msg::tr("%1 sends no process data.").arg(device.identity().title()));
}

Result<> refreshLayout(Device& device, const Task& task) {
    Values known = device.assumptions();
    std::set<QString> asked;
    auto layout = device.description().resolve(known);
    while (device.parameterAccess()) {
        const auto selectors = nextSelectors(device, *layout, asked);
        if (selectors.empty())
            break;
        const Readings readings = readParameters(device, layout, selectors, task);
        VB_TRY(readings.failure());
        for (const auto& [parameter, reading] : readings.items) {
            asked.insert(parameter->key);
            if (reading)
                known[parameter->key] = *reading;
            // Guessing a mode would give every later value the wrong address or scale.
            if (reading && parameter->quantity.isEnumeration() && parameter->order <= 10 &&
                !parameter->quantity.check(*reading))
                return deviceError(Msg::tr("The device reports %1 = %2, which its manual does not list. Is it a %3?")
                                       .arg(parameter->name, QString::number(*reading), device.identity().model));
        }
        layout = device.description().resolve(known);
    }
    device.setLayout(layout);
    return device.process().isLive() || !device.allows().watch ? Result<>() : awaitCycles(device, 1, task);
}

Result<const Parameter*> findParameter(const Description& description, const Layout& layout, const QString& name) {
    auto found = layout.lookUp(name);
    if (!found && findKey(description.everyParameter(), name.toLower()) != nullptr)
        return usageError(Msg::tr("%1 does not exist in the device's present mode.").arg(name));
    return found;
}

Result<Readings> readAll(Device& device, const Task& task) {
    VB_TRY(device.parameterAccess());
    const auto layout = device.layout();
    std::vector<const Parameter*> parameters;
    for (const Parameter& each : layout->parameters)
        if (each.readable)
            parameters.push_back(&each);
    return readParameters(device, layout, parameters, task);
}

Result<Readings> readNamed(Device& device, const QStringList& names, const Task& task) {
    VB_TRY(device.parameterAccess());
    const auto layout = device.layout();
    std::vector<const Parameter*> parameters;
    for (const QString& name : names) {
        const auto found = findParameter(device.description(), *layout, name);
        VB_TRY(found);
        if (!(*found)->readable)
            return usageError(Msg::tr("%1 can only be written.").arg((*found)->key));
        parameters.push_back(*found);
    }
    return readParameters(device, layout, parameters, task);
}

Readings readExisting(Device& device, const QStringList& keys, const Task& task) {
    const auto layout = device.layout();
    std::vector<const Parameter*> parameters;
    for (const QString& key : keys)
        if (const Parameter* each = layout->parameter(key);
            each != nullptr && each->readable && device.parameterAccess())
            parameters.push_back(each);
    return readParameters(device, layout, parameters, task);
}

Result<std::vector<Fault>> readDescribedFaults(Device& device, const Task& task) {
    const Description& description = device.description();
    const Snapshot now = device.process().snapshot();
    const auto valueOf = [&](const QString& key) -> Reading {
        if (const Signal* input = now.layout->signal(key))
            return now.value(*input);
        const Readings readings = readExisting(device, {key}, task);
        return readings.items.empty() ? 0 : readings.items.front().reading;
    };
    const Reading code = valueOf(description.reach.faultCode);
    VB_TRY(code);
    const Reading bits = valueOf(description.reach.faultBits);
    VB_TRY(bits);
    std::vector<Fault> faults;
    if (*code != 0)
        faults.push_back(description.fault(*code));
    for (int bit = 0; bit < 32; ++bit)
        if ((*bits >> bit & 1) != 0)
            faults.push_back(description.fault(bit));
    if (faults.empty() && now.isIn(State::Kind::Fault))
        faults.push_back(
            {0, "?", Msg::tr("A fault whose code cannot be read"), Msg::tr("Remove the cause, then reset the fault.")});
    return faults;
}

Result<Values> parseAssumptions(const Description& description, const QStringList& assignments) {
    Values values;
    for (const QString& text : assignments) {
        const auto assignment = Assignment::parse(text);
        VB_TRY(assignment);
        Layout selectors{.parameters = description.everyParameter(values)};
        std::erase_if(selectors.parameters,
                      [&](const auto& each) { return !description.selectors.contains(each.key); });
        const auto parameter = selectors.lookUp(assignment->name);
        if (!parameter)
            return about(Msg::tr("Only modes, units and local settings can be assumed"), parameter.error());
        const auto value = assignment->valueFor((*parameter)->quantity);
        if (!value)
            return about((*parameter)->key, value.error());
        values[(*parameter)->key] = *value;
    }
    return values;
}

} // namespace vb
