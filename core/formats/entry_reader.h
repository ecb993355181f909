#pragma once

#include "core/formats/toml_fields.h"

namespace vb {

/// What one table of a description sets on a parameter, signal, state, transition, action or notice. `isFloat` is
/// carried from one table of an entry to the next, as it decides how numbers are read.
template <typename T>
std::function<void(T&)> readLayer(Fields& fields, bool& isFloat);

} // namespace vb
