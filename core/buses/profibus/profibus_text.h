#pragma once

#include "core/buses/profibus/protocol/services.h"
#include "core/model/result.h"

#include <QStringList>

namespace vb {

/// "68 05 05".
QString hexText(ByteView bytes);
/// "0x00BB".
QString identText(std::uint16_t ident);

/// The standard flags of a diagnosis, in words.
QString describeFlags(const profibus::Diagnosis& diagnosis);
/// One block of extended diagnosis, as far as the standard defines it.
QString describeBlock(const profibus::DiagnosisBlock& block);

} // namespace vb
