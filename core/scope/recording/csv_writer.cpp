#include "core/scope/recording/csv_writer.h"

#include "core/model/units.h"

#include <cmath>

namespace vb {

void Recorder::collect() {
    QString text;
    if (!layout_) {
        layout_ = source_.layout();
        text = "time";
        for (const Signal& signal : layout_->signals)
            text += ',' + signal.key;
        text += '\n';
    }
    const Samples samples = source_.takeSamples(cursor_);
    layoutChanged_ = layoutChanged_ || source_.layout()->signals != layout_->signals;
    for (std::size_t row = 0; row < samples.times.size() && !layoutChanged_; ++row) {
        if (rows_++ == 0)
            start_ = samples.times[row];
        else if (samples.gapBefore[row])
            ++gaps_;
        text += formatNumber(samples.times[row] - start_, 6);
        for (std::size_t column = 0; column < samples.columns; ++column) {
            const Signal& signal = layout_->signals[column];
            text += ',';
            if ((samples.commanded[row] || !signal.isFiller()) && !std::isnan(samples.row(row)[column]))
                text += formatNumber(samples.row(row)[column], signal.quantity.decimals());
        }
        text += '\n';
    }
    file_.write(text.toUtf8());
}

Result<> Recorder::finish() {
    if (!layout_)
        collect();
    VB_TRY(file_.commit());
    if (layoutChanged_)
        return deviceError(Msg::tr("The recording ends where the device's mode or units changed."));
    return {};
}

} // namespace vb
