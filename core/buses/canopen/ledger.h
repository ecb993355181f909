#pragma once

#include "core/buses/canopen/protocol/messages.h"
#include "core/model/result.h"

namespace vb::canopen {

/// The changes that we have made to one unit's communication settings, and not yet undone. It outlasts a crash.
struct Ledger {
    struct Change {
        Object object;
        std::size_t size = 4;
        std::uint32_t before = 0;
        std::uint32_t after = 0;
    };

    /// In the order of writing. Undone backwards, they are a legal sequence too.
    std::vector<Change> changes;
    /// Nothing unless we have changed it.
    std::optional<NodeState> stateBefore;

    bool isEmpty() const { return changes.empty() && !stateBefore; }
    /// What the object held before the first change, if there is one.
    std::optional<std::uint32_t> ownValueOf(Object object) const;

    /// A missing file is an empty ledger. With an empty path, nothing is kept.
    static Result<Ledger> load(const QString& path);
    Result<> save(const QString& path) const;
};

} // namespace vb::canopen
