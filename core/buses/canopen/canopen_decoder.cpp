#include "core/buses/canopen/canopen_decoder.h"

#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/canopen/canopen_text.h"
#include "core/buses/canopen/node_observer.h"
#include "core/buses/canopen/object_values.h"
#include "core/buses/canopen/protocol/sdo_follower.h"
#include "core/link/family.h"
#include "core/model/byte_arrays.h"

namespace vb::canopen {
namespace {

using Kind = BusEvent::Kind;

QString nmtText(Byte command) {
    switch (static_cast<Nmt>(command)) {
    case Nmt::Start: return Msg::tr("NMT: start");
    case Nmt::Stop: return Msg::tr("NMT: stop");
    case Nmt::PreOperational: return Msg::tr("NMT: go pre-operational");
    case Nmt::ResetNode: return Msg::tr("NMT: restart");
    case Nmt::ResetCommunication: return Msg::tr("NMT: reset communication");
    }
    return Msg::tr("NMT: unknown command %1").arg(command);
}

/// Empty for the many steps of a search.
QString lssText(const can::Frame& request) {
    const Byte rate = request.bytes[2];
    switch (request.bytes[0]) {
    case lss::switchAll:
        return request.bytes[1] == 1 ? Msg::tr("LSS: all devices to configuration")
                                     : Msg::tr("LSS: configuration ends");
    case lss::setNodeId: return Msg::tr("LSS: node ID %1").arg(request.bytes[1]);
    case lss::setBitRate: return Msg::tr("LSS: %1 bit/s").arg(rate < lss::bitRates.size() ? lss::bitRates.at(rate) : 0);
    case lss::store: return Msg::tr("LSS: store");
    case lss::selected - 1:
        return Msg::tr("LSS: select the serial number %1").arg(numberIn(ByteView(request.bytes).subspan(1)));
    case lss::fastScan: return request.bytes[5] == lss::restart ? Msg::tr("LSS: fast scan") : QString();
    default: return {};
    }
}

/// For an object that the node's family does not know.
Parameter plainParameter(const Transfer& transfer) {
    const std::map<std::uint16_t, const char*> names{
        {0x1000, QT_TRANSLATE_NOOP("Msg", "Device type")},    {0x1001, QT_TRANSLATE_NOOP("Msg", "Error register")},
        {0x1003, QT_TRANSLATE_NOOP("Msg", "Error history")},  {0x1010, QT_TRANSLATE_NOOP("Msg", "Store")},
        {0x1011, QT_TRANSLATE_NOOP("Msg", "Factory reset")},  {0x1016, QT_TRANSLATE_NOOP("Msg", "Heartbeat to watch")},
        {0x1017, QT_TRANSLATE_NOOP("Msg", "Heartbeat time")}, {0x1018, QT_TRANSLATE_NOOP("Msg", "Identity")},
        {0x1F50, QT_TRANSLATE_NOOP("Msg", "Program")}};
    const Object object = transfer.object;
    QString name = objectText(object);
    if (names.contains(object.index))
        name += ' ' + Msg::tr(names.at(object.index));
    else if (const Pdo pdo = Pdo::owning(object); Pdo::isSetting(object))
        name += QString(" %1PDO %2").arg(pdo.direction == Direction::Receive ? 'R' : 'T').arg(pdo.number + 1);
    if (transfer.data.size() <= 4)
        return {.name = name,
                .quantity = {.bits = 32, .hexadecimal = isCommunication(object) && transfer.data.size() == 4}};
    const bool isText =
        std::ranges::all_of(transfer.data, [](Byte each) { return each == 0 || (each >= ' ' && each <= '~'); });
    return {.name = name, .quantity = {.encoding = isText ? Quantity::Encoding::Text : Quantity::Encoding::Octets}};
}

class CanOpenDecoder final : public BusDecoder {
public:
    explicit CanOpenDecoder(StationBoard& board) : board_(board) {}

    void feed(ByteView bytes) override {
        badBytes_ += bytes.size() % can::recordSize;
        can::forEachFrame(bytes, [this](const can::Frame& frame) { take(frame); });
    }

    void pause(Duration length) override;
    std::uint64_t badBytes() const override { return badBytes_; }

private:
    struct Peer {
        SdoFollower sdo;
        StationInfo::Product product;
        bool isChosen = false;
        /// The entry's decoder, if it is one.
        NodeObserver* observer = nullptr;
        /// Those whose identifier or mapping has gone over the bus.
        std::vector<Pdo> pdos;
        std::map<Object, std::uint32_t> mappingEntries;
        bool hasToldGuess = false;
        std::optional<NodeState> state;
        std::optional<Instant> heartbeatAt;
        Duration heartbeatPeriod{};
        std::vector<Emergency> emergencies;
    };

    void take(const can::Frame& frame);
    Peer& peer(Byte node);
    void choose(Byte node);
    void takeState(const can::Frame& frame);
    void takeEmergency(const can::Frame& frame);
    void takeSdo(const can::Frame& frame);
    void tellTransfer(Byte node, const Transfer& transfer);
    void learn(Byte node, Object object, std::uint32_t value);
    void learnPdo(Byte node, Object object, std::uint32_t value);
    QString takePdo(const can::Frame& frame);
    void show(Byte node);

    StationBoard& board_;
    std::array<Peer, highestNode + 1> peers_;
    /// The node of each identifier that is not the usual one.
    std::map<std::uint32_t, Byte> owners_;
    Pdo scratch_;
    Instant nextRollCall_;
    bool hasSeenSync_ = false;
    std::uint64_t badBytes_ = 0;
};

CanOpenDecoder::Peer& CanOpenDecoder::peer(Byte node) {
    if (!peers_.at(node).isChosen)
        choose(node);
    return peers_.at(node);
}

void CanOpenDecoder::choose(Byte node) {
    Peer& found = peers_.at(node);
    StationBoard::Entry& entry = board_.at(node);
    found.isChosen = true;
    const StationInfo station{
        .address = node, .ident = entry.summary.ident.value_or(0), .product = found.product, .bus = &bus()};
    board_.chooseDecoder(node, {}, [&](const Family& family) { return family.recognises(station); });
    found.observer = dynamic_cast<NodeObserver*>(entry.decoder.get());
    if (found.observer != nullptr && found.product.vendorId != 0)
        found.observer->setVendor(static_cast<std::uint32_t>(found.product.vendorId));
}

void CanOpenDecoder::pause(Duration length) {
    const Instant now = length > 1h ? board_.now() : board_.now() + length;
    if (now < nextRollCall_)
        return;
    nextRollCall_ = now + 50ms;
    for (Byte node = 1; node <= highestNode; ++node) {
        Peer& each = peers_.at(node);
        if (!each.heartbeatAt || each.heartbeatPeriod == 0ms ||
            now - *each.heartbeatAt < each.heartbeatPeriod * 5 / 2 + 100ms)
            continue;
        board_.report(node, Kind::Problem, Msg::tr("its heartbeat has stopped"));
        each.heartbeatAt.reset();
        each.heartbeatPeriod = {};
        each.state.reset();
    }
}

void CanOpenDecoder::takeState(const can::Frame& frame) {
    const Byte node = nodeOf(frame.id);
    Peer& sender = peer(node);
    const auto state = static_cast<NodeState>(frame.bytes[0] & ~guardToggle);
    board_.at(node).listed = true;
    if (std::exchange(sender.state, state) != state || state == NodeState::BootUp)
        board_.report(node, state == NodeState::BootUp ? Kind::Problem : Kind::Service, stateText(state));
    // Some send an extra heartbeat when their state changes, so the longest pause is the period.
    if (sender.heartbeatAt)
        sender.heartbeatPeriod = std::max(sender.heartbeatPeriod, board_.now() - *sender.heartbeatAt);
    sender.heartbeatAt = state != NodeState::BootUp ? std::optional(board_.now()) : std::nullopt;
}

void CanOpenDecoder::takeEmergency(const can::Frame& frame) {
    const Byte node = nodeOf(frame.id);
    Peer& sender = peer(node);
    const Emergency emergency = Emergency::of(frame);
    board_.at(node).listed = true;
    noteEmergency(sender.emergencies, emergency);
    if (sender.observer != nullptr)
        sender.observer->showFaults(sender.emergencies);
    if (emergency.code == 0) {
        board_.report(node, Kind::Device, Msg::tr("an error has gone"));
        return;
    }
    const Fault fault =
        faultOf(emergency.code, sender.observer != nullptr ? sender.observer->faults() : std::vector<Fault>());
    board_.report(
        node, Kind::Problem,
        Msg::tr("emergency %1: %2 (vendor's bytes %3)").arg(fault.label, fault.text, hexText(emergency.vendorBytes)));
}

void CanOpenDecoder::show(Byte node) {
    if (const NodeObserver* observer = peers_.at(node).observer; observer->hasInputs())
        board_.exchange(node, observer->outputs(), observer->inputs());
}

void CanOpenDecoder::learnPdo(Byte node, Object object, std::uint32_t value) {
    Peer& owner = peers_.at(node);
    const Pdo named = Pdo::owning(object);
    const auto isNamed = [&](const Pdo& each) {
        return each.direction == named.direction && each.number == named.number;
    };
    if (named.number >= 32 || object.sub > Pdo::mostBits || (!Pdo::isMapping(object) && object.sub != Pdo::idSub))
        return;
    if (std::ranges::none_of(owner.pdos, isNamed))
        owner.pdos.push_back({named.direction, named.number,
                              named.number < 4 ? Pdo::usualId(named.direction, named.number, node) : Pdo::off});
    Pdo& pdo = *std::ranges::find_if(owner.pdos, isNamed);
    if (!Pdo::isMapping(object)) {
        pdo.cobId = value;
        if (pdo.isOn())
            owners_[pdo.identifier()] = node;
        return;
    }
    owner.mappingEntries[object] = value;
    pdo.mapping.clear();
    for (int sub = 1; std::cmp_less_equal(sub, owner.mappingEntries[object.at(0)]) &&
                      owner.mappingEntries.contains(object.at(sub)) && sub <= Pdo::mostBits;
         ++sub)
        pdo.mapping.push_back(Mapped::of(owner.mappingEntries[object.at(sub)]));
    if (pdo.bits() > Pdo::mostBits)
        pdo.mapping.clear();
}

void CanOpenDecoder::learn(Byte node, Object object, std::uint32_t value) {
    Peer& owner = peers_.at(node);
    if (Pdo::isSetting(object)) {
        learnPdo(node, object, value);
        return;
    }
    if (object == object::deviceType)
        board_.at(node).summary.ident = static_cast<std::uint16_t>(value);
    else if (object == object::vendor)
        owner.product.vendorId = value;
    else if (object == object::product)
        owner.product.deviceId = value;
    else
        return;
    if (owner.observer == nullptr)
        choose(node);
    else if (object == object::vendor)
        owner.observer->setVendor(value);
}

void CanOpenDecoder::tellTransfer(Byte node, const Transfer& transfer) {
    NodeObserver* observer = peers_.at(node).observer;
    const bool isDone = transfer.outcome == Transfer::Outcome::Done;
    // Process data that goes by SDO is told as it changes, like that in PDOs.
    if (isDone && observer != nullptr && observer->take(transfer.object, numberIn(transfer.data))) {
        show(node);
        return;
    }
    const std::optional<Parameter> known = observer != nullptr ? observer->parameter(transfer.object) : std::nullopt;
    const Parameter parameter = known ? *known : plainParameter(transfer);
    Reading outcome = isDone ? decodeValue(parameter.quantity, transfer.data) : refusalOf(transfer.abortCode);
    if (transfer.outcome == Transfer::Outcome::Garbled)
        outcome = deviceError(Msg::tr("Aborted by the master (%1).").arg(hexNumber(transfer.abortCode, 8)));
    if (isDone && transfer.confirmed > transfer.data.size()) {
        board_.report(node, Kind::Device,
                      (transfer.writes ? Msg::tr("write %1: %2 bytes") : Msg::tr("read %1: %2 bytes"))
                          .arg(parameter.name)
                          .arg(transfer.confirmed));
        return;
    }
    const auto written =
        transfer.writes ? std::optional(decodeValue(parameter.quantity, transfer.data).value_or(0)) : std::nullopt;
    const bool isProblem = !outcome && outcome.error().kind != ErrorKind::Absent;
    board_.report(node, isProblem ? Kind::Problem : Kind::Device, describeAccess(parameter, {}, written, outcome));
    if (isDone)
        learn(node, transfer.object, numberIn(transfer.data));
}

void CanOpenDecoder::takeSdo(const can::Frame& frame) {
    const Byte node = nodeOf(frame.id);
    StationBoard::Entry& entry = board_.at(node);
    SdoFollower& follower = peers_.at(node).sdo;
    const bool isRequest = functionOf(frame.id) == id::sdoRequest;
    if (isRequest && follower.isUnanswered() && entry.listed)
        board_.reportNoReply(node);
    if (isRequest && !follower.isOpen())
        ++entry.summary.requests;
    if (!isRequest) {
        peer(node);
        entry.listed = true;
        entry.silent = false;
    }
    if ((isRequest ? follower.takeRequest(frame) : follower.takeReply(frame)) && entry.listed)
        tellTransfer(node, follower.transfer());
}

/// Returns its values in words, if frames are shown.
QString CanOpenDecoder::takePdo(const can::Frame& frame) {
    const auto owner = owners_.find(frame.id);
    if (owner == owners_.end() && !isUsualPdo(frame.id))
        return {};
    const Byte node = owner != owners_.end() ? owner->second : nodeOf(frame.id);
    Peer& other = peer(node);
    board_.at(node).listed = true;
    if (other.observer == nullptr)
        return {};
    const auto isSeen = [&](const Pdo& each) {
        return !each.mapping.empty() && each.isOn() && each.identifier() == frame.id;
    };
    const auto isUsual = [&](const Pdo& each) {
        return Pdo::usualId(each.direction, each.number, node) == frame.id && frame.size * 8 == each.bits();
    };
    const auto seen = std::ranges::find_if(other.pdos, isSeen);
    const auto guessed = std::ranges::find_if(other.observer->usualPdos(), isUsual);
    const bool isGuess = seen == other.pdos.end();
    if (isGuess ? guessed == other.observer->usualPdos().end() : !seen->isIn(frame))
        return {};
    if (isGuess && !std::exchange(other.hasToldGuess, true))
        board_.report(node, Kind::Service, Msg::tr("its PDO mapping has not been seen, so the usual one is assumed"));
    // A value in it may change the mode, and with that the usual PDOs.
    scratch_ = isGuess ? *guessed : *seen;
    scratch_.unpack(frame, [&](const Mapped& each, std::int64_t value) { other.observer->take(each.object, value); });
    if (scratch_.direction == Direction::Transmit)
        show(node);
    return board_.showsFrames() ? other.observer->textOf(scratch_) : QString();
}

void CanOpenDecoder::take(const can::Frame& frame) {
    if ((frame.id & can::errorFlag) != 0) {
        badBytes_ += can::recordSize;
        return;
    }
    board_.countFrame();
    const std::uint32_t function = functionOf(frame.id);
    const Byte node = nodeOf(frame.id);
    const bool isPdo = frame.isStandard() && (isUsualPdo(frame.id) || owners_.contains(frame.id));
    const QString values = isPdo ? takePdo(frame) : QString();
    if (board_.showsFrames())
        board_.report(frame.isStandard() && node != 0 && frame.id < id::lssReply ? node : -1, Kind::Frame,
                      (hexNumber(frame.id & 0x1FFFFFFFU, 3).mid(2) + "  " +
                       ((frame.id & can::remoteFlag) != 0 ? Msg::tr("remote request") : hexText(frame.data())) + "  " +
                       values)
                          .trimmed());
    if (isPdo || !frame.isStandard())
        return;

    if (frame.id == id::nmt && frame.size == 2)
        board_.report(frame.bytes[1] >= 1 && frame.bytes[1] <= highestNode ? frame.bytes[1] : -1, Kind::Service,
                      nmtText(frame.bytes[0]));
    else if (frame.id == id::sync && !std::exchange(hasSeenSync_, true))
        board_.report(-1, Kind::Service, Msg::tr("SYNC is being sent"));
    else if (frame.id == id::lssRequest && frame.size == 8 && !lssText(frame).isEmpty())
        board_.report(-1, Kind::Service, lssText(frame));
    else if (node != 0 && function == id::emergency && frame.size >= 3)
        takeEmergency(frame);
    else if (node != 0 && function == id::heartbeat && frame.size == 1)
        takeState(frame);
    else if (node != 0 && (function == id::sdoRequest || function == id::sdoReply) && frame.size == 8)
        takeSdo(frame);
}

} // namespace

std::unique_ptr<BusDecoder> makeDecoder(StationBoard& board) {
    return std::make_unique<CanOpenDecoder>(board);
}

bool isCanOpenTraffic(const TrafficLog& log) {
    std::size_t sure = 0;
    std::size_t foreign = 0;
    std::size_t all = 0;
    const auto judge = [&](const can::Frame& frame) {
        const std::uint32_t function = functionOf(frame.id);
        const bool isState = function == id::heartbeat && frame.size == 1;
        const bool isSure = isState || (frame.id == id::nmt && frame.size == 2) ||
                            (frame.id == id::sync && frame.size <= 1) ||
                            (function == id::sdoRequest && frame.size == 8 && sdo::objectOf(frame).index >= 0x1000);
        const bool hasWrongLength = (function == id::sdoReply || function == id::sdoRequest) && frame.size != 8;
        sure += isSure ? 1 : 0;
        foreign += hasWrongLength ? 1 : 0;
        ++all;
    };
    TrafficLog::Cursor cursor = 0;
    log.read(cursor, [&](ByteView records, Instant) { can::forEachFrame(records, judge); }, 1 << 20);
    return sure > 0 && 20 * foreign <= all && foreign < sure;
}

} // namespace vb::canopen
