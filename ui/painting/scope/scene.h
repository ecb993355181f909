#pragma once

#include "core/scope/measure.h"

#include <QColor>

#include <functional>

namespace vb::scope {

/// Channels of one store, placed on the screen's time axis.
struct Layer {
    std::shared_ptr<const Store> store;
    /// A whole word cannot be drawn; its bits can.
    std::vector<ChannelRef> channels;
    /// The store's time that the axis calls 0.
    double origin = 0;
    /// Of a reference.
    QString name;
};

/// A line over something other than time.
struct Curve {
    QString label;
    QString unit;
    /// Its channel's place in the layer.
    std::size_t colour = 0;
    std::vector<QPointF> points;
    /// Of a spectrum.
    std::optional<QPointF> peak;
    bool isReference = false;
};

struct Curves {
    QString xLabel;
    std::vector<Curve> lines;
};

/// All that a picture of the scope shows.
struct Scene {
    enum class View : std::uint8_t { Time, Xy, Spectrum };
    struct TriggerMark {
        ChannelRef channel;
        std::optional<double> level;
        /// Whether the axis's 0 is a trigger.
        bool fired = false;
    };

    View view = View::Time;
    Layer traces;
    std::vector<Layer> references;
    /// Seconds from the origins, like the cursors.
    Range window{-10, 0};
    std::optional<std::array<double, 2>> cursors;
    std::optional<TriggerMark> trigger;
    bool showsMarkers = true;
    /// Whether the legend has each channel's value at the right edge.
    bool showsValues = false;
    /// By unit. The other axes fit what they show.
    std::map<QString, Range> scales;
    /// For XY: the place, among the channels, of the one that runs across.
    std::size_t across = 0;
    /// What XY and the spectrum show; see curvesOf().
    Curves curves;
    /// Stands in the middle.
    QString message;

    QColor paper = Qt::white;
    QColor ink = Qt::black;
    /// Gives a text of numbers the user's decimal mark.
    std::function<QString(QString)> localise = [](QString text) { return text; };
};

QColor channelColour(std::size_t index);

/// Works out the scene's XY or spectrum view. It looks at every sample, so keep it off the GUI thread.
Result<Curves> curvesOf(const Scene& scene);

} // namespace vb::scope
