#include "app/cli/invocation.h"

#include "app/cli/machine/remembered.h"
#include "core/model/units.h"
#include "core/sets/history.h"

namespace vb::cli {

Failure motionNotAllowed() {
    return usageError(Msg::tr("This moves the machine. Make sure that nobody is at risk, then add --allow-motion."));
}

void printError(ExitCode code, const QString& message) {
    const QJsonObject error{{"exit", code}, {"message", message}};
    printJson({{"error", error}});
}

void tellNewNotices(const Layout& before, const Layout& layout) {
    for (const QString& notice : layout.noticeTexts(Notice::Kind::Warning))
        if (!before.noticeTexts(Notice::Kind::Warning).contains(notice))
            tell(notice);
    for (const QString& notice : layout.noticeTexts(Notice::Kind::Blocks))
        tell(notice);
}

Invocation::Invocation(Options options, std::optional<Machine> machine, Connections& connections,
                       const std::atomic<bool>& interrupted)
    : options(std::move(options)),
      machine(std::move(machine)),
      task{.cancelFlag = &interrupted, .onWarning = tell},
      connections(connections),
      wiring(connections.wiring) {}

Result<> Invocation::checkTargetIsNamed() const {
    if (!machine && !options.target.isEmpty())
        return usageError(Msg::tr("--target needs --machine."));
    return machine ? machine->find(options.target).map([](const MachineDevice*) {}) : Result<>();
}

Target Invocation::targetOf(const Family& chosen, const ConnectRequest& wanted) const {
    Target target{options.link, chosen.key, wanted};
    if (const auto named = machine ? machine->find(options.target) : usageError({})) {
        target.name = (*named)->name;
        target.historyFolder = machine->historyFolder(**named);
    }
    return target;
}

Result<Target> Invocation::furtherTarget(const QString& text, const QString& link) const {
    if (const auto named = machine ? machine->find(text) : usageError({}))
        return machine->targetOf(**named);
    return Target::parse(text, link, wiring);
}

QString Invocation::historyFolderOf(const Target& target) const {
    return !target.historyFolder.isEmpty() ? target.historyFolder
                                           : wiring.historyFolder({.family = target.family,
                                                                   .address = target.request.address,
                                                                   .module = target.request.module,
                                                                   .link = target.link});
}

Result<const Family*> Invocation::family() const {
    VB_TRY(checkTargetIsNamed());
    return wiring.family(options.device);
}

Result<ConnectRequest> Invocation::request() const {
    return family().and_then([&](const Family* chosen) { return request(*chosen); });
}

Result<ConnectRequest> Invocation::request(const Family& chosen) const {
    VB_TRY(checkTargetIsNamed());
    const auto address = LinkAddress::parse(options.link);
    VB_TRY(address);
    if (!options.address && !address->isSimulated())
        return usageError(Msg::tr("Name the station with --address. \"valvectl scan\" lists those on the link."));
    if (options.module && (!chosen.hasModules || *options.module < 1))
        return usageError(chosen.hasModules ? Msg::tr("Modules are numbered from 1.")
                                            : Msg::tr("This family has no modules."));
    if (!options.description.isEmpty() && chosen.files == nullptr)
        return usageError(Msg::tr("This family has its own description and takes no file."));
    return ConnectRequest{.address = options.address.value_or(chosen.usualAddress()),
                          .module = chosen.hasModules ? options.module.value_or(1) : 0,
                          .settings = options.assume,
                          .descriptionFile = options.description,
                          .slots = options.slots,
                          .anyIdent = options.anyIdent};
}

Result<LinkPtr> Invocation::link() {
    VB_TRY(options.link.isEmpty() ? checkTargetIsNamed() : Result<>());
    return connections.open(options.link);
}

Result<DevicePtr> Invocation::device() {
    const auto wanted = request();
    VB_TRY(wanted);
    return device(**family(), *wanted);
}

Result<DevicePtr> Invocation::device(const Family& chosen, const ConnectRequest& wanted) {
    return devices({targetOf(chosen, wanted)}).map([](const std::vector<DevicePtr>& all) { return all.front(); });
}

Result<Target> Invocation::target() const {
    return request().map([this](const ConnectRequest& wanted) { return targetOf(**family(), wanted); });
}

Result<std::vector<DevicePtr>> Invocation::devices(const std::vector<Target>& targets) {
    const std::vector<DevicePtr> kept = connections.kept();
    auto connected = connections.connect(targets, task);
    VB_TRY(connected);
    for (const DevicePtr& each : *connected) {
        const bool isNew = std::ranges::find(kept, each) == kept.end();
        if (isNew && each->identity().simulated)
            tell(each->identity().title());
        historyOf(*each)->forgoSnapshots(options.has("--no-snapshot"));
        if (isNew)
            tellWhatIsAssumed(*each);
        if (isNew && machine)
            tellWhatIsRemembered(*each, task);
        if (machine)
            used.push_back({each, each->writeLog().end()});
    }
    if (historyOf(*connected->front())->hasOpenRestore() && !std::exchange(toldOfOpenRestore, true))
        tell(Msg::tr("A restore of this device was interrupted, so it may hold a mixture of old and new values. Use "
                     "\"valvectl restore --finish\" or \"valvectl restore --undo\"."));
    return connected;
}

Result<Duration> Invocation::duration(std::optional<Duration> fallback) const {
    constexpr double week = 7 * 24 * 3600;
    if (options.seconds.isEmpty() && fallback)
        return *fallback;
    const auto number = parseNumber(options.seconds);
    const auto factor = number && !number->unit.isEmpty() ? unitFactor(number->unit, "s") : 1.0;
    const double seconds = number && factor ? number->number * *factor : 0;
    if (seconds <= 0 || seconds > week)
        return usageError(Msg::tr("--for needs a time in seconds, above 0 and up to a week."));
    return fromSeconds(seconds);
}

void Invocation::print(const QJsonObject& json, const std::vector<QStringList>& table) const {
    if (options.json)
        printJson(json);
    else
        printTable(table);
}

} // namespace vb::cli
