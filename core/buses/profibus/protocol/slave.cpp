#include "core/buses/profibus/protocol/slave.h"

namespace vb::profibus {

Slave::Slave(Byte address, SlaveApplication& application) : address_(address), application_(application) {
    reset();
}

void Slave::reset() {
    identity_ = application_.identity();
    sizes_ = ioSizesOf(identity_.config).value_or(IoSizes());
    state_ = State::WaitParameters;
    owner_.reset();
    lastCount_.reset();
    faults_ = 0;
}

void Slave::advance(Instant now) {
    if (owner_ && watchdog_ > 0ms && now - lastRequest_ > watchdog_) {
        application_.advance(lastRequest_ + watchdog_);
        leave(true);
    }
    application_.advance(now);
}

void Slave::leave(bool byWatchdog) {
    if (state_ == State::DataExchange)
        application_.outputsDropped(byWatchdog);
    state_ = State::WaitParameters;
    owner_.reset();
}

ByteView Slave::handle(const Frame& request, Instant now) {
    if (!request.isRequest() || (request.destination != address_ && request.destination != broadcastAddress))
        return {};
    advance(now);
    reply_.clear();
    if (request.isUnacknowledged() || request.destination == broadcastAddress) {
        globalControl(request);
        return {};
    }
    if (request.isExchange()) {
        const std::pair count(request.source, (request.function & fc::countBit) != 0);
        if ((request.function & fc::countValid) == 0 || lastCount_ != count) {
            lastCount_ = count;
            serve(request);
            storedReply_ = reply_;
        }
        reply_ = storedReply_;
    } else {
        reply(request, request.service() == fc::fdlStatus ? ReplyStatus::Ok : ReplyStatus::SapNotActive);
    }
    if (owner_ == request.source)
        lastRequest_ = now;
    return reply_.view();
}

void Slave::serve(const Frame& request) {
    if (!request.destinationSap) {
        exchange(request);
        return;
    }
    const Sap sap = *request.destinationSap;
    if (sap == Sap::SlaveDiagnosis)
        diagnose(request);
    else if (sap == Sap::GetConfig)
        reply(request, ReplyStatus::Data, identity_.config);
    else if (sap == Sap::SetParameters)
        setParameters(request);
    else if (sap == Sap::CheckConfig)
        checkConfig(request);
    else if (sap == Sap::SetSlaveAddress)
        setAddress(request);
    else if ((sap == Sap::ReadInputs || sap == Sap::ReadOutputs) && state_ == State::DataExchange)
        reply(request, ReplyStatus::Data, sap == Sap::ReadInputs ? inputs_.view() : outputs_.view());
    else
        reply(request, ReplyStatus::SapNotActive);
}

void Slave::exchange(const Frame& request) {
    const bool fromOwner = state_ == State::DataExchange && owner_ == request.source;
    if (!fromOwner || request.data.size() != sizes_.outputs) {
        if (fromOwner)
            leave(false);
        reply(request, ReplyStatus::SapNotActive);
        return;
    }
    cleared_ ? outputs_.zero(sizes_.outputs) : outputs_.assign(request.data);
    inputs_.zero(sizes_.inputs);
    application_.exchange(outputs_.view(), inputs_.span());
    if (!reportedDiagnosis_.equals(application_.diagnosis()))
        reply(request, ReplyStatus::DataAndDiagnosis, inputs_.view());
    else if (inputs_.empty())
        acknowledge();
    else
        reply(request, ReplyStatus::Data, inputs_.view());
}

void Slave::setParameters(const Frame& request) {
    acknowledge();
    if (owner_.value_or(request.source) != request.source)
        return;
    const auto parameters = parseParameters(request.data);
    if (parameters && !parameters->lock && !parameters->unlock)
        return;
    leave(false);
    faults_ = 0;
    if (parameters && parameters->unlock)
        return;
    if (!parameters || parameters->ident != identity_.ident || parameters->user.size() != identity_.userParameterSize) {
        faults_ = diag::parameterFault;
    } else if (parameters->wantsSyncOrFreeze) {
        faults_ = diag::notSupported;
    } else {
        state_ = State::WaitConfig;
        owner_ = request.source;
        watchdog_ = parameters->watchdog;
        groups_ = parameters->groups;
        cleared_ = false;
        application_.parameterised(parameters->user);
    }
}

void Slave::checkConfig(const Frame& request) {
    acknowledge();
    if (owner_ != request.source)
        return;
    if (std::ranges::equal(request.data, identity_.config)) {
        state_ = State::DataExchange;
    } else {
        leave(false);
        faults_ = diag::configFault;
    }
}

void Slave::setAddress(const Frame& request) {
    if (!identity_.addressSettable || state_ != State::WaitParameters) {
        reply(request, ReplyStatus::SapNotActive);
        return;
    }
    acknowledge();
    if (request.data.size() >= 4 && request.data[0] < highestAddress &&
        load(request.data.subspan(1, 2)) == identity_.ident)
        address_ = request.data[0];
}

void Slave::globalControl(const Frame& request) {
    if (request.destinationSap != Sap::GlobalControl || owner_ != request.source || request.data.size() != 2 ||
        (request.data[1] != 0 && (request.data[1] & groups_) == 0))
        return;
    cleared_ = (request.data[0] & globalClear) != 0;
    if (cleared_)
        application_.outputsDropped(false);
}

void Slave::diagnose(const Frame& request) {
    Diagnosis diagnosis{.flags = diag::alwaysSet | faults_, .owner = owner_, .ident = identity_.ident};
    diagnosis.blocks.assign(application_.diagnosis());
    reportedDiagnosis_ = diagnosis.blocks;
    diagnosis.flags |= state_ != State::DataExchange ? diag::notReady : 0;
    diagnosis.flags |= state_ == State::WaitParameters ? diag::wantsParameters : 0;
    diagnosis.flags |= owner_ && watchdog_ > 0ms ? diag::watchdogOn : 0;
    diagnosis.flags |= diagnosis.blocks.empty() ? 0 : diag::extended;
    ByteBuffer data;
    encode(diagnosis, data);
    reply(request, ReplyStatus::Data, data.view());
}

void Slave::reply(const Frame& request, ReplyStatus status, ByteView data) {
    encode(Frame{.destination = request.source,
                 .source = address_,
                 .function = static_cast<Byte>(status),
                 .destinationSap = data.empty() ? std::nullopt : request.sourceSap,
                 .sourceSap = data.empty() ? std::nullopt : request.destinationSap,
                 .data = data},
           reply_);
}

void Slave::acknowledge() {
    encode(Frame{.kind = FrameKind::ShortAcknowledge}, reply_);
}

} // namespace vb::profibus
