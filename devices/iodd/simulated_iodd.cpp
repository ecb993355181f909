#include "devices/iodd/simulated_iodd.h"

#include <cmath>

namespace vb::iodd {

SimulatedIodd::SimulatedIodd(const Iodd& iodd)
    : product_{iodd.vendorId, iodd.deviceId, iodd.description.name},
      parameters_(iodd.description.everyParameter()),
      memory_(std::make_shared<const Description>(iodd.description), {}),
      eventCode_(iodd.eventTexts.empty() ? 0x5000 : iodd.eventTexts.begin()->first) {}

SimulatedPortDevice::Answer SimulatedIodd::read(iolink::Isdu isdu) {
    if (isdu == iolink::object::detailedStatus)
        return eventOn_ ? Bytes{0xF4, static_cast<Byte>(eventCode_ >> 8), static_cast<Byte>(eventCode_)} : Bytes(3);
    return readDescribed(parameters_, isdu, [this](const Parameter& each) { return memory_.value(each.key); });
}

int SimulatedIodd::write(iolink::Isdu isdu, ByteView bytes) {
    constexpr Byte factorySettings = 0x82;
    const auto values = decodeDescribed(parameters_, isdu, bytes);
    if (!values)
        return values.error();
    if (isdu != iolink::object::systemCommand) {
        for (const auto& [key, value] : *values)
            memory_.set(key, value);
    } else if (bytes[0] == factorySettings) {
        memory_.loadFactory();
    }
    memory_.store();
    return 0;
}

std::size_t SimulatedIodd::imageSize(bool outputs) const {
    const std::vector<Signal>& signals = memory_.layout().signals;
    const auto found = std::ranges::find(signals, outputs, &Signal::isOutput);
    return found != signals.end() ? found->imageSize : 0;
}

std::optional<Bytes> SimulatedIodd::inputs() const {
    Bytes image(imageSize(false));
    double phase = seconds_;
    for (const Signal& signal : memory_.layout().signals) {
        const Quantity& quantity = signal.quantity;
        const double share = 0.5 + 0.4 * std::sin(phase++);
        const double low = std::max(quantity.unscaled(quantity.lowest()), 0.0);
        const double number = low + share * std::clamp(quantity.unscaled(quantity.highest()) - low, 0.0, 4000.0);
        if (!signal.isOutput())
            signal.write(image,
                         quantity.encoding == Quantity::Encoding::Float ? floatBits(number) : std::llround(number));
    }
    return image;
}

SimulatedState SimulatedIodd::save() const {
    SimulatedState state{{"device", {{"event", eventOn_ ? 1 : 0}}}};
    memory_.save(state);
    return state;
}

void SimulatedIodd::load(const SimulatedState& state) {
    memory_.load(state);
    eventOn_ = savedValue(state, "device", "event", 0) != 0;
}

std::vector<Injection> SimulatedIodd::injections() const {
    return {{"event", Msg::tr("Raise an event")},
            {"repair", Msg::tr("Clear the event")},
            {"power_cycle", Msg::tr("Switch off and on")}};
}

} // namespace vb::iodd
