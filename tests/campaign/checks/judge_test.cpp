#include "core/procedures/motion.h"
#include "tests/campaign/trial/trial.h"
#include "tests/support/families.h"

#include <QDir>
#include <QRegularExpression>

#include <gmock/gmock.h>

/// The campaign's checks, each shown to fail when the product or the device misbehaves.
namespace vb::campaign {
namespace {

using test::must;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Key;

const Scenario& scenarioFor(const QString& family, Job job) {
    const auto found = std::ranges::find_if(
        allScenarios(), [&](const Scenario& each) { return each.subject->family == family && each.job == job; });
    if (found == allScenarios().end())
        throw std::runtime_error("subjects.cpp lacks the family " + family.toStdString());
    return *found;
}

class CalmTrial : public Trial {
public:
    CalmTrial(const QString& family, Job job, std::uint64_t seed = 1) : Trial(scenarioFor(family, job), seed) {
        isDisturbed = false;
        must(tryConnecting());
    }
};

TEST(CampaignJudge, SeesMotionThatNobodyAskedForOnEveryFamily) {
    for (const char* family : test::everyFamily()) {
        CalmTrial trial(family, Job::Drive);
        // The judge is told of a stop that the product is not.
        trial.task.onTick = [&] {
            trial.device->process().heartbeat();
            trial.permitMotion(false);
        };
        doJob(trial);
        EXPECT_THAT(trial.conclude().breaches, ElementsAre(Key(Check::Motion))) << family;
    }
}

TEST(CampaignJudge, SeesAWrongValueUnderAMendedChecksum) {
    CalmTrial trial("dgv", Job::Read);
    trial.forger = [](Bytes& reply) {
        constexpr std::size_t lastValueByte = 14;
        if (reply.size() > lastValueByte + 2 && reply[lastValueByte] == 100) {
            ++reply[lastValueByte];
            ++reply[reply.size() - 2];
        }
    };
    doJob(trial);
    EXPECT_THAT(trial.conclude().breaches, ElementsAre(Key(Check::WrongValue)));
}

TEST(CampaignJudge, SeesAJobThatIgnoresCancelAndALinkThatStaysDown) {
    CalmTrial deaf("gsd", Job::Drive);
    deaf.disturbances.schedule(Mishap::Cancel, 1s);
    deaf.endure(1s, [&] {
        deaf.device->clock().waitUntil([] { return false; }, 100s);
        return Result<>();
    });
    EXPECT_THAT(deaf.conclude().breaches[Check::Hang].toStdString(), HasSubstr("ignores Cancel"));

    CalmTrial mute("gsd", Job::Drive);
    mute.forger = [](Bytes& reply) { reply.back() = 0; };
    doJob(mute);
    EXPECT_THAT(mute.conclude().breaches[Check::Hang].toStdString(), HasSubstr("does not recover"));
}

TEST(CampaignJudge, SeesSettingsThatWereStoredAndAreGone) {
    CalmTrial trial("dsv", Job::Write);
    trial.task.onProgress = [&](std::size_t, std::size_t) { trial.simulated->inject("memory_loss"); };
    // Once the job has reported, the device forgets.
    trial.disturbances.onWait = [&, before = trial.disturbances.now()] {
        if (trial.disturbances.now() > before + 900ms)
            trial.simulated->inject("power_cycle");
    };
    doJob(trial);
    EXPECT_THAT(trial.conclude().breaches, testing::Contains(Key(Check::Loss)));
}

TEST(Campaign, TheSeedsThatFoundFaultsHold) {
    // A swap just before a write or a drive; a full journal; slow jobs that starved the polls; a late answer about a
    // node's identity; findings of a restore that outlived their mode; and a lost value that passed for a rounding.
    for (const std::uint64_t seed : {499U, 509U, 838U, 5446U, 5936U, 6393U, 8749U, 19109U, 21453U, 59053U, 85613U})
        EXPECT_THAT(runSeed(seed).breaches, testing::IsEmpty()) << seed;
}

/// Without the name of its temporary folder.
QStringList storyOf(std::uint64_t seed) {
    return runSeed(seed).story.replaceInStrings(QRegularExpression(QDir::tempPath() + "/[^/ ]+"), "FOLDER");
}

TEST(Campaign, ASeedAlwaysTellsTheSameStory) {
    for (const std::uint64_t seed : {4U, 52U, 70U})
        EXPECT_EQ(storyOf(seed), storyOf(seed));
}

} // namespace
} // namespace vb::campaign
