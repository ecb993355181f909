#include "core/formats/files.h"
#include "tests/app/valvectl.h"
#include "tests/support/example_description.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

class ImportCommand : public testing::Test {
protected:
    Outcome run(QString arguments) const {
        return Valvectl(arguments.replace("DIR", folder.path()), "env XDG_DATA_HOME=" + folder.filePath("data"))
            .finish();
    }

    Outcome importing(const ExampleDescription& example) const {
        QDir(folder.path()).mkpath("amp");
        for (const auto& [name, bytes] : example.files)
            must(writeFile(folder.filePath("amp/" + name), bytes));
        return run("import DIR/amp/");
    }

    double highestFrequency() const {
        return run("params --device example_amp --filter dither_frequency --json")
            .json()["parameters"][0]["max"]
            .toDouble();
    }

    QTemporaryDir folder;
};

TEST_F(ImportCommand, AddsAFamilyThatOutlastsItsFolderUntilItIsRemoved) {
    ASSERT_EQ(importing({}).code, 0);
    QDir(folder.filePath("amp")).removeRecursively();
    EXPECT_THAT(run("scan --link sim:DIR/bench").out, testing::ContainsRegex("4 +example_amp +0xFD15"));
    EXPECT_EQ(run("set imin_a=0,45A --store --link sim:DIR/bench --device example_amp").code, 0);
    EXPECT_THAT(run("get @2:1 --link sim:DIR/bench --device example_amp").out, testing::HasSubstr("450 mA"));
    EXPECT_EQ(run("checklist --device example_amp --json").json()["items"].toArray().size(), 3);
    EXPECT_EQ(run("import --remove example_amp").code, 0);
    EXPECT_EQ(run("params --device example_amp").code, 2);
    EXPECT_EQ(run("import --remove example_amp").code, 2);
}

TEST_F(ImportCommand, ABadDescriptionLeavesTheGoodOneInPlace) {
    ASSERT_EQ(importing({}).code, 0);
    const Outcome refused = importing(ExampleDescription()
                                          .change("parameters.toml", "max = 400", "max = 300")
                                          .change("device.toml", "to = \"READY\"", "to = \"REDY\""));
    EXPECT_EQ(refused.code, 2);
    EXPECT_THAT(refused.err, testing::ContainsRegex("amp/device.toml, line [0-9]+: OFF → REDY"));
    EXPECT_EQ(run("show DIR/amp").code, 2);
    EXPECT_EQ(highestFrequency(), 400);
    EXPECT_EQ(importing(ExampleDescription().change("parameters.toml", "max = 400", "max = 300")).code, 0);
    EXPECT_EQ(highestFrequency(), 300);
}

TEST_F(ImportCommand, ABuiltInFamilyCannotBeReplaced) {
    EXPECT_THAT(importing(ExampleDescription().change("device.toml", "example_amp", "dsv")).err,
                testing::HasSubstr("line 4: \"dsv\" is a built-in family"));
}

TEST_F(ImportCommand, ADamagedLibraryHarmsOnlyItsOwnFamily) {
    ASSERT_EQ(importing({}).code, 0);
    must(writeFile(folder.filePath("data/valvebench/descriptions/example_amp.zip"), "PK damaged"));
    EXPECT_EQ(run("status --link sim:DIR/bench --device dsv").code, 0);
    EXPECT_THAT(run("params --device example_amp").err, testing::HasSubstr("import it again"));
    EXPECT_EQ(importing({}).code, 0);
}

TEST_F(ImportCommand, ALibraryOfTheFirstFormatIsRead) {
    QDir(folder.path()).mkpath("data/valvebench/descriptions");
    ASSERT_TRUE(QFile::copy(SOURCE_DIR "/tests/fixtures/description-v1.zip",
                            folder.filePath("data/valvebench/descriptions/example_amp.zip")));
    EXPECT_THAT(run("get imin_a --link sim:DIR/bench --device example_amp").out, testing::HasSubstr("300 mA"));
}

} // namespace

} // namespace vb::test
