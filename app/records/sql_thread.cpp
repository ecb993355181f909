#include "app/records/sql_thread.h"

#include "app/records/schema.h"

#include <QRandomGenerator>

#include <condition_variable>
#include <deque>
#include <mutex>

namespace vb::records {

using namespace std::chrono_literals;

struct SqlThread::Shared {
    using Time = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds shortestPause = 250ms;
    static constexpr std::chrono::milliseconds longestPause = 10s;

    struct Call {
        Job job;
        /// The database has answered, and the job runs.
        bool started = false;
        std::optional<Result<>> result;
    };

    Endpoint endpoint;
    std::optional<std::chrono::milliseconds> patience;
    Chore chore;

    std::mutex mutex;
    std::condition_variable changed;
    std::deque<std::shared_ptr<Call>> calls;
    std::optional<Error> away;
    QString choreTrouble;
    bool stopping = false;
    bool stopped = false;

    /// With the mutex held.
    std::chrono::milliseconds presentPatience() const { return away ? *patience / 10 : *patience; }

    /// A connection that has gone stale, as after a restart of the server, is replaced at once.
    Result<> connect(Sql& sql) {
        Result<> result;
        if (!sql.isOpen() || !checkSchema(sql)) {
            sql.close();
            result = sql.open().and_then([&] { return migrate(sql); });
        }
        if (!result)
            sql.close();
        const std::scoped_lock lock(mutex);
        away = result ? std::nullopt : std::optional(result.error());
        return result;
    }

    void serve(Sql& sql, std::unique_lock<std::mutex>& lock) {
        lock.unlock();
        Result<> result = connect(sql);
        lock.lock();
        // Callers may have given up meanwhile. Those that are left share a failure to connect.
        while (!result && !calls.empty()) {
            calls.front()->result = result;
            calls.pop_front();
        }
        changed.notify_all();
        if (calls.empty())
            return;
        const auto call = calls.front();
        calls.pop_front();
        call->started = true;
        lock.unlock();
        result = call->job(sql);
        lock.lock();
        call->result = result;
        changed.notify_all();
    }

    /// Whether more is left to do.
    Result<bool> doChore(Sql& sql, std::unique_lock<std::mutex>& lock) {
        const bool wasAway = away.has_value();
        lock.unlock();
        Result<bool> more = false;
        if (wasAway || chore.isDue())
            more = connect(sql).and_then([&] { return chore.step(sql); });
        lock.lock();
        choreTrouble = more || away ? QString() : more.error().message;
        return more;
    }

    void loop() {
        Sql sql(endpoint);
        auto pause = shortestPause;
        Time::time_point due = Time::now() + pause;
        std::unique_lock lock(mutex);
        while (!stopping) {
            if (!calls.empty()) {
                const bool wasAway = away.has_value();
                serve(sql, lock);
                if (wasAway && !away)
                    due = Time::now();
            } else if (!chore.step) {
                changed.wait(lock);
            } else if (Time::now() < due) {
                changed.wait_until(lock, due);
            } else {
                const Result<bool> more = doChore(sql, lock);
                pause = more ? shortestPause : std::min(2 * pause, longestPause);
                // By chance, so that a line's stations do not all come back at the same moment.
                const auto spread = pause * QRandomGenerator::global()->bounded(75, 125) / 100;
                due = Time::now() + (!more ? spread : *more ? 0ms : 1000ms);
            }
        }
    }
};

SqlThread::SqlThread(Endpoint endpoint, std::optional<std::chrono::milliseconds> patience, Chore chore)
    : shared_(std::make_shared<Shared>()) {
    shared_->endpoint = std::move(endpoint);
    shared_->patience = patience;
    shared_->chore = std::move(chore);
    thread_ = std::thread([shared = shared_] {
        shared->loop();
        const std::scoped_lock lock(shared->mutex);
        shared->stopped = true;
        shared->changed.notify_all();
    });
}

SqlThread::~SqlThread() {
    std::unique_lock lock(shared_->mutex);
    shared_->stopping = true;
    shared_->changed.notify_all();
    const bool ends = !shared_->patience ||
                      shared_->changed.wait_for(lock, shared_->presentPatience(), [&] { return shared_->stopped; });
    lock.unlock();
    if (ends)
        thread_.join();
    else
        thread_.detach();
}

Result<> SqlThread::run(Job job, bool isUrgent) {
    Shared& shared = *shared_;
    const auto call = std::make_shared<Shared::Call>();
    call->job = std::move(job);
    const auto isDone = [&] { return call->result.has_value(); };
    std::unique_lock lock(shared.mutex);
    shared.calls.push_back(call);
    shared.changed.notify_all();
    if (!shared.patience)
        shared.changed.wait(lock, isDone);
    else if (!shared.changed.wait_for(lock, shared.presentPatience(), isDone) && call->started && !isUrgent)
        shared.changed.wait_for(lock, std::chrono::seconds(Sql::statementSeconds) + *shared.patience, isDone);
    if (call->result)
        return *call->result;
    std::erase(shared.calls, call);
    if (!shared.away)
        shared.away = Error{ErrorKind::Device, Msg::tr("The database %1 does not answer.").arg(shared.endpoint.shown)};
    return Failure(*shared.away);
}

bool SqlThread::isAway() const {
    const std::scoped_lock lock(shared_->mutex);
    return shared_->away.has_value();
}

QString SqlThread::trouble() const {
    const std::scoped_lock lock(shared_->mutex);
    return shared_->away ? shared_->away->message : shared_->choreTrouble;
}

} // namespace vb::records
