#include "app/cli/scope/scope_commands.h"
#include "core/model/units.h"
#include "core/scope/names.h"
#include "core/scope/recording/export.h"
#include "ui/painting/scope/picture.h"
#include "ui/painting/scope/ticks.h"

#include <QFileInfo>
#include <QJsonArray>

namespace vb::cli {
namespace {

using scope::briefNumber;
using scope::ChannelRef;
using scope::Range;
using scope::Recording;

Result<Recording> openAndWarn(const Invocation& run, const QString& path) {
    auto recording = Recording::open(path, run.task, Recording::defaultBudget, run.options.timeAxis);
    for (const QString& warning : recording ? recording->warnings() : QStringList())
        tell(warning);
    return recording;
}

/// Those named by --channel; empty if there are none.
Result<std::vector<ChannelRef>> namedChannels(const Options& options, const scope::Store& store) {
    std::vector<ChannelRef> channels;
    for (const QString& name : options.texts("--channel")) {
        const auto ref = scope::findChannel(store, name);
        VB_TRY(ref);
        channels.push_back(*ref);
    }
    return channels;
}

Result<Range> chosenRange(const Options& options, Range all) {
    const auto from = secondsOption(options, "--from", all.from);
    VB_TRY(from);
    const auto to = secondsOption(options, "--to", all.to);
    VB_TRY(to);
    if (*from > *to || !all.overlaps({*from, *to}))
        return usageError(Msg::tr("--from and --to leave nothing of the recording, which runs from %1 s to %2 s.")
                              .arg(briefNumber(all.from), briefNumber(all.to)));
    return Range{*from, *to};
}

Result<> writePicture(const Invocation& run, const Recording& recording, Range range, const QString& path) {
    using View = scope::Scene::View;
    const auto layerOf = [&](const Recording& source) {
        return namedChannels(run.options, source.store()).map([&](const std::vector<ChannelRef>& named) {
            return scope::Layer{source.overview().store, named.empty() ? scope::usualChannels(source.store())
                                                                       : scope::withWordsAsBits(source.store(), named)};
        });
    };
    const auto traces = layerOf(recording);
    VB_TRY(traces);
    scope::Scene scene{.view = run.options.has("--xy") ? View::Xy : View::Time,
                       .traces = *traces,
                       .window = range.length() > 0 ? range : Range{range.from - 1, range.to + 1}};
    scene.view = run.options.has("--spectrum") ? View::Spectrum : scene.view;
    for (const QString& other : run.options.texts("--reference")) {
        const auto reference = openAndWarn(run, other);
        VB_TRY(reference);
        auto layer = layerOf(*reference);
        if (!layer)
            return about(other, layer.error());
        const auto part = reference->load(range, run.task);
        VB_TRY(part);
        if (part->reduced && scene.view != View::Time)
            return about(other, reference->loadInFull(range, run.task).error());
        layer->store = part->store;
        layer->name = QFileInfo(other).completeBaseName();
        scene.references.push_back(*layer);
    }
    return scope::exportPicture(recording, scene, path, run.task);
}

Result<std::vector<scope::Spectrum>> spectraOf(const Invocation& run, const Recording& recording,
                                               const std::vector<ChannelRef>& channels, Range range) {
    std::vector<scope::Spectrum> spectra;
    if (!run.options.has("--spectrum"))
        return spectra;
    const auto store = recording.loadInFull(range, run.task);
    VB_TRY(store);
    for (const ChannelRef& ref : channels) {
        const auto spectrum = scope::spectrumOf(**store, ref, range);
        VB_TRY(spectrum);
        spectra.push_back(*spectrum);
    }
    return spectra;
}

void printFigures(const Invocation& run, const scope::Store& store, const std::vector<ChannelRef>& channels,
                  const std::vector<scope::Statistics>& statistics, const std::vector<scope::Spectrum>& spectra,
                  QJsonObject json) {
    const auto keys = scope::channelKeys(store);
    std::vector<QStringList> table{{Msg::tr("Channel"), Msg::tr("Unit"), Msg::tr("Samples"), Msg::tr("Min"),
                                    Msg::tr("Max"), Msg::tr("Mean"), "σ", Msg::tr("RMS")}};
    if (!spectra.empty())
        table.front() << Msg::tr("Peak") << "Hz";
    QJsonArray list;
    for (std::size_t i = 0; i < channels.size(); ++i) {
        const ChannelRef& ref = channels[i];
        const scope::Statistics& each = statistics[i];
        const QString key = keys.at({ref.stream, ref.column}) + (ref.bit < 0 ? "" : '.' + QString::number(ref.bit));
        QJsonObject entry{
            {"key", key}, {"unit", store.channel(ref).unit}, {"samples", static_cast<qint64>(each.count())}};
        QStringList row{key, store.channel(ref).unit, QString::number(each.count())};
        const auto add = [&](const char* name, double value) {
            entry[name] = std::isnan(value) ? QJsonValue() : value;
            row << briefNumber(value);
        };
        add("min", each.min());
        add("max", each.max());
        add("mean", each.mean());
        add("deviation", each.deviation());
        add("rms", each.rms());
        if (!spectra.empty()) {
            add("peak_amplitude", spectra[i].peak.y());
            add("peak_frequency", spectra[i].peak.x());
        }
        list << entry;
        table.push_back(row);
    }
    json["channels"] = list;
    run.print(json, table);
}

/// The output's suffix; empty if there is no output.
Result<QString> outputKind(const Options& options) {
    if (options.arguments.size() > 2)
        return usageError(Msg::tr("Name one recording, and at most one file to write."));
    const QString output = options.arguments.value(1);
    QString kind = QFileInfo(output).suffix().toLower();
    if (!output.isEmpty() && !QStringList{"csv", "xlsx", "png", "pdf", "vbrec"}.contains(kind))
        return usageError(Msg::tr("%1 must end in .csv, .xlsx, .png, .pdf or .vbrec.").arg(output));
    if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(options.arguments.front()))
        return usageError(Msg::tr("%1 is the recording itself. Choose another name.").arg(output));
    if ((options.has("--xy") || options.has("--reference")) && kind != "png" && kind != "pdf")
        return usageError(Msg::tr("--xy and --reference need a .png or .pdf file to draw in."));
    if (options.has("--spectrum") && options.has("--xy"))
        return usageError(Msg::tr("Choose either --spectrum or --xy."));
    if (kind == "vbrec" && (options.has("--spectrum") || options.has("--channel")))
        return usageError(Msg::tr("A .vbrec holds the samples of all channels. Leave out --channel and --spectrum."));
    return kind;
}

} // namespace

Result<> exportRecording(Invocation& run) {
    const auto kind = outputKind(run.options);
    VB_TRY(kind);
    const auto recording = openAndWarn(run, run.options.arguments.front());
    VB_TRY(recording);
    const scope::Store& store = recording->store();
    const auto range = chosenRange(run.options, recording->survey().span);
    VB_TRY(range);
    auto channels = namedChannels(run.options, store);
    VB_TRY(channels);
    if (channels->empty() && run.options.has("--spectrum")) {
        // An idle set value may have no samples at all, and nobody asked for it.
        *channels = scope::usualChannels(store);
        std::erase_if(*channels, [&](const ChannelRef& ref) { return !scope::spectrumOf(store, ref, *range); });
        if (channels->empty())
            *channels = scope::usualChannels(store);
    } else if (channels->empty()) {
        for (const auto& [ref, key] : scope::channelKeys(store))
            channels->push_back(ref);
    }
    const auto statistics = recording->statistics(*channels, *range, run.task);
    VB_TRY(statistics);
    const auto spectra = spectraOf(run, *recording, *channels, *range);
    VB_TRY(spectra);

    QJsonObject json{{"from", range->from}, {"to", range->to}};
    const QString output = run.options.arguments.value(1);
    if (isTableName(output) && !spectra->empty()) {
        VB_TRY(scope::exportSpectra(store, *channels, *spectra, output, run.options.tableStyle()));
    } else if (isTableName(output)) {
        const auto rows =
            scope::exportCsv(*recording, *channels, *range, 0, output, run.task, run.options.tableStyle());
        VB_TRY(rows);
        json["rows"] = static_cast<qint64>(*rows);
    } else if (*kind == "vbrec") {
        VB_TRY(scope::exportRecording(*recording, *range, 0, output, run.task));
    } else if (!kind->isEmpty()) {
        VB_TRY(writePicture(run, *recording, *range, output));
    }
    printFigures(run, store, *channels, *statistics, *spectra, json);
    if (!output.isEmpty())
        tell(Msg::tr("Wrote %1.").arg(output));
    return {};
}

Result<> showRecording(Invocation& run, const QString& path) {
    const auto recording = openAndWarn(run, path);
    VB_TRY(recording);
    const scope::Survey& survey = recording->survey();
    const scope::Store& store = recording->store();
    const QString started = survey.started.toString(Qt::ISODateWithMs);
    std::vector<QStringList> table{
        {Msg::tr("Time"),
         Msg::tr("From %1 s to %2 s.").arg(briefNumber(survey.span.from), briefNumber(survey.span.to))}};
    if (survey.started.isValid())
        table.push_back({Msg::tr("Started"), started});
    QJsonArray channels;
    for (const auto& [ref, key] : scope::channelKeys(store)) {
        const scope::Track& track = *store.track(ref);
        const scope::Channel& channel = store.channel(ref);
        const std::size_t rows = survey.rows.contains(ref.stream) ? survey.rows.at(ref.stream) : 0;
        // The track may hold only extremes, so its own count of rows is put right.
        const double rate = track.size() < 2 ? 0
                                             : track.rate(Range::all()) * static_cast<double>(rows - 1) /
                                                   static_cast<double>(track.size() - 1);
        channels << QJsonObject{{"key", key},
                                {"name", channel.name},
                                {"unit", channel.unit},
                                {"source", track.stream().source},
                                {"polled", track.stream().polled},
                                {"samples", static_cast<qint64>(rows)},
                                {"rate", rate},
                                {"gaps", static_cast<qint64>(track.gaps().size())}};
        table.push_back({key, Msg::tr("%1 of %2: %3 samples at %4 Hz, with %5 gaps")
                                  .arg(channel.unit.isEmpty() ? channel.name : channel.name + " [" + channel.unit + ']',
                                       track.stream().source, QString::number(rows), formatNumber(rate, 1),
                                       QString::number(track.gaps().size()))});
    }
    QJsonArray markers;
    for (const scope::Marker& marker : store.markers()) {
        markers << QJsonObject{{"time", marker.time},
                               {"kind", scope::markerKindNames().at(static_cast<int>(marker.kind))},
                               {"source", marker.source},
                               {"text", marker.text}};
        table.push_back({formatNumber(marker.time, 3) + " s",
                         marker.source.isEmpty() ? marker.text : marker.source + ": " + marker.text});
    }
    run.print({{"started", survey.started.isValid() ? started : QJsonValue()},
               {"from", survey.span.from},
               {"to", survey.span.to},
               {"complete", survey.complete},
               {"damaged", survey.damaged},
               {"channels", channels},
               {"markers", markers}},
              table);
    return {};
}

} // namespace vb::cli
