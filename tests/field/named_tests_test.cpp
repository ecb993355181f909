#include "core/formats/files.h"
#include "tests/support/bytes.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <gtest/gtest.h>

namespace vb::test {
namespace {

QSet<QString> testNamesIn(const QString& path, const QRegularExpression& suiteAndTest) {
    QSet<QString> names;
    const QString text = decodeText(must(readFile(path, 1 << 20)));
    for (const QRegularExpressionMatch& match : suiteAndTest.globalMatch(text))
        names << match.captured(1) + '.' + match.captured(2);
    return names;
}

TEST(TestingPage, NamesOnlyTestsThatExist) {
    const QRegularExpression definition(R"(\bTEST(?:_F|_P)?\(\s*(\w+),\s*(\w+)\))");
    QSet<QString> existing;
    for (QDirIterator files(SOURCE_DIR "/tests", {"*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();)
        existing += testNamesIn(files.next(), definition);
    const QSet<QString> named =
        testNamesIn(SOURCE_DIR "/docs/testing.md", QRegularExpression(R"(`([A-Z]\w+)\.([A-Z]\w+)`)"));
    EXPECT_GT(named.size(), 30);
    EXPECT_EQ((named - existing).values().join(' '), "");
}

} // namespace
} // namespace vb::test
