#include "core/production/limits.h"
#include "core/production/recipe_run.h"

#include <QRegularExpression>

namespace vb {
namespace {

/// "V0001" and "X7342" both give "a0000".
QString shapeOf(QString text) {
    for (QChar& letter : text) {
        if (letter.isDigit())
            letter = '0';
        else if (letter.isLetter())
            letter = 'a';
    }
    return text;
}

bool mayBeSerialNumber(const QString& text, const QString& own, const QString& pattern) {
    // Shorter ones cannot be told from readings, and would have every second reading refused.
    constexpr qsizetype shortestSerial = 4;
    // Nobody reads these off a gauge: a leading zero, seven digits in a row, or an exponent's or hexadecimal letter.
    static const QRegularExpression code("^(0[0-9]+|[0-9]{7,}|[0-9]+[eE][0-9]+|0[xX].*)$");
    static const QRegularExpression markOfReading("[.,][0-9]+$|^[-+]| ");
    if (text.compare(own, Qt::CaseInsensitive) == 0 || text.contains(code))
        return true;
    if (text.size() < shortestSerial)
        return false;
    const bool fitsPattern =
        !pattern.isEmpty() && QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text).hasMatch();
    return shapeOf(text) == shapeOf(own) || (fitsPattern && !text.contains(markOfReading));
}

} // namespace

Result<double> Question::readingIn(const QString& typed) const {
    const QString text = typed.trimmed();
    if (mayBeSerialNumber(text, serialNumber, serialPattern))
        return usageError(Msg::tr("\"%1\" looks like a serial number. If it is the reading, type it with a decimal, "
                                  "such as 1250.0, or with a space and its unit.")
                              .arg(text.left(40)));
    return recipe::numberIn(text, value.value_or(Measurement()).unit);
}

} // namespace vb
