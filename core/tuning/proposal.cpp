#include "core/tuning/proposal.h"

#include "core/tuning/gain_search.h"
#include "core/tuning/gains.h"
#include "core/tuning/wording.h"

#include <numbers>

namespace vb::tuning {
namespace {

QString hertzText(double omega) {
    return roughly(omega / (2 * std::numbers::pi));
}

/// A hunting loop is at or beyond its ultimate gain, and swings too freely to be modelled.
Proposal calming(const LoopRoles& loop, const Settings& settings, const Hunting& hunting) {
    const double share = hunting.swing > 0.5 ? 0.3 : 0.45;
    Proposal proposal{.integral = loop.integrals.front(), .before = settings, .after = settings, .hunting = hunting};
    const Controller present = controllerOf(loop, proposal.integral, settings);
    const Terms& up = present.sides[0].terms;
    proposal.after =
        withTerms(loop, proposal.integral, settings, {share * up.p, share * share * up.i, share * up.d, up.dTime},
                  up.p / present.sides[1].terms.p);
    for (const auto& [key, value] : proposal.changes())
        proposal.reasons[key] = Msg::tr("Lowered to end the hunting");
    proposal.remarks << Msg::tr("The loop hunts, by %1 % of the step at about %2 Hz. These lower gains should calm it, "
                                "and the next round can then measure the machine.")
                            .arg(roughly(100 * hunting.swing), roughly(hunting.hertz));
    return proposal;
}

QString whyThisGain(const Proposal& proposal, const GainSearch& search, Goal goal) {
    if (search.isAtGrowthLimit())
        return Msg::tr("As far as one round may go");
    if (search.isHeldBackByRivals())
        return Msg::tr("As high as the measurement shows to be safe");
    if (search.isAtMarginLimit())
        return proposal.model.plant.resonance > 0 ? Msg::tr("As high as the resonance allows")
                                                  : Msg::tr("As high as the margin allows");
    return goal == Goal::Following ? Msg::tr("Follows most closely") : Msg::tr("More would overshoot");
}

void addReasons(Proposal& proposal, const LoopRoles& loop, const GainSearch& search, Goal goal) {
    const Controller after = search.controllerWith(proposal.after);
    const bool isLag = proposal.model.plant.kind == Plant::Kind::Lag;
    const QString derivative =
        after.sides[0].terms.d > 0 ? Msg::tr("Makes up for some of the lag") : Msg::tr("Would not help");
    const std::vector<std::pair<const Source*, QString>> reasons{
        {&loop.p, whyThisGain(proposal, search, goal)},
        {&loop.i, isLag ? Msg::tr("Matches the plant's lag") : Msg::tr("Removes the error that is left")},
        {&loop.d, derivative},
        {&loop.dTime, derivative},
        {&loop.feedForward, Msg::tr("Gives the output that the set value needs")},
        {&loop.rateFeedForward, Msg::tr("Opens the valve for the speed asked")},
        {&loop.outerWindow,
         isLag ? Msg::tr("Lets the integral work over the whole step") : Msg::tr("Keeps the integral from winding up")},
        {&loop.innerWindow, Msg::tr("Lets the integral rest only within the band")},
        {&loop.compensation, Msg::tr("Just covers the valve's overlap")}};
    const Values changes = proposal.changes();
    for (const auto& [source, reason] : reasons)
        for (const QString& key : source->allKeys())
            if (changes.contains(key))
                proposal.reasons[key] = reason;
}

/// What no gains can mend.
void addMachineLimits(Proposal& proposal, const GainSearch& search, const Aim& aim, double height) {
    const Plant& plant = proposal.model.plant;
    const std::optional<double> settling = proposal.prediction.settlingTime;
    const bool isTooSlow = aim.wantedSettling && settling.value_or(unlimited) > *aim.wantedSettling;
    const double fullSpeed = plant.gain * std::min(plant.downRatio, 1.0) *
                             std::min(plant.widestOpening, proposal.model.controller.highestOutput);
    const double travelTime = plant.kind == Plant::Kind::Integrator ? height / fullSpeed : 0;
    if (settling && travelTime > (isTooSlow ? std::min(*aim.wantedSettling, 0.6 * *settling) : 0.6 * *settling))
        proposal.remarks << Msg::tr("The limit is the flow: fully open, the valve needs %1 s for this step.")
                                .arg(roughly(travelTime));
    else if (plant.resonance > 0 && plant.damping < 0.7 && !search.isAtGrowthLimit() &&
             (search.isAtMarginLimit() || isTooSlow))
        proposal.remarks << Msg::tr("The limit is the machine, and not its controller: the load rings on its oil at %1 "
                                    "Hz. Only a larger bore, shorter lines, less mass or more damping make it quicker.")
                                .arg(hertzText(plant.resonance));
    if (isTooSlow && settling && plant.resonance > 0 && !search.isAtGrowthLimit())
        proposal.remarks << Msg::tr("To settle in %1 s, it would need a natural frequency of about %2 Hz.")
                                .arg(roughly(*aim.wantedSettling),
                                     hertzText(plant.resonance * *settling / *aim.wantedSettling));
    else if (isTooSlow)
        proposal.remarks << Msg::tr("These gains do not settle in %1 s.").arg(roughly(*aim.wantedSettling));
}

void addRemarks(Proposal& proposal, const GainSearch& search, const Aim& aim) {
    const auto [lowest, highest] = std::ranges::minmax(proposal.predicted.setpoint);
    if (proposal.changes().empty())
        proposal.remarks << Msg::tr("The model promises nothing clearly better than the present gains.");
    else if (search.isAtGrowthLimit())
        proposal.remarks << Msg::tr("P grows at most fourfold in one round. Another round may gain more.");
    if (search.isHeldBackByRivals() && std::isfinite(proposal.model.coveredUpTo))
        proposal.remarks << Msg::tr("The measurement cannot rule out a resonance above %1 Hz, and the gains allow for "
                                    "one. Another round or a faster link may show more.")
                                .arg(hertzText(proposal.model.coveredUpTo));
    addMachineLimits(proposal, search, aim, highest - lowest);
    if (proposal.model.reading > 0)
        proposal.remarks << Msg::tr(
            "The measurement shows that P multiplies the integral part, and the proposal follows that.");
    const Controller controller = search.controllerWith(proposal.after);
    if (proposal.prediction.overshoot.value_or(0) > 5 && controller.feedForward + controller.rateFeedForward > 0)
        proposal.remarks << Msg::tr("Less feedforward may remove the overshoot that is left.");
    if (!proposal.prediction.settlingTime ||
        std::abs(proposal.prediction.steadyError) > settlingBand * (highest - lowest))
        proposal.remarks << Msg::tr("The model does not reach the set value within the test. Hold each level longer, "
                                    "and check the integrator's window and the deadband.");
}

} // namespace

double sensitivityLimit(Robustness robustness) {
    constexpr std::array limits{1.4, 1.7, 2.0};
    return limits.at(static_cast<std::size_t>(robustness));
}

double withOvershoot(double settlingTime, double percent) {
    return settlingTime * (1 + percent / 20);
}

Result<> checkLoop(const LoopRoles& loop, const Settings& settings) {
    VB_TRY(checkNeeds(loop.needs, settings));
    for (const std::size_t side : {0U, 1U})
        if (loop.p.valueIn(settings, side) <= 0)
            return usageError(
                Msg::tr(
                    "%1 is 0, so a step shows nothing of the loop. Start from a low gain at which the machine follows.")
                    .arg(loop.p.key(side)));
    if (loop.high.valueIn(settings) <= loop.low.valueIn(settings))
        return usageError(Msg::tr("The sensor's range is empty. Scale the sensor first."));
    return {};
}

Result<Proposal> propose(const Response& response, const Response& probe, const LoopRoles& loop,
                         const Settings& settings, const Aim& aim, const Task& task) {
    VB_TRY(checkLoop(loop, settings));
    if (const auto hunting = findHunting(response, analyzeSteps(response).value_or(std::vector<StepFigures>())))
        return calming(loop, settings, *hunting);
    Suspects suspects{.kinds = loop.plants, .profile = loop.profile, .gain = loop.plantGain};
    for (const LoopRoles::Integral form : loop.integrals)
        if (suspects.controllers.empty() || loop.i.valueIn(settings) > 0)
            suspects.controllers.push_back(controllerOf(loop, form, settings));
    const auto model = identify(response, probe, suspects, task);
    VB_TRY(model);

    Proposal proposal{.model = *model, .integral = loop.integrals.at(model->reading), .before = settings};
    GainSearch search(response, loop, proposal, aim);
    const std::optional<Settings> best = search.run(task);
    if (task.cancelled())
        return cancelledError();
    if (!best)
        return usageError(Msg::tr("No gains within the device's ranges and steps are robust enough for this plant."));
    proposal.after = search.isWorthwhile() ? *best : settings;
    proposal.sensitivity = search.margins().sensitivity(search.controllerWith(proposal.after));
    proposal.margins = search.margins().figures(search.controllerWith(proposal.after));
    proposal.fitted = search.responseWith(settings, response);
    proposal.predicted = search.responseWith(proposal.after, response);
    std::vector<StepFigures> steps = analyzeSteps(proposal.predicted).value_or(std::vector<StepFigures>());
    // A prediction is a first guess in any case.
    for (StepFigures& step : steps)
        step.unfinished = false;
    proposal.prediction = summarize(steps);
    addReasons(proposal, loop, search, aim.goal);
    addRemarks(proposal, search, aim);
    return proposal;
}

} // namespace vb::tuning
