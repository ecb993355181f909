#include "core/buses/iolink/value_codec.h"

#include "core/buses/iolink/channel.h"
#include "core/model/curve.h"

namespace vb::iolink {
namespace {

using Encoding = Quantity::Encoding;

/// A curve object: type, version, twice the number of points, a reserved element, then x and y of ten points.
constexpr std::size_t curveElements = 24;
constexpr std::array<Raw, 2> curveHeader{0x00002001, 0x01000000};

Failure wrongSize(std::size_t size) {
    return deviceError(Msg::tr("The device's %1 bytes do not fit the description of this parameter.").arg(size));
}

Result<Raw> decodeCurve(ByteView object) {
    const std::size_t width = object.size() / curveElements;
    if (width == 0 || width > 8 || object.size() % curveElements != 0)
        return wrongSize(object.size());
    const auto element = [&](Raw index) {
        return loadBits(object.subspan(static_cast<std::size_t>(index) * width, width), 0, static_cast<int>(width) * 8,
                        true);
    };
    if (element(2) < 0 || element(2) > 20)
        return deviceError(Msg::tr("The device's curve claims %1 values.").arg(element(2)));
    Curve curve;
    for (Raw index = 4; index + 1 < 4 + element(2); index += 2)
        curve.emplace_back(element(index), element(index + 1));
    return internText(formatCurve(curve));
}

Result<Bytes> encodeCurve(const Quantity& quantity, Raw value, std::size_t size) {
    const auto curve = parseCurve(textOf(value), quantity.scale < 0);
    VB_TRY(curve);
    std::vector<Raw> elements{curveHeader[0], curveHeader[1], 2 * std::ssize(*curve), 0};
    for (const auto& [x, y] : *curve)
        elements.insert(elements.end(), {x, y});
    Bytes bytes(size);
    const std::size_t width = size / curveElements;
    for (std::size_t index = 0; index < elements.size(); ++index)
        store(ByteSpan(bytes).subspan(index * width, width), elements[index]);
    return bytes;
}

Raw decodeString(Encoding encoding, ByteView bytes) {
    const QByteArray array = toArray(bytes);
    return internText(encoding == Encoding::Octets ? QString(array.toHex(' ').toUpper())
                                                   : QString::fromUtf8(array.constData()));
}

bool holdsField(const Parameter& parameter, std::size_t size) {
    return parameter.field && static_cast<int>(size) == (parameter.field->objectBits + 7) / 8 &&
           parameter.field->bitOffset + parameter.quantity.bits <= 8 * static_cast<int>(size);
}

} // namespace

Result<Raw> decodeValue(const Parameter& parameter, ByteView object, bool widthFromBytes) {
    const Quantity& quantity = parameter.quantity;
    const int available = static_cast<int>(object.size()) * 8;
    if (const auto& field = parameter.field) {
        // Offsets count from the end, so any other length would shift every item.
        if (!holdsField(parameter, object.size()))
            return wrongSize(object.size());
        if (quantity.isNumber())
            return loadBits(object, field->bitOffset, quantity.bits, quantity.isSigned);
        return decodeString(quantity.encoding,
                            object.first(object.size() - static_cast<std::size_t>(field->bitOffset / 8))
                                .last(static_cast<std::size_t>(quantity.length)));
    }
    if (quantity.encoding == Encoding::Curve)
        return decodeCurve(object);
    if (!quantity.isNumber())
        return decodeString(quantity.encoding, object);
    if (available == 0 || available > 64 || (available < quantity.bits && !widthFromBytes))
        return wrongSize(object.size());
    if (quantity.bits == 1)
        return loadBits(object, 0, available, false) != 0 ? 1 : 0;
    return loadBits(object, 0, widthFromBytes ? available : quantity.bits, quantity.isSigned);
}

Result<Bytes> encodeAlone(const Quantity& quantity, Raw value, std::optional<std::size_t> size) {
    if (quantity.encoding == Encoding::Curve)
        return encodeCurve(quantity, value, size.value_or(4 * curveElements));
    if (!quantity.isNumber()) {
        const QByteArray text = textOf(value).toUtf8();
        const QByteArray bytes = quantity.encoding == Encoding::Octets ? QByteArray::fromHex(text) : text;
        return bytes.isEmpty() ? Bytes(1) : Bytes(bytes.begin(), bytes.end());
    }
    if (quantity.bits == 1)
        return Bytes{value != 0 ? Byte{0xFF} : Byte{0}};
    Bytes bytes(size.value_or(std::bit_ceil(static_cast<std::size_t>(quantity.bits + 7) / 8)));
    store(bytes, value);
    if (loadBits(bytes, 0, static_cast<int>(bytes.size()) * 8, quantity.isSigned) != value)
        return deviceError(
            Msg::tr("The device keeps it in %1 bits, which cannot hold this value.").arg(bytes.size() * 8));
    return bytes;
}

Result<> encodeField(const Parameter& parameter, Raw value, Bytes& object) {
    if (!holdsField(parameter, object.size()))
        return wrongSize(object.size());
    const Quantity& quantity = parameter.quantity;
    const int offset = parameter.field->bitOffset;
    if (quantity.isNumber()) {
        storeBits(object, offset, quantity.bits, value);
        return {};
    }
    Bytes text = encodeAlone(quantity, value, std::nullopt).value_or(Bytes());
    text.resize(static_cast<std::size_t>(quantity.length));
    std::ranges::copy(text, object.end() - offset / 8 - quantity.length);
    return {};
}

} // namespace vb::iolink
