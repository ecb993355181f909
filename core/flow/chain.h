#pragma once

#include "core/curves/rules.h"
#include "core/tuning/roles.h"

/// The way from set value to solenoid, from a family's flow.toml. The fields are explained in docs/descriptions.md.
namespace vb::flow {

struct Stage {
    enum class Kind : std::uint8_t { Other, Ramp, Deadband, Scale, Curve, Limit, Currents, Controller, Dither };

    QString name;
    Kind kind = Kind::Other;
    /// The most telling first.
    QStringList parameters;
    /// On raw values of parameters. It is bypassed if any of `off` holds, and changes nothing if any of `passes` does.
    std::vector<Condition> off;
    std::vector<Condition> passes;
    /// Signals or live parameters: what leaves it, perhaps for each solenoid, and a controller's actual value.
    QStringList live;
    QString feedback;
    /// By the names of their fields. Without them, what leaves it is not known.
    std::map<QString, tuning::Source> figures;
    /// For the positive side, then perhaps the negative one.
    std::vector<curves::Rules> curves;
    /// Of what leaves it, if that is not the set value's.
    QString unit;

    /// Every parameter that decides what it does.
    QStringList settingKeys() const;
};

struct Chain {
    /// What of its order is stated by the manual, and what is inferred.
    QString assumed;
    QString input;
    /// In the input's unit; 0 if it has none.
    double fullScale = 0;
    std::vector<Stage> stages;

    QStringList settingKeys() const;
    QStringList liveKeys() const;
};

/// For the present mode. It has no stages if the family describes none.
Result<Chain> chainOf(const Description& description, const Layout& layout);
/// Adds a problem for each mistake, and for each key that no mode has.
void checkChains(const Description& description, const Layout& everyParameter, Problems& problems);

} // namespace vb::flow
