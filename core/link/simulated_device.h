#pragma once

#include "core/base/instant.h"
#include "core/model/layout.h"
#include "core/model/stored_value.h"

namespace vb {

struct Bus;

/// Something that can be made to happen to a simulated device.
struct Injection {
    QString key;
    QString name;
    /// The device restarts, and its bus interface with it.
    bool restarts = false;
};

/// Named groups of values that outlast the program.
using SimulatedState = std::map<QString, StoredValues>;

class SimulatedDevice {
public:
    SimulatedDevice() = default;
    SimulatedDevice(const SimulatedDevice&) = delete;
    SimulatedDevice& operator=(const SimulatedDevice&) = delete;
    virtual ~SimulatedDevice() = default;

    virtual const Bus& bus() const = 0;
    virtual SimulatedState save() const = 0;
    /// Whatever `state` lacks keeps its present value.
    virtual void load(const SimulatedState& state) = 0;
    virtual std::vector<Injection> injections() const = 0;
    /// `key` is one of injections().
    virtual void inject(const QString& key) = 0;
    /// Takes another serial number, if it has one among its parameters.
    virtual void renumber(std::uint32_t /*serialNumber*/) {}
};

inline Raw savedValue(const SimulatedState& state, const QString& group, const QString& key, Raw fallback) {
    const auto values = state.find(group);
    return values != state.end() && values->second.contains(key) ? values->second.at(key).raw() : fallback;
}

inline Values savedValues(const SimulatedState& state, const QString& group) {
    Values values;
    if (const auto found = state.find(group); found != state.end())
        for (const auto& [key, value] : found->second)
            values[key] = value.raw();
    return values;
}

/// Cuts the time between calls into equal steps.
class FixedSteps {
public:
    static constexpr Duration step = 1ms;
    static constexpr double seconds = 0.001;

    /// How many steps are due. After a long pause, only enough for any model to settle.
    int take(Instant now) {
        done_ = std::max(done_.value_or(now), now - 5s);
        const auto due = std::max<Duration::rep>((now - *done_) / step, 0);
        *done_ += due * step;
        return static_cast<int>(due);
    }

private:
    std::optional<Instant> done_;
};

} // namespace vb
