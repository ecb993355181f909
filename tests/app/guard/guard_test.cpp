
#include "tests/app/guard/served_master.h"
#include "tests/support/pty.h"

#include <QDir>

/// Real processes, really killed, frozen and starved, while they hold a valve open.
namespace vb::test {
namespace {

using testing::HasSubstr;

class Guarded : public ServedMaster {
protected:
    Guarded() { qputenv("GUARD_OF_TEST", marker()); }

    /// One that outlived its master would go on sending its stop, to a port that another test may have by then.
    static bool guardEnds() {
        for (int tries = 0; tries < 1000 && guard() != 0; ++tries)
            std::this_thread::sleep_for(20ms);
        return guard() == 0;
    }
    void TearDown() override { EXPECT_TRUE(guardEnds()); }

    /// Only a guard that this test has caused has its marker in the environment. 0 if there is none.
    static pid_t guard() {
        for (const QString& id : QDir("/proc").entryList({"[0-9]*"})) {
            const QList<QByteArray> words = contentOf("/proc/" + id + "/cmdline").split('\0');
            if (words.front().endsWith("/valve-guard") &&
                contentOf("/proc/" + id + "/environ").contains("GUARD_OF_TEST=" + marker()))
                return id.toInt();
        }
        return 0;
    }
    static QByteArray marker() { return QByteArray::number(getpid()) + '.'; }
    static QByteArray contentOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
};

TEST_F(Guarded, KillNineClosesTheValveAndFreesTheLock) {
    Valvectl drive(longDrive());
    ASSERT_TRUE(becomes(true));
    kill(drive.id(), SIGKILL);
    EXPECT_TRUE(becomes(false));
    const Outcome next = valvectl("drive --setpoint 60 --for 0.3 --allow-motion" + valve());
    EXPECT_EQ(next.code, 0) << next.err;
}

TEST_F(Guarded, ASuspendedProgramsValveClosesAndStaysClosedWhenItGoesOn) {

    Valvectl drive(longDrive());
    ASSERT_TRUE(becomes(true));
    kill(drive.id(), SIGSTOP);
    EXPECT_TRUE(becomes(false));
    kill(drive.id(), SIGCONT);
    const Outcome outcome = drive.finish();
    EXPECT_EQ(outcome.code, 3);
    EXPECT_THAT(outcome.err, HasSubstr("Control was released"));
    EXPECT_FALSE(isOpen());
}

TEST_F(Guarded, TheGuardOutlastsAnOutageOfTheMaster) {
    Valvectl drive(longDrive());
    ASSERT_TRUE(becomes(true));
    overloaded = true;
    kill(drive.id(), SIGKILL);
    std::this_thread::sleep_for(2s);
    EXPECT_TRUE(isOpen());
    overloaded = false;
    EXPECT_TRUE(becomes(false));
}

TEST_F(Guarded, WithoutItsGuardControlEnds) {
    Valvectl drive(longDrive());
    ASSERT_TRUE(becomes(true));
    const pid_t victim = guard();
    ASSERT_GT(victim, 0);
    kill(victim, SIGKILL);
    EXPECT_THAT(drive.finish().err, HasSubstr("its guard has ended"));
    EXPECT_FALSE(isOpen());
}

TEST_F(Guarded, AnOrderlyEndLeavesNoGuardBehind) {
    EXPECT_EQ(Valvectl("drive --setpoint 60 --for 0.2 --allow-motion" + valve()).finish().code, 0);
    // One that had not been dismissed would send its stop now.
    leaveOpen();
    EXPECT_TRUE(guardEnds());
    EXPECT_TRUE(isOpen());
}

TEST_F(Guarded, AFileSizeLimitFailsTheRecordingAndNotTheStop) {
    const QString path = folder.filePath("a.csv");
    const Outcome outcome =
        Valvectl("drive --setpoint 60 --for 2 --allow-motion --record " + path + valve(), "prlimit --fsize=100")
            .finish();
    EXPECT_EQ(outcome.code, 3);
    EXPECT_THAT(outcome.err, HasSubstr("Cannot write"));
    EXPECT_FALSE(isOpen());
    EXPECT_FALSE(QFile::exists(path));
}

TEST_F(Guarded, AHangUpStopsUnlessItWasToBeIgnored) {
    Valvectl plain(longDrive());
    ASSERT_TRUE(becomes(true));
    kill(plain.id(), SIGHUP);
    EXPECT_EQ(plain.finish().code, 3);
    EXPECT_FALSE(isOpen());

    Valvectl detached("drive --setpoint 60 --for 2 --allow-motion" + valve(), "nohup");
    ASSERT_TRUE(becomes(true));
    kill(detached.id(), SIGHUP);
    EXPECT_EQ(detached.finish().code, 0);
}

TEST_F(Guarded, OnUsbAFrozenProgramIsEndedSoThatTheStopGetsThrough) {
    const PtyBus cable;
    const Serving serving = must(Wiring::serve("ifm:" + cable.port(1).path(), *bench));
    Valvectl drive("drive --setpoint 60 --for 100 --allow-motion --device 4wrae --address 1 --link ifm:" +
                   cable.port(0).path());
    ASSERT_TRUE(becomes(true));
    kill(drive.id(), SIGSTOP);
    EXPECT_EQ(drive.finish().code, -1);
    EXPECT_TRUE(becomes(false));
    EXPECT_TRUE(guardEnds());
}

TEST_F(Guarded, AnUnconfirmedStopIsToldAndRepeatedUntilTheMasterIsBack) {
    Valvectl drive(longDrive());
    ASSERT_TRUE(becomes(true));
    overloaded = true;
    drive.awaitMessage("The stop is not confirmed");
    std::this_thread::sleep_for(7s);
    EXPECT_TRUE(isOpen());
    overloaded = false;
    const Outcome outcome = drive.finish();
    EXPECT_EQ(outcome.code, 3);
    EXPECT_THAT(outcome.err, HasSubstr("is confirmed now"));
    EXPECT_FALSE(isOpen());
}

} // namespace
} // namespace vb::test
