#include "core/setup/currents.h"

#include "core/flow/chain.h"
#include "core/procedures/motion.h"
#include "core/tuning/loop_tuning.h"

namespace vb::setup {
namespace {

QStringList rampTimeKeys(const Device& device) {
    QStringList keys;
    for (const flow::Stage& stage :
         flow::chainOf(device.description(), *device.layout()).value_or(flow::Chain()).stages)
        for (const auto& [field, source] : stage.figures)
            keys << (stage.kind == flow::Stage::Kind::Ramp ? source.keys : QStringList());
    return keys;
}

class CurrentFinder {
public:
    CurrentFinder(Device& device, const tuning::OverlapRoles& roles, const tuning::Settings& original,
                  const Guide& guide, tuning::Trial& trial)
        : device_(device),
          roles_(roles),
          guide_(guide),
          trial_(trial),
          found_(original),
          output_(original.layout->signal("setpoint")->quantity),
          solenoids_(output_.toEngineering(output_.lowest()) < 0 && roles.compensation.keys.size() == 2 ? 2 : 1) {}

    Result<> run(const Values& meanwhile, const Task& task) {
        VB_TRY(command(0, 0, task));
        VB_TRY(trial_.change(meanwhile, task));
        for (std::size_t side = 0; side < solenoids_; ++side) {
            VB_TRY(findForSolenoid(side, task));
            VB_TRY(command(side, 0, task));
        }
        return {};
    }
    const tuning::Settings& found() const { return found_; }

private:
    /// `share` is of the way from no current to the ceiling.
    Result<> command(std::size_t side, double share, const Task& task) {
        const double threshold = std::abs(roles_.threshold.valueIn(trial_.present(), side));
        const double size = share > 0 ? std::lerp(threshold, roles_.fullSetpoint, share) : 0;
        const Raw setpoint =
            std::clamp(tuning::nearestRaw(output_, side == 0 ? size : -size), output_.lowest(), output_.highest());
        VB_TRY(applyOutputs(device_, {{"setpoint", setpoint}}, task));
        return holdFor(device_, guidePeriod, task);
    }

    double currentAt(std::size_t side, double share) const {
        return std::min(share * roles_.gain.valueIn(trial_.present(), side), 1.0) *
               roles_.full.valueIn(trial_.present(), side);
    }

    /// Lets the user creep from `share` on, never below `least`. False if the step is skipped.
    Result<bool> creep(std::size_t side, Prompt prompt, double least, double& share, const Task& task) {
        constexpr double largestCreep = 5;
        for (;;) {
            VB_TRY(command(side, share, task));
            prompt.value = currentAt(side, share);
            const Answer answer = guide_(prompt);
            if (answer.kind == Answer::Kind::Skip || (answer.kind == Answer::Kind::Mark && share > least))
                return answer.kind == Answer::Kind::Mark;
            if (answer.kind == Answer::Kind::Creep)
                share = std::clamp(share + std::min(answer.number, largestCreep) / 100, least, 1.0);
        }
    }

    Result<> findForSolenoid(std::size_t side, const Task& task) {
        const QString solenoid = side == 0 ? "A" : "B";
        const int stepsEach = roles_.full.exists() ? 2 : 1;
        Prompt prompt{
            .step = static_cast<int>(side) * stepsEach + 1,
            .steps = static_cast<int>(solenoids_) * stepsEach,
            .instruction =
                Msg::tr("Solenoid %1: raise the current until the machine just starts to move.").arg(solenoid),
            .mark = Msg::tr("It moves now"),
            .unit = found_.quantity(roles_.compensation.key(side)).unit};
        double share = 0;
        const auto moves = creep(side, prompt, 0, share, task);
        VB_TRY(moves);
        if (!*moves)
            return {};
        found_.setNearest(roles_.compensation.key(side), currentAt(side, share));
        if (!roles_.full.exists())
            return {};
        ++prompt.step;
        prompt.instruction =
            Msg::tr("Solenoid %1: raise the current until the machine is as fast as it ever should be.").arg(solenoid);
        prompt.mark = Msg::tr("Fast enough");
        const auto isFastEnough = creep(side, prompt, share, share, task);
        VB_TRY(isFastEnough);
        if (*isFastEnough)
            found_.setNearest(roles_.full.key(side), currentAt(side, share));
        return {};
    }

    Device& device_;
    const tuning::OverlapRoles& roles_;
    const Guide& guide_;
    tuning::Trial& trial_;
    tuning::Settings found_;
    Quantity output_;
    std::size_t solenoids_;
};

} // namespace

Result<Finding> findCurrents(Device& device, const CurrentsPlan& plan, const Guide& guide, const Task& task,
                             const tuning::WriteListener& listener) {
    const auto roles = tuning::rolesOf(device);
    VB_TRY(roles);
    if (!roles->overlap || !roles->overlap->compensation.exists() || device.layout()->signal("setpoint") == nullptr)
        return usageError(Msg::tr("In its present mode, this device has no Imin that can be found by hand."));
    const tuning::OverlapRoles& overlap = *roles->overlap;
    const QStringList zeroed = overlap.compensation.keys + rampTimeKeys(device);
    const auto original = tuning::readSettings(device, overlap.allKeys() + zeroed, task);
    VB_TRY(original);
    VB_TRY(checkNeeds(overlap.needs, *original));

    tuning::Settings meanwhile = *original;
    for (const QString& key : zeroed)
        meanwhile.setNearest(key, 0);
    if (plan.ceiling && (!overlap.full.exists() || *plan.ceiling <= 0))
        return usageError(Msg::tr("The highest current must be above 0, and needs a device with an Imax."));
    for (const QString& key : plan.ceiling ? overlap.full.keys : QStringList()) {
        const Quantity& range = original->quantity(key);
        if (const Raw raw = tuning::nearestRaw(range, *plan.ceiling); raw > range.highest())
            return about(key, range.check(raw).error());
        meanwhile.setNearest(key, *plan.ceiling);
    }

    tuning::Trial trial(device, *original, listener);
    CurrentFinder finder(device, overlap, *original, guide, trial);
    const auto work = [&](const Task& running) { return finder.run(meanwhile.values, running); };
    VB_TRY(trial.putBack(runAndStop(device, plan.mayTakeControl, task, work), task));
    return Finding{*original, finder.found().differingFrom(*original), {overlap.assumed}};
}

} // namespace vb::setup
