#pragma once

#include "core/formats/table.h"

namespace vb::scope {

/// An instrument's file, taken apart: `rows` are its samples, `remarks` all that stands before them, and `header` has a
/// title for every column, with any unit in brackets at its end.
Result<Table> parseSampleTable(const QString& text, const QString& source, std::optional<std::size_t> mostRows = {});

/// A number, a date or a time of day.
bool isSampleCell(const QString& cell);

struct ColumnTitle {
    explicit ColumnTitle(const QString& title);

    /// Without the unit. Other brackets stay.
    QString name;
    QString unit;
    /// The name says that it is a time, in one of several languages.
    bool namesTime = false;
    /// From a unit of time anywhere in it, as in "timestamp_ms".
    std::optional<double> seconds;
};

} // namespace vb::scope
