#pragma once

#include "core/buses/canopen/protocol/sdo.h"

namespace vb::canopen {

/// A device's objects. Each call returns an abort code, or 0.
class Dictionary {
public:
    Dictionary() = default;
    Dictionary(const Dictionary&) = delete;
    Dictionary& operator=(const Dictionary&) = delete;
    virtual ~Dictionary() = default;

    virtual std::uint32_t read(Object object, Bytes& data) = 0;
    virtual std::uint32_t write(Object object, ByteView data) = 0;
};

/// A simulated device's end of its SDO channel.
class SdoServer {
public:
    struct Habits {
        bool hasBlocks = true;
        /// Its answers to reads state no size.
        bool omitsSizes = false;
    };
    static constexpr std::size_t writeLimit = 16 << 20;

    SdoServer(Dictionary& dictionary, Habits habits) : dictionary_(dictionary), habits_(habits) {}

    void receive(const can::Frame& request, can::Outbox& out);
    void reset() { phase_ = Phase::Idle; }

private:
    enum class Phase : std::uint8_t { Idle, Reading, Writing, BlockReading, BlockWriting, BlockWriteEnd };

    /// Each returns the code with which to abort, or 0.
    std::uint32_t serve(const can::Frame& request, can::Outbox& out);
    std::uint32_t openRead(const can::Frame& request, can::Outbox& out);
    std::uint32_t openWrite(const can::Frame& request, can::Outbox& out);
    std::uint32_t serveSegment(const can::Frame& request, can::Outbox& out);
    std::uint32_t serveBlockRead(const can::Frame& request, can::Outbox& out);
    std::uint32_t serveBlockWrite(const can::Frame& request, can::Outbox& out);
    void begin(Phase phase, const can::Frame& request);
    std::uint32_t commit(const can::Frame& answer, can::Outbox& out);

    Dictionary& dictionary_;
    Habits habits_;
    std::uint32_t replyId_ = 0;
    Phase phase_ = Phase::Idle;
    Object object_;
    Bytes data_;
    std::size_t sent_ = 0;
    bool toggle_ = false;
    bool checksCrc_ = false;
    sdo::BlockSender sender_;
    sdo::BlockReceiver receiver_;
};

} // namespace vb::canopen
