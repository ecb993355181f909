#include "core/tuning/measuring.h"

#include "core/procedures/motion.h"
#include "core/tuning/response_builder.h"

#include <cmath>

namespace vb::tuning {
namespace {

/// The share of the lead time, at its end, that belongs to the result.
constexpr double keptLead = 0.15;

/// Long enough to settle at the start, as far as the waveform tells what that takes.
double leadTime(const Waveform& wave) {
    if (wave.isStepped())
        return std::clamp(wave.shape == Waveform::Shape::Step ? 1.5 * wave.period : 0.75 * wave.period, 0.5, 60.0);
    return std::clamp(wave.period / 4, 1.0, 5.0);
}

/// One waveform on a running device.
class Playback {
public:
    Playback(Device& device, const TestSetup& setup, const Waveform& wave)
        : device_(device),
          setup_(setup),
          wave_(wave),
          lead_(leadTime(wave)),
          before_(device.process().snapshot()),
          output_(*before_.layout->signal(setup.setpoint)),
          builder_(device, setup),
          generator_(makeGenerator(device, before_, setup, wave, lead_)) {}

    Result<Response> run(const Task& task) {
        const Task watching{.cancelFlag = task.cancelFlag, .onTick = [&] { tick(task); }};
        const Result<> played = output_.commit.isEmpty() ? generate(watching) : commitLevels(watching);
        tick(task);
        VB_TRY(builder_.limitState());
        // A lost link of the driven device has its own, fuller message.
        if (played || device_.process().snapshot().release != Release::LinkLost) {
            VB_TRY(builder_.feedbackState());
        }
        VB_TRY(played);
        VB_TRY(device_.process().generate(output_.key, nullptr));
        if (output_.follows.isEmpty()) {
            VB_TRY(applyOutputs(device_, {{output_.key, before_.value(output_)}}, task));
        }
        const double window = wave_.shape == Waveform::Shape::Sweep ? 0.1 / wave_.endHertz : wave_.period / 100;
        return setup_.feedback.rate ? rateOf(builder_.response(), window) : builder_.response();
    }

private:
    double now() const { return toSeconds(device_.clock().now().time_since_epoch()); }

    void stopIfUnwatched() {
        if (builder_.limitState() && builder_.feedbackState())
            return;
        generator_->trip();
        if (!device_.process().isGenerating() && !device_.process().generate(output_.key, generator_))
            device_.process().stop();
    }

    void tick(const Task& task) {
        if (task.onTick)
            task.onTick();
        origin_ = origin_ ? origin_ : generator_->origin();
        // Without control, this may be a tick of the reading of a fault, which has the parameter channel.
        const Parameter* parameter = builder_.polled();
        if (parameter != nullptr && device_.process().isInControl() && builder_.feedbackState()) {
            const auto whileWaiting = [&] {
                if (task.onTick)
                    task.onTick();
                builder_.awaitingPoll();
                stopIfUnwatched();
            };
            builder_.take(scope::poll(device_, *parameter, {.cancelFlag = task.cancelFlag, .onTick = whileWaiting}));
        }
        builder_.collect(origin_, keptLead * lead_);
        stopIfUnwatched();
        if (origin_) {
            const double share = (now() - *origin_ + lead_) / (lead_ + wave_.duration());
            task.progress(static_cast<std::size_t>(1000 * std::clamp(share, 0.0, 1.0)), 1000);
        }
        if (setup_.onSamples)
            setup_.onSamples(builder_.response());
    }

    Result<> holdUntil(double seconds, const Task& task) {
        return holdFor(device_, fromSeconds(std::max(*origin_ + seconds - now(), 0.0)), task);
    }

    Result<> generate(const Task& task) {
        VB_TRY(device_.process().generate(output_.key, generator_));
        const auto started = [&](const Snapshot&) { return generator_->origin().has_value(); };
        VB_TRY(awaitSnapshot(device_, started, 2s, true, Msg::tr("The generator did not start."), task));
        origin_ = generator_->origin();
        return holdUntil(wave_.duration(), task);
    }

    /// A drive that takes each target by a handshake cannot be fed from the bus thread.
    Result<> commitLevels(const Task& task) {
        origin_ = now() + lead_;
        const int levels = wave_.shape == Waveform::Shape::Step ? 1 : 2 * wave_.cycles;
        const double each = wave_.duration() / levels;
        for (int level = -1; level < levels; ++level) {
            const Raw target = nearestRaw(output_.quantity, wave_.valueAt((level + 0.5) * each));
            VB_TRY(applyOutputs(device_, {{output_.key, target}}, task));
            VB_TRY(holdUntil((level + 1) * each, task));
        }
        return {};
    }

    Device& device_;
    const TestSetup& setup_;
    Waveform wave_;
    double lead_;
    Snapshot before_;
    const Signal& output_;
    ResponseBuilder builder_;
    std::shared_ptr<Generator> generator_;
    std::optional<double> origin_;
};

Result<> checkFeedback(const Device& device, const TestSetup& setup) {
    const Device& sensing = setup.feedback.device ? *setup.feedback.device : device;
    const auto layout = sensing.layout();
    if (polledFeedback(*layout, setup.feedback.key) != nullptr) {
        if (&sensing != &device)
            return usageError(Msg::tr("Of another device, only process values can be the feedback."));
        VB_TRY(device.parameterAccess());
    } else if (layout->signal(setup.feedback.key) == nullptr) {
        QStringList keys;
        for (const Signal& signal : layout->signals)
            if (signal.kind == Signal::Kind::Input)
                keys << signal.key;
        for (const Parameter& parameter : layout->parameters)
            if (&sensing == &device && polledFeedback(*layout, parameter.key) != nullptr)
                keys << parameter.key;
        return usageError(Msg::tr("%1 has no signal \"%2\" to use as feedback. It has: %3.")
                              .arg(sensing.identity().title(), setup.feedback.key, keys.join(", ")));
    }
    if (std::isnan(setup.limits.low) || std::isnan(setup.limits.high) || setup.limits.low >= setup.limits.high)
        return usageError(Msg::tr("The feedback's lower limit must be below its upper limit."));
    if (const Result<> link = sensing.linkState(); !link)
        return about(sensing.identity().title(), link.error());
    return {};
}

} // namespace

const Parameter* polledFeedback(const Layout& layout, const QString& key) {
    const Parameter* parameter = layout.signal(key) == nullptr ? layout.parameter(key) : nullptr;
    const bool measures = parameter != nullptr && parameter->role == Role::Live && scope::canPoll(*parameter) &&
                          !parameter->quantity.unit.isEmpty();
    return measures ? parameter : nullptr;
}

Result<> checkRun(const Device& device, const TestSetup& setup, const Waveform& wave) {
    VB_TRY(wave.check());
    const auto layout = device.layout();
    const Signal* output = layout->signal(setup.setpoint);
    if (output == nullptr || !output->isOutput() || output->isWord() || !output->quantity.isNumber())
        return usageError(Msg::tr("The device has no set value \"%1\" in its present mode.").arg(setup.setpoint));
    for (const double level : {wave.from, wave.to})
        if (const Result<> legal = output->quantity.check(nearestRaw(output->quantity, level)); !legal)
            return about(output->name, legal.error());
    if (nearestRaw(output->quantity, wave.from) == nearestRaw(output->quantity, wave.to))
        return usageError(Msg::tr("The two set values must differ."));
    if (!output->commit.isEmpty() && !wave.isStepped())
        return usageError(Msg::tr("In this mode the device takes one target at a time, so it can follow only steps and "
                                  "squares."));
    return checkFeedback(device, setup);
}

Result<> whileRunning(Device& device, const Task& task, const std::function<Result<>(const Task&)>& work,
                      bool mayTakeControl) {
    const Snapshot before = device.process().snapshot();
    const bool held = before.inControl;
    if (!held && !mayTakeControl)
        return Failure({before.release == Release::Stopped ? ErrorKind::Cancelled : ErrorKind::Device,
                        before.release == Release::None ? Msg::tr("Take control first.") : describe(before.release)});
    Task beating = task;
    if (!held) {
        beating.onTick = [&] {
            device.process().heartbeat();
            if (task.onTick)
                task.onTick();
        };
    }
    const Result<> result = [&]() -> Result<> {
        if (!held) {
            VB_TRY(takeControl(device, task.cancelFlag, beating));
        }
        const Snapshot now = device.process().snapshot();
        if (const State* running = now.layout->runningState(); running != nullptr && (!held || now.state != running)) {
            VB_TRY(goToState(device, running->key, beating));
        }
        VB_TRY(applyImpliedOptions(device));
        return work(beating);
    }();
    if (held)
        return stopOnFailure(device, result);
    return stopAfter(device, result, task);
}

Result<Response> play(Device& device, const TestSetup& setup, const Waveform& wave, const Task& task) {
    VB_TRY(checkRun(device, setup, wave));
    Response response;
    const auto work = [&](const Task& running) {
        return Playback(device, setup, wave).run(running).map([&](Response played) { response = std::move(played); });
    };
    VB_TRY(whileRunning(device, task, work, setup.mayTakeControl));
    return response;
}

Result<StepResult> runStepTest(Device& device, const StepTest& test, const Task& task) {
    auto response = play(device, test.setup, test.waveform(), task);
    VB_TRY(response);
    auto steps = asMeasured(analyzeSteps(*response));
    VB_TRY(steps);
    return StepResult{std::move(*response), std::move(*steps)};
}

Result<HysteresisResult> measureHysteresis(Device& device, const HysteresisTest& test, const Task& task) {
    auto response = play(device, test.setup, test.waveform(), task);
    VB_TRY(response);
    auto figures = asMeasured(analyzeHysteresis(*response));
    VB_TRY(figures);
    return HysteresisResult{std::move(*response), std::move(*figures)};
}

Result<SweepResult> measureSweep(Device& device, const TestSetup& setup, const Waveform& sweep, const Task& task) {
    auto response = play(device, setup, sweep, task);
    VB_TRY(response);
    auto figures = asMeasured(analyzeSweep(*response));
    VB_TRY(figures);
    return SweepResult{std::move(*response), std::move(*figures)};
}

} // namespace vb::tuning
