#pragma once

#include "core/formats/toml_fields.h"
#include "core/production/recipe.h"

namespace vb::recipe {

/// The kinds of field that only recipes have.
class Table : public Fields {
public:
    explicit Table(Fields fields) : Fields(std::move(fields)) {}

    Given required(const char* key);
    /// Seconds, or a text with a unit of time. Without a fallback, it is required.
    Duration time(const char* key, std::optional<Duration> fallback = std::nullopt);
    QString pattern(const char* key);
    /// The entries of a table, in the order of the file.
    std::vector<Given> assignments(const char* key);
    std::vector<Expectation> expectations(const char* key, Expectation::Kind kind);
    std::vector<Table> entries(const char* key);
};

} // namespace vb::recipe
