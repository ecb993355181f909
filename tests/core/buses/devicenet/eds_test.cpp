#include "core/buses/devicenet/eds/eds.h"
#include "core/formats/files.h"
#include "tests/support/bytes.h"

#include <QFileInfo>

#include <gmock/gmock.h>

#include <cmath>
#include <random>

namespace vb::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr auto edsSimulatedFile = SOURCE_DIR "/devices/eds/simulated-actuator.eds";

/// `body` starts on line 2.
Result<Eds> edsOf(const QString& body) {
    return parseEds("[Device] VendCode = 1; ProdCode = 2;\n" + body, "a.eds");
}

/// `kind` is descriptor, type and size; `values` starts with the minimum.
Parameter edsParameter(const QString& kind, const QString& values, const QString& more = {}, const QString& path = {}) {
    const QString body = QString(R"([Params] Param7 = 0,,"%1",%2,"Name","bar","Help",%3;)").arg(path, kind, values);
    return must(edsOf(body + more)).description.parameters.at(0).resolve({});
}

TEST(Eds, ReadsTheSimulatedActuator) {
    const Eds eds = must(readEds(edsSimulatedFile));
    EXPECT_EQ(eds.description.name, "Valvebench Simulated actuator");
    EXPECT_TRUE(eds.isDeviceNet);
    const std::vector<Parameter> all = eds.description.everyParameter();
    QStringList defaults;
    for (const Parameter& each : all)
        defaults << each.quantity.formatWithUnit(must(each.defaultValue));
    EXPECT_EQ(defaults.join('|'), "Close|2 s|0|1.5|0 %|V-101");
    EXPECT_THAT(all.at(4).address, ElementsAre(0x64, 1, 5));
    EXPECT_EQ(all.at(4).role, Role::Live);
    EXPECT_EQ(all.at(4).group, "Information");
    EXPECT_FALSE(all.at(4).writable);
}

TEST(Eds, CopesWithTheQuirksOfRealFiles) {
    const Eds eds = must(parseEds("$ \"comment\r[DEVICE]\r\nvendcode=0X1f;PRODCODE = 010; 1_Own = {1,{2,\"}\"}},3;\n"
                                  "VendName = \"A;$\" $ comment\n L\"\\\"B\\\"\";\n"
                                  "[io_info] PollInfo = 1,2,0b11; Input1 = 9; Input2 = 4,0; Output3 = 5;\x1A",
                                  "a.eds"));
    EXPECT_EQ(eds.vendorId, 31);
    EXPECT_EQ(eds.productCode, 10);
    EXPECT_EQ(eds.vendorName, "A;$\"B\"");
    EXPECT_EQ(eds.inputSize, 4U);
    EXPECT_EQ(eds.outputSize, 5U);
}

TEST(Eds, DamageIsNamedByItsLine) {
    const std::vector<std::pair<QString, std::string>> cases{
        {"MajRev = 1\nMinRev = 2;", "a.eds, line 2: MajRev does not end with a semicolon"},
        {"MajRev = 1\n2;", "line 2: field 1 of MajRev must be a number"},
        {"MajRev = nan;", "must be a number"},
        {"\nProdName = \"x;\n", "line 3: a text has no closing"},
        {"A = {1;", "braces"},
        {"[IO_Info] PollInfo = 1,3,0;", "Input3 is used but not defined"},
        {"[Params] Param1 = 0;", "too few fields"},
        {"[Params] Param1 = 0;\nParam1 = 0;", "line 3: Param1 is defined twice"},
        {"MajRev =\nMinRev =\n", "template"},
        {"[FileInfo]\nFileName=a.eds", "CANopen"},
        {"A = " + QString(2'000'001, ','), "more than 2000000 fields"},
    };
    for (const auto& [body, message] : cases)
        EXPECT_THAT(problem(edsOf(body)), HasSubstr(message));
    EXPECT_THAT(problem(parseEds("hello", "a.eds")), HasSubstr("not an EDS file"));
    EXPECT_THAT(problem(parseEds("[Device]", "a.eds")), HasSubstr("no VendCode"));
}

TEST(Eds, OnlyAnUnderstoodPathIsUsed) {
    const auto at = [](const QString& path) { return edsParameter("0,0xC6,1", "", {}, path); };
    EXPECT_THAT(at("").address, ElementsAre(15, 7, 1));
    EXPECT_THAT(at("21 01 03 24 02 30 04").address, ElementsAre(0x301, 2, 4));
    EXPECT_THAT(at("21 00 01 03 24 02 30 04").address, ElementsAre(0x301, 2, 4));
    EXPECT_EQ(at("20 03 24 01 30 01").role, Role::Link);
    for (const char* path : {"20 64 24 01", "20 64 24 01 30 01 28 01", "20 64 24 Param1 30 01", "20 64 24 01 31 00 01"})
        EXPECT_FALSE(at(path).readable || at(path).writable) << path;
}

TEST(Eds, TypesBoundTheLimits) {
    EXPECT_EQ(edsParameter("0,0xC1,1", "0,255").quantity.rangeText(), "0 to 1 bar");
    EXPECT_EQ(edsParameter("0,3,2", "0x8000,99999").quantity.rangeText(), "-32768 to 32767 bar");
    EXPECT_EQ(edsParameter("0,0xCA,4", "-2,1e3").quantity.min, floatBits(-2));
    EXPECT_EQ(edsParameter("0,0xD0,1", "0,300").quantity.length, 300);
    EXPECT_FALSE(edsParameter("0,0xC6,1", "1,5,9").defaultValue);
    EXPECT_FALSE(edsParameter("0,0xC6,1", "5,1").writable);
    for (const char* kind : {"0,0xC9,8", "0,0xC7,4"}) {
        EXPECT_EQ(edsParameter(kind, "").quantity.encoding, Quantity::Encoding::Octets);
        EXPECT_FALSE(edsParameter(kind, "").writable);
    }
}

TEST(Eds, NamesValuesInBothStylesAndBits) {
    EXPECT_EQ(edsParameter("2,0xC6,1", "1,5", R"(Enum7 = 1,"A",5,"A",6,"B";)").quantity.rangeText(),
              "1 = A; 5 = A (5)");
    EXPECT_EQ(edsParameter("2,0xC6,1", "4,6", R"([EnumPar] Param7 = "A","","C";)").quantity.rangeText(),
              "4 = A; 6 = C");
    EXPECT_FALSE(edsParameter("0,0xC6,1", "", R"(Enum7 = 0,"Off";)").quantity.isEnumeration());
    EXPECT_THAT(edsParameter("2,0xD1,1", "", R"(Enum7 = 3,"Hot",8,"None";)").quantity.bitNames,
                ElementsAre(Named{3, "Hot"}));
}

TEST(Eds, ScalesOnlyByUsableConstants) {
    EXPECT_EQ(edsParameter("0x04,0xC7,2", ",,,3,4,2,10").quantity.formatWithUnit(2), "18 bar");
    EXPECT_EQ(edsParameter("0x44,0xC7,2", ",,,1,1,1,0,,,,,2").quantity.formatWithUnit(125), "1.25 bar");
    EXPECT_EQ(edsParameter("0x00,0xC7,2", ",,,3,4,2,10").quantity.formatWithUnit(2), "2 bar");
    for (const char* values : {",,,1,0,1,0", ",,,0,1,1,0", ",,,1e300,1,1e300,0", ",,,1,10,1,0,0,3,0,0"}) {
        const Parameter parameter = edsParameter("0x0C,0xC7,2", values);
        EXPECT_EQ(parameter.quantity.formatWithUnit(2), "2");
        EXPECT_THAT(parameter.assumed.toStdString(), HasSubstr("raw value"));
    }
}

TEST(Eds, RandomDamageGivesAnErrorOrUsableParameters) {
    const QString good = decodeText(must(readFile(edsSimulatedFile, edsSizeLimit)));
    std::minstd_rand random(1);
    for (int round = 0; round < 1000; ++round) {
        QString text = good;
        for (int hit = 0; hit < 3; ++hit)
            text[static_cast<qsizetype>(random() % static_cast<std::size_t>(text.size()))] =
                QChar::fromLatin1("09-\"\n\\{,;$"[random() % 10]);
        const auto eds = parseEds(text, "a.eds");
        if (!eds)
            continue;
        for (const Parameter& each : eds->description.everyParameter())
            ASSERT_TRUE(each.address.size() == 3 && std::isfinite(each.quantity.toEngineering(1)));
    }
}

TEST(Eds, EverySampleOpensWithItsIdentityAndParameters) {
    const QString folder = SOURCE_DIR "/../shared/samples/eds/";
    if (!QFileInfo::exists(folder))
        GTEST_SKIP() << "The vendors' sample files are not beside this checkout.";
    const QStringList rows = decodeText(must(readFile(folder + "SOURCES.tsv", 1 << 20))).trimmed().split('\n').mid(1);
    ASSERT_FALSE(rows.isEmpty());
    for (const QString& row : rows) {
        const QStringList cells = row.split('\t');
        SCOPED_TRACE(cells[0].toStdString());
        if (cells[2].isEmpty()) {
            EXPECT_THAT(problem(readEds(folder + cells[0])), HasSubstr("is a template"));
            continue;
        }
        const Eds eds = must(readEds(folder + cells[0]));
        EXPECT_EQ(eds.isDeviceNet, cells[1] == "DeviceNet");
        EXPECT_EQ(eds.vendorId, cells[2].toInt());
        EXPECT_EQ(eds.productCode, cells[3].toInt());
        EXPECT_EQ(eds.parameterCount, cells[4].toInt());
        EXPECT_EQ(std::ssize(eds.description.resolve()->parameters), eds.parameterCount);
    }
}

} // namespace
} // namespace vb::test
