#pragma once

#include "core/simulation/parameter_memory.h"

namespace vb {

/// A device simulated from its description alone, apart from its bus. It keeps and checks its parameters, and
/// follows its transitions and actions. While it runs, the input "actual" follows the output "setpoint".
class DescribedUnit {
public:
    explicit DescribedUnit(const std::shared_ptr<const Description>& description);

    const Reach& reach() const { return description_->reach; }
    const QString& name() const { return description_->name; }
    const ParameterMemory& memory() const { return memory_; }
    /// `value` is legal.
    void write(const Parameter& parameter, Raw value);

    /// For an action that its bus has a service for.
    void carryOut(const Action& action);
    void advance(Instant now);
    void takeOutputs(ByteView image);
    /// The master has gone, or sends no outputs: they count as at rest.
    void dropOutputs();
    void fillInputs(ByteSpan image) const;

    SimulatedState save() const;
    void load(const SimulatedState& state);
    std::vector<Injection> injections() const;
    void inject(const QString& key);

private:
    const Layout& layout() const { return memory_.layout(); }
    const State* state() const { return findKey(layout().states, state_); }
    Raw output(const Signal& signal) const {
        return outputs_.contains(signal.key) ? outputs_.at(signal.key) : signal.rest;
    }
    Raw input(const Signal& signal) const;

    void powerOn();
    void trip();
    void showFault();
    void obeyControlWord();

    void move();

    std::shared_ptr<const Description> description_;
    ParameterMemory memory_;
    FixedSteps steps_;
    QString state_;
    bool isTripped_ = false;
    Values outputs_;
    /// In the raw value's scale, but not rounded.
    double actual_ = 0;
};

/// What a DescribedUnit is to the bench. `Kind` is a bus's kind of simulated device.
template <typename Kind>
class SimulatedFromDescription : public Kind {
public:
    explicit SimulatedFromDescription(const std::shared_ptr<const Description>& description) : unit(description) {}

    SimulatedState save() const final { return unit.save(); }
    void load(const SimulatedState& state) final { unit.load(state); }
    std::vector<Injection> injections() const final { return unit.injections(); }
    void inject(const QString& key) final { unit.inject(key); }

protected:
    DescribedUnit unit;
};

} // namespace vb
