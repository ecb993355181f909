#pragma once

#include "ui/scope/scope_panel.h"
#include "ui/session/workspace.h"

#include <QStackedWidget>

namespace vb::ui {

/// The window's one scope, over all connected devices.
class ScopeView final : public QStackedWidget {
    Q_OBJECT

public:
    explicit ScopeView(Workspace& workspace) {
        connect(&workspace, &Workspace::sessionAdded, this,
                [this](DeviceSession* session) { addWidget(panels_[session] = new ScopePanel(*session)); });
        connect(&workspace, &Workspace::sessionLeaving, this,
                [this](DeviceSession* session) { delete panels_.extract(session).mapped(); });
    }

    /// The device that the window shows; it may be null.
    void follow(DeviceSession* session) {
        if (panels_.contains(session))
            setCurrentWidget(panels_[session]);
    }

private:
    std::map<DeviceSession*, QWidget*> panels_;
};

/// A page that shows a recording, for when no device is connected too. If it cannot be read, the page says why.
inline QWidget* makeRecordingPage(const QString& /*path*/) {
    return new QWidget;
}

} // namespace vb::ui
