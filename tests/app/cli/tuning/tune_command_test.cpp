#include "tests/app/valvectl.h"

#include <QFile>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <cmath>
#include <csignal>

namespace vb::test {
namespace {

using testing::HasSubstr;

class TuneCommand : public testing::Test {
protected:
    QString on(int address) const {
        return QString(" --link sim:%1 --device dsv --address %2").arg(folder.path()).arg(address);
    }
    Outcome analyze(const QString& text) const {
        QFile file(folder.filePath("step.csv"));
        file.open(QIODevice::WriteOnly);
        file.write(text.toUtf8());
        file.close();
        return valvectl("analyze step --json " + file.fileName());
    }
    double get(const QString& key, int address) const {
        return valvectl("get --json " + key + on(address)).json()["parameters"][0]["value"].toDouble();
    }
    static void expectRefused(const Outcome& outcome, const char* text) {
        EXPECT_EQ(outcome.code, 2);
        EXPECT_TRUE(outcome.hasNoResult()) << outcome.out;
        EXPECT_THAT(outcome.err, HasSubstr(text));
    }

    QTemporaryDir folder;
};

TEST_F(TuneCommand, AnalyzesALagInAnyUsualSpelling) {
    QString plain = "time,setpoint,actual\n";
    QString german = "Messung 3\r\n\r\nActual [mV];Time [ms];Setpoint [V];Note\r\n";
    for (int ms = 0; ms < 1500; ms += 2) {
        const double actual = ms < 100 ? 0 : -std::expm1((100 - ms) / 100.0);
        plain += QString("%1,%2,%3\n").arg(ms / 1000.0).arg(ms < 100 ? 0 : 1).arg(actual, 0, 'f', 5);
        german +=
            QString("%3;%1;%2;ok\r\n").arg(ms).arg(ms < 100 ? 0 : 1).arg(1000 * actual, 0, 'f', 2).replace('.', ',');
    }
    for (const QString& text : {plain, german}) {
        const Outcome outcome = analyze(text);
        ASSERT_EQ(outcome.code, 0) << outcome.err;
        const QJsonValue step = outcome.json()["steps"][0];
        EXPECT_NEAR(step["rise_time"].toDouble(), 0.1 * std::log(9), 0.001);
        EXPECT_NEAR(step["settling_time"].toDouble(), 0.1 * std::log(50), 0.001);
        EXPECT_NEAR(step["overshoot"].toDouble(-1), 0, 0.01);
        EXPECT_NEAR(step["steady_error"].toDouble(-1), 0, 0.001);
    }
}

TEST_F(TuneCommand, SaysWhatIsWrongWithAFile) {
    expectRefused(analyze("time,setpoint,actual\n0,1,1\n1,1,1\n2,1,1\n3,1,1\n4,1,1\n5,1,1\n6,1,1\n"), "no step");
    expectRefused(analyze("time,setpoint\n0,1\n1,2\n"), "no column \"actual\"");
    expectRefused(analyze("setpoint,actual\n0,1\n1,2\n"), "column time");
    expectRefused(analyze("time,setpoint,actual\n0,1,1\n2,1,1\n1,1,1\n"), "line 4: The time goes backwards");
    expectRefused(analyze("time,setpoint,actual,Actual\n0,1,1,2\n"), "two columns");
}

TEST_F(TuneCommand, RefusesBadUsageBeforeAnythingMoves) {
    expectRefused(valvectl("tune step --from 10 --to 20" + on(6)), "--allow-motion");
    expectRefused(valvectl("tune step --to 20 --allow-motion" + on(6)), "--from is missing");
    expectRefused(valvectl("tune step --from 0 --to 120 --allow-motion" + on(6)), "Set value");
    expectRefused(valvectl("tune pid --from 0 --to 20 --allow-motion" + on(6)), "no control loop");
    expectRefused(valvectl("tune dither --from 1 --to 5 --allow-motion --device dma22 --link sim:" + folder.path()),
                  "non-volatile");
}

TEST_F(TuneCommand, ProposesAppliesAndRecords) {
    const QString file = folder.filePath("after.csv");
    const Outcome outcome =
        valvectl("tune pid --from 80 --to 100 --apply --allow-motion --json --record " + file + on(8));
    ASSERT_LE(outcome.code, 1) << outcome.err;
    const QJsonDocument json = outcome.json();
    ASSERT_EQ(json["steps_after"].toArray().size(), 2) << outcome.out;
    // On a busy computer the second run may be judged worse. The device must hold what was said either way.
    EXPECT_EQ(json["applied"].toBool(), outcome.code == 0);
    const QJsonValue change = json["proposal"][0];
    EXPECT_EQ(get(change["key"].toString(), 8) == change["value"].toDouble(), json["applied"].toBool());
    EXPECT_NEAR(valvectl("analyze step --json " + file).json()["steps"][0]["rise_time"].toDouble(),
                json["steps_after"][0]["rise_time"].toDouble(), 0.002);
}

TEST_F(TuneCommand, MeasuresWithAnotherDevicesSensor) {
    const Outcome outcome = valvectl(
        "tune step --from 0 --to 20 --hold 0.3 --sensor dsv:7 --min 119.99 --max 120.01 --allow-motion" + on(6));
    EXPECT_EQ(outcome.code, 3);
    EXPECT_THAT(outcome.err, HasSubstr("mm, which is beyond its limit"));
}

TEST_F(TuneCommand, MeasuresWithAnotherModuleOfTheSameNode) {
    const Outcome outcome = valvectl("tune generate --from 0 --to 1 --period 0.3 --device dma22 --module 3 --sensor "
                                     "dma22:10:2 --allow-motion --json --link sim:" +
                                     folder.path());
    ASSERT_EQ(outcome.code, 0) << outcome.err;
    EXPECT_GT(outcome.json()["samples"].toInt(), 0);
}

TEST_F(TuneCommand, CtrlCStopsASweepAndPutsTheDitherBack) {
    const double original = get("dither_amplitude", 6);
    Valvectl sweep("tune dither --from 10 --to 70 --period 2 --amplitudes \"30 60 90 120\" --allow-motion" + on(6));
    sweep.awaitMessage("Trial 2 of");
    kill(sweep.id(), SIGINT);
    const Outcome outcome = sweep.finish();
    EXPECT_EQ(outcome.code, 3);
    EXPECT_THAT(outcome.err, HasSubstr("were put back"));
    EXPECT_EQ(get("dither_amplitude", 6), original);
}

} // namespace
} // namespace vb::test
