#pragma once

#include "core/link/line.h"
#include "core/link/port_info.h"

#include <memory>
#include <vector>

class QSerialPort;

namespace vb {

/// USB adapters first.
std::vector<PortInfo> serialPorts();

/// A serial port with eight data bits, one stop bit and no flow control.
class SerialLine final : public Line {
public:
    enum class Parity : std::uint8_t { None, Even };

    SerialLine(QString path, int baud, Parity parity);
    ~SerialLine() override;

    Result<> open() override;
    void close() override;
    Result<> write(ByteView bytes) override;
    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override;
    Instant now() const override { return steadyNow(); }
    void setRate(int bitsPerSecond, bool /*silent*/) override { baud_ = bitsPerSecond; }

private:
    Failure openFailure() const;
    Failure unplugged() const;

    QString path_;
    int baud_;
    Parity parity_;
    /// Made in open(), since it belongs to the thread that uses it.
    std::unique_ptr<QSerialPort> port_;
};

} // namespace vb
