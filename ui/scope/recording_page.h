#pragma once

#include "ui/scope/scope_panel.h"

#include <QDialog>
#include <QPointer>

namespace vb::ui {

/// A recording of any length. It shows an overview, and reads the samples of a stretch when the user zooms in.
class RecordingPage final : public QWidget {
    Q_OBJECT

public:
    explicit RecordingPage(const QString& path, std::size_t budget = scope::Recording::defaultBudget);

    ScopePanel& panel() const { return *panel_; }

private:
    void open(const scope::TimeAxis& axis);
    /// For a table of measurements.
    void askForTimes();
    void opened(const Result<scope::Recording>& recording);
    void showAll();
    void refresh();
    /// The range that is worth reading for the present window; nothing if what is held will do.
    std::optional<scope::Range> wantedDetail() const;
    void chooseChannels();

    QString path_;
    std::size_t budget_;
    QLabel* heading_;
    Banner* problem_;
    ScopePanel* panel_;
    QPointer<QDialog> chooser_;
    std::optional<scope::Recording> recording_;
    std::vector<scope::ChannelRef> shown_;
    scope::Recording::Part detail_;
    scope::Range detailRange_;
    Worker worker_;
};

} // namespace vb::ui
