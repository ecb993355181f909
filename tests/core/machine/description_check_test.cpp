#include "app/wiring/buses.h"
#include "core/machine/described_family.h"
#include "tests/support/example_description.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

std::string mistakesIn(const ExampleDescription& example) {
    return problem(checkDescription(example.files, {}, allBuses()));
}

struct Mistake {
    const char* file;
    const char* from;
    const char* to;
    const char* told;
};

TEST(DescriptionCheck, NamesEachKindOfMistakeWithItsFile) {
    EXPECT_EQ(mistakesIn({}), "");
    const char* device = "device.toml";
    const char* parameters = "parameters.toml";
    const std::vector<Mistake> mistakes{
        {device, "format = 1", "format = 2", "Use a newer version"},
        {device, "\"example_amp\"", "\"../amp\"", "small letters"},
        {device, "\"profibus\"", "\"modbus\"", "one of: profibus, iolink, devicenet"},
        {device, "\"fluid-power\"", "\"isdu\"", "one of: fluid-power, profidrive"},
        {device, "channel_byte_order = \"big\"", "", "\"channel_byte_order\" is missing"},
        {device, "0xFD15", "0x1FD15", "needs \"ident\", from 0 to 65535"},
        {device, "inputs = 4", "inputs = 3", "actual: It lies beyond the 3 bytes"},
        {device, "\"temperature\"]", "\"heat\"]", "no parameter \"heat\""},
        {device, "\"error_code\"", "\"error\"", "no parameter \"error\""},
        {device, "to = \"READY\"", "to = \"REDY\"", "no state \"REDY\""},
        {device, "action = \"reset_fault\"", "action = \"reset\"", "no action \"reset\""},
        {device, "solenoids=1", "solenoid=1", "no parameter \"solenoid\""},
        {device, "solenoids=1", "solenoids", "of the form key=1,2"},
        {device, "min = 0 }", "min = 1 }", "setpoint: \"idle\" and \"rest\""},
        {device, "byte = 2", "byte = 1", "shares bits with the output control_word"},
        {device, "kind = \"control\"", "kind = \"control\"\nidle = 3", "switches the device on"},
        {device, "name = \"Stop\"\ncontrol = 0x0000", "name = \"Stop\"\ncontrol = 4",
         "no transition leaves this state"},
        {device, "set = 0x0080", "set = 0x0083", "reset_fault: It can move the machine"},
        {device, "do = \"write\"", "do = \"adapter\"", "own code"},
        {device, "value = 0x0001", "value = 0x0000", "taken for OFF"},
        {device, "kind = \"running\"", "", "one state of the kind running"},
        {device, "value = 1 }]", "value = 1, timeout = 1e30 }]", "from 0 to a day"},
        {device, "like = \"percent\"", "like = \"percnt\"", "no template \"percnt\""},
        {parameters, "max = 2500", "max = 70000", "do not fit its type"},
        {parameters, "max = 2500", "max = 2,5", "not TOML"},
        {parameters, "max = 2500", "max = 2.5", "whole number"},
        {parameters, "min = 20", "min = 500", "\"min\" is above \"max\""},
        {parameters, "default = 100", "default = 10", "\"default\" is not a raw value within"},
        {parameters, "scale = 0.001", "scale = 0", "must not be 0"},
        {parameters, "scale = 0.001", "scale = nan", "must be a number"},
        {parameters, "\"2:2\"", "\"2:1\"", "Another parameter has the address @2:1"},
        {parameters, "\"2:2\"", "\"2:256\"", "BLOCK:PNU"},
        {parameters, "address = \"3:1\"", "", "\"address\" is missing"},
        {parameters, "key = \"imax_b\"", "key = \"imax_a\"", "Another entry has this key"},
        {parameters, "at_most = \"imax_a\"", "at_most = \"imax_b\"", "no parameter \"imax_b\""},
        {parameters, "default = 2\n", "", "A condition names it"},
        {parameters, "[0, 4]", "[0, 2000000000]", "for up to 1000 entries"},
        {parameters, "[template.current]", "[template.current]\nlike = 'current'", "refers to itself"},
        {"curves.toml", "[0, 4]", "[0, 5]", "Point 5 has no parameter"},
        {"curves.toml", "\"curve_enabled\"", "\"curve_on\"", "no parameter \"curve_on\""},
        {"tuning.toml", "\"dither_amplitude\"", "\"dither\"", "no parameter \"dither\""},
        {"checklist.toml", "\"sets\"", "\"backup\"", "one of: overview"},
        {"faults.toml", "code = 1", "code = 'one'", "whole number"},
    };
    for (const auto& [file, from, to, told] : mistakes) {
        const QString all = QString::fromStdString(mistakesIn(ExampleDescription().change(file, from, to)));
        EXPECT_THAT(all.split('\n').filter(told).filter(QString(file) + ", line "), testing::Not(testing::IsEmpty()))
            << to << " gave: " << all.toStdString();
    }
}

TEST(DescriptionCheck, TellsAllMistakesAtOnceEachAtItsLine) {
    ExampleDescription example;
    example.files["more.toml"] =
        "[[parameter]]\nkey = 'a'\nname = 'A'\naddress = '9:1'\nunitt = 'mA'\n\n[[transition]]\nfrom = 'OFF'\nto = "
        "'ON'\n\n[[fault]]\ncode = 3\nlabel = 'E3'\n";
    EXPECT_EQ(mistakesIn(example),
              "more.toml, line 5: There is no field \"unitt\" here. Did you mean \"unit\"?\nmore.toml, line 7: OFF → "
              "ON: There is no state \"ON\".\nmore.toml, line 11: \"text\" is missing.");
}

TEST(DescriptionCheck, RefusesASmallFileThatWouldGrowWithoutBound) {
    QByteArray doubling = "template.t0 = { text = 'a' }\n";
    for (int level = 1; level < 8; ++level)
        doubling += "template.t" + QByteArray::number(level) + ".like = [" +
                    ("'t" + QByteArray::number(level - 1) + "',").repeated(30) + "]\n";
    EXPECT_THAT(mistakesIn(ExampleDescription().add("more.toml", doubling + "[[notice]]\nlike = 't7'")),
                HasSubstr("more than the limits"));
    EXPECT_THAT(
        mistakesIn(ExampleDescription().add("more.toml", QByteArray("[[notice]]\nrepeat = [1, 1000]\n").repeated(11))),
        HasSubstr("more than the limits"));
}

TEST(DescriptionCheck, AModeThatNoCheckHasSeenIsCheckedWhenItComes) {
    // Ten switches have more combinations than are tried, and only two of them together are wrong.
    ExampleDescription example;
    example.add("more.toml", R"([[parameter]]
repeat = [0, 9]
key = "option{n}"
name = "Option"
address = "9:{n}"
default = 0
[[parameter]]
repeat = [0, 9]
when = "option{n}=1"
key = "extra{n}"
name = "Extra"
address = "10:{n}"
[[parameter]]
when = "option9=1"
key = "clash"
name = "Clash"
address = "10:0")");
    const auto description = must(checkDescription(example.files, {}, allBuses())).description;
    EXPECT_TRUE(description->resolve({{"option9", 1}})->hasOutputs());
    const auto wrong = description->resolve({{"option0", 1}, {"option9", 1}});
    EXPECT_FALSE(wrong->hasOutputs());
    EXPECT_EQ(wrong->parameter("clash"), nullptr);
    EXPECT_NE(wrong->parameter("option9"), nullptr);
    EXPECT_THAT(wrong->noticeTexts(Notice::Kind::Blocks).join(' ').toStdString(), HasSubstr("more.toml, line 14"));
}

} // namespace

} // namespace vb::test
