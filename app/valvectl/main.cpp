#include "app/cli/command_line.h"
#include "app/cli/execution.h"
#include "app/cli/serve/serve_command.h"
#include "app/wiring/language.h"
#include "transports/platform/interrupt.h"

#include <QGuiApplication>

#include <iostream>

namespace {

using namespace vb;
using namespace vb::cli;

/// Drawing a PDF or a picture needs fonts, and so QGuiApplication, whose start-up no other command should pay for.
std::unique_ptr<QCoreApplication> makeApplication(const CommandLine& line, int& argc, char** argv) {
    const Options& options = line.options;
    const auto isDrawn = [](const QString& path) {
        return path.endsWith(".pdf", Qt::CaseInsensitive) || path.endsWith(".png", Qt::CaseInsensitive);
    };
    if (std::ranges::none_of(options.arguments, isDrawn) && !options.has("--report") && line.chosen != serve)
        return std::make_unique<QCoreApplication>(argc, argv);
    // Windows always has its display, and its offscreen platform has no fonts.
#ifndef Q_OS_WIN
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    return std::make_unique<QGuiApplication>(argc, argv);
}

int run(int argc, char** argv) {
    CommandLine line;
    if (const auto code = line.parse(argc, argv))
        return *code;
    // Qt gets no arguments, so that it takes none of ours for its own.
    int qtArgc = 1;
    const auto application = makeApplication(line, qtArgc, argv);
    // Scripts read the texts in JSON.
    if (!line.options.json && line.chosen != serve)
        installLanguage();
    Connections connections(Connections::Lifetime::OneCommand);
    const Ending ending = execute(line.chosen, line.options, connections, catchInterrupts());
    if (ending.error.isEmpty())
        return ending.code;
    tell("valvectl: " + ending.error);
    if (line.options.json && !hasPrinted())
        printError(ending.code, ending.error);
    return ending.code;
}

/// A script must not take a result that it never got for an empty one.
int unlessOutputIsLost(int code) {
    if (std::cout.flush())
        return code;
    tell("valvectl: " + Msg::tr("The result could not be written to standard output."));
    return code == BadUsage ? BadUsage : DeviceFailed;
}

} // namespace

int main(int argc, char** argv) {
    reserveStandardStreams();
    try {
        return unlessOutputIsLost(run(argc, argv));
    } catch (const std::exception& error) {
        std::cerr << "valvectl: internal error: " << error.what() << '\n';
        return DeviceFailed;
    }
}
