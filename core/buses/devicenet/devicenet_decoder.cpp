#include "core/buses/devicenet/devicenet_decoder.h"

#include "core/buses/devicenet/devicenet_link.h"
#include "core/link/family.h"
#include "core/model/byte_arrays.h"

namespace vb::devicenet {
namespace {

/// A fragment's first byte has its kind in the top two bits.
constexpr Byte middleFragment = 0x40;
constexpr Byte acknowledgement = 0xC0;
/// Identifiers from the first of group 2 to the last of group 3 may carry explicit messages.
constexpr std::uint32_t firstExplicitId = 0x400;
constexpr std::uint32_t lastExplicitId = 0x7BF;
/// In the first byte of an address check.
constexpr Byte checkResponse = 0x80;

QString describeRequest(const Request& request) {
    const Path& path = request.path;
    const QString place = QString("@%1:%2:%3").arg(path.objectClass).arg(path.instance).arg(path.attribute.value_or(0));
    const int choice = request.data.empty() ? 0 : request.data.front();
    const QString connection = (choice & pollChoice) != 0 ? Msg::tr("polled I/O") : Msg::tr("explicit messages");
    switch (request.service) {
    case service::get: return Msg::tr("read %1").arg(place);
    case service::set: return Msg::tr("write %1 = %2").arg(place, hexText(request.data));
    case service::allocate: return Msg::tr("allocate %1").arg(connection);
    case service::release: return Msg::tr("release %1").arg(connection);
    default: return Msg::tr("service 0x%1 on %2").arg(hexText(Bytes{request.service}), place);
    }
}

/// The message that an explicit frame completes, if any.
std::optional<ByteView> bodyIn(ByteView frame, Assembler& assembler) {
    if ((frame[0] & header::fragmented) == 0)
        return frame.subspan(1);
    const bool completes =
        frame[1] < acknowledgement && assembler.take(frame.subspan(1)) == Assembler::Outcome::Complete;
    return completes ? std::optional(assembler.message()) : std::nullopt;
}

/// The frames of one poll or of its response.
struct HeardImage {
    int frames = 0;
    ByteBuffer first;
    Assembler assembler;
    bool isWhole = false;

    void take(ByteView frame);
    std::optional<ByteView> image() const;
};

struct HeardNode {
    /// Nothing if the connection was opened before we listened.
    std::optional<Byte> format;
    Assembler requests;
    Assembler responses;
    std::optional<Request> request;
    HeardImage outputs;
    HeardImage inputs;
};

class Monitor final : public BusDecoder {
public:
    explicit Monitor(StationBoard& board) : board_(board) {}

    void feed(ByteView bytes) override {
        can::forEachFrame(bytes, [this](const can::Frame& frame) { onFrame(frame); });
    }
    std::uint64_t badBytes() const override { return junk_; }

private:
    void onFrame(const can::Frame& frame);
    void onExplicit(const can::Frame& frame);
    void onPoll(Byte mac, ByteView data);
    void onExchange(Byte mac, ByteView outputs, ByteView inputs);

    StationBoard& board_;
    std::array<HeardNode, highestMac + 1> nodes_;
    std::uint64_t junk_ = 0;
    Instant lastNoiseReport_;
};

void HeardImage::take(ByteView frame) {
    // Only the connection's size says whether an image is in fragments, and a listener may never learn it.
    isWhole = assembler.take(frame) == Assembler::Outcome::Complete;
    if (++frames == 1)
        first.assign(frame);
}

std::optional<ByteView> HeardImage::image() const {
    if (frames == 1)
        return first.view();
    return frames > 1 && isWhole ? std::optional(assembler.message()) : std::nullopt;
}

void Monitor::onFrame(const can::Frame& frame) {
    if ((frame.id & can::errorFlag) != 0) {
        const bool isJunk = frame.id == (can::errorFlag | can::trouble::junk);
        junk_ += isJunk ? 1 : 0;
        if (board_.now() - lastNoiseReport_ >= 1s) {
            lastNoiseReport_ = board_.now();
            board_.report(-1, BusEvent::Kind::Problem,
                          isJunk ? Msg::tr("junk from the adapter was skipped")
                                 : Msg::tr("the adapter reports an error: are the bit rate and the bus supply right?"));
        }
        return;
    }
    board_.countFrame();
    const Byte mac = macIn(frame.id);
    const ByteView data = frame.data();
    if (board_.showsFrames())
        board_.report(frame.isStandard() ? mac : -1, BusEvent::Kind::Frame,
                      QString("%1  %2").arg(frame.id, 3, 16, QChar('0')).arg(hexText(data)).toUpper());
    if (frame.id == group2(mac, Group2::Poll)) {
        onPoll(mac, data);
    } else if (frame.id == pollResponse(mac)) {
        nodes_.at(mac).inputs.take(data);
    } else if (frame.id == group2(mac, Group2::DuplicateCheck) && !data.empty()) {
        board_.at(mac).listed = true;
        board_.report(mac, data[0] < checkResponse ? BusEvent::Kind::Service : BusEvent::Kind::Problem,
                      data[0] < checkResponse ? Msg::tr("checks that its address is free")
                                              : Msg::tr("its address is claimed twice"));
    } else if (data.size() >= 2 && frame.id >= firstExplicitId && frame.id <= lastExplicitId) {
        onExplicit(frame);
    }
}

void Monitor::onExplicit(const can::Frame& frame) {
    const Byte mac = macIn(frame.id);
    const Byte other = frame.bytes[0] & header::mac;
    const bool inGroup2 = isGroup2(frame.id);
    if (frame.id == group3(mac, ucmmRequest)) {
        board_.at(mac).summary.isMaster = board_.at(mac).listed = true;
        return;
    }
    if (frame.id == group3(mac, ucmmResponse)) {
        if (frame.bytes[1] == (service::allocate | service::response)) {
            nodes_.at(mac).format = std::min<Byte>(frame.bytes[2] & 0x0F, highestFormat);
            board_.report(mac, BusEvent::Kind::Service, Msg::tr("opens a connection for master %1").arg(other));
        }
        return;
    }
    // In group 3 only the service tells who asks.
    if (!inGroup2 && frame.bytes[0] < header::fragmented && frame.bytes[1] < service::response)
        board_.at(mac).summary.isMaster = true;
    const bool asks = inGroup2 ? !isGroup2(frame.id, Group2::Response) : board_.at(mac).summary.isMaster;
    const Byte slave = inGroup2 || !asks ? mac : other;
    HeardNode& peer = nodes_.at(slave);
    const auto body = bodyIn(frame.data(), asks ? peer.requests : peer.responses);
    if (body && asks) {
        StationBoard::Entry& master = board_.at(inGroup2 ? other : mac);
        master.summary.isMaster = master.listed = true;
        // A read's length gives the shortest and the longest format away.
        if (!peer.format && !body->empty() && body->front() == service::get && (body->size() == 4 || body->size() == 6))
            peer.format = static_cast<Byte>(body->size() - 4);
        const auto format = isGroup2(frame.id, Group2::Unconnected) ? std::optional<Byte>(0) : peer.format;
        peer.request = format ? decodeRequest(*body, *format) : std::nullopt;
        if (!peer.request)
            board_.report(slave, BusEvent::Kind::Service, Msg::tr("request %1").arg(hexText(*body)));
    } else if (const auto response =
                   body && peer.request ? decodeResponse(*body, peer.request->service) : std::nullopt) {
        const Request request = *std::exchange(peer.request, std::nullopt);
        board_.at(slave).listed = true;
        if (request.service == service::allocate && response->general == 0 && inGroup2)
            peer.format = static_cast<Byte>(std::min<std::uint32_t>(response->number() & 0x0FU, highestFormat));
        const QString done = request.service == service::get ? hexText(response->data) : Msg::tr("done");
        board_.report(slave, response->general == 0 ? BusEvent::Kind::Service : BusEvent::Kind::Problem,
                      describeRequest(request) + ": " +
                          (response->general == 0 ? done : refusalOf(*response).value().message));
    }
}

void Monitor::onPoll(Byte mac, ByteView data) {
    HeardNode& node = nodes_.at(mac);
    StationBoard::Entry& peer = board_.at(mac);
    const bool continues = node.inputs.frames == 0 && node.outputs.frames > 0 && !node.outputs.isWhole &&
                           node.outputs.first.size() == 8 && !data.empty() && data[0] > middleFragment &&
                           data[0] < acknowledgement;
    if (!continues) {
        const auto inputs = node.inputs.image();
        const auto outputs = node.outputs.image();
        if (node.outputs.frames > 0 && node.inputs.frames == 0) {
            board_.reportNoReply(mac);
        } else if (inputs && outputs) {
            onExchange(mac, *outputs, *inputs);
        }
        for (HeardImage* each : {&node.inputs, &node.outputs}) {
            each->frames = 0;
            each->assembler.reset();
        }
        peer.listed = true;
        ++peer.summary.requests;
    }
    node.outputs.take(data);
}

void Monitor::onExchange(Byte mac, ByteView outputs, ByteView inputs) {
    StationBoard::Entry& peer = board_.at(mac);
    peer.silent = false;
    const IoSizes sizes{inputs.size(), outputs.empty() && peer.sizes ? peer.sizes->outputs : outputs.size()};
    if (!peer.decoder && peer.sizes != sizes)
        board_.chooseDecoder(mac, sizes, [](const Family& family) { return !family.isImported; });
    // What is left of an image after a lost fragment has another size.
    if (peer.decoder && peer.sizes == sizes)
        board_.exchange(mac, outputs, inputs);
}

} // namespace

std::unique_ptr<BusDecoder> makeDecoder(StationBoard& board) {
    return std::make_unique<Monitor>(board);
}

} // namespace vb::devicenet
