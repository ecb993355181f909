#include "app/cli/serve/serve_command.h"

#include "app/cli/command_line.h"
#include "app/cli/devices/commands.h"
#include "app/cli/execution.h"
#include "app/cli/serve/lease.h"
#include "core/model/units.h"
#include "core/procedures/stopping.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <iostream>

namespace vb::cli {
namespace {

Result<QStringList> argumentsOf(const QJsonObject& request) {
    const QJsonArray given = request["args"].toArray();
    const auto isWord = [](const QJsonValue& each) { return each.isString() || each.isDouble(); };
    if (!request["args"].isArray() || !std::ranges::all_of(given, isWord))
        return usageError(R"(A request is one line of JSON, such as {"id": 1, "args": ["get", "imin_a"]}.)");
    QStringList arguments;
    for (const auto& each : given)
        arguments << each.toVariant().toString();
    return arguments;
}

/// A request that names another device takes only the way to it from the defaults.
Options withDefaults(Options options, const Options& defaults) {
    const bool namesFamily =
        !options.device.isEmpty() && options.device.compare(defaults.device, Qt::CaseInsensitive) != 0;
    const bool namesAddress = options.address && options.address != defaults.address;
    const bool namesItsOwn = namesFamily || namesAddress || !options.target.isEmpty() || !options.machine.isEmpty();
    const auto fill = [](auto& value, const auto& fallback) {
        if (value.isEmpty())
            value = fallback;
    };
    options.json = true;
    if (options.machine.isEmpty()) {
        options.machine = defaults.machine;
        fill(options.link, defaults.link);
    }
    if (namesAddress && options.target.isEmpty())
        fill(options.device, defaults.device);
    if (namesItsOwn)
        return options;
    fill(options.target, defaults.target);
    fill(options.device, defaults.device);
    fill(options.description, defaults.description);
    fill(options.slots, defaults.slots);
    options.address = defaults.address;
    options.module = options.module ? options.module : defaults.module;
    options.assume = defaults.assume + options.assume;
    options.anyIdent = options.anyIdent || defaults.anyIdent;
    return options;
}

class Server {
public:
    Server(Options defaults, Duration lease, const std::atomic<bool>& interrupted)
        : defaults_(std::move(defaults)), interrupted_(interrupted), lease_(lease, lines_) {}

    Result<> run() {
        while (!lines_->hasEnded() && !interrupted_ && std::cout) {
            // Declaring the commands takes a moment, which is best spent before the request comes.
            if (!parser_)
                parser_.emplace();
            const std::optional<QByteArray> line = lines_->next(20ms);
            tellOfEndedControl();
            if (line)
                std::cout << QJsonDocument(answer(*line)).toJson(QJsonDocument::Compact).toStdString() << '\n'
                          << std::flush;
        }
        VB_TRY(stopAll());
        VB_TRY(connections_.letGo());
        VB_TRY(connections_.wiring.benchesSaved());
        return interrupted_ ? deviceError(Msg::tr("Interrupted. What was driven has confirmed the stop.")) : Result<>();
    }

private:
    QJsonObject answer(const QByteArray& line) {
        const CapturedOutput output;
        const QJsonObject request =
            line.size() <= RequestLines::longestLine ? QJsonDocument::fromJson(line).object() : QJsonObject();
        const auto arguments = argumentsOf(request);
        const Ending ending = arguments ? carryOut(*arguments) : endingOf(arguments.error());

        QJsonObject reply{{"id", request.contains("id") ? request["id"] : QJsonValue()}, {"exit", ending.code}};
        if (output.result || ending.error.isEmpty())
            reply["result"] = output.result.value_or(QJsonObject());
        if (!ending.error.isEmpty())
            reply["error"] = ending.error;
        if (!output.messages.isEmpty())
            reply["messages"] = QJsonArray::fromStringList(output.messages);
        if (!ended_.isEmpty())
            reply["stopped"] = QJsonArray::fromStringList(std::exchange(ended_, {}));
        return reply;
    }

    Ending carryOut(const QStringList& arguments) {
        // It only renews the lease.
        if (arguments == QStringList{"ping"} || !parser_)
            return {};
        const Result<> parsed = parser_->parse(arguments);
        const Command command = parser_->chosen;
        Options options = withDefaults(parser_->options, defaults_);
        parser_.reset();
        if (!parsed)
            return endingOf(parsed.error());
        if (command == serve || command == terminal || command == simulate)
            return {BadUsage, "This is not served. Run it as a command of its own."};

        Ending ending = execute(command, std::move(options), connections_, interrupted_);
        for (const DevicePtr& device : connections_.kept())
            if (command == driveFor && device->process().isInControl())
                lease_.hold(device);
        lease_.forgetStopped();
        return ending;
    }

    void tellOfEndedControl() {
        for (const auto& [device, reason] : lease_.takeEnded()) {
            const Result<> confirmed =
                device->process().isInControl() ? Result<>() : stopAndConfirm(*device, {.onWarning = tell});
            const QString text = device->identity().title() + ": " + (confirmed ? reason : confirmed.error().message);
            tell(text);
            ended_ << text;
        }
    }

    Result<> stopAll() {
        const std::vector<DevicePtr> devices = connections_.kept();
        for (const DevicePtr& device : devices)
            device->process().stop();
        QStringList problems;
        for (const DevicePtr& device : devices)
            if (const Result<> stopped = stopAndConfirm(*device, {.onWarning = tell}); !stopped)
                problems << stopped.error().message;
        lease_.forgetStopped();
        return problems.isEmpty() ? Result<>() : deviceError(problems.join('\n'));
    }

    Options defaults_;
    const std::atomic<bool>& interrupted_;
    Connections connections_{Connections::Lifetime::Kept};
    std::shared_ptr<RequestLines> lines_ = RequestLines::start();
    Lease lease_;
    std::optional<CommandLine> parser_;
    /// Control that has ended by itself, for the next reply.
    QStringList ended_;
};

} // namespace

Result<> serve(Invocation& run) {
    constexpr double longestLease = 60;
    const auto given = parseNumber(run.options.has("--lease") ? run.options.text("--lease") : "2");
    const auto factor = given && !given->unit.isEmpty() ? unitFactor(given->unit, "s") : 1.0;
    const double lease = given && factor ? given->number * *factor : 0;
    if (!(lease >= 0.1 && lease <= longestLease))
        return usageError(Msg::tr("--lease is a time from 0.1 to %1 s.").arg(longestLease));
    return Server(run.options, fromSeconds(lease), *run.task.cancelFlag).run();
}

void declareServeCommand(CommandLine& line) {
    line.command("serve", serve, "Answer requests from standard input, one JSON line each, over kept connections",
                 R"(serve --link sim --device dsv <<< '{"id": 1, "args": ["get", "imin_a"]}')");
    line.text("--lease", "SECONDS", "What is driven stops when no line has come for this long (default 2)");
}

} // namespace vb::cli
