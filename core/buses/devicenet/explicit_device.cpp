#include "core/buses/devicenet/explicit_device.h"

#include "core/buses/devicenet/attribute_values.h"
#include "core/procedures/reading.h"

namespace vb::devicenet {

Result<> ExplicitDevice::start(const Task& task) {
    setLayout(description().resolve(assumptions()));
    startPolls();
    VB_TRY(awaitCycles(*this, 1, task));
    return description().selectors.empty() ? Result<>() : refreshLayout(*this, task);
}

std::vector<Reading> ExplicitDevice::read(const std::vector<const Parameter*>& parameters, const Task& task) {
    std::vector<Reading> readings;
    for (const Parameter* each : parameters) {
        task.progress(readings.size(), parameters.size());
        readings.push_back(ask(*each, service::get, {}, task).and_then([&](const auto& response) {
            return decodeValue(each->quantity, response.data);
        }));
    }
    return readings;
}

Result<> ExplicitDevice::write(const Parameter& parameter, Raw value, const Task& task) {
    const auto bytes = encodeValue(parameter.quantity, value);
    VB_TRY(bytes);
    return ask(parameter, service::set, *bytes, task).map([](const auto&) {});
}

Result<> ExplicitDevice::prepareControl(const Task& task) {
    if (claimed().outputSize == 0)
        return usageError(Msg::tr("This device has no outputs."));
    return DeviceNetDevice::prepareControl(task);
}

Result<std::vector<Fault>> ExplicitDevice::faults(const Task& task) {
    if (tellsItsFaults(description()))
        return readDescribedFaults(*this, task);
    const auto word = claimed().link->ask(claimed().node, {.path = identity::statusWord}, task);
    std::vector<Fault> found;
    if (!word && word.error().kind == ErrorKind::Absent)
        return found;
    VB_TRY(word);
    const std::array texts{Msg::tr("Minor fault, recoverable"), Msg::tr("Minor fault, not recoverable"),
                           Msg::tr("Major fault, recoverable"), Msg::tr("Major fault, not recoverable")};
    for (std::size_t bit = 8; bit < 12; ++bit)
        if ((word->number() >> bit & 1U) != 0)
            found.push_back({static_cast<Raw>(bit), Msg::tr("Status bit %1").arg(bit), texts.at(bit - 8),
                             Msg::tr("See the device's manual.")});
    return found;
}

Result<Response> ExplicitDevice::ask(const Parameter& parameter, Byte service, Bytes data, const Task& task) const {
    const std::vector<int>& address = parameter.address;
    if (address.size() != 3 || address[2] > 0xFF)
        return Failure({ErrorKind::Absent, Msg::tr("Its path cannot be sent on DeviceNet.")});
    return claimed().link->ask(
        claimed().node, {service, {address[0], address[1], static_cast<Byte>(address[2])}, std::move(data)}, task);
}

bool ExplicitDevice::fillPoll(ByteSpan outputs, Instant now) {
    process().fillOutputs(outputs, now);
    if (!hasKnownSizes())
        return false;
    if (process().isInControl())
        return true;
    // A control word is a stop, or resets a fault, only if it is sent. Other outputs end with an idle poll.
    if (!description().states.empty())
        return process().wasEverInControl() || process().isOverridden();
    return claimed().link->settings().zerosBeforeIdle && process().isStopUnconfirmed();
}

void ExplicitDevice::takePoll(ByteView inputs, Instant now) {
    if (hasKnownSizes())
        process().takeInputs(inputs, now);
}

} // namespace vb::devicenet
