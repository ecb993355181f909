#pragma once

#include "app/wiring/families.h"
#include "core/formats/files.h"
#include "core/production/recipe_run.h"
#include "tests/support/rig.h"

#include <QTemporaryDir>

namespace vb::test {

/// Remembers what it was given, and can be made to fail.
class MemoryStore final : public ResultStore {
public:
    Result<> begin(const RunRecord& run) override {
        begun.push_back(run);
        return onBegin;
    }
    Result<> finish(const RunRecord& run) override {
        if (onFinish)
            finished.push_back(run);
        return onFinish;
    }
    Result<std::vector<RunRecord>> search(const RunQuery& /*query*/) override {
        return onSearch.map([this] { return finished; });
    }
    Result<RunRecord> load(const QString& /*id*/) override { return usageError("not kept"); }
    Result<QStringList> measurementNames(const RunQuery& /*query*/) override { return usageError("not kept"); }
    Result<std::vector<TrendPoint>> trend(const QString& /*name*/, const RunQuery& /*query*/) override {
        return usageError("not kept");
    }
    int queued() override { return static_cast<int>(queue.size()); }
    std::vector<RunRecord> waiting() override { return queue; }

    std::vector<RunRecord> begun;
    std::vector<RunRecord> finished;
    std::vector<RunRecord> queue;
    Result<> onBegin;
    Result<> onFinish;
    Result<> onSearch;
};

/// Reads and runs recipes as a station would.
class RecipeStation {
public:
    RecipeStation() {
        task = {.cancelFlag = &cancelled, .onTick = [this] {
                    if (beats)
                        hooks.control->heartbeat();
                    if (onTick)
                        onTick();
                }};
    }

    Result<Recipe> readText(const QByteArray& text) const {
        must(writeFile(folder.filePath("r.toml"), text));
        return readRecipe(folder.filePath("r.toml"), allFamilies());
    }
    /// `rest` starts at line 4.
    Result<Recipe> read(const QByteArray& family, const QByteArray& rest) const {
        return readText("format = 1\nname = \"Test\"\nfamily = \"" + family + "\"\n" + rest);
    }
    static Recipe example(const QString& family) {
        return must(readRecipe(SOURCE_DIR "/resources/examples/eol-" + family + ".toml", allFamilies()));
    }
    Result<RunRecord> run(const Recipe& recipe, const Fixture& fixture) {
        return runRecipe(recipe, unit, fixture, store, hooks, task);
    }

    QTemporaryDir folder;
    Unit unit{.serialNumber = "V0001", .station = "Line 1", .operatorName = "Ada"};
    MemoryStore store;
    RunHooks hooks;
    std::atomic<bool> cancelled = false;
    bool beats = true;
    std::function<void()> onTick;
    Task task;
};

} // namespace vb::test
