#include "core/flow/chain.h"

#include "core/curves/values.h"
#include "core/formats/toml_fields.h"

namespace vb::flow {
namespace {

constexpr std::size_t mostStages = 30;

std::vector<Condition> conditionsIn(Fields& fields, const char* name) {
    std::vector<Condition> all;
    for (Fields& each : fields.tables(name)) {
        each.needs("when");
        all.push_back(each.condition());
        each.refuseUnknown();
    }
    return all;
}

Stage readStage(Fields& fields, const std::vector<curves::Rules>& curves) {
    using enum Stage::Kind;
    fields.needs("name");
    Stage stage{.name = fields.translated("name"),
                .kind = fields.pick<Stage::Kind>("kind", {{"other", Other},
                                                          {"ramp", Ramp},
                                                          {"deadband", Deadband},
                                                          {"scale", Scale},
                                                          {"curve", Curve},
                                                          {"limit", Limit},
                                                          {"currents", Currents},
                                                          {"controller", Controller},
                                                          {"dither", Dither}}),
                .parameters = fields.texts("parameters"),
                .off = conditionsIn(fields, "off"),
                .passes = conditionsIn(fields, "passes"),
                .live = fields.texts("live"),
                .feedback = fields.text("feedback"),
                .unit = fields.text("unit")};
    for (const char* name : {"up", "down", "threshold", "jump", "gain", "offset", "low", "high", "least", "most"})
        if (fields.has(name))
            readSource(fields, name, stage.figures[name]);
    for (const QString& key : fields.texts("curves"))
        if (const curves::Rules* rules = findKey(curves, key))
            stage.curves.push_back(*rules);
    return stage;
}

/// False if nothing of it is left in this mode.
bool fitToLayout(Stage& stage, const Layout& layout) {
    const auto isMissing = [&](const QString& key) { return layout.parameter(key) == nullptr; };
    const auto isUnknown = [&](const QString& key) { return isMissing(key) && layout.signal(key) == nullptr; };
    const bool hadParameters = !stage.parameters.isEmpty();
    stage.parameters.removeIf(isMissing);
    stage.live.removeIf(isUnknown);
    if (isUnknown(stage.feedback))
        stage.feedback.clear();
    if (std::ranges::any_of(stage.figures,
                            [&](const auto& each) { return std::ranges::any_of(each.second.allKeys(), isMissing); }))
        stage.figures.clear();
    return !hadParameters || !stage.parameters.isEmpty();
}

Chain readChain(Fields& fields, const Layout& layout, const std::vector<curves::Rules>& curves) {
    Chain chain{.assumed = fields.translated("assumed"),
                .input = fields.get<QString>("input"),
                .fullScale = fields.get("full_scale", 0.0)};
    std::vector<Fields> stages = fields.tables("stage");
    if (stages.size() > mostStages)
        fields.complain("stage", Msg::tr("A chain has at most %1 stages.").arg(mostStages));
    for (Fields& each : stages) {
        Stage stage = readStage(each, curves);
        if (each.condition().holds(layout.selectors) && fitToLayout(stage, layout))
            chain.stages.push_back(std::move(stage));
        each.refuseUnknown();
    }
    return chain;
}

/// The first that applies. All are read, so that a mistake shows in any mode.
Chain readChains(const Description& description, const Layout& layout, Problems& problems) {
    const auto curves = curves::rulesOf(description, layout).value_or(std::vector<curves::Rules>());
    std::optional<Chain> found;
    Fields file(description.flow->root, problems);
    for (Fields& fields : file.tables("chain")) {
        Chain chain = readChain(fields, layout, curves);
        if (fields.condition().holds(layout.selectors) && !found)
            found = std::move(chain);
        fields.refuseUnknown();
    }
    file.refuseUnknown();
    return found.value_or(Chain());
}

} // namespace

QStringList Stage::settingKeys() const {
    QStringList keys = parameters;
    for (const auto* conditions : {&off, &passes})
        for (const Condition& condition : *conditions)
            for (const auto& [key, values] : condition.terms)
                keys << key;
    for (const auto& [field, source] : figures)
        keys << source.allKeys();
    for (const curves::Rules& rules : curves)
        keys << keysOf(rules) << (rules.onOff ? QStringList{rules.onOff->parameter.key} : QStringList());
    keys.removeDuplicates();
    return keys;
}

QStringList Chain::settingKeys() const {
    QStringList keys;
    for (const Stage& stage : stages)
        keys << stage.settingKeys();
    keys.removeDuplicates();
    return keys;
}

QStringList Chain::liveKeys() const {
    QStringList keys{input};
    for (const Stage& stage : stages)
        keys << stage.live << stage.feedback;
    keys.removeAll(QString());
    keys.removeDuplicates();
    return keys;
}

Result<Chain> chainOf(const Description& description, const Layout& layout) {
    Problems problems;
    Chain chain = description.flow ? readChains(description, layout, problems) : Chain();
    if (!problems.empty())
        return errorOf(problems);
    return chain;
}

void checkChains(const Description& description, const Layout& everyParameter, Problems& problems) {
    if (!description.flow)
        return;
    readChains(description, *description.resolve(), problems);
    Problems toldAlready;
    Fields file(description.flow->root, toldAlready);
    for (Fields& chain : file.tables("chain"))
        for (Fields& stage : chain.tables("stage"))
            for (const QString& key : readStage(stage, {}).settingKeys())
                if (everyParameter.parameter(key) == nullptr && !description.selectors.contains(key))
                    Fields(stage.raw(), problems)
                        .complain("parameters", Msg::tr("There is no parameter \"%1\".").arg(key));
}

} // namespace vb::flow
