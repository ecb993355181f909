#include "ui/session/device_session.h"

namespace vb::ui {

// How a session holds its device against what was known of it.

void DeviceSession::noticeChanges() {
    const auto work = [device = device_, present = knownSet()](const Task&) {
        return vb::noticeChanges(*device, present);
    };
    worker_.run({}, work, [this](const Result<std::optional<Changes>>& noticed) {
        if (!device_)
            return;
        if (!noticed)
            Q_EMIT announced(noticed.error().message, Tone::Warning);
        changes_ = noticed.value_or(std::nullopt);
        if (changes_)
            values_.markUnstored(changes_->unstored);
        Q_EMIT changesNoticed();
    });
}

void DeviceSession::putBack(const std::function<Result<ParameterSet>(const Device&)>& source) {
    const auto work = [device = device_, source](const Task& task) {
        return source(*device).and_then([&](const ParameterSet& set) { return planPuttingBack(*device, set, task); });
    };
    worker_.run(tr("Checking values"), work, [this](const Result<RestorePlan>& plan) {
        if (!device_)
            return;
        if (!plan) {
            tell({plan.error().kind, tr("Nothing was written. %1").arg(plan.error().message)});
        } else if (plan->warnings().isEmpty() && !name_.isEmpty()) {
            runRestore(
                [plan = *plan](Device& device, const Task& task) { return vb::putBack(device, plan, true, task); });
        } else if (auto file = parseSetFile(setAsToml(plan->wanted), "known.toml")) {
            file->source = tr("The known state");
            offerRestore(*file);
        }
    });
}

void DeviceSession::acceptChanges() {
    const auto work = [device = device_](const Task& task) {
        return device->history()->takeSnapshot(*device, tr("Accepted as it was found"), task);
    };
    worker_.run(tr("Taking a snapshot"), work, [this](const Result<>& taken) {
        if (!device_)
            return;
        if (!taken)
            tell(taken.error());
        isNoticeDue_ = true;
        Q_EMIT historyChanged();
    });
}

} // namespace vb::ui
