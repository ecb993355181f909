#pragma once

#include "ui/session/monitor_session.h"
#include "ui/session/worker.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QSortFilterProxyModel;
class QTableView;
class QTreeWidget;

namespace vb::ui {

class Banner;
class EventModel;

/// The stations of a watched bus with their counters, and what happened on it.
class MonitorPage final : public QWidget {
    Q_OBJECT

public:
    explicit MonitorPage(MonitorSession& session);

    void save(const QString& path);

private:
    QLayout* makeToolRow();
    void append(const std::deque<BusEvent>& events);
    void showStations();

    MonitorSession& session_;
    EventModel* events_;
    QSortFilterProxyModel* filtered_;
    QTableView* eventView_;
    QTreeWidget* stations_;
    QCheckBox* pause_;
    QLabel* totals_;
    Banner* message_;
    /// What arrived during a pause.
    std::deque<BusEvent> held_;
    bool portWasUp_ = true;
    Worker worker_;
};

} // namespace vb::ui
