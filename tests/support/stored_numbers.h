#pragma once

#include "core/model/layout.h"
#include "core/model/stored_value.h"

namespace vb::test {
inline StoredValues storedNumbers(const Values& values) {
    return {values.begin(), values.end()};
}
} // namespace vb::test
