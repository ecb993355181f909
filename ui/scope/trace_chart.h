#pragma once

#include "core/model/behaviour.h"
#include "core/signal/trace.h"

#include <QChartView>

class QLineSeries;
class QValueAxis;

namespace vb::ui {

/// Draws some columns of a trace, with an axis per unit that follows the values.
class TraceChart final : public QChartView {
    Q_OBJECT

public:
    struct Channel {
        std::size_t column = 0;
        Signal signal;
        QColor colour;
    };

    TraceChart();

    void setChannels(std::vector<Channel> channels);
    /// Shows the `span` seconds up to `end`, on an axis that counts back from 0.
    void draw(const Trace& trace, double end, double span);

protected:
    void changeEvent(QEvent* event) override;

private:
    void applyPalette();
    /// One line per stretch between gaps; made when first needed.
    QLineSeries& line(std::size_t channel, std::size_t segment);

    std::vector<Channel> channels_;
    std::vector<std::vector<QLineSeries*>> lines_;
    QValueAxis* timeAxis_;
    std::map<QString, QValueAxis*> valueAxes_;
};

} // namespace vb::ui
