#pragma once

#include "core/buses/iolink/protocol/serial_frame.h"
#include "core/simulation/bench.h"

namespace vb {

/// Reaches the bench's IO-Link master inside the program.
class BenchChannel : public iolink::Channel {
public:
    explicit BenchChannel(std::shared_ptr<Bench> bench) : bench_(std::move(bench)) {}

    Result<iolink::Response> exchange(const iolink::Request& request) override {
        sleepUntil(now() + 2ms);
        return bench_->answer(request, now());
    }

private:
    std::shared_ptr<Bench> bench_;
};

/// The bench's IO-Link master behind the serial framing of an AL1060.
class FramedBench final : public LineProtocol {
public:
    explicit FramedBench(Bench& bench) : bench_(bench) {}

    void opened(Instant /*now*/) override {}
    void closed() override {}
    void received(ByteView bytes, Instant /*now*/) override { stream_.append(bytes.begin(), bytes.end()); }
    Step poll(Instant now) override {
        reply_.clear();
        while (const auto json = iolink::takeFrame(stream_))
            reply_ += iolink::frameOf(
                          bench_.answer({.method = "POST", .path = "/", .body = QByteArray::fromStdString(*json)}, now)
                              .body.toStdString())
                          .c_str();
        return {viewOf(reply_), now + 1s};
    }

private:
    Bench& bench_;
    std::string stream_;
    QByteArray reply_;
};

} // namespace vb
