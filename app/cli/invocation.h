#pragma once

#include "app/cli/connections.h"
#include "app/cli/output.h"
#include "core/formats/table_file.h"
#include "core/machine/file/machine.h"
#include "core/scope/recording/time_axis.h"

#include <QJsonObject>

namespace vb::cli {

enum ExitCode : std::uint8_t { Done = 0, Negative = 1, BadUsage = 2, DeviceFailed = 3 };

/// Every argument and option, as given.
struct Options {
    QStringList arguments;
    QString machine;
    QString target;
    QString link;
    QString device;
    std::optional<int> address;
    std::optional<int> module;
    QString description;
    QStringList slots;
    QStringList assume;
    bool anyIdent = false;
    bool json = false;
    bool all = false;
    bool raw = false;
    bool store = false;
    bool yes = false;
    bool allowMotion = false;
    bool frames = false;
    QString setpoint;
    QStringList outputs;
    QString seconds;
    QString record;
    QString save;
    QString filter;
    QString variant;
    QString route;
    QString unlock;
    QString processData;
    bool acceptCrc = false;
    bool restore = false;
    bool hex = false;
    QString ending;
    bool germanCsv = false;
    scope::TimeAxis timeAxis;
    /// Those of single commands, by their names with the dashes.
    std::map<QString, QStringList> named;

    /// A name that no command has declared is a defect, and throws.
    QStringList texts(const QString& name) const { return named.at(name); }
    QString text(const QString& name) const { return texts(name).value(0); }
    bool has(const QString& name) const { return !texts(name).isEmpty(); }
    TableStyle tableStyle() const { return germanCsv ? TableStyle::German : TableStyle::Plain; }
};

/// One run of one command: its options, its target and its output.
class Invocation {
public:
    /// With a machine, `options` have been filled in from its device.
    Invocation(Options options, std::optional<Machine> machine, Connections& connections,
               const std::atomic<bool>& interrupted);

    Result<const Family*> family() const;
    /// On the simulated bench, the family's first device where none is given.
    Result<ConnectRequest> request() const;
    Result<ConnectRequest> request(const Family& chosen) const;
    Result<LinkPtr> link();
    /// Connects. Commands no motion.
    Result<DevicePtr> device();
    Result<DevicePtr> device(const Family& chosen, const ConnectRequest& wanted);
    /// The target that the options name.
    Result<Target> target() const;
    /// By its name in the machine, or as Target::parse().
    Result<Target> furtherTarget(const QString& text, const QString& link) const;
    QString historyFolderOf(const Target& target) const;
    /// As connectEach(), and it says which are simulated.
    Result<std::vector<DevicePtr>> devices(const std::vector<Target>& targets);
    /// The value of --for; `fallback` if it is not given.
    Result<Duration> duration(std::optional<Duration> fallback = std::nullopt) const;
    /// For a command that runs until Ctrl-C without --for. A served one would never answer, and needs it.
    Result<Duration> openDuration() const { return connections.areKept() ? duration() : duration(24h * 365); }

    /// Prints the result in the form asked for.
    void print(const QJsonObject& json, const std::vector<QStringList>& table) const;

    struct Used {
        DevicePtr device;
        /// Into its write log, at the start of this command.
        std::size_t writes = 0;
    };

    const Options options;
    const std::optional<Machine> machine;
    Task task;
    Connections& connections;
    Wiring& wiring;
    /// Only with a machine: the devices that the command has connected.
    std::vector<Used> used;
    /// The command did its work, and found differences or a unit that fails.
    bool negative = false;
    bool toldOfOpenRestore = false;

private:
    Result<> checkTargetIsNamed() const;
    Target targetOf(const Family& chosen, const ConnectRequest& wanted) const;
};

using Command = Result<> (*)(Invocation&);

/// The refusal of a command that moves, without --allow-motion.
Failure motionNotAllowed();

/// The result of a command that fails with --json, and has no other.
void printError(ExitCode code, const QString& message);

/// Tells the warnings that `layout` has, and `before` had not.
void tellNewNotices(const Layout& before, const Layout& layout);

} // namespace vb::cli
