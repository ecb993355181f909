#include "ui/results/results_page.h"

#include "ui/results/results_view.h"

namespace vb::ui {

QWidget* makeResultsPage(Workspace& workspace, std::shared_ptr<ResultStore> store) {
    auto* view = new ResultsView(workspace);
    view->setStore(std::move(store));
    return view;
}

} // namespace vb::ui
