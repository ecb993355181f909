#pragma once

#include "core/production/results/run_record.h"
#include "ui/session/workspace.h"

#include <QWidget>

class QComboBox;
class QMenu;
class QPushButton;
class QTabWidget;

namespace vb::ui {

class Banner;
class DocumentTable;

/// One run in full, and what can be made of it.
class RunView final : public QWidget {
    Q_OBJECT

public:
    /// Files are written on `worker`.
    RunView(Workspace& workspace, Worker& worker);

    /// `parameters` is the run's set as a table, which may take a file to make.
    void present(const RunRecord& run, const Document::Table& parameters);
    void presentNothing(const QString& hint);
    /// Another run has been chosen, so the buttons must not act on this one any more.
    void awaitNext();

Q_SIGNALS:
    void announced(const QString& message, vb::ui::Tone tone);
    /// The user goes on on the page of the replacement.
    void restoreOffered();

private:
    QWidget* makePlotsTab();
    void showPlot(int index);
    void fillReplacementMenu();
    void offerTo(DeviceSession& session);
    void save(const QString& title, const QString& filter, const QString& suffix,
              const std::function<Result<>(const RunRecord&, const QString& path)>& write);

    Workspace& workspace_;
    Worker& worker_;
    RunRecord run_;
    std::vector<Document::Plot> plots_;
    Banner* verdict_;
    QTabWidget* tabs_;
    DocumentTable* values_;
    DocumentTable* steps_;
    DocumentTable* parameters_;
    DocumentTable* facts_;
    QComboBox* plotChoice_;
    QWidget* chart_ = nullptr;
    QPushButton* report_;
    QPushButton* replacement_;
    QMenu* replacementMenu_;
};

} // namespace vb::ui
