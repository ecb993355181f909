#pragma once

#include "core/buses/profibus/simulated_slave.h"

#include <cmath>

namespace vb::gsd {

/// The station of simulated-io.gsd. Its digital inputs mirror its outputs, and its analogue input is a slow sine.
class SimulatedIo final : public SimulatedSlave {
public:
    static constexpr std::uint16_t ident = 0xFD14;

    Identity identity() const override {
        return {.ident = ident, .config = {0x20, 0x10, 0x50}, .userParameterSize = 3, .addressSettable = true};
    }
    void parameterised(ByteView user) override {
        reportsBreak_ = (user[0] & 1) != 0;
        amplitude_ = vb::load(user.subspan(1, 2));
    }
    void advance(Instant now) override { seconds_ = toSeconds(now.time_since_epoch()); }
    void exchange(ByteView outputs, ByteSpan inputs) override {
        inputs[0] = outputs[0];
        store(inputs.subspan(1, 2), broken_ ? 0 : std::llround(amplitude_ * (1 + std::sin(seconds_))));
    }
    void outputsDropped(bool /*byWatchdog*/) override {}
    ByteView diagnosis() const override { return broken_ && reportsBreak_ ? ByteView(wireBreak) : ByteView(); }

    SimulatedState save() const override { return {{"device", {{"broken", broken_ ? 1 : 0}}}}; }
    void load(const SimulatedState& state) override { broken_ = savedValue(state, "device", "broken", 0) != 0; }
    std::vector<Injection> injections() const override {
        return {{"power_cycle", Msg::tr("Switch off and on"), true},
                {"cable_break", Msg::tr("Break the analogue input's cable")},
                {"repair", Msg::tr("Repair the cable")}};
    }
    void inject(const QString& key) override { broken_ = key == "cable_break" || (broken_ && key != "repair"); }

private:
    static constexpr std::array<Byte, 2> wireBreak{0x02, 0x01};

    bool reportsBreak_ = false;
    bool broken_ = false;
    double amplitude_ = 0;
    double seconds_ = 0;
};

} // namespace vb::gsd
