#pragma once

#include "core/scope/measure.h"
#include "core/scope/recording/reader.h"
#include "core/scope/recording/time_axis.h"

namespace vb::scope {

/// Whether the file starts as a .vbrec does, or is named as one.
bool isRecordingFile(const QString& path);

/// Samples to look at, measure and export: a .vbrec of any length, a CSV file of measurements, or a snapshot of the
/// live scope. Cheap to copy, and safe on any thread.
class Recording {
public:
    /// The most bytes of samples that are read into memory at once.
    static constexpr std::size_t defaultBudget = std::size_t{64} << 20;

    struct Part {
        std::shared_ptr<const Store> store;
        /// It was too long for the budget, and holds only the extremes of its samples.
        bool reduced = false;
    };
    using Visitor = std::function<void(const Store& store, Range part)>;

    explicit Recording(std::shared_ptr<const Store> store, const QDateTime& started = {});
    static Result<Recording> open(const QString& path, const Task& task = {}, std::size_t budget = defaultBudget,
                                  const TimeAxis& axis = {});

    const Survey& survey() const { return survey_; }
    /// All of it.
    const Part& overview() const { return overview_; }
    const Store& store() const { return *overview_.store; }
    /// A sentence for each way in which the file is not whole, and for what had to be assumed.
    QStringList warnings() const;

    /// At least `range`, in as much detail as the budget allows.
    Result<Part> load(Range range, const Task& task = {}) const;
    /// Goes through every sample of `range` in order, in parts that do not overlap.
    Result<> visit(Range range, const Visitor& visitor, const Task& task = {}) const;

    Result<std::vector<Statistics>> statistics(const std::vector<ChannelRef>& channels, Range range,
                                               const Task& task = {}) const;
    /// As load(), but fails rather than leave out samples.
    Result<std::shared_ptr<const Store>> loadInFull(Range range, const Task& task = {}) const;

private:
    Recording() = default;
    Result<Survey> read(Sink& sink, const ReadOptions& options, const Task& task) const;
    Result<bool> fits(Range range, const Task& task) const;
    Result<Part> readPart(Range range, bool reduced, const Task& task, Survey* survey = nullptr) const;

    QString path_;
    std::size_t budget_ = defaultBudget;
    Survey survey_;
    Part overview_;
    QStringList notes_;
};

} // namespace vb::scope
