#include "core/tuning/plant_fit.h"

namespace vb::tuning {
namespace {

using Unknown = PlantFit::Unknown;

/// The fit weighs quick misfits more than slow ones, since the quick decide on stability.
constexpr double fitMemory = 0.5;
constexpr std::size_t mostResiduals = 1500;

std::size_t strideOf(const Response& recording) {
    return recording.size() / mostResiduals + 1;
}

double& figureOf(Identified& model, Unknown unknown) {
    Plant& plant = model.plant;
    switch (unknown) {
    case Unknown::Gain: return plant.gain;
    case Unknown::Lag: return plant.lag;
    case Unknown::DeadTime: return plant.deadTime;
    case Unknown::SecondLag: return plant.secondLag;
    case Unknown::DownRatio: return plant.downRatio;
    case Unknown::Ramp: return model.controller.sides[0].ramp;
    case Unknown::Latency: return model.controller.latency;
    case Unknown::Rounding: return model.controller.rounding;
    case Unknown::Friction: return plant.friction;
    case Unknown::Preload: return plant.preload;
    case Unknown::OverlapUp: return plant.overlap.value()[0];
    case Unknown::OverlapDown: return plant.overlap.value()[1];
    case Unknown::WidestOpening: return plant.widestOpening;
    case Unknown::Resonance: return plant.resonance;
    case Unknown::Damping: return plant.damping;
    case Unknown::OpeningDamping: return plant.openingDamping;
    case Unknown::Lateness: break;
    }
    return model.lateness;
}

bool isOverlap(Unknown unknown) {
    return unknown == Unknown::OverlapUp || unknown == Unknown::OverlapDown;
}

} // namespace

PlantFit::PlantFit(std::vector<const Response*> recordings, double initial, double timeStep, double outputScale)
    : recordings_(std::move(recordings)), interval_(recordings_.front()->interval()), outputScale_(outputScale) {
    for (const Response* each : recordings_) {
        // What comes before time 0 is at rest.
        const auto resting = std::max<std::size_t>(
            static_cast<std::size_t>(std::ranges::lower_bound(each->time, 0.0) - each->time.begin()), 1);
        excitations_.emplace_back(*each, excitations_.empty() ? initial : mean(std::span(each->actual).first(resting)),
                                  timeStep);
    }
}

std::size_t PlantFit::samples() const {
    std::size_t count = 0;
    for (const Response* each : recordings_)
        count += each->size() / strideOf(*each);
    return count;
}

Numbers PlantFit::residualsOf(const Identified& model, double memory, std::size_t recordings) const {
    Numbers residuals;
    residuals.reserve(samples() + recordings);
    for (std::size_t i = 0; i < recordings; ++i) {
        const Response& recording = *recordings_[i];
        const Numbers simulated = simulate(model.plant, model.controller, excitations_[i]);
        double before = 0;
        for (std::size_t row = 0, stride = strideOf(recording); row < recording.size(); row += stride) {
            const double residual =
                excitations_[i].valueAt(simulated, recording.time[row] - model.lateness) - recording.actual[row];
            residuals.push_back(residual - memory * before);
            before = residual;
        }
    }
    return residuals;
}

/// Each is scaled so that a change of 1 is a large one.
Numbers PlantFit::numbersOf(Candidate candidate) const {
    Numbers numbers;
    for (const Unknown unknown : candidate.unknowns) {
        const double figure = figureOf(candidate.model, unknown);
        if (isOverlap(unknown))
            numbers.push_back(figure / (0.1 * outputScale_));
        else if (unknown == Unknown::Preload)
            numbers.push_back(std::atanh(std::clamp(figure, -0.99, 0.99)));
        else
            numbers.push_back(std::log(std::max(figure - (unknown == Unknown::DeadTime ? timeStep() / 2 : 0), 1e-9)));
    }
    return numbers;
}

Identified PlantFit::modelAt(const Candidate& candidate, const Numbers& numbers) const {
    Identified model = candidate.model;
    for (std::size_t i = 0; const Unknown unknown : candidate.unknowns) {
        const double number = numbers[i++];
        if (isOverlap(unknown))
            figureOf(model, unknown) = number * 0.1 * outputScale_;
        else if (unknown == Unknown::Preload)
            figureOf(model, unknown) = std::tanh(number);
        else
            figureOf(model, unknown) = std::exp(number) + (unknown == Unknown::DeadTime ? timeStep() / 2 : 0);
    }
    Plant& plant = model.plant;
    plant.downRatio = std::clamp(plant.downRatio, 0.25, 4.0);
    if (plant.resonance > 0) {
        plant.resonance = std::min(plant.resonance, 1.5 / timeStep());
        plant.damping = std::clamp(plant.damping, 0.01, 1.5);
    }
    // A null offset can make one side's overlap negative, but not their sum.
    if (plant.overlap)
        (*plant.overlap)[1] = std::max((*plant.overlap)[1], -(*plant.overlap)[0]);
    if (candidate.has(Unknown::Ramp))
        model.controller.sides[1].ramp = model.controller.sides[0].ramp;
    model.controller.latency = std::min(model.controller.latency, 3 * interval_);
    model.lateness = std::min(model.lateness, 3 * interval_);
    return model;
}

PlantFit::Candidate PlantFit::judged(Candidate candidate) const {
    candidate.cost = meanSquare(residualsOf(candidate.model, fitMemory, recordings_.size()));
    candidate.cost = std::isnan(candidate.cost) ? unlimited : candidate.cost;
    return candidate;
}

PlantFit::Candidate PlantFit::adjusted(Candidate candidate, int rounds) const {
    const auto residuals = [&](const Numbers& numbers) {
        return residualsOf(modelAt(candidate, numbers), fitMemory, recordings_.size());
    };
    candidate.model = modelAt(candidate, minimise(residuals, numbersOf(candidate), rounds).at);
    return judged(std::move(candidate));
}

} // namespace vb::tuning
