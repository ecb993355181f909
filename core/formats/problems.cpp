#include "core/formats/problems.h"

#include <QStringList>

#include <algorithm>

namespace vb {

Failure errorOf(Problems problems, const QString& file) {
    constexpr qsizetype mostShown = 50;
    std::ranges::stable_sort(problems, {}, [](const Problem& each) { return std::tie(each.file, each.line); });
    QStringList lines;
    for (const Problem& each : problems) {
        const QString& source = each.file.isEmpty() ? file : each.file;
        lines << (each.part.isEmpty()
                      ? Msg::tr("%1, line %2: %3").arg(source, QString::number(each.line), each.text)
                      : Msg::tr("%1, line %2, %3: %4").arg(source, QString::number(each.line), each.part, each.text));
    }
    lines.removeDuplicates();
    if (const qsizetype further = lines.size() - mostShown; further > 0) {
        lines.resize(mostShown);
        lines << Msg::tr("Further problems: %1.").arg(further);
    }
    return usageError(lines.join('\n'));
}

} // namespace vb
