#include "tests/failing_disk/failing_disk.h"

#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <string>
#include <string_view>

namespace vb::test {
namespace {

constexpr int workingFolder = -100;

struct Plan {
    std::array<char, 512> folder{};
    long failsAt = 0;
    bool once = false;
    std::atomic<long> steps = 0;

    void set(const char* path, long step) {
        folder = {};
        std::string_view(path != nullptr ? path : "").copy(folder.data(), folder.size() - 1);
        failsAt = step;
        steps = 0;
    }
    bool isActive() const { return folder[0] != 0; }
};

thread_local Plan threadPlan;

Plan& programPlan() {
    static Plan plan;
    [[maybe_unused]] static const bool read = [] {
        const char* step = std::getenv("FAILING_DISK_STEP");
        plan.set(std::getenv("FAILING_DISK_FOLDER"), step != nullptr ? std::strtol(step, nullptr, 10) : 0);
        plan.once = std::getenv("FAILING_DISK_ONCE") != nullptr;
        return true;
    }();
    return plan;
}

Plan& activePlan() {
    return threadPlan.isActive() ? threadPlan : programPlan();
}

enum class Fate : std::uint8_t { Works, FillsTheDisk, Fails };

Fate fateOf(std::string_view path) {
    Plan& plan = activePlan();
    if (!plan.isActive() || !path.starts_with(plan.folder.data()))
        return Fate::Works;
    const long step = ++plan.steps;
    if (step < plan.failsAt || (plan.once && step > plan.failsAt))
        return Fate::Works;
    if (constexpr std::string_view told = "(disk failed)\n"; step == plan.failsAt && &plan != &threadPlan)
        syscall(SYS_write, 2, told.data(), told.size());
    errno = ENOSPC;
    return step == plan.failsAt && !plan.once ? Fate::FillsTheDisk : Fate::Fails;
}

Fate fateOf(int file) {
    if (!activePlan().isActive())
        return Fate::Works;
    std::array<char, 600> path{};
    syscall(SYS_readlinkat, workingFolder, ("/proc/self/fd/" + std::to_string(file)).c_str(), path.data(),
            path.size() - 1);
    return fateOf(path.data());
}

/// The write that fills a disk gets a part of its bytes through.
ssize_t writeAs(long call, int file, const void* bytes, std::size_t count, off_t offset) {
    const Fate fate = fateOf(file);
    if (fate == Fate::Fails || (fate == Fate::FillsTheDisk && count < 2))
        return -1;
    return syscall(call, file, bytes, fate == Fate::FillsTheDisk ? count / 2 : count, offset);
}

int flush(int file) {
    // Whether the bytes would outlast a power cut is not what the tests can see, and waiting for it is slow.
    return fateOf(file) == Fate::Works ? 0 : -1;
}

} // namespace

void failDiskFrom(const char* folder, long step, bool once) {
    threadPlan.set(folder, step);
    threadPlan.once = once;
}

// The C library's own names for the parameters are reserved ones.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" {

ssize_t write(int file, const void* bytes, std::size_t count) {
    return writeAs(SYS_write, file, bytes, count, 0);
}

ssize_t pwrite64(int file, const void* bytes, std::size_t count, off_t offset) {
    return writeAs(SYS_pwrite64, file, bytes, count, offset);
}

int fsync(int file) {
    return flush(file);
}

int fdatasync(int file) {
    return flush(file);
}

int linkat(int fromFolder, const char* from, int toFolder, const char* to, int flags) noexcept {
    return fateOf(to) == Fate::Works ? static_cast<int>(syscall(SYS_linkat, fromFolder, from, toFolder, to, flags))
                                     : -1;
}

int rename(const char* from, const char* to) noexcept {
    return fateOf(to) == Fate::Works
               ? static_cast<int>(syscall(SYS_renameat2, workingFolder, from, workingFolder, to, 0))
               : -1;
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

} // namespace vb::test
