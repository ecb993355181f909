#pragma once

#include "core/formats/problems.h"
#include "core/link/family.h"
#include "core/procedures/firmware.h"
#include "core/sets/set_file.h"

/// What is done to each unit at the end of the line. docs/production.md describes the file.
namespace vb::recipe {

/// A parameter or an output with its value, as the file spells them. The text may hold {placeholders}.
struct Given {
    QString name;
    QString text;
    int line = 0;
};

struct Expectation {
    enum class Kind : std::uint8_t { OneOf, AtLeast, BusFact };

    Kind kind = Kind::OneOf;
    QString name;
    QStringList texts;
    int line = 0;
};

/// Something to measure, with its limits.
struct Measure {
    enum class Source : std::uint8_t { Signal, Parameter, Figure, Operator };
    enum class Statistic : std::uint8_t { Mean, Min, Max, Spread };

    QString name;
    Source source = Source::Signal;
    /// For a value that the operator reads, its unit.
    QString key;
    Statistic statistic = Statistic::Mean;
    /// With a unit if one was given; empty for no limit.
    QString min;
    QString max;
    int line = 0;
};

struct Identify {
    std::vector<Expectation> expectations;
    /// Labels of the faults that a good unit may report, with wildcards.
    QStringList allowedFaults;
};

struct Firmware {
    FirmwarePackage package;
    FirmwareOptions options;
};

struct Apply {
    SetFile set;
};

struct Set {
    std::vector<Given> values;
};

struct Address {
    Given to;
    /// The parameter that holds the address; empty to use the bus's own service.
    QString parameter;
};

struct Act {
    Given action;
    std::vector<Given> outputs;
    /// For a hold-to-run action.
    std::optional<Duration> hold;
};

/// Measures for `window`, after driving the outputs for `settle` if there are any.
struct Drive {
    std::vector<Given> outputs;
    Duration settle{};
    Duration window{};
};

/// A step or a slow ramp of the set value, there and back.
struct Sweep {
    enum class Kind : std::uint8_t { StepResponse, Hysteresis };

    Kind kind = Kind::StepResponse;
    Given from;
    Given to;
    /// At each level of a step; there and back for a ramp.
    Duration length{};
    /// The signal that is watched.
    QString feedback;
    /// The signal is meant to fall as the set value rises.
    bool inverted = false;
};

struct Prompt {
    Given text;
    /// What the simulated bench answers for a value.
    QString simulated;
};

struct Wait {
    Duration length{};
};

struct Store {};

struct PowerCycle {
    /// How long the unit must stay silent to count as switched off.
    Duration off{};
    /// For each of switching off and coming back.
    Duration timeout{};
};

struct Step {
    using Work =
        std::variant<Identify, Firmware, Apply, Set, Address, Act, Drive, Sweep, Prompt, Wait, Store, PowerCycle>;

    /// Its place in the file, from 1.
    int number = 0;
    int line = 0;
    QString name;
    /// The author accepts the warnings that a person would otherwise be asked about.
    bool acceptWarnings = false;
    std::vector<Measure> measures;
    Work work;
};

/// A text that differs from unit to unit.
struct UnitValue {
    QString key;
    QString name;
    /// It may hold the built-in placeholders. Without one, the value must be given.
    std::optional<QString> fallback;
    QString pattern;
    int line = 0;
};

} // namespace vb::recipe

namespace vb {

struct Recipe {
    static constexpr int format = 1;

    QString path;
    QString name;
    /// SHA-256 of the file, followed by the files that it names.
    QString hash;
    /// One of those given to readRecipe().
    const Family* family = nullptr;
    /// Where a new unit answers, unless the fixture says otherwise.
    std::optional<int> address;
    /// Without the address.
    ConnectRequest request;
    std::shared_ptr<const Description> description;
    QString serialPattern;
    bool refusesRetest = false;
    std::vector<recipe::UnitValue> values;
    std::vector<recipe::Step> steps;

    /// Whether it takes control, in any mode of the unit.
    bool moves(const recipe::Step& step) const;
    bool moves() const;
};

/// Reads a recipe and the files that it names, and checks all that can be checked without a unit. The error lists
/// every problem with its line and step.
Result<Recipe> readRecipe(const QString& path, const std::vector<Family>& families);

/// Whether the file has a [[step]], which tells it from a parameter set.
bool isRecipeFile(const QString& path);

/// "step 3 (Store)".
QString titleOf(const recipe::Step& step);
} // namespace vb
