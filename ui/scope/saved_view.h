#pragma once

#include "core/scope/recording/recording.h"
#include "ui/painting/scope/scene.h"

namespace vb::ui {

/// How a recording was shown when it was saved. It is kept beside it, as NAME.vbrec.view.
struct SavedView {
    /// Their order gives their colours.
    std::vector<scope::ChannelRef> channels;
    std::optional<std::array<double, 2>> cursors;

    /// `recording` is the saved file.
    static Result<> save(const QString& recording, const scope::Scene& scene);
    /// Nothing if there is none, or it is of another file of that name.
    static std::optional<SavedView> load(const QString& recording, const scope::Store& store);
};

} // namespace vb::ui
