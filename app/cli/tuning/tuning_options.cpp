#include "app/cli/tuning/tuning_options.h"

#include "core/model/units.h"
#include "core/tuning/analysis/response_file.h"

#include <QRegularExpression>

#include <cmath>

namespace vb::cli {

void TuningOptions::refuse(const QString& message) {
    if (outcome_)
        outcome_ = usageError(message);
}

double TuningOptions::convert(const QString& name, const QString& text, const QString& unit) {
    const auto parsed = parseNumber(text);
    const auto factor = parsed && !parsed->unit.isEmpty() ? unitFactor(parsed->unit, unit) : 1.0;
    if (parsed && factor && std::isfinite(parsed->number))
        return parsed->number * *factor;
    refuse(unit.isEmpty() ? Msg::tr("%1: \"%2\" is not a number.").arg(name, text)
                          : Msg::tr("%1: \"%2\" is not a number in %3.").arg(name, text, unit));
    return 0;
}

double TuningOptions::number(const QString& name, const QString& unit, std::optional<double> fallback) {
    if (options_.has(name))
        return convert(name, options_.text(name), unit);
    if (!fallback)
        refuse(Msg::tr("%1 is missing. Give the set values with --from and --to.").arg(name));
    return fallback.value_or(0);
}

std::vector<double> TuningOptions::numbers(const QString& name, const QString& unit) {
    static const QRegularExpression separator(R"(;|\s+(?=[\d.+-]))");
    const QStringList texts = options_.texts(name).join(';').split(separator, Qt::SkipEmptyParts);
    std::vector<double> values;
    values.reserve(static_cast<std::size_t>(texts.size()));
    for (const QString& text : texts) {
        // "50,100" could be one number or two.
        if (text.contains(','))
            refuse(Msg::tr("%1: separate the values with spaces, and write decimals with a point.").arg(name));
        values.push_back(convert(name, text, unit));
    }
    return values;
}

int TuningOptions::cycles() {
    const double count = number("--cycles", {}, 1);
    if (count >= 1 && count <= 100'000 && count == std::floor(count))
        return static_cast<int>(count);
    refuse(Msg::tr("--cycles is a whole number from 1 to 100000."));
    return 1;
}

int TuningOptions::word(const QString& name, const QStringList& words, int fallback) {
    const qsizetype place = words.indexOf(options_.text(name).toLower());
    if (place < 0 && options_.has(name))
        refuse(Msg::tr("%1 is one of: %2.").arg(name, words.join(", ")));
    return place < 0 ? fallback : static_cast<int>(place);
}

Result<TuningDevices> connectForTuning(Invocation& run) {
    const Options& options = run.options;
    if (!options.has("--sensor"))
        return run.device().map([](const DevicePtr& device) { return TuningDevices{device}; });
    auto sensor = run.furtherTarget(options.text("--sensor"),
                                    options.has("--sensor-link") ? options.text("--sensor-link") : options.link);
    if (!sensor)
        return about("--sensor", sensor.error());
    if (sensor->name.isEmpty()) {
        sensor->name = "--sensor";
        sensor->request.descriptionFile = options.text("--sensor-description");
    }
    const auto driven = run.target();
    VB_TRY(driven);
    return run.devices({*driven, *sensor}).map([](const std::vector<DevicePtr>& both) {
        return TuningDevices{both[0], both[1] != both[0] ? both[1] : nullptr};
    });
}

Result<tuning::TestSetup> testSetupOf(const Options& options, const TuningDevices& devices) {
    tuning::TestSetup setup{.feedback = {.device = devices.sensor, .rate = options.has("--rate")}};
    if (options.has("--signal"))
        setup.setpoint = options.text("--signal").toLower();
    if (options.has("--feedback"))
        setup.feedback.key = options.text("--feedback").toLower();
    const auto layout = (devices.sensor ? devices.sensor : devices.driven)->layout();
    const Signal* signal = layout->signal(setup.feedback.key);
    const Parameter* polled = tuning::polledFeedback(*layout, setup.feedback.key);
    if (signal != nullptr || polled != nullptr) {
        const QString& unit = (signal != nullptr ? signal->quantity : polled->quantity).unit;
        TuningOptions given(options);
        setup.limits = {given.number("--min", unit, -tuning::unlimited),
                        given.number("--max", unit, tuning::unlimited)};
        VB_TRY(given.outcome());
    }
    return setup;
}

Result<tuning::Response> responseIn(const QString& path, const Options& options) {
    QStringList notes;
    auto response = tuning::readResponse(
        path, {options.text("--setpoint-column"), options.text("--actual-column"), options.timeAxis}, &notes);
    for (const QString& note : notes)
        tell(note);
    return response;
}

} // namespace vb::cli
