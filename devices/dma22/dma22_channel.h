#pragma once

#include "core/model/process_data.h"
#include "devices/dma22/dma22_protocol.h"

namespace vb::dma22 {

/// The bus thread's side of one module. Where CMD 15 does not serve the module, it does so by CMD 3 and 6: in rounds
/// that write what has changed and then read the process values, and by a stop that concerns this module alone.
class Channel {
public:
    explicit Channel(Byte address) : address_(address) {}

    void attach(ProcessData& process) { process_ = &process; }
    /// A stop that has begun goes on.
    void detach() { process_ = nullptr; }
    bool isAttached() const { return process_ != nullptr; }
    bool isInControl() const { return process_ != nullptr && process_->isInControl(); }
    /// Someone waits for its values: it is under control, or a stop is not yet confirmed.
    bool isAwaited() const { return process_ != nullptr && (process_->isInControl() || process_->isStopUnconfirmed()); }

    /// Whether control has ended, or a stop was commanded, since acknowledgeStop().
    bool hasNewStop(Instant now) const;
    void acknowledgeStop(Instant now);
    /// Whether the last outputs() were those of our control.
    bool wasCommanded() const { return commanded_; }
    void endControl() const;
    /// Without control, those that stop the module.
    Outputs outputs(Instant now);

    /// Disables the module, checks that, and only then clears its set values: a running axis would follow them.
    void beginStop();
    bool isStopping() const { return stop_ != StopStep::None; }
    bool isDisabling() const { return stop_ == StopStep::Disable; }
    /// The module has ignored several disables, so that every other one should go by CMD 15.
    bool needsLastResort() const;
    Request stopRequest() const;
    void takeStopReply(const Reply& reply);

    Request roundRequest(Instant now);
    /// Whether the round is over.
    bool takeRoundReply(const Reply& reply, Instant now);

    void takeCyclic(const Reply& reply, Instant now);
    /// Its values are stale, and control is over. `code` is the exception that says why, or 0.
    void lose(Command command = Command::Read, Byte code = 0);

    /// The last refusal of its process data; the code is 0 if there is none.
    std::pair<Command, Byte> problem() const { return problem_; }
    /// E Int has flags where the reply to CMD 15 has the error number.
    bool showsErrorNumber() const { return showsErrorNumber_; }

private:
    enum class StopStep : std::uint8_t { None, Disable, Check, ClearFirst, ClearSecond };
    /// The values come before the switches, so that a module is never enabled at an old set value.
    enum class Step : std::uint8_t { Begin, WriteFirst, WriteSecond, WriteSwitches, ReadStatus, ReadFirst, ReadSecond };

    void beginRound(Instant now);
    bool isNeeded(Step step) const;
    void advance();
    void checkStop(const Reply& reply);
    void takeStatus(Raw word);
    void endRound(Instant now);
    void deliver(Instant now);

    Byte address_;
    ProcessData* process_ = nullptr;
    bool commanded_ = false;
    /// Control ended while the outputs were being filled, which hides it from ProcessData::outputsRevoked().
    bool missedStop_ = false;

    StopStep stop_ = StopStep::None;
    unsigned failedDisables_ = 0;

    Step step_ = Step::Begin;
    Raw mode_ = 0;
    /// What this round is to write; nothing without control.
    std::optional<Outputs> wanted_;
    /// What the module is known to hold.
    std::array<std::optional<std::uint16_t>, 2> heldValues_;
    std::optional<std::uint16_t> heldSwitches_;

    /// Status word, value 1, value 2.
    std::array<std::uint16_t, moduleInputs / 2> inputs_{};
    std::pair<Command, Byte> problem_{};
    bool showsErrorNumber_ = false;
};

} // namespace vb::dma22
