#include "ui/sets/compare_page.h"

#include "ui/common/widgets.h"
#include "ui/sets/compare_model.h"
#include "ui/sets/source_box.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeView>

namespace vb::ui {

ComparePage::ComparePage(DeviceSession& session, Workspace& workspace)
    : session_(session),
      left_(new SourceBox(session, workspace, false)),
      right_(new SourceBox(session, workspace, true)),
      model_(new CompareModel(this)),
      view_(new QTreeView),
      differencesOnly_(new QCheckBox(tr("Differences only"))),
      summary_(plainLabel({}, true)),
      toLeft_(new QPushButton(icon("arrow-left"), tr("Copy to the left"))),
      toRight_(new QPushButton(icon("arrow-right"), tr("Copy to the right"))) {
    left_->setObjectName("compare_left");
    left_->setAccessibleName(tr("Left side"));
    right_->setObjectName("compare_right");
    right_->setAccessibleName(tr("Right side"));
    summary_->setObjectName("compare_summary");
    summary_->setMaximumHeight(fontMetrics().lineSpacing() * 8);
    toLeft_->setObjectName("copy_left");
    toRight_->setObjectName("copy_right");
    differencesOnly_->setChecked(true);
    view_->setObjectName("comparison");
    view_->setAccessibleName(tr("Comparison"));
    view_->setModel(model_);
    view_->setRootIsDecorated(false);
    view_->setUniformRowHeights(true);
    view_->setSelectionMode(QTreeView::ExtendedSelection);
    const int digit = fontMetrics().horizontalAdvance('0');
    view_->header()->setMinimumSectionSize(digit * 3);
    view_->header()->setStretchLastSection(false);
    view_->header()->setTextElideMode(Qt::ElideMiddle);
    view_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (int column = 1; const int digits : {21, 3, 21})
        view_->setColumnWidth(column++, digits * digit);

    auto* sources = new QHBoxLayout;
    sources->addWidget(differencesOnly_);
    sources->addSpacing(digit * 2);
    sources->addWidget(left_, 1);
    sources->addWidget(right_, 1);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(summary_, 1);
    buttons->addWidget(toLeft_, 0, Qt::AlignTop);
    buttons->addWidget(toRight_, 0, Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->addLayout(sources);
    column->addWidget(view_, 1);
    column->addLayout(buttons);

    refreshDue_.setSingleShot(true);
    refreshDue_.setInterval(30);
    connect(&refreshDue_, &QTimer::timeout, this, &ComparePage::refresh);
    for (SourceBox* box : {left_, right_})
        connect(box, &SourceBox::setChanged, &refreshDue_, qOverload<>(&QTimer::start));
    connect(&session, &DeviceSession::layoutChanged, &refreshDue_, qOverload<>(&QTimer::start));
    connect(differencesOnly_, &QCheckBox::toggled, this, &ComparePage::refresh);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ComparePage::followSelection);
    connect(toLeft_, &QPushButton::clicked, this, [this] { copy(true); });
    connect(toRight_, &QPushButton::clicked, this, [this] { copy(false); });
}

void ComparePage::compareWithSnapshot(const QString& path, const QString& name) {
    right_->chooseFile(path, name, true);
}

void ComparePage::showEvent(QShowEvent* /*event*/) {
    right_->proposeOtherSide();
    refresh();
}

void ComparePage::refresh() {
    if (!isVisible())
        return;
    model_->nameSides(left_->currentText(), right_->currentText());
    const auto left = left_->set();
    const auto right = right_->set();
    if (left && right) {
        model_->compare(*left, *right, differencesOnly_->isChecked());
        summary_->setText(model_->differenceCount() == 0
                              ? tr("No differences.")
                              : tr("Differences: %1. Select rows to copy them across.").arg(model_->differenceCount()));
    } else {
        model_->clear();
        summary_->setText((left ? right : left).error().message);
    }
    followSelection();
}

QStringList ComparePage::keysToCopy(bool toLeft) const {
    QStringList keys;
    for (const QModelIndex& index : view_->selectionModel()->selectedRows())
        if (const ComparedValue& row = model_->rowAt(index.row());
            row.differs && (toLeft ? row.right : row.left).parameter != nullptr)
            keys << row.parameter().key;
    return keys;
}

void ComparePage::followSelection() {
    toLeft_->setEnabled(left_->takesValues() && !keysToCopy(true).isEmpty());
    toRight_->setEnabled(right_->takesValues() && !keysToCopy(false).isEmpty());
}

void ComparePage::copy(bool toLeft) {
    const SourceBox& from = toLeft ? *right_ : *left_;
    const Result<> copied = from.set().and_then([&](const ParameterSet& set) {
        return (toLeft ? left_ : right_)->take(set, keysToCopy(toLeft), from.currentText());
    });
    if (!copied)
        session_.tell(copied.error());
}

} // namespace vb::ui

#include "moc_compare_page.cpp"
