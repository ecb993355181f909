#pragma once

#include "app/wiring/simulated_link.h"
#include "core/buses/iolink/bench_channel.h"
#include "core/buses/iolink/iolink_bus.h"
#include "core/buses/iolink/iolink_link.h"
#include "core/buses/iolink/simulated_master.h"
#include "core/link/inline_loop.h"
#include "tests/support/rig.h"

#include <QTemporaryDir>

namespace vb::test {

/// Reaches the bench's IO-Link master on virtual time, remembers each request, and can misbehave.
class TestChannel final : public BenchChannel {
public:
    using BenchChannel::BenchChannel;
    using Answer = Result<iolink::Response>;

    Answer exchange(const iolink::Request& request) override {
        sent << request.method + ' ' + request.path.toUtf8() + ' ' + request.body;
        const auto deliver = [&] { return BenchChannel::exchange(request); };
        return intercept ? intercept(sent.back(), deliver) : deliver();
    }
    Instant now() const override { return now_; }
    void sleepUntil(Instant until) override { now_ = std::max(now_, until); }

    /// As after a time-out.
    Answer silence() {
        now_ += 100ms;
        return Failure({ErrorKind::Device, "no answer.", iolink::unanswered});
    }

    /// Keeps the answer back for `time`, as a real channel waits. False if it gave way to a stop.
    bool stall(Duration time) {
        for (const Instant asked = now_; now_ < asked + time; now_ += waitSlice)
            if (mustGiveWay(asked))
                return false;
        return true;
    }

    /// Method, path and body.
    QStringList sent;
    std::function<Answer(const QString& request, const std::function<Answer()>& deliver)> intercept;

private:
    Instant now_{1h};
};

/// An IO-Link link to simulated devices, with an IODD library and backups of its own.
class IoLinkRig : public Operator {
public:
    enum class Interface : std::uint8_t { Json, Ifm };

    explicit IoLinkRig(Interface interface = Interface::Json, const MasterDialect& dialect = {},
                       const iolink::Credentials& credentials = {}, std::optional<Duration> pollPeriod = 20ms)
        : bench(makeBench()) {
        qputenv("XDG_DATA_HOME", folder.path().toUtf8());
        qputenv("VALVEBENCH_LANGUAGE", "en");
        SimulatedMaster::of(*bench).setDialect(dialect);
        auto owned = std::make_unique<TestChannel>(lineTo(bench, iolink::bus()));
        channel = owned.get();
        const auto makeMaster = [&](iolink::Channel& each) {
            return interface == Interface::Json ? iolink::jsonMaster(each, dialect.basePath, credentials)
                                                : iolink::ifmMaster(each, false, credentials);
        };
        link = std::make_shared<iolink::IoLinkLink>(
            "sim", true, std::make_unique<Inline<iolink::Scheduler>>(std::move(owned), makeMaster, pollPeriod));
        use(link, link->scheduler());
    }

    QTemporaryDir folder;
    std::shared_ptr<Bench> bench;
    TestChannel* channel = nullptr;
    std::shared_ptr<iolink::IoLinkLink> link;
};

} // namespace vb::test
