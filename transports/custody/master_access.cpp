#include "transports/custody/master_access.h"

#include "core/buses/iolink/framed_channel.h"
#include "transports/bluetooth/bluetooth_line.h"
#include "transports/http/http_channel.h"
#include "transports/serial/serial_line.h"

namespace vb {

std::unique_ptr<iolink::Channel> MasterAccess::makeChannel() const {
    constexpr int usbBaud = 115'200;
    if (kind != Interface::IfmUsb)
        return std::make_unique<HttpChannel>(url, trustedFingerprint);
    if (isBluetoothPort(serialPort))
        return std::make_unique<iolink::FramedChannel>(bluetoothLine(serialPort));
    return std::make_unique<iolink::FramedChannel>(
        std::make_unique<SerialLine>(serialPort, usbBaud, SerialLine::Parity::None));
}

std::unique_ptr<iolink::Master> MasterAccess::makeMaster(iolink::Channel& channel) const {
    return kind == Interface::Json ? iolink::jsonMaster(channel, basePath, credentials)
                                   : iolink::ifmMaster(channel, kind == Interface::IfmUsb, credentials);
}

QJsonObject MasterAccess::toJson() const {
    return {{"kind", static_cast<int>(kind)},   {"url", url.toString()},     {"base", basePath},
            {"trust", trustedFingerprint},      {"port", serialPort},        {"user", credentials.user},
            {"password", credentials.password}, {"token", credentials.token}};
}

MasterAccess MasterAccess::fromJson(const QJsonObject& json) {
    return {static_cast<Interface>(json["kind"].toInt()),
            QUrl(json["url"].toString()),
            json["base"].toString(),
            json["trust"].toString(),
            json["port"].toString(),
            {json["user"].toString(), json["password"].toString(), json["token"].toString()}};
}

} // namespace vb
