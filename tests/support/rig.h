#pragma once

#include "core/buses/profibus/profibus_link.h"
#include "core/link/family.h"
#include "core/procedures/actions.h"
#include "core/procedures/writing.h"
#include "core/simulation/bench.h"
#include "core/simulation/loopback_line.h"
#include "tests/support/bytes.h"
#include "tests/support/families.h"

namespace vb::test {

/// A wire on virtual time that remembers what the master sent, and can misbehave.
class TestLine final : public LoopbackLine {
public:
    TestLine(std::shared_ptr<LineProtocol> peer, SerialTiming timing)
        : LoopbackLine(std::move(peer), timing, Time::Virtual) {}

    Result<> open() override;
    Result<> write(ByteView bytes) override;
    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override;
    /// Time passes, and nothing is read.
    void skipTo(Instant later) { sleepUntil(later); }
    /// Bytes from someone else.
    void inject(ByteView bytes) { deliver(bytes, now()); }
    /// Unlike those, these do not hold up bytes that are due earlier.
    void injectAfter(ByteView bytes, Duration delay) { delayed_.emplace(now() + delay, copyOf(bytes)); }

    std::vector<Bytes> sent;
    /// Called with each frame that the master sends. Returning true keeps it from the devices.
    std::function<bool(ByteView)> intercept;
    bool unplugged = false;
    /// Replies then come this late, in pieces of a few bytes.
    Duration burstDelay{};
    int opens = 0;

private:
    Instant heldUntil_;
    std::multimap<Instant, Bytes> delayed_;
};

/// Does what a user would, on any link.
class Operator {
public:
    Result<std::vector<DevicePtr>> tryConnect(const QString& family, const ConnectRequest& request) const;
    DevicePtr connect(const QString& family, int address, int module = 0) const;
    void pass(Duration time) const {
        clock_->wait(task, [] { return false; }, time);
    }
    /// Takes control, keeps up the heartbeat through `task`, and walks to the running state.
    void enable(const DevicePtr& device);

    WriteReport set(const DevicePtr& device, const QStringList& assignments) const;
    Raw get(const DevicePtr& device, const QString& name) const;
    Result<> act(const DevicePtr& device, const QString& action, const Values& arguments = {}) const;

    Task task;

protected:
    void use(const LinkPtr& link, Clock& clock) {
        link_ = link;
        clock_ = &clock;
    }

private:
    std::weak_ptr<Link> link_;
    Clock* clock_ = nullptr;
};

/// Our master and simulated devices, joined by a TestLine.
class Rig : public Operator {
public:
    /// With the whole built-in bench.
    explicit Rig(const ProfibusOptions& options = quick());
    Rig(std::shared_ptr<Bench> devices, const ProfibusOptions& options);
    /// With one device.
    Rig(const QString& family, int address, const QString& variant);

    static ProfibusOptions quick();

    /// The data of each Data_Exchange request since `line->sent` was last cleared.
    std::vector<Bytes> outputsTo(int address) const;
    bool hasSent(const Bytes& frame) const { return std::ranges::find(line->sent, frame) != line->sent.end(); }

    std::shared_ptr<Bench> bench;
    TestLine* line = nullptr;
    std::shared_ptr<ProfibusLink> link;
};

/// A signal's present value, in engineering units.
double valueOf(const DevicePtr& device, const QString& signal);
QString stateOf(const DevicePtr& device);

} // namespace vb::test
