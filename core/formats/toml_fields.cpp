#include "core/formats/toml_fields.h"

#include <QStringTokenizer>

namespace vb {

Result<> checkTomlNesting(QStringView text, const QString& source) {
    constexpr qsizetype lineLimit = 100'000;
    constexpr qsizetype dotLimit = 100'000;
    constexpr qsizetype deepest = 1000;
    constexpr qsizetype harmlessDots = 8;
    qsizetype number = 0;
    qsizetype allDots = 0;
    qsizetype carried = 0;
    for (const QStringView line : QStringTokenizer(text, text.contains('\n') ? u'\n' : u'\r')) {
        const qsizetype dots = line.count('.');
        allDots += dots;
        const auto failure = [&](const QString& problem) {
            return usageError(Msg::tr("%1, line %2: %3").arg(source, QString::number(number), problem));
        };
        if (++number > lineLimit || allDots > dotLimit)
            return failure(
                Msg::tr("The file has more than the limits of %1 lines or %2 dots.").arg(lineLimit).arg(dotLimit));
        if (carried + dots > deepest)
            return failure(Msg::tr("It has more than the limit of %1 dots.").arg(deepest));
        // An array that is left open carries the depth of its key on to the next lines.
        if (dots > harmlessDots && line.contains('=') && line.contains('['))
            carried += dots;
    }
    return {};
}

} // namespace vb
