#include "core/tuning/wording.h"

#include "core/model/language.h"
#include "core/model/units.h"

#include <cmath>
#include <numbers>

namespace vb::tuning {

QString roughly(double number) {
    const int digits = number == 0 ? 0 : static_cast<int>(std::floor(std::log10(std::abs(number))));
    return formatNumber(number, std::clamp(2 - digits, 0, 4));
}

QString Wording::figure(std::optional<double> number, const QString& unit) const {
    if (!number || !std::isfinite(*number))
        return {QChar(0x2013)};
    const QString text = localise_ ? localise_(roughly(*number)) : roughly(*number);
    return unit.isEmpty() ? text : text + ' ' + unit;
}

QString Wording::seconds(std::optional<double> time) const {
    return time && std::abs(*time) < 1 ? figure(std::round(*time * 1e4) / 10, "ms") : figure(time, "s");
}

QStringList Wording::stepWarnings(const StepSummary& summary) {
    QStringList warnings;
    if (summary.stuck)
        warnings << Msg::tr("The actual value did not follow every step.");
    if (summary.wrongWay)
        warnings << Msg::tr("The actual value moved the wrong way: against its set value.");
    if (summary.unfinished)
        warnings << Msg::tr("The actual value was still moving when a step ended, so its times and overshoot are not "
                            "known. Hold each level longer.");
    if (summary.startedMoving)
        warnings << Msg::tr("The actual value was drifting before a step, so where that began is uncertain.");
    if (summary.riseTimeAtMost)
        warnings << Msg::tr(
            "The actual value rises between two samples, so its rise time is not known. Sample faster.");
    return warnings;
}

QStringList Wording::stepTitles() {
    return {Msg::tr("Rise"), Msg::tr("Overshoot"), Msg::tr("Settling"), Msg::tr("Dead time"), Msg::tr("Error")};
}

QStringList Wording::stepCells(const StepSummary& summary, const QString& errorUnit) const {
    const auto overshoot = summary.overshoot ? std::optional(std::round(10 * *summary.overshoot) / 10) : std::nullopt;
    return {summary.riseTimeAtMost ? Msg::tr("at most %1").arg(seconds(summary.riseTimeAtMost))
                                   : seconds(summary.riseTime),
            figure(overshoot, "%"),
            !summary.stuck && summary.count > 0 && !summary.settlingTime ? Msg::tr("not reached")
                                                                         : seconds(summary.settlingTime),
            seconds(summary.deadTime), figure(summary.steadyError, errorUnit)};
}

QStringList Wording::hydraulics(const Identified& model) const {
    const Plant& plant = model.plant;
    const double full = model.controller.highestOutput;
    // Without a known full output, they are told as the error that gives as much output.
    const auto output = [&](double value) {
        return std::isfinite(full) ? figure(100 * value / full, "%")
                                   : figure(value / model.controller.sides[0].terms.p);
    };
    QStringList lines;
    if (plant.resonance > 0)
        lines << Msg::tr("The natural frequency is %1, and the damping %2.")
                     .arg(figure(plant.resonance / (2 * std::numbers::pi), "Hz"), figure(plant.damping));
    if (plant.overlap)
        lines << Msg::tr("The valve's overlap is %1, and its null is off by %2.")
                     .arg(output(std::midpoint(plant.overlap->at(0), plant.overlap->at(1))),
                          output((plant.overlap->at(0) - plant.overlap->at(1)) / 2));
    if (plant.friction > 0)
        lines << Msg::tr("Friction holds the spool over %1 either way.").arg(output(plant.friction));
    if (plant.widestOpening < full)
        lines << Msg::tr("The flow grows no further beyond an opening of %1.").arg(output(plant.widestOpening));
    return lines;
}

QString Wording::model(const Identified& model) const {
    const Plant& plant = model.plant;
    const QString basics =
        plant.kind == Plant::Kind::Lag
            ? Msg::tr("The plant fills like a volume of oil, with a lag of %2 and a gain of %1. The valve adds a lag "
                      "of %3 and a dead time of %4.")
                  .arg(figure(plant.gain), seconds(plant.lag), seconds(plant.secondLag), seconds(plant.deadTime))
            : Msg::tr("The plant moves like a cylinder, with a gain of %1 up and %2 down. The valve adds a lag of %3 "
                      "and a dead time of %4.")
                  .arg(figure(plant.gain, "/s"), figure(plant.gain * plant.downRatio, "/s"), seconds(plant.lag),
                       seconds(plant.deadTime));
    return (QStringList{basics} + hydraulics(model) +
            QStringList{Msg::tr("The fit is %1.").arg(figure(model.fit, "%"))})
        .join(' ');
}

QString Wording::prediction(const Proposal& proposal) const {
    const QStringList cells = stepCells(proposal.prediction, {});
    return Msg::tr(
               "Predicted: rise %1, overshoot %2, settling %3. Gain margin %4, phase margin %5, sensitivity peak %6.")
        .arg(cells[0], cells[1], cells[2], figure(20 * std::log10(proposal.margins.gain), "dB"),
             figure(proposal.margins.phase) + QChar(0xB0), figure(proposal.sensitivity));
}

QStringList Wording::changeTitles() {
    return {Msg::tr("Parameter"), Msg::tr("Old"), Msg::tr("New"), Msg::tr("Why")};
}

std::vector<QStringList> Wording::changeRows(const Proposal& proposal) const {
    std::vector<QStringList> rows;
    const Values changes = proposal.changes();
    for (const Parameter& each : proposal.after.layout->parameters) {
        if (!changes.contains(each.key))
            continue;
        const auto shown = [&](Raw value) {
            const QString text = deviceText(each.quantity.formatWithUnit(value));
            return localise_ ? localise_(text) : text;
        };
        rows.push_back(
            {each.name.isEmpty() ? each.key : each.name, shown(proposal.before.values.at(each.key)),
             shown(changes.at(each.key)),
             proposal.reasons.contains(each.key) ? proposal.reasons.at(each.key) : Msg::tr("As in the last trial")});
    }
    return rows;
}

QString Wording::predictedAndMeasured(const Proposal& proposal, const Verdict& verdict) const {
    if (proposal.hunting)
        return {};
    const QStringList predicted = stepCells(proposal.prediction, {});
    const QStringList measured = stepCells(summarize(verdict.run.result.steps), {});
    return Msg::tr("Predicted against measured: rise %1 and %2, overshoot %3 and %4, settling %5 and %6.")
        .arg(predicted[0], measured[0], predicted[1], measured[1], predicted[2], measured[2]);
}

QString Wording::verdict(const StepRun& before, const Verdict& verdict) const {
    if (!verdict.worse.isEmpty())
        return Msg::tr("The new gains were worse, so the old ones were put back. %1").arg(verdict.worse);
    const QStringList old = stepCells(summarize(before.result.steps), {});
    const QStringList now = stepCells(summarize(verdict.run.result.steps), {});
    if (const auto error = followingErrorOf(verdict.run); error && followingErrorOf(before))
        return Msg::tr("The new gains stay. Following error: %1, before %2. Overshoot: %3, before %4.")
            .arg(figure(error, verdict.run.ramp.actualUnit), figure(followingErrorOf(before), before.ramp.actualUnit),
                 now[1], old[1]);
    return Msg::tr("The new gains stay. Settling: %1, before %2. Overshoot: %3, before %4.")
        .arg(now[2], old[2], now[1], old[1]);
}

QString Wording::sweep(const FrequencyResponse& figures) const {
    const QString top = figure(figures.hertz.back(), "Hz");
    QStringList lines{figures.bandwidth ? Msg::tr("The bandwidth (-3 dB) is %1.").arg(figure(figures.bandwidth, "Hz"))
                                        : Msg::tr("The bandwidth (-3 dB) is above %1.").arg(top)};
    if (figures.quarterLag)
        lines << Msg::tr("The phase passes -90° at %1.").arg(figure(figures.quarterLag, "Hz"));
    if (figures.peak >= 0.5)
        lines << Msg::tr("The gain peaks by %1.").arg(figure(figures.peak, "dB"));
    if (figures.cutShort)
        lines << Msg::tr("Above %1 there are too few samples.").arg(top);
    return lines.join(' ');
}

QString Wording::hysteresis(const HysteresisFigures& figures) const {
    return Msg::tr("Hysteresis %1, ripple %2 and linearity error %3 of the travel.")
        .arg(figure(figures.hysteresis, "%"), figure(figures.ripple, "%"), figure(figures.linearity, "%"));
}

QString Wording::dither(const DitherResult& result) const {
    if (!result.best)
        return Msg::tr("Every trial has more ripple than the limit. Try smaller amplitudes or a higher limit.");
    if (*result.best == 0)
        return Msg::tr("The present dither is the best within the ripple limit.");
    return Msg::tr("Trial %1 is the best within the ripple limit: hysteresis %2, against %3 at present.")
        .arg(QString::number(*result.best + 1), figure(result.trials[*result.best].figures.hysteresis, "%"),
             figure(result.trials.front().figures.hysteresis, "%"));
}

QString Wording::overlap(const OverlapResult& result) const {
    const QString& unit = result.response.setpointUnit;
    QString text =
        Msg::tr("Motion starts at %1 and ends at %2, so the overlap is %3.")
            .arg(figure(result.onset.starts, unit), figure(result.onset.ends, unit), figure(result.overlap, unit));
    for (const auto& [key, value] : result.recommended) {
        const Parameter& parameter = *result.before.layout->parameter(key);
        text += ' ' + Msg::tr("%1 should be %2; it was %3.")
                          .arg(parameter.name, figure(parameter.quantity.toEngineering(value), parameter.quantity.unit),
                               figure(result.before.number(key), parameter.quantity.unit));
    }
    return text;
}

QString Wording::wear(int writes) {
    return Msg::tr("This device keeps every write in non-volatile memory, which wears. The sweep makes up to %1 "
                   "writes, and a power failure meanwhile leaves a trial's values in it.")
        .arg(writes);
}

} // namespace vb::tuning
