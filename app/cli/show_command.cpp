#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/formats/capture.h"
#include "core/formats/gsd.h"
#include "core/link/profibus_text.h"

namespace vb::cli {
namespace {

Result<> showGsd(const Invocation& run, const QString& path) {
    const auto gsd = readGsd(path);
    VB_TRY(gsd);
    QJsonArray json;
    std::vector<QStringList> table{
        {Msg::tr("%1 %2, ident %3").arg(gsd->vendor, gsd->model, identText(gsd->ident))},
        {Msg::tr("No."), Msg::tr("In"), Msg::tr("Out"), Msg::tr("Module"), Msg::tr("Configuration")}};
    for (const GsdModule& module : gsd->modules) {
        const profibus::IoSizes sizes = profibus::ioSizesOf(module.config).value_or(profibus::IoSizes());
        QJsonArray config;
        for (const Byte each : module.config)
            config << each;
        json << QJsonObject{{"name", module.name},
                            {"config", config},
                            {"inputs", static_cast<int>(sizes.inputs)},
                            {"outputs", static_cast<int>(sizes.outputs)}};
        table.push_back({QString::number(json.size()), QString::number(sizes.inputs), QString::number(sizes.outputs),
                         module.name, hexText(module.config)});
    }
    run.print({{"ident", gsd->ident},
               {"vendor", gsd->vendor},
               {"model", gsd->model},
               {"modular", gsd->modular},
               {"modules", json}},
              table);
    return {};
}

} // namespace

Result<> show(Invocation& run) {
    const QString& path = run.options.arguments.at(0);
    return isCapture(path) ? monitor(run) : showGsd(run, path);
}

} // namespace vb::cli
