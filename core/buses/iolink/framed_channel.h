#pragma once

#include "core/buses/iolink/channel.h"
#include "core/buses/iolink/protocol/serial_frame.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <memory>

namespace vb::iolink {

/// Carries the bodies of requests over the serial line of an AL1060.
class FramedChannel final : public Channel {
public:
    explicit FramedChannel(std::unique_ptr<Line> line) : line_(std::move(line)) {}

    Result<Response> exchange(const Request& request) override {
        if (!open_) {
            VB_TRY(line_->open());
        }
        open_ = true;
        const auto lost = [this](const QString& message) {
            // The port may have gone and come back.
            close();
            return Failure({ErrorKind::Device, message, unanswered});
        };
        if (const Result<> sent = line_->write(viewOf(QByteArray::fromStdString(frameOf(request.body.toStdString()))));
            !sent)
            return lost(sent.error().message);
        std::string stream;
        std::array<Byte, 1024> buffer{};
        for (const Instant asked = now(), deadline = asked + request.timeout; now() < deadline;) {
            if (mustGiveWay(asked))
                return lost(gaveWayText());
            const auto count = line_->read(buffer, std::min(deadline, now() + waitSlice));
            if (!count)
                return lost(count.error().message);
            stream.append(buffer.begin(), buffer.begin() + static_cast<std::ptrdiff_t>(*count));
            while (const auto json = takeFrame(stream))
                if (const QByteArray body = QByteArray::fromStdString(*json); answers(body, request.body))
                    return Response{.body = body};
        }
        return lost(Msg::tr("The master on this port does not answer. Is it an ifm AL1060?"));
    }
    Instant now() const override { return line_->now(); }
    void close() override {
        line_->close();
        open_ = false;
    }

private:
    /// Taking the late answer to an earlier request would leave every later one an answer behind, for good.
    static bool answers(const QByteArray& answer, const QByteArray& request) {
        const auto idOf = [](const QByteArray& body) {
            return QJsonDocument::fromJson(body).object().value("cid").toInt(-1);
        };
        return idOf(answer) == -1 || idOf(answer) == idOf(request);
    }

    std::unique_ptr<Line> line_;
    bool open_ = false;
};

} // namespace vb::iolink
