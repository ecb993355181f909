#pragma once

#include "devices/dma22/simulated_node.h"
#include "tests/support/rig.h"

namespace vb::test {

/// A DMA-22 node at address 10 with the given modules, which the test can look into.
class Dma22Rig : public Rig {
public:
    static constexpr int address = 10;

    explicit Dma22Rig(std::vector<dma22::SimulatedModule> modules,
                      const dma22::SimulatedNode::Identity& identity = {dma22::likelyIdent, {0xFD}})
        : Rig(std::make_shared<Bench>(), quick()) {
        auto owned = std::make_unique<dma22::SimulatedNode>(std::move(modules), identity);
        node_ = owned.get();
        bench->add("dma22", address, std::move(owned));
    }

    dma22::SimulatedModule& plant(std::size_t index = 0) const { return node_->module(index); }
    DevicePtr module(int number) const { return connect("dma22", address, number); }
    std::vector<DevicePtr> allModules() const { return must(tryConnect("dma22", {.address = address})); }

    /// The first `size` bytes after the TADR, of each telegram sent since `line->sent` was last cleared.
    std::vector<Bytes> telegrams(std::size_t size = 6) const {
        std::vector<Bytes> all = outputsTo(address);
        all.erase(std::unique(all.begin(), all.end()), all.end());
        for (Bytes& each : all)
            each = copyOf(ByteView(each).subspan(1, size));
        return all;
    }
    std::vector<Bytes> telegrams(dma22::Command command, std::size_t size = 6) const {
        std::vector<Bytes> all = telegrams(size);
        std::erase_if(all, [&](const Bytes& each) { return each[1] != static_cast<Byte>(command); });
        return all;
    }

private:
    dma22::SimulatedNode* node_ = nullptr;
};

} // namespace vb::test
