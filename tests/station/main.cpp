#include "app/records/database.h"
#include "tests/support/sample_run.h"

#include <QCoreApplication>

#include <sys/prctl.h>

#include <csignal>
#include <iostream>
#include <thread>

/// A station without a fixture: record_station DATABASE FOLDER FIRST_NUMBER.
///
/// Each line of its input is a count of runs to record, or 0 to begin one and leave it open. It prints a run's ID once
/// the store has accepted it. At the end of its input it stays until its queue is empty.
int main(int argc, char** argv) {
    using namespace std::chrono_literals;
    // It would otherwise wait for ever for the server of a test that was killed.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const auto store = vb::records::openDatabase(arguments.value(1), {.dataFolder = arguments.value(2)});
    if (!store) {
        std::cerr << store.error().message.toStdString() << '\n';
        return 1;
    }
    int number = arguments.value(3).toInt();
    for (int count = 0; std::cin >> count;) {
        for (int done = 0; done < std::max(count, 1); ++done, ++number) {
            const vb::RunRecord run = vb::test::sampleRun(number, QString("SN-%1").arg(number));
            const auto kept =
                (*store)->begin(run).and_then([&] { return count > 0 ? (*store)->finish(run) : vb::Result<>(); });
            if (!kept) {
                std::cerr << kept.error().message.toStdString() << '\n';
                return 1;
            }
            std::cout << run.id.toStdString() << '\n' << std::flush;
        }
    }
    while ((*store)->queued() > 0)
        if (!(*store)->deliver())
            std::this_thread::sleep_for(100ms);
    return 0;
}
