#pragma once

#include "core/base/bytes.h"
#include "core/base/instant.h"

#include <QString>

#include <optional>

class QSerialPort;
class QSerialPortInfo;

/// What a bus cycle needs of an open port and QSerialPort does not give on every system.
namespace vb::serialPlatform {

/// The name that users know the port by.
QString pathOf(const QSerialPortInfo& info);
/// A port that cannot keep the parity flag, such as a pseudo-terminal, refuses settings whose only change is parity,
/// and a killed program leaves it just so. This changes something else on the closed port.
void allowParityChange(const QString& path);
int actualBaud(QSerialPort& port);
/// Has no effect where the driver does not offer it.
void requestLowLatency(QSerialPort& port);
/// Has the driver drop a byte with bad parity, so that its frame fails. QSerialPort leaves that off.
void checkParity(QSerialPort& port);
bool write(QSerialPort& port, ByteView bytes);
/// 0 after the timeout; nothing if the port is gone.
std::optional<std::size_t> read(QSerialPort& port, ByteSpan buffer, Duration timeout);

} // namespace vb::serialPlatform
