#include "devices/dgv/dgv_layout.h"

#include "devices/dgv/dgv_protocol.h"

namespace vb::dgv {
namespace {

void placeControlWord2(Layout& layout) {
    static const std::map<QString, Raw> masks{{"table", control2::table},
                                              {"modulo_direction", control2::moduloNegative | control2::moduloShortest},
                                              {"capture", control2::capture},
                                              {"clears_home", control2::clearsHome}};
    for (Signal& signal : layout.signals) {
        if (!masks.contains(signal.key))
            continue;
        const auto mask = static_cast<std::uint16_t>(masks.at(signal.key));
        signal.skippedBits = std::countl_zero(mask);
        signal.quantity.bits = std::popcount(mask);
    }
}

/// An option that carries a parameter rests at the value that the drive held.
void restOptions(Layout& layout) {
    for (Signal& signal : layout.signals) {
        const bool isPinnedToZero = signal.quantity.highest() == 0;
        if (signal.kind == Signal::Kind::Option && layout.selectors.contains(signal.key) && !isPinnedToZero)
            signal.idle = signal.rest = layout.selectors.at(signal.key);
    }
}

/// With telegram 101, a parameter chooses between direct commands and tables.
void keepOneSource(Layout& layout) {
    if (layout.selectors.at("telegram") != 101)
        return;
    const bool usesTables = layout.selectors.at("motion_source") == 0;
    if (usesTables)
        std::erase_if(layout.signals, [](const Signal& signal) { return signal.key == "setpoint"; });
    std::erase_if(layout.actions, [&](const Action& action) {
        const auto isMissing = [&](const QString& key) { return layout.signal(key) == nullptr; };
        return std::ranges::any_of(action.arguments, isMissing) || (!usesTables && action.key == "run_table");
    });
}

/// How many counts make an ampere, if the drive's continuous rating fits its size code.
std::optional<Raw> countsPerAmpere(Raw size, Raw rating) {
    // Size 2 is 7 A on a DGV300, and 9 A on a DGV700.
    constexpr std::array<std::pair<Raw, Raw>, 7> amperes{{{0, 3}, {1, 5}, {2, 7}, {2, 9}, {3, 13}, {4, 18}, {5, 25}}};
    for (const auto& [code, rated] : amperes)
        for (const Raw counts : {1, 10, 100, 1000})
            if (code == size && rated * counts == rating)
                return counts;
    return std::nullopt;
}

void scaleCurrents(Layout& layout) {
    constexpr Raw finestCounts = 1000;
    const Values& selectors = layout.selectors;
    if (!selectors.contains("drive_size") || !selectors.contains("drive_continuous_current"))
        return;
    const auto counts = countsPerAmpere(selectors.at("drive_size"), selectors.at("drive_continuous_current"));
    for (Parameter& parameter : layout.parameters) {
        Quantity& quantity = parameter.quantity;
        if (quantity.unit != QLatin1String("A rms"))
            continue;
        quantity.min = quantity.lowest() * counts.value_or(finestCounts);
        quantity.max = quantity.highest() * counts.value_or(finestCounts);
        quantity.scale = 1 / static_cast<double>(counts.value_or(1));
        if (!counts)
            quantity.unit.clear();
    }
    if (!counts)
        layout.notices.push_back(
            {Notice::Kind::Warning,
             Msg::tr("The drive's continuous rating does not fit its size code, so the step of its currents is "
                     "unknown. They are shown as raw numbers: compare them with drive_continuous_current.")});
}

void notePolarity(Layout& layout) {
    const auto mode = static_cast<Mode>(layout.selectors.at("operating_mode"));
    const Raw bits = layout.selectors.at("polarity");
    if ((mode == Mode::Position && (bits & polarity::position) != 0) ||
        (mode == Mode::Speed && (bits & polarity::speed) != 0))
        layout.notices.push_back(
            {Notice::Kind::Control,
             Msg::tr("The setting polarity reverses the sign of every set value. When positioning, even a target "
                     "equal to the actual position can move the axis.")});
    else if (mode == Mode::Torque && bits != 0)
        layout.notices.push_back(
            {Notice::Kind::Control, Msg::tr("The setting polarity may reverse the sign of the set torque.")});
}

} // namespace

void refineLayout(Layout& layout) {
    placeControlWord2(layout);
    restOptions(layout);
    keepOneSource(layout);
    scaleCurrents(layout);
    notePolarity(layout);
}

} // namespace vb::dgv
