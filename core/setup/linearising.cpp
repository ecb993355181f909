#include "core/setup/linearising.h"

#include "core/curves/edits.h"
#include "core/curves/linearise.h"
#include "core/curves/values.h"
#include "core/model/units.h"
#include "core/procedures/motion.h"
#include "core/tuning/valve_tuning.h"

#include <numeric>

namespace vb::setup {
namespace {

using Measure = std::function<Result<>(curves::Measurement&, const Task&)>;

Result<Finding> lineariseWith(Device& device, const LinearisingPlan& plan, const Measure& measure, const Task& task) {
    const auto layout = device.layout();
    const auto all = curves::rulesOf(device.description(), *layout);
    VB_TRY(all);
    const auto rules = std::ranges::find_if(*all, [&](const curves::Rules& each) {
        return each.input.signal == plan.setup.setpoint && each.inputFor(std::midpoint(plan.from, plan.to)) > 0;
    });
    if (rules == all->end() || plan.from * plan.to < 0)
        return usageError(
            Msg::tr("The device has no curve for these set values. From and To must be on one side of zero."));
    const auto held = curves::readCurves(device, *all, task);
    VB_TRY(held);
    const auto active = activeLine(*rules, *held);
    VB_TRY(active);

    curves::Measurement measurement;
    VB_TRY(runAndStop(device, plan.setup.mayTakeControl, task,
                      [&](const Task& running) { return measure(measurement, running); }));
    const auto result = tuning::asMeasured(
        linearise(*rules, measurement, *active, openingOf(*rules, pointsIn(*rules, *held).value_or(curves::Points()))));
    VB_TRY(result);

    Finding finding{{layout, *held}, valuesOf(*rules, result->points), result->warnings, true};
    finding.remarks.prepend(Msg::tr("Largest error: %1 % of the span before, and %2 % predicted after.")
                                .arg(formatNumber(result->errorBefore, 2), formatNumber(result->errorAfter, 2)));
    if (const Result<> mayGoOn = checkSwitchingOn(*all, *rules, finding.before.with(finding.wanted).values); !mayGoOn)
        finding.remarks << mayGoOn.error().message;
    else if (const auto& onOff = rules->onOff)
        finding.wanted[onOff->parameter.key] = onOff->on;
    return finding;
}

} // namespace

Result<Finding> lineariseByHand(Device& device, const LinearisingPlan& plan, const Guide& guide, const Task& task) {
    constexpr int fewest = 5;
    constexpr int most = 50;
    if (plan.points < fewest || plan.points > most)
        return usageError(Msg::tr("Take from %1 to %2 points.").arg(fewest).arg(most));
    const auto layout = device.layout();
    const auto output = layout->lookUpOutput(plan.setup.setpoint);
    VB_TRY(output);
    const Quantity& range = (*output)->quantity;
    for (const double level : {plan.from, plan.to})
        VB_TRY(range.check(tuning::nearestRaw(range, level)));
    const auto measure = [&](curves::Measurement& measurement, const Task& running) -> Result<> {
        for (int point = 0; point < plan.points; ++point) {
            const Raw setpoint = tuning::nearestRaw(range, std::lerp(plan.from, plan.to, point / (plan.points - 1.0)));
            const Prompt prompt{point + 1,
                                plan.points,
                                Msg::tr("Wait until the gauge is steady, and enter what it shows."),
                                Msg::tr("Next point"),
                                range.toEngineering(setpoint),
                                range.unit};
            VB_TRY(applyOutputs(device, {{plan.setup.setpoint, setpoint}}, running));
            Answer answer;
            while (answer.kind != Answer::Kind::Mark && answer.kind != Answer::Kind::Skip) {
                VB_TRY(holdFor(device, guidePeriod, running));
                answer = guide(prompt);
            }
            if (answer.kind == Answer::Kind::Mark)
                measurement.samples.emplace_back(prompt.value, answer.number);
        }
        return {};
    };
    return lineariseWith(device, plan, measure, task);
}

Result<Finding> lineariseBySensor(Device& device, const LinearisingPlan& plan, const Task& task) {
    const tuning::Waveform ramp{tuning::Waveform::Shape::Triangle, plan.from, plan.to, plan.period};
    VB_TRY(checkRun(device, plan.setup, ramp));
    VB_TRY(checkSensor(device, plan.setup));
    const auto measure = [&](curves::Measurement& measurement, const Task& running) {
        tuning::TestSetup setup = plan.setup;
        setup.mayTakeControl = false;
        return play(device, setup, ramp, running).map([&](const tuning::Response& response) {
            measurement.unit = response.actualUnit;
            for (std::size_t i = 0; i < response.size(); ++i)
                measurement.samples.emplace_back(response.setpoint[i], response.actual[i]);
        });
    };
    return lineariseWith(device, plan, measure, task);
}

} // namespace vb::setup
