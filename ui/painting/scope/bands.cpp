#include "ui/painting/scope/bands.h"

#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <cstring>
#include <span>

namespace vb::scope {
namespace {

/// In device-independent pixels.
constexpr double lineWidth = 1.5;
constexpr double printColumnsPerPixel = 3;
constexpr std::size_t bandsPerPass = 32;
/// Few enough rows to stay in the processor's cache.
constexpr int stripRows = 32;

bool isPrint(const QPainter& painter) {
    return painter.paintEngine()->type() != QPaintEngine::Raster;
}

/// From the top of an area `height` high, with the line's width. Empty where nothing is drawn.
Range inkAt(const Band& band, std::size_t column, std::size_t spread, double height, double width) {
    Range values = band.columns[column];
    if (values.isEmpty())
        return values;
    for (std::size_t back = 1; back < spread && back <= column; ++back)
        values.include(band.columns[column - back]);
    const double factor = height / band.scale.length();
    return Range{(band.scale.to - values.to) * factor - width / 2, (band.scale.to - values.from) * factor + width / 2}
        .within({0, height});
}

/// `amount` is out of 256.
QRgb mixed(QRgb under, QRgb over, std::uint32_t amount) {
    constexpr std::uint32_t pairs = 0x00FF00FF;
    const auto mix = [&](std::uint32_t a, std::uint32_t b) {
        return (a & pairs) * (256 - amount) + (b & pairs) * amount;
    };
    return (mix(under, over) >> 8 & pairs) | (mix(under >> 8, over >> 8) & ~pairs);
}

/// Goes down the rows. Each is a copy of the one above, changed only where a band starts or ends.
class Scanner {
public:
    Scanner(std::span<const Band> bands, QSize size, double ratio)
        : size_(size),
          firstOfRow_(static_cast<std::size_t>(size.height()) + 1, -1),
          covering_(static_cast<std::size_t>(size.width())),
          line_(covering_.size()) {
        edges_.reserve(bands.size() * covering_.size() * 2);
        const auto spread = static_cast<std::size_t>(std::lround(ratio));
        for (const Band& band : bands) {
            for (std::size_t x = 0; x < std::min(band.columns.size(), covering_.size()); ++x)
                add(inkAt(band, x, spread, size.height(), lineWidth * ratio), x);
            colours_.push_back(qPremultiply(band.colour.rgba()));
        }
    }

    void paint(QPainter& painter, QPoint corner) {
        QImage strip(size_.width(), stripRows, QImage::Format_ARGB32_Premultiplied);
        for (int top = inked_.first; top < std::min(inked_.second, size_.height()); top += stripRows) {
            const int rows = std::min(stripRows, size_.height() - top);
            for (int row = 0; row < rows; ++row)
                scan(top + row, reinterpret_cast<QRgb*>(strip.scanLine(row)));
            painter.drawImage(corner + QPoint(0, top), strip, QRect(0, 0, size_.width(), rows));
        }
    }

private:
    struct Edge {
        int next;
        std::uint16_t x;
        std::uint8_t band;
        bool starts;
        /// How much of this pixel the band covers, out of 256.
        std::uint16_t cover;
    };

    void add(Range ink, std::size_t x) {
        if (!(ink.length() > 0))
            return;
        const int top = static_cast<int>(ink.from);
        const int bottom = std::max(static_cast<int>(ink.to), top + 1);
        const auto push = [&](int row, bool starts, double cover) {
            int& first = firstOfRow_[static_cast<std::size_t>(row)];
            edges_.push_back({first, static_cast<std::uint16_t>(x), static_cast<std::uint8_t>(colours_.size() - 1),
                              starts, static_cast<std::uint16_t>(std::max(cover, 0.0) * 256)});
            first = static_cast<int>(edges_.size()) - 1;
        };
        push(top, true, top + 1 - ink.from);
        push(bottom, false, ink.to - bottom);
        inked_ = {std::min(inked_.first, top), std::max(inked_.second, bottom + 1)};
    }

    void scan(int row, QRgb* out) {
        const Edge* edges = edges_.data();
        const int first = firstOfRow_[static_cast<std::size_t>(row)];
        const auto toggle = [&](const Edge& edge) {
            line_[edge.x] = colours_[static_cast<std::size_t>(std::bit_width(covering_[edge.x] ^= 1U << edge.band))];
        };
        std::memcpy(out, line_.data(), line_.size() * sizeof(QRgb));
        for (int i = first; i >= 0; i = edges[i].next) {
            if (!edges[i].starts) {
                toggle(edges[i]);
                out[edges[i].x] = line_[edges[i].x];
            }
        }
        for (int i = first; i >= 0; i = edges[i].next) {
            const Edge& edge = edges[i];
            if (covering_[edge.x] >> edge.band == 0)
                out[edge.x] = mixed(out[edge.x], colours_[edge.band + 1U], edge.cover);
            if (edge.starts)
                toggle(edge);
        }
    }

    QSize size_;
    std::pair<int, int> inked_{std::numeric_limits<int>::max(), 0};
    std::vector<Edge> edges_;
    std::vector<int> firstOfRow_;
    /// A bit for each band that covers the column in the present row.
    std::vector<std::uint32_t> covering_;
    std::vector<QRgb> line_;
    /// Transparency, then one for each band.
    std::vector<QRgb> colours_{0};
};

/// As outlines, which stay sharp at any zoom.
void printBand(QPainter& painter, const QRectF& area, const Band& band) {
    constexpr std::size_t spread = 3;
    const double step = area.width() / static_cast<double>(band.columns.size());
    painter.setPen(Qt::NoPen);
    painter.setBrush(band.colour);
    QPolygonF upper;
    QPolygonF lower;
    for (std::size_t x = 0; x <= band.columns.size(); ++x) {
        const Range ink = x < band.columns.size() ? inkAt(band, x, spread, area.height(), 1.2) : Range();
        if (ink.isEmpty() && !upper.isEmpty()) {
            std::reverse(lower.begin(), lower.end());
            painter.drawPolygon(std::exchange(upper, {}) + std::exchange(lower, {}));
        }
        for (std::size_t edge = x; edge <= x + 1 && !ink.isEmpty(); ++edge) {
            upper << area.topLeft() + QPointF(static_cast<double>(edge) * step, ink.from);
            lower << area.topLeft() + QPointF(static_cast<double>(edge) * step, ink.to);
        }
    }
}

} // namespace

int columnsFor(const QPainter& painter, const QRectF& area) {
    const double columns =
        isPrint(painter) ? area.width() * printColumnsPerPixel : painter.deviceTransform().mapRect(area).width();
    return std::clamp(static_cast<int>(std::lround(columns)), 1, 0xFFFF);
}

void paintBands(QPainter& painter, const QRectF& area, const std::vector<Band>& bands) {
    painter.save();
    if (isPrint(painter)) {
        for (const Band& band : bands)
            printBand(painter, area, band);
    } else if (const QRect pixels = painter.deviceTransform().mapRect(area).toRect(); !pixels.isEmpty()) {
        // In the device's own pixels, so that the strips are copied and not scaled.
        const double ratio = painter.deviceTransform().m11();
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setWorldTransform(painter.deviceTransform().inverted(), true);
        for (std::size_t first = 0; first < bands.size(); first += bandsPerPass)
            Scanner(std::span(bands).subspan(first, std::min(bandsPerPass, bands.size() - first)), pixels.size(), ratio)
                .paint(painter, pixels.topLeft());
    }
    painter.restore();
}

} // namespace vb::scope
