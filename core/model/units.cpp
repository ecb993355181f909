#include "core/model/units.h"

#include <QRegularExpression>

#include <array>
#include <cmath>

namespace vb {
namespace {

struct Unit {
    const char* name;
    const char* base;
    double factor;
};

constexpr std::array knownUnits{
    Unit{"A", "A", 1},       Unit{"mA", "A", 1e-3},    Unit{"A rms", "A", 1},     Unit{"V", "V", 1},
    Unit{"mV", "V", 1e-3},   Unit{"s", "s", 1},        Unit{"ms", "s", 1e-3},     Unit{"µs", "s", 1e-6},
    Unit{"us", "s", 1e-6},   Unit{"Hz", "Hz", 1},      Unit{"kHz", "Hz", 1e3},    Unit{"m", "m", 1},
    Unit{"cm", "m", 1e-2},   Unit{"mm", "m", 1e-3},    Unit{"µm", "m", 1e-6},     Unit{"um", "m", 1e-6},
    Unit{"in", "m", 0.0254}, Unit{"deg", "deg", 1},    Unit{"°", "deg", 1},       Unit{"mdeg", "deg", 1e-3},
    Unit{"bar", "bar", 1},   Unit{"kPa", "bar", 0.01}, Unit{"MPa", "bar", 10},    Unit{"psi", "bar", 0.0689475729},
    Unit{"µA", "A", 1e-6},   Unit{"uA", "A", 1e-6},    Unit{"mbar", "bar", 1e-3}, Unit{"Pa", "bar", 1e-5},
    Unit{"min", "s", 60},    Unit{"N", "N", 1},        Unit{"kN", "N", 1e3},      Unit{"rpm", "rpm", 1},
    Unit{"1/min", "rpm", 1},
};

const Unit* findUnit(const QString& name) {
    for (const Unit& unit : knownUnits)
        if (name.compare(QString::fromUtf8(unit.name), Qt::CaseInsensitive) == 0)
            return &unit;
    return nullptr;
}

} // namespace

std::optional<double> unitFactor(const QString& from, const QString& to) {
    if (from.compare(to, Qt::CaseInsensitive) == 0)
        return 1;
    for (const QString& per : {QString("/s"), QString("/s²")})
        if (from.endsWith(per) && to.endsWith(per))
            return unitFactor(from.chopped(per.size()), to.chopped(per.size()));
    const Unit* source = findUnit(from);
    const Unit* target = findUnit(to);
    if (source == nullptr || target == nullptr || qstrcmp(source->base, target->base) != 0)
        return std::nullopt;
    return source->factor / target->factor;
}

std::optional<NumberWithUnit> parseNumber(const QString& text) {
    static const QRegularExpression hex("^0[xX]([0-9a-fA-F]{1,8})$");
    static const QRegularExpression decimal(
        R"(^([+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?)\s*((?:1/|[^0-9.,'+\-\s]).*)?$)");
    const QString trimmed = text.trimmed().replace(QChar(0x2212), '-');
    if (const auto match = hex.match(trimmed); match.hasMatch())
        return NumberWithUnit{static_cast<double>(match.captured(1).toUInt(nullptr, 16)), {}};
    const auto match = decimal.match(trimmed);
    bool ok = false;
    const double number = match.captured(1).replace(',', '.').toDouble(&ok);
    if (!ok || !std::isfinite(number))
        return std::nullopt;
    return NumberWithUnit{number, match.captured(2)};
}

QString formatNumber(double number, int decimals) {
    QString text = QString::number(number, 'f', decimals);
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.')))
        text.chop(1);
    return text == "-0" ? "0" : text;
}

} // namespace vb
