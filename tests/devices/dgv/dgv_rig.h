#pragma once

#include "devices/dgv/simulated_dgv.h"
#include "tests/support/rig.h"
#include "tests/support/stored_numbers.h"

namespace vb::test {

/// One simulated DGV, set up before we connect to it.
class DgvRig : public Rig {
public:
    static constexpr int address = 3;

    /// `settings` are raw values, and `position` is in mdeg.
    static std::unique_ptr<dgv::SimulatedDgv> make(const Values& settings, dgv::Interpretations reading = {},
                                                   Raw position = 0) {
        auto simulated = std::make_unique<dgv::SimulatedDgv>(reading);
        simulated->load({{"working", storedNumbers(settings)},
                         {"stored", storedNumbers(settings)},
                         {"device", {{"position", position}}}});
        return simulated;
    }

    explicit DgvRig(const Values& settings = {}, dgv::Interpretations reading = {}, Raw position = 0)
        : DgvRig(make(settings, reading, position)) {}
    explicit DgvRig(std::unique_ptr<dgv::SimulatedDgv> simulated)
        : Rig(std::make_shared<Bench>(), quick()), plant_(simulated.get()) {
        bench->add("dgv", address, std::move(simulated));
        drive = connect("dgv", address);
    }

    /// Where the machine is, in degrees, whatever the drive reports.
    double machinePosition() const {
        return static_cast<double>(plant_->save().at("device").at("position").raw()) / 1000;
    }
    /// The word at this byte of the process data in each request, without repeats.
    std::vector<std::uint32_t> wordsAt(std::size_t byte) const {
        std::vector<std::uint32_t> words;
        for (const Bytes& outputs : outputsTo(address)) {
            const std::uint32_t word = load(ByteView(outputs).subspan(profibus::Pkw::size + byte, 2));
            if (words.empty() || words.back() != word)
                words.push_back(word);
        }
        return words;
    }
    std::vector<std::uint32_t> controlWords() const { return wordsAt(0); }
    bool offers(const QString& action) const { return findKey(drive->layout()->actions, action) != nullptr; }
    std::string notices(Notice::Kind kind) const { return drive->layout()->noticeTexts(kind).join(' ').toStdString(); }

    void setOutputs(const Values& outputs) const { must(applyOutputs(*drive, outputs, task)); }
    /// Holds an action for so long. The result is the signal `watched` just before the release.
    double hold(const QString& action, Duration time, const QString& watched, const Values& arguments = {}) const {
        const Instant end = line->now() + time;
        double last = 0;
        const auto isHeld = [&] {
            last = valueOf(drive, watched);
            return line->now() < end;
        };
        const auto layout = drive->layout();
        must(runAction(*drive, *must(layout->lookUpAction(action)), {arguments, isHeld}, task));
        return last;
    }

    DevicePtr drive;

private:
    const dgv::SimulatedDgv* plant_;
};

} // namespace vb::test
