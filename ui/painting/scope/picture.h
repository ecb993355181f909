#pragma once

#include "ui/painting/scope/readout.h"

namespace vb::scope {

/// Writes the scene, under the names of its devices and over its figures, atomically: as a PDF page if `path` ends in
/// .pdf, and otherwise as a PNG. Needs a QGuiApplication, but no display; safe on any thread.
Result<> exportPicture(const Recording& recording, Scene scene, const QString& path, const Task& task = {});

} // namespace vb::scope
