#pragma once

#include "core/buses/canopen/canopen_link.h"

namespace vb::canopen {

/// A node that has answered, and who it is. It is given back to the link when it ends.
class AttachedNode {
public:
    struct Identity {
        std::uint32_t deviceType = 0;
        std::uint32_t vendor = 0;
        std::optional<std::uint32_t> product;
        std::optional<std::uint32_t> serialNumber;

        int profile() const { return static_cast<int>(deviceType & 0xFFFFU); }
        std::vector<Fact> facts() const;
    };

    /// Only reads.
    static Result<std::shared_ptr<AttachedNode>> make(const LinkPtr& link, int address, const Task& task);
    AttachedNode(std::shared_ptr<CanOpenLink> link, CanOpenLink::NodePtr node)
        : link_(std::move(link)), node_(std::move(node)) {}
    AttachedNode(const AttachedNode&) = delete;
    AttachedNode& operator=(const AttachedNode&) = delete;
    ~AttachedNode() { link_->release(node_); }

    CanOpenLink& link() const { return *link_; }
    /// Hold the link's lock to use it.
    Node& node() const { return *node_; }
    /// As it was on connecting.
    const Identity& identity() const { return identity_; }
    Result<Identity> askIdentity(const Task& task) const;

    Result<Bytes> read(Object object, const Task& task) const { return link_->read(node_, object, task); }
    Result<std::uint32_t> number(Object object, std::size_t size, const Task& task) const {
        return link_->readNumber(node_, object, size, task);
    }
    /// Nothing if the device refuses it. It fails only with the link.
    Result<std::optional<std::uint32_t>> numberIfAny(Object object, std::size_t size, const Task& task) const;
    QString text(Object object, const Task& task) const { return link_->readText(node_, object, task); }
    /// Sent once.
    Result<> write(Object object, Bytes data, const Task& task, std::optional<Duration> timeout = std::nullopt) const;
    /// For a value that may be written twice.
    Result<> set(Object object, std::uint32_t value, std::size_t size, const Task& task) const;
    Result<> writeInBlocks(Object object, Bytes data, Duration timeout, const Task& task) const;
    void command(Nmt command) const { link_->command(command, node_->id()); }

    /// As the device has them now. The mapping of one that is off is not read.
    Result<std::vector<Pdo>> readPdos(Direction direction, const Task& task) const;
    /// Whether a bootloader answers, and not the device's program.
    bool isInBootloader(const Task& task) const;

private:
    std::shared_ptr<CanOpenLink> link_;
    CanOpenLink::NodePtr node_;
    Identity identity_;
};

using AttachedNodePtr = std::shared_ptr<AttachedNode>;

} // namespace vb::canopen
