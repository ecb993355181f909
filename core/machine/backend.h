#pragma once

#include "core/link/family.h"
#include "core/link/listener.h"
#include "core/link/port_info.h"
#include "core/link/terminal.h"
#include "core/simulation/bench.h"

namespace vb {

class ResultStore;

enum class PortSource : std::uint8_t { Serial, GsUsb, QtCan, Bluetooth };

/// A kind of link. Its link string is "scheme:PORT?key=value&...".
struct LinkKind {
    QString scheme;
    QString name;
    const Bus* bus = nullptr;
    /// It takes a URL in place of a port.
    bool overNetwork = false;
    /// It can be left out.
    bool portIsOptional = false;
    PortSource source = PortSource::Serial;
    std::vector<LinkOption> options;
};

/// The families and transports that a program was built with. Safe to call from any thread.
class Backend {
public:
    Backend() = default;
    Backend(const Backend&) = delete;
    Backend& operator=(const Backend&) = delete;
    virtual ~Backend() = default;

    virtual const Buses& buses() const = 0;
    /// The surest recognisers first. A list stays valid, as it is, after an import has made another.
    virtual const std::vector<Family>& families() const = 0;
    /// As findFamily(), but it can tell why an imported description is not among them.
    virtual Result<const Family*> family(const QString& key) const = 0;
    /// Checks a user's description and adds it to the families, for good. Connected devices keep the one they have.
    virtual Result<const Family*> importDescription(const QString& folder) = 0;
    virtual Result<> removeDescription(const QString& key) = 0;

    /// If there are none, the error says why. A Bluetooth search takes seconds.
    virtual Result<std::vector<PortInfo>> ports(PortSource source) const = 0;
    virtual std::vector<LinkKind> linkKinds() const = 0;
    /// The link string of the built-in bench.
    virtual QString simulatedLink() const = 0;
    /// The bus that a link string reaches, without opening it; null for the simulated bench, which has all.
    virtual Result<const Bus*> busOf(const QString& link) const = 0;
    /// For the links opened from now on. It is kept in memory only.
    virtual void setSecret(const QString& key, const QString& value) = 0;
    /// By a link string. While a link is in use, the same string gives the same link.
    virtual Result<LinkPtr> open(const QString& link) = 0;
    /// Records a link without ever sending, and sets the log's bus.
    virtual Result<std::shared_ptr<Listener>> listen(const QString& link, std::shared_ptr<TrafficLog> log) = 0;
    /// By "PORT?baud=115200".
    virtual Result<std::shared_ptr<Terminal>> openTerminal(const QString& port) = 0;
    /// Where a device's snapshots and journal are kept.
    virtual QString historyFolder(const DeviceIdentity& device) const = 0;
    /// By the path of an SQLite file or a postgresql:// URL; empty for the station's own file.
    virtual Result<std::shared_ptr<ResultStore>> openResults(const QString& database) = 0;
    /// Null unless `link` is an open simulated link.
    virtual std::shared_ptr<Bench> benchOf(const QString& link) = 0;
};

} // namespace vb
