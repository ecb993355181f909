#pragma once

#include "core/buses/iolink/simulated_port_device.h"

namespace vb {

/// The firmware update profile of a simulated device, as far as our sources describe it.
class SimulatedBootloader {
public:
    /// Made up for the simulator. It is not the profile's pattern.
    static constexpr auto unlockPattern = "SFTTF";
    static constexpr Byte largestIsdu = 200;

    bool isActive() const { return active_; }
    const QString& revision() const { return revision_; }
    /// Whether the device has restarted since the last call.
    bool takeRestart() { return std::exchange(restarted_, false); }
    /// The next image is taken, and the old one boots.
    void spoilNextActivation() { keepsOldImage_ = true; }
    void install(const QString& revision);
    void dropTransfer();

    /// Nothing for an object that is not the profile's.
    std::optional<SimulatedPortDevice::Answer> read(int index);
    std::optional<int> write(int index, ByteView bytes);

    void save(SimulatedState& state) const;
    void load(const SimulatedState& state);

private:
    enum class Phase : std::uint8_t { Idle, Started, Receiving, Received, Checked, Finished };

    int systemCommand(Byte command);
    int channel(Byte head, ByteView data);

    QString revision_ = "1.0.0";
    bool active_ = false;
    bool restarted_ = false;
    bool keepsOldImage_ = false;
    std::string unlocking_;
    Phase phase_ = Phase::Idle;
    Bytes image_;
    std::size_t segments_ = 0;
};

} // namespace vb
