#include "core/curves/rules.h"
#include "core/formats/files.h"
#include "core/formats/toml_fields.h"

#include <QFile>

namespace vb::curves {
namespace {

QString rulesPath(const QString& family) {
    return QString(":/devices/%1/curves.toml").arg(family);
}

bool applies(Fields& fields, const Layout& layout) {
    return !fields.has("when") || fields.condition().holds(layout.selectors);
}

Fields part(Fields& fields, const char* key) {
    if (!fields.has(key))
        fields.fail(QString("\"%1\" is missing").arg(key));
    return Fields(fields.tableOf(*fields.table().get(key)));
}

Range rangeIn(Fields& fields, const char* key) {
    const auto ends = fields.get<std::vector<Raw>>(key);
    if (ends.size() != 2 || ends[0] > ends[1])
        fields.fail(QString("\"%1\" needs a lower and an upper number").arg(key));
    return {ends[0], ends[1]};
}

void takeScaling(Axis& axis, const Quantity& quantity) {
    axis.unit = quantity.unit;
    axis.scale = quantity.scale;
    axis.decimals = quantity.decimals();
    axis.step = quantity.step;
}

/// An axis with a parameter for each point. False if the layout has none of them.
bool readParameters(Fields& fields, const Rules& rules, const Layout& layout, Axis& axis) {
    const auto pattern = fields.get<QString>("key");
    const auto parameterOf = [&](std::size_t index) {
        return layout.parameter(QString(pattern).replace("{n}", QString::number(rules.numberOf(index))));
    };
    const Parameter* second = parameterOf(1);
    if (second == nullptr)
        return false;
    takeScaling(axis, second->quantity);
    for (std::size_t index = 0; index < rules.most; ++index) {
        const Parameter* parameter = parameterOf(index);
        if (parameter == nullptr && index > 0)
            fields.fail(QString("point %1 has no parameter").arg(rules.numberOf(index)));
        if (parameter != nullptr && parameter->isEditable()) {
            axis.ranges.push_back({parameter->quantity.lowest(), parameter->quantity.highest()});
            axis.keys[static_cast<qsizetype>(index)] = parameter->key;
        } else {
            const Raw fixed = parameter != nullptr ? parameter->defaultValue.value_or(0) : second->quantity.lowest();
            axis.ranges.push_back({fixed, fixed});
        }
        axis.full = std::max(axis.full, axis.ranges.back().high);
    }
    return true;
}

/// An axis of a curve that is one parameter, or else one with evenly spaced, fixed points.
void readStated(Fields& fields, const Rules& rules, Axis& axis) {
    takeScaling(axis, {.unit = fields.get<QString>("unit"), .scale = fields.get<double>("scale")});
    axis.full = fields.get<Raw>("max");
    if (axis.full <= 0 || axis.scale <= 0)
        fields.fail("max and scale must be above 0");
    axis.ranges.assign(rules.most, {0, axis.full});
    for (std::size_t index = 0; index < rules.most && rules.parameter.isEmpty(); ++index) {
        const Raw fixed = axis.full * static_cast<Raw>(index) / static_cast<Raw>(rules.most - 1);
        axis.ranges[index] = {fixed, fixed};
    }
    if (fields.has("first"))
        axis.ranges.front() = rangeIn(fields, "first");
}

bool readAxis(Fields fields, Rules& rules, const Layout& layout, Axis& axis) {
    axis.name = fields.text("name");
    axis.keys.resize(static_cast<qsizetype>(rules.most));
    if (fields.has("order"))
        axis.order = fields.pick<Axis::Order>(
            "order", {{"never_falls", Axis::Order::NeverFalls}, {"rises", Axis::Order::Rises}});
    if (!fields.has("key"))
        readStated(fields, rules, axis);
    else if (!readParameters(fields, rules, layout, axis))
        return false;
    if (&axis == &rules.x)
        rules.start = fields.get("start", axis.ranges.front().low);
    fields.refuseUnknown();
    return true;
}

void readSurroundings(Fields& fields, const Layout& layout, Rules& rules) {
    if (fields.has("switch")) {
        Fields entry = part(fields, "switch");
        const Parameter* parameter = layout.parameter(entry.get<QString>("key"));
        if (parameter == nullptr)
            entry.fail("the switch is no parameter");
        rules.onOff = {*parameter, entry.get<Raw>("on"), entry.get<Raw>("off")};
        entry.refuseUnknown();
    }
    if (fields.has("threshold")) {
        Fields entry = part(fields, "threshold");
        const Parameter* parameter = layout.parameter(entry.get<QString>("key"));
        if (applies(entry, layout) && parameter != nullptr && layout.selectors.contains(parameter->key))
            rules.threshold = parameter->quantity.toEngineering(layout.selectors.at(parameter->key)) / rules.x.scale;
    }
    rules.input.to = rules.x.toEngineering(static_cast<double>(rules.x.full));
    for (Fields& entry : fields.tables("input")) {
        const Rules::Input input{entry.get("signal", QString()), entry.get<double>("from"), entry.get<double>("to"),
                                 entry.get("symmetric", false)};
        if (input.from == input.to)
            entry.fail("from and to must differ");
        if (applies(entry, layout))
            rules.input = input;
        entry.refuseUnknown();
    }
    for (Fields& entry : fields.tables("remark"))
        if (applies(entry, layout))
            rules.remarks << entry.text("text");
}

std::optional<Rules> readCurve(Fields& fields, const Layout& layout) {
    Rules rules{.key = fields.get<QString>("key"),
                .name = fields.text("name"),
                .help = fields.text("help"),
                .y = {.member = &Point::y},
                .parameter = fields.get("parameter", QString()),
                .mirror = fields.get("mirror", QString()),
                .output = fields.get("output", QString())};
    const Parameter* whole = layout.parameter(rules.parameter);
    const bool isWhole = !rules.parameter.isEmpty();
    const Range span = rangeIn(fields, isWhole ? "count" : "numbers");
    rules.firstNumber = isWhole ? 1 : static_cast<int>(span.low);
    rules.most = static_cast<std::size_t>(span.high - rules.firstNumber + 1);
    rules.fewest = isWhole ? static_cast<std::size_t>(span.low) : rules.most;
    if (rules.fewest < 2 || rules.most > 50)
        fields.fail("a curve has 2 to 50 points");
    if (!applies(fields, layout) || (isWhole && whole == nullptr) ||
        !readAxis(part(fields, "x"), rules, layout, rules.x) || !readAxis(part(fields, "y"), rules, layout, rules.y))
        return std::nullopt;
    if (whole != nullptr && whole->quantity.scale < 0) {
        rules.x.scale *= -1;
        rules.y.scale *= -1;
    }
    readSurroundings(fields, layout, rules);
    fields.refuseUnknown();
    return rules;
}

} // namespace

bool hasCurves(const QString& family) {
    return QFile::exists(rulesPath(family));
}

Result<std::vector<Rules>> rulesOf(const QString& family, const Layout& layout) {
    if (!hasCurves(family))
        return {};
    return readFile(rulesPath(family), 1 << 20).and_then([&](const QByteArray& toml) {
        return parseRules(toml, rulesPath(family), layout);
    });
}

Result<std::vector<Rules>> parseRules(const QByteArray& toml, const QString& source, const Layout& layout) {
    try {
        const toml::table table = toml::parse(toml.toStdString(), source.toStdString());
        Fields file(table);
        std::vector<Rules> all;
        for (Fields& entry : file.tables("curve"))
            if (auto rules = readCurve(entry, layout))
                all.push_back(std::move(*rules));
        file.refuseUnknown();
        for (Rules& rules : all)
            if (findKey(all, rules.mirror) == nullptr)
                rules.mirror.clear();
        return all;
    } catch (const toml::parse_error& error) {
        return usageError(messageOf(error));
    }
}

} // namespace vb::curves
