#include "core/machine/file/machine.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace vb {

QString Machine::folder() const {
    const QFileInfo file(path);
    return file.dir().filePath(file.completeBaseName() + ".files");
}

Result<const MachineDevice*> Machine::find(const QString& deviceName) const {
    QStringList names;
    for (const MachineDevice& each : devices) {
        if (each.name.compare(deviceName.trimmed(), Qt::CaseInsensitive) == 0)
            return &each;
        names << '"' + each.name + '"';
    }
    return usageError(deviceName.isEmpty()
                          ? Msg::tr("Name the device with --target: %1.").arg(names.join(", "))
                          : Msg::tr("The machine has no device \"%1\". It has: %2.").arg(deviceName, names.join(", ")));
}

const MachineDevice* Machine::at(const DeviceIdentity& identity) const {
    const auto found = std::ranges::find_if(devices, [&](const MachineDevice& each) { return each.isAt(identity); });
    return found != devices.end() ? &*found : nullptr;
}

QString Machine::objectionTo(const MachineDevice& device) const {
    constexpr qsizetype longestName = 100;
    static const QRegularExpression safe(R"(\A[a-z0-9][a-z0-9_-]{0,59}\z)");
    if (device.name.trimmed().isEmpty() || device.name.size() > longestName ||
        std::ranges::any_of(device.name, [](QChar letter) { return letter.category() == QChar::Other_Control; }))
        return Msg::tr("A device's name is one line of 1 to %1 letters.").arg(longestName);
    if (!safe.match(device.folder).hasMatch())
        return Msg::tr("\"folder\" is a name of small letters, digits and dashes.");
    for (const MachineDevice& other : devices) {
        if (&other == &device)
            continue;
        if (other.name.compare(device.name, Qt::CaseInsensitive) == 0)
            return Msg::tr("The machine has a device \"%1\" already.").arg(other.name);
        if (other.folder == device.folder)
            return Msg::tr("\"%1\" has this folder already.").arg(other.name);
        if (other.link == device.link && other.request.address == device.request.address &&
            (other.request.module == device.request.module || other.family != device.family))
            return Msg::tr("\"%1\" is at this address already.").arg(other.name);
    }
    return {};
}

QString Machine::freeFolderFor(const QString& deviceName) const {
    static const QRegularExpression unsafe("[^a-z0-9]+");
    const QString words = deviceName.normalized(QString::NormalizationForm_KD)
                              .toLower()
                              .replace(unsafe, " ")
                              .left(40)
                              .simplified()
                              .replace(' ', '-');
    for (int number = 1;; ++number) {
        // The number also keeps it from being a name that Windows reserves.
        QString candidate = QString("%1-%2").arg(words.isEmpty() ? "device" : words).arg(number);
        if (std::ranges::find(devices, candidate, &MachineDevice::folder) == devices.end())
            return candidate;
    }
}

QString Machine::freeNameLike(const QString& wanted) const {
    QString candidate = wanted;
    for (int number = 2; find(candidate); ++number)
        candidate = QString("%1 (%2)").arg(wanted).arg(number);
    return candidate;
}

QString usualNameOf(const DeviceIdentity& identity) {
    const QString module = identity.module != 0 ? QString(".%1").arg(identity.module) : QString();
    return identity.model.simplified().left(80) + ' ' + QString::number(identity.address) + module;
}

} // namespace vb
