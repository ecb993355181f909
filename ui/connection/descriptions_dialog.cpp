#include "ui/connection/descriptions_dialog.h"

#include "core/formats/description_reader.h"
#include "core/formats/files.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDir>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QTreeWidget>

namespace vb::ui {

DescriptionsDialog::DescriptionsDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent),
      workspace_(workspace),
      families_(new QTreeWidget),
      message_(new Banner),
      mistakes_(new QPlainTextEdit),
      again_(new QPushButton(icon("arrow-counterclockwise"), tr("Import again"))),
      try_(new QPushButton(icon("cpu"), tr("Try it simulated"))),
      remove_(new QPushButton(icon("trash"), tr("Remove…"))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Your own devices"));
    families_->setObjectName("imported");
    families_->setAccessibleName(tr("Imported descriptions"));
    families_->setRootIsDecorated(false);
    families_->setHeaderLabels({tr("Device"), tr("Key"), tr("Bus"), tr("Parameters")});
    families_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    message_->setObjectName("import_message");
    mistakes_->setObjectName("mistakes");
    mistakes_->setAccessibleName(tr("Mistakes"));
    mistakes_->setReadOnly(true);
    mistakes_->hide();

    auto* side = new QVBoxLayout;
    side->addWidget(try_);
    side->addWidget(remove_);
    side->addStretch();
    auto* row = new QHBoxLayout;
    row->addWidget(families_, 1);
    row->addLayout(side);
    auto* column = new QVBoxLayout(this);
    column->addWidget(plainLabel(tr("A folder of text files describes a device: its parameters, states and process "
                                    "data. Start from a copy of the example, and fill it in from the device's manual. "
                                    "Valvebench can check that a description is consistent, but not that it is true."),
                                 true));
    column->addLayout(row, 1);
    column->addWidget(message_);
    column->addWidget(mistakes_, 2);
    column->addLayout(makeButtons());
    for (QPushButton* each : findChildren<QPushButton*>())
        each->setAutoDefault(false);

    try_->setObjectName("try_description");
    remove_->setObjectName("remove_description");
    connect(try_, &QPushButton::clicked, this, &DescriptionsDialog::tryOnBench);
    connect(remove_, &QPushButton::clicked, this, &DescriptionsDialog::askToRemove);
    connect(families_, &QTreeWidget::currentItemChanged, this, &DescriptionsDialog::followSelection);
    connect(&workspace, &Workspace::familiesChanged, this, &DescriptionsDialog::list);
    list();
    resize(fontMetrics().horizontalAdvance('0') * 100, fontMetrics().height() * 27);
}

QLayout* DescriptionsDialog::makeButtons() {
    auto* open = new QPushButton(icon("folder2-open"), tr("Import a folder…"));
    auto* example = new QPushButton(icon("file-earmark"), tr("Copy the example…"));
    auto* close = new QPushButton(tr("Close"));
    example->setObjectName("copy_example");
    again_->setObjectName("import_again");
    connect(open, &QPushButton::clicked, this, [this] {
        askForFolder(this, tr("The description's folder"), [this](const QString& path) { importFolder(path); });
    });
    connect(example, &QPushButton::clicked, this, [this] {
        askForFolder(this, tr("Where to put the example"), [this](const QString& path) { copyExample(path); });
    });
    connect(again_, &QPushButton::clicked, this, [this] { importFolder(folder_); });
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    auto* row = new QHBoxLayout;
    row->addWidget(open);
    row->addWidget(again_);
    row->addWidget(example);
    row->addStretch();
    row->addWidget(close);
    return row;
}

void DescriptionsDialog::list() {
    families_->clear();
    for (const Family& family : workspace_.backend().families())
        if (family.isImported)
            new QTreeWidgetItem(families_, {family.model, family.key, family.bus->name,
                                            QString::number((*family.describe({}))->parameters.size())});
    families_->setCurrentItem(families_->topLevelItem(0));
    followSelection();
}

const Family* DescriptionsDialog::selected() const {
    const QTreeWidgetItem* item = families_->currentItem();
    return item != nullptr ? findKey(workspace_.backend().families(), item->text(1)) : nullptr;
}

void DescriptionsDialog::followSelection() {
    try_->setEnabled(selected() != nullptr && !selected()->bench.empty());
    remove_->setEnabled(selected() != nullptr);
    again_->setEnabled(!folder_.isEmpty());
}

void DescriptionsDialog::importFolder(const QString& path) {
    folder_ = QFileInfo(path).isFile() ? QFileInfo(path).path() : path;
    workspace_.importDescription(folder_, [self = QPointer(this)](const Result<const Family*>& family) {
        if (self)
            self->showOutcome(family);
    });
}

void DescriptionsDialog::showOutcome(const Result<const Family*>& family) {
    mistakes_->setVisible(!family);
    if (!family) {
        message_->setMessage(tr("%1 was not imported. Mend these in its files, then import again.").arg(folder_),
                             Tone::Danger);
        mistakes_->setPlainText(QString(family.error().message).remove(QDir::cleanPath(folder_) + '/'));
        return;
    }
    const auto isOfFamily = [&](const auto& session) { return session->device().identity().family == (*family)->key; };
    QString text = tr("%1 is imported from %2, and can be chosen wherever a device is.").arg((*family)->model, folder_);
    if (std::ranges::any_of(workspace_.sessions(), isOfFamily))
        text += ' ' + tr("What is open keeps the old description until you disconnect it.");
    message_->setMessage(text, Tone::Good);
    families_->setCurrentItem(families_->findItems((*family)->key, Qt::MatchExactly, 1).value(0));
}

void DescriptionsDialog::copyExample(const QString& parentFolder) {
    const QDir folder(QDir(parentFolder).filePath("amplifier"));
    const auto copy = [&](const Archive& files) -> Result<> {
        if (folder.exists())
            return usageError(tr("%1 exists already. Choose another place.").arg(folder.path()));
        folder.mkpath(".");
        for (const auto& [name, bytes] : files) {
            VB_TRY(writeFile(folder.filePath(name), bytes));
        }
        return {};
    };
    mistakes_->hide();
    if (const Result<> copied = readDescriptionFolder(":/examples/amplifier").and_then(copy))
        importFolder(folder.path());
    else
        message_->setMessage(copied.error().message, Tone::Danger);
}

void DescriptionsDialog::tryOnBench() {
    const Family* family = selected();
    if (family == nullptr)
        return;
    workspace_.connectTo({workspace_.backend().simulatedLink(), family->key, {.address = family->usualAddress()}},
                         [self = QPointer(this)](const Result<>& connected) {
                             if (self && connected)
                                 self->accept();
                             else if (self)
                                 self->message_->setMessage(connected.error().message, Tone::Danger);
                         });
}

void DescriptionsDialog::askToRemove() {
    const Family* family = selected();
    if (family == nullptr)
        return;
    const auto showProblem = [self = QPointer(this)](const Result<>& removed) {
        if (self)
            self->message_->setMessage(removed ? QString() : removed.error().message, Tone::Danger);
    };
    askToConfirm(this, tr("Remove %1?").arg(family->model),
                 tr("Its parameter sets and recipes cannot be used until it is imported again. Its own folder and its "
                    "devices' histories stay."),
                 tr("Remove"),
                 [this, key = family->key, showProblem] { workspace_.removeDescription(key, showProblem); });
}

} // namespace vb::ui

#include "moc_descriptions_dialog.cpp"
