#include "core/scope/recording/format.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

namespace vb::scope {
namespace {

constexpr qsizetype textLimit = 500;

QStringList codingNames() {
    return {"signed", "unsigned", "float", "word"};
}

template <typename T>
void put(QByteArray& bytes, T value) {
    bytes.resize(bytes.size() + static_cast<qsizetype>(sizeof(T)));
    qToLittleEndian(value, bytes.data() + bytes.size() - sizeof(T));
}

QByteArray encodeBlock(const BlockHead& head, const QByteArray& payload) {
    QByteArray bytes = blockMagic.toByteArray();
    put(bytes, static_cast<quint16>(head.type));
    put(bytes, static_cast<quint16>(head.stream));
    put(bytes, static_cast<quint32>(payload.size()));
    put(bytes, head.rows);
    put(bytes, head.span.from);
    put(bytes, head.span.to);
    put(bytes, checkOf(payload));
    put(bytes, checkOf(bytes));
    return bytes + payload;
}

QByteArray compact(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QString textIn(const QJsonObject& object, const char* key) {
    return object[key].toString().left(textLimit);
}

std::optional<Channel> decodeChannel(const QJsonObject& json) {
    const qsizetype coding = codingNames().indexOf(json["coding"].toString());
    Channel channel{.key = textIn(json, "key"),
                    .name = textIn(json, "name"),
                    .unit = textIn(json, "unit"),
                    .coding = static_cast<Channel::Coding>(coding),
                    .scale = json["scale"].toDouble(),
                    .offset = json["offset"].toDouble(),
                    .decimals = std::clamp(json["decimals"].toInt(), 0, 12),
                    .holds = json["holds"].toBool()};
    for (const auto& entry : json["bits"].toArray()) {
        const int bit = entry.toObject()["bit"].toInt(-1);
        if (bit < 0 || bit > 31 || channel.bits.size() == 32)
            return std::nullopt;
        channel.bits.push_back({bit, textIn(entry.toObject(), "name")});
    }
    if (coding < 0 || channel.scale == 0 || std::abs(channel.scale) > 1e30 || std::abs(channel.offset) > 1e30)
        return std::nullopt;
    return channel;
}

} // namespace

std::uint32_t checkOf(QByteArrayView bytes) {
    return qFromLittleEndian<quint32>(QCryptographicHash::hash(bytes, QCryptographicHash::Md5).constData());
}

std::optional<BlockHead> BlockHead::parse(QByteArrayView bytes) {
    if (bytes.size() < blockHeadSize || !bytes.startsWith(blockMagic) ||
        qFromLittleEndian<quint32>(bytes.data() + 36) != checkOf(bytes.first(36)))
        return std::nullopt;
    const char* at = bytes.data();
    const BlockHead head{.type = static_cast<Type>(std::min<quint16>(qFromLittleEndian<quint16>(at + 4), 255)),
                         .stream = qFromLittleEndian<quint16>(at + 6),
                         .length = qFromLittleEndian<quint32>(at + 8),
                         .rows = qFromLittleEndian<quint32>(at + 12),
                         .span = {qFromLittleEndian<double>(at + 16), qFromLittleEndian<double>(at + 24)},
                         .check = qFromLittleEndian<quint32>(at + 32)};
    const bool isSound = head.length <= payloadLimit && -timeLimit <= head.span.from &&
                         head.span.from <= head.span.to && head.span.to <= timeLimit;
    return isSound ? std::optional(head) : std::nullopt;
}

QByteArray encodeFileHead(const QDateTime& started) {
    QByteArray bytes = recordingMagic.toByteArray();
    put(bytes, recordingVersion);
    put(bytes, started.isValid() ? started.toMSecsSinceEpoch() : qint64{0});
    return bytes;
}

Result<QDateTime> decodeFileHead(const QByteArray& bytes) {
    if (!bytes.startsWith(recordingMagic) || bytes.size() < fileHeadSize)
        return usageError(Msg::tr("It is not a recording, or ends before its header does."));
    if (const auto version = qFromLittleEndian<quint32>(bytes.data() + 8); version != recordingVersion)
        return usageError(Msg::tr("It is a recording of version %1, and this program reads version %2. Use a newer "
                                  "Valvebench.")
                              .arg(version)
                              .arg(recordingVersion));
    constexpr qint64 year9000 = 221'845'392'000'000;
    const auto milliseconds = qFromLittleEndian<qint64>(bytes.data() + 12);
    return milliseconds > 0 && milliseconds < year9000 ? QDateTime::fromMSecsSinceEpoch(milliseconds).toUTC()
                                                       : QDateTime();
}

QByteArray encodeStream(int id, const Stream& stream) {
    QJsonArray channels;
    for (const Channel& channel : stream.channels) {
        QJsonArray bits;
        for (const Named& bit : channel.bits)
            bits << QJsonObject{{"bit", static_cast<int>(bit.value)}, {"name", bit.name}};
        channels << QJsonObject{{"key", channel.key},
                                {"name", channel.name},
                                {"unit", channel.unit},
                                {"coding", codingNames().at(static_cast<int>(channel.coding))},
                                {"scale", channel.scale},
                                {"offset", channel.offset},
                                {"decimals", channel.decimals},
                                {"holds", channel.holds},
                                {"bits", bits}};
    }
    return encodeBlock({.type = BlockHead::Type::Stream, .stream = id}, compact({{"source", stream.source},
                                                                                 {"tag", stream.tag},
                                                                                 {"link", stream.link},
                                                                                 {"polled", stream.polled},
                                                                                 {"channels", channels}}));
}

std::optional<Stream> decodeStream(const QByteArray& payload) {
    const QJsonObject json = QJsonDocument::fromJson(payload).object();
    Stream stream{textIn(json, "source"), textIn(json, "tag"), textIn(json, "link"), json["polled"].toBool()};
    for (const auto& entry : json["channels"].toArray()) {
        const auto channel = decodeChannel(entry.toObject());
        if (!channel)
            return std::nullopt;
        stream.channels.push_back(*channel);
    }
    return stream.channels.empty() ? std::nullopt : std::optional(stream);
}

QByteArray encodeRows(int id, const Rows& rows, double zero) {
    QByteArray blocks;
    for (std::size_t first = 0; first < rows.size();) {
        const std::size_t columns = rows.codes.size() / rows.size();
        const std::size_t count = std::min(rows.size() - first, payloadLimit / 16 / rowSize(columns));
        QByteArray payload(static_cast<qsizetype>(count * rowSize(columns)), Qt::Uninitialized);
        char* at = payload.data();
        for (std::size_t row = first; row < first + count; ++row, at += rowSize(columns)) {
            qToLittleEndian(rows.times[row] - zero, at);
            at[8] = static_cast<char>(rows.gapBefore[row]);
            qToLittleEndian<Code>(rows.codes.data() + row * columns, static_cast<qsizetype>(columns), at + 9);
        }
        blocks += encodeBlock({.type = BlockHead::Type::Rows,
                               .stream = id,
                               .rows = static_cast<std::uint32_t>(count),
                               .span = {rows.times[first] - zero, rows.times[first + count - 1] - zero}},
                              payload);
        first += count;
    }
    return blocks;
}

std::optional<Rows> decodeRows(const BlockHead& head, const QByteArray& payload, std::size_t columns) {
    if (static_cast<std::size_t>(payload.size()) != head.rows * rowSize(columns))
        return std::nullopt;
    Rows rows{std::vector<double>(head.rows), std::vector<Code>(head.rows * columns),
              std::vector<std::uint8_t>(head.rows)};
    const char* at = payload.constData();
    Range allowed = head.span;
    for (std::size_t row = 0; row < head.rows; ++row, at += rowSize(columns)) {
        rows.times[row] = qFromLittleEndian<double>(at);
        if (!allowed.contains(rows.times[row]))
            return std::nullopt;
        allowed.from = rows.times[row];
        rows.gapBefore[row] = at[8] & 1;
        qFromLittleEndian<Code>(at + 9, static_cast<qsizetype>(columns), rows.codes.data() + row * columns);
    }
    return rows;
}

QByteArray encodeMarker(const Marker& marker, double zero) {
    return encodeBlock({.type = BlockHead::Type::Marker, .span = {marker.time - zero, marker.time - zero}},
                       compact({{"kind", markerKindNames().at(static_cast<int>(marker.kind))},
                                {"source", marker.source},
                                {"text", marker.text}}));
}

std::optional<Marker> decodeMarker(const BlockHead& head, const QByteArray& payload) {
    const QJsonObject json = QJsonDocument::fromJson(payload).object();
    const qsizetype kind = markerKindNames().indexOf(json["kind"].toString());
    if (kind < 0)
        return std::nullopt;
    return Marker{head.span.from, static_cast<Marker::Kind>(kind), textIn(json, "source"), textIn(json, "text")};
}

QByteArray encodeEnd() {
    return encodeBlock({}, {});
}

} // namespace vb::scope
