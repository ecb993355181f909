#include "devices/dsv/dsv_device.h"

#include "core/buses/profibus/pkw_device.h"
#include "core/procedures/reading.h"
#include "devices/dsv/dsv_protocol.h"

namespace vb::dsv {
namespace {

class Dsv final : public PkwDevice {
public:
    Dsv(DeviceIdentity identity, const std::shared_ptr<ProfibusLink>& link, int telegram)
        : PkwDevice(std::move(identity), dsv::description(), link, dialect(), hasChannel(telegram)),
          telegram_(telegram) {}

    Result<> findByteOrders(const Task& task) {
        if (const auto given = link().options().byteOrder) {
            applyOrders(*given, given);
            return {};
        }
        if (hasChannel(telegram_)) {
            VB_TRY(findChannelOrder(task));
        }
        return findProcessOrder(task);
    }

    /// The manual leaves the width of the windows in doubt, and with it their range.
    Result<> findWindowWidth(const Task& task) {
        const auto present = layout();
        const Parameter* window = present->parameter("target_window_threshold");
        if (window == nullptr || !hasChannel(telegram_))
            return {};
        const Answers answers = run({dialect().readJob(*window)}, usualPatience, task);
        VB_TRY(answers.outcome);
        if (answers.replies.front().isRefusal() || answers.replies.front().replyBits() != 32)
            return {};
        assume("window_bits", 32);
        return refreshLayout(*this, task);
    }

    Result<> parameterAccess() const override {
        if (hasChannel(telegram_))
            return {};
        return deviceError(Msg::tr("This DSV is set to telegram %1, which has no parameter channel: only process data "
                                   "is available. Wandfluh's PASO can set telegram %2, with the device off the bus.")
                               .arg(telegram_)
                               .arg(telegram_ - 1));
    }

    Result<std::vector<Fault>> faults(const Task& task) override {
        std::vector<Fault> faults;
        const Readings readings = readExisting(*this, {"error_code"}, task);
        VB_TRY(readings.failure());
        if (const Raw code = readings.items.empty() ? 0 : readings.items.front().reading.value_or(0); code != 0)
            faults.push_back(description().fault(code));
        else if (process().snapshot().isIn(State::Kind::Fault))
            faults.push_back({0x1000, "?", Msg::tr("A fault whose code cannot be read"),
                              Msg::tr("Remove the cause, then reset the fault.")});
        return faults;
    }

    Result<> prepareControl(const Task& task) override {
        if (!processOrderKnown_) {
            VB_TRY(findProcessOrder(task));
            VB_TRY(awaitCycles(*this, 1, task));
        }
        if (!processOrderKnown_)
            return deviceError(
                Msg::tr("The status word does not show the byte order of the process data, and a swapped "
                        "set value would be dangerous. Give the link option byte-order."));
        const Snapshot now = process().snapshot();
        if ((now.value(*now.layout->signal("status_word")) & status::local) != 0)
            return deviceError(
                Msg::tr("The DSV is under local control and ignores the bus. Set device_local to Bus first."));
        return zeroSecondSetpoint(*now.layout, task);
    }

    std::vector<Fact> busFacts() const override {
        const auto name = [](ByteOrder order) {
            return order == ByteOrder::Big ? Msg::tr("high byte first") : Msg::tr("low byte first");
        };
        std::vector<Fact> facts = PkwDevice::busFacts();
        const auto guard = link().lock();
        QString order = name(processOrder_);
        if (hasChannel(telegram_) && channelOrder_ != processOrder_)
            order = Msg::tr("parameters %1, process data %2").arg(name(channelOrder_), order);
        facts.insert(facts.begin() + 3, {{"telegram", Msg::tr("Telegram"), QString::number(telegram_)},
                                         {"byte_order", Msg::tr("Byte order"), order}});
        return facts;
    }

private:
    /// It travels outside the process data, so one left from earlier would act on enabling.
    Result<> zeroSecondSetpoint(const Layout& present, const Task& task) {
        const Parameter* second = present.parameter("setpoint_b");
        if (second == nullptr || !hasChannel(telegram_))
            return {};
        // The manual names bipolar operation, and seems to mean separate solenoids.
        const Raw mode = present.selectors.at("operation_mode");
        if (mode != operation::bipolar && mode != operation::separate)
            return {};
        const Result<> written = write(*second, 0, task);
        if (written || written.error().kind == ErrorKind::Absent)
            return {};
        return about(second->name, written.error());
    }

    void applyOrders(ByteOrder channel, std::optional<ByteOrder> processData) {
        const auto guard = link().lock();
        channelOrder_ = channel;
        processOrder_ = processData.value_or(channel);
        processOrderKnown_ = processData.has_value();
        setOrders(channelOrder_, processOrder_);
    }

    /// In the wrong order, a read of PNU 73 is a reserved request. Other numbers would turn into writes.
    Result<> findChannelOrder(const Task& task) {
        const profibus::PkwJob probe{{profibus::Pkw::read, 73, 3}};
        for (const Duration patience : {Duration(200ms), usualPatience}) {
            for (const ByteOrder order : {ByteOrder::Big, ByteOrder::Little}) {
                applyOrders(order, std::nullopt);
                if (run({probe}, patience, task).outcome)
                    return {};
                VB_TRY(task.cancelled() ? cancelledError() : linkState());
            }
        }
        return deviceError(Msg::tr("Station %1 exchanges data, but answers no parameter request in either byte order. "
                                   "Is it a DSV?")
                               .arg(identity().address));
    }

    Result<> findProcessOrder(const Task& task) {
        std::optional<std::uint32_t> expected;
        if (hasChannel(telegram_)) {
            const Answers answers = run({{{profibus::Pkw::read, 38, 0}}}, usualPatience, task);
            VB_TRY(answers.outcome);
            if (!answers.replies.front().isRefusal())
                expected = answers.replies.front().value & 0xFFFFU;
        } else {
            VB_TRY(awaitCycles(*this, 3, task));
        }
        const Bytes inputs = rawInputs();
        const ByteView word = ByteView(inputs).first(std::min<std::size_t>(2, inputs.size()));
        const bool big = load(word, ByteOrder::Big) == expected;
        const bool little = load(word, ByteOrder::Little) == expected;
        const ByteOrder matching = big ? ByteOrder::Big : ByteOrder::Little;
        applyOrders(channelOrder_, big != little ? matching : plausibleOrder(word));
        return {};
    }

    int telegram_;
    ByteOrder channelOrder_ = ByteOrder::Big;
    ByteOrder processOrder_ = ByteOrder::Big;
    bool processOrderKnown_ = false;
};

} // namespace

Result<std::vector<DevicePtr>> connect(DeviceIdentity identity, const LinkPtr& link, const ConnectRequest& request,
                                       const Task& task) {
    const auto bus = ProfibusLink::from(link);
    VB_TRY(bus);
    const auto assumptions = parseAssumptions(*description(), request.settings);
    VB_TRY(assumptions);
    const auto station = (*bus)->inspect(request.address, task);
    VB_TRY(station);
    // The manual prints no configuration, and those that fit its telegrams are also those of drives and plain I/O.
    if (station->ident != likelyIdent && !request.anyIdent)
        return notThisDevice(*station, identity.model);
    const auto sizes = sizesOf(*station);
    VB_TRY(sizes);
    const auto telegram = telegramOf(*sizes);
    if (!telegram)
        return deviceError(Msg::tr("Station %1 has %2 bytes of inputs and %3 of outputs, which fits no telegram of a "
                                   "DSV. Nothing was sent to it.")
                               .arg(request.address)
                               .arg(sizes->inputs)
                               .arg(sizes->outputs));

    const auto device = std::make_shared<Dsv>(std::move(identity), *bus, *telegram);
    const bool modeKnown = hasChannel(*telegram) || assumptions->contains("control_mode");
    device->assume("telegram", *telegram);
    device->assume("mode_known", modeKnown ? 1 : 0);
    if (*telegram == 2)
        device->assume("control_mode", 6);
    for (const auto& [key, value] : *assumptions)
        device->assume(key, value);
    VB_TRY(device->start(*station, task));
    VB_TRY(device->findByteOrders(task));
    VB_TRY(refreshLayout(*device, task));
    VB_TRY(device->findWindowWidth(task));
    return std::vector<DevicePtr>{device};
}

} // namespace vb::dsv
