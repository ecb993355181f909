#include "core/scope/recording/clock_text.h"

#include <QDate>
#include <QRegularExpression>

#include <map>

namespace vb::scope {
namespace {

std::optional<qint64> daysOf(int year, int month, int day) {
    const QDate date(year < 100 ? 2000 + year : year, month, day);
    return date.isValid() ? std::optional(QDate(2000, 1, 1).daysTo(date)) : std::nullopt;
}

/// From its digits, or its English or German name.
int monthOf(const QString& text) {
    static const QStringList names =
        QString("jan feb mar apr may jun jul aug sep oct nov dec jän feb mär apr mai jun jul aug sep okt nov dez")
            .split(' ');
    return text.front().isDigit() ? text.toInt() : static_cast<int>(names.indexOf(text.left(3).toLower()) % 12) + 1;
}

bool takeDate(const QString& text, ClockText& clock) {
    static const QRegularExpression yearFirst(R"(\A(?|(\d{4})[-/.](\d\d?)[-/.](\d\d?)|(\d{4})(\d\d)(\d\d))\z)");
    static const QRegularExpression yearLast(
        R"(\A(?:\p{L}{2,10}\.?,? )?(\d\d?|\p{L}{3,9})([-/. ])\s?(\d\d?|\p{L}{3,9})[-/., ]\s?(\d{4}|\d\d)\z)");
    if (const auto match = yearFirst.match(text); match.hasMatch()) {
        clock.dayFirst = daysOf(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt());
        clock.monthFirst = clock.dayFirst;
    } else if (const auto other = yearLast.match(text); other.hasMatch()) {
        const int year = other.captured(4).toInt();
        clock.dayFirst = daysOf(year, monthOf(other.captured(3)), other.captured(1).toInt());
        clock.monthFirst = other.captured(2) == "."
                               ? clock.dayFirst
                               : daysOf(year, monthOf(other.captured(1)), other.captured(3).toInt());
    }
    return clock.hasDate();
}

std::optional<double> secondsAheadOfUtc(const QString& name, const QString& offset) {
    static const std::map<QString, int> hours{{"", 0},     {"Z", 0},    {"UTC", 0},  {"GMT", 0},  {"BST", 1},
                                              {"CET", 1},  {"MEZ", 1},  {"CEST", 2}, {"MESZ", 2}, {"EST", -5},
                                              {"EDT", -4}, {"CST", -6}, {"CDT", -5}, {"MST", -7}, {"MDT", -6},
                                              {"PST", -8}, {"PDT", -7}, {"JST", 9}};
    if (!hours.contains(name.toUpper()))
        return std::nullopt;
    if (offset.isEmpty())
        return 3600.0 * hours.at(name.toUpper());
    const QString digits = offset.sliced(1).remove(':');
    const int minutes =
        digits.size() > 2 ? digits.chopped(2).toInt() * 60 + digits.right(2).toInt() : digits.toInt() * 60;
    return (offset.startsWith('-') ? -60.0 : 60.0) * minutes;
}

} // namespace

std::optional<ClockText> ClockText::parse(const QString& text) {
    static const QRegularExpression timeOfDay(
        R"(\A(?:(?<date>.*?)(?:,? +|[T_-]))??(?<h>\d{1,4}):(?<m>\d\d)(?::(?<s>\d\d))?(?:[.,:](?<part>\d+)| (?<part3>\d{3}))?)"
        R"( ?(?<half>[AaPp]\.?[Mm]\.?)? ?(?<zone>[A-Z]{1,4})? ?(?<offset>[-+]\d\d?:?(?:\d\d)?)?\z)");
    ClockText clock;
    if (text.size() < 4 || text.size() > 80)
        return std::nullopt;
    const auto match = timeOfDay.match(text);
    if (!match.hasMatch())
        return text.toLongLong() == 0 && takeDate(text, clock) ? std::optional(clock) : std::nullopt;
    const auto zone = secondsAheadOfUtc(match.captured("zone"), match.captured("offset"));
    if (!zone || (!match.captured("date").isEmpty() && !takeDate(match.captured("date"), clock)))
        return std::nullopt;
    const QString fraction = match.captured("part") + match.captured("part3");
    int hours = match.captured("h").toInt();
    if (const QString half = match.captured("half"); !half.isEmpty())
        hours = hours % 12 + (half.startsWith('p', Qt::CaseInsensitive) ? 12 : 0);
    const double upper = 60.0 * hours + match.captured("m").toInt();
    // A spreadsheet shows minutes and seconds alone as 59:58.5.
    const bool lacksHours = match.captured("s").isEmpty() && !fraction.isEmpty();
    clock.seconds =
        (lacksHours ? upper : 60 * upper + match.captured("s").toInt()) + ("0." + fraction + '0').toDouble() - *zone;
    return clock;
}

std::optional<double> secondsPer(const QString& unit) {
    static const QRegularExpression spelling(
        R"(\A(m|milli|u|µ|μ|micro|mikro|n|nano)?(?:s|secs?|sek|seconds?|sekunden?|secondes?|segundos?)\.?\z)");
    static const std::map<QString, double> factors{{"", 1}, {"m", 1e-3}, {"milli", 1e-3}, {"n", 1e-9}, {"nano", 1e-9}};
    const QString plain = unit.trimmed().toLower();
    if (const auto match = spelling.match(plain); match.hasMatch())
        return factors.contains(match.captured(1)) ? factors.at(match.captured(1)) : 1e-6;
    if (QStringList{"min", "minute", "minutes", "minuten"}.contains(plain))
        return 60;
    return QStringList{"h", "hour", "hours", "stunden"}.contains(plain) ? std::optional(3600.0) : std::nullopt;
}

} // namespace vb::scope
