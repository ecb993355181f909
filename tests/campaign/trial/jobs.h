#pragma once

#include "tests/campaign/trial/trial.h"

/// What a user does with a connected device. Each job judges what it is told against what the device holds.
namespace vb::campaign {

void connecting(Trial& trial);
void reading(Trial& trial);
void writing(Trial& trial);
void restoring(Trial& trial);
void updating(Trial& trial);
/// A backup and a restore, while the disk fills.
void fillingTheDisk(Trial& trial);

void driving(Trial& trial);
/// The device runs, and not by our command.
void stopping(Trial& trial);
void tuningGains(Trial& trial);
void runningARecipe(Trial& trial);
/// Another unit has taken the place of the one that was connected.
void swapping(Trial& trial);

} // namespace vb::campaign
