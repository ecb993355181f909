#include "transports/custody/guard.h"

#include <QCoreApplication>

#include <csignal>
#include <cstdio>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    if (argc != 2) {
        std::fputs("valve-guard is started by valvebench and valvectl, to stop an IO-Link port if they die.\n", stderr);
        return 2;
    }
    // What ends its parent, such as a logout, must leave it time for the stop. It ends by itself soon after.
    std::signal(SIGINT, SIG_IGN);
    std::signal(SIGTERM, SIG_IGN);
#ifdef SIGHUP
    std::signal(SIGHUP, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    return vb::runGuard(QCoreApplication::arguments().at(1)) ? 0 : 3;
}
