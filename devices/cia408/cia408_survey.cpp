#include "devices/cia408/cia408_survey.h"

#include "core/buses/canopen/files/file_description.h"
#include "core/buses/canopen/object_values.h"
#include "devices/cia408/cia408_profile.h"

namespace vb::cia408 {
namespace {

using canopen::Object;

constexpr Object wideControlWord{0x6044};
constexpr int firstBlock = 0x6300;
constexpr int blockSize = 0x80;
constexpr int outputStage = 0x6280;

struct Candidate {
    bool isRecord = false;
    /// Without a unit, it is relative or has the profile's usual one, and its prefix says nothing.
    bool hasUsualUnit = false;
};

/// By index, of every mode and width.
std::map<int, Candidate> candidatesOf(const Description& profile) {
    std::map<int, Candidate> candidates;
    const auto add = [&](const std::vector<int>& address, const Quantity& quantity) {
        if (!address.empty() && !canopen::isCommunication(canopen::objectAt(address)))
            candidates[address.front()] = {address.size() == 2, !quantity.unit.isEmpty()};
    };
    for (const Parameter& each : profile.everyParameter())
        add(each.address, each.quantity);
    for (const Raw wide : {0, 1})
        for (Raw mode = 1; mode <= 9; ++mode)
            for (const Variants<Signal>& entry : profile.signals)
                if (const Values selectors{{"wide", wide}, {"control_mode", mode}}; entry.when.holds(selectors))
                    add(entry.resolve(selectors).address, entry.resolve(selectors).quantity);
    return candidates;
}

class Surveyor {
public:
    Surveyor(const canopen::AttachedNode& node, const Task& task) : node_(node), task_(task) {}

    Result<Survey> run() {
        static const std::map<int, Candidate> candidates = candidatesOf(*description());
        found_.candidates = static_cast<int>(candidates.size());
        // The output stage comes before the drive blocks that it belongs to, and so is left for a second pass.
        for (const bool isOutputStage : {false, true}) {
            for (const auto& [index, candidate] : candidates) {
                if ((index >= outputStage && index < firstBlock) != isOutputStage || !mayExist(index))
                    continue;
                VB_TRY(candidate.isRecord ? probeRecord(index, candidate) : probePlain(index));
            }
        }
        found_.selectors["wide"] = !has(controlWord.index) && has(wideControlWord.index) ? 1 : 0;
        return found_;
    }

private:
    bool has(int index) const { return found_.isPlain.contains(index); }

    bool mayExist(int index) const {
        constexpr int wideValues = 0x6308;
        const int base = index / blockSize * blockSize;
        if (base == outputStage)
            return found_.isPlain.lower_bound(firstDriveBlock) != found_.isPlain.end();
        if (index == wideValues || index == wideValues + 1)
            return has(wideControlWord.index);
        // No source says how wide the other values of a 32-bit valve's block are.
        return index < firstBlock || index == base || has(base);
    }

    /// The abort code, or 0 with the answer in `value`.
    Result<std::uint32_t> ask(int index, int sub, std::uint32_t& value) const {
        const auto answer = node_.number({static_cast<std::uint16_t>(index), static_cast<Byte>(sub)}, 1, task_);
        if (!answer && answer.error().code == 0)
            return Failure(answer.error());
        value = answer.value_or(0);
        return answer ? 0 : static_cast<std::uint32_t>(answer.error().code);
    }

    static bool isMissing(std::uint32_t code) {
        return code == canopen::abort::noObject || code == canopen::abort::noSubIndex;
    }

    Result<> probePlain(int index) {
        std::uint32_t value = 0;
        const auto code = ask(index, 0, value);
        if (code && !isMissing(*code))
            found_.isPlain[index] = true;
        return code.map([](std::uint32_t) {});
    }

    Result<> probeValue(int index) {
        std::uint32_t value = 0;
        const auto code = ask(index, 1, value);
        VB_TRY(code);
        if (!isMissing(*code))
            found_.isPlain[index] = false;
        return *code == canopen::abort::noSubIndex ? probePlain(index) : Result<>();
    }

    /// Asking for its unit shows at once whether a record exists.
    Result<> probeRecord(int index, const Candidate& candidate) {
        const bool startsBlock = index % blockSize == 0;
        if (!hasUnits_ && !startsBlock)
            return probeValue(index);
        std::uint32_t unit = 0;
        const auto code = ask(index, unitSub, unit);
        VB_TRY(code);
        if (startsBlock)
            hasUnits_ = *code == 0;
        // Some devices say of a missing sub-index that the object is missing.
        if (*code != 0)
            return *code != canopen::abort::noObject || startsBlock ? probeValue(index) : Result<>();
        found_.isPlain[index] = false;
        if (unit == 0 && candidate.hasUsualUnit)
            return {};
        std::uint32_t prefix = 0;
        VB_TRY(ask(index, prefixSub, prefix));
        found_.selectors[Unit::selectorFor(index)] =
            Unit{static_cast<int>(unit), static_cast<int>(extend(prefix, 8, true))}.toSelector();
        return {};
    }

    const canopen::AttachedNode& node_;
    const Task& task_;
    Survey found_;
    bool hasUnits_ = true;
};

/// Empties the address of an object that the device lacks.
void fit(std::vector<int>& address, const std::map<int, bool>& isPlain) {
    if (address.empty() || canopen::isCommunication(canopen::objectAt(address)))
        return;
    if (!isPlain.contains(address.front()))
        address.clear();
    else if (isPlain.at(address.front()))
        address.resize(1);
}

} // namespace

Result<Survey> survey(const canopen::AttachedNode& node, const Task& task) {
    return Surveyor(node, task).run();
}

Description fitted(const Survey& found, std::uint32_t vendor) {
    constexpr int controlMode = 0x6043;
    constexpr Raw spoolControl = 2;
    constexpr Raw pressureControl = 4;
    Description own = *description();
    own.faults = faultsOf(vendor);
    std::erase_if(own.parameters, [&](const Variants<Parameter>& entry) {
        Parameter parameter = entry.resolve({});
        fit(parameter.address, found.isPlain);
        const bool isLacking = parameter.address.empty() && parameter.role != Role::Local;
        if (isLacking)
            own.lacking.push_back(parameter);
        return isLacking;
    });
    const auto fitParameter = [isPlain = std::make_shared<const std::map<int, bool>>(found.isPlain),
                               faults = std::make_shared<const std::vector<Fault>>(own.faults)](Parameter& parameter) {
        fit(parameter.address, *isPlain);
        if (parameter.key.startsWith("error_") && parameter.quantity.hexadecimal)
            canopen::nameErrorCodes(parameter, *faults);
    };
    for (Variants<Parameter>& entry : own.parameters)
        entry.layers.push_back({.apply = fitParameter});
    if (!found.isPlain.contains(controlMode))
        own.fallbacks["control_mode"] =
            found.isPlain.contains(pressureSetpoint.index) && !found.isPlain.contains(spoolSetpoint.index)
                ? pressureControl
                : spoolControl;
    own.refine = [isPlain = found.isPlain, refine = own.refine](Layout& layout) {
        for (Signal& each : layout.signals)
            fit(each.address, isPlain);
        std::erase_if(layout.signals, [](const Signal& each) { return each.address.empty(); });
        refine(layout);
    };
    return own;
}

void addVendorObjects(Description& description, const canopen::DeviceFile& file, int nodeId) {
    std::map<Object, std::size_t> known;
    std::set<int> profileIndices;
    std::set<QString> keys;
    for (std::size_t i = 0; i < description.parameters.size(); ++i) {
        const Parameter parameter = description.parameters[i].resolve({});
        keys.insert(parameter.key);
        if (!parameter.address.empty())
            known[canopen::objectAt(parameter.address)] = i;
    }
    for (const auto& [index, candidate] : candidatesOf(*cia408::description()))
        profileIndices.insert(index);

    for (Parameter& each : canopen::parametersOf(file, nodeId, file.pdos())) {
        const Object object = canopen::objectAt(each.address);
        if (known.contains(object) && !canopen::isCommunication(object)) {
            description.parameters[known.at(object)].layers.push_back({.apply = [told = each](Parameter& parameter) {
                if (told.quantity.encoding != Quantity::Encoding::Integer ||
                    parameter.quantity.encoding != Quantity::Encoding::Integer)
                    return;
                parameter.quantity.bits = told.quantity.bits;
                parameter.quantity.isSigned = told.quantity.isSigned;
                if (!parameter.quantity.isEnumeration() && (told.quantity.min || told.quantity.max)) {
                    parameter.quantity.min = told.quantity.min;
                    parameter.quantity.max = told.quantity.max;
                }
                parameter.writable = parameter.writable && told.writable;
                parameter.defaultValue = told.defaultValue ? told.defaultValue : parameter.defaultValue;
            }});
        } else if (!known.contains(object) && !profileIndices.contains(object.index)) {
            while (!keys.insert(each.key).second)
                each.key += "_vendor";
            description.parameters.push_back(Variants<Parameter>::fixed(each));
        }
    }
}

} // namespace vb::cia408
