#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/sets/offline.h"
#include "tests/core/sets/set_rig.h"
#include "tests/support/families.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

Result<DescribedSet> dsvSet(const QByteArray& bytes, const QString& name) {
    return parseSetFile(decodeText(bytes), name).and_then([](const SetFile& file) {
        return describeSet(file, allFamilies(), "dsv");
    });
}

QString shown(const ParameterSet& set, const QString& key) {
    return set.layout->parameter(key)->quantity.formatWithUnit(set.values.at(key));
}

TEST(SetFiles, SpreadsheetsReadLikeACleanFile) {
    const Values clean =
        must(dsvSet("key,value,unit\ncontrol_mode,4,\nimin_a,450,mA\np_positive,12.5,\n", "a.csv")).set.values;
    ASSERT_EQ(clean.size(), 3U);
    const QString german =
        "Presse "
        "Süd;;\r\n\r\nUnit;VALUE;Key;Wer\r\n;4;Control_Mode;Müller\r\nA;0,45;imin_a;\r\n;;;\r\n;12,5;p_positive;\r\n";
    const std::vector<QByteArray> forms{
        german.toUtf8(),
        "\xEF\xBB\xBF" + german.toUtf8(),
        german.toLatin1(),
        "sep=;\r\n" + german.toUtf8(),
        QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(german).replace(';', '\t')),
        QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom)(german),
        "key,value\rcontrol_mode,4\r@22:107,\"0,45 A\"\rp_positive,\"12,5\"",
        "key|x\n" + QByteArray("key\tvalue\ncontrol_mode\t4\nimin_a\t450\u00A0000 µA\np_positive\t1.25E+01\n")};
    for (const QByteArray& form : forms)
        EXPECT_EQ(must(dsvSet(form, "a.csv")).set.values, clean) << form.toStdString();
}

TEST(SetFiles, ATypographicMinusIsAMinus) {
    const auto set = [](const QString& text) {
        return must(describeSet(must(parseSetFile(text, "a.csv")), allFamilies(), "dgv")).set;
    };
    EXPECT_EQ(set("key;value\ntable4_position;\u221212,5").values, set("key,value\ntable4_position,-12.5").values);
    EXPECT_LT(set("key;value\ntable4_position;\u221212,5").values.at("table4_position"), 0);
}

TEST(SetFiles, TheLocaleNeverChangesAValue) {
    const ParameterSet set = must(dsvSet("key;value\ncontrol_mode;4\np_positive;12,3\nimax_a;1,250 A", "a.csv")).set;
    EXPECT_EQ(shown(set, "p_positive"), "12.3");
    EXPECT_NEAR(shown(set, "imax_a").chopped(3).toDouble(), 1250, 1);
    const QString english = setAsToml(set) + setAsCsv(set);
    QLocale::setDefault(QLocale(QLocale::German));
    const QString german = setAsToml(set) + setAsCsv(set);
    QLocale::setDefault(QLocale::c());
    EXPECT_EQ(german, english);
    const Quantity& gain = set.layout->parameter("p_positive")->quantity;
    EXPECT_EQ(must(gain.parse("12,3")), must(gain.parse("12.3")));
    EXPECT_THAT(problem(dsvSet("key;value\nimax_a;1,250", "a.csv")),
                AllOf(HasSubstr("line 2"), HasSubstr("imax_a"), HasSubstr("1,250")));
}

TEST(SetFiles, EveryErrorIsNamedWithItsLineInOneMessage) {
    const std::string csv = problem(
        dsvSet("key,value,unit\nimin_a,4,bar\nimin_b,100,mA\nimin_b,110,mA\nimax_q,1,\nimax_a,99999,mA\n", "a.csv"));
    const std::string toml = problem(
        dsvSet("[parameters]\nimin_a = \"4 bar\"\nimin_b = 100\nimin_b = 110\nimax_q = 1\nimax_a = 99999\n", "a.toml"));
    for (const std::string& message : {csv, toml})
        EXPECT_THAT(message,
                    AllOf(HasSubstr("line 2: imin_a: The unit is mA"), HasSubstr("line 4: imin_b is given twice"),
                          HasSubstr("line 5: There is no parameter \"imax_q\""), HasSubstr("line 6: imax_a"),
                          HasSubstr("out of range")));
    EXPECT_THAT(problem(dsvSet("version = 1\nfamily = \"dgv\"\n[parameters]\ntable4_position = 1", "a.toml")),
                HasSubstr("line 2: The set is for the family dgv"));
    EXPECT_THAT(problem(dsvSet("version = 2\n[parameters]\nimin_a = 100", "a.toml")), HasSubstr("Update Valvebench"));
    EXPECT_THAT(problem(dsvSet("key,value\nimin_a,0,45\n", "a.csv")), HasSubstr("line 2"));
    EXPECT_THAT(problem(dsvSet("key,value\ncontrol_mode,four\np_positive,1\n", "a.csv")),
                testing::Not(HasSubstr("p_positive")));
    EXPECT_THAT(problem(dsvSet("", "a.toml")), HasSubstr("holds no parameters"));
}

TEST(SetFiles, ExportedTextNeverBecomesAFormula) {
    ParameterSet set = must(newSet(*must(findFamily("4wrae")), {})).set;
    set.note = "@SUM(A1)\nsecond line";
    set.values["application_tag"] = internText("=1+1");
    const QString csv = setAsCsv(set);
    EXPECT_THAT(csv.toStdString(), AllOf(HasSubstr("'=1+1"), HasSubstr("'@SUM")));
    const ParameterSet back = must(describeSet(must(parseSetFile(csv, "a.csv")), allFamilies())).set;
    EXPECT_EQ(back.values, set.values);
    EXPECT_EQ(back.note, set.note);
}

TEST(SetFiles, Version1OpensWhole) {
    for (const char* name : {"set-v1.toml", "set-v1.csv"}) {
        const ParameterSet set =
            must(describeSet(must(readSetFile(SOURCE_DIR "/tests/fixtures/" + QString(name))), allFamilies())).set;
        EXPECT_EQ(set.note, "Press 3, after tuning");
        EXPECT_EQ(shown(set, "imin_a"), "450 mA");
        EXPECT_EQ(shown(set, "p_positive"), "7.5");
        EXPECT_GT(set.values.size(), 40U);
    }
}

TEST(OfflineSets, TheyHaveTheSameChecksAndFollowTheirMode) {
    OfflineDevice device(must(newSet(*must(findFamily("dsv")), {})), "new");
    const auto write = [&](const std::vector<Assignment>& assignments) {
        return planWrites(device, assignments, {}).and_then([&](const WritePlan& plan) {
            return applyWrites(device, plan, {}).outcome;
        });
    };
    EXPECT_THAT(problem(write({{"imin_a", "5000"}})), HasSubstr("out of range"));
    EXPECT_THAT(problem(write({{"imin_a", "900"}, {"imax_a", "800"}})), HasSubstr("imax_a"));
    EXPECT_THAT(problem(write({{"p_positive", "7.5"}})), HasSubstr("present mode"));
    must(write({{"control_mode", "4"}, {"p_positive", "7.5"}}));
    const SetRig rig("dsv");
    must(rig.restore(device.set()).outcome);
    EXPECT_EQ(shown(rig.read(), "p_positive"), "7.5");
}

TEST(OfflineSets, TheDefaultsOfEveryFamilyCanBeWritten) {
    for (const char* family : selfDescribedFamilies())
        EXPECT_EQ(problem(SetRig(family, "amplifier").restore(must(newSet(*must(findFamily(family)), {})).set).outcome),
                  "")
            << family;
}

TEST(OfflineSets, CopiedValuesAreChecked) {
    const DescribedSet into = must(dsvSet("key,value\nimin_a,100\nimax_a,200", "a.csv"));
    const ParameterSet from = must(dsvSet("key,value\nimin_a,600\nimax_a,900", "b.csv")).set;
    EXPECT_THAT(problem(copyValues(from, {"imin_a"}, into.set, *into.description)), HasSubstr("Change both together"));
    EXPECT_EQ(must(copyValues(from, {"imin_a", "imax_a"}, into.set, *into.description)).values, from.values);
}

} // namespace
} // namespace vb::test
