#include "core/curves/rules.h"
#include "core/formats/toml_fields.h"

#include <QFile>

namespace vb::curves {
namespace {

bool applies(Fields& fields, const Layout& layout) {
    return fields.condition().holds(layout.selectors);
}

Range rangeIn(Fields& fields, const char* key) {
    const auto ends = fields.get<std::vector<int>>(key);
    if (ends.size() == 2 && ends[0] <= ends[1])
        return {ends[0], ends[1]};
    if (fields.has(key))
        fields.complain(key, Msg::tr("\"%1\" needs a lower and an upper number.").arg(key));
    return {};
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
        if (parameter == nullptr ? index > 0 : parameter->quantity.encoding != Quantity::Encoding::Integer) {
            fields.complain("key",
                            Msg::tr("Point %1 has no parameter that is a whole number.").arg(rules.numberOf(index)));
            return false;
        }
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
    axis.full = fields.get<int>("max");
    if (axis.full <= 0 || axis.scale <= 0)
        fields.complain("max", Msg::tr("\"max\" and \"scale\" must be above 0."));
    axis.ranges.assign(rules.most, {0, axis.full});
    for (std::size_t index = 0; index < rules.most && rules.parameter.isEmpty(); ++index) {
        const Raw fixed = axis.full * static_cast<Raw>(index) / static_cast<Raw>(rules.most - 1);
        axis.ranges[index] = {fixed, fixed};
    }
    if (fields.has("first"))
        axis.ranges.front() = rangeIn(fields, "first");
}

bool readAxis(Fields& curve, const char* key, Rules& rules, const Layout& layout, Axis& axis) {
    std::optional<Fields> table = curve.needs(key) ? curve.table(key) : std::nullopt;
    if (!table)
        return false;
    Fields& fields = *table;
    axis.name = fields.translated("name");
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
    for (Fields& entry : fields.tables("switch")) {
        const Parameter* parameter = layout.parameter(entry.get<QString>("key"));
        rules.onOff = {parameter != nullptr ? *parameter : Parameter(), entry.get<Raw>("on"), entry.get<Raw>("off")};
        if (parameter == nullptr)
            entry.complain("key", Msg::tr("There is no parameter \"%1\".").arg(entry.text("key")));
        entry.refuseUnknown();
    }
    for (Fields& entry : fields.tables("threshold")) {
        const Parameter* parameter = layout.parameter(entry.get<QString>("key"));
        if (applies(entry, layout) && parameter != nullptr && layout.selectors.contains(parameter->key))
            rules.threshold = parameter->quantity.toEngineering(layout.selectors.at(parameter->key)) / rules.x.scale;
    }
    rules.input.to = rules.x.toEngineering(static_cast<double>(rules.x.full));
    for (Fields& entry : fields.tables("input")) {
        const Rules::Input input{entry.get("signal", QString()), entry.get<double>("from"), entry.get<double>("to"),
                                 entry.get("symmetric", false)};
        if (input.from == input.to)
            entry.complain("to", Msg::tr("\"from\" and \"to\" must differ."));
        if (applies(entry, layout))
            rules.input = input;
        entry.refuseUnknown();
    }
    for (Fields& entry : fields.tables("remark"))
        if (applies(entry, layout))
            rules.remarks << entry.translated("text");
}

std::optional<Rules> readCurve(Fields& fields, const Layout& layout) {
    Rules rules{.key = fields.get<QString>("key"),
                .name = fields.translated("name"),
                .help = fields.translated("help"),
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
    if (rules.fewest < 2 || rules.most > 50 || span.low < 0 || span.high > 10000) {
        fields.complain(isWhole ? "count" : "numbers", Msg::tr("A curve has 2 to 50 points."));
        return std::nullopt;
    }
    if (whole != nullptr && whole->quantity.encoding != Quantity::Encoding::Curve)
        fields.complain("parameter", Msg::tr("%1 is not of the type curve.").arg(whole->key));
    if (!applies(fields, layout) || (isWhole && whole == nullptr) || !readAxis(fields, "x", rules, layout, rules.x) ||
        !readAxis(fields, "y", rules, layout, rules.y))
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

std::vector<Rules> readRules(const TomlFile& source, const Layout& layout, Problems& problems) {
    Fields file(source.root, problems);
    std::vector<Rules> all;
    for (Fields& entry : file.tables("curve"))
        if (auto rules = readCurve(entry, layout))
            all.push_back(std::move(*rules));
    file.refuseUnknown();
    for (Rules& rules : all)
        if (findKey(all, rules.mirror) == nullptr)
            rules.mirror.clear();
    return all;
}

Result<std::vector<Rules>> rulesOf(const Description& description, const Layout& layout) {
    Problems problems;
    std::vector<Rules> all =
        description.curves ? readRules(*description.curves, layout, problems) : std::vector<Rules>();
    if (!problems.empty())
        return errorOf(problems);
    return all;
}

} // namespace vb::curves
