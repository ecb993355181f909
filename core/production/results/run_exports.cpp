#include "core/formats/table.h"
#include "core/production/results/run_json.h"
#include "core/production/results/run_reports.h"
#include "core/production/results/wording.h"

#include <QLocale>
#include <QXmlStreamWriter>

#include <cmath>
#include <map>

namespace vb {
namespace {

/// XML 1.0 cannot hold most control characters, such as the separators that a barcode scanner sends.
QString xmlText(const QString& text) {
    QString valid = QString::fromUtf8(text.toUtf8());
    for (QChar& letter : valid)
        if ((letter.unicode() < 0x20 && !QStringView(u"\t\n\r").contains(letter)) || letter.unicode() >= 0xFFFE)
            letter = QChar::ReplacementCharacter;
    return valid;
}

QString exactNumber(std::optional<double> number) {
    return number && !std::isnan(*number) ? QString::number(*number, 'g', QLocale::FloatingPointShortest) : QString();
}

/// The steps, and one more if they do not show that the run went wrong: a reader of JUnit sees only test cases.
std::vector<StepRecord> casesOf(const RunRecord& run) {
    using Status = StepRecord::Status;
    std::vector<StepRecord> cases = run.steps;
    const bool shown = std::ranges::any_of(
        cases, [](const StepRecord& step) { return step.status == Status::Failed || step.status == Status::Aborted; });
    if (run.verdict != Verdict::Pass && !shown)
        cases.push_back({"verdict", run.verdict == Verdict::Fail ? Status::Failed : Status::Aborted, run.reason});
    return cases;
}

void writeCounts(QXmlStreamWriter& xml, const std::vector<StepRecord>& cases, double seconds) {
    const auto count = [&](StepRecord::Status status) {
        return QString::number(std::ranges::count(cases, status, &StepRecord::status));
    };
    xml.writeAttribute("tests", QString::number(cases.size()));
    xml.writeAttribute("failures", count(StepRecord::Status::Failed));
    xml.writeAttribute("errors", count(StepRecord::Status::Aborted));
    xml.writeAttribute("skipped", count(StepRecord::Status::NotRun));
    xml.writeAttribute("time", QString::number(seconds, 'f', 3));
}

void writeCase(QXmlStreamWriter& xml, const RunRecord& run, const StepRecord& step) {
    xml.writeStartElement("testcase");
    xml.writeAttribute("name", xmlText(step.name));
    xml.writeAttribute("classname", xmlText(run.recipe + '.' + run.serialNumber));
    xml.writeAttribute("time", QString::number(step.seconds, 'f', 3));
    if (step.status == StepRecord::Status::NotRun) {
        xml.writeEmptyElement("skipped");
    } else if (step.status != StepRecord::Status::Passed) {
        xml.writeStartElement(step.status == StepRecord::Status::Failed ? "failure" : "error");
        xml.writeAttribute("message", xmlText(step.message));
        xml.writeAttribute("type", statusKey(step.status));
        xml.writeCharacters(xmlText(step.message));
        xml.writeEndElement();
    }
    QStringList lines;
    for (const Measurement& each : step.measurements)
        lines << QString("%1 = %2 (min %3, max %4): %5")
                     .arg(wording::withUnit(each.name, each.unit), wording::value(each),
                          each.min ? wording::limit(each.min) : "none", each.max ? wording::limit(each.max) : "none",
                          each.passed() ? "passed" : "failed");
    if (!lines.isEmpty())
        xml.writeTextElement("system-out", xmlText(lines.join('\n')));
    xml.writeEndElement();
}

/// The run's own fields, by the names that JSON gives them.
std::vector<std::pair<QString, QString>> fieldsOf(const RunRecord& run) {
    return {{"serial_number", run.serialNumber},
            {"verdict", keyOf(run.verdict)},
            {"started", timeKey(run.started)},
            {"seconds", QString::number(run.seconds, 'f', 3)},
            {"station", run.station},
            {"operator", run.operatorName},
            {"recipe", run.recipe},
            {"recipe_hash", run.recipeHash},
            {"tool_version", run.toolVersion},
            {"family", run.family},
            {"device", run.device},
            {"simulated", run.simulated ? "true" : "false"},
            {"reason", run.reason},
            {"id", run.id}};
}

void writeSuite(QXmlStreamWriter& xml, const RunRecord& run) {
    const std::vector<StepRecord> cases = casesOf(run);
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", xmlText(run.serialNumber));
    writeCounts(xml, cases, run.seconds);
    xml.writeAttribute("timestamp", run.started.toUTC().toString("yyyy-MM-ddTHH:mm:ss"));
    xml.writeAttribute("hostname", xmlText(run.station));
    xml.writeStartElement("properties");
    for (const auto& [name, value] : fieldsOf(run)) {
        xml.writeEmptyElement("property");
        xml.writeAttribute("name", name);
        xml.writeAttribute("value", xmlText(value));
    }
    xml.writeEndElement();
    for (const StepRecord& step : cases)
        writeCase(xml, run, step);
    xml.writeEndElement();
}

} // namespace

QByteArray junitOf(const std::vector<RunRecord>& runs) {
    std::vector<StepRecord> all;
    double seconds = 0;
    for (const RunRecord& run : runs) {
        for (const StepRecord& step : casesOf(run))
            all.push_back({.status = step.status});
        seconds += run.seconds;
    }
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    xml.writeAttribute("name", "valvebench");
    writeCounts(xml, all, seconds);
    for (const RunRecord& run : runs)
        writeSuite(xml, run);
    xml.writeEndDocument();
    return bytes;
}

QByteArray csvOf(const std::vector<RunRecord>& runs) {
    QStringList header;
    QList<qsizetype> texts;
    for (const auto& field : fieldsOf({})) {
        if (!QString(field.first).startsWith("duration") && !QString(field.first).startsWith("seconds"))
            texts << header.size();
        header << field.first;
    }
    // A value that has changed its unit gets columns of its own.
    std::map<std::pair<QString, QString>, qsizetype> columns;
    for (const RunRecord& run : runs)
        for (const StepRecord& step : run.steps)
            for (const Measurement& each : step.measurements)
                if (columns.try_emplace({each.name, each.unit}, header.size()).second)
                    for (const char* suffix : {"", " min", " max"})
                        header << wording::withUnit(each.name + suffix, each.unit);

    // Without the byte-order mark, Excel would not take it for UTF-8.
    QByteArray bytes = "\xEF\xBB\xBF" + csvLine(header).toUtf8();
    for (const RunRecord& run : runs) {
        QStringList cells;
        for (const auto& field : fieldsOf(run))
            cells << field.second;
        cells.resize(header.size());
        for (const StepRecord& step : run.steps)
            for (const Measurement& each : step.measurements) {
                const qsizetype column = columns.at({each.name, each.unit});
                cells[column] = exactNumber(each.value);
                cells[column + 1] = exactNumber(each.min);
                cells[column + 2] = exactNumber(each.max);
            }
        bytes += csvLine(cells, texts).toUtf8();
    }
    return bytes;
}

} // namespace vb
