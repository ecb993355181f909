#pragma once

#include "core/formats/table.h"

#include <map>

namespace vb::scope {

/// What the user says of a file's times. What is empty is taken from the file.
struct TimeAxis {
    /// The code of an error that one of these would mend.
    static constexpr int inDoubt = 1;

    /// A title, or a number from 1.
    QString column;
    QString unit;
    /// The time between two rows, in seconds or with a unit, for a file without times.
    QString interval;
};

/// The times of a table's rows.
struct Clocks {
    /// In seconds, by the column that they come from, and NaN where a row has none. A column of values belongs to the
    /// nearest one on its left, or else to the first.
    std::map<qsizetype, std::vector<double>> times;
    /// The columns that hold times or dates.
    QList<qsizetype> columns;
    /// Each thing that had to be assumed.
    QStringList notes;

    qsizetype clockOf(qsizetype column) const;
};

/// Fails with a question where the column or its unit is in doubt.
Result<Clocks> findClocks(const Table& table, const DecimalStyle& style, const TimeAxis& given);

} // namespace vb::scope
