#pragma once

#include "core/buses/iolink/master.h"
#include "core/buses/iolink/simulated_port_device.h"

#include <QJsonObject>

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

/// A four-port IO-Link master that answers both as a JSON Integration master and as an ifm IoT Core.
class SimulatedMaster {
public:
    static constexpr int portCount = 4;

    /// `device` must stay until it is replaced.
    void plug(int port, SimulatedPortDevice* device) { devices_[port] = device; }
    iolink::Response answer(const iolink::Request& request, Instant now);

    MasterDialect dialect;

private:
    SimulatedPortDevice* online(int port) const;
    iolink::Response answerJson(const iolink::Request& request);
    bool setOutputs(int port, const iolink::Outputs& outputs);
    iolink::Response answerForDevice(int port, const QString& path, const iolink::Request& request);
    iolink::Response updateFirmware(SimulatedPortDevice& device, const iolink::Request& request) const;
    QJsonObject answerIfm(const QJsonObject& request);

    std::map<int, SimulatedPortDevice*> devices_;
    std::map<int, iolink::Outputs> outputs_;
};

} // namespace vb
