#pragma once

#include "core/buses/devicenet/protocol/fragments.h"

#include <string>

namespace vb::devicenet {

struct SlaveTraits {
    int vendor = 0;
    int productCode = 0;
    std::string name;
    std::size_t inputSize = 0;
    std::size_t outputSize = 0;
    /// Otherwise it is Group 2 only.
    bool ucmm = false;
    Byte format = 0;
    bool answersIdlePolls = true;
};

class SlaveApplication {
public:
    SlaveApplication() = default;
    SlaveApplication(const SlaveApplication&) = delete;
    SlaveApplication& operator=(const SlaveApplication&) = delete;
    virtual ~SlaveApplication() = default;

    virtual SlaveTraits traits() const = 0;
    /// `outputs` is empty for an idle poll.
    virtual void polled(ByteView outputs, ByteSpan inputs, Instant now) = 0;
    virtual void watchdogExpired() = 0;
    /// For objects other than the standard ones.
    virtual Response serve(const Request& /*request*/) { return {status::noObject}; }
};

/// A strict slave of the predefined connection set, with explicit messages and polled I/O.
class Slave {
public:
    Slave(Byte mac, SlaveApplication& application)
        : mac_(mac), application_(application), traits_(application.traits()) {}

    std::uint32_t serialNumber() const { return serialNumber_; }
    void renumber(std::uint32_t serialNumber) { serialNumber_ = serialNumber; }

    Byte mac() const { return mac_; }
    /// Forgets its connections, and announces itself as after power-on.
    void restart(Outbox& out);
    void receive(const can::Frame& frame, Outbox& out, Instant now);
    void poll(Outbox& out, Instant now);

private:
    struct Connection {
        Byte master = 0;
        std::uint32_t requestId = 0;
        ExplicitPort port;
        Instant lapsesAt;
    };

    void sendCheck(bool isResponse, Outbox& out) const;
    void answerUcmm(const can::Frame& frame, Outbox& out, Instant now);
    void answerUnconnected(ByteView data, Outbox& out, Instant now);
    void answer(Connection& connection, ByteView data, Outbox& out, Instant now);
    void answerPoll(ByteView data, Outbox& out, Instant now);
    Response serve(const Request& request, Byte master, Instant now);
    Response allocateOrRelease(const Request& request, Byte master, Instant now);
    Response serveStandard(const Request& request, Instant now);

    Byte mac_;
    SlaveApplication& application_;
    SlaveTraits traits_;
    std::uint32_t serialNumber_ = 1;
    Byte owner_ = 0;
    std::optional<Connection> predefined_;
    std::optional<Connection> dynamic_;
    enum class Polling : std::uint8_t { Absent, Configuring, Established, TimedOut } polling_ = Polling::Absent;
    Duration packetRate_{};
    Instant watchdogAt_;
    Assembler assembler_;
};

} // namespace vb::devicenet
