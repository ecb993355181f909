#include "core/buses/iolink/iodd/iodd.h"

#include "core/buses/iolink/iodd/iodd_builder.h"
#include "core/buses/iolink/iodd/iodd_types.h"
#include "core/formats/archive.h"
#include "core/formats/files.h"

#include <QLocale>

namespace vb {
namespace {

QString translationName(const QString& name, const QString& language) {
    return name.left(name.lastIndexOf('.')) + '-' + language + ".xml";
}

/// The file, with its translation if there is one beside it; or the XML files of an archive.
Result<Archive> gatherIoddFiles(const QString& path, const QString& language) {
    const auto bytes = readFile(path, ioddSizeLimit);
    VB_TRY(bytes);
    if (isArchive(*bytes)) {
        auto files = unpack(*bytes);
        if (!files)
            return about(path, files.error());
        std::erase_if(*files, [](const auto& each) {
            return !each.first.endsWith(".xml", Qt::CaseInsensitive) || each.first.contains("__MACOSX");
        });
        return files;
    }
    Archive files{{path, *bytes}};
    for (const QString& suffix : {language, language.toUpper()})
        if (const auto translation = readFile(translationName(path, suffix), ioddSizeLimit))
            files[translationName(path, suffix)] = *translation;
    return files;
}

} // namespace

Result<std::vector<Iodd>> readIodds(const QString& path, const QString& language) {
    const auto files = gatherIoddFiles(path, language);
    VB_TRY(files);
    // Parsing checks each by itself.
    if (files->size() > 1)
        for (qsizetype marks = 0; const auto& [name, bytes] : *files) {
            VB_TRY(checkXmlSize(bytes, path, marks));
        }
    std::map<QString, std::shared_ptr<const XmlElement>> documents;
    for (const auto& [name, bytes] : *files) {
        auto root = parseXml(bytes, name);
        VB_TRY(root);
        documents[name.toLower()] = std::make_shared<const XmlElement>(std::move(*root));
    }
    std::vector<Iodd> found;
    for (const auto& [name, bytes] : *files) {
        const auto root = documents.at(name.toLower());
        const auto translation = documents.find(translationName(name, language).toLower());
        static const XmlElement none;
        try {
            if (root->is(u"IODevice"))
                found.push_back(
                    iodd::build(root, translation != documents.end() ? *translation->second : none, language));
        } catch (const iodd::Damage& damage) {
            return usageError(Msg::tr("%1, line %2: %3.").arg(name, QString::number(damage.line), damage.problem));
        }
    }
    if (found.empty())
        return usageError(
            Msg::tr("%1 holds no IO-Link device description. A translation is opened through its main file.")
                .arg(path));
    return found;
}

} // namespace vb
