#include "app/cli/production/console_operator.h"

#include "app/cli/invocation.h"
#include "core/production/limits.h"

#include <cstdio>
#include <future>
#include <thread>

namespace vb::cli {
namespace {

/// Nothing at the end of the input.
std::optional<QString> readInputLine() {
    QByteArray line;
    int letter = 0;
    while ((letter = std::getchar()) != EOF && letter != '\n')
        if (line.size() < 1000)
            line += static_cast<char>(letter);
    return letter == EOF && line.isEmpty() ? std::nullopt : std::optional(QString::fromUtf8(line).trimmed());
}

/// A read of the console cannot be cancelled, so it has a thread that Ctrl-C leaves behind.
Result<QString> awaitLine(const Task& task) {
    std::packaged_task<std::optional<QString>()> reading(readInputLine);
    auto line = reading.get_future();
    std::thread(std::move(reading)).detach();
    while (line.wait_for(20ms) != std::future_status::ready)
        if (task.cancelled())
            return cancelledError();
    if (const std::optional<QString> text = line.get())
        return *text;
    return usageError(Msg::tr("The recipe has a question for the operator, but standard input has ended."));
}

Result<Answer> askOnConsole(const Question& question, const Task& task) {
    tell(question.text);
    for (;;) {
        tell(question.value ? Msg::tr("Type the value of %1, or no:")
                                  .arg(question.value->unit.isEmpty()
                                           ? question.value->name
                                           : QString("%1 (%2)").arg(question.value->name, question.value->unit))
                            : Msg::tr("Type yes or no:"));
        const auto line = awaitLine(task);
        VB_TRY(line);
        const auto says = [&](const QString& english, const QString& local) {
            return QStringList{english, english.left(1), local, local.left(1)}.contains(*line, Qt::CaseInsensitive);
        };
        if (says("no", Msg::tr("no")))
            return Answer{};
        if (!question.value && says("yes", Msg::tr("yes")))
            return Answer{.yes = true};
        if (!question.value)
            continue;
        const auto number = question.readingIn(*line);
        if (number)
            return Answer{true, *number};
        tell(number.error().message);
    }
}

void tellStep(const RunRecord& run, std::size_t index) {
    const StepRecord& step = run.steps.at(index);
    if (step.status == StepRecord::Status::NotRun)
        tell(QString("[%1/%2] %3").arg(QString::number(index + 1), QString::number(run.steps.size()), step.name));
    else if (index == 0 && step.status == StepRecord::Status::Passed)
        tell("      " + run.device);
    if (step.status != StepRecord::Status::NotRun && !step.message.isEmpty())
        tell("      " + step.message);
}

} // namespace

RunHooks consoleOperator() {
    const auto instruct = [](const QString& text) {
        if (!text.isEmpty())
            tell(">>> " + text);
    };
    return {.onStep = tellStep, .instruct = instruct, .ask = askOnConsole};
}

} // namespace vb::cli
