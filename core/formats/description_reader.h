#pragma once

#include "core/formats/archive.h"
#include "core/formats/problems.h"
#include "core/model/description.h"

namespace vb {

constexpr int descriptionFormat = 1;
constexpr qint64 descriptionSizeLimit = 4 << 20;

/// The TOML files of a description's folder, by their names. `path` is the folder, or any file in it.
Result<Archive> readDescriptionFolder(const QString& path);

/// Reads the format of docs/descriptions.md, and adds each mistake of form to `problems`. `folder` is for their
/// messages. What the entries say of each other is checked by checkMode().
Description readDescription(const Archive& files, const QString& folder, Problems& problems);
Result<Description> readDescription(const Archive& files, const QString& folder = {});

} // namespace vb
