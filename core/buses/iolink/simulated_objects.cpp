#include "core/buses/iolink/simulated_objects.h"

#include "core/buses/iolink/value_codec.h"

namespace vb {
namespace {

/// An item that is addressed by its subindex travels as a value on its own.
tl::expected<std::vector<Parameter>, int> addressed(const std::vector<Parameter>& parameters, iolink::Isdu isdu) {
    std::vector<Parameter> items;
    std::ranges::copy_if(parameters, std::back_inserter(items),
                         [&](const Parameter& each) { return !each.address.empty() && each.address[0] == isdu.index; });
    if (items.empty())
        return tl::unexpected(iolink::error::noIndex);
    if (isdu.subindex == 0)
        return items;
    std::erase_if(items, [&](const Parameter& each) {
        return !each.field || each.address.at(1) != isdu.subindex || (!each.field->writableAlone && isdu.index > 1);
    });
    if (items.empty())
        return tl::unexpected(iolink::error::noSubindex);
    items.front().field.reset();
    return items;
}

} // namespace

SimulatedPortDevice::Answer readDescribed(const std::vector<Parameter>& parameters, iolink::Isdu isdu,
                                          const ValueSource& valueOf) {
    const auto items = addressed(parameters, isdu);
    if (!items)
        return tl::unexpected(items.error());
    const Parameter& first = items->front();
    if (std::ranges::none_of(*items, &Parameter::readable))
        return tl::unexpected(iolink::error::denied);
    if (!first.field) {
        const Bytes blank(static_cast<std::size_t>(
            first.quantity.encoding == Quantity::Encoding::Octets ? first.quantity.length : 1));
        const Bytes bytes = iolink::encodeAlone(first.quantity, valueOf(first), std::nullopt).value_or(blank);
        return bytes.size() < blank.size() ? blank : bytes;
    }
    Bytes object(static_cast<std::size_t>(first.field->objectBits + 7) / 8);
    for (const Parameter& item : *items)
        iolink::encodeField(item, valueOf(item), object);
    return object;
}

tl::expected<Values, int> decodeDescribed(const std::vector<Parameter>& parameters, iolink::Isdu isdu, ByteView bytes) {
    const auto items = addressed(parameters, isdu);
    if (!items)
        return tl::unexpected(items.error());
    Values values;
    for (const Parameter& item : *items) {
        if (!item.writable)
            continue;
        const Quantity& quantity = item.quantity;
        const auto value = iolink::decodeValue(item, bytes, false);
        if (!value)
            return tl::unexpected(iolink::error::tooShort);
        const std::size_t longest = quantity.isNumber() ? std::bit_ceil(static_cast<std::size_t>(quantity.bits + 7) / 8)
                                                        : static_cast<std::size_t>(quantity.length);
        if (!item.field && bytes.size() > longest && quantity.encoding != Quantity::Encoding::Curve)
            return tl::unexpected(iolink::error::tooLong);
        if (!quantity.check(*value) && isdu.index != iolink::object::systemCommand.index)
            return tl::unexpected(iolink::error::outOfRange);
        values[item.key] = *value;
    }
    if (values.empty())
        return tl::unexpected(iolink::error::denied);
    return values;
}

} // namespace vb
