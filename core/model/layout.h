#pragma once

#include "core/model/behaviour.h"
#include "core/model/parameter.h"

#include <map>

namespace vb {

/// Raw values by key.
using Values = std::map<QString, Raw>;

template <typename T>
const T* findKey(const std::vector<T>& items, const QString& key) {
    const auto found = std::ranges::find(items, key, &T::key);
    return found == items.end() ? nullptr : &*found;
}

/// The candidate that `name` is most likely a misspelling of; empty if there are none.
QString nearestName(const QString& name, const QStringList& candidates);

/// A description resolved for one set of selector values: what the device has right now.
struct Layout {
    Values selectors;
    std::vector<Parameter> parameters;
    std::vector<Signal> signals;
    std::vector<State> states;
    std::vector<Transition> transitions;
    std::vector<Action> actions;
    std::vector<Notice> notices;

    const Parameter* parameter(const QString& key) const { return findKey(parameters, key); }
    const Parameter* parameterAt(const std::vector<int>& address) const;
    /// By key in any letter case, or by "@" address. The error suggests the nearest key.
    Result<const Parameter*> lookUp(const QString& name) const;
    Result<const Signal*> lookUpOutput(const QString& key) const;
    Result<const Action*> lookUpAction(const QString& key) const;

    const Signal* signal(const QString& key) const { return findKey(signals, key); }
    const Signal* firstSignal(Signal::Kind kind) const;
    bool hasOutputs() const { return std::ranges::any_of(signals, &Signal::isOutput); }
    const State* stateOf(Raw statusWord) const;
    const State* runningState() const;
    /// The fewest commanded transitions that lead there; empty if there is no way.
    std::vector<const Transition*> path(const QString& from, const QString& to) const;
    QStringList noticeTexts(Notice::Kind kind) const;
};

} // namespace vb
