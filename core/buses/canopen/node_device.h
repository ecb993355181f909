#pragma once

#include "core/buses/canopen/program_download.h"
#include "core/buses/canopen/takeover.h"
#include "core/model/device.h"

namespace vb::canopen {

/// Changes the outputs just before they are sent, by a device profile's rules. It runs on the bus thread.
using OutputRule = void (*)(const Layout& layout, ByteSpan outputs, ByteView inputs);

/// A node whose parameters and signals are objects. Connecting only reads it. Taking control arms a guard and starts
/// the node, and both are undone before a store and on leaving.
class NodeDevice final : public Device, private ExchangeClient {
public:
    struct Setup {
        DeviceIdentity identity;
        /// It is given the actions that every node may have.
        Description description;
        Values assumptions;
        OutputRule outputRule = nullptr;
    };

    static Result<DevicePtr> connect(const AttachedNodePtr& node, Setup setup, const Task& task);
    NodeDevice(AttachedNodePtr node, DeviceIdentity identity, std::shared_ptr<const Description> description,
               OutputRule outputRule);
    NodeDevice(const NodeDevice&) = delete;
    NodeDevice& operator=(const NodeDevice&) = delete;
    ~NodeDevice() override;

    Allowed allows() const override { return isGuest() ? allButCommands : Allowed(); }
    Result<std::vector<Fact>> askIdentity(const Task& task) override;
    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override;
    Result<> write(const Parameter& parameter, Raw value, const Task& task) override;
    Result<std::vector<Fault>> faults(const Task& task) override;
    Result<> prepareControl(const Task& task) override;
    bool storesOnlyWhenStopped() const override { return true; }
    Result<> perform(const ActionStep& step, const Task& task) override;
    Result<> linkState() const override;
    std::vector<Fact> busFacts() const override;
    FirmwareUpdater* firmware() override { return updater_ ? &*updater_ : nullptr; }

private:
    bool isGuest() const { return node_->link().settings().isGuest; }
    bool isGuarded() const;
    bool isReplaced() const;
    Result<> start(const Task& task);
    Result<> recoverFromCrash(const Task& task);
    Result<> followHeartbeat(const Task& task);
    /// With the slots of the present layout, and the TPDOs that were last read.
    ExchangePlan basicPlan() const;
    void exchangeBy(const ExchangePlan& plan);
    Result<> exchangeAsFound(const Task& task);
    void endExchange();
    Result<> arm(const Task& task);
    /// Stops what we have started, and only then takes the guard away.
    Result<> giveBack(const Task& task);
    void layoutChanged() override;

    // In node_objects.cpp.
    static Result<> addStandardActions(const AttachedNode& node, Description& description, const Task& task);
    Result<> writeMapping(Object entry, const Bytes& data, const Task& task);
    Result<> restoreDefaults(const Task& task);
    Result<> testGuard(const Task& task);

    Outputs fillOutputs(ByteSpan outputs, ByteView inputs, Instant now) override;
    void takeInputs(ByteView inputs, Instant now) override;
    void observeOutputs(ByteView outputs) override { process().observeOutputs(outputs); }
    void exchangeLost() override { process().linkLost(); }
    bool hasExchangedLayout() const;

    AttachedNodePtr node_;
    OutputRule outputRule_;
    Takeover takeover_;
    std::optional<ProgramDownload> updater_;
    /// The link's lock guards these three.
    std::shared_ptr<const Layout> exchanged_;
    QString guardName_;
    bool isTestingGuard_ = false;
    std::vector<Pdo> tpdos_;
    std::vector<Pdo> rpdos_;
};

} // namespace vb::canopen
