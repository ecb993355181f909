#include "app/cli/devices/commands.h"
#include "app/cli/json.h"
#include "core/machine/memory/assumptions.h"
#include "core/model/units.h"
#include "core/procedures/actions.h"
#include "core/procedures/storing.h"
#include "core/procedures/writing.h"

namespace vb::cli {
namespace {

Result<std::shared_ptr<const Description>> offlineDescription(const Invocation& run) {
    const auto family = run.family();
    VB_TRY(family);
    return (*family)->describe({.descriptionFile = run.options.description, .slots = run.options.slots});
}

/// Refuses a key that no mode has, without waiting for the bus.
Result<> checkNames(const Invocation& run, const QStringList& names) {
    const auto family = run.family();
    VB_TRY(family);
    if ((*family)->files != nullptr)
        return {};
    const Layout everything{.parameters = (*(*family)->describe({}))->everyParameter()};
    for (const QString& name : names) {
        if (!name.startsWith('@')) {
            VB_TRY(everything.lookUp(name));
        }
    }
    return {};
}

QString shownValue(const Invocation& run, const Parameter& parameter, Raw raw) {
    return run.options.raw && parameter.quantity.isNumber() ? QString::number(raw)
                                                            : parameter.quantity.formatWithUnit(raw);
}

Result<> storeAndTell(Device& device, const Task& task) {
    const auto layout = device.layout();
    if (findKey(layout->actions, "store") == nullptr && device.parameterAccess()) {
        tell(Msg::tr("This device has no store command, and needs none."));
        return {};
    }
    VB_TRY(storeParameters(device, task));
    tell(Msg::tr("Stored."));
    return {};
}

} // namespace

Result<> params(Invocation& run) {
    const auto description = offlineDescription(run);
    VB_TRY(description);
    const auto assumed = parseAssumptions(**description, run.options.assume);
    VB_TRY(assumed);
    const std::vector<Parameter> parameters =
        assumed->empty() ? (*description)->everyParameter() : (*description)->resolve(*assumed)->parameters;
    QJsonArray json;
    std::vector<QStringList> table{
        {Msg::tr("Key"), Msg::tr("Address"), Msg::tr("Access"), Msg::tr("Name"), Msg::tr("Range")}};
    for (const Parameter& each : parameters) {
        if (!(each.key + ' ' + each.name + ' ' + each.group).contains(run.options.filter, Qt::CaseInsensitive))
            continue;
        json << describeJson(each);
        table.push_back({each.key, each.addressText(),
                         QString(each.readable ? "r" : "-") + (each.isEditable() ? "w" : "-"), each.name,
                         each.quantity.rangeText()});
    }
    run.print({{"parameters", json}}, table);
    return {};
}

Result<> get(Invocation& run) {
    if (run.options.all == !run.options.arguments.isEmpty())
        return usageError(Msg::tr("Name the parameters to read, or give --all."));
    VB_TRY(checkNames(run, run.options.arguments));
    const auto device = run.device();
    VB_TRY(device);
    const auto readings =
        run.options.all ? readAll(**device, run.task) : readNamed(**device, run.options.arguments, run.task);
    VB_TRY(readings);

    std::map<QString, QJsonArray> lists{{"parameters", {}}, {"local", {}}, {"absent", {}}, {"unread", {}}};
    std::vector<QStringList> table;
    for (const auto& [parameter, reading] : readings->items) {
        const bool absent = !reading && reading.error().kind == ErrorKind::Absent;
        if (reading)
            lists[run.options.all && parameter->role == Role::Local ? "local" : "parameters"]
                << valueJson(*parameter, *reading);
        else
            lists[absent ? "absent" : "unread"] << parameter->key;
        const QString missing = absent ? Msg::tr("(not on this device)") : Msg::tr("(not read)");
        table.push_back({parameter->key,
                         parameter->role == Role::Local ? Msg::tr("(assumed)") : parameter->addressText(),
                         reading ? shownValue(run, *parameter, *reading) : missing});
    }
    QJsonObject json;
    for (const auto& [name, list] : lists)
        json[name] = list;
    run.print(json, table);
    if (!run.options.all && !lists["absent"].isEmpty())
        return deviceError(Msg::tr("%1 is not on this device.").arg(lists["absent"].first().toString()));
    return readings->failure();
}

Result<> set(Invocation& run) {
    std::vector<Assignment> assignments;
    QStringList names;
    for (const QString& argument : run.options.arguments) {
        const auto assignment = Assignment::parse(argument, run.options.raw);
        VB_TRY(assignment);
        names << assignments.emplace_back(*assignment).name;
    }
    VB_TRY(checkNames(run, names));
    const auto device = run.device();
    VB_TRY(device);
    const auto plan = planWrites(**device, assignments, run.task);
    VB_TRY(plan);
    if (!plan->confirmations.isEmpty() && !run.options.yes)
        return usageError(
            Msg::tr("%1\nNothing was written. Add --yes to go ahead.").arg(plan->confirmations.join('\n')));

    const auto before = (*device)->layout();
    const WriteReport report = applyWrites(**device, *plan, run.task);
    QJsonArray json;
    std::vector<QStringList> table;
    for (const auto& [parameter, requested, taken, roundedFrom] : report.written) {
        const QString asked =
            roundedFrom.isEmpty() && taken != requested ? shownValue(run, parameter, requested) : roundedFrom;
        if (!asked.isEmpty() && run.options.json)
            tell(Msg::tr("%1 is %2 (asked for %3).").arg(parameter.key, shownValue(run, parameter, taken), asked));
        json << valueJson(parameter, taken);
        table.push_back({parameter.key, parameter.addressText(), shownValue(run, parameter, taken),
                         asked.isEmpty() ? QString() : Msg::tr("(asked for %1)").arg(asked)});
        if (parameter.role == Role::Local && !run.machine && !run.connections.areKept())
            tell(
                Msg::tr("%1 is not kept by the device, and applied to this call only. Give it each time with --assume, "
                        "or keep it in a machine file.")
                    .arg(parameter.key));
    }
    run.print({{"parameters", json}}, table);
    tellNewNotices(*before, *(*device)->layout());
    noteAssumptions(**device);
    VB_TRY(report.outcome);
    const auto isOnDevice = [](const Written& each) { return each.parameter.role != Role::Local; };
    if (!run.options.store && std::ranges::any_of(report.written, isOnDevice) &&
        findKey((*device)->layout()->actions, "store") != nullptr)
        tell(Msg::tr("Not stored: the values may last only until the device is switched off. Use \"valvectl store\"."));
    return run.options.store ? storeAndTell(**device, run.task) : Result<>();
}

Result<> storeAll(Invocation& run) {
    const auto device = run.device();
    VB_TRY(device);
    VB_TRY(storeAndTell(**device, run.task));
    run.print({{"stored", true}}, {});
    return {};
}

Result<> calculate(Invocation& run) {
    const auto description = offlineDescription(run);
    VB_TRY(description);
    const QStringList& arguments = run.options.arguments;
    const Calculator* calculator = findKey((*description)->calculators, arguments.value(0).toLower());
    if (calculator == nullptr) {
        QStringList usages;
        for (const Calculator& each : (*description)->calculators) {
            usages << "  " + each.key;
            for (const Calculator::Input& input : each.inputs)
                usages.back() += QString(" %1=%2").arg(input.key).arg(input.initial);
            usages << "      " + each.help;
        }
        return usageError(usages.isEmpty() ? Msg::tr("This family has no calculators.")
                                           : Msg::tr("Name one of these calculators:\n%1").arg(usages.join('\n')));
    }
    std::vector<double> numbers;
    numbers.reserve(calculator->inputs.size());
    for (const Calculator::Input& input : calculator->inputs)
        numbers.push_back(input.initial);
    for (const QString& argument : arguments.mid(1)) {
        const Calculator::Input* input = findKey(calculator->inputs, argument.section('=', 0, 0));
        const auto number = parseNumber(argument.section('=', 1));
        if (input == nullptr || !number || !number->unit.isEmpty())
            return usageError(
                Msg::tr("\"%1\" is not one of this calculator's inputs with a plain number.").arg(argument));
        numbers.at(static_cast<std::size_t>(input - calculator->inputs.data())) = number->number;
    }
    const auto values = calculator->calculate(numbers);
    VB_TRY(values);
    const auto layout = (*description)->resolve();
    QJsonArray json;
    std::vector<QStringList> table;
    for (const auto& [key, value] : *values) {
        json << valueJson(*layout->parameter(key), value);
        table.push_back({key + '=' + layout->parameter(key)->quantity.format(value)});
    }
    run.print({{"parameters", json}}, table);
    return {};
}

} // namespace vb::cli
