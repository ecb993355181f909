#include "ui/curves/curves_page.h"

namespace vb::ui {

QWidget* makeCurvesPage(DeviceSession& /*session*/) {
    return nullptr;
}

} // namespace vb::ui
