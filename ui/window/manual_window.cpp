#include "ui/window/manual_window.h"

#include "core/model/result.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDirIterator>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBrowser>

namespace vb::ui {
namespace {

class ManualWindow final : public QDialog {
public:
    explicit ManualWindow(QWidget* parent) : QDialog(parent) {
        setObjectName("manual_window");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Msg::tr("Manual"));
        chapters_->setAccessibleName(Msg::tr("Chapters"));
        chapters_->setMaximumWidth(30 * fontMetrics().horizontalAdvance('0'));
        for (QDirIterator each(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
            const QString path = each.next();
            (new QListWidgetItem(textOf(path).section('\n', 0, 0).remove("# "), chapters_))
                ->setData(Qt::UserRole, path);
        }
        chapters_->sortItems();
        text_->setObjectName("manual_text");
        text_->setOpenLinks(false);
        auto* row = new QHBoxLayout(this);
        row->addWidget(chapters_);
        row->addWidget(text_, 1);
        connect(chapters_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
            static const QRegularExpression picture(R"(!\[[^\]]*\]\([^)]*\))");
            text_->setMarkdown(textOf(item->data(Qt::UserRole).toString()).remove(picture));
        });
        connect(text_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            turnTo(QDir::cleanPath(QFileInfo(chapters_->currentItem()->data(Qt::UserRole).toString()).path() + '/' +
                                   link.path()));
        });
        resize(parent->size() * 0.8);
    }

    void turnTo(const QString& path) {
        for (int row = 0; row < chapters_->count(); ++row)
            if (chapters_->item(row)->data(Qt::UserRole) == path)
                chapters_->setCurrentRow(row);
    }

private:
    static QString textOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    QListWidget* chapters_ = new QListWidget;
    QTextBrowser* text_ = new QTextBrowser;
};

} // namespace

void showManual(QWidget& window, const QWidget& page) {
    QString chapter = page.property("manual").toString();
    for (const QWidget* each : page.findChildren<QWidget*>())
        if (each->isVisible() && each->property("manual").isValid())
            chapter = each->property("manual").toString();
    delete window.findChild<QDialog*>("manual_window");
    auto* manual = new ManualWindow(&window);
    manual->turnTo(":/docs/" + (chapter.isEmpty() ? "getting-started" : chapter) + ".md");
    manual->show();
}

} // namespace vb::ui
