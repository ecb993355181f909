#include "core/sets/convergence.h"

#include "core/procedures/unit_check.h"
#include "core/procedures/writing.h"
#include "core/sets/history.h"

namespace vb {
namespace {

constexpr int ordinaryOrder = 50;
/// Modes come before this order, and are never changed just to make way for another value.
constexpr int firstAfterModes = 30;
/// The second round mends what the first one's side effects changed, and the third what the second's did.
constexpr int roundLimit = 3;

} // namespace

int writeRank(const Description& description, const Parameter& parameter, Raw value) {
    const bool isSelector = description.selectors.contains(parameter.key);
    // What is switched on last, such as a curve, is switched off first: its rules then no longer bind its values.
    const bool switchesOff = isSelector && parameter.order > ordinaryOrder && value == parameter.defaultValue;
    return 2 * (switchesOff ? ordinaryOrder : parameter.order) + (isSelector || parameter.rereads ? 0 : 1);
}

const Parameter* unlockingSelector(const Description& description, const Layout& layout, const Parameter& parameter,
                                   Raw value, const Values& movable) {
    for (const QString& key : description.selectors) {
        const Parameter* selector = layout.parameter(key);
        if (selector == nullptr || key == parameter.key || !movable.contains(key) || selector->role != Role::Setting ||
            selector->order < firstAfterModes || !selector->confirm.isEmpty() || !selector->defaultValue ||
            !selector->atLeast.isEmpty() || !selector->atMost.isEmpty())
            continue;
        const auto unlocked = resolveWith(description, layout.selectors, {{key, *selector->defaultValue}});
        const Parameter* there = unlocked->parameter(parameter.key);
        if (there != nullptr && isSameScale(there->quantity, parameter.quantity) && checkValue(*there, value, {}))
            return selector;
    }
    return nullptr;
}

Convergence::Convergence(Device& device, Values known) : device_(device), known_(std::move(known)) {}

Result<> Convergence::startAfresh(const Task& task) {
    known_.clear();
    doubtful_.clear();
    verified_.clear();
    writtenKeys_.clear();
    absent.clear();
    unwritable.clear();
    VB_TRY(refreshLayout(device_, task));
    const auto layout = device_.layout();
    for (const auto& [key, value] : layout->selectors)
        if (layout->parameter(key) != nullptr)
            known_[key] = value;
    return {};
}

Result<> Convergence::reach(const Values& target, const Layout* meaning, const Task& task) {
    target_ = &target;
    meaning_ = meaning;
    writeCount_ = 0;
    expectedWrites_ = static_cast<std::size_t>(std::ranges::count_if(target, [&](const auto& each) {
        return !known_.contains(each.first) || known_.at(each.first) != each.second;
    }));
    Result<> arrived;
    for (int round = 0; round < roundLimit; ++round) {
        // These were found in the modes of that time, which a restart or an earlier target may have set.
        for (QStringList* findings : {&absent, &unwritable})
            findings->removeIf([&](const QString& key) { return target.contains(key); });
        VB_TRY(writeRound(task));

        // What an earlier round verified may have gone since, in the restart that made this round necessary.
        std::erase_if(verified_, [&](const QString& key) { return writtenKeys_.contains(key); });
        VB_TRY(verify(task));
        arrived = arrival();
        if (arrived)
            break;
    }
    VB_TRY(arrived);
    VB_TRY(confirmSameUnitAfterLoss(device_, {.onTick = task.onTick}));
    const auto layout = device_.layout();
    // What was written in another mode has gone with that mode.
    std::erase_if(device_.unit().written, [index = indexOf(*layout)](const auto& each) {
        return !index.contains(each.first) || index[each.first]->address != each.second.address;
    });
    for (const Parameter& each : layout->parameters)
        if (isWanted(each.key) && known_.contains(each.key))
            rememberHeld(device_, each, known_.at(each.key));
    return {};
}

std::optional<Values> Convergence::allSettings() const {
    Values all;
    for (const auto layout = device_.layout(); const Parameter& each : layout->parameters) {
        if (!isSetting(each) || absent.contains(each.key))
            continue;
        if (each.role == Role::Local)
            all[each.key] = layout->selectors.at(each.key);
        else if (known_.contains(each.key) && !doubtful_.contains(each.key))
            all[each.key] = known_.at(each.key);
        else
            return std::nullopt;
    }
    return all;
}

bool Convergence::isWanted(const QString& key) const {
    return target_->contains(key) && !absent.contains(key) && !unwritable.contains(key);
}

bool Convergence::holdsTarget(const Parameter& parameter) const {
    const auto held = known_.find(parameter.key);
    const Raw wanted = target_->at(parameter.key);
    const auto write = writtenKeys_.find(parameter.key);
    // After a restart, a value near the wanted one may be the old one, and not its rounding.
    const bool mayBeRounded =
        write != writtenKeys_.end() && write->second == device_.process().losses() && verified_.contains(parameter.key);
    return held != known_.end() &&
           (held->second == wanted || (mayBeRounded && parameter.quantity.isRoundingOf(held->second, wanted)));
}

Result<> Convergence::writeRound(const Task& task) {
    std::set<QString> handled;
    std::optional<int> lastRank;
    // Each pass handles a value, or follows a change of layout that a device at rest does not repeat.
    for (std::size_t pass = 0; pass < 4 * target_->size() + 10; ++pass) {
        const auto layout = device_.layout();
        const Parameters stage = nextStage(*layout, handled);
        if (stage.empty())
            return {};
        const int rank = writeRank(device_.description(), *stage.front(), target_->at(stage.front()->key));
        VB_TRY(read(worthReading(*layout, stage, std::exchange(lastRank, rank) != rank), task));
        if (device_.layout() == layout) {
            VB_TRY(writeStage(layout, stage, handled, task));
        }
    }
    return deviceError(Msg::tr("The device's modes keep changing."));
}

Convergence::Parameters Convergence::nextStage(const Layout& layout, const std::set<QString>& handled) const {
    std::map<int, Parameters> byRank;
    for (const Parameter& each : layout.parameters)
        if (isWanted(each.key) && isSetting(each) && !handled.contains(each.key))
            byRank[writeRank(device_.description(), each, target_->at(each.key))].push_back(&each);
    return byRank.empty() ? Parameters() : byRank.begin()->second;
}

/// A doubtful value that differs will be written whatever it is now, so it is read only if others depend on it.
Convergence::Parameters Convergence::worthReading(const Layout& layout, const Parameters& stage,
                                                  bool isNewStage) const {
    std::set<QString> keys;
    const auto need = [&](const QString& key) {
        if (!known_.contains(key) || (isNewStage && doubtful_.contains(key)))
            keys.insert(key);
    };
    for (const Parameter* each : stage) {
        if (!known_.contains(each->key) || holdsTarget(*each))
            need(each->key);
        if (!holdsTarget(*each)) {
            need(each->atLeast);
            need(each->atMost);
        }
    }
    for (const QString& key : device_.description().selectors)
        if (!target_->contains(key) && writeCount_ > 0)
            need(key);
    Parameters parameters;
    for (const Parameter& each : layout.parameters)
        if (keys.contains(each.key) && each.readable && !absent.contains(each.key))
            parameters.push_back(&each);
    return parameters;
}

Result<> Convergence::writeStage(const std::shared_ptr<const Layout>& layout, const Parameters& stage,
                                 std::set<QString>& handled, const Task& task) {
    Parameters pending;
    for (const Parameter* each : stage) {
        if (!isWanted(each->key) || holdsTarget(*each))
            handled.insert(each->key);
        else
            pending.push_back(each);
    }
    const auto isLegal = [&](const Parameter* each) {
        return checkBounds(*each, target_->at(each->key), known_).has_value();
    };
    for (std::size_t steps = pending.size() * (stage.size() + 1);
         !pending.empty() && steps > 0 && device_.layout() == layout; --steps) {
        auto next = std::ranges::find_if(pending, isLegal);
        if (next == pending.end())
            next = pending.end() - 1;
        const Parameter& parameter = **next;
        const Raw value = target_->at(parameter.key);
        pending.erase(next);
        const Parameter* meant = meaning_ != nullptr ? meaning_->parameter(parameter.key) : nullptr;
        const bool isInRange = checkValue(parameter, value, {}).has_value();
        if (!isInRange && (meant == nullptr || !checkValue(*meant, value, {}))) {
            if (const Parameter* selector =
                    unlockingSelector(device_.description(), *layout, parameter, value, *target_))
                return write(*selector, *selector->defaultValue, task);
            unwritable << parameter.key;
        }
        handled.insert(parameter.key);
        // What has another range or scale for now gets its turn in the next round.
        if (!isInRange || (meant != nullptr && !isSameScale(meant->quantity, parameter.quantity)))
            continue;
        VB_TRY(makeRoom(*layout, parameter, value, pending, 0, task));
        VB_TRY(write(parameter, value, task));
    }
    return {};
}

/// Moves the values that bound a parameter out of its way. They get their own targets afterwards.
Result<> Convergence::makeRoom(const Layout& layout, const Parameter& parameter, Raw value, Parameters& pending,
                               int depth, const Task& task) {
    constexpr int longestChain = 32;
    for (const auto& [key, isLower] : {std::pair(parameter.atLeast, true), {parameter.atMost, false}}) {
        if (!known_.contains(key) || (isLower ? value >= known_.at(key) : value <= known_.at(key)))
            continue;
        const Parameter* bound = layout.parameter(key);
        if (bound == nullptr || !isWanted(key) || !bound->quantity.check(value) || depth == longestChain)
            continue;
        VB_TRY(makeRoom(layout, *bound, value, pending, depth + 1, task));
        VB_TRY(write(*bound, value, task));
        std::erase(pending, bound);
        if (value != target_->at(key))
            pending.push_back(bound);
    }
    return {};
}

Result<> Convergence::write(const Parameter& parameter, Raw value, const Task& task) {
    if (task.cancelled())
        return cancelledError();
    VB_TRY(confirmSameUnitAfterLoss(device_, {.cancelFlag = task.cancelFlag, .onTick = task.onTick}));
    const QString& key = parameter.key;
    const std::optional<Raw> old = known_.contains(key) ? std::optional(known_.at(key)) : std::nullopt;
    if (beforeWrite && old) {
        VB_TRY(beforeWrite(parameter, *old));
    }
    task.progress(std::min(writeCount_++, expectedWrites_), expectedWrites_ + 1);
    if (!writtenKeys_.contains(key))
        written << key;
    writtenKeys_[key] = device_.process().losses();
    verified_.erase(key);
    if (parameter.role != Role::Local)
        rememberWriting(device_, parameter);
    if (parameter.role == Role::Local)
        device_.assume(key, value);
    else if (const Result<> sent = device_.write(parameter, value, {.onTick = task.onTick}); !sent)
        return about(key, sent.error());
    known_[key] = value;
    if (parameter.rereads) {
        verified_.clear();
        for (const auto& [each, held] : known_)
            doubtful_.insert(each);
    }
    doubtful_.erase(key);
    Result<> noted = noteWrite(device_, parameter, old, value);
    VB_TRY(device_.description().selectors.contains(key) ? followSelectors(task) : Result<>());
    return needsJournal ? noted : Result<>();
}

Result<> Convergence::read(const Parameters& parameters, const Task& task) {
    const auto layout = device_.layout();
    Parameters remote;
    for (const Parameter* each : parameters) {
        if (each->isOnDevice())
            remote.push_back(each);
        else
            known_[each->key] = layout->selectors.at(each->key);
    }
    const std::vector<Reading> readings =
        remote.empty() ? std::vector<Reading>()
                       : device_.read(remote, {.cancelFlag = task.cancelFlag, .onTick = task.onTick});
    bool selectorChanged = false;
    for (std::size_t i = 0; i < remote.size(); ++i) {
        const QString& key = remote[i]->key;
        if (!readings[i] && readings[i].error().kind != ErrorKind::Absent)
            return about(key, readings[i].error());
        if (!readings[i] && writtenKeys_.contains(key))
            return deviceError(Msg::tr("%1 was written, but is gone from the device. Has it restarted?").arg(key));
        if (!readings[i]) {
            absent << key;
            continue;
        }
        known_[key] = *readings[i];
        doubtful_.erase(key);
        if (writeCount_ > 0 || expectedWrites_ == 0)
            verified_.insert(key);
        const auto selector = layout->selectors.find(key);
        selectorChanged = selectorChanged || (selector != layout->selectors.end() && selector->second != *readings[i]);
    }
    return selectorChanged ? followSelectors(task) : Result<>();
}

Result<> Convergence::followSelectors(const Task& task) {
    const auto before = device_.layout();
    // A selector that is no setting is never among the known values, and stays as it was read.
    Values base = device_.assumptions();
    for (const auto& [key, value] : before->selectors)
        if (const Parameter* each = before->parameter(key); each != nullptr && !isSetting(*each))
            base.emplace(key, value);
    const auto after = resolveWith(device_.description(), base, known_);
    const auto index = indexOf(*after);
    for (const Parameter& old : before->parameters) {
        if (const Parameter* now = index.value(old.key); now == nullptr || now->address != old.address) {
            known_.erase(old.key);
            verified_.erase(old.key);
            absent.removeAll(old.key);
        }
    }
    device_.setLayout(after);
    return device_.process().isLive() || !device_.allows().watch ? Result<>()
                                                                 : awaitCycles(device_, 1, {.onTick = task.onTick});
}

/// The selectors are read first: after a restart in another mode, the other addresses would mean something else.
Result<> Convergence::verify(const Task& task) {
    for (const bool selectorsOnly : {true, false}) {
        const auto layout = device_.layout();
        Parameters unverified;
        for (const Parameter& each : layout->parameters)
            if (isWanted(each.key) && isSetting(each) && !verified_.contains(each.key) &&
                (!selectorsOnly || device_.description().selectors.contains(each.key)))
                unverified.push_back(&each);
        VB_TRY(read(unverified, task));
        for (const Parameter* each : unverified)
            if (known_.contains(each->key))
                verified_.insert(each->key);
    }
    return {};
}

Result<> Convergence::arrival() const {
    const auto layout = device_.layout();
    const auto index = indexOf(*layout);
    const auto meant = meaning_ != nullptr ? indexOf(*meaning_) : index;
    for (const Parameter& each : layout->parameters) {
        if (!isWanted(each.key) || !isSetting(each))
            continue;
        const Quantity& quantity = each.quantity;
        if (meant.contains(each.key) && !isSameScale(meant[each.key]->quantity, quantity))
            return deviceError(Msg::tr("%1 has another unit or scaling on the device than in the set.").arg(each.key));
        if (!holdsTarget(each) || !verified_.contains(each.key))
            return deviceError(
                Msg::tr("%1 should be %2, but the device holds %3.")
                    .arg(each.key, quantity.formatWithUnit(target_->at(each.key)),
                         known_.contains(each.key) ? quantity.formatWithUnit(known_.at(each.key)) : "?"));
    }
    for (const auto& [key, value] : *target_)
        if (meaning_ != nullptr && isWanted(key) && !index.contains(key))
            return deviceError(Msg::tr("%1 does not exist in the mode that the device has taken.").arg(key));
    return {};
}

} // namespace vb
