#include "transports/serial/serial_line.h"

#include "transports/platform/serial_platform.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>

#include <thread>

namespace vb {

std::vector<PortInfo> serialPorts() {
    QList<QSerialPortInfo> infos = QSerialPortInfo::availablePorts();
    std::stable_partition(infos.begin(), infos.end(), [](const auto& info) { return info.hasVendorIdentifier(); });
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& info : infos)
        ports.push_back({serialPlatform::pathOf(info), info.description(), info.manufacturer(), info.serialNumber(),
                         info.hasVendorIdentifier()});
    return ports;
}

SerialLine::SerialLine(QString path, int baud, Parity parity) : path_(std::move(path)), baud_(baud), parity_(parity) {}

SerialLine::~SerialLine() = default;

Result<> SerialLine::open() {
    const QFileInfo file(path_);
    port_ = std::make_unique<QSerialPort>(file.exists() ? file.absoluteFilePath() : path_);
    port_->setBaudRate(baud_);
    port_->setParity(parity_ == Parity::Even ? QSerialPort::EvenParity : QSerialPort::NoParity);
    if (!port_->open(QIODevice::ReadWrite) && port_->error() == QSerialPort::UnsupportedOperationError) {
        serialPlatform::allowParityChange(file.absoluteFilePath());
        port_->open(QIODevice::ReadWrite);
    }
    if (!port_->isOpen()) {
        const Failure failure = openFailure();
        close();
        return failure;
    }
    // PROFIBUS allows 0.3 %. Some drivers silently pick the nearest rate that they have.
    if (const int actual = serialPlatform::actualBaud(*port_); std::abs(actual - baud_) > baud_ * 0.003) {
        close();
        return deviceError(Msg::tr("The adapter at %1 cannot run at %2 baud: it chose %3. Use another rate or adapter.")
                               .arg(path_)
                               .arg(baud_)
                               .arg(actual));
    }
    serialPlatform::requestLowLatency(*port_);
    if (parity_ == Parity::Even)
        serialPlatform::checkParity(*port_);
    port_->clear();
    return {};
}

Failure SerialLine::openFailure() const {
    const QFileInfo file(path_);
    if (port_->error() == QSerialPort::DeviceNotFoundError)
        return deviceError(
            Msg::tr("There is no serial port %1. Plug the adapter in, and pick it from the list of ports.").arg(path_));
    if (file.exists() && (!file.isReadable() || !file.isWritable()))
        return deviceError(Msg::tr("No permission to open %1. Add your user to the group \"%2\" and log in again.")
                               .arg(path_, file.group()));
    if (file.isFile() || file.isDir())
        return deviceError(Msg::tr("%1 is not a serial port.").arg(path_));
    if (port_->error() == QSerialPort::PermissionError)
        return deviceError(Msg::tr("%1 is in use by another program. Close it there first.").arg(path_));
    return deviceError(Msg::tr("Cannot open %1 at %2 baud: %3.").arg(path_).arg(baud_).arg(port_->errorString()));
}

Failure SerialLine::unplugged() const {
    return deviceError(Msg::tr("The adapter at %1 was unplugged or has failed. Plug it in again.").arg(path_));
}

void SerialLine::close() {
    port_.reset();
}

Result<> SerialLine::write(ByteView bytes) {
    if (!serialPlatform::write(*port_, bytes))
        return unplugged();
    return {};
}

Result<std::size_t> SerialLine::read(ByteSpan buffer, Instant deadline) {
    if (!port_) {
        std::this_thread::sleep_until(deadline);
        return 0;
    }
    if (const auto count = serialPlatform::read(*port_, buffer, std::max(deadline - now(), Duration::zero())))
        return *count;
    return unplugged();
}

} // namespace vb
