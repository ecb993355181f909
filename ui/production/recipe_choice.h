#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace vb::ui {

/// What the production page shows until it has a recipe: a way to open one, and the built-in examples.
QWidget* makeRecipeChoice(const std::function<void()>& onBrowse, const std::function<void(const QString&)>& onExample);

} // namespace vb::ui
