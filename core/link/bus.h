#pragma once

#include "core/link/bus_decoder.h"
#include "core/link/link_options.h"
#include "core/link/listener.h"
#include "core/link/parameter_channel.h"
#include "core/link/simulated_bus.h"

namespace vb {

/// What an adapter carries, and so which buses it can serve.
enum class Medium : std::uint8_t {
    /// Bytes, timed by us.
    Serial,
    /// CAN records.
    Can,
    /// Requests to a master that runs the bus by itself.
    Requests,
};

/// How a bus wants its adapter to be opened.
struct LineSetup {
    int rate = 0;
    bool evenParity = false;
    /// It does not even acknowledge, if it can be told so.
    bool listenOnly = false;
    /// One that cannot be told so is not opened.
    bool mustBeSilent = false;
};

/// What it takes to become a bus's master.
struct LinkRequest {
    /// The link string.
    QString name;
    LinkSettings settings;
    /// The adapter is reached by radio, with pauses.
    bool isWireless = false;
    std::function<RunnerFactory(const LineSetup&)> onLine;
};

/// How a bus's traffic is kept in a file.
struct CaptureFormat {
    QString suffix;
    bool (*recognises)(const QByteArray& head);
    QByteArray (*write)(const TrafficLog& log);
    /// `path` is for messages.
    Result<std::shared_ptr<TrafficLog>> (*parse)(const QByteArray& bytes, const QString& path);
    /// Where buses share a format: whether this traffic is clearly ours. Null for the bus that is meant otherwise.
    bool (*isOwnTraffic)(const TrafficLog& log) = nullptr;
};

struct FirmwareFormat {
    /// "*.abc".
    QStringList patterns;
    /// `name` is for messages.
    Result<FirmwarePackage> (*parse)(const QByteArray& bytes, const QString& name);
    /// Of the FirmwareOptions, it takes `confirmsProgram`, and not the route, the unlock pattern and the password.
    bool isBareImage = false;
};

/// One fieldbus. A folder under core/buses makes one, and app/wiring/buses.cpp lists it. Nothing else asks which
/// bus it has.
struct Bus {
    /// In link strings, descriptions and captures.
    QString key;
    QString name;
    int lowestAddress = 0;
    int highestAddress = 0;
    /// Link::changeAddress() works on it.
    bool setsAddresses = false;
    /// Where Link::changeStation() can pick a station by its nameplate and set its rate: how that is written.
    QString identityForm;
    /// What a scan gives as the address of a station that has none yet.
    std::optional<int> noAddress;
    Medium medium = Medium::Serial;
    /// In the user's language. An adapter may add its own.
    std::vector<LinkOption> (*options)() = nullptr;

    /// The option that gives its rate. These four are only for a medium that is a Line.
    QString rateOption;
    LineSetup (*lineSetup)(const LinkSettings& settings) = nullptr;
    Listener::Search (*rateSearch)() = nullptr;
    LinkPtr (*open)(const LinkRequest& request) = nullptr;

    /// Without these two, it cannot be monitored.
    std::unique_ptr<BusDecoder> (*makeDecoder)(StationBoard& board) = nullptr;
    std::optional<CaptureFormat> capture;

    /// `mutex` guards all devices of the bench.
    std::unique_ptr<SimulatedBus> (*simulate)(std::mutex& mutex) = nullptr;
    /// Our master on a wire inside the program. `devices` is what simulate() made.
    std::unique_ptr<Link> (*openSimulated)(const QString& name, const LinkSettings& settings,
                                           const std::shared_ptr<SimulatedBus>& devices) = nullptr;

    /// The ways in which a description can reach a device's parameters.
    std::vector<ParameterChannel> channels;
    std::optional<FirmwareFormat> firmware;
    /// Whether an error may be over if the request is made again. Null if none is.
    bool (*isPassing)(const Error& error) = nullptr;

    Result<> checkAddress(int address) const;
    RateSearch rateSearchOf(const LinkSettings& settings) const;
    Result<FirmwarePackage> parseFirmware(const QByteArray& bytes, const QString& source) const;
    Result<FirmwarePackage> readFirmware(const QString& path) const;
};

using Buses = std::vector<const Bus*>;

/// Null if there is none with this key.
const Bus* findBus(const Buses& buses, const QString& key);

} // namespace vb
