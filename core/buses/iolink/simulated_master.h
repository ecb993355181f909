#pragma once

#include "core/buses/iolink/master.h"
#include "core/buses/iolink/simulated_port_device.h"
#include "core/link/simulated_bus.h"

#include <QJsonObject>

#include <mutex>

namespace vb {

/// The ways in which real masters differ.
struct MasterDialect {
    QString basePath = "/iolink/v1";
    /// %1 is the port.
    QString alias = "master1port%1";
    QString ioLinkKey = "ioLink";
    /// How often a byte array is wrapped in "value".
    int wrapping = 1;
    /// The header that a request must carry, if any.
    QByteArray authorization;
    bool updatesFirmware = true;
    qsizetype largestBody = 8 << 20;
    /// Whether it tells what it sends to a device, which the JSON interface leaves optional.
    bool reportsOutputs = true;
    /// As an ifm master.
    QString firmware = "3.4.84";
};

/// An IO-Link master that answers both as a JSON Integration master and as an ifm IoT Core. As a line, it has the
/// serial framing of an AL1060.
class SimulatedMaster final : public SimulatedBus {
public:
    explicit SimulatedMaster(std::mutex& mutex) : mutex_(mutex) {}

    static SimulatedMaster& of(Bench& bench);

    /// Safe from any thread.
    iolink::Response answer(const iolink::Request& request, Instant now);
    void setDialect(const MasterDialect& dialect);

    std::unique_ptr<Socket> plug(int port, SimulatedDevice& device) override;
    void received(ByteView bytes, Instant now) override;
    Step poll(Instant now) override;

private:
    class PortSocket;

    /// Four, or as many as its devices need.
    int portCount() const { return std::max(4, devices_.empty() ? 0 : devices_.rbegin()->first); }
    SimulatedPortDevice* online(int port) const;
    iolink::Response answerJson(const iolink::Request& request);
    bool setOutputs(int port, const iolink::Outputs& outputs);
    iolink::Response answerForDevice(int port, const QString& path, const iolink::Request& request);
    iolink::Response updateFirmware(SimulatedPortDevice& device, const iolink::Request& request) const;
    QJsonObject answerIfm(const QJsonObject& request);

    std::mutex& mutex_;
    MasterDialect dialect_;
    /// Only the line's thread has these two.
    std::string stream_;
    QByteArray reply_;
    std::map<int, SimulatedPortDevice*> devices_;
    std::map<int, iolink::Outputs> outputs_;
};

} // namespace vb
