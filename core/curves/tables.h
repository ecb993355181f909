#pragma once

#include "core/curves/rules.h"
#include "core/formats/table.h"

/// Points and measurements as text: CSV files, pasted cells and command line arguments.
namespace vb::curves {

constexpr qint64 curveTableLimit = 64 << 20;

/// The x and y columns of a table, from 0.
struct Columns {
    qsizetype x = 0;
    qsizetype y = 1;
};

/// By the usual names, or the only two with numbers. `xName` and `yName` choose others, by title or by number from 1.
Result<Columns> findColumns(const Table& table, const QString& xName = {}, const QString& yName = {});

/// Points as they were given, in raw values, before any rule is asked.
struct GivenPoints {
    Polyline line;
    /// For a message about each point: "FILE, line 3". Empty for points from no table.
    QStringList places;
};

Result<GivenPoints> pointsOfTable(const Rules& rules, const Table& table, Columns columns);
/// "25:0 50:50 100:100", in engineering units.
Result<GivenPoints> pointsOfText(const Rules& rules, const QString& text);
/// Two columns, the form of pointsOfText(), or one column with a y for each point of `present`.
Result<GivenPoints> pointsOfClipboard(const Rules& rules, const Points& present, const QString& text);

/// Rounded to the device's steps, and refused if they break a rule. Both end points may be left out if both are fixed.
Result<Points> takeExactly(const Rules& rules, const GivenPoints& given);
/// The points themselves if they are legal; otherwise the legal curve that comes nearest.
Result<Points> takeFitted(const Rules& rules, const GivenPoints& given);

QString pointsAsText(const Rules& rules, const Points& points);
QString pointsAsCsv(const Rules& rules, const Points& points);

struct Measurement {
    /// The set value, in the unit of the curve's x, against what was measured.
    std::vector<QPointF> samples;
    QString unit;
};

/// Rows in which either cell is empty are left out.
Result<Measurement> measurementOf(const Rules& rules, const Table& table, Columns columns);

} // namespace vb::curves
