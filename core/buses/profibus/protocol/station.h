#pragma once

#include "core/buses/profibus/protocol/frame.h"
#include "core/buses/profibus/protocol/services.h"

namespace vb::profibus {

/// The user of one slave's cyclic data. Called on the bus thread; must not block or allocate.
class CyclicClient {
public:
    CyclicClient() = default;
    CyclicClient(const CyclicClient&) = delete;
    CyclicClient& operator=(const CyclicClient&) = delete;
    virtual ~CyclicClient() = default;

    /// `outputs` arrives zeroed.
    virtual void writeOutputs(ByteSpan outputs, Instant now) = 0;
    virtual void readInputs(ByteView inputs, Instant now) = 0;
    virtual void exchangeEnded() = 0;
    /// Whether the outputs last written command motion that has since been stopped. A retry then carries new ones.
    virtual bool outputsRevoked(Instant now) = 0;
};

struct StationSetup {
    Byte address = 0;
    std::uint16_t ident = 0;
    /// Must be well formed: see ioSizesOf().
    Bytes config;
    /// Without them, none are sent at first, then three and one zero bytes.
    std::optional<Bytes> userParameters;
    Duration minInterval{};
};

/// What a master sends next to one station.
struct Request {
    std::optional<Sap> sap;
    ByteView data;
    /// Data bytes expected in the reply, for the time-out.
    std::size_t replySize = 0;
};

/// A class-1 master's view of one slave: start-up, data exchange, recovery and release.
class Station {
public:
    enum class Phase : std::uint8_t { Probing, Parameterising, Configuring, Starting, Exchanging, Unlocking, Released };
    enum class Problem : std::uint8_t {
        None,
        NoAnswer,
        OwnedByOther,
        WrongIdent,
        ParameterFault,
        ConfigFault,
        NotSupported,
        LeftExchange,
        NoUsableData,
    };

    Station(StationSetup setup, CyclicClient& client, Byte master, Duration watchdog, Byte minTsdr = 0);

    /// Sends the client's outputs once more, then unlocks the slave.
    void release() { leaving_ = true; }

    const StationSetup& setup() const { return setup_; }
    IoSizes sizes() const { return sizes_; }
    Phase phase() const { return phase_; }
    /// Why the last start-up failed or the last exchange ended; None while exchanging.
    Problem problem() const { return problem_; }
    const Diagnosis& diagnosis() const { return diagnosis_; }
    ByteView inputs() const { return inputs_.view(); }
    ByteView outputs() const { return outputs_.view(); }
    std::uint64_t cycles() const { return cycles_; }
    /// The length of its last inputs, if that was not the configured one.
    std::optional<std::size_t> wrongInputSize() const { return wrongInputSize_; }
    Instant lastData() const { return lastData_; }

    // For the master.
    Instant dueAt() const { return leaving_ ? Instant() : dueAt_; }
    std::optional<Request> nextRequest(Instant now);
    /// New data for the request under way, if its outputs must not be repeated.
    std::optional<Request> replacementRequest(Instant now);
    void replied(const Frame& reply, Instant now);
    void restart(Problem problem, Instant retryAt);

private:
    Request exchangeRequest(Instant now);
    Request parameterRequest(bool lock);
    void diagnosed(const Frame& reply, Instant now);
    void judgeStartUp(Instant now);
    void exchanged(const Frame& reply, Instant now);

    StationSetup setup_;
    CyclicClient& client_;
    Byte master_;
    Duration watchdog_;
    Byte minTsdr_;
    IoSizes sizes_;
    Phase phase_ = Phase::Probing;
    Problem problem_ = Problem::None;
    Diagnosis diagnosis_;
    ByteBuffer inputs_;
    ByteBuffer outputs_;
    ByteBuffer parameters_;
    Instant dueAt_;
    Instant lastData_;
    std::uint64_t cycles_ = 0;
    std::optional<std::size_t> wrongInputSize_;
    std::size_t parameterGuess_ = 0;
    bool wantsDiagnosis_ = false;
    bool askedDiagnosis_ = false;
    bool leaving_ = false;
    bool lastOutputsSent_ = false;
};

/// The pause before a failed start-up is tried again.
constexpr Duration restartPause = 100ms;

} // namespace vb::profibus
