#include "app/wiring/language.h"
#include "app/wiring/wiring.h"
#include "transports/platform/interrupt.h"
#include "ui/common/theme.h"
#include "ui/production/production_page.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>

#include <cstdio>

int main(int argc, char** argv) {
    vb::reserveStandardStreams();
    // Before QApplication, which needs a display.
    if (argc == 2 && qstrcmp(argv[1], "--version") == 0)
        return std::puts("valvebench " VALVEBENCH_VERSION) < 0 ? 1 : 0;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("valvebench");
    QApplication::setApplicationName("valvebench");
    QApplication::setApplicationVersion(VALVEBENCH_VERSION);
    QApplication::setDesktopFileName("valvebench");
    vb::ui::useStyle();
    if (const QString chosen = QSettings().value("language").toString();
        !chosen.isEmpty() && qEnvironmentVariableIsEmpty("VALVEBENCH_LANGUAGE"))
        qputenv("VALVEBENCH_LANGUAGE", chosen.toUtf8());
    vb::installLanguage();

    QCommandLineParser parser;
    parser.setApplicationDescription(vb::Msg::tr("Commissions valve amplifiers and drives."));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption simulated("simulated", vb::Msg::tr("Start on the simulated bench."));
    parser.addOption(simulated);
    const QCommandLineOption operatorMode("operator", vb::Msg::tr("Show nothing but the production page."));
    parser.addOption(operatorMode);
    parser.addPositionalArgument(
        "file", vb::Msg::tr("A parameter set, recipe, recording, description or capture to open."), "[file]");
    parser.process(application);

    vb::Wiring wiring;
    vb::ui::MainWindow window(wiring, &vb::catchInterrupts());
    window.show();
    window.workspace().recoverDrafts();
    if (parser.isSet(simulated))
        window.workspace().connectSimulatedBench();
    for (const QString& path : parser.positionalArguments())
        window.openFile(path);
    if (parser.isSet(operatorMode))
        window.showProduction().setOperatorMode(true);
    const int code = QApplication::exec();
    if (const vb::Result<> saved = wiring.benchesSaved(); !saved)
        qWarning("%s", qUtf8Printable(saved.error().message));
    return code;
}
