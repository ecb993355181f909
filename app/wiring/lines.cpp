#include "app/wiring/lines.h"

#include "core/buses/can/bus_off_line.h"
#include "core/buses/can/slcan_line.h"
#include "transports/bluetooth/bluetooth_line.h"
#include "transports/can/gs_usb_line.h"
#include "transports/can/qt_can_line.h"
#include "transports/serial/serial_line.h"

namespace vb {
namespace {

std::unique_ptr<Line> streamOf(const LinkAddress& address) {
    if (isBluetoothPort(address.target))
        return bluetoothLine(address.target);
    if (address.kind == LinkAddress::Kind::Profibus)
        return std::make_unique<SerialLine>(address.target, address.profibus.master.timing.baud,
                                            SerialLine::Parity::Even);
    return std::make_unique<SerialLine>(address.target, address.baud, SerialLine::Parity::None);
}

} // namespace

std::unique_ptr<Line> lineOf(const LinkAddress& address) {
    switch (address.kind) {
    case LinkAddress::Kind::Slcan: return std::make_unique<SlcanLine>(streamOf(address), address.can);
    case LinkAddress::Kind::GsUsb: return std::make_unique<BusOffLine>(gsUsbLine(address.target, address.can));
    case LinkAddress::Kind::QtCan: return std::make_unique<BusOffLine>(qtCanLine(address.target, address.can));
    default: return streamOf(address);
    }
}

Result<std::vector<PortInfo>> findPorts(PortSource source) {
    switch (source) {
    case PortSource::GsUsb: return gsUsbAdapters();
    case PortSource::QtCan: return qtCanInterfaces();
    case PortSource::Bluetooth: return bluetoothPorts(4s);
    case PortSource::Serial: break;
    }
    std::vector<PortInfo> ports = serialPorts();
    if (ports.empty())
        return deviceError(Msg::tr("No serial port was found. Plug an adapter in, or try the simulated bench."));
    return ports;
}

} // namespace vb
