#pragma once

#include "core/machine/described_family.h"

namespace vb {

/// The descriptions that the user has imported: one ZIP file for each, so that it is replaced whole or not at all.
class DescriptionLibrary {
public:
    struct Contents {
        std::vector<Family> families;
        /// Why a file could not be loaded, by its key.
        std::map<QString, QString> unreadable;
    };

    /// Among the user's application data.
    explicit DescriptionLibrary(Buses buses);

    Contents load() const;
    /// Checks the description in `folder`, and keeps a copy. It replaces an imported family of the same key, but no
    /// other of `present`. Its simulated device gets an address that none of theirs has.
    Result<Family> add(const QString& folder, const std::vector<Family>& present) const;
    Result<> remove(const QString& key) const;

private:
    QString pathOf(const QString& key) const { return folder_ + '/' + key + ".zip"; }
    Result<Family> read(const QString& key) const;

    Buses buses_;
    QString folder_;
};

/// Whether `path` is a folder, or the device.toml of a description.
bool isDescriptionFolder(const QString& path);

/// As checkDescription(), from the disk.
Result<CheckedDescription> checkDescriptionFolder(const QString& path, const Buses& buses);

} // namespace vb
