#pragma once

#include "core/tuning/settings.h"

/// Set-up in which the user is the instrument. Each procedure leaves the device stopped and its settings as they were,
/// however it ends, and gives what it has found for apply().
namespace vb::setup {

struct Prompt {
    /// From 1.
    int step = 1;
    int steps = 1;
    QString instruction;
    /// What the button that ends the step says.
    QString mark;
    /// What is commanded now.
    double value = 0;
    QString unit;
};

struct Answer {
    enum class Kind : std::uint8_t { None, Creep, Mark, Skip };

    Kind kind = Kind::None;
    /// Creep: by how many percent of the whole range. Mark: the gauge's reading, where one is asked for.
    double number = 0;
};

/// Asked every `guidePeriod` on the procedure's thread. It must not wait.
using Guide = std::function<Answer(const Prompt&)>;
constexpr Duration guidePeriod = 20ms;

struct Finding {
    tuning::Settings before;
    Values wanted;
    QStringList remarks;
    bool isCurve = false;

    Values changes() const { return before.with(wanted).differingFrom(before); }
    /// For each change: the parameter's name, its old value and its new one.
    std::vector<QStringList> rows() const;
};

/// Writes and reads back. It refuses a device that runs, or whose settings are no longer those of `before`.
Result<> apply(Device& device, const Finding& finding, const Task& task, const tuning::WriteListener& listener = {});

/// As tuning::whileRunning(), but it stops in the end even if the caller had control.
Result<> runAndStop(Device& device, bool mayTakeControl, const Task& task,
                    const std::function<Result<>(const Task&)>& work);

} // namespace vb::setup
