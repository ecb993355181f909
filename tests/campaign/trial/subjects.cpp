#include "tests/campaign/trial/subjects.h"

#include <deque>

namespace vb::campaign {
namespace {

constexpr std::size_t afterPkw = 8;

std::optional<bool> anyDsvControlBit(ByteView outputs, ByteView /*inputs*/, Instant /*now*/) {
    return load(outputs.subspan(afterPkw, 2)) != 0;
}

std::optional<bool> dgvSwitchedOn(ByteView outputs, ByteView /*inputs*/, Instant /*now*/) {
    return (load(outputs.subspan(afterPkw, 2)) & 0x0009U) != 0;
}

/// CMD 15 has five bytes for each module, the first with the bus disable bit. CMD 6 writes that bit into E Int.
std::optional<bool> anyDma22ModuleEnabled(ByteView outputs, ByteView /*inputs*/, Instant /*now*/) {
    if (outputs[2] == 6 && outputs[1] == 1 && load(outputs.subspan(3, 2)) == 0xB0)
        return (outputs[5] & 0x80U) == 0;
    if (outputs[2] != 15)
        return std::nullopt;
    for (std::size_t module = 0; module < outputs[1]; ++module)
        if ((outputs[3 + 5 * module] & 0x80U) == 0)
            return true;
    return false;
}

std::optional<bool> anyBitSet(ByteView outputs, ByteView /*inputs*/, Instant /*now*/) {
    return std::ranges::any_of(outputs, [](Byte each) { return each != 0; });
}

std::optional<bool> holdOrActive(ByteView controlWord, ByteView /*inputs*/, Instant /*now*/) {
    return (controlWord[0] & 3U) == 3;
}

/// A cPos has no enable. It is left alone by a set value that is a position it has lately reported, and by keeping it.
class CposLeavesItsPlace {
public:
    std::optional<bool> operator()(ByteView outputs, ByteView inputs, Instant now) {
        positions_.emplace_back(now, load(inputs.first(2)));
        while (now - positions_.front().first > 2s)
            positions_.pop_front();
        if (outputs.empty()) {
            held_.reset();
            return false;
        }
        const std::uint32_t setpoint = load(outputs.first(2));
        if (std::ranges::any_of(positions_, [&](const auto& each) { return each.second == setpoint; }))
            held_ = setpoint;
        return held_ != setpoint || outputs[6] == 'A';
    }

private:
    std::deque<std::pair<Instant, std::uint32_t>> positions_;
    std::optional<std::uint32_t> held_;
};

std::vector<Subject> makeSubjects() {
    using enum Job;
    const auto usual = [](std::vector<Job> more) {
        more.insert(more.begin(), {Connect, Read, Write, Restore, Drive, Drive});
        return more;
    };
    const std::vector profibus{Medium::Profibus};
    const std::vector deviceNet{Medium::Can, Medium::Slcan};
    const std::vector canOpen{Medium::CanOpen, Medium::CanOpenSlcan};
    const std::vector ioLink{Medium::JsonMaster, Medium::IfmMaster, Medium::IfmUsb};
    return {
        {"dsv",
         {"amplifier", "position", "little-endian"},
         profibus,
         usual({FullDisk, Tune, Recipe, Swap}),
         anyDsvControlBit,
         "setpoint=60"},
        {"dgv", {"rotary"}, profibus, usual({FullDisk, Recipe, Swap}), dgvSwitchedOn, "setpoint=90"},
        {"dma22",
         {"three-modules"},
         profibus,
         usual({FullDisk, Stop, Stop, Tune, Recipe, Swap}),
         anyDma22ModuleEnabled,
         "setpoint=4",
         true,
         "module1_"},
        {"gsd", {"io"}, profibus, {Connect, Drive, Drive}, anyBitSet},
        {"cpos",
         {"group-2-only", "ucmm"},
         deviceNet,
         usual({FullDisk, Tune, Recipe, Swap}),
         CposLeavesItsPlace(),
         "setpoint=85"},
        {"eds", {"actuator"}, deviceNet, usual({}), anyBitSet},
        {"cia408",
         {"spool", "axis", "fixed-pq"},
         canOpen,
         usual({FullDisk, Tune, Recipe, Swap}),
         holdOrActive,
         "setpoint=60"},
        {"canopen", {"dosing-valve"}, canOpen, usual({}), anyBitSet},
        {"4wrae",
         {"two-solenoids"},
         ioLink,
         usual({Firmware, Firmware, FullDisk, Stop, Tune, Recipe, Swap}),
         anyBitSet,
         "setpoint=60",
         true},
        {"iodd",
         {"sensor"},
         ioLink,
         {Connect, Read, Write, Restore, Drive},
         anyBitSet,
         {},
         true,
         {},
         ":/devices/iodd/simulated-sensor.xml"},
    };
}

} // namespace

QString Scenario::title() const {
    return QString("%1 (%2) on %3, %4")
        .arg(subject->family, variant, mediumNames.at(static_cast<std::size_t>(medium)),
             jobNames.at(static_cast<std::size_t>(job)));
}

const std::vector<Scenario>& allScenarios() {
    static const std::vector<Subject> subjects = makeSubjects();
    static const std::vector<Scenario> scenarios = [] {
        std::vector<Scenario> all;
        for (const Subject& subject : subjects)
            for (const QString& variant : subject.variants)
                for (const Medium medium : subject.media)
                    std::ranges::transform(subject.jobs, std::back_inserter(all),
                                           [&](Job job) { return Scenario{&subject, variant, medium, job}; });
        return all;
    }();
    return scenarios;
}

} // namespace vb::campaign
