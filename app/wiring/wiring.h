#pragma once

#include "app/wiring/family_registry.h"
#include "app/wiring/masters.h"
#include "app/wiring/simulated_link.h"
#include "core/machine/backend.h"

namespace vb {

inline Failure cannotBeMonitored() {
    return usageError(
        Msg::tr("Only PROFIBUS, DeviceNet and CANopen can be listened to, such as profibus:/dev/ttyUSB0?baud=19200."));
}

/// The one place that joins families, transports and the simulated bench.
class Wiring final : public Backend {
public:
    /// Secrets start out as VALVEBENCH_USER, VALVEBENCH_PASSWORD and VALVEBENCH_TOKEN.
    explicit Wiring(QString simulatedLink = "sim");

    const Buses& buses() const override;
    const std::vector<Family>& families() const override;
    Result<const Family*> family(const QString& key) const override;
    Result<const Family*> importDescription(const QString& folder) override;
    Result<> removeDescription(const QString& key) override;
    Result<std::vector<PortInfo>> ports(PortSource source) const override;
    std::vector<LinkKind> linkKinds() const override;
    QString simulatedLink() const override { return simulatedLink_; }
    Result<const Bus*> busOf(const QString& link) const override;
    void setSecret(const QString& key, const QString& value) override;
    Result<LinkPtr> open(const QString& link) override;
    Result<std::shared_ptr<Listener>> listen(const QString& link, std::shared_ptr<TrafficLog> log) override;
    Result<std::shared_ptr<Terminal>> openTerminal(const QString& port) override;
    QString historyFolder(const DeviceIdentity& device) const override;
    Result<std::shared_ptr<ResultStore>> openResults(const QString& database) override;
    std::shared_ptr<Bench> benchOf(const QString& link) override;

    /// For a change to an open simulated bench that goes through no device.
    Result<> claimBench(const QString& link);
    /// Into an open simulated bench, or into the copy of it that another program is watching.
    Result<> inject(const QString& link, int address, const QString& key);
    /// Carries out what other programs have left for the open benches.
    void takeInjections();
    /// The failure to save a simulated bench that has been closed, if there was one.
    Result<> benchesSaved() const;

    /// `bench` must outlive the result.
    static Result<Serving> serve(const QString& link, Bench& bench);

private:
    Result<LinkPtr> make(const QString& link, const LinkAddress& address);
    Result<LinkPtr> makeSimulated(const QString& link, const LinkAddress& address);
    std::vector<std::shared_ptr<Bench>> openBenches();
    /// Null unless `link` is an open simulated link.
    std::shared_ptr<BenchFolder> benchFolderOf(const QString& link);
    void unplugFromBenches(const Family* family);

    FamilyRegistry registry_;
    QString simulatedLink_;
    std::mutex mutex_;
    std::map<QString, QString> secrets_;
    /// By port, host or folder.
    std::map<QString, std::weak_ptr<Link>> open_;
    std::map<QString, std::weak_ptr<BenchFolder>> benchFolders_;
    /// A bench is saved by whichever thread lets go of it last.
    struct Unsaved {
        std::mutex mutex;
        Result<> outcome;
    };
    std::shared_ptr<Unsaved> unsaved_ = std::make_shared<Unsaved>();
};

} // namespace vb
