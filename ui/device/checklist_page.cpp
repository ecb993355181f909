#include "ui/device/checklist_page.h"

#include "core/machine/memory/notebook.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QPushButton>

namespace vb::ui {

ChecklistPage::ChecklistPage(DeviceSession& session, std::vector<ChecklistItem> items,
                             const std::map<QString, QString>& pageTitles) {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->addWidget(plainLabel(
        tr("The steps of a first commissioning, for the present mode. They do not replace the vendor's manual."),
        true));
    QFont bold = font();
    bold.setBold(true);
    for (ChecklistItem& item : items) {
        auto* step = new QWidget(content);
        auto* grid = new QGridLayout(step);
        grid->setContentsMargins(0, 6, 0, 0);
        grid->setVerticalSpacing(0);
        grid->setColumnStretch(0, 1);
        auto* done = new QCheckBox(item.title);
        done->setFont(bold);
        QLabel* text = plainLabel(item.text, true);
        text->setIndent(fontMetrics().height() + 4);
        grid->addWidget(done, 0, 0);
        grid->addWidget(text, 1, 0, 1, 2);
        connect(done, &QCheckBox::toggled, text, &QLabel::setHidden);
        done->setChecked(Notebook::of(session.device()).isTicked(item));
        connect(done, &QCheckBox::toggled, &session, [&session, item](bool isDone) {
            if (const Result<> kept = Notebook::of(session.device()).tick(item, isDone); !kept)
                session.tell(kept.error());
        });
        if (pageTitles.contains(item.page)) {
            auto* go = new QPushButton(icon("arrow-right"), pageTitles.at(item.page));
            go->setObjectName("checklist_" + item.page);
            go->setAccessibleName(go->text() + ": " + item.title);
            go->setFlat(true);
            grid->addWidget(go, 0, 1);
            connect(go, &QPushButton::clicked, this,
                    [this, page = item.page, search = item.search] { Q_EMIT pageWanted(page, search); });
        }
        column->addWidget(step);
        const auto follow = [&session, step, when = std::move(item.when)] {
            step->setVisible(when.holds(session.layout().selectors));
        };
        connect(&session, &DeviceSession::layoutChanged, step, follow);
        follow();
    }
    column->addStretch();
    setAccessibleName(tr("Checklist"));
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
}

} // namespace vb::ui

#include "moc_checklist_page.cpp"
