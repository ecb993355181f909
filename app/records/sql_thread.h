#pragma once

#include "app/records/sql.h"

#include <chrono>
#include <memory>
#include <optional>
#include <thread>

namespace vb::records {

/// The thread that owns a connection, keeps it open and migrated, and runs every statement.
///
/// Qt's drivers block without limit on a server that hangs. Callers therefore wait for this thread, and can give up.
class SqlThread {
public:
    using Job = std::function<Result<>(Sql&)>;
    /// Work that is done between jobs.
    struct Chore {
        std::function<bool()> isDue;
        /// Does a part of it, and says whether more is left.
        std::function<Result<bool>(Sql&)> step;
    };

    /// Without `patience`, callers wait as long as it takes.
    SqlThread(Endpoint endpoint, std::optional<std::chrono::milliseconds> patience, Chore chore = {});
    SqlThread(const SqlThread&) = delete;
    SqlThread& operator=(const SqlThread&) = delete;
    /// Leaves a thread that hangs in the driver to end by itself.
    ~SqlThread();

    /// `job` may outlive the call, so it must own what it uses. If `isUrgent`, the patience covers the job itself too.
    Result<> run(Job job, bool isUrgent = false);
    template <typename T>
    Result<T> ask(std::function<Result<T>(Sql&)> question) {
        const auto answer = std::make_shared<T>();
        VB_TRY(run(
            [answer, question](Sql& sql) { return question(sql).map([&](T found) { *answer = std::move(found); }); }));
        return std::move(*answer);
    }

    bool isAway() const;
    /// Why the database is away, or else why the chore last failed.
    QString trouble() const;

private:
    struct Shared;

    std::shared_ptr<Shared> shared_;
    std::thread thread_;
};

} // namespace vb::records
