#include "ui/connection/module_chooser.h"

#include "core/buses/devicenet/eds/eds.h"
#include "core/buses/iolink/iodd/iodd_library.h"
#include "core/buses/profibus/gsd/gsd.h"
#include "core/buses/profibus/profibus_text.h"
#include "ui/common/widgets.h"

#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

namespace vb::ui {

ModuleChooser::ModuleChooser()
    : lists_(new QWidget),
      title_(plainLabel(tr("No file chosen"), true)),
      available_(new QListWidget),
      fitted_(new QListWidget) {
    auto* browse = new QPushButton(icon("folder2-open"), tr("Description file…"));
    auto* add = new QPushButton(tr("Add →"));
    auto* remove = new QPushButton(tr("Remove"));
    for (QPushButton* button : {browse, add, remove})
        button->setAutoDefault(false);
    available_->setAccessibleName(tr("Modules in the file"));
    fitted_->setAccessibleName(tr("Modules fitted"));
    for (QListWidget* list : {available_, fitted_})
        list->setMaximumHeight(fontMetrics().height() * 6);

    auto* outer = new QGridLayout(this);
    outer->setContentsMargins({});
    outer->setColumnStretch(0, 1);
    outer->addWidget(title_, 0, 0);
    outer->addWidget(browse, 0, 1);
    outer->addWidget(lists_, 1, 0, 1, 2);
    auto* grid = new QGridLayout(lists_);
    grid->setContentsMargins({});
    grid->addWidget(plainLabel(tr("Modules in the file")), 1, 0);
    grid->addWidget(plainLabel(tr("Fitted (none: ask the station)")), 1, 2);
    grid->addWidget(available_, 2, 0, 2, 1);
    grid->addWidget(add, 2, 1, Qt::AlignBottom);
    grid->addWidget(remove, 3, 1, Qt::AlignTop);
    grid->addWidget(fitted_, 2, 2, 2, 1);

    const auto fit = [this] {
        if (const QListWidgetItem* item = available_->currentItem())
            fitted_->addItem(item->clone());
    };
    connect(add, &QPushButton::clicked, this, fit);
    connect(available_, &QListWidget::itemDoubleClicked, this, fit);
    connect(remove, &QPushButton::clicked, this, [this] { delete fitted_->currentItem(); });
    connect(browse, &QPushButton::clicked, this, [this] {
        askForFileToOpen(this, tr("Choose a description"), tr("Descriptions (%1);;All files (*)").arg(patterns_),
                         [this](const QString& path) { load(path); });
    });
}

void ModuleChooser::setPatterns(const QString& patterns) {
    setVisible(!patterns.isEmpty());
    if (patterns.isEmpty() || std::exchange(patterns_, patterns) == patterns)
        return;
    path_.clear();
    fitted_->clear();
    lists_->hide();
    title_->setText(patterns.contains("xml") ? tr("No file chosen: the library is searched") : tr("No file chosen"));
}

void ModuleChooser::loadIodd(const QString& path) {
    const auto added = IoddLibrary().add(path);
    Q_EMIT failed(added ? QString() : added.error().message);
    if (!added)
        return;
    path_ = path;
    title_->setText(tr("%1, added to the library").arg(added->front().description.name));
}

void ModuleChooser::load(const QString& path) {
    if (patterns_.contains("xml")) {
        loadIodd(path);
        return;
    }
    if (patterns_.contains("eds")) {
        const auto eds = readEds(path);
        Q_EMIT failed(eds ? QString() : eds.error().message);
        path_ = eds ? path : QString();
        title_->setText(eds ? eds->description.name : tr("No file chosen"));
        return;
    }
    const auto gsd = readGsd(path);
    Q_EMIT failed(gsd ? QString() : gsd.error().message);
    if (!gsd)
        return;
    path_ = path;
    title_->setText(tr("%1 %2, ident %3").arg(gsd->vendor, gsd->model, identText(gsd->ident)));
    lists_->show();
    available_->clear();
    fitted_->clear();
    for (const GsdModule& module : gsd->modules) {
        auto* item = new QListWidgetItem(module.name, available_);
        item->setData(Qt::UserRole, '#' + QString::number(available_->count()));
        item->setToolTip(hexText(module.config));
    }
}

QStringList ModuleChooser::slots() const {
    QStringList numbers;
    for (int row = 0; row < fitted_->count(); ++row)
        numbers << fitted_->item(row)->data(Qt::UserRole).toString();
    return numbers;
}

} // namespace vb::ui
