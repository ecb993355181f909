#include "ui/tuning/fields.h"

#include "core/model/units.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

#include <cmath>

namespace vb::ui {

NumberField::NumberField(const QString& name, const QString& title, const QString& unit, std::optional<double> initial)
    : title_(title), editor_(new QLineEdit), unit_(plainLabel()) {
    QLabel* label = plainLabel(title);
    label->setBuddy(editor_);
    editor_->setObjectName(name);
    editor_->setAccessibleName(title);
    editor_->setFixedWidth(8 * fontMetrics().horizontalAdvance('0'));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->setSpacing(4);
    for (QWidget* part : std::initializer_list<QWidget*>{label, editor_, unit_})
        layout->addWidget(part);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    reset(unit, initial);
}

void NumberField::reset(const QString& unit, std::optional<double> value) {
    unit_->setText(unit);
    editor_->setText(value ? shownNumber(*value, 3) : QString());
}

void NumberField::setValues(const QString& unit, const std::vector<double>& values) {
    QStringList texts;
    for (const double value : values)
        texts << shownNumber(value, 3);
    unit_->setText(unit);
    editor_->setFixedWidth(17 * fontMetrics().horizontalAdvance('0'));
    editor_->setText(texts.join("; "));
}

Result<double> NumberField::parse(const QString& text) const {
    const auto parsed = parseNumber(text.trimmed());
    const auto factor = parsed && !parsed->unit.isEmpty() ? unitFactor(parsed->unit, unit_->text()) : 1.0;
    if (parsed && factor && std::isfinite(parsed->number))
        return parsed->number * *factor;
    return usageError(text.isEmpty() ? Msg::tr("Enter a number in the field \"%1\".").arg(title_)
                                     : Msg::tr("%1: \"%2\" is not a number.").arg(title_, text.trimmed()));
}

Result<double> NumberField::value(std::optional<double> ifEmpty) const {
    const QString text = editor_->text().trimmed();
    return text.isEmpty() && ifEmpty ? *ifEmpty : parse(text);
}

Result<std::vector<double>> NumberField::values() const {
    std::vector<double> numbers;
    for (const QString& text : editor_->text().trimmed().split(';', Qt::SkipEmptyParts)) {
        const auto number = parse(text);
        VB_TRY(number);
        numbers.push_back(*number);
    }
    return numbers;
}

Findings::Findings(const QString& name, const QString& accessibleName, int lines) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setReadOnly(true);
    setTabChangesFocus(true);
    setFixedHeight(lines * (fontMetrics().lineSpacing() + 1) + 12);
}

QPushButton* tuningButton(const QString& name, const QString& text, const QString& iconName) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    if (!iconName.isEmpty())
        button->setIcon(icon(iconName));
    return button;
}

QTableWidget* tuningTable(const QString& name, const QString& accessibleName, const QStringList& titles) {
    auto* table = new QTableWidget(0, static_cast<int>(titles.size()));
    table->setObjectName(name);
    table->setAccessibleName(accessibleName);
    table->setHorizontalHeaderLabels(titles);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    const int row = table->fontMetrics().height() + 5;
    table->verticalHeader()->setMinimumSectionSize(row);
    table->verticalHeader()->setDefaultSectionSize(row);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setHighlightSections(false);
    table->setMinimumHeight(4 * row);
    table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    return table;
}

void appendRow(QTableWidget& table, const QStringList& cells) {
    const int row = table.rowCount();
    table.insertRow(row);
    for (int column = 0; column < cells.size(); ++column)
        table.setItem(row, column, new QTableWidgetItem(cells[column]));
}

QBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        if (widget != nullptr)
            row->addWidget(widget);
        else
            row->addStretch();
    }
    return row;
}

} // namespace vb::ui
