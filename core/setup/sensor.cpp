#include "core/setup/sensor.h"

#include "core/tuning/loop_tuning.h"

#include <numeric>

namespace vb::setup {
namespace {

double withinRange(const Quantity& quantity, double value) {
    return std::clamp(value, quantity.toEngineering(quantity.lowest()), quantity.toEngineering(quantity.highest()));
}

Failure reversed() {
    return deviceError(Msg::tr("The actual value goes the wrong way. Do not run the loop: check the sensor's "
                               "direction, and whether the solenoids are swapped."));
}

} // namespace

Result<Finding> teachSensor(Device& device, TaughtPoint first, TaughtPoint second, const Task& task) {
    const auto roles = tuning::rolesOf(device);
    VB_TRY(roles);
    if (!roles->sensor)
        return usageError(Msg::tr("In its present mode, this device has no sensor that can be taught."));
    const tuning::SensorRoles& sensor = *roles->sensor;
    const auto before = tuning::readSettings(device, sensor.allKeys(), task);
    VB_TRY(before);
    const double low = before->number(sensor.low);
    const double span = before->number(sensor.high) - low;
    if (span <= 0 || std::abs(second.shown - first.shown) < 0.1 * span || first.truly == second.truly)
        return usageError(Msg::tr("The two points must differ, and be at least a tenth of the sensor's range apart."));
    const double slope = (second.truly - first.truly) / (second.shown - first.shown);
    if (slope < 0)
        return usageError(Msg::tr(
            "The sensor's signal falls where the true value rises. Turn its direction round, then teach it again."));

    tuning::Settings after = *before;
    for (const auto& [valueKey, signalKey] :
         {std::pair(sensor.low, sensor.signalLow), {sensor.high, sensor.signalHigh}}) {
        // Where the true value at this end is more than the parameter holds, the signal's end moves inwards instead.
        const double truly =
            withinRange(before->quantity(valueKey), first.truly + slope * (before->number(valueKey) - first.shown));
        const double shown = first.shown + (truly - first.truly) / slope;
        after.setNearest(valueKey, truly);
        after.setNearest(signalKey, std::lerp(before->number(sensor.signalLow), before->number(sensor.signalHigh),
                                              (shown - low) / span));
    }
    return Finding{*before, after.differingFrom(*before), {sensor.assumed}};
}

Result<> checkDirection(Device& device, bool mayTakeControl, const Task& task) {
    const Snapshot now = device.process().snapshot();
    const Signal* setpoint = now.layout->signal("setpoint");
    const Signal* actual = now.layout->signal("actual");
    if (setpoint == nullptr || actual == nullptr || !setpoint->quantity.max ||
        !tuning::rolesOf(device).value_or(tuning::Roles()).loop)
        return usageError(Msg::tr("In its present mode, this device has no loop with a known range."));
    const Quantity& range = setpoint->quantity;
    const double lowest = range.toEngineering(range.lowest());
    const double highest = range.toEngineering(range.highest());
    const double from = withinRange(range, actual->quantity.toEngineering(now.value(*actual)));
    const double room = 0.02 * (highest - lowest);
    const double step = from < std::midpoint(lowest, highest) ? room : -room;
    double moved = 0;
    const auto watch = [&](const tuning::Response& response) {
        moved = response.size() > 0 ? (response.actual.back() - from) / step : 0;
    };
    const tuning::TestSetup setup{
        .limits = {from - 2 * room, from + 2 * room}, .onSamples = watch, .mayTakeControl = false};
    const auto work = [&](const Task& running) {
        return play(device, setup, {tuning::Waveform::Shape::Step, from, from + step, 1.5}, running).map(watch);
    };
    const Result<> played = runAndStop(device, mayTakeControl, task, work);
    if (moved < -0.3 && (played || device.process().snapshot().release == Release::Limit))
        return reversed();
    if (!played)
        return device.process().snapshot().release == Release::Limit ? about(reversed().value().message, played.error())
                                                                     : played;
    return moved > 0.3
               ? Result<>()
               : deviceError(Msg::tr(
                     "The actual value did not follow a small step. Check the sensor, the pressure and the gain."));
}

} // namespace vb::setup
