#include "devices/dgv/dgv_protocol.h"

#include "core/formats/built_in_description.h"
#include "devices/dgv/dgv_layout.h"

#include <cmath>

namespace vb::dgv {
namespace {

using profibus::Pkw;
using profibus::PkwJob;

PkwJob readJob(const Parameter& parameter) {
    const std::vector<int>& address = parameter.address;
    return {
        {Pkw::read, static_cast<std::uint16_t>(address.at(0)), static_cast<Byte>(address.size() > 1 ? address[1] : 0)}};
}

PkwJob writeJob(const Parameter& parameter, Raw value, int /*bits*/) {
    PkwJob job = readJob(parameter);
    job.request.label = Pkw::writeDoubleWord;
    job.request.value = static_cast<std::uint32_t>(value);
    return job;
}

std::vector<int> addressOf(const Pkw& message) {
    return {message.number, message.index};
}

Raw valueOf(const Parameter& parameter, const Pkw& message, int bits) {
    const Raw value = extend(message.value, bits, parameter.quantity.isSigned);
    // The operating mode is a word with negative values, and the manual does not say whether its sign is extended.
    const bool unextended = parameter.key == QLatin1String("operating_mode") && value > 0x7FFF && value <= 0xFFFF;
    return unextended ? value - 0x10000 : value;
}

Error refusal(const Pkw& reply, bool ofWrite) {
    if (reply.label == Pkw::noRights)
        return {ErrorKind::Device, Msg::tr("Refused: the drive is not serving parameter requests.")};
    if (!ofWrite)
        return {ErrorKind::Absent, Msg::tr("Not on this device.")};
    return {ErrorKind::Device,
            Msg::tr("Refused: out of the drive's range, or not possible in its present state (error %1).")
                .arg(reply.errorCode())};
}

Result<Values> wholeFactors(const std::map<QString, double>& factors) {
    Values values;
    for (const auto& [key, factor] : factors) {
        if (factor < 1 || factor > INT32_MAX || std::abs(factor - std::round(factor)) > 1e-6)
            return usageError(Msg::tr("%1 would be %2, which is not a whole number from 1 to 2147483647. Give the "
                                      "ratio in small whole numbers of turns.")
                                  .arg(key)
                                  .arg(factor, 0, 'g', 12));
        values[key] = std::llround(factor);
    }
    return values;
}

std::vector<Calculator> calculators() {
    constexpr double countsPerTurn = 65536;
    return {
        {"gear",
         Msg::tr("Gear factors"),
         Msg::tr("The axis makes so many turns while the motor makes so many. One axis turn is 360 deg on a rotary "
                 "axis, or the screw's pitch in mm on a linear one."),
         {{"axis_turns", Msg::tr("Axis turns")},
          {"motor_turns", Msg::tr("Motor turns")},
          {"travel", Msg::tr("Travel per axis turn"), 360}},
         [](const std::vector<double>& in) {
             return wholeFactors(
                 {{"gear_numerator", in[1] * countsPerTurn}, {"gear_denominator", in[0] * in[2] * 1000}});
         }},
        {"encoder",
         Msg::tr("Encoder factors"),
         Msg::tr("For following a master's encoder: the master makes so many turns while this motor makes so many."),
         {{"pulses", Msg::tr("Pulses per master turn"), 1024},
          {"master_turns", Msg::tr("Master turns")},
          {"motor_turns", Msg::tr("Motor turns")}},
         [](const std::vector<double>& in) {
             return wholeFactors({{"encoder_input", in[1] * in[0] * 4}, {"encoder_output", in[2] * countsPerTurn}});
         }},
    };
}

} // namespace

std::shared_ptr<const Description> description() {
    static const auto loaded = [] {
        Description result = builtInDescription("dgv");
        result.refine = refineLayout;
        result.calculators = calculators();
        return std::make_shared<const Description>(std::move(result));
    }();
    return loaded;
}

const PkwDialect& dialect() {
    static constexpr PkwDialect functions{readJob, writeJob, addressOf, valueOf, refusal};
    return functions;
}

} // namespace vb::dgv
