#pragma once

#include "devices/cpos/cpos_protocol.h"

namespace vb::cpos {

/// The settings that decide whether a set value equal to the reported position leaves the valve where it is.
/// An obstacle is the ID of a setting under which it does not. A setting that is not yet known is none.
class HoldSettings {
public:
    /// Takes any parameter that the device has reported.
    void learn(int id, Raw value);

    /// One under which no position can be held.
    std::optional<int> obstacle() const;
    /// Also the limits and the ranges of tight closing, which matter only at some positions.
    std::optional<int> obstacleAt(Raw position) const;

    /// Keys of the settings that only obstacleAt() needs. The others are selectors.
    static QStringList travelKeys() { return {"min_position", "max_position", "close_tight", "open_tight"}; }

private:
    std::optional<Raw> valueOf(int id) const;

    std::map<int, Raw> values_;
};

} // namespace vb::cpos
