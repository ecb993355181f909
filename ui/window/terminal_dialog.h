#pragma once

#include "core/machine/backend.h"
#include "ui/session/worker.h"

#include <QDialog>
#include <QFile>

class QCheckBox;
class QComboBox;
class QPlainTextEdit;
class QPushButton;

namespace vb::ui {

class Banner;

/// A plain terminal on a serial or Bluetooth port.
class TerminalDialog final : public QDialog {
    Q_OBJECT

public:
    TerminalDialog(Backend& backend, QWidget* parent);

    /// Appends all that arrives from now on.
    void logTo(const QString& path);

private:
    QLayout* makePortRow();
    QLayout* makeInputRow();
    void listPorts(PortSource source);
    void toggle();
    void send();
    void collect();
    void append(const QByteArray& bytes);

    Backend& backend_;
    QComboBox* port_;
    QComboBox* baud_;
    QPushButton* open_;
    QPlainTextEdit* view_;
    QComboBox* input_;
    QComboBox* ending_;
    QCheckBox* hex_;
    Banner* message_;
    /// The latest bytes, to show them again in the other form.
    QByteArray shown_;
    QFile log_;
    std::shared_ptr<Terminal> terminal_;
    Worker worker_;
};

} // namespace vb::ui
