#include "ui/results/search_bar.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace vb::ui {

SearchBar::SearchBar()
    : serialNumber_(new QLineEdit),
      from_(new QLineEdit),
      until_(new QLineEdit),
      verdict_(new QComboBox),
      station_(new QLineEdit),
      recipe_(new QLineEdit) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    int column = 0;
    const auto add = [&](QWidget* field, const char* name, const QString& caption, int stretch) {
        QLabel* label = plainLabel(caption);
        label->setBuddy(field);
        field->setObjectName(name);
        field->setAccessibleName(caption);
        grid->addWidget(label, 0, column);
        grid->addWidget(field, 1, column);
        grid->setColumnStretch(column++, stretch);
    };
    add(serialNumber_, "find_serial", tr("Serial number"), 3);
    add(from_, "find_from", tr("From"), 2);
    add(until_, "find_until", tr("Until"), 2);
    add(verdict_, "find_verdict", tr("Verdict"), 0);
    add(station_, "find_station", tr("Station"), 2);
    add(recipe_, "find_recipe", tr("Recipe"), 2);
    auto* search = new QPushButton(icon("search"), tr("Search"));
    search->setObjectName("find_runs");
    grid->addWidget(search, 1, column);

    serialNumber_->setPlaceholderText(tr("A1234 or A12*"));
    for (QLineEdit* field : {from_, until_}) {
        field->setPlaceholderText(tr("YYYY-MM-DD"));
        field->setToolTip(tr("A day, with or without a time: 2026-03-02, 2.3.2026 14:00, today or yesterday"));
    }
    verdict_->addItem(tr("Any"));
    verdict_->addItem(tr("Passed"), keyOf(Verdict::Pass));
    verdict_->addItem(tr("Failed"), keyOf(Verdict::Fail));
    verdict_->addItem(tr("Aborted"), keyOf(Verdict::Aborted));
    for (QLineEdit* field : {serialNumber_, from_, until_, station_, recipe_}) {
        field->setClearButtonEnabled(true);
        connect(field, &QLineEdit::returnPressed, this, &SearchBar::asked);
    }
    // The next scan then replaces this one.
    connect(serialNumber_, &QLineEdit::returnPressed, serialNumber_, &QLineEdit::selectAll);
    connect(verdict_, &QComboBox::currentIndexChanged, this, &SearchBar::asked);
    connect(search, &QPushButton::clicked, this, &SearchBar::asked);
    setFocusProxy(serialNumber_);
}

SearchTerms SearchBar::terms() const {
    return {serialNumber_->text(), from_->text(),  until_->text(), verdict_->currentData().toString(),
            station_->text(),      recipe_->text()};
}

} // namespace vb::ui

#include "moc_search_bar.cpp"
