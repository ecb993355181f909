#include "core/buses/profibus/claimed_slave.h"

#include "core/buses/profibus/profibus_text.h"

namespace vb {
namespace {

using Phase = profibus::Station::Phase;
using Problem = profibus::Station::Problem;

Duration exchangeTime(const profibus::Timing& timing, IoSizes sizes) {
    constexpr std::size_t framing = 18;
    return timing.wireTime(framing + sizes.inputs + sizes.outputs) + timing.slot() + timing.idle();
}

QString phaseText(Phase phase) {
    switch (phase) {
    case Phase::Probing: return Msg::tr("searching");
    case Phase::Parameterising: return Msg::tr("waiting for parameters");
    case Phase::Configuring: return Msg::tr("waiting for configuration");
    case Phase::Starting: return Msg::tr("starting");
    case Phase::Exchanging: return Msg::tr("data exchange");
    case Phase::Unlocking:
    case Phase::Released: break;
    }
    return Msg::tr("released");
}

} // namespace

void ClaimedSlave::end() {
    if (station_ == nullptr)
        return;
    auto guard = link_->lock();
    station_->release();
    guard.unlock();
    link_->clock().waitUntil([&] { return station_->phase() == Phase::Released || !link_->state(); }, 3s);
    guard.lock();
    link_->master().detach(*std::exchange(station_, nullptr));
}

Result<> ClaimedSlave::start(profibus::StationSetup setup, const Task& task) {
    auto guard = link_->lock();
    profibus::Master& master = link_->master();
    const profibus::MasterSettings& settings = master.settings();
    Duration round = exchangeTime(settings.timing, profibus::ioSizesOf(setup.config).value_or(IoSizes()));
    for (const auto& other : master.stations()) {
        if (other->setup().address == setup.address)
            return usageError(Msg::tr("Station %1 is already connected.").arg(setup.address));
        round += exchangeTime(settings.timing, other->sizes());
    }
    if (round > settings.watchdog / 2)
        return usageError(
            Msg::tr("A bus round would take %1 ms, which is too long for the watchdog of %2 ms. Raise the "
                    "baud rate or the link option watchdog.")
                .arg(round / 1ms)
                .arg(settings.watchdog / 1ms));
    station_ = &master.attach(std::move(setup), client_);
    guard.unlock();
    return awaitExchange(task);
}

Result<> ClaimedSlave::awaitExchange(const Task& task) {
    const auto settled = [&] {
        return station_->phase() == Phase::Exchanging || station_->problem() == Problem::OwnedByOther ||
               link_->hasOtherMaster();
    };
    link_->clock().wait(task, settled, 3s);
    return task.cancelled() ? cancelledError() : state();
}

Result<> ClaimedSlave::state() const {
    const auto guard = link_->lock();
    VB_TRY(link_->state());
    if (station_ == nullptr)
        return deviceError(Msg::tr("The station is being restarted."));
    const int address = station_->setup().address;
    if (const auto size = station_->wrongInputSize())
        return deviceError(Msg::tr("Station %1 sends %2 bytes of inputs, but its configuration has %3. Check its "
                                   "modules and its GSD file.")
                               .arg(address)
                               .arg(*size)
                               .arg(station_->sizes().inputs));
    if (station_->phase() == Phase::Exchanging)
        return {};
    const profibus::Diagnosis& diagnosis = station_->diagnosis();
    switch (station_->problem()) {
    case Problem::NoAnswer: return link_->noAnswer(address);
    case Problem::OwnedByOther:
        return deviceError(Msg::tr("Station %1 is locked by another master (address %2). Release it there, or switch "
                                   "the station off and on.")
                               .arg(address)
                               .arg(diagnosis.owner.value_or(0)));
    case Problem::WrongIdent:
        return deviceError(Msg::tr("Station %1 has the ident %2, not %3: it is another kind of device.")
                               .arg(address)
                               .arg(identText(diagnosis.ident), identText(station_->setup().ident)));
    case Problem::ParameterFault:
        return deviceError(Msg::tr("Station %1 rejects the start-up parameters. Check them against its GSD file, whose "
                                   "defaults may be wrong: the option --assume gives other values.")
                               .arg(address));
    case Problem::ConfigFault:
        return deviceError(Msg::tr("Station %1 rejects the configuration %2. If its telegram or modules were changed, "
                                   "disconnect and connect again.")
                               .arg(address)
                               .arg(hexText(station_->setup().config)));
    case Problem::NoUsableData:
        return deviceError(Msg::tr("Station %1 answers, but without usable data.").arg(address));
    case Problem::LeftExchange: return deviceError(Msg::tr("Station %1 restarted; reconnecting.").arg(address));
    case Problem::NotSupported:
    case Problem::None: break;
    }
    return deviceError(Msg::tr("Station %1 is not in data exchange: %2.").arg(address).arg(describeFlags(diagnosis)));
}

std::vector<Fact> ClaimedSlave::facts() const {
    const auto guard = link_->lock();
    if (station_ == nullptr)
        return link_->facts();
    QStringList diagnosis{describeFlags(station_->diagnosis())};
    for (const profibus::DiagnosisBlock& block : profibus::splitDiagnosis(station_->diagnosis().blocks.view()))
        diagnosis << describeBlock(block);
    diagnosis.removeAll({});
    std::vector<Fact> facts{
        {"address", Msg::tr("Address"), QString::number(station_->setup().address)},
        {"ident", Msg::tr("Ident"), identText(station_->setup().ident)},
        {"dp_state", Msg::tr("DP state"), phaseText(station_->phase())},
        {"diagnosis", Msg::tr("Diagnosis"), diagnosis.join("; ")},
        {"config", Msg::tr("Configuration"), hexText(station_->setup().config)},
        {"outputs", Msg::tr("Sent"), hexText(station_->outputs())},
        {"inputs", Msg::tr("Received"), hexText(station_->inputs())},
    };
    std::ranges::move(link_->facts(), std::back_inserter(facts));
    return facts;
}

Result<IoSizes> sizesOf(const StationInfo& station) {
    const auto sizes = profibus::ioSizesOf(station.config);
    if (station.config.empty() || !sizes)
        return deviceError(Msg::tr("Station %1 does not report a usable configuration.").arg(station.address));
    return *sizes;
}

Failure notThisDevice(const StationInfo& station, const QString& model) {
    return deviceError(
        Msg::tr("Station %1 (ident %2, configuration %3) is not a %4. Nothing was sent to it. A scan lists the likely "
                "family of each station; if you know better, say so (option --any-ident).")
            .arg(station.address)
            .arg(identText(station.ident), hexText(station.config), model));
}

} // namespace vb
