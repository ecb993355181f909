#pragma once

#include "core/curves/polyline.h"
#include "core/formats/problems.h"
#include "core/model/description.h"

/// The curves of all families, under one set of rules. See docs/curves.md.
namespace vb::curves {

/// In raw values, counted away from zero even on a negative curve.
struct Point {
    Raw x = 0;
    Raw y = 0;
    bool operator==(const Point&) const = default;
};
using Points = std::vector<Point>;

struct Range {
    Raw low = 0;
    Raw high = 0;

    bool isFixed() const { return low == high; }
    bool holds(Raw value) const { return value >= low && value <= high; }
};

struct Axis {
    enum class Order : std::uint8_t { Any, NeverFalls, Rises };

    QString name;
    QString unit;
    /// Negative on a negative curve.
    double scale = 1;
    int decimals = 0;
    Raw step = 1;
    Raw full = 0;
    Order order = Order::Any;
    Raw Point::* member = &Point::x;
    /// For each point that the curve can have.
    std::vector<Range> ranges;
    /// Likewise; empty where no parameter of its own can be written.
    QStringList keys;

    double toEngineering(double raw) const { return raw == 0 ? 0 : raw * scale; }
    QString format(Raw raw) const;
    QString formatWithUnit(Raw raw) const { return format(raw) + ' ' + unit; }
    /// The nearest step.
    Raw snap(double raw) const;
    /// The least distance between neighbours on an ordered axis.
    Raw gap() const { return order == Order::Rises ? step : 0; }
    /// Where one point may go while the others stay.
    Range room(const Points& points, std::size_t index) const;
};

/// One curve as it is under the present modes.
struct Rules {
    /// With any other value, the device follows a built-in curve.
    struct Switch {
        Parameter parameter;
        Raw on = 1;
        Raw off = 0;
    };
    /// How a set value, in the unit of x, reaches the curve.
    struct Input {
        /// Empty if it is not in the process data.
        QString signal;
        /// The set values at x = 0 and at full x.
        double from = 0;
        double to = 100;
        /// The curve serves negative set values too.
        bool symmetric = false;
    };

    QString key;
    QString name;
    QString help;
    QStringList remarks;
    Axis x;
    Axis y;
    std::size_t fewest = 0;
    std::size_t most = 0;
    /// The manual's number of the first point.
    int firstNumber = 1;
    /// The parameter that holds all points, where one does.
    QString parameter;
    /// The first x of a new curve.
    Raw start = 0;
    /// Up to this raw x the device puts out nothing, whatever the points say.
    std::optional<double> threshold;
    std::optional<Switch> onOff;
    /// The key of its counterpart, if the device has one.
    QString mirror;
    Input input;
    /// The signal that shows y, if one does.
    QString output;

    int numberOf(std::size_t index) const { return firstNumber + static_cast<int>(index); }
    /// The raw x for a set value. It is negative if the set value is on the other side.
    double inputFor(double setValue) const;
    double setValueFor(double rawX) const;
};

/// The curves that exist in `layout`.
Result<std::vector<Rules>> rulesOf(const Description& description, const Layout& layout);
/// They are of no use if it adds a problem.
std::vector<Rules> readRules(const TomlFile& source, const Layout& layout, Problems& problems);

struct Breach {
    /// Nothing if it is the count that is wrong.
    std::optional<std::size_t> index;
    QString message;
};

/// The first rule that the points break.
std::optional<Breach> findBreach(const Rules& rules, const Points& points);
Result<> check(const Rules& rules, const Points& points);

/// What the device makes of legal points, in raw values.
Polyline lineOf(const Rules& rules, const Points& points);
/// What it does while the curve is switched off.
Polyline straightLine(const Rules& rules);

} // namespace vb::curves
