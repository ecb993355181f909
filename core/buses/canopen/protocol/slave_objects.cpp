#include "core/base/crc.h"
#include "core/buses/canopen/protocol/slave.h"

// A simulated interface's communication objects.
namespace vb::canopen {
namespace {

constexpr int mostEntries = 8;

constexpr std::uint32_t settingKey(Object object) {
    return Mapped{object}.entry();
}

} // namespace

void Slave::listPdoObjects(const Pdo& pdo) {
    const bool transmits = pdo.direction == Direction::Transmit;
    const bool hasTimer = transmits || traits_.hasRpdoTimeout;
    defaults_[pdo.communication(0)] = {hasTimer ? 5U : 2U, 1, false};
    defaults_[pdo.communication(Pdo::idSub)] = {
        (pdo.cobId & ~0x7FFU) | Pdo::usualId(pdo.direction, pdo.number, memory.nodeId & highestNode), 4,
        !traits_.hasFixedMapping};
    defaults_[pdo.communication(Pdo::typeSub)] = {pdo.type, 1};
    if (hasTimer)
        defaults_[pdo.communication(Pdo::timerSub)] = {static_cast<std::uint32_t>(transmits ? traits_.tpdoTimer : 0),
                                                       2};
    defaults_[pdo.mappingEntry(0)] = {static_cast<std::uint32_t>(pdo.mapping.size()), 1, !traits_.hasFixedMapping};
    for (int sub = 1; sub <= std::max<int>(mostEntries, static_cast<int>(pdo.mapping.size())); ++sub)
        defaults_[pdo.mappingEntry(sub)] = {
            sub <= std::ssize(pdo.mapping) ? pdo.mapping[static_cast<std::size_t>(sub - 1)].entry() : 0, 4,
            !traits_.hasFixedMapping};
}

void Slave::listObjects() {
    defaults_ = {{object::deviceType, {traits_.deviceType, 4, false}},
                 {object::syncId, {id::sync, 4, false}},
                 {object::store, {1}},
                 {object::defaults, {1}},
                 {object::heartbeatTime, {static_cast<std::uint32_t>(traits_.heartbeatTime), 2}},
                 {object::vendor.at(0), {4, 1, false}},
                 {object::vendor, {traits_.vendor, 4, false}},
                 {object::product, {traits_.product, 4, false}},
                 {object::revision, {0x00010000, 4, false}},
                 {object::errorBehaviour, {0, 1}}};
    if (traits_.consumesHeartbeats)
        defaults_.insert({{object::consumerTimes, {2, 1, false}},
                          {object::consumerTimes.at(1), {}},
                          {object::consumerTimes.at(2), {}}});
    if (traits_.hasGuarding)
        defaults_.insert({{object::guardTime, {0, 2}}, {object::lifeFactor, {0, 1}}});
    for (const Pdo& pdo : traits_.pdos)
        listPdoObjects(pdo);
}

std::uint32_t Slave::value(Object object) const {
    const auto entry = defaults_.find(object);
    if (entry == defaults_.end())
        return 0;
    const auto changed = memory.working.find(settingKey(object));
    return changed != memory.working.end() ? changed->second : entry->second.value;
}

void Slave::readPdos() {
    pdos_ = traits_.pdos;
    for (Pdo& pdo : pdos_) {
        pdo.cobId = value(pdo.communication(Pdo::idSub));
        pdo.type = static_cast<Byte>(value(pdo.communication(Pdo::typeSub)));
        pdo.mapping.clear();
        for (int sub = 1; sub <= std::min<int>(static_cast<Byte>(value(pdo.mappingEntry(0))), Pdo::mostBits); ++sub)
            pdo.mapping.push_back(Mapped::of(value(pdo.mappingEntry(sub))));
        if (pdo.bits() > Pdo::mostBits)
            pdo.mapping.clear();
    }
}

std::uint32_t Slave::read(Object object, Bytes& data) {
    const auto give = [&](std::uint32_t number, std::size_t size = 4) {
        data.resize(size);
        store(data, number, ByteOrder::Little);
        return 0U;
    };
    const auto giveText = [&](const std::string& text) {
        data.assign(text.begin(), text.end());
        return 0U;
    };
    if (!isCommunication(object))
        return memory.program.runs ? application_.read(object, data) : abort::noObject;
    if (object == object::errorRegister)
        return give(application_.fault().errorRegister, 1);
    if (object == object::errorHistory)
        return give(static_cast<std::uint32_t>(history_.size()), 1);
    if (object.index == object::errorHistory.index)
        return object.sub <= history_.size() ? give(history_[object.sub - 1U]) : abort::noSubIndex;
    if (object == object::name)
        return giveText(traits_.name);
    if (object == object::softwareVersion)
        return giveText(memory.program.identification == 1 ? "1.0.0" : "2.0.0");
    if (object == object::serialNumber)
        return give(memory.serialNumber);
    if (traits_.hasProgramDownload && object == object::programControl)
        return give(memory.program.runs ? program::start : program::stop, 1);
    if (traits_.hasProgramDownload && object == object::programId)
        return give(memory.program.isValid ? memory.program.identification : 0);
    if (traits_.hasProgramDownload && object == object::flashStatus)
        return give(memory.program.status);
    if (defaults_.contains(object))
        return give(value(object), defaults_.at(object).size);
    const auto first = defaults_.lower_bound(object.at(0));
    return first != defaults_.end() && first->first.index == object.index ? abort::noSubIndex : abort::noObject;
}

/// It holds a master to the order of CiA 301 for changing a PDO.
std::uint32_t Slave::objection(Object object, std::uint32_t wanted) {
    constexpr std::uint32_t noRemoteRequest = 0x40000000;
    if (!Pdo::isSetting(object))
        return 0;
    const Pdo pdo = Pdo::owning(object);
    const std::uint32_t cobId = value(pdo.communication(Pdo::idSub));
    const bool isOn = (cobId & Pdo::off) == 0;
    if (object == pdo.communication(Pdo::idSub)) {
        const std::uint32_t changed = cobId ^ wanted;
        return (changed & cobId & noRemoteRequest) != 0 || (isOn && (changed & 0x7FFU) != 0) ? abort::badValue : 0;
    }
    if (!Pdo::isMapping(object))
        return 0;
    if (isOn || memory.state == NodeState::Operational || (object.sub != 0 && value(pdo.mappingEntry(0)) != 0))
        return abort::wrongState;
    if (object.sub != 0)
        return Mapped::of(wanted).isPadding() || read(Mapped::of(wanted).object, scratch_) == 0 ? 0
                                                                                                : abort::notMappable;
    int bits = 0;
    for (int sub = 1; std::cmp_less_equal(sub, wanted); ++sub)
        bits += Mapped::of(value(pdo.mappingEntry(sub))).bits;
    return wanted > mostEntries || bits > Pdo::mostBits ? abort::pdoTooLong : 0;
}

std::uint32_t Slave::writeProgram(Object object, ByteView data) {
    Program& state = memory.program;
    const std::uint32_t command = numberIn(data);
    if (memory.state != NodeState::PreOperational ||
        (state.runs && (object == object::programData || command != program::stop)))
        return abort::wrongState;
    if (object == object::programData) {
        if (state.isValid)
            return abort::wrongState;
        state.isValid = std::ranges::equal(data.first(std::min(data.size(), programMark.size())), programMark);
        state.status = state.isValid ? 0 : program::badFormat;
        state.identification = crc32(data);
    } else if (command == program::stop) {
        state.runs = false;
        application_.powerOn();
    } else if (command == program::clear) {
        state.isValid = false;
        state.status = program::none;
    } else if (command == program::start && state.isValid) {
        application_.powerOn();
        restart();
    } else {
        return abort::badValue;
    }
    return 0;
}

std::uint32_t Slave::write(Object object, ByteView data) {
    if (!isCommunication(object))
        return memory.program.runs ? application_.write(object, data) : abort::noObject;
    if (traits_.hasProgramDownload && (object == object::programData || object == object::programControl))
        return writeProgram(object, data);
    const std::uint32_t wanted = numberIn(data);
    if (object == object::errorHistory && wanted == 0) {
        history_.clear();
        return 0;
    }
    if (!defaults_.contains(object) || !defaults_.at(object).isWritable) {
        const std::uint32_t missing = read(object, scratch_);
        return missing != 0 ? missing : abort::readOnly;
    }
    if (data.size() != defaults_.at(object).size)
        return abort::length;
    if (object == object::store && wanted == storeSignature) {
        memory.stored = memory.working;
        application_.storeSettings();
    } else if (object == object::defaults && wanted == defaultsSignature) {
        memory.stored.clear();
        application_.loadDefaults();
    } else if (object == object::store || object == object::defaults) {
        return abort::cannotStore;
    } else if (const std::uint32_t code = objection(object, wanted); code != 0) {
        return code;
    } else {
        memory.working[settingKey(object)] = wanted;
        if (wanted == defaults_.at(object).value)
            memory.working.erase(settingKey(object));
        guards_.erase(object);
        readPdos();
    }
    return 0;
}

} // namespace vb::canopen
