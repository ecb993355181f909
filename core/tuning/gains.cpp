#include "core/tuning/gains.h"

#include <cmath>

namespace vb::tuning {
namespace {

using Integral = LoopRoles::Integral;

/// Turns the parameter into the integral gain, and the gain back into the parameter.
double convertIntegral(Integral form, double value, double p) {
    if (form == Integral::Rate || value <= 0)
        return value;
    return (form == Integral::Time ? 1 : p) / value;
}

/// A figure above 0 is never rounded down to 0, which would mean "off".
void hold(Settings& settings, const Source& source, std::size_t side, double wanted) {
    const QString& key = source.key(side);
    const Quantity& quantity = settings.quantity(key);
    const double factor = source.scale * (source.multiplier.isEmpty() ? 1 : settings.number(source.multiplier));
    settings.setNearest(key, wanted > 0 ? std::max(wanted / factor, quantity.toEngineering(quantity.step)) : 0);
}

void holdTerms(const LoopRoles& loop, Integral form, Settings& settings, std::size_t side, const Terms& terms) {
    hold(settings, loop.p, side, terms.p);
    if (loop.i.exists() && (terms.i > 0 || loop.i.enabledBy.isEmpty()))
        hold(settings, loop.i, side, convertIntegral(form, terms.i, loop.p.valueIn(settings, side)));
    if (!loop.d.exists())
        return;
    if (terms.d == 0) {
        hold(settings, loop.d, side, 0);
        return;
    }
    // The area under the kick is what damps, so it is kept when the kick is limited or the time is rounded.
    const double area = terms.d * terms.dTime;
    const bool isGain = loop.derivative == LoopRoles::Derivative::Gain;
    hold(settings, loop.d, side, isGain ? terms.d : area);
    hold(settings, loop.dTime, side, isGain ? area / loop.d.valueIn(settings, side) : terms.dTime);
    if (isGain)
        hold(settings, loop.d, side, area / loop.dTime.valueIn(settings, side));
}

} // namespace

void holdFigure(Settings& settings, const Source& source, double wanted, std::optional<std::size_t> side) {
    for (const std::size_t each : {0U, 1U})
        if (source.exists() && side.value_or(each) == each)
            hold(settings, source, each, wanted);
}

double compensationShare(const LoopRoles& loop, const Settings& settings, std::size_t side) {
    const double full = loop.full.valueIn(settings, side);
    return full > 0 && std::isfinite(loop.high.valueIn(settings))
               ? std::clamp(loop.compensation.valueIn(settings, side) / full, 0.0, 0.95)
               : 0;
}

Controller controllerOf(const LoopRoles& loop, Integral form, const Settings& settings) {
    const double span = loop.high.valueIn(settings) - loop.low.valueIn(settings);
    Controller controller{.keepsIntegral = loop.keepsIntegral.valueIn(settings) != 0,
                          .feedForward = loop.feedForward.valueIn(settings),
                          .rateFeedForward = loop.rateFeedForward.valueIn(settings),
                          .origin = loop.low.valueIn(settings),
                          .deadband = loop.deadband.valueIn(settings),
                          .lowestOutput = loop.unipolar ? 0 : -span,
                          .highestOutput = span};
    for (const std::size_t side : {0U, 1U}) {
        Terms terms{.p = loop.p.valueIn(settings, side),
                    .d = loop.d.valueIn(settings, side),
                    .dTime = loop.dTime.valueIn(settings, side)};
        terms.i = convertIntegral(form, loop.i.valueIn(settings, side), terms.p);
        if (loop.derivative == LoopRoles::Derivative::Time) {
            // No controller differentiates faster than it samples.
            terms.dTime = std::max(terms.dTime, 0.001);
            terms.d /= terms.dTime;
        }
        controller.sides.at(side) = {terms, loop.ramp.valueIn(settings, side), loop.innerWindow.valueIn(settings, side),
                                     loop.outerWindow.valueIn(settings, side), compensationShare(loop, settings, side)};
    }
    return controller;
}

Settings withTerms(const LoopRoles& loop, Integral form, Settings settings, const Terms& terms, double downRatio) {
    if (!loop.p.multiplier.isEmpty()) {
        const Quantity& quantity = settings.quantity(loop.p.key(0));
        const double needed = std::ceil(terms.p / loop.p.scale / quantity.toEngineering(quantity.highest()));
        settings.setNearest(loop.p.multiplier, std::max(needed, settings.number(loop.p.multiplier)));
    }
    if (!loop.i.enabledBy.isEmpty())
        settings.values[loop.i.enabledBy] = terms.i > 0 ? 1 : 0;
    holdTerms(loop, form, settings, 0, terms);
    if (loop.p.keys.size() == 2)
        holdTerms(loop, form, settings, 1,
                  {terms.p / downRatio, terms.i / downRatio, terms.d / downRatio, terms.dTime});
    return settings;
}

QString gainsText(const LoopRoles& loop, const Settings& settings) {
    QStringList parts;
    const auto add = [&](const QString& letter, const Source& source, bool acts) {
        if (!source.exists() || !acts)
            return;
        const auto shown = [&](const QString& key) { return settings.quantity(key).format(settings.values.at(key)); };
        QString text = shown(source.key(0));
        if (shown(source.key(1)) != text)
            text += '/' + shown(source.key(1));
        if (!source.multiplier.isEmpty() && settings.number(source.multiplier) != 1)
            text += QChar(0xD7) + shown(source.multiplier);
        const QString& unit = settings.quantity(source.key(0)).unit;
        parts << letter + ' ' + text + (unit == "ms" || unit == "s" ? ' ' + unit : QString());
    };
    const auto isOn = [&](const Source& source) {
        return source.valueIn(settings, 0) + source.valueIn(settings, 1) > 0;
    };
    add("P", loop.p, true);
    add("I", loop.i, isOn(loop.i));
    add("D", loop.d, isOn(loop.d));
    add("T", loop.dTime, isOn(loop.d));
    add("FF", loop.feedForward, isOn(loop.feedForward));
    add("FF", loop.rateFeedForward, isOn(loop.rateFeedForward));
    return parts.join("; ");
}

} // namespace vb::tuning
