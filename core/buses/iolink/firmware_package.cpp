#include "core/buses/iolink/firmware_package.h"

#include "core/buses/iolink/protocol/objects.h"
#include "core/formats/archive.h"
#include "core/formats/files.h"
#include "core/formats/xml.h"
#include "core/model/byte_arrays.h"

#include <QRegularExpression>

namespace vb {
namespace {

std::uint32_t zipCrc(const QByteArray& bytes, std::uint32_t before) {
    return crc32(viewOf(bytes), before);
}

QByteArray withoutCrcDigits(const QByteArray& xml) {
    // The first alternative passes over comments.
    static const QRegularExpression attribute(R"(<!--.*?-->(*SKIP)(*FAIL)|\bcrc\s*=\s*["']([0-9]*))",
                                              QRegularExpression::DotMatchesEverythingOption);
    const auto match = attribute.match(QString::fromLatin1(xml));
    return match.hasMatch() ? QByteArray(xml).remove(match.capturedStart(1), match.capturedLength(1)) : xml;
}

QStringList valuesIn(const XmlElement& collection, QStringView attribute, bool englishFirst = false) {
    QStringList all;
    QStringList english;
    for (const XmlElement& each : collection.children) {
        all << each[attribute];
        if (each[u"lang"].startsWith("en"))
            english << each[attribute];
    }
    return englishFirst && !english.isEmpty() ? english : all;
}

Result<FirmwarePackage> interpretPackage(const Archive& files, const XmlElement& root, const QByteArray& xml) {
    const XmlElement& meta = root.child(u"MetaInfo");
    bool retriesGiven = false;
    const int retries = meta[u"fwActivationRetryCount"].toInt(&retriesGiven);
    FirmwarePackage package{.vendorId = meta[u"vendorId"].toInt(),
                            .vendorName = meta[u"vendorName"],
                            .revision = meta[u"fwRevision"],
                            .releaseDate = root.child(u"DocumentInfo")[u"releaseDate"],
                            .descriptions = valuesIn(meta.child(u"FWDescriptionCollection"), u"description", true),
                            .messages = valuesIn(meta.child(u"InfoMessageCollection"), u"description", true),
                            .hardwarePatterns = valuesIn(meta.child(u"HardwareIdKeyCollection"), u"idPattern"),
                            .needsPassword = meta.flag(u"fwPasswordRequired"),
                            .activationRetries = retriesGiven ? std::clamp(retries, 1, 20) : 3};
    if (package.vendorId <= 0 || package.revision.isEmpty() || package.hardwarePatterns.isEmpty())
        return usageError(Msg::tr("Its description lacks the vendor ID, the revision or the hardware keys."));
    const auto image = files.find(root.child(u"Blob")[u"fileName"]);
    if (image == files.end() || image->second.isEmpty())
        return usageError(
            Msg::tr("Its firmware image \"%1\" is missing or empty.").arg(root.child(u"Blob")[u"fileName"]));
    package.image = image->second;

    // Editions of the profile differ in whether the resources count.
    const std::uint32_t withoutResources = zipCrc(package.image, zipCrc(withoutCrcDigits(xml), 0));
    std::uint32_t whole = withoutResources;
    QStringList resources = valuesIn(meta.child(u"AdditionalResourceCollection"), u"fileName");
    resources.removeDuplicates();
    for (const QString& resource : resources)
        whole = files.contains(resource) ? zipCrc(files.at(resource), whole) : whole;
    package.crcMatches = root[u"crc"] == QString::number(whole) || root[u"crc"] == QString::number(withoutResources);
    return package;
}

} // namespace

Result<FirmwarePackage> parseFirmwarePackage(const QByteArray& archive, const QString& name) {
    const auto files = unpack(archive);
    if (!files)
        return about(name, files.error());
    Error problem{ErrorKind::Usage, Msg::tr("It holds no description of a firmware.")};
    for (const auto& [file, bytes] : *files) {
        if (!file.endsWith(".xml", Qt::CaseInsensitive))
            continue;
        const auto root = parseXml(bytes, file);
        if (!root)
            problem = root.error();
        if (!root || !root->is(u"IOLinkFWData"))
            continue;
        auto package = interpretPackage(*files, *root, bytes);
        if (!package)
            return about(name, package.error());
        package->archive = archive;
        return package;
    }
    return about(name, problem);
}

QByteArray makeDemonstrationPackage(int vendorId, const QString& hardwarePattern, const QString& revision,
                                    qsizetype imageSize) {
    const QByteArray image = (revision.toUtf8() + '\n').leftJustified(imageSize, '.');
    const auto xml = [&](const QString& crc) {
        return QString(R"(<?xml version="1.0" encoding="UTF-8"?>
<iolfw:IOLinkFWData xmlns:iolfw="http://www.io-link.com/iolfw/2016" iolfw:crc="%1">
  <iolfw:DocumentInfo iolfw:version="V1.0" iolfw:releaseDate="2026-01-01" iolfw:copyright="none"/>
  <iolfw:MetaInfo iolfw:vendorId="%2" iolfw:vendorName="Valvebench" iolfw:fwRevision="%3">
    <iolfw:FWDescriptionCollection>
      <iolfw:FWDescription iolfw:lang="en" iolfw:description="For the simulated bench only."/>
    </iolfw:FWDescriptionCollection>
    <iolfw:HardwareIdKeyCollection><iolfw:HardwareIdKey iolfw:idPattern="%4"/></iolfw:HardwareIdKeyCollection>
  </iolfw:MetaInfo>
  <iolfw:Blob iolfw:fileName="image.bin"/>
</iolfw:IOLinkFWData>
)")
            .arg(crc, QString::number(vendorId), revision.toHtmlEscaped(), hardwarePattern.toHtmlEscaped())
            .toUtf8();
    };
    return pack({{"demonstration.xml", xml(QString::number(zipCrc(image, zipCrc(xml({}), 0))))}, {"image.bin", image}});
}

} // namespace vb
