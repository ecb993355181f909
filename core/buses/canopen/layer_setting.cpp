#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/canopen/canopen_link.h"
#include "core/buses/canopen/canopen_text.h"

// Node ID and bit rate by LSS (CiA 305). One device is always picked first: switching all of them to configuration
// would give them all the same ID.
namespace vb::canopen {
namespace {

Result<lss::Identity> parseIdentity(const QString& text) {
    const QStringList parts = text.split(':');
    lss::Identity identity{};
    bool isValid = std::ssize(parts) == std::ssize(identity);
    for (std::size_t i = 0; isValid && i < identity.size(); ++i) {
        const QString part = parts[static_cast<qsizetype>(i)].trimmed();
        identity.at(i) = part.toUInt(&isValid, part.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    }
    if (!isValid)
        return usageError(Msg::tr("\"%1\" is not of the form %2.").arg(text, bus().identityForm));
    return identity;
}

class LayerSetting {
public:
    LayerSetting(CanOpenLink& link, const Task& task) : link_(link), task_(task) {}

    Result<lss::Identity> identityOf(const CanOpenLink::NodePtr& node) {
        lss::Identity identity{};
        for (std::size_t part = 0; part < identity.size(); ++part) {
            const auto number = link_.readNumber(node, object::vendor.at(static_cast<int>(part) + 1), 4, task_);
            if (!number)
                return about(Msg::tr("Reading its identity"), number.error());
            identity.at(part) = *number;
        }
        return identity;
    }

    Result<> select(const lss::Identity& identity) {
        for (std::size_t part = 0; part < 3; ++part)
            send(lss::request(static_cast<Byte>(lss::selectVendor + part), identity.at(part)));
        if (!ask(lss::request(lss::selected - 1, identity.back()), lss::selected))
            return deviceError(Msg::tr("No device with this identity answers LSS. It may take its node ID from "
                                       "switches or from an object: see its manual. Nothing was changed."));
        return {};
    }

    /// Picks the device without a node ID that has the lowest identity.
    Result<> fastScan() {
        if (!isAnswered(lss::fastScanRequest(0, lss::restart, 0, 0)))
            return deviceError(Msg::tr("No device without a node ID answers. A fast scan finds only those. For one "
                                       "that has an ID, give that, or its identity as %1.")
                                   .arg(bus().identityForm));
        for (std::size_t part = 0; part < 4; ++part) {
            std::uint32_t known = 0;
            for (int bit = 31; bit >= 0 && !task_.cancelled(); --bit) {
                task_.progress(32 * part + static_cast<std::size_t>(31 - bit), 128);
                if (!isAnswered(lss::fastScanRequest(known, bit, part, part)))
                    known |= 1U << static_cast<unsigned>(bit);
            }
            if (task_.cancelled())
                return cancelledError();
            if (!isAnswered(lss::fastScanRequest(known, 0, part, (part + 1) % 4)))
                return deviceError(Msg::tr("The fast scan lost its device. Nothing was changed. Try again."));
        }
        return {};
    }

    /// Returns the node ID that the picked device had.
    Result<int> configure(const StationChange& change) {
        const auto before = ask(lss::request(lss::askNodeId), lss::askNodeId);
        if (!before)
            return deviceError(Msg::tr("The device does not tell its node ID. Nothing was changed."));
        if (isConnected(*before))
            return usageError(Msg::tr("Node %1 is connected. Disconnect it first.").arg(*before));
        if (change.newRate) {
            const auto index =
                static_cast<std::uint32_t>(std::ranges::find(lss::bitRates, *change.newRate) - lss::bitRates.begin());
            if (ask(lss::request(lss::setBitRate, index << 8U), lss::setBitRate) != 0)
                return deviceError(
                    Msg::tr("The device does not take %1 bit/s. Nothing was stored.").arg(*change.newRate));
        }
        if (change.newAddress &&
            ask(lss::request(lss::setNodeId, static_cast<std::uint32_t>(*change.newAddress)), lss::setNodeId) != 0)
            return deviceError(
                Msg::tr("The device does not take the node ID %1. Nothing was stored.").arg(*change.newAddress));
        if (ask(lss::request(lss::store), lss::store, 10) != 0)
            return deviceError(Msg::tr("The device has taken the change, but did not store it. It is as before once it "
                                       "has been switched off and on."));
        return *before;
    }

    void releaseAll() { send(lss::request(lss::switchAll)); }

private:
    bool isConnected(int address) {
        const auto guard = link_.lock();
        return link_.master().node(address) != nullptr;
    }

    void send(const can::Frame& request) {
        auto guard = link_.lock();
        link_.master().sendLss(request);
        guard.unlock();
        link_.clock().waitUntil([this] { return link_.master().hasSentAll(); }, 1s);
    }

    /// The second byte of the answer.
    std::optional<int> ask(const can::Frame& request, Byte expected, int patiences = 1) {
        std::optional<int> result;
        send(request);
        const auto hasCome = [&] {
            for (const can::Frame& each : link_.master().lssAnswers())
                if (each.bytes[0] == expected)
                    result = each.bytes[1];
            return result.has_value();
        };
        link_.clock().wait({.onTick = task_.onTick}, hasCome, patiences * link_.settings().patience);
        return result;
    }

    /// It waits the whole time, as several devices may answer.
    bool isAnswered(const can::Frame& request) {
        send(request);
        link_.clock().wait({.onTick = task_.onTick}, [] { return false; }, link_.settings().lssPatience);
        const auto guard = link_.lock();
        return !link_.master().lssAnswers().empty();
    }

    CanOpenLink& link_;
    const Task& task_;
};

Result<> checkChange(const StationChange& change, const MasterSettings& settings) {
    if (settings.isGuest)
        return usageError(Msg::tr("Beside another master, no node ID or bit rate is changed."));
    VB_TRY(change.newAddress ? bus().checkAddress(*change.newAddress) : Result<>());
    if (change.newAddress == settings.nodeId)
        return usageError(Msg::tr("%1 is our own address. Choose another (link option master).").arg(settings.nodeId));
    if (change.newRate && std::ranges::find(CanOpenLink::bitrates, *change.newRate) == CanOpenLink::bitrates.end())
        return usageError(Msg::tr("%1 bit/s is not a CANopen bit rate.").arg(*change.newRate));
    return {};
}

} // namespace

Result<QString> CanOpenLink::changeStation(const StationChange& change, const Task& task) {
    VB_TRY(checkChange(change, settings()));
    LayerSetting setting(*this, task);
    Result<lss::Identity> identity = change.identity.isEmpty() ? lss::Identity() : parseIdentity(change.identity);
    VB_TRY(identity);
    const bool isUnnamed = change.identity.isEmpty() && change.address == noNodeId;
    if (change.identity.isEmpty() && !isUnnamed) {
        const auto node = attach(change.address, task);
        VB_TRY(node);
        identity = setting.identityOf(*node);
        release(*node);
        VB_TRY(identity);
    }
    const auto pick = [&]() -> Result<> {
        VB_TRY(awaitOnline(task));
        if (change.newAddress && change.newAddress != change.address && isTaken(*change.newAddress, task))
            return usageError(Msg::tr("Another device has the node ID %1.").arg(*change.newAddress));
        setting.releaseAll();
        return isUnnamed ? setting.fastScan() : setting.select(*identity);
    };
    const Result<int> before = rates_.atEachRate(pick, task).and_then([&] { return setting.configure(change); });
    setting.releaseAll();
    VB_TRY(state());
    VB_TRY(before);
    if (change.newRate)
        return Msg::tr("The change is stored. After it has been switched off and on, the device runs at %1 bit/s.")
            .arg(*change.newRate);
    command(Nmt::ResetCommunication, static_cast<Byte>(*before));
    for (const Instant end = clock().now() + 10 * settings().patience; clock().now() < end && !task.cancelled();)
        if (isTaken(change.newAddress.value_or(*before), task))
            return QString();
    return Msg::tr("The node ID is stored, but the device does not answer to it yet. Switch it off and on.");
}

} // namespace vb::canopen
