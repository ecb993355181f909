#pragma once

#include "core/model/description.h"

#include <QJsonObject>

namespace vb {

/// What can be said of a vendor's description file without its device.
struct FileSummary {
    struct Module {
        QString name;
        Bytes config;
        IoSizes sizes;
    };

    QString name;
    /// The name, with the numbers that identify the device.
    QString title;
    /// Those numbers, as `valvectl show --json` has them.
    QJsonObject facts;
    /// Null where the parameters depend on the modules that are fitted.
    std::shared_ptr<const Description> description;
    std::vector<Module> modules;
    /// What the user should know.
    QString remark;
};

/// One format of vendors' description files.
struct VendorFiles {
    /// The last tells apart formats that share a suffix.
    enum class Match : std::uint8_t { No, Possibly, Surely, ByContent };
    /// A value that a file gives a parameter.
    struct Setting {
        /// With its "@".
        QString address;
        /// The wire integer, or the text.
        QString raw;
        int line = 0;
    };

    /// "*.abc *.xyz".
    QString patterns;
    /// A device can be simulated from one.
    bool canBeSimulated = false;
    /// By a file's suffix, in lower case, and by its first letters.
    Match (*match)(const QString& suffix, const QString& head);
    Result<FileSummary> (*inspect)(const QString& path);

    /// These two are null unless a library keeps such files, and finds them by a device's identity.
    Result<std::vector<FileSummary>> (*addToLibrary)(const QString& path) = nullptr;
    std::shared_ptr<const Description> (*fromLibrary)(int vendorId, int deviceId) = nullptr;
    /// "*.abc": those that hold one device's settings as well, and so open as parameter sets.
    QStringList setPatterns;
    Result<std::vector<Setting>> (*readSettings)(const QString& path) = nullptr;

    bool holdsSettings(const QString& path) const {
        return setPatterns.contains("*." + path.section('.', -1), Qt::CaseInsensitive);
    }
};

} // namespace vb
