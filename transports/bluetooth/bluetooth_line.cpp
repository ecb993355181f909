#include "transports/bluetooth/bluetooth_line.h"

#include "transports/bluetooth/bluetooth_connection.h"

#include <QBluetoothDeviceDiscoveryAgent>
#include <QBluetoothLocalDevice>
#include <QLoggingCategory>
#include <QRegularExpression>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusMessage>
#endif

#include <mutex>
#include <thread>

namespace vb {
namespace {

constexpr QLatin1StringView bluetoothClassicPrefix("rfcomm:");
constexpr QLatin1StringView bluetoothLowEnergyPrefix("ble:");

Failure bluetoothForbidden() {
    return deviceError(Msg::tr("No permission to use Bluetooth. Add your user to the group \"bluetooth\" and log in "
                               "again, or allow it in the system's settings."));
}

Failure bluetoothPoweredOff() {
    return deviceError(Msg::tr("Bluetooth is switched off. Switch it on in the system's settings."));
}

/// Qt Bluetooth reports a missing service and a refusal alike, as having no adapters, so BlueZ is asked directly.
Result<> checkBluetoothService() {
#ifdef QT_DBUS_LIB
    const QDBusMessage reply = QDBusConnection::systemBus().call(
        QDBusMessage::createMethodCall("org.bluez", "/", "org.freedesktop.DBus.ObjectManager", "GetManagedObjects"),
        QDBus::Block, 2000);
    // A bus first used on the main thread holds back every thread's messages until that one has seen its events.
    QCoreApplication::processEvents();
    if (reply.errorName() == "org.freedesktop.DBus.Error.AccessDenied")
        return bluetoothForbidden();
    if (reply.type() != QDBusMessage::ReplyMessage)
        return deviceError(Msg::tr("The Bluetooth service is not running. Install BlueZ and start its service."));
#endif
    return {};
}

Result<> checkBluetoothAdapter() {
    // Qt's warnings would repeat our errors at each attempt to reconnect. QT_LOGGING_RULES overrides this.
    static std::once_flag quiet;
    std::call_once(quiet, [] { QLoggingCategory::setFilterRules("qt.bluetooth*=false"); });

    VB_TRY(checkBluetoothService());
    if (QBluetoothLocalDevice::allDevices().isEmpty())
        return deviceError(Msg::tr("This computer has no Bluetooth adapter. Plug one in."));
    if (QBluetoothLocalDevice().hostMode() == QBluetoothLocalDevice::HostPoweredOff)
        return bluetoothPoweredOff();
    return {};
}

Failure emptyBluetoothSearch(const QBluetoothDeviceDiscoveryAgent& agent) {
    switch (agent.error()) {
    case QBluetoothDeviceDiscoveryAgent::NoError:
        return deviceError(
            Msg::tr("No Bluetooth device is in range. Switch the adapter on, move closer and search again."));
    case QBluetoothDeviceDiscoveryAgent::PoweredOffError: return bluetoothPoweredOff();
    case QBluetoothDeviceDiscoveryAgent::MissingPermissionsError: return bluetoothForbidden();
    default:
        return deviceError(
            Msg::tr("The Bluetooth search failed: %1. Switch Bluetooth off and on again.").arg(agent.errorString()));
    }
}

class BluetoothLine final : public Line {
public:
    explicit BluetoothLine(QString port) : port_(std::move(port)) {}
    ~BluetoothLine() override { BluetoothLine::close(); }

    Result<> open() override {
        close();
        const Instant deadline = now() + 13s;
        static const QRegularExpression form("^(?:rfcomm|ble):((?:[0-9A-Fa-f]{2}:){5}[0-9A-Fa-f]{2})\\z");
        const QBluetoothAddress address(form.match(port_).captured(1));
        if (address.isNull())
            return usageError(
                Msg::tr("%1 is not a Bluetooth port. Write it as rfcomm:00:11:22:33:44:55 or ble:00:11:22:33:44:55.")
                    .arg(port_));
        VB_TRY(checkBluetoothAdapter());
        connection_ = port_.startsWith(bluetoothClassicPrefix) ? bluetooth::rfcommConnection(address)
                                                               : bluetooth::lowEnergyConnection(address);
        Result<> opened = connection_->open(deadline);
        if (!opened)
            close();
        return opened;
    }

    void close() override {
        if (connection_)
            connection_->close(now() + 2s);
        connection_.reset();
    }

    Result<> write(ByteView bytes) override {
        if (!connection_)
            return deviceError(Msg::tr("%1 is not connected.").arg(port_));
        return connection_->write(bytes);
    }

    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override {
        if (connection_)
            return connection_->read(buffer, deadline);
        std::this_thread::sleep_until(deadline);
        return 0;
    }

    Instant now() const override { return steadyNow(); }

private:
    QString port_;
    /// Made in open(), since it belongs to the thread that uses it.
    std::unique_ptr<bluetooth::Connection> connection_;
};

} // namespace

Result<std::vector<PortInfo>> bluetoothPorts(Duration searchTime) {
    VB_TRY(checkBluetoothAdapter());
    QBluetoothDeviceDiscoveryAgent agent;
    // No limit of Qt's own, since it would cover only the BLE part on some systems.
    agent.setLowEnergyDiscoveryTimeout(0);
    agent.start();
    bluetooth::deliverUntil([&] { return !agent.isActive(); }, steadyNow() + searchTime);
    QList<QBluetoothDeviceInfo> devices = agent.discoveredDevices();
    agent.stop();

    // The others stay in the list, because many adapters announce no service at all.
    std::stable_partition(devices.begin(), devices.end(), [](const QBluetoothDeviceInfo& device) {
        return std::ranges::any_of(device.serviceUuids(), bluetooth::isSerialService);
    });
    std::vector<PortInfo> ports;
    const auto add = [&](QLatin1StringView prefix, const QBluetoothDeviceInfo& device) {
        const QString path = prefix + device.address().toString();
        if (std::ranges::find(ports, path, &PortInfo::path) == ports.end())
            ports.push_back({path, device.name()});
    };
    for (const QBluetoothDeviceInfo& device : devices) {
        const QBluetoothDeviceInfo::CoreConfigurations kinds = device.coreConfigurations();
        if (kinds != QBluetoothDeviceInfo::LowEnergyCoreConfiguration)
            add(bluetoothClassicPrefix, device);
        if (kinds.testFlag(QBluetoothDeviceInfo::LowEnergyCoreConfiguration))
            add(bluetoothLowEnergyPrefix, device);
    }
    if (ports.empty())
        return emptyBluetoothSearch(agent);
    return ports;
}

bool isBluetoothPort(const QString& port) {
    return port.startsWith(bluetoothClassicPrefix) || port.startsWith(bluetoothLowEnergyPrefix);
}

std::unique_ptr<Line> bluetoothLine(const QString& port) {
    return std::make_unique<BluetoothLine>(port);
}

} // namespace vb
