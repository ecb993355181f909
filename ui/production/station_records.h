#pragma once

#include "core/machine/backend.h"
#include "core/production/results/result_store.h"
#include "core/production/results/shift.h"
#include "ui/production/workstation.h"
#include "ui/session/worker.h"

namespace vb::ui {

/// The station's database and the shift's count. The count comes from the records, so it outlasts a restart.
class StationRecords final : public QObject {
    Q_OBJECT

public:
    explicit StationRecords(Backend& backend);

    /// Opens the station's database, if it is another, and counts the shift's runs of this recipe.
    void follow(const Workstation& station, const QString& recipe);
    void add(const RunRecord& run);

    /// Null while it is not open.
    const std::shared_ptr<ResultStore>& store() const { return store_; }
    /// Why it is not open, or why results wait. Empty while all is well.
    const QString& problem() const { return problem_; }
    const Shift& shift() const { return shift_; }

Q_SIGNALS:
    void storeChanged();
    void changed();

private:
    void open();
    void count();
    void watch();

    Backend& backend_;
    std::optional<Workstation> station_;
    QString recipe_;
    std::shared_ptr<ResultStore> store_;
    QString problem_;
    Shift shift_;
    /// The runs since the count was asked for, which it may or may not hold.
    std::vector<RunRecord> meanwhile_;
    /// Counts the questions, so that a late answer is dropped.
    int counts_ = 0;
    bool counted_ = false;
    Worker worker_;
};

} // namespace vb::ui
