#pragma once

#include "core/model/device.h"

namespace vb {

/// A device that another master runs. It has process data, and can be neither asked nor commanded.
class ObservedDevice final : public Device {
public:
    ObservedDevice(DeviceIdentity identity, std::shared_ptr<const Description> description, const Values& selectors);

    /// Shows one exchange, and appends to `events` if the state or the control word has changed.
    void show(ByteView outputs, ByteView inputs, Instant now, QStringList& events);
    /// The parameter at `address`. If only another mode has one, the device is taken to be in that mode.
    std::optional<Parameter> identify(const std::vector<int>& address);
    /// Takes note of a value seen on the bus, in case it is a selector.
    void learn(const Parameter& parameter, Raw value);

    /// For a device that announces its faults by itself.
    void showFaults(std::vector<Fault> faults);

    Allowed allows() const override { return onlyWatching; }
    Result<> parameterAccess() const override;
    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override;
    Result<> write(const Parameter& /*parameter*/, Raw /*value*/, const Task& /*task*/) override {
        return parameterAccess();
    }
    Result<std::vector<Fault>> faults(const Task& task) override;
    Result<> prepareControl(const Task& /*task*/) override { return parameterAccess(); }
    Result<> linkState() const override;
    std::vector<Fact> busFacts() const override;

private:
    void adopt(std::shared_ptr<const Layout> layout);

    std::shared_ptr<const Layout> layout_;
    std::set<std::vector<int>> unknownAddresses_;
    const State* state_ = nullptr;
    std::optional<Raw> controlWord_;
    std::mutex faultsMutex_;
    std::vector<Fault> faults_;
};

/// "write Imin A = 450 mA: refused, out of range" and the like. `address` names a parameter that is not known.
QString describeAccess(const std::optional<Parameter>& parameter, const std::vector<int>& address,
                       std::optional<Raw> written, const Reading& outcome);

/// Tells what one station's cyclic data means.
class TrafficDecoder {
public:
    TrafficDecoder() = default;
    TrafficDecoder(const TrafficDecoder&) = delete;
    TrafficDecoder& operator=(const TrafficDecoder&) = delete;
    virtual ~TrafficDecoder() = default;

    /// Appends a sentence to `events` for each thing that this exchange brought about.
    virtual void exchange(ByteView outputs, ByteView inputs, Instant now, QStringList& events) = 0;
    virtual std::vector<DevicePtr> devices() const = 0;
};

} // namespace vb
