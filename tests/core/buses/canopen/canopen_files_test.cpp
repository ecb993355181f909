#include "core/buses/canopen/files/file_description.h"
#include "core/formats/files.h"
#include "core/sets/offline.h"
#include "tests/support/canopen_rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

TEST(CanOpenFiles, EverySampleOpensWithItsFiguresAndCanBeSimulated) {
    const QString folder = SOURCE_DIR "/../shared/samples/canopen/";
    const auto list = readFile(folder + "SOURCES.tsv", 1 << 20);
    if (!list)
        GTEST_SKIP() << "The samples are not beside the checkout.";
    for (const QString& row : QString::fromUtf8(*list).split('\n', Qt::SkipEmptyParts).mid(1)) {
        const QStringList cells = row.split('\t');
        SCOPED_TRACE(cells[0].toStdString());
        const FileSummary summary = must(canopen::deviceFiles().inspect(folder + cells[0]));
        for (qsizetype column = 4;
             const char* key : {"vendor_id", "product_code", "device_type", "objects", "sub_objects"}) {
            const QString& cell = cells[column++];
            EXPECT_EQ(summary.facts[key].toInteger(-1), cell.isEmpty() ? -1 : cell.toLongLong(nullptr, 0)) << key;
        }
        const CanOpenRig rig(folder + cells[0], "canopen");
        const DevicePtr device =
            must(rig.tryConnect("canopen", {.address = CanOpenRig::node, .descriptionFile = folder + cells[0]}))
                .front();
        EXPECT_EQ(device->layout()->parameters.size(), summary.description->parameters.size());
        if (!cells[0].endsWith(".dcf"))
            continue;
        const auto set = readSetFile(folder + cells[0], allFamilies()).and_then([](const SetFile& file) {
            return describeSet(file, allFamilies());
        });
        EXPECT_THAT(problem(set), testing::AnyOf("", testing::HasSubstr("holds no parameters")));
    }
}

TEST(CanOpenFiles, NumbersTakeTheNodeIdInEveryFormAndALeadingZeroIsOctal) {
    for (const char* text : {"0x600+$NODEID", "$NodeID + 0x600", "$NODEID+1536", "03005"})
        EXPECT_EQ(canopen::fileNumber(text, 5), 0x605) << text;
    for (const char* text : {"", "-", "08", "1+", "0x"})
        EXPECT_EQ(canopen::fileNumber(text, 5), std::nullopt) << text;
}

TEST(CanOpenFiles, ADcfIsAParameterSetWithoutItsIdentifiers) {
    const ParameterSet set =
        must(describeSet(must(readSetFile(SOURCE_DIR "/tests/fixtures/counterpart.dcf", allFamilies())), allFamilies()))
            .set;
    EXPECT_EQ(set.family, "canopen");
    EXPECT_EQ(set.values, (Values{{"gain", 0450}, {"trim", -5}, {"label", internText("Clamp cylinder, left side")}}));
    EXPECT_EQ(set.leftOut, QStringList{"emcy_identifier"});
    EXPECT_EQ(set.layout->parameter("emcy_identifier")->defaultValue, 0x85);
    EXPECT_EQ(must(set.layout->lookUp("@0x2000"))->quantity.highest(), 65535);
}

TEST(CanOpenFiles, AnXddGivesTypesDirectlyOrByReference) {
    const auto layout = must(canopen::deviceFiles().inspect(SOURCE_DIR "/tests/fuzz/inputs/canopen_file/plain.xdd"))
                            .description->resolve();
    EXPECT_EQ(layout->parameter("trim")->quantity.rangeText(), "-10 to 10");
    EXPECT_EQ(layout->parameter("pair_second")->addressText(), "@0x2001:10");
}

TEST(CanOpenFiles, ErrorsNameTheirLine) {
    for (const auto& [text, message] : std::vector<std::pair<QByteArray, std::string>>{
             {"[2000]\nDataType=six\n", "a.eds, line 2: \"six\""},
             {"[2000]\r\nDataType=6\r\nAccessType=maybe", "line 3: \"maybe\""},
             {"[2000]\nDataType 6\n", "line 2: a line of the form"},
             {"[2000]\nDataType=6\n\n[2000]\nDataType=5", "line 4: this object is described in line 1"},
             {"$ comment\n[File]\n", "line 1: this is an EDS file for DeviceNet"},
             {"<a>\n<CANopenObject index='G'/></a>", "line 2: the object's index"},
             {"[FileInfo]\n", "describes no CANopen objects"}})
        EXPECT_THAT(problem(canopen::parseDeviceFile(text, "a.eds")), testing::HasSubstr(message));
}

} // namespace
} // namespace vb::test
