#include "core/production/results/wording.h"

#include "core/model/result.h"

#include <cmath>

namespace vb::wording {

QString verdict(Verdict verdict) {
    return QStringList{Msg::tr("ABORTED"), Msg::tr("PASS"), Msg::tr("FAIL")}.at(static_cast<int>(verdict));
}

QString status(StepRecord::Status status) {
    return QStringList{Msg::tr("Not run"), Msg::tr("Passed"), Msg::tr("Failed"), Msg::tr("Aborted")}.at(
        static_cast<int>(status));
}

QString time(const QDateTime& time) {
    const QDateTime local = time.toLocalTime();
    const int minutes = std::abs(local.offsetFromUtc()) / 60;
    return local.toString("yyyy-MM-dd HH:mm:ss ") + (local.offsetFromUtc() < 0 ? '-' : '+') +
           QTime(minutes / 60, minutes % 60).toString("HH:mm");
}

QString number(double number) {
    if (std::isnan(number))
        return "–";
    const bool isLarge = std::abs(number) >= 1e5 && std::abs(number) < 1e15;
    return isLarge ? QString::number(number, 'f', 0) : QString::number(number, 'g', 6);
}

QString value(const Measurement& measurement) {
    const bool isSmall = std::abs(measurement.value) < 1000;
    QString text = isSmall ? QString::number(measurement.value, 'g', 4) : number(measurement.value);
    Measurement shown = measurement;
    for (int digits = isSmall ? 5 : 7; digits <= 17 && std::isfinite(measurement.value); ++digits) {
        shown.value = text.toDouble();
        if (shown.passed() == measurement.passed())
            break;
        text = QString::number(measurement.value, 'g', digits);
    }
    return text;
}

QString limit(std::optional<double> limit) {
    return limit ? QString::number(*limit, 'g', 12) : QString();
}

QString outcome(const Measurement& measurement) {
    if (measurement.passed())
        return Msg::tr("OK");
    if (std::isnan(measurement.value))
        return Msg::tr("No value");
    return measurement.max && measurement.value > *measurement.max ? Msg::tr("Too high") : Msg::tr("Too low");
}

QString simulationNotice() {
    return Msg::tr("The device was simulated. This says nothing about real hardware.");
}

QString withUnit(const QString& name, const QString& unit) {
    return unit.isEmpty() ? name : name + " [" + unit + ']';
}

} // namespace vb::wording
