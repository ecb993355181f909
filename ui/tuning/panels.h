#pragma once

#include "ui/tuning/tuning_session.h"

/// The tabs of the Tuning page.
namespace vb::ui {

QWidget* makeStepPanel(TuningSession& tests);
QWidget* makeGeneratorPanel(TuningSession& tests, Workspace& workspace);
QWidget* makeSweepPanel(TuningSession& tests);
QWidget* makeDitherPanel(TuningSession& tests);
QWidget* makeOverlapPanel(TuningSession& tests);

} // namespace vb::ui
