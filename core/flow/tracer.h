#pragma once

#include "core/flow/chain.h"

namespace vb::flow {

struct Wire {
    /// Nothing if it is not known.
    std::optional<double> value;
    QString unit;
    /// The signal or parameter that it comes from; empty if it is calculated.
    QString key;

    bool operator==(const Wire&) const = default;
};

/// What a stage does at one moment.
struct Passage {
    Wire out;
    Wire feedback;
    /// It holds the signal back: at a limit, inside a deadband, or on a ramp.
    bool isLimiting = false;
    /// On its thumbnail.
    std::optional<QPointF> point;

    bool operator==(const Passage&) const = default;
};

struct Trace {
    Wire input;
    std::vector<Passage> passages;

    bool operator==(const Trace&) const = default;
};

/// The present value of a signal or a live parameter, in engineering units.
using LiveValue = std::function<std::optional<double>(const QString& key)>;

/// Of a signal. A set value has none unless it is known to be sent, and the device acts on it.
std::optional<double> valueIn(const Snapshot& now, const QString& key);

/// Follows a set value through a chain with given settings, of which any may be missing.
class Tracer {
public:
    Tracer(Chain chain, tuning::Settings settings);

    const Chain& chain() const { return chain_; }
    const tuning::Settings& settings() const { return settings_; }
    bool isActive(std::size_t stage) const { return stages_[stage].isActive; }
    /// Its transfer curve, or for a ramp or a dither its shape in time, within a square from 0 to 1. It may be empty.
    const curves::Polyline& thumbnail(std::size_t stage) const { return stages_[stage].thumbnail; }

    /// `seconds` have passed since the last call, in which calculated ramps have moved on.
    Trace follow(const LiveValue& live, double seconds = HUGE_VAL);

private:
    struct Prepared {
        bool isActive = true;
        bool passes = false;
        bool isKnown = false;
        /// By the name of the field, for the positive and the negative side.
        std::map<QString, std::array<double, 2>> figures;
        /// In raw values, one for each of the stage's curves.
        std::vector<curves::Polyline> lines;
        curves::Polyline thumbnail;
        /// What the thumbnail's height stands for.
        double lowest = 0;
        double highest = 1;
        /// A ramp's output.
        double reached = 0;

        double figure(const char* name, double input, double fallback) const;
    };

    Prepared prepare(const Stage& stage) const;
    void sketch(const Stage& stage, Prepared& prepared) const;
    double steadyOutput(const Stage& stage, const Prepared& prepared, double input) const;
    double rampOutput(Prepared& ramp, double input, double seconds) const;
    Passage pass(const Stage& stage, Prepared& prepared, const Wire& in, double seconds) const;
    Wire wireOf(const QString& key, const LiveValue& live) const;

    Chain chain_;
    tuning::Settings settings_;
    QString inputUnit_;
    /// The least set value.
    double from_ = 0;
    std::vector<Prepared> stages_;
};

} // namespace vb::flow
