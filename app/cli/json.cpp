#include "app/cli/json.h"

namespace vb::cli {
namespace {

/// Without the binary noise of the scaling.
QJsonValue engineering(const Quantity& quantity, Raw raw) {
    if (!quantity.isNumber())
        return textOf(raw);
    return QString::number(quantity.toEngineering(raw), 'g', quantity.encoding == Quantity::Encoding::Float ? 7 : 12)
        .toDouble();
}

QJsonArray namesJson(const std::vector<Named>& names, const char* numberKey) {
    QJsonArray array;
    for (const Named& each : names)
        array << QJsonObject{{numberKey, static_cast<qint64>(each.value)}, {"name", each.name}};
    return array;
}

} // namespace

QJsonObject valueJson(const QString& key, const Quantity& quantity, Raw raw) {
    return {{"key", key},
            {"value", engineering(quantity, raw)},
            {"unit", quantity.unit},
            {"raw", quantity.isNumber() ? QJsonValue(static_cast<qint64>(raw)) : QJsonValue()},
            {"text", quantity.formatWithUnit(raw)}};
}

QJsonObject valueJson(const Parameter& parameter, Raw raw) {
    QJsonObject json = valueJson(parameter.key, parameter.quantity, raw);
    json["name"] = parameter.name;
    json["address"] = parameter.addressText();
    return json;
}

QJsonObject valueJson(const Signal& signal, Raw raw) {
    QJsonObject json = valueJson(signal.key, signal.quantity, raw);
    json["name"] = signal.name;
    // Where the vendor says how finely a measured value is to be shown, that is its value.
    if (signal.quantity.shownDecimals && !signal.isOutput() && signal.quantity.choice(raw) == nullptr) {
        json["text"] = signal.quantity.formatMeasured(raw);
        json["value"] = signal.quantity.formatMeasured(raw).section(' ', 0, 0).toDouble();
    }
    return json;
}

QJsonObject describeJson(const Parameter& parameter) {
    const QStringList roles{"setting", "live", "command", "setpoint", "scratch", "link", "local"};
    const Quantity& quantity = parameter.quantity;
    QJsonObject json{{"key", parameter.key},
                     {"name", parameter.name},
                     {"unit", quantity.unit},
                     {"address", parameter.addressText()},
                     {"group", parameter.group},
                     {"role", roles.at(static_cast<int>(parameter.role))},
                     {"writable", parameter.isEditable()},
                     {"help", parameter.help}};
    if (quantity.isNumber() && !quantity.isEnumeration()) {
        json["min"] = engineering(quantity, quantity.lowest());
        json["max"] = engineering(quantity, quantity.highest());
        json["step"] = engineering({.scale = quantity.scale}, quantity.step);
    }
    if (parameter.defaultValue)
        json["default"] = engineering(quantity, *parameter.defaultValue);
    if (!quantity.choices.empty())
        json["choices"] = namesJson(quantity.choices, "value");
    if (!quantity.bitNames.empty())
        json["bits"] = namesJson(quantity.bitNames, "bit");
    if (!parameter.assumed.isEmpty())
        json["assumed"] = parameter.assumed;
    return json;
}

QString stateKey(const Snapshot& snapshot) {
    const QString stateless = snapshot.layout->states.empty() ? "DATA_EXCHANGE" : "UNKNOWN";
    return snapshot.state != nullptr ? snapshot.state->key : stateless;
}

QJsonArray signalsJson(const Snapshot& snapshot) {
    QJsonArray array;
    for (const Signal& signal : snapshot.layout->signals) {
        QJsonObject json = valueJson(signal, snapshot.value(signal));
        if (!snapshot.hasValue(signal))
            for (const char* key : {"value", "raw", "text"})
                json[key] = QJsonValue();
        array << json;
    }
    return array;
}

} // namespace vb::cli
