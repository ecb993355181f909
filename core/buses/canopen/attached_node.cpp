#include "core/buses/canopen/attached_node.h"

#include "core/buses/canopen/canopen_text.h"

namespace vb::canopen {

std::vector<Fact> AttachedNode::Identity::facts() const {
    std::vector<Fact> all{{"vendor_id", Msg::tr("Vendor ID"), hexNumber(vendor, 8)}};
    if (product)
        all.push_back({"product_code", Msg::tr("Product code"), hexNumber(*product, 8)});
    if (serialNumber)
        all.push_back({"serial_number", Msg::tr("Serial number"), QString::number(*serialNumber)});
    return all;
}

Result<AttachedNodePtr> AttachedNode::make(const LinkPtr& link, int address, const Task& task) {
    const auto bus = linkOfKind<CanOpenLink>(link, "CANopen");
    VB_TRY(bus);
    const auto node = (*bus)->attach(address, task);
    VB_TRY(node);
    auto attached = std::make_shared<AttachedNode>(*bus, *node);
    const auto identity = attached->askIdentity(task);
    VB_TRY(identity);
    attached->identity_ = *identity;
    return attached;
}

Result<AttachedNode::Identity> AttachedNode::askIdentity(const Task& task) const {
    std::vector<std::optional<std::uint32_t>> numbers;
    for (const Object each : {object::deviceType, object::vendor, object::product, object::serialNumber}) {
        const auto answer = numberIfAny(each, 4, task);
        VB_TRY(answer);
        numbers.push_back(*answer);
    }
    // These two tell no two units apart.
    const bool hasSerialNumber = numbers[3] != 0U && numbers[3] != 0xFFFFFFFFU;
    return Identity{numbers[0].value_or(0), numbers[1].value_or(0), numbers[2],
                    hasSerialNumber ? numbers[3] : std::nullopt};
}

Result<std::optional<std::uint32_t>> AttachedNode::numberIfAny(Object object, std::size_t size,
                                                               const Task& task) const {
    const auto answer = number(object, size, task);
    if (!answer && answer.error().code != 0)
        return std::nullopt;
    VB_TRY(answer);
    return *answer;
}

Result<> AttachedNode::write(Object object, Bytes data, const Task& task, std::optional<Duration> timeout) const {
    return link_
        ->carryOut(node_,
                   {.object = object,
                    .writes = true,
                    .data = std::move(data),
                    .timeout = timeout.value_or(link_->settings().patience)},
                   task)
        .map([](const Transfer&) {});
}

Result<> AttachedNode::set(Object object, std::uint32_t value, std::size_t size, const Task& task) const {
    return link_
        ->insistOn(
            node_,
            {.object = object, .writes = true, .data = bytesOf(value, size), .timeout = link_->settings().patience},
            task)
        .map([](const Transfer&) {});
}

Result<> AttachedNode::writeInBlocks(Object object, Bytes data, Duration timeout, const Task& task) const {
    return link_
        ->carryOut(node_,
                   {.object = object, .writes = true, .data = std::move(data), .inBlocks = true, .timeout = timeout},
                   task)
        .map([](const Transfer&) {});
}

Result<std::vector<Pdo>> AttachedNode::readPdos(Direction direction, const Task& task) const {
    constexpr int usualPdos = 4;
    constexpr int mostPdos = 32;
    std::vector<Pdo> pdos;
    for (int index = 0; index < mostPdos; ++index) {
        Pdo pdo{direction, index};
        const auto cobId = numberIfAny(pdo.communication(Pdo::idSub), 4, task);
        VB_TRY(cobId);
        if (!*cobId && index >= usualPdos - 1)
            break;
        if (!*cobId)
            continue;
        pdo.cobId = **cobId;
        const auto type = numberIfAny(pdo.communication(Pdo::typeSub), 1, task);
        VB_TRY(type);
        pdo.type = static_cast<Byte>(type->value_or(pdo.type));
        const auto count = pdo.isOn() ? numberIfAny(pdo.mappingEntry(0), 1, task) : std::nullopt;
        VB_TRY(count);
        bool isKnown = true;
        for (int sub = 1; isKnown && std::cmp_less_equal(sub, count->value_or(0)); ++sub) {
            const auto entry = numberIfAny(pdo.mappingEntry(sub), 4, task);
            VB_TRY(entry);
            pdo.mapping.push_back(Mapped::of(entry->value_or(0)));
            isKnown = entry->has_value() && pdo.bits() <= Pdo::mostBits;
        }
        // A mapping that cannot be understood is neither used nor changed.
        if (isKnown && (!pdo.isOn() || count->has_value()))
            pdos.push_back(std::move(pdo));
    }
    return pdos;
}

bool AttachedNode::isInBootloader(const Task& task) const {
    return number(object::programControl, 1, task) == program::stop;
}

} // namespace vb::canopen
