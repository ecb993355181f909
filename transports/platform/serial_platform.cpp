#include "transports/platform/serial_platform.h"

#include <QSerialPort>
#include <QSerialPortInfo>

#ifdef Q_OS_LINUX
#include <asm/termbits.h>
#include <fcntl.h>
#include <linux/serial.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#endif

namespace vb::serialPlatform {

#ifdef Q_OS_LINUX

// QSerialPort opens, locks and sets up the port. The cycle itself uses the descriptor: QSerialPort's own buffers
// allocate for every frame, and it waits in whole milliseconds.

QString pathOf(const QSerialPortInfo& info) {
    return info.systemLocation();
}

void allowParityChange(const QString& path) {
    const int port = ::open(qUtf8Printable(path), O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (port < 0)
        return;
    if (termios2 settings{}; ioctl(port, TCGETS2, &settings) == 0) {
        settings.c_cflag |= CSTOPB;
        ioctl(port, TCSETS2, &settings);
    }
    ::close(port);
}

int actualBaud(QSerialPort& port) {
    termios2 settings{};
    const bool known = ioctl(port.handle(), TCGETS2, &settings) == 0 && settings.c_ospeed != 0;
    serial_struct serial{};
    const bool byDivisor = ioctl(port.handle(), TIOCGSERIAL, &serial) == 0 &&
                           (serial.flags & ASYNC_SPD_MASK) == ASYNC_SPD_CUST && serial.custom_divisor > 0;
    if (byDivisor)
        return serial.baud_base / serial.custom_divisor;
    return known ? static_cast<int>(settings.c_ospeed) : port.baudRate();
}

void checkParity(QSerialPort& port) {
    if (termios2 settings{}; ioctl(port.handle(), TCGETS2, &settings) == 0) {
        settings.c_iflag |= INPCK | IGNPAR;
        ioctl(port.handle(), TCSETS2, &settings);
    }
}

void requestLowLatency(QSerialPort& port) {
    if (serial_struct serial{}; ioctl(port.handle(), TIOCGSERIAL, &serial) == 0) {
        serial.flags |= ASYNC_LOW_LATENCY;
        ioctl(port.handle(), TIOCSSERIAL, &serial);
    }
}

bool write(QSerialPort& port, ByteView bytes) {
    // A full driver buffer loses the frame as a disturbed line would, and the protocol deals with that.
    return ::write(port.handle(), bytes.data(), bytes.size()) >= 0 || errno == EAGAIN || errno == EINTR;
}

std::optional<std::size_t> read(QSerialPort& port, ByteSpan buffer, Duration timeout) {
    pollfd request{.fd = port.handle(), .events = POLLIN};
    const timespec limit{.tv_sec = timeout / 1s, .tv_nsec = (timeout % 1s) / 1ns};
    if (ppoll(&request, 1, &limit, nullptr) <= 0)
        return 0;
    const ssize_t count = ::read(port.handle(), buffer.data(), buffer.size());
    if (count > 0)
        return count;
    const bool gone =
        (request.revents & (POLLHUP | POLLERR | POLLNVAL)) != 0 || (count < 0 && errno != EAGAIN && errno != EINTR);
    return gone ? std::nullopt : std::optional<std::size_t>(0);
}

#else

QString pathOf(const QSerialPortInfo& info) {
    return info.portName();
}

void allowParityChange(const QString& /*path*/) {}

int actualBaud(QSerialPort& port) {
    return port.baudRate();
}

void requestLowLatency(QSerialPort& /*port*/) {}

void checkParity(QSerialPort& /*port*/) {}

bool write(QSerialPort& port, ByteView bytes) {
    port.write(reinterpret_cast<const char*>(bytes.data()), static_cast<qint64>(bytes.size()));
    return port.waitForBytesWritten(1000);
}

std::optional<std::size_t> read(QSerialPort& port, ByteSpan buffer, Duration timeout) {
    const auto milliseconds = static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(timeout).count());
    if (port.bytesAvailable() == 0 && !port.waitForReadyRead(milliseconds) && port.error() != QSerialPort::TimeoutError)
        return std::nullopt;
    port.clearError();
    const qint64 count = port.read(reinterpret_cast<char*>(buffer.data()), static_cast<qint64>(buffer.size()));
    return count < 0 ? std::nullopt : std::optional<std::size_t>(count);
}

#endif

} // namespace vb::serialPlatform
