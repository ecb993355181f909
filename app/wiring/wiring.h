#pragma once

#include "app/wiring/link_address.h"
#include "core/link/backend.h"

namespace vb {

/// Every family's simulated devices, as they leave the factory.
std::unique_ptr<Bench> makeBench();

/// The one place that joins families, transports and the simulated bench.
class Wiring final : public Backend {
public:
    explicit Wiring(QString simulatedLink = "sim") : simulatedLink_(std::move(simulatedLink)) {}

    const std::vector<Family>& families() const override;
    std::vector<PortInfo> ports() const override;
    std::vector<LinkKind> linkKinds() const override;
    QString simulatedLink() const override { return simulatedLink_; }
    Result<LinkPtr> open(const QString& link) override;
    Result<std::shared_ptr<Listener>> listen(const QString& link, std::shared_ptr<TrafficLog> log) override;
    std::shared_ptr<Bench> benchOf(const QString& link) override;

    /// Puts `bench` on a real port, for another master. It is served until the runner is destroyed.
    static Result<std::unique_ptr<Runner>> serve(const QString& link, Bench& bench);

private:
    struct Open {
        std::weak_ptr<Link> link;
        std::weak_ptr<Bench> bench;
    };

    QString simulatedLink_;
    std::mutex mutex_;
    /// By port or folder.
    std::map<QString, Open> open_;
};

} // namespace vb
