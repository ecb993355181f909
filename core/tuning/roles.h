#pragma once

#include "core/formats/problems.h"
#include "core/tuning/identify.h"
#include "core/tuning/settings.h"

namespace vb {
class Fields;
}

/// Which parameters of a device do what, from its family's tuning.toml. The fields are explained in docs/tuning.md.
namespace vb::tuning {

/// A figure that parameters hold, or that is fixed.
struct Source {
    /// One, or one for each direction.
    QStringList keys;
    double fixed = 0;
    /// From the parameter's unit to the model's.
    double scale = 1;
    /// A whole number that multiplies it.
    QString multiplier;
    /// While this parameter is 0, so is the figure.
    QString enabledBy;

    bool exists() const { return !keys.isEmpty(); }
    const QString& key(std::size_t side) const { return side == 0 ? keys.front() : keys.back(); }
    QStringList allKeys() const;
    double valueIn(const Settings& settings, std::size_t side = 0) const;
};

/// From a number, one key or two, or a table with "keys". It leaves `source` alone if the field is absent.
void readSource(Fields& fields, const char* name, Source& source);

/// A setting without which the model does not hold.
struct Need {
    QStringList keys;
    std::vector<Raw> values;
    QString reason;
};

Result<> checkNeeds(const std::vector<Need>& needs, const Settings& settings);

struct LoopRoles {
    /// The integral gain is the parameter, 1 over it, or P over it. A time of 0 switches it off.
    enum class Integral : std::uint8_t { Rate, Time, ResetTime };
    /// The parameter is the height of the decaying kick, or its area.
    enum class Derivative : std::uint8_t { Gain, Time };

    QString name;
    QString assumed;
    /// Its signals.
    QString setpoint = "setpoint";
    QString feedback = "actual";
    Source p;
    Source i;
    Source d;
    Source dTime;
    /// Those that the manual allows, the likeliest first.
    std::vector<Integral> integrals{Integral::Rate};
    Derivative derivative = Derivative::Gain;
    Source feedForward;
    Source rateFeedForward;
    Source ramp{.fixed = unlimited};
    Source innerWindow;
    Source outerWindow{.fixed = unlimited};
    Source keepsIntegral{.fixed = 1};
    Source deadband;
    /// Imin or its like, and what it would be at the full output.
    Source compensation;
    Source full{.fixed = 1};
    /// The output saturates at an error of `high` less `low`, with a gain of 1.
    Source low;
    Source high{.fixed = unlimited};
    bool unipolar = false;
    std::vector<Plant::Kind> plants{Plant::Kind::Lag, Plant::Kind::Integrator};
    Profile profile = Profile::Known;
    std::optional<double> plantGain;
    std::vector<Need> needs;

    /// The parameters that a proposal may change.
    QStringList gainKeys() const;
    QStringList allKeys() const;
};

struct DitherRoles {
    QString assumed;
    /// Either may be empty.
    QString amplitude;
    QString frequency;
    /// A parameter that must be 1 for them to act.
    QString enabledBy;
    /// What is tried unless the user chooses, in the parameters' units.
    std::vector<double> amplitudes;
    std::vector<double> frequencies;

    QStringList allKeys() const;
};

/// How an open-loop amplifier makes up for the overlap. Each source has the positive direction first.
struct OverlapRoles {
    QString assumed;
    /// Imin or its like. It may be missing.
    Source compensation;
    /// What the compensation would be at the set value `fullSetpoint`, times `gain`.
    Source full;
    Source gain{.fixed = 1};
    double fullSetpoint = 100;
    /// The set value below which nothing is driven.
    Source threshold;
    std::vector<Need> needs;

    QStringList allKeys() const;
};

/// The two points by which a sensor's signal is scaled: the values, and the signal at each.
struct SensorRoles {
    QString assumed;
    QString low;
    QString high;
    QString signalLow;
    QString signalHigh;

    QStringList allKeys() const { return {low, high, signalLow, signalHigh}; }
};

struct Roles {
    /// Each write goes to memory that wears.
    bool nonVolatile = false;
    std::optional<LoopRoles> loop;
    std::optional<DitherRoles> dither;
    /// Only an open-loop valve has it. Such a device measures nothing itself.
    std::optional<OverlapRoles> overlap;
    std::optional<SensorRoles> sensor;
};

/// For the present mode, and the loop that has this set value. A family without a tuning.toml has none.
Result<Roles> rolesOf(const Description& description, const Layout& layout, const QString& setpoint = "setpoint");
/// They are of no use if it adds a problem.
Roles readRoles(const TomlFile& source, const Layout& layout, Problems& problems, const QString& setpoint = "setpoint");
/// An entry that names a parameter which a mode lacks is passed over there. This finds those that no mode has.
void checkRoleKeys(const TomlFile& source, const Layout& everyParameter, Problems& problems);

} // namespace vb::tuning
