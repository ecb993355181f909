#pragma once

#include "core/scope/stream.h"

#include <QDateTime>

/// The bytes of a .vbrec file. docs/scope.md describes them.
namespace vb::scope {

constexpr QByteArrayView recordingMagic("\x89VBREC\r\n");
constexpr QByteArrayView blockMagic("VBLK");
constexpr std::uint32_t recordingVersion = 1;
constexpr qsizetype fileHeadSize = 20;
constexpr qsizetype blockHeadSize = 40;
constexpr std::uint32_t payloadLimit = 4 << 20;
/// Of all streams together.
constexpr std::size_t channelLimit = 4096;
/// Seconds from time zero: some thirty years.
constexpr double timeLimit = 1e9;

struct BlockHead {
    enum class Type : std::uint8_t { Stream = 1, Rows = 2, Marker = 3, End = 4 };

    Type type = Type::End;
    int stream = 0;
    std::uint32_t length = 0;
    std::uint32_t rows = 0;
    Range span{0, 0};
    std::uint32_t check = 0;

    /// Nothing unless `bytes` start with a sound head.
    static std::optional<BlockHead> parse(QByteArrayView bytes);
};

std::uint32_t checkOf(QByteArrayView bytes);
constexpr std::size_t rowSize(std::size_t columns) {
    return sizeof(double) + 1 + columns * sizeof(Code);
}

QByteArray encodeFileHead(const QDateTime& started);
/// Whole blocks. `zero` is taken off every time.
QByteArray encodeStream(int id, const Stream& stream);
QByteArray encodeRows(int id, const Rows& rows, double zero);
QByteArray encodeMarker(const Marker& marker, double zero);
QByteArray encodeEnd();

/// The date of time zero. Refuses another kind of file, and a newer version.
Result<QDateTime> decodeFileHead(const QByteArray& bytes);
/// These give nothing for a payload that makes no sense.
std::optional<Stream> decodeStream(const QByteArray& payload);
std::optional<Rows> decodeRows(const BlockHead& head, const QByteArray& payload, std::size_t columns);
std::optional<Marker> decodeMarker(const BlockHead& head, const QByteArray& payload);

} // namespace vb::scope
