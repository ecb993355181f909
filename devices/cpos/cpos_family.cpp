#include "devices/cpos/cpos_family.h"

#include "core/buses/devicenet/devicenet_bus.h"
#include "core/formats/built_in_description.h"
#include "core/procedures/reading.h"
#include "devices/cpos/cpos_device.h"
#include "devices/cpos/simulated_cpos.h"

namespace vb::cpos {
namespace {

class Decoder final : public TrafficDecoder {
public:
    Decoder(DeviceIdentity identity, const Values& assumptions)
        : device_(std::make_shared<ObservedDevice>(std::move(identity), description(), assumptions)) {}

    void exchange(ByteView outputs, ByteView inputs, Instant now, QStringList& events) override {
        const Message reply = Message::in(inputs);
        if (!outputs.empty()) {
            std::copy_n(outputs.begin(), output::onWire, outputs_.begin());
            if (const Message request = Message::in(outputs);
                reply.answers(request) && std::exchange(told_, reply) != reply)
                tell(request, reply, events);
        }
        std::array<Byte, input::size> image{inputs[0], inputs[1], inputs[2],
                                            static_cast<Byte>(mode_ | (outputs.empty() ? 0 : input::driven))};
        store(ByteSpan(image).subspan(input::mirrored, 2), fullStroke - load(inputs.first(2)));
        device_->process().observeOutputs(outputs_);
        device_->process().takeInputs(image, now);
    }
    std::vector<DevicePtr> devices() const override { return {device_}; }

private:
    void tell(const Message& request, const Message& reply, QStringList& events) {
        const Raw value = extend(reply.value, 32, true);
        const auto word = [](std::uint32_t number) { return QString("%1").arg(number, 8, 16, QChar('0')).toUpper(); };
        if (request.letter == 'G' || request.letter == 'S') {
            const auto parameter = device_->identify({request.id});
            const auto written = request.letter == 'S' ? std::optional(extend(request.value, 32, true)) : std::nullopt;
            events << describeAccess(parameter, {request.id}, written, value);
            if (parameter)
                device_->learn(*parameter, value);
            mode_ = request.id == modeId ? value & input::modeMask : mode_;
        } else if (request.letter == 'A') {
            events << Msg::tr("action %1, function %2: status %3")
                          .arg(request.id)
                          .arg(word(request.value), word(reply.value));
        } else if (request.letter == 'Q') {
            events << Msg::tr("actions ended");
        } else if (request.letter != 'N' && reply.value != 0 && reply.value != noEntry) {
            const QString text = description()->fault(value & 0xFFFF).text;
            events << (request.letter == 'D' ? Msg::tr("active error: %1") : Msg::tr("past error: %1")).arg(text);
        }
    }

    std::shared_ptr<ObservedDevice> device_;
    std::array<Byte, output::size> outputs_{};
    Message told_;
    Raw mode_ = automatic;
};

bool isPositioner(const StationInfo::Product& product) {
    return product.vendorId == vendorId && product.deviceId == productCode;
}

void refuseScaledPosition(Layout& layout) {
    if (layout.selectors.at("out_min_position") == 0 && layout.selectors.at("out_max_position") == fullStroke)
        return;
    layout.notices.push_back(
        {Notice::Kind::Blocks,
         Msg::tr("The position output is scaled, which may also change the position that is reported here, so Stop "
                 "could move the valve. Set out_min_position to 0 and out_max_position to 100 % while you drive or "
                 "initialise.")});
}

Result<std::vector<DevicePtr>> connect(const LinkPtr& link, const ConnectRequest& request, const Task& task) {
    const auto assumed = parseAssumptions(*description(), request.settings);
    VB_TRY(assumed);
    const auto claimed = devicenet::ClaimedNode::make(link, request.address, task);
    VB_TRY(claimed);
    if (const StationInfo::Product& product = (*claimed)->product; !isPositioner(product))
        return deviceError(Msg::tr("Node %1 has vendor ID %2 and product code %3, so it is not a cPos.")
                               .arg(request.address)
                               .arg(product.vendorId)
                               .arg(product.deviceId));
    if ((*claimed)->inputSize < 2 || (*claimed)->outputSize < 2)
        return deviceError(Msg::tr("The positioner exchanges no position or no set value. At its keys, set \"Data "
                                   "send\" to 13 bytes and \"Data receive\" to 11."));
    const auto device =
        Positioner::make<Positioner>(family().identityOn(*link, request.address), description(), *claimed);
    for (const auto& [key, value] : *assumed)
        device->assume(key, value);
    VB_TRY(device->start(task));
    return std::vector<DevicePtr>{device};
}

} // namespace

std::shared_ptr<const Description> description() {
    static const auto loaded = [] {
        Description result = builtInDescription("cpos");
        result.fallbacks = {{"direction_known", 1},
                            {"setpoint_direction", 0},
                            {"setpoint_function", 0},
                            {"control_function", 0},
                            {"process_controller", 0},
                            {"error_action", 2},
                            {"out_min_position", 0},
                            {"out_max_position", fullStroke},
                            {"in_w", 0},
                            {"in_x", 0},
                            {"in_1", 0},
                            {"in_2", 0}};
        result.refine = refuseScaledPosition;
        return std::make_shared<const Description>(std::move(result));
    }();
    return loaded;
}

Family family() {
    return {
        .key = "cpos",
        .model = "GEMÜ 1436 cPos",
        .bus = &devicenet::bus(),
        .describe = [](const ConnectRequest&) { return description(); },
        .checklist = [] { return description()->checklist; },
        .recognises = [](const StationInfo& station) { return station.product && isPositioner(*station.product); },
        .connect = connect,
        .observe = [](DeviceIdentity identity, IoSizes sizes,
                      const Values& assumptions) -> std::unique_ptr<TrafficDecoder> {
            if (sizes.inputs != fullInputs || sizes.outputs != fullOutputs)
                return nullptr;
            return std::make_unique<Decoder>(std::move(identity), assumptions);
        },
        .variants = {"group-2-only", "ucmm", "no-idle-answer", "small-image", "wary"},
        .simulate = [](const QString& variant) { return std::make_unique<SimulatedPositioner>(variant); },
        .bench = {{63, "group-2-only"}},
    };
}

} // namespace vb::cpos
