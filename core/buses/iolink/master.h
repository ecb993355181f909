#pragma once

#include "core/buses/iolink/channel.h"
#include "core/buses/iolink/protocol/objects.h"
#include "core/link/link.h"

namespace vb::iolink {

/// What a master sends to a device in every cycle.
struct Outputs {
    Bytes bytes;
    bool valid = false;

    bool operator==(const Outputs&) const = default;
};

struct Inputs {
    bool valid = false;
    Bytes bytes;
    /// If the master tells them in the same answer.
    std::optional<Outputs> outputs;
};

/// The Error::code of a device that has no parameter access at all.
constexpr int noParameterAccess = 310;

struct Event {
    int code = 0;
    QString mode;
    QString text;
};

struct UpdateStatus {
    bool active = false;
    int percent = 0;
    QString message;
    /// What the master wants the user to do.
    QString action;

    QString remarks() const { return (message + ' ' + action).simplified().left(400); }
};

/// One kind of master's interface. Each call is one request, unless it says otherwise. Ports count from 1.
/// An ISDU error is the Error's code.
class Master {
public:
    Master() = default;
    Master(const Master&) = delete;
    Master& operator=(const Master&) = delete;
    virtual ~Master() = default;

    /// The ports that have a device. Several requests.
    virtual Result<std::vector<int>> occupiedPorts() = 0;
    /// May be several requests.
    virtual Result<StationInfo::Product> identify(int port) = 0;
    virtual Result<Bytes> read(int port, Isdu isdu) = 0;
    virtual Result<> write(int port, Isdu isdu, ByteView bytes) = 0;
    virtual Result<Inputs> inputs(int port) = 0;
    /// A master that cannot mark outputs as invalid sends the bytes alone.
    virtual Result<> setOutputs(int port, ByteView bytes, bool valid) = 0;
    /// For a master that does not tell them with the inputs. Nothing, without a request, if it cannot tell them at all.
    virtual Result<std::optional<Outputs>> outputs(int /*port*/) { return {}; }
    /// Why this master must not be asked often; empty if it may.
    virtual Result<QString> fragility() { return {}; }
    /// The latest, if the interface keeps any.
    virtual Result<std::vector<Event>> events(int /*port*/) { return {}; }

    /// Nothing if the master cannot run firmware updates itself.
    virtual Result<std::optional<UpdateStatus>> updateStatus(int /*port*/) { return {}; }
    virtual Result<> startUpdate(int /*port*/, const QByteArray& /*package*/, const QString& /*password*/,
                                 const std::atomic<bool>* /*cancel*/) {
        return deviceError(Msg::tr("This master cannot run firmware updates."));
    }
};

/// The JSON Integration REST interface, below `basePath`.
std::unique_ptr<Master> jsonMaster(Channel& channel, const QString& basePath, const Credentials& credentials);
/// The ifm IoT Core interface. Over USB, requests are marked by a number in place of a word.
std::unique_ptr<Master> ifmMaster(Channel& channel, bool overUsb, const Credentials& credentials);

} // namespace vb::iolink
