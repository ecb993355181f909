#include "core/formats/entry_reader.h"

#include <cfloat>
#include <list>

namespace vb {
namespace {

/// The fields that one table sets on a T.
template <typename T>
class Patch {
public:
    Patch(Fields& fields, bool& isFloat) : fields(fields), isFloat(isFloat) {}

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
            set(member, fields.translated(key));
    }
    template <typename V>
    void pick(const char* key, V T::* member, const std::vector<std::pair<QString, V>>& options) {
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
    bool& isFloat;
    std::vector<std::function<void(T&)>> edits;
};

/// A raw value. For a float it is written as the number, and held as its bits.
template <typename T>
std::function<Raw(const Quantity&)> readRaw(Patch<T>& patch, const char* key) {
    const bool isFraction = patch.isFloat && patch.fields.raw()[key].is_floating_point();
    const Raw whole = isFraction ? 0 : patch.fields.template get<Raw>(key);
    const double number = isFraction ? std::clamp<double>(patch.fields.template get<double>(key), -FLT_MAX, FLT_MAX)
                                     : static_cast<double>(whole);
    return [=](const Quantity& quantity) {
        return quantity.encoding == Quantity::Encoding::Float ? floatBits(number) : whole;
    };
}

void readType(Patch<Quantity>& patch) {
    using enum Quantity::Encoding;
    if (!patch.fields.has("type"))
        return;
    struct Type {
        int bits;
        bool isSigned;
        Quantity::Encoding encoding = Integer;
    };
    const auto type = patch.fields.pick<Type>("type", {{"u16", {16, false}},
                                                       {"i16", {16, true}},
                                                       {"u8", {8, false}},
                                                       {"i8", {8, true}},
                                                       {"u32", {32, false}},
                                                       {"i32", {32, true}},
                                                       {"f32", {32, false, Float}},
                                                       {"text", {8, false, Text}},
                                                       {"curve", {16, false, Curve}}});
    patch.set(&Quantity::bits, type.bits);
    patch.set(&Quantity::isSigned, type.isSigned);
    patch.set(&Quantity::encoding, type.encoding);
    patch.isFloat = type.encoding == Float;
}

template <typename T>
void readQuantity(Patch<T>& owner) {
    Patch<Quantity> patch(owner.fields, owner.isFloat);
    readType(patch);
    for (const auto& [key, member] : {std::pair("min", &Quantity::min), {"max", &Quantity::max}})
        if (patch.fields.has(key))
            patch.edits.emplace_back(
                [member = member, raw = readRaw(patch, key)](Quantity& quantity) { quantity.*member = raw(quantity); });
    patch.read("length", &Quantity::length);
    patch.read("step", &Quantity::step);
    patch.read("unit", &Quantity::unit);
    patch.read("scale", &Quantity::scale);
    patch.read("offset", &Quantity::offset);
    patch.read("choices", &Quantity::choices);
    patch.read("bits", &Quantity::bitNames);
    patch.read("allowed", &Quantity::allowed);
    patch.read("rounds", &Quantity::rounds);
    patch.read("hexadecimal", &Quantity::hexadecimal);
    patch.read("limit", &Quantity::isLimit);
    owner.edits.push_back([apply = patch.finish()](T& item) { apply(item.quantity); });
}

std::vector<int> readAddress(Fields& fields) {
    const auto address = parseAddress(fields.get<QString>("address"));
    if (!address)
        fields.complain("address", Msg::tr("An address is numbers joined by colons."));
    return address.value_or(std::vector{0});
}

void readFields(Patch<Parameter>& patch) {
    Fields& fields = patch.fields;
    readQuantity(patch);
    patch.read("key", &Parameter::key);
    patch.text("name", &Parameter::name);
    if (fields.has("name"))
        patch.set(&Parameter::otherName, fields.inOtherLanguage("name"));
    patch.text("group", &Parameter::group);
    patch.text("help", &Parameter::help);
    patch.read("taught_by", &Parameter::taughtBy);
    patch.text("assumed", &Parameter::assumed);
    if (fields.has("default"))
        patch.edits.emplace_back(
            [raw = readRaw(patch, "default")](Parameter& item) { item.defaultValue = raw(item.quantity); });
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
    if (fields.has("access")) {
        const auto [readable, writable] = fields.pick<std::pair<bool, bool>>(
            "access", {{"rw", {true, true}}, {"r", {true, false}}, {"w", {false, true}}});
        patch.set(&Parameter::readable, readable);
        patch.set(&Parameter::writable, writable);
    }
    if (!fields.has("address"))
        return;
    patch.set(&Parameter::address, readAddress(fields));
    patch.set(&Parameter::hasHexIndex, fields.get<QString>("address").startsWith("0x"));
}

void readFields(Patch<Signal>& patch) {
    using Kind = Signal::Kind;
    readQuantity(patch);
    patch.read("key", &Signal::key);
    patch.text("name", &Signal::name);
    if (const auto byte = patch.fields.integer("byte", 0, 243))
        patch.set(&Signal::byte, static_cast<std::size_t>(*byte));
    if (const auto bit = patch.fields.integer("bit", 0, 7)) {
        patch.set(&Signal::skippedBits, 7 - *bit);
        patch.edits.emplace_back([](Signal& item) {
            item.quantity.bits = 1;
            item.quantity.isSigned = false;
        });
    }
    if (patch.fields.has("address"))
        patch.set(&Signal::address, readAddress(patch.fields));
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
    constexpr double longestTimeout = 24 * 3600;
    std::vector<ActionStep> steps;
    for (Fields& fields : owner.tables(key)) {
        const double timeout = fields.get("timeout", 2.0);
        if (timeout < 0 || timeout > longestTimeout)
            fields.complain("timeout", Msg::tr("\"%1\" must be a time in seconds, from 0 to a day.").arg("timeout"));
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
                         .timeout = fromSeconds(std::clamp(timeout, 0.0, longestTimeout)),
                         .failure = fields.translated("failure")});
        fields.refuseUnknown();
    }
    return steps;
}

void readFields(Patch<Action>& patch) {
    patch.read("key", &Action::key);
    patch.text("name", &Action::name);
    patch.text("group", &Action::group);
    patch.read("runs_row", &Action::runsRow);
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

} // namespace

template <typename T>
std::function<void(T&)> readLayer(Fields& fields, bool& isFloat) {
    Patch<T> patch(fields, isFloat);
    readFields(patch);
    fields.refuseUnknown();
    return patch.finish();
}

template std::function<void(Parameter&)> readLayer(Fields&, bool&);
template std::function<void(Signal&)> readLayer(Fields&, bool&);
template std::function<void(State&)> readLayer(Fields&, bool&);
template std::function<void(Transition&)> readLayer(Fields&, bool&);
template std::function<void(Action&)> readLayer(Fields&, bool&);
template std::function<void(Notice&)> readLayer(Fields&, bool&);

} // namespace vb
