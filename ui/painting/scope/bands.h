#pragma once

#include "core/scope/stream.h"

#include <QColor>
#include <QRectF>

class QPainter;

namespace vb::scope {

/// A trace, as the values that it passes through in each column.
struct Band {
    std::vector<Range> columns;
    QColor colour;
    /// The values at the bottom and at the top of the area.
    Range scale;
};

/// How many columns a band should have: one per pixel of the device, or enough for print.
int columnsFor(const QPainter& painter, const QRectF& area);

/// Later bands cover earlier ones. On pixels, the cost follows the area alone, however noisy the traces are: stroking
/// the same as wide lines can take a hundred times as long.
void paintBands(QPainter& painter, const QRectF& area, const std::vector<Band>& bands);

} // namespace vb::scope
