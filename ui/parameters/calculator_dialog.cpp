#include "ui/parameters/calculator_dialog.h"

#include "core/model/units.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace vb::ui {

CalculatorDialog::CalculatorDialog(DeviceSession& session, const Calculator& calculator, QWidget* parent)
    : QDialog(parent), session_(session), calculator_(calculator), result_(new Banner) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(calculator.name);
    auto* form = new QFormLayout(this);
    form->addRow(plainLabel(calculator.help, true));
    for (const Calculator::Input& input : calculator.inputs) {
        form->addRow(input.name, fields_.emplace_back(new QLineEdit(shownNumber(input.initial, 6))));
        connect(fields_.back(), &QLineEdit::textChanged, this, &CalculatorDialog::showResult);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    apply_ = buttons->addButton(tr("Take over as edits"), QDialogButtonBox::AcceptRole);
    form->addRow(result_);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        for (const auto& [key, value] : calculate().value_or(Values()))
            if (const Parameter* parameter = session_.layout().parameter(key))
                session_.values().edit(*parameter, value);
        accept();
    });
    showResult();
    resize(fontMetrics().horizontalAdvance('0') * 56, height());
    adjustSize();
}

Result<Values> CalculatorDialog::calculate() const {
    std::vector<double> numbers;
    for (const QLineEdit* field : fields_) {
        const auto number = parseNumber(field->text());
        if (!number || !number->unit.isEmpty())
            return usageError(tr("%1 is not a plain number.").arg(calculator_.inputs.at(numbers.size()).name));
        numbers.push_back(number->number);
    }
    return calculator_.calculate(numbers);
}

void CalculatorDialog::showResult() {
    const Result<Values> values = calculate();
    QStringList lines;
    for (const auto& [key, value] : values.value_or(Values()))
        if (const Parameter* parameter = session_.layout().parameter(key))
            lines << parameter->name + " = " + shownWithUnit(parameter->quantity, value);
    result_->setMessage(values ? lines.join('\n') : values.error().message, values ? Tone::Info : Tone::Danger);
    apply_->setEnabled(values.has_value());
}

} // namespace vb::ui

#include "moc_calculator_dialog.cpp"
