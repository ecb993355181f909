#include "core/formats/archive.h"

#include <zip.h>

#include <memory>

namespace vb {

Result<Archive> unpack(const QByteArray& zip) {
    zip_source_t* source = zip_source_buffer_create(zip.data(), static_cast<zip_uint64_t>(zip.size()), 0, nullptr);
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(source, ZIP_RDONLY, nullptr),
                                                                 zip_discard);
    if (!archive) {
        zip_source_free(source);
        return usageError(Msg::tr("It is not a ZIP archive, or it is damaged."));
    }
    const auto count = static_cast<zip_uint64_t>(zip_get_num_entries(archive.get(), 0));
    zip_uint64_t room = archiveSizeLimit;
    Archive files;
    for (zip_uint64_t index = 0; index < count; ++index) {
        zip_stat_t entry{};
        if (count > archiveEntryLimit || zip_stat_index(archive.get(), index, 0, &entry) != 0 || entry.size > room)
            return usageError(Msg::tr("It holds more than the limits of %1 files or %2 MB.")
                                  .arg(archiveEntryLimit)
                                  .arg(archiveSizeLimit >> 20));
        room -= entry.size;
        const QString name = QString::fromUtf8(entry.name).replace('\\', '/');
        if (name.startsWith('/') || name.split('/').contains("..") || files.contains(name))
            return usageError(Msg::tr("The name \"%1\" leads out of the archive, or is in it twice.").arg(name));
        // Asking for one byte more makes the library reach the end, where it checks the CRC.
        QByteArray bytes(static_cast<qsizetype>(entry.size) + 1, 0);
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(archive.get(), index, 0),
                                                                      zip_fclose);
        if (!file || zip_fread(file.get(), bytes.data(), entry.size + 1) != static_cast<zip_int64_t>(entry.size) ||
            zip_fread(file.get(), &bytes.back(), 1) != 0)
            return usageError(Msg::tr("The file %1 in it is damaged or encrypted.").arg(name));
        bytes.chop(1);
        files[name] = bytes;
    }
    return files;
}

QByteArray pack(const Archive& files) {
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> target(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_source_keep(target.get());
    zip_t* archive = zip_open_from_source(target.get(), ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : files)
        zip_file_add(archive, name.toUtf8(),
                     zip_source_buffer(archive, bytes.data(), static_cast<zip_uint64_t>(bytes.size()), 0),
                     ZIP_FL_ENC_UTF_8);
    zip_close(archive);
    zip_stat_t packed{};
    zip_source_stat(target.get(), &packed);
    QByteArray zip(static_cast<qsizetype>(packed.size), 0);
    zip_source_open(target.get());
    zip_source_read(target.get(), zip.data(), packed.size);
    zip_source_close(target.get());
    return zip;
}

} // namespace vb
