#include "ui/window/activity_bar.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace vb::ui {

ActivityBar::ActivityBar(std::function<std::vector<Worker*>()> workers)
    : workers_(std::move(workers)), title_(plainLabel()), progress_(new QProgressBar) {
    progress_->setFixedSize(140, 12);
    progress_->setTextVisible(false);
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancel");
    cancel->setText(tr("Cancel"));
    connect(cancel, &QToolButton::clicked, this, [this] {
        if (Worker* worker = busyWorker())
            worker->cancelAll();
    });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addStretch();
    row->addWidget(title_);
    row->addWidget(progress_);
    row->addWidget(cancel);
    // The status bar must keep its height, or the whole window jumps with each job.
    QSizePolicy policy = sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);
}

Worker* ActivityBar::busyWorker() const {
    for (Worker* worker : workers_())
        if (!worker->activity().isEmpty())
            return worker;
    return nullptr;
}

void ActivityBar::refresh() {
    const Worker* worker = busyWorker();
    setVisible(worker != nullptr);
    if (worker == nullptr)
        return;
    title_->setText(worker->activity());
    progress_->setMaximum(worker->progress() < 0 ? 0 : 100);
    progress_->setValue(static_cast<int>(worker->progress() * 100));
}

} // namespace vb::ui

#include "moc_activity_bar.cpp"
