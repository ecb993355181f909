#include "core/production/motion_steps.h"

#include "core/procedures/actions.h"
#include "core/production/limits.h"
#include "core/scope/sampler.h"
#include "core/tuning/measuring.h"
#include "core/tuning/roles.h"
#include "core/tuning/wording.h"

#include <QMap>

#include <cmath>

namespace vb::recipe {
namespace {

constexpr std::size_t plotBuckets = 150;

/// With the least and the greatest point of each stretch, so that a spike stays.
Document::Plot::Line thinnedLine(const QString& name, std::span<const double> x, std::span<const double> y) {
    Document::Plot::Line line{.name = name};
    const std::size_t stretch = x.size() / plotBuckets + 1;
    for (std::size_t start = 0; start < x.size(); start += stretch) {
        const auto part = y.subspan(start, std::min(stretch, x.size() - start));
        const auto [low, high] = std::ranges::minmax_element(part);
        for (const auto each : std::set{low, high})
            if (!std::isnan(*each))
                line.points.emplace_back(x[start + static_cast<std::size_t>(each - part.begin())], *each);
    }
    return line;
}

QString axisLabel(const QString& name, const QString& unit) {
    return unit.isEmpty() ? name : QString("%1 (%2)").arg(name, unit);
}

/// The set value shares the plot only if it shares the unit.
Document::Plot timePlot(const QString& title, const QString& signal, const tuning::Response& response) {
    Document::Plot plot{title, axisLabel(Msg::tr("Time"), "s"), axisLabel(signal, response.actualUnit), {}};
    if (!response.setpoint.empty() && response.setpointUnit == response.actualUnit)
        plot.lines.push_back(thinnedLine(Msg::tr("Set value"), response.time, response.setpoint));
    plot.lines.push_back(thinnedLine(signal, response.time, response.actual));
    return plot;
}

double statisticOf(std::span<const double> values, Measure::Statistic statistic) {
    if (values.empty() || std::ranges::any_of(values, [](double each) { return std::isnan(each); }))
        return std::nan("");
    const auto [low, high] = std::ranges::minmax(values);
    return std::array{tuning::mean(values), low, high, high - low}.at(static_cast<std::size_t>(statistic));
}

Result<> addMeasurement(const StepContext& context, const Measure& measure, const QString& unit, double value) {
    auto measurement = limitsOf(measure, unit);
    VB_TRY(measurement);
    measurement->value = tidied(value);
    context.record.measurements.push_back(*measurement);
    return {};
}

Result<> takeControlFor(const StepContext& context) {
    context.unit.forgetSettings();
    return takeControl(context.device(), context.task.cancelFlag, context.task);
}

/// One drive or measure step.
class Measuring {
public:
    Measuring(const Drive& drive, const StepContext& context)
        : drive_(drive), context_(context), device_(context.device()), layout_(device_.layout()) {}

    Result<> run() {
        VB_TRY(drive_.outputs.empty() ? Result<>() : enable());
        sampler_.emplace(device_.process());
        const Task timed = context_.timed(drive_.settle + drive_.window);
        const Task task{.cancelFlag = timed.cancelFlag, .onTick = [&] {
                            timed.onTick();
                            collect();
                        }};
        const Result<> held = hold(task);
        if (!drive_.outputs.empty())
            plot();
        VB_TRY(held);
        for (const Measure& each : context_.step.measures) {
            VB_TRY(each.source == Measure::Source::Signal ? measureSignal(each) : measureParameter(each));
        }
        // A value that was read after the unit had dropped out is not one of the driven unit.
        return drive_.outputs.empty() ? Result<>() : holdFor(device_, 0s, context_.task);
    }

private:
    Result<> enable() {
        const auto outputs = parseOutputs(*layout_, context_.assignments(drive_.outputs));
        VB_TRY(outputs);
        outputs_ = *outputs;
        VB_TRY(takeControlFor(context_));
        VB_TRY(applyOptions(device_, outputs_));
        const State* running = layout_->runningState();
        return running != nullptr ? goToState(device_, running->key, context_.task) : Result<>();
    }

    Result<> hold(const Task& task) {
        const bool drives = !drive_.outputs.empty();
        if (drives) {
            VB_TRY(applyOutputs(device_, outputs_, task));
            VB_TRY(holdFor(device_, drive_.settle, task));
        }
        collect();
        firstMeasured_ = times_.size();
        const Instant end = device_.clock().now() + drive_.window;
        const auto over = [&](const Snapshot&) { return device_.clock().now() >= end; };
        VB_TRY(drives ? holdFor(device_, drive_.window, task)
                      : awaitSnapshot(device_, over, drive_.window, false, Msg::tr("The process data stalled."), task));
        // On a slow bus the window may be shorter than a cycle.
        VB_TRY(awaitCycles(device_, 1, task));
        collect();
        return {};
    }

    void collect() {
        const Samples samples = sampler_->take();
        columns_.resize(layout_->signals.size());
        for (std::size_t row = 0; row < samples.times.size() && !sampler_->hasChangedMode(); ++row) {
            origin_ = origin_.value_or(samples.times[row]);
            times_.push_back(samples.times[row] - *origin_);
            for (std::size_t column = 0; column < samples.columns; ++column)
                columns_[column].push_back(samples.row(row)[column]);
        }
    }

    const std::vector<double>& valuesOf(const Signal& signal) const {
        return columns_.at(scope::columnOf(*layout_, signal));
    }

    void plot() const {
        std::set<const Signal*> plotted;
        for (const Measure& each : context_.step.measures) {
            const auto signal = signalToMeasure(*layout_, each.key);
            if (each.source != Measure::Source::Signal || !signal || times_.empty() || !plotted.insert(*signal).second)
                continue;
            tuning::Response response{
                .time = times_, .actual = valuesOf(**signal), .actualUnit = (*signal)->quantity.unit};
            if (const Signal* setpoint = layout_->signal("setpoint")) {
                response.setpoint = valuesOf(*setpoint);
                response.setpointUnit = setpoint->quantity.unit;
            }
            context_.record.plots.push_back(timePlot(context_.step.name, (*signal)->name, response));
        }
    }

    Result<> measureSignal(const Measure& measure) const {
        const auto signal = signalToMeasure(*layout_, measure.key);
        VB_TRY(signal);
        VB_TRY(checkIsMeasured(device_, *layout_, measure.key, false));
        return addMeasurement(context_, measure, (*signal)->quantity.unit,
                              statisticOf(std::span(valuesOf(**signal)).subspan(firstMeasured_), measure.statistic));
    }

    Result<> measureParameter(const Measure& measure) const {
        const auto readings = readNamed(device_, {measure.key}, context_.task);
        VB_TRY(readings);
        const auto& [parameter, reading] = readings->items.front();
        if (!reading)
            return about(measure.name, reading.error());
        return addMeasurement(context_, measure, parameter->quantity.unit, parameter->quantity.toEngineering(*reading));
    }

    const Drive& drive_;
    const StepContext& context_;
    Device& device_;
    std::shared_ptr<const Layout> layout_;
    Values outputs_;
    std::optional<scope::Sampler> sampler_;
    std::optional<double> origin_;
    std::vector<double> times_;
    std::vector<std::vector<double>> columns_;
    std::size_t firstMeasured_ = 0;
};

using Figures = std::map<QString, std::optional<double>>;

Result<> checkDirection(bool wentWithSetpoint, const QString& signal, const StepContext& context) {
    // A limit on a negative travel says as much as the field does.
    const bool inverted = std::get<Sweep>(context.step.work).inverted ||
                          std::ranges::any_of(context.step.measures, [](const Measure& each) {
                              return each.key == "travel" && each.max.trimmed().startsWith('-');
                          });
    if (wentWithSetpoint != inverted)
        return {};
    return deviceError(
        Msg::tr("%1 moved the wrong way. If a good unit does that, change the step's field \"inverted\".").arg(signal));
}

Result<Figures> stepFigures(const tuning::StepTest& test, const QString& signal, const StepContext& context) {
    const auto response = tuning::play(context.device(), test.setup, test.waveform(), context.task);
    VB_TRY(response);
    context.record.plots.push_back(timePlot(context.step.name, signal, *response));
    const auto steps = tuning::analyzeSteps(*response);
    VB_TRY(steps);
    const tuning::StepSummary worst = tuning::summarize(*steps);
    for (const tuning::StepFigures& each : *steps)
        if (each.riseTime) {
            VB_TRY(checkDirection(!each.wentWrongWay(), signal, context));
        }
    context.record.message =
        tuning::Wording::stepWarnings({.stuck = worst.stuck, .unfinished = worst.unfinished}).join(' ');
    double travel = std::numeric_limits<double>::infinity();
    for (const tuning::StepFigures& each : *steps)
        travel = std::min(travel, (each.final - each.initial) * (each.rising() ? 1 : -1));
    return Figures{{"rise_time", worst.riseTime},
                   {"overshoot", worst.overshoot},
                   {"settling_time", worst.settlingTime},
                   {"dead_time", worst.deadTime},
                   {"steady_error", std::abs(worst.steadyError)},
                   {"travel", travel}};
}

Result<Figures> rampFigures(const tuning::HysteresisTest& test, const QString& signal, const StepContext& context) {
    const auto response = tuning::play(context.device(), test.setup, test.waveform(), context.task);
    VB_TRY(response);
    const auto found = tuning::analyzeHysteresis(*response);
    if (!found) {
        context.record.plots.push_back(timePlot(context.step.name, signal, *response));
        return Failure(found.error());
    }
    context.record.plots.push_back({context.step.name,
                                    axisLabel(Msg::tr("Set value"), response->setpointUnit),
                                    axisLabel(signal, response->actualUnit),
                                    {thinnedLine(Msg::tr("Rising"), found->setpoints, found->rising),
                                     thinnedLine(Msg::tr("Falling"), found->setpoints, found->falling)}});
    const bool rises =
        (found->rising.back() > found->rising.front()) == (found->setpoints.back() > found->setpoints.front());
    VB_TRY(checkDirection(rises, signal, context));
    return Figures{{"hysteresis", found->hysteresis},
                   {"linearity", found->linearity},
                   {"ripple", found->ripple},
                   {"travel", found->span}};
}

} // namespace

Result<const Signal*> signalToMeasure(const Layout& layout, const QString& key) {
    QStringList keys;
    for (const Signal& each : layout.signals) {
        if (each.isOutput() || !each.quantity.isNumber())
            continue;
        if (each.key == key.toLower())
            return &each;
        keys << each.key;
    }
    return usageError(Msg::tr("The unit sends no signal \"%1\" in this mode. It sends: %2.").arg(key, keys.join(", ")));
}

Result<> checkIsMeasured(const Device& device, const Layout& layout, const QString& key, bool showsMotion) {
    const Signal* signal = layout.signal(key.toLower());
    if (signal == nullptr || device.identity().simulated)
        return {};
    const bool isOpenLoop = tuning::rolesOf(device.description(), layout).value_or(tuning::Roles()).overlap.has_value();
    if (signal->benchOnly || (showsMotion && isOpenLoop && signal->key == "actual"))
        return usageError(Msg::tr("An open-loop valve does not measure its own motion: only the simulated bench fills "
                                  "\"%1\" with it. Have the operator read a gauge instead.")
                              .arg(signal->key));
    return {};
}

Result<QString> unitOfFigure(const Layout& layout, const Sweep& sweep, const QString& figure) {
    const Signal* feedback = layout.signal(sweep.feedback);
    const QString own = feedback != nullptr ? feedback->quantity.unit : QString();
    const QMap<QString, QString> ofStep{{"rise_time", "s"}, {"overshoot", "%"},    {"settling_time", "s"},
                                        {"dead_time", "s"}, {"steady_error", own}, {"travel", own}};
    const QMap<QString, QString> ofRamp{{"hysteresis", "%"}, {"linearity", "%"}, {"ripple", "%"}, {"travel", own}};
    const auto& units = sweep.kind == Sweep::Kind::StepResponse ? ofStep : ofRamp;
    if (units.contains(figure))
        return units[figure];
    return usageError(Msg::tr("This step has no figure \"%1\". It has: %2.").arg(figure, units.keys().join(", ")));
}

Result<> perform(const Act& act, const StepContext& context) {
    Device& device = context.device();
    const auto layout = device.layout();
    const auto action = layout->lookUpAction(act.action.text);
    VB_TRY(action);
    const auto outputs = parseOutputs(*layout, context.assignments(act.outputs));
    VB_TRY(outputs);
    context.unit.forgetSettings();
    VB_TRY((*action)->moves ? takeControlFor(context) : Result<>());
    std::optional<Instant> releaseAt;
    const auto isHeld = [&] {
        releaseAt = releaseAt.value_or(device.clock().now() + act.hold.value_or(0s));
        return device.clock().now() < *releaseAt;
    };
    return runAction(device, **action, {*outputs, isHeld}, context.task);
}

Result<> perform(const Drive& drive, const StepContext& context) {
    return Measuring(drive, context).run();
}

Result<> perform(const Sweep& sweep, const StepContext& context) {
    const auto layout = context.device().layout();
    const auto feedback = signalToMeasure(*layout, sweep.feedback);
    VB_TRY(feedback);
    VB_TRY(checkIsMeasured(context.device(), *layout, sweep.feedback, true));
    std::vector<double> levels;
    for (const Assignment& each : context.assignments({sweep.from, sweep.to})) {
        const auto outputs = parseOutputs(*layout, {{"setpoint", each.text}});
        VB_TRY(outputs);
        levels.push_back(layout->signal("setpoint")->quantity.toEngineering(outputs->at("setpoint")));
    }
    // With control already taken, the heartbeat stays with our caller.
    VB_TRY(takeControlFor(context));
    const tuning::TestSetup setup{.feedback = {.key = sweep.feedback}, .mayTakeControl = false};
    const double seconds = toSeconds(sweep.length);
    const auto figures = sweep.kind == Sweep::Kind::StepResponse
                             ? stepFigures({setup, levels[0], levels[1], seconds}, (*feedback)->name, context)
                             : rampFigures({setup, levels[0], levels[1], seconds}, (*feedback)->name, context);
    VB_TRY(figures);
    for (const Measure& each : context.step.measures) {
        const auto unit = unitOfFigure(*layout, sweep, each.key);
        VB_TRY(unit);
        VB_TRY(addMeasurement(context, each, *unit, figures->at(each.key).value_or(std::nan(""))));
    }
    return {};
}

} // namespace vb::recipe
