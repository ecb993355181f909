#include "ui/painting/scope/scene.h"

#include "core/scope/names.h"

namespace vb::scope {
namespace {

Result<> addCurves(const Scene& scene, const Layer& layer, Curves& curves) {
    const bool isXy = scene.view == Scene::View::Xy;
    if (isXy && layer.channels.size() < 2)
        return usageError(Msg::tr("XY needs two channels: one to run across, and one to run up."));
    const Range range = scene.window.shifted(layer.origin);
    const QStringList labels = channelLabels(*layer.store, layer.channels);
    const std::size_t across = scene.across < layer.channels.size() ? scene.across : 0;
    Result<> outcome = usageError(Msg::tr("A spectrum needs a channel that is not a bit."));
    for (std::size_t i = 0; i < layer.channels.size(); ++i) {
        const ChannelRef& ref = layer.channels[i];
        Curve curve{.label = labels[static_cast<qsizetype>(i)],
                    .unit = layer.store->channel(ref).unit,
                    .colour = i,
                    .isReference = !layer.name.isEmpty()};
        if (isXy && i == across) {
            if (!curve.isReference)
                curves.xLabel = curve.unit.isEmpty() ? curve.label : curve.label + " [" + curve.unit + ']';
            continue;
        }
        if (isXy) {
            curve.points = xyPoints(*layer.store, layer.channels[across], ref, range);
        } else if (ref.bit >= 0) {
            continue;
        } else if (const auto spectrum = spectrumOf(*layer.store, ref, range)) {
            curve.points = spectrum->bins;
            curve.peak = spectrum->peak;
        } else {
            outcome = outcome ? outcome : Failure(spectrum.error());
            continue;
        }
        if (curve.isReference)
            curve.label += " (" + layer.name + ')';
        curves.lines.push_back(std::move(curve));
        outcome = {};
    }
    return outcome;
}

} // namespace

QColor channelColour(std::size_t index) {
    constexpr std::array<QRgb, 8> colours{0x2F80D8, 0xE8710A, 0x1FA055, 0xC44FC8,
                                          0x12A3AF, 0xD84040, 0x9A8A1E, 0x808890};
    return colours.at(index % colours.size());
}

Result<Curves> curvesOf(const Scene& scene) {
    Curves curves{.xLabel = "Hz"};
    if (scene.view == Scene::View::Time)
        return curves;
    VB_TRY(addCurves(scene, scene.traces, curves));
    // A reference that does not suit this view is left out.
    for (const Layer& reference : scene.references)
        std::ignore = addCurves(scene, reference, curves);
    return curves;
}

} // namespace vb::scope
