#include "devices/4wrae/wrae_description.h"

#include "core/buses/iolink/iolink_device.h"
#include "core/formats/built_in_description.h"
#include "core/model/curve.h"

namespace vb::wrae {
namespace {

/// The valve takes a last point short of 100 % (7.32), yet that point is said to give the opening at 100 % (6.2.1).
void warnOfShortCurves(Layout& layout) {
    constexpr Raw fullSetValue = 10000;
    for (const char* key : {"curve_positive", "curve_negative"}) {
        if (layout.parameter(key) == nullptr || !layout.selectors.contains(key))
            continue;
        const Curve curve = parsePoints(textOf(layout.selectors.at(key))).value_or(Curve());
        if (curve.empty() || std::abs(curve.back().first) == fullSetValue)
            continue;
        layout.notices.push_back(
            {Notice::Kind::Warning,
             Msg::tr("The last point of %1 is at a set value of %2 %, and the manual does not say what the valve does "
                     "beyond it. Put it at the full set value.")
                 .arg(key)
                 .arg(static_cast<double>(curve.back().first) / 100)});
    }
}

} // namespace

std::shared_ptr<const Description> description() {
    static const auto loaded = [] {
        Description result = builtInDescription("4wrae");
        result.fallbacks = {{"solenoids", 3}};
        result.refine = warnOfShortCurves;
        result.notices.push_back(Variants<Notice>::fixed(iolink::lastOutputNotice()));
        return std::make_shared<const Description>(std::move(result));
    }();
    return loaded;
}

} // namespace vb::wrae
