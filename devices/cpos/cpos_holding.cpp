#include "devices/cpos/cpos_holding.h"

namespace vb::cpos {
namespace {

constexpr int processControllerId = 3000;
constexpr int minPositionId = 3203;
constexpr int maxPositionId = 3204;
constexpr int closeTightId = 3205;
constexpr int openTightId = 3206;
constexpr std::array inputIds{3300, 3301, 3302, 3303};
constexpr int outMinId = 4005;
constexpr int outMaxId = 4006;

/// With the inputs at 0, the two bits of the parameter set select P1, which is the set that we read.
constexpr std::array<Raw, 3> harmlessInputFunctions{0, 3, 4};
/// A valve that rests at a limit or on its seat is seldom exactly there.
constexpr Raw restingTolerance = 10;

} // namespace

void HoldSettings::learn(int id, Raw value) {
    values_[id] = value;
}

std::optional<Raw> HoldSettings::valueOf(int id) const {
    const auto found = values_.find(id);
    return found == values_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<int> HoldSettings::obstacle() const {
    for (const int id : {functionId, processControllerId, outMinId})
        if (valueOf(id).value_or(0) != 0)
            return id;
    if (valueOf(outMaxId).value_or(fullStroke) != fullStroke)
        return outMaxId;
    for (const int id : inputIds)
        if (std::ranges::count(harmlessInputFunctions, valueOf(id).value_or(0)) == 0)
            return id;
    return std::nullopt;
}

std::optional<int> HoldSettings::obstacleAt(Raw position) const {
    if (const auto everywhere = obstacle())
        return everywhere;
    const auto lowest = valueOf(minPositionId);
    const auto highest = valueOf(maxPositionId);
    const auto closesBelow = valueOf(closeTightId);
    const auto opensAbove = valueOf(openTightId);
    if (!lowest || !highest || !closesBelow || !opensAbove)
        return std::nullopt;
    const auto unlessAt = [&](Raw target, int id) {
        return std::abs(position - target) > restingTolerance ? std::optional(id) : std::nullopt;
    };
    if (position < *closesBelow)
        return unlessAt(0, closeTightId);
    if (position > *opensAbove)
        return unlessAt(fullStroke, openTightId);
    if (position < *lowest)
        return unlessAt(*lowest, minPositionId);
    if (position > *highest)
        return unlessAt(*highest, maxPositionId);
    return std::nullopt;
}

} // namespace vb::cpos
