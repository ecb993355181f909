#include "core/buses/profibus/gsd/gsd_station.h"
#include "core/formats/files.h"
#include "tests/support/bytes.h"

#include <QFileInfo>
#include <QStringEncoder>

#include <gmock/gmock.h>

#include <random>

namespace vb::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Result<Gsd> gsdOf(const QString& body) {
    return parseGsd("#Profibus_DP\nIdent_Number = 0x1234\n" + body, "a.gsd");
}

GsdStation stationOf(const QString& body, const QStringList& slots = {}, const Bytes& reported = {}) {
    return must(GsdStation::assemble(std::make_shared<const Gsd>(must(gsdOf(body))), slots, reported));
}

TEST(Gsd, CopesWithTheQuirksOfRealFiles) {
    const Gsd gsd = must(parseGsd("loose text\r\n # profibus_dp ; marker\r\n"
                                  "IDENT_NUMBER=0X00bb\r\n12M_supp = 1\r\nSlave_Family=3@text\r\nUnknown(3) = \"x\r\n"
                                  "Vendor_Name = \"A;B\" ; a comment ending in \\\r\n"
                                  "Model_Name = \"Long \\\r\nname\"\r\n"
                                  "Module=\"m\"0x10, \\ ; more follows\r\n\t024\r\n7\r\nEndmodule",
                                  "a.gsd"));
    EXPECT_EQ(gsd.ident, 0xBB);
    EXPECT_EQ(gsd.vendor, "A;B");
    EXPECT_EQ(gsd.model, "Long name");
    EXPECT_THAT(gsd.modules.at(0).config, ElementsAre(0x10, 24));
    EXPECT_EQ(gsd.modules.at(0).reference, 7);
}

TEST(Gsd, ReadsAnyUsualEncoding) {
    const QString text = "Müller – 5 €";
    EXPECT_EQ(decodeText(text.toUtf8()), text);
    EXPECT_EQ(decodeText("M\xFCller \x96 5 \x80"), text);
    for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE})
        EXPECT_EQ(decodeText(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom).encode(text)), text);
}

TEST(Gsd, DamageIsNamedByItsLine) {
    EXPECT_THAT(problem(gsdOf("\nModule = \"m\" 0x1FF\nEndModule")),
                HasSubstr("a.gsd, line 4: a number from 0 to 255"));
    EXPECT_THAT(problem(gsdOf("Module = \"m\" 1\nModule = \"n\" 2\nEndModule")),
                HasSubstr("line 3: this block has no EndModule"));
    EXPECT_THAT(problem(gsdOf("Module = \"m 1\nEndModule")), HasSubstr("line 3: a text in quotation marks"));
    EXPECT_THAT(problem(gsdOf("Ext_User_Prm_Data_Ref(0) = 9")),
                HasSubstr("line 3: parameter 9 is used but not defined"));
    EXPECT_THAT(problem(parseGsd("hello", "a.gsd")), HasSubstr("not a GSD file"));
}

TEST(Gsd, BitDefaultsAloneMakeTheStartUpBytes) {
    const GsdStation station =
        stationOf("ExtUserPrmData=1 \"a\"\nBit(3) 1 0-1\nEndExtUserPrmData\n"
                  "ExtUserPrmData=2 \"b\"\nBitArea(4-6) 5 0-7\nEndExtUserPrmData\n"
                  "Ext_User_Prm_Data_Ref(1)=1\nExt_User_Prm_Data_Ref(1)=2\nModule=\"m\" 0x10\nEndModule");
    EXPECT_EQ(station.userParameters({}), hex("00 58"));
    EXPECT_EQ(station.userParameters({{"a", 0}, {"b", 2}}), hex("00 20"));
}

TEST(Gsd, TheOldParameterStyleCountsOnlyWithoutTheNew) {
    const QString old = "User_Prm_Data_Len=3\nUser_Prm_Data=1,2\nModule=\"m\" 0x10\nEndModule\n";
    EXPECT_EQ(stationOf(old).userParameters({}), hex("01 02 00"));
    EXPECT_EQ(stationOf(old + "Ext_User_Prm_Data_Const(0)=9").userParameters({}), hex("09"));
}

TEST(Gsd, ModulesBringTheirBytesInOrderAfterAMandatorySlot) {
    const QString body = "Modular_Station=1\nMax_Module=4\nExt_User_Prm_Data_Const(0)=0xAA\n"
                         "ExtUserPrmData=1 \"Limit\"\nSigned16 -2 -27648-27648\nEndExtUserPrmData\n"
                         "Module=\"Head\" 0x00\n1\nEndModule\n"
                         "Module=\"In\" 0x51\n2\nExt_Module_Prm_Data_Len=3\nExt_User_Prm_Data_Ref(1)=1\nEndModule\n"
                         "SlotDefinition\nSlot(1)=\"head\" 1 1-1\nEndSlotDefinition";
    const GsdStation station = stationOf(body, {"in", "2"});
    EXPECT_EQ(station.config(), hex("00 51 51"));
    EXPECT_EQ(station.userParameters({{"slot3_limit", 258}}), hex("AA 00 FF FE 00 01 02"));
    EXPECT_EQ(station.describe().signals.size(), 4);
    EXPECT_EQ(stationOf(body, {}, hex("00 51")).modules().size(), 2);
}

TEST(Gsd, DiagnosisIsToldInTheFilesWords) {
    const GsdStation station =
        stationOf("Unit_Diag_Bit(9)=\"Hot\"\nUnit_Diag_Area=0-2\nValue(5)=\"Five\"\nUnit_Diag_Area_End\n"
                  "Channel_Diag(17)=\"Leak\"\nModule=\"m\" 0x10\nEndModule");
    const Bytes blocks = hex("03 05 02 81 42 31 81 42 26");
    QStringList texts;
    for (const profibus::DiagnosisBlock& block : profibus::splitDiagnosis(blocks))
        texts << station.explain(block);
    EXPECT_THAT(texts, ElementsAre("Hot", "Five", "Module 1, channel 2: Leak", "Module 1, channel 2: wire break"));
}

TEST(Gsd, RandomDamageGivesAnErrorOrAUsableStation) {
    const QString good = decodeText(must(readFile(":/devices/gsd/simulated-io.gsd", gsdSizeLimit)));
    std::minstd_rand random(1);
    int refused = 0;
    for (int round = 0; round < 3000; ++round) {
        QString text = good;
        for (int hit = 0; hit < 3; ++hit)
            text[static_cast<qsizetype>(random() % static_cast<std::size_t>(text.size()))] =
                QChar::fromLatin1("0 9-\"\n\\(,x"[random() % 10]);
        const auto station = parseGsd(text, "a.gsd").and_then([](Gsd gsd) {
            return GsdStation::assemble(std::make_shared<const Gsd>(std::move(gsd)), {"1", "3"}, {});
        });
        refused += station ? 0 : 1;
        ASSERT_TRUE(!station || (station->userParameters({}).size() <= 237 && station->describe().resolve()));
    }
    EXPECT_GT(refused, 500);
}

TEST(Gsd, EverySampleOpensWithItsIdentAndModules) {
    const QString folder = SOURCE_DIR "/../shared/samples/gsd/";
    if (!QFileInfo::exists(folder))
        GTEST_SKIP() << "The vendors' sample files are not beside this checkout.";
    const QStringList rows = decodeText(must(readFile(folder + "SOURCES.tsv", 1 << 20))).trimmed().split('\n').mid(1);
    ASSERT_FALSE(rows.isEmpty());
    for (const QString& row : rows) {
        const QStringList cells = row.split('\t');
        SCOPED_TRACE(cells[0].toStdString());
        const auto gsd = std::make_shared<const Gsd>(must(readGsd(folder + cells[0])));
        EXPECT_EQ(gsd->ident, cells[1].toInt(nullptr, 16));
        EXPECT_EQ(gsd->modules.size(), cells[2].toInt());
        for (std::size_t module = 1; module <= gsd->modules.size(); ++module)
            ASSERT_EQ(problem(GsdStation::assemble(gsd, {QString("#%1").arg(module)}, {})), "") << module;
    }
}

} // namespace
} // namespace vb::test
