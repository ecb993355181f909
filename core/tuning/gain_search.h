#pragma once

#include "core/tuning/proposal.h"

#include <set>

namespace vb::tuning {

/// Looks through the values that the device can hold for those with which the model best meets the goal. It takes none
/// that lacks the margin asked for, or that any of the model's rivals would not bear.
class GainSearch {
public:
    /// `start` has the model and the settings before, and must outlive it.
    GainSearch(const Response& response, const LoopRoles& loop, const Proposal& start, Aim aim);

    /// Nothing if no gains are robust enough.
    std::optional<Settings> run(const Task& task);
    /// The present gains stay unless the best are clearly better.
    bool isWorthwhile() const;
    bool isAtGrowthLimit() const { return shape_.p > 0.97 * highestP_; }
    /// Whether a tenth more gain would leave the model its margin, but not one of its rivals.
    bool isHeldBackByRivals() const;
    /// Whether a tenth more gain would take the model's own margin.
    bool isAtMarginLimit() const;

    Controller controllerWith(const Settings& settings) const;
    const Margins& margins() const { return margins_; }
    Response responseWith(const Settings& settings, Response response) const;

private:
    /// A point of the search.
    struct Shape {
        double p = 0;
        /// I over P, and the derivative time.
        double reset = 0;
        double lead = 0;
        /// Of the overlap, and of the feedforward that the model calls for. Nothing leaves the setting as it is.
        std::optional<double> compensation;
        std::optional<double> feedForward;
        /// As shares of the step.
        std::optional<double> outerWindow;
        std::optional<double> innerWindow;
    };
    /// Times are in steps of the simulation, and errors are shares of the step.
    struct Outcome {
        double settling = 0;
        double area = 0;
        double overshoot = 0;
        /// It gets less than half of the way, which avoids overshoot but is no answer.
        bool endsFarOff = false;
    };

    void searchGains(const Shape& others);
    void searchOthers();
    bool improve(double stride);
    Settings settingsOf(const Shape& shape) const;
    void consider(Shape shape);
    bool isQuiet(const Controller& controller) const;
    bool isBorneByRivals(const Controller& controller) const;
    Controller stronger() const;
    Outcome outcomeOf(const Plant& plant, const Controller& controller, double leastBand) const;
    double followingError(const Controller& controller) const;
    double costOf(const Controller& controller, double toBeat = unlimited) const;
    double costOfResponse(const Controller& controller) const;
    bool canCompensate() const;

    const LoopRoles& loop_;
    const Proposal& start_;
    const Identified& model_;
    Aim aim_;
    double limit_;
    Margins margins_;
    std::vector<Margins> rivals_;
    std::vector<StepFigures> steps_;
    double height_ = 0;
    Excitation excitation_;
    Excitation ramps_;
    double highestP_;
    /// Beyond these, the new gains would be taken back after the second measurement.
    double allowedOvershoot_ = 0;
    double allowedSticking_ = 0;
    std::set<Values> tried_;
    std::optional<Settings> best_;
    Shape shape_;
    double least_ = unlimited;
};

} // namespace vb::tuning
