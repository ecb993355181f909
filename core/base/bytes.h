#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace vb {

using Byte = std::uint8_t;
using Bytes = std::vector<Byte>;
using ByteView = std::span<const Byte>;
using ByteSpan = std::span<Byte>;

enum class ByteOrder : std::uint8_t { Big, Little };

/// Reads all of `bytes`, at most four, as one unsigned number.
constexpr std::uint32_t load(ByteView bytes, ByteOrder order = ByteOrder::Big) {
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        value = value << 8U | bytes[order == ByteOrder::Big ? i : bytes.size() - 1 - i];
    return value;
}

/// Fills all of `bytes` with the low bytes of `value`.
constexpr void store(ByteSpan bytes, std::int64_t value, ByteOrder order = ByteOrder::Big) {
    for (std::size_t i = 0; i < bytes.size(); ++i, value >>= 8)
        bytes[order == ByteOrder::Big ? bytes.size() - 1 - i : i] = static_cast<Byte>(value);
}

/// The low `bits` (1 to 32) of `value`, as a signed or unsigned number.
constexpr std::int64_t extend(std::uint32_t value, int bits, bool isSigned) {
    const std::int64_t range = std::int64_t{1} << bits;
    const std::int64_t low = value & (range - 1);
    return isSigned && low >= range / 2 ? low - range : low;
}

/// A field of 1 to 64 bits in a big-endian number. Offset 0 is the lowest bit of the last byte. It must lie within.
constexpr std::int64_t loadBits(ByteView bytes, int offset, int bits, bool isSigned) {
    std::uint64_t value = 0;
    for (int done = 0; done < bits;) {
        const int at = offset + done;
        value |= static_cast<std::uint64_t>(bytes[bytes.size() - 1 - static_cast<std::size_t>(at / 8)] >> (at % 8))
                 << done;
        done += 8 - at % 8;
    }
    value <<= 64 - bits;
    return isSigned ? static_cast<std::int64_t>(value) >> (64 - bits) : static_cast<std::int64_t>(value >> (64 - bits));
}

constexpr void storeBits(ByteSpan bytes, int offset, int bits, std::int64_t value) {
    for (int done = 0; done < bits;) {
        const int at = offset + done;
        const int count = std::min(8 - at % 8, bits - done);
        const int mask = ((1 << count) - 1) << (at % 8);
        Byte& target = bytes[bytes.size() - 1 - static_cast<std::size_t>(at / 8)];
        target = static_cast<Byte>((target & ~mask) | (static_cast<Byte>(value >> done) << (at % 8) & mask));
        done += count;
    }
}

/// Up to one frame's worth of bytes, held inline so that the bus cycle never allocates. Excess bytes are dropped.
class ByteBuffer {
public:
    static constexpr std::size_t capacity = 255;

    ByteBuffer() = default;
    explicit ByteBuffer(ByteView bytes) { append(bytes); }

    void clear() { size_ = 0; }
    void assign(ByteView bytes) {
        clear();
        append(bytes);
    }
    /// Becomes `size` zero bytes.
    void zero(std::size_t size) {
        size_ = std::min(size, capacity);
        std::fill_n(bytes_.begin(), size_, Byte{0});
    }
    void append(ByteView bytes) {
        const std::size_t count = std::min(bytes.size(), capacity - size_);
        std::copy_n(bytes.begin(), count, bytes_.data() + size_);
        size_ += count;
    }
    void append(std::initializer_list<Byte> bytes) { append(ByteView(bytes.begin(), bytes.size())); }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    ByteView view() const { return {bytes_.data(), size_}; }
    ByteSpan span() { return {bytes_.data(), size_}; }
    Bytes copy() const { return {bytes_.data(), bytes_.data() + size_}; }
    bool equals(ByteView other) const { return std::ranges::equal(view(), other); }

private:
    std::array<Byte, capacity> bytes_{};
    std::size_t size_ = 0;
};

} // namespace vb
