#include "app/cli/json.h"
#include "app/cli/tuning/tuning_commands.h"
#include "app/cli/tuning/tuning_options.h"
#include "app/cli/typed_lines.h"
#include "core/flow/tracer.h"
#include "core/model/units.h"
#include "core/procedures/actions.h"
#include "core/setup/currents.h"
#include "core/setup/linearising.h"
#include "core/setup/sensor.h"

namespace vb::cli {
namespace {

/// Tells each prompt, and takes a typed line as the answer. The end of the input stops the device.
class TypingUser {
public:
    TypingUser(Device& device, bool givesReadings) : device_(device), givesReadings_(givesReadings) {}

    setup::Answer answer(const setup::Prompt& prompt) {
        if (std::exchange(step_, prompt.step) != prompt.step)
            tell(Msg::tr("Step %1 of %2. %3").arg(prompt.step).arg(prompt.steps).arg(prompt.instruction) + ' ' +
                 hint(prompt));
        if (const QString shown = formatNumber(prompt.value, 2) + ' ' + prompt.unit;
            std::exchange(shown_, shown) != shown)
            tell("  " + shown);
        const std::scoped_lock lock(typed_->mutex);
        hasRunDry_ = typed_->ended && typed_->lines.isEmpty();
        if (hasRunDry_)
            device_.process().stop();
        if (typed_->lines.isEmpty())
            return {};
        const setup::Answer understood = parse(typed_->lines.takeFirst().trimmed().toLower());
        if (understood.kind == setup::Answer::Kind::None)
            tell(hint(prompt));
        return understood;
    }
    bool hasRunDry() const { return hasRunDry_; }

private:
    QString hint(const setup::Prompt& prompt) const {
        return givesReadings_ ? Msg::tr("Type the number, or skip.")
                              : Msg::tr("Type + or - for 1 % (+5 for 5 %), ok for \"%1\", or skip.").arg(prompt.mark);
    }

    setup::Answer parse(const QString& line) const {
        using enum setup::Answer::Kind;
        const auto number = parseNumber(!givesReadings_ && line.size() == 1 ? line + '1' : line);
        if (line == "skip")
            return {Skip};
        if (givesReadings_)
            return number ? setup::Answer{Mark, number->number} : setup::Answer();
        if (line == "ok")
            return {Mark};
        return number && number->unit.isEmpty() && (line.startsWith('+') || line.startsWith('-'))
                   ? setup::Answer{Creep, number->number}
                   : setup::Answer();
    }

    Device& device_;
    bool givesReadings_;
    std::shared_ptr<TypedLines> typed_ = TypedLines::start();
    int step_ = 0;
    QString shown_;
    bool hasRunDry_ = false;
};

using Guided = std::function<Result<setup::Finding>(const setup::Guide&)>;

Result<setup::Finding> withTypingUser(const Invocation& run, Device& device, bool givesReadings,
                                      const Guided& procedure) {
    if (run.connections.areKept())
        return usageError(Msg::tr("This asks questions on standard input. Run it as a command of its own."));
    TypingUser user(device, givesReadings);
    auto finding = procedure([&](const setup::Prompt& prompt) { return user.answer(prompt); });
    if (!finding && user.hasRunDry())
        return deviceError(Msg::tr("The input ended before the last step. %1").arg(finding.error().message));
    return finding;
}

Result<setup::Finding> currentsByHand(const Invocation& run, Device& device) {
    TuningOptions given(run.options);
    const setup::CurrentsPlan plan{run.options.has("--max-current") ? std::optional(given.number("--max-current", "mA"))
                                                                    : std::nullopt};
    VB_TRY(given.outcome());
    return withTypingUser(run, device, false, [&](const setup::Guide& guide) {
        return setup::findCurrents(device, plan, guide, run.task);
    });
}

Result<setup::Finding> taughtSensor(const Invocation& run, Device& device) {
    const QStringList given = run.options.texts("--point");
    std::vector<setup::TaughtPoint> points;
    for (const QString& each : given) {
        const auto shown = parseNumber(each.section('=', 0, 0));
        const auto truly = parseNumber(each.section('=', 1));
        if (shown && truly && shown->unit.isEmpty() && truly->unit.isEmpty())
            points.push_back({shown->number, truly->number});
    }
    if (given.size() != 2 || points.size() != 2)
        return usageError(Msg::tr("Give --point SHOWN=TRUE twice, as plain numbers: what \"valvectl status\" showed as "
                                  "the actual value at a place, and what it truly is there."));
    return setup::teachSensor(device, points[0], points[1], run.task);
}

Result<setup::Finding> linearisedCurve(const Invocation& run, const TuningDevices& devices) {
    Device& device = *devices.driven;
    const auto test = testSetupOf(run.options, devices);
    VB_TRY(test);
    const auto layout = device.layout();
    const auto output = layout->lookUpOutput(test->setpoint);
    VB_TRY(output);
    TuningOptions given(run.options);
    const QString& unit = (*output)->quantity.unit;
    const setup::LinearisingPlan plan{*test, given.number("--from", unit), given.number("--to", unit),
                                      static_cast<int>(std::clamp(given.number("--points", {}, 9), 0.0, 1000.0)),
                                      given.number("--period", "s", 16)};
    VB_TRY(given.outcome());
    if (run.options.has("--feedback") || run.options.has("--sensor"))
        return setup::lineariseBySensor(device, plan, run.task);
    return withTypingUser(run, device, true, [&](const setup::Guide& guide) {
        return setup::lineariseByHand(device, plan, guide, run.task);
    });
}

Result<> presentAndApply(const Invocation& run, Device& device, const setup::Finding& finding) {
    const bool applies = run.options.has("--apply");
    std::vector<QStringList> table = finding.rows();
    table.insert(table.begin(), {Msg::tr("Parameter"), Msg::tr("Old"), Msg::tr("New")});
    QJsonArray values;
    for (const auto& [key, value] : finding.changes())
        values << valueJson(*finding.before.layout->parameter(key), value);
    Result<> written = applies ? tuning::asMeasured(setup::apply(device, finding, run.task)) : Result<>();
    if (written && run.options.store && findKey(device.layout()->actions, "store") != nullptr)
        written = storeParameters(device, run.task);
    // What was found by hand must not be lost with a failed write.
    for (const QStringList& row : written ? std::vector<QStringList>() : table)
        tell(row.join("  "));
    VB_TRY(written);
    run.print({{"recommended", values}, {"applied", applies}, {"remarks", QJsonArray::fromStringList(finding.remarks)}},
              table);
    tell(finding.remarks.join('\n'));
    tell(applies ? Msg::tr("Written and read back.")
                 : Msg::tr("The settings are as they were. Add --apply to write the result."));
    return {};
}

} // namespace

Result<> setUpByHand(Invocation& run) {
    const QString job = run.options.arguments.value(0).toLower().replace("ize", "ise");
    if (!QStringList{"currents", "sensor", "direction", "linearise"}.contains(job))
        return usageError(Msg::tr("Name the job: %1.").arg("currents, sensor, direction, linearise"));
    if (run.options.store && !run.options.has("--apply"))
        return usageError(Msg::tr("--store needs --apply."));
    if (job != "sensor" && !run.options.allowMotion)
        return motionNotAllowed();
    const auto devices = connectForTuning(run);
    VB_TRY(devices);
    Device& device = *devices->driven;
    if (job == "direction")
        return setup::checkDirection(device, true, run.task).map([&] {
            run.print({{"follows", true}}, {{Msg::tr("The actual value follows the set value.")}});
        });
    const auto finding = [&] {
        if (job == "currents")
            return currentsByHand(run, device);
        return job == "sensor" ? taughtSensor(run, device) : linearisedCurve(run, *devices);
    }();
    VB_TRY(finding);
    return presentAndApply(run, device, *finding);
}

} // namespace vb::cli
