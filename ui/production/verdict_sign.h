#pragma once

#include <QFrame>

#include <optional>

class QLabel;

namespace vb::ui {

/// A fixture's state in one word that can be read across the room, with the unit and the reason below it.
class VerdictSign final : public QFrame {
    Q_OBJECT

public:
    enum class State : std::uint8_t { Ready, Testing, Waiting, Pass, Fail, Aborted, NotStarted };

    /// `scale` is the size of the word, in times the usual text.
    explicit VerdictSign(double scale);

    void display(State state, const QString& unit, const QString& detail);

private:
    QLabel* word_;
    QLabel* unit_;
    QLabel* detail_;
    std::optional<State> state_;
};

/// Makes the widget's text larger and bold.
void enlarge(QWidget& widget, double scale);

} // namespace vb::ui
