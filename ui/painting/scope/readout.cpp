#include "ui/painting/scope/readout.h"

#include "core/scope/names.h"
#include "ui/painting/scope/ticks.h"

#include <algorithm>

namespace vb::scope {

Result<Readout> readoutOf(const Recording& recording, const Scene& scene, const Task& task) {
    const auto text = [&](double value) { return scene.localise(briefNumber(value)); };
    const std::vector<ChannelRef>& channels = scene.traces.channels;
    const auto [a, b] = scene.cursors.value_or(std::array{scene.window.from, scene.window.to});
    Readout readout{Msg::tr("From %1 s to %2 s.").arg(text(a), text(b)), {Msg::tr("Channel")}};
    std::vector<std::shared_ptr<const Store>> nearCursors;
    if (scene.cursors) {
        readout.summary = Msg::tr("A %1 s, B %2 s, B − A %3 s (%4 Hz)")
                              .arg(text(a), text(b), text(b - a), text(a == b ? NAN : 1 / std::abs(b - a)));
        readout.header << "A" << "B" << "B − A";
        for (const double time : {a, b}) {
            const auto part = recording.loadInFull(Range{time - 5, time + 5}.shifted(scene.traces.origin), task);
            VB_TRY(part);
            nearCursors.push_back(*part);
        }
    }
    readout.header << Msg::tr("Min") << Msg::tr("Max") << Msg::tr("Mean") << "σ" << Msg::tr("RMS");
    const auto statistics =
        recording.statistics(channels, Range{std::min(a, b), std::max(a, b)}.shifted(scene.traces.origin), task);
    VB_TRY(statistics);
    const QStringList labels = channelLabels(recording.store(), channels);
    for (std::size_t i = 0; i < channels.size(); ++i) {
        const QString& unit = recording.store().channel(channels[i]).unit;
        QStringList row{labels[static_cast<qsizetype>(i)] + (unit.isEmpty() ? "" : " [" + unit + ']')};
        if (scene.cursors) {
            const double atA = nearCursors[0]->track(channels[i])->valueAt(a + scene.traces.origin, channels[i]);
            const double atB = nearCursors[1]->track(channels[i])->valueAt(b + scene.traces.origin, channels[i]);
            row << text(atA) << text(atB) << text(atB - atA);
        }
        const Statistics& each = (*statistics)[i];
        readout.rows.push_back(row << text(each.min()) << text(each.max()) << text(each.mean())
                                   << text(each.deviation()) << text(each.rms()));
    }
    return readout;
}

Result<Scene> loadScene(const Recording& recording, Scene scene, const Task& task) {
    const Range range = scene.window.shifted(scene.traces.origin);
    const auto store = scene.view == Scene::View::Time
                           ? recording.load(range, task).map([](const Recording::Part& part) { return part.store; })
                           : recording.loadInFull(range, task);
    VB_TRY(store);
    scene.traces.store = *store;
    auto curves = curvesOf(scene);
    VB_TRY(curves);
    scene.curves = std::move(*curves);
    return scene;
}

} // namespace vb::scope
