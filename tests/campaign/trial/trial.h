#pragma once

#include "core/production/recipe_run.h"
#include "tests/campaign/trial/subjects.h"
#include "tests/support/rig.h"

#include <QTemporaryDir>

namespace vb::campaign {

enum class Check : std::uint8_t { Motion, WrongValue, Hang, Loss };
inline constexpr std::array checkNames{"unrequested motion", "wrong value", "hang", "loss"};

struct Verdict {
    /// The first breach of each check.
    std::map<Check, QString> breaches;
    /// Whether the job said that it had succeeded.
    bool succeeded = false;
    /// The device was commanded to move, as asked.
    bool moved = false;
    MishapCounts mishaps{};
    Duration time{};
    /// What happened, with its times.
    QStringList story;
};

/// One simulated device on a link, and the judge of what reaches it.
class Trial : public test::Operator {
public:
    Trial(const Scenario& scenario, std::uint64_t seed);
    Trial(const Trial&) = delete;
    Trial& operator=(const Trial&) = delete;
    ~Trial();

    Result<> tryConnecting();
    /// Runs `work` under disturbances that are planned for a job of about this length, then waits for the link to
    /// recover.
    void endure(Duration span, const std::function<Result<>()>& work);
    /// Disconnects, and makes the last checks.
    Verdict conclude();

    /// The user has asked for motion. A stop, a cancel, a restart or a watchdog ends that.
    void permitMotion(bool permitted) { permitted_ = permitted; }
    /// Another client opens a 4WRAE. A DMA-22's module runs from the start.
    void startBySomeoneElse();
    void swapUnit();
    Fixture fixture() const;
    bool isCommandedToMove() const { return moving_; }
    void breach(Check check, const QString& text);
    void tell(const QString& text);

    /// The device's "working" or "stored" values.
    Values memory(const char* group) const;
    /// Its working values now, and just before each of its restarts.
    std::vector<Values> workingMemories() const;
    QString pathOf(const QString& name);

    const Scenario& scenario;
    Dice dice;
    Disturbances disturbances{dice};
    /// Without it, only what a test has scheduled goes wrong.
    bool isDisturbed = true;
    Forger forger;
    SimulatedDevice* simulated = nullptr;
    DevicePtr device;
    /// Reaches the device while a recipe has it.
    std::shared_ptr<RunControl> run = std::make_shared<RunControl>();

private:
    void onEvent(Mishap event);
    void onOutputs(ByteView outputs, ByteView inputs);
    void onDropped();
    bool streamsToIoLink() const;
    void supervise();
    void awaitRecovery();

    Verdict verdict_;
    MotionRule commandsMotion_;
    bool permitted_ = false;
    bool moving_ = false;
    bool startedBySomeoneElse_ = false;
    std::atomic<bool> cancelled_ = false;
    Instant start_ = disturbances.now();
    Instant lastAnswer_;
    std::optional<Instant> deadline_;
    std::optional<std::uint64_t> lossesAtRestart_;
    std::pair<Instant, int> waitsAtOneInstant_;
    std::vector<Values> beforeRestarts_;
    std::optional<QTemporaryDir> folder_;
    Bench bench_;
    OpenLink link_;
};

/// Does the scenario's job, and judges what it reports.
void doJob(Trial& trial);

const Scenario& scenarioOf(std::uint64_t seed);
Verdict runSeed(std::uint64_t seed);

} // namespace vb::campaign
