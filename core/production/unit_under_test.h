#pragma once

#include "core/production/recipe_run.h"
#include "core/sets/history.h"

namespace vb::recipe {

/// The connection to a unit, across its restarts and changes of address.
class UnitUnderTest {
public:
    UnitUnderTest(const Recipe& recipe, Fixture fixture, RunControl& control)
        : recipe_(recipe), fixture_(std::move(fixture)), control_(control) {}
    UnitUnderTest(const UnitUnderTest&) = delete;
    UnitUnderTest& operator=(const UnitUnderTest&) = delete;
    ~UnitUnderTest() { disconnect(); }

    /// Starts afresh if it is connected, so that modes and process data layout are read again.
    Result<> connect(const Task& task);
    /// As connect(), but tries until a unit that is starting up answers.
    Result<> reconnect(Duration patience, const Task& task);
    void disconnect();
    /// Keeps other programs from writing to the unit, until it is disconnected.
    Result<> claim();
    bool isConnected() const { return device_ != nullptr; }
    Device& device() const { return *device_; }
    const Fixture& fixture() const { return fixture_; }
    const Recipe& recipe() const { return recipe_; }

    void moveTo(int address) { fixture_.address = address; }
    /// The unit may turn up at this address from now on.
    void expectAt(int address) { expectedAt_ = address; }

    /// What it holds. The bus is asked again unless no step has changed anything and the link has stayed up.
    Result<ParameterSet> settings(const Task& task);
    void forgetSettings() { settings_.reset(); }

private:
    Result<> connectAt(int address, const Task& task);

    const Recipe& recipe_;
    Fixture fixture_;
    RunControl& control_;
    DevicePtr device_;
    /// The link's, so it outlasts the device.
    Clock* clock_ = nullptr;
    /// Local settings that steps have changed, as NAME=VALUE. The unit cannot tell them after a restart.
    QStringList localSettings_;
    std::optional<int> expectedAt_;
    std::optional<ParameterSet> settings_;
    /// ProcessData::losses() when `settings_` was read.
    std::uint64_t lossesAtReading_ = 0;
    /// What the last connection knew, to hold the unit to it on the next.
    std::optional<UnitMemory> memory_;
    std::shared_ptr<History> history_;
    /// No other program writes to the unit between two steps.
    Claim claim_;
};

/// What a step works with.
struct StepContext {
    UnitUnderTest& unit;
    const Step& step;
    StepRecord& record;
    const Placeholders& placeholders;
    const RunHooks& hooks;
    const Task& task;

    Device& device() const { return unit.device(); }
    std::vector<Assignment> assignments(const std::vector<Given>& values) const;
    /// The task, reporting the share of `length` that has passed as its progress.
    Task timed(Duration length) const;
    void instruct(const QString& text) const {
        if (hooks.instruct)
            hooks.instruct(text);
    }
};

} // namespace vb::recipe
