#pragma once

#include "core/buses/profibus/protocol/station.h"
#include "devices/dma22/dma22_channel.h"

namespace vb::dma22 {

/// The bus thread's side of a node: one telegram at a time, each with a new TADR. Touch it with the link locked.
///
/// A stop cuts in at once and goes before all else. Otherwise CMD 15, the rounds of the modules that it does not serve,
/// and the jobs take turns. No CMD 15 is sent until control of one of modules 1 to 5 is taken.
class Exchange final : public profibus::CyclicClient {
public:
    /// `firstModule` is the one that is read when there is nothing to ask.
    Exchange(IoSizes sizes, Byte firstModule);

    /// `process` must stay until detach().
    void attach(Byte module, ProcessData& process) { channelOf(module).attach(process); }
    void detach(Byte module, Instant now);
    const Channel& channel(Byte module) const { return channels_.at(module - 1U); }
    bool isStopping(Byte module) const { return cyclic_ == CyclicState::Stopping || channel(module).isStopping(); }
    /// How many modules CMD 15 addresses, once one of them is under control.
    void setCyclicModules(int count) { cyclicModules_ = static_cast<std::size_t>(count); }

    void start(std::vector<Request> jobs);
    /// Drops the jobs not yet sent.
    void cancel() { jobs_.resize(std::min(jobs_.size(), replies_.size() + 1)); }
    bool busy() const { return !failed_ && replies_.size() < jobs_.size(); }
    const std::vector<Reply>& replies() const { return replies_; }

    void writeOutputs(ByteSpan outputs, Instant now) override;
    void readInputs(ByteView inputs, Instant now) override;
    void exchangeEnded() override;
    bool outputsRevoked(Instant now) override;

private:
    /// Awaited and Watched are rounds: of a module that someone waits for, and of any other.
    enum class Purpose : std::uint8_t { None, Stop, Cyclic, Awaited, Job, Watched };
    /// Stopping: a CMD 15 with a stop in it must be answered before anything else is sent.
    enum class CyclicState : std::uint8_t { Off, Running, Stopping };

    Channel& channelOf(std::size_t module) { return channels_.at(module - 1); }
    std::span<Channel> cyclicChannels() { return std::span(channels_).first(cyclicModules_); }
    bool isCyclic(std::size_t module) const { return cyclic_ != CyclicState::Off && module <= cyclicModules_; }
    /// The first module after `last` that suits, going round; 0 if none does.
    template <typename Suits>
    std::size_t nextModule(std::size_t last, const Suits& suits) const;

    void noticeStops(Instant now);
    void compose(Instant now);
    Purpose choosePurpose();
    bool hasWork(Purpose purpose) const;
    /// Whose turn it is for a stop telegram or a round; 0 if nobody's.
    std::size_t moduleFor(Purpose purpose) const;
    void composeCyclic(std::size_t count, Instant now);
    void takeReply(Purpose purpose, const Reply& reply, Instant now);
    void cyclicFailed(Byte code);
    void timedOut();
    void loseAll();

    IoSizes sizes_;
    Byte firstModule_;
    /// Modules 1 to 32.
    std::vector<Channel> channels_;
    std::size_t cyclicModules_ = 0;
    CyclicState cyclic_ = CyclicState::Off;
    /// A stop has begun since the telegram was composed.
    bool outdated_ = false;

    ByteBuffer telegram_;
    Purpose purpose_ = Purpose::None;
    /// Whom a Stop or a round's telegram is for.
    std::size_t module_ = 0;
    Instant sentAt_;
    int cycles_ = 0;
    int silences_ = 0;
    Byte tag_ = 0;
    std::optional<Byte> shownTag_;

    std::size_t turn_ = 0;
    /// Whose stop telegram was the last, and whose rounds were the last to end.
    std::size_t lastStopped_ = 0;
    std::size_t lastAwaited_ = 0;
    std::size_t lastWatched_ = 0;

    std::vector<Request> jobs_;
    std::vector<Reply> replies_;
    bool failed_ = false;
};

} // namespace vb::dma22
