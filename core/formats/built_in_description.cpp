#include "core/formats/built_in_description.h"

#include "core/formats/description_reader.h"
#include "core/formats/files.h"

#include <list>

namespace vb {

Description builtInDescription(const QString& family, const QStringList& files) {
    std::list<std::string> texts;
    std::vector<DescriptionSource> sources;
    for (const QString& file : files) {
        const QString path = QString(":/devices/%1/%2").arg(family, file);
        const auto bytes = readFile(path, 1 << 20);
        if (!bytes)
            qFatal("%s", qUtf8Printable(bytes.error().message));
        sources.push_back({texts.emplace_back(path.toStdString()), texts.emplace_back(bytes->toStdString())});
    }
    auto description = readDescription(sources);
    if (!description)
        qFatal("%s", qUtf8Printable(description.error().message));
    return std::move(*description);
}

} // namespace vb
