#include "devices/dgv/dgv_axis.h"

#include "core/simulation/hydraulics.h"

#include <cmath>
#include <map>

namespace vb::dgv {

bool Axis::runAt(double wanted, Ramps ramps, double seconds) {
    const double before = velocity;
    const bool speedsUp = std::abs(wanted) > std::abs(velocity) && wanted * velocity >= 0;
    approach(velocity, wanted, std::abs(speedsUp ? ramps.acceleration : ramps.deceleration) * seconds);
    acceleration = (velocity - before) / seconds;
    position += (velocity + before) / 2 * seconds;
    return velocity == wanted;
}

bool Axis::moveTo(double target, double cruise, Ramps ramps, double seconds) {
    const double distance = target - position;
    const double braking = std::abs(ramps.deceleration);
    if (std::abs(velocity) <= 3 * braking * seconds && std::abs(distance) <= 3 * braking * seconds * seconds + 1) {
        position = target;
        velocity = acceleration = 0;
        return true;
    }
    const double ahead = std::max(std::abs(distance) - std::abs(velocity) * seconds, 0.0);
    runAt(std::copysign(std::min(std::abs(cruise), std::sqrt(2 * braking * ahead)), distance), ramps, seconds);
    return false;
}

std::optional<Axis::HomingWay> Axis::homingWay(std::int64_t method) const {
    const auto indexBeyond = [](double from, double direction) {
        const double turns = (from - firstIndex) / indexPitch;
        return firstIndex + indexPitch * (direction > 0 ? std::floor(turns) + 1 : std::ceil(turns) - 1);
    };
    if (method == 35)
        return HomingWay{position, position};
    if (method == 33 || method == 34)
        return HomingWay{position, indexBeyond(position, method == 33 ? -1 : 1)};
    // The switch edge of methods 1 to 6, and the direction in which it is crossed. 17 to 22 stop at the edge.
    const std::map<std::int64_t, std::pair<double, double>> edges{{1, {-limitSwitch, 1}}, {2, {limitSwitch, -1}},
                                                                  {3, {homeSwitch, -1}},  {4, {homeSwitch, 1}},
                                                                  {5, {homeSwitch, 1}},   {6, {homeSwitch, -1}}};
    const auto found = edges.find(method > 16 ? method - 16 : method);
    if (found == edges.end())
        return std::nullopt;
    const auto [edge, direction] = found->second;
    return HomingWay{edge, method > 16 ? edge : indexBeyond(edge, direction)};
}

} // namespace vb::dgv
