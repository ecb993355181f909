// Qt is not built with ThreadSanitizer, which therefore cannot see Qt's locks, and takes all that is handed from one
// thread to another through them for a race. The linker routes our calls of the functions that hand over through
// these wrappers, which declare just the order that Qt guarantees.

#include <QThread>
#include <QThreadPool>

#include <dlfcn.h>

#include <cstdarg>
#include <functional>
#include <future>
#include <memory>

#define QT_WRAPPER(symbol) __asm__("__wrap_" symbol)
#define QT_ORIGINAL(symbol) __asm__("__real_" symbol)
#define POOL_START "_ZN11QThreadPool5startESt8functionIFvvEEi"
#define POOL_WAIT "_ZN11QThreadPool11waitForDoneEi"
#define THREAD_CREATE "_ZN7QThread16createThreadImplEOSt6futureIvE"
#define THREAD_START "_ZN7QThread5startENS_8PriorityE"
#define THREAD_WAIT "_ZN7QThread4waitE14QDeadlineTimer"
#define INVOKE "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv"

namespace vb::handover {

using Slot = QtPrivate::QSlotObjectBase;

/// What a thread did before release() happens before what another does after acquire() of the same address.
void release(const void* address) __asm__("__tsan_release");
void acquire(const void* address) __asm__("__tsan_acquire");

void start(QThreadPool* pool, std::function<void()> work, int priority) QT_WRAPPER(POOL_START);
bool qtWaitForDone(QThreadPool* pool, int milliseconds) QT_ORIGINAL(POOL_WAIT);
bool waitForDone(QThreadPool* pool, int milliseconds) QT_WRAPPER(POOL_WAIT);
QThread* qtCreate(std::future<void>&& work) QT_ORIGINAL(THREAD_CREATE);
QThread* create(std::future<void>&& work) QT_WRAPPER(THREAD_CREATE);
void qtStartThread(QThread* thread, QThread::Priority priority) QT_ORIGINAL(THREAD_START);
void startThread(QThread* thread, QThread::Priority priority) QT_WRAPPER(THREAD_START);
bool qtWait(QThread* thread, QDeadlineTimer deadline) QT_ORIGINAL(THREAD_WAIT);
bool wait(QThread* thread, QDeadlineTimer deadline) QT_WRAPPER(THREAD_WAIT);
bool qtInvoke(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) QT_ORIGINAL(INVOKE);
bool invoke(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) QT_WRAPPER(INVOKE);

namespace {

class Job final : public QRunnable {
public:
    Job(QThreadPool* pool, std::function<void()> work) : pool_(pool), work_(std::move(work)) {}
    void run() override {
        acquire(this);
        // A pool of one thread may replace that thread between two jobs.
        acquire(pool_);
        std::exchange(work_, nullptr)();
        release(pool_);
    }

private:
    QThreadPool* pool_;
    std::function<void()> work_;
};

class HandedSlot final : public Slot {
public:
    HandedSlot(Slot* slot, const void* done) : Slot(&dispatch), slot_(slot), done_(done) {}

private:
    static void dispatch(int operation, Slot* base, QObject* receiver, void** arguments, bool* /*equal*/) {
        acquire(base);
        auto* self = static_cast<HandedSlot*>(base);
        if (operation == Call) {
            self->slot_->call(receiver, arguments);
            release(self->done_);
        } else if (operation == Destroy) {
            acquire(self->done_);
            self->slot_->destroyIfLastRef();
            delete self;
        }
    }

    Slot* slot_;
    const void* done_;
};

} // namespace

void start(QThreadPool* pool, std::function<void()> work, int priority) {
    auto* job = new Job(pool, std::move(work));
    release(job);
    pool->start(job, priority);
}

bool waitForDone(QThreadPool* pool, int milliseconds) {
    const bool done = qtWaitForDone(pool, milliseconds);
    acquire(pool);
    return done;
}

QThread* create(std::future<void>&& work) {
    return qtCreate(std::async(std::launch::deferred, [work = std::move(work)]() mutable {
        work.get();
        release(QThread::currentThread());
    }));
}

void startThread(QThread* thread, QThread::Priority priority) {
    QObject::connect(thread, &QThread::finished, [thread] { release(thread); });
    qtStartThread(thread, priority);
}

bool wait(QThread* thread, QDeadlineTimer deadline) {
    const bool ended = qtWait(thread, deadline);
    acquire(thread);
    return ended;
}

bool invoke(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) {
    static const char blockingCalls = 0;
    const bool blocks = type == Qt::BlockingQueuedConnection;
    auto* handed = new HandedSlot(slot, blocks ? static_cast<const void*>(&blockingCalls) : slot);
    release(handed);
    const bool invoked = qtInvoke(receiver, handed, type, result);
    if (blocks)
        acquire(&blockingCalls);
    return invoked;
}

} // namespace vb::handover

// QProcess starts a child that shares the parent's memory. g++ 12's runtime does not expect that, and from then on
// misses every lock of the calling thread. So the child gets a copy.
extern "C" int clone(int (*child)(void*), void* stack, int flags, void* argument, ...) noexcept {
    va_list rest;
    va_start(rest, argument);
    auto* handle = va_arg(rest, pid_t*);
    va_end(rest);
    const auto next = reinterpret_cast<decltype(&clone)>(dlsym(RTLD_NEXT, "clone"));
    return next(child, stack, flags & ~CLONE_VM, argument, handle, nullptr, nullptr);
}
