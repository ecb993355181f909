#pragma once

#include "app/wiring/wiring.h"
#include "core/buses/iolink/simulated_master.h"
#include "tests/app/valvectl.h"
#include "transports/http/http_server.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <csignal>

namespace vb::test {

/// A 4WRAE on an IO-Link master on a loopback socket, and what that master sends to it.
class ServedMaster : public testing::Test {
protected:
    ServedMaster() { qputenv("XDG_DATA_HOME", folder.path().toUtf8()); }

    QString valve(const char* host = "127.0.0.1") const {
        return QString(" --device 4wrae --address 1 --link iolink:http://%1:%2").arg(host).arg(port);
    }
    QString longDrive() const { return "drive --setpoint 60 --for 100 --allow-motion" + valve(); }

    /// By the manual's bytes: the status word's "control active".
    bool isOpen() const {
        const auto answer = SimulatedMaster::of(*bench).answer(
            {.path = "/iolink/v1/devices/master1port1/processdata/value"}, steadyNow());
        const QJsonValue inputs = QJsonDocument::fromJson(answer.body)["getData"]["ioLink"]["value"];
        return (inputs[2].toInt() & 0x40) != 0 && inputs[0].toInt() != 0;
    }
    bool becomes(bool open) const {
        for (int tries = 0; tries < 1500 && isOpen() != open; ++tries)
            std::this_thread::sleep_for(20ms);
        return isOpen() == open;
    }
    /// As a program that crashed without a guard would leave it: enabled at 60 %.
    void leaveOpen() const {
        SimulatedMaster::of(*bench).answer({.method = "POST",
                                            .path = "/iolink/v1/devices/master1port1/processdata/value",
                                            .body = R"({"ioLink":{"valid":true,"value":[23,112,128,0]}})"},
                                           steadyNow());
    }

    int argumentCount = 0;
    QCoreApplication application{argumentCount, nullptr};
    QTemporaryDir folder;
    std::unique_ptr<Bench> bench = makeBench();
    std::atomic<bool> overloaded = false;
    HttpServer server{[this](const iolink::Request& request) {
        return overloaded ? iolink::Response{.status = 503} : SimulatedMaster::of(*bench).answer(request, steadyNow());
    }};
    int port = must(server.listen({}, 0));
};

} // namespace vb::test
