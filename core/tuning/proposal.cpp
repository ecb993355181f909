#include "core/tuning/proposal.h"

#include <cmath>

namespace vb::tuning {
namespace {

/// A model is trusted only so far from the gains at which it was measured.
constexpr double mostGainGrowth = 4;
/// Narrower than the settling band, so that a small error of the model does not add a swing to the settling time.
constexpr double aimedBand = 0.6 * settlingBand;
/// Friction must not hold the machine further than this share of the step from its set value.
constexpr double stickingBand = 2.5 * settlingBand;
/// The share of the full output that noise may cause.
constexpr double noisiestOutput = 0.03;
/// The height of the derivative's kick, over P.
constexpr double kickRatio = 4;

/// A point of the search: P, I over P, and the derivative time.
using Shape = std::array<double, 3>;

/// What happens between two samples is unknown, so half an interval is added to the dead time.
Plant cautious(Plant plant, double interval) {
    plant.deadTime += interval / 2;
    return plant;
}

class GainSearch {
public:
    GainSearch(const Response& response, const LoopRoles& loop, const Proposal& start, Robustness robustness)
        : loop_(loop),
          start_(start),
          model_(start.model),
          limit_(sensitivityLimit(robustness)),
          margins_(cautious(model_.plant, response.interval())),
          duration_(response.time.back() - response.time.front()),
          excitation_(response, model_.initial,
                      std::max(std::min({0.15 / margins_.ultimateOmega(), model_.plant.deadTime, duration_ / 300}),
                               duration_ / 6000)),
          highestP_(mostGainGrowth * model_.controller.sides[0].terms.p) {
        for (const StepFigures& step : analyzeSteps(response).value_or(std::vector<StepFigures>()))
            if (steps_.size() < 2)
                steps_.push_back(step);
        const Outcome present = outcomeOf(model_.plant, model_.controller, stickingBand);
        allowedOvershoot_ = std::max(present.overshoot + 0.01, 0.04);
        allowedSticking_ = model_.plant.friction > 0 ? 1.3 * present.settling : unlimited;
    }

    /// Nothing if no gains are robust enough.
    std::optional<Settings> run(const Task& task) {
        const Plant& plant = model_.plant;
        const double omega = margins_.ultimateOmega();
        const double top = std::min(0.55 * margins_.ultimateGain(), highestP_);
        const bool isLag = plant.kind == Plant::Kind::Lag;
        const double reset = isLag ? 1 / (plant.lag + plant.secondLag + plant.deadTime / 3) : top * plant.gain / 4;
        const bool searchesReset = loop_.i.exists() && (isLag || model_.controller.sides[0].terms.i > 0);
        for (const double share : {0.03, 0.08, 0.17, 0.3, 0.45, 0.67, 1.0})
            for (const double factor :
                 searchesReset ? std::vector{isLag ? 0.1 : 0.0, 0.4, 0.7, 1.0, 1.5} : std::vector{0.0})
                for (const double lead : loop_.d.exists() ? std::vector{0.0, 0.4, 0.9} : std::vector{0.0})
                    consider({share * top, factor * reset, lead / omega});
        for (const double stride : {1.3, 1.14, 1.06, 1.025})
            for (int round = 0; round < 6 && best_ && !task.cancelled() && improve(stride);)
                ++round;
        return best_;
    }

    /// The present gains stay unless the best are clearly better.
    bool isWorthwhile() const { return least_ < 0.95 * costOf(model_.controller); }
    bool isAtGrowthLimit() const { return shape_[0] > 0.97 * highestP_; }
    double sensitivityOf(const Settings& settings) const { return margins_.sensitivity(controllerWith(settings)); }

    Response responseWith(const Settings& settings, Response response) const {
        const std::vector<double> actual = simulate(model_.plant, controllerWith(settings), excitation_);
        for (std::size_t i = 0; i < response.size(); ++i)
            response.actual[i] = excitation_.valueAt(actual, response.time[i]);
        return response;
    }

private:
    Controller controllerWith(const Settings& settings) const {
        const Controller read = controllerOf(loop_, start_.integral, settings);
        Controller controller = model_.controller;
        controller.sides[0].terms = read.sides[0].terms;
        controller.sides[1].terms = read.sides[1].terms;
        return controller;
    }

    bool improve(double stride) {
        static constexpr std::array<Shape, 6> directions{
            {{1, 0, 0}, {0, 1, 0}, {0, 0, 2}, {1, -1, 0}, {1, 0, 2}, {1, 1, 0}}};
        const double before = least_;
        for (const Shape& direction : directions) {
            for (const double sign : {1.0, -1.0}) {
                Shape shape = shape_;
                for (std::size_t i = 0; i < shape.size(); ++i)
                    shape.at(i) *= std::pow(stride, sign * direction.at(i));
                consider(shape);
            }
        }
        return least_ < before;
    }

    /// An integrating plant needs no integral for a step, but does against a load. So one that is there stays, at least
    /// as strong as it was unless that would cost damping.
    double keptReset(double p) const {
        const Terms& present = model_.controller.sides[0].terms;
        return std::min(present.i / present.p, p * model_.plant.gain / 8);
    }

    void consider(Shape shape) {
        shape[0] = std::min(shape[0], highestP_);
        const auto [p, reset, lead] = shape;
        const Terms terms{.p = p,
                          .i = p * (model_.plant.kind == Plant::Kind::Lag ? reset : std::max(reset, keptReset(p))),
                          .d = lead > 0 ? kickRatio * p : 0,
                          .dTime = lead / kickRatio};
        Settings settings = withTerms(loop_, start_.integral, start_.before, terms, model_.plant.downRatio);
        if (!tried_.insert(settings.values).second)
            return;
        if (const double cost = costOf(controllerWith(settings)); cost < least_) {
            least_ = cost;
            shape_ = shape;
            best_ = std::move(settings);
        }
    }

    bool isAllowed(const Controller& controller) const {
        const auto sharpest = [](const Controller& each) { return each.sides[0].terms.p + each.sides[0].terms.d; };
        const bool quiet = sharpest(controller) <= sharpest(model_.controller) ||
                           sharpest(controller) * model_.noise <= noisiestOutput * controller.highestOutput;
        return quiet && margins_.sensitivity(controller) <= limit_;
    }

    /// Times are in steps of the simulation, and errors are shares of the step.
    struct Outcome {
        double settling = 0;
        double area = 0;
        double overshoot = 0;
    };

    Outcome outcomeOf(const Plant& plant, const Controller& controller, double leastBand = aimedBand) const {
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
        }
        return outcome;
    }

    /// The settling time, plus the area of the error to tell apart gains that settle alike. Just where friction makes
    /// the machine stop is luck, so with friction a wider band counts.
    double costOf(const Controller& controller) const {
        if (!isAllowed(controller))
            return unlimited;
        Plant smooth = model_.plant;
        smooth.friction = 0;
        const Outcome ideal = outcomeOf(smooth, controller);
        const Outcome real = model_.plant.friction > 0 ? outcomeOf(model_.plant, controller, stickingBand) : ideal;
        const double cost =
            withOvershoot(std::max(ideal.settling, real.settling), 100 * real.overshoot) + 2 * real.area;
        return real.overshoot > allowedOvershoot_ || real.settling > allowedSticking_ ? 10 * cost : cost;
    }

    const LoopRoles& loop_;
    const Proposal& start_;
    const Identified& model_;
    double limit_;
    Margins margins_;
    double duration_;
    Excitation excitation_;
    double highestP_;
    /// Beyond these, the new gains would be taken back after the second measurement.
    double allowedOvershoot_ = 0;
    double allowedSticking_ = 0;
    std::vector<StepFigures> steps_;
    std::set<Values> tried_;
    std::optional<Settings> best_;
    Shape shape_{};
    double least_ = unlimited;
};

void addRemarks(Proposal& proposal, const GainSearch& search) {
    if (proposal.changes().empty())
        proposal.remarks << Msg::tr("The model promises nothing clearly better than the present gains.");
    else if (search.isAtGrowthLimit())
        proposal.remarks << Msg::tr("P grows at most fourfold in one round. Another round may gain more.");
    if (proposal.model.reading > 0)
        proposal.remarks << Msg::tr("The measurement shows that P multiplies the integral part, and the proposal "
                                    "follows that.");
    const Controller& controller = proposal.model.controller;
    if (proposal.prediction.overshoot.value_or(0) > 5 && controller.feedForward + controller.rateFeedForward > 0)
        proposal.remarks << Msg::tr("Less feedforward may remove the overshoot that is left.");
    const auto [lowest, highest] = std::ranges::minmax(proposal.predicted.setpoint);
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
            return usageError(Msg::tr("%1 is 0, so a step shows nothing of the loop. Start from a low gain at which "
                                      "the machine follows.")
                                  .arg(loop.p.key(side)));
    if (loop.high.valueIn(settings) <= loop.low.valueIn(settings))
        return usageError(Msg::tr("The sensor's range is empty. Scale the sensor first."));
    return {};
}

Result<Proposal> propose(const Response& response, const LoopRoles& loop, const Settings& settings,
                         Robustness robustness, const Task& task) {
    VB_TRY(checkLoop(loop, settings));
    Suspects suspects{.kinds = loop.plants, .profile = loop.profile, .gain = loop.plantGain};
    for (const LoopRoles::Integral form : loop.integrals)
        if (suspects.controllers.empty() || loop.i.valueIn(settings) > 0)
            suspects.controllers.push_back(controllerOf(loop, form, settings));
    const auto model = identify(response, suspects, task);
    VB_TRY(model);

    Proposal proposal{.model = *model, .integral = loop.integrals.at(model->reading), .before = settings};
    GainSearch search(response, loop, proposal, robustness);
    const std::optional<Settings> best = search.run(task);
    if (task.cancelled())
        return cancelledError();
    if (!best)
        return usageError(Msg::tr("No gains within the device's ranges and steps are robust enough for this plant."));
    proposal.after = search.isWorthwhile() ? *best : settings;
    proposal.sensitivity = search.sensitivityOf(proposal.after);
    proposal.fitted = search.responseWith(settings, response);
    proposal.predicted = search.responseWith(proposal.after, response);
    std::vector<StepFigures> steps = analyzeSteps(proposal.predicted).value_or(std::vector<StepFigures>());
    // A prediction is a first guess in any case.
    for (StepFigures& step : steps)
        step.unfinished = false;
    proposal.prediction = summarize(steps);
    addRemarks(proposal, search);
    return proposal;
}

} // namespace vb::tuning
