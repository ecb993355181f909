#include "core/buses/canopen/object_values.h"

#include "core/model/byte_arrays.h"

namespace vb::canopen {

const Parameter* parameterFor(const Layout& layout, Object object) {
    const auto found = std::ranges::find_if(layout.parameters, [&](const Parameter& each) {
        return !each.address.empty() && objectAt(each.address) == object;
    });
    return found == layout.parameters.end() ? nullptr : &*found;
}

Slots slotsOf(const Layout& layout, bool outputs) {
    Slots slots;
    for (const Signal& each : layout.signals)
        if (each.isOutput() == outputs && !each.address.empty())
            slots.insert(each.isWord() ? slots.begin() : slots.end(),
                         {objectAt(each.address), each.byte, each.byteCount()});
    return slots;
}

Bytes encodeValue(const Quantity& quantity, Raw value) {
    if (quantity.isNumber())
        return bytesOf(value, static_cast<std::size_t>(quantity.bits + 7) / 8);
    const QByteArray text = textOf(value).toUtf8();
    const QByteArray bytes = quantity.encoding == Quantity::Encoding::Text ? text : QByteArray::fromHex(text);
    return {bytes.begin(), bytes.end()};
}

Result<Raw> decodeValue(const Quantity& quantity, ByteView bytes) {
    if (quantity.encoding == Quantity::Encoding::Octets)
        return internText(hexText(bytes));
    if (!quantity.isNumber()) {
        const QByteArray text =
            toArray(bytes.first(static_cast<std::size_t>(std::ranges::find(bytes, 0) - bytes.begin())));
        return internText(text.isValidUtf8() ? QString::fromUtf8(text) : QString::fromLatin1(text));
    }
    const auto width = static_cast<std::size_t>(quantity.bits + 7) / 8;
    const bool isInteger = quantity.encoding == Quantity::Encoding::Integer;
    // An expedited answer has at most four bytes, so a longer one is no padding.
    if (bytes.empty() || bytes.size() > std::max<std::size_t>(width, 4) || (!isInteger && bytes.size() != width))
        return deviceError(
            Msg::tr("The device answered with %1 bytes, which does not fit its description.").arg(bytes.size()));
    Bytes highFirst(std::min(width, bytes.size()));
    std::ranges::reverse_copy(bytes.first(highFirst.size()), highFirst.begin());
    return loadBits(highFirst, 0, static_cast<int>(highFirst.size()) * 8, quantity.isSigned && isInteger);
}

} // namespace vb::canopen
