#include "core/buses/devicenet/protocol/messages.h"

namespace vb::devicenet {
namespace {

constexpr Byte pathFormat = 4;
/// The bytes of class and instance, by body format.
constexpr std::array<std::pair<std::size_t, std::size_t>, 4> pathWidths{{{1, 1}, {1, 2}, {2, 2}, {2, 1}}};
constexpr Byte classSegment = 0x20;
constexpr Byte instanceSegment = 0x24;
constexpr Byte attributeSegment = 0x30;

void extendWith(Bytes& bytes, const Bytes& more) {
    std::ranges::copy(more, std::back_inserter(bytes));
}

Bytes segment(Byte type, int value) {
    if (value <= 0xFF)
        return {type, static_cast<Byte>(value)};
    return {static_cast<Byte>(type + 1), 0, static_cast<Byte>(value), static_cast<Byte>(value >> 8)};
}

std::optional<Path> decodeSegments(ByteView bytes) {
    Path path;
    while (!bytes.empty()) {
        const bool wide = (bytes[0] & 1) != 0;
        if (bytes.size() < (wide ? 4U : 2U))
            return std::nullopt;
        const int value = wide ? static_cast<int>(load(bytes.subspan(2, 2), ByteOrder::Little)) : bytes[1];
        switch (bytes[0] & 0xFE) {
        case classSegment: path.objectClass = value; break;
        case instanceSegment: path.instance = value; break;
        case attributeSegment: path.attribute = static_cast<Byte>(value); break;
        default: return std::nullopt;
        }
        bytes = bytes.subspan(wide ? 4 : 2);
    }
    return path;
}

} // namespace

std::optional<Bytes> encode(const Request& request, Byte format) {
    const Path& path = request.path;
    Bytes body{request.service};
    if (format == pathFormat) {
        body.push_back(0);
        extendWith(body, segment(classSegment, path.objectClass));
        extendWith(body, segment(instanceSegment, path.instance));
        if (path.attribute)
            extendWith(body, segment(attributeSegment, *path.attribute));
        body[1] = static_cast<Byte>(body.size() / 2 - 1);
    } else {
        const auto [classWidth, instanceWidth] = pathWidths.at(format);
        if (path.objectClass >> (8 * classWidth) != 0 || path.instance >> (8 * instanceWidth) != 0)
            return std::nullopt;
        extendWith(body, littleEndian(path.objectClass, classWidth));
        extendWith(body, littleEndian(path.instance, instanceWidth));
        if (path.attribute)
            body.push_back(*path.attribute);
    }
    extendWith(body, request.data);
    return body;
}

std::optional<Request> decodeRequest(ByteView body, Byte format) {
    if (body.size() < 3 || format > highestFormat)
        return std::nullopt;
    Request request{.service = body[0]};
    std::size_t used = 0;
    if (format == pathFormat) {
        used = 2 + std::size_t{2} * body[1];
        const auto path = used <= body.size() ? decodeSegments(body.subspan(2, used - 2)) : std::nullopt;
        if (!path)
            return std::nullopt;
        request.path = *path;
    } else {
        const auto [classWidth, instanceWidth] = pathWidths.at(format);
        const bool hasAttribute = request.service == service::get || request.service == service::set;
        used = 1 + classWidth + instanceWidth + (hasAttribute ? 1 : 0);
        if (used > body.size())
            return std::nullopt;
        request.path = {static_cast<int>(load(body.subspan(1, classWidth), ByteOrder::Little)),
                        static_cast<int>(load(body.subspan(1 + classWidth, instanceWidth), ByteOrder::Little)),
                        hasAttribute ? std::optional(body[used - 1]) : std::nullopt};
    }
    std::ranges::copy(body.subspan(used), std::back_inserter(request.data));
    return request;
}

Bytes encode(const Response& response, Byte requestService) {
    if (response.general != 0)
        return {service::error | service::response, response.general, response.additional};
    Bytes body{static_cast<Byte>(requestService | service::response)};
    extendWith(body, response.data);
    return body;
}

std::optional<Response> decodeResponse(ByteView body, Byte requestService) {
    if (body.size() >= 2 && body[0] == (service::error | service::response) && body[1] != 0)
        return Response{body[1], body.size() > 2 ? body[2] : Byte{0xFF}};
    if (body.empty() || body[0] != (requestService | service::response))
        return std::nullopt;
    return Response{.data = Bytes(body.begin() + 1, body.end())};
}

} // namespace vb::devicenet
