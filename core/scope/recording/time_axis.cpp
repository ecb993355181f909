#include "core/scope/recording/time_axis.h"

#include "core/model/units.h"
#include "core/scope/recording/clock_text.h"
#include "core/scope/recording/format.h"
#include "core/scope/recording/sample_table.h"

#include <QRegularExpression>

namespace vb::scope {
namespace {

constexpr double secondsPerDay = 86'400;

double firstOf(const std::vector<double>& times) {
    const auto found = std::ranges::find_if(times, [](double time) { return !std::isnan(time); });
    return found != times.end() ? *found : NAN;
}

/// A count since 1970, or since 1601 as Windows keeps it, tells its unit by its size.
std::optional<std::pair<double, QString>> epochUnitOf(double count) {
    for (const auto& [seconds, name] : {std::pair(1.0, "s"), {1e-3, "ms"}, {1e-6, "µs"}, {1e-9, "ns"}})
        if (count * seconds > 6e8 && count * seconds < 4e9)
            return std::pair(seconds, QString(name));
    return count > 1.2e17 && count < 1.5e17 ? std::optional(std::pair(1e-7, QString("100 ns"))) : std::nullopt;
}

Failure question(const QString& text) {
    return Failure({.kind = ErrorKind::Usage, .message = text, .code = TimeAxis::inDoubt});
}

class ClockFinder {
public:
    ClockFinder(const Table& table, const DecimalStyle& style, const TimeAxis& given)
        : table_(table), style_(style), given_(given) {}

    Result<Clocks> run() {
        if (!given_.unit.isEmpty() && !secondsPer(given_.unit))
            return notAUnit(given_.unit);
        VB_TRY(given_.interval.isEmpty() ? takeFromFile() : takeGivenInterval());
        double zero = HUGE_VAL;
        for (const auto& [column, times] : found_.times) {
            VB_TRY(checkOrder(times));
            zero = std::fmin(zero, firstOf(times));
        }
        // Dates count from the first row.
        if (hasDates_ || std::abs(zero) > 1e6)
            for (auto& [column, times] : found_.times)
                for (double& time : times)
                    time -= zero;
        for (const auto& [column, times] : found_.times)
            if (std::abs(firstOf(times)) > timeLimit / 2)
                return usageError(Msg::tr("%1: its columns of times are years apart. Name one with --time-column.")
                                      .arg(table_.source));
        return found_;
    }

private:
    Failure notAUnit(const QString& unit) const {
        return usageError(Msg::tr("%1: \"%2\" is not a unit of time.").arg(table_.source, unit));
    }

    std::optional<ClockText> clockIn(qsizetype column) const {
        const auto filled =
            std::ranges::find_if(table_.rows, [&](const TableRow& row) { return !row.cells.value(column).isEmpty(); });
        return filled != table_.rows.end() ? ClockText::parse(filled->cells.value(column)) : std::nullopt;
    }

    void addEvenTimes(double start, double interval) {
        std::vector<double>& times = found_.times[-1];
        for (std::size_t row = 0; row < table_.rows.size(); ++row)
            times.push_back(start + static_cast<double>(row) * interval);
    }

    Result<> takeGivenInterval() {
        const auto number = parseNumber(given_.interval);
        const auto seconds = number ? secondsPer(number->unit.isEmpty() ? "s" : number->unit) : std::nullopt;
        if (!number || !seconds || number->number <= 0)
            return usageError(
                Msg::tr("\"%1\" is no sample interval. Write it as 0.02 or as 20 ms.").arg(given_.interval));
        addEvenTimes(0, number->number * *seconds);
        return {};
    }

    /// A setting that stands before the samples, as "Sample interval, 0.02", or in a title, as "Increment [0.02]".
    std::optional<NumberWithUnit> setting(const QString& names) const {
        const QRegularExpression label(R"(\A(?:)" + names + R"()\s*:?\z)", QRegularExpression::CaseInsensitiveOption);
        for (const QString& each : table_.header)
            if (const ColumnTitle title(each); label.match(title.name).hasMatch())
                return parseNumber(title.unit);
        for (const TableRow& row : table_.remarks) {
            const ColumnTitle title(row.cells.front());
            auto number = label.match(title.name).hasMatch() ? parseNumber(row.cells.value(1)) : std::nullopt;
            if (number && number->unit.isEmpty())
                number->unit = secondsPer(row.cells.value(2)) ? row.cells.value(2) : title.unit;
            if (number)
                return number;
        }
        return std::nullopt;
    }

    /// False if the file states neither an interval nor a rate.
    bool takeStatedInterval() {
        const auto interval = setting("(?:x ?|time )?increment|delta[ _]?[xt]|dt|sampl(?:e|ing) "
                                      "?(?:interval|period|time)|abtast(?:zeit|intervall)");
        const auto rate = setting("sampl(?:e|ing) ?(?:rate|frequency)|abtastrate");
        const auto start = setting("start|x0|t0");
        const auto seconds = interval ? secondsPer(interval->unit.isEmpty() ? "s" : interval->unit) : std::nullopt;
        double step = interval && seconds ? interval->number * *seconds : 0;
        if (step <= 0 && rate && rate->number > 0) {
            const std::map<QString, double> hertz{{"", 1},       {"Hz", 1},    {"Sa/s", 1},
                                                  {"S/s", 1},    {"kHz", 1e3}, {"kSa/s", 1e3},
                                                  {"kS/s", 1e3}, {"MHz", 1e6}, {"MSa/s", 1e6}};
            step = hertz.contains(rate->unit) ? 1 / (rate->number * hertz.at(rate->unit)) : 0;
        }
        if (step <= 0)
            return false;
        addEvenTimes(start ? start->number * secondsPer(start->unit).value_or(seconds.value_or(1)) : 0, step);
        found_.notes << Msg::tr("By the file's head, a sample comes every %1 s.").arg(step);
        // A column that only counts the rows, or repeats those times.
        const auto first = style_.number(table_.rows.front().cells.front());
        const auto last = style_.number(table_.rows.back().cells.front());
        const auto steps = static_cast<double>(table_.rows.size() - 1);
        if (first && last && steps > 0 &&
            (*last - *first == steps || std::abs((*last - *first) / steps / step - 1) < 1e-3))
            found_.columns << 0;
        return true;
    }

    Result<> takeFromFile() {
        const auto columns = timeColumns();
        VB_TRY(columns);
        if (columns->isEmpty())
            return takeStatedInterval()
                       ? Result<>()
                       : question(Msg::tr("%1 has no column time. Its columns are: %2. Name the one with --time-column "
                                          "and its unit with --time-unit, or give --sample-interval.")
                                      .arg(table_.source, table_.header.mid(0, 20).join(", ").left(400)));
        for (const qsizetype column : *columns) {
            const auto clock = clockIn(column);
            const auto before = column > 0 ? clockIn(column - 1) : std::nullopt;
            const auto after = clockIn(column + 1);
            found_.columns << column;
            // A column of dates and one of times of day make one clock.
            if (clock && clock->hasDate() && after && !after->hasDate() && columns->contains(column + 1))
                continue;
            auto times = clock ? datesOf(column, !clock->hasDate() && before && before->hasDate() ? column - 1 : column)
                               : numbersOf(column);
            VB_TRY(times);
            found_.times[column] = std::move(*times);
        }
        return {};
    }

    Result<QList<qsizetype>> timeColumns() const {
        if (!given_.column.isEmpty()) {
            const qsizetype column = table_.column({given_.column}).value_or(given_.column.toInt() - 1);
            if (column < 0 || column >= table_.header.size())
                return usageError(
                    Msg::tr("%1 has no column \"%2\". Its columns are: %3.")
                        .arg(table_.source, given_.column, table_.header.mid(0, 20).join(", ").left(400)));
            return QList{column};
        }
        QList<qsizetype> dates;
        QList<qsizetype> named;
        QList<qsizetype> withUnit;
        static const QRegularExpression digits(R"([\d\s_]+)");
        const auto stem = [&](qsizetype column) { return ColumnTitle(table_.header[column]).name.remove(digits); };
        for (qsizetype column = 0; column < table_.header.size(); ++column) {
            const ColumnTitle title(table_.header[column]);
            // "T [°C]" and "T1" are temperatures.
            const bool mayBeTemperature =
                stem(column) == "T" && !title.seconds && (column > 0 || !title.unit.isEmpty());
            if (clockIn(column))
                dates << column;
            else if (title.namesTime && !mayBeTemperature && (named.isEmpty() || stem(column) == stem(named.front())))
                named << column;
            else if (title.seconds && column < 2 && withUnit.isEmpty())
                withUnit << column;
        }
        // Numbers are finer than the dates beside them, if their unit is known.
        if (!named.isEmpty() && (dates.isEmpty() || ColumnTitle(table_.header[named.front()]).seconds))
            return named;
        if (!dates.isEmpty())
            return dates;
        return withUnit.isEmpty() && !given_.unit.isEmpty() ? QList<qsizetype>{0} : withUnit;
    }

    Result<double> unitOf(qsizetype column, const std::vector<double>& numbers) {
        const ColumnTitle title(table_.header[column]);
        if (const auto seconds = given_.unit.isEmpty() ? title.seconds : secondsPer(given_.unit))
            return *seconds;
        if (!title.unit.isEmpty() && !title.unit.contains(':'))
            return notAUnit(title.unit);
        if (const auto epoch = epochUnitOf(firstOf(numbers))) {
            found_.notes << Msg::tr("By their size, the times in \"%1\" are dates in %2. If not, give --time-unit.")
                                .arg(title.name, epoch->second);
            return epoch->first;
        }
        if (!title.namesTime)
            return question(
                Msg::tr("%1 does not say in which unit \"%2\" is. Give --time-unit.").arg(table_.source, title.name));
        // Our own files have seconds under "time". Whole numbers there may still be a logger's milliseconds.
        if (title.name != "time" || std::ranges::all_of(numbers, [](double each) { return each == std::round(each); }))
            found_.notes << Msg::tr("\"%1\" has no unit, and is taken to be in seconds. If not, give --time-unit.")
                                .arg(title.name);
        return 1;
    }

    Result<std::vector<double>> numbersOf(qsizetype column) {
        std::vector<double> times;
        for (const TableRow& row : table_.rows) {
            const QString cell = row.cells.value(column);
            const auto number = cell.isEmpty() ? NAN : style_.number(cell);
            if (!number)
                return table_.errorAt(row, number.error().message);
            times.push_back(*number);
        }
        const auto seconds = unitOf(column, times);
        VB_TRY(seconds);
        for (double& time : times)
            time *= *seconds;
        return times;
    }

    Result<std::vector<double>> datesOf(qsizetype column, qsizetype dateColumn) {
        hasDates_ = true;
        // Of the two readings of 02/03/2024, the one that keeps the rows closer together holds.
        std::array<std::vector<double>, 2> readings;
        std::array<double, 2> spans{};
        std::optional<double> lastOfDay;
        qint64 midnights = 0;
        for (const TableRow& row : table_.rows) {
            const QString cell = row.cells.value(column);
            const auto clock = ClockText::parse(cell);
            const auto date = dateColumn == column ? clock : ClockText::parse(row.cells.value(dateColumn));
            if (!cell.isEmpty() && (!clock || !date))
                return table_.errorAt(
                    row, Msg::tr("\"%1\" is not a time. Write seconds, 12:30:05.25 or 2024-03-01 12:30:05.25.")
                             .arg((clock ? row.cells.value(dateColumn) : cell).left(60)));
            const double seconds = clock ? clock->seconds.value_or(0) : NAN;
            midnights += lastOfDay && seconds < *lastOfDay - secondsPerDay / 2 ? 1 : 0;
            lastOfDay = clock ? seconds : lastOfDay;
            for (const std::size_t way : {0U, 1U}) {
                std::optional<qint64> days = midnights;
                if (date && date->hasDate())
                    days = way == 0 ? date->dayFirst : date->monthFirst;
                const double time = static_cast<double>(days.value_or(0)) * secondsPerDay + seconds;
                spans[way] += days ? 0 : HUGE_VAL;
                spans[way] += readings[way].empty() ? 0 : std::fmax(std::abs(time - readings[way].back()), 0);
                readings[way].push_back(time);
            }
        }
        if (std::isinf(spans[0]) && std::isinf(spans[1]))
            return usageError(
                Msg::tr("%1 has dates with the day first, and others with the month first.").arg(table_.source));
        return readings[spans[1] < spans[0] ? 1 : 0];
    }

    Result<> checkOrder(const std::vector<double>& times) const {
        const double first = firstOf(times);
        double last = first;
        for (std::size_t row = 0; row < times.size(); ++row) {
            if (times[row] < last)
                return table_.errorAt(table_.rows[row], Msg::tr("The time goes backwards. Sort the rows by time."));
            if (times[row] - first > timeLimit / 2 || std::isinf(times[row]))
                return table_.errorAt(
                    table_.rows[row],
                    Msg::tr("The time is years after the first. Name its unit, as in \"time [ms]\"."));
            last = std::fmax(last, times[row]);
        }
        return {};
    }

    const Table& table_;
    const DecimalStyle& style_;
    const TimeAxis& given_;
    Clocks found_;
    bool hasDates_ = false;
};

} // namespace

qsizetype Clocks::clockOf(qsizetype column) const {
    const auto right = times.upper_bound(column);
    return (right == times.begin() ? right : std::prev(right))->first;
}

Result<Clocks> findClocks(const Table& table, const DecimalStyle& style, const TimeAxis& given) {
    return ClockFinder(table, style, given).run();
}

} // namespace vb::scope
