#include "core/scope/sampler.h"

#include <cmath>

namespace vb::scope {

Samples Sampler::take() {
    Samples samples = source_->takeSamples(cursor_);
    hasChangedMode_ = hasChangedMode_ || (samples.layout != first_ && samples.layout->signals != first_->signals);
    for (const Signal& signal : samples.layout->signals) {
        const bool isText = !signal.quantity.isNumber();
        if (!isText && !signal.isFiller())
            continue;
        for (std::size_t row = 0; row < samples.times.size(); ++row)
            if (isText || !samples.commanded[row])
                samples.values[row * samples.columns + columnOf(*samples.layout, signal)] = NAN;
    }
    return samples;
}

} // namespace vb::scope
