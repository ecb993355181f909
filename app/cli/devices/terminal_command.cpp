#include "app/cli/devices/commands.h"
#include "app/cli/typed_lines.h"

#include <QFile>

#include <iostream>
#include <thread>

namespace vb::cli {
Result<> terminal(Invocation& run) {
    const Options& options = run.options;
    const std::map<QString, QByteArray> endings{{"", "\r"}, {"cr", "\r"}, {"lf", "\n"}, {"crlf", "\r\n"}, {"none", ""}};
    if (!endings.contains(options.ending.toLower()))
        return usageError(Msg::tr("--ending is cr, lf, crlf or none."));
    const auto duration = run.duration(24h * 365);
    VB_TRY(duration);
    QFile log(options.save);
    if (!options.save.isEmpty() && !log.open(QIODevice::Append | QIODevice::Unbuffered))
        return usageError(Msg::tr("Cannot write %1: %2.").arg(options.save, log.errorString()));
    const auto port = run.wiring.openTerminal(options.arguments.value(0, options.link));
    VB_TRY(port);
    tell(Msg::tr("Each line that you type is sent. Ctrl-C ends it."));

    const auto typed = TypedLines::start();
    Instant end = steadyNow() + *duration;
    while (steadyNow() < end && !run.task.cancelled()) {
        std::this_thread::sleep_for(20ms);
        const QByteArray bytes = (*port)->takeReceived();
        std::cout << Terminal::textOf(bytes, options.hex).toStdString() << std::flush;
        if (log.isOpen() && (log.write(bytes) != bytes.size() || !log.flush()))
            return deviceError(Msg::tr("Cannot write %1: %2.").arg(options.save, log.errorString()));
        VB_TRY((*port)->runner().lineState().value_or(Result<>()));
        const std::scoped_lock lock(typed->mutex);
        for (const QString& line : std::exchange(typed->lines, {})) {
            const auto sent = Terminal::bytesOf(line, options.hex, endings.at(options.ending.toLower()))
                                  .and_then([&](const QByteArray& each) { return (*port)->send(each); });
            if (!sent)
                tell(sent.error().message);
        }
        // The answer to the last line needs time to arrive.
        if (typed->ended && options.seconds.isEmpty())
            end = std::min(end, steadyNow() + 1s);
    }
    return {};
}

} // namespace vb::cli
