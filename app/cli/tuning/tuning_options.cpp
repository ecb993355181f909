#include "app/cli/tuning/tuning_options.h"

#include "app/wiring/families.h"
#include "core/model/units.h"

#include <QRegularExpression>

#include <cmath>

namespace vb::cli {
namespace {

struct SensorAddress {
    const Family* family;
    ConnectRequest request;
    QString link;
};

Result<SensorAddress> sensorAddress(const Options& options) {
    const QStringList parts = options.text("--sensor").split(':');
    const auto family = findFamily(parts.front());
    if (!family)
        return about("--sensor", family.error());
    bool addressed = false;
    bool numbered = true;
    const int address = parts.value(1).toInt(&addressed);
    const int module = parts.size() > 2 ? parts[2].toInt(&numbered) : 1;
    if (!addressed || !numbered || module < 1 || parts.size() > ((*family)->hasModules ? 3 : 2))
        return usageError(Msg::tr("--sensor is FAMILY:ADDRESS, or FAMILY:ADDRESS:MODULE, such as dsv:7."));
    return SensorAddress{*family,
                         {.address = address,
                          .module = (*family)->hasModules ? module : 0,
                          .descriptionFile = options.text("--sensor-description")},
                         options.has("--sensor-link") ? options.text("--sensor-link") : options.link};
}

/// A node is connected only once, so two of its modules come together.
Result<TuningDevices> connectModules(Invocation& run, const Family& family, const ConnectRequest& driven, int sensing) {
    DevicePtr sensor;
    Family both = family;
    both.connect = [&](const LinkPtr& link, ConnectRequest request,
                       const Task& task) -> Result<std::vector<DevicePtr>> {
        request.module = 0;
        const auto modules = family.connect(link, request, task);
        VB_TRY(modules);
        std::vector<DevicePtr> chosen;
        for (const int number : {driven.module, sensing}) {
            const auto found =
                std::ranges::find(*modules, number, [](const DevicePtr& each) { return each->identity().module; });
            if (found == modules->end())
                return deviceError(Msg::tr("The node has no module %1.").arg(number));
            chosen.push_back(*found);
        }
        sensor = chosen.back();
        return chosen;
    };
    return run.device(both, driven).map([&](const DevicePtr& device) { return TuningDevices{device, sensor}; });
}

} // namespace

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
    const auto alone = [&] { return run.device().map([](const DevicePtr& device) { return TuningDevices{device}; }); };
    if (!run.options.has("--sensor"))
        return alone();
    const auto sensor = sensorAddress(run.options);
    VB_TRY(sensor);
    const auto driven = run.request();
    VB_TRY(driven);
    if (sensor->link == run.options.link && sensor->family == *run.family() &&
        sensor->request.address == driven->address)
        return sensor->request.module == driven->module
                   ? alone()
                   : connectModules(run, *sensor->family, *driven, sensor->request.module);
    auto devices = alone();
    VB_TRY(devices);
    const auto sensing = run.wiring.open(sensor->link).and_then([&](const LinkPtr& link) {
        return sensor->family->connect(link, sensor->request, run.task);
    });
    if (!sensing)
        return about("--sensor", sensing.error());
    devices->sensor = sensing->front();
    return devices;
}

Result<tuning::Hookup> hookupOf(const Options& options, const TuningDevices& devices) {
    tuning::Hookup hookup{.feedback = {.device = devices.sensor, .rate = options.has("--rate")}};
    if (options.has("--signal"))
        hookup.setpoint = options.text("--signal").toLower();
    if (options.has("--feedback"))
        hookup.feedback.key = options.text("--feedback").toLower();
    const auto layout = (devices.sensor ? devices.sensor : devices.driven)->layout();
    const Signal* signal = layout->signal(hookup.feedback.key);
    const Parameter* polled = tuning::polledFeedback(*layout, hookup.feedback.key);
    if (signal != nullptr || polled != nullptr) {
        const QString& unit = (signal != nullptr ? signal->quantity : polled->quantity).unit;
        TuningOptions given(options);
        hookup.limits = {given.number("--min", unit, -tuning::unlimited),
                         given.number("--max", unit, tuning::unlimited)};
        VB_TRY(given.outcome());
    }
    return hookup;
}

} // namespace vb::cli
