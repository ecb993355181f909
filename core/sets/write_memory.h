#pragma once

#include "core/model/stored_value.h"
#include "core/model/write_log.h"
#include "core/sets/parameter_set.h"

namespace vb {

/// What we have written to a device, kept between programs. It is only ever held against what the device says.
struct WriteMemory {
    struct Unstored {
        StoredValue written;
        /// What a power cycle would bring back, if that is known.
        std::optional<StoredValue> stored;

        bool operator==(const Unstored&) const = default;
    };

    StoredValues sinceSnapshot;
    std::map<QString, Unstored> unstored;
    /// A write since the latest snapshot may have changed other values too.
    bool hadSideEffects = false;

    bool operator==(const WriteMemory&) const = default;

    void note(const WriteEvent& write, bool needsStoring);
    /// A snapshot holds `present` now. Unstored values that it lacks have been lost.
    void startFrom(const ParameterSet& present);
    /// What the device should hold, if `snapshot` is the latest.
    ParameterSet appliedTo(ParameterSet snapshot, const Description& description) const;

    /// Empty if there is no file.
    static Result<WriteMemory> load(const QString& path);
    Result<> save(const QString& path) const;
};

} // namespace vb
