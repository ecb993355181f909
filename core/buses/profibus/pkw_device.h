#pragma once

#include "core/buses/profibus/claimed_slave.h"
#include "core/buses/profibus/pkw_dialect.h"
#include "core/buses/profibus/protocol/pkw_channel.h"

namespace vb {

/// Reverses the leading word and the value after it: the little-endian form of Fluid Power process data.
void swapWordAndValue(ByteSpan image);

/// A PROFIBUS device whose cyclic data is an optional parameter channel followed by process data.
class PkwDevice : public Device {
public:
    PkwDevice(DeviceIdentity identity, std::shared_ptr<const Description> description,
              const std::shared_ptr<ProfibusLink>& link, const PkwDialect& dialect, bool hasChannel);
    ~PkwDevice() override;

    Result<> start(const StationInfo& station, const Task& task);

    std::vector<Reading> read(const std::vector<const Parameter*>& parameters, const Task& task) override;
    Result<> write(const Parameter& parameter, Raw value, const Task& task) override;
    Result<> linkState() const override { return claimed_.state(); }
    std::vector<Fact> busFacts() const override { return claimed_.facts(); }

protected:
    struct Answers {
        std::vector<profibus::Pkw> replies;
        /// Why there are fewer replies than jobs.
        Result<> outcome;
        /// The data exchange ended under the jobs, and may come back.
        bool interrupted = false;
    };

    static constexpr Duration usualPatience = 2s;

    Answers run(std::vector<profibus::PkwJob> jobs, Duration patience, const Task& task);
    void setOrders(ByteOrder channel, ByteOrder processData);
    /// The process data last received, as on the wire.
    Bytes rawInputs() const;
    ProfibusLink& link() const { return claimed_.link(); }

private:
    /// The bus thread's side, apart from the device so that it is whole while a subclass is being destroyed.
    struct Exchange final : profibus::CyclicClient {
        Exchange(ProcessData& process, std::size_t channelSize) : process(process), channelSize(channelSize) {}

        void writeOutputs(ByteSpan outputs, Instant now) override;
        void readInputs(ByteView inputs, Instant now) override;
        void exchangeEnded() override;
        bool outputsRevoked(Instant now) override { return process.outputsRevoked(now); }

        ProcessData& process;
        std::size_t channelSize;
        profibus::PkwChannel channel;
        ByteOrder processOrder = ByteOrder::Big;
    };

    PkwDialect dialect_;
    Exchange exchange_;
    ClaimedSlave claimed_;
    /// In bits, as the device answered. The manuals' widths contradict each other.
    std::map<std::vector<int>, int> widths_;
};

} // namespace vb
