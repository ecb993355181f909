#pragma once

namespace vb {

/// Translates into preferredLanguage(), if there is a translation. Call it before the first description is loaded.
void installLanguage();

} // namespace vb
