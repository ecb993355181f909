#include "core/buses/profibus/standard_dialects.h"

#include <map>

namespace vb::profibus {
namespace {

std::uint32_t lowBits(Raw value, int bits) {
    return static_cast<std::uint32_t>(extend(static_cast<std::uint32_t>(value), bits, false));
}

Raw valueIn(const Parameter& parameter, const Pkw& message, int bits) {
    return extend(message.value, bits, parameter.quantity.isSigned);
}

Error refusalIn(const Pkw& reply, bool /*ofWrite*/) {
    if (reply.label == Pkw::noRights)
        return {ErrorKind::Device, Msg::tr("Refused: the bus has no right to change parameters.")};
    const auto code = static_cast<PkwRefusal>(std::min<int>(reply.errorCode(), 255));
    if (code == PkwRefusal::UnknownNumber || code == PkwRefusal::UnknownIndex || code == PkwRefusal::NoArray)
        return {ErrorKind::Absent, Msg::tr("Not on this device.")};
    const std::map<PkwRefusal, QString> reasons{{PkwRefusal::ReadOnly, Msg::tr("it cannot be changed")},
                                                {PkwRefusal::OutOfRange, Msg::tr("out of range")},
                                                {PkwRefusal::WrongType, Msg::tr("wrong data type")},
                                                {PkwRefusal::WrongState, Msg::tr("the device is in the wrong state")}};
    const QString reason = reasons.contains(code) ? reasons.at(code) : Msg::tr("the reason is not one that we know");
    return {ErrorKind::Device, Msg::tr("Refused: %1 (error %2).").arg(reason).arg(reply.errorCode())};
}

PkwJob readFluidPower(const Parameter& parameter) {
    return {
        {Pkw::read, static_cast<std::uint16_t>(parameter.address.at(1)), static_cast<Byte>(parameter.address.at(0))}};
}

PkwJob writeFluidPower(const Parameter& parameter, Raw value, int bits) {
    const std::map<int, Byte> labels{{8, Pkw::writeByte}, {16, Pkw::writeWord}, {32, Pkw::writeDoubleWord}};
    PkwJob job = readFluidPower(parameter);
    job.request.label = labels.at(bits);
    job.request.value = lowBits(value, bits);
    return job;
}

PkwJob readProfidrive(const Parameter& parameter) {
    const auto number = static_cast<std::uint16_t>(parameter.address.at(0));
    if (parameter.address.size() == 1)
        return {{Pkw::read, number}};
    return {{Pkw::readElement, number, static_cast<Byte>(parameter.address[1])}};
}

PkwJob writeProfidrive(const Parameter& parameter, Raw value, int bits) {
    PkwJob job = readProfidrive(parameter);
    const bool isElement = job.request.label == Pkw::readElement;
    if (bits == 32)
        job.request.label = isElement ? Pkw::writeElementDoubleWord : Pkw::writeDoubleWord;
    else
        job.request.label = isElement ? Pkw::writeElementWord : Pkw::writeWord;
    job.request.value = lowBits(value, std::max(bits, 16));
    return job;
}

} // namespace

const PkwDialect& fluidPowerDialect() {
    static constexpr PkwDialect dialect{
        readFluidPower, writeFluidPower,
        [](const Pkw& message) { return std::vector<int>{message.index, message.number}; }, valueIn, refusalIn};
    return dialect;
}

const PkwDialect& profidriveDialect() {
    static constexpr PkwDialect dialect{
        readProfidrive, writeProfidrive,
        [](const Pkw& message) { return std::vector<int>{message.number, message.index}; }, valueIn, refusalIn};
    return dialect;
}

} // namespace vb::profibus
