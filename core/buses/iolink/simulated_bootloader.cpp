#include "core/buses/iolink/simulated_bootloader.h"

#include "core/buses/iolink/channel.h"

namespace vb {

using namespace iolink;

void SimulatedBootloader::install(const QString& revision) {
    if (!std::exchange(keepsOldImage_, false))
        revision_ = revision;
    active_ = false;
    restarted_ = true;
    dropTransfer();
}

void SimulatedBootloader::dropTransfer() {
    phase_ = Phase::Idle;
    image_.clear();
    segments_ = 0;
}

std::optional<SimulatedPortDevice::Answer> SimulatedBootloader::read(int index) {
    if (index == object::blobId.index)
        return Bytes{0, phase_ == Phase::Idle || phase_ == Phase::Finished ? Byte{0} : blob::firmwareId};
    if (index != object::blobChannel.index)
        return std::nullopt;
    if (phase_ != Phase::Started)
        return tl::unexpected(error::functionBusy);
    phase_ = Phase::Receiving;
    return Bytes{blob::writeInfo, 0, 0x40, 0, 0, largestIsdu};
}

std::optional<int> SimulatedBootloader::write(int index, ByteView bytes) {
    if (index == object::systemCommand.index && bytes.size() == 1 && bytes[0] >= command::unlockStart &&
        bytes[0] <= command::activate)
        return systemCommand(bytes[0]);
    if (index != object::blobChannel.index)
        return std::nullopt;
    if (bytes.empty() || bytes.size() > largestIsdu)
        return bytes.empty() ? error::tooShort : error::tooLong;
    return active_ ? channel(bytes[0], bytes.subspan(1)) : error::functionBusy;
}

int SimulatedBootloader::systemCommand(Byte command) {
    if (command == command::activate) {
        if (phase_ != Phase::Finished)
            return error::functionBusy;
        install(QString::fromUtf8(toArray(image_).left(64).split('\n').front()));
        return 0;
    }
    unlocking_ =
        command == command::unlockStart ? "S" : unlocking_.substr(0, 64) + (command == command::unlockTrue ? 'T' : 'F');
    if (unlocking_ == unlockPattern)
        active_ = restarted_ = true;
    return 0;
}

int SimulatedBootloader::channel(Byte head, ByteView data) {
    const bool isIdle = phase_ == Phase::Idle || phase_ == Phase::Finished;
    if (head == blob::abort) {
        dropTransfer();
    } else if (head == blob::start && isIdle && data.size() == 2 && vb::load(data) == blob::firmwareId) {
        dropTransfer();
        phase_ = Phase::Started;
    } else if (phase_ == Phase::Receiving &&
               (head == blob::lastSegment || head == (blob::segment | segments_++ % 16))) {
        image_.insert(image_.end(), data.begin(), data.end());
        phase_ = head == blob::lastSegment ? Phase::Received : phase_;
    } else if (head == blob::checksum && phase_ == Phase::Received && data.size() == 4 &&
               vb::load(data) == blobCrc(image_)) {
        phase_ = Phase::Checked;
    } else if (head == blob::finish && phase_ == Phase::Checked) {
        phase_ = Phase::Finished;
    } else {
        return error::outOfRange;
    }
    return 0;
}

void SimulatedBootloader::save(SimulatedState& state) const {
    state["bootloader"] = {{"active", active_ ? 1 : 0}, {"keeps_old_image", keepsOldImage_ ? 1 : 0}};
    state["device"]["revision"] = StoredValue(revision_);
}

void SimulatedBootloader::load(const SimulatedState& state) {
    active_ = savedValue(state, "bootloader", "active", 0) != 0;
    keepsOldImage_ = savedValue(state, "bootloader", "keeps_old_image", 0) != 0;
    revision_ = textOf(savedValue(state, "device", "revision", internText(revision_)));
}

} // namespace vb
