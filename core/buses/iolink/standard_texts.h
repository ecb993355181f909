#pragma once

#include "core/model/result.h"

/// Our own words for what the IO-Link standard numbers.
namespace vb::iolink {

/// "No such index" and "no such subindex" are of the kind Absent.
Failure isduError(int code);
/// `mode` is DEACTIVATED, or begins with DIGITAL_INPUT or DIGITAL_OUTPUT.
Failure wrongPortMode(int port, const QString& mode);
QString eventText(int code);
/// Empty for a command that the standard does not define.
QString commandName(int command);
/// For a code that is not listed, "unit" and the code.
QString unitSymbol(int code);

} // namespace vb::iolink
