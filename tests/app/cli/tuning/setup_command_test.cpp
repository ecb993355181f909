#include "tests/app/valvectl.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class SetupCommand : public testing::Test {
protected:
    QString onBench(const QString& arguments) const {
        return arguments + " --json --device dsv --link sim:" + folder.path();
    }
    Outcome typing(const QString& arguments, const QByteArray& lines) const {
        Valvectl run(onBench(arguments));
        run.typeAndEnd(lines);
        return run.finish();
    }
    double value(const QString& key) const {
        return valvectl(onBench("get " + key)).json()["parameters"][0]["value"].toDouble();
    }

    QTemporaryDir folder;
};

TEST_F(SetupCommand, TypedLinesFindTheCurrents) {
    const Outcome outcome = typing("setup currents --max-current 1000 --apply --store --allow-motion",
                                   "+5\n+5\nwhat\n+5\n+5\n+4\nok\n+5\n+5\n-\nok\nskip\n");
    ASSERT_EQ(outcome.code, 0) << outcome.err;
    EXPECT_NEAR(value("imin_a"), 240, 8);
    EXPECT_NEAR(value("imax_a"), 330, 8);
    EXPECT_EQ(outcome.json()["recommended"].toArray().size(), 2);
}

TEST_F(SetupCommand, InputThatEndsStopsTheValveAndChangesNothing) {
    const double before = value("imin_a");
    const Outcome outcome = typing("setup currents --apply --allow-motion", "+5\n");
    EXPECT_EQ(outcome.code, 3);
    EXPECT_THAT(outcome.err, HasSubstr("input ended"));
    EXPECT_EQ(value("imin_a"), before);
    EXPECT_EQ(typing("setup currents", "").code, 2);
}

TEST_F(SetupCommand, TheSignalFlowShowsARampThatIsOff) {
    const auto isRampActive = [&] {
        for (const QJsonValue stage : valvectl(onBench("signal-flow")).json()["stages"].toArray())
            if (stage["parameters"].toArray().contains("ramp_a_up"))
                return stage["active"].toBool();
        throw std::runtime_error("no stage has the ramps");
    };
    valvectl(onBench("set ramp_type=0 ramp_a_up=2"));
    EXPECT_FALSE(isRampActive());
    valvectl(onBench("set ramp_type=3"));
    EXPECT_TRUE(isRampActive());
    EXPECT_THAT(valvectl("signal-flow --device dma22").out, HasSubstr("-> "));
}

} // namespace
} // namespace vb::test
