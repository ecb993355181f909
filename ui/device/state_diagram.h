#pragma once

#include "ui/session/device_session.h"

#include <QWidget>

class QAbstractButton;

namespace vb::ui {

/// The state machine, with the live state lit. Each state that a command can reach is a button.
class StateDiagram final : public QWidget {
    Q_OBJECT

public:
    explicit StateDiagram(DeviceSession& session);

    QSize minimumSizeHint() const override;
    QSize sizeHint() const override { return minimumSizeHint(); }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Node;

    void rebuild();
    void place();
    void follow();
    void request(const QString& state);
    /// The action that leads from the present state to this one, if one may run now.
    const Action* actionTo(const QString& state) const;
    bool canCommand(const QString& state) const;
    QSizeF grid() const;

    DeviceSession& session_;
    std::map<QString, Node*> nodes_;
    QString shown_;
};

} // namespace vb::ui
