#pragma once

#include "ui/charts/line_chart.h"

class QCategoryAxis;

namespace vb::ui {

/// Shows whatever lines it is given, with axes that fit them.
class TuningChart final : public LineChart {
public:
    struct Trace {
        QString name;
        const std::vector<double>& x;
        const std::vector<double>& y;
        /// For traceColour(); without one, the line is faint.
        std::optional<std::size_t> colour;
        Qt::PenStyle style = Qt::SolidLine;
    };
    struct Title {
        QString name;
        QString unit;
    };

    TuningChart(const QString& name, const QString& accessibleName, bool logarithmic = false);

    void draw(const std::vector<Trace>& traces, const Title& x, const Title& y);

protected:
    void changeEvent(QEvent* event) override;

private:
    void labelDecades(const Title& title, double from, double to);

    std::vector<QXYSeries*> series_;
    std::vector<std::optional<std::size_t>> colours_;
    /// Takes the place of the horizontal axis on a logarithmic chart.
    QCategoryAxis* decades_ = nullptr;
};

} // namespace vb::ui
