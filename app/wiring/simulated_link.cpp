#include "app/wiring/simulated_link.h"

#include "app/wiring/families.h"
#include "core/buses/devicenet/devicenet_link.h"
#include "core/buses/iolink/bench_channel.h"
#include "core/buses/iolink/iolink_link.h"
#include "core/link/threaded_loop.h"
#include "core/simulation/loopback_line.h"

#include <QDir>

namespace vb {
namespace {

class SimulatedLink final : public Link {
public:
    SimulatedLink(const QString& name, const LinkAddress& address, const std::shared_ptr<Bench>& bench)
        : Link(name, true),
          bench_(bench),
          profibus_(std::make_unique<ProfibusLink>(
              name, true, address.profibus,
              [&](LineProtocol& protocol) {
                  return std::make_unique<Threaded<Runner>>(
                      std::make_unique<LoopbackLine>(bench, address.profibus.master.timing, LoopbackLine::Time::Real),
                      protocol);
              })),
          ioLink_(std::make_unique<iolink::IoLinkLink>(
              name, true,
              std::make_unique<Threaded<iolink::Scheduler>>(
                  std::make_unique<BenchChannel>(bench),
                  [](iolink::Channel& channel) { return iolink::jsonMaster(channel, MasterDialect().basePath, {}); },
                  address.pollPeriod))),
          deviceNet_(std::make_unique<devicenet::DeviceNetLink>(
              name, true, devicenet::MasterSettings{.patience = 50ms}, [&](LineProtocol& protocol) {
                  return std::make_unique<Threaded<Runner>>(
                      std::make_unique<LoopbackLine>(std::shared_ptr<LineProtocol>(bench, &bench->canBus()),
                                                     canRecordTiming, LoopbackLine::Time::Real),
                      protocol);
              })) {}

    Result<std::vector<StationInfo>> scan(const Task& task) override {
        std::vector<StationInfo> found;
        for (Link* part : parts()) {
            const auto stations = part->scan(task);
            VB_TRY(stations);
            found.insert(found.end(), stations->begin(), stations->end());
        }
        return found;
    }
    Result<> changeAddress(int from, int to, const Task& task) override {
        if (to == 1 || to == 2 || to == 30 || to == 63)
            return usageError(
                Msg::tr("On the simulated bench, 1 and 2 are IO-Link ports, and 30 and 63 DeviceNet nodes."));
        return profibus_->changeAddress(from, to, task);
    }
    void setTrafficLog(std::shared_ptr<TrafficLog> log) override { profibus_->setTrafficLog(std::move(log)); }
    std::vector<Link*> parts() const override { return {ioLink_.get(), profibus_.get(), deviceNet_.get()}; }
    std::shared_ptr<Bench> bench() const override { return bench_; }

private:
    std::shared_ptr<Bench> bench_;
    std::unique_ptr<Link> profibus_;
    std::unique_ptr<Link> ioLink_;
    std::unique_ptr<Link> deviceNet_;
};

} // namespace

std::unique_ptr<Bench> makeBench() {
    auto bench = std::make_unique<Bench>();
    for (const Family& family : allFamilies())
        for (const BenchPlace& place : family.bench)
            bench->add(family.key, place.address, family.simulate(place.variant).value());
    return bench;
}

Result<LinkPtr> openSimulatedLink(const QString& name, const LinkAddress& address,
                                  const std::shared_ptr<BenchFolder>& folder,
                                  const std::function<void(const Error&)>& onUnsaved) {
    std::unique_ptr<Bench> bench = makeBench();
    bench->setFaults(address.faults);
    VB_TRY(folder->load(*bench));
    const auto saveAndDelete = [folder, onUnsaved](Bench* each) {
        const std::unique_ptr<Bench> owned(each);
        if (const Result<> saved = folder->save(*owned); !saved)
            onUnsaved(saved.error());
    };
    return std::make_shared<SimulatedLink>(name, address, std::shared_ptr<Bench>(bench.release(), saveAndDelete));
}

} // namespace vb
