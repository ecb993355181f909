#include "core/formats/built_in_description.h"

#include "core/formats/description_reader.h"

namespace vb {

Description builtInDescription(const QString& family) {
    const QString folder = ":/devices/" + family;
    auto description =
        readDescriptionFolder(folder).and_then([&](const Archive& files) { return readDescription(files, folder); });
    if (!description)
        qFatal("%s", qUtf8Printable(description.error().message));
    return std::move(*description);
}

} // namespace vb
