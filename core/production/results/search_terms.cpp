#include "core/production/results/search_terms.h"

#include "core/production/results/run_json.h"

#include <QRegularExpression>

namespace vb {
namespace {

QDate dayFrom(const QString& text, QDate today) {
    const auto means = [&](const char* english, const QString& translated) {
        return QStringList{english, translated}.contains(text, Qt::CaseInsensitive);
    };
    if (means("today", Msg::tr("today")))
        return today;
    if (means("yesterday", Msg::tr("yesterday")))
        return today.addDays(-1);
    // "3/2/2026" is refused: it is in March for some readers and in February for others.
    for (const char* format : {"yyyy-M-d", "yyyy/M/d", "d.M.yyyy"})
        if (const QDate day = QDate::fromString(text, format); day.isValid())
            return day;
    return {};
}

Result<QDateTime> momentFrom(const QString& typed, bool isEnd, QDate today) {
    static const QRegularExpression form(R"(^(\S+?)(?:[ Tt](\d{1,2}:\d\d\S*(?: [+-]\d\d:?\d\d)?))?$)");
    if (typed.trimmed().isEmpty())
        return QDateTime();
    const auto parts = form.match(typed.simplified());
    const QDate day = dayFrom(parts.captured(1), today);
    QString time = parts.captured(2).remove(' ').toUpper();
    if (time.indexOf(':') == 1)
        time.prepend('0');
    const QDateTime moment = time.isEmpty()
                                 ? day.addDays(isEnd ? 1 : 0).startOfDay()
                                 : QDateTime::fromString(day.toString(Qt::ISODate) + 'T' + time, Qt::ISODateWithMs);
    if (!day.isValid() || !moment.isValid())
        return usageError(
            Msg::tr("\"%1\" is not a date. Write 2026-03-02, 2.3.2026, 2026-03-02 14:00 or today.").arg(typed));
    // Times are compared as text, which has four digits for the year.
    return moment.toUTC().date().year() > 9999 ? QDateTime(QDate(9999, 12, 31), QTime(23, 59), Qt::UTC) : moment;
}

} // namespace

Result<RunQuery> queryOf(const SearchTerms& terms, QDate today) {
    const auto from = momentFrom(terms.from, false, today);
    VB_TRY(from);
    const auto until = momentFrom(terms.until, true, today);
    VB_TRY(until);
    if (from->isValid() && until->isValid() && *until <= *from)
        return usageError(Msg::tr("The period ends before it starts."));
    const QString key = terms.verdict.trimmed().toLower();
    const auto verdict = verdictFromKey(key == "passed" || key == "failed" ? key.chopped(2) : key);
    if (!verdict && !key.isEmpty())
        return usageError(Msg::tr("\"%1\" is not a verdict. Write pass, fail or aborted.").arg(terms.verdict));
    return RunQuery{.serialNumber = terms.serialNumber.trimmed(),
                    .from = *from,
                    .until = *until,
                    .verdict = verdict,
                    .station = terms.station.trimmed(),
                    .recipe = terms.recipe.trimmed(),
                    .limit = listedRunLimit};
}

Result<FoundRuns> findRuns(ResultStore& store, RunQuery query) {
    const int wanted = query.limit++;
    auto runs = store.search(query);
    VB_TRY(runs);
    const bool isCutShort = std::ssize(*runs) > wanted;
    if (isCutShort)
        runs->pop_back();
    return FoundRuns{std::move(*runs), isCutShort};
}

Result<std::vector<RunRecord>> runsToExport(ResultStore& store, RunQuery query, int limit) {
    query.limit = limit;
    query.withSteps = true;
    auto found = findRuns(store, query);
    VB_TRY(found);
    if (found->isCutShort)
        return usageError(Msg::tr("More than %1 runs match. Export a shorter period at a time.").arg(limit));
    return std::move(found->runs);
}

} // namespace vb
