#include "ui/production/recipe_choice.h"

#include "ui/common/widgets.h"
#include "ui/production/production_page.h"
#include "ui/production/verdict_sign.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>

namespace vb::ui {

QWidget* makeRecipeChoice(const std::function<void()>& onBrowse, const std::function<void(const QString&)>& onExample) {
    auto* page = new QWidget;
    QLabel* title = plainLabel(ProductionPage::tr("Choose a recipe"));
    enlarge(*title, 1.8);
    auto* browse = new QPushButton(icon("folder2-open"), ProductionPage::tr("Open recipe…"));
    QObject::connect(browse, &QPushButton::clicked, page, onBrowse);
    auto* examples = new QHBoxLayout;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList({"eol-*.toml"})) {
        auto* button = new QPushButton(file.completeBaseName());
        button->setObjectName(file.completeBaseName());
        QObject::connect(button, &QPushButton::clicked, page, [onExample, path = file.filePath()] { onExample(path); });
        examples->addWidget(button);
    }
    auto* column = new QVBoxLayout;
    column->addStretch(2);
    column->addWidget(title);
    column->addWidget(plainLabel(
        ProductionPage::tr("A recipe says how each unit is configured and tested at the end of the line."), true));
    column->addWidget(browse, 0, Qt::AlignLeft);
    column->addSpacing(24);
    column->addWidget(plainLabel(
        ProductionPage::tr("Or try an example. Their values and limits are for simulated fixtures only."), true));
    column->addLayout(examples);
    column->addStretch(3);
    auto* row = new QHBoxLayout(page);
    row->addStretch(1);
    row->addLayout(column, 2);
    row->addStretch(1);
    return page;
}

} // namespace vb::ui
