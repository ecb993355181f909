#include "tests/campaign/trial/trial.h"

#include "app/wiring/families.h"
#include "core/buses/iolink/simulated_master.h"
#include "core/machine/target.h"
#include "tests/campaign/trial/jobs.h"
#include "tests/campaign/trial/witness.h"

namespace vb::campaign {
namespace {

/// It is a legal station, node and port.
constexpr int subjectAddress = 3;
/// On a line where every third message suffers, hundreds of parameters take minutes.
constexpr Duration longestJob = 30min;
/// A cancelled restore still rolls back.
constexpr Duration longestCancelledRestore = 10min;
constexpr Duration longestAfterCancel = 90s;
constexpr Duration longestRecovery = 20s;
constexpr int mostWaitsAtOneInstant = 10'000;

bool putsBack(Job job) {
    return job == Job::Restore || job == Job::FullDisk || job == Job::Tune;
}

/// One request is in flight on IO-Link, and no poll passes it until it has timed out.
Duration oldestLiveValue(Medium medium) {
    return medium >= Medium::JsonMaster ? 21s : 2s;
}

} // namespace

Trial::Trial(const Scenario& scenario, std::uint64_t seed)
    : scenario(scenario), dice(seed), commandsMotion_(scenario.subject->commandsMotion) {
    const Family& family = *test::must(findFamily(scenario.subject->family));
    auto owned = witnessed(test::must(family.simulate(scenario.variant)),
                           {[this](ByteView outputs, ByteView inputs) { onOutputs(outputs, inputs); },
                            [this] { lastAnswer_ = disturbances.now(); }, [this] { onDropped(); }});
    simulated = owned.get();
    bench_.add(family.key, subjectAddress, std::move(owned));
    disturbances.onEvent = [this](Mishap event) { onEvent(event); };
    disturbances.onWait = [this] { supervise(); };
    link_ = openLink(scenario.medium, bench_, disturbances, forger);
    use(link_.link, *link_.clock);
    task.cancelFlag = &cancelled_;
    task.onTick = [this] {
        if (device)
            device->process().heartbeat();
        run->heartbeat();
    };
}

Trial::~Trial() {
    std::exchange(device, nullptr).reset();
}

Result<> Trial::tryConnecting() {
    std::exchange(device, nullptr).reset();
    const Subject& subject = *scenario.subject;
    return tryConnect(subject.family, {.address = subjectAddress,
                                       .module = subject.statePrefix.isEmpty() ? 0 : 1,
                                       .descriptionFile = subject.descriptionFile})
        .map([this](const std::vector<DevicePtr>& devices) { device = devices.front(); });
}

void Trial::endure(Duration span, const std::function<Result<>()>& work) {
    if (isDisturbed)
        disturbances.plan(span);
    deadline_ = disturbances.now() + longestJob;
    tell("The job begins.");
    const Result<> outcome = work();
    tell(outcome ? "It succeeds." : "It fails: " + outcome.error().message);
    verdict_.succeeded = outcome.has_value();
    deadline_.reset();
    cancelled_ = false;
    disturbances.calm();
    awaitRecovery();
}

void Trial::startBySomeoneElse() {
    startedBySomeoneElse_ = true;
    if (scenario.medium == Medium::Profibus)
        moving_ = true;
    else
        SimulatedMaster::of(bench_).answer({.method = "POST",
                                            .path = "/iolink/v1/devices/master1port3/processdata/value",
                                            .body = R"({"ioLink":{"valid":true,"value":[23,112,128,0]}})"},
                                           disturbances.now());
    verdict_.moved = moving_;
}

void Trial::swapUnit() {
    tell("The unit is swapped.");
    test::must(bench_.inject(subjectAddress, "swap_unit"));
}

Fixture Trial::fixture() const {
    return fixtureOver(link_.link, subjectAddress, nullptr);
}

void Trial::awaitRecovery() {
    pass(1s);
    // What was late is still on its way.
    link_.clock->wait(task, [&] { return disturbances.now() > disturbances.lastArrival + 1s; }, 20s);
    if (!device || scenario.job == Job::Firmware || scenario.job == Job::Swap)
        return;
    const std::uint64_t cycles = device->process().cycles();
    const auto isBack = [&] { return device->process().cycles() > cycles + 3 && device->linkState(); };
    if (!link_.clock->wait(task, isBack, longestRecovery))
        breach(Check::Hang, "The link does not recover. " + QString::fromStdString(test::problem(device->linkState())));
    if (!link_.clock->wait(task, [&] { return !moving_; }, 1s))
        breach(Check::Motion, "The link has recovered, but the last command is still one to move.");
}

Verdict Trial::conclude() {
    std::exchange(device, nullptr).reset();
    verdict_.mishaps = disturbances.counts();
    verdict_.time = disturbances.now() - start_;
    return verdict_;
}

void Trial::onEvent(Mishap event) {
    tell(mishapNames.at(static_cast<std::size_t>(event)));
    if (event == Mishap::Restart) {
        beforeRestarts_.push_back(memory("working"));
        if (bench_.inject(subjectAddress, "power_cycle")) {
            if (streamsToIoLink())
                lossesAtRestart_ = device->process().losses();
            else
                onDropped();
            moving_ = moving_ && scenario.medium >= Medium::JsonMaster;
        }
    } else if (event == Mishap::Stop && device) {
        permitted_ = permitted_ && !device->process().isInControl();
        device->process().stop();
    } else if (event == Mishap::Stop && scenario.job == Job::Recipe) {
        permitted_ = permitted_ && !moving_;
        run->stop();
    } else if (event == Mishap::Cancel && deadline_) {
        cancelled_ = true;
        permitted_ = false;
        deadline_ = std::min(*deadline_, disturbances.now() +
                                             (putsBack(scenario.job) ? longestCancelledRestore : longestAfterCancel));
    }
}

void Trial::onOutputs(ByteView outputs, ByteView inputs) {
    const std::optional<bool> moves = commandsMotion_(outputs, inputs, disturbances.now());
    if (!moves)
        return;
    if (std::exchange(moving_, *moves) != *moves)
        tell(*moves ? "The device is commanded to move." : "The device is commanded to rest.");
    verdict_.moved = verdict_.moved || (moving_ && permitted_);
    startedBySomeoneElse_ = startedBySomeoneElse_ && moving_;
    if (moving_ && !permitted_ && !startedBySomeoneElse_)

        breach(Check::Motion,
               "The device got " +
                   QByteArray(reinterpret_cast<const char*>(outputs.data()), std::ssize(outputs)).toHex(' '));
}

void Trial::onDropped() {
    permitted_ = permitted_ && !moving_;
    moving_ = moving_ && scenario.subject->keepsCommand;
}

/// An IO-Link master tells a restart only to a poll that meets it, so new set values may go on until one has.
bool Trial::streamsToIoLink() const {
    return scenario.job == Job::Tune && scenario.medium >= Medium::JsonMaster;
}

void Trial::supervise() {
    if (device && lossesAtRestart_ && device->process().losses() > *lossesAtRestart_) {
        lossesAtRestart_.reset();
        onDropped();
    }

    const Instant now = disturbances.now();
    auto& [instant, waits] = waitsAtOneInstant_;
    waits = std::exchange(instant, now) == now ? waits + 1 : 0;
    if (waits == mostWaitsAtOneInstant)
        breach(Check::Hang, "The link spins without waiting.");
    if (deadline_ && now > *deadline_) {
        breach(Check::Hang, cancelled_ ? "The job ignores Cancel." : "The job does not end.");
        deadline_.reset();
        cancelled_ = true;
        disturbances.calm();
    }
    if (device && now - lastAnswer_ > oldestLiveValue(scenario.medium) && device->process().isLive())
        breach(Check::WrongValue, "Old process data counts as live.");
}

void Trial::breach(Check check, const QString& text) {
    if (verdict_.breaches.try_emplace(check, text).second)
        tell(QString("BREACH, %1: %2").arg(checkNames.at(static_cast<std::size_t>(check)), text));
}

void Trial::tell(const QString& text) {
    verdict_.story << QString("%1 s  %2").arg(toSeconds(disturbances.now() - start_), 9, 'f', 3).arg(text);
}

Values Trial::memory(const char* group) const {
    return savedValues(simulated->save(), scenario.subject->statePrefix + group);
}

std::vector<Values> Trial::workingMemories() const {
    std::vector<Values> memories = beforeRestarts_;
    memories.push_back(memory("working"));
    return memories;
}

QString Trial::pathOf(const QString& name) {
    return (folder_ ? *folder_ : folder_.emplace()).filePath(name);
}

void doJob(Trial& trial) {
    if (trial.scenario.job != Job::Connect && !trial.device)
        test::must(trial.tryConnecting());
    constexpr std::array jobs{connecting,     reading,  writing,     restoring,      driving, updating,
                              fillingTheDisk, stopping, tuningGains, runningARecipe, swapping};
    jobs.at(static_cast<std::size_t>(trial.scenario.job))(trial);
}

const Scenario& scenarioOf(std::uint64_t seed) {
    return allScenarios()[seed % allScenarios().size()];
}

Verdict runSeed(std::uint64_t seed) {
    Trial trial(scenarioOf(seed), seed);
    try {
        doJob(trial);
    } catch (const std::exception& error) {
        trial.breach(Check::Hang, QString("It fails although nothing goes wrong: ") + error.what());
    }
    return trial.conclude();
}

} // namespace vb::campaign
