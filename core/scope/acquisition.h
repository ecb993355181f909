#pragma once

#include "core/model/device.h"
#include "core/scope/poller.h"
#include "core/scope/sampler.h"
#include "core/scope/store.h"

namespace vb::scope {

/// "dsv7", or "dma22_10m2" for a module.
QString tagOf(const DeviceIdentity& identity);
/// Gathers the process data, writes and state changes of several devices into a store, on their links' clock. The
/// bus thread is touched only by collect(), which copies the new rows. For one thread.
class Acquisition final : private Sink {
public:
    /// Enough for one that only feeds a file.
    static constexpr std::size_t passThroughCap = std::size_t{4} << 20;

    explicit Acquisition(std::size_t cap = Store::defaultCap) : store_(std::make_shared<Store>(cap)) {}

    /// `device` must live until it is removed. Its samples stay after that.
    void add(Device& device);
    void remove(const Device& device);
    void collect();
    /// A failed reading leaves a gap. Returns the parameter's stream.
    int take(const Device& device, const Polled& polled);
    /// Names the faults that the caller has asked the device for. A state shows only that there is one.
    void markFaults(const Device& device, const std::vector<Fault>& faults);

    /// Passes all that comes to `sink` as well, after what the store holds from `since` on. Null ends that.
    void copyTo(Sink* sink, double since = HUGE_VAL);

    const std::shared_ptr<Store>& store() const { return store_; }
    /// The stream of the device's process data in its present mode.
    std::optional<int> streamOf(const Device& device) const;
    /// The stream that take() feeds with this parameter.
    int streamOf(const Device& device, const Parameter& parameter);
    /// On the links' clock; the last sample's time if there is no device.
    double now() const;

private:
    struct Tap {
        Device* device = nullptr;
        Sampler sampler;
        std::shared_ptr<const Layout> layout;
        std::optional<int> stream;

        std::size_t writes = 0;
        bool gapPending = true;
        std::optional<QString> state;
        QStringList faults;
        /// When it entered the fault state that it is in.
        std::optional<double> faultSince;
    };
    struct PollPace {
        double last = -HUGE_VAL;
        double interval = 0;
    };

    void declare(int id, const Stream& stream) override;
    void append(int id, const Rows& rows) override;
    void mark(const Marker& marker) override;

    int idOf(const Device& device, std::vector<Channel> channels, bool polled);
    void followLayout(Tap& tap, std::shared_ptr<const Layout> layout);
    void collectSamples(Tap& tap);
    void markStates(Tap& tap, const Samples& samples);

    std::shared_ptr<Store> store_;
    Sink* copy_ = nullptr;
    std::vector<Tap> taps_;
    std::map<int, PollPace> paces_;
};

} // namespace vb::scope
