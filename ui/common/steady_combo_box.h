#pragma once

#include <QComboBox>
#include <QWheelEvent>

namespace vb::ui {

/// The mouse wheel changes it only while it has the focus.
class SteadyComboBox final : public QComboBox {
public:
    explicit SteadyComboBox(const QString& name) {
        setObjectName(name);
        setFocusPolicy(Qt::StrongFocus);
    }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (hasFocus())
            QComboBox::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace vb::ui
