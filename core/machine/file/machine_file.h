#pragma once

#include "core/machine/file/machine.h"

namespace vb {

constexpr int machineVersion = 1;
constexpr const char* machineMarker = "valvebench-machine";

bool isMachineFile(const QString& path);

/// The error names every bad line. It asks for no family, link or description file, so that a missing one spoils
/// only its own device.
Result<Machine> parseMachine(const QString& text, const QString& path);
Result<Machine> readMachine(const QString& path);
QString machineAsToml(const Machine& machine);

enum class IfAbsent : std::uint8_t { Fail, Create };

/// Reads the file afresh, changes it and saves it, while no other program does. After an error, and if nothing has
/// changed, the file is left as it is.
Result<Machine> changeMachine(const QString& path, const std::function<Result<>(Machine&)>& change,
                              IfAbsent ifAbsent = IfAbsent::Fail);

} // namespace vb
