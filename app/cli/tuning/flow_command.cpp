#include "app/cli/tuning/tuning_commands.h"
#include "core/flow/presentation.h"
#include "core/procedures/reading.h"
#include "core/sets/offline.h"

#include <QJsonArray>

namespace vb::cli {
namespace {

/// The device, or offline a set, or else the family's defaults.
Result<DevicePtr> deviceOrSet(Invocation& run) {
    const Options& options = run.options;
    if (options.arguments.isEmpty() && !options.link.isEmpty())
        return run.device();
    const ConnectRequest request{.settings = options.assume, .descriptionFile = options.description};
    const auto& families = run.wiring.families();
    const auto set = options.arguments.isEmpty()
                         ? run.family().and_then([&](const Family* family) { return newSet(*family, request); })
                         : readSetFile(options.arguments.front(), families).and_then([&](const SetFile& file) {
                               return describeSet(file, families, options.device, request);
                           });
    return set.map(
        [](const DescribedSet& each) -> DevicePtr { return std::make_shared<OfflineDevice>(each, QString()); });
}

QJsonValue wireJson(const flow::Wire& wire) {
    if (!wire.value)
        return {};
    return QJsonObject{{"value", *wire.value}, {"unit", wire.unit}, {"calculated", wire.key.isEmpty()}};
}

} // namespace

Result<> signalFlow(Invocation& run) {
    const auto device = deviceOrSet(run);
    VB_TRY(device);
    const auto chain = flow::chainOf((*device)->description(), *(*device)->layout());
    VB_TRY(chain);
    if (chain->stages.empty())
        return usageError(Msg::tr("No signal flow is described for this device in its present mode."));
    const Readings readings = readExisting(**device, chain->settingKeys() + chain->liveKeys(), run.task);
    VB_TRY(readings.failure());
    tuning::Settings settings{readings.layout};
    for (const auto& [parameter, reading] : readings.items)
        if (reading)
            settings.values[parameter->key] = *reading;
    const Snapshot now = (*device)->process().snapshot();
    flow::Tracer tracer(*chain, settings);
    const flow::Trace trace = tracer.follow([&](const QString& key) {
        return now.layout->signal(key) == nullptr && settings.values.contains(key) ? settings.number(key)
                                                                                   : flow::valueIn(now, key);
    });

    QJsonArray stages;
    std::vector<QStringList> table{{Msg::tr("Set value"), {}, flow::wireText(trace.input)}};
    for (std::size_t i = 0; i < chain->stages.size(); ++i) {
        const flow::Stage& stage = chain->stages[i];
        const flow::Passage& passage = trace.passages[i];
        stages << QJsonObject{{"name", stage.name},
                              {"active", tracer.isActive(i)},
                              {"parameters", QJsonArray::fromStringList(stage.parameters)},
                              {"limiting", passage.isLimiting},
                              {"output", wireJson(passage.out)}};
        table.push_back({"-> " + (tracer.isActive(i) ? stage.name : Msg::tr("%1 (off)").arg(stage.name)),
                         passage.isLimiting ? Msg::tr("limiting") : QString(), flow::wireText(passage.out)});
        for (const QString& key : stage.parameters.mid(0, 8))
            table.push_back({"     " + key, flow::settingTexts(settings, key).second});
    }
    run.print({{"stages", stages}, {"input", wireJson(trace.input)}, {"assumed", chain->assumed}}, table);
    tell(chain->assumed);
    return {};
}

} // namespace vb::cli
