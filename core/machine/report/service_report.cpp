#include "core/machine/report/service_report.h"

#include "core/formats/files.h"
#include "core/machine/events/event_log.h"
#include "core/machine/file/machine_edits.h"
#include "core/machine/memory/notebook.h"
#include "core/machine/memory/reference.h"
#include "core/machine/memory/tuning_runs.h"
#include "core/machine/report/capture_plots.h"
#include "core/model/language.h"
#include "core/procedures/motion.h"
#include "core/production/results/wording.h"
#include "core/sets/compare.h"
#include "core/tuning/wording.h"

namespace vb {
namespace {

using Listing = Document::Table;

QString reportTime(const QDateTime& time) {
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss");
}

QString sideText(const ComparedValue::Side& side) {
    if (side.parameter == nullptr)
        return "–";
    const Named* choice = side.parameter->quantity.choice(side.value);
    return choice != nullptr ? deviceText(choice->name) : side.parameter->quantity.formatWithUnit(side.value).left(200);
}

QString figureText(const KeptRun& run, const QString& key) {
    const tuning::Wording words;
    const auto value = run.figures.contains(key) ? std::optional(run.figures.at(key)) : std::nullopt;
    if (key.endsWith("_time"))
        return words.seconds(value);
    return words.figure(value, key == "overshoot" ? "%" : key == "peak" ? "dB" : "Hz");
}

/// One device's part of the report.
class DeviceSection {
public:
    DeviceSection(const Machine& machine, const MachineDevice& device, const Backend& backend,
                  const Result<DeviceAsLeft>& read)
        : machine_(machine),
          device_(device),
          family_(findKey(backend.families(), device.family)),
          folder_(machine.historyFolder(device)) {
        blocks.emplace_back(Document::Heading{device.name});
        if (read) {
            left_ = *read;
        } else if (const auto known = lastKnownOffline(machine, device, backend)) {
            left_ = {known->set, known->description, Msg::tr("Not reached")};
            addParagraph(Msg::tr("It was not reached for this report, so these are its last known settings. %1")
                             .arg(read.error().message));
        } else {
            addParagraph(Msg::tr("It was not reached for this report. %1").arg(read.error().message));
            summary = {{device.name, device.model, device.serialNumber, Msg::tr("Not reached")}, Listing::Look::Alert};
            return;
        }
        unstored_ = changesBetween(left_.settings, left_.settings, History(folder_).memory().value_or(WriteMemory()));
        addFacts();
        const QString changed = addChanges();
        addRuns(KeptRun::Kind::Step);
        addRuns(KeptRun::Kind::Sweep);
        addChecklist();
        QStringList condition{left_.state};
        if (!left_.faults.isEmpty())
            condition << Msg::tr("with a fault");
        if (!unstored_.unstored.empty())
            condition << Msg::tr("not all stored");
        condition.removeAll(QString());
        const bool needsAttention = !read || !left_.faults.isEmpty() || !unstored_.unstored.empty();
        summary = {{device.name, left_.settings.model, left_.settings.serialNumber(), condition.join(", "), changed},
                   needsAttention ? Listing::Look::Alert : Listing::Look::Plain};
    }

    std::vector<Document::Block> blocks;
    Listing::Row summary;

private:
    void addParagraph(const QString& text) { blocks.emplace_back(Document::Paragraph{text}); }

    void addFacts() {
        const DeviceIdentity identity{.model = left_.settings.model,
                                      .address = device_.request.address,
                                      .module = device_.request.module,
                                      .simulated = left_.isSimulated,
                                      .bus = device_.family};
        Document::Facts facts{{{Msg::tr("Device"), identity.title()},
                               {Msg::tr("Serial number"), left_.settings.serialNumber()},
                               {Msg::tr("State"), left_.state}}};
        for (const QString& fault : left_.faults)
            facts.lines.emplace_back(Msg::tr("Fault"), fault);
        for (const Parameter& each : left_.settings.layout->parameters)
            if (each.role == Role::Local && !each.assumed.isEmpty() && left_.settings.values.contains(each.key))
                facts.lines.emplace_back(each.nameBesideReadings(),
                                         sideText({&each, left_.settings.values.at(each.key)}));
        std::erase_if(facts.lines, [](const auto& line) { return line.second.isEmpty(); });
        blocks.emplace_back(facts);
        if (!unstored_.unstored.empty())
            blocks.emplace_back(Listing{.rows = {{{unstored_.unstoredText()}, Listing::Look::Alert}}});
        if (!left_.settings.leftOut.isEmpty())
            addParagraph(Msg::tr("The device would not tell: %1.").arg(left_.settings.leftOut.join(", ")));
    }

    /// Returns how many settings differ, as a text.
    QString addChanges() {
        const auto found =
            readMilestone(folder_, Milestone::AsFound, device_.family, *left_.description).value_or(std::nullopt);
        if (!found) {
            addParagraph(Msg::tr("Its settings were not recorded as they were found."));
            return "–";
        }
        if (const Changes changes = changesBetween(*found, left_.settings); changes.kind == Changes::Kind::Replaced)
            addParagraph(Msg::tr("This unit replaces the one with the serial number %1.").arg(changes.serialBefore));
        Listing table{{Msg::tr("Setting"), Msg::tr("As found"), Msg::tr("As left")}, {0.5, 0.25, 0.25}};
        for (const ComparedValue& row : compareSets(*found, left_.settings)) {
            const Parameter& parameter = row.parameter();
            // What only one mode has follows from the mode, which is listed.
            if (!row.differs || row.left.parameter == nullptr || row.right.parameter == nullptr ||
                parameter.role == Role::Local)
                continue;
            // Under the assumptions that hold now, which have corrected the earlier ones.
            const bool hasSameMeaning = row.left.parameter->address == row.right.parameter->address &&
                                        row.left.parameter->quantity.unit == row.right.parameter->quantity.unit &&
                                        differsOnlyInAssumptions(*found);
            if (hasSameMeaning && row.left.value == row.right.value)
                continue;
            table.rows.push_back(
                {{parameter.group.section('/', -1) + ": " + parameter.name,
                  sideText(hasSameMeaning ? ComparedValue::Side{row.right.parameter, row.left.value} : row.left),
                  sideText(row.right)}});
        }
        if (table.rows.empty())
            addParagraph(Msg::tr("Its settings are as they were found."));
        else
            blocks.emplace_back(table);
        return QString::number(table.rows.size());
    }

    bool differsOnlyInAssumptions(const ParameterSet& found) const {
        const Layout& layout = *left_.settings.layout;
        return std::ranges::all_of(layout.selectors, [&](const auto& each) {
            const Parameter* selector = layout.parameter(each.first);
            const auto then = found.layout->selectors.find(each.first);
            return selector == nullptr || selector->role == Role::Local ||
                   (then != found.layout->selectors.end() && then->second == each.second);
        });
    }

    void addRuns(KeptRun::Kind kind) {
        std::vector<KeptRun> runs = keptRuns(folder_);
        std::erase_if(runs, [&](const KeptRun& each) { return each.kind != kind || each.time < machine_.visit; });
        if (runs.empty())
            return;
        if (runs.size() > 2)
            runs.erase(runs.begin() + 1, runs.end() - 1);
        const bool isStep = kind == KeptRun::Kind::Step;
        const QString title = isStep ? Msg::tr("Step response") : Msg::tr("Frequency response");
        const QStringList keys = isStep ? QStringList{"rise_time", "overshoot", "settling_time"}
                                        : QStringList{"bandwidth", "phase_90_frequency", "peak"};
        Listing table{isStep ? QStringList{title, Msg::tr("Rise time"), Msg::tr("Overshoot"), Msg::tr("Settling time")}
                             : QStringList{title, Msg::tr("Bandwidth"), Msg::tr("Phase at -90°"), Msg::tr("Peak")},
                      {0.49, 0.17, 0.17, 0.17}};
        Document::Plot plot{
            title, isStep ? wording::withUnit(Msg::tr("Time"), "s") : wording::withUnit(Msg::tr("Frequency"), "Hz"),
            runs.back().unit};
        for (const KeptRun& run : runs) {
            const QString when = runs.size() == 1      ? Msg::tr("Measured")
                                 : &run == runs.data() ? Msg::tr("First")
                                                       : Msg::tr("Last");
            QStringList lines{when + ", " + reportTime(run.time), run.gains};
            if (run.figures.contains("unfinished_steps"))
                lines << Msg::tr("Steps that did not settle in time, and are left out: %1.")
                             .arg(run.figures.at("unfinished_steps"));
            lines.removeAll(QString());
            table.rows.push_back({{lines.join('\n')}});
            for (const QString& key : keys)
                table.rows.back().cells << figureText(run, key);
            if (run.unit == plot.yLabel)
                plot.lines.push_back({when, run.points});
        }
        blocks.insert(blocks.end(), {table, plot});
    }

    void addChecklist() {
        const QJsonObject ticks = Notebook(folder_).page("checklist");
        if (family_ == nullptr || ticks.isEmpty())
            return;
        Listing table{{Msg::tr("Checklist"), Msg::tr("Done")}, {0.75, 0.25}};
        for (const ChecklistItem& item : family_->checklist())
            if (item.when.holds(left_.settings.layout->selectors))
                table.rows.push_back(
                    {{item.title, ticks.contains(item.key)
                                      ? reportTime(QDateTime::fromString(ticks[item.key].toString(), Qt::ISODate))
                                      : "–"}});
        blocks.emplace_back(table);
    }

    const Machine& machine_;
    const MachineDevice& device_;
    const Family* family_;
    QString folder_;
    DeviceAsLeft left_;
    Changes unstored_;
};

/// A row for each kind of fault, lost link, restart or change, with its count.
Listing troubleTable(const std::vector<MachineEvent>& latestFirst) {
    std::map<std::pair<QString, QString>, std::vector<const MachineEvent*>> sorts;
    for (const MachineEvent& each : latestFirst)
        sorts[{each.device, each.text}].push_back(&each);
    Listing table{{Msg::tr("Device"), Msg::tr("Event"), Msg::tr("Count"), Msg::tr("Latest"), Msg::tr("Longest")},
                  {0.19, 0.39, 0.09, 0.21, 0.12}};
    for (const auto& [sort, events] : sorts) {
        const MachineEvent* longest = std::ranges::max(events, {}, [](const MachineEvent* each) {
            return each->isOngoing ? HUGE_VAL : each->duration.value_or(-1);
        });
        table.rows.push_back({{sort.first, sort.second, QString::number(events.size()),
                               reportTime(events.front()->time), longest->durationText()}});
    }
    return table;
}

Result<> addTrouble(std::vector<Document::Block>& blocks, const Machine& machine, QStringList captures) {
    constexpr int mostOfAKind = 100'000;
    const EventLog log(machine);
    std::vector<MachineEvent> events;
    using enum MachineEvent::Kind;
    for (const MachineEvent::Kind kind : {Fault, LinkLost, Restart, Change}) {
        const auto found = log.find({.kind = kind, .since = machine.visit, .limit = mostOfAKind});
        VB_TRY(found);
        events.insert(events.end(), found->begin(), found->end());
    }
    blocks.emplace_back(Document::Heading{Msg::tr("Faults and interruptions")});
    if (events.empty())
        blocks.emplace_back(Document::Paragraph{Msg::tr("None was recorded while the machine was watched.")});
    else
        blocks.emplace_back(troubleTable(events));

    const bool areChosen = !captures.isEmpty();
    for (const MachineEvent& each : events)
        if (!areChosen && captures.size() < 2 && !each.capture.isEmpty() && !captures.contains(each.capture))
            captures << each.capture;
    for (const QString& capture : captures) {
        auto plots = plotsOfCapture(log.pathOfCapture(capture));
        if (!plots && areChosen)
            return Failure(plots.error());
        const auto cause =
            std::ranges::find(events.rbegin(), events.rend(), QFileInfo(capture).fileName(), &MachineEvent::capture);
        for (Document::Plot& plot : plots.value_or(std::vector<Document::Plot>())) {
            if (cause != events.rend())
                plot.title = QString("%1: %2, %3").arg(cause->device, cause->text, reportTime(cause->time));
            blocks.emplace_back(std::move(plot));
        }
    }
    return {};
}

} // namespace

Result<DeviceAsLeft> readAsLeft(Device& device, const Task& task) {
    const auto settings = readWillingSettings(device, task);
    VB_TRY(settings);
    const auto faults = device.faults(task);
    VB_TRY(faults);
    const Snapshot now = device.process().snapshot();
    DeviceAsLeft left{*settings,
                      std::make_shared<const Description>(device.description()),
                      now.state != nullptr ? now.state->name : QString(),
                      {},
                      device.identity().simulated};
    for (const Fault& each : *faults)
        left.faults << QString("%1 %2. %3").arg(each.label, each.text, each.remedy);
    return left;
}

Result<Document> serviceReport(const Machine& machine, const Backend& backend,
                               const std::vector<Result<DeviceAsLeft>>& asLeft, const QStringList& captures) {
    constexpr qint64 largestLogo = 8 << 20;
    const auto logo = machine.logo.isEmpty() ? QByteArray() : readFile(machine.logo, largestLogo);
    VB_TRY(logo);
    const QString now = wording::time(QDateTime::currentDateTime());
    Document::Facts head{{{Msg::tr("Machine"), machine.name},
                          {Msg::tr("Customer"), machine.customer},
                          {Msg::tr("Site"), machine.site},
                          {Msg::tr("Engineer"), machine.engineer},
                          {Msg::tr("Work begun"), machine.visit.isValid() ? wording::time(machine.visit) : QString()},
                          {Msg::tr("Date"), now}}};
    std::erase_if(head.lines, [](const auto& line) { return line.second.trimmed().isEmpty(); });
    std::vector<Document::Block> blocks{head};
    if (std::ranges::any_of(asLeft, [](const auto& each) { return each && each->isSimulated; }))
        blocks.emplace_back(Document::Paragraph{wording::simulationNotice()});

    Listing summary{
        {Msg::tr("Device"), Msg::tr("Model"), Msg::tr("Serial number"), Msg::tr("Left in state"), Msg::tr("Changes")},
        {0.23, 0.22, 0.19, 0.22, 0.14}};
    std::vector<Document::Block> sections;
    for (std::size_t i = 0; i < machine.devices.size(); ++i) {
        const DeviceSection section(machine, machine.devices[i], backend, asLeft.at(i));
        summary.rows.push_back(section.summary);
        sections.insert(sections.end(), section.blocks.begin(), section.blocks.end());
    }
    blocks.insert(blocks.end(), {Document::Heading{Msg::tr("Summary")}, summary});
    if (!machine.notes.trimmed().isEmpty())
        blocks.insert(blocks.end(), {Document::Heading{Msg::tr("Notes")}, Document::Paragraph{machine.notes}});
    blocks.insert(blocks.end(), sections.begin(), sections.end());
    VB_TRY(addTrouble(blocks, machine, captures));
    blocks.insert(blocks.end(), {Document::Heading{Msg::tr("Signatures")},
                                 Listing{{"", Msg::tr("Name"), Msg::tr("Date"), Msg::tr("Signature")},
                                         {0.22, 0.30, 0.16, 0.32},
                                         {{{'\n' + Msg::tr("Engineer") + '\n', '\n' + machine.engineer}},
                                          {{'\n' + Msg::tr("For the customer") + '\n'}}}}});
    QStringList footer{machine.customer, machine.name, now};
    footer.removeAll(QString());
    return Document{Msg::tr("Service report"), footer.join(" · "), std::move(blocks), *logo};
}

} // namespace vb
