#include "app/cli/command_line.h"
#include "core/formats/files.h"
#include "core/machine/memory/notebook.h"
#include "core/machine/recent_traffic.h"
#include "core/machine/support_bundle.h"

#include <QJsonArray>

namespace vb::cli {
namespace {

/// Those of the device, or without a link those that are assumed.
Result<Values> presentModes(Invocation& run, const Family& family) {
    if (!run.options.link.isEmpty())
        return run.device().map([](const DevicePtr& device) { return device->layout()->selectors; });
    const auto description = family.describe({.descriptionFile = run.options.description, .slots = run.options.slots});
    VB_TRY(description);
    return parseAssumptions(**description, run.options.assume).map([&](const Values& assumed) {
        return (*description)->resolve(assumed)->selectors;
    });
}

Result<> changeTicks(const Invocation& run, const std::vector<ChecklistItem>& items, const Notebook& notebook) {
    std::map<std::size_t, bool> ticks;
    for (const char* option : {"--tick", "--untick"}) {
        for (const QString& text : run.options.texts(option)) {
            VB_TRY(run.target());
            if (text.toUInt() < 1 || text.toUInt() > items.size())
                return usageError(
                    Msg::tr("%1 needs the number of a step, from 1 to %2.").arg(option).arg(items.size()));
            ticks[text.toUInt() - 1] = option == QString("--tick");
        }
    }
    for (const auto& [index, isDone] : ticks)
        VB_TRY(notebook.tick(items[index], isDone));
    return {};
}

Result<> checklist(Invocation& run) {
    const auto family = run.family();
    VB_TRY(family);

    const auto modes = presentModes(run, **family);
    VB_TRY(modes);
    const std::map<QString, QString> commands{{"overview", "status, drive, action"},
                                              {"parameters", "params, get, set"},
                                              {"curves", "curve"},
                                              {"tuning", "tune"},
                                              {"sets", "backup"},
                                              {"firmware", "firmware"}};
    std::vector<ChecklistItem> items = (*family)->checklist();
    std::erase_if(items, [&](const ChecklistItem& item) { return !item.when.holds(*modes); });
    const Notebook notebook(
        run.target().map([&](const Target& target) { return run.historyFolderOf(target); }).value_or(QString()));
    VB_TRY(changeTicks(run, items, notebook));
    QJsonArray json;
    std::vector<QStringList> table;
    for (const ChecklistItem& item : items) {
        json << QJsonObject{{"title", item.title},
                            {"text", item.text},
                            {"page", item.page},
                            {"search", item.search},
                            {"done", notebook.isTicked(item)}};
        table.push_back({QString::number(json.size()) + '.',
                         notebook.isTicked(item) ? Msg::tr("%1 (done)").arg(item.title) : item.title});
        table.push_back({"", item.text});
        table.push_back({"", "valvectl " +
                                 (item.search.isEmpty() ? commands.at(item.page)
                                                        : QString("params --filter '%1'").arg(item.search)) +
                                 '\n'});
    }
    run.print({{"items", json}}, table);
    return {};
}

/// A device that fails is what a bundle is for, so its failure goes into the bundle rather than ending it.
Result<> addTarget(Invocation& run, SupportBundle& bundle) {
    const auto request = run.request();
    VB_TRY(request);
    const Bus& bus = *(*run.family())->bus;
    const auto traffic = makeTrafficLog(bus, recentTrafficCapacity);
    const LinkPtr part = run.link().map([&](const LinkPtr& link) { return partOf(link, bus); }).value_or(nullptr);
    if (part)
        part->setTrafficLog(traffic);
    if (const auto device = run.device()) {
        const auto settings = readWillingSettings(**device, run.task);
        bundle.addDevice(**device, settings, (*device)->faults(run.task).value_or(std::vector<Fault>()));
    } else {
        tell(device.error().message);
        bundle.addText("connection.txt", run.options.link + ": " + device.error().message + '\n');
    }
    bundle.addTraffic(*traffic);
    return {};
}

Result<> support(Invocation& run) {
    const QString& path = run.options.arguments.at(0);
    VB_TRY(AtomicFile().open(path));
    SupportBundle bundle;
    VB_TRY(run.options.link.isEmpty() ? Result<>() : addTarget(run, bundle));
    VB_TRY(bundle.save(path));
    run.print({{"file", path}, {"contents", QJsonArray::fromStringList(bundle.names())}}, {});
    tell(Msg::tr("The support bundle is saved as %1. It holds no passwords.").arg(path));
    return {};
}

} // namespace

void declareHelpCommands(CommandLine& line) {
    line.command("checklist", checklist, "List the steps of a first commissioning",
                 "checklist --device dsv --assume control_mode=9");
    line.texts("--tick", "NUMBER", "Mark this step as done for the device");
    line.texts("--untick", "NUMBER", "Take that mark back");
    line.command("support", support, "Save versions, the log, a device's settings and its bus traffic to a ZIP file",
                 "support case.zip --link sim --device dsv");
    line.arguments("FILE", 1, 1);
}

} // namespace vb::cli
