#include "core/buses/devicenet/devicenet_link.h"
#include "core/buses/profibus/profibus_text.h"
#include "core/link/bus_monitor.h"

namespace vb {
namespace {

using devicenet::Group2;

QString describeRequest(const devicenet::Request& request) {
    const devicenet::Path& path = request.path;
    const QString place = QString("@%1:%2:%3").arg(path.objectClass).arg(path.instance).arg(path.attribute.value_or(0));
    const int choice = request.data.empty() ? 0 : request.data.front();
    const QString connection =
        (choice & devicenet::pollChoice) != 0 ? Msg::tr("polled I/O") : Msg::tr("explicit messages");
    switch (request.service) {
    case devicenet::service::get: return Msg::tr("read %1").arg(place);
    case devicenet::service::set: return Msg::tr("write %1 = %2").arg(place, hexText(request.data));
    case devicenet::service::allocate: return Msg::tr("allocate %1").arg(connection);
    case devicenet::service::release: return Msg::tr("release %1").arg(connection);
    default: return Msg::tr("service 0x%1 on %2").arg(hexText(Bytes{request.service}), place);
    }
}

/// The message that an explicit frame completes, if any.
std::optional<ByteView> bodyIn(ByteView frame, devicenet::Assembler& assembler) {
    if ((frame[0] & devicenet::header::fragmented) == 0)
        return frame.subspan(1);
    const bool completes =
        frame[1] < 0xC0 && assembler.take(frame.subspan(1)) == devicenet::Assembler::Outcome::Complete;
    return completes ? std::optional(assembler.message()) : std::nullopt;
}

} // namespace

void BusMonitor::CanImage::take(ByteView frame) {
    // Only the connection's size says whether an image is in fragments, and a listener may never learn it.
    isWhole = assembler.take(frame) == devicenet::Assembler::Outcome::Complete;
    if (++frames == 1)
        first.assign(frame);
}

std::optional<ByteView> BusMonitor::CanImage::image() const {
    if (frames == 1)
        return first.view();
    return frames > 1 && isWhole ? std::optional(assembler.message()) : std::nullopt;
}

void BusMonitor::onCanFrame(const can::Frame& frame) {
    if ((frame.id & can::errorFlag) != 0) {
        const bool isJunk = frame.id == (can::errorFlag | can::trouble::junk);
        canJunk_ += isJunk ? 1 : 0;
        if (now_ - lastNoiseReport_ >= 1s) {
            lastNoiseReport_ = now_;
            report(-1, BusEvent::Kind::Problem,
                   isJunk ? Msg::tr("junk from the adapter was skipped")
                          : Msg::tr("the adapter reports an error: are the bit rate and the bus supply right?"));
        }
        return;
    }
    ++frames_;
    const Byte mac = devicenet::macIn(frame.id);
    const ByteView data = frame.data();
    if (options_.frames)
        report(frame.isStandard() ? mac : -1, BusEvent::Kind::Frame,
               QString("%1  %2").arg(frame.id, 3, 16, QChar('0')).arg(hexText(data)).toUpper());
    if (frame.id == devicenet::group2(mac, Group2::Poll)) {
        onCanPoll(mac, data);
    } else if (frame.id == devicenet::pollResponse(mac)) {
        canPeers_.at(mac).inputs.take(data);
    } else if (frame.id == devicenet::group2(mac, Group2::DuplicateCheck) && !data.empty()) {
        peers_.at(mac).listed = true;
        report(mac, data[0] < 0x80 ? BusEvent::Kind::Service : BusEvent::Kind::Problem,
               data[0] < 0x80 ? Msg::tr("checks that its address is free") : Msg::tr("its address is claimed twice"));
    } else if (data.size() >= 2 && frame.id >= 0x400 && frame.id < 0x7C0) {
        onCanExplicit(frame);
    }
}

void BusMonitor::onCanExplicit(const can::Frame& frame) {
    const Byte mac = devicenet::macIn(frame.id);
    const Byte other = frame.bytes[0] & devicenet::header::mac;
    const bool inGroup2 = devicenet::isGroup2(frame.id);
    if (frame.id == devicenet::group3(mac, devicenet::ucmmRequest)) {
        peers_.at(mac).summary.isMaster = peers_.at(mac).listed = true;
        return;
    }
    if (frame.id == devicenet::group3(mac, devicenet::ucmmResponse)) {
        if (frame.bytes[1] == (devicenet::service::allocate | devicenet::service::response)) {
            canPeers_.at(mac).format = std::min<Byte>(frame.bytes[2] & 0x0F, devicenet::highestFormat);
            report(mac, BusEvent::Kind::Service, Msg::tr("opens a connection for master %1").arg(other));
        }
        return;
    }
    // In group 3 only the service tells who asks.
    if (!inGroup2 && frame.bytes[0] < devicenet::header::fragmented && frame.bytes[1] < devicenet::service::response)
        peers_.at(mac).summary.isMaster = true;
    const bool asks = inGroup2 ? !devicenet::isGroup2(frame.id, Group2::Response) : peers_.at(mac).summary.isMaster;
    const Byte slave = inGroup2 || !asks ? mac : other;
    CanPeer& peer = canPeers_.at(slave);
    const auto body = bodyIn(frame.data(), asks ? peer.requests : peer.responses);
    if (body && asks) {
        Peer& master = peers_.at(inGroup2 ? other : mac);
        master.summary.isMaster = master.listed = true;
        // A read's length gives the shortest and the longest format away.
        if (!peer.format && !body->empty() && body->front() == devicenet::service::get &&
            (body->size() == 4 || body->size() == 6))
            peer.format = static_cast<Byte>(body->size() - 4);
        const auto format = devicenet::isGroup2(frame.id, Group2::Unconnected) ? std::optional<Byte>(0) : peer.format;
        peer.request = format ? devicenet::decodeRequest(*body, *format) : std::nullopt;
        if (!peer.request)
            report(slave, BusEvent::Kind::Service, Msg::tr("request %1").arg(hexText(*body)));
    } else if (const auto response =
                   body && peer.request ? devicenet::decodeResponse(*body, peer.request->service) : std::nullopt) {
        const devicenet::Request request = *std::exchange(peer.request, std::nullopt);
        peers_.at(slave).listed = true;
        if (request.service == devicenet::service::allocate && response->general == 0 && inGroup2)
            peer.format =
                static_cast<Byte>(std::min<std::uint32_t>(response->number() & 0x0FU, devicenet::highestFormat));
        const QString done = request.service == devicenet::service::get ? hexText(response->data) : Msg::tr("done");
        report(slave, response->general == 0 ? BusEvent::Kind::Service : BusEvent::Kind::Problem,
               describeRequest(request) + ": " +
                   (response->general == 0 ? done : devicenet::refusalOf(*response).value().message));
    }
}

void BusMonitor::onCanPoll(Byte mac, ByteView data) {
    CanPeer& can = canPeers_.at(mac);
    Peer& peer = peers_.at(mac);
    const bool continues = can.inputs.frames == 0 && can.outputs.frames > 0 && !can.outputs.isWhole &&
                           can.outputs.first.size() == 8 && !data.empty() && data[0] > 0x40 && data[0] < 0xC0;
    if (!continues) {
        const auto inputs = can.inputs.image();
        const auto outputs = can.outputs.image();
        if (can.outputs.frames > 0 && can.inputs.frames == 0) {
            ++peer.summary.unanswered;
            if (!std::exchange(peer.silent, true))
                report(mac, BusEvent::Kind::Problem, Msg::tr("no reply"));
        } else if (inputs && outputs) {
            onCanExchange(mac, *outputs, *inputs);
        }
        for (CanImage* each : {&can.inputs, &can.outputs}) {
            each->frames = 0;
            each->assembler.reset();
        }
        peer.listed = true;
        ++peer.summary.requests;
    }
    can.outputs.take(data);
}

void BusMonitor::onCanExchange(Byte mac, ByteView outputs, ByteView inputs) {
    Peer& peer = peers_.at(mac);
    peer.silent = false;
    const profibus::IoSizes sizes{inputs.size(), outputs.empty() && peer.sizes ? peer.sizes->outputs : outputs.size()};
    if (!peer.decoder && peer.sizes != sizes)
        chooseDecoder(mac, sizes);
    // What is left of an image after a lost fragment has another size.
    if (!peer.decoder || peer.sizes != sizes)
        return;
    peer.lastExchange = now_;
    peer.decoder->exchange(outputs, inputs, now_, sentences_);
    for (const QString& sentence : std::exchange(sentences_, {}))
        report(mac, BusEvent::Kind::Device, sentence);
}

} // namespace vb
