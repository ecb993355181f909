#include "devices/dma22/dma22_decoder.h"

namespace vb::dma22 {

ObservedDevice& Decoder::module(Byte number) {
    std::shared_ptr<ObservedDevice>& device = modules_[number];
    if (!device) {
        DeviceIdentity identity = node_;
        identity.module = number;
        device = std::make_shared<ObservedDevice>(identity, description(number), assumptions_);
    }
    return *device;
}

std::vector<DevicePtr> Decoder::devices() const {
    std::vector<DevicePtr> all;
    all.reserve(modules_.size());
    for (const auto& [number, device] : modules_)
        all.push_back(device);
    return all;
}

void Decoder::exchange(ByteView outputs, ByteView inputs, Instant now, QStringList& events) {
    const auto reply = decodeReply(outputs, inputs);
    if (!reply || (reportedRequest_.equals(outputs) && reportedReply_.equals(inputs)) || reply->module > highestModule)
        return;
    reportedRequest_.assign(outputs);
    reportedReply_.assign(inputs);
    const qsizetype before = events.size();
    const Request request = Request::decode(outputs);
    const std::size_t share = headerSize + (reply->module - 1U) * moduleOutputs;
    if (request.command != Command::Cyclic)
        describeRequest(request, *reply, events);
    else if (std::exchange(cyclicException_, reply->exception) != reply->exception && reply->exception != 0)
        events << refusal(Command::Cyclic, reply->exception, reply->module).message;
    else if (reply->exception == 0 && reply->module > 0 && share + moduleOutputs <= outputs.size())
        module(reply->module)
            .show(Outputs::decode(outputs.subspan(share, moduleOutputs)).image(),
                  inputs.subspan(headerSize, moduleInputs), now, events);
    for (qsizetype i = before; i < events.size(); ++i)
        events[i] = Msg::tr("module %1: %2").arg(QString::number(reply->module), events[i]);
}

void Decoder::describeRequest(const Request& request, const Reply& reply, QStringList& events) {
    static const auto layout = description()->resolve();
    const bool isWrite = request.command == Command::Write;
    const int count = isWrite || reply.exception != 0 ? 1 : request.operand;
    for (int i = 0; i < count; ++i) {
        const std::vector address{request.id + i};
        const Parameter* known = layout->parameterAt(address);
        const bool isLive = !isWrite && known != nullptr && (known->role == Role::Live || known->role == Role::Command);
        if (isLive && reply.exception == 0 && !polled_.emplace(request.module, address[0]).second)
            continue;
        const bool isSigned = known == nullptr || known->quantity.isSigned;
        const Reading outcome = reply.exception != 0
                                    ? Failure(refusal(request.command, reply.exception, request.module))
                                    : Reading(extend(reply.words.at(static_cast<std::size_t>(i)), 16, isSigned));
        if (known != nullptr && outcome)
            module(request.module).learn(*known, *outcome);
        events << describeAccess(known != nullptr ? std::optional(*known) : std::nullopt, address,
                                 isWrite ? std::optional(extend(request.operand, 16, isSigned)) : std::nullopt,
                                 outcome);
    }
}

} // namespace vb::dma22
