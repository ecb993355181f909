#include "core/link/bus_monitor.h"

#include "core/buses/profibus/profibus_text.h"

namespace vb {
namespace {

using profibus::Frame;
using profibus::FrameKind;
using profibus::Sap;
using EventKind = BusEvent::Kind;

/// Longer than any pause that an adapter puts inside a frame.
constexpr Duration burstGap = 100ms;

} // namespace

void BusMonitor::report(int address, EventKind kind, QString text) {
    if (events_.size() == eventLimit)
        events_.pop_front();
    events_.push_back({toSeconds(now_ - start_.value_or(now_)), address, kind, std::move(text)});
}

bool BusMonitor::follow(const TrafficLog& log, std::size_t limit) {
    const TrafficLog::Cursor before = cursor_;
    if (!log.read(cursor_, [this](ByteView bytes, Instant when) { feed(bytes, when); }, limit))
        report(-1, EventKind::Problem, Msg::tr("the monitor fell behind, and some traffic was skipped"));
    return cursor_ != before;
}

void BusMonitor::feed(ByteView bytes, Instant when) {
    const auto take = [this](const Frame& frame) { onFrame(frame); };
    if (when - now_ > burstGap)
        parser_.flush(take);
    now_ = when;
    start_ = start_.value_or(when);
    if (options_.onCan) {
        can::forEachFrame(bytes, [this](const can::Frame& frame) { onCanFrame(frame); });
        return;
    }
    parser_.feed(bytes, take);
    if (badBytes() != reportedBadBytes_ && (reportedBadBytes_ == 0 || now_ - lastNoiseReport_ >= 1s)) {
        lastNoiseReport_ = now_;
        const std::uint64_t count = badBytes() - std::exchange(reportedBadBytes_, badBytes());
        report(-1, EventKind::Problem,
               frames_ == 0 ? Msg::tr("%1 bytes that form no frames: is the baud rate right?").arg(count)
                            : Msg::tr("%1 bytes that form no frames were skipped").arg(count));
    }
}

void BusMonitor::idle(Instant now) {
    if (now - now_ > burstGap)
        parser_.flush([this](const Frame& frame) { onFrame(frame); });
    for (const Peer& peer : peers_)
        if (peer.decoder && now - peer.lastExchange > 1s)
            for (const DevicePtr& device : peer.decoder->devices())
                device->process().linkLost();
}

void BusMonitor::onFrame(const Frame& frame) {
    ++frames_;
    const bool asks = frame.isRequest() || frame.kind == FrameKind::Token;
    if (asks)
        giveUpWaiting();
    if (options_.frames) {
        const int station = frame.kind == FrameKind::Addressed ? frame.source : pending_.value_or(Pending()).address;
        report(asks ? frame.destination : station, EventKind::Frame, (asks ? "→ " : "← ") + hexText(frame.raw));
    }
    if (asks) {
        Peer& master = peers_.at(frame.source);
        if (!std::exchange(master.summary.isMaster, true))
            report(frame.source, EventKind::Service, Msg::tr("is a master"));
        master.listed = true;
        if (frame.isRequest())
            onRequest(frame);
    } else if (pending_ && (frame.kind == FrameKind::ShortAcknowledge || frame.source == pending_->address)) {
        const Pending request = *pending_;
        pending_.reset();
        onReply(frame, request);
    }
}

void BusMonitor::giveUpWaiting() {
    // Masters ask empty addresses for their status all the time.
    if (const auto request = std::exchange(pending_, std::nullopt); request && !request->isStatusRequest) {
        Peer& peer = peers_.at(request->address);
        ++peer.summary.unanswered;
        if (!std::exchange(peer.silent, true))
            report(request->address, EventKind::Problem, Msg::tr("no reply"));
    }
}

void BusMonitor::onRequest(const Frame& request) {
    if (request.isUnacknowledged() || request.destination == profibus::broadcastAddress) {
        if (request.destinationSap == Sap::GlobalControl && !request.data.empty() &&
            std::exchange(lastGlobalControl_, request.data[0]) != request.data[0])
            report(request.source, EventKind::Service,
                   (request.data[0] & profibus::globalClear) != 0 ? Msg::tr("tells its slaves to clear their outputs")
                                                                  : Msg::tr("tells its slaves to operate"));
        return;
    }
    pending_ = {request.destination, request.destinationSap, !request.isExchange()};
    if (!request.isExchange())
        return;
    Peer& peer = peers_.at(request.destination);
    peer.listed = true;
    ++peer.summary.requests;
    outputs_.assign(request.data);
    const std::pair count(request.source, request.function);
    if (std::exchange(peer.lastRequest, count) == count && (request.function & profibus::fc::countValid) != 0)
        ++peer.summary.retries;
    else if (request.destinationSap)
        describeService(request);
}

void BusMonitor::describeService(const Frame& request) {
    const auto say = [&](const QString& text) { report(request.destination, EventKind::Service, text); };
    if (request.destinationSap == Sap::CheckConfig) {
        say(Msg::tr("configuration %1").arg(hexText(request.data)));
        peers_.at(request.destination).config.assign(request.data.begin(), request.data.end());
    } else if (request.destinationSap == Sap::SetSlaveAddress && !request.data.empty()) {
        say(Msg::tr("is asked to take the address %1").arg(request.data[0]));
    } else if (const auto parameters = profibus::parseParameters(request.data);
               parameters && request.destinationSap == Sap::SetParameters) {
        const QString watchdog =
            parameters->watchdog > 0ms ? Msg::tr("%1 ms").arg(parameters->watchdog / 1ms) : Msg::tr("off");
        say(parameters->unlock ? Msg::tr("released by master %1").arg(request.source)
                               : Msg::tr("claimed by master %1: ident %2, watchdog %3")
                                     .arg(QString::number(request.source), identText(parameters->ident), watchdog));
    }
}

void BusMonitor::onReply(const Frame& reply, const Pending& request) {
    Peer& peer = peers_.at(request.address);
    peer.listed = true;
    peer.silent = false;
    if (request.isStatusRequest)
        return;
    if (!reply.isPositive())
        report(request.address, EventKind::Problem,
               reply.status() == profibus::ReplyStatus::SapNotActive
                   ? Msg::tr("refuses: not in a state to serve this request")
                   : Msg::tr("refuses: no resource, or an error"));
    else if (!request.sap)
        onExchange(request.address, reply.data);
    else if (request.sap == Sap::SlaveDiagnosis)
        onDiagnosis(request.address, reply.data);
}

void BusMonitor::onDiagnosis(Byte address, ByteView data) {
    Peer& peer = peers_.at(address);
    const auto diagnosis = profibus::parseDiagnosis(data);
    if (!diagnosis || std::ranges::equal(data, peer.lastDiagnosis))
        return;
    peer.lastDiagnosis.assign(data.begin(), data.end());
    if (std::exchange(peer.summary.ident, diagnosis->ident) != diagnosis->ident)
        peer.sizes.reset();
    QStringList words{describeFlags(*diagnosis)};
    for (const profibus::DiagnosisBlock& block : profibus::splitDiagnosis(diagnosis->blocks.view()))
        words << describeBlock(block);
    words.removeAll({});
    namespace diag = profibus::diag;
    const bool isProblem = diagnosis->has(diag::extended | diag::parameterFault | diag::configFault);
    report(address, isProblem ? EventKind::Problem : EventKind::Service,
           Msg::tr("diagnosis: %1").arg(words.join("; ")));
}

void BusMonitor::onExchange(Byte address, ByteView inputs) {
    Peer& peer = peers_.at(address);
    const profibus::IoSizes sizes{inputs.size(), outputs_.size()};
    // A master in Clear sends no outputs to a fail-safe slave.
    if (sizes.outputs == 0 && peer.sizes && peer.sizes->inputs == sizes.inputs)
        outputs_.zero(peer.sizes->outputs);
    else if (peer.sizes != sizes)
        chooseDecoder(address, sizes);
    peer.lastExchange = now_;
    if (!peer.decoder)
        return;
    peer.decoder->exchange(outputs_.view(), inputs, now_, sentences_);
    for (const QString& sentence : std::as_const(sentences_))
        report(address, EventKind::Device, sentence);
    sentences_.clear();
}

void BusMonitor::chooseDecoder(Byte address, profibus::IoSizes sizes) {
    Peer& peer = peers_.at(address);
    peer.sizes = sizes;
    peer.decoder.reset();
    peer.summary.family = peer.summary.model = {};
    const auto named = options_.families.find(address);
    for (const Family& family : families_) {
        // Sizes alone are weak evidence: the shortest telegrams would fit any small device.
        const StationInfo seen{.ident = peer.summary.ident.value_or(0), .config = peer.config};
        const bool likely = peer.summary.ident ? family.recognises(seen) : sizes.inputs >= 12 || options_.onCan;
        if (!family.observe || family.onCan != options_.onCan ||
            !(named != options_.families.end() ? named->second == family.key : likely))
            continue;
        peer.decoder =
            family.observe({.family = family.key, .model = family.model, .address = address, .link = options_.source},
                           sizes, options_.assumptions);
        if (peer.decoder) {
            peer.summary.family = family.key;
            peer.summary.model = family.model;
            break;
        }
    }
    const QString exchange = Msg::tr("data exchange, %1 bytes out and %2 in").arg(sizes.outputs).arg(sizes.inputs);
    report(address, EventKind::Service,
           peer.decoder ? Msg::tr("%1; read as %2").arg(exchange, peer.summary.model) : exchange);
}

std::map<int, StationSummary> BusMonitor::stations() const {
    std::map<int, StationSummary> listed;
    for (std::size_t address = 0; address < peers_.size(); ++address)
        if (peers_.at(address).listed)
            listed[static_cast<int>(address)] = peers_.at(address).summary;
    return listed;
}

std::vector<DevicePtr> BusMonitor::devices() const {
    std::vector<DevicePtr> all;
    for (const Peer& peer : peers_)
        if (peer.decoder)
            std::ranges::copy(peer.decoder->devices(), std::back_inserter(all));
    return all;
}

} // namespace vb
