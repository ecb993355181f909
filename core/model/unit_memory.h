#pragma once

#include "core/model/parameter.h"

#include <algorithm>
#include <map>
#include <set>

namespace vb {

/// A labelled line of a nameplate or a bus state.
struct Fact {
    QString key;
    QString label;
    QString value;

    bool operator==(const Fact&) const = default;
};

/// What one connection has seen of its unit, kept only to be held against what the unit says later. It belongs to the
/// thread that runs the procedures.
struct UnitMemory {
    /// A key means another parameter once a change of mode has given it another address.
    struct Value {
        std::vector<int> address;
        Raw raw = 0;
    };

    /// What the bus told when we connected.
    std::vector<Fact> facts;
    /// Settings that the unit should still have after a restart.
    std::map<QString, Value> settings;
    /// Settings that we wrote or made sure of.
    std::map<QString, Value> written;
    /// The keys among `written` that a restart would lose.
    std::set<QString> unstored;
    /// A write has changed other settings and is not stored, so nobody can tell what a restart would bring back.
    bool hasUnstoredSideEffects = false;
    /// ProcessData::losses() when the unit was last known to be the same. Nothing if it has yet to be shown.
    std::optional<std::uint64_t> lossesChecked = 0;
    /// Why it is taken for another unit. It is final for this connection.
    QString doubt;
    /// The bus's facts differ, and not only the settings.
    bool isReplaced = false;

    bool hasSerialNumber() const {
        return std::ranges::any_of(facts, [](const Fact& each) { return each.key == "serial_number"; });
    }
};

} // namespace vb
