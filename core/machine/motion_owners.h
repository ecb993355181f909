#pragma once

#include <QString>

#include <algorithm>
#include <map>
#include <memory>
#include <vector>

namespace vb {

/// Why each thing may still run after a stop, by anything that tells it from the others.
using UnconfirmedStops = std::map<const void*, QString>;

/// Anything that can cause motion. None of its calls may wait for a bus.
class MotionOwner {
public:
    /// Ends what it has started, and what it was about to.
    virtual void stop() = 0;
    /// As stop(), and also stops its devices where someone else has started them.
    virtual void stopMachine() = 0;
    virtual bool mayMove() const = 0;
    virtual UnconfirmedStops unconfirmedStops() const = 0;

protected:
    virtual ~MotionOwner() = default;
};

/// What Stop reaches. For one thread.
class MotionOwners {
public:
    /// An owner is reached for as long as this exists, which may be longer than the list does.
    using Registration = std::shared_ptr<MotionOwner>;

    [[nodiscard]] Registration add(MotionOwner& owner) {
        Registration registration(&owner, [](MotionOwner* /*notOurs*/) {});
        std::erase_if(owners_, [](const auto& each) { return each.expired(); });
        owners_.push_back(registration);
        return registration;
    }

    void stop() const { std::ranges::for_each(present(), &MotionOwner::stop); }
    void stopMachines() const { std::ranges::for_each(present(), &MotionOwner::stopMachine); }
    bool mayMove() const { return std::ranges::any_of(present(), &MotionOwner::mayMove); }

    UnconfirmedStops unconfirmedStops() const {
        UnconfirmedStops all;
        for (const Registration& owner : present())
            all.merge(owner->unconfirmedStops());
        return all;
    }

private:
    std::vector<Registration> present() const {
        std::vector<Registration> found;
        for (const auto& each : owners_)
            if (Registration owner = each.lock())
                found.push_back(std::move(owner));
        return found;
    }

    std::vector<std::weak_ptr<MotionOwner>> owners_;
};

} // namespace vb
