#include "app/wiring/families.h"
#include "core/buses/iolink/iodd/iodd_library.h"
#include "core/formats/archive.h"
#include "core/formats/files.h"
#include "tests/support/iolink_rig.h"

#include <QFileInfo>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

constexpr auto ownIodd = SOURCE_DIR "/devices/iodd/simulated-sensor.xml";
constexpr auto sampleIodds = SOURCE_DIR "/../shared/samples/iodd/";

class IoddDevice : public testing::Test {
protected:
    QString variantOfOwn(const char* from, const char* to) const {
        must(writeFile(rig.folder.filePath("a.xml"), must(readFile(ownIodd, ioddSizeLimit)).replace(from, to)));
        return rig.folder.filePath("a.xml");
    }
    DevicePtr connect() const {
        return must(rig.tryConnect("iodd", {.address = 2, .descriptionFile = ownIodd})).front();
    }

    IoLinkRig rig;
};

TEST_F(IoddDevice, MenusAndScalingFollowTheirConditionsAndTheRole) {
    const DevicePtr sensor = connect();
    EXPECT_EQ(sensor->layout()->parameter("switch_1")->group, "Parameters/Switch");
    must(rig.set(sensor, {"switch_1=1450 psi", "unit=psi", "filter=250 ms"}).outcome);
    EXPECT_EQ(sensor->layout()->signal("in1")->quantity.unit, "psi");
    EXPECT_THAT(rig.channel->sent.join('\n').toStdString(), HasSubstr(R"(parameters/66/value {"value":[62,128,0,0]})"));
    must(rig.set(sensor, {"user_role=Observer"}).outcome);
    EXPECT_EQ(sensor->layout()->parameter("switch_1"), nullptr);
    EXPECT_THAT(problem(rig.set(sensor, {"filter=1"}).outcome), HasSubstr("read-only"));
}

TEST_F(IoddDevice, ARecordWithoutSubindexAccessIsReadOnceAndWrittenWhole) {
    const DevicePtr sensor = connect();
    must(rig.set(sensor, {"@65:2=true"}).outcome);
    EXPECT_THAT(
        rig.channel->sent.filter("POST"),
        testing::ElementsAre(R"(POST /iolink/v1/devices/master1port2/parameters/65/value {"value":[3,232,1]})"));
    rig.channel->sent.clear();
    must(readAll(*sensor, {}));
    EXPECT_EQ(rig.channel->sent.filter("parameters/65").size(), 1);
}

TEST_F(IoddDevice, ButtonsEventsAndErrorsAreInTheVendorsWords) {
    const DevicePtr sensor = connect();
    must(rig.set(sensor, {"applicationspecifictag=Presse Süd"}).outcome);
    must(rig.act(sensor, "systemcommand_130"));
    EXPECT_EQ(textOf(rig.get(sensor, "@24")), "***");
    must(rig.bench->inject(2, "event"));
    EXPECT_EQ(must(sensor->faults({})).at(0).text, "Measuring cell damaged");
    rig.channel->intercept = [](const QString& request, const auto& deliver) {
        return request.startsWith("POST") ? iolink::Response{400, R"({"code":311,"iolinkError":{"code":33025}})"}
                                          : deliver();
    };
    EXPECT_THAT(problem(rig.set(sensor, {"filter=1"}).outcome), HasSubstr("the keypad is in use"));
}

TEST_F(IoddDevice, OutputsAreValidOnlyUnderControl) {
    const DevicePtr sensor = connect();
    must(drive(*sensor, {{"out0", 1}}, 100ms, {}));
    EXPECT_THAT(rig.channel->sent.filter(R"({"valid":true,"value":[1]})"), testing::SizeIs(1));
    EXPECT_THAT(rig.channel->sent.filter("POST").back().toStdString(), HasSubstr(R"({"valid":false,"value":[0]})"));
}

TEST_F(IoddDevice, TheLibraryMatchesByIdsAndNotByName) {
    EXPECT_THAT(problem(rig.tryConnect("iodd", {.address = 2})),
                HasSubstr("no IODD for vendor ID 65535 and device ID 1"));
    const QString successor = variantOfOwn(R"(deviceId="1")", R"(deviceId="9" additionalDeviceIds="7 1")");
    must(writeFile(rig.folder.filePath("a.zip"),
                   pack({{"x/a.xml", must(readFile(successor, ioddSizeLimit)).replace("\"Sensor\"", "\"Other\"")}})));
    must(IoddLibrary().add(rig.folder.filePath("a.zip")));
    EXPECT_EQ(rig.connect("iodd", 2)->identity().model, "Valvebench Other");
    EXPECT_THAT(problem(rig.tryConnect("iodd", {.address = 1, .descriptionFile = ownIodd})),
                HasSubstr("does not describe"));
}

TEST_F(IoddDevice, TextsFallBackOneByOne) {
    const QString path = variantOfOwn("Sensor", "Sensor");
    must(writeFile(
        rig.folder.filePath("a-FR.xml"),
        R"(<ExternalTextDocument><Language><Text id="lamp" value="Voyant"/></Language></ExternalTextDocument>)"));
    const auto names = [&](const char* language) {
        const auto layout = must(readIodds(path, language)).front().description.resolve();
        return layout->signal("in1")->name + ' ' + layout->signal("out0")->name;
    };
    EXPECT_EQ(names("de"), "Druck Lamp");
    EXPECT_EQ(names("fr"), "Pressure Voyant");
}

TEST_F(IoddDevice, DamageIsNamedByItsLine) {
    const auto problemWith = [&](const char* from, const char* to) {
        return problem(readIodds(variantOfOwn(from, to), "en"));
    };
    EXPECT_THAT(problemWith(R"(index="64")", R"(index="x")"), HasSubstr("a.xml, line 16: index must be a number"));
    EXPECT_THAT(problemWith("</Menu>", "</Men>"), HasSubstr("a.xml, line 7"));
    EXPECT_THAT(problemWith(R"(menuId="in_bar")", R"(menuId="settings")"), HasSubstr("refer to themselves"));
    EXPECT_THAT(problemWith(R"(bitOffset="2")", R"(bitOffset="9")"), HasSubstr("outside the process data"));
}

class IoddSamples : public testing::Test {
protected:
    void SetUp() override {
        if (!QFileInfo::exists(sampleIodds))
            GTEST_SKIP() << "The vendors' sample files are not beside this checkout.";
    }
    static QString shown(const char* file, const char* bytes, const char* key) {
        const auto layout = must(readIodds(sampleIodds + QString(file), "en")).front().description.resolve();
        const Signal* signal = layout->signal(key);
        return signal != nullptr ? signal->quantity.formatMeasured(signal->read(hex(bytes))) : "missing";
    }
};

TEST_F(IoddSamples, EachOpensAndWorksAsASimulatedDevice) {
    int opened = 0;
    for (const QString& row :
         decodeText(must(readFile(sampleIodds + QString("SOURCES.tsv"), 1 << 20))).trimmed().split('\n').mid(1)) {
        const QStringList cells = row.split('\t');
        if (cells[1].toInt() == 0 || cells[4].contains("external-language-file"))
            continue;
        SCOPED_TRACE(cells[0].toStdString());
        const QString path = sampleIodds + cells[0];
        EXPECT_TRUE(must(readIodds(path, "de")).front().describes(cells[1].toInt(), cells[2].toInt()));
        const IoLinkRig rig;
        rig.bench->add("sample", 3, must(must(findFamily("iodd"))->simulate(path)));
        const DevicePtr device = must(rig.tryConnect("iodd", {.address = 3, .descriptionFile = path})).front();
        EXPECT_EQ(problem(must(readAll(*device, {})).failure()), "");
        EXPECT_EQ(problem(device->linkState()), "");
        ++opened;
    }
    EXPECT_GT(opened, 60);
}

TEST_F(IoddSamples, RecordedProcessDataDecodesAsPublished) {
    EXPECT_EQ(shown("autosen-AS001.xml", "008D00D3", "in2"), "52 °C");
    EXPECT_EQ(shown("ifm-05D.xml", "0251", "in1").section(' ', 0, 0), "37");
    EXPECT_EQ(shown("ifm-000173-20200309-IODD1.1.xml", "0020", "in1").section(' ', 0, 0), "2");
    EXPECT_EQ(shown("ifm-VVB001.xml", "004BFC00000EFF000005FF0000DFFF00001FFF00", "in1"), "0.0075 m/s");
    EXPECT_EQ(shown("ifm-VVB001.xml", "004BFC00000EFF000005FF0000DFFF00001FFF00", "in2"), "1.4 m/s²");
    for (const auto& [key, value] : {std::pair("in6", 128), {"in7", 1}, {"in8", 3}, {"in15", 128}})
        EXPECT_EQ(shown("Balluff-BISM4A308240107S4-CCM-20210928-IODD1.1.xml", "8001030000000000008000", key)
                      .toInt(nullptr, 0),
                  value)
            << key;
    EXPECT_EQ(shown("Balluff-BCS_R08RRE-PIM80C-20150206-IODD1.1.xml", "7070", "in2"), "1799");
    EXPECT_EQ(shown("Balluff-BCS_R08RRE-PIM80C-20150206-IODD1.1.xml", "7070", "in1"), "false");
    EXPECT_EQ(shown("ifm-000262-20160907-IODD1.1.xml", "2890FD01", "in1"), "10.384 mA");
}

} // namespace
} // namespace vb::test
