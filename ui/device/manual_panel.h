#pragma once

#include "ui/session/device_session.h"

#include <QGroupBox>

class QBoxLayout;
class QGridLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSlider;

namespace vb::ui {

/// The process values, with a field for each output, and the family's actions.
class ManualPanel final : public QGroupBox {
    Q_OBJECT

public:
    explicit ManualPanel(DeviceSession& session);

private:
    struct Row {
        QString key;
        QLabel* value = nullptr;
        /// Takes a new value: a line to type in, or a menu of choices.
        QWidget* field = nullptr;
        QSlider* slider = nullptr;
    };
    struct Button {
        QString action;
        QPushButton* button = nullptr;
        QLineEdit* argument = nullptr;
    };

    void rebuild();
    void addSignal(const Signal& signal);
    QWidget* makeField(const Signal& signal);
    QWidget* makeChooser(const Signal& signal);
    QSlider* makeSlider(const Signal& signal);
    QLayout* makeActions();
    /// Its button, and any field for its argument.
    void addAction(const Action& action, QBoxLayout& row);
    void trigger(const Button& button);
    void follow();

    DeviceSession& session_;
    QGridLayout* grid_;
    std::shared_ptr<const Layout> built_;
    std::vector<Row> rows_;
    std::vector<Button> buttons_;
};

} // namespace vb::ui
