#include "core/machine/commissioning.h"

#include "core/flow/presentation.h"
#include "core/model/language.h"
#include "core/production/results/wording.h"
#include "core/sets/set_file.h"

namespace vb {
namespace {

using Blocks = std::vector<Document::Block>;

bool isAnalogue(const Signal& signal) {
    return !signal.isWord() && signal.quantity.isNumber() && signal.quantity.choices.empty() &&
           signal.quantity.bitNames.empty() && !signal.quantity.hexadecimal && signal.quantity.bits > 1;
}

QString reportedValue(const Quantity& quantity, Raw value) {
    if (const Named* choice = quantity.choice(value))
        return deviceText(choice->name);
    QStringList bits;
    for (const Named& bit : quantity.bitNames)
        if ((value >> bit.value & 1) != 0)
            bits << deviceText(bit.name);
    const QString number = quantity.shownDecimals ? quantity.formatMeasured(value) : quantity.formatWithUnit(value);
    return bits.isEmpty() ? number : number + " (" + bits.join("; ") + ')';
}

/// Snapshots of one layout, by seconds from the first.
using Watch = std::vector<std::pair<double, Snapshot>>;

Result<Watch> watchProcess(Device& device, Duration duration, const Task& task) {
    constexpr int mostPoints = 500;
    // Another master's device has no clock of ours to wait on.
    if (!device.allows().write)
        return Watch{{0, device.process().snapshot()}};
    VB_TRY(awaitCycles(device, 2, task));
    Clock& clock = device.clock();
    const Instant start = clock.now();
    Watch watch{{0, device.process().snapshot()}};
    while (clock.now() - start < duration) {
        clock.wait(task, [] { return false; }, std::max<Duration>(10ms, duration / mostPoints));
        if (task.cancelled())
            return cancelledError();
        VB_TRY(device.linkState());
        if (Snapshot now = device.process().snapshot(); now.layout == watch.front().second.layout)
            watch.emplace_back(toSeconds(std::min<Duration>(clock.now() - start, duration)), std::move(now));
    }
    return watch;
}

void addProcessData(Blocks& blocks, const Watch& watch, bool simulated) {
    const Snapshot& last = watch.back().second;
    Document::Table table{{Msg::tr("Signal"), Msg::tr("Value"), Msg::tr("Lowest"), Msg::tr("Highest")},
                          {0.32, 0.36, 0.16, 0.16}};
    std::vector<Document::Plot> plots;
    for (const Signal& signal : last.layout->signals) {
        const Quantity& quantity = signal.quantity;
        if (signal.benchOnly && !simulated)
            continue;
        const bool exists =
            std::ranges::all_of(watch, [&](const auto& sample) { return sample.second.hasValue(signal); });
        table.rows.push_back({{signal.name, last.hasValue(signal) ? reportedValue(quantity, last.value(signal))
                                                                  : Msg::tr("not commanded")}});
        if (!exists || !isAnalogue(signal) || watch.size() < 2)
            continue;
        const auto valueAt = [&](const auto& sample) { return quantity.toEngineering(sample.second.value(signal)); };
        const auto [lowest, highest] = std::ranges::minmax_element(watch, {}, valueAt);
        table.rows.back().cells << reportedValue(quantity, lowest->second.value(signal))
                                << reportedValue(quantity, highest->second.value(signal));
        if (quantity.unit.isEmpty())
            continue;
        auto plot = std::ranges::find(plots, quantity.unit, &Document::Plot::yLabel);
        if (plot == plots.end())
            plot = plots.insert(plot, {Msg::tr("Signals in %1").arg(quantity.unit),
                                       wording::withUnit(Msg::tr("Time"), "s"), quantity.unit});
        Document::Plot::Line line{signal.name, std::vector<QPointF>(watch.size())};
        std::ranges::transform(watch, line.points.begin(),
                               [&](const auto& sample) { return QPointF(sample.first, valueAt(sample)); });
        plot->lines.push_back(std::move(line));
    }
    if (table.rows.empty())
        return;
    blocks.insert(blocks.end(), {Document::Heading{Msg::tr("Process data")}, table});
    blocks.insert(blocks.end(), plots.begin(), plots.end());
}

Result<> addCondition(Blocks& blocks, Device& device, const Snapshot& now, const Task& task) {
    const auto faults = device.faults(task);
    VB_TRY(device.linkState());
    Document::Facts facts;
    if (now.state != nullptr)
        facts.lines.emplace_back(Msg::tr("State"), now.state->name);
    if (!faults || faults->empty())
        facts.lines.emplace_back(Msg::tr("Faults"),
                                 faults ? Msg::tr("None") : Msg::tr("Not read. %1").arg(faults.error().message));
    for (const QString& notice :
         now.layout->noticeTexts(Notice::Kind::Warning) + now.layout->noticeTexts(Notice::Kind::Blocks))
        facts.lines.emplace_back(Msg::tr("Note"), notice);
    blocks.insert(blocks.end(), {Document::Heading{Msg::tr("Condition")}, facts});
    if (!faults || faults->empty())
        return {};
    Document::Table table{{Msg::tr("Fault"), Msg::tr("Meaning"), Msg::tr("Remedy")}, {0.16, 0.40, 0.44}};
    for (const Fault& fault : *faults)
        table.rows.push_back({{fault.label, fault.text, fault.remedy}, Document::Table::Look::Alert});
    blocks.emplace_back(table);
    return {};
}

void addNameplate(Blocks& blocks, Device& device, const Task& task) {
    Document::Facts facts;
    if (device.parameterAccess()) {
        const Readings nameplate = readExisting(device, device.description().nameplate, task);
        for (const auto& [parameter, reading] : nameplate.items)
            if (reading)
                facts.lines.emplace_back(parameter->nameBesideReadings(), reportedValue(parameter->quantity, *reading));
    }
    for (const Fact& fact : device.busFacts())
        facts.lines.emplace_back(fact.label, fact.value);
    if (!facts.lines.empty())
        blocks.insert(blocks.end(), {Document::Heading{Msg::tr("Nameplate and bus")}, facts});
}

Result<> addSettings(Blocks& blocks, Device& device, const Task& task) {
    blocks.emplace_back(Document::Heading{Msg::tr("Settings")});
    if (const Result<> access = device.parameterAccess(); !access) {
        blocks.emplace_back(Document::Paragraph{Msg::tr("Not read. %1").arg(access.error().message)});
        return {};
    }
    const auto set = readWillingSettings(device, task);
    VB_TRY(set);
    if (!set->leftOut.isEmpty())
        blocks.emplace_back(
            Document::Paragraph{Msg::tr("The device would not tell: %1.").arg(set->leftOut.join(", "))});
    if (set->values.empty())
        blocks.emplace_back(Document::Paragraph{Msg::tr("This device has no settings that can be read.")});
    else
        blocks.emplace_back(setAsTable(*set));
    std::ranges::copy(flow::blocksOf(device.description(), {set->layout, set->values}), std::back_inserter(blocks));
    return {};
}

} // namespace

Document setWithSignalFlow(const ParameterSet& set, const Description& description) {
    Document document = setAsDocument(set);
    const Blocks chain = flow::blocksOf(description, {set.layout, set.values});
    document.blocks.insert(document.blocks.end() - 1, chain.begin(), chain.end());
    return document;
}

Result<Document> commissioningReport(Device& device, const CommissioningNotes& notes, const Task& task) {
    const DeviceIdentity& identity = device.identity();
    if (!device.allows().watch)
        return usageError(Msg::tr("A commissioning report needs a connected device."));
    const QString now = wording::time(QDateTime::currentDateTime());
    Document::Facts head{{{Msg::tr("Site or tag"), notes.site},
                          {Msg::tr("Device"), identity.title()},
                          {Msg::tr("Link"), identity.link},
                          {Msg::tr("Date"), now},
                          {Msg::tr("Commissioned by"), notes.author},
                          {Msg::tr("Valvebench version"), VALVEBENCH_VERSION},
                          {Msg::tr("Remarks"), notes.remarks}}};
    std::erase_if(head.lines, [](const auto& line) { return line.second.trimmed().isEmpty(); });
    Blocks blocks{head};
    if (identity.simulated)
        blocks.emplace_back(Document::Paragraph{wording::simulationNotice()});

    VB_TRY(device.linkState());
    const auto watch = watchProcess(device, std::min(notes.watched, longestWatch), task);
    VB_TRY(watch);
    VB_TRY(addCondition(blocks, device, watch->back().second, task));
    addNameplate(blocks, device, task);
    addProcessData(blocks, *watch, identity.simulated);
    VB_TRY(addSettings(blocks, device, task));
    if (task.cancelled())
        return cancelledError();
    blocks.insert(blocks.end(), {Document::Heading{Msg::tr("Signatures")},
                                 Document::Table{{"", Msg::tr("Name"), Msg::tr("Date"), Msg::tr("Signature")},
                                                 {0.22, 0.30, 0.16, 0.32},
                                                 {{{'\n' + Msg::tr("Commissioned by") + '\n', '\n' + notes.author}},
                                                  {{'\n' + Msg::tr("Accepted by") + '\n'}}}}});
    QStringList footer{notes.site, identity.title(), now};
    footer.removeAll(QString());
    return Document{Msg::tr("Commissioning report"), footer.join(" · "), std::move(blocks)};
}

} // namespace vb
