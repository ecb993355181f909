#include "core/buses/iolink/simulated_master.h"

#include "core/buses/iolink/firmware_package.h"
#include "core/buses/iolink/iolink_bus.h"
#include "core/buses/iolink/protocol/serial_frame.h"
#include "core/simulation/bench.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QUrl>

namespace vb {
namespace {

using iolink::Request;
using iolink::Response;

Response jsonResponse(const QJsonValue& value, int status = 200) {
    return {status, (value.isArray() ? QJsonDocument(value.toArray()) : QJsonDocument(value.toObject()))
                        .toJson(QJsonDocument::Compact)};
}

Response jsonError(int status, int code, const char* message) {
    return jsonResponse(QJsonObject{{"code", code}, {"message", message}}, status);
}

Response isduRefusal(int code) {
    return jsonResponse(QJsonObject{{"code", 311},
                                    {"message", "IO-Link parameter access error"},
                                    {"iolinkError", QJsonObject{{"code", code}}}},
                        400);
}

QJsonValue wrapped(ByteView bytes, int times) {
    QJsonArray array;
    for (const Byte each : bytes)
        array << each;
    QJsonValue value = array;
    for (; times > 0; --times)
        value = QJsonObject{{"value", value}};
    return value;
}

Bytes listedBytes(const QJsonValue& array) {
    Bytes bytes;
    for (const QJsonValue each : array.toArray())
        bytes.push_back(static_cast<Byte>(each.toInt()));
    return bytes;
}

QJsonObject ifmValue(const QJsonValue& value) {
    return {{"code", 200}, {"data", QJsonObject{{"value", value}}}};
}

QJsonObject ifmIsduResult(int error) {
    return error == 0 ? QJsonObject{{"code", 200}}
                      : QJsonObject{{"code", 531}, {"error", QString::number(error, 16).toUpper()}};
}

} // namespace

const Bus& SimulatedPortDevice::bus() const {
    return iolink::bus();
}

class SimulatedMaster::PortSocket final : public Socket {
public:
    PortSocket(SimulatedMaster& master, int port) : master_(master), port_(port) {}
    ~PortSocket() override { master_.devices_.erase(port_); }

    int address() const override { return port_; }

private:
    SimulatedMaster& master_;
    int port_;
};

SimulatedMaster& SimulatedMaster::of(Bench& bench) {
    return dynamic_cast<SimulatedMaster&>(bench.on(iolink::bus()));
}

void SimulatedMaster::setDialect(const MasterDialect& dialect) {
    const std::scoped_lock lock(mutex_);
    dialect_ = dialect;
}

std::unique_ptr<Socket> SimulatedMaster::plug(int port, SimulatedDevice& device) {
    devices_[port] = &dynamic_cast<SimulatedPortDevice&>(device);
    return std::make_unique<PortSocket>(*this, port);
}

void SimulatedMaster::received(ByteView bytes, Instant /*now*/) {
    stream_.append(bytes.begin(), bytes.end());
}

LineProtocol::Step SimulatedMaster::poll(Instant now) {
    reply_.clear();
    while (const auto json = iolink::takeFrame(stream_)) {
        const Response response =
            answer({.method = "POST", .path = "/", .body = QByteArray::fromStdString(*json)}, now);
        reply_ += iolink::frameOf(response.body.toStdString()).c_str();
    }
    return {viewOf(reply_), now + 1s};
}

SimulatedPortDevice* SimulatedMaster::online(int port) const {
    const auto found = devices_.find(port);
    return found != devices_.end() && found->second->isOnline() ? found->second : nullptr;
}

Response SimulatedMaster::answer(const Request& request, Instant now) {
    const std::scoped_lock lock(mutex_);
    for (const auto& [port, device] : devices_)
        device->advance(now);
    if (request.body.size() > dialect_.largestBody)
        return {.status = 413};
    if (request.path != "/")
        return answerJson(request);
    const QJsonObject body = QJsonDocument::fromJson(request.body).object();
    QJsonObject reply = answerIfm(body);
    reply["cid"] = body["cid"].toInt(-1);
    return jsonResponse(reply);
}

Response SimulatedMaster::answerJson(const Request& request) {
    if (request.authorization != dialect_.authorization && !dialect_.authorization.isEmpty())
        return jsonError(401, 150, "Permission denied");
    const QString path = QUrl::fromPercentEncoding(request.path.section('?', 0, 0).toUtf8());
    QJsonArray ports;
    for (int port = 1; port <= portCount(); ++port) {
        const QString alias = dialect_.alias.arg(port);
        ports << QJsonObject{{"portNumber", port},
                             {"deviceAlias", alias},
                             {"statusInfo", online(port) != nullptr ? "DEVICE_ONLINE" : "COMMUNICATION_LOST"}};
        if (const QString prefix = dialect_.basePath + "/devices/" + alias + '/'; path.startsWith(prefix))
            return online(port) != nullptr ? answerForDevice(port, path.mid(prefix.size()), request)
                                           : jsonError(404, 308, "IO-Link Device is not accessible");
    }
    if (path == dialect_.basePath + "/masters/1/ports")
        return jsonResponse(ports);
    if (path == dialect_.basePath + "/masters")
        return jsonResponse(QJsonArray{QJsonObject{{"masterNumber", 1}}});
    if (path == dialect_.basePath + "/gateway/identification")
        return jsonResponse(QJsonObject{
            {"macAddress", "00:00:00:00:00:00"}, {"vendorName", "Valvebench"}, {"productName", "Simulated master"}});
    return jsonError(404, 301, "Resource not found");
}

bool SimulatedMaster::setOutputs(int port, const iolink::Outputs& outputs) {
    if (!online(port)->setOutputs(outputs.bytes, outputs.valid))
        return false;
    outputs_[port] = outputs;
    return true;
}

Response SimulatedMaster::answerForDevice(int port, const QString& path, const Request& request) {
    SimulatedPortDevice& device = *online(port);
    static const QRegularExpression parameter("^parameters/([0-9]+)(?:/subindices/([0-9]+))?/value$");
    const bool posts = request.method == "POST";
    const QJsonObject body = QJsonDocument::fromJson(request.body).object();
    if (const auto match = parameter.match(path); match.hasMatch()) {
        const iolink::Isdu isdu{match.captured(1).toInt(), match.captured(2).toInt()};
        if (!posts) {
            const auto bytes = device.read(isdu);
            return bytes ? jsonResponse(wrapped(*bytes, dialect_.wrapping)) : isduRefusal(bytes.error());
        }
        const int error = device.write(isdu, listedBytes(body["value"]));
        return error == 0 ? Response{.status = 204} : isduRefusal(error);
    }
    if (path == "processdata/value" && posts) {
        const QJsonValue data = body[dialect_.ioLinkKey];
        return setOutputs(port, {listedBytes(data["value"]), data["valid"].toBool()})
                   ? Response{.status = 204}
                   : jsonError(400, 202, "JSON data value invalid");
    }
    if (path == "processdata/value") {
        const auto inputs = device.inputs();
        const QJsonObject data{{"valid", inputs.has_value()},
                               {"value", wrapped(inputs.value_or(Bytes()), dialect_.wrapping - 1)}};
        QJsonObject both{{"getData", QJsonObject{{dialect_.ioLinkKey, data}}}};
        const QJsonObject sent{{"valid", outputs_[port].valid},
                               {"value", wrapped(outputs_[port].bytes, dialect_.wrapping - 1)}};
        if (dialect_.reportsOutputs)
            both["setData"] = QJsonObject{{dialect_.ioLinkKey, sent}};
        return jsonResponse(both);
    }
    if (const StationInfo::Product product = device.product(); path == "identification")
        return jsonResponse(QJsonObject{{"vendorId", product.vendorId},
                                        {"deviceId", product.deviceId},
                                        {"ioLinkRevision", "1.1"},
                                        {"productName", product.name}});
    if (path == "events") {
        QJsonArray events;
        const Bytes entries = device.read(iolink::object::detailedStatus).value_or(Bytes());
        for (std::size_t at = 0; at + 3 <= entries.size(); at += 3)
            if (const auto code = static_cast<int>(load(ByteView(entries).subspan(at + 1, 2))); code != 0)
                events << QJsonObject{{"severity", "ERROR"},
                                      {"message", QJsonObject{{"code", code}, {"mode", "APPEARS"}}}};
        return jsonResponse(events);
    }
    if (path == "fwupdate" && dialect_.updatesFirmware)
        return posts ? updateFirmware(device, request) : jsonResponse(QJsonObject{{"active", false}, {"progress", 0}});
    return jsonError(404, 301, "Resource not found");
}

Response SimulatedMaster::updateFirmware(SimulatedPortDevice& device, const Request& request) const {
    const QByteArray end = "\r\n--" + request.contentType.mid(request.contentType.indexOf("boundary=") + 9);
    const qsizetype start = request.body.indexOf("\r\n\r\n", request.body.indexOf("name=\"iolfwfile\"")) + 4;
    const auto package =
        parseFirmwarePackage(request.body.mid(start, request.body.indexOf(end, start) - start), "package");
    const QByteArray key = toArray(device.read(iolink::object::hardwareIdKey).value_or(Bytes()));
    if (!package || !package->fits(key) || !device.installFirmware(package->revision))
        return jsonError(400, 107, "Firmware update failed");
    return {.status = 204};
}

QJsonObject SimulatedMaster::answerIfm(const QJsonObject& request) {
    static const QRegularExpression address(R"(^/?iolinkmaster/port\[([0-9]+)\]/iolinkdevice/(.+)$)");
    if (request["adr"] == "/deviceinfo/swrevision/getdata")
        return ifmValue(dialect_.firmware);
    const auto match = address.match(request["adr"].toString());
    const int port = match.captured(1).toInt();
    const QString service = match.captured(2);
    if (port < 1 || port > portCount())
        return {{"code", 400}};
    SimulatedPortDevice* device = online(port);
    if (service == "status/getdata")
        return ifmValue(device != nullptr ? 2 : 0);
    if (device == nullptr)
        return {{"code", 503}};
    const QJsonValue data = request["data"];
    const iolink::Isdu isdu{data["index"].toInt(), data["subindex"].toInt()};
    const auto hexValue = [](ByteView bytes) { return ifmValue(QString(toArray(bytes).toHex().toUpper())); };
    const auto bytesOf = [&](const char* key) { return QByteArray::fromHex(data[key].toString().toLatin1()); };
    if (service == "iolreadacyclic") {
        const auto bytes = device->read(isdu);
        return bytes ? hexValue(*bytes) : ifmIsduResult(bytes.error());
    }
    if (service == "iolwriteacyclic")
        return ifmIsduResult(device->write(isdu, viewOf(bytesOf("value"))));
    if (const auto inputs = device->inputs(); service == "pdin/getdata")
        return inputs ? hexValue(*inputs) : QJsonObject{{"code", 530}, {"error", "00"}};
    if (const QByteArray bytes = bytesOf("newvalue"); service == "pdout/setdata")
        return {{"code", setOutputs(port, {Bytes(bytes.begin(), bytes.end()), true}) ? 200 : 530}};
    if (service == "pdout/getdata")
        return outputs_[port].valid && dialect_.reportsOutputs ? hexValue(outputs_[port].bytes)
                                                               : QJsonObject{{"code", 530}};
    const StationInfo::Product product = device->product();
    const QJsonObject facts{{"vendorid/getdata", product.vendorId},
                            {"deviceid/getdata", product.deviceId},
                            {"productname/getdata", product.name}};
    return facts.contains(service) ? ifmValue(facts[service]) : QJsonObject{{"code", 400}};
}

} // namespace vb
