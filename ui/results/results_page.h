#pragma once

#include "core/production/results/result_store.h"
#include "ui/session/workspace.h"

class QWidget;

namespace vb::ui {

/// Searches, trends and reports of the runs in `store`.
QWidget* makeResultsPage(Workspace& workspace, std::shared_ptr<ResultStore> store);

} // namespace vb::ui
