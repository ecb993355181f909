#pragma once

#include "core/buses/iolink/master.h"

#include <QJsonObject>
#include <QUrl>

namespace vb {

/// All that it takes to reach an IO-Link master, for this program and for its guard.
struct MasterAccess {
    enum class Interface : std::uint8_t { Json, IfmHttp, IfmUsb };

    Interface kind = Interface::Json;
    QUrl url;
    QString basePath;
    QString trustedFingerprint;
    /// Only on USB.
    QString serialPort;
    iolink::Credentials credentials;

    std::unique_ptr<iolink::Channel> makeChannel() const;
    std::unique_ptr<iolink::Master> makeMaster(iolink::Channel& channel) const;

    QJsonObject toJson() const;
    static MasterAccess fromJson(const QJsonObject& json);
};

} // namespace vb
