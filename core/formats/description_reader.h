#pragma once

#include "core/model/description.h"

#include <string_view>

namespace vb {

struct DescriptionSource {
    /// For error messages.
    std::string_view name;
    std::string_view toml;
};

/// Reads the format of docs/descriptions.md. A later source may use an earlier one's templates.
Result<Description> readDescription(const std::vector<DescriptionSource>& sources);

} // namespace vb
