#pragma once

#include "core/buses/canopen/protocol/pdo.h"
#include "core/buses/canopen/protocol/sdo_server.h"

#include <map>
#include <string>

namespace vb::canopen {

/// What a simulated device's CANopen interface has.
struct SlaveTraits {
    std::uint32_t deviceType = 0;
    std::uint32_t vendor = 0;
    std::uint32_t product = 0;
    std::string name;
    /// Their `cobId` has only the flags: the identifiers are the usual ones.
    std::vector<Pdo> pdos;
    bool hasFixedMapping = false;
    /// In ms.
    int heartbeatTime = 0;
    int tpdoTimer = 0;
    bool consumesHeartbeats = true;
    bool hasRpdoTimeout = true;
    bool hasGuarding = false;
    bool hasProgramDownload = false;
    SdoServer::Habits sdo;
};

/// The device behind the interface. Its dictionary is asked for all but the communication objects.
class SlaveApplication : public Dictionary {
public:
    virtual SlaveTraits traits() const = 0;
    virtual void advance(Instant now) = 0;
    /// A guard has tripped, with this emergency code, or the node was stopped or reset, with 0.
    virtual void communicationLost(std::uint16_t code) = 0;
    /// With the node's state, and whenever an RPDO has come.
    virtual void noteRpdo(int /*number*/) {}
    virtual void noteOperational(bool /*isOperational*/) {}
    virtual void storeSettings() = 0;
    virtual void loadDefaults() = 0;
    virtual void powerOn() = 0;
    /// The fault that stands; one with code 0 if there is none.
    virtual Emergency fault() const = 0;
};

/// A simulated CANopen interface: NMT, error control, SDO, PDO, EMCY, LSS and program download.
class Slave final : private Dictionary {
public:
    /// By index, sub-index and a zero byte, as in a PDO mapping.
    using Settings = std::map<std::uint32_t, std::uint32_t>;
    struct Program {
        std::uint32_t identification = 1;
        bool isValid = true;
        bool runs = true;
        std::uint32_t status = 0;
    };
    /// What outlasts the simulation.
    struct Memory {
        Byte nodeId = noNodeId;
        Byte storedNodeId = noNodeId;
        Byte bitRateIndex = 3;
        std::uint32_t serialNumber = 1;
        NodeState state = NodeState::PreOperational;
        /// Those that differ from the defaults.
        Settings working;
        Settings stored;
        Program program;
    };
    /// What a program must start with.
    static constexpr std::string_view programMark = "Valvebench simulated program";

    Slave(Byte nodeId, SlaveApplication& application);

    Memory memory;

    void receive(const can::Frame& frame, can::Outbox& out, Instant now);
    void poll(can::Outbox& out, Instant now);
    /// The application has been switched on already.
    void restart();
    /// After `memory` has been replaced.
    void resume();

private:
    struct Entry {
        std::uint32_t value = 0;
        std::size_t size = 4;
        bool isWritable = true;
    };

    // In slave_objects.cpp.
    std::uint32_t read(Object object, Bytes& data) override;
    std::uint32_t write(Object object, ByteView data) override;
    void listObjects();
    void listPdoObjects(const Pdo& pdo);
    std::uint32_t value(Object object) const;
    std::uint32_t objection(Object object, std::uint32_t wanted);
    std::uint32_t writeProgram(Object object, ByteView data);
    void readPdos();

    // In slave_lss.cpp.
    void takeLss(const can::Frame& frame, can::Outbox& out);
    bool takeFastScan(const can::Frame& frame);
    std::optional<Byte> configure(const can::Frame& frame);
    lss::Identity identity() const {
        return {traits_.vendor, traits_.product, value(object::revision), memory.serialNumber};
    }

    void takeNmt(Nmt command);
    void resetCommunication();
    void enter(NodeState state);
    void takeRpdo(const Pdo& pdo, const can::Frame& frame, Instant now);
    void takeSync(can::Outbox& out, Instant now);
    void sendTpdo(const Pdo& pdo, can::Outbox& out, Instant now);
    void watchGuards(Instant now);
    void announceFault(can::Outbox& out);

    SlaveApplication& application_;
    SlaveTraits traits_;
    SdoServer sdo_;
    std::map<Object, Entry> defaults_;
    std::vector<Pdo> pdos_;
    Bytes scratch_;
    bool owesBootUp_ = false;
    bool guardToggle_ = false;
    Instant nextHeartbeat_;
    /// By the object that holds its time. A guard is armed by the first frame that feeds it.
    struct Guard {
        Instant tripsAt;
        std::uint16_t code = 0;
    };
    std::map<Object, Guard> guards_;
    std::map<int, Instant> tpdoSentAt_;
    std::map<int, can::Frame> awaitingSync_;
    int syncs_ = 0;
    std::uint16_t announced_ = 0;
    std::vector<std::uint16_t> history_;

    bool isConfiguring_ = false;
    std::size_t selectedParts_ = 0;
    std::size_t fastScanPart_ = 0;
    Byte pendingNodeId_ = noNodeId;
};

} // namespace vb::canopen
