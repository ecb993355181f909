#include "core/scope/stream.h"

#include <QStringList>

#include <algorithm>

namespace vb::scope {
namespace {

constexpr Code largestCode = std::numeric_limits<Code>::max();

/// Turns a float's bits into an integer of the same order, and back.
Code reordered(Code bits) {
    return bits < 0 ? bits ^ largestCode : bits;
}

} // namespace

QStringList markerKindNames() {
    return {"write", "state", "fault", "trigger"};
}

Channel Channel::of(const QString& key, const QString& name, const Quantity& quantity, bool isWord) {
    Channel channel{.key = key,
                    .name = name,
                    .unit = quantity.unit,
                    .scale = quantity.scale == 0 ? 1 : quantity.scale,
                    .offset = quantity.offset,
                    .decimals = quantity.decimals(),
                    .holds = quantity.isEnumeration()};
    if (quantity.encoding != Quantity::Encoding::Integer || quantity.bits > 32) {
        channel.coding = Coding::Float;
    } else if (isWord || quantity.bits == 1 || !quantity.bitNames.empty()) {
        channel.coding = Coding::Word;
        channel.holds = true;
        channel.bits = quantity.bitNames;
        std::erase_if(channel.bits, [](const Named& bit) { return bit.value < 0 || bit.value > 31; });
        for (int bit = 0; bit < quantity.bits && quantity.bitNames.empty(); ++bit)
            channel.bits.push_back({bit, quantity.bits == 1 ? name : QString("%1.%2").arg(name).arg(bit)});
    } else if (quantity.bits == 32 && !quantity.isSigned) {
        channel.coding = Coding::Unsigned;
    }
    return channel;
}

Code Channel::encode(double value) const {
    const double raw = (value - offset) / scale;
    if (!std::isfinite(raw) || std::abs(raw) > std::numeric_limits<float>::max())
        return isWord() ? 0 : missing;
    if (coding == Coding::Float)
        return reordered(std::bit_cast<Code>(static_cast<float>(raw)));
    if (isWord())
        return static_cast<Code>(std::llround(raw));
    const double biased = coding == Coding::Unsigned ? raw - largestCode : raw;
    return static_cast<Code>(std::lround(std::clamp<double>(biased, -largestCode, largestCode)));
}

double Channel::decode(Code code) const {
    if (isWord())
        return static_cast<std::uint32_t>(code) * scale + offset;
    if (code == missing)
        return NAN;
    if (coding == Coding::Float) {
        const double raw = std::bit_cast<float>(reordered(code));
        return std::isfinite(raw) ? raw * scale + offset : NAN;
    }
    return (coding == Coding::Unsigned ? static_cast<double>(code) + largestCode : code) * scale + offset;
}

} // namespace vb::scope
