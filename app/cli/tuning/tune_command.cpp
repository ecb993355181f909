#include "app/cli/tuning/tuning_commands.h"
#include "app/cli/tuning/tuning_options.h"
#include "app/cli/tuning/tuning_output.h"
#include "core/formats/files.h"
#include "core/machine/memory/tuning_runs.h"
#include "core/procedures/actions.h"
#include "core/tuning/analysis/response_file.h"

namespace vb::cli {
namespace {

using tuning::Waveform;

/// One "tune" on a connected device.
class Tuner {
public:
    Tuner(Invocation& run, Device& device, tuning::TestSetup setup, tuning::Roles roles)
        : run_(run), device_(device), setup_(std::move(setup)), roles_(std::move(roles)), given_(run.options) {}

    Result<> showRoles() {
        output.addRoles(roles_);
        return {};
    }

    Result<> generate() {
        const int shape = given_.word("--shape", {"step", "square", "triangle", "sine", "sweep"}, 1);
        const Waveform wave = waveform(static_cast<Waveform::Shape>(shape), 2);
        VB_TRY(announce(wave));
        const auto response = tuning::play(device_, setup_, wave, run_.task);
        VB_TRY(response);
        output.json["samples"] = static_cast<qint64>(response->size());
        output.lines << Msg::tr("Done and stopped. Samples taken: %1.").arg(response->size());
        recorded = *response;
        return {};
    }

    Result<> step() {
        return measureSteps(stepTest()).map([](const tuning::StepRun&) {});
    }

    Result<> pid() {
        const tuning::Aim aim = chosenAim();
        const double rounds = given_.number("--rounds", {}, 1);
        const QString file = run_.options.arguments.value(1);
        tuning::StepTest test = file.isEmpty() ? stepTest() : tuning::StepTest{.setup = setup_};
        test.probes = !run_.options.has("--no-probe");
        test.ramps = aim.goal == tuning::Goal::Following;
        VB_TRY(given_.outcome());
        if (rounds < 1 || rounds > tuning::mostRounds || rounds != std::round(rounds))
            return usageError(Msg::tr("--rounds takes a whole number from 1 to %1.").arg(tuning::mostRounds));
        auto before = tuning::prepareProposal(device_, test, run_.task);
        VB_TRY(before);
        before = file.isEmpty() ? measureSteps(test) : withRecording(*before, file);
        VB_TRY(before);

        output.json["applied"] = false;
        if (run_.options.has("--apply"))
            return applyInRounds(*before, aim, static_cast<int>(rounds));
        const auto proposal = tuning::propose(*before, aim, run_.task);
        if (!proposal && proposal.error().kind == ErrorKind::Usage) {
            decline(proposal.error().message);
            return {};
        }
        VB_TRY(proposal);
        output.addProposal(*before->loop, *proposal);
        return file.isEmpty() ? apply(proposal->changes()) : Result<>();
    }

    Result<> sweep() {
        const Waveform wave = waveform(Waveform::Shape::Sweep, 20);
        VB_TRY(announce(wave));
        const auto result = tuning::measureSweep(device_, setup_, wave, run_.task);
        VB_TRY(result);
        output.addSweep(result->figures);
        keepForReport(KeptRun::of(result->figures));
        recorded = result->response;
        const QString path = run_.options.text("--save");
        return path.isEmpty()
                   ? Result<>()
                   : tuning::asMeasured(tuning::writeBodePlot(path, result->figures, run_.options.tableStyle()));
    }

    Result<> hysteresis() {
        const tuning::HysteresisTest test = triangle(std::nullopt);
        VB_TRY(tuning::checkSensor(device_, setup_));
        VB_TRY(announce(test.waveform()));
        return tuning::measureHysteresis(device_, test, run_.task).map([&](const tuning::HysteresisResult& result) {
            output.addHysteresis(result.figures);
            recorded = result.response;
        });
    }

    Result<> dither() {
        const tuning::DitherRoles roles = roles_.dither.value_or(tuning::DitherRoles());
        tuning::DitherSweep sweep{.test = triangle(std::nullopt),
                                  .amplitudes = given_.numbers("--amplitudes", parameterUnit(roles.amplitude)),
                                  .frequencies = given_.numbers("--frequencies", parameterUnit(roles.frequency)),
                                  .rippleLimit = given_.number("--ripple", "%", 2)};
        VB_TRY(given_.outcome());
        const auto plan = tuning::planDither(device_, sweep, run_.task);
        VB_TRY(plan);
        if (roles_.nonVolatile && !run_.options.yes)
            return usageError(
                Msg::tr("%1\nNothing was done. Add --yes to go ahead.").arg(tuning::Wording::wear(plan->writes)));
        VB_TRY(announce(sweep.test.waveform()));
        int done = 0;
        sweep.onTrial = [&](const tuning::DitherTrial& trial) {
            tell(Msg::tr("Trial %1 of %2: %3")
                     .arg(++done)
                     .arg(plan->trials.size())
                     .arg(tuning::Wording().hysteresis(trial.figures)));
        };
        const auto result = tuning::sweepDither(device_, sweep, run_.task);
        VB_TRY(result);
        output.addDither(*plan, *result);
        run_.negative = !result->best;
        return apply(result->best.value_or(0) > 0 ? result->trials[result->best.value_or(0)].values : Values());
    }

    Result<> deadband() {
        const tuning::HysteresisTest test = triangle(0);
        VB_TRY(announce(test.waveform()));
        const auto result = tuning::measureOverlap(device_, test, run_.task);
        VB_TRY(result);
        output.addOverlap(*result);
        if (roles_.overlap)
            output.lines << roles_.overlap->assumed;
        recorded = result->response;
        return apply(result->recommended);
    }

    TuningOutput output;
    tuning::Response recorded;

private:
    tuning::Aim chosenAim() {
        return {static_cast<tuning::Robustness>(given_.word("--robustness", {"robust", "balanced", "fast"}, 1)),
                static_cast<tuning::Goal>(given_.word("--goal", {"fastest", "no-overshoot", "following"}, 0)),
                run_.options.has("--settle") ? std::optional(given_.number("--settle", "s", 0)) : std::nullopt};
    }

    void decline(const QString& reason) {
        output.json["declined"] = reason;
        output.lines << Msg::tr("No proposal. %1").arg(reason);
        run_.negative = true;
    }

    Result<> applyInRounds(const tuning::StepRun& first, const tuning::Aim& aim, int most) {
        const auto tryOne = [&](const tuning::StepRun& before, const tuning::Proposal& proposal) {
            tell(Msg::tr("Writing the proposal and measuring again."));
            return tuning::tryProposal(device_, before, proposal, aim.goal, run_.task);
        };
        const tuning::Rounds all = tuning::tuneInRounds(first, aim, most, tryOne, run_.task);
        if (!all.outcome && all.hasImproved())
            tell(Msg::tr("The rounds before had found better gains, which were not stored: %1.")
                     .arg(tuning::gainsText(*first.loop, all.kept.settings)));
        VB_TRY(tuning::asMeasured(all.outcome));
        if (all.rounds.empty()) {
            decline(all.declined);
            return {};
        }
        output.addRounds(first, all);
        for (const tuning::Round& each : all.rounds)
            recorded = each.verdict ? each.verdict->run.result.response : recorded;
        if (!all.hasImproved()) {
            run_.negative = output.json.contains("worse");
            return {};
        }
        keepForReport(KeptRun::of(all.kept));
        return keep();
    }

    void keepForReport(const KeptRun& run) const {
        if (const Result<> kept = keepRun(device_, run); !kept)
            tell(kept.error().message);
    }

    QString parameterUnit(const QString& key) const {
        return key.isEmpty() ? key : device_.layout()->parameter(key)->quantity.unit;
    }

    double level(const QString& name, std::optional<double> fallback = std::nullopt) {
        const auto layout = device_.layout();
        const Signal* signal = layout->signal(setup_.setpoint);
        return given_.number(name, signal != nullptr ? signal->quantity.unit : QString(), fallback);
    }

    Waveform waveform(Waveform::Shape shape, double period) {
        return {shape,
                level("--from"),
                level("--to"),
                given_.number("--period", "s", shape == Waveform::Shape::Sweep ? 20 : period),
                given_.cycles(),
                given_.number("--start-frequency", "Hz", 0.2),
                given_.number("--end-frequency", "Hz", 10)};
    }

    tuning::StepTest stepTest() {
        return {setup_, level("--from"), level("--to"), given_.number("--hold", "s", 1), given_.cycles()};
    }

    tuning::HysteresisTest triangle(std::optional<double> from) {
        return {setup_, level("--from", from), level("--to"), given_.number("--period", "s", 8), given_.cycles()};
    }

    /// The last checks before motion.
    Result<> announce(const Waveform& wave) const {
        VB_TRY(given_.outcome());
        VB_TRY(tuning::checkRun(device_, setup_, wave));

        tell(Msg::tr("Moving between %1 and %2. Ctrl-C stops.").arg(wave.from).arg(wave.to));
        return {};
    }

    Result<tuning::StepRun> measureSteps(const tuning::StepTest& test) {
        VB_TRY(announce(test.waveform()));
        auto measured = tuning::measureSteps(device_, test, run_.task);
        VB_TRY(measured);
        output.addSteps("steps", measured->result);
        keepForReport(KeptRun::of(*measured));
        if (measured->loop) {
            output.addValues("gains", *measured->settings.layout, measured->gains());
            output.lines << Msg::tr("Measured with %1.").arg(tuning::gainsText(*measured->loop, measured->settings));
        }
        recorded = measured->result.response;
        return measured;
    }

    Result<tuning::StepRun> withRecording(tuning::StepRun run, const QString& file) {
        auto response = responseIn(file, run_.options);
        VB_TRY(response);
        auto steps = tuning::analyzeSteps(*response);
        if (!steps)
            return about(file, steps.error());
        run.result = {std::move(*response), std::move(*steps)};
        output.addSteps("steps", run.result);
        output.lines << Msg::tr("The file is taken to be recorded with the device's present gains.");
        return run;
    }

    Result<> apply(const Values& values) {
        output.json["applied"] = false;
        if (values.empty())
            return {};
        if (!run_.options.has("--apply")) {
            output.lines << Msg::tr("The settings are as they were. Add --apply to write the result.");
            return {};
        }
        VB_TRY(tuning::asMeasured(tuning::writeSettings(device_, values, run_.task)));
        output.lines << Msg::tr("Written and read back.");
        return keep();
    }

    Result<> keep() {
        output.json["applied"] = true;
        if (findKey(device_.layout()->actions, "store") == nullptr)
            return {};
        if (run_.options.store)
            return storeParameters(device_, run_.task);
        output.lines << Msg::tr("\"valvectl store\" makes the values permanent.");
        return {};
    }

    Invocation& run_;
    Device& device_;
    tuning::TestSetup setup_;
    tuning::Roles roles_;
    TuningOptions given_;
};

Result<> checkTuneUsage(const Options& options, const QString& test) {
    const bool fromFile = test == "pid" && options.arguments.size() == 2;
    const bool moves = test != "roles" && !fromFile;
    if (options.arguments.size() > 1 && !fromFile)
        return usageError(Msg::tr("\"%1\" is one argument too many.").arg(options.arguments.back()));
    if (options.has("--apply") && (fromFile || !QStringList{"pid", "dither", "deadband"}.contains(test)))
        return usageError(Msg::tr("--apply goes with pid, dither or deadband, measured on the device."));
    if (options.store && !options.has("--apply"))
        return usageError(Msg::tr("--store needs --apply."));
    if (!options.record.isEmpty() && (!moves || test == "dither"))
        return usageError(Msg::tr("This test has no single run to record."));
    if (options.has("--rounds") && (test != "pid" || !options.has("--apply")))
        return usageError(Msg::tr("--rounds goes with pid and --apply."));
    if (options.has("--save") && test != "sweep")
        return usageError(Msg::tr("--save goes with sweep."));
    if (moves && !options.allowMotion)
        return motionNotAllowed();
    // A file that cannot be written must show before the machine moves.
    for (const QString& path : {options.record, options.text("--save")})
        VB_TRY(path.isEmpty() ? Result<>() : AtomicFile().open(path));
    return {};
}

} // namespace

Result<> tune(Invocation& run) {
    const std::map<QString, Result<> (Tuner::*)()> tests{
        {"roles", &Tuner::showRoles}, {"generate", &Tuner::generate}, {"step", &Tuner::step},
        {"pid", &Tuner::pid},         {"sweep", &Tuner::sweep},       {"hysteresis", &Tuner::hysteresis},
        {"dither", &Tuner::dither},   {"deadband", &Tuner::deadband}};
    const auto test = tests.find(run.options.arguments.value(0).toLower());
    if (test == tests.end())
        return usageError(Msg::tr("Name the test: %1. \"valvectl tune --help\" has examples.")
                              .arg("roles, generate, step, pid, sweep, hysteresis, dither, deadband"));
    VB_TRY(checkTuneUsage(run.options, test->first));
    const auto devices = connectForTuning(run);
    VB_TRY(devices);
    const auto setup = testSetupOf(run.options, *devices);
    VB_TRY(setup);
    const auto roles = tuning::rolesOf(*devices->driven, setup->setpoint);
    VB_TRY(roles);

    Tuner tuner(run, *devices->driven, *setup, *roles);
    const Result<> result = (tuner.*test->second)();
    if (!result && result.error().kind == ErrorKind::Cancelled)
        return deviceError(Msg::tr("Interrupted, and the device is stopped. %1").arg(result.error().message));
    VB_TRY(result);
    tuner.output.print(run);
    if (run.options.record.isEmpty())
        return {};
    return tuning::asMeasured(tuning::writeResponse(run.options.record, tuner.recorded, run.options.tableStyle()));
}

} // namespace vb::cli
