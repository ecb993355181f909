#include "app/cli/tuning/tuning_output.h"

#include "app/cli/json.h"
#include "core/model/units.h"

namespace vb::cli {
namespace {

using tuning::Wording;

QJsonValue numberOrNull(const std::optional<double>& number) {
    return number ? QJsonValue(*number) : QJsonValue();
}

QJsonObject summaryJson(const tuning::StepSummary& summary) {
    return {{"rise_time", numberOrNull(summary.riseTime)},  {"rise_time_at_most", numberOrNull(summary.riseTimeAtMost)},
            {"overshoot", numberOrNull(summary.overshoot)}, {"settling_time", numberOrNull(summary.settlingTime)},
            {"dead_time", numberOrNull(summary.deadTime)},  {"steady_error", summary.steadyError}};
}

QJsonValue finiteOrNull(double number) {
    return std::isfinite(number) ? QJsonValue(number) : QJsonValue();
}

QJsonObject modelJson(const tuning::Identified& model) {
    constexpr double turn = 2 * std::numbers::pi;
    const tuning::Plant& plant = model.plant;
    const bool rings = plant.resonance > 0;
    return {{"kind", plant.kind == tuning::Plant::Kind::Lag ? "lag" : "integrator"},
            {"gain", plant.gain},
            {"down_ratio", plant.downRatio},
            {"time_constant", plant.lag},
            {"second_time_constant", plant.secondLag},
            {"dead_time", plant.deadTime},
            {"friction", plant.friction},
            {"natural_frequency", rings ? QJsonValue(plant.resonance / turn) : QJsonValue()},
            {"damping", rings ? QJsonValue(plant.damping) : QJsonValue()},
            {"overlap",
             plant.overlap ? QJsonValue(QJsonArray{plant.overlap->front(), plant.overlap->back()}) : QJsonValue()},
            {"saturation", finiteOrNull(plant.widestOpening)},
            {"covered_up_to", finiteOrNull(model.coveredUpTo / turn)},
            {"fit", model.fit}};
}

} // namespace

void TuningOutput::addSteps(const char* key, const tuning::StepResult& result, const QString& title) {
    const Wording words;
    const tuning::Response& response = result.response;
    const bool comparable = response.setpointUnit == response.actualUnit || response.setpointUnit.isEmpty() ||
                            response.actualUnit.isEmpty();
    table.push_back(QStringList{title.isEmpty() ? Msg::tr("At") : title, Msg::tr("From"), Msg::tr("To")} +
                    Wording::stepTitles());
    const auto level = [&](double value) {
        return (QString::number(value, 'g', std::abs(value) < 1000 ? 4 : 8) + ' ' + response.setpointUnit).trimmed();
    };
    QJsonArray steps;
    for (const tuning::StepFigures& step : result.steps) {
        const tuning::StepSummary summary = tuning::summarize({step});
        QJsonObject entry = summaryJson(summary);
        entry["time"] = step.time;
        entry["from"] = step.from;
        entry["to"] = step.to;
        entry["direction"] = step.rising() ? "up" : "down";
        entry["noisy"] = step.noisy;
        entry["unfinished"] = step.unfinished;
        entry["wrong_way"] = step.wentWrongWay();
        entry["started_moving"] = step.startedMoving;
        QStringList cells = words.stepCells(summary, response.actualUnit);
        if (!comparable) {
            entry["steady_error"] = QJsonValue();
            cells.back() = words.figure(std::nullopt);
        }
        steps << entry;
        table.push_back(QStringList{formatNumber(step.time, 3) + " s", level(step.from), level(step.to)} + cells);
    }
    json[key] = steps;
    if (std::ranges::any_of(result.steps, &tuning::StepFigures::noisy))
        lines << Msg::tr("The noise is large for the 2 % band, so a settling time may be too short.");
    lines << Wording::stepWarnings(tuning::summarize(result.steps));
}

void TuningOutput::addSweep(const tuning::FrequencyResponse& figures) {
    const Wording words;
    QJsonArray points;
    table.push_back({Msg::tr("Frequency"), Msg::tr("Gain"), Msg::tr("Phase")});
    for (std::size_t i = 0; i < figures.hertz.size(); ++i) {
        points << QJsonObject{{"frequency", figures.hertz[i]}, {"gain", figures.gain[i]}, {"phase", figures.phase[i]}};
        table.push_back({words.figure(figures.hertz[i], "Hz"), QString::number(figures.gain[i], 'f', 1) + " dB",
                         QString::number(figures.phase[i], 'f', 0) + QChar(0xB0)});
    }
    json["points"] = points;
    json["bandwidth"] = numberOrNull(figures.bandwidth);
    json["phase_90_frequency"] = numberOrNull(figures.quarterLag);
    json["peak"] = figures.peak;
    lines << words.sweep(figures);
}

void TuningOutput::addHysteresis(const tuning::HysteresisFigures& figures) {
    json["hysteresis"] = figures.hysteresis;
    json["ripple"] = figures.ripple;
    json["linearity"] = figures.linearity;
    json["travel"] = figures.span;
    lines << Wording().hysteresis(figures);
}

void TuningOutput::addProposal(const tuning::LoopRoles& loop, const tuning::Proposal& proposal) {
    const Wording words;
    json["model"] = modelJson(proposal.model);
    json["hunts"] = proposal.hunting.has_value();
    json["gain_margin"] = finiteOrNull(proposal.margins.gain);
    json["phase_margin"] = finiteOrNull(proposal.margins.phase);
    json["predicted"] = summaryJson(proposal.prediction);
    json["sensitivity"] = proposal.sensitivity;
    json["assumed"] = loop.assumed;
    json["remarks"] = QJsonArray::fromStringList(proposal.remarks);
    addValues("proposal", *proposal.after.layout, proposal.changes());
    if (!proposal.hunting)
        lines << words.model(proposal.model);
    if (!lines.contains(loop.assumed))
        lines << loop.assumed;
    QJsonObject reasons;
    for (const auto& [key, value] : proposal.changes()) {
        const Quantity& quantity = proposal.after.quantity(key);
        const QString reason = proposal.reasons.contains(key) ? proposal.reasons.at(key) : QString();
        reasons[key] = reason;
        lines << QString("  %1: %2 -> %3  %4")
                     .arg(key, quantity.formatWithUnit(proposal.before.values.at(key)), quantity.formatWithUnit(value),
                          reason);
    }
    json["reasons"] = reasons;
    lines << words.prediction(proposal) << proposal.remarks;
}

void TuningOutput::addRounds(const tuning::StepRun& first, const tuning::Rounds& all) {
    const Wording words;
    QJsonArray rounds;
    const tuning::StepRun* before = &first;
    for (const auto& [proposal, verdict] : all.rounds) {
        if (all.rounds.size() > 1)
            lines << QString() << Msg::tr("Round %1").arg(rounds.size() + 1);
        addProposal(*first.loop, proposal);
        QJsonObject entry{{"model", json["model"]},
                          {"proposal", json["proposal"]},
                          {"predicted", json["predicted"]},
                          {"kept", verdict && verdict->worse.isEmpty()}};
        if (verdict) {
            addSteps("steps_after", verdict->run.result, Msg::tr("Afterwards"));
            entry["measured"] = summaryJson(tuning::summarize(verdict->run.result.steps));
            if (const QString compared = words.predictedAndMeasured(proposal, *verdict); !compared.isEmpty())
                lines << compared;
            lines << words.verdict(*before, *verdict);
            if (verdict->worse.isEmpty())
                before = &verdict->run;
            else if (!all.hasImproved())
                json["worse"] = verdict->worse;
        }
        rounds << entry;
    }
    json["rounds"] = rounds;
    if (!all.declined.isEmpty())
        lines << Msg::tr("No proposal. %1").arg(all.declined);
    if (!all.hasImproved())
        return;
    // What the device holds in the end, whichever round found it.
    TuningOutput kept;
    kept.addSteps("steps_after", all.kept.result);
    json["steps_after"] = kept.json.value("steps_after");
    addValues("proposal", *first.settings.layout, all.kept.settings.differingFrom(first.settings));
}

void TuningOutput::addDither(const tuning::DitherPlan& plan, const tuning::DitherResult& result) {
    const Wording words;
    const auto unitOf = [&](const QString& key) { return key.isEmpty() ? key : plan.original.quantity(key).unit; };
    QJsonArray trials;
    table.push_back(
        {Msg::tr("Trial"), Msg::tr("Amplitude"), Msg::tr("Frequency"), Msg::tr("Hysteresis"), Msg::tr("Ripple")});
    for (const tuning::DitherTrial& trial : result.trials) {
        trials << QJsonObject{{"amplitude", numberOrNull(trial.amplitude)},
                              {"frequency", numberOrNull(trial.frequency)},
                              {"hysteresis", trial.figures.hysteresis},
                              {"ripple", trial.figures.ripple}};
        table.push_back({QString::number(trials.size()), words.figure(trial.amplitude, unitOf(plan.roles.amplitude)),
                         words.figure(trial.frequency, unitOf(plan.roles.frequency)),
                         words.figure(trial.figures.hysteresis, "%"), words.figure(trial.figures.ripple, "%")});
    }
    json["trials"] = trials;
    addValues("recommended", *plan.original.layout, result.best ? result.trials[*result.best].values : Values());
    lines << words.dither(result);
}

void TuningOutput::addOverlap(const tuning::OverlapResult& result) {
    json["starts"] = result.onset.starts;
    json["ends"] = result.onset.ends;
    json["overlap"] = result.overlap;
    addValues("recommended", *result.before.layout, result.recommended);
    lines << Wording().overlap(result);
}

void TuningOutput::addValues(const char* key, const Layout& layout, const Values& values) {
    QJsonArray array;
    for (const auto& [name, value] : values)
        array << valueJson(*layout.parameter(name), value);
    json[key] = array;
}

void TuningOutput::addRoles(const tuning::Roles& roles) {
    QJsonObject parameters;
    QStringList assumed;
    const auto add = [&](const char* role, const QString& title, QStringList keys) {
        keys.removeAll(QString());
        if (keys.isEmpty())
            return;
        parameters[role] = QJsonArray::fromStringList(keys);
        table.push_back({title, keys.join(", ")});
    };
    if (roles.loop) {
        add("p", "P", roles.loop->p.allKeys());
        add("i", "I", roles.loop->i.allKeys());
        add("d", "D", roles.loop->d.allKeys() + roles.loop->dTime.allKeys());
        assumed << roles.loop->assumed;
    }
    if (roles.dither) {
        add("dither", Msg::tr("Dither"), roles.dither->allKeys());
        assumed << roles.dither->assumed;
    }
    if (roles.overlap) {
        add("overlap", Msg::tr("Overlap"), roles.overlap->compensation.keys);
        assumed << roles.overlap->assumed;
    }
    assumed.removeAll(QString());
    json = {
        {"roles", parameters}, {"assumed", QJsonArray::fromStringList(assumed)}, {"non_volatile", roles.nonVolatile}};
    lines << assumed;
    if (parameters.isEmpty())
        lines << Msg::tr("No parameters are known for tuning in this mode. The measurements still work.");
    if (roles.nonVolatile)
        lines << Msg::tr("Every write goes to non-volatile memory.");
}

void TuningOutput::print(const Invocation& run) const {
    run.print(json, table);
    if (!run.options.json)
        for (const QString& line : lines)
            printLine(line);
}

} // namespace vb::cli
