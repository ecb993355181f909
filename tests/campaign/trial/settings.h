#pragma once

#include "core/sets/parameter_set.h"
#include "tests/campaign/trial/trial.h"

/// Chooses what a job writes, and judges what the device holds afterwards.
namespace vb::campaign {

/// New legal values for up to `count` whole numbers that depend on no other setting.
Values chooseChanges(Trial& trial, std::size_t count);
/// Changes some values of every kind: floats, texts, curves, those that bound each other and, if asked, the modes.
ParameterSet chooseSet(Trial& trial, const ParameterSet& present, bool changesModes);
/// Most factory values are equal, which would hide a reply that is taken for another.
void scramble(Trial& trial, std::size_t count);
std::vector<Assignment> assignmentsOf(const Layout& layout, const Values& values);

Values settingsInDevice(const Trial& trial);
Values without(Values values, const Values& others);
/// The first of `expected` that `memory` contradicts; empty if none.
QString difference(const Values& memory, const Values& expected);
void expectHeld(Trial& trial, Check check, const char* group, const Values& expected);
/// Nobody can know of a restart after the last check, so it is enough that the device once held them all together.
void expectOnceHeld(Trial& trial, const Values& expected);
void expectKept(Trial& trial, const Values& values, bool stored);

} // namespace vb::campaign
