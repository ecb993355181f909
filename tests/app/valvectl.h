#pragma once

#include "tests/support/bytes.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace vb::test {

struct Outcome {
    int code = -1;
    std::string out;
    std::string err;

    QJsonDocument json() const { return QJsonDocument::fromJson(QByteArray::fromStdString(out)); }
    /// Nothing was printed, or with --json only the error.
    bool hasNoResult() const { return out.empty() || (json().object().size() == 1 && json()["error"]["exit"] == code); }
};

/// valvectl as a process of its own. It is killed if the test ends first.
class Valvectl {
public:
    /// `wrapper` is a command that runs it in an emulated world.
    explicit Valvectl(const QString& arguments, const QString& wrapper = {}) {
        QStringList words = QProcess::splitCommand(wrapper)
                            << BINARY_DIR "/valvectl" << QProcess::splitCommand(arguments);
        const QString program = words.takeFirst();
        process_.start(program, words);
    }
    Valvectl(const Valvectl&) = delete;
    Valvectl& operator=(const Valvectl&) = delete;
    ~Valvectl() {
        process_.kill();
        process_.waitForFinished();
    }

    /// Waits until it has said this on standard error, and returns all that it has said there.
    QString awaitMessage(const std::string& text) {
        process_.setReadChannel(QProcess::StandardError);
        while (err_.find(text) == std::string::npos) {
            if (!process_.waitForReadyRead(30'000))
                throw std::runtime_error("valvectl never said \"" + text + "\", only: " + err_);
            err_ += process_.readAllStandardError().toStdString();
        }
        return QString::fromStdString(err_);
    }
    void typeAndEnd(const QByteArray& text) {
        process_.write(text);
        process_.closeWriteChannel();
    }
    /// Types a line, and returns the line that answers it.
    QByteArray ask(const QByteArray& line) {
        process_.setReadChannel(QProcess::StandardOutput);
        process_.write(line + '\n');
        while (!process_.canReadLine())
            if (!process_.waitForReadyRead(60'000))
                throw std::runtime_error("valvectl never answered " + line.left(200).toStdString());
        return process_.readLine();
    }

    bool isRunning() const { return process_.state() != QProcess::NotRunning; }
    pid_t id() const { return static_cast<pid_t>(process_.processId()); }
    Outcome finish() {
        process_.waitForFinished(120'000);
        return {process_.state() == QProcess::NotRunning && process_.exitStatus() == QProcess::NormalExit
                    ? process_.exitCode()
                    : -1,
                process_.readAllStandardOutput().toStdString(), err_ + process_.readAllStandardError().toStdString()};
    }

private:
    QProcess process_;
    std::string err_;
};

inline Outcome valvectl(const QString& arguments) {
    return Valvectl(arguments).finish();
}

} // namespace vb::test
