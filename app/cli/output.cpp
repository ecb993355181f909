#include "app/cli/output.h"

#include <QJsonDocument>

#include <iostream>

namespace vb::cli {
namespace {

bool printed = false;
CapturedOutput* captured = nullptr;

/// Text from files and devices must not steer the terminal.
std::string printable(QString text) {
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control && letter != '\n')
            letter = '?';
    return text.toStdString();
}

} // namespace

CapturedOutput::CapturedOutput() {
    captured = this;
}

CapturedOutput::~CapturedOutput() {
    captured = nullptr;
}

void printJson(const QJsonObject& json) {
    if (captured != nullptr) {
        captured->result = json;
        return;
    }
    printed = true;
    std::cout << QJsonDocument(json).toJson().toStdString() << std::flush;
}

void printTable(const std::vector<QStringList>& table) {
    std::vector<qsizetype> widths;
    for (const QStringList& row : table) {
        widths.resize(std::max(widths.size(), static_cast<std::size_t>(row.size())));
        for (std::size_t column = 0; const QString& cell : row.mid(0, row.size() - 1)) {
            widths[column] = std::max(widths[column], cell.size());
            ++column;
        }
    }
    for (const QStringList& row : table) {
        QString line;
        for (std::size_t column = 0; const QString& cell : row)
            line += cell.leftJustified(widths[column++] + 2);
        while (line.endsWith(' '))
            line.chop(1);
        printLine(line);
    }
}

void printLine(const QString& line) {
    if (captured != nullptr) {
        tell(line);
        return;
    }
    printed = true;
    std::cout << printable(line) << '\n' << std::flush;
}

bool hasPrinted() {
    return printed;
}

void tell(const QString& message) {
    constexpr qsizetype mostKept = 1000;
    if (captured == nullptr)
        std::cerr << printable(message) << '\n';
    else if (captured->messages.size() < mostKept)
        captured->messages << message;
}

} // namespace vb::cli
