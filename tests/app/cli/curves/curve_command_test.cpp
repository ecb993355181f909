#include "core/formats/files.h"
#include "tests/app/valvectl.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class CurveCommand : public testing::Test {
protected:
    Outcome on(const QString& family, const QString& arguments) const {
        return valvectl(QString("curve %1 --json --device %2 --link sim:%3").arg(arguments, family, folder.path()));
    }
    static std::string pointsOf(const Outcome& outcome) {
        QStringList points;
        for (const auto& each : outcome.json()["curve"]["points"].toArray())
            points << QString("%1:%2").arg(each.toObject()["x"].toDouble()).arg(each.toObject()["y"].toDouble());
        return outcome.code == 0 ? points.join(' ').toStdString() : outcome.err;
    }

    QTemporaryDir folder;
};

TEST_F(CurveCommand, SetsMirrorsSavesAndImports) {
    const QString file = folder.filePath("curve.csv");
    EXPECT_EQ(pointsOf(on("4wrae", "set negative -20:0 -60:-40 -100:-100 --store")), "-20:0 -60:-40 -100:-100");
    EXPECT_EQ(pointsOf(on("4wrae", "mirror negative --dry-run --save " + file)), "20:0 60:40 100:100");
    EXPECT_EQ(pointsOf(on("4wrae", "show positive")), "25:0 100:100");
    EXPECT_TRUE(on("4wrae", "import positive " + file).json()["written"].toBool());
    EXPECT_EQ(pointsOf(on("4wrae", "show positive")), "20:0 60:40 100:100");
}

TEST_F(CurveCommand, AWarningNeedsYes) {
    const Outcome refused = on("cpos", "preset free progressive --on");
    EXPECT_EQ(refused.code, 2);
    EXPECT_THAT(refused.err, HasSubstr("Add --yes"));
    const Outcome done = on("cpos", "preset free progressive --on --yes");
    EXPECT_THAT(pointsOf(done), HasSubstr("50:25"));
    EXPECT_EQ(on("cpos", "list --assume start_setpoint=40").json()["curves"][0]["state"].toString(), "on");
}

TEST_F(CurveCommand, LinearisesOffline) {
    QByteArray csv = "Sollwert [%];Q [l/min]\n";
    for (int x = 0; x <= 100; x += 5)
        csv += QByteArray::number(x) + ';' + QByteArray::number(x * (x + 50) / 250.0).replace('.', ',') + '\n';
    must(writeFile(folder.filePath("flow.csv"), csv));
    const QString command = "curve linearise a " + folder.filePath("flow.csv") + " --device dsv --json";
    EXPECT_THAT(valvectl(command).err, HasSubstr("--measured-with"));
    const QJsonDocument json = valvectl(command + " --measured-with off").json();
    EXPECT_NEAR(json["linearisation"]["error_before"].toDouble(), 16.67, 0.01);
    EXPECT_LT(json["linearisation"]["error_after"].toDouble(1), 0.3);
    EXPECT_FALSE(json["written"].toBool(true));
}

TEST_F(CurveCommand, BadUsageNamesItsCause) {
    for (const auto& [arguments, cause] :
         std::map<QString, std::string>{{"list --device dgv", "has no curves"},
                                        {"bend a --device dsv", "one of these forms"},
                                        {"show c --device dsv", "Choose from: a, b"},
                                        {"show a --device dsv --assume control_mode=9", "present mode"},
                                        {"preset a linear --store --device dsv", "--link"},
                                        {"preset a linear --fit --device dsv", "does not go with"},
                                        {"set a 0:0 50:20 100:100 --device dsv", "Add --fit"}}) {
        const Outcome outcome = valvectl("curve " + arguments);
        EXPECT_EQ(outcome.code, 2);
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
}

} // namespace
} // namespace vb::test
