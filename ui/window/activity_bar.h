#pragma once

#include "ui/session/worker.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace vb::ui {

/// Shows the first of some workers that is busy, with its progress and a way to cancel it.
class ActivityBar final : public QWidget {
    Q_OBJECT

public:
    explicit ActivityBar(std::function<std::vector<Worker*>()> workers);

    void refresh();

private:
    Worker* busyWorker() const;

    std::function<std::vector<Worker*>()> workers_;
    QLabel* title_;
    QProgressBar* progress_;
};

} // namespace vb::ui
