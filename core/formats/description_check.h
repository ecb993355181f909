#pragma once

#include "core/formats/problems.h"
#include "core/model/description.h"

#include <QHash>

namespace vb {

/// A description under one set of selector values, with the place that each entry came from.
class DescribedMode {
public:
    template <typename T>
    struct Entry {
        T item;
        Origin origin;
    };

    /// `selectors` has a value for each. The description must outlive the mode.
    DescribedMode(const Description& description, const Values& selectors);

    const Parameter* parameter(const QString& key) const { return find(parameters, parameterIndex_, key); }
    const Signal* signal(const QString& key) const { return find(signals, signalIndex_, key); }
    const State* state(const QString& key) const { return find(states, stateIndex_, key); }
    const Action* action(const QString& key) const { return find(actions, actionIndex_, key); }
    const Signal* firstSignal(Signal::Kind kind) const;

    const Description& description;
    const std::vector<Entry<Parameter>> parameters;
    const std::vector<Entry<Signal>> signals;
    const std::vector<Entry<State>> states;
    const std::vector<Entry<Transition>> transitions;
    const std::vector<Entry<Action>> actions;

private:
    using Index = QHash<QString, std::size_t>;

    template <typename T>
    static const T* find(const std::vector<Entry<T>>& entries, const Index& index, const QString& key) {
        return index.contains(key) ? &entries.at(index.value(key)).item : nullptr;
    }

    Index parameterIndex_;
    Index signalIndex_;
    Index stateIndex_;
    Index actionIndex_;
};

/// Selector values that cover every condition: all their combinations, or where those are too many, each condition
/// by itself. The defaults come first.
std::vector<Values> modesOf(const Description& description);

/// Adds what is wrong with keys, ranges and references.
void checkMode(const DescribedMode& mode, Problems& problems);

inline void complain(Problems& problems, const Origin& origin, const QString& text) {
    problems.push_back({origin.line, {}, text, origin.file});
}

} // namespace vb
