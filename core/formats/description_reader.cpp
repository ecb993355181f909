#include "core/formats/description_reader.h"

#include "core/formats/toml_fields.h"

#include <list>

namespace vb {
namespace {

/// The fields that one table sets on a T.
template <typename T>
class Patch {
public:
    explicit Patch(Fields& fields) : fields(fields) {}

    template <typename V>
    void set(V T::* member, V value) {
        edits.push_back([member, value = std::move(value)](T& item) { item.*member = value; });
    }
    template <typename V>
    void read(const char* key, V T::* member) {
        if (fields.has(key))
            set(member, fields.get<V>(key));
    }
    void text(const char* key, QString T::* member) {
        if (fields.has(key))
            set(member, fields.text(key));
    }
    template <typename V>
    void pick(const char* key, V T::* member, const std::map<QString, V>& options) {
        if (fields.has(key))
            set(member, fields.pick(key, options));
    }
    std::function<void(T&)> finish() {
        return [edits = std::move(edits)](T& item) {
            for (const auto& edit : edits)
                edit(item);
        };
    }

    Fields& fields;
    std::vector<std::function<void(T&)>> edits;
};

template <typename T>
void readQuantity(Patch<T>& owner) {
    Patch<Quantity> patch(owner.fields);
    if (const QString type = patch.fields.get("type", QString()); type == "text" || type == "curve") {
        patch.set(&Quantity::encoding, type == "text" ? Quantity::Encoding::Text : Quantity::Encoding::Curve);
    } else if (!type.isEmpty()) {
        const int bits = patch.fields.pick<int>(
            "type", {{"u8", 8}, {"i8", -8}, {"u16", 16}, {"i16", -16}, {"u32", 32}, {"i32", -32}});
        patch.set(&Quantity::bits, std::abs(bits));
        patch.set(&Quantity::isSigned, bits < 0);
    }
    patch.read("length", &Quantity::length);
    patch.read("min", &Quantity::min);
    patch.read("max", &Quantity::max);
    patch.read("step", &Quantity::step);
    patch.read("unit", &Quantity::unit);
    patch.read("scale", &Quantity::scale);
    patch.read("offset", &Quantity::offset);
    patch.read("choices", &Quantity::choices);
    patch.read("bits", &Quantity::bitNames);
    patch.read("allowed", &Quantity::allowed);
    patch.read("rounds", &Quantity::rounds);
    patch.read("limit", &Quantity::isLimit);
    owner.edits.push_back([apply = patch.finish()](T& item) { apply(item.quantity); });
}

void readFields(Patch<Parameter>& patch) {
    Fields& fields = patch.fields;
    readQuantity(patch);
    patch.read("key", &Parameter::key);
    patch.text("name", &Parameter::name);
    patch.text("group", &Parameter::group);
    patch.text("help", &Parameter::help);
    patch.text("assumed", &Parameter::assumed);
    patch.read("default", &Parameter::defaultValue);
    patch.read("at_least", &Parameter::atLeast);
    patch.read("at_most", &Parameter::atMost);
    patch.read("order", &Parameter::order);
    patch.read("rereads", &Parameter::rereads);
    patch.read("shapes_setpoint", &Parameter::shapesSetpoint);
    patch.read("restore", &Parameter::restorable);
    patch.text("confirm", &Parameter::confirm);
    patch.read("confirm_for", &Parameter::confirmFor);
    patch.text("grid", &Parameter::grid);
    patch.text("column", &Parameter::column);
    patch.set(&Parameter::row, fields.number().value_or(0));
    patch.pick("role", &Parameter::role,
               {{"setting", Role::Setting},
                {"live", Role::Live},
                {"command", Role::Command},
                {"setpoint", Role::Setpoint},
                {"scratch", Role::Scratch},
                {"link", Role::Link},
                {"local", Role::Local}});
    patch.pick("access", &Parameter::readable, {{"rw", true}, {"r", true}, {"w", false}});
    patch.pick("access", &Parameter::writable, {{"rw", true}, {"r", false}, {"w", true}});
    if (!fields.has("address"))
        return;
    std::vector<int> address;
    for (const QString& part : fields.get<QString>("address").split(':')) {
        bool ok = false;
        address.push_back(part.toInt(&ok));
        if (!ok)
            fields.fail("an address is decimal numbers joined by colons");
    }
    patch.set(&Parameter::address, address);
}

void readFields(Patch<Signal>& patch) {
    using Kind = Signal::Kind;
    readQuantity(patch);
    patch.read("key", &Signal::key);
    patch.text("name", &Signal::name);
    patch.read("byte", &Signal::byte);
    patch.read("idle", &Signal::idle);
    patch.read("rest", &Signal::rest);
    patch.read("follows", &Signal::follows);
    patch.read("commit", &Signal::commit);
    patch.read("bench_only", &Signal::benchOnly);
    patch.read("implied", &Signal::implied);
    patch.pick("kind", &Signal::kind,
               {{"status", Kind::Status},
                {"input", Kind::Input},
                {"control", Kind::Control},
                {"setpoint", Kind::Setpoint},
                {"option", Kind::Option}});
}

void readFields(Patch<State>& patch) {
    using Kind = State::Kind;
    patch.read("key", &State::key);
    patch.text("name", &State::name);
    patch.text("help", &State::help);
    patch.read("mask", &State::mask);
    patch.read("value", &State::value);
    patch.read("x", &State::x);
    patch.read("y", &State::y);
    patch.read("driven", &State::driven);
    patch.pick("kind", &State::kind,
               {{"off", Kind::Off}, {"holding", Kind::Holding}, {"running", Kind::Running}, {"fault", Kind::Fault}});
}

void readFields(Patch<Transition>& patch) {
    patch.read("from", &Transition::from);
    patch.read("to", &Transition::to);
    patch.text("name", &Transition::name);
    patch.read("control", &Transition::control);
    patch.read("action", &Transition::action);
    patch.read("skippable", &Transition::skippable);
}

std::vector<ActionStep> readSteps(Fields& owner, const char* key) {
    using Kind = ActionStep::Kind;
    std::vector<ActionStep> steps;
    for (Fields& fields : owner.tables(key)) {
        steps.push_back({.kind = fields.pick<Kind>("do", {{"write", Kind::Write},
                                                          {"output", Kind::Output},
                                                          {"arguments", Kind::Arguments},
                                                          {"await", Kind::Await},
                                                          {"hold", Kind::Hold},
                                                          {"adapter", Kind::Adapter}}),
                         .key = fields.get("key", QString()),
                         .value = fields.get("value", std::optional<Raw>()),
                         .set = fields.get<Raw>("set", 0),
                         .clear = fields.get<Raw>("clear", 0),
                         .toggle = fields.get<Raw>("toggle", 0),
                         .mask = fields.get<Raw>("mask", 0),
                         .mirrors = fields.get<Raw>("mirrors", 0),
                         .failMask = fields.get<Raw>("fail_mask", 0),
                         .timeout = fromSeconds(fields.get("timeout", 2.0)),
                         .failure = fields.text("failure")});
        fields.refuseUnknown();
    }
    return steps;
}

void readFields(Patch<Action>& patch) {
    patch.read("key", &Action::key);
    patch.text("name", &Action::name);
    patch.text("help", &Action::help);
    patch.text("confirm", &Action::confirm);
    patch.read("moves", &Action::moves);
    patch.read("rereads", &Action::rereads);
    patch.read("state", &Action::state);
    patch.read("only_in", &Action::onlyIn);
    patch.read("arguments", &Action::arguments);
    if (patch.fields.has("steps"))
        patch.set(&Action::steps, readSteps(patch.fields, "steps"));
    if (patch.fields.has("finally"))
        patch.set(&Action::finally, readSteps(patch.fields, "finally"));
}

void readFields(Patch<Notice>& patch) {
    using Kind = Notice::Kind;
    patch.text("text", &Notice::text);
    patch.pick(
        "kind", &Notice::kind,
        {{"info", Kind::Info}, {"warning", Kind::Warning}, {"control", Kind::Control}, {"blocks", Kind::Blocks}});
}

class DescriptionReader {
public:
    void read(const DescriptionSource& source) {
        Fields root(documents_.emplace_back(toml::parse(source.toml, source.name)), std::nullopt);
        if (root.has("template"))
            for (const auto& [name, node] : root.tableOf(*root.table().get("template")))
                templates_[QString::fromStdString(std::string(name.str()))] = &root.tableOf(node);
        description.name = root.get("name", description.name);
        description.nameplate = root.get("nameplate", description.nameplate);
        for (const QString& key : root.get("selectors", QStringList()))
            description.selectors.insert(key);
        readEntries(root, "parameter", description.parameters);
        readEntries(root, "signal", description.signals);
        readEntries(root, "state", description.states);
        readEntries(root, "transition", description.transitions);
        readEntries(root, "action", description.actions);
        readEntries(root, "notice", description.notices);
        for (Fields& fields : root.tables("fault")) {
            description.faults.push_back({fields.get<Raw>("code"), fields.get<QString>("label"),
                                          deviceText(fields.get<QString>("text")),
                                          deviceText(fields.get<QString>("remedy"))});
            fields.refuseUnknown();
        }
        root.refuseUnknown();
    }

    Description description;

private:
    static constexpr int deepestTemplate = 8;

    template <typename T>
    void readEntries(Fields& root, const char* key, std::vector<Variants<T>>& entries) {
        for (Fields& fields : root.tables(key)) {
            const auto range = fields.get("repeat", std::vector<int>{0, 0});
            if (range.size() != 2)
                fields.fail("\"repeat\" is a first and a last number");
            for (int number = range[0]; number <= range[1]; ++number) {
                Variants<T>& entry = entries.emplace_back();
                std::vector<typename Variants<T>::Layer> cases;
                collect(Fields(fields.table(), number), entry, cases, 0);
                entry.layers.insert(entry.layers.end(), cases.begin(), cases.end());
            }
        }
    }

    template <typename T>
    void collect(Fields fields, Variants<T>& entry, std::vector<typename Variants<T>::Layer>& cases, int depth) {
        for (const QString& name : fields.get("like", QStringList())) {
            if (!templates_.contains(name) || depth == deepestTemplate)
                fields.fail(QString("template \"%1\" is unknown or refers to itself").arg(name));
            collect(Fields(*templates_[name], fields.number()), entry, cases, depth + 1);
        }
        fields.has("repeat");
        if (fields.has("when"))
            entry.when = readCondition(fields);
        for (Fields& each : fields.tables("case"))
            cases.push_back({readCondition(each), readPatch<T>(each)});
        entry.layers.push_back({{}, readPatch<T>(fields)});
    }

    template <typename T>
    static std::function<void(T&)> readPatch(Fields& fields) {
        Patch<T> patch(fields);
        readFields(patch);
        fields.refuseUnknown();
        return patch.finish();
    }

    Condition readCondition(Fields& fields) {
        Condition condition = fields.condition();
        for (const auto& [key, values] : condition.terms)
            description.selectors.insert(key);
        return condition;
    }

    std::list<toml::table> documents_;
    std::map<QString, const toml::table*> templates_;
};

} // namespace

Result<Description> readDescription(const std::vector<DescriptionSource>& sources) {
    DescriptionReader reader;
    try {
        for (const DescriptionSource& source : sources)
            reader.read(source);
    } catch (const toml::parse_error& error) {
        return usageError(messageOf(error));
    }
    return std::move(reader.description);
}

} // namespace vb
