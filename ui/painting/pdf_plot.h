#pragma once

#include "core/model/document.h"

class QPainter;
class QRectF;

namespace vb::pdf {

/// Title, legend, axes and lines, all inside `area`. A point that is not finite leaves a gap.
void drawPlot(QPainter& painter, const QRectF& area, const Document::Plot& plot);

} // namespace vb::pdf
