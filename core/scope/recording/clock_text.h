#pragma once

#include <QString>

#include <optional>

namespace vb::scope {

/// A date, a time of day, or both, as loggers spell them.
struct ClockText {
    /// Days since the year 2000. They differ only for a date such as 02/03/2024, which may be read either way.
    std::optional<qint64> dayFirst;
    std::optional<qint64> monthFirst;
    /// Since midnight, in UTC if a zone is given.
    std::optional<double> seconds;

    bool hasDate() const { return dayFirst || monthFirst; }
    static std::optional<ClockText> parse(const QString& text);
};

/// The seconds in a unit of time, in any usual spelling.
std::optional<double> secondsPer(const QString& unit);

} // namespace vb::scope
