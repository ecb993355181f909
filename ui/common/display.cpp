#include "ui/common/display.h"

#include "core/model/language.h"
#include "core/model/units.h"

#include <QDateTime>
#include <QLocale>

namespace vb::ui {
namespace {

QString localised(const Quantity& quantity, Raw raw, const QString& text) {
    if (const Named* choice = quantity.choice(raw))
        return deviceText(choice->name);
    return quantity.encoding == Quantity::Encoding::Text ? text : shownNumbers(text);
}

} // namespace

QString shownNumbers(QString text) {
    if (QLocale().decimalPoint() == ",")
        for (qsizetype i = 1; i + 1 < text.size(); ++i)
            if (text[i] == '.' && text[i - 1].isDigit() && text[i + 1].isDigit())
                text[i] = ',';
    return text;
}

QString shownNumber(double number, int decimals) {
    return shownNumbers(formatNumber(number, decimals));
}

QString shownTime(const QDateTime& time) {
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss");
}

QString shownName(const Parameter& parameter) {
    const QString group = parameter.group.section('/', -1);
    return parameter.name.contains(group, Qt::CaseInsensitive) ? parameter.name : group + ": " + parameter.name;
}

QString shownValue(const Quantity& quantity, Raw raw) {
    return localised(quantity, raw, quantity.format(raw));
}

QString shownWithUnit(const Quantity& quantity, Raw raw) {
    return localised(quantity, raw, quantity.formatWithUnit(raw));
}

QString shownMeasured(const Quantity& quantity, Raw raw) {
    const QString text = localised(quantity, raw, quantity.formatMeasured(raw));
    const bool isRaw = quantity.isNumber() && quantity.unit.isEmpty() && quantity.scale == 1 &&
                       quantity.choices.empty() && quantity.bitNames.empty() && !quantity.hexadecimal &&
                       quantity.bits > 1;
    return isRaw ? text + ' ' + Msg::tr("raw") : text;
}

} // namespace vb::ui
