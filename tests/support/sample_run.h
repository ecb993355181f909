#pragma once

#include "core/production/results/run_record.h"

namespace vb::test {

/// A DSV's run, `number` minutes after 08:00 UTC on 2 March 2026. It fails if the rise time is above 0.2 s.
inline RunRecord sampleRun(int number, const QString& serialNumber, double riseTime = 0.125) {
    using Status = StepRecord::Status;
    const Measurement rise{"Rise time", riseTime, "s", 0.05, 0.2};
    const Document::Plot plot{
        "Step to 40 %",
        "Time [s]",
        "Spool [%]",
        {{"Set value", {{0, 0}, {0, 40}, {0.5, 40}}}, {"Actual", {{0, 0}, {0.2, 41.5}, {0.5, 40}}}}};
    const QString reason = rise.passed() ? QString() : "The rise time is above its limit.";
    return {.id = QString("run-%1").arg(number),
            .serialNumber = serialNumber,
            .started = QDateTime(QDate(2026, 3, 2), QTime(8, 0), Qt::UTC).addSecs(qint64{60} * number),
            .seconds = 12.5,
            .station = "EOL 1",
            .operatorName = "Jürgen",
            .recipe = "DSV standard",
            .recipeHash = QString(64, 'a'),
            .toolVersion = "0.1.0",
            .family = "dsv",
            .device = "Wandfluh DSV at 6",
            .verdict = rise.passed() ? Verdict::Pass : Verdict::Fail,
            .reason = reason,
            .steps = {{"Identity", Status::Passed, {}, 0.5, {{"Supply", 24.1, "V", 21, std::nullopt}}},
                      {"Step test", rise.passed() ? Status::Passed : Status::Failed, reason, 3, {rise}, {plot}}},
            .parameters = QString("format = \"valvebench-parameters\"\nversion = 1\nfamily = \"dsv\"\n\n[parameters]\n"
                                  "dither_frequency = \"%1 Hz\"\n")
                              .arg(rise.passed() ? 125 : 50)};
}

} // namespace vb::test
