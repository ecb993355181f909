#pragma once

#include "app/records/database.h"
#include "app/records/sql.h"
#include "core/formats/files.h"
#include "core/production/results/run_reports.h"
#include "tests/app/valvectl.h"
#include "tests/postgres/postgres.h"
#include "tests/support/sample_run.h"

#include <gmock/gmock.h>

namespace vb::test {

/// An empty database, and a station's data folder, which valvectl uses too.
class RecordsTest : public testing::Test {
protected:
    RecordsTest() { qputenv("XDG_DATA_HOME", folder.path().toUtf8()); }
    ~RecordsTest() override {
        if (dataHome_.isEmpty())
            qunsetenv("XDG_DATA_HOME");
        else
            qputenv("XDG_DATA_HOME", dataHome_);
    }

    /// One for all tests of a process, since making it takes a second.
    static Postgres& server() {
        static Postgres instance;
        return instance;
    }
    void useServer() { location = server().makeDatabase(); }

    /// Patient enough for a busy machine. A server that is down refuses at once.
    std::shared_ptr<ResultStore> open() const {
        return must(records::openDatabase(location, {.patience = std::chrono::seconds(60)}));
    }
    static void record(ResultStore& store, const RunRecord& run) {
        must(store.begin(run));
        must(store.finish(run));
    }
    /// Past the store, as another program would.
    std::unique_ptr<records::Sql> connect() const {
        auto sql = std::make_unique<records::Sql>(must(records::Endpoint::parse(location)));
        must(sql->open());
        return sql;
    }
    int count(const QString& rows) const { return must(connect()->run("SELECT count(*) FROM " + rows))[0][0].toInt(); }
    Outcome results(const QString& arguments) const {
        return valvectl("results --results " + location + ' ' + arguments);
    }
    std::string contentOf(const QString& name) const {
        return must(readFile(folder.filePath(name), 1 << 24)).toStdString();
    }
    std::string textOfPdf(const QString& name) const {
        QProcess reader;
        reader.start("pdftotext", {"-layout", folder.filePath(name), "-"});
        reader.waitForFinished();
        return QString::fromUtf8(reader.readAllStandardOutput()).simplified().toStdString();
    }
    static std::string wholeOf(const RunRecord& run) { return QJsonDocument(jsonOf(run)).toJson().toStdString(); }

    QTemporaryDir folder;
    QString location = folder.filePath("results.sqlite");

private:
    QByteArray dataHome_ = qgetenv("XDG_DATA_HOME");
    int argumentCount_ = 0;
    QCoreApplication application_{argumentCount_, nullptr};
};

class EitherDatabase : public RecordsTest, public testing::WithParamInterface<std::string> {
protected:
    void SetUp() override {
        if (isServer())
            useServer();
    }
    static bool isServer() { return GetParam() == "PostgreSQL"; }
};

} // namespace vb::test
