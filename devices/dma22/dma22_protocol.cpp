#include "devices/dma22/dma22_protocol.h"

#include "core/formats/built_in_description.h"
#include "devices/dma22/dma22_hold.h"

namespace vb::dma22 {

std::uint16_t Outputs::switches() const {
    return static_cast<std::uint16_t>((enables() ? 0 : status::disabled) | (control & (din1 | din2)));
}

void Outputs::encode(ByteSpan share) const {
    share[0] = control;
    store(share.subspan(1, 2), values[0]);
    store(share.subspan(3, 2), values[1]);
}

Outputs Outputs::decode(ByteView share) {
    return {
        share[0],
        {static_cast<std::uint16_t>(load(share.subspan(1, 2))), static_cast<std::uint16_t>(load(share.subspan(3, 2)))}};
}

Outputs::Image Outputs::image() const {
    Image bytes{};
    encode(bytes);
    bytes[moduleOutputs] = (control & din1) != 0 ? 1 : 0;
    bytes[moduleOutputs + 1] = (control & din2) != 0 ? 1 : 0;
    return bytes;
}

Outputs Outputs::fromImage(const Image& image) {
    Outputs outputs = decode(image);
    if (image[moduleOutputs] != 0)
        outputs.control |= din1;
    if (image[moduleOutputs + 1] != 0)
        outputs.control |= din2;
    return outputs;
}

void Request::encode(ByteSpan bytes, Byte tag) const {
    bytes[0] = tag;
    bytes[1] = module;
    bytes[2] = static_cast<Byte>(command);
    store(bytes.subspan(3, 2), id);
    store(bytes.subspan(5, 2), operand);
}

Request Request::decode(ByteView bytes) {
    return {static_cast<Command>(bytes[2]), bytes[1], static_cast<std::uint16_t>(load(bytes.subspan(3, 2))),
            static_cast<std::uint16_t>(load(bytes.subspan(5, 2)))};
}

std::optional<Reply> decodeReply(ByteView outputs, ByteView inputs) {
    if (outputs.size() < Request::size || inputs.size() <= headerSize || inputs[0] != outputs[0] ||
        (inputs[2] & ~errorFlag) != outputs[2])
        return std::nullopt;
    const Request request = Request::decode(outputs);
    Reply reply{.module = inputs[1]};
    if ((inputs[2] & errorFlag) != 0) {
        reply.exception = inputs[3] != 0 ? inputs[3] : exception::unsupported;
        return reply;
    }
    std::size_t first = headerSize;
    std::size_t count = moduleInputs / 2;
    if (request.command == Command::Read) {
        first = headerSize + 1;
        count = request.operand;
    } else if (request.command == Command::Write) {
        first = headerSize + 2;
        count = 1;
    } else if (request.command != Command::Cyclic) {
        return std::nullopt;
    }
    if (count > longestBlock || first + 2 * count > inputs.size() ||
        (request.command != Command::Cyclic && reply.module != request.module) ||
        (request.command == Command::Read && inputs[3] != 2 * count) ||
        (request.command == Command::Write && load(inputs.subspan(3, 2)) != request.id))
        return std::nullopt;
    for (std::size_t i = 0; i < count; ++i)
        reply.words.at(i) = static_cast<std::uint16_t>(load(inputs.subspan(first + 2 * i, 2)));
    return reply;
}

Error refusal(Command command, Byte code, int module) {
    const bool cyclic = command == Command::Cyclic;
    if (code == (cyclic ? exception::noCyclicModule : exception::noModule))
        return {ErrorKind::Device,
                Msg::tr("Module %1 does not answer its node. Check its supply and its address (E22).").arg(module)};
    if (!cyclic && code == exception::wrongId)
        return {ErrorKind::Absent, Msg::tr("Not on this device.")};
    QStringList reasons{Msg::tr("command not supported"),
                        Msg::tr("wrong ID"),
                        command == Command::Read ? Msg::tr("wrong count") : Msg::tr("value not allowed"),
                        command == Command::Read ? Msg::tr("the module failed to read it")
                                                 : Msg::tr("it cannot be written"),
                        Msg::tr("timeout inside the node"),
                        Msg::tr("checksum error inside the node")};
    if (cyclic)
        reasons << Msg::tr("wrong number of modules") << QString() << Msg::tr("the node's data length is too small");
    return {ErrorKind::Device, Msg::tr("Refused: %1 (exception %2).")
                                   .arg(reasons.value(code - 1, Msg::tr("no reason that the manual lists")))
                                   .arg(code)};
}

std::array<std::uint16_t, 2> cyclicIds(Raw mode) {
    using Ids = std::array<std::uint16_t, 2>;
    if (mode == 1 || mode == 2)
        return {7, 8};
    return mode == 6 || mode == 8 || mode == 11 ? Ids{11, 19} : Ids{11, 10};
}

std::array<std::uint16_t, 2> commandedIds(Raw mode) {
    if (mode == 2 || mode == 8)
        return {setValue1Id, setValue2Id};
    return {setValue1Id, mode == 6 || mode == 11 ? feedback2Id : feedback1Id};
}

std::vector<Request> planBlocks(Byte module, const std::vector<std::uint16_t>& ids, std::size_t longest) {
    std::vector<Request> blocks;
    for (const std::uint16_t id : ids) {
        if (!blocks.empty() && blocks.back().id + blocks.back().operand == id && blocks.back().operand < longest)
            ++blocks.back().operand;
        else
            blocks.push_back({Command::Read, module, id, 1});
    }
    return blocks;
}

std::shared_ptr<const Description> description(int module) {
    static const auto nearModule = [] {
        Description result = builtInDescription("dma22");
        result.refine = planHolding;
        result.fallbacks["far_module"] = 0;
        return std::make_shared<const Description>(std::move(result));
    }();
    if (module <= highestCyclicModule)
        return nearModule;
    static const auto farModule = [] {
        Description result = *nearModule;
        result.fallbacks["far_module"] = 1;
        return std::make_shared<const Description>(std::move(result));
    }();
    return farModule;
}

} // namespace vb::dma22
