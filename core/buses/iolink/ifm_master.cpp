#include "core/buses/iolink/master.h"
#include "core/buses/iolink/standard_texts.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QVersionNumber>

namespace vb::iolink {
namespace {

constexpr int invalidProcessData = 530;
constexpr int mostPorts = 16;

Result<Bytes> hexIn(const QJsonValue& value) {
    const QByteArray digits = value.toString().toLatin1();
    const QByteArray bytes = QByteArray::fromHex(digits);
    if (!value.isString() || bytes.size() * 2 != digits.size())
        return deviceError(Msg::tr("The master's answer is not a string of hexadecimal bytes."));
    return Bytes(bytes.begin(), bytes.end());
}

QString hexOf(ByteView bytes) {
    return toArray(bytes).toHex().toUpper();
}

Failure ifmRefusal(const QJsonObject& answer) {
    const int code = answer["code"].toInt();
    if (const int isdu = answer["error"].toString().toInt(nullptr, 16); code == 531)
        return isduError(isdu != 0 ? isdu : error::unspecified);
    const std::map<int, QString> reasons{
        {0, Msg::tr("The answer is not that of an ifm IoT Core master.")},
        {401, Msg::tr("The master wants a login. Give its password.")},
        {403, Msg::tr("The master does not permit this with the credentials given.")},
        {503, Msg::tr("No device answers on this port, or the port is not in IO-Link mode.")},
        {invalidProcessData, Msg::tr("The process data is not valid.")},
        {532, Msg::tr("The master refuses this while a PLC is connected.")}};
    return Failure({ErrorKind::Device,
                    reasons.contains(code) ? reasons.at(code) : Msg::tr("The master refused (code %1).").arg(code),
                    code});
}

class IfmMaster final : public Master {
public:
    IfmMaster(Channel& channel, bool overUsb, Credentials credentials)
        : channel_(channel), overUsb_(overUsb), credentials_(std::move(credentials)) {}

    Result<std::vector<int>> occupiedPorts() override {
        std::vector<int> occupied;
        for (int port = 1; port <= mostPorts; ++port) {
            const auto status = call(port, "status/getdata");
            const int code = status ? 0 : status.error().code;
            // The first port that the master does not know ends the list.
            if (port > 1 && (code == 400 || code == 404))
                break;
            if (code != 503) {
                VB_TRY(status);
            }
            if (status && (status->toInt() == 1 || status->toInt() == 2))
                occupied.push_back(port);
        }
        return occupied;
    }

    Result<StationInfo::Product> identify(int port) override {
        const auto vendor = call(port, "vendorid/getdata");
        if (!vendor && vendor.error().code == 503) {
            VB_TRY(checkPortMode(port));
        }
        VB_TRY(vendor);
        const auto device = call(port, "deviceid/getdata");
        VB_TRY(device);
        return StationInfo::Product{vendor->toVariant().toInt(), device->toVariant().toInt(),
                                    call(port, "productname/getdata").value_or(QJsonValue()).toString()};
    }

    Result<Bytes> read(int port, Isdu isdu) override {
        return call(port, "iolreadacyclic", {{"index", isdu.index}, {"subindex", isdu.subindex}}, 7s).and_then(hexIn);
    }
    Result<> write(int port, Isdu isdu, ByteView bytes) override {
        return call(port, "iolwriteacyclic",
                    {{"index", isdu.index}, {"subindex", isdu.subindex}, {"value", hexOf(bytes)}}, 7s)
            .map([](const auto&) {});
    }
    Result<Inputs> inputs(int port) override {
        const auto value = call(port, "pdin/getdata");
        if (!value && value.error().code == invalidProcessData)
            return Inputs();
        return value.and_then(hexIn).map([](Bytes bytes) { return Inputs{true, std::move(bytes)}; });
    }
    Result<> setOutputs(int port, ByteView bytes, bool /*valid*/) override {
        return call(port, "pdout/setdata", {{"newvalue", hexOf(bytes)}}).map([](const auto&) {});
    }

    Result<std::optional<Outputs>> outputs(int port) override {
        return call(port, "pdout/getdata").and_then(hexIn).map([](Bytes bytes) {
            return std::optional(Outputs{std::move(bytes), true});
        });
    }

    Result<QString> fragility() override {
        const auto revision = callAt("/deviceinfo/swrevision/getdata");
        if (!revision && revision.error().code == unanswered)
            return Failure(revision.error());
        const QString text = revision.value_or(QJsonValue()).toString().left(80);
        static const QRegularExpression dotted(R"([0-9]+\.[0-9]+\.[0-9]+)");
        if (QVersionNumber::fromString(dotted.match(text).captured()) >= firstSturdyFirmware())
            return QString();
        return Msg::tr("ifm masters with firmware before %1 are reported to crash under many requests, and this one "
                       "has %2. A master that has crashed cannot be told to stop.")
            .arg(firstSturdyFirmware().toString(), text.isEmpty() ? Msg::tr("an unknown one") : text);
    }

private:
    static QVersionNumber firstSturdyFirmware() { return {3, 4, 84}; }

    Result<> checkPortMode(int port) {
        const auto mode = callAt(QString("/iolinkmaster/port[%1]/mode/getdata").arg(port));
        const QString name =
            QStringList{"DEACTIVATED", "DIGITAL_INPUT", "DIGITAL_OUTPUT"}.value(mode.value_or(QJsonValue()).toInt(-1));
        return name.isEmpty() ? Result<>() : wrongPortMode(port, name);
    }

    Result<QJsonValue> call(int port, const QString& service, const QJsonObject& data = {}, Duration timeout = 3s) {
        return callAt(QString("/iolinkmaster/port[%1]/iolinkdevice/%2").arg(port).arg(service), data, timeout);
    }

    Result<QJsonValue> callAt(const QString& address, const QJsonObject& data = {}, Duration timeout = 3s) {
        cid_ = cid_ % 30000 + 1;
        QJsonObject body{{"code", overUsb_ ? QJsonValue(10) : QJsonValue("request")}, {"cid", cid_}, {"adr", address}};
        if (!data.isEmpty())
            body["data"] = data;
        if (!credentials_.password.isEmpty()) {
            const QString user = credentials_.user.isEmpty() ? "administrator" : credentials_.user;
            body["auth"] = QJsonObject{{"user", QString(user.toUtf8().toBase64())},
                                       {"passwd", QString(credentials_.password.toUtf8().toBase64())}};
        }
        const auto response = channel_.exchange({.method = "POST",
                                                 .path = "/",
                                                 .body = QJsonDocument(body).toJson(QJsonDocument::Compact),
                                                 .timeout = timeout});
        VB_TRY(response);
        // The outcome is the code in the body, whatever the HTTP status.
        const QJsonObject answer = QJsonDocument::fromJson(response->body).object();
        if (const int cid = answer["cid"].toInt(-1); cid != cid_ && cid != -1)
            return Failure({ErrorKind::Device, Msg::tr("The master answered another request."), unanswered});
        if (answer["code"].toInt() / 100 != 2)
            return ifmRefusal(answer);
        return answer["data"]["value"];
    }

    Channel& channel_;
    bool overUsb_;
    Credentials credentials_;
    int cid_ = 0;
};

} // namespace

std::unique_ptr<Master> ifmMaster(Channel& channel, bool overUsb, const Credentials& credentials) {
    return std::make_unique<IfmMaster>(channel, overUsb, credentials);
}

} // namespace vb::iolink
