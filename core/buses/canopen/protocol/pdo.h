#pragma once

#include "core/buses/canopen/protocol/messages.h"

namespace vb::canopen {

/// One entry of a PDO's mapping.
struct Mapped {
    Object object;
    int bits = 0;

    bool operator==(const Mapped&) const = default;
    static constexpr Mapped of(std::uint32_t entry) {
        return {{static_cast<std::uint16_t>(entry >> 16U), static_cast<Byte>(entry >> 8U)}, static_cast<Byte>(entry)};
    }
    constexpr std::uint32_t entry() const {
        return static_cast<std::uint32_t>(object.index) << 16U | static_cast<std::uint32_t>(object.sub << 8U | bits);
    }
    constexpr bool isPadding() const { return object.index < 0x20; }
};

/// Named from the device's side.
enum class Direction : std::uint8_t { Receive, Transmit };

struct Pdo {
    static constexpr std::uint32_t off = 0x80000000;
    static constexpr std::uint32_t extended = 0x20000000;
    static constexpr Byte highestSyncType = 240;
    static constexpr Byte firstEventType = 254;
    static constexpr int mostBits = 64;
    /// Sub-indices of its communication object.
    static constexpr int idSub = 1;
    static constexpr int typeSub = 2;
    static constexpr int timerSub = 5;

    Direction direction = Direction::Receive;
    /// From 0.
    int number = 0;
    std::uint32_t cobId = off;
    Byte type = 255;
    std::vector<Mapped> mapping;

    /// We use no 29-bit identifiers.
    bool isOn() const { return (cobId & (off | extended)) == 0; }
    std::uint32_t identifier() const { return cobId & 0x7FFU; }
    bool isSynchronous() const { return type <= highestSyncType; }
    Object communication(int sub) const {
        return Object{0x1400}.next(number + (direction == Direction::Transmit ? 0x400 : 0)).at(sub);
    }
    Object mappingEntry(int sub) const { return communication(sub).next(0x200); }
    bool carries(Object object) const { return std::ranges::find(mapping, object, &Mapped::object) != mapping.end(); }
    int bits() const {
        int sum = 0;
        for (const Mapped& each : mapping)
            sum += each.bits;
        return sum;
    }
    /// Whether `frame` is this PDO, and long enough.
    bool isIn(const can::Frame& frame) const { return isOn() && frame.id == identifier() && frame.size * 8 >= bits(); }

    /// Only for the first four.
    static std::uint32_t usualId(Direction direction, int number, Byte node) {
        return (direction == Direction::Receive ? id::firstRpdo : id::firstTpdo) +
               static_cast<std::uint32_t>(number) * id::pdoSpacing + node;
    }
    static constexpr bool isSetting(Object object) { return object.index >= 0x1400 && object.index < 0x1C00; }
    static constexpr bool isMapping(Object object) { return isSetting(object) && (object.index & 0x200U) != 0; }
    /// Only the direction and the number, of the PDO that has this setting.
    static Pdo owning(Object object) {
        return {object.index >= 0x1800 ? Direction::Transmit : Direction::Receive, object.index & 0x1FF};
    }

    /// Calls `visit` with each entry and its value. The frame must be long enough.
    template <typename Visit>
    void unpack(const can::Frame& frame, Visit visit) const {
        std::array<Byte, 8> highFirst{};
        std::ranges::reverse_copy(frame.bytes, highFirst.begin());
        for (int offset = 0; const Mapped& each : mapping) {
            if (each.bits > 0 && !each.isPadding())
                visit(each, loadBits(highFirst, offset, each.bits, false));
            offset += each.bits;
        }
    }
    /// The mapping must have no more than `mostBits`.
    template <typename ValueOf>
    can::Frame pack(ValueOf valueOf) const {
        std::array<Byte, 8> bytes{};
        for (int offset = 0; const Mapped& each : mapping) {
            storeBits(bytes, offset, each.bits, each.isPadding() ? 0 : valueOf(each));
            offset += each.bits;
        }
        std::ranges::reverse(bytes);
        return can::Frame(identifier(), ByteView(bytes).first(static_cast<std::size_t>(bits() + 7) / 8));
    }
};

/// Where an object's value lies in a process image, low byte first.
struct Slot {
    Object object;
    std::size_t byte = 0;
    std::size_t size = 0;

    bool operator==(const Slot&) const = default;
    std::uint32_t read(ByteView image) const { return numberIn(image.subspan(byte, size)); }
    void write(ByteSpan image, std::int64_t value) const { store(image.subspan(byte, size), value, ByteOrder::Little); }
};

using Slots = std::vector<Slot>;

inline const Slot* slotOf(const Slots& slots, Object object) {
    const auto found = std::ranges::find(slots, object, &Slot::object);
    return found == slots.end() ? nullptr : &*found;
}

inline std::size_t imageSizeOf(const Slots& slots) {
    std::size_t size = 0;
    for (const Slot& each : slots)
        size = std::max(size, each.byte + each.size);
    return size;
}

} // namespace vb::canopen
