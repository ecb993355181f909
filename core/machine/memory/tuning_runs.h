#pragma once

#include "core/tuning/loop_tuning.h"

#include <QDateTime>
#include <QPointF>

namespace vb {

/// A step test or a sweep, as it is kept with a device's history.
struct KeptRun {
    enum class Kind : std::uint8_t { Step, Sweep };

    Kind kind = Kind::Step;
    QDateTime time;
    /// The gains that it was measured with; empty if there are none.
    QString gains;
    /// Of a step: "rise_time", "overshoot", "settling_time" and "dead_time", each the worst of those that finished,
    /// and "unfinished_steps". Of a sweep: "bandwidth",
    /// "phase_90_frequency" and "peak". Those that it did not show are absent.
    std::map<QString, double> figures;
    /// The feedback over seconds, or the gain over hertz.
    std::vector<QPointF> points;
    QString unit;

    static KeptRun of(const tuning::StepRun& run);
    static KeptRun of(const tuning::FrequencyResponse& sweep);
};

/// It does nothing for a device without a history.
Result<> keepRun(const Device& device, const KeptRun& run);
/// The oldest first. Files that cannot be read are left out.
std::vector<KeptRun> keptRuns(const QString& historyFolder);

} // namespace vb
