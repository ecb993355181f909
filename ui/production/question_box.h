#pragma once

#include "core/production/recipe_run.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace vb::ui {

/// Takes the operator's answer. No letter, space or Enter means yes, so a stray scan cannot answer.
class QuestionBox final : public QWidget {
    Q_OBJECT

public:
    QuestionBox();

    /// Shows the box. The question's text is not a part of it.
    void ask(const Question& question);

Q_SIGNALS:
    /// The box is hidden by then.
    void answered(const vb::Answer& answer);

private:
    void accept();
    void finish(const Answer& answer);

    Question question_;
    QLabel* name_;
    QLineEdit* value_;
    QLabel* problem_;
    QPushButton* yes_;
    QPushButton* no_;
};

} // namespace vb::ui
