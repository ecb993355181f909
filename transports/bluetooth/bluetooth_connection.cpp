#include "transports/bluetooth/bluetooth_connection.h"

#include "core/model/byte_arrays.h"

#include <QBluetoothDeviceInfo>
#include <QBluetoothSocket>
#include <QLowEnergyController>
#include <QTimer>

namespace vb::bluetooth {
namespace {

/// What fits the smallest MTU. Qt on BlueZ neither tells the real one nor splits a write.
constexpr qsizetype bleChunkSize = 20;

/// In order of preference.
const QList<QBluetoothUuid>& bleSerialServices() {
    static const QList<QBluetoothUuid> services{
        QBluetoothUuid(QStringLiteral("6e400001-b5a3-f393-e0a9-e50e24dcca9e")), // Nordic UART
        QBluetoothUuid(QStringLiteral("49535343-fe7d-4ae5-8fa9-9fafd205e455")), // Microchip RN487x
        QBluetoothUuid(quint16{0xFFE0}),                                        // HM-10
        QBluetoothUuid(quint16{0xFFF0}),                                        // Generic modules
        QBluetoothUuid(quint16{0xFEE0}),                                        // WiCAN
    };
    return services;
}

class RfcommConnection final : public Connection {
public:
    using Connection::Connection;

    Result<> open(Instant deadline) override {
        QObject::connect(&socket_, &QIODevice::readyRead, &socket_, [this] { received_ += socket_.readAll(); });
        QObject::connect(&socket_, &QBluetoothSocket::disconnected, &socket_, [this] { lost_ = true; });
        QObject::connect(&socket_, &QBluetoothSocket::errorOccurred, &socket_, [this] { lost_ = true; });
        socket_.connectToService(address_, QBluetoothUuid(QBluetoothUuid::ServiceClassUuid::SerialPort));
        // The same error, coming later, means that a known device did not answer.
        if (socket_.error() == QBluetoothSocket::SocketError::HostNotFoundError)
            return unknownDevice();
        if (!await([this] { return socket_.state() == QBluetoothSocket::SocketState::ConnectedState; }, deadline))
            return unreachable();
        return {};
    }

    void close(Instant deadline) override {
        await([this] { return socket_.bytesToWrite() == 0; }, deadline);
        socket_.abort();
    }

private:
    void queue(const QByteArray& bytes) override {
        if (socket_.write(bytes) != bytes.size())
            lost_ = true;
    }

    QBluetoothSocket socket_{QBluetoothServiceInfo::RfcommProtocol};
};

class BleConnection final : public Connection {
public:
    using Connection::Connection;

    Result<> open(Instant deadline) override {
        QBluetoothDeviceInfo device(address_, {}, 0);
        device.setCoreConfigurations(QBluetoothDeviceInfo::LowEnergyCoreConfiguration);
        controller_.reset(QLowEnergyController::createCentral(device));
        on(controller_, &QLowEnergyController::disconnected, [this] { lost_ = true; });
        on(controller_, &QLowEnergyController::errorOccurred, [this] { lost_ = true; });
        controller_->connectToDevice();
        if (!reaches(QLowEnergyController::ConnectedState, deadline))
            return controller_->error() == QLowEnergyController::UnknownRemoteDeviceError ? unknownDevice()
                                                                                          : unreachable();
        controller_->discoverServices();
        if (!reaches(QLowEnergyController::DiscoveredState, deadline))
            return unreachable();

        for (const QBluetoothUuid& uuid : bleSerialServices()) {
            if (!controller_->services().contains(uuid))
                continue;
            VB_TRY(discover(uuid, deadline));
            if (chooseCharacteristics())
                return subscribe(deadline);
        }
        return deviceError(Msg::tr("The Bluetooth device %1 has no known serial service. Pick another device.")
                               .arg(address_.toString()));
    }

    void close(Instant deadline) override {
        // A write without response is never confirmed, but requests run in order: a read ends after all of them.
        if (written_ && !lost_) {
            answered_ = false;
            service_->readDescriptor(notifier_.clientCharacteristicConfiguration());
            await([this] { return answered_; }, deadline);
        }
        const auto unconnected = [this] { return controller_->state() == QLowEnergyController::UnconnectedState; };
        if (!unconnected()) {
            controller_->disconnectFromDevice();
            deliverUntil(unconnected, std::max(deadline, steadyNow() + 500ms));
        }
    }

private:
    using Characteristic = QLowEnergyCharacteristic;

    template <typename Sender, typename Signal, typename Handler>
    static void on(const std::unique_ptr<Sender>& sender, Signal signal, Handler handler) {
        QObject::connect(sender.get(), signal, sender.get(), handler);
    }

    bool reaches(QLowEnergyController::ControllerState state, Instant deadline) {
        return await([&] { return controller_->state() == state; }, deadline);
    }

    Result<> discover(const QBluetoothUuid& uuid, Instant deadline) {
        service_.reset(controller_->createServiceObject(uuid));
        if (!service_)
            return unreachable();
        service_->discoverDetails(QLowEnergyService::SkipValueDiscovery);
        if (!await([this] { return service_->state() == QLowEnergyService::RemoteServiceDiscovered; }, deadline))
            return unreachable();
        return {};
    }

    /// By properties, since modules swap and share the UUIDs. One that only takes writes is the likelier data input.
    bool chooseCharacteristics() {
        notifier_ = writer_ = {};
        const QList<Characteristic> all = service_->characteristics();
        const auto notifies = [](const Characteristic& one) {
            return one.properties().testAnyFlags(Characteristic::Notify | Characteristic::Indicate) &&
                   one.clientCharacteristicConfiguration().isValid();
        };
        // Qt lists them in the order of their handles; a control point follows the data that it controls.
        for (const Characteristic& one : all) {
            if (!notifier_.isValid() && notifies(one))
                notifier_ = one;
            const bool writable =
                one.properties().testAnyFlags(Characteristic::Write | Characteristic::WriteNoResponse);
            if (writable && (!writer_.isValid() || (notifies(writer_) && !notifies(one))))
                writer_ = one;
        }
        return notifier_.isValid() && writer_.isValid();
    }

    Result<> subscribe(Instant deadline) {
        on(service_, &QLowEnergyService::errorOccurred, [this] { lost_ = true; });
        on(service_, &QLowEnergyService::descriptorWritten, [this] { answered_ = true; });
        on(service_, &QLowEnergyService::descriptorRead, [this] { answered_ = true; });
        on(service_, &QLowEnergyService::characteristicChanged,
           [this](const Characteristic& changed, const QByteArray& value) {
               if (changed == notifier_)
                   received_ += value;
           });
        service_->writeDescriptor(notifier_.clientCharacteristicConfiguration(),
                                  notifier_.properties().testFlag(Characteristic::Notify)
                                      ? Characteristic::CCCDEnableNotification
                                      : Characteristic::CCCDEnableIndication);
        if (!await([this] { return answered_; }, deadline))
            return deviceError(Msg::tr("The Bluetooth device %1 refuses to send data. Pair it first, and try again.")
                                   .arg(address_.toString()));
        return {};
    }

    void queue(const QByteArray& bytes) override {
        // Waiting for a response would cost a connection interval or two for each chunk.
        const auto mode = writer_.properties().testFlag(Characteristic::WriteNoResponse)
                              ? QLowEnergyService::WriteWithoutResponse
                              : QLowEnergyService::WriteWithResponse;
        for (qsizetype at = 0; at < bytes.size(); at += bleChunkSize)
            service_->writeCharacteristic(writer_, bytes.mid(at, bleChunkSize), mode);
        written_ = true;
    }

    std::unique_ptr<QLowEnergyController> controller_;
    std::unique_ptr<QLowEnergyService> service_;
    Characteristic notifier_;
    Characteristic writer_;
    bool answered_ = false;
    bool written_ = false;
};

} // namespace

bool deliverUntil(const std::function<bool()>& done, Instant deadline) {
    QTimer alarm;
    alarm.setTimerType(Qt::PreciseTimer);
    QEventLoop::ProcessEventsFlags flags = QEventLoop::AllEvents;
    for (;;) {
        QCoreApplication::processEvents(flags);
        // Without an event loop, nothing else frees what Qt discards after each request.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        if (done())
            return true;
        const Instant now = steadyNow();
        if (now >= deadline)
            return false;
        alarm.start(std::chrono::ceil<std::chrono::milliseconds>(std::min<Duration>(deadline - now, 1h)));
        flags = QEventLoop::WaitForMoreEvents;
    }
}

bool isSerialService(const QBluetoothUuid& service) {
    return service == QBluetoothUuid(QBluetoothUuid::ServiceClassUuid::SerialPort) ||
           bleSerialServices().contains(service);
}

Result<> Connection::write(ByteView bytes) {
    if (!lost_)
        queue(toArray(bytes));
    if (!await([] { return true; }, steadyNow()))
        return hungUp();
    return {};
}

Result<std::size_t> Connection::read(ByteSpan buffer, Instant deadline) {
    await([this] { return !received_.isEmpty(); }, deadline);
    if (received_.isEmpty() && lost_)
        return hungUp();
    const qsizetype count = std::min(received_.size(), static_cast<qsizetype>(buffer.size()));
    std::copy_n(received_.cbegin(), count, buffer.begin());
    received_.remove(0, count);
    return static_cast<std::size_t>(count);
}

bool Connection::await(const std::function<bool()>& done, Instant deadline) {
    return deliverUntil([&] { return lost_ || done(); }, deadline) && !lost_;
}

Failure Connection::unknownDevice() const {
    return deviceError(
        Msg::tr("This computer does not know the Bluetooth device %1 yet. Search for it or pair it first.")
            .arg(address_.toString()));
}

Failure Connection::unreachable() const {
    return deviceError(Msg::tr("Cannot connect to the Bluetooth device %1. Check that it is on, in range, paired and "
                               "not connected to anything else.")
                           .arg(address_.toString()));
}

Failure Connection::hungUp() const {
    return deviceError(Msg::tr("The Bluetooth connection to %1 was lost. Check that the adapter is on and in range.")
                           .arg(address_.toString()));
}

std::unique_ptr<Connection> rfcommConnection(QBluetoothAddress address) {
    return std::make_unique<RfcommConnection>(address);
}

std::unique_ptr<Connection> lowEnergyConnection(QBluetoothAddress address) {
    return std::make_unique<BleConnection>(address);
}

} // namespace vb::bluetooth
