#include "core/buses/canopen/protocol/slave.h"

namespace vb::canopen {

Slave::Slave(Byte nodeId, SlaveApplication& application)
    : memory{.nodeId = nodeId, .storedNodeId = nodeId, .serialNumber = 0x100U | nodeId},
      application_(application),
      traits_(application.traits()),
      sdo_(*this, traits_.sdo) {
    resume();
}

void Slave::resume() {
    pendingNodeId_ = memory.nodeId;
    listObjects();
    readPdos();
    application_.noteOperational(memory.state == NodeState::Operational);
}

void Slave::restart() {
    pendingNodeId_ = memory.storedNodeId;
    isConfiguring_ = false;
    memory.program.runs = memory.program.isValid;
    announced_ = 0;
    history_.clear();
    resetCommunication();
}

void Slave::resetCommunication() {
    memory.nodeId = pendingNodeId_;
    memory.working = memory.stored;
    memory.state = NodeState::PreOperational;
    sdo_.reset();
    guards_.clear();
    awaitingSync_.clear();
    guardToggle_ = false;
    owesBootUp_ = true;
    resume();
}

void Slave::enter(NodeState state) {
    memory.state = state;
    application_.noteOperational(state == NodeState::Operational);
    if (state != NodeState::Operational)
        std::erase_if(guards_, [](const auto& each) { return Pdo::isSetting(each.first); });
}

void Slave::takeNmt(Nmt command) {
    switch (command) {
    case Nmt::Start: enter(memory.program.runs ? NodeState::Operational : NodeState::PreOperational); break;
    case Nmt::PreOperational: enter(NodeState::PreOperational); break;
    case Nmt::Stop:
        enter(NodeState::Stopped);
        application_.communicationLost(0);
        break;
    case Nmt::ResetNode:
        application_.powerOn();
        resetCommunication();
        break;
    case Nmt::ResetCommunication:
        application_.communicationLost(0);
        resetCommunication();
        break;
    }
}

void Slave::receive(const can::Frame& frame, can::Outbox& out, Instant now) {
    if (frame.id == id::lssRequest && frame.size == 8)
        takeLss(frame, out);
    const Byte node = memory.nodeId;
    if (node == noNodeId)
        return;
    watchGuards(now);
    if (frame.id == id::nmt && frame.size == 2 && (frame.bytes[1] == node || frame.bytes[1] == 0)) {
        takeNmt(static_cast<Nmt>(frame.bytes[0]));
    } else if (frame.id == id::sdoRequest + node && memory.state != NodeState::Stopped) {
        application_.advance(now);
        sdo_.receive(frame, out);
    } else if (frame.id == ((id::heartbeat + node) | can::remoteFlag) && traits_.hasGuarding) {
        out.add(can::Frame(id::heartbeat + node,
                           {static_cast<Byte>(static_cast<Byte>(memory.state) | (guardToggle_ ? guardToggle : 0))}));
        guardToggle_ = !guardToggle_;
        if (const Duration life = value(object::guardTime) * value(object::lifeFactor) * 1ms; life > 0ms)
            guards_[object::lifeFactor] = {now + life, Emergency::guardLost};
    } else if (functionOf(frame.id) == id::heartbeat) {
        for (int sub = 1; std::cmp_less_equal(sub, value(object::consumerTimes)); ++sub)
            if (const std::uint32_t entry = value(object::consumerTimes.at(sub));
                entry >> 16U == nodeOf(frame.id) && (entry & 0xFFFFU) != 0)
                guards_[object::consumerTimes.at(sub)] = {now + (entry & 0xFFFFU) * 1ms, Emergency::guardLost};
    } else if (memory.state == NodeState::Operational && frame.id == id::sync) {
        takeSync(out, now);
    } else if (memory.state == NodeState::Operational) {
        for (const Pdo& pdo : pdos_) {
            if (pdo.direction != Direction::Receive || !pdo.isIn(frame))
                continue;
            if (pdo.isSynchronous())
                awaitingSync_[pdo.number] = frame;
            else
                takeRpdo(pdo, frame, now);
        }
    }
}

void Slave::takeRpdo(const Pdo& pdo, const can::Frame& frame, Instant now) {
    application_.advance(now);
    pdo.unpack(frame, [this](const Mapped& each, std::int64_t number) {
        scratch_.resize(static_cast<std::size_t>(each.bits + 7) / 8);
        store(scratch_, number, ByteOrder::Little);
        application_.write(each.object, scratch_);
    });
    application_.noteRpdo(pdo.number);
    if (const Object timer = pdo.communication(Pdo::timerSub); value(timer) != 0)
        guards_[timer] = {now + value(timer) * 1ms, Emergency::rpdoTimeout};
}

void Slave::takeSync(can::Outbox& out, Instant now) {
    syncs_ = syncs_ % Pdo::highestSyncType + 1;
    for (const Pdo& pdo : pdos_) {
        if (!pdo.isOn() || !pdo.isSynchronous())
            continue;
        if (pdo.direction == Direction::Transmit && syncs_ % std::max<int>(pdo.type, 1) == 0)
            sendTpdo(pdo, out, now);
        else if (pdo.direction == Direction::Receive && awaitingSync_.contains(pdo.number))
            takeRpdo(pdo, awaitingSync_.extract(pdo.number).mapped(), now);
    }
}

void Slave::sendTpdo(const Pdo& pdo, can::Outbox& out, Instant now) {
    application_.advance(now);
    out.add(pdo.pack([this](const Mapped& each) -> std::int64_t {
        scratch_.clear();
        return read(each.object, scratch_) == 0 ? numberIn(scratch_) : 0;
    }));
}

void Slave::watchGuards(Instant now) {
    constexpr std::uint32_t noChange = 1;
    constexpr std::uint32_t toStopped = 2;
    const auto tripped = std::ranges::find_if(guards_, [&](const auto& each) { return now >= each.second.tripsAt; });
    if (tripped == guards_.end())
        return;
    application_.advance(tripped->second.tripsAt);
    application_.communicationLost(tripped->second.code);
    guards_.erase(tripped);
    if (const std::uint32_t behaviour = value(object::errorBehaviour);
        behaviour != noChange && memory.state == NodeState::Operational)
        enter(behaviour == toStopped ? NodeState::Stopped : NodeState::PreOperational);
}

void Slave::announceFault(can::Outbox& out) {
    constexpr std::size_t longestHistory = 8;
    const Emergency fault = application_.fault();
    if (std::exchange(announced_, fault.code) == fault.code)
        return;
    if (fault.code != 0)
        history_.insert(history_.begin(), fault.code);
    history_.resize(std::min(history_.size(), longestHistory));
    if (memory.state != NodeState::Stopped)
        out.add(can::Frame(id::emergency + memory.nodeId, bytesOf(fault.code, 2))
                    .append(std::array{fault.errorRegister})
                    .append(fault.vendorBytes));
}

void Slave::poll(can::Outbox& out, Instant now) {
    if (memory.nodeId == noNodeId)
        return;
    if (std::exchange(owesBootUp_, false))
        out.add(can::Frame(id::heartbeat + memory.nodeId, {static_cast<Byte>(NodeState::BootUp)}));
    watchGuards(now);
    application_.advance(now);
    announceFault(out);
    if (const Duration period = value(object::heartbeatTime) * 1ms; period > 0ms && now >= nextHeartbeat_) {
        out.add(can::Frame(id::heartbeat + memory.nodeId, {static_cast<Byte>(memory.state)}));
        nextHeartbeat_ = now + period;
    }
    for (const Pdo& pdo : pdos_) {
        if (memory.state != NodeState::Operational || pdo.direction != Direction::Transmit || !pdo.isOn() ||
            pdo.type < Pdo::firstEventType)
            continue;
        const Duration period = value(pdo.communication(Pdo::timerSub)) * 1ms;
        if (Instant& sentAt = tpdoSentAt_[pdo.number]; period > 0ms && now >= sentAt + period) {
            sentAt = std::max(sentAt + period, now - period / 2);
            sendTpdo(pdo, out, now);
        }
    }
}

} // namespace vb::canopen
