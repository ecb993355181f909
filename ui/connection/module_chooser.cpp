#include "ui/connection/module_chooser.h"

#include "core/model/byte_arrays.h"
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
        askForFileToOpen(this, tr("Choose a description"), tr("Descriptions (%1);;All files (*)").arg(files_->patterns),
                         [this](const QString& path) { load(path); });
    });
}

void ModuleChooser::setFiles(const VendorFiles* files) {
    setVisible(files != nullptr);
    if (files == nullptr || files == files_)
        return;
    files_ = files;
    path_.clear();
    fitted_->clear();
    lists_->hide();
    title_->setText(files->addToLibrary != nullptr ? tr("No file chosen: the library is searched")
                                                   : tr("No file chosen"));
}

void ModuleChooser::load(const QString& path) {
    const auto read = [files = files_, path](const Task&) {
        if (files->addToLibrary == nullptr)
            return files->inspect(path);
        return files->addToLibrary(path).map([](const std::vector<FileSummary>& added) { return added.front(); });
    };
    // It counts as chosen at once, so that a Connect does not go without it.
    path_ = path;
    title_->setText(tr("Reading the file…"));
    reader_.run({}, read, [this, path](const Result<FileSummary>& file) {
        if (path != path_)
            return;
        Q_EMIT failed(file ? QString() : file.error().message);
        showFile(file ? path : QString(), file.value_or(FileSummary{.title = tr("No file chosen")}));
    });
}

void ModuleChooser::showFile(const QString& path, const FileSummary& file) {
    path_ = path;
    title_->setText(files_->addToLibrary != nullptr && !path.isEmpty() ? tr("%1, added to the library").arg(file.name)
                                                                       : file.title);
    lists_->setVisible(!file.modules.empty());
    available_->clear();
    fitted_->clear();
    for (const FileSummary::Module& module : file.modules) {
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

#include "moc_module_chooser.cpp"
