#pragma once

#include "app/cli/invocation.h"
#include "core/tuning/valve_tuning.h"

namespace vb::cli {

/// Reads the options of "tune". The first mistake is kept, and the values read after it mean nothing.
class TuningOptions {
public:
    explicit TuningOptions(const Options& options) : options_(options) {}

    /// In `unit`, or in any that converts to it. Without a fallback, the option is required.
    double number(const QString& name, const QString& unit, std::optional<double> fallback = std::nullopt);
    /// Separated by spaces or semicolons, or by giving the option again.
    std::vector<double> numbers(const QString& name, const QString& unit);
    int cycles();
    /// The place of the option's word among `words`.
    int word(const QString& name, const QStringList& words, int fallback);

    const Result<>& outcome() const { return outcome_; }

private:
    double convert(const QString& name, const QString& text, const QString& unit);
    void refuse(const QString& message);

    const Options& options_;
    Result<> outcome_;
};

struct TuningDevices {
    DevicePtr driven;
    /// Null unless the feedback comes from another device.
    DevicePtr sensor;
};

Result<TuningDevices> connectForTuning(Invocation& run);
Result<tuning::TestSetup> testSetupOf(const Options& options, const TuningDevices& devices);

/// By the options that name its columns. It tells what had to be assumed.
Result<tuning::Response> responseIn(const QString& path, const Options& options);

} // namespace vb::cli
