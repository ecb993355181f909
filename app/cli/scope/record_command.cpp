#include "app/cli/scope/scope_commands.h"
#include "core/procedures/reading.h"
#include "core/scope/acquisition.h"
#include "core/scope/recording/recorder.h"
#include "core/scope/trigger.h"

#include <QRegularExpression>

namespace vb::cli {
namespace {

void reportRecorded(const Invocation& run, std::size_t rows, std::size_t gaps, QJsonObject json = {}) {
    json["rows"] = static_cast<qint64>(rows);
    json["gaps"] = static_cast<qint64>(gaps);
    run.print(json, {});
    tell(Msg::tr("Recorded %1 rows, with %2 gaps.").arg(rows).arg(gaps));
}

/// One run of `record`.
class RecordRun {
public:
    RecordRun(Invocation& run, double pre)
        : run_(run),
          pre_(pre),
          recorder_(scope::Recorder::formatOf(run.options.arguments.at(0))),
          acquisition_(run.options.has("--trigger") ? scope::Store::defaultCap : scope::Acquisition::passThroughCap) {}

    Result<> prepare() {
        VB_TRY(connect());
        for (const DevicePtr& device : devices_)
            acquisition_.add(*device);
        for (const QString& name : run_.options.texts("--poll"))
            VB_TRY(addPoll(name));
        if (run_.options.has("--trigger")) {
            auto condition = scope::Condition::parse(run_.options.text("--trigger"), *acquisition_.store());
            VB_TRY(condition);
            if (run_.options.has("--hysteresis") && condition->kind != scope::Condition::Kind::Fault) {
                const auto hysteresis = scope::parseLevel(run_.options.text("--hysteresis"),
                                                          acquisition_.store()->channel(condition->channel));
                VB_TRY(hysteresis);
                condition->hysteresis = std::abs(*hysteresis);
            }
            trigger_.emplace(*condition, -HUGE_VAL);
        }
        return recorder_.open(run_.options.arguments.at(0));
    }

    Result<> record(double duration, double patience) {
        const double begun = acquisition_.now();
        Task task = run_.task;
        task.onTick = [&] { collect(); };
        if (trigger_)
            tell(Msg::tr("Waiting for the trigger."));
        else
            start(begun, -HUGE_VAL);
        while (!task.cancelled() && recorder_.state() &&
               acquisition_.now() < (zero_ ? *zero_ + duration : begun + patience))
            step(task);
        // Without a trigger, the file gets what came last, so that one can see why.
        const bool triggered = zero_.has_value();
        if (!triggered)
            start(acquisition_.now(), acquisition_.now() - pre_);
        VB_TRY(recorder_.finish());
        reportRecorded(run_, recorder_.rows(), recorder_.gaps(),
                       trigger_ ? QJsonObject{{"triggered", triggered}} : QJsonObject());
        if (!triggered)
            tell(Msg::tr("No trigger came. The file holds the end of the wait."));
        run_.negative = !triggered;
        if (task.cancelled())
            return cancelledError();
        for (const DevicePtr& device : devices_)
            VB_TRY(device->linkState());
        return {};
    }

private:
    Result<> connect() {
        const auto first = run_.target();
        VB_TRY(first);
        std::vector targets{*first};
        for (const QString& text : run_.options.texts("--with")) {
            const auto further = run_.furtherTarget(text, run_.options.link);
            if (!further)
                return about("--with", further.error());
            targets.push_back(*further);
        }
        const auto connected = run_.devices(targets);
        VB_TRY(connected);
        for (const DevicePtr& device : *connected)
            if (std::ranges::count(*connected, device) > 1)
                return usageError(Msg::tr("%1 is named twice.").arg(device->identity().title()));
        devices_ = *connected;
        return {};
    }

    Result<> addPoll(QString name) {
        DevicePtr device = devices_.front();
        for (const DevicePtr& each : devices_) {
            if (const QString prefix = scope::tagOf(each->identity()) + '.';
                name.startsWith(prefix, Qt::CaseInsensitive)) {
                name = name.sliced(prefix.size());
                device = each;
            }
        }
        const auto layout = device->layout();
        const auto parameter = findParameter(device->description(), *layout, name);
        VB_TRY(parameter);
        if (!scope::canPoll(**parameter))
            return usageError(Msg::tr("%1 is not a number that the device can be asked for.").arg((*parameter)->key));
        const scope::Polled first = scope::poll(*device, **parameter, run_.task);
        if (!first.reading)
            return about((*parameter)->key, first.reading.error());
        acquisition_.streamOf(*device, **parameter);
        pollers_[device.get()].add((*parameter)->key);
        return {};
    }

    void start(double zero, double since) {
        zero_ = zero;
        recorder_.start(acquisition_, *devices_.front(), zero, since);
    }

    void collect() {
        acquisition_.collect();
        if (const auto fired = trigger_ && !zero_ ? trigger_->next(*acquisition_.store()) : std::nullopt) {
            start(*fired, *fired - pre_);
            recorder_.mark({*fired, scope::Marker::Kind::Trigger, {}, run_.options.text("--trigger")});
            tell(Msg::tr("Triggered."));
        }
    }

    void step(const Task& task) {
        Clock& clock = devices_.front()->clock();
        const Instant next = clock.now() + 20ms;
        for (auto& [device, poller] : pollers_)
            if (const auto layout = device->layout(); const Parameter* parameter = poller.next(*layout))
                acquisition_.take(*device, scope::poll(*device, *parameter, task));
        // Some devices tell of a fault only when they are asked.
        if (trigger_ && trigger_->condition().kind == scope::Condition::Kind::Fault && !zero_ &&
            clock.now() >= faultsDue_) {
            for (const DevicePtr& device : devices_)
                if (const auto faults = device->faults(task))
                    acquisition_.markFaults(*device, *faults);
            faultsDue_ = clock.now() + 500ms;
        }
        clock.wait(task, [] { return false; }, std::max<Duration>(next - clock.now(), 0ms));
    }

    Invocation& run_;
    double pre_;

    std::vector<DevicePtr> devices_;
    std::map<Device*, scope::Poller> pollers_;
    Instant faultsDue_;
    scope::Recorder recorder_;
    scope::Acquisition acquisition_;
    std::optional<scope::Trigger> trigger_;
    std::optional<double> zero_;
};

} // namespace

Result<> record(Invocation& run) {
    const auto duration = run.duration();
    VB_TRY(duration);
    for (const char* option : {"--pre", "--wait", "--hysteresis"})
        if (run.options.has(option) && !run.options.has("--trigger"))
            return usageError(Msg::tr("%1 needs --trigger.").arg(option));
    for (const char* option : {"--with", "--poll", "--trigger"})
        if (run.options.has(option) &&
            scope::Recorder::formatOf(run.options.arguments.at(0)) == scope::Recorder::Format::Csv)
            return usageError(
                Msg::tr("%1 needs a file name that ends in .vbrec. \"valvectl export\" turns that into CSV.")
                    .arg(option));
    const auto pre = secondsOption(run.options, "--pre", 1);
    VB_TRY(pre);
    const auto patience = secondsOption(run.options, "--wait", HUGE_VAL);
    VB_TRY(patience);
    if (*pre < 0 || *patience <= 0)
        return usageError(Msg::tr("--pre cannot be negative, and --wait must be above 0."));
    RecordRun recording(run, *pre);
    VB_TRY(recording.prepare());
    return recording.record(toSeconds(*duration), *patience);
}

} // namespace vb::cli
