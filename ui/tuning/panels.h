#pragma once

#include "ui/tuning/test_bench.h"

/// The tabs of the Tuning page.
namespace vb::ui {

QWidget* makeStepPanel(TestBench& bench);
QWidget* makeGeneratorPanel(TestBench& bench, Workspace& workspace);
QWidget* makeSweepPanel(TestBench& bench);
QWidget* makeDitherPanel(TestBench& bench);
QWidget* makeOverlapPanel(TestBench& bench);

} // namespace vb::ui
