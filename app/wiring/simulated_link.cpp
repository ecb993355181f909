#include "app/wiring/simulated_link.h"

#include "app/wiring/buses.h"

#include <QDir>

namespace vb {
namespace {

class SimulatedLink final : public Link {
public:
    SimulatedLink(const QString& name, const LinkAddress& address, const std::shared_ptr<Bench>& bench)
        : Link(name, true), bench_(bench) {
        for (const Bus* each : allBuses())
            parts_.push_back(each->openSimulated(name, each == address.bus ? address.settings : LinkSettings(),
                                                 lineTo(bench, *each)));
    }

    const Bus* bus() const override { return nullptr; }

    Result<std::vector<StationInfo>> scan(const Task& task) override {
        std::vector<StationInfo> found;
        for (Link* part : parts()) {
            const auto stations = part->scan(task);
            VB_TRY(stations);
            found.insert(found.end(), stations->begin(), stations->end());
        }
        std::ranges::stable_sort(found, {}, &StationInfo::address);
        return found;
    }
    Result<> changeAddress(int from, int to, const Task& task) override {
        return changeStation({.address = from, .newAddress = to}, task).map([](const QString&) {});
    }

    Result<QString> changeStation(const StationChange& change, const Task& task) override {
        const Bus* own = change.identity.isEmpty() ? bench_->busAt(change.address) : nullptr;
        const auto part = std::ranges::find_if(parts_, [&](const auto& each) {
            const Bus* bus = each->bus();
            if (own != nullptr)
                return bus == own;
            return change.identity.isEmpty()
                       ? bus->setsAddresses && (bus->checkAddress(change.address) || bus->noAddress.has_value())
                       : !bus->identityForm.isEmpty();
        });
        if (const Bus* other = change.newAddress ? bench_->busAt(*change.newAddress) : nullptr;
            other != nullptr && other != (*part)->bus())
            return usageError(Msg::tr("On the simulated bench, an address names one device, and %1 is taken on %2.")
                                  .arg(*change.newAddress)
                                  .arg(other->name));
        return (*part)->changeStation(change, task);
    }

    std::vector<Link*> parts() const override {
        std::vector<Link*> all(parts_.size());
        std::ranges::transform(parts_, all.begin(), &std::unique_ptr<Link>::get);
        return all;
    }

    std::shared_ptr<Bench> bench() const override { return bench_; }

private:
    std::shared_ptr<Bench> bench_;
    std::vector<std::unique_ptr<Link>> parts_;
};

} // namespace

void plugInto(Bench& bench, const Family& family) {
    for (const BenchPlace& place : family.bench)
        if (auto device = family.simulate(place.variant))
            bench.add(family.key, place.address, std::move(*device));
}

std::unique_ptr<Bench> makeBench(const std::vector<Family>& families) {
    auto bench = std::make_unique<Bench>();
    for (const Family& family : families)
        plugInto(*bench, family);
    return bench;
}

Result<LinkPtr> openSimulatedLink(const QString& name, const LinkAddress& address, const std::vector<Family>& families,
                                  const std::shared_ptr<BenchFolder>& folder,
                                  const std::function<void(const Error&)>& onUnsaved) {
    std::unique_ptr<Bench> bench = makeBench(families);
    bench->setFaults(address.faults());
    VB_TRY(folder->load(*bench));
    const auto saveAndDelete = [folder, onUnsaved](Bench* each) {
        const std::unique_ptr<Bench> owned(each);
        if (const Result<> saved = folder->save(*owned); !saved)
            onUnsaved(saved.error());
    };
    return std::make_shared<SimulatedLink>(name, address, std::shared_ptr<Bench>(bench.release(), saveAndDelete));
}

} // namespace vb
