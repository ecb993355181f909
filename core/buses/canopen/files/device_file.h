#pragma once

#include "core/buses/canopen/protocol/pdo.h"
#include "core/model/result.h"

namespace vb::canopen {

/// One value of a device's object dictionary, as its file describes it.
struct FileEntry {
    /// What a master may do with it. An input and an output are read and written, and meant for PDOs.
    enum class Access : std::uint8_t { Read, Write, ReadWrite, Input, Output };

    Object object;
    /// The name of the array or record that it is in; empty for a plain value.
    QString parent;
    bool isMember = false;
    QString name;
    /// CiA 301's number for it.
    int dataType = 0;
    Access access = Access::Read;
    bool isMappable = false;
    bool isLeftOutOfReading = false;
    bool isLeftOutOfWriting = false;
    /// These are as written, as they may depend on the node ID.
    QString defaultValue;
    QString lowest;
    QString highest;
    /// In a file that configures one device.
    QString value;
    int line = 0;
    int valueLine = 0;
};

/// What an EDS, a DCF or an XDD says.
struct DeviceFile {
    QString name;
    std::optional<std::uint32_t> vendorId;
    std::optional<std::uint32_t> productCode;
    /// 0 unless it configures one device.
    int nodeId = 0;
    /// The indices and sub-indices that it writes out.
    int objects = 0;
    int subObjects = 0;
    /// In the order of their objects.
    std::vector<FileEntry> entries;

    const FileEntry* find(Object object) const;
    std::optional<std::uint32_t> defaultOf(Object object) const;
    /// By the defaults, or the configured values where there are any. Only the flags of their `cobId` count.
    std::vector<Pdo> pdos() const;
};

constexpr qint64 deviceFileSizeLimit = 32 << 20;
constexpr std::size_t deviceFileEntryLimit = 200'000;

/// Decimal, 0x or, with a leading 0, octal; "$NODEID" may be added on either side.
std::optional<std::int64_t> fileNumber(const QString& text, int nodeId = 0);
Failure fileError(const QString& source, int line, const QString& problem);

/// By its content. `source` is for messages.
Result<DeviceFile> parseDeviceFile(const QByteArray& bytes, const QString& source);
Result<DeviceFile> readDeviceFile(const QString& path);

Result<DeviceFile> parseEds(const QString& text, const QString& source);
Result<DeviceFile> parseXdd(const QByteArray& bytes, const QString& source);

} // namespace vb::canopen
