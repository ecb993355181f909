#include "ui/tuning/tuning_page.h"

namespace vb::ui {

QWidget* makeTuningPage(DeviceSession& /*session*/, Workspace& /*workspace*/) {
    return nullptr;
}

} // namespace vb::ui
