#pragma once

#include "core/model/document.h"
#include "core/model/result.h"

namespace vb {

/// Writes A4 pages, atomically. Needs a QGuiApplication, but no display; safe on any thread.
Result<> writePdf(const Document& document, const QString& path);

} // namespace vb
