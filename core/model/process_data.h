#pragma once

#include "core/model/layout.h"
#include "core/model/sample_ring.h"

#include <atomic>
#include <memory>
#include <mutex>

namespace vb {

/// Why control ended.
enum class Release : std::uint8_t { None, Stopped, LinkLost, Fault, Frozen, Limit, Overridden, Refused, Unguarded };

/// A sentence for the user; empty for None.
QString describe(Release release);

class ProcessData;

/// The right to move. Devices that one telegram commands together share one. Only ProcessData touches it.
struct ControlLease {
    enum class State : std::uint8_t {
        /// Never commanded by us: the idle values are sent.
        Untouched,
        /// The commanded values are sent.
        Held,
        /// The rest values are sent.
        Stopped,
    };

    bool isHeld() const { return state == State::Held; }

    std::mutex mutex;
    State state = State::Untouched;
    /// Every change of the state puts the outputs of all of them to rest.
    std::vector<ProcessData*> members;
    /// How many stops have begun.
    std::uint64_t stops = 0;
    Release release = Release::None;
    bool beaten = false;
    Instant lastBeat;
    const std::atomic<bool>* abort = nullptr;
    /// After this, a guard may have stopped the device behind our back.
    std::optional<Instant> guardedUntil;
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
    /// A stop has begun, and the device has not yet confirmed it.
    bool stopUnconfirmed = false;
    /// The outputs among `values` are those that another master or program is known to send.
    bool outputsObserved = false;

    Raw value(const Signal& signal) const {
        return values.at(static_cast<std::size_t>(&signal - layout->signals.data()));
    }
    bool isIn(State::Kind kind) const { return state != nullptr && state->kind == kind; }
    /// A set value or option that nobody commands has no value, whatever filler is on the wire.
    bool hasValue(const Signal& signal) const {
        return !signal.isOutput() || signal.isWord() || inControl || outputsObserved;
    }
    /// Whether a stop is called for: it runs, or nothing shows that it does not.
    bool mayRun() const { return runs() || !live || (state == nullptr && !outputsObserved); }
    /// Whether the outputs are on, as last seen. Of a device without states, only what is sent to it can tell.
    bool runs() const;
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

    explicit ProcessData(std::shared_ptr<ControlLease> lease);
    ProcessData(const ProcessData&) = delete;
    ProcessData& operator=(const ProcessData&) = delete;
    ~ProcessData();

    /// Ends control if the signals change.
    void setLayout(std::shared_ptr<const Layout> layout);
    std::shared_ptr<const Layout> layout() const;
    Snapshot snapshot() const;
    /// As snapshot(), but it allocates nothing once `result` has held one of this layout.
    void snapshotInto(Snapshot& result) const;
    std::uint64_t cycles() const;
    bool isLive() const;
    /// Holds up the bus for one small slice of the rows at a time.
    Samples takeSamples(SampleRing::Cursor& cursor) const;

    /// Raising `abort` stops like stop(), even from a signal handler. It must outlive the control.
    Result<> takeControl(const std::atomic<bool>* abort);
    void heartbeat();
    /// Control ends at `deadline`, unless a later one is set by then. Nothing lifts the deadline.
    void guardUntil(std::optional<Instant> deadline);
    /// Ends our own control, if we have it.
    void stop(Release reason = Release::Stopped);
    /// Sends the rest values from now on, also to a device that we never commanded.
    void commandStop();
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
    /// Shows the outputs that someone else sends, whenever we are not in control. They are never sent on.
    void observeOutputs(ByteView image);
    /// Nobody is known to send outputs.
    void forgetObservedOutputs();
    void linkLost();
    /// Whether a stop has begun since the outputs were last filled.
    bool outputsRevoked(Instant now);
    /// Whether control has ever been taken or a stop commanded. From then on, the rest values replace the idle ones.
    bool wasEverInControl() const;
    bool isInControl() const;
    bool isOverridden() const;
    bool isStopUnconfirmed() const;
    /// How often the process data has broken off. The unit may have been replaced each time.
    std::uint64_t losses() const;

private:
    void release(Release reason);
    void beginStop();
    void confirmStop();
    Raw shownValue(std::size_t index) const;
    void supervise(Instant now);
    void enter(ControlLease::State state);
    void restOutputs();
    void addSample(Instant now);
    void restSetpoints();
    Result<const Signal*> commandable(const QString& key) const;
    void runSource(Instant now);
    std::size_t indexOf(const Signal& signal) const {
        return static_cast<std::size_t>(&signal - layout_->signals.data());
    }

    std::shared_ptr<ControlLease> lease_;
    std::shared_ptr<const Layout> layout_ = std::make_shared<Layout>();
    std::vector<Raw> values_;

    std::optional<std::pair<std::size_t, Raw>> override_;
    /// Kept after it has ended, so that the bus thread never frees it.
    std::shared_ptr<SetpointSource> source_;
    /// The signal that the source feeds, while it does.
    std::optional<std::size_t> generated_;
    const State* state_ = nullptr;
    bool live_ = false;
    std::vector<Raw> observed_;
    bool observing_ = false;
    /// The lease's count of stops when the outputs were last filled, and when the device last confirmed one.
    std::uint64_t stopsFilled_ = 0;
    std::uint64_t stopsConfirmed_ = 0;
    /// Inputs in an unbroken row since the latest stop began.
    int inputsSinceStop_ = 0;
    std::uint64_t losses_ = 0;
    std::uint64_t cycles_ = 0;
    SampleRing samples_;
    Instant lastSample_;
};

} // namespace vb
