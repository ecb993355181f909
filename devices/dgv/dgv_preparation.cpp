#include "devices/dgv/dgv_preparation.h"

#include "core/model/language.h"
#include "core/procedures/motion.h"
#include "devices/dgv/dgv_protocol.h"

namespace vb::dgv {
namespace {

/// Of three replies after a change, at least one answers a request that carried it.
constexpr std::uint64_t cyclesToDeliver = 3;

bool isPositioning(const Layout& layout) {
    return static_cast<Mode>(layout.selectors.at("operating_mode")) == Mode::Position;
}

/// Fails unless every one of them can be read.
Result<Values> readValues(Device& drive, const QStringList& keys, const Task& task) {
    const auto readings = readNamed(drive, keys, task);
    VB_TRY(readings);
    Values values;
    for (const auto& [parameter, reading] : readings->items) {
        if (!reading)
            return about(parameter->key, reading.error());
        values[parameter->key] = *reading;
    }
    return values;
}

bool startsMotion(Raw function) {
    using namespace input_function;
    return function == synchronise || function == home || function == jog1 || function == jog2 || function == startTask;
}

/// A table's mode as a value of the option modulo_direction.
Raw moduloDirectionOf(Raw tableMode) {
    constexpr Raw positive = 0;
    constexpr Raw negative = 1;
    constexpr Raw shortest = 2;
    if ((tableMode & table_mode::moduloNegative) != 0)
        return negative;
    return (tableMode & table_mode::moduloShortest) != 0 ? shortest : positive;
}

/// The number and the mode of `first` and of each table that follows it.
Result<std::map<Raw, Raw>> readChain(Device& drive, Raw first, const Task& task) {
    std::map<Raw, Raw> modes;
    for (Raw table = first; table >= 0 && table <= control2::table && !modes.contains(table);) {
        const auto values = readValues(drive, {tableKey(table, "mode"), tableKey(table, "next")}, task);
        VB_TRY(values);
        modes[table] = values->at(tableKey(table, "mode"));
        table = values->at(tableKey(table, "next"));
    }
    return modes;
}

/// The drive may obey the control words or each table's own mode, so both must say the same.
Result<> checkChain(const std::map<Raw, Raw>& modes, Raw first, const Snapshot& now) {
    const Signal* direction = now.layout->signal("modulo_direction");
    const bool relative = (modes.at(first) & table_mode::relative) != 0;
    for (const auto& [table, mode] : modes) {
        if (((mode & table_mode::relative) != 0) != relative)
            return deviceError(Msg::tr("Table %1 leads to table %2, and only one of them is relative. On the fieldbus "
                                       "one bit decides that for the whole chain. Run them one by one.")
                                   .arg(first)
                                   .arg(table));
        if (!relative && direction != nullptr && now.value(*direction) != moduloDirectionOf(mode))
            return deviceError(
                Msg::tr("Table %1 has the modulo direction \"%2\", but the output modulo_direction has another. Make "
                        "them agree.")
                    .arg(table)
                    .arg(deviceText(direction->quantity.format(moduloDirectionOf(mode)))));
    }
    return {};
}

} // namespace

Result<> checkModesAreDocumented(const Layout& layout) {
    QStringList keys{"operating_mode", "telegram", "axis_type"};
    if (layout.selectors.at("telegram") == 101)
        keys << "motion_source";
    for (const QString& key : keys)
        if (const Raw value = layout.selectors.at(key); !layout.parameter(key)->quantity.check(value))
            return deviceError(Msg::tr("The drive reports %1 = %2, for which the process data is not documented.")
                                   .arg(key)
                                   .arg(value));
    return {};
}

Result<> checkInputsStartNothing(Device& drive, const Task& task) {
    if (drive.process().isInControl() || !isPositioning(*drive.layout()))
        return {};
    const auto levels = readValues(drive, {"digital_inputs", "input_inversion"}, task);
    VB_TRY(levels);
    // The manual does not say whether the levels are shown before or after the inversion.
    const Raw mayBeActive = levels->at("digital_inputs") | levels->at("input_inversion");
    for (int bit = 0; bit < inputCount; ++bit) {
        if ((mayBeActive >> bit & 1) == 0)
            continue;
        const QString key = inputFunctionKey(bit);
        const auto function = readValues(drive, {key}, task);
        VB_TRY(function);
        if (startsMotion(function->at(key)))
            return deviceError(Msg::tr("Input %1 is on or inverted, and %2 makes it start a move, so enabling could "
                                       "move the axis. Switch the input off, or change %2 or input_inversion.")
                                   .arg(bit + 1)
                                   .arg(key));
    }
    return {};
}

Result<> prepareTable(Device& drive, const Task& task) {
    VB_TRY(awaitCycles(drive, cyclesToDeliver, task));
    const Snapshot now = drive.process().snapshot();
    const Raw table = now.value(*now.layout->signal("table"));
    const auto isSelected = [&](const Snapshot& later) {
        return (later.value(*later.layout->signal("status_word_2")) & status2::table) == table;
    };
    VB_TRY(awaitSnapshot(
        drive, isSelected, 500ms, true,
        Msg::tr("The drive does not select table %1. Check whether its digital inputs choose the table.").arg(table),
        task));
    if (!isPositioning(*now.layout))
        return {};

    const auto modes = readChain(drive, table, task);
    VB_TRY(modes);
    VB_TRY(checkChain(*modes, table, now));
    Raw word = now.value(*now.layout->signal("control_word")) & ~(control::relative | control::changeAtOnce);
    if ((modes->at(table) & table_mode::relative) != 0)
        word |= control::relative;
    if ((modes->at(table) & table_mode::changeAtOnce) != 0)
        word |= control::changeAtOnce;
    VB_TRY(drive.process().setOutput("control_word", word));
    return awaitCycles(drive, cyclesToDeliver, task);
}

} // namespace vb::dgv
