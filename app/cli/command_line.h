#pragma once

#include "app/cli/invocation.h"

#include <memory>

namespace CLI {
class App;
}

namespace vb::cli {

/// Declares the commands, and binds their options to an Options. It is the only user of CLI11, which is slow to
/// compile.
class CommandLine {
public:
    CommandLine();
    ~CommandLine();

    /// Starts a command, which takes the options that name a target. Later calls add to it.
    void command(const char* name, Command function, const char* summary, const std::string& example);
    /// `most` is 1, or -1 for any number.
    void arguments(const char* name, int fewest, int most);
    void text(const char* name, QString& value, const char* placeholder, const char* help);
    void texts(const char* name, QStringList& values, const char* placeholder, const char* help);
    void flag(const char* name, bool& value, const char* help);
    /// Options of one command, which it reads by Options::text(), texts() and has().
    void text(const char* name, const char* placeholder, const char* help);
    void texts(const char* name, const char* placeholder, const char* help);
    void flag(const char* name, const char* help);

    /// The exit code, if parsing has done all that was asked for, or has failed.
    std::optional<int> parse(int argc, char** argv);
    /// For `serve`: it prints nothing.
    Result<> parse(const QStringList& arguments);

    Options options;
    Command chosen = nullptr;

private:
    void targetOptions();

    std::unique_ptr<CLI::App> app_;
    CLI::App* current_;
};

/// For a command that reads an instrument's file.
inline void declareTimeAxis(CommandLine& line) {
    line.text("--time-column", line.options.timeAxis.column, "TITLE", "The file's column of times, by title or number");
    line.text("--time-unit", line.options.timeAxis.unit, "UNIT", "The unit of its times: s, ms, us, ns, min or h");
    line.text("--sample-interval", line.options.timeAxis.interval, "TIME",
              "The time between rows, for a file without times");
}

/// For a command that writes a table.
inline void declareTableStyle(CommandLine& line) {
    line.flag("--german-csv", line.options.germanCsv, "Write CSV with semicolons and decimal commas");
}

void declareBusCommands(CommandLine& line);
void declareParameterCommands(CommandLine& line);
void declareSetCommands(CommandLine& line);
void declareCurveCommands(CommandLine& line);
void declareProcessCommands(CommandLine& line);
void declareScopeCommands(CommandLine& line);
void declareTuningCommands(CommandLine& line);
void declareFileCommands(CommandLine& line);
void declareProductionCommands(CommandLine& line);
void declareResultCommands(CommandLine& line);
void declareSimulationCommands(CommandLine& line);
void declareHelpCommands(CommandLine& line);
void declareMachineCommands(CommandLine& line);
void declareServeCommand(CommandLine& line);

} // namespace vb::cli
