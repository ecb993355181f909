#pragma once

#include "core/buses/devicenet/devicenet_device.h"
#include "devices/cpos/cpos_holding.h"

namespace vb::cpos {

/// Every full poll carries a set value. Unless it is driven, that is the position which the valve had.
/// Where a setting makes the valve read that as another position, only idle polls are sent.
class Positioner final : public devicenet::DeviceNetDevice {
public:
    using DeviceNetDevice::DeviceNetDevice;

    Result<> start(const Task& task);

    Result<> linkState() const override;
    Result<> parameterAccess() const override;
    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override;
    Result<> write(const Parameter& parameter, Raw value, const Task& task) override;
    Result<std::vector<Fault>> faults(const Task& task) override;
    Result<> prepareControl(const Task& task) override;
    void commandStop() override;
    Result<> perform(const ActionStep& step, const Task& task) override;

private:
    struct Job {
        Message request;
        /// The latest: an action's status keeps changing.
        std::optional<std::uint32_t> reply;
        bool dropped = false;
    };
    using JobPtr = std::shared_ptr<Job>;

    /// What a poll carries.
    enum class Poll : std::uint8_t {
        /// Nothing, so no set value either.
        Idle,
        /// The position to stay at.
        Hold,
        /// The set value that is commanded.
        Drive,
    };

    bool hasChannel() const { return claimed().outputSize == fullOutputs && claimed().inputSize == fullInputs; }
    Result<> readHoldSettings(const Task& task);
    QString settingText(int id) const;
    std::vector<JobPtr> post(const std::vector<Message>& requests);
    Result<std::uint32_t> awaitReply(const JobPtr& job, const Task& task);
    Result<std::uint32_t> ask(const Message& request, const Task& task) {
        return awaitReply(post({request}).front(), task);
    }

    // In cpos_actions.cpp.
    Result<JobPtr> command(int id, std::uint32_t function, const Task& task);
    Result<> awaitStatus(const JobPtr& job, const Clock::Predicate& condition, Duration timeout, const Task& task);
    Result<> runSequence(int id, const Task& task);
    Result<> teach(int id, const Task& task);
    Result<> approach(int id, const Task& task);
    Result<> takeIfStill(int id, const Task& task);
    Result<> refuseOnError(const Task& task);
    Result<> takeEnd(int id, const Task& task);
    Result<> jog(std::uint32_t function, const Task& task);
    Result<> quit(bool always, const Task& task);
    Byte step() const;
    Byte calibrationPoint() const;

    // In cpos_polls.cpp.
    bool fillPoll(ByteSpan outputs, Instant now) override;
    void takePoll(ByteView inputs, Instant now) override;
    void pollsLost() override;
    bool isInAHurry() const override { return !queue_.empty() || (current_ && !current_->reply); }
    /// Makes the valve's position the one to hold, wherever something else has moved it, and on a stop.
    void followValve();
    Poll choosePoll() const;
    bool keepsRequest() const;
    void chooseRequest();
    void beginHolding(Raw position, ByteView inputs);
    /// Ends the full polls for good, if there is an obstacle and the valve follows its set value.
    void leaveAlone(std::optional<int> obstacle);
    void takeReply(const Message& reply);
    void takeDirection(bool falls);
    void showInputs(ByteView inputs, Raw position, Instant now);
    void dropJobs();

    std::atomic<bool> stopWanted_ = false;
    /// Where and when the way to an end position began that the operator is to accept. Not for the bus thread.
    struct {
        Raw from = 0;
        Instant began;
    } approach_;

    // All of these belong to the link's lock.
    /// Nothing until this connection has reported it.
    std::optional<Raw> position_;
    /// A reported position far outside its range.
    std::optional<Raw> implausible_;
    Raw held_ = 0;
    /// Whether the user has accepted full polls without a position.
    bool hasStartValue_ = false;
    /// Until start() has read the settings. A later change of them is the user's own, and was warned of.
    bool connecting_ = true;
    HoldSettings settings_;
    /// The setting for whose sake the valve is left alone.
    std::optional<int> obstacle_;
    bool mirrored_ = false;
    Raw mode_ = automatic;
    bool driven_ = false;
    bool hasDriven_ = false;
    Byte toggle_ = 0;
    std::deque<JobPtr> queue_;
    /// On the wire. Once it is answered and no other waits, we ask for the mode, whose changes the device then sends.
    JobPtr current_;
    /// An action of ours may be running in the device, until a Q is answered.
    enum class Acting : std::uint8_t { No, Still, Moving, Aborting } acting_ = Acting::No;
};

} // namespace vb::cpos
