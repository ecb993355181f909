#include "core/formats/files.h"
#include "tests/support/example_description.h"
#include "tests/support/window_driver.h"

#include <QDir>
#include <QPlainTextEdit>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

TEST(OwnDevices, AreMendedImportedAndDrivenWithoutLeavingTheWindow) {
    const QTemporaryDir folder;
    qputenv("XDG_DATA_HOME", folder.filePath("data").toUtf8());
    const auto save = [&](const ExampleDescription& example) {
        for (const auto& [name, bytes] : example.files)
            must(writeFile(folder.filePath(name), bytes));
    };
    WindowDriver user;
    // The bench is open already, and must take the new device.
    user.connectTo("dsv", 6);
    save(ExampleDescription().change("parameters.toml", "min = 20", "min = 500"));
    user.window->openFile(folder.filePath("device.toml"));
    EXPECT_THAT(user.find<QPlainTextEdit>("mistakes").toPlainText().toStdString(),
                testing::StartsWith("parameters.toml, line "));

    save({});
    user.click("import_again");
    user.click("try_description");
    WindowDriver::await("its page", [&] { return user.session().device().identity().family == "example_amp"; });
    user.awaitIdle();
    QStringList pages;
    user.forEachPage([&](const QStringList& titles) { pages << titles.front(); });
    EXPECT_THAT(pages, testing::IsSupersetOf({"Overview", "Parameters", "Curves", "Tuning", "Backup", "Checklist"}));
    user.takeControl();
    user.session().goTo("ACTIVE");
    user.awaitState("ACTIVE");
    user.trigger("stop");
    user.awaitState("OFF");
}

} // namespace

} // namespace vb::test
