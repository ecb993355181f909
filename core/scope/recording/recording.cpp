#include "core/scope/recording/recording.h"

#include "core/scope/recording/format.h"
#include "core/scope/recording/measurement_csv.h"
#include "core/scope/recording/reducer.h"

#include <QFileInfo>

#include <numeric>

namespace vb::scope {
namespace {

/// The bytes that this many rows of each stream take in a store.
std::size_t bytesOf(const Store& streams, const std::map<int, std::size_t>& rows) {
    std::size_t sum = 0;
    for (const auto& [id, count] : rows)
        if (const Track* track = streams.track({id}))
            sum += count * Chunk::bytes(track->stream().channels.size()) / Chunk::capacity;
    return sum;
}

} // namespace

bool isRecordingFile(const QString& path) {
    QFile file(path);
    return path.endsWith(".vbrec", Qt::CaseInsensitive) ||
           (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(8).startsWith(recordingMagic));
}

Recording::Recording(std::shared_ptr<const Store> store, const QDateTime& started)
    : survey_{.started = started, .span = store->span(), .complete = true}, overview_{std::move(store)} {
    for (const auto& [id, track] : overview_.store->tracks())
        survey_.rows[id] = track.size();
}

Result<Recording> Recording::open(const QString& path, const Task& task, std::size_t budget, const TimeAxis& axis) {
    if (!isRecordingFile(path))
        return readMeasurements(path, axis).map([](const Measurements& read) {
            Recording table(read.store);
            table.notes_ = read.notes;
            return table;
        });
    Recording recording;
    recording.path_ = path;
    recording.budget_ = budget;
    const auto streams = std::make_shared<Store>();
    const auto heads = recording.read(*streams, {.withRows = false}, task);
    VB_TRY(heads);
    recording.survey_ = *heads;
    recording.overview_.store = streams;
    const auto all =
        recording.readPart(Range::all(), bytesOf(*streams, heads->rows) > budget, task, &recording.survey_);
    VB_TRY(all);
    recording.overview_ = *all;
    if (recording.survey_.span.isEmpty())
        return usageError(Msg::tr("%1 holds no samples.").arg(path));
    return recording;
}

QStringList Recording::warnings() const {
    QStringList texts = notes_;
    if (!survey_.complete)
        texts << Msg::tr("The recording was cut short, or is still going on. It is shown as far as it was written.");
    if (survey_.damaged > 0)
        texts << Msg::tr("Damaged places in the file, which are shown as gaps: %1.").arg(survey_.damaged);
    return texts;
}

Result<Survey> Recording::read(Sink& sink, const ReadOptions& options, const Task& task) const {
    QFile file(path_);
    if (const QFileInfo info(path_); info.exists() && !info.isFile())
        return usageError(Msg::tr("Cannot read %1: it is not a regular file.").arg(path_));
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return usageError(Msg::tr("Cannot read %1: %2.").arg(path_, file.errorString()));
    auto survey = readRecording(file, sink, options, task);
    if (!survey)
        return about(path_, survey.error());
    return survey;
}

Result<bool> Recording::fits(Range range, const Task& task) const {
    Store streams;
    return read(streams, {range, false}, task).map([&](const Survey& heads) {
        return bytesOf(streams, heads.rows) <= budget_;
    });
}

Result<Recording::Part> Recording::readPart(Range range, bool reduced, const Task& task, Survey* survey) const {
    std::map<int, std::size_t> pairs;
    for (const auto& [id, track] : store().tracks())
        pairs[id] = 2;
    const std::size_t stretches = std::max<std::size_t>(budget_ / 4 / (bytesOf(store(), pairs) + 1), 1);
    const auto part = std::make_shared<Store>();
    Reducer reducer(*part, range.within(survey_.span).length() / static_cast<double>(stretches));
    const auto found = read(reduced ? static_cast<Sink&>(reducer) : *part, {range}, task);
    VB_TRY(found);
    reducer.finish();
    if (survey != nullptr)
        *survey = *found;
    else if (found->started != survey_.started || std::ranges::any_of(store().tracks(), [&](const auto& entry) {
                 const Track* again = part->track({entry.first});
                 return again == nullptr || again->stream() != entry.second.stream();
             }))
        return usageError(Msg::tr("%1 has been replaced since it was opened. Open it again.").arg(path_));
    return Part{part, reduced};
}

Result<Recording::Part> Recording::load(Range range, const Task& task) const {
    if (!overview_.reduced || range.within(survey_.span) == survey_.span)
        return overview_;
    return fits(range, task).and_then([&](bool small) { return readPart(range, !small, task); });
}

Result<std::shared_ptr<const Store>> Recording::loadInFull(Range range, const Task& task) const {
    if (!overview_.reduced)
        return overview_.store;
    const auto small = fits(range, task);
    VB_TRY(small);
    if (!*small)
        return usageError(Msg::tr("This stretch has too many samples for that. Choose a shorter one."));
    return readPart(range, false, task).map([](const Part& part) { return part.store; });
}

Result<> Recording::visit(Range range, const Visitor& visitor, const Task& task) const {
    range = range.within(survey_.span);
    if (range.isEmpty())
        return {};
    const auto small = overview_.reduced ? fits(range, task) : true;
    VB_TRY(small);
    if (!*small && range.length() > 1e-3) {
        const double middle = std::midpoint(range.from, range.to);
        VB_TRY(visit({range.from, middle}, visitor, task));
        return visit({std::nextafter(middle, HUGE_VAL), range.to}, visitor, task);
    }
    const auto part = loadInFull(range, task);
    VB_TRY(part);
    visitor(**part, range);
    return task.cancelled() ? cancelledError() : Result<>();
}

Result<std::vector<Statistics>> Recording::statistics(const std::vector<ChannelRef>& channels, Range range,
                                                      const Task& task) const {
    std::vector<Statistics> all(channels.size());
    const auto add = [&](const Store& part, Range within) {
        for (std::size_t i = 0; i < channels.size(); ++i)
            all[i].add(part, channels[i], within);
    };
    VB_TRY(visit(range, add, task));
    return all;
}

} // namespace vb::scope
