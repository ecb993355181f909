#include "ui/common/widgets.h"

#include "core/model/result.h"

#include <QDate>
#include <QFileDialog>
#include <QLayout>
#include <QMessageBox>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabBar>
#include <QTabWidget>

namespace vb::ui {
namespace {

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter,
                        const std::function<void(const QString&)>& onChosen) {
    auto* dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // A native dialog may block the event loop, and with it the heartbeat and the Stop key.
    dialog->setOption(QFileDialog::DontUseNativeDialog);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, onChosen);
    return dialog;
}

/// What the window shows, and the date.
QString proposedName(const QWidget& page) {
    static const QRegularExpression unsafe(R"([^\p{L}\d]+)");
    const QString subject = page.window()->windowTitle().section(" – ", 0, 0).left(60);
    return (subject + ' ' + QDate::currentDate().toString(Qt::ISODate)).trimmed().replace(unsafe, "-");
}

} // namespace

QLabel* plainLabel(const QString& text, bool wraps) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(wraps);
    label->setText(text);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

void clearLayout(QLayout& layout) {
    while (QLayoutItem* item = layout.takeAt(0)) {
        if (QLayout* inner = item->layout())
            clearLayout(*inner);
        delete item->widget();
        delete item;
    }
}

void turnPage(QWidget& page, int direction) {
    auto* tabs = page.inherits("QTabWidget") ? static_cast<QTabWidget*>(&page) : page.findChild<QTabWidget*>();
    if (tabs == nullptr || !tabs->tabBar()->isVisible())
        return;
    for (int distance = 1; distance < tabs->count(); ++distance) {
        const int index = (tabs->currentIndex() + tabs->count() + direction * distance) % tabs->count();
        if (tabs->isTabVisible(index) && tabs->isTabEnabled(index)) {
            tabs->setCurrentIndex(index);
            tabs->tabBar()->setFocus();
            return;
        }
    }
}

Banner::Banner() {
    setTextFormat(Qt::PlainText);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setWordWrap(true);
    setContentsMargins(12, 5, 8, 5);
    hide();
}

void Banner::setMessage(const QString& text, Tone tone) {
    if (std::exchange(tone_, tone) != tone)
        update();
    setText(text);
    setVisible(!text.isEmpty());
}

void Banner::paintEvent(QPaintEvent* event) {
    {
        QPainter painter(this);
        painter.fillRect(rect(), tintOf(tone_));
        painter.fillRect(0, 0, 4, height(), colourOf(tone_));
    }
    QLabel::paintEvent(event);
}

QMessageBox& askToConfirm(QWidget* parent, const QString& question, const QString& details, const QString& verb,
                          const std::function<void()>& onYes) {
    auto* box = new QMessageBox(QMessageBox::Warning, verb, question + "\n\n" + details, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowModality(Qt::NonModal);
    box->setDefaultButton(QMessageBox::Cancel);
    QPushButton* yes = box->addButton(verb, QMessageBox::AcceptRole);
    yes->setObjectName("confirm");
    QObject::connect(yes, &QPushButton::clicked, parent, onYes);
    box->show();
    return *box;
}

void dismissQuestions(QWidget& page) {
    for (QDialog* dialog : page.findChildren<QDialog*>())
        if (qobject_cast<QMessageBox*>(dialog) != nullptr || dialog->objectName() == "restore_dialog")
            dialog->close();
}

void askForFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                      const std::function<void(const QString&)>& onChosen) {
    QFileDialog* dialog = fileDialog(parent, title, filter, onChosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->show();
}

void askForFolder(QWidget* parent, const QString& title, const std::function<void(const QString&)>& onChosen) {
    QFileDialog* dialog = fileDialog(parent, title, {}, onChosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->show();
}

QFileDialog* askForFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suffix,
                              const std::function<void(const QString&)>& onChosen) {
    const auto ending = std::make_shared<QString>(suffix);
    QFileDialog* dialog = fileDialog(parent, title, filter, [parent, onChosen, filter, ending](const QString& typed) {
        // What follows the last point of "Press 3 v1.2" is no ending.
        const QString given = QFileInfo(typed).suffix();
        const bool hasEnding =
            filter.contains("*." + given + ')', Qt::CaseInsensitive) ||
            (given.size() >= 3 && std::ranges::all_of(given, [](QChar each) { return each.isLetter(); }));
        const QString path = hasEnding || ending->isEmpty() ? typed : typed + '.' + *ending;
        if (QFileInfo::exists(path))
            askToConfirm(parent, Msg::tr("Replace this file?"), path, Msg::tr("Replace"),
                         [onChosen, path] { onChosen(path); });
        else
            onChosen(path);
    });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    // Its own question would be modal.
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(proposedName(*parent) + '.' + suffix);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog, ending](const QString& chosen) {
        if (chosen.contains("*."))
            *ending = chosen.section("*.", 1, 1).section(')', 0, 0).trimmed();
        dialog->setDefaultSuffix(*ending);
    });
    dialog->show();
    return dialog;
}

QString tableFilter() {
    return Msg::tr("Tables (*.csv *.xlsx *.tsv *.txt);;All files (*)");
}

void askForTableToSave(QWidget* parent, const QString& title,
                       const std::function<void(const QString&, TableStyle)>& onChosen, const QString& firstFilter) {
    const QString german = Msg::tr("CSV with semicolons and decimal commas (*.csv)");
    QStringList filters{firstFilter, Msg::tr("CSV files (*.csv)"), german, Msg::tr("Excel workbook (*.xlsx)")};
    filters.removeAll(QString());
    const auto style = std::make_shared<TableStyle>(TableStyle::Plain);
    const QFileDialog* dialog =
        askForFileToSave(parent, title, filters.join(";;"), filters.front().section("*.", 1).chopped(1),
                         [onChosen, style](const QString& path) { onChosen(path, *style); });
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [style, german](const QString& chosen) {
        *style = chosen == german ? TableStyle::German : TableStyle::Plain;
    });
}

} // namespace vb::ui
