#include "core/machine/file_kind.h"

#include "core/formats/files.h"
#include "core/link/capture.h"
#include "core/machine/description_library.h"
#include "core/machine/file/machine_file.h"
#include "core/scope/recording/measurement_csv.h"
#include "core/scope/recording/recording.h"

#include <QDir>

namespace vb {
namespace {

bool looksLikeSet(const QString& suffix, const QString& text) {
    return QStringList{"toml", "csv", "tsv", "xlsx"}.contains(suffix) || text.contains("valvebench-parameters") ||
           text.startsWith("sep=", Qt::CaseInsensitive) ||
           (text.contains("key", Qt::CaseInsensitive) && text.contains("value", Qt::CaseInsensitive));
}

} // namespace

FileKind kindOfFile(const QString& path, const Backend& backend) {
    if (isMachineFile(path))
        return {FileKind::Machine};
    if (isDescriptionFolder(path))
        return {FileKind::Description};
    QFile file(path);
    // Vendors' files may start with a long licence.
    const QByteArray start =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(16384) : QByteArray();
    const QByteArray head = start.left(128);
    const QString text = decodeText(head).trimmed();
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (scope::isRecordingFile(path) || scope::isMeasurementFile(path))
        return {FileKind::Recording};
    for (const Bus* bus : backend.buses())
        if (bus->firmware && bus->firmware->patterns.contains("*." + suffix))
            return {.kind = FileKind::Firmware, .bus = bus};
    if (busOfCapture(backend.buses(), path, head) != nullptr)
        return {FileKind::Capture};
    if (looksLikeSet(suffix, text))
        return {FileKind::Set};
    const auto matchOf = [&](const Family& family) {
        return family.files != nullptr && !family.fileIsOptional
                   ? family.files->match(suffix, decodeText(start).trimmed())
                   : VendorFiles::Match::No;
    };
    return {FileKind::VendorFile, &*std::ranges::max_element(backend.families(), {}, matchOf)};
}

QString filePatternsOf(const Backend& backend) {
    QStringList patterns{"*.toml", "*.csv", "*.xlsx", "*.lvm", "*.vbrec"};
    for (const Family& family : backend.families())
        if (family.files != nullptr)
            patterns << family.files->patterns;
    for (const Bus* bus : backend.buses())
        if (bus->capture)
            patterns << "*." + bus->capture->suffix;
    patterns.removeDuplicates();
    return patterns.join(' ');
}

} // namespace vb
