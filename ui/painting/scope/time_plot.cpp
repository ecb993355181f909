#include "core/scope/envelope.h"
#include "core/scope/names.h"
#include "ui/painting/scope/bands.h"
#include "ui/painting/scope/frame.h"

#include <algorithm>
#include <set>

namespace vb::scope {
namespace {

constexpr QRgb alarmColour = 0xD84040;

class TimePlot {
public:
    TimePlot(QPainter& painter, Frame& frame, const Scene& scene) : painter_(painter), frame_(frame), scene_(scene) {}

    PlotGeometry paint() {
        gather();
        if (std::ranges::count_if(groups_, [&](const Group& group) { return frame_.makeRoomFor(group.scale); }) > 0)
            gather();
        geometry_ = {.area = frame_.area(), .across = scene_.window};
        if (groups_.empty() && lanes_.empty())
            return geometry_;
        const QRectF& all = geometry_.area;
        const double laneRoom = std::floor(std::min(static_cast<double>(lanes_.size()) * (frame_.lineHeight() + 9),
                                                    all.height() * (groups_.empty() ? 1 : 0.6)));
        std::vector<std::vector<LegendEntry>> legends;
        legends.reserve(groups_.size());
        for (const Group& group : groups_)
            legends.push_back(group.legend);
        areas_ = frame_.stack(legends, laneRoom);
        if (!lanes_.empty())
            areas_.emplace_back(all.left(), all.bottom() - laneRoom + 2, all.width(), laneRoom - 2);
        frame_.paintAcross(geometry_, areas_, timeTicksOf(scene_.window, all.width() / frame_.widthOf("000000000")));
        for (std::size_t i = 0; i < groups_.size(); ++i)
            paintGroup(groups_[i], areas_[i]);
        paintLanes(areas_.back());
        paintMarkers();
        paintTrigger();
        paintCursors();
        return geometry_;
    }

private:
    /// The channels of one unit, or one bit.
    struct Group {
        QString unit;
        Range scale;
        /// The finest step of any channel.
        double step = HUGE_VAL;
        std::vector<Band> bands;
        std::vector<LegendEntry> legend;
        std::set<const Track*> tracks;
    };

    /// It is small beside the value, and a few columns anywhere already span much of it.
    static bool isIdleNoise(const Group& group) {
        constexpr std::size_t stretch = 16;
        const double span = group.scale.length();
        if (!(span > 0) || span > std::max(200 * group.step, 0.01 * std::abs(group.scale.to)))
            return false;
        int wide = 0;
        int narrow = 0;
        for (std::size_t first = 0; first + stretch <= group.bands.front().columns.size(); first += stretch) {
            Range values;
            for (const Band& band : group.bands)
                for (std::size_t column = first; column < first + stretch; ++column)
                    values.include(band.columns[column]);
            if (!values.isEmpty())
                ++(values.length() > 0.3 * span ? wide : narrow);
        }
        return wide > 3 * narrow;
    }

    /// Faults are told by all that is known of them, and states by the outcome.
    QString markerText(std::span<const Marker* const> crowd) const {
        if (crowd.front()->kind == Marker::Kind::Write && crowd.size() > 1)
            return Msg::tr("Values written: %1").arg(crowd.size());
        const bool isFault = crowd.front()->kind == Marker::Kind::Fault;
        const Marker& named = isFault ? *crowd.front() : *crowd.back();
        QStringList texts{named.text};
        for (const Marker* each : isFault ? crowd.first(std::min<std::size_t>(crowd.size(), 4)) : crowd.first(0))
            if (each->source == named.source && !texts.contains(each->text))
                texts << each->text;
        const auto& tracks = scene_.traces.store->tracks();
        const auto own =
            std::ranges::find_if(tracks, [&](const auto& each) { return each.second.stream().source == named.source; });
        const bool namesDevice = own != tracks.end() && std::ranges::any_of(tracks, [&](const auto& each) {
                                     return each.second.stream().source != named.source;
                                 });
        return (namesDevice ? own->second.stream().shortName() + ": " : QString()) + scene_.localise(texts.join(", "));
    }

    void gather() {
        groups_.clear();
        lanes_.clear();
        gather(scene_.traces, false);
        for (const Layer& reference : scene_.references)
            gather(reference, true);
        for (Group& group : groups_) {
            const auto fixed = scene_.scales.find(group.unit);
            // A signal at rest must not have its last digit blown up to fill the pane.
            const double least = std::max(
                {20 * group.step, group.unit == "%" ? 1.0 : 0.0, isIdleNoise(group) ? 8 * group.scale.length() : 0.0});
            group.scale = fixed != scene_.scales.end() ? fixed->second : fittedScale(group.scale, least);
            for (Band& band : group.bands)
                band.scale = group.scale;
        }
    }

    void gather(const Layer& layer, bool isReference) {
        const Range window = scene_.window.shifted(layer.origin);
        const QStringList labels = channelLabels(*layer.store, layer.channels);
        std::map<int, Envelope> envelopes;
        for (std::size_t i = 0; i < layer.channels.size(); ++i) {
            const ChannelRef& ref = layer.channels[i];
            const Track& track = *layer.store->track(ref);
            const Channel& channel = layer.store->channel(ref);
            const Envelope& envelope =
                envelopes.try_emplace(ref.stream, track, window, columnsFor(painter_, frame_.area())).first->second;
            Band band{envelope.of(ref), isReference ? paled(channelColour(i)) : channelColour(i), {-0.15, 1.15}};
            QString text = labels[static_cast<qsizetype>(i)];
            if (isReference)
                text += " (" + layer.name + ')';
            else if (scene_.showsValues && ref.bit < 0)
                text += "  " + latestValue(track, ref, window);

            Group& group = ref.bit >= 0 ? lanes_.emplace_back() : groupOf(channel.unit);
            for (const Range& column : band.columns)
                group.scale.include(column);
            group.step = std::min(group.step, std::pow(10.0, -std::min(channel.decimals, 3)));
            group.legend.push_back({text, band.colour});
            group.bands.insert(isReference ? group.bands.begin() : group.bands.end(), std::move(band));
            if (!isReference)
                group.tracks.insert(&track);
        }
    }

    Group& groupOf(const QString& unit) {
        const auto found = std::ranges::find(groups_, unit, &Group::unit);
        return found != groups_.end() ? *found : groups_.emplace_back(Group{.unit = unit});
    }

    /// An old value must not pass for the present one.
    QString latestValue(const Track& track, const ChannelRef& ref, Range window) const {
        constexpr double freshSeconds = 2;
        const auto [first, end] = track.rowsIn({window.to - freshSeconds, window.to});
        if (first == end || std::isnan(track.value(end - 1, ref)))
            return briefNumber(NAN);
        const int decimals = std::min(track.stream().channels[ref.column].decimals, 3);
        return scene_.localise(QString::number(track.value(end - 1, ref), 'f', decimals));
    }

    void paintGroup(const Group& group, const QRectF& area) {
        geometry_.panes.push_back({area, group.unit, group.scale});
        frame_.paintPane(geometry_.panes.back(), group.legend);
        paintGaps(group, area);
        paintBands(painter_, area, group.bands);
    }

    /// At least a pixel wide, so that a gap shows at every zoom.
    void paintGaps(const Group& group, const QRectF& area) const {
        const Range window = scene_.window.shifted(scene_.traces.origin);
        const double pixel = window.length() / area.width();
        QColor tint(alarmColour);
        tint.setAlpha(40);
        for (const Track* track : group.tracks) {
            const auto& gaps = track->gaps();
            for (auto gap = std::ranges::upper_bound(gaps, window.from, {}, &Range::to);
                 gap != gaps.end() && gap->from < window.to;
                 gap = std::ranges::upper_bound(gap + 1, gaps.end(), gap->from + pixel, {}, &Range::to)) {
                const Range shown = gap->within(window).shifted(-scene_.traces.origin);
                const QRectF strip(geometry_.xOf(shown.from), area.top(), std::max(shown.length() / pixel, 1.0),
                                   area.height());
                painter_.fillRect(strip, tint);
                painter_.fillRect(QRectF(strip.left(), strip.bottom() - 3, strip.width(), 3), QColor(alarmColour));
            }
        }
    }

    void paintLanes(const QRectF& room) const {
        const double height = room.height() / static_cast<double>(std::max<std::size_t>(lanes_.size(), 1));
        for (std::size_t i = 0; i < lanes_.size(); ++i) {
            const QRectF area(room.left(), std::round(room.top() + height * static_cast<double>(i)) + 2, room.width(),
                              std::max(std::round(height) - 2, 2.0));
            const Band& line = lanes_[i].bands.front();
            Band fill = line;
            fill.colour.setAlpha(50);
            for (Range& column : fill.columns)
                column = column.to > 0 ? Range{0, 1} : Range();
            paintGaps(lanes_[i], area);
            paintBands(painter_, area, {fill, line});
            if (height < frame_.lineHeight() * 0.8)
                continue;
            painter_.setPen(scene_.ink);
            painter_.drawText(area.adjusted(4, -2, 0, 2), Qt::AlignVCenter | Qt::TextSingleLine,
                              frame_.elided(lanes_[i].legend.front().text, area.width() - 8));
        }
    }

    void paintUpright(double time, const QColor& colour, Qt::PenStyle style) const {
        for (const QRectF& area : areas_)
            frame_.line({geometry_.xOf(time), area.top()}, {geometry_.xOf(time), area.bottom()}, colour, style);
    }

    /// Markers of one kind that crowd each other are drawn as the first and the last of them, with one label.
    void paintMarkers() const {
        const std::vector<const Marker*> markers = markersShown(scene_, scene_.window);
        const auto timeOf = [&](std::size_t i) { return markers[i]->time - scene_.traces.origin; };
        double lastLabel = areas_.front().left();
        for (std::size_t first = 0, last = 0; first < markers.size(); first = ++last) {
            const Marker::Kind kind = markers[first]->kind;
            while (last + 1 < markers.size() && markers[last + 1]->kind == kind &&
                   geometry_.xOf(timeOf(last + 1)) - geometry_.xOf(timeOf(last)) < frame_.lineHeight())
                ++last;
            const bool isFault = kind == Marker::Kind::Fault;
            const Qt::PenStyle style = kind == Marker::Kind::Write ? Qt::DashLine : Qt::DotLine;
            const double x = geometry_.xOf(timeOf(last));
            paintUpright(timeOf(last), isFault ? QColor(alarmColour) : frame_.ink(130), style);
            if (x - geometry_.xOf(timeOf(first)) >= 2)
                paintUpright(timeOf(first), isFault ? QColor(alarmColour) : frame_.ink(130), style);
            if (x < lastLabel + frame_.lineHeight())
                continue;
            lastLabel = x;
            paintMarkerLabel(x, markerText(std::span(markers).subspan(first, last - first + 1)),
                             isFault ? QColor(alarmColour) : frame_.ink(190));
        }
    }

    void paintMarkerLabel(double x, const QString& text, const QColor& colour) const {
        const QString shown = frame_.elided(text, areas_.front().height() - 6);
        painter_.save();
        painter_.translate(x - 4, areas_.front().top() + 3);
        painter_.rotate(-90);
        painter_.setPen(colour);
        painter_.drawText(QPointF(-frame_.widthOf(shown), 0), shown);
        painter_.restore();
    }

    void paintFlag(QPointF corner, const QString& letter) const {
        const QRectF flag(std::min(corner.x(), geometry_.area.right() - frame_.lineHeight()), corner.y(),
                          frame_.lineHeight(), frame_.lineHeight());
        painter_.fillRect(flag, frame_.ink(200));
        painter_.setPen(scene_.paper);
        painter_.drawText(flag, Qt::AlignCenter, letter);
    }

    void paintTrigger() const {
        if (!scene_.trigger)
            return;
        const auto& [ref, level, fired] = *scene_.trigger;
        if (fired && scene_.window.contains(0)) {
            paintUpright(0, frame_.ink(150), Qt::DashDotLine);
            paintFlag({geometry_.xOf(0), areas_.front().bottom() - frame_.lineHeight()}, "T");
        }
        for (const Pane& pane : geometry_.panes)
            if (level && pane.scale.contains(*level) && pane.unit == scene_.traces.store->channel(ref).unit)
                frame_.line({pane.area.left(), pane.yOf(*level)}, {pane.area.right(), pane.yOf(*level)},
                            frame_.ink(150), Qt::DashDotLine);
    }

    void paintCursors() const {
        for (std::size_t i = 0; scene_.cursors && i < 2; ++i) {
            if (const double time = scene_.cursors->at(i); scene_.window.contains(time)) {
                paintUpright(time, frame_.ink(200), Qt::SolidLine);
                paintFlag({std::round(geometry_.xOf(time)), areas_.front().top()}, i == 0 ? "A" : "B");
            }
        }
    }

    QPainter& painter_;
    Frame& frame_;
    const Scene& scene_;
    PlotGeometry geometry_;
    std::vector<Group> groups_;
    std::vector<Group> lanes_;
    /// Of each pane, and then of all lanes together.
    std::vector<QRectF> areas_;
};

} // namespace

PlotGeometry paintTraces(QPainter& painter, Frame& frame, const Scene& scene) {
    return TimePlot(painter, frame, scene).paint();
}

std::vector<const Marker*> markersShown(const Scene& scene, Range window) {
    std::vector<const Marker*> shown;
    if (!scene.showsMarkers || !scene.traces.store)
        return shown;
    const Store& store = *scene.traces.store;
    std::set<QString> sources{QString()};
    for (const ChannelRef& ref : scene.traces.channels)
        sources.insert(store.track(ref)->stream().source);
    window = window.shifted(scene.traces.origin);
    for (auto marker = std::ranges::lower_bound(store.markers(), window.from, {}, &Marker::time);
         marker != store.markers().end() && marker->time <= window.to; ++marker)
        if (marker->kind == Marker::Kind::Fault || sources.contains(marker->source))
            shown.push_back(&*marker);
    return shown;
}

} // namespace vb::scope
