#include "app/cli/scope/scope_commands.h"
#include "app/wiring/families.h"
#include "core/procedures/reading.h"
#include "core/scope/acquisition.h"
#include "core/scope/recording/csv_writer.h"
#include "core/scope/recording/writer.h"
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

Result<> recordCsv(Invocation& run, Duration duration) {
    for (const char* option : {"--with", "--poll", "--trigger"})
        if (run.options.has(option))
            return usageError(
                Msg::tr("%1 needs a file name that ends in .vbrec. \"valvectl export\" turns that into CSV.")
                    .arg(option));
    const auto device = run.device();
    VB_TRY(device);
    Recorder recorder((*device)->process());
    VB_TRY(recorder.open(run.options.arguments.at(0)));
    recorder.collect();
    Task task = run.task;
    task.onTick = [&] { recorder.collect(); };
    (*device)->clock().wait(task, [] { return false; }, duration);
    VB_TRY(recorder.finish());
    reportRecorded(run, recorder.rows(), recorder.gaps());
    return task.cancelled() ? cancelledError() : (*device)->linkState();
}

/// One run of `record` into a .vbrec.
class RecordRun {
public:
    RecordRun(Invocation& run, double pre)
        : run_(run),
          pre_(pre),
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
        return writer_.open(run_.options.arguments.at(0));
    }

    Result<> record(double duration, double patience) {
        const double begun = acquisition_.now();
        Task task = run_.task;
        task.onTick = [&] { collect(); };
        if (trigger_)
            tell(Msg::tr("Waiting for the trigger."));
        else
            start(begun, -HUGE_VAL);
        while (!task.cancelled() && writer_.state() &&
               acquisition_.now() < (zero_ ? *zero_ + duration : begun + patience))
            step(task);
        // Without a trigger, the file gets what came last, so that one can see why.
        const bool triggered = zero_.has_value();
        if (!triggered)
            start(acquisition_.now(), acquisition_.now() - pre_);
        VB_TRY(writer_.finish());
        reportRecorded(run_, writer_.rows(), writer_.gaps(),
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
        std::vector<std::pair<const Family*, ConnectRequest>> further;
        for (const QString& text : run_.options.texts("--with")) {
            const auto match = QRegularExpression(R"(\A(\w+):(\d{1,3})(?::([1-9]))?\z)").match(text);
            if (!match.hasMatch())
                return usageError(
                    Msg::tr("--with needs a family and an address, such as dgv:3, and \"%1\" is none.").arg(text));
            const auto family = findFamily(match.captured(1));
            VB_TRY(family);
            if (match.hasCaptured(3) && !(*family)->hasModules)
                return usageError(Msg::tr("This family has no modules."));
            further.emplace_back(
                *family, ConnectRequest{.address = match.captured(2).toInt(),
                                        .module = (*family)->hasModules ? std::max(match.captured(3).toInt(), 1) : 0});
        }
        const auto first = run_.request();
        VB_TRY(first);
        further.insert(further.begin(), {*run_.family(), *first});
        for (const auto& each : further) {
            const auto isSameNode = [&](const auto& other) {
                return other.first == each.first && other.second.address == each.second.address;
            };
            VB_TRY(connect(*each.first, each.second, std::ranges::count_if(further, isSameNode) > 1));
        }
        return {};
    }

    /// A node can be claimed only once, so several of its modules must come from one connection.
    Result<> connect(const Family& family, ConnectRequest request, bool sharesNode) {
        if (!sharesNode)
            return run_.device(family, request).map([&](const DevicePtr& device) { devices_.push_back(device); });
        const int module = std::exchange(request.module, 0);
        const auto isOfNode = [&](const DevicePtr& device) {
            return device->identity().family == family.key && device->identity().address == request.address;
        };
        if (std::ranges::none_of(modules_, isOfNode)) {
            const auto all =
                run_.link().and_then([&](const LinkPtr& link) { return family.connect(link, request, run_.task); });
            VB_TRY(all);
            modules_.insert(modules_.end(), all->begin(), all->end());
        }
        const auto found = std::ranges::find_if(
            modules_, [&](const DevicePtr& device) { return isOfNode(device) && device->identity().module == module; });
        if (found == modules_.end())
            return usageError(Msg::tr("The node at %1 has no module %2.").arg(request.address).arg(module));
        if (std::ranges::find(devices_, *found) != devices_.end())
            return usageError(Msg::tr("%1 is named twice.").arg((*found)->identity().title()));
        devices_.push_back(*found);
        tell((*found)->identity().title());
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
        polls_.emplace_back(device, **parameter);
        return {};
    }

    void start(double zero, double since) {
        zero_ = zero;
        writer_.start(zero, QDateTime::currentDateTimeUtc().addMSecs(std::llround((zero - acquisition_.now()) * 1000)));
        acquisition_.copyTo(&writer_, since);
    }

    void collect() {
        acquisition_.collect();
        if (const auto fired = trigger_ && !zero_ ? trigger_->next(*acquisition_.store()) : std::nullopt) {
            start(*fired, *fired - pre_);
            writer_.mark({*fired, scope::Marker::Kind::Trigger, {}, run_.options.text("--trigger")});
            tell(Msg::tr("Triggered."));
        }
    }

    void step(const Task& task) {
        Clock& clock = devices_.front()->clock();
        const Instant next = clock.now() + 20ms;
        if (!polls_.empty()) {
            const auto& [device, parameter] = polls_[turn_++ % polls_.size()];
            acquisition_.take(*device, scope::poll(*device, parameter, task));
        }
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
    std::vector<DevicePtr> modules_;
    std::vector<DevicePtr> devices_;
    std::vector<std::pair<DevicePtr, Parameter>> polls_;
    std::size_t turn_ = 0;
    Instant faultsDue_;
    scope::RecordingWriter writer_;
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
    if (!run.options.arguments.at(0).endsWith(".vbrec", Qt::CaseInsensitive))
        return recordCsv(run, *duration);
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
