#include "core/model/layout.h"

#include <deque>
#include <numeric>

namespace vb {
namespace {

qsizetype editDistance(const QString& a, const QString& b) {
    std::vector<qsizetype> row(static_cast<std::size_t>(b.size()) + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        qsizetype diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const qsizetype replaced = diagonal + (letter == b[static_cast<qsizetype>(j) - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

template <typename T>
QStringList keysOf(const std::vector<T>& items) {
    QStringList keys;
    for (const T& item : items)
        keys << item.key;
    return keys;
}

} // namespace

QString nearestName(const QString& name, const QStringList& candidates) {
    const QString wanted = name.left(64).toLower();
    QString best;
    qsizetype bestScore = std::numeric_limits<qsizetype>::max();
    for (const QString& candidate : candidates) {
        const qsizetype score = candidate.contains(wanted) ? 1 : editDistance(wanted, candidate);
        if (score < bestScore) {
            best = candidate;
            bestScore = score;
        }
    }
    return best;
}

const Parameter* Layout::parameterAt(const std::vector<int>& address) const {
    const auto found = std::ranges::find(parameters, address, &Parameter::address);
    return found == parameters.end() ? nullptr : &*found;
}

Result<const Parameter*> Layout::lookUp(const QString& name) const {
    if (name.startsWith('@')) {
        const std::vector<int> address = parseAddress(name.mid(1)).value_or(std::vector<int>());
        if (address.empty())
            return usageError(Msg::tr("\"%1\" is not an address: use numbers joined by colons.").arg(name));
        const Parameter* found = parameterAt(address);
        // A sub-index of 0 may be given or left out.
        if (found == nullptr && address.size() == 2 && address.back() == 0)
            found = parameterAt({address.front()});
        if (found == nullptr && address.size() == 1)
            found = parameterAt({address.front(), 0});
        if (found == nullptr)
            return usageError(Msg::tr("No parameter has the address %1 in the device's present mode.").arg(name));
        return found;
    }
    if (const Parameter* found = parameter(name.toLower().replace('.', '_')))
        return found;
    if (parameters.empty())
        return usageError(Msg::tr("This device has no parameters."));
    return usageError(Msg::tr("There is no parameter \"%1\". Did you mean %2?")
                          .arg(name.left(80), nearestName(name, keysOf(parameters))));
}

Result<const Signal*> Layout::lookUpOutput(const QString& key) const {
    QStringList keys;
    for (const Signal& each : signals) {
        if (!each.isOutput() || each.isWord())
            continue;
        if (each.key == key.toLower())
            return &each;
        keys << each.key;
    }
    return usageError(Msg::tr("There is no output \"%1\" in the device's present mode. Its outputs are: %2.")
                          .arg(key, keys.isEmpty() ? Msg::tr("none") : keys.join(", ")));
}

Result<const Action*> Layout::lookUpAction(const QString& key) const {
    if (const Action* found = findKey(actions, key.toLower().replace('-', '_')))
        return found;
    return usageError(Msg::tr("There is no action \"%1\" in the device's present mode. Its actions are: %2.")
                          .arg(key, actions.empty() ? Msg::tr("none") : keysOf(actions).join(", ")));
}

const Signal* Layout::firstSignal(Signal::Kind kind) const {
    const auto found = std::ranges::find(signals, kind, &Signal::kind);
    return found == signals.end() ? nullptr : &*found;
}

const State* Layout::stateOf(Raw statusWord) const {
    const auto found =
        std::ranges::find_if(states, [&](const State& state) { return (statusWord & state.mask) == state.value; });
    return found == states.end() ? nullptr : &*found;
}

const State* Layout::runningState() const {
    const auto found = std::ranges::find(states, State::Kind::Running, &State::kind);
    return found == states.end() ? nullptr : &*found;
}

std::vector<const Transition*> Layout::path(const QString& from, const QString& to) const {
    std::map<QString, std::vector<const Transition*>> ways{{from, {}}};
    for (std::deque<QString> frontier{from}; !frontier.empty(); frontier.pop_front()) {
        for (const Transition& transition : transitions) {
            if (transition.from != frontier.front() || !transition.control || ways.contains(transition.to))
                continue;
            auto way = ways[transition.from];
            way.push_back(&transition);
            ways[transition.to] = std::move(way);
            frontier.push_back(transition.to);
        }
    }
    return ways[to];
}

QStringList Layout::noticeTexts(Notice::Kind kind) const {
    QStringList texts;
    for (const Notice& notice : notices)
        if (notice.kind == kind)
            texts << notice.text;
    return texts;
}

} // namespace vb
