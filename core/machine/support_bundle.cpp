#include "core/machine/support_bundle.h"

#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/link/capture.h"
#include "core/machine/log.h"
#include "core/sets/history.h"

#include <QLocale>
#include <QRegularExpression>
#include <QSysInfo>

namespace vb {
namespace {

constexpr std::size_t bundledWrites = 1000;

/// A vendor's file may describe a parameter that holds a password.
bool isSecret(const QString& key) {
    static const QRegularExpression secret("passw|passcode|kennwort|(^|_)pin(_?code)?$",
                                           QRegularExpression::CaseInsensitiveOption);
    return key.contains(secret);
}

QString conditionOf(const Device& device, const std::vector<Fault>& faults) {
    const Snapshot now = device.process().snapshot();
    QStringList lines{device.identity().title(), "link: " + device.identity().link};
    if (const Result<> link = device.linkState(); !link)
        lines << "link state: " + link.error().message;
    if (now.state != nullptr)
        lines << "state: " + now.state->key;
    for (const Fault& fault : faults)
        lines << QString("fault: %1 %2").arg(fault.label, fault.text);
    for (const Signal& signal : now.layout->signals)
        if (now.live)
            lines << signal.key + ": " +
                         (now.hasValue(signal) ? signal.quantity.formatWithUnit(now.value(signal)) : "not commanded");
    for (const Fact& fact : device.busFacts())
        lines << fact.key + ": " + fact.value;
    return lines.join('\n') + '\n';
}

} // namespace

SupportBundle::SupportBundle() {
    addText("versions.txt",
            QString("Valvebench %1\nQt %2\n%3, %4 %5, %6\nLocale %7\nSaved %8\n")
                .arg(VALVEBENCH_VERSION, qVersion(), QSysInfo::prettyProductName(), QSysInfo::kernelType(),
                     QSysInfo::kernelVersion(), QSysInfo::currentCpuArchitecture(), QLocale().name(),
                     QDateTime::currentDateTimeUtc().toString(Qt::ISODate)));
    addText("log.txt", QString::fromUtf8(recentLog()));
}

void SupportBundle::addText(const QString& name, const QString& text) {
    files_[name] = withoutSecrets(text).toUtf8();
}

void SupportBundle::addDevice(const Device& device, const Result<ParameterSet>& settings,
                              const std::vector<Fault>& faults) {
    const QString folder = QString("device%1-%2/").arg(++devices_).arg(device.identity().family);
    addText(folder + "condition.txt",
            conditionOf(device, faults) + (settings ? QString() : "parameters: " + settings.error().message + '\n'));
    if (settings) {
        ParameterSet open = *settings;
        std::erase_if(open.values, [](const auto& each) { return isSecret(each.first); });
        addText(folder + "parameters.toml", setAsToml(open));
    }
    if (const QString requests = device.recentRequests(); !requests.isEmpty())
        addText(folder + "requests.csv", requests);
    if (!historyOf(device))
        return;
    QString journal = csvLine({"time", "key", "old", "new"});
    for (const History::JournalLine& line :
         historyOf(device)->journalLines(bundledWrites).value_or(std::vector<History::JournalLine>()))
        if (!isSecret(line.key))
            journal += csvLine({line.time.toString(Qt::ISODateWithMs), line.key, line.before, line.after});
    addText(folder + "writes.csv", journal);
}

void SupportBundle::addTraffic(const TrafficLog& log) {
    if (!log.isEmpty())
        files_[QString("traffic%1.%2").arg(++buses_).arg(log.bus->capture->suffix)] = captureOf(log);
}

Result<> SupportBundle::save(const QString& path) const {
    return writeFile(path, pack(files_));
}

QStringList SupportBundle::names() const {
    QStringList all;
    for (const auto& [name, bytes] : files_)
        all << name;
    return all;
}

} // namespace vb
