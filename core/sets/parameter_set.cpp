#include "core/sets/parameter_set.h"

#include "core/procedures/unit_check.h"
#include "core/procedures/writing.h"
#include "core/sets/history.h"

namespace vb {
namespace {

/// For a device whose bus tells it, and whose parameters do not.
void addSerialNumber(const Device& device, ParameterSet& set) {
    const Fact* serial = findKey(device.unit().facts, "serial_number");
    if (serial != nullptr && set.serialNumber().isEmpty())
        set.identity.emplace_back(serial->key, serial->value);
}

Result<ParameterSet> readSet(Device& device, bool insists, const Task& task) {
    VB_TRY(device.parameterAccess());
    ParameterSet set = emptySetOf(device);
    std::vector<const Parameter*> wanted;
    for (const Parameter& each : set.layout->parameters) {
        if (each.role == Role::Local)
            set.values[each.key] = set.layout->selectors.at(each.key);
        else if (isSetting(each) || identifies(device.description(), each))
            wanted.push_back(&each);
    }
    const std::uint64_t losses = device.process().losses();
    const std::vector<Reading> readings = device.read(wanted, task);
    if (task.cancelled())
        return cancelledError();
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        const Parameter& parameter = *wanted[i];
        if (readings[i] && isSetting(parameter)) {
            set.values[parameter.key] = *readings[i];
            rememberRead(device, parameter, *readings[i]);
        } else if (readings[i]) {
            set.identity.emplace_back(parameter.key, parameter.quantity.format(*readings[i]));
        } else if (readings[i].error().kind != ErrorKind::Absent && isSetting(parameter)) {
            // After a failure of the link every later reading carries its error, even if the link is back by now.
            const bool isLinkFailure =
                !device.linkState() ||
                (!readings.back() && i + 1 < wanted.size() &&
                 readings.back().error().message == readings[i].error().message && !readings[i + 1]);
            if (insists || isLinkFailure)
                return about(parameter.key, readings[i].error());
            set.leftOut << parameter.key;
        }
    }
    // The unit may have been changed between two of the readings.
    VB_TRY(device.process().losses() != losses ? confirmSameUnit(device, task) : Result<>());
    const auto hasSetting = [&](const Parameter* each) { return set.values.contains(each->key); };
    const auto isWantedSetting = [](const Parameter* each) { return isSetting(*each); };
    if (insists && std::ranges::any_of(wanted, isWantedSetting) && std::ranges::none_of(wanted, hasSetting))
        return deviceError(Msg::tr("The device told none of its settings. %1")
                               .arg(readings.back() ? QString() : readings.back().error().message)
                               .trimmed());
    addSerialNumber(device, set);
    return set;
}

} // namespace

QString ParameterSet::identityOf(const QString& key) const {
    const auto found = std::ranges::find(identity, key, &std::pair<QString, QString>::first);
    return found != identity.end() ? found->second : QString();
}

QString ParameterSet::serialNumber() const {
    // The second is how vendors' files spell it.
    const QString own = identityOf("serial_number");
    return own.isEmpty() ? identityOf("serialnumber") : own;
}

bool identifies(const Description& description, const Parameter& parameter) {
    return parameter.isOnDevice() && !isSetting(parameter) && parameter.quantity.unit.isEmpty() &&
           description.nameplate.contains(parameter.key);
}

Result<Raw> convertValue(Raw value, const Quantity& from, const Quantity& to) {
    return isSameScale(from, to) ? value : to.parse(from.formatWithUnit(value));
}

QHash<QString, const Parameter*> indexOf(const Layout& layout) {
    QHash<QString, const Parameter*> index;
    index.reserve(static_cast<qsizetype>(layout.parameters.size()));
    for (const Parameter& each : layout.parameters)
        index.insert(each.key, &each);
    return index;
}

std::shared_ptr<const Layout> resolveWith(const Description& description, const Values& base, const Values& values) {
    Values all = base;
    for (const QString& key : description.selectors)
        if (values.contains(key))
            all[key] = values.at(key);
    auto layout = description.resolve(all);
    Values existing = base;
    for (const auto& [key, value] : all)
        if (layout->parameter(key) != nullptr)
            existing[key] = value;
    return existing == all ? layout : description.resolve(existing);
}

Result<> checkValue(const Parameter& parameter, Raw value, const Values& values) {
    const Quantity& quantity = parameter.quantity;
    const Result<> legal = quantity.isNumber() ? quantity.check(value) : quantity.parse(textOf(value)).map([](Raw) {});
    if (!legal)
        return about(parameter.key, legal.error());
    return checkBounds(parameter, value, values);
}

ParameterSet emptySetOf(const Device& device) {
    ParameterSet set{.family = device.identity().family, .model = device.identity().model, .layout = device.layout()};
    if (historyOf(device)) {
        set.descriptionFile = historyOf(device)->descriptionFile();
        set.slots = historyOf(device)->slots();
    }
    for (const auto& [key, value] : set.layout->selectors) {
        const Parameter* parameter = set.layout->parameter(key);
        if (parameter != nullptr ? !isSetting(*parameter) : device.assumptions().contains(key))
            set.variant[key] = value;
    }
    for (const Fact& fact : device.busFacts()) {
        if (fact.key == "vendor_id" || fact.key == "device_id") {
            set.identity.emplace_back(fact.key, fact.value);
        } else if (fact.key == "identity") {
            set.identity.emplace_back("vendor_id", fact.value.section(", ", 0, 0));
            set.identity.emplace_back("product_code", fact.value.section(", ", 1));
        }
    }
    return set;
}

Result<ParameterSet> readSettings(Device& device, const Task& task) {
    return readSet(device, true, task);
}

Result<ParameterSet> readWillingSettings(Device& device, const Task& task) {
    return readSet(device, false, task);
}

ParameterSet defaultsOf(const ParameterSet& modes) {
    ParameterSet set{.family = modes.family,
                     .model = modes.model,
                     .descriptionFile = modes.descriptionFile,
                     .slots = modes.slots,
                     .variant = modes.variant,
                     .layout = modes.layout};
    for (const Parameter& each : set.layout->parameters)
        if (isSetting(each) && each.defaultValue)
            set.values[each.key] = *each.defaultValue;
    return set;
}

} // namespace vb
