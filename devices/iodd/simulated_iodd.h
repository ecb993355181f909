#pragma once

#include "core/buses/iolink/iodd/iodd.h"
#include "core/buses/iolink/simulated_objects.h"

namespace vb::iodd {

/// Whatever an IODD describes. It keeps and checks its variables, and its inputs are slow waves: no behaviour is
/// modelled.
class SimulatedIodd final : public SimulatedPortDevice {
public:
    explicit SimulatedIodd(const Iodd& iodd);

    void advance(Instant now) override { seconds_ = toSeconds(now.time_since_epoch()); }
    StationInfo::Product product() const override { return product_; }
    Answer read(iolink::Isdu isdu) override;
    int write(iolink::Isdu isdu, ByteView bytes) override;
    std::optional<Bytes> inputs() const override;
    bool setOutputs(ByteView bytes, bool /*valid*/) override { return bytes.size() == imageSize(true); }

    SimulatedState save() const override;
    void load(const SimulatedState& state) override;
    std::vector<Injection> injections() const override;
    void inject(const QString& key) override { eventOn_ = key == "event"; }

private:
    std::size_t imageSize(bool outputs) const;

    StationInfo::Product product_;
    std::vector<Parameter> parameters_;
    ParameterMemory memory_;
    int eventCode_;
    bool eventOn_ = false;
    double seconds_ = 0;
};

} // namespace vb::iodd
