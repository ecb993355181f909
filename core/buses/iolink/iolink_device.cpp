#include "core/buses/iolink/iolink_device.h"

#include "core/buses/iolink/standard_texts.h"
#include "core/buses/iolink/value_codec.h"
#include "core/model/byte_arrays.h"
#include "core/procedures/reading.h"

namespace vb::iolink {
namespace {

std::vector<Fact> productFactsOf(const StationInfo::Product& product) {
    return {{"vendor_id", Msg::tr("Vendor ID"), QString::number(product.vendorId)},
            {"device_id", Msg::tr("Device ID"), QString::number(product.deviceId)}};
}

} // namespace

Notice lastOutputNotice() {
    return {
        Notice::Kind::Control,
        Msg::tr("An IO-Link master has no watchdog. A guard stops the device if this program ends or hangs, but if the "
                "computer or the network fails, the master keeps sending the last output until someone stops it.")};
}

IoLinkDevice::IoLinkDevice(DeviceIdentity identity, std::shared_ptr<const Description> description,
                           std::shared_ptr<IoLinkLink> link, Traits traits)
    : Device(std::move(identity), std::move(description), link->scheduler()),
      link_(std::move(link)),
      traits_(std::move(traits)),
      cycle_(std::make_shared<PortCycle>(
          PortCycle{.port = port(), .process = &process(), .echo = traits_.echo, .restIsValid = traits_.restIsValid})) {
}

IoLinkDevice::~IoLinkDevice() {
    process().stop();
    Scheduler& scheduler = link_->scheduler();
    scheduler.waitUntil([&] { return scheduler.isDelivered(*cycle_); }, 5s);
    const auto guard = scheduler.lock();
    cycle_->process = nullptr;
    std::erase(scheduler.ports(), cycle_);
}

Result<> IoLinkDevice::start(const Task& task) {
    const auto product = link_->identify(port(), task);
    VB_TRY(product);
    VB_TRY(link_->findPace(task));
    // A device that does not tell its serial number now is known by its settings instead.
    unit().facts = factsOf(*product, task).value_or(productFactsOf(*product));
    {
        const auto guard = link_->scheduler().lock();
        VB_TRY(link_->checkFree(port()));
        link_->scheduler().ports().push_back(cycle_);
        productFacts_ = unit().facts;
        productFacts_.insert(productFacts_.begin(), {"address", Msg::tr("Port"), QString::number(port())});
    }
    Result<> refreshed = refreshLayout(*this, task);
    if (refreshed || task.cancelled())
        return refreshed;
    // Parameters are within reach even where the process data is not.
    if (!layout()->signals.empty())
        return {};
    const bool answersNoIsdu = refreshed.error().code != 0 && !unit().hasSerialNumber();
    if (!answersNoIsdu || !link_->identify(port(), task))
        return refreshed;
    hasParameters_ = false;
    auto guessed = std::make_shared<Layout>(*description().resolve(assumptions()));
    guessed->notices.push_back(
        {Notice::Kind::Warning, Msg::tr("No parameter can be read, so the process data is shown as under the default "
                                        "settings, and may be scaled wrongly. %1")
                                    .arg(refreshed.error().message)});
    setLayout(guessed);
    return awaitCycles(*this, 1, task);
}

Result<std::vector<Fact>> IoLinkDevice::factsOf(const StationInfo::Product& product, const Task& task) {
    std::vector<Fact> facts = productFactsOf(product);
    const auto serial = readObject(object::serialNumber, task);
    const int refusal = serial ? 0 : serial.error().code;
    if (refusal == noParameterAccess)
        hasParameters_ = false;
    else if (!serial && (refusal < error::unspecified || refusal == error::busy))
        return Failure(serial.error());
    if (const QString text = QString::fromUtf8(toArray(serial.value_or(Bytes())).constData()).trimmed();
        !text.isEmpty())
        facts.push_back({"serial_number", Msg::tr("Serial number"), text});
    return facts;
}

Result<std::vector<Fact>> IoLinkDevice::askIdentity(const Task& task) {
    const auto product = link_->identify(port(), task);
    VB_TRY(product);
    return unit().hasSerialNumber() ? factsOf(*product, task) : productFactsOf(*product);
}

Result<> IoLinkDevice::parameterAccess() const {
    if (hasParameters_)
        return {};
    return deviceError(Msg::tr("This device has no parameter access (ISDU). It offers process data only."));
}

QStringList IoLinkDevice::controlWarnings() const {
    QStringList warnings = Device::controlWarnings();
    if (const QString fragility = link_->fragility(); !fragility.isEmpty())
        warnings << fragility;
    return warnings;
}

void IoLinkDevice::commandStop() {
    const auto guard = link_->scheduler().lock();
    process().commandStop();
    // Someone else may have written the outputs since we last did.
    cycle_->delivered.reset();
    cycle_->commanded = true;
}

Outputs IoLinkDevice::stopOutputs() const {
    const auto present = layout();
    const auto guard = link_->scheduler().lock();
    Outputs outputs{Bytes(cycle_->outputSize), traits_.echo || traits_.restIsValid};
    for (const Signal& signal : present->signals)
        if (signal.isOutput())
            signal.write(outputs.bytes, signal.rest);
    return outputs;
}

Result<DevicePtr> IoLinkDevice::inBootloader(DeviceIdentity identity, std::shared_ptr<IoLinkLink> link,
                                             const Task& task) {
    Description bootloader;
    bootloader.notices.push_back(Variants<Notice>::fixed(
        {Notice::Kind::Blocks, Msg::tr("The device is in its bootloader. Update its firmware, then connect again.")}));
    auto device = std::make_shared<IoLinkDevice>(std::move(identity), std::make_shared<const Description>(bootloader),
                                                 std::move(link), Traits());
    VB_TRY(device->start(task));
    return device;
}

bool IoLinkDevice::isInBootloader(const IoLinkLink& link, int port, const Task& task) {
    const auto readOnce = [&](Isdu isdu) {
        return link.patiently([&](Master& master) { return master.read(port, isdu); }, task);
    };
    if (const auto status = readOnce(object::bootmodeStatus))
        return *status == Bytes{1};
    const auto inputs = link.patiently([&](Master& master) { return master.inputs(port); }, task);
    if (inputs && inputs->valid && !inputs->bytes.empty())
        return false;
    return readOnce(object::blobId) && readOnce(object::hardwareIdKey);
}

void IoLinkDevice::layoutChanged() {
    std::array sizes{description().reach.sizes.inputs, description().reach.sizes.outputs};
    for (const auto present = layout(); const Signal& signal : present->signals) {
        std::size_t& size = sizes.at(signal.isOutput() ? 1 : 0);
        size = std::max({size, static_cast<std::size_t>(signal.endBit() + 7) / 8, signal.imageSize});
    }
    const auto guard = link_->scheduler().lock();
    cycle_->inputSize = sizes[0];
    cycle_->outputSize = sizes[1];
}

void IoLinkDevice::pausePolling(bool paused) {
    const auto guard = link_->scheduler().lock();
    cycle_->paused = paused;
    cycle_->state = deviceError(Msg::tr("The firmware is being updated."));
    process().linkLost();
}

Failure IoLinkDevice::inVendorsWords(Error problem) const {
    if (traits_.errorTexts.contains(problem.code))
        problem.message = Msg::tr("Refused: %1 (error 0x%2).")
                              .arg(traits_.errorTexts.at(problem.code), QString::number(problem.code, 16).toUpper());
    return Failure(problem);
}

Result<Bytes> IoLinkDevice::readObject(Isdu isdu, const Task& task) const {
    const auto bytes = link_->patiently([&](Master& master) { return master.read(port(), isdu); }, task);
    return bytes ? bytes : inVendorsWords(bytes.error());
}

Result<> IoLinkDevice::writeObject(Isdu isdu, ByteView bytes, const Task& task) const {
    const Result<> written = link_->once([&](Master& master) { return master.write(port(), isdu, bytes); }, task);
    return written ? written : inVendorsWords(written.error());
}

std::vector<Reading> IoLinkDevice::read(const std::vector<const Parameter*>& parameters, const Task& task) {
    std::map<int, Result<Bytes>> objects;
    std::optional<Error> fatal;
    std::vector<Reading> readings;
    for (const Parameter* each : parameters) {
        const int index = each->address.at(0);
        task.progress(readings.size(), parameters.size());
        if (task.cancelled() && !fatal)
            fatal = cancelledError().value();
        if (!objects.contains(index))
            objects.emplace(index, fatal ? Failure(*fatal) : readObject({index}, task));
        const Result<Bytes>& object = objects.at(index);
        if (!object && object.error().code < error::unspecified)
            fatal = object.error();
        readings.push_back(
            object.and_then([&](const Bytes& bytes) { return decodeValue(*each, bytes, traits_.widthFromReply); }));
    }
    return readings;
}

Result<> IoLinkDevice::writeField(const Parameter& parameter, Raw value, const Task& task) const {
    const int index = parameter.address.at(0);
    const auto before = readObject({index}, task);
    VB_TRY(before);
    Bytes after = *before;
    VB_TRY(encodeField(parameter, value, after));
    if (index > 1)
        return writeObject({index}, after, task);
    // The direct parameter pages take single bytes only.
    for (std::size_t at = 0; at < after.size(); ++at) {
        if (after[at] != (*before)[at]) {
            VB_TRY(writeObject({index, static_cast<int>(at) + 1}, ByteView(after).subspan(at, 1), task));
        }
    }
    return {};
}

Result<> IoLinkDevice::write(const Parameter& parameter, Raw value, const Task& task) {
    const Isdu isdu{parameter.address.at(0), parameter.address.size() > 1 ? parameter.address[1] : 0};
    Result<> written;
    if (parameter.field && !parameter.field->writableAlone) {
        written = writeField(parameter, value, task);
    } else {
        std::optional<std::size_t> size;
        if (traits_.widthFromReply && parameter.readable) {
            const auto present = readObject(isdu, task);
            VB_TRY(present);
            VB_TRY(decodeValue(parameter, *present, true));
            size = present->size();
        }
        written = encodeAlone(parameter.quantity, value, size).and_then([&](const Bytes& bytes) {
            return writeObject(isdu, bytes, task);
        });
    }
    if (written || !IoLinkLink::isPassing(written.error()))
        return written;
    // It is not sent again: reading tells whether it arrived.
    const Reading now =
        parameter.readable ? read({&parameter}, {.onTick = task.onTick}).front() : Failure(written.error());
    if (now == value)
        return {};
    return deviceError(
        written.error().message + ' ' +
        (now ? Msg::tr("The device did not take the value.") : Msg::tr("The device may or may not have taken it.")));
}

Result<std::vector<Fault>> IoLinkDevice::faults(const Task& task) {
    const auto textOfEvent = [&](int code) {
        return traits_.eventTexts.contains(code) ? traits_.eventTexts.at(code) : eventText(code);
    };
    QStringList log;
    for (const Event& event :
         link_->once([&](Master& master) { return master.events(port()); }, task).value_or(std::vector<Event>()))
        log << QString("%1 %2 (%3)")
                   .arg(identText(static_cast<std::uint16_t>(event.code)), textOfEvent(event.code), event.mode);
    {
        const auto guard = link_->scheduler().lock();
        events_ = log;
    }
    if (tellsItsFaults(description()))
        return readDescribedFaults(*this, task);
    if (!hasParameters_)
        return {};
    const auto entries = readObject(object::detailedStatus, task);
    if (!entries && entries.error().code < error::unspecified)
        return Failure(entries.error());
    std::vector<Fault> found;
    for (std::size_t at = 0; entries && at + 3 <= entries->size(); at += 3)
        if (const auto code = static_cast<std::uint16_t>(load(ByteView(*entries).subspan(at + 1, 2))); code != 0)
            found.push_back({code, identText(code), textOfEvent(code), {}});
    return found;
}

Result<> IoLinkDevice::prepareControl(const Task& /*task*/) {
    const auto isModeOfDevice = [this](const Parameter& each) {
        return each.isOnDevice() && description().selectors.contains(each.key);
    };
    // Nobody knows what the outputs mean in a mode that cannot be read.
    if (const auto present = layout(); std::ranges::any_of(present->parameters, isModeOfDevice)) {
        VB_TRY(parameterAccess());
    }

    const auto guard = link_->scheduler().lock();
    if (cycle_->outputSize == 0)
        return usageError(Msg::tr("This device has no outputs."));
    // Someone else may have written the outputs since we last did.
    if (!process().isInControl())
        cycle_->delivered.reset();
    return linkState();
}

Result<> IoLinkDevice::linkState() const {
    const auto guard = link_->scheduler().lock();
    if (cycle_->contradicted)
        return deviceError(
            Msg::tr("The device did not follow its enable bit, so its outputs were set to zero and, where "
                    "the master can, marked invalid. Check the device, then connect again."));
    return cycle_->state;
}

std::vector<Fact> IoLinkDevice::busFacts() const {
    const auto guard = link_->scheduler().lock();
    std::vector<Fact> facts = productFacts_;
    const std::optional<Outputs> sent = cycle_->reported ? cycle_->reported : cycle_->delivered;
    facts.push_back({"outputs", Msg::tr("Sent"),
                     sent ? (hexText(sent->bytes) + (sent->valid ? "" : ' ' + Msg::tr("(invalid)"))).trimmed()
                          : Msg::tr("not told by the master")});
    facts.push_back({"inputs", Msg::tr("Received"), hexText(cycle_->inputs)});
    if (!events_.isEmpty())
        facts.push_back({"events", Msg::tr("Latest events"), events_.join('\n')});
    return facts;
}

} // namespace vb::iolink
