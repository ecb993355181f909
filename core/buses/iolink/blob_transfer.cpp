#include "core/buses/iolink/blob_transfer.h"

namespace vb::iolink {

Result<> writeFirmwareBlob(const IoLinkDevice& device, ByteView image, const Task& task) {
    const auto send = [&](Byte head, ByteView data = {}) {
        ByteBuffer bytes;
        bytes.append({head});
        bytes.append(data);
        return device.writeObject(object::blobChannel, bytes.view(), task);
    };
    const auto open = device.readObject(object::blobId, task);
    VB_TRY(open);
    if (load(*open) != 0) {
        VB_TRY(send(blob::abort));
    }
    VB_TRY(send(blob::start, Bytes{0, blob::firmwareId}));
    const auto info =
        device.link().once([&](Master& master) { return master.read(device.port(), object::blobChannel); }, task);
    VB_TRY(info);
    if (info->size() < 6 || info->front() != blob::writeInfo || (*info)[5] < 2)
        return deviceError(Msg::tr("The device's description of its BLOB channel is not as expected."));
    if (const std::uint32_t room = load(ByteView(*info).subspan(1, 4)); image.size() > room)
        return deviceError(
            Msg::tr("The image has %1 bytes, but the device takes at most %2.").arg(image.size()).arg(room));

    // The largest ISDU is taken to include the header byte: if it does not, one byte is wasted and nothing breaks.
    const std::size_t segmentSize = std::min<std::size_t>((*info)[5], longestIsdu) - 1;
    for (std::size_t at = 0; at < image.size(); at += segmentSize) {
        if (task.cancelled())
            return cancelledError();
        task.progress(at, image.size());
        const bool isLast = image.size() - at <= segmentSize;
        VB_TRY(isLast ? send(blob::lastSegment, image.subspan(at))
                      : send(static_cast<Byte>(blob::segment | at / segmentSize % 16), image.subspan(at, segmentSize)));
    }
    std::array<Byte, 4> crc{};
    store(crc, blobCrc(image));
    VB_TRY(send(blob::checksum, crc));
    return send(blob::finish);
}

} // namespace vb::iolink
