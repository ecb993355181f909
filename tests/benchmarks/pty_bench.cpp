#include "app/wiring/wiring.h"
#include "core/buses/profibus/claimed_slave.h"
#include "core/buses/profibus/profibus_bus.h"
#include "tests/benchmarks/allocations.h"
#include "tests/support/bytes.h"
#include "tests/support/pty.h"

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace vb::test {
namespace {

std::size_t readWhenReady(int descriptor, ByteSpan buffer) {
    pollfd request{.fd = descriptor, .events = POLLIN};
    poll(&request, 1, 100);
    return static_cast<std::size_t>(std::max<ssize_t>(read(descriptor, buffer.data(), buffer.size()), 0));
}

/// The simulated bench at the far end, in a process of its own so that its work and allocations are not counted.
class FarEnd {
public:
    explicit FarEnd(const Pty& pty) {
        const auto bench = makeBench();
        id_ = fork();
        for (std::array<Byte, 512> buffer{}; id_ == 0;) {
            bench->on(profibus::bus())
                .received(ByteView(buffer).first(readWhenReady(pty.farEnd(), buffer)), steadyNow());
            const ByteView reply = bench->on(profibus::bus()).poll(steadyNow()).send;
            std::ignore = write(pty.farEnd(), reply.data(), reply.size());
        }
    }
    FarEnd(const FarEnd&) = delete;
    FarEnd& operator=(const FarEnd&) = delete;
    ~FarEnd() {
        kill(id_, SIGKILL);
        waitpid(id_, nullptr, 0);
    }

private:
    pid_t id_ = 0;
};

/// Cycles per second of a loop that only writes a request, waits for the reply and keeps the bus's idle time.
double bareRate(const Pty& pty, Duration idle) {
    const int port = open(qPrintable(pty.path()), O_RDWR | O_NOCTTY | O_NONBLOCK);
    std::array<Byte, 512> buffer{};
    const auto exchange = [&](ByteView request, std::size_t replySize) {
        std::ignore = write(port, request.data(), request.size());
        for (std::size_t got = 0; got < replySize;)
            got += readWhenReady(port, buffer);
    };
    exchange(hex("68 0C 0C 68 86 80 6D 3D 3E 88 32 01 00 00 BB 00 64 16"), 1);
    exchange(hex("68 07 07 68 86 80 5D 3E 3E F3 F1 C3 16"), 1);
    const std::array requests{hex("68 0F 0F 68 06 00 7D 00 00 00 00 00 00 00 00 00 00 00 00 83 16"),
                              hex("68 0F 0F 68 06 00 5D 00 00 00 00 00 00 00 00 00 00 00 00 63 16")};
    std::size_t cycles = 0;
    const Instant start = steadyNow();
    while (steadyNow() - start < 2s) {
        exchange(requests.at(cycles++ % 2), 21);
        if (idle > 50us)
            std::this_thread::sleep_for(idle);
    }
    close(port);
    return static_cast<double>(cycles) / toSeconds(steadyNow() - start);
}

void ptyCycleRate(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        const Pty pty;
        const FarEnd farEnd(pty);
        const double bare = bareRate(pty, must(profibus::timingOf(state.range(0))).idle());
        Wiring wiring;
        const LinkPtr link = must(wiring.open(pty.link(QString("baud=%1").arg(state.range(0)))));
        const DevicePtr valve = must(wiring.families().front().connect(link, {.address = 6}, {})).front();
        const std::uint64_t cyclesBefore = valve->process().cycles();
        const std::uint64_t allocationsBefore = allocations;
        const std::clock_t cpuBefore = std::clock();
        const Instant start = steadyNow();
        std::this_thread::sleep_for(2s);
        const std::uint64_t allocated = allocations - allocationsBefore;
        const double seconds = toSeconds(steadyNow() - start);
        const auto cycles = static_cast<double>(valve->process().cycles() - cyclesBefore);
        state.counters["rate/bare"] = cycles / seconds / bare;
        state.counters["cycles/s"] = cycles / seconds;
        state.counters["allocations"] = static_cast<double>(allocated);
        state.counters["cpu_share"] = static_cast<double>(std::clock() - cpuBefore) / CLOCKS_PER_SEC / seconds;
    }
}
BENCHMARK(ptyCycleRate)
    ->Arg(19'200)
    ->Arg(1'500'000)
    ->Iterations(1)
    ->Repetitions(5)
    ->ReportAggregatesOnly()
    ->Unit(benchmark::kSecond);

} // namespace
} // namespace vb::test
