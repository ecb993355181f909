#include "core/buses/profibus/protocol/station.h"

#include <utility>

namespace vb::profibus {
namespace {

constexpr std::array<Byte, 3> zeroParameters{};
constexpr std::array<std::size_t, 3> guessedParameterSizes{0, 3, 1};
constexpr Request diagnosisRequest{.sap = Sap::SlaveDiagnosis, .replySize = 6};

} // namespace

Station::Station(StationSetup setup, CyclicClient& client, Byte master, Duration watchdog, Byte minTsdr)
    : setup_(std::move(setup)),
      client_(client),
      master_(master),
      watchdog_(watchdog),
      minTsdr_(minTsdr),
      sizes_(ioSizesOf(setup_.config).value_or(IoSizes())) {}

std::optional<Request> Station::nextRequest(Instant now) {
    // After this long the slave's watchdog has dropped the outputs, or its inputs say nothing of the present.
    if (phase_ == Phase::Exchanging && now - lastData_ > watchdog_)
        restart(Problem::NoUsableData, now);
    if (leaving_ && phase_ != Phase::Exchanging && phase_ != Phase::Released)
        phase_ = phase_ == Phase::Probing ? Phase::Released : Phase::Unlocking;

    switch (phase_) {
    case Phase::Probing:
    case Phase::Starting: return diagnosisRequest;
    case Phase::Parameterising: return parameterRequest(true);
    case Phase::Configuring: return Request{.sap = Sap::CheckConfig, .data = setup_.config};
    case Phase::Exchanging:
        askedDiagnosis_ = wantsDiagnosis_ && !leaving_;
        return askedDiagnosis_ ? diagnosisRequest : exchangeRequest(now);
    case Phase::Unlocking: return parameterRequest(false);
    case Phase::Released: break;
    }
    return std::nullopt;
}

std::optional<Request> Station::replacementRequest(Instant now) {
    if (phase_ != Phase::Exchanging || askedDiagnosis_ || !client_.outputsRevoked(now))
        return std::nullopt;
    const Request request = exchangeRequest(now);
    // The slave may replay its last reply and ignore these outputs, so they do not count as the last ones.
    lastOutputsSent_ = false;
    return request;
}

Request Station::exchangeRequest(Instant now) {
    outputs_.zero(sizes_.outputs);
    client_.writeOutputs(outputs_.span(), now);
    lastOutputsSent_ = leaving_;
    dueAt_ = now + setup_.minInterval;
    return {.data = outputs_.view(), .replySize = sizes_.inputs};
}

Request Station::parameterRequest(bool lock) {
    const ByteView guess = ByteView(zeroParameters).first(guessedParameterSizes.at(parameterGuess_));
    encode(SlaveParameters{.lock = lock,
                           .unlock = !lock,
                           .watchdog = watchdog_,
                           .ident = setup_.ident,
                           .user = setup_.userParameters ? ByteView(*setup_.userParameters) : guess,
                           .minTsdr = minTsdr_},
           parameters_);
    return {.sap = Sap::SetParameters, .data = parameters_.view()};
}

void Station::replied(const Frame& reply, Instant now) {
    switch (phase_) {
    case Phase::Probing:
    case Phase::Starting: diagnosed(reply, now); break;
    // An acknowledgement confirms receipt only. Whether the slave agrees shows in the next diagnosis.
    case Phase::Parameterising: phase_ = Phase::Configuring; break;
    case Phase::Configuring: phase_ = Phase::Starting; break;
    case Phase::Exchanging: askedDiagnosis_ ? diagnosed(reply, now) : exchanged(reply, now); break;
    case Phase::Unlocking: phase_ = Phase::Released; break;
    case Phase::Released: break;
    }
}

void Station::diagnosed(const Frame& reply, Instant now) {
    wantsDiagnosis_ = false;
    const auto diagnosis = parseDiagnosis(reply.data);
    if (!diagnosis) {
        if (phase_ != Phase::Exchanging)
            restart(Problem::NoUsableData, now + restartPause);
        return;
    }
    diagnosis_ = *diagnosis;
    if (diagnosis_.owner.value_or(master_) != master_)
        restart(Problem::OwnedByOther, now + restartPause);
    else if (diagnosis_.ident != setup_.ident)
        restart(Problem::WrongIdent, now + restartPause);
    else if (phase_ == Phase::Probing)
        phase_ = Phase::Parameterising;
    else if (phase_ == Phase::Starting)
        judgeStartUp(now);
    else if (diagnosis_.has(diag::wantsParameters))
        restart(Problem::LeftExchange, now);
}

void Station::judgeStartUp(Instant now) {
    if (diagnosis_.has(diag::parameterFault)) {
        parameterGuess_ = (parameterGuess_ + 1) % guessedParameterSizes.size();
        restart(Problem::ParameterFault, now + restartPause);
    } else if (diagnosis_.has(diag::configFault)) {
        restart(Problem::ConfigFault, now + restartPause);
    } else if (diagnosis_.has(diag::notSupported)) {
        restart(Problem::NotSupported, now + restartPause);
    } else if (diagnosis_.has(diag::wantsParameters)) {
        phase_ = Phase::Parameterising;
    } else if (!diagnosis_.has(diag::notReady | diag::isStatic)) {
        phase_ = Phase::Exchanging;
        problem_ = Problem::None;
        lastData_ = now;
    }
}

void Station::exchanged(const Frame& reply, Instant now) {
    if (reply.kind == FrameKind::Addressed && reply.status() == ReplyStatus::SapNotActive) {
        restart(Problem::LeftExchange, now);
        return;
    }
    wantsDiagnosis_ = reply.announcesDiagnosis();
    if (!reply.isPositive())
        return;
    if (reply.data.size() != sizes_.inputs) {
        wrongInputSize_ = reply.data.size();
        return;
    }
    wrongInputSize_.reset();
    ++cycles_;
    lastData_ = now;
    inputs_.assign(reply.data);
    client_.readInputs(reply.data, now);
    if (lastOutputsSent_) {
        client_.exchangeEnded();
        phase_ = Phase::Unlocking;
    }
}

void Station::restart(Problem problem, Instant retryAt) {
    if (phase_ == Phase::Exchanging)
        client_.exchangeEnded();
    phase_ = leaving_ ? Phase::Released : Phase::Probing;
    problem_ = problem;
    if (problem != Problem::NoUsableData)
        wrongInputSize_.reset();
    dueAt_ = retryAt;
    wantsDiagnosis_ = false;
}

} // namespace vb::profibus
