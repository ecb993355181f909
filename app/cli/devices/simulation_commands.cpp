#include "app/cli/devices/commands.h"
#include "app/cli/json.h"

namespace vb::cli {
namespace {

Result<std::unique_ptr<Bench>> benchToServe(const Invocation& run) {
    if (run.options.device.isEmpty() && !run.options.address)
        return makeBench(run.wiring.families());
    const auto found = run.family();
    VB_TRY(found);
    const Family& family = **found;
    const int address = run.options.address.value_or(family.usualAddress());
    VB_TRY(family.bus->checkAddress(address));
    const QString variant = run.options.variant.isEmpty() ? family.variants.front() : run.options.variant;
    if (!family.variants.contains(variant))
        return usageError(
            Msg::tr("\"%1\" is not a variant of this family: %2.").arg(variant, family.variants.join(", ")));
    if (!run.options.description.isEmpty() &&
        (family.files == nullptr || family.fileIsOptional || !family.files->canBeSimulated))
        return usageError(Msg::tr("Only a device described by an IODD or EDS can be simulated from its file."));
    if (const auto link = LinkAddress::parse(run.options.link); link && !link->isSimulated() && link->bus != family.bus)
        return usageError(Msg::tr("This family is not reached over that kind of link."));
    auto device = family.simulate(run.options.description.isEmpty() ? variant : run.options.description);
    VB_TRY(device);
    auto bench = std::make_unique<Bench>();
    bench->add(family.key, address, std::move(*device));
    return bench;
}

} // namespace

Result<> simulate(Invocation& run) {
    const auto duration = run.duration(24h * 365);
    VB_TRY(duration);
    const auto bench = benchToServe(run);
    VB_TRY(bench);
    const auto serving = Wiring::serve(run.options.link, **bench);
    VB_TRY(serving);
    tell(Msg::tr("Simulating on %1. Ctrl-C ends it.").arg(serving->link));
    bool wasUp = true;
    for (const Instant end = steadyNow() + *duration; steadyNow() < end && !run.task.cancelled();
         std::this_thread::sleep_for(20ms))
        if (const Result<> state = serving->state(); std::exchange(wasUp, state.has_value()) && !state)
            tell(state.error().message);
    return {};
}

Result<> inject(Invocation& run) {
    const auto request = run.request();
    VB_TRY(request);
    if (!LinkAddress::parse(run.options.link)->isSimulated())
        return usageError(Msg::tr("Only the simulated bench takes this: use --link sim."));
    const auto link = run.link();
    VB_TRY(link);
    const auto bench = run.wiring.benchOf(run.options.link);
    if (!run.options.arguments.isEmpty()) {
        VB_TRY(run.wiring.inject(run.options.link, request->address, run.options.arguments.front()));
        run.print({{"injected", run.options.arguments.front()}}, {});
        return {};
    }
    QJsonArray json;
    std::vector<QStringList> table;
    for (const Injection& injection : bench->injections(request->address)) {
        json << QJsonObject{{"key", injection.key}, {"name", injection.name}};
        table.push_back({injection.key, injection.name});
    }
    run.print({{"injections", json}}, table);
    return {};
}

} // namespace vb::cli
