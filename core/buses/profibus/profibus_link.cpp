#include "core/buses/profibus/profibus_link.h"

#include "core/buses/profibus/profibus_bus.h"
#include "core/buses/profibus/profibus_text.h"

namespace vb {
namespace {

using profibus::Master;
using profibus::Query;
using profibus::Sap;

/// A slave that finds the baud rate by itself needs to hear valid frames for about this long.
constexpr Duration answerTimeout = 2500ms;
/// One that did not come to the first rate has a fixed one, and answers at once.
constexpr Duration fixedRateTimeout = 200ms;

StationInfo stationInfo(int address, const profibus::Diagnosis& diagnosis, Bytes config) {
    return {address,      diagnosis.ident, diagnosis.owner, std::move(config), describeFlags(diagnosis),
            std::nullopt, &profibus::bus()};
}

} // namespace

const Bus* ProfibusLink::bus() const {
    return &profibus::bus();
}

bool ProfibusLink::hasOtherMaster() const {
    const auto guard = lock();
    return master_.state() == Master::State::OtherMaster;
}

Result<> ProfibusLink::state() const {
    const auto guard = lock();
    VB_TRY(runner_->lineState().value_or(Result<>()));
    switch (master_.state()) {
    case Master::State::Active: return {};
    case Master::State::OtherMaster:
        return deviceError(Msg::tr("Another master (address %1) is running this bus, so Valvebench stays silent. Watch "
                                   "it with the bus monitor, or take that master off the bus and connect again.")
                               .arg(master_.otherMaster()) +
                           (options_.searchesRate
                                ? ' ' + Msg::tr("The bus runs at %1 bit/s.").arg(settings().timing.baud)
                                : QString()));
    case Master::State::Noisy:
        return deviceError(Msg::tr("The line carries bytes that form no frames at %1 baud: traffic at another baud "
                                   "rate, or noise. Valvebench stays silent. Check the baud rate and the wiring.")
                               .arg(settings().timing.baud));
    case Master::State::Closed:
    case Master::State::Listening: break;
    }
    return deviceError(Msg::tr("Listening for another master before sending."));
}

profibus::MasterSettings ProfibusLink::settings() const {
    const auto guard = lock();
    return master_.settings();
}

Result<> ProfibusLink::awaitReady(const Task& task) {
    const std::scoped_lock oneAtATime(searchMutex_);
    Result<> ready = awaitSettled(task);
    auto guard = lock();
    if (!options_.searchesRate || master_.state() != Master::State::Noisy || !master_.stations().empty())
        return ready;
    guard.unlock();
    listenForRate(task);
    return awaitSettled(task);
}

Result<> ProfibusLink::awaitSettled(const Task& task) {
    const auto settled = [&] {
        return !runner_->lineState().value_or(Result<>()) || master_.state() == Master::State::Active ||
               master_.state() == Master::State::OtherMaster;
    };
    const Duration claimTime = (6 + 2 * options_.master.address) * settings().timing.slot();
    runner_->wait(task, settled, std::max(options_.master.listen, claimTime) + 1500ms);
    return task.cancelled() ? cancelledError() : state();
}

Failure ProfibusLink::noAnswer(int address) const {
    const auto guard = lock();
    const profibus::MasterCounters counters = master_.counters();
    const int baud = master_.settings().timing.baud;
    if (master_.hasHeard(static_cast<Byte>(address)) && counters.lateReplies > 0)
        return deviceError(Msg::tr("Station %1 does not answer, and replies have come later than the %2 ms that were "
                                   "waited. Raise the link option latency, and check its supply and the cable.")
                               .arg(address)
                               .arg(master_.settings().latency / 1ms));
    if (!master_.hasHeard(static_cast<Byte>(address)) && counters.garbageBytes + counters.strayBytes > 8)
        return deviceError(Msg::tr("Station %1 gives no readable answer: bytes arrive, but form no frames at %2 baud. "
                                   "The baud rate is probably wrong; also check that A and B are not swapped.")
                               .arg(address)
                               .arg(baud));
    return deviceError(Msg::tr("No answer from station %1 at %2 baud. Check its supply and address, the cable and the "
                               "terminators; a scan lists the stations that answer.")
                           .arg(address)
                           .arg(baud));
}

Result<> ProfibusLink::run(const std::vector<QueryPtr>& queries, const Task& task) {
    for (std::size_t i = 0; i < queries.size(); ++i) {
        {
            const auto guard = lock();
            VB_TRY(state());
            master_.submit(queries[i]);
        }
        task.progress(i, queries.size());
        if (!runner_->wait(task, [&] { return queries[i]->done; }, 30s) || task.cancelled())
            return task.cancelled() ? cancelledError() : noAnswer(queries[i]->address);
    }
    return state();
}

Result<ProfibusLink::QueryPtr> ProfibusLink::ask(Query query, const Task& task) {
    auto shared = std::make_shared<Query>(std::move(query));
    VB_TRY(run({shared}, {.cancelFlag = task.cancelFlag, .onTick = task.onTick}));
    return shared;
}

const profibus::Station* ProfibusLink::attached(int address) const {
    for (const auto& station : master_.stations())
        if (station->setup().address == address)
            return station.get();
    return nullptr;
}

Result<StationInfo> ProfibusLink::inspect(int address, const Task& task) {
    if (address < 0 || address > profibus::highestAddress)
        return usageError(Msg::tr("%1 is not a PROFIBUS address: 0 to 126.").arg(address));
    if (address == options_.master.address)
        return usageError(Msg::tr("%1 is our own address. Choose another with the link option master.").arg(address));
    VB_TRY(awaitReady(task));
    if (const auto guard = lock(); const profibus::Station* station = attached(address))
        return stationInfo(address, station->diagnosis(), station->setup().config);

    const std::scoped_lock oneAtATime(searchMutex_);
    auto found = inspectAtThisRate(address, answerTimeout, task);
    if (found)
        return found;
    const auto attempt = [&] { std::ignore = inspectAtThisRate(address, fixedRateTimeout, task); };
    if (tryOtherRates(attempt, task))
        return inspectAtThisRate(address, answerTimeout, task);
    return task.cancelled() ? cancelledError() : found;
}

Result<StationInfo> ProfibusLink::inspectAtThisRate(int address, Duration patience, const Task& task) {
    const auto target = static_cast<Byte>(address);
    for (const Instant deadline = runner_->now() + patience; runner_->now() < deadline;) {
        const auto reply = ask({.address = target, .sap = Sap::SlaveDiagnosis}, task);
        VB_TRY(reply);
        const auto diagnosis = profibus::parseDiagnosis((*reply)->reply.view());
        if (!diagnosis)
            continue;
        const auto config = ask({.address = target, .sap = Sap::GetConfig, .attempts = 2}, task);
        VB_TRY(config);
        if (const auto guard = lock(); (*config)->reply.view().empty() && master_.counters().lateReplies > 0)
            continue;
        return stationInfo(address, *diagnosis, (*config)->reply.copy());
    }
    return noAnswer(address);
}

Result<std::vector<StationInfo>> ProfibusLink::scan(const Task& task) {
    VB_TRY(awaitReady(task));
    const std::scoped_lock oneAtATime(searchMutex_);
    // The second pass finds slaves whose reply was lost, or that were still searching for the baud rate.
    auto found = scanAtThisRate(2, task);
    if (found && found->empty() && tryOtherRates([&] { std::ignore = scanAtThisRate(1, task); }, task))
        return scanAtThisRate(1, task);
    return task.cancelled() ? cancelledError() : found;
}

Result<std::vector<StationInfo>> ProfibusLink::scanAtThisRate(std::size_t passes, const Task& task) {
    constexpr std::size_t addresses = profibus::highestAddress + 1;
    std::vector<QueryPtr> queries;
    for (std::size_t i = 0; i < passes * addresses; ++i)
        if (i % addresses != options_.master.address)
            queries.push_back(std::make_shared<Query>(Query{.address = static_cast<Byte>(i % addresses)}));
    VB_TRY(run(queries, task));

    std::vector<StationInfo> found;
    for (Byte address = 0; address <= profibus::highestAddress; ++address) {
        if (const auto guard = lock(); !master_.hasHeard(address) || address == options_.master.address)
            continue;
        if (auto info = inspect(address, task))
            found.push_back(std::move(*info));
        else if (task.cancelled())
            return cancelledError();
    }
    VB_TRY(state());
    return found;
}

Result<> ProfibusLink::changeAddress(int from, int to, const Task& task) {
    if (to < 0 || to >= profibus::highestAddress || to == options_.master.address)
        return usageError(Msg::tr("The new address must be from 0 to 125, and not our own."));
    if (const auto guard = lock(); attached(from) != nullptr)
        return usageError(Msg::tr("Disconnect from station %1 before changing its address.").arg(from));
    const auto info = inspect(from, task);
    VB_TRY(info);
    const auto occupant = ask({.address = static_cast<Byte>(to), .sap = Sap::SlaveDiagnosis, .attempts = 5}, task);
    VB_TRY(occupant);
    if ((*occupant)->function)
        return deviceError(Msg::tr("Address %1 is in use. Nothing was changed.").arg(to));

    Bytes data{static_cast<Byte>(to), 0, 0, 0};
    store(ByteSpan(data).subspan(1, 2), info->ident);
    VB_TRY(ask({.address = static_cast<Byte>(from), .sap = Sap::SetSlaveAddress, .data = data}, task));
    if (const auto moved = inspect(to, task); moved && moved->ident == info->ident)
        return {};
    if (inspect(from, task))
        return deviceError(Msg::tr("Station %1 kept its address: it does not take a new one over the bus. Use its "
                                   "switches, its address parameter or the vendor's tool.")
                               .arg(from));
    return deviceError(
        Msg::tr("The station answers at neither %1 nor %2. Switch it off and on, then scan.").arg(from).arg(to));
}

void ProfibusLink::setTrafficLog(std::shared_ptr<TrafficLog> log) {
    const auto guard = lock();
    master_.setTap(nullptr);
    if (log)
        master_.setTap([log = std::move(log)](ByteView frame, Instant when) { log->add(frame, when); });
}

std::vector<Fact> ProfibusLink::facts() const {
    const auto guard = lock();
    const profibus::MasterCounters counters = master_.counters();
    const profibus::MasterSettings& settings = master_.settings();
    std::vector<Fact> facts{
        {"master", Msg::tr("Master"),
         Msg::tr("address %1, %2 baud, watchdog %3 ms")
             .arg(settings.address)
             .arg(settings.timing.baud)
             .arg(settings.watchdog / 1ms)},
        {"counters", Msg::tr("Traffic"),
         Msg::tr("%1 requests, %2 retries, %3 bad bytes")
             .arg(counters.requests)
             .arg(counters.retries)
             .arg(counters.garbageBytes + counters.strayBytes)},
    };
    if (counters.echoes > 0)
        facts.push_back({"echo", Msg::tr("Adapter"), Msg::tr("echoes what it sends; the echoes are ignored")});
    if (counters.strayBytes > 8)
        facts.push_back({"wiring", Msg::tr("Wiring"),
                         Msg::tr("%1 stray 00 or FF bytes: check the terminators, their supply, and A against B")
                             .arg(counters.strayBytes)});
    return facts;
}

} // namespace vb
