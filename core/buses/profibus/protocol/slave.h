#pragma once

#include "core/buses/profibus/protocol/frame.h"
#include "core/buses/profibus/protocol/services.h"

namespace vb::profibus {

/// The device behind a slave's DP interface.
class SlaveApplication {
public:
    struct Identity {
        std::uint16_t ident = 0;
        Bytes config;
        std::size_t userParameterSize = 0;
        bool addressSettable = false;
    };

    SlaveApplication() = default;
    SlaveApplication(const SlaveApplication&) = delete;
    SlaveApplication& operator=(const SlaveApplication&) = delete;
    virtual ~SlaveApplication() = default;

    virtual Identity identity() const = 0;
    /// The user parameters of an accepted Set_Prm.
    virtual void parameterised(ByteView /*user*/) {}
    /// Lets time pass. Called before anything else happens at `now`.
    virtual void advance(Instant now) = 0;
    /// One data exchange. `inputs` arrives zeroed.
    virtual void exchange(ByteView outputs, ByteSpan inputs) = 0;
    /// The master cleared the outputs or left, or its watchdog ran out.
    virtual void outputsDropped(bool byWatchdog) = 0;
    /// Extended diagnosis blocks.
    virtual ByteView diagnosis() const { return {}; }
};

/// A strict DP-V0 slave, for simulated devices.
class Slave {
public:
    enum class State : std::uint8_t { WaitParameters, WaitConfig, DataExchange };

    Slave(Byte address, SlaveApplication& application);

    Byte address() const { return address_; }
    State state() const { return state_; }
    /// As after switching on.
    void reset();
    void reset(Byte address) {
        address_ = address;
        reset();
    }
    void advance(Instant now);
    /// The reply to any frame on the bus; empty if none is due. Valid until the next call.
    ByteView handle(const Frame& request, Instant now);

private:
    void serve(const Frame& request);
    void exchange(const Frame& request);
    void setParameters(const Frame& request);
    void checkConfig(const Frame& request);
    void setAddress(const Frame& request);
    void globalControl(const Frame& request);
    void diagnose(const Frame& request);
    void leave(bool byWatchdog);
    void reply(const Frame& request, ReplyStatus status, ByteView data = {});
    void acknowledge();

    Byte address_;
    SlaveApplication& application_;
    SlaveApplication::Identity identity_;
    IoSizes sizes_;
    State state_ = State::WaitParameters;
    std::optional<Byte> owner_;
    std::uint32_t faults_ = 0;
    Duration watchdog_{};
    Instant lastRequest_;
    Byte groups_ = 0;
    bool cleared_ = false;
    /// Source and count bit of the last request, by which a retry is known.
    std::optional<std::pair<Byte, bool>> lastCount_;
    ByteBuffer reply_;
    ByteBuffer storedReply_;
    ByteBuffer inputs_;
    ByteBuffer outputs_;
    ByteBuffer reportedDiagnosis_;
};

} // namespace vb::profibus
