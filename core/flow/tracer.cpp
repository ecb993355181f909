#include "core/flow/tracer.h"

#include "core/curves/values.h"

#include <cmath>
#include <numbers>

namespace vb::flow {
namespace {

using Kind = Stage::Kind;

const Quantity* quantityOf(const Layout& layout, const QString& key) {
    if (const Signal* signal = layout.signal(key))
        return &signal->quantity;
    const Parameter* parameter = layout.parameter(key);
    return parameter != nullptr ? &parameter->quantity : nullptr;
}

double throughCurve(const Stage& stage, const std::vector<curves::Polyline>& lines, double input) {
    const std::size_t side = input < 0 ? lines.size() - 1 : 0;
    const curves::Rules& rules = stage.curves[side];
    const double x = std::abs(rules.inputFor(input));
    if (rules.threshold && x <= *rules.threshold)
        return 0;
    return std::copysign(curves::valueAt(lines[side], x) / static_cast<double>(rules.y.full), input);
}

} // namespace

std::optional<double> valueIn(const Snapshot& now, const QString& key) {
    const Signal* signal = now.layout->signal(key);
    if (signal == nullptr || !now.live || !now.hasValue(*signal))
        return std::nullopt;
    if (signal->isOutput() && now.layout->runningState() != nullptr && !now.isIn(State::Kind::Running))
        return std::nullopt;
    return signal->quantity.toEngineering(now.value(*signal));
}

double Tracer::Prepared::figure(const char* name, double input, double fallback) const {
    const auto found = figures.find(name);
    return found != figures.end() ? found->second[input < 0 ? 1 : 0] : fallback;
}

Tracer::Tracer(Chain chain, tuning::Settings settings) : chain_(std::move(chain)), settings_(std::move(settings)) {
    if (const Quantity* input = quantityOf(*settings_.layout, chain_.input)) {
        inputUnit_ = input->unit;
        from_ = input->toEngineering(input->lowest()) < 0 ? -chain_.fullScale : 0;
    }
    for (const Stage& stage : chain_.stages)
        stages_.push_back(prepare(stage));
}

Tracer::Prepared Tracer::prepare(const Stage& stage) const {
    Values known = settings_.layout->selectors;
    for (const auto& [key, value] : settings_.values)
        known[key] = value;
    const auto holds = [&](const Condition& condition) { return condition.holds(known); };
    Prepared prepared{.isActive = std::ranges::none_of(stage.off, holds),
                      .passes = stage.kind == Kind::Dither || std::ranges::any_of(stage.passes, holds)};
    for (const auto& [field, source] : stage.figures)
        if (std::ranges::all_of(source.allKeys(), [&](const QString& key) { return settings_.values.contains(key); }))
            prepared.figures[field] = {source.valueIn(settings_, 0), source.valueIn(settings_, 1)};
    for (const curves::Rules& rules : stage.curves)
        if (const auto line = activeLine(rules, settings_.values); line && !line->empty())
            prepared.lines.push_back(*line);
    prepared.isKnown = chain_.fullScale > 0 && prepared.figures.size() == stage.figures.size() &&
                       prepared.lines.size() == stage.curves.size() &&
                       (stage.kind == Kind::Curve ? !stage.curves.empty() : !stage.figures.empty());
    sketch(stage, prepared);
    return prepared;
}

void Tracer::sketch(const Stage& stage, Prepared& prepared) const {
    constexpr int points = 80;
    if (stage.kind == Kind::Ramp) {
        const auto width = [&](const char* name) {
            return 0.4 - 0.4 / (1 + std::max(prepared.figure(name, 1, 1), 0.0));
        };
        prepared.thumbnail = {{0, 0}, {0.05, 0}, {0.05 + width("up"), 1}, {0.55, 1}, {0.55 + width("down"), 0}, {1, 0}};
        return;
    }
    for (int i = 0; i <= points; ++i) {
        const double share = static_cast<double>(i) / points;
        if (stage.kind == Kind::Dither)
            prepared.thumbnail.emplace_back(share, 0.5 + 0.2 * std::sin(8 * std::numbers::pi * share));
        else if (prepared.isKnown)
            prepared.thumbnail.emplace_back(share,
                                            steadyOutput(stage, prepared, std::lerp(from_, chain_.fullScale, share)));
    }
    if (stage.kind == Kind::Dither || !prepared.isKnown)
        return;
    prepared.highest = stage.unit.isEmpty() ? chain_.fullScale : 1e-9;
    for (const QPointF& each : prepared.thumbnail)
        prepared.highest = std::max(prepared.highest, std::abs(each.y()));
    prepared.lowest = from_ < 0 ? -prepared.highest : 0;
    for (QPointF& each : prepared.thumbnail)
        each.setY(std::clamp((each.y() - prepared.lowest) / (prepared.highest - prepared.lowest), 0.0, 1.0));
}

double Tracer::steadyOutput(const Stage& stage, const Prepared& prepared, double input) const {
    const double full = chain_.fullScale;
    const double size = std::abs(input);
    const auto figure = [&](const char* name, double fallback) { return prepared.figure(name, input, fallback); };
    const double threshold = std::abs(figure("threshold", 0));
    switch (stage.kind) {
    case Kind::Deadband:
        if (size <= threshold || threshold >= full)
            return 0;
        return std::copysign(std::lerp(std::abs(figure("jump", 0)), full, (size - threshold) / (full - threshold)),
                             input);
    case Kind::Scale: return input * figure("gain", 1) + figure("offset", 0);
    case Kind::Limit: return std::min(std::max(input, figure("low", -HUGE_VAL)), figure("high", HUGE_VAL));
    case Kind::Curve: return full * throughCurve(stage, prepared.lines, input);
    case Kind::Currents:
        return size == 0 ? 0
                         : std::copysign(
                               std::lerp(figure("least", 0), figure("most", full), std::min(size / full, 1.0)), input);
    default: return input;
    }
}

double Tracer::rampOutput(Prepared& ramp, double input, double seconds) const {
    double& at = ramp.reached;
    // To the other side, it first goes down to zero.
    for (const double target : {at * input < 0 ? 0 : input, input}) {
        const double time = ramp.figure(std::abs(target) > std::abs(at) ? "up" : "down", at + target, 0);
        const double needed = std::abs(target - at) / chain_.fullScale * time;
        if (needed > seconds) {
            at = std::lerp(at, target, seconds / needed);
            break;
        }
        seconds -= needed;
        at = target;
    }
    return at;
}

Passage Tracer::pass(const Stage& stage, Prepared& prepared, const Wire& in, double seconds) const {
    Passage passage{.out = {in.value, in.unit}};
    if (!prepared.isActive || prepared.passes) {
        prepared.reached = in.value.value_or(0);
        return passage;
    }
    passage.out = {std::nullopt, stage.unit.isEmpty() ? in.unit : stage.unit};
    if (!in.value || !prepared.isKnown || in.unit != inputUnit_) {
        prepared.reached = 0;
        return passage;
    }
    const double input = *in.value;
    const double output =
        stage.kind == Kind::Ramp ? rampOutput(prepared, input, seconds) : steadyOutput(stage, prepared, input);
    passage.out.value = output;
    if (stage.kind == Kind::Ramp || stage.kind == Kind::Limit)
        passage.isLimiting = output != input;
    else if (stage.kind == Kind::Currents)
        passage.isLimiting = std::abs(input) >= chain_.fullScale;
    else
        passage.isLimiting = output == 0 && input != 0;
    if (stage.kind != Kind::Ramp)
        passage.point =
            QPointF(std::clamp((input - from_) / (chain_.fullScale - from_), 0.0, 1.0),
                    std::clamp((output - prepared.lowest) / (prepared.highest - prepared.lowest), 0.0, 1.0));
    return passage;
}

Wire Tracer::wireOf(const QString& key, const LiveValue& live) const {
    const Quantity* quantity = key.isEmpty() ? nullptr : quantityOf(*settings_.layout, key);
    return quantity != nullptr ? Wire{live(key), quantity->unit, key} : Wire();
}

Trace Tracer::follow(const LiveValue& live, double seconds) {
    Trace trace{.input = wireOf(chain_.input, live)};
    Wire in = trace.input;
    for (std::size_t i = 0; i < stages_.size(); ++i) {
        const Stage& stage = chain_.stages[i];
        Passage passage = pass(stage, stages_[i], in, seconds);
        passage.feedback = wireOf(stage.feedback, live);
        // Of two solenoids, the one with more current.
        for (bool isFirst = true; const QString& key : stage.live) {
            const Wire measured = wireOf(key, live);
            if (std::exchange(isFirst, false) ||
                std::abs(measured.value.value_or(0)) > std::abs(passage.out.value.value_or(0)))
                passage.out = measured;
        }
        in = passage.out;
        trace.passages.push_back(std::move(passage));
    }
    return trace;
}

} // namespace vb::flow
