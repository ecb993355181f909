#pragma once

#include "core/scope/recording/recording.h"
#include "ui/painting/scope/scene.h"

namespace vb::scope {

/// The figures of a scene: between its cursors if it has them, and otherwise over its window.
struct Readout {
    /// The stretch of time.
    QString summary;
    QStringList header;
    /// One for each channel, starting with its name.
    std::vector<QStringList> rows;
};

/// From every sample of `recording`, even where the scene shows only extremes. It may read the disk.
Result<Readout> readoutOf(const Recording& recording, const Scene& scene, const Task& task = {});

/// The scene with the recording's samples of its window, and its curves. It may read the disk.
Result<Scene> loadScene(const Recording& recording, Scene scene, const Task& task = {});

} // namespace vb::scope
