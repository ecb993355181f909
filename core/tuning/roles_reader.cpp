#include "core/formats/toml_fields.h"
#include "core/tuning/roles.h"

#include <QFile>

namespace vb::tuning {

void readSource(Fields& fields, const char* name, Source& source) {
    if (!fields.has(name))
        return;
    const toml::node& node = *fields.raw().get(name);
    if (node.is_number()) {
        source = {.fixed = fields.get<double>(name)};
        return;
    }
    if (node.is_table()) {
        Fields inner = *fields.table(name);
        source = {.keys = inner.get<QStringList>("keys"),
                  .scale = inner.get("scale", 1.0),
                  .multiplier = inner.get("multiplier", QString()),
                  .enabledBy = inner.get("enabled_by", QString())};
        inner.refuseUnknown();
    } else {
        source = {.keys = fields.get<QStringList>(name)};
    }
    if (source.keys.isEmpty() || source.keys.size() > 2)
        fields.complain(name, Msg::tr("\"%1\" needs one key or two.").arg(name));
}

namespace {

template <typename T>
void readWords(Fields& fields, const char* name, const std::map<QString, T>& words, std::vector<T>& values) {
    if (!fields.has(name))
        return;
    values.clear();
    const QStringList given = fields.texts(name);
    for (const QString& word : given)
        if (words.contains(word))
            values.push_back(words.at(word));
    if (!values.empty() && std::ssize(values) == given.size())
        return;
    QStringList known;
    for (const auto& each : words)
        known << each.first;
    fields.complain(
        name, Msg::tr("\"%1\" cannot be \"%2\". It is one of: %3.").arg(name, given.join(", "), known.join(", ")));
}

bool holdsIn(Fields& fields, const Layout& layout) {
    return fields.condition().holds(layout.selectors);
}

std::vector<Need> readNeeds(Fields& fields, const Layout& layout) {
    std::vector<Need> needs;
    for (Fields& need : fields.tables("need")) {
        needs.push_back(
            {need.get<QStringList>("keys"), need.get<std::vector<Raw>>("values"), need.translated("reason")});
        if (!holdsIn(need, layout))
            needs.pop_back();
        need.refuseUnknown();
    }
    return needs;
}

void readInto(Fields& fields, LoopRoles& loop) {
    using enum LoopRoles::Integral;
    loop.name = fields.translated("name");
    loop.setpoint = fields.get("setpoint", loop.setpoint);
    loop.feedback = fields.get("feedback", loop.feedback);
    const std::vector<std::pair<const char*, Source*>> sources{{"p", &loop.p},
                                                               {"i", &loop.i},
                                                               {"d", &loop.d},
                                                               {"d_time", &loop.dTime},
                                                               {"feedforward", &loop.feedForward},
                                                               {"rate_feedforward", &loop.rateFeedForward},
                                                               {"ramp", &loop.ramp},
                                                               {"inner_window", &loop.innerWindow},
                                                               {"outer_window", &loop.outerWindow},
                                                               {"keeps_integral", &loop.keepsIntegral},
                                                               {"deadband", &loop.deadband},
                                                               {"compensation", &loop.compensation},
                                                               {"full", &loop.full},
                                                               {"low", &loop.low},
                                                               {"high", &loop.high}};
    for (const auto& [name, source] : sources)
        readSource(fields, name, *source);
    if (!loop.p.exists() || loop.d.exists() != loop.dTime.exists())
        fields.complain("p", Msg::tr("A loop needs \"p\", and \"d\" needs \"d_time\"."));
    readWords(fields, "i_form", {{"rate", Rate}, {"time", Time}, {"reset_time", ResetTime}}, loop.integrals);
    readWords(fields, "plant", {{"lag", Plant::Kind::Lag}, {"integrator", Plant::Kind::Integrator}}, loop.plants);
    if (fields.has("d_form"))
        loop.derivative = fields.pick<LoopRoles::Derivative>(
            "d_form", {{"gain", LoopRoles::Derivative::Gain}, {"time", LoopRoles::Derivative::Time}});
    if (fields.has("profile"))
        loop.profile = fields.pick<Profile>("profile", {{"ramp", Profile::Ramp}, {"move", Profile::Move}});
    loop.plantGain = fields.get("plant_gain", std::optional<double>());
    loop.unipolar = fields.get("unipolar", false);
}

void readInto(Fields& fields, DitherRoles& dither) {
    dither.amplitude = fields.get("amplitude", QString());
    dither.frequency = fields.get("frequency", QString());
    dither.enabledBy = fields.get("enabled_by", QString());
    dither.amplitudes = fields.get("amplitudes", std::vector<double>());
    dither.frequencies = fields.get("frequencies", std::vector<double>());
}

void readInto(Fields& fields, OverlapRoles& overlap) {
    readSource(fields, "compensation", overlap.compensation);
    readSource(fields, "full", overlap.full);
    readSource(fields, "gain", overlap.gain);
    readSource(fields, "threshold", overlap.threshold);
    overlap.fullSetpoint = fields.get("full_setpoint", overlap.fullSetpoint);
}

void readInto(Fields& fields, SensorRoles& sensor) {
    sensor.low = fields.get<QString>("low");
    sensor.high = fields.get<QString>("high");
    sensor.signalLow = fields.get<QString>("signal_low");
    sensor.signalHigh = fields.get<QString>("signal_high");
}

/// The first entry that applies. All are read, so that a mistake shows in any mode.
template <typename T>
std::optional<T> readEntry(Fields& file, const char* name, const Layout& layout, const QString& setpoint = {}) {
    std::optional<T> found;
    for (Fields& fields : file.tables(name)) {
        T entry{.assumed = fields.translated("assumed")};
        readInto(fields, entry);
        if constexpr (requires { entry.needs; })
            entry.needs = readNeeds(fields, layout);
        bool applies = holdsIn(fields, layout);
        if constexpr (requires { entry.setpoint; })
            applies = applies && entry.setpoint == setpoint;
        fields.refuseUnknown();
        // A vendor's file may have replaced the parameters.
        const auto exists = [&](const QString& key) { return layout.parameter(key) != nullptr; };
        if (applies && !found && std::ranges::all_of(entry.allKeys(), exists))
            found = std::move(entry);
    }
    return found;
}

template <typename T>
void checkKeys(Fields& file, const char* name, const Layout& everyParameter) {
    for (Fields& fields : file.tables(name)) {
        T entry;
        readInto(fields, entry);
        QStringList keys = entry.allKeys();
        for (Fields& need : fields.tables("need"))
            keys << need.texts("keys");
        for (const QString& key : keys)
            if (const Parameter* found = everyParameter.parameter(key); found == nullptr || !found->quantity.isNumber())
                fields.complain(name, Msg::tr("There is no parameter \"%1\".").arg(key));
    }
}

} // namespace

Roles readRoles(const TomlFile& source, const Layout& layout, Problems& problems, const QString& setpoint) {
    Fields file(source.root, problems);
    Roles roles{.nonVolatile = file.flag("non_volatile"),
                .loop = readEntry<LoopRoles>(file, "loop", layout, setpoint),
                .dither = readEntry<DitherRoles>(file, "dither", layout),
                .overlap = readEntry<OverlapRoles>(file, "overlap", layout),
                .sensor = readEntry<SensorRoles>(file, "sensor", layout)};
    file.refuseUnknown();
    return roles;
}

void checkRoleKeys(const TomlFile& source, const Layout& everyParameter, Problems& problems) {
    Fields file(source.root, problems);
    checkKeys<LoopRoles>(file, "loop", everyParameter);
    checkKeys<DitherRoles>(file, "dither", everyParameter);
    checkKeys<OverlapRoles>(file, "overlap", everyParameter);
    checkKeys<SensorRoles>(file, "sensor", everyParameter);
}

Result<Roles> rolesOf(const Description& description, const Layout& layout, const QString& setpoint) {
    Problems problems;
    Roles roles = description.tuning ? readRoles(*description.tuning, layout, problems, setpoint) : Roles();
    if (!problems.empty())
        return errorOf(problems);
    return roles;
}

} // namespace vb::tuning
