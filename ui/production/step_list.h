#pragma once

#include "core/production/results/run_record.h"

#include <QTreeWidget>

namespace vb::ui {

/// A run's steps, and under each its measured values with their limits.
class StepList final : public QTreeWidget {
    Q_OBJECT

public:
    explicit StepList(bool showsLimits);

    /// `current` is the step that runs, or that was the last to.
    void display(const std::vector<StepRecord>& steps, std::optional<std::size_t> current);
};

} // namespace vb::ui
