#pragma once

#include "core/buses/devicenet/protocol/node.h"
#include "core/buses/profibus/profibus_link.h"
#include "core/buses/profibus/protocol/slave_bus.h"

#include <QUrl>

namespace vb {

/// A link string, as docs/links.md defines it.
struct LinkAddress {
    enum class Kind : std::uint8_t { Simulated, Profibus, JsonMaster, IfmHttp, IfmUsb, Terminal, Slcan, GsUsb, QtCan };

    Kind kind = Kind::Simulated;
    /// The port, the host with its port, or the simulated bench's folder.
    QString target;
    QUrl url;
    QString basePath;
    QString trustedFingerprint;
    std::optional<Duration> pollPeriod;
    /// A rate that is not given is searched for.
    RateSearch rateSearch = RateSearch::IfSafe;
    ProfibusOptions profibus;
    /// Of a port that is not PROFIBUS.
    int baud = 115'200;
    can::Settings can;
    devicenet::MasterSettings deviceNet;
    /// What simulated devices do to their replies.
    profibus::LineFaults faults;
    bool hasFaults = false;

    bool isCan() const { return kind >= Kind::Slcan; }
    static Result<LinkAddress> parse(const QString& text);
};

} // namespace vb
