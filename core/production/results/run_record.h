#pragma once

#include "core/model/document.h"

#include <QDateTime>

#include <map>
#include <optional>

namespace vb {

enum class Verdict : std::uint8_t { Aborted, Pass, Fail };

/// "aborted", "pass" or "fail", as JSON and the database have it.
inline QString keyOf(Verdict verdict) {
    return QStringList{"aborted", "pass", "fail"}.at(static_cast<int>(verdict));
}

struct Measurement {
    /// Unique within a recipe, so that it can be followed from unit to unit.
    QString name;
    double value = 0;
    QString unit;
    std::optional<double> min;
    std::optional<double> max;

    bool operator==(const Measurement&) const = default;
    /// False for a value that is not a number.
    bool passed() const { return value >= min.value_or(value) && value <= max.value_or(value); }
};

struct StepRecord {
    enum class Status : std::uint8_t { NotRun, Passed, Failed, Aborted };

    QString name;
    Status status = Status::NotRun;
    QString message;
    double seconds = 0;
    std::vector<Measurement> measurements;
    /// Thinned to a few hundred points a line.
    std::vector<Document::Plot> plots;
};

/// All that is kept of one unit's run.
struct RunRecord {
    /// A UUID, made when the run starts.
    QString id;
    QString serialNumber;
    QDateTime started;
    double seconds = 0;
    QString station;
    QString operatorName;
    QString recipe;
    /// SHA-256, in hexadecimal, of the recipe and the files that it names.
    QString recipeHash;
    QString toolVersion;
    QString family;
    /// The device's title and link.
    QString device;
    bool simulated = false;
    Verdict verdict = Verdict::Aborted;
    QString reason;
    std::vector<StepRecord> steps;
    /// The parameters as read back, as the text of a parameter set; empty if they could not be read.
    QString parameters;
    /// The per-unit values, by key, whether or not a step used them.
    std::map<QString, QString> values;
};

} // namespace vb
