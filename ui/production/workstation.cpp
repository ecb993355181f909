#include "ui/production/workstation.h"

#include "core/production/results/result_store.h"

#include <QSettings>
#include <QSysInfo>

namespace vb::ui {

Workstation Workstation::load() {
    constexpr qint64 longestShiftSeconds = 12L * 3600;
    QSettings settings;
    settings.beginGroup("production");
    Workstation station{.name = settings.value("station", QSysInfo::machineHostName()).toString(),
                        .database = settings.value("database").toString(),
                        .reportFolder = settings.value("reports").toString(),
                        .recipes = settings.value("recipes").toStringList(),
                        .shiftStart = QDateTime::fromString(settings.value("shift").toString(), Qt::ISODateWithMs),
                        .operatorMode = settings.value("operator_mode").toBool()};
    for (const QVariant& each : settings.value("fixtures").toList().mid(0, mostFixtures)) {
        const QVariantMap entry = each.toMap();
        station.fixtures.push_back({entry["link"].toString(), entry.contains("address")
                                                                  ? std::optional(entry["address"].toInt())
                                                                  : std::nullopt});
    }
    if (station.fixtures.empty())
        station.fixtures.emplace_back();
    const QDateTime now = QDateTime::currentDateTimeUtc();
    if (!station.shiftStart.isValid() || station.shiftStart > now ||
        station.shiftStart.secsTo(now) > longestShiftSeconds)
        station.shiftStart = now;
    return station;
}

Result<> Workstation::save() const {
    QVariantList entries;
    for (const auto& [link, address] : fixtures) {
        QVariantMap entry{{"link", link}};
        if (address)
            entry["address"] = *address;
        entries << entry;
    }
    QSettings settings;
    settings.beginGroup("production");
    settings.setValue("station", name);
    settings.setValue("database", withoutPassword(database));
    settings.setValue("reports", reportFolder);
    settings.setValue("fixtures", entries);
    settings.setValue("recipes", recipes);
    settings.setValue("shift", shiftStart.toString(Qt::ISODateWithMs));
    settings.setValue("operator_mode", operatorMode);
    settings.sync();
    if (settings.status() != QSettings::NoError)
        return usageError(
            Msg::tr("The station's set-up could not be saved in %1, and lasts only until the program ends.")
                .arg(settings.fileName()));
    return {};
}

bool Workstation::isSimulated() const {
    return std::ranges::all_of(fixtures, [](const FixtureSetup& each) { return each.link.isEmpty(); });
}

} // namespace vb::ui
