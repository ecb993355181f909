#include "devices/dgv/dgv_axis.h"

#include "core/simulation/hydraulics.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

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

void Servo::toProfile(Axis& axis) const {
    axis.position += positionLag_;
    axis.velocity += velocityLag_;
}

void Servo::follow(Axis& axis, const Gains& gains, double seconds) {
    constexpr double radiansPerCount = std::numbers::pi / 180'000;
    /// In mdeg/s².
    constexpr double accelerationPerAmpere = 1000 / radiansPerCount;
    constexpr double peakCurrent = 9;
    constexpr double filterTime = 0.002;
    constexpr double currentTime = 0.003;
    const double velocity = axis.velocity - axis.acceleration * seconds - velocityLag_;
    const double wanted =
        gains.position ? *gains.position * positionLag_ + gains.feedForward * axis.velocity : axis.velocity;
    const double proportional = gains.speed * (wanted - velocity) * radiansPerCount;
    if (gains.integralTime > 0)
        integral_ = std::clamp(integral_ + proportional * seconds / gains.integralTime, -peakCurrent, peakCurrent);
    lag(demand_, std::clamp(proportional + integral_, -peakCurrent, peakCurrent), filterTime, seconds);
    lag(current_, demand_, currentTime, seconds);

    const double acceleration = current_ * accelerationPerAmpere;
    const double before = velocityLag_;
    velocityLag_ += (axis.acceleration - acceleration) * seconds;
    positionLag_ = gains.position ? positionLag_ + (before + velocityLag_) / 2 * seconds : 0;
    axis.position -= positionLag_;
    axis.velocity -= velocityLag_;
    axis.acceleration = acceleration;
}

} // namespace vb::dgv
