#pragma once

#include "core/procedures/reading.h"

/// Whether the device is still the unit that we connected to, and still holds what we wrote.
namespace vb {

/// Asks the bus who is there. After a loss of the link, a unit without a serial number is known by the settings that
/// it had. Once this has found another unit, it fails until the device is connected anew.
Result<> confirmSameUnit(Device& device, const Task& task);
/// As confirmSameUnit(), but asks nothing unless the link has been lost since the last check.
Result<> confirmSameUnitAfterLoss(Device& device, const Task& task);
/// Fails if the link has been lost since the last check. For the moment before a write goes out, as reading rides out a
/// loss, and a swapped unit is noticed only when it fails to answer.
Result<> confirmNoLossSinceCheck(Device& device);
/// What every procedure does before it writes: keeps other programs away, and confirms the unit.
Result<Claim> claimForWriting(Device& device, const Task& task);

void rememberRead(Device& device, const Parameter& parameter, Raw value);
/// Before a write is sent, since one that seems to fail may have arrived.
void rememberWriting(Device& device, const Parameter& parameter);
/// The device must hold `value` from now on.
void rememberHeld(Device& device, const Parameter& parameter, Raw value);
/// Before an action that can change any setting.
void rememberSideEffects(Device& device);

/// Reads these keys among UnitMemory::written, and returns those that the device no longer holds.
Result<QStringList> findLostWrites(Device& device, const QStringList& keys, const Task& task);
Failure lostWritesError(const QStringList& keys);

/// Tells the side effects of an operation on our earlier writes, which are meant, from their loss in a restart. Make
/// one before the operation, and call accept() after it.
class SideEffects {
public:
    SideEffects(Device& device, const Task& task);
    /// What our earlier writes hold now is what they must go on holding. It leaves out the keys in `rewritten`.
    void accept(const QStringList& rewritten, const Task& task) const;

private:
    Device& device_;
    std::uint64_t losses_;
    /// The writes that were in place before the operation.
    QStringList intact_;
};

} // namespace vb
