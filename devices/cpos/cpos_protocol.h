#pragma once

#include "core/model/description.h"

/// The GEMÜ 1436 cPos. See docs/devices/cpos.md.
namespace vb::cpos {

constexpr int vendorId = 272;
constexpr int productCode = 1436;
constexpr std::size_t fullOutputs = 13;
constexpr std::size_t fullInputs = 11;
constexpr int modeId = 100;
constexpr int directionId = 4001;
constexpr int functionId = 4002;
constexpr Raw automatic = 1;
constexpr Raw fullStroke = 1000;

/// The parameter channel: the last eight bytes of either image.
struct Message {
    static constexpr std::size_t size = 8;

    Byte toggle = 0;
    /// N, S, G, E, D, A or Q.
    Byte letter = 'N';
    int id = 0;
    std::uint32_t value = 0;

    bool operator==(const Message&) const = default;
    static Message in(ByteView image) {
        const ByteView bytes = image.last(size);
        return {bytes[0], bytes[1], static_cast<int>(load(bytes.subspan(2, 2))), load(bytes.last(4))};
    }
    void putInto(ByteSpan image) const {
        const ByteSpan bytes = image.last(size);
        bytes[0] = toggle;
        bytes[1] = letter;
        store(bytes.subspan(2, 2), id);
        store(bytes.last(4), value);
    }
    bool answers(const Message& request) const;
};

constexpr Message modeRequest{.letter = 'G', .id = modeId};

/// Places in the description's output image: the device's bytes, followed by ours.
namespace output {
constexpr std::size_t setpoint = 0;
constexpr std::size_t processValue = 2;
constexpr std::size_t onWire = 5;
constexpr std::size_t command = 5;
constexpr std::size_t size = 8;

constexpr Byte drive = 1;
} // namespace output

/// Likewise for the inputs.
namespace input {
constexpr std::size_t onWire = 3;
constexpr std::size_t status = 3;
constexpr std::size_t mirrored = 4;
constexpr std::size_t step = 6;
constexpr std::size_t calibrationPoint = 7;
constexpr std::size_t size = 8;

/// In the status.
constexpr Byte modeMask = 0x0F;
constexpr Byte driven = 0x10;
constexpr Byte acting = 0x20;
} // namespace input

namespace action {
constexpr int noInit = 1;
constexpr int clearErrors = 2;
constexpr int setDefault = 3;
constexpr int initValve = 4;
constexpr int goClose = 5;
constexpr int goOpen = 6;
constexpr int findFunction = 7;
constexpr int adjustTime = 8;
constexpr int findCoefficient = 9;
constexpr int initPilot = 10;

/// Functions of noInit, in the top byte. The PWM is in the low word.
constexpr std::uint32_t openWithPwm = 5;
constexpr std::uint32_t closeWithPwm = 6;
/// Functions of goClose and goOpen.
constexpr std::uint32_t approachEnd = 1;
constexpr std::uint32_t takeEnd = 2;

constexpr std::uint32_t acknowledgeError = 0xFF00;
constexpr std::uint32_t cannotStart = 0x01000000;
/// In the top byte of a status, with the source and number of the other action below it.
constexpr std::uint32_t busy = 0xFF;
} // namespace action

/// Past the end of the error list.
constexpr std::uint32_t noEntry = 0xFFFFFFFF;

inline bool Message::answers(const Message& request) const {
    // The manual shows Init Pilot answered with the ID of its neighbour.
    const bool isPilot = letter == 'A' && request.id == action::initPilot && id == action::findCoefficient;
    return toggle == request.toggle && letter == request.letter && (id == request.id || isPilot);
}

std::shared_ptr<const Description> description();

} // namespace vb::cpos
