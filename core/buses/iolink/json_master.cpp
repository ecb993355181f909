#include "core/buses/iolink/master.h"
#include "core/buses/iolink/standard_texts.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUrl>

#include <set>

namespace vb::iolink {
namespace {

/// The editions of the interface spell their keys in different cases.
QJsonValue member(const QJsonValue& object, QLatin1String name) {
    const QJsonObject members = object.toObject();
    for (auto each = members.begin(); each != members.end(); ++each)
        if (each.key().compare(name, Qt::CaseInsensitive) == 0)
            return each.value();
    return QJsonValue::Undefined;
}

QJsonValue member(const QJsonValue& object, const char* name) {
    return member(object, QLatin1String(name));
}

/// A byte array, bare or wrapped in "value" once or twice.
Result<Bytes> bytesIn(QJsonValue value) {
    for (int wrapping = 0; wrapping < 2 && value.isObject(); ++wrapping)
        value = member(value, "value");
    Bytes bytes;
    for (const QJsonValue each : value.toArray())
        if (const int number = each.toInt(-1); number >= 0 && number <= 255)
            bytes.push_back(static_cast<Byte>(number));
    if (!value.isArray() || std::ssize(bytes) != value.toArray().size())
        return deviceError(Msg::tr("The master's answer is not a list of bytes."));
    return bytes;
}

std::optional<Outputs> outputsIn(const QJsonValue& data) {
    const auto bytes = bytesIn(member(data, "value"));
    return bytes ? std::optional(Outputs{*bytes, member(data, "valid").toBool(true)}) : std::nullopt;
}

QJsonArray arrayOf(ByteView bytes) {
    QJsonArray array;
    for (const Byte each : bytes)
        array << each;
    return array;
}

Failure jsonRefusal(int status, const QJsonValue& body) {
    if (const int isdu = member(member(body, "iolinkError"), "code").toInt(); isdu != 0)
        return isduError(isdu);
    const int code = member(body, "code").toInt();
    if (code == 309)
        return isduError(error::noIndex);
    if (code == noParameterAccess)
        return Failure({ErrorKind::Absent,
                        Msg::tr("This device has no parameter access (ISDU). It offers process data only."), code});
    // The device refused, and the master does not say why.
    if (code == 311)
        return isduError(error::unspecified);
    const std::map<int, QString> byCode{
        {104, Msg::tr("Another client or the PLC has priority on this master.")},
        {303, Msg::tr("The master has no such port.")},
        {307, Msg::tr("The port is not in IO-Link mode. Set its mode on the master.")},
        {308, Msg::tr("The master cannot reach a device on this port. Check its cable and supply.")}};
    const std::map<int, QString> byStatus{
        {401, Msg::tr("The master wants a login. Give a user and password, or a token.")},
        {403, Msg::tr("The master does not permit this with the credentials given.")},
        {500, Msg::tr("The master reports an internal error (HTTP 500), as masters do when they are overloaded.")},
        {503, Msg::tr("The master is not available at present (HTTP 503).")},
        {413, Msg::tr("The master refuses a request of this size (HTTP 413). The device is untouched.")}};
    QString message = Msg::tr("The master refused (HTTP %1, code %2): %3")
                          .arg(status)
                          .arg(code)
                          .arg(member(body, "message").toString().left(200));
    if (byStatus.contains(status) || byCode.contains(code))
        message = byCode.contains(code) ? byCode.at(code) : byStatus.at(status);
    else if (status == 404 && (code == 0 || code == 301))
        message = Msg::tr("The master does not know this address (HTTP 404). Check the base path in the link.");
    return Failure({ErrorKind::Device, message, status});
}

class JsonMaster final : public Master {
public:
    JsonMaster(Channel& channel, QString basePath, const Credentials& credentials)
        : channel_(channel), base_(std::move(basePath)), credentials_(credentials) {
        if (!credentials.token.isEmpty())
            authorization_ = "Bearer " + credentials.token.simplified().toUtf8();
        else if (!credentials.user.isEmpty())
            authorization_ = "Basic " + (credentials.user + ':' + credentials.password).toUtf8().toBase64();
    }

    Result<std::vector<int>> occupiedPorts() override {
        const auto ports = call({.path = "/masters/1/ports"});
        VB_TRY(ports);
        if (!ports->isArray())
            return deviceError(
                Msg::tr("The answer is not that of a JSON Integration master. Check the link's base path."));
        std::vector<int> occupied;
        for (const QJsonValue port : ports->toArray()) {
            const int number = member(port, "portNumber").toInt();
            aliases_[number] = member(port, "deviceAlias").toString(QString("master1port%1").arg(number));
            const QString status = statuses_[number] = member(port, "statusInfo").toString();
            if (status.startsWith("DEVICE_") || status == "INCORRECT_DEVICE")
                occupied.push_back(number);
        }
        return occupied;
    }

    Result<StationInfo::Product> identify(int port) override {
        return onDevice(port, {.path = "/identification"}).map([](const QJsonValue& json) {
            return StationInfo::Product{member(json, "vendorId").toInt(), member(json, "deviceId").toInt(),
                                        member(json, "productName").toString()};
        });
    }

    Result<Bytes> read(int port, Isdu isdu) override {
        return onDevice(port, {.path = pathOf(isdu) + "?format=byteArray", .timeout = 7s}).and_then(bytesIn);
    }
    Result<> write(int port, Isdu isdu, ByteView bytes) override {
        return post(port, pathOf(isdu), {{"value", arrayOf(bytes)}}, 7s);
    }

    Result<Inputs> inputs(int port) override {
        const auto json = onDevice(port, {.path = "/processdata/value?format=byteArray"});
        VB_TRY(json);
        for (const char* side : {"getData", "setData"})
            for (const QString& key : member(*json, side).toObject().keys())
                spelling_ = key.compare("iolink", Qt::CaseInsensitive) == 0 ? key : spelling_;
        const std::optional<Outputs> outputs = outputsIn(member(member(*json, "setData"), "ioLink"));
        const QJsonValue data = member(member(*json, "getData"), "ioLink");
        if (data.isUndefined())
            return Inputs{.valid = true, .outputs = outputs};
        if (!member(data, "valid").toBool(true))
            return Inputs{.outputs = outputs};
        return bytesIn(member(data, "value")).map([&](Bytes bytes) { return Inputs{true, std::move(bytes), outputs}; });
    }

    Result<> setOutputs(int port, ByteView bytes, bool valid) override {
        return post(port, "/processdata/value", {{spelling_, QJsonObject{{"valid", valid}, {"value", arrayOf(bytes)}}}},
                    3s);
    }

    Result<std::vector<Event>> events(int port) override {
        return onDevice(port, {.path = "/events?bottom=5"}).map([](const QJsonValue& json) {
            std::vector<Event> list;
            for (const QJsonValue each : json.toArray()) {
                const QJsonValue message = member(each, "message");
                list.push_back({member(message, "code").toInt(), member(message, "mode").toString().toLower(),
                                member(message, "text").toString()});
            }
            return list;
        });
    }

    Result<std::optional<UpdateStatus>> updateStatus(int port) override {
        const auto json = onDevice(port, {.path = "/fwupdate"});
        // An overloaded master may well have the function.
        if (!json && json.error().code >= 400 && !std::set{401, 403, 500, 503}.contains(json.error().code))
            return std::nullopt;
        VB_TRY(json);
        return UpdateStatus{member(*json, "active").toBool(),
                            static_cast<int>(std::clamp(member(*json, "progress").toDouble(), 0.0, 100.0)),
                            member(*json, "message").toString(), member(*json, "action").toString()};
    }
    Result<> startUpdate(int port, const QByteArray& package, const QString& password,
                         const std::atomic<bool>* cancel) override {
        QByteArray boundary = "valvebench";
        while (package.contains(boundary) || password.contains(boundary))
            boundary += QByteArray::number(qHash(boundary), 16);
        const QByteArray part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        QByteArray body =
            part + "\"iolfwfile\"; filename=\"firmware.iolfw\"\r\nContent-Type: application/octet-stream\r\n\r\n" +
            package + "\r\n";
        if (!password.isEmpty())
            body += part + "\"password\"\r\n\r\n" + password.toUtf8() + "\r\n";
        return onDevice(port, {.method = "POST",
                               .path = "/fwupdate",
                               .body = body + "--" + boundary + "--\r\n",
                               .contentType = "multipart/form-data; boundary=" + boundary,
                               .timeout = 20min,
                               .cancelFlag = cancel})
            .map([](const auto&) {});
    }

private:
    static QString pathOf(Isdu isdu) {
        return isdu.subindex == 0 ? QString("/parameters/%1/value").arg(isdu.index)
                                  : QString("/parameters/%1/subindices/%2/value").arg(isdu.index).arg(isdu.subindex);
    }

    /// A Balluff master takes no password with a request, only the token of a session, and sessions end.
    Result<bool> logIn() {
        const QJsonObject form{{"username", credentials_.user}, {"password", credentials_.password}};
        const auto response = channel_.exchange({.method = "POST",
                                                 .path = "/api/balluff/v1/users/login",
                                                 .body = QJsonDocument(form).toJson(QJsonDocument::Compact)});
        VB_TRY(response);
        const QString token = member(QJsonDocument::fromJson(response->body).object(), "JSESSIONID").toString();
        if (response->status / 100 != 2 || token.isEmpty())
            return false;
        authorization_ = "Bearer " + token.simplified().toUtf8();
        return true;
    }

    /// A request that was refused for want of a login has not been carried out, so it is safe to repeat.
    Result<Response> exchangeLoggedIn(Request request) {
        const auto isDenied = [](const Result<Response>& each) {
            return each && (each->status == 401 || each->status == 403);
        };
        request.authorization = authorization_;
        auto response = channel_.exchange(request);
        if (isDenied(response) && !credentials_.user.isEmpty()) {
            const auto loggedIn = logIn();
            VB_TRY(loggedIn);
            request.authorization = authorization_;
            response = *loggedIn ? channel_.exchange(request) : response;
        }
        if (isDenied(response) && response->status == 401 && !authorization_.isEmpty())
            return Failure({ErrorKind::Device,
                            Msg::tr("The master refuses the credentials that were given. Check the user and password, "
                                    "or renew the token."),
                            response->status});
        return response;
    }

    Result<QJsonValue> call(Request request) {
        request.path.prepend(base_);
        const auto response = exchangeLoggedIn(request);
        VB_TRY(response);
        const QJsonDocument document = QJsonDocument::fromJson(response->body);
        QJsonValue body = document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object());
        if (response->status / 100 != 2)
            return jsonRefusal(response->status, body);
        if (document.isNull() && request.method == "GET")
            return deviceError(Msg::tr("The answer is not JSON. Is this an IO-Link master?"));
        return body;
    }
    Result<QJsonValue> onDevice(int port, Request request) {
        if (!aliases_.contains(port)) {
            VB_TRY(occupiedPorts());
        }
        if (!aliases_.contains(port))
            return deviceError(Msg::tr("The master has no port %1.").arg(port));
        request.path.prepend("/devices/" + QUrl::toPercentEncoding(aliases_[port]));
        auto result = call(request);
        // The alias may have been renamed.
        if (!result && result.error().code == 404 && !request.path.endsWith("/fwupdate"))
            aliases_.erase(port);
        const QString status = statuses_[port];
        if (!result && result.error().code / 100 == 4 && (status.startsWith("DIGITAL_") || status == "DEACTIVATED")) {
            aliases_.erase(port);
            return wrongPortMode(port, status);
        }
        return result;
    }
    Result<> post(int port, const QString& path, const QJsonObject& body, Duration timeout) {
        return onDevice(port, {.method = "POST",
                               .path = path,
                               .body = QJsonDocument(body).toJson(QJsonDocument::Compact),
                               .timeout = timeout})
            .map([](const auto&) {});
    }

    Channel& channel_;
    QString base_;
    Credentials credentials_;
    QByteArray authorization_;
    std::map<int, QString> aliases_;
    std::map<int, QString> statuses_;
    /// As the master itself writes it.
    QString spelling_ = "ioLink";
};

} // namespace

std::unique_ptr<Master> jsonMaster(Channel& channel, const QString& basePath, const Credentials& credentials) {
    return std::make_unique<JsonMaster>(channel, basePath, credentials);
}

} // namespace vb::iolink
