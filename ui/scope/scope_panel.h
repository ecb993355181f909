#pragma once

#include "core/formats/table_file.h"
#include "core/scope/recording/recording.h"
#include "ui/common/widgets.h"
#include "ui/scope/scope_plot.h"
#include "ui/session/worker.h"

#include <QTimer>

class QBoxLayout;
class QMenu;
class QToolButton;

namespace vb::ui {

class ReadoutView;

/// What the live scope and a recording's page share: the plot with its views, cursors, references and exports.
/// Whatever looks at every sample runs on a worker.
class ScopePanel final : public QWidget {
    Q_OBJECT

public:
    /// Gives at least this range of the store's time, in a form that another thread may read.
    using Source = std::function<scope::Recording(scope::Range)>;

    explicit ScopePanel(Source source);

    ScopePlot& plot() const { return *plot_; }
    const scope::Scene& scene() const { return plot_->scene(); }
    /// Channels that the store lacks are left out. A `reduced` store holds only extremes, and tells no rate.
    void present(scope::Layer traces, scope::Range window, bool reduced = false);
    /// Shown while there are no channels.
    void setEmptyText(const QString& text) { emptyText_ = text; }
    /// Follows the rate and the gaps.
    void setNotes(const QStringList& notes);
    void tell(const QString& message, Tone tone);

    /// A button with an icon alone, before the cursors' one.
    QToolButton* addTool(const QString& name, const QString& iconName, const QString& text);
    /// Asks for no file name. The suffix decides the format.
    void exportTo(const QString& path, TableStyle style = TableStyle::Plain);
    void loadReference(const QString& path);
    void placeCursors(const std::array<double, 2>& times);

Q_SIGNALS:
    void channelsWanted();

private:
    QToolButton* makeSpanButton();
    QMenu* makeMenu();
    void addViewActions(QMenu& menu);
    void addReferenceActions(QMenu& menu);
    void addExportActions(QMenu& menu);
    void showCursors(bool shown);
    void addReference(scope::Layer layer);
    void refresh();
    void analyse();
    /// The scene and its samples, cut loose from the live store.
    std::pair<scope::Recording, scope::Scene> detached() const;

    Source source_;
    ScopePlot* plot_;
    ReadoutView* readout_;
    QBoxLayout* tools_;
    QToolButton* span_ = nullptr;
    QLabel* status_;
    Banner* banner_;
    QString emptyText_;
    QString curveProblem_;
    QStringList notes_;
    int referencesMade_ = 0;
    bool reduced_ = false;
    bool analysisDue_ = false;
    QTimer analysisTimer_;
    QTimer bannerTimer_;
    Worker analyses_;
    Worker files_;
};

} // namespace vb::ui
