#include "core/buses/canopen/canopen_text.h"

namespace vb::canopen {
namespace {

constexpr std::uint32_t noData = 0x08000024;

QString abortReason(std::uint32_t code) {
    switch (code) {
    case abort::toggle: return Msg::tr("a segment came out of turn");
    case abort::timeout: return Msg::tr("the transfer timed out");
    case abort::unknownCommand: return Msg::tr("the request is not understood");
    case abort::blockSize: return Msg::tr("the block size is not valid");
    case 0x05040003: return Msg::tr("a segment's number is not valid");
    case abort::crc: return Msg::tr("the checksum is wrong");
    case abort::outOfMemory: return Msg::tr("the device is out of memory");
    case 0x06010000: return Msg::tr("the object does not allow this access");
    case abort::writeOnly: return Msg::tr("the object can only be written");
    case abort::readOnly: return Msg::tr("the object is read-only");
    case abort::noObject: return Msg::tr("there is no such object");
    case abort::notMappable: return Msg::tr("the object cannot be mapped into a PDO");
    case abort::pdoTooLong: return Msg::tr("the PDO would be too long");
    case 0x06040043: return Msg::tr("the value conflicts with another parameter");
    case 0x06040047: return Msg::tr("the device has an internal conflict");
    case 0x06060000: return Msg::tr("the hardware has failed");
    case abort::length: return Msg::tr("the data has the wrong length");
    case 0x06070012: return Msg::tr("the data is too long");
    case 0x06070013: return Msg::tr("the data is too short");
    case abort::noSubIndex: return Msg::tr("there is no such sub-index");
    case abort::badValue: return Msg::tr("the value is not valid");
    case 0x06090031: return Msg::tr("the value is too high");
    case 0x06090032: return Msg::tr("the value is too low");
    case 0x06090036: return Msg::tr("the maximum is below the minimum");
    case 0x060A0023: return Msg::tr("no SDO connection is free");
    case abort::general: return Msg::tr("the device gives no reason");
    case abort::cannotStore: return Msg::tr("the data cannot be taken or stored");
    case 0x08000021: return Msg::tr("the device is under local control");
    case abort::wrongState: return Msg::tr("the device is in the wrong state");
    case 0x08000023: return Msg::tr("the device has no object dictionary");
    case noData: return Msg::tr("the object holds no data");
    default: return Msg::tr("the reason is not one that we know");
    }
}

QString faultClass(std::uint16_t code) {
    switch (code >> 12U) {
    case 0x1: return Msg::tr("General error");
    case 0x2: return Msg::tr("Current fault");
    case 0x3: return Msg::tr("Voltage fault");
    case 0x4: return Msg::tr("Temperature fault");
    case 0x5: return Msg::tr("Hardware fault");
    case 0x6: return Msg::tr("Software fault");
    case 0x7: return Msg::tr("Fault in an added module");
    case 0x8: return Msg::tr("Monitoring has tripped");
    case 0x9: return Msg::tr("External fault");
    default: return code >> 8U == 0xF0 ? Msg::tr("Fault in an added function") : Msg::tr("The vendor's own fault");
    }
}

} // namespace

QString hexNumber(std::uint32_t number, int digits) {
    return "0x" + QString::number(number, 16).toUpper().rightJustified(digits, '0');
}

QString objectText(Object object) {
    return hexNumber(object.index, 4) + (object.sub != 0 ? ':' + QString::number(object.sub) : QString());
}

Failure refusalOf(std::uint32_t abortCode) {
    const bool isAbsent = abortCode == abort::noObject || abortCode == abort::noSubIndex || abortCode == noData;
    return Failure({isAbsent ? ErrorKind::Absent : ErrorKind::Device,
                    Msg::tr("Refused: %1 (%2).").arg(abortReason(abortCode), hexNumber(abortCode, 8)),
                    static_cast<int>(abortCode)});
}

QString stateText(NodeState state) {
    switch (state) {
    case NodeState::BootUp: return Msg::tr("has started up");
    case NodeState::Stopped: return Msg::tr("stopped");
    case NodeState::Operational: return Msg::tr("operational");
    case NodeState::PreOperational: return Msg::tr("pre-operational");
    }
    return Msg::tr("an unknown state");
}

std::vector<Fault> communicationFaults() {
    const QString wiring = Msg::tr("Check the bit rate, the cable and the terminators.");
    const QString master = Msg::tr("Its master has stopped or was unplugged. Reset the fault.");
    const QString mapping = Msg::tr("Hold the master's PDOs against the device's mapping.");
    const auto fault = [](std::uint16_t code, const QString& text, const QString& remedy) {
        return Fault{code, hexNumber(code, 4), text, remedy};
    };
    return {fault(0x8110, Msg::tr("CAN frames were lost"), wiring),
            fault(0x8120, Msg::tr("Too many CAN errors"), wiring),
            fault(Emergency::guardLost, Msg::tr("Heartbeat or guarding was missed"), master),
            fault(0x8140, Msg::tr("Back from bus-off"), wiring),
            fault(0x8150, Msg::tr("Two devices send with one identifier"),
                  Msg::tr("Give each device a node ID of its own.")),
            fault(0x8210, Msg::tr("A PDO was too short"), mapping),
            fault(0x8220, Msg::tr("A PDO was too long"), mapping),
            fault(0x8240, Msg::tr("SYNC had the wrong length"), mapping),
            fault(Emergency::rpdoTimeout, Msg::tr("An RPDO was missed"), master)};
}

Fault faultOf(std::uint16_t code, const std::vector<Fault>& known) {
    for (const std::vector<Fault>& faults : {known, communicationFaults()})
        if (const auto found = std::ranges::find(faults, code, &Fault::code); found != faults.end())
            return *found;
    return {code, hexNumber(code, 4), faultClass(code),
            Msg::tr("Only its class is known. Look the code up in the device's manual.")};
}

} // namespace vb::canopen
