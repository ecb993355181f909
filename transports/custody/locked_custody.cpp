#include "transports/custody/locked_custody.h"

#include "transports/platform/file_lock.h"

#include <QThread>

#include <future>

namespace vb {
namespace {

constexpr Duration watchPeriod = 50ms;
/// Our control ends before the guard can have acted, so that no set value follows its stop.
constexpr Duration guardedFor = Guard::silenceLimit - 100ms;
/// Long enough for a guard to finish, or for a program that is just leaving.
constexpr Duration claimPatience = 1s;

QString claimPath(const QString& place) {
    return FileLock::pathFor("claim " + place);
}

QString stopPath(const QString& place) {
    return FileLock::pathFor("stop " + place);
}

/// The procedures of one program nest, and the modules of a node have one place, so they share one lock.
Result<std::shared_ptr<FileLock>> sharedLock(const QString& path) {
    static std::mutex mutex;
    static std::map<QString, std::weak_ptr<FileLock>> held;
    for (const Instant deadline = steadyNow() + claimPatience;; std::this_thread::sleep_for(10ms)) {
        const std::scoped_lock guard(mutex);
        if (auto ours = held[path].lock())
            return ours;
        auto taken = FileLock::take(path, 0s);
        held[path] = taken.value_or(nullptr);
        if (!taken || *taken || steadyNow() >= deadline)
            return taken;
    }
}

} // namespace

LockedCustody::LockedCustody(ProcessData& process, Terms terms) : process_(process), terms_(std::move(terms)) {}

LockedCustody::~LockedCustody() {
    {
        const std::scoped_lock lock(mutex_);
        isEnding_ = true;
    }
    wake_.notify_all();
    if (watcher_)
        watcher_->wait();
}

Claim LockedCustody::askToStop(const QString& place) {
    // If it is held, someone else is asking already.
    return FileLock::take(stopPath(place), watchPeriod).value_or(nullptr);
}

bool LockedCustody::isClaimed(const QString& place) {
    return FileLock::isHeld(claimPath(place));
}

const QString& LockedCustody::place() {
    if (place_.isEmpty())
        place_ = terms_.place();
    return place_;
}

Result<Claim> LockedCustody::claim() {
    const auto lock = sharedLock(claimPath(place()));
    VB_TRY(lock);
    if (!*lock)
        return deviceError(Msg::tr("Another program on this computer is writing to this device or commanding it. "
                                   "Nothing was sent. Reading and stopping are possible meanwhile."));
    VB_TRY(terms_.precondition ? terms_.precondition() : Result<>());
    return *lock;
}

Result<Claim> LockedCustody::claimForMotion() {
    const auto lock = claim();
    VB_TRY(lock);
    std::unique_lock guard(mutex_);
    ++pending_;
    const bool needsWatch = !isWatching_;
    isWatching_ = true;
    guard.unlock();
    Claim pending(this, [](LockedCustody* custody) {
        const std::scoped_lock counting(custody->mutex_);
        --custody->pending_;
    });
    VB_TRY(needsWatch ? startWatch(*lock) : Result<>());
    return pending;
}

Result<> LockedCustody::startWatch(const Claim& claim) {
    if (watcher_)
        watcher_->wait();
    std::optional<GuardOrders> orders;
    if (terms_.guardOrders) {
        orders = terms_.guardOrders();
        orders->lockPath = claimPath(place());
    }
    const auto started = std::make_shared<std::promise<Result<>>>();
    std::future<Result<>> outcome = started->get_future();
    watcher_.reset(QThread::create([this, orders, started, kept = claim]() mutable {
        const Claim untilTheEnd = std::move(kept);
        const auto guard = orders ? Guard::start(*orders) : std::unique_ptr<Guard>();
        if (!guard) {
            const std::scoped_lock lock(mutex_);
            isWatching_ = false;
        }
        started->set_value(guard ? Result<>() : Failure(guard.error()));
        if (guard)
            watch(guard->get());
    }));
    watcher_->setObjectName("custody");
    watcher_->start(QThread::TimeCriticalPriority);
    return outcome.get();
}

bool LockedCustody::goesOnWatching() {
    std::unique_lock lock(mutex_);
    wake_.wait_for(lock, watchPeriod, [this] { return isEnding_; });
    isWatching_ = !isEnding_ && (pending_ > 0 || process_.isInControl() || process_.isStopUnconfirmed());
    return isWatching_;
}

void LockedCustody::watch(Guard* guard) {
    Instant guardedUntil = steadyNow() + guardedFor;
    do {
        if (FileLock::isHeld(stopPath(place_)))
            process_.stop(Release::Overridden);
        if (guard == nullptr)
            continue;
        const Instant now = steadyNow();
        if (now >= guardedUntil || !guard->feed())
            process_.stop(Release::Unguarded);
        guardedUntil = now + guardedFor;
        process_.guardUntil(guardedUntil);
    } while (goesOnWatching());
    if (guard != nullptr && !process_.isInControl() && !process_.isStopUnconfirmed())
        guard->dismiss();
    process_.guardUntil(std::nullopt);
}

} // namespace vb
