#include "core/tuning/gain_search.h"

#include "core/tuning/gains.h"

namespace vb::tuning {
namespace {

/// A model is trusted only so far from the settings at which it was measured.
constexpr double mostGainGrowth = 4;
constexpr double mostCompensationGrowth = 0.15;
/// Narrower than the settling band, so that a small error of the model does not add a swing to the settling time.
constexpr double aimedBand = 0.7 * settlingBand;
/// Friction must not hold the machine further than this share of the step from its set value.
constexpr double stickingBand = 2.5 * settlingBand;
/// The share of the full output that noise may cause.
constexpr double noisiestOutput = 0.03;
/// The height of the derivative's kick, over P.
constexpr double kickRatio = 4;
/// A rival need not have the model's margin, but must be well away from hunting.
constexpr double rivalsAllowance = 2;

/// Where no rival stands for what happens between two samples, half an interval is added to the dead time.
Plant cautious(const Identified& model, double interval) {
    Plant plant = model.plant;
    plant.deadTime += plant.resonance > 0 ? 0 : interval / 2;
    return plant;
}

double searchStep(const Response& response, const Plant& plant, const Margins& margins) {
    const double duration = response.time.back() - response.time.front();
    return std::max(std::min({0.15 / margins.ultimateOmega(), 2 * plant.deadTime, duration / 300,
                              plant.resonance > 0 ? 0.5 / plant.resonance : unlimited}),
                    duration / 6000);
}

/// The same moves, each spread over the time for which its level was held.
Response rampsOf(Response response, const std::vector<StepFigures>& steps) {
    for (const StepFigures& step : steps)
        for (std::size_t i = 0; i < response.size(); ++i)
            if (response.time[i] >= step.time && response.time[i] <= step.end)
                response.setpoint[i] =
                    std::lerp(step.from, step.to, (response.time[i] - step.time) / (step.end - step.time));
    return response;
}

std::vector<StepFigures> firstSteps(const Response& response) {
    std::vector<StepFigures> steps = analyzeSteps(response).value_or(std::vector<StepFigures>());
    steps.resize(std::min<std::size_t>(steps.size(), 2));
    return steps;
}

} // namespace

GainSearch::GainSearch(const Response& response, const LoopRoles& loop, const Proposal& start, Aim aim)
    : loop_(loop),
      start_(start),
      model_(start.model),
      aim_(aim),
      limit_(sensitivityLimit(aim.robustness)),
      margins_(cautious(model_, response.interval())),
      rivals_(model_.rivals.begin(), model_.rivals.end()),
      steps_(firstSteps(response)),
      height_(std::abs(steps_.at(0).to - steps_.at(0).from)),
      excitation_(response, model_.initial, searchStep(response, model_.plant, margins_)),
      ramps_(rampsOf(response, steps_), model_.initial, excitation_.step),
      highestP_(mostGainGrowth * model_.controller.sides[0].terms.p) {
    const Outcome present = outcomeOf(model_.plant, model_.controller, stickingBand);
    allowedOvershoot_ = aim.goal == Goal::NoOvershoot ? 0.005 : std::clamp(present.overshoot + 0.01, 0.04, 0.08);
    allowedSticking_ = model_.plant.friction > 0 ? 1.3 * present.settling : unlimited;
}

bool GainSearch::canCompensate() const {
    return model_.plant.overlap && loop_.compensation.exists() && std::isfinite(model_.controller.highestOutput);
}

void GainSearch::searchGains(const Shape& others) {
    const Plant& plant = model_.plant;
    const double top = std::min(0.55 * margins_.ultimateGain(), highestP_);
    const bool isLag = plant.kind == Plant::Kind::Lag;
    const double reset = isLag ? 1 / (plant.lag + plant.secondLag + plant.deadTime / 3) : top * plant.gain / 4;
    // On a cylinder, an integral is added only where nothing else gets the valve past its overlap.
    const bool searchesReset =
        loop_.i.exists() && (isLag || model_.controller.sides[0].terms.i > 0 || (plant.overlap && !canCompensate()));
    Shape shape = others;
    for (const double share : {1.0, 0.82, 0.67, 0.45, 0.3, 0.17, 0.08, 0.03}) {
        for (const double factor :
             searchesReset ? std::vector{isLag ? 0.1 : 0.0, 0.4, 0.7, 1.0, 1.5} : std::vector{0.0}) {
            for (const double lead : loop_.d.exists() ? std::vector{0.0, 0.4, 0.9} : std::vector{0.0}) {
                shape.p = share * top;
                shape.reset = factor * reset;
                shape.lead = lead / margins_.ultimateOmega();
                consider(shape);
            }
        }
    }
}

void GainSearch::searchOthers() {
    const auto vary = [this](std::optional<double> Shape::* figure, bool applies,
                             std::initializer_list<double> values) {
        for (const double value : applies ? values : std::initializer_list<double>()) {
            Shape shape = shape_;
            shape.*figure = value;
            // A setting is changed only for a clear gain.
            const double cost = least_;
            least_ *= shape_.*figure ? 1 : 0.97;
            const double toBeat = least_;
            consider(shape);
            least_ = least_ < toBeat ? least_ : cost;
        }
    };
    const bool isLag = model_.plant.kind == Plant::Kind::Lag;
    const bool integrates = controllerWith(best_.value_or(start_.before)).sides[0].terms.i > 0;
    vary(&Shape::compensation, canCompensate(), {0.85, 0.93, 0.97, 1.0});
    vary(&Shape::feedForward,
         isLag ? loop_.feedForward.exists()
               : loop_.rateFeedForward.exists() && (aim_.goal == Goal::Following || shape_.feedForward),
         {0.0, 0.5, 0.8, 1.0});
    // A lag needs its integral over the whole step, and a cylinder only near the end.
    const double present = model_.controller.sides[0].outerWindow / height_;
    vary(&Shape::outerWindow, integrates && loop_.outerWindow.exists() && (!isLag || present < 1.2),
         isLag ? std::initializer_list<double>{1.2} : std::initializer_list<double>{0.1, 0.3, 1.2});
    vary(&Shape::innerWindow, integrates && loop_.innerWindow.exists(), {0.0, 0.25 * settlingBand});
}

std::optional<Settings> GainSearch::run(const Task& task) {
    searchGains({});
    if (canCompensate())
        searchGains({.compensation = 0.97});
    // A feedforward that suits a ramp can make a step overshoot with any gain.
    if (model_.controller.rateFeedForward > 0 && aim_.goal != Goal::Following)
        searchGains({.feedForward = 0.5});
    for (const double stride : {1.3, 1.14, 1.06, 1.025}) {
        if (best_ && stride > 1.05)
            searchOthers();
        for (int round = 0; round < 6 && best_ && !task.cancelled() && improve(stride);)
            ++round;
    }
    return best_;
}

bool GainSearch::improve(double stride) {
    static constexpr std::array<std::array<double, 3>, 6> directions{
        {{1, 0, 0}, {0, 1, 0}, {0, 0, 2}, {1, -1, 0}, {1, 0, 2}, {1, 1, 0}}};
    const double before = least_;
    for (const auto& [p, reset, lead] : directions) {
        for (const double sign : {1.0, -1.0}) {
            Shape shape = shape_;
            shape.p *= std::pow(stride, sign * p);
            shape.reset *= std::pow(stride, sign * reset);
            shape.lead *= std::pow(stride, sign * lead);
            consider(shape);
        }
    }
    return least_ < before;
}

Settings GainSearch::settingsOf(const Shape& shape) const {
    const Plant& plant = model_.plant;
    const bool isLag = plant.kind == Plant::Kind::Lag;
    // An integrating plant needs no integral for a step, but does against a load. So one that is there stays, at least
    // as strong as it was unless that would cost damping.
    const Terms& present = model_.controller.sides[0].terms;
    const double keptReset = isLag ? 0 : std::min(present.i / present.p, shape.p * plant.gain / 8);
    const Terms terms{.p = shape.p,
                      .i = shape.p * std::max(shape.reset, keptReset),
                      .d = shape.lead > 0 ? kickRatio * shape.p : 0,
                      .dTime = shape.lead / kickRatio};
    Settings settings = withTerms(loop_, start_.integral, start_.before, terms, plant.downRatio);

    for (std::size_t side = 0; shape.compensation && plant.overlap && side < 2; ++side) {
        // With one setting for both directions, the smaller overlap counts.
        const double overlap =
            loop_.compensation.keys.size() == 2 ? plant.overlap->at(side) : std::ranges::min(*plant.overlap);
        const double share = std::clamp(*shape.compensation * overlap / model_.controller.highestOutput, 0.0,
                                        model_.controller.sides.at(side).compensation + mostCompensationGrowth);
        holdFigure(settings, loop_.compensation, share * loop_.full.valueIn(settings, side), side);
    }
    const double slope = plant.overlap ? 1 - compensationShare(loop_, settings, 0) : 1;
    if (shape.feedForward)
        holdFigure(settings, isLag ? loop_.feedForward : loop_.rateFeedForward,
                   *shape.feedForward / (plant.gain * slope * std::sqrt(plant.downRatio)));
    if (shape.outerWindow)
        holdFigure(settings, loop_.outerWindow, *shape.outerWindow * height_);
    if (shape.innerWindow)
        holdFigure(settings, loop_.innerWindow, *shape.innerWindow * height_);
    return settings;
}

void GainSearch::consider(Shape shape) {
    shape.p = std::min(shape.p, highestP_);
    Settings settings = settingsOf(shape);
    if (!tried_.insert(settings.values).second)
        return;
    if (const double cost = costOf(controllerWith(settings), least_); cost < least_) {
        least_ = cost;
        shape_ = shape;
        best_ = std::move(settings);
    }
}

/// The fitted profile stays.
Controller GainSearch::controllerWith(const Settings& settings) const {
    Controller controller = controllerOf(loop_, start_.integral, settings);
    controller.latency = model_.controller.latency;
    controller.rounding = model_.controller.rounding;
    for (const std::size_t side : {0U, 1U})
        controller.sides.at(side).ramp = model_.controller.sides.at(side).ramp;
    return controller;
}

Response GainSearch::responseWith(const Settings& settings, Response response) const {
    const std::vector<double> actual = simulate(model_.plant, controllerWith(settings), excitation_);
    for (std::size_t i = 0; i < response.size(); ++i)
        response.actual[i] = excitation_.valueAt(actual, response.time[i] - model_.lateness);
    return response;
}

bool GainSearch::isQuiet(const Controller& controller) const {
    const auto sharpest = [](const Controller& each) { return each.sides[0].terms.p + each.sides[0].terms.d; };
    return sharpest(controller) <= sharpest(model_.controller) ||
           sharpest(controller) * model_.noise <= noisiestOutput * controller.highestOutput;
}

bool GainSearch::isBorneByRivals(const Controller& controller) const {
    return std::ranges::all_of(
        rivals_, [&](const Margins& rival) { return rival.sensitivity(controller) <= rivalsAllowance * limit_; });
}

Controller GainSearch::stronger() const {
    Shape shape = shape_;
    shape.p *= 1.1;
    return controllerWith(settingsOf(shape));
}

bool GainSearch::isAtMarginLimit() const {
    return margins_.sensitivity(stronger()) > limit_;
}

bool GainSearch::isHeldBackByRivals() const {
    return !isAtMarginLimit() && !isBorneByRivals(stronger());
}

GainSearch::Outcome GainSearch::outcomeOf(const Plant& plant, const Controller& controller, double leastBand) const {
    const std::vector<double> simulated = simulate(plant, controller, excitation_);
    const double* actual = simulated.data();
    const auto indexOf = [&](double time) {
        return static_cast<std::size_t>((time - excitation_.start) / excitation_.step);
    };
    Outcome outcome;
    for (const StepFigures& step : steps_) {
        const double height = step.to - step.from;
        const double band = std::max(leastBand, 1.1 * controller.deadband / std::abs(height));
        const std::size_t first = indexOf(step.time);
        std::size_t settled = first;
        for (std::size_t k = first, last = indexOf(step.end); k <= last; ++k) {
            const double beyond = (actual[k] - step.to) / height;
            outcome.area += beyond > 0 ? 3 * beyond : -beyond;
            if (beyond > outcome.overshoot)
                outcome.overshoot = beyond;
            if (beyond > band || beyond < -band)
                settled = k;
        }
        outcome.settling += static_cast<double>(settled - first);
        outcome.endsFarOff = outcome.endsFarOff || (actual[indexOf(step.end)] - step.from) / height < 0.5;
    }
    return outcome;
}

double GainSearch::followingError(const Controller& controller) const {
    const std::vector<double> simulated = simulate(model_.plant, controller, ramps_);
    double sum = 0;
    for (std::size_t k = 0; k < simulated.size(); ++k)
        sum += (simulated[k] - ramps_.setpoint[k]) * (simulated[k] - ramps_.setpoint[k]);
    return std::sqrt(sum / static_cast<double>(simulated.size())) / height_;
}

/// Each measurement gives a slightly different margin, which is no reason to write again.
bool GainSearch::isWorthwhile() const {
    const Controller& present = model_.controller;
    return margins_.sensitivity(present) > 1.08 * limit_ || !isBorneByRivals(present) ||
           least_ < 0.95 * costOfResponse(present);
}

double GainSearch::costOf(const Controller& controller, double toBeat) const {
    if (!isQuiet(controller) || margins_.sensitivity(controller) > limit_)
        return unlimited;
    const double cost = costOfResponse(controller);
    // The rivals are many, so they are asked last.
    return cost < toBeat && isBorneByRivals(controller) ? cost : unlimited;
}

/// For a step, the settling time, plus the area of the error to tell apart gains that settle alike. Just where friction
/// makes the machine stop is luck, so with friction a wider band counts.
double GainSearch::costOfResponse(const Controller& controller) const {
    Plant smooth = model_.plant;
    smooth.friction = 0;
    const Outcome ideal = outcomeOf(smooth, controller, aimedBand);
    const Outcome real = model_.plant.friction > 0 ? outcomeOf(model_.plant, controller, stickingBand) : ideal;
    double cost = withOvershoot(std::max(ideal.settling, real.settling), 100 * real.overshoot) + real.area;
    if (aim_.goal == Goal::Following)
        cost = followingError(controller) * (real.overshoot > 2 * allowedOvershoot_ ? 1 + 10 * real.overshoot : 1);
    else if (real.overshoot > allowedOvershoot_ || real.settling > allowedSticking_ || real.endsFarOff)
        cost *= (real.endsFarOff ? 50 : 10) + 100 * real.overshoot;
    return cost;
}

} // namespace vb::tuning
