#pragma once

#include "core/buses/profibus/protocol/services.h"
#include "core/model/byte_arrays.h"
#include "core/model/result.h"

#include <QStringList>

namespace vb {

/// The standard flags of a diagnosis, in words.
QString describeFlags(const profibus::Diagnosis& diagnosis);
/// One block of extended diagnosis, as far as the standard defines it.
QString describeBlock(const profibus::DiagnosisBlock& block);

} // namespace vb
