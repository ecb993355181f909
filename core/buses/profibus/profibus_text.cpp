#include "core/buses/profibus/profibus_text.h"

namespace vb {
namespace {

QString channelFault(int code) {
    const QStringList faults{Msg::tr("short circuit"),   Msg::tr("undervoltage"),    Msg::tr("overvoltage"),
                             Msg::tr("overload"),        Msg::tr("overtemperature"), Msg::tr("wire break"),
                             Msg::tr("above its limit"), Msg::tr("below its limit"), Msg::tr("error")};
    return faults.value(code - 1, Msg::tr("fault %1").arg(code));
}

} // namespace

QString describeFlags(const profibus::Diagnosis& diagnosis) {
    namespace diag = profibus::diag;
    const std::vector<std::pair<std::uint32_t, QString>> flags{
        {diag::parameterFault, Msg::tr("start-up parameters rejected")},
        {diag::configFault, Msg::tr("configuration rejected")},
        {diag::notSupported, Msg::tr("function not supported")},
        {diag::wantsParameters, Msg::tr("waiting for a master")},
        {diag::isStatic, Msg::tr("has no valid data")},
        {diag::extended, Msg::tr("reports a problem")},
        {diag::overflow, Msg::tr("more diagnosis than it can send")},
        {diag::watchdogOn, Msg::tr("watchdog on")},
        {diag::frozen, Msg::tr("inputs frozen")},
        {diag::synchronised, Msg::tr("outputs in sync mode")},
    };
    QStringList words;
    if (!diagnosis.has(diag::wantsParameters))
        words << (diagnosis.has(diag::notReady) ? Msg::tr("not ready") : Msg::tr("ready"));
    for (const auto& [flag, text] : flags)
        if (diagnosis.has(flag))
            words << text;
    return words.join(", ");
}

QString describeBlock(const profibus::DiagnosisBlock& block) {
    using Kind = profibus::DiagnosisBlock::Kind;
    if (block.kind == Kind::Channel)
        return Msg::tr("Module %1, channel %2: %3")
            .arg(block.data[0] & 0x3F)
            .arg(block.data[1] & 0x3F)
            .arg(channelFault(block.data[2] & 0x1F));
    if (block.kind != Kind::Module)
        return (block.kind == Kind::Device ? Msg::tr("Device diagnosis %1") : Msg::tr("Unreadable diagnosis %1"))
            .arg(hexText(block.data));
    QStringList modules;
    for (std::size_t bit = 0; bit < block.data.size() * 8; ++bit)
        if ((block.data[bit / 8] >> (bit % 8) & 1) != 0)
            modules << QString::number(bit);
    return modules.isEmpty() ? QString()
                             : Msg::tr("Modules with a problem, counted from 0: %1").arg(modules.join(", "));
}

} // namespace vb
