#pragma once

#include "core/link/family.h"
#include "core/link/listener.h"
#include "core/link/terminal.h"
#include "core/simulation/bench.h"

namespace vb {

class ResultStore;

struct PortInfo {
    QString path;
    QString description;
    QString manufacturer;
    QString serialNumber;
    bool isUsb = false;
};

enum class PortSource : std::uint8_t { Serial, GsUsb, QtCan, Bluetooth };

struct LinkOption {
    QString key;
    QString name;
    /// Empty for free text.
    QStringList choices;
    /// Empty where the link has a default of its own.
    QString initial;
    bool advanced = false;
    /// It goes to Backend::setSecret(), never into the link string.
    bool secret = false;
};

/// A kind of link. Its link string is "scheme:PORT?key=value&...".
struct LinkKind {
    QString scheme;
    QString name;
    /// The family to offer until a scan knows better.
    QString usualFamily;
    /// It takes a URL in place of a port.
    bool overNetwork = false;
    bool canBeWatched = false;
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

    virtual const std::vector<Family>& families() const = 0;
    /// If there are none, the error says why. A Bluetooth search takes seconds.
    virtual Result<std::vector<PortInfo>> ports(PortSource source) const = 0;
    virtual std::vector<LinkKind> linkKinds() const = 0;
    /// The link string of the built-in bench.
    virtual QString simulatedLink() const = 0;
    /// For the links opened from now on. It is kept in memory only.
    virtual void setSecret(const QString& key, const QString& value) = 0;
    /// By a link string. While a link is in use, the same string gives the same link.
    virtual Result<LinkPtr> open(const QString& link) = 0;
    /// Records a link without ever sending.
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
