#include "core/machine/report/capture_plots.h"

#include "core/production/results/wording.h"
#include "core/scope/names.h"
#include "core/scope/recording/recording.h"

namespace vb {
namespace {

/// Keeps the lowest and the highest sample of each slice of time, so that a spike survives.
class ExtremesOfChannel final : public scope::Sink {
public:
    ExtremesOfChannel(const scope::Store& store, scope::ChannelRef ref)
        : ref_(ref), channel_(store.channel(ref)), slice_(std::max(store.span().length(), 1e-3) / 500) {}

    void declare(int /*id*/, const scope::Stream& /*stream*/) override {}
    void mark(const scope::Marker& /*marker*/) override {}
    void append(int id, const scope::Rows& rows) override {
        for (std::size_t row = 0; id == ref_.stream && row < rows.size(); ++row) {
            const QPointF point(rows.times[row],
                                channel_.decode(rows.codes[row * (rows.codes.size() / rows.size()) + ref_.column]));
            if (!std::isfinite(point.y()))
                continue;
            auto& [lowest, highest] = slices_.try_emplace(std::llround(point.x() / slice_), point, point).first->second;
            lowest = point.y() < lowest.y() ? point : lowest;
            highest = point.y() > highest.y() ? point : highest;
        }
    }

    std::vector<QPointF> points() const {
        std::vector<QPointF> all;
        for (const auto& [slice, extremes] : slices_)
            all.insert(all.end(), {extremes.first, extremes.second});
        std::ranges::stable_sort(all, {}, &QPointF::x);
        return all;
    }

private:
    scope::ChannelRef ref_;
    scope::Channel channel_;
    double slice_;
    std::map<long long, std::pair<QPointF, QPointF>> slices_;
};

} // namespace

Result<std::vector<Document::Plot>> plotsOfCapture(const QString& path) {
    const auto recording = scope::Recording::open(path);
    VB_TRY(recording);
    const scope::Store& store = recording->store();
    const auto cause = std::ranges::find(store.markers(), scope::Marker::Kind::Trigger, &scope::Marker::kind);
    std::vector<Document::Plot> plots;
    for (const auto& [id, track] : store.tracks()) {
        if (cause != store.markers().end() && track.stream().source != cause->source)
            continue;
        for (const scope::ChannelRef& ref : scope::usualChannels(store, id)) {
            const scope::Channel& channel = store.channel(ref);
            ExtremesOfChannel extremes(store, ref);
            store.replay(scope::Range::all(), extremes);
            if (ref.bit >= 0 || extremes.points().empty())
                continue;
            auto plot = std::ranges::find(plots, channel.unit, &Document::Plot::yLabel);
            if (plot == plots.end())
                plot = plots.insert(plot, {track.stream().source,
                                           wording::withUnit(Msg::tr("Time from the fault"), "s"), channel.unit});
            plot->lines.push_back({channel.name, extremes.points()});
        }
    }
    return plots;
}

} // namespace vb
