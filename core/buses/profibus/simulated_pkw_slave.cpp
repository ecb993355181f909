#include "core/buses/profibus/simulated_pkw_slave.h"

#include "core/buses/profibus/standard_dialects.h"

namespace vb::profibus {
namespace {

/// The labels that go with one width of value.
struct Labels {
    Byte read;
    Byte write;
    Byte reply;
    int bits;
};

Labels labelsOf(const Parameter& parameter, SimulatedPkwSlave::Profile profile) {
    const bool isFluidPower = profile == SimulatedPkwSlave::Profile::FluidPower;
    const bool isElement = !isFluidPower && parameter.address.size() == 2;
    if (parameter.quantity.bits == 32)
        return isElement ? Labels{Pkw::readElement, Pkw::writeElementDoubleWord, Pkw::elementDoubleWord, 32}
                         : Labels{Pkw::read, Pkw::writeDoubleWord, Pkw::doubleWord, 32};
    if (parameter.quantity.bits == 8 && isFluidPower)
        return {Pkw::read, Pkw::writeByte, Pkw::byte, 8};
    return isElement ? Labels{Pkw::readElement, Pkw::writeElementWord, Pkw::elementWord, 16}
                     : Labels{Pkw::read, Pkw::writeWord, Pkw::word, 16};
}

} // namespace

SlaveApplication::Identity SimulatedPkwSlave::identity() const {
    constexpr Byte channelIdentifier = 0xF3;
    constexpr Byte inputBytes = 0x10;
    constexpr Byte outputBytes = 0x20;
    constexpr std::size_t longest = 16;
    Bytes config{channelIdentifier};
    for (const auto& [kind, size] :
         {std::pair(inputBytes, unit.reach().sizes.inputs), {outputBytes, unit.reach().sizes.outputs}})
        for (std::size_t done = 0; done < size; done += longest)
            config.push_back(static_cast<Byte>(kind | (std::min(size - done, longest) - 1)));
    return {.ident = static_cast<std::uint16_t>(unit.reach().identity.at("ident")), .config = config};
}

void SimulatedPkwSlave::exchange(ByteView outputs, ByteSpan inputs) {
    const ByteOrder order = unit.reach().channelOrder.value_or(ByteOrder::Big);
    responder_.exchange(Pkw::decode(outputs, order), [this](const Pkw& request) { return serve(request); })
        .encode(inputs, order);
    unit.takeOutputs(outputs.subspan(Pkw::size));
    unit.fillInputs(inputs.subspan(Pkw::size));
}

Pkw SimulatedPkwSlave::serve(const Pkw& request) {
    const auto refuse = [&](PkwRefusal code) {
        return Pkw{Pkw::refused, request.number, request.index, static_cast<std::uint32_t>(code)};
    };
    std::vector<int> address{request.index, request.number};
    if (profile_ == Profile::Profidrive)
        address = request.label >= Pkw::readElement ? std::vector<int>{request.number, request.index}
                                                    : std::vector<int>{request.number};
    const Parameter* found = unit.memory().layout().parameterAt(address);
    if (found == nullptr)
        return refuse(PkwRefusal::UnknownNumber);
    // A write may change the mode, and the layout with it.
    const Parameter parameter = *found;
    const Labels labels = labelsOf(parameter, profile_);
    if (request.label != labels.read) {
        const Raw value = extend(request.value, labels.bits, parameter.quantity.isSigned);
        if (request.label != labels.write)
            return refuse(PkwRefusal::WrongType);
        if (!parameter.writable)
            return refuse(PkwRefusal::ReadOnly);
        if (!unit.memory().accepts(parameter, value))
            return refuse(PkwRefusal::OutOfRange);
        unit.write(parameter, value);
    }
    const auto held = static_cast<std::uint32_t>(unit.memory().value(parameter.key));
    return {labels.reply, request.number, request.index, static_cast<std::uint32_t>(extend(held, labels.bits, false))};
}

} // namespace vb::profibus
