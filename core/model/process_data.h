#pragma once

#include "core/model/layout.h"
#include "core/model/sample_ring.h"

#include <atomic>
#include <memory>
#include <mutex>

namespace vb {

/// Why control ended.
enum class Release : std::uint8_t { None, Stopped, LinkLost, Fault, Frozen, Limit };

/// A sentence for the user; empty for None.
QString describe(Release release);

/// The right to move. Devices that one telegram commands together share one.
struct ControlLease {
    std::mutex mutex;
    bool held = false;
    /// Changes whenever `held` does; 0 until control is first taken.
    std::uint64_t epoch = 0;
    Release release = Release::None;
    bool beaten = false;
    Instant lastBeat;
    const std::atomic<bool>* abort = nullptr;
};

struct Snapshot {
    std::shared_ptr<const Layout> layout;
    /// False before the first cycle and while the link is down: the values are then stale.
    bool live = false;
    bool inControl = false;
    Release release = Release::None;
    /// Points into `layout`; null while unknown.
    const State* state = nullptr;
    /// One per signal.
    std::vector<Raw> values;
    std::uint64_t cycles = 0;

    Raw value(const Signal& signal) const {
        return values.at(static_cast<std::size_t>(&signal - layout->signals.data()));
    }
    bool isIn(State::Kind kind) const { return state != nullptr && state->kind == kind; }
};

/// Works out a set value for each bus cycle. It runs on the bus thread with the process data locked, so it must not
/// allocate, wait or call back.
class SetpointSource {
public:
    SetpointSource() = default;
    SetpointSource(const SetpointSource&) = delete;
    SetpointSource& operator=(const SetpointSource&) = delete;
    virtual ~SetpointSource() = default;

    /// `values` has one raw value per signal. Returning nothing releases control, with Release::Limit.
    virtual std::optional<Raw> valueAt(Instant now, std::span<const Raw> values) = 0;
};

/// A device's cyclic data, and the one gate that every output passes: without control, only idle and rest values
/// leave it. Safe to call from any thread; no call waits for the bus.
class ProcessData {
public:
    /// Control ends if heartbeat() is not called for this long.
    static constexpr Duration heartbeatLimit = 1s;

    explicit ProcessData(std::shared_ptr<ControlLease> lease) : lease_(std::move(lease)) {}

    /// Ends control if the signals change.
    void setLayout(std::shared_ptr<const Layout> layout);
    std::shared_ptr<const Layout> layout() const;
    Snapshot snapshot() const;
    std::uint64_t cycles() const;
    bool isLive() const;
    Samples takeSamples(SampleRing::Cursor& cursor) const;

    /// Raising `abort` stops like stop(), even from a signal handler. It must outlive the control.
    Result<> takeControl(const std::atomic<bool>* abort);
    void heartbeat();
    void stop();
    /// Needs control. A set value also needs a running state, if the device has states.
    Result<> setOutput(const QString& key, Raw value);
    /// As setOutput(), but with a new value each cycle. It ends with control, with the running state, with a
    /// setOutput() of the same key, and when `source` is null; the last value then stays.
    Result<> generate(const QString& key, std::shared_ptr<SetpointSource> source);
    bool isGenerating() const;
    /// Sends `value` without control, until stop() or nothing is passed. Only for words that command no motion.
    void overrideOutput(const QString& key, std::optional<Raw> value);

    // For the bus thread. None of these allocates.
    void fillOutputs(ByteSpan image, Instant now);
    void takeInputs(ByteView image, Instant now);
    /// Shows another master's outputs in place of ours.
    void observeOutputs(ByteView image);
    void linkLost();
    /// Whether the last outputs were filled under a control that has since ended.
    bool outputsRevoked(Instant now);
    /// Whether control has ever been taken, and whether it is held now.
    bool wasEverInControl() const;
    bool isInControl() const;

private:
    void release(Release reason);
    void supervise(Instant now);
    /// Puts the outputs to rest if the lease has changed hands.
    void followLease() const;
    void restSetpoints();
    Result<const Signal*> commandable(const QString& key) const;
    void runSource(Instant now);
    std::size_t indexOf(const Signal& signal) const {
        return static_cast<std::size_t>(&signal - layout_->signals.data());
    }

    std::shared_ptr<ControlLease> lease_;
    std::shared_ptr<const Layout> layout_ = std::make_shared<Layout>();
    mutable std::vector<Raw> values_;
    mutable std::uint64_t epoch_ = 0;
    mutable std::optional<std::pair<std::size_t, Raw>> override_;
    /// Kept after it has ended, so that the bus thread never frees it.
    std::shared_ptr<SetpointSource> source_;
    /// The signal that the source feeds, while it does.
    mutable std::optional<std::size_t> generated_;
    const State* state_ = nullptr;
    bool live_ = false;
    std::optional<std::uint64_t> filledUnder_;
    std::uint64_t cycles_ = 0;
    SampleRing samples_;
    Instant lastSample_;
};

} // namespace vb
