#include "core/buses/profibus/pkw_decoder.h"

#include "core/buses/profibus/pkw_device.h"

namespace vb {

using profibus::Pkw;

void PkwDecoder::exchange(ByteView outputs, ByteView inputs, Instant now, QStringList& events) {
    if (const auto order = judge_ != nullptr ? judge_(inputs.subspan(channelSize_, 2)) : std::nullopt) {
        order_ = *order;
        judge_ = nullptr;
    }
    if (order_ == ByteOrder::Big) {
        device_->show(outputs.subspan(channelSize_), inputs.subspan(channelSize_), now, events);
    } else {
        ByteBuffer sent(outputs.subspan(channelSize_));
        ByteBuffer received(inputs.subspan(channelSize_));
        swapWordAndValue(sent.span());
        swapWordAndValue(received.span());
        device_->show(sent.view(), received.view(), now, events);
    }
    if (channelSize_ == 0)
        return;

    const Pkw request = Pkw::decode(outputs, channelOrder_.value_or(order_));
    const Pkw reply = Pkw::decode(inputs, channelOrder_.value_or(order_));
    if (std::exchange(request_, request) != request) {
        stale_ = lastReply_;
        reported_ = request.label == Pkw::none;
    }
    lastReply_ = reply;
    if (reply != stale_)
        stale_.reset();
    if (reported_ || stale_ || !profibus::PkwJob{request}.isAnsweredBy(reply) ||
        (!reply.isRefusal() && dialect_.addressOf(reply) != dialect_.addressOf(request)))
        return;
    reported_ = true;
    events << describe(request, reply);
}

QString PkwDecoder::describe(const Pkw& request, const Pkw& reply) {
    const std::vector<int> address = dialect_.addressOf(request);
    const std::map<Byte, int> writeBits{{Pkw::writeByte, 8}, {Pkw::writeWord, 16}, {Pkw::writeDoubleWord, 32}};
    const bool isWrite = writeBits.contains(request.label);
    if (!isWrite && request.label != Pkw::read)
        return Msg::tr("parameter request of kind %1 for PNU %2").arg(request.label).arg(request.number);

    const Reading refused = Failure(dialect_.refusal(reply, isWrite));
    const bool absent = reply.isRefusal() && refused.error().kind == ErrorKind::Absent;
    const auto listed = device_->layout()->parameterAt(address) != nullptr;
    const std::optional<Parameter> parameter = absent && !listed ? std::nullopt : device_->identify(address);
    const Parameter meaning = parameter.value_or(Parameter());
    const Reading outcome = reply.isRefusal() ? refused : dialect_.valueOf(meaning, reply, reply.replyBits());
    if (parameter && outcome)
        device_->learn(*parameter, *outcome);
    const auto written =
        isWrite ? std::optional(dialect_.valueOf(meaning, request, writeBits.at(request.label))) : std::nullopt;
    return describeAccess(parameter, address, written, outcome);
}

} // namespace vb
