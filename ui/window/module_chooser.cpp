#include "ui/window/module_chooser.h"

#include "core/formats/gsd.h"
#include "core/link/profibus_text.h"
#include "ui/common/widgets.h"

#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

namespace vb::ui {

ModuleChooser::ModuleChooser()
    : title_(plainLabel(tr("No file chosen"), true)), available_(new QListWidget), fitted_(new QListWidget) {
    auto* browse = new QPushButton(icon("folder2-open"), tr("GSD file…"));
    auto* add = new QPushButton(tr("Add →"));
    auto* remove = new QPushButton(tr("Remove"));
    for (QPushButton* button : {browse, add, remove})
        button->setAutoDefault(false);
    available_->setAccessibleName(tr("Modules in the file"));
    fitted_->setAccessibleName(tr("Modules fitted"));
    for (QListWidget* list : {available_, fitted_})
        list->setMaximumHeight(fontMetrics().height() * 6);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(title_, 0, 0, 1, 2);
    grid->addWidget(browse, 0, 2, Qt::AlignRight);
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
        askForFileToOpen(this, tr("Choose a GSD file"), tr("GSD files (*.gs? *.GS?);;All files (*)"),
                         [this](const QString& path) { load(path); });
    });
}

void ModuleChooser::load(const QString& path) {
    const auto gsd = readGsd(path);
    Q_EMIT failed(gsd ? QString() : gsd.error().message);
    if (!gsd)
        return;
    path_ = path;
    title_->setText(tr("%1 %2, ident %3").arg(gsd->vendor, gsd->model, identText(gsd->ident)));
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
