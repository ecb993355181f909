#include "app/wiring/families.h"
#include "core/model/units.h"
#include "tests/support/bytes.h"
#include "tests/support/families.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

Quantity solenoidCurrent() {
    return {.min = 0, .max = 16384, .step = 16, .unit = "mA", .scale = 0.09375};
}

TEST(Quantity, ReadsEitherDecimalMarkAndConvertsUnits) {
    for (const char* text : {"450", "450,0", "450.0 mA", "0,45 A", "0.45A", " 4.5e2 ma "})
        EXPECT_EQ(must(solenoidCurrent().parse(text)), 4800) << text;
    EXPECT_EQ(must(solenoidCurrent().parse("12,34")), must(solenoidCurrent().parse("12.34")));
}

TEST(Quantity, RefusesWhatItCannotReadExactly) {
    for (const char* text : {"", "abc", "1,250.5", "1 250", "1'250", "nan", "inf", "1e999", "4-5", "--1"})
        EXPECT_FALSE(solenoidCurrent().parse(text)) << text;
    EXPECT_THAT(problem(solenoidCurrent().parse("2 A")), HasSubstr("0 to 1536 mA"));
    EXPECT_THAT(problem(solenoidCurrent().parse("1e300")), HasSubstr("out of range"));
    EXPECT_THAT(problem(solenoidCurrent().parse("4 V")), HasSubstr("The unit is mA"));
    EXPECT_THAT(problem(solenoidCurrent().parseRaw("1.5")), HasSubstr("whole number"));
    EXPECT_THAT(problem(Quantity().parse("1.5")), HasSubstr("whole number"));
}

TEST(Quantity, TakesAChoiceByNameOrNumber) {
    const Quantity ramp{.choices = {{0, "Off"}, {3, "Linear ramp"}}};
    EXPECT_EQ(must(ramp.parse("linear_RAMP")), 3);
    EXPECT_EQ(must(ramp.parse("3")), 3);
    EXPECT_THAT(problem(ramp.parse("1")), HasSubstr("0 = Off; 3 = Linear ramp"));
}

TEST(Quantity, TellsRoundingFromAWrongValue) {
    EXPECT_TRUE(solenoidCurrent().isRoundingOf(4816, 4811));
    EXPECT_FALSE(solenoidCurrent().isRoundingOf(4816, 4800));
    const Quantity listed{.allowed = {70, 80, 100}};
    EXPECT_TRUE(listed.isRoundingOf(80, 95));
    EXPECT_FALSE(listed.isRoundingOf(70, 95));
    EXPECT_FALSE(listed.isRoundingOf(80, 100));
}

TEST(Quantity, ALimitIsRoundedTowardsZero) {
    const Quantity whole{.isSigned = true, .min = -300, .max = 300, .unit = "A", .isLimit = true};
    const Quantity hundredths{.unit = "A", .scale = 0.01, .isLimit = true};
    const Quantity reversed{.isSigned = true, .unit = "V", .scale = -0.5, .isLimit = true};
    const Quantity shifted{.unit = "bar", .scale = 2, .offset = -100, .isLimit = true};
    const Quantity coarse{.min = 0, .max = 16383, .step = 16, .unit = "mA", .scale = 0.09375, .isLimit = true};
    for (const auto& [quantity, text, raw] :
         std::vector<std::tuple<Quantity, const char*, Raw>>{{whole, "3.5", 3},
                                                             {whole, "3.99", 3},
                                                             {whole, "-3.99", -3},
                                                             {whole, "3999 mA", 3},
                                                             {whole, "4", 4},
                                                             {hundredths, "0.29", 29},
                                                             {hundredths, "290 mA", 29},
                                                             {hundredths, "0.299", 29},
                                                             {reversed, "1.9", -3},
                                                             {reversed, "-1.9", 3},
                                                             {shifted, "3.9", 51},
                                                             {shifted, "-3.9", 49},
                                                             {coarse, "451.4", 4800},
                                                             {coarse, "451.5", 4816},
                                                             {coarse, "1535.9", 16383}})
        EXPECT_EQ(must(quantity.parse(text)), raw) << text;
    EXPECT_THAT(problem(whole.parse("301")), HasSubstr("out of range"));
    EXPECT_EQ(must(whole.parseUnchecked("301.9")), 301);
}

TEST(Quantity, ALimitTypedAsAStepIsPrintedStaysThatStep) {
    const Quantity current{.unit = "mA", .scale = 0.09375, .isLimit = true};
    ASSERT_EQ(current.format(11), "1");
    EXPECT_EQ(must(current.parse("1")), 11);
    EXPECT_EQ(must(current.parse("0.001 A")), 11);
    EXPECT_EQ(must(current.parse("1.01")), 10);

    const Quantity real{.bits = 32, .encoding = Quantity::Encoding::Float, .isLimit = true};
    EXPECT_EQ(must(real.parse("0.1")), floatBits(0.1));
    EXPECT_EQ(must(real.parse("0.99999999")), floatBits(1) - 1);
}

TEST(Quantity, EveryLegalValueOfEveryParameterSurvivesBeingShownAndTypedBack) {
    for (const char* family : selfDescribedFamilies()) {
        const std::vector<Parameter> parameters = must(must(findFamily(family))->describe({}))->everyParameter();
        EXPECT_TRUE(rc::check([&] {
            for (const Parameter& parameter : parameters) {
                const Quantity& quantity = parameter.quantity;
                if (!quantity.isNumber())
                    continue;
                const Raw drawn =
                    quantity.isEnumeration()
                        ? (*rc::gen::elementOf(quantity.choices)).value
                        : *rc::gen::resize(100, rc::gen::inRange(quantity.lowest(), quantity.highest() + 1));
                const Raw raw = quantity.isLimit ? drawn - drawn % quantity.step : drawn;
                if (quantity.check(raw) && quantity.parse(quantity.formatWithUnit(raw)).value_or(raw + 1) != raw)
                    RC_FAIL((parameter.key + " = " + quantity.formatWithUnit(raw)).toStdString());
            }
        }));
    }
}

} // namespace
} // namespace vb::test
