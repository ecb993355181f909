#pragma once

#include "core/model/process_data.h"
#include "core/protocols/profibus/station.h"
#include "devices/dma22/dma22_protocol.h"

namespace vb::dma22 {

/// The bus thread's side of a node: one telegram at a time, each with a new TADR. Touch it with the link locked.
///
/// Until control is first taken it sends CMD 3 and 6 only, and polls the modules' values between jobs. From then on
/// CMD 15 alternates with the jobs, and a stop cuts in at once.
class Exchange final : public profibus::CyclicClient {
public:
    explicit Exchange(const std::shared_ptr<ControlLease>& lease) : gate_(lease) {}

    /// Null ends the module's share. `process` must stay until then.
    void setModule(int module, ProcessData* process) {
        modules_.at(static_cast<std::size_t>(module)).process = process;
    }
    /// How many modules CMD 15 addresses.
    void setCyclicModules(int count) { cyclicModules_ = count; }

    void start(std::vector<Request> jobs);
    /// Drops the jobs not yet sent.
    void cancel() { jobs_.resize(std::min(jobs_.size(), replies_.size() + 1)); }
    bool busy() const { return !failed_ && replies_.size() < jobs_.size(); }
    bool failed() const { return failed_; }
    const std::vector<Reply>& replies() const { return replies_; }
    /// The last refusal of a module's process data; 0 if there is none.
    std::pair<Command, Byte> moduleProblem(int module) const {
        return modules_.at(static_cast<std::size_t>(module)).problem;
    }

    void writeOutputs(ByteSpan outputs, Instant now) override;
    void readInputs(ByteView inputs, Instant now) override;
    void exchangeEnded() override;
    bool outputsRevoked(Instant now) override { return gate_.outputsRevoked(now); }

private:
    enum class Purpose : std::uint8_t { None, Job, Poll, Cyclic };
    struct Module {
        ProcessData* process = nullptr;
        std::array<Byte, moduleInputs> image{};
        std::pair<Command, Byte> problem{};
    };

    void compose(std::size_t size, bool stopping, Instant now);
    void composeCyclic(Instant now);
    bool composePoll();
    void takePoll(const Reply& reply, Instant now);
    void takeCyclic(const Reply& reply, Instant now);
    void timedOut();
    void loseAll();

    /// Has no signals. It watches the lease for the whole node.
    ProcessData gate_;
    std::array<Module, highestModule + 1> modules_;
    int cyclicModules_ = 0;

    ByteBuffer telegram_;
    Purpose purpose_ = Purpose::None;
    Purpose lastPurpose_ = Purpose::None;
    Instant sentAt_;
    int cycles_ = 0;
    int silences_ = 0;
    Byte tag_ = 0;
    std::optional<Byte> shownTag_;
    /// A stop must be answered before any job goes on.
    bool stopPending_ = false;

    std::vector<Request> jobs_;
    std::vector<Reply> replies_;
    bool failed_ = false;
    std::size_t polledModule_ = 0;
    /// 0 is the status word, 1 and 2 are the values.
    std::size_t polledWord_ = 0;
};

} // namespace vb::dma22
