#include "core/tuning/free_run.h"

namespace vb::tuning {

Result<std::shared_ptr<FreeRun>> FreeRun::start(const DevicePtr& device, const TestSetup& setup, const Waveform& wave,
                                                const Task& task) {
    VB_TRY(checkRun(*device, setup, wave));
    if (!setup.feedback.device && polledFeedback(*device->layout(), setup.feedback.key) != nullptr)
        return usageError(Msg::tr("The generator leaves the parameters free for your writes, so it cannot poll one. "
                                  "Choose a process value as the feedback."));
    std::shared_ptr<FreeRun> run;
    const auto begin = [&](const Task&) {
        run = std::make_shared<FreeRun>(device, setup, wave);
        return device->process().generate(setup.setpoint, run->generator_);
    };
    VB_TRY(whileRunning(*device, task, begin, false));
    return run;
}

FreeRun::FreeRun(DevicePtr device, TestSetup setup, const Waveform& wave)
    : device_(std::move(device)),
      setup_(std::move(setup)),
      wave_(wave),
      before_(device_->process().snapshot()),
      builder_(*device_, setup_),
      generator_(makeGenerator(*device_, before_, setup_, wave, 1.5)) {}

Result<bool> FreeRun::poll() {
    const bool generating = device_->process().isGenerating();
    const Snapshot now = device_->process().snapshot();
    builder_.collect(std::nullopt, 0);
    if (!now.inControl && now.release != Release::Limit)
        return Failure(
            {now.release == Release::Stopped ? ErrorKind::Cancelled : ErrorKind::Device, describe(now.release)});
    if (const Result<> sound = builder_.limitState().and_then([&] { return builder_.feedbackState(); }); !sound) {
        device_->process().stop();
        return Failure(sound.error());
    }
    if (!now.inControl)
        return deviceError(describe(now.release));
    const std::optional<double> origin = generator_->origin();
    if (origin && toSeconds(device_->clock().now().time_since_epoch()) > *origin + wave_.duration()) {
        end();
        return false;
    }
    return generating;
}

void FreeRun::end() {
    ProcessData& process = device_->process();
    if (!process.isGenerating())
        return;
    const Signal& output = *before_.layout->signal(setup_.setpoint);
    if (!(output.follows.isEmpty() ? process.setOutput(output.key, before_.value(output))
                                   : process.generate(output.key, nullptr)))
        process.stop();
}

} // namespace vb::tuning
