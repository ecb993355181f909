#include "app/cli/commands.h"
#include "app/cli/json.h"

namespace vb::cli {
namespace {

Result<std::unique_ptr<Bench>> benchToServe(const Invocation& run) {
    if (run.options.device.isEmpty() && !run.options.address)
        return makeBench();
    const auto found = run.family();
    VB_TRY(found);
    const Family& family = **found;
    const int address = run.options.address.value_or(family.bench.front().address);
    if (address < 0 || address > profibus::highestAddress)
        return usageError(Msg::tr("%1 is not a PROFIBUS address: 0 to 126.").arg(address));
    const QString variant = run.options.variant.isEmpty() ? family.variants.front() : run.options.variant;
    if (!family.variants.contains(variant))
        return usageError(
            Msg::tr("\"%1\" is not a variant of this family: %2.").arg(variant, family.variants.join(", ")));
    auto bench = std::make_unique<Bench>();
    bench->add(family.key, address, family.simulate(variant));
    return bench;
}

} // namespace

Result<> simulate(Invocation& run) {
    const auto duration = run.duration(24h * 365);
    VB_TRY(duration);
    const auto bench = benchToServe(run);
    VB_TRY(bench);
    const auto runner = Wiring::serve(run.options.link, **bench);
    VB_TRY(runner);
    tell(Msg::tr("Simulating on %1. Ctrl-C ends it.").arg(run.options.link));
    bool wasUp = true;
    Task task = run.task;
    task.onTick = [&] {
        const Result<> state = (*runner)->lineState().value_or(Result<>());
        if (std::exchange(wasUp, state.has_value()) && !state)
            tell(state.error().message);
    };
    (*runner)->wait(task, [] { return false; }, *duration);
    return {};
}

Result<> inject(Invocation& run) {
    const auto request = run.request();
    VB_TRY(request);
    if (LinkAddress::parse(run.options.link)->kind != LinkAddress::Kind::Simulated)
        return usageError(Msg::tr("Only the simulated bench takes this: use --link sim."));
    const auto link = run.link();
    VB_TRY(link);
    const auto bench = run.wiring.benchOf(run.options.link);
    if (!run.options.arguments.isEmpty()) {
        VB_TRY(bench->inject(request->address, run.options.arguments.front()));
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
