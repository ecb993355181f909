#include "devices/gsd/gsd_family.h"

#include "core/buses/profibus/claimed_slave.h"
#include "core/buses/profibus/gsd/gsd_files.h"
#include "core/buses/profibus/gsd/gsd_station.h"
#include "core/buses/profibus/profibus_bus.h"
#include "core/buses/profibus/profibus_text.h"
#include "core/formats/built_in_description.h"
#include "core/procedures/reading.h"
#include "devices/gsd/simulated_io.h"

namespace vb::gsd {
namespace {

class GsdDevice final : public Device {
public:
    GsdDevice(DeviceIdentity identity, const std::shared_ptr<const Description>& description, GsdStation station,
              const std::shared_ptr<ProfibusLink>& link, Values values)
        : Device(std::move(identity), description, link->clock()),
          station_(std::move(station)),
          values_(std::move(values)),
          client_(process()),
          claimed_(link, client_) {
        process().setLayout(description->resolve());
    }
    ~GsdDevice() override { process().stop(); }

    Result<> start(const Task& task) {
        VB_TRY(claimed_.start({.address = static_cast<Byte>(identity().address),
                               .ident = station_.gsd().ident,
                               .config = station_.config(),
                               .userParameters = station_.userParameters(values_),
                               .minInterval = station_.gsd().minInterval},
                              task));
        return awaitCycles(*this, 1, task);
    }

    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& /*task*/) override {
        std::vector<Reading> readings;
        readings.reserve(parameters.size());
        for (const Parameter* each : parameters)
            readings.emplace_back(values_.contains(each->key) ? values_.at(each->key) : each->defaultValue.value_or(0));
        return readings;
    }

    Result<> write(const Parameter& parameter, Raw value, const Task& task) override {
        const Values before = values_;
        values_[parameter.key] = value;
        claimed_.end();
        const Result<> result = start({.onTick = task.onTick});
        if (result)
            return {};
        values_ = before;
        claimed_.end();
        const bool restored = start({.onTick = task.onTick}).has_value();
        return deviceError(result.error().message + ' ' +
                           (restored ? Msg::tr("It runs with the old value again.")
                                     : Msg::tr("It does not start with the old value either.")));
    }

    Result<std::vector<Fault>> faults(const Task& /*task*/) override {
        const profibus::Diagnosis diagnosis = claimed_.diagnosis();
        std::vector<Fault> faults;
        for (const profibus::DiagnosisBlock& block : profibus::splitDiagnosis(diagnosis.blocks.view()))
            for (const QString& text : station_.explain(block))
                faults.push_back({std::ssize(faults) + 1,
                                  diagnosis.has(profibus::diag::extended) ? Msg::tr("Diagnosis") : Msg::tr("Status"),
                                  text,
                                  {}});
        return faults;
    }

    Result<> linkState() const override { return claimed_.state(); }
    std::vector<Fact> busFacts() const override {
        QStringList names;
        for (const GsdModule* module : station_.modules())
            names << module->name;
        std::vector<Fact> facts = claimed_.facts();
        facts.insert(facts.begin(), {"modules", Msg::tr("Modules"), names.join(", ")});
        return facts;
    }

private:
    struct Client final : profibus::CyclicClient {
        explicit Client(ProcessData& process) : process(process) {}
        void writeOutputs(ByteSpan outputs, Instant now) override { process.fillOutputs(outputs, now); }
        void readInputs(ByteView inputs, Instant now) override { process.takeInputs(inputs, now); }
        void exchangeEnded() override { process.linkLost(); }
        bool outputsRevoked(Instant now) override { return process.outputsRevoked(now); }

        ProcessData& process;
    };

    GsdStation station_;
    Values values_;
    Client client_;
    ClaimedSlave claimed_;
};

Result<std::shared_ptr<const Gsd>> loadGsd(const QString& path) {
    if (path.isEmpty())
        return usageError(Msg::tr("This family needs the device's GSD file (option --description)."));
    return readGsd(path).map([](Gsd gsd) { return std::make_shared<const Gsd>(std::move(gsd)); });
}

Result<Values> parseSettings(const Description& description, const QStringList& settings) {
    const auto layout = description.resolve();
    Values values;
    for (const QString& text : settings) {
        const auto assignment = Assignment::parse(text);
        VB_TRY(assignment);
        const auto parameter = layout->lookUp(assignment->name);
        VB_TRY(parameter);
        const auto value = assignment->valueFor((*parameter)->quantity);
        if (!value)
            return about((*parameter)->key, value.error());
        values[(*parameter)->key] = *value;
    }
    return values;
}

Result<std::shared_ptr<const Description>> describe(const ConnectRequest& request) {
    const auto gsd = loadGsd(request.descriptionFile);
    VB_TRY(gsd);
    return GsdStation::assemble(*gsd, request.slots, {}).map([](const GsdStation& station) {
        return std::make_shared<const Description>(station.describe());
    });
}

/// A sentence, after a space, if the station's own data lengths are not those of the file's modules.
QString sizesText(ByteView reported, ByteView configured) {
    const auto theirs = profibus::ioSizesOf(reported);
    const auto ours = profibus::ioSizesOf(configured);
    if (reported.empty() || !theirs || !ours || *theirs == *ours)
        return {};
    return ' ' +
           Msg::tr("The station has %1 bytes of inputs and %2 of outputs, but the GSD file's modules have %3 and %4.")
               .arg(theirs->inputs)
               .arg(theirs->outputs)
               .arg(ours->inputs)
               .arg(ours->outputs);
}

Result<std::vector<DevicePtr>> connect(const LinkPtr& link, const ConnectRequest& request, const Task& task) {
    const bool ownFile = link->isSimulated() && request.descriptionFile.isEmpty();
    const auto gsd = loadGsd(ownFile ? ":/devices/gsd/simulated-io.gsd" : request.descriptionFile);
    VB_TRY(gsd);
    const auto bus = ProfibusLink::from(link);
    VB_TRY(bus);
    const auto info = (*bus)->inspect(request.address, task);
    VB_TRY(info);
    if (info->ident != (*gsd)->ident)
        return deviceError(
            Msg::tr("Station %1 has the ident %2, but this GSD file is for %3.")
                .arg(QString::number(request.address), identText(info->ident), identText((*gsd)->ident)));
    const auto station = GsdStation::assemble(*gsd, request.slots, info->config);
    VB_TRY(station);
    const auto description = std::make_shared<const Description>(station->describe());
    const auto values = parseSettings(*description, request.settings);
    VB_TRY(values);

    DeviceIdentity identity = family().identityOn(*link, request.address);
    identity.model = description->name;
    const auto device = std::make_shared<GsdDevice>(identity, description, *station, *bus, *values);
    if (const Result<> started = device->start(task); !started)
        return Failure({started.error().kind, started.error().message + sizesText(info->config, station->config())});
    return std::vector<DevicePtr>{device};
}

} // namespace

Family family() {
    return {
        .key = "gsd",
        .model = Msg::tr("Any device by GSD file"),
        .bus = &profibus::bus(),
        .files = &gsdFiles(),
        .describe = describe,
        .checklist = [] { return builtInDescription("gsd").checklist; },
        .recognises = [](const StationInfo&) { return true; },
        .connect = connect,
        .variants = {"io"},
        .simulate = [](const QString&) { return std::make_unique<SimulatedIo>(); },
        .bench = {{20, "io"}},
    };
}

} // namespace vb::gsd
