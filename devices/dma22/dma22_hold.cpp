#include "devices/dma22/dma22_hold.h"

#include "devices/dma22/dma22_protocol.h"

namespace vb::dma22 {
namespace {

constexpr Raw unitGain = 100;
constexpr Raw customCurveChoice = 6;
constexpr Raw onlyDigitalRamps = 0;
constexpr Raw onlyDigitalSetValues = 2;
/// 1 % of the range, as noise on an input that is at rest.
constexpr Raw analogueTolerance = 100;

/// The settings of branch 1 or 2. A key has %1 for the branch's number.
class BranchSettings {
public:
    BranchSettings(const Layout& layout, int number) : layout_(layout), number_(number) {}

    Raw value(const char* key) const { return layout_.selectors.at(QString(key).arg(number_)); }
    const Parameter& parameter(const char* key) const { return *layout_.parameter(QString(key).arg(number_)); }

    bool hasController() const { return layout_.selectors.at("e00") > 2 && controller() != Controller::Off; }
    bool isRemote() const {
        return hasController() && (controller() == Controller::Remote || controller() == Controller::RemoteDff);
    }
    /// A Remote branch starts in open loop, where the set value opens the valve.
    bool startsClosed() const { return hasController() && !isRemote(); }
    Controller controller() const { return static_cast<Controller>(value("c%1_00")); }

private:
    const Layout& layout_;
    int number_;
};

bool isCascade(Raw mode) {
    return mode == 6 || mode == 11;
}

int branchesIn(Raw mode) {
    return mode == 2 || mode == 8 || isCascade(mode) ? 2 : 1;
}

/// Whether the branch's loop is that of an axis or a process, where 0 V is a target like any other.
bool controlsAxis(const Layout& layout, int branch) {
    const Raw mode = layout.selectors.at("e00");
    return isCascade(mode) ? layout.selectors.at("outer_loop") == branch : mode > 3 && branch <= branchesIn(mode);
}

void requireNeutral(const BranchSettings& branch, const char* key, Raw neutral, QStringList& reasons) {
    if (branch.value(key) == neutral)
        return;
    const Parameter& parameter = branch.parameter(key);
    reasons << Msg::tr("With the present %1, enabling could move the machine. Set it to %2 to take control.")
                   .arg(parameter.name, parameter.quantity.formatWithUnit(neutral));
}

/// No demand must stay no demand.
void checkZero(const BranchSettings& branch, QStringList& reasons) {
    requireNeutral(branch, "c%1_06", 0, reasons);
    if (branch.value("c%1_02") == customCurveChoice)
        requireNeutral(branch, "l%1_y0", 0, reasons);
}

void checkFeedback(const BranchSettings& branch, QStringList& reasons) {
    for (const char* key : {"c%1_09", "c%1_10", "c%1_12", "c%1_36"}) {
        const bool isSign = QLatin1String(key) == QLatin1String("c%1_12");
        if (isSign ? branch.value(key) == 0 : branch.value(key) <= 0)
            reasons << Msg::tr(
                           "With the present %1, the control loop has no usable feedback and would run away. Set up "
                           "the sensor, or switch the controller off.")
                           .arg(branch.parameter(key).name);
    }
}

/// The actual value, sent as the set value, must reach the controller unchanged and at once. The manual does not give
/// the order of these stages, or where a ramp starts, so they cannot be undone by calculation.
void checkUnshaped(const Layout& layout, const BranchSettings& branch, QStringList& reasons) {
    requireNeutral(branch, "c%1_02", 0, reasons);
    requireNeutral(branch, "c%1_05", unitGain, reasons);
    if (layout.selectors.at("e08") == onlyDigitalRamps)
        return;
    requireNeutral(branch, "r%1_01", 0, reasons);
    requireNeutral(branch, "r%1_03", 0, reasons);
}

void followActual(Layout& layout, int branch) {
    const bool second = branch == 2 && !isCascade(layout.selectors.at("e00"));
    for (Signal& signal : layout.signals)
        if (signal.key == (second ? "setpoint_2" : "setpoint"))
            signal.follows = branch == 1 ? "actual" : "actual_2";
}

/// A setting may also be written while control is held, so the ways to enable go too.
void forbidEnabling(Layout& layout, const QStringList& reasons) {
    for (const QString& reason : reasons)
        layout.notices.push_back({Notice::Kind::Blocks, reason});
    std::erase_if(layout.transitions, [](const Transition& each) { return each.to == "ENABLED"; });
    for (State& state : layout.states)
        if (state.key == "DISABLED")
            state.help = reasons.join(' ');
    for (Action& action : layout.actions)
        if (action.key == "reset_fault")
            action.onlyIn = QStringList{"ERROR"};
}

Raw valueOr0(const Values& values, const QString& key) {
    const auto found = values.find(key);
    return found != values.end() ? found->second : 0;
}

Result<> checkDigitalInputs(const Layout& layout, const Values& present) {
    const bool firstOpenLoopMode = layout.selectors.at("e00") == 1;
    const std::array<const char*, 4> selected{"s1_01", "s1_02", firstOpenLoopMode ? "s1_03" : "s2_01",
                                              firstOpenLoopMode ? "s1_04" : "s2_02"};
    for (std::size_t input = 0; input < selected.size(); ++input) {
        if ((valueOr0(present, "e_int") & status::inputs.at(input)) == 0)
            continue;
        if (valueOr0(present, selected.at(input)) != 0)
            return deviceError(
                Msg::tr("The input SP%1 selects %2, so enabling would move the machine. Switch the input "
                        "off, or set that value to 0 V.")
                    .arg(input + 1)
                    .arg(layout.parameter(selected.at(input))->name));
        // SP1 and SP2 also stand for Din_1 and Din_2.
        const int number = static_cast<int>(input) + 1;
        if (const BranchSettings branch(layout, number); controlsAxis(layout, number) && branch.isRemote())
            return deviceError(
                Msg::tr("With the present %1, the input SP%2 closes the loop, so enabling would move the "
                        "axis to 0 V. Switch the input off.")
                    .arg(branch.parameter("c%1_00").name)
                    .arg(number));
    }
    return {};
}

} // namespace

void planHolding(Layout& layout) {
    const Raw mode = layout.selectors.at("e00");
    QStringList reasons;
    if (isCascade(mode) && layout.selectors.at("outer_loop") == 0)
        reasons << Msg::tr("This mode has two loops, and it is not known which one the set value commands. Name it in "
                           "the setting Outer loop (--assume outer_loop=1 or 2).");
    for (int number = 1; number <= branchesIn(mode); ++number) {
        const BranchSettings branch(layout, number);
        checkZero(branch, reasons);
        if (branch.hasController())
            checkFeedback(branch, reasons);
        if (!controlsAxis(layout, number) || !branch.startsClosed())
            continue;
        followActual(layout, number);
        // With dff, the set value itself would open the valve.
        requireNeutral(branch, "c%1_00", static_cast<Raw>(Controller::Pid), reasons);
        checkUnshaped(layout, branch, reasons);
        // A1.01 belongs to branch 1, and may pass its stages on the way to branch 2.
        if (isCascade(mode) && number == 2)
            checkUnshaped(layout, BranchSettings(layout, 1), reasons);
    }
    if (!reasons.isEmpty())
        forbidEnabling(layout, reasons);
}

QStringList otherSetValueKeys() {
    return {"e17", "e_int", "d1_01", "d2_01", "s1_01", "s1_02", "s1_03", "s1_04", "s2_01", "s2_02"};
}

Result<> checkOtherSetValues(const Layout& layout, const Values& present) {
    for (int number = 1; number <= branchesIn(layout.selectors.at("e00")); ++number) {
        const Parameter& sum = BranchSettings(layout, number).parameter("d%1_01");
        const Raw analogue = valueOr0(present, sum.key);
        if (valueOr0(present, "e17") != onlyDigitalSetValues && std::abs(analogue) > analogueTolerance)
            return deviceError(Msg::tr("%1 is %2, so enabling would move the machine. Bring the analogue set value to "
                                       "0 V, or set E17 to Digital only.")
                                   .arg(sum.name, sum.quantity.formatWithUnit(analogue)));
    }
    return checkDigitalInputs(layout, present);
}

} // namespace vb::dma22
