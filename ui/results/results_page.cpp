#include "ui/results/results_page.h"

#include <QWidget>

namespace vb::ui {

QWidget* makeResultsPage(Workspace& /*workspace*/, std::shared_ptr<ResultStore> /*store*/) {
    return new QWidget;
}

} // namespace vb::ui
