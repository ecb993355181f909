#pragma once

#include <QJsonObject>

#include <optional>

namespace vb::cli {

/// While it exists, results and messages go into it, and nothing to standard output.
class CapturedOutput {
public:
    CapturedOutput();
    CapturedOutput(const CapturedOutput&) = delete;
    CapturedOutput& operator=(const CapturedOutput&) = delete;
    ~CapturedOutput();

    std::optional<QJsonObject> result;
    QStringList messages;
};

void printJson(const QJsonObject& json);
/// In aligned columns.
void printTable(const std::vector<QStringList>& table);
/// To standard output.
void printLine(const QString& line);
/// Whether anything has gone to standard output.
bool hasPrinted();
/// To standard error.
void tell(const QString& message);

} // namespace vb::cli
