#pragma once

#include "core/model/description.h"

namespace vb {

/// One step of a first commissioning.
struct ChecklistItem {
    QString title;
    QString text;
    /// Where it is done: "overview", "parameters", "curves", "tuning", "sets" or "firmware".
    QString page;
    /// Finds its parameters in the tree.
    QString search;
    Condition when;
};

/// From the family's checklist.toml, which is compiled in: the steps of every mode.
Result<std::vector<ChecklistItem>> readChecklist(const QString& family);

} // namespace vb
