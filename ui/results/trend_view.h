#pragma once

#include "core/production/results/trend.h"
#include "ui/common/theme.h"
#include "ui/session/worker.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QPushButton;

namespace vb::ui {

class Banner;
class DocumentTable;

/// A measured value's course, histogram and figures over the runs of a search.
class TrendView final : public QWidget {
    Q_OBJECT

public:
    explicit TrendView(Worker& worker);

    /// The store is asked only while the view can be seen.
    void follow(std::shared_ptr<ResultStore> store, const RunQuery& query);

Q_SIGNALS:
    void announced(const QString& message, vb::ui::Tone tone);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Loaded {
        QStringList names;
        std::optional<Trend> trend;
    };

    void load();
    void present(const Result<Loaded>& loaded);
    void saveReport();

    Worker& worker_;
    std::shared_ptr<ResultStore> store_;
    RunQuery query_;
    bool isStale_ = false;
    /// Only the answer to the latest question is shown.
    int question_ = 0;
    std::optional<Trend> trend_;
    QComboBox* names_;
    Banner* hint_;
    DocumentTable* figures_;
    QPushButton* report_;
    QBoxLayout* charts_;
};

} // namespace vb::ui
