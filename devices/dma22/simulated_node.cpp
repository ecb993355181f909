#include "devices/dma22/simulated_node.h"

#include "core/buses/profibus/pkw_responder.h"

namespace vb::dma22 {
namespace {

Bytes failureOf(ByteView telegram, Byte module, Byte exception) {
    return {telegram[0], module, static_cast<Byte>(telegram[2] | errorFlag), exception};
}

void appendWord(Bytes& bytes, std::uint16_t word) {
    bytes.push_back(static_cast<Byte>(word >> 8));
    bytes.push_back(static_cast<Byte>(word));
}

} // namespace

SimulatedNode::SimulatedNode(const QString& variant) {
    modules_.emplace_back(1, 3);
    if (variant == "far-module") {
        modules_.emplace_back(highestModule, 1);
    } else {
        modules_.emplace_back(2, 4);
        modules_.emplace_back(3, 1);
    }
}

SimulatedModule* SimulatedNode::find(Raw address) {
    const auto found = std::ranges::find(modules_, address, &SimulatedModule::address);
    return found == modules_.end() || address == 0 || !found->surroundings.powered ? nullptr : &*found;
}

void SimulatedNode::advance(Instant now) {
    for (int due = steps_.take(now); due > 0; --due)
        for (SimulatedModule& module : modules_)
            module.step(FixedSteps::seconds);
}

void SimulatedNode::exchange(ByteView outputs, ByteSpan inputs) {
    if (!telegram_.equals(outputs)) {
        telegram_.assign(outputs);
        coming_ = serve(outputs);
        wait_ = PkwResponder::delayCycles + 1;
    }
    if (std::exchange(wait_, std::max(wait_ - 1, 0)) == 1)
        shown_ = coming_;
    std::copy_n(shown_.begin(), std::min(shown_.size(), inputs.size()), inputs.begin());
}

Bytes SimulatedNode::serve(ByteView telegram) {
    const Request request = Request::decode(telegram);
    if (request.command == Command::Cyclic)
        return serveCyclic(telegram);
    if (request.command != Command::Read && request.command != Command::Write)
        return failureOf(telegram, request.module, exception::unsupported);
    SimulatedModule* module = find(request.module);
    if (module == nullptr)
        return failureOf(telegram, request.module, exception::noModule);
    module->heardTelegram();
    if (request.command == Command::Write) {
        const Byte code = module->write(request.id, request.operand);
        return code != 0 ? failureOf(telegram, request.module, code)
                         : Bytes(telegram.begin(), telegram.begin() + Request::size);
    }
    if (request.operand == 0 || request.operand > longestBlock)
        return failureOf(telegram, request.module, exception::wrongValue);
    Bytes reply{telegram[0], request.module, telegram[2], static_cast<Byte>(2 * request.operand)};
    for (int i = 0; i < request.operand; ++i) {
        const auto word = module->read(static_cast<std::uint16_t>(request.id + i));
        if (!word)
            return failureOf(telegram, request.module, word.error());
        appendWord(reply, *word);
    }
    return reply;
}

Bytes SimulatedNode::serveCyclic(ByteView telegram) {
    const Byte count = telegram[1];
    if (count == 0 || count > highestCyclicModule)
        return failureOf(telegram, 0, exception::wrongModuleCount);
    if (telegram.size() < headerSize + moduleOutputs * count)
        return failureOf(telegram, 0, exception::dataTooShort);
    for (Byte address = 1; address <= count; ++address) {
        SimulatedModule* module = find(address);
        if (module == nullptr)
            return failureOf(telegram, address, exception::noCyclicModule);
        module->heardTelegram();
        module->command(telegram.subspan(headerSize + (address - 1U) * moduleOutputs, moduleOutputs));
    }
    lastAnswering_ = static_cast<Byte>(lastAnswering_ % count + 1);
    Bytes reply{telegram[0], lastAnswering_, telegram[2]};
    for (const std::uint16_t word : find(lastAnswering_)->cyclicWords())
        appendWord(reply, word);
    return reply;
}

SimulatedState SimulatedNode::save() const {
    SimulatedState state;
    for (std::size_t i = 0; i < modules_.size(); ++i)
        modules_[i].save(state, QString("module%1_").arg(i + 1));
    return state;
}

void SimulatedNode::load(const SimulatedState& state) {
    for (std::size_t i = 0; i < modules_.size(); ++i)
        modules_[i].load(state, QString("module%1_").arg(i + 1));
}

std::vector<Injection> SimulatedNode::injections() const {
    return {{"power_cycle", Msg::tr("Switch off and on"), true},
            {"overcurrent", Msg::tr("Short module 1's solenoid for a moment")},
            {"cable_break", Msg::tr("Break module 1's feedback cable")},
            {"sticky", Msg::tr("Make module 1's spool stick")},
            {"repair", Msg::tr("Repair everything")},
            {"enable_low", Msg::tr("Take the hardware enable low")},
            {"enable_high", Msg::tr("Take the hardware enable high")}};
}

void SimulatedNode::inject(const QString& key) {
    if (key == "overcurrent")
        modules_.front().trip(3);
    if (key == "cable_break")
        modules_.front().trip(2);
    if (key == "cable_break" || key == "repair")
        modules_.front().setCause(key == "repair" ? 0 : 2);
    if (key == "sticky" || key == "repair")
        modules_.front().setSticky(key == "sticky");
    for (SimulatedModule& module : modules_) {
        if (key == "power_cycle")
            module.powerOn();
        else if (key.startsWith("enable_"))
            module.setHardwareEnable(key == "enable_high");
    }
    if (key == "power_cycle") {
        telegram_.clear();
        shown_.clear();
        wait_ = 0;
    }
}

} // namespace vb::dma22
