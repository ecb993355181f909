#include "app/wiring/wiring.h"
#include "tests/app/valvectl.h"
#include "tests/support/pty.h"
#include "transports/http/http_channel.h"

#include <QCoreApplication>
#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>

#include <fcntl.h>
#include <gmock/gmock.h>
#include <termios.h>

#include <future>

/// What only a real port or socket shows.
namespace vb::test {
namespace {

using testing::HasSubstr;

TEST(RealPorts, ProfibusHasTheDriverCheckParity) {
    const Pty port;
    Valvectl monitor("monitor --link " + port.link());
    monitor.awaitMessage("Listening");
    termios settings{};
    ASSERT_EQ(tcgetattr(port.farEnd(), &settings), 0);
    EXPECT_EQ(settings.c_iflag & (INPCK | IGNPAR), INPCK | IGNPAR);
}

TEST(RealPorts, TheMonitorSaysWhenItsSilenceIsNotAssuredAndThenSearchesNoRate) {
    const Pty adapter;
    EXPECT_THAT(valvectl("monitor --for 0.3 --link slcan:" + adapter.path()).err, HasSubstr("silence is not assured"));
    for (const char* command : {"monitor --for 0.3", "scan"}) {
        const Outcome outcome = valvectl(command + (" --link slcan:" + adapter.path()) + "?bitrate=auto");
        EXPECT_EQ(outcome.code, 2);
        EXPECT_THAT(outcome.err, HasSubstr("Give it with the link option bitrate"));
    }
}

/// Answers each request with its path, and sends the first answer twice: at once, or only when the next request comes.
void serveDoubling(QTcpServer& server, bool late, const std::atomic<bool>& done) {
    QByteArray owed;
    for (bool first = true; !done;) {
        if (!server.waitForNewConnection(20))
            continue;
        const std::unique_ptr<QTcpSocket> socket(server.nextPendingConnection());
        while (!done && socket->state() == QAbstractSocket::ConnectedState) {
            if (!socket->waitForReadyRead(20))
                continue;
            const QByteArray path = socket->readAll().split(' ').value(1);
            const QByteArray answer = "HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n" + path;
            socket->write(std::exchange(owed, {}) + answer + (first && !late ? answer : QByteArray()));
            socket->waitForBytesWritten(1000);
            owed = first && late ? answer : QByteArray();
            first = false;
        }
    }
}

TEST(RealPorts, ADoubledHttpAnswerIsNeverTakenForTheNext) {
    int argumentCount = 0;
    const QCoreApplication application(argumentCount, nullptr);
    for (const bool late : {false, true}) {
        std::promise<int> port;
        std::atomic<bool> done = false;
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            QTcpServer server;
            server.listen(QHostAddress::LocalHost);
            port.set_value(server.serverPort());
            serveDoubling(server, late, done);
        }));
        thread->start();
        HttpChannel channel(QUrl(QString("http://127.0.0.1:%1").arg(port.get_future().get())), {});
        QByteArrayList answers;
        for (const char* path : {"/a", "/b", "/b", "/c"})
            answers << channel.exchange({.path = path}).value_or(iolink::Response{.body = "--"}).body;
        EXPECT_EQ(answers.join(' '), late ? "/a -- /b /c" : "/a /b /b /c");
        channel.close();
        done = true;
        thread->wait();
    }
}

} // namespace
} // namespace vb::test
