#pragma once

#include "core/buses/profibus/protocol/slave.h"
#include "core/model/layout.h"

namespace vb {

/// Something that can be made to happen to a simulated device.
struct Injection {
    QString key;
    QString name;
    /// The device restarts, and its bus interface with it.
    bool restarts = false;
};

/// Named groups of values that outlast the program.
using SimulatedState = std::map<QString, Values>;

class SimulatedDevice {
public:
    SimulatedDevice() = default;
    SimulatedDevice(const SimulatedDevice&) = delete;
    SimulatedDevice& operator=(const SimulatedDevice&) = delete;
    virtual ~SimulatedDevice() = default;

    virtual SimulatedState save() const = 0;
    /// Whatever `state` lacks keeps its present value.
    virtual void load(const SimulatedState& state) = 0;
    virtual std::vector<Injection> injections() const = 0;
    /// `key` is one of injections().
    virtual void inject(const QString& key) = 0;
    /// Takes another serial number, if it has one among its parameters.
    virtual void renumber(std::uint32_t /*serialNumber*/) {}
};

class SimulatedSlave : public SimulatedDevice, public profibus::SlaveApplication {};

inline Raw savedValue(const SimulatedState& state, const QString& group, const QString& key, Raw fallback) {
    const auto values = state.find(group);
    return values != state.end() && values->second.contains(key) ? values->second.at(key) : fallback;
}

/// Keeps a text among the numbers of a simulated device's state.
inline void saveText(SimulatedState& state, const QString& group, const QString& text) {
    Values& letters = state[group] = {{"length", text.size()}};
    for (qsizetype i = 0; i < text.size(); ++i)
        letters[QString::number(i)] = text[i].unicode();
}

inline QString savedText(const SimulatedState& state, const QString& group, const QString& fallback) {
    QString text;
    for (Raw i = 0; i < std::min<Raw>(savedValue(state, group, "length", 0), 1000); ++i)
        text += QChar(static_cast<char16_t>(savedValue(state, group, QString::number(i), '?')));
    return state.contains(group) ? text : fallback;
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
