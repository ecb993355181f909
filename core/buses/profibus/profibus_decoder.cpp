#include "core/buses/profibus/profibus_decoder.h"

#include "core/buses/profibus/profibus_text.h"
#include "core/buses/profibus/protocol/frame.h"
#include "core/link/family.h"

namespace vb::profibus {
namespace {

using EventKind = BusEvent::Kind;

class Monitor final : public BusDecoder {
public:
    explicit Monitor(StationBoard& board) : board_(board) {}

    void pause(Duration length) override;
    void feed(ByteView bytes) override;
    std::uint64_t badBytes() const override { return parser_.garbageBytes() + parser_.strayBytes(); }

private:
    struct Heard {
        /// Source and function of the last request, by which a retry is known.
        std::pair<Byte, Byte> lastRequest;
        /// Empty unless its start-up was heard.
        Bytes config;
        Bytes lastDiagnosis;
    };

    struct Pending {
        Byte address = 0;
        std::optional<Sap> sap;
        bool isStatusRequest = false;
    };

    void onFrame(const Frame& frame);
    void onRequest(const Frame& request);
    void onReply(const Frame& reply, const Pending& request);
    void onExchange(Byte address, ByteView inputs);
    void onDiagnosis(Byte address, ByteView data);
    void describeService(const Frame& request);
    void giveUpWaiting();

    StationBoard& board_;
    FrameParser parser_;
    std::array<Heard, broadcastAddress + 1> heard_;
    std::optional<Pending> pending_;
    ByteBuffer outputs_;
    std::optional<Byte> lastGlobalControl_;
    std::uint64_t reportedBadBytes_ = 0;
    Instant lastNoiseReport_;
};

void Monitor::pause(Duration length) {
    // Longer than any pause that an adapter puts inside a frame.
    constexpr Duration burstGap = 100ms;
    if (length > burstGap)
        parser_.flush([this](const Frame& frame) { onFrame(frame); });
}

void Monitor::feed(ByteView bytes) {
    parser_.feed(bytes, [this](const Frame& frame) { onFrame(frame); });
    const std::uint64_t count = badBytes() - reportedBadBytes_;
    if (count == 0 || (reportedBadBytes_ != 0 && board_.now() - lastNoiseReport_ < 1s))
        return;
    lastNoiseReport_ = board_.now();
    reportedBadBytes_ = badBytes();
    board_.report(-1, EventKind::Problem,
                  board_.frames() == 0 ? Msg::tr("%1 bytes that form no frames: is the baud rate right?").arg(count)
                                       : Msg::tr("%1 bytes that form no frames were skipped").arg(count));
}

void Monitor::onFrame(const Frame& frame) {
    board_.countFrame();
    const bool asks = frame.isRequest() || frame.kind == FrameKind::Token;
    if (asks)
        giveUpWaiting();
    if (board_.showsFrames()) {
        const int station = frame.kind == FrameKind::Addressed ? frame.source : pending_.value_or(Pending()).address;
        board_.report(asks ? frame.destination : station, EventKind::Frame, (asks ? "→ " : "← ") + hexText(frame.raw));
    }
    if (asks) {
        StationBoard::Entry& master = board_.at(frame.source);
        if (!std::exchange(master.summary.isMaster, true))
            board_.report(frame.source, EventKind::Service, Msg::tr("is a master"));
        master.listed = true;
        if (frame.isRequest())
            onRequest(frame);
    } else if (pending_ && (frame.kind == FrameKind::ShortAcknowledge || frame.source == pending_->address)) {
        const Pending request = *pending_;
        pending_.reset();
        onReply(frame, request);
    }
}

void Monitor::giveUpWaiting() {
    // Masters ask empty addresses for their status all the time.
    if (pending_ && !pending_->isStatusRequest)
        board_.reportNoReply(pending_->address);
    pending_.reset();
}

void Monitor::onRequest(const Frame& request) {
    if (request.isUnacknowledged() || request.destination == broadcastAddress) {
        if (request.destinationSap == Sap::GlobalControl && !request.data.empty() &&
            std::exchange(lastGlobalControl_, request.data[0]) != request.data[0])
            board_.report(request.source, EventKind::Service,
                          (request.data[0] & globalClear) != 0 ? Msg::tr("tells its slaves to clear their outputs")
                                                               : Msg::tr("tells its slaves to operate"));
        return;
    }
    pending_ = {request.destination, request.destinationSap, !request.isExchange()};
    if (!request.isExchange())
        return;
    StationBoard::Entry& peer = board_.at(request.destination);
    peer.listed = true;
    ++peer.summary.requests;
    outputs_.assign(request.data);
    const std::pair count(request.source, request.function);
    if (std::exchange(heard_.at(request.destination).lastRequest, count) == count &&
        (request.function & fc::countValid) != 0)
        ++peer.summary.retries;
    else if (request.destinationSap)
        describeService(request);
}

void Monitor::describeService(const Frame& request) {
    const auto say = [&](const QString& text) { board_.report(request.destination, EventKind::Service, text); };
    if (request.destinationSap == Sap::CheckConfig) {
        say(Msg::tr("configuration %1").arg(hexText(request.data)));
        heard_.at(request.destination).config.assign(request.data.begin(), request.data.end());
    } else if (request.destinationSap == Sap::SetSlaveAddress && !request.data.empty()) {
        say(Msg::tr("is asked to take the address %1").arg(request.data[0]));
    } else if (const auto parameters = parseParameters(request.data);
               parameters && request.destinationSap == Sap::SetParameters) {
        const QString watchdog =
            parameters->watchdog > 0ms ? Msg::tr("%1 ms").arg(parameters->watchdog / 1ms) : Msg::tr("off");
        say(parameters->unlock ? Msg::tr("released by master %1").arg(request.source)
                               : Msg::tr("claimed by master %1: ident %2, watchdog %3")
                                     .arg(QString::number(request.source), identText(parameters->ident), watchdog));
    }
}

void Monitor::onReply(const Frame& reply, const Pending& request) {
    StationBoard::Entry& peer = board_.at(request.address);
    peer.listed = true;
    peer.silent = false;
    if (request.isStatusRequest)
        return;
    if (!reply.isPositive())
        board_.report(request.address, EventKind::Problem,
                      reply.status() == ReplyStatus::SapNotActive
                          ? Msg::tr("refuses: not in a state to serve this request")
                          : Msg::tr("refuses: no resource, or an error"));
    else if (!request.sap)
        onExchange(request.address, reply.data);
    else if (request.sap == Sap::SlaveDiagnosis)
        onDiagnosis(request.address, reply.data);
}

void Monitor::onDiagnosis(Byte address, ByteView data) {
    StationBoard::Entry& peer = board_.at(address);
    const auto diagnosis = parseDiagnosis(data);
    if (!diagnosis || std::ranges::equal(data, heard_.at(address).lastDiagnosis))
        return;
    heard_.at(address).lastDiagnosis.assign(data.begin(), data.end());
    if (std::exchange(peer.summary.ident, diagnosis->ident) != diagnosis->ident)
        peer.sizes.reset();
    QStringList words{describeFlags(*diagnosis)};
    for (const DiagnosisBlock& block : splitDiagnosis(diagnosis->blocks.view()))
        words << describeBlock(block);
    words.removeAll({});

    const bool isProblem = diagnosis->has(diag::extended | diag::parameterFault | diag::configFault);
    board_.report(address, isProblem ? EventKind::Problem : EventKind::Service,
                  Msg::tr("diagnosis: %1").arg(words.join("; ")));
}

void Monitor::onExchange(Byte address, ByteView inputs) {
    const StationBoard::Entry& peer = board_.at(address);
    const IoSizes sizes{inputs.size(), outputs_.size()};
    const auto isLikely = [&](const Family& family) {
        if (peer.summary.ident)
            return family.recognises({.ident = *peer.summary.ident, .config = heard_.at(address).config});
        // Sizes alone are weak evidence: the shortest telegrams would fit any small device.
        return sizes.inputs >= 12 && !family.isImported;
    };
    // A master in Clear sends no outputs to a fail-safe slave.
    if (sizes.outputs == 0 && peer.sizes && peer.sizes->inputs == sizes.inputs)
        outputs_.zero(peer.sizes->outputs);
    else if (peer.sizes != sizes)
        board_.chooseDecoder(address, sizes, isLikely);
    board_.exchange(address, outputs_.view(), inputs);
}

} // namespace

std::unique_ptr<BusDecoder> makeDecoder(StationBoard& board) {
    return std::make_unique<Monitor>(board);
}

} // namespace vb::profibus
