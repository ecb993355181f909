#pragma once

#include "core/formats/table_file.h"
#include "core/production/results/search_terms.h"
#include "ui/session/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace vb::ui {

class Banner;
class DocumentTable;
class RunView;
class SearchBar;
class TrendView;

/// The search, its runs and their trends. It searches anew whenever it is shown.
class ResultsView final : public QWidget {
    Q_OBJECT

public:
    explicit ResultsView(Workspace& workspace);

    /// Null for none.
    void setStore(std::shared_ptr<ResultStore> store);
    Worker& worker() { return worker_; }

Q_SIGNALS:
    void restoreOffered();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Listing {
        Result<FoundRuns> found;
        int queued = 0;
    };

    QPushButton* makeExportButton();
    void search();
    void present(const Listing& listing);
    void fillList();
    void loadCurrent();
    /// As a table in this style, or without one as JUnit XML.
    void exportRuns(const QString& path, std::optional<TableStyle> style);

    Workspace& workspace_;
    std::shared_ptr<ResultStore> store_;
    RunQuery query_;
    std::vector<RunRecord> runs_;
    /// Raised when a newer question makes the answer worthless.
    Worker::CancelFlag searching_;
    Worker::CancelFlag loading_;
    Worker worker_;
    SearchBar* terms_;
    DocumentTable* list_;
    RunView* run_;
    TrendView* trend_;
    QLabel* summary_;
    QPushButton* export_;
    Banner* message_;
};

} // namespace vb::ui
