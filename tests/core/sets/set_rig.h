#pragma once

#include "core/buses/devicenet/devicenet_bus.h"
#include "core/sets/compare.h"
#include "core/sets/history.h"
#include "core/sets/restore.h"
#include "tests/support/canopen_rig.h"
#include "tests/support/iolink_rig.h"
#include "tests/support/random_set.h"

#include <QDir>

#include <random>

namespace vb::test {

/// One simulated device of any family, with a history of its own.
class SetRig {
public:
    /// A DSV is one with a controller, which has the most modes.
    explicit SetRig(const QString& familyKey, const QString& dsvVariant = "pressure") : family(familyKey) {
        const Family& chosen = *must(findFamily(family));
        address = chosen.bus == &devicenet::bus() ? 63 : chosen.bench.front().address;
        if (chosen.bus == &devicenet::bus()) {
            adopt(can_.emplace(chosen.variants.front(), family));
            unplug = [this](bool on) { can_->line->unplugged = on; };
        } else if (chosen.bus == &canopen::bus()) {
            adopt(canOpen_.emplace(family == "cia408" ? "pq" : chosen.variants.front(), family, address));
            unplug = [this](bool on) { canOpen_->line->unplugged = on; };
        } else if (chosen.bus == &iolink::bus()) {
            adopt(ioLink_.emplace());
            unplug = [this](bool on) {
                ioLink_->channel->intercept = [this, on](const QString&, const auto& deliver) {
                    return on ? ioLink_->channel->silence() : deliver();
                };
            };
        } else {
            adopt(profibus_.emplace(family, address, family == "dsv" ? dsvVariant : chosen.variants.front()));
            unplug = [this](bool on) { profibus_->line->unplugged = on; };
        }
        connect();
    }

    /// As a new run of the program would.
    void connect() {
        device.reset();
        device = must(user->tryConnect(
                          family, {.address = address,
                                   .module = family == "dma22" ? 1 : 0,
                                   // Random settings keep a cPos from being held.
                                   .settings = family == "cpos" ? QStringList{"start_setpoint=40"} : QStringList(),
                                   .descriptionFile = family == "iodd" ? ":/devices/iodd/simulated-sensor.xml" : ""}))
                     .front();
        device->keepHistory(std::make_shared<History>(folder.path()));
    }
    ParameterSet read() const {
        must(refreshLayout(*device, {}));
        return must(readSettings(*device, {}));
    }
    RestorePlan plan(const ParameterSet& set) const {
        return must(planRestore(*device, must(parseSetFile(setAsToml(set), "set.toml")), {}));
    }
    RestoreReport restore(const ParameterSet& set, bool store = false) const {
        return vb::restore(*device, plan(set), store, {});
    }

    QString family;
    int address = 0;
    QTemporaryDir folder;
    Operator* user = nullptr;
    Bench* bench = nullptr;
    std::function<void(bool)> unplug;

private:
    template <typename Kind>
    void adopt(Kind& rig) {
        user = &rig;
        bench = rig.bench.get();
    }

    std::optional<Rig> profibus_;
    std::optional<IoLinkRig> ioLink_;
    std::optional<CanRig> can_;
    std::optional<CanOpenRig> canOpen_;

public:
    /// Last, so that it goes before its link.
    DevicePtr device;
};

/// Stands between a procedure and a device, counts its requests, and lets a test step in before each.
class Relay final : public Device {
public:
    explicit Relay(Device& inner)
        : Device(inner.identity(), {&inner.description(), [](const Description*) {}}, inner.clock()), inner_(inner) {
        for (const auto& [key, value] : inner.assumptions())
            assume(key, value);
        process().setLayout(inner.layout());
        keepHistory(inner.history());
    }

    /// It has no process data of its own to wait for.
    Allowed allows() const override { return onlyEditing; }
    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override {
        reads += parameters.size();
        if (const Result<> allowed = step(); !allowed)
            return std::vector(parameters.size(), Reading(Failure(allowed.error())));
        return inner_.read(parameters, task);
    }
    Result<> write(const Parameter& parameter, Raw value, const Task& task) override {
        written << parameter.key;
        return step().and_then([&] { return inner_.write(parameter, value, task); });
    }
    Result<> perform(const ActionStep& action, const Task& task) override { return inner_.perform(action, task); }
    Result<std::vector<Fault>> faults(const Task& task) override { return inner_.faults(task); }
    Result<> linkState() const override { return inner_.linkState(); }
    std::vector<Fact> busFacts() const override { return inner_.busFacts(); }

    /// Leaves IO-Link's closing command out of `written`.
    void forgetDataStorage() {
        written.removeAll("system_command");
        written.removeAll("systemcommand");
    }

    std::size_t reads = 0;
    QStringList written;
    int steps = 0;
    /// Gets the number of the request, from 0. A failure takes the place of the device's answer.
    std::function<Result<>(int)> before;

private:
    Result<> step() {
        const int number = steps++;
        return before ? before(number) : Result<>();
    }
    void layoutChanged() override {
        for (const auto& [key, value] : assumptions())
            inner_.assume(key, value);
        inner_.setLayout(layout());
    }

    Device& inner_;
};

inline QStringList differences(const ParameterSet& left, const ParameterSet& right) {
    QStringList keys;
    for (const ComparedValue& row : compareSets(left, right))
        if (row.differs)
            keys << row.parameter().key;
    return keys;
}

} // namespace vb::test
