#pragma once

#include "core/buses/iolink/firmware_updater.h"
#include "core/buses/iolink/iolink_link.h"

namespace vb::iolink {

/// What sets one IO-Link device apart, beside its description.
struct Traits {
    /// The description's widths are guesses: go by the bytes that the device sends.
    bool widthFromReply = false;
    std::optional<PortCycle::Echo> echo;
    /// The vendor's own words, by ISDU error and by event code.
    std::map<int, QString> errorTexts;
    std::map<int, QString> eventTexts;
    /// As in PortCycle.
    bool restIsValid = false;
};

/// A device on a port of an IO-Link master.
class IoLinkDevice : public Device {
public:
    IoLinkDevice(DeviceIdentity identity, std::shared_ptr<const Description> description,
                 std::shared_ptr<IoLinkLink> link, Traits traits);
    ~IoLinkDevice() override;

    /// Reads the selectors and starts polling. Writes nothing.
    Result<> start(const Task& task);
    /// Only its firmware can be worked on; a bootloader has neither parameters nor process data.
    static Result<DevicePtr> inBootloader(DeviceIdentity identity, std::shared_ptr<IoLinkLink> link, const Task& task);
    /// By its boot mode object where it has one, otherwise by a BLOB channel without process data.
    static bool isInBootloader(const IoLinkLink& link, int port, const Task& task);

    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override;
    Result<> write(const Parameter& parameter, Raw value, const Task& task) override;
    Result<std::vector<Fault>> faults(const Task& task) override;
    Result<> prepareControl(const Task& task) override;
    void commandStop() override;
    Result<std::vector<Fact>> askIdentity(const Task& task) override;
    QStringList controlWarnings() const override;
    Result<> parameterAccess() const override;
    Result<> linkState() const override;
    std::vector<Fact> busFacts() const override;
    FirmwareUpdater* firmware() override { return &updater_; }
    QString recentRequests() const override { return link_->scheduler().requests().text(port()); }

    IoLinkLink& link() const { return *link_; }
    int port() const { return identity().address; }
    Result<Bytes> readObject(Isdu isdu, const Task& task) const;
    /// Never repeated. If no answer comes, the error's code is `unanswered`.
    Result<> writeObject(Isdu isdu, ByteView bytes, const Task& task) const;
    /// What stops the device, for a guard to send in our place.
    Outputs stopOutputs() const;
    void pausePolling(bool paused);

protected:
    void layoutChanged() override;

private:
    Result<std::vector<Fact>> factsOf(const StationInfo::Product& product, const Task& task);
    Result<> writeField(const Parameter& parameter, Raw value, const Task& task) const;
    Failure inVendorsWords(Error problem) const;

    std::shared_ptr<IoLinkLink> link_;
    Traits traits_;
    std::shared_ptr<PortCycle> cycle_;
    std::vector<Fact> productFacts_;
    QStringList events_;
    std::atomic<bool> hasParameters_ = true;
    PortUpdater updater_{*this};
};

/// The notice that every IO-Link description carries.
Notice lastOutputNotice();

} // namespace vb::iolink
